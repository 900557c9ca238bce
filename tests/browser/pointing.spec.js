import { expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

const WAYS = { mouse: (part) => part.hover(), keyboard: (part) => part.focus(), touch: (part) => part.tap() };

const [PLAIN, POINTED] = ["as-variable", "pointed as-variable"];
const variables = (app) => app.id("backdrop").locator(".as-variable");

test.use({ hasTouch: true });

for (const [way, point] of Object.entries(WAYS)) {
  test(`by ${way}, a token, its decomposition and its step mark one another and the source`, async ({ app, page }) => {
    await app.open();
    const steps = page.getByRole("group", { name: "Steps" }).getByRole("button");
    const trio = [app.id("token").nth(1), app.id("narration").filter({ hasText: "Decompose" }), steps.nth(2)];
    await app.id("unify-forward").press("Enter");
    for (const part of [trio[0], trio[1].getByRole("button"), trio[2]]) {
      await point(app.id("token").first());
      await expect.poll(() => app.marked()).toBe("λx");
      await expect(app.id("narration")).toContainText("Rule 3(b)");
      await point(steps.first());
      await point(part);
      for (const marked of trio) await expect(marked).toHaveClass(/marked/);
      await expect(page.locator(".token.marked")).toHaveCount(1);
      await expect.poll(() => Promise.all([app.marked(), app.marked("pointed-outer")])).toEqual(["λy", "x x"]);
    }
  });
}

test("a unit in a copied argument pays for several steps", async ({ app, page }) => {
  await app.open(link("2 (I I)"));
  await page.getByRole("group", { name: "Calls of the algorithm" }).getByRole("button", { name: /^3c/ }).click();
  await expect(app.id("unification-steps")).toContainText("Rule 3(c)");
  await page.locator(".narration .unit").hover();
  await expect(page.locator(".token.marked")).toHaveCount(2);
});

test("reduction spends the tokens down to zero", async ({ app, page }) => {
  await app.open(link("2 I"));
  for (const left of [2, 1, 0]) {
    await app.id("step-forward").click();
    await expect(app.id("tokens-left")).toHaveText(`${left} left`);
    await expect(page.locator(".token.spent")).toHaveCount(3 - left);
  }
  await expect(app.id("step-status")).toContainText("normal form");
});

for (const way of ["mouse", "touch"]) {
  test(`by ${way}, subterms, type variables and members answer`, async ({ app }) => {
    await app.open(link("λx.x (y x)"));
    await WAYS[way](app.id("term-read").getByText("y", { exact: true }));
    await expect(app.id("subterm-typing")).toContainText(/\[y : (α.)\] ⊢ y : \1/);
    await WAYS[way](app.id("environment").getByText("α₁"));
    await expect(app.type.locator(".twin")).toHaveText("α₁");
    await WAYS[way](app.type.getByText("α₁"));
    await expect(variables(app)).toHaveClass([PLAIN, PLAIN, POINTED]);
  });
}

test("the arrow keys go through the parts of a formula", async ({ app }) => {
  await app.open(link("λx.x x"));
  for (let presses = 0; presses < 4; presses++) await app.id("term-read").press("ArrowRight");
  await expect(app.id("subterm-typing")).toContainText("⊢ x x : α₂");
  await app.type.press("ArrowRight");
  await expect(app.type.locator(".twin")).toHaveText(["α₁", "α₁"]);
  await expect(variables(app)).toHaveClass([PLAIN, POINTED, PLAIN]);
});
