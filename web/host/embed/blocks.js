// Finds the host's `linrank` code blocks, and writes each as a deck of one slide.

/** How tools for notes and slides name a block's language. Marp has an element of its own in the place of `pre`. */
const BLOCKS = "pre.linrank, :is(pre, marp-pre):has(> :is(code.linrank, code.language-linrank)), .language-linrank pre";
/** The boxes and the buttons that Quarto and Jekyll put around a block. */
const WRAPPERS = "div:is(.sourceCode, .code-copy-outer-scaffold, .highlight, .language-linrank)";

/** Marks the element that holds a block and its frame. */
export const HOLDER = "linrank-block";

/** @param {HTMLElement} block @returns {HTMLElement} */
const outermost = (block) => (block.parentElement?.matches(WRAPPERS) ? outermost(block.parentElement) : block);

/** Those in a part of the page, or around it, that have no frame yet. @param {Element} part
 * @returns {HTMLElement[]} */
export function findBlocks(part) {
  const around = part.closest(BLOCKS);
  const blocks = /** @type {Iterable<HTMLElement>} */ (around ? [around] : part.querySelectorAll(BLOCKS));
  return [...blocks].filter((block) => !block.closest(`.${HOLDER}`)).map(outermost);
}

/** Without the empty lines around it, or the indentation that all its lines share. @param {HTMLElement} block */
export function textOf(block) {
  const text = (block.querySelector("code") ?? block).textContent ?? "";
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((line) => line.slice(shared)).join("\n");
}

/** `#|` has the options on its first lines read. No text can end it early, since its fence is longer than any in it.
 * @param {string} text @param {string} options */
export function deckOf(text, options) {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}linrank #| ${options}\n${text}\n${fence}`;
}
