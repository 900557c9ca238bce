// An answer belongs to its question, and the page stays where the user left it.

import { expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

test("Rank shows the term's type, or says that it shows another", async ({ app, page }) => {
  await app.open(link("λx.x x"));
  await app.view("Rank");
  const field = app.id("rank-view").getByRole("textbox");
  await expect(field).toHaveValue("(α₁ ⊸ α₂) ∩ α₁ → α₂");
  await app.input.fill("I");
  await expect(field).toHaveValue("α₁ ⊸ α₁");
  await app.input.fill("K");
  await expect(app.id("rank-view")).toContainText("has no type");
  await expect(app.id("ranks")).toHaveCount(0);

  await field.fill("a & b -> c");
  await app.input.fill("I");
  await app.settled();
  await page.reload();
  await expect(field).toHaveValue("a & b -> c");
  await expect(app.id("rank-view")).toContainText("not the term’s");
  await app.button("The term’s type").click();
  await expect(field).toHaveValue("α₁ ⊸ α₁");
});

test("a census goes when its choices change", async ({ app, page }) => {
  await app.open("#tab=conjecture");
  await app.menu("Size").selectOption("4");
  await app.button("Start").click();
  await expect(app.id("tally")).toContainText("Done");
  await app.menu("Census system").selectOption("affine");
  await expect(app.id("tally")).toHaveCount(0);
  await expect(page).toHaveURL(/census-system=affine&census-size=4/);
});

test("while the text cannot be read, a view names its term, and another system's results go", async ({ app }) => {
  await app.open(link("2 I", "&tab=compare"));
  await app.input.fill("2 I (");
  await expect(app.page.locator(".drawer")).toContainText("about the earlier term 2 I");
  await app.menu("System").selectOption("simple");
  await expect(app.b).toHaveCount(0);
});

test("the certificate opens the derivation that has index b, after the reduction has played", async ({ app }) => {
  await app.open(link("2 I", "&step=3"));
  await app.id("certificate").click();
  await expect(app.id("derivation-status")).toHaveText("Before any step: index 3");
});

test("Undo brings back the step", async ({ app }) => {
  await app.open(link("2 I", "&step=2"));
  await app.button("Examples").click();
  await app.id("example").first().click();
  await app.button("Undo").click();
  await expect(app.id("step-status")).toHaveText("Step 2 of 3.");
});

test("a new line in a script leaves the same term chosen", async ({ app, page }) => {
  await app.open(link("1 I\n2 I\n3 I", "&statement=2"));
  await page.evaluate(() => {
    window.counts = new Set();
    const look = () => window.counts.add(document.querySelector("[data-testid=count-b]")?.textContent);
    new MutationObserver(look).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await app.input.press("ControlOrMeta+Home");
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.type("4 I");
  await expect(page).toHaveURL(/statement=3/);
  await app.settled();
  expect(await page.evaluate(() => [...window.counts])).toEqual(["3"]);
});

test("closing a view scrolls the page back", async ({ app, page }) => {
  await app.open(link("2 I"));
  await app.button("Derivation").click();
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await app.button("Derivation").click();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
});

test("playback stops behind Share, at the step of the link", async ({ app }) => {
  await app.open(link("9 I", "&speed=25"));
  await app.button("Play").click();
  await app.button("Share").click();
  await app.settled();
  const step = (await app.id("share-link").inputValue()).match(/step=(\d+)/)[1];
  await expect(app.id("step-status")).toHaveText(`Step ${step} of 10.`);
});
