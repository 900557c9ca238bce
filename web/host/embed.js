// The site's embed.js. It turns each `linrank` code block of the page that loads it into a live term.
// See docs/notes.md. `guest.js` is its counterpart inside each frame.

import { findBlocks } from "./embed/blocks.js";
import { Frame } from "./embed/frame.js";
import { followSlides, handBack, layOutAgain, pressKey } from "./embed/reveal.js";
import { settingsOf } from "./embed/settings.js";

/** A block loads when it is this near to the window. */
const NEAR = "600px";

const settings = settingsOf(/** @type {HTMLScriptElement} */ (document.currentScript));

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

/** @param {Element} part */
function adoptBlocks(part) {
  for (const block of findBlocks(part)) {
    const frame = new Frame(block, settings);
    frames.set(frame.holder, frame);
    nearness.observe(frame.holder);
    sizes.observe(frame.holder);
  }
}

/** @param {MutationRecord[]} changes */
function followChanges(changes) {
  for (const holder of frames.keys()) if (!holder.isConnected) frames.delete(holder);
  for (const node of changes.flatMap((change) => [...change.addedNodes])) {
    if (node instanceof Element && node.isConnected) adoptBlocks(node);
  }
}

/** @param {MessageEvent} event */
function hear(event) {
  const frame = [...frames.values()].find((frame) => frame.hasSent(event));
  if (!frame) return;
  const { linrank: topic, ...news } = event.data ?? {};
  if (topic === "height") frame.show(Number(news.height), news.isSettled === true);
  else if (topic === "place") frame.remember(String(news.fragment));
  else if (topic === "next" || topic === "previous") handBack(frame, topic, frames);
  else if (topic === "key") pressKey(frame, Number(news.keyCode));
}

function start() {
  adoptBlocks(document.body);
  // Some tools write their slides after the page has loaded.
  new MutationObserver(followChanges).observe(document.body, { childList: true, subtree: true });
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
