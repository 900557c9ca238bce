import { cutOff, hiders, overlap } from "../support/boxes.js";
import { expect, test } from "../support/playground.js";
import { BOOLEANS, SIZES, link } from "../support/terms.js";

const DOZEN = `twice f x = f (f x)\nfour = twice twice\n\n-- and then\n${BOOLEANS}`;
const LONG = `${"# a remark\n".repeat(30)}${BOOLEANS}\n${"spare = I\n".repeat(30)}`;
const analysed = (app) => app.id("backdrop").locator(".analysed");

for (const size of SIZES) {
  test(`a dozen lines are in sight at ${size.width}, beside their results if there is room`, async ({ app, page }) => {
    await page.setViewportSize(size);
    await app.open(link(DOZEN, "&system=any-rank"));
    await expect(app.id("certificate")).toBeVisible();
    expect(await cutOff(page.locator(".source"))).toEqual([0, 0]);
    expect(await hiders(analysed(app))).toEqual([]);
    if (size.width < 760) return;
    for (const name of ["type", "count", "inference", "reduction"])
      expect(await hiders(page.locator(`.pane.${name}`)), name).toEqual([]);
    for (const name of ["type", "count"]) expect(await cutOff(page.locator(`.${name} .scroll`))).toEqual([0, 0]);
    const { width, height } = await page.locator(".pane.reduction").boundingBox();
    expect([width >= 470, height >= 270]).toEqual([true, true]);

    await app.button("Derivation").click();
    const drawer = page.locator(".drawer");
    await expect(drawer).toBeInViewport({ ratio: 0.95 });
    expect(await cutOff(page.locator(".source"))).toEqual([0, 0]);
    expect(await hiders(analysed(app))).toEqual([]);
    expect(overlap(await drawer.boundingBox(), await page.locator(".editor").boundingBox())).toBe(false);
  });

  test(`the analysed term of a long text is in sight at ${size.width}, also when presenting`, async ({ app, page }) => {
    await page.setViewportSize(size);
    for (const mode of ["", "&mode=present"]) {
      await app.open(link(LONG, mode));
      await expect(analysed(app)).toHaveText("and true (not false)");
      await expect.poll(() => hiders(analysed(app))).toEqual([]);
    }
  });
}

test("the editor changes shape once, and keeps its caret and its undo", async ({ app, page }) => {
  await app.open(link(""));
  await app.input.focus();
  await page.keyboard.type("a = I\nb = a\nb");
  const places = async () => [await page.locator(".editor").boundingBox(), await page.locator(".tabs").boundingBox()];
  await expect(page.locator(".board")).toHaveClass(/program/);
  const first = await places();
  for (const key of ["Backspace", "Backspace", "Enter", "(", "b", ")", "Enter", "Enter", "a"]) {
    await page.keyboard.press(key);
    expect(await places()).toEqual(first);
  }
  await expect(app.input).toHaveValue("a = I\nb = a\n(b)\n\na");
  for (let undone = 0; undone < 30; undone++) await page.keyboard.press("ControlOrMeta+z");
  await expect(app.input).toHaveValue("");
  await expect(page.locator(".board")).not.toHaveClass(/program/);
});

test("definitions, comments and unknown names look different, even while the text has a fault", async ({ app }) => {
  await app.open();
  await app.input.fill("# note\nid = λx.x\n(id wrong");
  await expect(app.error).toContainText("never closed");
  const parts = app.id("backdrop").locator("[class*=as-]");
  await expect(parts).toHaveText(["# note", "id", "x", "x", "id", "wrong"]);
  const looks = await parts.evaluateAll((all) =>
    all
      .map((part) => getComputedStyle(part))
      .map((s) => [s.color, s.textDecorationLine, s.webkitTextStrokeWidth].join()),
  );
  expect(new Set(looks).size).toBe(5);
});

test("a click on a drawn letter puts the caret there, also in a wrapped line", async ({ app, page }) => {
  const text = `first = λf.λx.f x\n${"first (λoffice.office first) ".repeat(6)}last`;
  await app.open(link(text, "&reading=words"));
  const { x, y, height } = await app.id("backdrop").locator(".as-unknown").boundingBox();
  await page.mouse.click(x + 1, y + height / 2);
  expect(await app.input.evaluate((area) => area.selectionStart)).toBe(text.indexOf("last"));
});
