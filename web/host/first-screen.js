// Fills the frame that index.html shows until the page has been downloaded: the term, the progress, the type and b.
// All text goes in as text nodes. The visitor can type there, and `src/editor/first_screen.rs` takes that over.

import { inSession } from "./session.js";

/** @typedef {{ source: string, judgement?: string, ty?: string, b?: string, boundary?: string, refusal?: string }} Answer */

/** A text of this length may be only the start of a longer one, so it cannot be edited yet. */
const CHARACTERS_SHOWN = 600;

/** @param {string} selector @param {ParentNode} within */
const part = (selector, within) => /** @type {HTMLElement} */ (within.querySelector(selector));

/** Storage that is blocked reads as empty. @param {string} key */
function stored(key) {
  try {
    return localStorage.getItem(`linrank.v1.${key}`) ?? "";
  } catch {
    return "";
  }
}

/** Where the first screen keeps what is typed, for a reload before the page has come. */
const EARLY_TEXT = "linrank.early-text";

/** @param {string} fragment */
const keysOf = (fragment) => new URLSearchParams(fragment.slice(1));

/** The start of a compressed link, where its term is. A browser that cannot unpack it waits for the engine.
 * @param {string} packed */
async function unpackedStart(packed) {
  if (!("DecompressionStream" in self)) return "";
  const base64 = packed.slice(0, 4000).replaceAll("-", "+").replaceAll("_", "/");
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new self.DecompressionStream("deflate")).getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  return `#${new TextDecoder().decode(value)}`;
}

export class FirstScreen {
  #root = part("#first-screen", document);
  #field = /** @type {HTMLTextAreaElement} */ (part("textarea", this.#root));
  #draft = stored("drafts").split("\n", 1)[0];
  /** Asks the engine about the text as it stands, once there is an engine. */
  #ask = () => {};
  #isHandedOver = false;

  /** Shows what can be told without the engine. */
  async open() {
    this.#say("Loading…");
    const packed = keysOf(location.hash).get("z");
    const keys = keysOf(packed ? await unpackedStart(packed).catch(() => "") : location.hash);
    const theme = keys.get("theme") ?? keysOf(stored("settings")).get("theme");
    if (theme && this.#root.isConnected) document.documentElement.dataset.theme = theme;
    this.#root.toggleAttribute(
      "data-bare",
      ["mode", "deck", "slide", "practice", "lesson"].some((key) => keys.has(key)),
    );
    const draft = location.hash.length > 1 ? null : keysOf(this.#draft).get("term");
    this.#showSource(keys.get("term") ?? draft ?? "", !packed);
    const early = inSession((storage) => storage.getItem(EARLY_TEXT + location.hash));
    if (early) {
      Object.assign(this.#field, { value: early, readOnly: false }).toggleAttribute("data-edited", true);
      this.#drawSource();
    }
    this.#field.addEventListener("input", () => {
      if (!this.#isHandedOver) inSession((storage) => storage.setItem(EARLY_TEXT + location.hash, this.#field.value));
      this.#field.toggleAttribute("data-edited", true);
      this.#drawSource();
      this.#clearAnswer();
      this.#ask();
    });
  }

  /** @param {number} share From 0 to 1. */
  showProgress(share) {
    part("progress", this.#root).setAttribute("value", String(share));
  }

  /** Has a worker of the engine work out the type and b. The page says what is wrong if that fails.
   * @param {() => Worker} spawn
   * @returns {() => void} Stops the worker. */
  askEngine(spawn) {
    /** @type {Worker} */
    let worker;
    try {
      worker = spawn();
    } catch {
      return () => {};
    }
    worker.onmessage = ({ data }) => {
      if (data === null) {
        this.#ask = () =>
          worker.postMessage(["first-answer", { address: location.hash, draft: this.#draft, typed: this.#typed() }]);
        this.#ask();
      } else if (data.Ok) {
        this.#showAnswer(data.Ok);
      }
    };
    return () => {
      this.#ask = () => {};
      worker.terminate();
    };
  }

  /** The page is about to start, and keeps the text from now on. */
  handOver() {
    this.#isHandedOver = true;
    inSession((storage) => storage.removeItem(EARLY_TEXT + location.hash));
  }

  /** Says what went wrong, and waits until the visitor wants to try again. @param {unknown} error */
  async offerRetry(error) {
    const [button, cause] = [part("button", this.#root), error instanceof Error ? error.message : error];
    this.#say(
      `A part of linrank could not be loaded (${cause}). ` +
        "If trying again does not help, reload the page: the site may have been updated.",
      "fault",
    );
    button.hidden = false;
    await new Promise((clicked) => button.addEventListener("click", clicked, { once: true }));
    button.hidden = true;
    this.#say("Loading…");
  }

  /** @param {unknown} error */
  showFailure(error) {
    this.#say(`linrank could not start: ${error}. Try reloading the page.`, "fault");
  }

  /** @param {string} text */
  #say(text, className = "") {
    Object.assign(part("[role=status]", this.#root), { textContent: text, className });
  }

  /** What the visitor has made of the text, if they have changed it. */
  #typed() {
    return this.#field.hasAttribute("data-edited") ? this.#field.value : undefined;
  }

  /** @param {string} source @param {boolean} isWhole */
  #showSource(source, isWhole) {
    const characters = [...source.slice(0, 2 * CHARACTERS_SHOWN)].slice(0, CHARACTERS_SHOWN);
    if (this.#field.value !== characters.join("")) this.#field.value = characters.join("");
    this.#field.readOnly = !isWhole || characters.length === CHARACTERS_SHOWN;
    this.#drawSource();
  }

  #drawSource() {
    const source = this.#field.value;
    part(".backdrop", this.#root).textContent = `${source}\n`;
    part(".source", this.#root).classList.toggle("long", source.length > 160 || source.trim().includes("\n"));
  }

  #clearAnswer() {
    for (const line of this.#root.querySelectorAll(".pane > p")) line.remove();
  }

  /** @param {Answer} answer */
  #showAnswer({ source, judgement = "", ty, b, boundary, refusal }) {
    const typed = this.#typed();
    if (typed === undefined) this.#showSource(source, true);
    else if (typed !== source) return;
    const template = /** @type {HTMLTemplateElement} */ (part("template", this.#root));
    const parts = /** @type {DocumentFragment} */ (template.content.cloneNode(true));
    /** @param {string} pane @param {string} line @param {string} field @param {string | undefined} text */
    const show = (pane, line, field, text) => {
      if (text === undefined) return;
      part(field, parts).textContent = text;
      part(pane, this.#root).append(part(line, parts));
    };
    this.#clearAnswer();
    part(".judgement span", parts).textContent = judgement;
    part(".judgement", parts).classList.toggle("small", judgement.length + (ty?.length ?? 0) > 100);
    part(".figures", parts).classList.toggle("small", (b?.length ?? 0) > 9);
    // Backticks enclose the mathematics of a message.
    show(".type", ".aside", ".aside", boundary?.replaceAll("`", ""));
    show(".type", ".judgement", ".inferred", ty);
    show(".count", ".figures", ".predicted", b);
    show(".type", ".fault", ".fault", refusal?.replaceAll("`", ""));
    this.#root.toggleAttribute("data-answered", true);
  }
}
