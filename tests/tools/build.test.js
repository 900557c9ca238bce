// What the build makes of styles and scripts, for the browsers of `browserslist` in package.json.

import browserslist from "browserslist";
import DoIUse from "doiuse/lib/DoIUse.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import postcss from "postcss";
import { loweredScript, loweredStyles } from "../../web/build/lower.js";
import { styles } from "../../web/build/styles.js";

/** The page works without these. Most are missing only where there is no mouse, or no touch screen. */
const OPTIONAL = [
  "css-scrollbar",
  "css-overflow-anchor",
  "css-touch-action",
  "css-resize",
  "css-selection",
  "css3-cursors-grab",
  "css3-cursors",
  // Without it, the print dialog sets the size of the paper. See `docs/talks.md`.
  "css-paged-media",
];

async function unsupported(sheet) {
  const found = new Set();
  const onFeatureUsage = ({ feature, featureData }) => featureData.missing && found.add(feature);
  const check = new DoIUse({ browsers: browserslist(), ignore: OPTIONAL, onFeatureUsage });
  await postcss(check).process(sheet, { from: undefined });
  return [...found];
}

test("the styles use nothing that a supported browser lacks", async () => {
  const sheet = loweredStyles(styles(), true);
  assert.deepEqual(await unsupported(sheet), []);
  assert.doesNotMatch(sheet, /light-dark\(|color-mix\(/);
  assert.match(sheet, /-webkit-user-select:none/);
  assert.deepEqual(await unsupported("a { grid-template-rows: subgrid }"), ["css-subgrid"]);
});

test("newer syntax in a script is rewritten", () => {
  assert.doesNotMatch(loweredScript("class A { static { A.b = 1 } }", true), /static\s*\{/);
});

test("sources with CRLF line ends give the same text, and so the hash that the policy allows", () => {
  const script = readFileSync("web/host/service-worker.js", "utf8") + "/*! kept\nnotice */ f(`two\nlines`)";
  for (const [lowered, source] of [
    [loweredStyles, styles()],
    [loweredScript, script],
  ]) {
    assert.equal(lowered(source.replaceAll("\n", "\r\n"), true), lowered(source, true));
  }
});
