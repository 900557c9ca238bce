// The Why view, and the sentences and tokens that tie inference to reduction.

import { STEP_MS, advance, faults, frames, frozen } from "../support/film.js";
import { expect, test } from "../support/playground.js";
import { JUDGED, SIZES, link, tower } from "../support/terms.js";

const why = (term, rest = "") => link(term, `&tab=why${rest}`);
const ROWS = [".order:first-child .stage", ".ties + .order .stage"];
const row = (page, name) => page.getByRole("region", { name: `In the order of ${name}` });

test("Count leads to the expansion, and one sentence gives the point", async ({ app, page }) => {
  await app.open(JUDGED.copies);
  await app.button("See why").click();
  await expect(app.id("expansion-term")).toHaveText("2 ⟨2 ⟨I, I⟩, 2 ⟨I, I⟩⟩");
  await expect(app.id("why-point")).toHaveText(
    "This has 10 λs, the result has 1, and each step removes one, so b = 9.",
  );
  await expect(page).toHaveURL(/tab=why/);
  await app.settled();
  const hidden = await page
    .locator(".unfolding [data-lambdas]")
    .evaluateAll((names) => names.map((it) => it.dataset.lambdas));
  expect(hidden.join("")).toBe("2211211");
});

test("the term unfolds into its expansion, with no symbol over another", async ({ app }) => {
  await frozen(app, why("(λx.x x) (λy.y)"));
  await app.button("Unfold again").click();
  const shots = await frames(app.page, ".unfolding .stage");
  const text = ({ symbols }) => symbols.map((symbol) => symbol.text).join("");
  expect([text(shots[0]), text(shots.at(-1))]).toEqual(["(λx.xx)(λy.y)", "(λx.x⟨x⟩)⟨λy.y,λy.y⟩"]);
  expect(shots.flatMap(faults)).toEqual([]);
});

test("the two rows take the same steps in two orders, and end alike", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open(`${JUDGED.orders}&tab=why`);
  await expect(app.id("tie")).toHaveText([..."2413", ..."1234"]);
  await app.button("Equations").click();
  await expect(app.id("why-equations")).toContainText("rule 3(c)");
  for (const [inference, reduction] of [
    ["(λx.x ⟨x⟩) ⟨λy.y, (λz.z) ⟨λy.y⟩⟩", "(λz.z) ⟨λy.y⟩ ⟨(λz.z) ⟨λy.y⟩⟩"],
    ["(λx.x ⟨x⟩) ⟨λy.y, λy.y⟩", "(λy.y) ⟨(λz.z) ⟨λy.y⟩⟩"],
    ["(λy.y) ⟨λy.y⟩", "(λz.z) ⟨λy.y⟩"],
    ["λy.y", "λy.y"],
  ]) {
    await app.id("why-forward").click();
    await expect(app.id("why-inference")).toHaveText(inference);
    await expect(app.id("why-reduction")).toHaveText(reduction);
  }
  await expect(page.locator(".ties .token.spent")).toHaveCount(8);
  await expect(page).toHaveURL(/why-step=4/);
});

for (const view of ["text", "tree"]) {
  for (const name of ["copies", "orders", "renames", "discards", "evaluated"]) {
    test(`no step of ${name} makes or hides a symbol as its copies move, as ${view}`, async ({ app, page }) => {
      await frozen(app, `${JUDGED[name]}&tab=why&view=${view}`);
      for (let step = 0; step < 2 && (await app.id("why-forward").isEnabled()); step++) {
        await app.id("why-forward").click();
        const both = await frames(page, ...ROWS);
        expect(both.flatMap(faults)).toEqual([]);
        for (const stage of ROWS) {
          const carrying = both.filter((shot) => shot.stage === stage && shot.phase === "carry");
          const moving = ({ symbols }) => symbols.filter(({ marks }) => marks.includes("argument")).length;
          expect(new Set(carrying.map(moving)).size).toBeLessThanOrEqual(1);
        }
        await advance(page, STEP_MS);
      }
    });
  }
}

