import { cutOff, hiders, overlap } from "../support/boxes.js";
import { expect, test } from "../support/playground.js";
import { JUDGED, SIZES, link } from "../support/terms.js";

const PHONE = SIZES.at(-1);
const sign = (app, symbol) => app.page.locator(".pane.type .sign").getByText(symbol, { exact: true }).first();

test.use({ hasTouch: true });

for (const way of ["hover", "tap"]) {
  test(`a ${way} on a symbol explains it, as its system means it`, async ({ app, page }) => {
    await page.setViewportSize(way === "tap" ? PHONE : SIZES[0]);
    const note = page.getByRole("tooltip");
    for (const [fragment, meanings] of [
      [link("λx.x x"), { "⊸": "exactly once", "∩": "two uses", "→": "several times", "[ ]": "empty environment" }],
      [link("y"), { "⊢": "has the type", "[": "each free variable" }],
      [link("K", "&system=erasing"), { "[] →": "discards" }],
      [link("K", "&system=affine"), { "⊸": "at most once" }],
      [link("λx.x x", "&system=rank2"), { "∩": "not counted", "→": "any number of times" }],
    ]) {
      await app.open(fragment);
      for (const [symbol, meaning] of Object.entries(meanings)) {
        await sign(app, symbol)[way]();
        await expect(note).toContainText(meaning);
        await expect(note).toBeInViewport({ ratio: 1 });
        expect(overlap(await note.boundingBox(), await sign(app, symbol).boundingBox())).toBe(false);
      }
      await page.locator("h1")[way]();
      await expect(note).toHaveCount(0);
    }
  });
}

test("the arrow keys reach the symbols, and Escape puts the note away", async ({ app, page }) => {
  await app.open();
  const note = page.getByRole("tooltip");
  await page.getByRole("group", { name: "The turnstile" }).press("ArrowRight");
  await expect(note).toContainText("has the type");
  for (let presses = 0; presses < 2; presses++) await app.type.press("ArrowRight");
  await expect(app.type).toHaveAccessibleDescription(/linear function/);
  await page.keyboard.press("Escape");
  await expect(note).toHaveCount(0);
  await expect(app.id("type-in-words")).toContainText("uses its argument once");
});

test("binders with one name are numbered, and pointing marks one with its uses", async ({ app }) => {
  await app.open(link("2 (2 I)"));
  await app.button("Expand names").click();
  const xs = app.id("term-read").getByText("x", { exact: true });
  await expect(xs).toHaveCount(6);
  expect(await xs.evaluateAll((all) => all.map((x) => x.dataset.namesake).join(""))).toBe("112233");
  await xs.nth(3).hover();
  await expect(xs).toHaveClass(["", "", "bound", "bound", "", ""]);
});

for (const size of SIZES) {
  test(`the tower's b is grouped, whole and copied as digits at ${size.width}`, async ({ app, page }) => {
    await page.setViewportSize(size);
    await app.open(JUDGED.tower);
    await expect(page.locator(".figures")).toContainText("steps without reaching a normal form", { timeout: 60_000 });
    const b = 3n * (2n ** 100n - 1n);
    await expect(app.b.locator("span")).toHaveText(b.toLocaleString("en").split(","));
    await app.b.click();
    expect(await page.evaluate(() => String(getSelection()))).toBe(String(b));
    for (const name of ["type", "count"]) expect(await cutOff(page.locator(`.${name} .scroll`))).toEqual([0, 0]);
  });
}

test("a phone's keys type at the caret, keep the focus and can be undone", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open(link(" I"));
  await app.input.press("Home");
  await app.input.evaluate((area) => area.addEventListener("blur", () => (window.blurred = true)));
  for (const key of "(λx.x)") await (key === "x" ? page.keyboard.type(key) : app.button(`Type ${key}`).tap());
  await expect(app.input).toHaveValue("(λx.x) I");
  expect(await page.evaluate(() => window.blurred)).toBeUndefined();
  for (let undone = 0; undone < 6; undone++) await page.keyboard.press("ControlOrMeta+z");
  await expect(app.input).toHaveValue(" I");

  for (const tab of ["unify", "rank"]) {
    await app.open(link("I", `&tab=${tab}`));
    const field = page.locator(".drawer").getByRole("textbox");
    await field.fill("a");
    await app.button("Type ⊸").tap();
    await expect(field).toHaveValue("a⊸");
    await expect(field).toBeFocused();
    await expect(field).toHaveAttribute("autocorrect", "off");
    await page.keyboard.press("ControlOrMeta+z");
    await expect(field).not.toHaveValue(/a⊸/);
  }
});

test("on a phone the tokens stay over the reduction, and leave when the stage says", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 400 });
  await app.open(JUDGED.copies);
  await app.id("step-forward").tap();
  await page.locator(".stage").evaluate((stage) => stage.scrollIntoView());
  const strip = app.id("token-strip");
  await expect(strip).toContainText("8 left");
  expect(await hiders(strip)).toEqual([]);
  await page.locator(".panes").evaluate((panes) => panes.style.setProperty("--contraction-delay", "7s"));
  for (const spent of [".coin.spent", ".token.spent"])
    await expect(page.locator(spent)).toHaveCSS("transition-delay", "7s");
});
