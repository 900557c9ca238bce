import { readFile } from "node:fs/promises";
import { expect, test } from "../support/playground.js";
import { JUDGED, SIZES, identities, link } from "../support/terms.js";

const PAPER = "(λx₁.(λx₂.x₂ x₁) x₁) I";
const TAB = "&tab=derivation";

const windowOf = (page) => page.getByRole("group", { name: "Proof tree" });

/** Waits until the drawing has been fitted to the room that its legend leaves. */
async function settled(page) {
  await page.evaluate(() => document.fonts.ready);
  for (let round = 0; round < 2; round++) {
    await expect(windowOf(page)).toHaveAttribute("aria-busy", "false");
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }
}

/** How far the drawing scrolls, the size of its type, and the texts that cover another or cannot be reached. */
async function measured(page) {
  await settled(page);
  return windowOf(page).evaluate((frame) => {
    const texts = [...frame.querySelectorAll("[data-testid=judgement] > *, small > *, .phi")].map((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      // A line of text has blank space above and below its letters.
      const blank = parseFloat(getComputedStyle(element).fontSize) / 4;
      return { left, right, top: top + blank, bottom: bottom - blank, element };
    });
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const wraps = (a, b) => frame.querySelector(".outline") && a.element.closest("button").contains(b.element);
    const covers = (a, at) => texts.slice(0, at).some((b) => meet(a, b) && !wraps(a, b));
    const { left, top } = frame.getBoundingClientRect();
    const isCut = (a) => a.left + frame.scrollLeft < left || a.top + frame.scrollTop < top;
    return {
      across: frame.scrollWidth - frame.clientWidth,
      down: frame.scrollHeight - frame.clientHeight,
      size: parseFloat(getComputedStyle(frame.querySelector("[data-testid=judgement]")).fontSize),
      spoilt: texts.filter((a, at) => covers(a, at) || isCut(a)).map((a) => a.element.textContent),
    };
  });
}

test("the paper's examples open whole, with and without structural rules", async ({ app, page }) => {
  await page.setViewportSize(SIZES[0]);
  for (const [fragment, counts] of [
    [JUDGED.example, [9, 10]],
    [JUDGED.derived, [12, 14]],
  ]) {
    await app.open(fragment + TAB);
    for (const count of counts) {
      await expect(app.id("judgement")).toHaveCount(count);
      const { size, ...rest } = await measured(page);
      expect(rest).toEqual({ across: 0, down: 0, spoilt: [] });
      expect(size).toBeGreaterThanOrEqual(14);
      for (const judgement of await app.id("judgement").all()) await expect(judgement).toBeInViewport({ ratio: 1 });
      await app.button("Structural rules").click();
    }
  }
});

for (const viewport of SIZES) {
  test(`derivations are legible and need no sideways panning at ${viewport.width} px`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    const { derived, copies, renames, discards, evaluated } = JUDGED;
    for (const fragment of [derived, copies, renames, discards, evaluated, JUDGED["program-typed"], link("7 I")]) {
      await app.open(fragment + TAB);
      const { across, size, spoilt } = await measured(page);
      expect({ across, spoilt }, fragment).toEqual({ across: 0, spoilt: [] });
      expect(size, fragment).toBeGreaterThanOrEqual(14);
      await expect(app.id("judgement").first()).toBeInViewport();
      // A program stays beside its derivation, which leaves that less room.
      const isNarrow = viewport.width < (fragment === JUDGED["program-typed"] ? 1100 : 500);
      await expect(app.button("Outline")).toHaveAttribute("aria-pressed", String(isNarrow));
    }
  });
}

test("every system of rules is drawn, as trees and as an outline", async ({ app, page }) => {
  await app.open(JUDGED.copies + TAB);
  const systems = await app.menu("Rules").evaluate((menu) => [...menu.options].map((option) => option.value));
  expect(systems).toHaveLength(6);
  for (const form of [".trees", ".outline"]) {
    for (const system of systems) {
      await app.menu("Rules").selectOption(system);
      expect(await measured(page), system).toMatchObject({ across: 0, spoilt: [] });
      await expect(page.locator(`.proof${form}`)).toBeVisible();
      await expect(app.id("judgement").first()).toContainText("2 (2 I)");
    }
    await app.button("Outline").click();
  }
});

test("a Φ leads to its subderivation and back", async ({ app, page }) => {
  await app.open(link(identities(40), TAB));
  await settled(page);
  const [use, title] = [app.button("Go to Φ₉"), app.button("Go to the use of Φ₉")];
  await expect(title).not.toBeInViewport();
  await use.click();
  await expect(title).toBeFocused();
  await expect(title).toBeInViewport({ ratio: 1 });
  await title.press("Enter");
  await expect(use).toBeFocused();
  await expect(use).toBeInViewport({ ratio: 1 });
  await use.hover();
  await expect(app.id("rule-statement")).toContainText("Φ₉ derives [ ] ⊢");
});

