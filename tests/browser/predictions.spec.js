// Equations at every rank, and what a typing foretells.

import { faultsOfFit } from "../support/fit.js";
import { expect, test } from "../support/playground.js";
import { JUDGED, SIZES, link, tower } from "../support/terms.js";

test("under any-rank, each token points at the call that earns it", async ({ app }) => {
  await app.open(JUDGED.evaluated);
  await expect(app.id("expansion")).toContainText("come from evaluation");
  await expect(app.id("equations")).toContainText("∩");
  await expect(app.id("token")).toHaveCount(6);
  for (const token of await app.id("token").all()) {
    await token.hover();
    await expect(app.page.locator(".calls .list .marked")).toHaveCount(1);
    await expect(app.id("narration")).toHaveClass(/marked/);
  }
});

test("the first call beyond rank 2 is marked, and one click opens it", async ({ app, page }) => {
  await app.open(link("2 2", "&system=any-rank"));
  await expect(page.locator(".list .beyond")).toHaveCount(1);
  await app.id("beyond-rank-2").click();
  await expect(app.id("narration")).toContainText("needs 2 typings");
  await expect(page.locator(".list [aria-current] .beyond")).toBeVisible();
  await expect(page).toHaveURL(/opened=\d+/);
  await app.open(link("K I Ω", "&system=any-rank"));
  await expect(app.id("narration")).toContainText("discards its argument");
  await expect(app.id("beyond-rank-2")).toHaveCount(0);
});

test("an expansion that is too large says so", async ({ app }) => {
  await app.open(link("Ω", "&system=any-rank"));
  await expect(app.id("unification-steps")).toContainText("over the limit of 100,000 calls");
});

test("the tower has its result from its type", async ({ app, page }) => {
  await app.open(link(tower(100)));
  await expect(app.id("result")).toHaveText("I = λx.x");
  await expect(page.locator(".ending")).toContainText("read off the type");
  await app.open(link("K I Ω", "&system=erasing&strategy=applicative"));
  await expect(app.id("result")).toContainText("loops");
});

test("an arrow and its λ or application mark each other, by mouse and by keyboard", async ({ app, page }) => {
  await app.open(link("I (λx.λy.x y)"));
  const marked = () => app.id("spelt").locator(".marked").allTextContents();
  for (const [at, part] of ["x y", "λx", "λy"].entries()) {
    await app.type.locator(".sign").nth(at).hover();
    await expect.poll(async () => (await marked()).join("")).toBe(part);
    const [note, spelt] = await Promise.all([page.locator(".meaning").boundingBox(), app.id("spelt").boundingBox()]);
    expect(note.y + note.height).toBeLessThan(spelt.y);
  }
  await page.mouse.move(0, 0);
  await app.id("spelt").press("ArrowRight");
  await expect(app.type.locator(".sign").nth(1)).toHaveClass(/marked/);
  await expect(app.type.locator(".marked")).toHaveCount(1);
});

for (const [strategy, steps, form] of [
  ["head", 2, "head normal form"],
  ["call-by-name", 1, "weak head normal form"],
]) {
  test(`${strategy} spends the tokens of its prediction, and says where it stops`, async ({ app }) => {
    await app.open(link("I (λx.I (x (I y)))"));
    await app.menu("Strategy").selectOption(strategy);
    await expect(app.id("count-predicted")).toHaveText(`${steps}`);
    await expect(app.id("count-taken")).toHaveText(`${steps}`);
    await expect(app.b).toHaveText("3");
    await expect(app.id("token")).toHaveCount(steps);
    await app.id("token").first().hover();
    await expect(app.id("narration")).toHaveClass(/marked/);
    await app.id("play").click();
    await expect(app.id("step-status")).toHaveText(`Step ${steps} of ${steps}: ${form}.`);
    await expect(app.id("tokens-left")).toHaveText("0 left");
  });
}

test("call-by-value stops under no λ, and spends tokens too", async ({ app }) => {
  await app.open(link("(λx.λy.y x) (I z)", "&strategy=call-by-value&step=2"));
  await expect(app.id("step-status")).toHaveText("Step 2 of 2: weak normal form.");
  await expect(app.id("tokens-left")).toHaveText("0 left");
});

for (const [strategy, steps] of [
  ["call-by-value", 9],
  ["applicative", 7],
]) {
  test(`${strategy} has a prediction of its own, and spends the tokens of b`, async ({ app }) => {
    await app.open(link("2 (2 I) z", `&strategy=${strategy}`));
    await expect(app.id("count-predicted")).toHaveText(`${steps}`);
    await expect(app.id("count-taken")).toHaveText(`${steps}`);
    await expect(app.b).toHaveText("10");
    await expect(app.id("certificate")).toHaveCount(0);
    await expect(app.id("token").first()).toHaveAccessibleName("2 tokens for step 1");
    await app.id("step-forward").click();
    await expect(app.id("tokens-left")).toHaveText("8 left");
  });
}

test("the tower has its call-by-value and applicative counts at once", async ({ app }) => {
  await app.open(link(`${tower(100)} z`, "&strategy=call-by-value"));
  await expect(app.id("count-predicted")).toHaveText(`${2n ** 101n + 99n}`);
  await app.menu("Strategy").selectOption("applicative");
  await expect(app.id("count-predicted")).toHaveText("301");
  await expect(app.id("count-taken")).toHaveText("301");
});

test("Count says why a strategy has no prediction", async ({ app }) => {
  await app.open(link("K y (I I)", "&system=affine&strategy=call-by-value"));
  await expect(app.id("count-predicted")).toHaveText("3");
  await app.menu("Strategy").selectOption("applicative");
  await expect(app.id("comparison")).toContainText("There is no prediction. This system counts every use");
  await expect(app.id("count-predicted")).toHaveCount(0);
});

test("Compare gives each strategy its prediction, or the reason that it has none", async ({ app }) => {
  await app.open(link("2 (2 I) z", "&tab=compare"));
  const counts = { leftmost: 10, applicative: 7, maximal: 10, head: 10, "call-by-name": 10, "call-by-value": 9 };
  for (const [strategy, steps] of Object.entries(counts)) {
    await expect(app.id(strategy).locator(".figure")).toHaveText([`${steps}`, `${steps}`]);
  }
  for (const strategy of Object.keys(counts)) {
    await expect(app.id(strategy)).toContainText("proved");
  }
  await app.id("erasing").getByRole("button").click();
  await expect(app.id("call-by-value")).toContainText("none");
  await expect(app.id("compare")).toContainText("does not type a discarded argument");
});

test("a census names the term with the largest b, and one click opens it", async ({ app }) => {
  await app.open("#tab=conjecture");
  await app.menu("Size").selectOption("7");
  await app.button("Start").click();
  await expect(app.id("tally")).toContainText("Done");
  await expect(app.id("largest")).toContainText("The largest b found is 6");
  await app.id("largest").getByRole("button").click();
  await expect(app.b).toHaveText("6");
});

for (const size of SIZES) {
  test(`at ${size.width} px, long predictions and long forms fit`, async ({ app, page }) => {
    await page.setViewportSize(size);
    for (const fragment of [
      JUDGED.tower,
      link(tower(100), "&strategy=head"),
      link("2 (2 I)", "&strategy=call-by-name"),
      link(`${tower(100)} z`, "&strategy=call-by-value"),
      link("9"),
    ]) {
      await app.open(fragment);
      await expect(app.id("count-taken")).toBeVisible();
      expect(await faultsOfFit(page, { scrolls: size.width < 760 }), fragment).toEqual([]);
    }
  });
}
