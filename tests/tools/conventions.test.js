// Holds the page's source to its conventions, and shows that each rule finds what it is meant to.

import { deepEqual, ok } from "node:assert/strict";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { test } from "node:test";
import { importCircles, longLines, straySheets, usesOfTestIds } from "./conventions.js";

const root = new URL("../../", import.meta.url);
const paths = readdirSync(new URL("web", root), { recursive: true }).map((path) => `web/${path.replaceAll("\\", "/")}`);
const page = new Map(
  ["index.html", ...paths]
    .filter((path) => statSync(new URL(path, root)).isFile())
    .map((path) => [path, readFileSync(new URL(path, root), "utf8")]),
);
const files = (texts) => new Map(Object.entries(texts));

test("the page's source is found", () => {
  for (const path of ["web/src/shell/app.rs", "web/styles/base.css", "web/host/boot.js"]) ok(page.has(path), path);
});

test("no line is wider than 120 columns", () => {
  deepEqual(longLines(files({ "a.rs": `${"λ".repeat(120)}\n${"x".repeat(121)}` })), ["a.rs:2"]);
  deepEqual(longLines(page), []);
});

test("neither behaviour nor styles hang on a test id", () => {
  const sample = files({
    "a.rs": '<p data-testid="a" />\nfind("[data-testid={id}]")\nget_attribute("data-testid")',
    "a.css": '[data-testid="a"] {}',
    "a.js": "element.dataset.testid",
  });
  deepEqual(usesOfTestIds(sample), ["a.rs:2", "a.rs:3", "a.css:1", "a.js:1"]);
  deepEqual(usesOfTestIds(page), []);
});

test("each style sheet has the path of its module", () => {
  const sample = files({ "web/src/a/mod.rs": "", "web/styles/a.css": "", "web/styles/a/b.css": "" });
  deepEqual(straySheets(sample), ["web/styles/a/b.css"]);
  deepEqual(straySheets(page), []);
});

test("no modules import one another in a circle", () => {
  const circles = (x, y, b) =>
    importCircles(files({ "web/src/a/mod.rs": "", "web/src/a/x.rs": x, "web/src/a/y.rs": y, "web/src/b.rs": b }));
  deepEqual(circles("use super::y::Y;", "use crate::b::B;", ""), []);
  deepEqual(circles("use super::{y};", "crate::a::x::run();", ""), ["a/x → a/y → a/x"]);
  deepEqual(circles("use crate::{b::{B, C}};", "", "use crate::a::Y;"), ["a → b → a"]);
  deepEqual(circles("use super::Props;", "", ""), ["a → a/x → a"]);
  deepEqual(importCircles(page), []);
});
