// The course, the glossary, and the room that the header makes for them.

import { expect, test } from "../support/playground.js";
import { SIZES, link } from "../support/terms.js";

const PHONE = SIZES.at(-1);

/** For each lesson and each of its exercises: a likely wrong answer, and then the right ones. */
const ANSWERS = [
  [
    ["(\\x.x x) (\\y.y)", "(\\z.z) I ((\\z.z) I)", "I (I I)", "I I", "I"],
    ["\\y.y y", "\\z.y z"],
    ["4", "5"],
  ],
  [
    ["a -o (a -o a) -o a", "a -o (a -o b) -o b"],
    ["(a -o b) -o b", "y : a |- (a -o b) -o b"],
    ["4", "3"],
  ],
  [
    ["(a -o a -o b) -o a -o b", "(a -o b -o c) -o a & b -> c"],
    ["(a -o a) & (a -o a) -> a -o a", "(b -o c) & (a -o b) -> a -o c"],
    ["2", "4"],
  ],
  [
    ["swap 1", "decompose 1", "eliminate 1", "swap 2"],
    ["eliminate", "decompose", "eliminate", "eliminate"],
    ["2", "3"],
    ["z : a |- b", "z : a |- a"],
  ],
  [
    ["2", "4"],
    ["11", "10"],
  ],
  [
    ["3(d)", "2(a)"],
    ["(a -o b) & a -> b", "3d"],
    ["3(d)", "a -o a"],
  ],
  [
    ["3", "2"],
    ["0", "1"],
  ],
  [
    ["3", "2"],
    ["2", "3"],
    ["I I (I I)", "(\\x.x x) I", "I I", "I"],
  ],
  [
    ["n + 1", "2n + 1"],
    ["nm", "n(m + 2) + 1"],
    ["2n + 3", "it takes 2m + 3 steps"],
  ],
];

/** For each derivation of lesson 7, which follow its other exercises: a rule that cannot apply, and then the right ones. */
const DERIVATIONS = [
  ["⊸ Intro", "→ Intro", "⊸ Elim", "Axiom", "Axiom"],
  ["Axiom", "⊸ Elim", "⊸ Intro", "⊸ Elimₜ", "Axiom", "Axiom", "⊸ Introₜ", "Axiom"],
  ["⊸ Elim", "→ Elim", "→ Intro", "⊸ Elim", "Axiom", "Axiom", "⊸ Intro", "Axiom", "⊸ Introₜ", "Axiom"],
];

/** Presses Tab, or Shift and Tab, until the field has the focus. */
async function tabTo(page, target) {
  const isAhead = (it) => !(it.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING);
  const key = (await target.evaluate(isAhead)) ? "Tab" : "Shift+Tab";
  for (let presses = 0; !(await target.evaluate((it) => it === document.activeElement)); presses++) {
    expect(presses).toBeLessThan(80);
    await page.keyboard.press(key);
  }
}

