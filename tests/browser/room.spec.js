// In the room: pauses, the audience's phones, the overview and Esc.

import jsQR from "jsqr";
import { PNG } from "pngjs";
import { block, talk } from "../support/decks.js";
import { expect, test } from "../support/playground.js";

async function scanned(app) {
  await app.button("QR code").click();
  const picture = PNG.sync.read(await app.id("qr").screenshot());
  return jsQR(new Uint8ClampedArray(picture.data), picture.width, picture.height).data;
}

test("a pause waits for a key, before the live term and after it, and a link keeps it", async ({ app, page }) => {
  const live = `One\n\n. . .\n\n${block("panes=count", "I I")}\n\n\\pause\n\nTwo`;
  await app.open(talk(["- a\n\\pause\n- b", live, "End"]));
  const parts = [
    page.getByRole("listitem").filter({ hasText: "b" }),
    app.input,
    app.b,
    page.getByText("Two", { exact: true }),
  ];
  const shown = async () => (await Promise.all(parts.map((part) => part.isVisible()))).map(Number).join("");
  const screens = ["0000", "1000", "0000", "0100", "0110", "0111"];
  for (const screen of screens) {
    await expect.poll(shown).toBe(screen);
    await page.keyboard.press("PageDown");
  }
  await expect(app.id("caption")).toHaveText("End");
  for (const screen of screens.slice(1).reverse()) {
    await page.keyboard.press("PageUp");
    await expect.poll(shown).toBe(screen);
  }
  await app.settled();
  await page.reload();
  await expect.poll(shown).toBe("1000");
});

test("the ready talk has a QR code, which opens its slide", async ({ app, page }) => {
  await app.open();
  await app.button("Examples").click();
  await app.id("talk").click();
  await expect(app.id("slide-number")).toHaveText(/^1 /);
  for (const key of ["8", "Enter"]) await page.keyboard.press(key);
  const address = await scanned(app);
  await expect(page.getByRole("dialog")).toContainText("opens the slide alone");
  await app.open(new URL(address).hash);
  await expect(app.input).toHaveValue("2 (2 I)");
  await expect(app.b).toHaveCount(0);
});

test("a slide that is too long for a QR code gives its term, and a long term gives linrank", async ({ app }) => {
  const words = Array.from({ length: 900 }, (_, at) => ((at * at * 7919) % 46_656).toString(36)).join(" ");
  await app.open(talk([`<!-- ${words} -->\n${block("panes=count", "2 I")}`]));
  expect(await scanned(app)).toContain("#term=2%20I&");
  await app.open(talk([block("panes=count", `I # ${words}`)]));
  expect(await scanned(app)).toBe(app.url);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a finger alone shows each hidden answer, and goes through the talk", async ({ app }) => {
    await app.open(talk([block("", "2 I"), "a\n. . .\nb"]));
    await app.button("? Show the type and b").first().tap();
    await expect(app.b).toHaveText("3");
    await expect(app.id("count-taken")).toHaveCount(0);
    await app.button("? Show the answer").tap();
    await expect(app.id("count-taken")).toHaveText("3");
    await app.button("Next slide").tap();
    await expect(app.id("caption")).toHaveText("a", { useInnerText: true });
    await app.button("Go on").tap();
    await expect(app.id("caption")).toHaveText("a b", { useInnerText: true });
  });
});

test("a derivation waits for the type above it", async ({ app, page }) => {
  await app.open(talk([block("panes=type.derivation", "I I")]));
  await expect(app.id("derivation").getByRole("button", { name: "? Show the type and b" })).toBeVisible();
  await expect(app.id("judgement")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(app.id("judgement").first()).toBeVisible();
});

test("the editor gives the keys back, and Esc leaves only it or a dialog, in full screen too", async ({
  app,
  page,
}) => {
  await app.open(talk(["I I", "2 I"].map((term) => block("panes=count answers=shown", term))));
  await app.input.press("End");
  await page.keyboard.press("PageDown");
  await expect(app.input).toHaveValue("2 I");
  await page.keyboard.press(".");
  await app.button("Show the screen again").click();
  await expect(app.input).toHaveValue("2 I");

  const isFull = () => page.evaluate(() => Boolean(document.fullscreenElement));
  const escapes = [() => page.evaluate(() => document.exitFullscreen()), () => page.keyboard.press("Escape")];
  for (const escape of escapes) {
    for (const enter of [() => app.input.focus(), () => app.button("All slides").click()]) {
      await page.keyboard.press("Shift");
      if (!(await isFull())) await app.button("Full screen").dispatchEvent("click");
      await expect.poll(isFull).toBe(true);
      await enter();
      await app.settled();
      await escape();
      await expect(page.locator("dialog[open], textarea:focus")).toHaveCount(0);
      await expect(app.id("slide-number")).toHaveText("2 / 2");
    }
  }
  await page.keyboard.press("Escape");
  await expect(app.button("Present")).toBeVisible();
});

test("the overview keeps the answers back, shows the current slide, and takes the arrow keys", async ({
  app,
  page,
}) => {
  const slides = Array.from({ length: 40 }, () => "Guess\n. . .\nSecret");
  await app.open(`${talk([block("panes=count", "2 (2 I)"), ...slides])}&at=38`);
  await page.keyboard.press("o");
  await expect(app.button("Slide 38")).toBeInViewport();
  await expect(app.button("Slide 38")).toHaveText(/^Guess\s+38$/, { useInnerText: true });
  await expect(app.button("Slide 1")).toHaveText("2 (2 I)1");
  await page.keyboard.press("ArrowLeft");
  await expect(app.button("Slide 37")).toBeFocused();
  const { x } = await app.button("Slide 37").boundingBox();
  await page.keyboard.press("ArrowUp");
  expect((await page.locator(".overview > :focus").boundingBox()).x).toBe(x);
  for (const key of ["Home", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(app.id("slide-number")).toHaveText("2 / 41");
});
