// Where a live term stands, if the host is a deck of reveal.js or of Marp.

/** A term is never made smaller than this share of its slide's height. */
const LEAST_SHARE = 0.35;

/** @param {Element} holder */
export const revealSlideOf = (holder) => holder.closest(".reveal .slides section");

/** @param {Element} holder */
export const slideOf = (holder) =>
  revealSlideOf(holder) ?? holder.closest("foreignObject > section, .marpit > section");

/** The height that the slide's other content leaves. In notes there is no such limit. @param {HTMLElement} holder */
export function roomOnSlide(holder) {
  const slide = slideOf(holder);
  if (!(slide instanceof HTMLElement)) return undefined;
  const { paddingTop, paddingBottom } = getComputedStyle(slide);
  const whole = (slide.closest(".slides") ?? slide).clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  const flowing = /** @type {HTMLElement[]} */ ([...slide.children]).filter(
    (part) => part.offsetHeight > 0 && getComputedStyle(part).position !== "absolute",
  );
  const tops = flowing.map((part) => part.offsetTop - parseFloat(getComputedStyle(part).marginTop));
  const taken = Math.max(...flowing.map((part) => part.offsetTop + part.offsetHeight)) - Math.min(...tops);
  const terms = /** @type {HTMLElement[]} */ ([...slide.getElementsByClassName(holder.className)]);
  const others = taken - terms.reduce((sum, term) => sum + term.offsetHeight, 0);
  return Math.max(LEAST_SHARE * whole, flowing.length > 0 ? (whole - others) / terms.length : 0);
}
