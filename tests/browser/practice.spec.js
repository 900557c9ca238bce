// Exercises: on the page's own term, on a slide and on a sheet.

import { cutOff, hiders } from "../support/boxes.js";
import { expect, test } from "../support/playground.js";
import { settled } from "../support/settled.js";
import { JUDGED, SIZES, link } from "../support/terms.js";

const COPIES = "(λx.x x) ((λz.z) (λy.y))";
const block = (options, term) => `\`\`\`linrank ${options}\n${term}\n\`\`\``;
const SHEET = ["# Sheet 1", block("practice=b", "2 (2 I)"), block("practice=typing", "λx.x x")].join("\n\n---\n\n");

async function answer(within, text, verdict, words = "") {
  await within.getByTestId("answer-input").fill(text);
  await within.getByTestId("answer-input").press("Enter");
  await expect(within.getByTestId("feedback")).toContainText(words);
  await expect(within.getByTestId("feedback")).toHaveAttribute("data-verdict", verdict);
}

test("no answer is ever in the page before it is earned, not even while the page loads", async ({ app, page }) => {
  await page.addInitScript(() => {
    const look = () => (window.leaked ||= /\b21\b|α₁|normal form I/.test(document.body?.textContent));
    new MutationObserver(look).observe(document, { subtree: true, childList: true, characterData: true });
  });
  for (const skill of ["typing", "unification", "reduction", "b"]) {
    await app.open(link("I I\n2 (2 (2 I))", `&practice=${skill}&tab=compare`));
    await expect(app.id("answer-input")).toBeVisible();
    await page.emulateMedia({ media: "print" });
    await page.emulateMedia({ media: "screen" });
    await app.button("Hint").click();
    await expect(app.id("hint")).toBeVisible();
    expect(await page.evaluate(() => window.leaked), skill).toBe(skill === "typing");
  }
  await answer(page, "21", "right");
  await expect(app.b).toHaveText("21");
  await expect(page).toHaveURL(/practice=b/);
  await page.reload();
  await expect(app.b).toHaveText("21");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await settled(other);
  await expect(other.getByTestId("answer-input")).toBeVisible();
  await expect(other.getByTestId("count-b")).toHaveCount(0);
});

test("a wrong b is told why, and then come a hint and the worked solution", async ({ app, page }) => {
  await app.open(link(COPIES));
  await app.button("Practise").click();
  await answer(page, "3", "wrong", "counts once for each use");
  await app.button("Hint").click();
  await expect(app.id("hint")).toContainText("The first step gives");
  await expect(app.b).toHaveCount(0);
  await app.button("Worked solution").click();
  await expect(app.id("solution")).toContainText("2 × 1 argument");
  await expect(app.b).toHaveText("4");
  await app.input.fill("2 I");
  await expect(app.id("solution")).toHaveCount(0);
  await expect(app.b).toHaveCount(0);
  await app.menu("Kind of exercise").selectOption("typing");
  await answer(page, "(a -o b) -o a -o b", "wrong", "holds but is not principal");
  await answer(page, "a -o a", "right");
  await app.button("Stop practising").click();
  await expect(page).not.toHaveURL(/practice/);
});

test("a step is typed or clicked, and a wrong one comes back to be mended", async ({ app, page }) => {
  await app.open(link("(λx.λy.x y) (I y)", "&practice=reduction"));
  await answer(page, "\\y.I y y", "wrong", "captured");
  await expect(app.id("answer-input")).toHaveValue("\\y.I y y");
  await app.id("exercise").getByRole("button", { name: "I", exact: true }).click();
  await expect(app.id("feedback")).toContainText("not leftmost");
  await answer(page, "\\z.I y z", "right", "step 1");
  await expect(app.id("answer-input")).toHaveValue("");
  await app.id("exercise").getByRole("button", { name: "I", exact: true }).click();
  await expect(app.id("feedback")).toContainText("normal form, after 2 steps");
  await expect(app.id("count-taken")).toHaveText("2");
});

test("equations are unified in any legal order", async ({ app, page }) => {
  await app.open(`#tab=unify&equations=${encodeURIComponent("a -o a = b -o c, d -o e = f")}`);
  await app.button("Practise on these").click();
  await expect(page).toHaveURL(/practice=unification/);
  await page.reload();
  await answer(page, "eliminate 2", "wrong", "Eliminate needs");
  await answer(page, "swap or decompose", "unmarked", "one rule");
  await expect(app.id("answer-input")).toHaveValue("swap or decompose");
  await answer(page, "swap the second equation", "right", "change places");
  await answer(page, "a = b, a = c, f = d -o e", "right", "adds 1");
  await answer(page, "eliminate 2", "right", "stays");
  await answer(page, "done", "wrong", "not solved yet");
  await answer(page, "eliminate", "right", "solved, with 1 decomposition");
});

