// A deck of reveal.js whose second of three slides has a term with one step.

import { readFile } from "node:fs/promises";
import { expect } from "./playground.js";

export const revealFile = (name) =>
  readFile(new URL(`../../node_modules/reveal.js/dist/${name}`, import.meta.url), "utf8");

/** From the term's start, the clicker takes its step and leaves it, and then does the same backwards. */
export async function expectClickerToPass(page, status, expectStart) {
  const slide = () => page.evaluate(() => window.Reveal.getIndices().h);
  await page.keyboard.press("PageDown");
  await expect(status).toContainText("Step 1 of 1");
  await page.keyboard.press("PageDown");
  await expect.poll(slide).toBe(2);
  await page.keyboard.press("PageUp");
  await expect(page.locator("iframe")).toBeFocused();
  await page.keyboard.press("PageUp");
  await expectStart();
  await page.keyboard.press("PageUp");
  await expect.poll(slide).toBe(0);
}
