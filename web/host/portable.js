// Makes linrank as one HTML file. The build does so from the site's folder, and the page from the site itself.

/** @param {Uint8Array} bytes */
function base64(bytes) {
  const CHUNK = 0x8000;
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(binary);
}

/** @typedef {(name: string) => Promise<Uint8Array>} Read */

/**
 * The text of a placeholder. A style sheet takes its fonts in.
 * @param {string} kind @param {string} name @param {Read} read
 */
async function part(kind, name, read) {
  const bytes = await read(name);
  if (kind === "base64") return base64(bytes);
  const text = new TextDecoder().decode(bytes);
  if (kind === "text") return text;
  const FONT = /url\(([\w-]+\.woff2)\)/g;
  return filled(
    text.replace(FONT, (_, font) => `url(data:font/woff2;base64,{{base64 ${font}}})`),
    read,
  );
}

/**
 * Replaces each `{{text NAME}}`, `{{sheet NAME}}` and `{{base64 NAME}}` by that file of the site.
 * @param {string} template
 * @param {Read} read
 * @returns {Promise<string>}
 */
export async function filled(template, read) {
  const parts = template.split(/\{\{(text|sheet|base64) ([\w.-]+)\}\}/);
  let page = parts[0];
  for (let at = 1; at < parts.length; at += 3) page += (await part(parts[at], parts[at + 1], read)) + parts[at + 2];
  return page;
}

/** The file, made to open at a fragment. @param {string} page @param {string} fragment */
export function openingAt(page, fragment) {
  const content = fragment.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return page.replace(/(<meta name="linrank-start" content=")[^"]*/, (_, start) => start + content);
}
