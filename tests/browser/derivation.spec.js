import { readFile } from "node:fs/promises";
import { expect, test } from "../support/playground.js";
import { identities, link } from "../support/terms.js";

const PAPER = "(λx₁.(λx₂.x₂ x₁) x₁) I";

test("the tree switches systems, shows structural rules, folds and explains a node", async ({ app, page }) => {
  await app.open(link(PAPER));
  await app.id("certificate").click();
  const nodes = page.locator("button.inference");
  await expect(nodes).toHaveCount(12);
  await expect(page.locator(".inference.adds")).toHaveCount(3);
  await expect(app.id("derivation").locator(".legend")).toContainText("T₁ =");
  await app.button("Structural rules").click();
  await expect(nodes).toHaveCount(14);
  await nodes.filter({ hasText: "Exchange" }).hover();
  await expect(app.id("rule-statement")).toContainText("(Exchange) Two neighbouring declarations");
  expect(await app.marked()).toBe("x₂ x₁");
  await expect(app.input).toBeInViewport();
  await nodes.nth(1).click();
  await expect(nodes).toHaveCount(6);
  await nodes.nth(1).press("Enter");
  await expect(nodes).toHaveCount(14);
  await app.menu("Rules").selectOption("linear");
  await expect(nodes.first()).toContainText("⊢₂");
  await app.menu("Rules").selectOption("coppo-dezani");
  await expect(nodes.first()).toContainText("α₁ → α₁");
});

test("forty identities are drawn, and the tree pans and zooms", async ({ app, page }) => {
  await app.open(link(identities(40), "&tab=derivation"));
  const [nodes, tree] = [page.locator("button.inference"), page.getByRole("group", { name: "Proof tree" })];
  await expect(nodes).toHaveCount(119);
  await expect(nodes.first()).toBeInViewport();
  const [before, frame] = [await nodes.first().boundingBox(), await tree.boundingBox()];
  await page.mouse.move(frame.x + 20, frame.y + 20);
  await page.mouse.down();
  await page.mouse.move(frame.x + 120, frame.y + 20, { steps: 4 });
  await page.mouse.up();
  expect((await nodes.first().boundingBox()).x - before.x).toBeCloseTo(100, -1);
  await app.button("Zoom in").click();
  expect((await nodes.first().boundingBox()).width / before.width).toBeCloseTo(1.25, 1);
  await app.button("Fit").click();
  await expect(nodes.last()).toBeInViewport();
});

test("a tree too large for the screen goes on from a folded node", async ({ app, page }) => {
  await app.open(link(identities(200), "&tab=derivation"));
  await page.locator(".inference.folded").first().press("Enter");
  await app.button("Back to the conclusion").click();
  await expect(page.locator("button.inference").first()).toContainText("⊢¹⁹⁹");
});

test("derivations, unification and reduction export", async ({ app, page }) => {
  await app.open(link("(λa_b.a_b a_b) (λx'.x')", "&tab=derivation"));
  const view = app.id("derivation");
  await expect(view).toContainText("The kernel accepted");
  await view.getByRole("button", { name: "LaTeX" }).click();
  await expect(app.id("export-text")).toHaveValue(/^% Needs.*\\mathit\{a\\_b\}.*\\DisplayProof/s);
  await app.button("Whole document").click();
  await expect(app.id("export-text")).toHaveValue(/^\\documentclass/);
  await app.button("Close").click();
  await view.getByRole("button", { name: "SVG" }).click();
  const saved = page.waitForEvent("download");
  await app.button("Save derivation.svg").click();
  const svg = await readFile(await (await saved).path(), "utf8");
  expect(
    await page.evaluate(
      (text) => new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("parsererror, text").length,
      svg,
    ),
  ).toBe(20);
  await app.button("Close").click();
  for (const [id, pattern] of [
    ["export-calls", /\\Rightarrow.*decompose/s],
    ["export-steps", /\\longrightarrow \\lambda x'\.x'/],
  ]) {
    await app.id(id).click();
    await expect(app.id("export-text")).toHaveValue(pattern);
    await app.button("Close").click();
  }
});

test("a type that is chosen or typed gets its rank and its path", async ({ app, page }) => {
  await app.open(link("λx.x x"));
  await app.button("Its rank").click();
  await expect(app.id("ranks")).toHaveText("Rank 2, linear rank 2.");
  await app.id("rank-view").getByRole("textbox").fill("(a & b -> c) -> d");
  await expect(app.id("ranks")).toHaveText("Rank 3, no linear rank.");
  await expect(page.locator(".on-path text")).toHaveText(["→", "→", "∩"]);
});

test("the Unify view steps through typed equations, failure included", async ({ app }) => {
  await app.open("#tab=unify");
  const view = app.id("unify");
  await expect(view).toContainText("S = [c/a, c/b]");
  await view.getByRole("textbox").fill("a = b, b -o c = a");
  await expect(view).toContainText("No finite type does that.");
  for (const rule of ["Eliminate", "Swap", "Fail"]) {
    await app.id("solve-forward").click();
    await expect(view.getByTestId("narration")).toContainText(rule);
  }
  await expect(view.locator("li.used")).toContainText("FAIL");
  await view.getByRole("textbox").fill("a -> b = c");
  await expect(view).toContainText("UNIFY works on linear types");
});
