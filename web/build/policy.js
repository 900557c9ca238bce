// The Content-Security-Policy. Static hosts set no headers, so it goes in the page.

/** @param {{ script: string, style: string, data: string }} sources Where scripts, styles, and fonts and wasm may come from. */
export function policy({ script, style, data }) {
  const directives = [
    "default-src 'none'",
    `script-src ${script} 'wasm-unsafe-eval'`,
    `style-src ${style}`,
    // Yew sets positions through the style attribute, which can load nothing that the rest forbids.
    "style-src-attr 'unsafe-inline'",
    `font-src ${data}`,
    `connect-src ${data}`,
    "img-src data:",
    "worker-src 'self' blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${directives.join("; ")}">`;
}
