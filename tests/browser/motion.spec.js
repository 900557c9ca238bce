import { expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

const centres = (sprites) =>
  sprites.evaluateAll((all) =>
    all
      .map((sprite) => {
        const { x, y, width } = sprite.getBoundingClientRect();
        return { x: x + width / 2, y };
      })
      .sort((a, b) => a.x - b.x),
  );

/** Stops the page's clock, so that a step can be looked at partway. */
async function frozen(app, fragment) {
  await app.page.clock.install({ time: 0 });
  await app.open(fragment);
  await expect(app.id("step-status")).toContainText(" of ");
  await app.page.clock.pauseAt(3_600_000);
}

for (const view of ["text", "tree"]) {
  test(`the argument travels to each occurrence and splits, as ${view}`, async ({ app, page }) => {
    await frozen(app, link("(λx.x g h x) a", `&view=${view}`));
    const copies = page.locator(".sprite", { hasText: /^a$/ });
    await expect(page.locator(".sprite.variable")).toHaveCount(3);
    await expect(page.locator(".sprite.argument")).toHaveText("a");
    const survivor = await page.locator(".sprite", { hasText: "g" }).elementHandle();
    const [start] = await centres(copies);

    await app.id("step-forward").click();
    await expect(copies).toHaveCount(2);
    for (const copy of await centres(copies)) expect(copy.x).toBeCloseTo(start.x, 0);
    await page.clock.runFor(600);
    const partway = await centres(copies);
    await page.clock.runFor(1000);
    const end = await centres(copies);
    for (const at of [0, 1]) {
      const fraction = (partway[at].x - start.x) / (end[at].x - start.x);
      expect(fraction).toBeGreaterThan(0.2);
      expect(fraction).toBeLessThan(0.8);
    }
    expect(partway[1].x - partway[0].x).toBeGreaterThan(10);
    expect(await survivor.evaluate((sprite) => sprite.isConnected && sprite.textContent)).toBe("g");
    await expect(page.locator(".sprite", { hasText: "x" })).toHaveCount(0);

    await app.id("step-back").click();
    await expect(app.term).toHaveText("(λx.x g h x) a");
    await page.clock.runFor(1600);
    expect(await centres(copies)).toEqual([start]);
    expect(await survivor.evaluate((sprite) => sprite.isConnected)).toBe(true);
  });
}

test("the speed control sets how long a step takes", async ({ app, page }) => {
  await frozen(app, link("(λx.x x) a"));
  await app.menu("Speed").selectOption("400");
  await app.id("step-forward").click();
  await expect(app.term).toHaveText("a a");
  await page.clock.runFor(350);
  await expect(page.locator(".sprite")).toHaveText(["a", "a"]);
});

test("with reduced motion a step has no in-between", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await frozen(app, link("(λx.x x) a"));
  await app.id("step-forward").click();
  await expect(page.locator(".sprite")).toHaveText(["a", "a"]);
});

test("a renaming is shown", async ({ app, page }) => {
  await app.open(link("(λx.λy.x y) y"));
  await app.id("step-forward").click();
  await expect(app.id("step-status")).toContainText("y is renamed y₁ to avoid capture");
  await expect(page.locator(".sprite.renamed")).toHaveText(["λy₁.", "y₁"]);
});

test("a large term folds around its redex, and a long list draws only what is visible", async ({ app, page }) => {
  await app.open(link("3000 I", "&step=2000"));
  await expect(app.id("step-status")).toContainText("Step 2,000 of 3,001. Folded");
  await expect(page.locator(".sprite.variable").first()).toBeInViewport();
  await expect(app.term).toContainText("⋯");
  const rows = page.getByRole("group", { name: "Steps" }).getByRole("button");
  await expect(rows.and(page.locator("[aria-current]"))).toContainText("2000");
  expect(await rows.count()).toBeLessThan(60);
  await rows.filter({ hasText: /^1999/ }).click();
  await expect(app.id("step-status")).toContainText("Step 1,999");
});

test("each strategy is animated, and in manual mode a click contracts any redex", async ({ app, page }) => {
  await app.open(link("(λx.λy.y) (I a) (I b)"));
  for (const [strategy, steps, next] of [
    ["applicative", 4, "(λx.λy.y) a ((λx.x) b)"],
    ["maximal", 4, "(λx.λy.y) a ((λx.x) b)"],
    ["leftmost", 3, "(λy.y) ((λx.x) b)"],
  ]) {
    await app.menu("Strategy").selectOption(strategy);
    await expect(app.id("step-status")).toHaveText(`Step 0 of ${steps}.`);
    await app.id("step-forward").click();
    await expect(app.term).toHaveText(next);
  }
  await app.menu("Strategy").selectOption("manual");
  await expect(app.id("redex")).toHaveCount(3);
  await page.locator(".sprite", { hasText: "b" }).click();
  await expect(app.term).toHaveText("(λx.λy.y) ((λx.x) a) b");
  await app.id("redex").last().press("Enter");
  await expect(app.term).toHaveText("(λx.λy.y) a b");
  await expect(page).toHaveURL(/step=2&picks=/);
  await page.reload();
  await expect(app.term).toHaveText("(λx.λy.y) a b");
});

test("a redex can be picked again after a step back", async ({ app }) => {
  await app.open(link("f (I a) (I b)", "&picks="));
  for (let round = 0; round < 2; round++) {
    await expect(app.id("redex")).toHaveCount(2);
    await app.id("redex").last().click();
    await expect(app.term).toHaveText("f ((λx.x) a) b");
    await app.id("step-back").click();
  }
});
