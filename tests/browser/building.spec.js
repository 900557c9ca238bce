// Derivations that are built by hand, and those that a talk grows one rule at a time.

import { expect, test } from "../support/playground.js";
import { SIZES, link } from "../support/terms.js";

const PAPERS = "(λx.x x) (λy.y)";
const RULES = ["→ Elim", "→ Intro", "⊸ Elim", "Axiom", "Axiom", "⊸ Intro", "Axiom", "⊸ Introₜ", "Axiom"];

const chosen = (app) => app.id("goal").and(app.page.locator("[aria-pressed=true]"));

async function press(app, rules) {
  for (const rule of rules) await app.button(rule).click();
  await app.settled();
}

test.describe("with a finger", () => {
  test.use({ hasTouch: true });
  for (const size of [SIZES[0], SIZES.at(-1)]) {
    test(`at ${size.width} px, the goal, the rules and the reply are in sight together`, async ({ app, page }) => {
      await page.setViewportSize(size);
      await app.open(link(PAPERS, "&practice=derivation"));
      await expect(app.id("goal")).toHaveText(/⊢ \(λx.x x\) \(λy.y\) : \(\?, t\)/);
      await app.id("feedback").evaluate((it) => it.scrollIntoView({ block: "nearest" }));
      const place = await app.button("Axiom").boundingBox();
      for (const rule of RULES) {
        await expect(chosen(app)).toBeInViewport({ ratio: 0.99 });
        await app.button(rule).tap();
        await app.settled();
        await expect(app.id("feedback")).toBeInViewport();
        await expect(app.id("chosen-rule")).toContainText(rule.replace("ₜ", "t"));
        expect(await app.button("Axiom").boundingBox()).toEqual(place);
      }
      await expect(app.id("feedback")).toHaveText(/^Right.*takes 2 steps/);
      await expect(app.b).toHaveText("2");
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
    });
  }
});

test("goals can be taken in any order, and the link and Undo keep to the work", async ({ app, page }) => {
  await app.open(link(PAPERS, "&practice=derivation"));
  await app.menu("Copies").selectOption("3");
  await press(app, ["→ Elim"]);
  await expect(app.id("feedback")).toContainText("uses its argument twice");
  await app.menu("Copies").selectOption("2");
  await press(app, ["→ Elim"]);
  await page.locator("[data-goal='7']").click();
  await press(app, ["⊸ Introₜ"]);
  await expect(page).toHaveURL(/built=arrow-elim-2\.goal-7\.linear-intro-t$/);
  const tree = await page.locator(".building .proof").innerText();
  await page.reload();
  await app.settled();
  expect(await page.locator(".building .proof").innerText()).toBe(tree);
  await app.button("Axiom").focus();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.id("feedback")).toContainText("is taken back");
  await expect(app.id("goal")).toHaveCount(3);
  await press(app, ["Undo"]);
  await expect(app.id("goal")).toHaveCount(1);
  await expect(app.input).toHaveValue(PAPERS);
});

test("presses that come faster than the replies all count", async ({ app, page }) => {
  await app.open(link(PAPERS, "&practice=derivation"));
  await page.locator(".rule-buttons").evaluate((group, rules) => {
    for (const rule of rules) group.querySelector(`[aria-label="${rule}"]`).click();
  }, RULES);
  await expect(app.id("feedback")).toHaveAttribute("data-verdict", "right");
});

test("a tree that is not tight is told why, and a hint leads back", async ({ app }) => {
  await app.open(link("λy.y", "&practice=derivation"));
  await press(app, ["⊸ Intro", "Axiom"]);
  await expect(app.id("feedback")).toHaveText(/not tight.*paid a step for λy.y/);
  await expect(app.b).toHaveCount(0);
  await press(app, ["Hint"]);
  await expect(app.id("hint")).toContainText("Undo twice");
  await app.menu("Rules").selectOption("linear");
  await expect(app.id("feedback")).toHaveAttribute("data-verdict", "right");
});

test("the page supplies the structural rules, and exports the tree of a sheet's own term", async ({ app, page }) => {
  const sheet = "```linrank\nI\n```\n\n---\n\n```linrank practice=derivation rules=linear\nλx.x x\n```";
  await app.open(`#mode=read&deck=${encodeURIComponent(sheet)}`);
  await press(app, ["→ Intro", "⊸ Elim", "Axiom", "Axiom", "Structural rules"]);
  await expect(page.locator(".building .proof")).toContainText("Contraction");
  await page.reload();
  await expect(app.id("feedback")).toHaveAttribute("data-verdict", "right");
  await app.id("exercise").getByRole("button", { name: "JSON" }).click();
  await expect(app.id("export-text")).toHaveValue(/"system":"linear".*"contraction"/);
});

test("the exercise that was set stays with its words, and is the one that is printed", async ({ app, page }) => {
  await app.open("#lesson=2");
  await app.button("Another one").first().click();
  await expect(app.id("set-exercise")).toContainText("λx.λf.f x");
  await expect(app.id("exercise").first()).toContainText("Another like exercise 1");
  await page.emulateMedia({ media: "print" });
  await expect(app.id("set-exercise")).toBeVisible();
  await expect(app.id("exercise").first()).toBeHidden();
});

test("Page Down grows a derivation one rule at a time, and nothing moves", async ({ app, page }) => {
  const deck = `\`\`\`linrank walk=derivation\n${PAPERS}\n\`\`\`\n\n---\n\nThe end`;
  await app.open(`#mode=present&deck=${encodeURIComponent(deck)}`);
  const [rules, judgements] = [".proof .rule", ".proof .concluded"].map((it) => page.locator(`${it}:visible`));
  const place = await judgements.first().boundingBox();
  await expect(judgements).toHaveCount(1);
  for (const [shown, stated] of [4, 5, 7, 7, 7, 8, 8, 9, 9].entries()) {
    await expect(rules).toHaveCount(shown);
    await page.keyboard.press("PageDown");
    await expect(rules).toHaveCount(shown + 1);
    await expect(judgements).toHaveCount(stated);
  }
  expect(await judgements.first().boundingBox()).toEqual(place);
  await page.keyboard.press("PageUp");
  await expect(page).toHaveURL(/rule-step=8/);
  await page.reload();
  await expect(rules).toHaveCount(8);
  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageDown");
  await expect(app.id("slide-number")).toHaveText("2 / 2");
});

test("a single screen shows its derivation whole, until Rule by rule is pressed", async ({ app, page }) => {
  await app.open(link(PAPERS, "&mode=present&panes=derivation"));
  const rules = page.locator(".proof .rule:visible");
  await expect(rules).toHaveCount(9);
  await page.mouse.move(400, 600);
  await app.button("Rule by rule").click();
  await expect(rules).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(rules).toHaveCount(1);
});
