// Downloads and compiles the release's wasm modules. Each file has a hash of its content in its name, and the page
// names them all. So a module is either this release's own, or missing.

import { shared } from "./siblings.js";

/** @typedef {"engine" | "page" | "extras"} ModuleName */

/**
 * @param {string} address A file beside the page, or a `data:` address in the single file.
 * @param {RequestCache} cache
 * @param {(bytes: number) => void} onProgress Is told how much has arrived so far.
 */
async function download(address, cache, onProgress) {
  const response = await fetch(address, { cache });
  if (!response.ok || !response.body) throw new Error(`the host answered ${response.status}`);
  const reader = response.body.getReader();
  const chunks = [];
  let bytes = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    onProgress((bytes += next.value.length));
  }
  return new Blob(chunks).arrayBuffer();
}

export class Modules {
  /** @type {Map<ModuleName, Promise<WebAssembly.Module>>} */
  #requested = new Map();
  /** @type {Set<ModuleName>} */
  #failed = new Set();
  #addresses;
  #onProgress;

  /** @param {DOMStringMap} addresses @param {(name: ModuleName, bytes: number) => void} onProgress */
  constructor(addresses, onProgress) {
    this.#addresses = addresses;
    this.#onProgress = onProgress;
  }

  /** A module is downloaded once. After a failure, the next call tries again. @param {ModuleName} name */
  get(name) {
    const module = this.#requested.get(name) ?? this.#load(name);
    this.#requested.set(name, module);
    return module;
  }

  /** @param {ModuleName} name */
  async #load(name) {
    // The browser may have kept a wrong answer, such as a network's sign-in page.
    const cache = this.#failed.has(name) ? "reload" : "default";
    try {
      const address = this.#addresses[name] ?? "";
      const load = async () => WebAssembly.compile(await download(address, cache, (it) => this.#onProgress(name, it)));
      return await shared(address, load);
    } catch (error) {
      this.#failed.add(name);
      this.#requested.delete(name);
      throw error;
    }
  }
}