for (const size of [SIZES[0], PHONE]) {
  test(`at ${size.width} px, the whole course can be taken by keyboard`, async ({ app, page }) => {
    await page.setViewportSize(size);
    await app.open();
    await tabTo(page, app.button("Learn"));
    for (const [lesson, exercises] of ANSWERS.entries()) {
      await page.keyboard.press("Enter");
      await expect(page).toHaveURL(new RegExp(`#lesson=${lesson + 1}$`));
      await expect(app.id("answer-input")).toHaveCount(exercises.length);
      await app.settled();
      await expect(page.locator(".demonstration .pane").first()).toBeVisible();
      await expect(page.locator(".reader .fault")).toHaveCount(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
      for (const [at, answers] of exercises.entries()) {
        await tabTo(page, app.id("answer-input").nth(at));
        for (const [nth, answer] of answers.entries()) {
          await page.keyboard.press("ControlOrMeta+a");
          await page.keyboard.insertText(answer);
          await page.keyboard.press("Enter");
          await app.settled();
          const feedback = app.id("feedback").nth(at);
          await expect(feedback, answer).toHaveAttribute("data-verdict", nth === 0 ? "wrong" : "right");
        }
      }
      const derivations = lesson === 6 ? DERIVATIONS : [];
      for (const [at, rules] of derivations.entries()) {
        const exercise = app.id("exercise").nth(exercises.length + at);
        for (const [nth, name] of rules.entries()) {
          await tabTo(page, exercise.getByRole("button", { name, exact: true }));
          await page.keyboard.press("Enter");
          await app.settled();
          const verdict = nth === 0 ? "wrong" : nth === rules.length - 1 ? "right" : "noted";
          await expect(exercise.getByTestId("feedback"), name).toHaveAttribute("data-verdict", verdict);
        }
      }
      const count = exercises.length + derivations.length;
      await expect(app.id("score")).toHaveText(`You have solved ${count} of ${count} exercises.`);
      await tabTo(page, app.id("next-lesson"));
    }
    await app.open("#lesson=1");
    await expect(page.locator(".contents .done")).toHaveCount(ANSWERS.length);
  });
}

test("Learn opens the course, and goes on where the user left off", async ({ app, page }) => {
  await app.open(link("2 I"));
  await app.button("Learn").click();
  await page.getByRole("button", { name: /^Lesson 3/ }).click();
  await expect(page.getByRole("heading", { name: "One type for each use" })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("heading", { name: /^Steps, and why/ })).toBeVisible();
  await page.goForward();
  await expect(page.getByRole("heading", { name: "One type for each use" })).toBeVisible();
  await app.button("Playground").click();
  await expect(app.input).toHaveValue("2 I");
  await app.open();
  await app.button("Learn").click();
  await expect(page).toHaveURL(/#lesson=3$/);
});

/** The middle of a word, in the first text under `within` that has it. */
const placeOf = (within, word) =>
  within.evaluate((element, word) => {
    element.scrollIntoView({ block: "center" });
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (!walker.nextNode().data.includes(word));
    const [range, start] = [new Range(), walker.currentNode.data.indexOf(word)];
    range.setStart(walker.currentNode, start);
    range.setEnd(walker.currentNode, start + word.length);
    const { x, y, width, height } = range.getClientRects()[0];
    return [x + width / 2, y + height / 2];
  }, word);

test.describe("with a finger too", () => {
  test.use({ hasTouch: true });
  for (const way of ["pointer", "finger"]) {
    test(`a ${way} finds out what a technical word means`, async ({ app, page }) => {
      await page.setViewportSize(way === "finger" ? PHONE : SIZES[0]);
      await app.open(link("(λx.x x) (λy.y)", "&tab=derivation"));
      for (const [within, word, meaning] of [
        [app.id("comparison"), "leftmost", "furthest to the left"],
        [app.id("narration"), "3(b)", "typed n times"],
        [app.id("judgement").filter({ hasText: "Abs" }).first(), "Abs", "never applied"],
      ]) {
        await placeOf(within, word);
        await app.settled();
        const place = await placeOf(within, word);
        await (way === "finger" ? page.touchscreen.tap(...place) : page.mouse.move(...place));
        await expect(app.id("definition")).toContainText(meaning);
        await expect(app.id("definition")).toBeInViewport({ ratio: 0.99 });
        await page.keyboard.press("Escape");
        await expect(app.id("definition")).toHaveCount(0);
      }
    });
  }
});

test("a phone's header has one row of controls, and More has the rest", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open();
  const front = [app.button("Learn"), app.button("Examples"), app.menu("System"), app.button("Share")];
  const tops = await Promise.all(front.map(async (control) => Math.round((await control.boundingBox()).y)));
  expect(new Set(tops).size).toBe(1);
  await expect(app.button("Help")).toHaveCount(0);
  await app.button("More").click();
  await app.button("Help").click();
  await expect(page.getByRole("dialog")).toContainText("binds more tightly");
});

test("Undo brings back a term that an example replaced", async ({ app, page }) => {
  await app.open();
  await app.input.fill("my term");
  for (const undo of [() => page.keyboard.press("ControlOrMeta+z"), () => app.button("Undo").click()]) {
    await app.button("Examples").click();
    await app.id("example").nth(3).click();
    await expect(app.input).not.toHaveValue("my term");
    await undo();
    await expect(app.input).toHaveValue("my term");
  }
  await expect(app.button("Undo")).toHaveCount(0);
});

test("a derivation opens without multi-types, but a link to one keeps them", async ({ app, page }) => {
  await app.open(link("I I"));
  await app.button("Derivation").click();
  await expect(page).toHaveURL(/multi-types=hidden/);
  await page.reload();
  await expect(app.id("judgement").first()).not.toContainText("Abs");
  await app.open(link("I I", "&tab=derivation"));
  await expect(app.id("judgement").first()).toContainText("Abs");
});
