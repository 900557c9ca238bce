// Slides show what was written: formulas, pictures, and the files of other tools.

import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { block, talk, write } from "../support/decks.js";
import { expect, test } from "../support/playground.js";

const CASES = readFileSync(new URL("../cases/decks.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** A picture of noise, which no format can make much smaller. */
function noise(side) {
  const picture = new PNG({ width: side, height: side });
  for (let at = 0, seed = 1; at < picture.data.length; at++) picture.data[at] = seed = (seed * 48271) % 2147483647;
  return PNG.sync.write(picture);
}

const send = (app, name, type, bytes) =>
  app.id("deck-text").evaluate(
    (area, [name, type, base64]) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], "a figure.x", { type }));
      const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      area.dispatchEvent(name === "paste" ? new ClipboardEvent(name, options) : new DragEvent(name, options));
    },
    [name, type, Buffer.from(bytes).toString("base64")],
  );

test("each small deck shows what it should", async ({ app }) => {
  await write(app, "");
  for (const { deck, slides, shows, hides } of CASES) {
    await app.id("deck-text").fill(deck);
    await app.settled();
    await expect(app.id("slide")).toHaveCount(slides);
    const text = (await app.id("slide").locator(".still").textContent()).replace(/\s/g, "");
    expect(text, deck).toMatch(new RegExp(shows));
    if (hides) expect(text, deck).not.toMatch(new RegExp(hides));
  }
});

test("premises stand side by side above their conclusion, and a name beside the line", async ({ app }) => {
  await app.open(talk([String.raw`$$\inferrule*[right=N]{\inferrule{P}{Q} \\ R}{T} + U$$`]));
  const box = (letter) => app.id("caption").getByText(letter, { exact: true }).boundingBox();
  const [p, q, r, t, name, u] = await Promise.all([..."PQRTNU"].map(box));
  const middle = ({ y, height }) => y + height / 2;
  expect([p.y + p.height < q.y, q.x + q.width < r.x, r.y + r.height < t.y, r.x < name.x]).not.toContain(false);
  expect(Math.abs(q.y - r.y)).toBeLessThan(3);
  for (const beside of [name, u]) expect(middle(r) < middle(beside) && middle(beside) < middle(t)).toBe(true);
});

test("a picture is kept inside the deck, and made smaller if it must be", async ({ app, page }) => {
  await write(app, "## A figure");
  await send(app, "paste", "image/png", noise(500));
  const picture = app.id("slide").getByRole("img", { name: "a figure" });
  await expect(picture).toHaveAttribute("src", /^data:image\/jpeg/);
  await expect(app.id("deck-text")).toHaveValue(/^## A figure\s+!\[a figure\]\(picture:\w+\)\s+$/);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(picture).toHaveCount(0);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(picture).toHaveCount(1);
  await app.settled();
  await page.reload();
  await app.button("Deck").click();
  await expect.poll(() => picture.evaluate((it) => it.naturalWidth)).toBe(500);
  await send(app, "drop", "image/png", "no picture");
  await expect(page.getByRole("alert")).toContainText("It is no PNG");
  for (let more = 0; more < 4; more++) await send(app, "drop", "image/png", noise(260)).then(() => app.settled());
  await expect(page.getByRole("alert")).toContainText("900 KB in all");
});

test("an SVG picture runs nothing and fetches nothing", async ({ app, page, site }) => {
  const asked = [];
  site.intercept = (path) => void asked.push(path);
  await write(app, "");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.ran = true">
    <script>top.ran = true</script><image href="${app.url}fetched.png" width="9" height="9"/></svg>`;
  await send(app, "drop", "image/svg+xml", svg);
  await expect(app.id("slide").getByRole("img")).toHaveJSProperty("naturalWidth", 9);
  await app.settled();
  expect([await page.evaluate(() => window.ran), asked.filter((path) => path.includes("fetched"))]).toEqual([
    undefined,
    [],
  ]);
});

test("another tool's file is converted, and what cannot be shown is listed by line", async ({ app, page }) => {
  const file = "% A talk\n\n# One\n\n- a\n\n# Two\n\n<video>\n\n![chart](chart.png)\n";
  await write(app, "");
  await page.locator("#deck-file").setInputFiles({ name: "a.md", mimeType: "text/plain", buffer: Buffer.from(file) });
  await expect(app.id("slide")).toContainText(["A talk", "One", "Two"]);
  await expect(app.id("conversion")).toContainText("A heading starts a slide");
  await expect(app.id("flaws").getByRole("listitem")).toContainText(["HTML", "nothing is fetched"]);
  await app.id("flaws").getByRole("button").first().click();
  expect(await app.id("deck-text").evaluate((it) => it.value.slice(it.selectionStart, it.selectionEnd))).toBe(
    "<video>",
  );
  await app.button("Open it unchanged").click();
  await expect(app.id("deck-text")).toHaveValue(file);
  expect(await page.evaluate(() => localStorage["linrank.v2.deck"])).toBe(file);
  await app.open(talk([file]));
  await expect(app.id("slide-number")).toHaveText("1 / 1");
});

test("a typo in a live term gives one error, whose line follows the slide", async ({ app }) => {
  await write(app, `# One\n---\n${block("", "d = I\n(d I")}`);
  await expect(app.id("slide").last().locator(".still .fault")).toHaveText([/^Line 5: This is never closed/]);
  await app.id("deck-text").press("ControlOrMeta+Home");
  await app.id("deck-text").press("Enter");
  await expect(app.id("slide").last().locator(".still .fault")).toHaveText([/^Line 6: /]);
  await expect(app.id("flaws").getByRole("listitem")).toHaveText([/^Line 6: /]);
});

test("a block from notes says how to have its options read", async ({ app }) => {
  await write(app, block("", "#| panes=count\n2 I"));
  await expect(app.id("flaws").getByRole("listitem")).toHaveText([
    /^Line 2: .* write #\| right after the word linrank/,
  ]);
  await expect(app.id("slide")).toContainText("α₁");
  await app.id("deck-text").fill(block("#|", "#| panes=count\n2 I"));
  await expect(app.id("flaws")).toHaveCount(0);
  await expect(app.id("slide")).not.toContainText("α₁");
});

test("a long deck draws its slides as they come into sight", async ({ app }) => {
  await write(app, Array.from({ length: 250 }, (_, at) => `Number ${at + 1}.`).join("\n---\n"));
  await expect(app.id("slide").last()).toContainText("Number 250.");
  await app.id("deck-text").press("ControlOrMeta+Home");
  await expect(app.id("slide").first()).toContainText("Number 1.");
  await expect(app.id("slide").nth(99)).not.toContainText("Number");
  await app.id("slide").nth(99).scrollIntoViewIfNeeded();
  await expect(app.id("slide").nth(99)).toContainText("Number 100.");
});

test("on paper, every kind of slide has one heading and the page's own fonts", async ({ app, page }) => {
  const bodies = ["- Words", ...["", "panes=why", "panes=derivation"].map((options) => block(options, "2 (2 I)"))];
  await app.open(talk(bodies.map((body) => `## A heading\n\n${body}`)));
  await page.emulateMedia({ media: "print" });
  const headings = page.locator(".printout h3");
  await expect(headings).toHaveCount(4);
  const looks = (all) => all.map((it) => `${getComputedStyle(it).font} ${it.getBoundingClientRect().left}`);
  expect(new Set(await headings.evaluateAll(looks)).size).toBe(1);
  await expect(page.locator(".printout img")).toHaveCount(0);
  await expect(page.locator(".printout .still").nth(2).locator("[data-cramped]")).toHaveCount(0);
});
