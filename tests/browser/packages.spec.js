// What `cargo xtask dist` makes, used from outside the checkout.

import { execFileSync, execSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, createServer } from "vite";
import { DIST } from "../support/host.js";
import { Playground, expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
let outside;

test.describe.configure({ mode: "default" });

test.beforeAll(() => {
  outside = mkdtempSync(join(tmpdir(), "linrank-"));
  writeFileSync(join(outside, "package.json"), '{"type":"module"}');
  const tarball = join(
    DIST,
    readdirSync(DIST).find((name) => name.endsWith(".tgz")),
  );
  execSync(`npm install --offline --no-audit --no-fund "${tarball}"`, { cwd: outside });
  cpSync(here("../npm"), outside, { recursive: true });
  cpSync(join(DIST, "linrank.html"), join(outside, "linrank.html"));
});

test.afterAll(() => rmSync(outside, { recursive: true }));

const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: outside, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } });

test("the npm package works in Node", () => {
  expect(node("--test-reporter=tap", "api.js")).toMatch(/^# pass [1-9]\d*\n# fail 0$/m);
});

test("the example in its documentation prints what it says", () => {
  const [, example] = readFileSync(here("../../docs/javascript.md"), "utf8").match(/```js\n(.*?)```/s);
  const said = [...example.matchAll(/^\s*console\.log.*\/\/ (.*)$/gm)].map((match) => match[1]);
  expect(node("--input-type=module", "--eval", example).trim().split("\n")).toEqual(said);
});

test("its types accept right use and refuse wrong use", () => {
  expect(
    node(
      here("../../node_modules/typescript/bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "types.ts",
    ),
  ).toBe("");
});

test("it works in a plain page", async ({ page, site }) => {
  site.folder = outside;
  await page.goto(`${site.url}page.html`);
  await expect(page.locator("output")).toHaveText("9");
});

test("it works under Vite's development server, and in its build", async ({ page, site }) => {
  const options = { root: join(outside, "vite"), base: "./", configFile: false, logLevel: "error" };
  const server = await createServer({ ...options, server: { host: "127.0.0.1", port: 0, fs: { allow: [outside] } } });
  await server.listen();
  await build(options);
  site.folder = join(outside, "vite/dist");
  for (const url of [server.resolvedUrls.local[0], site.url]) {
    for (const way of ["", "#named"]) {
      await page.goto("about:blank");
      await page.goto(url + way);
      await expect(page.locator("output")).toHaveText("9");
    }
  }
  await server.close();
});

test("the single file runs over file://, with its worker and its fonts", async ({ page, site }) => {
  site.close();
  const requests = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  const app = new Playground(page, pathToFileURL(join(outside, "linrank.html")).href);
  await app.open(link("2 (2 I)"));
  await expect(app.id("certificate")).toHaveText("✓ certified");
  await app.input.fill("I I");
  await expect(app.id("count-taken")).toHaveText("1");
  expect(page.workers()).not.toHaveLength(0);
  const fonts = await page.evaluate(() => [...document.fonts].map((font) => font.status));
  expect(fonts).toEqual(["loaded", "loaded", "unloaded"]);
  expect(requests).toEqual([app.url]);
  await expect(page.locator("details")).toContainText("SIL OPEN FONT LICENSE");
});

test("the site has a policy and the licences of what it bundles", async ({ app, page }) => {
  await app.open();
  await expect(page.locator("meta[http-equiv=Content-Security-Policy]")).toHaveAttribute(
    "content",
    /^default-src 'none'; script-src 'sha256-[^' ]+' 'wasm-unsafe-eval';/,
  );
  await page.getByRole("link", { name: "Licences" }).click();
  for (const name of ["STIX Two", "yew", "num-bigint", "qrcodegen"])
    await expect(page.locator("body")).toContainText(name);
});
