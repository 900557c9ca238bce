// Someone's notes, on a host of their own, with linrank's script in them.

import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { host } from "./host.js";
import { test as base, expect } from "./playground.js";

export { expect };

/** `notes.open(html)` shows a page. `notes.script` is the tag to put in it, and `notes.term(at)` is a live term. */
export const test = base.extend({
  notes: async ({ app, page }, use) => {
    const folder = await mkdtemp(join(tmpdir(), "linrank-notes-"));
    const site = await host(folder);
    await use({
      script: `<script src="${app.url}embed.js" defer></script>`,
      async open(html) {
        await writeFile(join(folder, "index.html"), `<!doctype html><meta charset="utf-8">${html}`);
        await page.goto(site.url);
      },
      holder: (at) => page.locator(".linrank-block").nth(at),
      term: (at) => page.locator(".linrank-block").nth(at).frameLocator("iframe"),
    });
    site.close();
    await rm(folder, { recursive: true });
  },
});

export const block = (text) =>
  `<pre><code class="language-linrank">${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</code></pre>`;
