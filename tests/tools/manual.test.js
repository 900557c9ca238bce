// The manual's links lead somewhere, and so do those of each README that a registry shows.

import { deepEqual, equal, ok } from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { forRegistry } from "../../web/build/readme.js";

const at = (path) => new URL(`../../${path}`, import.meta.url);
const prose = (file) => readFileSync(file, "utf8").replace(/^(`{3,}).*?^\1|`[^`\n]*`/gms, "");
const localLinks = (text) => [...text.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, target]) => target);

/** As GitHub names them. */
function anchors(file) {
  const headings = readFileSync(file, "utf8").match(/^#+ .*/gm) ?? [];
  return headings.map((line) =>
    line
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("each link of the manual leads to a file, and to a heading in it", () => {
  const pages = readdirSync(at("docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
  const links = ["README.md", ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    localLinks(prose(at(page))).map((target) => ({ page, target, file: new URL(target, at(page)) })),
  );
  ok(links.length > 100);
  const isBroken = ({ file }) => !existsSync(file) || (file.hash && !anchors(file).includes(file.hash.slice(1)));
  deepEqual(
    links.filter(isBroken).map(({ page, target }) => `${page}: ${target}`),
    [],
  );
});

test("no README for a registry links to a file beside it", () => {
  for (const crate of ["core", "cli", "wasm"]) deepEqual(localLinks(prose(at(`crates/${crate}/README.md`))), []);
  const page = readFileSync(at("docs/javascript.md"), "utf8");
  ok(localLinks(page).length > 0);
  for (const repository of ["", "https://example.org/a"]) deepEqual(localLinks(forRegistry(page, repository)), []);
  equal(forRegistry("[a](b.md#c)", "https://example.org/r"), "[a](https://example.org/r/blob/main/docs/b.md#c)");
});
