// Several tabs of one browser share a deck and settings.

import { Playground, expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

/** A tab that is deaf hears of no other tab's writes, like one that the browser has frozen. */
async function tab(context, site, term, { deaf = false } = {}) {
  const app = new Playground(await context.newPage(), site.url);
  if (deaf)
    await app.page.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
  await app.open(link(term));
  return app;
}

async function deckOf(app) {
  await app.button("Deck").click();
  return app.id("slide");
}

test("tabs follow each other's slides", async ({ context, site }) => {
  const [older, newer] = [await tab(context, site, "1 I"), await tab(context, site, "2 I")];
  const decks = [await deckOf(older), await deckOf(newer)];
  await newer.button("Add the current screen").click();
  await expect(decks[0]).toHaveText([/⊢ 2 I :/]);
  await older.button("Add the current screen").click();
  await expect(decks[1]).toHaveText([/⊢ 2 I :/, /⊢ 1 I :/]);

  await newer.id("deck-text").fill("# Twice over");
  await expect(older.id("deck-text")).toHaveValue("# Twice over");
  await older.id("deck-text").fill("");
  await expect(decks[1]).toHaveCount(0);
});

test("a tab that missed the others' changes keeps them when it saves", async ({ context, site }) => {
  const [older, newer] = [await tab(context, site, "1 I", { deaf: true }), await tab(context, site, "2 I")];
  await (await newer.more()).menu("Theme").selectOption("dark");
  await older.menu("Speed").selectOption("200");
  await deckOf(newer);
  await newer.button("Add the current screen").click();
  const deck = await deckOf(older);
  await older.button("Add the current screen").click();
  await expect(deck).toHaveText([/⊢ 2 I :/, /⊢ 1 I :/]);

  const later = await tab(context, site, "I");
  await expect((await later.more()).menu("Theme")).toHaveValue("dark");
  await expect(later.menu("Speed")).toHaveValue("200");
  await expect(await deckOf(later)).toHaveText([/⊢ 2 I :/, /⊢ 1 I :/]);
});

test("tabs follow each other's settings, and keep their slides when storage is cleared", async ({ context, site }) => {
  const [one, other] = [await tab(context, site, "1 I"), await tab(context, site, "2 I")];
  const deck = await deckOf(one);
  await one.button("Add the current screen").click();
  await expect.poll(() => other.page.evaluate(() => localStorage["linrank.v2.deck"])).toContain("1 I");
  await other.page.evaluate(() => localStorage.clear());
  await (await other.more()).menu("Theme").selectOption("dark");
  await expect(one.page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(deck).toHaveText([/⊢ 1 I :/]);
});
