// Checking a typing, and types as multisets.

import { expect, test } from "../support/playground.js";

test("the editor answers a judgement, and analyses its term as usual", async ({ app }) => {
  await app.open();
  const ruling = app.id("ruling");
  await expect(ruling).toHaveCount(0);
  for (const [text, verdict, words] of [
    ["|- λx.x x : (a -o b) & a -> b", "principal", "This is the principal typing"],
    ["⊢ 2 (2 I) : (a ⊸ b) ⊸ a ⊸ b", "holds", "a ⊸ b for α₁"],
    ["⊢ λx.x x : a ⊸ b", "fails", "x is used twice, and you gave it one type"],
  ]) {
    await app.input.fill(text);
    await expect(ruling).toHaveAttribute("data-verdict", verdict);
    await expect(ruling).toContainText(words);
  }
  await expect(app.type).toHaveText("(α₁ ⊸ α₂) ∩ α₁ → α₂");
  await app.menu("System").selectOption("any-rank");
  await expect(ruling).toHaveAttribute("data-verdict", "undecided");
});

test("a typed /\\ stays an intersection", async ({ app }) => {
  await app.open();
  await app.input.fill("");
  await app.input.pressSequentially("|- \\x.x x : a /\\ (a -> b) -> b");
  await expect(app.id("ruling")).toHaveAttribute("data-verdict", "principal");
});

test("multisets are shown in every pane, exported, and kept by the link", async ({ app, page }) => {
  await app.open("#term=(λx.x x) y&tab=derivation");
  await app.button("Multisets").click();
  await expect(app.id("environment")).toHaveText("[y : [[α₁] → α₂, α₁]]");
  await expect(app.id("unification-steps")).toContainText("] →");
  await expect(app.id("unification-steps")).not.toContainText(/α. ⊸|∩ α/);
  await expect(app.id("judgement").first()).toContainText(/\[\[(α.)\] → α., \1\]/);
  await expect(page).toHaveURL(/types=multisets/);
  await page.locator(".pane.inference").getByRole("button", { name: "LaTeX" }).click();
  await expect(page.getByRole("dialog").getByRole("textbox")).toHaveValue(/\] \\lrArrow/);

  const link = new URL(page.url()).hash;
  await page.evaluate(() => localStorage.clear());
  await app.open(link);
  await expect(app.id("environment")).toHaveText("[y : [[α₁] → α₂, α₁]]");
  await app.id("environment").getByText("→").hover();
  await expect(page.getByRole("tooltip")).toContainText("once for each type in the brackets");
});

test("Unify says when it reads a base type as a variable", async ({ app }) => {
  await app.open(`#tab=unify&equations=${encodeURIComponent("Nat -> a = Bool -> a")}`);
  await expect(app.id("unify-note")).toHaveText([/is read as ⊸/, /Nat is read as a type variable/]);
});
