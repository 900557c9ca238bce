// Starts the page and its workers from one compiled module, so they can never be of different releases.
// The build puts wasm-bindgen's glue into a function `glue` above this file, and portable.js beside it.

/** Runs in each worker, from its own source text. @param {() => Bindings} makeBindings */
function workerMain(makeBindings) {
  /** @param {MessageEvent<{module: WebAssembly.Module, lock: string}>} event */
  self.onmessage = async ({ data: { module, lock } }) => {
    self.onmessage = null;
    // The lock is held for as long as this worker lives.
    await new Promise((held) => {
      if (!navigator.locks) return held(undefined);
      navigator.locks.request(lock, () => new Promise(() => held(undefined))).catch(held);
    });
    const bindings = makeBindings();
    await bindings({ module_or_path: module }).then(() => bindings.serve(), reportError);
  };
}

/** @param {WebAssembly.Module} module @returns {() => Worker} */
function workerFactory(module) {
  // A blob needs no network and no server, so a worker can be replaced offline and over file://.
  const script = URL.createObjectURL(new Blob([`(${workerMain})(${glue})`], { type: "text/javascript" }));
  return () => {
    const worker = new Worker(script);
    const lock = `linrank-worker-${Math.random()}`;
    // A worker that dies without an exception fires no event, but its lock comes free.
    const watch = () => navigator.locks?.request(lock, () => worker.dispatchEvent(new Event("error"))).catch(() => {});
    worker.addEventListener("message", watch, { once: true });
    worker.postMessage({ module, lock });
    return worker;
  };
}

/** @param {string} address A file beside the page, or a `data:` address in the single-file build. */
async function compile(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  const streams = response.headers.get("content-type") === "application/wasm";
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** @param {string} name A file beside the page. */
async function download(name) {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * The function that makes this release as one file. A single file copies itself as it was before it started.
 * @param {string | undefined} template
 * @returns {(fragment: string) => Promise<string>}
 */
function portableMaker(template) {
  const itself = template ? "" : `<!doctype html>\n${document.documentElement.outerHTML}`;
  return async (fragment) => {
    const page = template ? await filled(new TextDecoder().decode(await download(template)), download) : itself;
    return openingAt(page, fragment);
  };
}

/** A saved talk opens on its first slide, unless the address says otherwise. */
function goToStart() {
  const start = document.querySelector("meta[name=linrank-start]")?.getAttribute("content");
  if (start?.startsWith("#") && location.hash.length <= 1) location.replace(start);
}

/** The service worker lets `?online` through to the network. That is for one load, and not for links. */
function linkOnward() {
  const link = /** @type {HTMLAnchorElement | null} */ (document.querySelector(".intercepted a"));
  link?.addEventListener("click", () => (link.hash = location.hash));
  if (location.search === "?online") history.replaceState(null, "", location.pathname + location.hash);
}

/**
 * A site with no service worker sends away the one that an earlier site left in its place.
 * @param {DOMStringMap} settings
 */
async function keepForOffline({ offline, release }) {
  if (offline) {
    const registration = await navigator.serviceWorker.register(offline);
    // A browser slows down a service worker that keeps asking for its own update.
    if (registration.active) await registration.update();
  } else if (release) {
    const earlier = await navigator.serviceWorker.getRegistration();
    if (earlier?.active?.scriptURL === new URL("service-worker.js", location.href).href) await earlier.unregister();
  }
}

/** @param {DOMStringMap} settings The script element's `data-` attributes. */
async function boot(settings) {
  const portable = portableMaker(settings.portable);
  goToStart();
  linkOnward();
  // Terms are laid out with the fonts' own widths.
  const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
  const [module] = await Promise.all([compile(settings.wasm ?? ""), fonts]);
  const bindings = glue();
  await bindings({ module_or_path: module });
  bindings.start(workerFactory(module), portable);
  // A sandboxed frame throws on the mere mention of a service worker. The page works without one.
  await keepForOffline(settings).catch(() => {});
}

boot(document.currentScript?.dataset ?? {}).catch((error) => {
  const message = document.querySelector(".loading");
  if (message) message.textContent = `linrank could not start: ${error}. Try reloading the page.`;
});
