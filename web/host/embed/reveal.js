// Passes the clicker between a deck of reveal.js and the live terms on its slides.

import { HOLDER } from "./blocks.js";
import { revealSlideOf } from "./slides.js";

/** @typedef {import("./frame.js").Frame} Frame */

/** A deck need not be a global, but it always listens for this. @param {string} method @param {unknown[]} args */
const tell = (method, ...args) => postMessage(JSON.stringify({ method, args }), "*");

const currentSlide = () => [...document.querySelectorAll(".reveal .slides section.present")].at(-1);

/** The terms that the room can see. @param {Element} slide @param {Map<Element, Frame>} frames */
function framesOn(slide, frames) {
  const holders = [...slide.getElementsByClassName(HOLDER)].filter((it) => !it.closest(".fragment:not(.visible)"));
  return holders.flatMap((holder) => frames.get(holder) ?? []);
}

/** @param {Frame | undefined} frame */
const giveKeys = (frame) => frame?.takeKeys(() => revealSlideOf(frame.holder) === currentSlide());

/** Gives the keys to a slide's first term, or to its last on the way back. @param {Map<Element, Frame>} frames */
export function followSlides(frames) {
  /** @type {Element | undefined} */
  let before;
  const enter = () => {
    const slide = currentSlide();
    if (!slide) return;
    const isBack = before && slide.compareDocumentPosition(before) & Node.DOCUMENT_POSITION_FOLLOWING;
    before = slide;
    // A term on a slide that was left must not go on taking keys.
    const { activeElement } = document;
    if (activeElement instanceof HTMLIFrameElement && activeElement.closest(`.${HOLDER}`)) {
      activeElement.blur();
      focus();
    }
    giveKeys(framesOn(slide, frames).at(isBack ? -1 : 0));
  };
  for (const type of ["ready", "slidechanged", "overviewhidden", "resumed"]) document.addEventListener(type, enter);
  document.addEventListener("fragmentshown", (event) => {
    if ("fragment" in event && event.fragment instanceof Element) giveKeys(framesOn(event.fragment, frames)[0]);
  });
  enter();
}

/** The keys have gone past an end of a term's steps.
 * @param {Frame} frame @param {"next" | "previous"} way @param {Map<Element, Frame>} frames */
export function handBack(frame, way, frames) {
  const slide = revealSlideOf(frame.holder);
  if (!slide || slide !== currentSlide()) return;
  const terms = framesOn(slide, frames);
  const neighbour = terms[terms.indexOf(frame) + (way === "next" ? 1 : -1)];
  if (neighbour) giveKeys(neighbour);
  else tell(way === "next" ? "next" : "prev");
}

/** A key that the term has no use for, such as the one that blanks the screen. @param {Frame} frame
 * @param {number} keyCode */
export function pressKey(frame, keyCode) {
  if (revealSlideOf(frame.holder)) tell("triggerKey", keyCode);
}

/** A deck centres a slide by the height that it had before. @param {Element[]} resized */
export function layOutAgain(resized) {
  if (resized.some(revealSlideOf)) tell("layout");
}
