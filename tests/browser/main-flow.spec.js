import { Playground, expect, test } from "../support/playground.js";
import { identities, link, tower } from "../support/terms.js";

test("a visitor sees a worked example in four panes, with no scrolling", async ({ app }) => {
  await app.open();
  await expect(app.type).toHaveText("α₁ ⊸ α₁");
  await expect(app.b).toHaveText("2");
  await expect(app.id("count-taken")).toHaveText("2");
  await expect(app.id("certificate")).toHaveText("✓ certified");
  for (const id of ["inferred-type", "count-b", "unification-steps", "reduction"])
    await expect(app.id(id)).toBeInViewport({ ratio: 1 });
});

test("type a term, step, play, share, and reopen the link in a new page", async ({ app, browser, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open();
  await app.input.clear();
  await app.input.pressSequentially("(\\f.\\x.f (f x)) (\\y.y)");
  await expect(app.b).toHaveText("3");
  await app.id("step-forward").click();
  await expect(app.term).toHaveText("λx.(λy.y) ((λy.y) x)");
  await app.id("step-back").click();
  await expect(app.term).toHaveText("(λf.λx.f (f x)) (λy.y)");
  await app.menu("Speed").selectOption("1600");
  await app.id("play").click();
  await expect(app.id("step-status")).toHaveText("Step 3 of 3: normal form.");
  await expect(app.id("play")).toHaveAccessibleName("Play");
  await app.id("scrubber").fill("2");
  await expect(app.term).toHaveText("λx.(λy.y) x");
  await app.button("Share").click();
  await expect(app.page.getByRole("dialog")).toContainText("Copied.");
  const shared = await app.page.evaluate(() => navigator.clipboard.readText());
  expect(shared).not.toMatch(/[()λ ]/);
  await expect(app.page).toHaveURL(shared);

  const other = new Playground(await browser.newPage(), shared);
  await other.open();
  await expect(other.input).toHaveValue("(λf.λx.f (f x)) (λy.y)");
  await expect(other.term).toHaveText("λx.(λy.y) x");
  await other.page.close();
});

test("playing pauses", async ({ app }) => {
  await app.open(link("Ω"));
  await app.id("play").click();
  await expect(app.id("step-status")).toContainText("Step 1");
  await app.button("Pause").click();
  const paused = await app.id("scrubber").inputValue();
  // A reduction that still plays never settles before its last step.
  await app.settled();
  await expect(app.id("scrubber")).toHaveValue(paused);
});

test("the page recovers from Ω, also after a reload", async ({ app }) => {
  await app.open();
  await app.input.fill("Ω");
  await expect(app.error).toContainText("The term loops");
  await expect(app.id("comparison")).toContainText("The term loops");
  await app.page.reload();
  await app.id("step-forward").click();
  await expect(app.id("step-status")).toHaveText("Step 1 of a loop.");
  await app.input.fill("I I");
  await expect(app.b).toHaveText("1");
  await expect(app.error).toHaveCount(0);
});

test("forty identities and a tower of a hundred show their type and b", async ({ app }) => {
  await app.open(link(identities(40)));
  await expect(app.b).toHaveText("39");
  await expect(app.id("certificate")).toHaveText("✓ certified");
  await app.input.fill(tower(100));
  await expect(app.b).toHaveText(String(3n * (2n ** 100n - 1n)));
  await expect(app.type).toHaveText("α₁ ⊸ α₁");
  await expect(app.id("comparison")).toContainText("The budget ran out");
  await expect(app.id("certificate")).toHaveText("by the theorem");
  await expect(app.id("comparison")).toContainText("The theorem still applies to b");
  await app.menu("Step budget").selectOption("100");
  await expect(app.id("count-taken")).toHaveText("100");
});

test("every example of the gallery opens, and so does Help", async ({ app }) => {
  await app.open();
  await app.button("Examples").click();
  const count = await app.id("example").count();
  expect(count).toBeGreaterThanOrEqual(20);
  for (let at = 0; at < count; at++) {
    const caption = await app.id("example").nth(at).locator(".aside").textContent();
    await app.id("example").nth(at).click();
    await expect(app.id("note")).toHaveText(caption);
    await expect(app.id("count-taken")).toBeVisible();
    await app.button("Examples").click();
  }
  await app.page.keyboard.press("Escape");
  await app.button("Help").click();
  await expect(app.page.getByRole("dialog").getByRole("heading", { level: 3 })).toContainText([
    "Syntax",
    "Keys",
    "Glossary: Types",
  ]);
  const search = app.page.getByLabel("Search the help");
  await search.fill("Head Normal");
  await expect(app.page.getByRole("dialog").getByRole("term")).toContainText(["head normal form", "weak head normal"]);
  await expect(app.page.getByRole("dialog").getByRole("heading", { name: "Keys" })).toHaveCount(0);
  await search.fill("no such word");
  await expect(app.page.getByRole("dialog")).toContainText("No entry has that text.");
});
