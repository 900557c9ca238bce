// Rewrites styles and scripts for the oldest browsers that `browserslist` in package.json names.
// Both results end their lines with `\n`, which is how a browser hashes an inline script or style.

import browserslist from "browserslist";
import { transformSync } from "esbuild";
import { browserslistToTargets, transform } from "lightningcss";

const targets = browserslistToTargets(browserslist());
/** Lightning CSS keeps a major version in the third byte. esbuild has another name for one browser. */
const engines = Object.entries(targets).map(([name, version]) => `${name.replace("_saf", "")}${version >> 16}`);

/** @param {string} source @param {boolean} minify */
export function loweredStyles(source, minify) {
  const { code, warnings } = transform({ filename: "linrank.css", code: Buffer.from(source), targets, minify });
  if (warnings.length > 0) throw new Error(warnings.map(({ message }) => message).join("\n"));
  return code.toString();
}

/** @param {string} source @param {boolean} minify */
export function loweredScript(source, minify) {
  return transformSync(source, { target: engines, minify, charset: "utf8" }).code;
}
