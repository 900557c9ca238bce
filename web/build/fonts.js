// Cuts STIX Two down to the characters that the page uses.
//
// In "linrank math" the ordinary letters are given the glyphs of the mathematical italics. So a
// formula is plain text in the DOM, looks typeset, and is laid out as one run of one font.

import { createHash } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";

/** @param {number} first @param {number} count */
const run = (first, count) => Array.from({ length: count }, (_, at) => first + at);
/** @param {string} text */
const codes = (text) => [...text].map((c) => c.codePointAt(0) ?? 0);

const ASCII = run(0x20, 95);
const TEXT = [...ASCII, ...codes("áéö–‘’“”…·×")];
const MATH = [...ASCII, ...run(0x3b1, 25), ...codes("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹⊸→∩∪⊢⇒⟨⟩…⋯×≥≠−·′✓ΓΔΘΛΣΦΩ")];

/** For the formulas of slides: accents, letters of several styles, arrows and operators. */
const FORMULAS = [
  ...ASCII,
  ...codes("¬×·÷±¯ˆ˜˙‖′″‴…⁡⌈⌉⌊⌋⏞⏟□△▷◁◊♯✓⟦⟧⟨⟩⟵⟶⟷⟸⟹⟺⟼⩴"),
  ...run(0x300, 13),
  ...run(0x391, 57),
  ...run(0x2102, 52),
  ...run(0x2190, 69),
  ...run(0x2200, 242),
  ...codes("⃖⃗⃛⃡⅋‾_⊸⋈⋮⌢⌣⎴⎵⏜⏝▲▶◀▼◇○●★♠♣♥♦♭♮⟂⟪⟫⟮⟯⤳⦇⦈⨀⨁⨂⨄⨅⨆⨾⩵⪯⪰⫅⫆†‡§¶•"),
  // Bold, italic, bold italic and script; Fraktur and double-struck; sans-serif; typewriter, and Greek in three styles.
  ...run(0x1d400, 208),
  ...run(0x1d504, 104),
  ...run(0x1d5a0, 52),
  ...run(0x1d670, 230),
  // The digits in each style.
  ...run(0x1d7ce, 50),
];

/** The mathematical italic of a letter. Unicode keeps `h` elsewhere. @param {number} code */
function italic(code) {
  if (code === 0x68) return 0x210e;
  const alphabet = [
    [0x41, 26, 0x1d434],
    [0x61, 26, 0x1d44e],
    [0x3b1, 25, 0x1d6fc],
  ].find(([first, count]) => code >= first && code < first + count);
  return alphabet ? code - alphabet[0] + alphabet[2] : code;
}

/**
 * Appends a new `cmap` table to an OpenType font, in which each of `MATH` has the glyph of its italic.
 * The table has one subtable of format 12: groups of first code, last code and first glyph.
 * @param {Buffer} font
 */
function italicised(font) {
  const record =
    run(0, font.readUInt16BE(4))
      .map((at) => 12 + 16 * at)
      .find((at) => font.toString("latin1", at, at + 4) === "cmap") ?? 0;
  const cmap = font.subarray(font.readUInt32BE(record + 8));
  const subtables = run(0, cmap.readUInt16BE(2)).map((at) => cmap.subarray(cmap.readUInt32BE(8 + 8 * at)));
  const old = subtables.find((subtable) => subtable.readUInt16BE(0) === 12);
  if (!old) throw new Error("The mathematical font has no cmap of format 12.");
  const groups = run(0, old.readUInt32BE(12)).map((at) =>
    [0, 4, 8].map((field) => old.readUInt32BE(16 + 12 * at + field)),
  );
  /** @param {number} code */
  const glyph = (code) => {
    const group = groups.find(([first, last]) => first <= code && code <= last);
    if (!group) throw new Error(`The mathematical font lacks U+${code.toString(16)}.`);
    return group[2] + code - group[0];
  };
  const entries = [...MATH].sort((a, b) => a - b).flatMap((code) => [code, code, glyph(italic(code))]);
  const words = [1, 0x0003000a, 12, 12 << 16, 16 + 4 * entries.length, 0, MATH.length, ...entries];
  const table = Buffer.alloc(4 * words.length);
  words.forEach((word, at) => table.writeUInt32BE(word, 4 * at));
  const start = Math.ceil(font.length / 4) * 4;
  const patched = Buffer.concat([Buffer.concat([font], start), table]);
  patched.writeUInt32BE(start, record + 8);
  patched.writeUInt32BE(table.length, record + 12);
  return patched;
}

/** @param {Buffer} font @param {number[]} characters @param {"woff2" | "sfnt"} targetFormat */
function subset(font, characters, targetFormat) {
  // The table MATH is for MathML, and brings in every size of each bracket.
  const options = { targetFormat, noLayoutClosure: true, noHinting: true, dropTables: ["MATH"] };
  return subsetFont(font, String.fromCodePoint(...characters), options);
}

/** @param {string} face */
const load = (face) =>
  readFile(`node_modules/@fontsource/stix-two-${face}/files/stix-two-${face}-latin-400-normal.woff2`);

/** How each font is made. A browser fetches the last only for a page that has a formula in LaTeX. */
const FONTS = {
  text: async () => subset(await load("text"), TEXT, "woff2"),
  math: async () => subset(italicised(await subset(await load("math"), MATH.map(italic), "sfnt")), MATH, "woff2"),
  formulas: async () =>
    subsetFont(await load("math"), String.fromCodePoint(...FORMULAS), {
      targetFormat: "woff2",
      noLayoutClosure: true,
      noHinting: true,
    }),
};

/**
 * Making the fonts takes seconds, so each is kept until this file changes, or `npm ci` empties `node_modules`.
 * @param {string} name @param {() => Promise<Buffer>} make
 */
async function cached(name, make) {
  const source = await readFile(new URL(import.meta.url));
  const folder = `node_modules/.cache/linrank-fonts-${createHash("sha256").update(source).digest("hex")}`;
  const path = `${folder}/${name}.woff2`;
  const kept = await readFile(path).catch(() => undefined);
  if (kept) return kept;
  const font = await make();
  await mkdir(folder, { recursive: true });
  // Another build must never read half a font.
  await writeFile(`${path}.${process.pid}`, font);
  await rename(`${path}.${process.pid}`, path);
  return font;
}

/**
 * @param {(name: string, bytes: Buffer) => string} publish Stores a font and returns its address.
 * @returns {Promise<string>} The `@font-face` rules.
 */
export async function fontFaces(publish) {
  let rules = "";
  for (const [name, make] of Object.entries(FONTS)) {
    const address = publish(`${name}.woff2`, await cached(name, make));
    rules += `@font-face{font-family:"linrank ${name}";src:url(${address});font-display:swap}\n`;
  }
  return rules;
}
