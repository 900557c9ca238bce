// The programs that people bring: the system that `auto` chooses, and where their steps go.

import { readFileSync } from "node:fs";
import { expect, test } from "../support/playground.js";
import { link, tower } from "../support/terms.js";

const PROGRAMS = readFileSync(new URL("../cases/programs.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const FACTORIAL = PROGRAMS.find(({ b }) => b === "694").input;

test("a new visitor gets b for each program, and an extension never passes for the paper", async ({ app, page }) => {
  await app.open();
  for (const { input, system, b } of PROGRAMS) {
    await app.input.fill(input);
    await app.settled();
    await expect(app.b).toHaveText(b);
    await expect(app.error).toHaveCount(0);
    await expect(app.id("boundary")).toHaveText(system === "paper" ? [] : [/^Outside the paper/]);
    await expect(app.id("extension")).toHaveText(system === "paper" ? [] : [`${system} (extension)`]);
    await expect(page.locator(".count .figures")).toContainText(system === "any-rank" ? "evaluated" : "predicted");
  }
  await app.input.fill("plus 2 3");
  await expect(page.getByText("Rule 3(d)")).toBeHidden();
  await app.id("boundary").getByText("Typed at linear rank 3").click();
  await expect(app.id("boundary").getByText(/Rule \d\([ad]\)/)).toBeVisible();
  await app.input.fill("Ω");
  await expect(app.error).toContainText("The term loops");
  await app.input.fill("(λx.x x x) (λx.x x x)");
  await expect(app.id("result")).toContainText("never reached");
  await expect(app.menu("Step budget")).toHaveCount(0);
});

test("a link with no system means paper, whose refusal offers auto", async ({ app, page }) => {
  await app.open(link("S K K"));
  await app.button("Use auto").click();
  await expect(app.b).toHaveText("4");
  await expect(page).toHaveURL(/system=auto/);
  await app.button("Examples").click();
  await app.id("example").filter({ hasText: "factorial" }).click();
  await expect(app.b).toHaveText("694");
  await expect(app.menu("System")).toHaveValue("auto");
});

test("a script's list and a slide name the system that auto chose", async ({ app, page }) => {
  await app.open(link("I I\nK I I\nΩ\n2 2", "&system=auto"));
  const rows = page.getByRole("group", { name: "Terms of the text" }).getByRole("button");
  await expect(rows).toContainText([/b = 1$/, "b = 2 (erasing)", "loops", /= 4.*b = 6 \(any-rank\)/]);
  await rows.nth(1).click();
  await expect(page).toHaveURL(/statement=2&system=auto/);
  await app.open(link("2 2", "&system=auto&mode=present&panes=count"));
  await expect(app.id("system-name")).toHaveText("In the system any-rank");
});

test("the profile divides b by name, marks those λs, and empties as the reduction plays", async ({ app }) => {
  await app.open(link(FACTORIAL, "&system=auto"));
  const parts = app.id("profile").getByRole("button");
  await expect(app.id("token")).toHaveCount(0);
  await expect(parts.first()).toHaveText("447 in pred");
  await expect(app.id("profile")).toContainText("58 in iszero, 51 in the numeral 3");
  await app.button("32 in fact").hover();
  await expect.poll(() => app.marked()).toBe("\\go\\k");
  const gone = () => parts.evaluateAll((all) => all.map((part) => part.style.getPropertyValue("--gone")));
  expect(new Set(await gone())).toEqual(new Set(["0%"]));
  await app.open(link(FACTORIAL, "&system=auto&step=694"));
  expect(new Set(await gone())).toEqual(new Set(["100%"]));
  await expect(app.id("tokens-left")).toHaveText("0 left");
});

test("the tower of 100 has a profile, and a few steps keep their tokens", async ({ app }) => {
  await app.open(link(tower(100)));
  await expect(app.id("profile").getByRole("button")).toHaveText(["2", "I"]);
  await app.input.fill("2 (2 I)");
  await expect(app.id("token")).toHaveCount(9);
});
