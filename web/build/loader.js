// Joins web/host/boot.js, what it imports, and wasm-bindgen's glue into the page's one script. Builds embed.js too.

import { buildSync } from "esbuild";
import { loweredScript } from "./lower.js";

/** The script that other pages load. @param {boolean} minify */
export function embedScript(minify) {
  const [script] = buildSync({ entryPoints: ["web/host/embed.js"], bundle: true, write: false }).outputFiles;
  return loweredScript(script.text, minify);
}

/**
 * @param {{ page: string, engine: string, extras: string }} glue
 * @param {{ engine: number, page: number }} moduleBytes
 * @param {boolean} minify
 */
export function loader({ page, engine, extras }, moduleBytes, minify) {
  const [boot] = buildSync({ entryPoints: ["web/host/boot.js"], bundle: true, write: false }).outputFiles;
  const workerGlue = { engine: loweredScript(engine, minify), extras: loweredScript(extras, minify) };
  const provided = [
    `function pageGlue() {\n${page}\nreturn wasm_bindgen;\n}`,
    `const WORKER_GLUE = ${JSON.stringify(workerGlue)};`,
    `const MODULE_BYTES = ${JSON.stringify(moduleBytes)};`,
  ];
  return loweredScript(`(() => {\n${provided.join("\n")}\n${boot.text}})();`, minify);
}
