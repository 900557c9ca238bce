// One live term. Its code block stays on show until the frame has something to put in its place.

import { FRAME_NAMES } from "../guest.js";
import { inSession } from "../session.js";
import { HOLDER, deckOf, textOf } from "./blocks.js";
import { revealSlideOf, roomOnSlide, slideOf } from "./slides.js";
import { themeAround } from "./theme.js";

/** @typedef {import("./settings.js").Settings} Settings */

/** A reader of notes has no clicker. */
const NOTES_OPTIONS = "answers=shown walk=none";
/** From this width on, panes stand side by side. */
const WIDE = 760;
/** A column of this width gets that layout too, a little smaller. */
const NEARLY_WIDE = 660;
/** How much larger than in notes a term is shown on a slide. */
const SLIDE_SCALE = 1.4;

/** The host's own rules for frames and blocks must not win. @param {HTMLElement} element
 * @param {Record<string, string>} styles */
function style(element, styles) {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value, "important");
}

export class Frame {
  holder = document.createElement("div");
  #frame = document.createElement("iframe");
  /** Holds the host's block, which the host may replace. */
  #block = document.createElement("div");
  #settings;
  #text;
  /** What the frame's content needs. It is 0 until the frame has said. */
  #height = 0;
  #fitted = { column: 0, width: 0 };
  #theme = "";
  #whenShown = () => {};

  /** @param {HTMLElement} block @param {Settings} settings */
  constructor(block, settings) {
    this.#settings = settings;
    this.#text = textOf(block);
    this.holder.className = HOLDER;
    block.replaceWith(this.holder);
    this.#block.append(block);
    this.holder.append(this.#block);
    style(this.holder, { position: "relative", width: "100%", "min-width": "0", "flex-shrink": "0" });
    style(this.holder, { "break-inside": "avoid" });
    this.holder.style.marginBlock = slideOf(this.holder) ? "0.3em" : "1em";
    // After a reload, the browser scrolls to where the reader was before any frame has said its height.
    if (!slideOf(this.holder)) this.holder.style.minHeight = inSession((it) => it.getItem(this.#heightKey)) ?? "";
  }

  /** What is kept under it repeats the settings, so it must not outlast a change to them. */
  get #storageKey() {
    return `linrank ${location.pathname} ${JSON.stringify(this.#settings)} ${this.#text}`;
  }

  get #heightKey() {
    return `${this.#storageKey} height at ${innerWidth}`;
  }

  load() {
    if (this.#frame.isConnected) return;
    this.#theme = themeAround(this.holder);
    const deck = deckOf(this.#text, `${revealSlideOf(this.holder) ? "" : NOTES_OPTIONS} ${this.#settings.options}`);
    const keys = new URLSearchParams({ ...this.#settings.keys, mode: "embed", theme: this.#theme, deck });
    const fragment = inSession((storage) => storage.getItem(this.#storageKey)) ?? `#${keys}`;
    Object.assign(this.#frame, {
      name: slideOf(this.holder) ? FRAME_NAMES.slide : FRAME_NAMES.notes,
      title: "linrank",
      src: this.#settings.address + fragment,
      inert: true,
    });
    style(this.#frame, { position: "absolute", top: "0", margin: "0", border: "0", "border-radius": "6px" });
    style(this.#frame, { "max-width": "none", "max-height": "none", "transform-origin": "0 0", opacity: "0" });
    this.fit();
    this.holder.append(this.#frame);
  }

  /** @param {MessageEvent} event */
  hasSent(event) {
    const origin = new URL(this.#settings.address).origin;
    return this.#frame.isConnected && event.source === this.#frame.contentWindow && event.origin === origin;
  }

  /** @param {number} height @param {boolean} isSettled Whether the frame has all its answers. */
  show(height, isSettled) {
    if (!(height > 0)) return;
    const isFirst = this.#height === 0;
    this.#height = height;
    style(this.#block, { display: "none" });
    style(this.#frame, { opacity: "1" });
    this.#frame.inert = false;
    this.fit();
    if (isSettled) {
      this.holder.style.minHeight = "";
      inSession((storage) => storage.setItem(this.#heightKey, this.holder.style.height));
    }
    if (!isFirst) return;
    this.#theme = "";
    this.followTheme();
    this.#whenShown();
  }

  /** It fills its column. On a slide it is also scaled to the room that is left. */
  fit() {
    const [column, room] = [this.holder.clientWidth, roomOnSlide(this.holder)];
    if (column === 0) return;
    // A frame cannot say its new height while the page is printed, so there it keeps its layout.
    if (this.#height && matchMedia("print").matches) return this.#place(column, this.#fitted.width, room);
    const largest = room && this.#height ? room / this.#height : Infinity;
    const usual = column < NEARLY_WIDE ? column : Math.max(WIDE, room ? column / SLIDE_SCALE : column);
    // A wider frame may be lower, and so ask to be narrower again. It only ever widens, so that this ends.
    const earlier = this.#fitted.column === column ? this.#fitted.width : 0;
    const width = Math.round(Math.max(usual, earlier, usual < WIDE ? 0 : column / largest));
    this.#fitted = { column, width };
    this.#place(column, width, room);
  }

  /** @param {number} column @param {number} width The frame's, before it is scaled. @param {number} [room] */
  #place(column, width, room) {
    const scale = Math.min(column / width, room && this.#height ? room / this.#height : Infinity);
    const height = this.#height || this.holder.clientHeight;
    style(this.#frame, { width: `${width}px`, height: `${height}px`, left: `${(column - width * scale) / 2}px` });
    style(this.#frame, { transform: scale === 1 ? "none" : `scale(${scale})` });
    if (this.#height) style(this.holder, { height: `${height * scale}px` });
  }

  followTheme() {
    const theme = this.#height ? themeAround(this.holder) : this.#theme;
    if (theme === this.#theme) return;
    this.#theme = theme;
    this.#frame.contentWindow?.postMessage({ linrank: "theme", theme }, new URL(this.#settings.address).origin);
  }

  /** Keeps the address of an exercise in notes across a reload, since it has a derivation's steps and a drawn term.
   * Any other term starts afresh. @param {string} fragment */
  remember(fragment) {
    const isExercise = /^#\|.*\bpractice *[=:]/m.test(this.#text);
    if (isExercise && !revealSlideOf(this.holder) && fragment.startsWith("#")) {
      inSession((storage) => storage.setItem(this.#storageKey, fragment));
    }
  }

  /** Gives it the keys as soon as it is on show, if `isWanted` still holds then. @param {() => boolean} isWanted */
  takeKeys(isWanted) {
    this.#whenShown = () => void (isWanted() && this.#frame.focus({ preventScroll: true }));
    this.load();
    this.fit();
    if (this.#height) this.#whenShown();
  }
}