test("Another one comes from a seed that the link keeps", async ({ app, page }) => {
  const drawn = [];
  for (let visit = 0; visit < 2; visit++) {
    await app.open(link(COPIES, "&practice=b&seed=6"));
    await app.button("Another one").click();
    await expect(app.input).not.toHaveValue(COPIES);
    await expect(page).toHaveURL(/practice=b&seed=7/);
    await app.settled();
    drawn.push(await app.input.inputValue());
  }
  await page.reload();
  await expect(app.input).toHaveValue(drawn[0]);
  expect(drawn[1]).toBe(drawn[0]);
  await app.open("#practice=typing&seed=3");
  await expect(app.input).not.toHaveValue("(λx.x x) (λy.y)");
});

test("a lecturer shares a sheet and prints it, with or without solutions", async ({ app, page, context }) => {
  await app.open();
  await app.button("Deck").click();
  await app.id("deck-text").fill(SHEET);
  await expect(app.id("slide").nth(1)).toContainText("How many");
  await expect(app.id("slide").nth(1)).not.toContainText("9");
  await app.button("Read it as a sheet").click();
  await app.menu("Solutions").selectOption("shown");
  await page.emulateMedia({ media: "print" });
  await expect(app.id("solution").filter({ visible: true })).toContainText(["= 9", "∩"]);
  await expect(page.getByRole("button")).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });
  await app.menu("Solutions").selectOption("hidden");
  await expect(app.id("solution")).toHaveCount(0);
  await app.button("Share").click();
  await expect(app.id("share-link")).toHaveValue(/#./);
  const address = await app.id("share-link").inputValue();

  await page.evaluate(() => localStorage.clear());
  const student = await context.newPage();
  await student.goto(address);
  const [first, second] = [0, 1].map((at) => student.getByTestId("exercise").nth(at));
  await answer(second, "(a -o b) & a -> b", "right");
  await answer(first, "6", "wrong", "once for each use");
  await first.getByRole("button", { name: "Hint" }).click();
  await expect(first.getByTestId("hint")).toBeVisible();
  await expect(student.getByRole("button", { name: "Worked solution" })).toHaveCount(0);
  await expect(student.getByRole("combobox", { name: "Solutions" })).toHaveCount(0);
  await first.getByRole("button", { name: "Another one" }).click();
  await expect(first.getByTestId("hint")).toHaveCount(0);
  await expect(second.getByTestId("feedback")).toHaveAttribute("data-verdict", "right");
});

test("a printed deck has the worked solutions only if they are shown", async ({ app, page }) => {
  await page.emulateMedia({ media: "print" });
  const deck = encodeURIComponent(`${SHEET}\n---\n${block("practice=derivation", "I I")}`);
  for (const [solutions, expected] of [
    ["on-request", []],
    ["shown", [/= 9/, /∩/, /Axiom/]],
  ]) {
    await app.open(`#mode=present&solutions=${solutions}&deck=${deck}`);
    await expect(page.locator(".printout")).toContainText("How many");
    await expect(page.locator(".printout .help-given")).toHaveText(expected);
  }
});

test("on a slide, the worked solution comes into sight", async ({ app }) => {
  await app.open(`#mode=present&deck=${encodeURIComponent(`## Count\n\nAll of it.\n${block("practice=b", "2 I")}`)}`);
  await app.button("Hint").click();
  await app.button("Worked solution").click();
  await expect(app.id("solution").getByText("step 1")).toBeInViewport({ ratio: 1 });
});

test("a slide can be an exercise, and the clicker goes past it", async ({ app, page }) => {
  await app.open(`#mode=present&at=2&deck=${encodeURIComponent(SHEET)}`);
  await answer(page, "9", "right");
  await page.keyboard.press("PageDown");
  await expect(app.id("slide-number")).toHaveText("3 / 3");
  await expect(app.id("exercise")).toContainText("principal typing");
  await expect(app.type).toHaveCount(0);
});

test("a sheet's terms are live one at a time", async ({ app }) => {
  const sheet = ["I I", "2 I"].map((term) => block("panes=count", term)).join("\n\n---\n\n");
  await app.open(`#mode=read&deck=${encodeURIComponent(sheet)}`);
  await expect(app.b).toHaveText("1");
  await app.button("Try it").click();
  await expect(app.b).toHaveText("3");
  await app.button("Open in the playground").click();
  await expect(app.page).toHaveURL(/#term=2%20I$/);
});

for (const size of SIZES) {
  test(`at ${size.width} px, an exercise on a program shows all its definitions`, async ({ app, page }) => {
    await page.setViewportSize(size);
    await app.open(`${JUDGED["program-typed"]}&practice=b`);
    expect(await cutOff(page.locator("#app .source"))).toEqual([0, 0]);
    expect(await hiders(app.id("answer-input"))).toEqual([]);
  });
}
