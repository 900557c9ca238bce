// Cuts STIX Two down to the characters that the page uses.
//
// The family "linrank math" takes letters from the italic and all else from the mathematical font,
// so a formula is plain text in the DOM and still looks typeset.

import { readFile } from "node:fs/promises";
import subsetFont from "subset-font";

/** @param {string} from @param {string} to */
const range = (from, to) => String.fromCharCode(...Array.from({ length: to.charCodeAt(0) - from.charCodeAt(0) + 1 }, (_, at) => from.charCodeAt(0) + at));

const LETTERS = range("A", "Z") + range("a", "z");
const SIGNS = range(" ", "@") + range("[", "`") + range("{", "~");
const SYMBOLS = `${range("₀", "₉")}⁰¹²³${range("⁴", "⁹")}⊸→∩∪⊢⇒…⋯×≥≠−·′✓ΓΔΘΛΣΦΩ`;

const FACES = [
  { name: "text", family: "linrank text", file: "text/files/stix-two-text-latin-400-normal", text: `${LETTERS}${SIGNS}áéö–‘’“”…·×` },
  { name: "italic", family: "linrank math", file: "text/files/stix-two-text-latin-400-italic", text: LETTERS },
  { name: "greek", family: "linrank math", file: "text/files/stix-two-text-greek-400-italic", text: range("α", "ω") },
  { name: "symbols", family: "linrank math", file: "math/files/stix-two-math-latin-400-normal", text: SIGNS + SYMBOLS },
];

/**
 * @param {(name: string, bytes: Buffer) => string} publish Stores a font and returns its address.
 * @returns {Promise<string>} The `@font-face` rules.
 */
export async function fontFaces(publish) {
  let css = "";
  for (const { name, family, file, text } of FACES) {
    const whole = await readFile(`node_modules/@fontsource/stix-two-${file}.woff2`);
    const address = publish(`${name}.woff2`, await subsetFont(whole, text, { targetFormat: "woff2", noLayoutClosure: true }));
    const characters = [...text].map((c) => `U+${c.charCodeAt(0).toString(16)}`).join(",");
    css += `@font-face{font-family:"${family}";src:url(${address});unicode-range:${characters}}\n`;
  }
  return css;
}
