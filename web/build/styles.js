// Joins the style sheets.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** A part comes after the parts that it is built from, so that its rules win a tie with theirs. */
const ORDER = ["base", "ui", "stage", "slides", "editor", "panes", "dialogs", "shell", "practice", "reader", "guest"];

/** @param {string} folder @returns {string[]} */
function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

/** @param {string} path */
function rank(path) {
  const part = path.split(/[\\/.]/)[2];
  if (!ORDER.includes(part)) throw new Error(`${path} has no place in the order of the style sheets.`);
  return ORDER.indexOf(part);
}

/** Every sheet, in order. */
export function styles() {
  const paths = filesUnder("web/styles").sort();
  const sheets = paths.sort((a, b) => rank(a) - rank(b)).map((path) => readFileSync(path, "utf8"));
  return sheets.join("");
}