test("a wire gives its type, and an arrow marks its node", async ({ app, page }) => {
  await app.open(why("(λx.x x) (λy.y)", "&view=tree"));
  const wires = row(page, "inference").locator(".wire");
  await expect(wires).toHaveCount(4);
  const middle = await wires
    .first()
    .locator(".line")
    .evaluate((path) => {
      const { x, y } = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM());
      return { x, y };
    });
  await page.mouse.move(middle.x, middle.y);
  await expect(app.id("why-hint")).toHaveText("This use of x ends up with the type (α₁ ⊸ α₁) ⊸ α₁ ⊸ α₁.");
  await expect(page.locator(".wire.marked")).toHaveCount(2);

  const marked = row(page, "inference").locator(".sprite.marked");
  await app.button("Equations").click();
  await app.id("why-equations").getByText("→").hover();
  await expect(marked).toHaveText(["λx"]);
  await app.id("why-equations").getByText("⊸").first().hover();
  await expect(marked).toHaveText(["@"]);
});

test("the tower of 100 is folded, and still counted", async ({ app }) => {
  await app.open(why(tower(100)));
  await expect(app.id("expansion-term")).toContainText("2 ⟨I × 2⟩ × 2⟩");
  await expect(app.id("why-point")).toContainText("so b = 3,802,951,800,684,688,204,490,109,616,125.");
  await expect(app.id("too-large")).toBeVisible();
});

test("where there is no expansion, the view says why and offers a way on", async ({ app }) => {
  await app.open(why("K I I", "&system=affine"));
  await expect(app.id("why-view")).toContainText("has no expansions. It types an argument even if");
  await app.id("why-view").getByRole("button", { name: "Use erasing" }).click();
  await expect(app.id("expansion-term")).toHaveText("K ⟨I⟩ ⟨⟩");
  await expect(app.id("why-view")).toContainText("An argument that is never used has no copies.");
  await app.open(why("plus 2 3"));
  await app.id("why-view").getByRole("button", { name: "Use any-rank" }).click();
  await expect(app.id("why-point")).toContainText("so b = 6.");
});

test("the picture is exported as LaTeX and as SVG", async ({ app, page }) => {
  await app.open(why("2 I"));
  await app.id("export-expansion").click();
  await expect(app.id("export-text")).toHaveValue(/b = 4 - 1 = 3/);
  await page.keyboard.press("Escape");
  await app.id("export-expansion-svg").click();
  await expect(app.id("export-text")).toHaveValue(/^<svg[^]*so b = 3\./);
});

test("a slide and an embedded view show it, and the clicker steps it", async ({ app, page }) => {
  await app.open("#mode=present&slide=I+I&slide-panes=why&slide=K");
  await page.keyboard.press("PageDown");
  await expect(app.id("why-reduction")).toHaveText("I");
  await page.keyboard.press("PageDown");
  await expect(app.id("slide-number")).toContainText("2");
  await app.open(link("2 I", "&mode=embed&panes=why&why-step=3"));
  await expect(app.id("why-inference")).toHaveText("λx.x");
});

for (const size of SIZES.filter(({ width }) => width > 500)) {
  test(`the whole picture is in sight at ${size.width}×${size.height}`, async ({ app, page }) => {
    await page.setViewportSize(size);
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const term of [JUDGED.example, JUDGED.copies]) {
      await app.open(`${term}&tab=why`);
      for (const id of ["why-point", "why-forward"]) await expect(app.id(id)).toBeInViewport({ ratio: 1 });
      const hidden = await page
        .locator(".beside")
        .evaluateAll((all) => all.map((it) => it.scrollHeight - it.clientHeight));
      expect(Math.max(...hidden)).toBeLessThanOrEqual(1);
    }
  });
}

