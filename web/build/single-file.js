// Folds a built site into one HTML file that runs over file://. Usage: single-file.js SITE OUTPUT

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { policy } from "./policy.js";

const [site, output] = process.argv.slice(2);

/** @param {string} name */
const text = (name) => readFileSync(join(site, name), "utf8");
/** @param {string} name @param {string} type */
const dataAddress = (name, type) => `data:${type};base64,${readFileSync(join(site, name), "base64")}`;
/** @param {string} content */
const allowed = (content) => `'sha256-${createHash("sha256").update(content).digest("base64")}'`;

const page = text("index.html");

/** @param {RegExp} pattern */
function find(pattern) {
  const match = page.match(pattern);
  if (!match) throw new Error(`index.html has nothing like ${pattern}`);
  return match;
}

const [styleTag, styleName] = find(/<link rel="stylesheet" href="(.*?)">/);
const [scriptTag, scriptName, wasmName] = find(/<script defer src="(.*?)" data-wasm="(.*?)".*?<\/script>/);
const style = text(styleName).replace(
  /url\(([\w-]+\.woff2)\)/g,
  (_, name) => `url(${dataAddress(name, "font/woff2")})`,
);
const script = text(scriptName);
const notices = text("licences.txt").trim().replaceAll("&", "&amp;").replaceAll("<", "&lt;");

const replacements = [
  [
    find(/<meta http-equiv="Content-Security-Policy".*?>/)[0],
    policy({ script: allowed(script), style: allowed(style), data: "data:" }),
  ],
  [styleTag, `<style>${style}</style>`],
  [scriptTag, ""],
  ["</body>", `<script data-wasm="${dataAddress(wasmName, "application/wasm")}">${script}</script></body>`],
  [find(/<a href="licences.txt">.*?<\/a>/)[0], `<details><summary>Licences</summary><pre>${notices}</pre></details>`],
];
writeFileSync(
  output,
  replacements.reduce((html, [from, to]) => html.replace(from, () => to), page),
);
