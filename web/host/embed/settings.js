// What the `data-` attributes of the script say for all terms. See docs/notes.md.

/** A block may say otherwise for these, so they go among its options. */
const OPTIONS = ["system", "strategy", "reading", "names", "panes", "view", "walk", "answers"];
const LINK_KEYS = ["solutions", "types", "speed", "max-steps", "max-size"];

/** @typedef {{ address: string, options: string, keys: Record<string, string> }} Settings
 * The page's address, options for every block, and keys for every link. */

/** @param {string} value */
const quoted = (value) => `"${value.replace(/[%"`\n]/g, encodeURIComponent)}"`;

/** Any other attribute is the host's own business. @param {HTMLScriptElement} script @returns {Settings} */
export function settingsOf(script) {
  const given = (/** @type {string[]} */ names) =>
    names.map((name) => [name, script.getAttribute(`data-${name}`) ?? ""]).filter(([, value]) => value);
  const options = given(OPTIONS).map(([name, value]) => `${name}=${quoted(value)}`);
  const address = new URL("index.html", script.src).href;
  return { address, options: options.join(" "), keys: Object.fromEntries(given(LINK_KEYS)) };
}
