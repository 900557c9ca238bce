import { cp, readFile, readdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

const fixture = (name) => readFile(new URL(`../fixtures/v1/${name}`, import.meta.url), "utf8");
const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test("the draft and the settings survive a reload", async ({ app, page }) => {
  await app.open();
  await app.input.fill("3 I # mine");
  await app.menu("Theme").selectOption("dark");
  await app.menu("Speed").selectOption("200");
  await app.button("Tree").click();
  await app.open();
  await expect(app.input).toHaveValue("3 I # mine");
  await expect(app.menu("Speed")).toHaveValue("200");
  await expect(app.button("Tree")).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(23, 24, 27)");
});

test("opening a link, and even editing it, does not destroy the draft", async ({ app }) => {
  await app.open();
  await app.input.fill("3 I");
  await app.input.fill("3 I # mine");
  await app.open(link("K"));
  await app.open();
  await expect(app.input).toHaveValue("3 I # mine");
  await app.open(link("K"));
  await app.input.fill("K I");
  await app.button("Examples").click();
  await expect(app.id("draft")).toHaveText(["K I", "3 I # mine"]);
  await app.id("draft").last().click();
  await expect(app.b).toHaveText("4");
});

test("Back and Forward go through links, examples and edits, but not keystrokes", async ({ app, page }) => {
  await app.open(link("I I"));
  await app.input.press("End");
  await page.keyboard.type(" I I");
  await app.button("Examples").click();
  await app.id("example").first().click();
  await expect(page).toHaveURL(/term=%CE%BBx.x$/);
  for (const [go, text] of [
    ["goBack", "I I I I"],
    ["goBack", "I I"],
    ["goForward", "I I I I"],
    ["goForward", "λx.x"],
  ]) {
    await page[go]();
    await expect(app.input).toHaveValue(text);
  }
});

test("blocked storage does no harm", async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await app.open();
  await app.input.fill("3 I");
  await app.menu("Theme").selectOption("dark");
  await expect(app.b).toHaveText("4");
  await page.reload();
  await expect(app.b).toHaveText("4");
});

test("a damaged link gets a message and a working page", async ({ app }) => {
  for (const fragment of ["#term=I%20I%C", "#z=AAAA", "#term=I&step=many", "#%"]) {
    await app.open(fragment);
    await expect(app.page.getByRole("alert")).toContainText("This link is damaged");
    await app.input.fill("2 I");
    await expect(app.b).toHaveText("3");
  }
  await app.open(link("2 I", "&step=4000000000"));
  await expect(app.id("step-status")).toHaveText("Step 3 of 3: normal form.");
});

test("links and storage of version 1 still open", async ({ app, page }) => {
  for (const row of (await fixture("links.jsonl"))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))) {
    await app.open(row.link);
    await expect(app.input).toHaveValue(row.term);
    await expect(app.b).toHaveText(row.b);
  }
  await app.open((await fixture("deck-link.txt")).trim());
  await expect(app.id("caption")).toHaveText("Discarded work");
  await expect(app.id("slide-number")).toHaveText("2 / 2");
  await expect(app.id("step-status")).toHaveText("Step 1 of 4.");
  await expect(page.locator(".pane h2")).toHaveText(["Count", "Reduction"]);
  await page.evaluate((stored) => Object.assign(localStorage, stored), JSON.parse(await fixture("storage.json")));
  await app.open();
  await expect(app.input).toHaveValue("S K K # a draft");
  for (const [menu, value] of [
    ["System", "affine"],
    ["Theme", "dark"],
    ["Speed", "200"],
    ["Step budget", "10000"],
    ["Size budget", "8000000"],
  ]) {
    await expect(app.menu(menu)).toHaveValue(value);
  }
  await app.button("Deck").click();
  await expect(app.id("slide").getByRole("textbox").last()).toHaveValue("Discarded work");
});

test("after one visit the page reloads offline", async ({ app, page, site }) => {
  await app.open();
  await controlled(page);
  site.close();
  await app.open(link("2 (2 I)", "&tab=derivation"));
  await expect(app.id("certificate")).toHaveText("✓ certified");
  expect(await page.evaluate(() => [...document.fonts].map((font) => font.status))).toEqual(Array(2).fill("loaded"));
});

test("a new release replaces the cached one whole", async ({ app, page, site }, info) => {
  await app.open();
  await controlled(page);
  // The same site under other names, as a later build would have them.
  const next = info.outputPath("next");
  await cp(site.folder, next, { recursive: true });
  const release = await page.locator("script").getAttribute("data-release");
  const renamed = (text) => text.replaceAll(release, "next").replace(/\b(linrank-[0-9a-f]{12})\./g, "$1-next.");
  for (const name of await readdir(next)) await rename(join(next, name), join(next, renamed(name)));
  for (const name of ["index.html", "service-worker.js"])
    await writeFile(join(next, name), renamed(await readFile(join(next, name), "utf8")));
  site.folder = next;

  await app.open();
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([`linrank ${site.url} next`]);
  site.close();
  await app.open(link("2 I"));
  await expect(app.b).toHaveText("3");
  await expect(page.locator("script")).toHaveAttribute("data-wasm", /-next\.wasm$/);
});

test("a link opened in a running tab reaches its step, however short the term before it was", async ({ app, page }) => {
  await app.open(link("I"));
  await page.evaluate((fragment) => (location.hash = fragment), link("2 (2 I)", "&step=5"));
  await expect(app.id("step-status")).toContainText("Step 5 of 9");
});
