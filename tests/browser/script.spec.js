// A text with several terms, and the notes on how a text was read.

import { expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

const SCRIPT = ["d = λx.x x", "ti0 d I", "d )", "reduceApp d (I I) count", "d I"].join("\n");
const rows = (page) => page.getByRole("group", { name: "Terms of the text" }).getByRole("button");

test("a script lists each term with its answer, past one that cannot be read", async ({ app, page }) => {
  await app.open(link(SCRIPT));
  await expect(rows(page)).toContainText(["no type", "cannot be read", "3 steps", "b = 2"]);
});

test("a click chooses a term with its command's system or strategy, and the link keeps it", async ({ app, page }) => {
  await app.open(link(SCRIPT));
  await rows(page).nth(0).click();
  await expect(page).toHaveURL(/statement=1&system=simple/);
  await rows(page).nth(2).click();
  await expect(page).toHaveURL(/statement=3&strategy=applicative/);
  await page.reload();
  await expect(rows(page).nth(2)).toHaveAttribute("aria-current", "step");
  await expect(page.getByTestId("step-status")).toContainText("of 3");
  await expect(page.getByTestId("count-b")).toHaveText("4");
  await expect(page.getByTestId("error")).toHaveCount(0);
});

test("a row is marked only while the panes answer what its command asks", async ({ app, page }) => {
  await app.open(link("I\nreduceApp 2 (I I)"));
  await expect(rows(page)).toHaveCount(2);
  await expect(rows(page).last()).not.toHaveAttribute("aria-current");
  await rows(page).last().click();
  await expect(rows(page).last()).toHaveAttribute("aria-current", "step");
});

test("one term has no list", async ({ app, page }) => {
  await app.open(link("d = λx.x x\nd I"));
  await expect(page.getByTestId("count-b")).toHaveText("2");
  await expect(rows(page)).toHaveCount(0);
});

test("a note switches to the other reading, and undo takes that back", async ({ app, page }) => {
  await app.open(link("λx.x1"));
  await page.locator(".other-reading").click();
  await expect(page.getByTestId("term-input")).toHaveValue("λx.x 1");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.getByTestId("term-input")).toHaveValue("λx.x1");
});

test("a term that is too large is not called unreadable", async ({ app, page }) => {
  await app.open(link("99999999999 I\nI I"));
  await expect(rows(page)).toContainText(["is over a limit", "b = 1"]);
});
