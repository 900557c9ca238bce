// Gathers the licence of everything that is compiled into a wasm module or bundled with it.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, version: string, license: string, authors: string[], manifest_path: string, source: string | null }} Crate */

const OUTLINES = `linrank has the outlines of some letters of this font by Antonis Tsolomitis, from the crate typst-assets.
The font and its licence are at https://ctan.org/pkg/newcomputermodern.`;

/** @param {string[]} args */
const cargo = (args) => execFileSync("cargo", args, { encoding: "utf8", maxBuffer: 1 << 28 });

/** @param {string} root @returns {Crate[]} */
function cratesIn(root) {
  const tree = cargo([
    "tree",
    "-p",
    root,
    "--target",
    "wasm32-unknown-unknown",
    "-e",
    "normal,no-proc-macro",
    "--prefix",
    "none",
  ]);
  const linked = new Set(tree.split("\n").map((line) => line.split(" ").slice(0, 2).join(" ")));
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(cargo(["metadata", "--format-version", "1"]));
  return packages.filter((crate) => crate.source && linked.has(`${crate.name} v${crate.version}`));
}

/**
 * @param {string} root The crate that is built.
 * @param {Record<string, string>} others The name and the licence file of anything else that is bundled.
 */
export function licences(root, others = {}) {
  /** @type {Map<string, string[]>} */
  const holders = new Map();
  /** @param {string} holder @param {string} text */
  const add = (holder, text) => holders.set(text.trim(), [...(holders.get(text.trim()) ?? []), holder]);
  const mit = readFileSync("LICENSE-MIT", "utf8");
  /** @param {string} who */
  const mitOf = (who) => mit.replace(/^Copyright.*/m, `Copyright (c) ${who}`);
  // Where a shorter licence is offered beside Apache-2.0, we take that one.
  add("linrank (MIT OR Apache-2.0)", mit);
  add("The Rust standard library (MIT OR Apache-2.0)", mitOf("The Rust Project Contributors"));
  add("The letters of SVG pictures: New Computer Modern Math (GUST Font License)", OUTLINES);
  for (const [name, file] of Object.entries(others)) add(name, readFileSync(file, "utf8"));
  for (const crate of cratesIn(root)) {
    const folder = dirname(crate.manifest_path);
    const holder = `${crate.name} ${crate.version} (${crate.license})`;
    const all = readdirSync(folder).filter((file) => /^(licen[cs]e|copying)/i.test(file));
    const others = all.filter((file) => !/apache/i.test(file));
    const files = others.some((file) => /mit|boost/i.test(file)) ? others : all;
    files.forEach((file) => add(holder, readFileSync(join(folder, file), "utf8")));
    if (files.length > 0) continue;
    if (!crate.license.includes("MIT")) throw new Error(`${holder} ships no licence text.`);
    add(
      holder,
      mitOf(crate.authors.map((author) => author.replace(/ <.*/, "")).join(", ") || `the authors of ${crate.name}`),
    );
  }
  return [...holders].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`).join(`\n${"=".repeat(78)}\n\n`);
}