test("a name stays a name until a rule looks inside it", async ({ app, page }) => {
  await app.open(JUDGED.copies + TAB);
  await expect(app.id("judgement").first().locator(".name")).toHaveText(["2", "2", "I"]);
  await settled(page);
  const two = page.locator(".inference", { hasText: "⊢¹ 2 :" });
  await expect(two.locator("small")).toHaveText("→ Intro +1 2 = λf.λx.f (f x)");
  await two.hover();
  await expect(app.id("rule-statement")).toContainText("looks inside the name: 2 = λf.λx.f (f x)");
  await app.button("Expand names").click();
  await expect(page.locator(".proof .name")).toHaveCount(0);
});

test("multi-types can be hidden, and exports follow the screen", async ({ app, page }) => {
  await app.open(JUDGED.copies + TAB);
  await expect(app.id("judgement").first()).toHaveText("[ ] ⊢⁹ 2 (2 I) : (α₁ ⊸ α₁, Abs)");
  await app.button("Multi-types").click();
  await expect(app.id("judgement").first()).toHaveText("[ ] ⊢⁹ 2 (2 I) : α₁ ⊸ α₁");
  await settled(page);
  const names = await page.locator(".phi").count();
  expect(names).toBeGreaterThan(0);
  const exported = async (format) => {
    await app.id("derivation").getByRole("button", { name: format }).click();
    const saved = page.waitForEvent("download");
    await page.getByRole("button", { name: /^Save derivation/ }).click();
    const text = await readFile(await (await saved).path(), "utf8");
    await app.button("Close").click();
    expect(text).not.toMatch(/Neutral|Abs/);
    return text;
  };
  expect((await exported("SVG")).match(/Φ/g)).toHaveLength(names);
  expect((await exported("LaTeX")).match(/ \\lrVdash|\$\\lrVdash/g)).toHaveLength(await app.id("judgement").count());
});

test("dragging by a node does not fold it, and a click then does", async ({ app, page }) => {
  await app.open(JUDGED.copies + TAB);
  await settled(page);
  const conclusion = page.locator("button.inference").first();
  const { x, y } = await conclusion.boundingBox();
  await page.mouse.move(x + 40, y + 12);
  await page.mouse.down();
  await page.mouse.move(x + 40, y - 18, { steps: 3 });
  await page.mouse.up();
  await settled(page);
  expect(y - (await conclusion.boundingBox()).y).toBeCloseTo(30, 0);
  await expect(conclusion).toHaveAttribute("aria-expanded", "true");
  await conclusion.click();
  await expect(app.id("judgement")).toHaveCount(1);
});

test("beside other panes in a talk, the pane and its legend stay in their box", async ({ app, page }) => {
  for (const viewport of SIZES.slice(0, 3)) {
    await page.setViewportSize(viewport);
    for (const term of [PAPER, identities(40)]) {
      await app.open(link(term, "&mode=present&panes=count.inference.reduction.derivation"));
      await settled(page);
      const pane = app.id("derivation");
      const [box, legend] = [await pane.boundingBox(), await pane.getByRole("group", { name: "Legend" }).boundingBox()];
      expect(legend.y + legend.height).toBeLessThanOrEqual(box.y + box.height);
      expect(box.y + box.height).toBeLessThanOrEqual((await app.button("Exit").boundingBox()).y);
      await expect(app.id("judgement").first()).toBeInViewport({ ratio: 0.99 });
    }
  }
});

test("a derivation that is too large is refused, and the next one is drawn", async ({ app }) => {
  await app.open(JUDGED.tower + TAB);
  await expect(app.id("derivation").locator(".fault")).toContainText("derivation");
  await app.input.fill("I");
  await expect(app.id("judgement")).toHaveCount(2);
});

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
  await expect.poll(() => app.marked()).toBe("x₂ x₁");
  await expect(app.input).toBeInViewport();
  const abstraction = nodes.filter({ hasText: "⊢² λx₁" });
  await abstraction.click();
  await expect(nodes).toHaveCount(6);
  await abstraction.press("Enter");
  await expect(nodes).toHaveCount(14);
  await expect(abstraction).toBeFocused();
  await app.menu("Rules").selectOption("linear");
  await expect(nodes.first()).toContainText("⊢₂");
  await app.menu("Rules").selectOption("coppo-dezani");
  await expect(nodes.first()).toContainText("α₁ → α₁");
});

test("forty identities are drawn, and the tree zooms within its width", async ({ app, page }) => {
  await app.open(link(identities(40), TAB));
  await expect(app.id("judgement")).toHaveCount(119);
  const before = await measured(page);
  await expect(app.id("judgement").first()).toBeInViewport();
  await app.button("Zoom in").click();
  const after = await measured(page);
  expect(after.size / before.size).toBeCloseTo(1.25, 2);
  expect([before.across, after.across]).toEqual([0, 0]);
  await app.button("Fit").click();
  expect(await measured(page)).toMatchObject({ across: 0, down: 0 });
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
  await expect(view).toContainText("The checker accepted");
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
      (text) =>
        new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("parsererror, g[aria-label*=⊢]").length,
      svg,
    ),
  ).toBe(await app.id("judgement").count());
  await app.button("Close").click();
  for (const [id, pattern] of [
    ["export-calls", /\\Rightarrow.*decompose/s],
    ["export-steps", /\\longrightarrow\$\}\$\\lambda x'\.x'/],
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
