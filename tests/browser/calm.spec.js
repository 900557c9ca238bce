// The page says each thing once, keeps rare controls out of the way, and stays readable on a large inference.

import { advance, frozen } from "../support/film.js";
import { expect, test } from "../support/playground.js";
import { EIGHT_TERMS, FACTORIAL, SIZES, link, tower } from "../support/terms.js";

test("a refusal is said once, and a list of terms needs no note", async ({ app, page }) => {
  await app.open(link("I I\nplus 2 3"));
  await expect(page.locator("#app").getByText("Rule 3(d)").filter({ visible: true })).toHaveCount(1);
  await expect(app.id("note")).toHaveCount(0);
  await app.open(link("plus 2 3", "&mode=embed&panes=inference&inference=99"));
  await expect(app.id("narration")).toContainText("Rule 3(d)");
});

test("a hint goes for good once it has been followed", async ({ app, page }) => {
  const hint = page.getByText("Point at or tap any symbol");
  await app.open(link("2 I"));
  await expect(hint).toBeVisible();
  await app.type.getByText("α").first().hover();
  await app.open(link("2 I", "&tab=derivation"));
  await expect(hint).toBeHidden();
  await expect(page.getByText("Point at a node for its rule")).toBeVisible();
});

test("rare controls wait behind one more press, which keeps the keyboard", async ({ app, page }) => {
  await app.open();
  for (const name of ["Open file", "Save file", "Unify", "Rank", "Census"]) await expect(app.button(name)).toBeHidden();
  await app.button("More views").press("Enter");
  await expect(app.button("Unify")).toBeFocused();
  await app.button("More").click();
  await expect(app.button("Open file")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(app.button("Open file")).toBeHidden();
  await app.open("#tab=rank");
  await expect(app.button("Rank")).toHaveAttribute("aria-pressed", "true");
});

test("Compare shows either table alone, on a slide too, and doubts no proved normal form", async ({ app, page }) => {
  await app.open(link(tower(100), "&tab=compare"));
  await expect(app.id("any-rank")).toContainText("before it had found a normal form");
  await expect(app.id("applicative").locator(".figure")).toHaveText(["300", "300"]);
  await app.button("Strategies").click();
  await app.settled();
  await page.reload();
  await app.button("Present").click();
  await expect(app.id("compare").getByRole("columnheader").first()).toHaveText("Strategy");
  await expect(app.id("compare").getByRole("table")).toHaveCount(1);
});

test("the Why view says what b is, and its words keep pace with its picture", async ({ app, page }) => {
  await frozen(app, link("2 (2 I)", "&tab=why"));
  await expect(page.locator(".unfolding .lead")).toHaveText(/^b = 9 counts/);
  await expect(app.id("why-equations")).toHaveCount(0);
  const lambdas = page.locator(".order .lambdas").first();
  for (const [step, left] of [
    [1, 10],
    [2, 9],
  ]) {
    await app.button("Next step of both orders").click();
    await expect(page.locator(".spending").first().locator(".spent")).toHaveCount(step);
    await expect(page.locator(".order .layer").first()).toHaveAttribute("data-phase", "mark");
    await advance(page, 0);
    await advance(page, 1500);
    await expect(lambdas).toHaveText(`${left} λs`);
  }
  await advance(page, 1500);
  await expect(lambdas).toHaveText("8 λs");
});

test("a large inference opens on a summary, with one row for an argument's copies", async ({ app, page }) => {
  await app.open(link(FACTORIAL, "&system=auto"));
  const rows = page.getByRole("group", { name: "Calls of the algorithm" }).getByRole("button");
  await expect(rows).toContainText(["fact", "typed 26 times", "fact 3"]);
  await expect(app.id("call-summary")).toContainText("426 of them add 1 to b");
  await app.button("Show the equations").click();
  await expect(app.id("equations")).toContainText("must fit use 1");
  await expect(app.id("unification-steps").getByRole("list", { name: "Abbreviations" })).toContainText("T");
  await app.button("Multisets").click();
  await expect(app.id("unification-steps")).not.toContainText("⊸");
});

test("the editor and the lists show whole lines", async ({ app, page }) => {
  await app.open(link(`${EIGHT_TERMS}\n${EIGHT_TERMS}`, "&system=auto"));
  for (const size of SIZES) {
    await page.setViewportSize(size);
    await app.settled();
    const spare = await page.locator("#app :is(.source, .list)").evaluateAll((boxes) =>
      boxes.map((box) => {
        const line = box.querySelector("button")?.offsetHeight ?? parseFloat(getComputedStyle(box).lineHeight);
        return Math.abs(box.clientHeight / line - Math.round(box.clientHeight / line));
      }),
    );
    expect(spare).toHaveLength(4);
    expect(Math.max(...spare), `at ${size.width}`).toBeLessThan(0.15);
  }
});

test("the list marks a term only while the panes are about it", async ({ app, page }) => {
  await app.open(link("succ 2\n(λx.x\nI I", "&system=auto"));
  const rows = page.getByRole("group", { name: "Terms of the text" }).getByRole("button");
  await expect(rows.first()).toContainText("= 3");
  await expect(page.locator(".script [aria-current]")).toHaveCount(0);
  await rows.first().click();
  await expect(rows.first()).toHaveAttribute("aria-current");
  await expect(app.b).toHaveText("3");
});
