// The single file, with a placeholder for each large part that the site has anyway. See web/host/portable.js.

import { createHash } from "node:crypto";
import { filled } from "../host/portable.js";
import { policy } from "./policy.js";

/**
 * @param {string} page index.html, with its two comments still in it.
 * @param {{ style: string, script: string, wasm: string, notices: string }} parts The names of the style sheet,
 *   the script and the module, and the text of the licences.
 * @param {(name: string) => Promise<Uint8Array>} read
 */
export async function portableTemplate(page, parts, read) {
  const style = `{{sheet ${parts.style}}}`;
  const script = `{{text ${parts.script}}}`;
  /** @param {string} template */
  const allowed = async (template) => {
    const content = await filled(template, read);
    return `'sha256-${createHash("sha256").update(content).digest("base64")}'`;
  };
  const notices = parts.notices.trim().replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  /** @type {[string | RegExp, string][]} */
  const replacements = [
    ["<!-- policy -->", policy({ script: await allowed(script), style: await allowed(style), data: "data:" })],
    ["<!-- assets -->", `<meta name="linrank-start" content="">\n    <style>${style}</style>`],
    [/<a href="licences.txt">.*?<\/a>/, `<details><summary>Licences</summary><pre>${notices}</pre></details>`],
    ["</body>", `<script data-wasm="data:application/wasm;base64,{{base64 ${parts.wasm}}}">${script}</script></body>`],
  ];
  return replacements.reduce((html, [from, to]) => html.replace(from, () => to), page);
}