test("each +1 names what meets and its step, and each step names its +1", async ({ app }) => {
  await app.open(JUDGED.example);
  const [found, taken] = ["unification-steps", "reduction"].map((pane) => app.id(pane).getByTestId("why"));
  await expect(found).toHaveText("λx meets the application (λx.x x) (λy.y). This is step 1 of the reduction.");
  await app.id("unify-forward").click();
  await expect(found).toHaveText("λy meets the application x x. This is step 2 of the reduction.");
  await app.settled();
  expect([await app.marked("meeting"), await app.marked("meeting-outer")]).toEqual(["λy", "x x"]);

  await expect(taken).toContainText(
    "In step 1, λx meets the application (λx.x x) (λy.y). Inference found it by rule 3(b).",
  );
  await app.open(`${JUDGED.example}&step=2&inference=0`);
  await taken.getByText("a decomposition in the call on").click();
  await expect(app.id("narration")).toContainText("Decompose.");

  await app.open(`${JUDGED.orders}&step=2`);
  await taken.getByText("rule 3(c)").click();
  await expect(found).toContainText("Its 2 copies are steps 2 and 4 of the reduction.");
});

test("Count speaks of the reduction on the stage, which spends several tokens at once", async ({ app }) => {
  await app.open(link(tower(3), "&strategy=applicative"));
  await expect(app.b).toHaveText("21");
  await expect(app.id("count-taken")).toHaveText("9");
  await expect(app.id("token").first()).toHaveAccessibleName("4 tokens for step 1");
  await app.id("step-forward").click();
  await expect(app.id("tokens-left")).toHaveText("17 left");
  await expect(app.id("reduction").getByTestId("why")).toContainText("4 copies of it, so it spends 4 tokens");
});

test("the Why view explains its own notation", async ({ app, page }) => {
  await app.open(why("2 (2 I)", "&why-step=2"));
  await expect(app.id("why-hint")).toContainText("Small grey numbers tell apart variables of one name.");
  await expect(page.locator(".unfolding .lead")).toContainText("in ⟨ ⟩ one copy of each argument for each use");
  await app.open(why("(λx.x x) (λy.y)"));
  await app.button("Equations").click();
  await app.id("why-equations").getByText("∩").first().hover();
  await expect(page.getByRole("tooltip")).toBeVisible();
});

test("in manual mode each redex shows its price before it is picked", async ({ app }) => {
  await app.open(link("K (2 (I I)) (I I)", "&system=erasing&picks="));
  await expect(app.id("price")).toHaveText(["1 token", "1 token", "2 tokens", "0 tokens"]);
  await expect(app.id("tokens-left")).toHaveText("7 left");
  await app.id("redex").nth(2).click();
  await expect(app.id("tokens-left")).toHaveText("5 left");
});

test("the derivation follows the reduction: the type stays and the index falls to 0", async ({ app, page }) => {
  await app.open(`${JUDGED.copies}&tab=derivation`);
  const conclusion = app.id("judgement").first();
  for (const index of "⁹⁸⁷⁶⁵⁴³²¹") {
    await expect(conclusion).toHaveText(new RegExp(`⊢${index} .* : \\(α₁ ⊸ α₁, Abs\\)$`));
    await expect(page.locator(".goes-next.adds")).toHaveCount(1);
    await app.id("derivation-forward").click();
  }
  await expect(conclusion).toContainText("⊢⁰ λx.x");
  await expect(app.id("step-status")).toContainText("Step 9 of 9");
  await expect(page).toHaveURL(/follow=yes/);
  await app.id("derivation-follow").click();
  await expect(conclusion).toContainText("⊢⁹");
});

test("a link without the key keeps the derivation of its term", async ({ app }) => {
  await app.open(`${JUDGED.copies}&tab=derivation&step=3`);
  await expect(app.id("judgement").first()).toContainText("⊢⁹");
  await app.open(`${JUDGED.copies}&step=3`);
  await app.button("Derivation").click();
  await expect(app.id("judgement").first()).toContainText("⊢⁶");
});

test("on a slide with only a derivation, the clicker steps it", async ({ app, page }) => {
  await app.open(link("2 I", "&mode=present&panes=derivation&follow=yes"));
  await page.keyboard.press("PageDown");
  await expect(app.id("derivation-status")).toHaveText("Step 1 of 3: index 2");
});

test("under affine, the derivation does not claim that a step keeps the type", async ({ app }) => {
  await app.open(link("λz.(λx.z) z", "&system=affine&tab=derivation&follow=yes"));
  await expect(app.id("derivation")).toContainText("The next step removes the boxed rules.");
});
