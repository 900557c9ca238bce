// The steps as a formula in the input.

import { expect, test } from "../support/playground.js";
import { FACTORIAL, SIZES, link, tower } from "../support/terms.js";

const column = (app, nth) => app.id("growth-table").locator(`tbody td:nth-of-type(${nth})`);

test("Count leads to the formula, and a point opens its instance under the same plot", async ({ app, page }) => {
  await app.open(link("mult n m", "&system=auto"));
  await app.button("See growth").click();
  await expect(app.id("formula")).toHaveText("2n + 3");
  await expect(app.id("formula")).toHaveAttribute("data-standing", "exact");
  await expect(app.id("growth")).toContainText("2 λs of m, copied n times");
  await page.getByRole("slider", { name: "m" }).fill("7");
  await page.getByRole("button", { name: /^n = 5, m = 7: 13 leftmost-outermost steps, predicted and/ }).click();
  await expect(app.input).toHaveValue("n = 5\nm = 7\nmult n m");
  await expect(app.b).toHaveText("13");
  await expect(app.b).toBeInViewport();
  await expect(app.id("formula")).toHaveText("2n + 3");
  await page.goBack();
  await expect(app.input).toHaveValue("mult n m");
});

test("a point opens under its own strategy, and the plot then follows the text", async ({ app, page }) => {
  await app.open(link("mult n m I z", "&system=auto&tab=growth&strategies=leftmost.call-by-value"));
  await expect(app.id("growth")).toContainText("take an unknown for a free variable");
  await page.getByRole("slider", { name: "m" }).fill("2");
  await page.getByRole("button", { name: /^n = 8, m = 2: 30 call-by-value/ }).click();
  await expect(app.id("count-taken")).toHaveText("30");
  await page.getByRole("slider", { name: "m" }).fill("6");
  await app.input.fill("n = 8\nm = 4\nmult n m I z");
  await expect(page.getByRole("slider", { name: "m" })).toHaveValue("4");
});

test("in a talk, a point takes the place of the plot until the next key back", async ({ app, page }) => {
  await app.open(
    `#mode=present&deck=${encodeURIComponent("# First\n\n---\n\n```linrank panes=growth\nmult n m\n```")}&at=2`,
  );
  await page.getByRole("button", { name: /^n = 4, m = 2/ }).click();
  await expect(app.b).toHaveText("11");
  await page.keyboard.press("PageUp");
  await expect(app.id("formula")).toHaveText("2n + 3");
});

test("a click varies another numeral, and the link keeps every choice", async ({ app, page }) => {
  await app.open(link("mult 2 3", "&tab=growth"));
  await expect(app.id("formula")).toHaveText("2n + 3");
  await app.id("growth").getByRole("button", { name: "3", exact: true }).click();
  await expect(app.id("formula")).toHaveText("7");
  await app.menu("Add a strategy").selectOption("applicative");
  await app.menu("Up to").selectOption("4");
  await app.button("Log").click();
  await expect(page).toHaveURL(/vary=3&up-to=4&strategies=leftmost\.applicative&scale=log/);
  await page.reload();
  await expect(column(app, 1)).toHaveText(Array(5).fill("7"));
  await expect(app.id("point")).toHaveCount(10);
  await app.input.fill("mult 4 5");
  await expect(app.id("growth")).toContainText("This term has no 3 to vary");
  await expect(app.id("formula")).toHaveText("2n + 3");
});

test("a guess says that it is one, and a limit leaves the other points", async ({ app }) => {
  await app.open(link("n 2 I z", "&tab=growth"));
  await expect(app.id("formula")).toHaveText("3·2^n");
  await expect(app.id("growth")).toContainText("This is a guess");
  await app.input.fill(FACTORIAL);
  await expect(app.id("growth")).toContainText("No formula was found");
  await expect(app.id("formula")).toHaveCount(0);
  await expect(column(app, 1).nth(3)).toHaveText(/^[\d,]+$/);
  await expect(column(app, 1).last()).toHaveText(/^limit after/);
});

test("several terms are plotted in order, and can be exported", async ({ app }) => {
  const towers = [1, 2, 3, 4].map((height) => `${tower(height)} z`).join("\n");
  await app.open(link(towers, "&tab=growth&strategies=leftmost.applicative"));
  await expect(column(app, 2)).toHaveText(["4", "10", "22", "46"]);
  await expect(column(app, 3)).toHaveText(["4", "7", "10", "13"]);
  await app.id("point").nth(1).click();
  await expect(app.b).toHaveText("10");
  await app.id("growth").getByRole("button", { name: "CSV" }).click();
  await expect(app.id("export-text")).toHaveValue(/^n,term,leftmost,.*\n1,"2 I z",4,4,,4,4,\n/);
});

for (const size of SIZES) {
  test(`at ${size.width} px, a slide has the formula and the whole plot in sight`, async ({ app, page }) => {
    await page.setViewportSize(size);
    const deck = "## Only n matters\n\n```linrank panes=growth along=m\nmult n m\n```";
    await app.open(`#mode=present&deck=${encodeURIComponent(deck)}`);
    await expect(app.id("point").first()).toBeVisible();
    await expect(app.id("growth")).not.toContainText("2n + 3");
    await page.keyboard.press("PageDown");
    await expect(app.id("growth")).toContainText("does not depend on m");
    for (const part of [app.id("formula"), page.locator(".graph")]) await expect(part).toBeInViewport({ ratio: 0.99 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
  });
}
