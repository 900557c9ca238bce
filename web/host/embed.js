// The site's embed.js. It turns each `linrank` code block of the page that loads it into a live term.
// See docs/notes.md. `guest.js` is its counterpart inside each frame.

import { findBlocks } from "./embed/blocks.js";
import { Frame } from "./embed/frame.js";
import { followSlides, handBack, layOutAgain, pressKey } from "./embed/reveal.js";

/** A block loads when it is this near to the window. */
const NEAR = "600px";

const script = /** @type {HTMLScriptElement} */ (document.currentScript);
const site = { address: new URL("index.html", script.src).href, keys: script.dataset };

/** The frame of each block that has been found. @type {Map<Element, Frame>} */
const frames = new Map();

const nearness = new IntersectionObserver(
  (entries) => entries.filter((entry) => entry.isIntersecting).forEach((entry) => frames.get(entry.target)?.load()),
  { rootMargin: NEAR },
);
const sizes = new ResizeObserver((entries) => {
  entries.forEach((entry) => frames.get(entry.target)?.fit());
  layOutAgain(entries.map((entry) => entry.target));
});

const followTheme = () => frames.forEach((frame) => frame.followTheme());

function adoptBlocks() {
  for (const [holder, frame] of frames) if (!holder.isConnected) frames.delete(frame.holder);
  for (const block of findBlocks()) {
    const frame = new Frame(block, site);
    frames.set(frame.holder, frame);
    nearness.observe(frame.holder);
    sizes.observe(frame.holder);
  }
}

/** @param {MessageEvent} event */
function hear(event) {
  const frame = [...frames.values()].find((frame) => frame.hasSent(event));
  if (!frame) return;
  const { linrank: topic, ...news } = event.data ?? {};
  if (topic === "height") frame.show(Number(news.height));
  else if (topic === "place") frame.remember(String(news.fragment));
  else if (topic === "next" || topic === "previous") handBack(frame, topic, frames);
  else if (topic === "key") pressKey(frame, Number(news.keyCode));
}

function start() {
  adoptBlocks();
  // Some tools write their slides after the page has loaded.
  new MutationObserver(adoptBlocks).observe(document.body, { childList: true, subtree: true });
  const themes = new MutationObserver(followTheme);
  for (const root of [document.documentElement, document.body]) themes.observe(root, { attributes: true });
  themes.observe(document.head, { attributes: true, childList: true, subtree: true });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", followTheme);
  matchMedia("print").addEventListener("change", () => frames.forEach((frame) => frame.fit()));
  for (const type of ["load", "transitionend"]) document.addEventListener(type, followTheme, true);
  addEventListener("message", hear);
  followSlides(frames);
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
