// Holds the source to its conventions, and shows that each rule finds what it is meant to.

import { deepEqual, ok } from "node:assert/strict";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { test } from "node:test";
import { disguisedConditions, importsThroughTheRoot, longLines, straySheets, usesOfTestIds } from "./conventions.js";
import { circles, importsOfFiles, importsOfFolders } from "./imports.js";

const root = new URL("../../", import.meta.url);
const pathsIn = (folder) =>
  readdirSync(new URL(folder, root), { recursive: true }).map((path) => `${folder}/${path.replaceAll("\\", "/")}`);
const read = (paths) =>
  new Map(
    paths
      .filter((path) => statSync(new URL(path, root)).isFile())
      .map((path) => [path, readFileSync(new URL(path, root), "utf8")]),
  );
const page = read(["index.html", ...pathsIn("web")]);
const crates = read(pathsIn("crates").filter((path) => path.endsWith(".rs")));
const files = (texts) => new Map(Object.entries(texts));

test("the source is found", () => {
  ok(crates.has("crates/core/src/lib.rs"));
  for (const path of ["web/src/shell/app.rs", "web/styles/base.css", "web/host/boot.js"]) ok(page.has(path), path);
});

test("no line is wider than 120 columns", () => {
  deepEqual(longLines(files({ "a.rs": `${"λ".repeat(120)}\n${"x".repeat(121)}` })), ["a.rs:2"]);
  deepEqual(longLines(page), []);
});

test("a condition is written as one", () => {
  const sample = files({ "a.rs": "tab.filter(|_| is_open)\ntabs.filter(|tab| tab.is_open)\nis_open.then_some(())?" });
  deepEqual(disguisedConditions(sample), ["a.rs:1", "a.rs:3"]);
  deepEqual(disguisedConditions(new Map([...page, ...crates])), []);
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

/** A crate with the files `a/x`, `a/y` and `b`. `a` passes on the `Y` of `a/y`, and the root passes that on again. */
const crateOf = (x, y, b, a = "pub use y::Y;") =>
  files({ "src/lib.rs": "pub use a::Y;", "src/a/mod.rs": a, "src/a/x.rs": x, "src/a/y.rs": y, "src/b.rs": b });

test("no modules of the page import one another in a circle", () => {
  const found = (x, y, b) => circles(importsOfFolders(crateOf(x, y, b), "src"));
  deepEqual(found("use super::y::Y;", "use crate::b::B;", ""), []);
  deepEqual(found("use super::{y};", "crate::a::x::run();", ""), ["a/x → a/y → a/x"]);
  deepEqual(found("use crate::{b::{B, C}};", "", "use crate::a::Y;"), ["a → b → a"]);
  deepEqual(found("use super::Props;", "", ""), ["a → a/x → a"]);
  deepEqual(circles(importsOfFolders(page, "web/src")), []);
});

test("no files of a crate import one another in a circle", () => {
  const found = (...texts) => circles(importsOfFiles(crateOf(...texts), "src"));
  deepEqual(found("use crate::b::B; use super::Own;", "", "use crate::Y;"), []);
  deepEqual(found("", "use crate::{b::{B, C}};", "use crate::Y;"), ["a/y → b → a/y"]);
  deepEqual(found("use super::Y as Z;", "super::x::run();", ""), ["a/x → a/y → a/x"]);
  deepEqual(found("use super::Own;", "", "", "fn run() { x::run() }"), ["a → a/x → a"]);
  deepEqual(found("", "use super::Own;", "", "pub use y::Y; struct Own(Y);"), ["a → a/y → a"]);
  ok(importsOfFiles(crates, "crates/core/src").get("infer/typing").has("infer/count"));
  for (const name of ["core", "playground", "cli", "wasm"]) {
    deepEqual(circles(importsOfFiles(crates, `crates/${name}/src`)), [], name);
  }
});

test("the playground crate imports nothing through its root", () => {
  const text = "use crate::math::Math;\nuse crate::Math;\nuse crate::{Math, Tag};\npub use math::*;";
  deepEqual(importsThroughTheRoot(files({ "crates/playground/src/a.rs": text })).length, 3);
  deepEqual(importsThroughTheRoot(crates), []);
});

test("the page's modules import only those to their right in the diagram of the manual", () => {
  const [diagram] = readFileSync(new URL("docs/architecture.md", root), "utf8").match(/^shell → .*$/m);
  const layers = diagram.split(" → ").map((layer) => layer.split(", "));
  const layerOf = (name) => layers.findIndex((layer) => layer.includes(name));
  const modules = [...importsOfFolders(page, "web/src")].filter(([name]) => !name.includes("/"));
  deepEqual(modules.map(([name]) => name).sort(), layers.flat().sort());
  const imports = modules.flatMap(([from, all]) => [...all].map((to) => [from, to]));
  const leftwards = imports.filter(([from, to]) => layerOf(to) >= 0 && layerOf(to) < layerOf(from));
  deepEqual(leftwards, []);
});
