import { hiders, overlap } from "../support/boxes.js";
import { expect, test } from "../support/playground.js";
import { JUDGED, SIZES, link } from "../support/terms.js";

test("a refusal offers a system that types the term, which is labelled and never certified", async ({ app }) => {
  await app.open(link("2 2"));
  await expect(app.page.locator(".ways")).toContainText("2 2 needs linear rank 3");
  await expect(app.id("count-taken")).toHaveText("6");
  await app.button("Use any-rank").click();
  await expect(app.b).toHaveText("6");
  await expect(app.id("rank")).toContainText("linear rank 3");
  await expect(app.id("comparison")).toContainText("by evaluating the term");
  await expect(app.id("extension")).toContainText("extension");
  await expect(app.id("certificate")).toHaveText("✓ steps proved");
  await app.id("certificate").click();
  await expect(app.id("derivation")).toContainText("by our theorem for any-rank its index is the number of steps");
});

test("affine is checked against the maximal strategy", async ({ app }) => {
  await app.open(link("S K K"));
  await expect(app.error).toContainText("y is never used");
  await app.button("Use affine").click();
  await expect(app.b).toHaveText("5");
  await expect(app.id("count-taken")).toHaveText("5");
  await expect(app.id("comparison")).toContainText("maximal steps");
  await expect(app.menu("Strategy")).toHaveValue("maximal");
  await app.button("Expand names").click();
  await expect(app.id("unification-steps")).toContainText("2a");
});

test("Compare shows six systems and six strategies", async ({ app }) => {
  await app.open(link("K I Ω", "&tab=compare"));
  const rows = {
    paper: "Rule 2(a)",
    affine: "Rule 3(d)",
    erasing: "b = 2",
    "any-rank": "linear rank 2",
    simple: "occurs check",
    rank2: "occurs check",
    leftmost: /2none.*λx.x normal form$/,
    applicative: "never ends",
    maximal: "never ends",
    head: /2none.* head normal form$/,
    "call-by-name": /2none.* weak head normal form$/,
    "call-by-value": "never ends",
  };
  for (const [row, text] of Object.entries(rows)) await expect(app.id(row)).toContainText(text);
  await app.id("erasing").getByRole("button").click();
  await expect(app.b).toHaveText("2");
  await expect(app.id("head")).toContainText("2 proved");
});

test("a budget that runs out is not called a loop", async ({ app }) => {
  await app.open(link("(λx.x x x) (λx.x x x)"));
  await expect(app.id("comparison")).toContainText("The budget ran out");
  await expect(app.page.locator("main")).not.toContainText("loop");
});

test("a census runs, and a point of its plot opens a term", async ({ app }) => {
  await app.open("#tab=conjecture");
  await app.menu("Size").selectOption("7");
  await app.button("Start").click();
  await expect(app.id("tally")).toHaveText("Done: 43,977 of 43,977 closed terms, 12,220 typable.");
  await app.page.getByRole("button", { name: /^b = 4, 4 steps/ }).click();
  await expect(app.b).toHaveText("4");
  await app.menu("Terms").selectOption("random");
  await app.menu("How many").selectOption("1000");
  await app.button("Start").click();
  await expect(app.id("tally")).toContainText("Done: 1,000 of 1,000");
  await expect(app.id("conjecture")).toContainText("tests the engine against the theorem");
});

test("a census goes on in the background until it is stopped", async ({ app }) => {
  await app.open("#tab=conjecture");
  await app.menu("Size").selectOption("12");
  await app.button("Start").click();
  await app.view("Rank");
  await app.input.fill("3 I");
  await expect(app.b).toHaveText("4");
  await app.view("Census");
  await expect(app.id("tally")).toContainText(/Running: [1-9]/);
  await app.button("Stop").click();
  await expect(app.id("tally")).toContainText("Stopped");
  const stopped = await app.id("tally").textContent();
  await app.settled();
  await expect(app.id("tally")).toHaveText(stopped);
});

test("Compare places the term among the systems, and opens a least term of any region", async ({ app }) => {
  await app.open(link("2 2", "&tab=compare"));
  const own = app.id("regions").locator("[aria-current=true]");
  await expect(own).toHaveAccessibleName(/typed by any-rank, simple, rank2 your term is here/);
  await expect(app.id("regions").locator(".holds")).toHaveText(["any-rank", "simple", "rank2"]);
  // Each region lies inside the boxes of its systems, and inside no other.
  const sets = await app.id("regions").locator(".set").all();
  for (const region of await app.id("regions").getByRole("button").all()) {
    const [box, around] = [await region.boundingBox(), []];
    for (const set of sets) if (overlap(box, await set.boundingBox())) around.push(await set.textContent());
    await expect(region.locator(".unseen")).toHaveText(`, typed by ${around.join(", ") || "no system"}`);
  }
  await app.id("regions").getByText("λx.x (λy.x)", { exact: true }).click();
  await expect(app.input).toHaveValue("λx.x (λy.x)");
  await expect(own).toHaveAccessibleName(/typed by affine, any-rank, rank2 your/);
});

test("Compare keeps the 31 digits of the tower's b on one line", async ({ app, page }) => {
  await app.open(`${JUDGED.tower}&tab=compare&max-steps=100`);
  const b = app.id("compare").getByTestId("paper").locator("td:last-child > :first-child");
  await expect(b).toHaveText(`b = ${3n * 2n ** 100n - 3n}`);
  for (const size of SIZES) {
    await page.setViewportSize(size);
    const lines = await b.evaluate((it) => new Set([...it.getClientRects()].map(({ bottom }) => bottom)).size);
    expect(lines, `at ${size.width} px`).toBe(1);
  }
});

for (const size of SIZES.filter(({ width }) => width >= 760)) {
  test(`at ${size.width} px, a link to a view of the tower leaves the tabs in sight`, async ({ app, page }) => {
    await page.setViewportSize(size);
    await app.open(`${JUDGED.tower}&tab=compare&max-steps=100`);
    expect(await hiders(page.locator(".tabs"))).toEqual([]);
  });
}
