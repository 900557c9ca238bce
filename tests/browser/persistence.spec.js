import { readFile } from "node:fs/promises";
import { expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

const fixture = (name) => readFile(new URL(`../fixtures/v1/${name}`, import.meta.url), "utf8");

test("the draft and the settings survive a reload", async ({ app, page }) => {
  await app.open();
  await app.input.fill("3 I # mine");
  await (await app.more()).menu("Theme").selectOption("dark");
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

test("a change that has not been drawn yet is saved when the visitor leaves", async ({ app }) => {
  await app.open();
  const stored = await app.input.evaluate((input) => {
    input.value = "3 I # last words";
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    dispatchEvent(new PageTransitionEvent("pagehide"));
    return localStorage["linrank.v1.drafts"];
  });
  expect(stored).toContain("last%20words");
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
  await (await app.more()).menu("Theme").selectOption("dark");
  await expect(app.b).toHaveText("4");
  await expect(app.id("unsaved")).toContainText("did not save your draft or your settings");
  await page.reload();
  await expect(app.b).toHaveText("4");
});

test("a write that fails says so until one works", async ({ app, page }) => {
  await app.open(link("2 I"));
  await page.evaluate(() => {
    for (let size = 1 << 23, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`filler ${key}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await app.button("Deck").click();
  await expect(page.getByRole("dialog")).toContainText("Safari clears it after seven days");
  await app.button("Add the current screen").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("did not save the deck");
  await expect(app.button("Save as a file")).toBeEnabled();
  await page.keyboard.press("Escape");
  await expect(app.id("unsaved")).toContainText("did not save your deck");

  await page.evaluate(() => localStorage.clear());
  await app.button("Deck").click();
  await app.button("Add the current screen").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await app.open();
  await app.button("Deck").click();
  await expect(app.id("slide")).toHaveCount(2);
});

test("a link's settings last for that link, and are never saved", async ({ app, page }) => {
  await app.open();
  await app.menu("Speed").selectOption("200");
  await page.evaluate((fragment) => (location.hash = fragment), link("2 I", "&theme=dark&speed=25"));
  await expect((await app.more()).menu("Theme")).toHaveValue("dark");
  await app.button("Tree").click();
  for (const leave of [() => page.evaluate(() => (location.hash = "#term=K")), () => app.open()]) {
    await leave();
    await expect((await app.more()).menu("Theme")).toHaveValue("auto");
    await expect(app.menu("Speed")).toHaveValue("200");
    await expect(app.button("Tree")).toHaveAttribute("aria-pressed", "true");
  }
});

for (const [allowed, what] of [
  [100, "stays within Safari's limit"],
  [5, "catches up after being refused"],
]) {
  test(`under a held Backspace the address ${what}`, async ({ app, page }) => {
    await page.addInitScript((allowed) => {
      let recent = [];
      window.refusals = 0;
      for (const name of ["pushState", "replaceState"]) {
        const change = history[name].bind(history);
        history[name] = (...values) => {
          recent = recent.filter((time) => time > Date.now() - 10_000);
          if (recent.length >= allowed && ++window.refusals) throw new DOMException("too often", "SecurityError");
          recent.push(Date.now());
          change(...values);
        };
      }
    }, allowed);
    await app.open(link(`I #${"x".repeat(150)}`));
    await app.input.press("End");
    for (let count = 0; count < 152; count++) await page.keyboard.down("Backspace");
    await expect(page).toHaveURL(/#term=I$/);
    expect(await page.evaluate(() => window.refusals > 0)).toBe(allowed < 100);
    await page.goBack();
    await expect(app.input).toHaveValue(/x{150}/);
  });
}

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
  await app.more();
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
  await expect(app.id("slide").last()).toContainText("Discarded work");
});

test("a link opened in a running tab reaches its step, however short the term before it was", async ({ app, page }) => {
  await app.open(link("I"));
  await page.evaluate((fragment) => (location.hash = fragment), link("2 (2 I)", "&step=5"));
  await expect(app.id("step-status")).toContainText("Step 5 of 9");
});
