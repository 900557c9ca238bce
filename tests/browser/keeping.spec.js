// Nobody's work is lost: drafts, decks and answers.

import { readFile } from "node:fs/promises";
import { Playground, expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

const PROGRAM = "twice f x = f (f x)\ntwice I";
const DECK = "# Mine\n\n---\n\nSecond\n\n---\n\nThird\n";
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function draftsOf(app) {
  await app.button("Examples").click();
  await expect(app.id("talk")).toBeVisible();
  const drafts = await app.id("draft").allTextContents();
  await app.button("Close").click();
  return drafts;
}

async function typeOver(field, text) {
  await field.press("ControlOrMeta+a");
  await field.pressSequentially(text);
}

async function writeDeck(app, text) {
  await app.open();
  await app.button("Deck").click();
  await app.id("deck-text").fill(text);
  await app.settled();
}

test("a program stays a draft when it is typed over, cleared, or replaced in a second tab", async ({
  app,
  context,
  page,
  site,
}) => {
  await app.open();
  await app.input.fill(PROGRAM);
  await page.reload();
  await typeOver(app.input, "K I");
  await page.locator("#file").setInputFiles(file("sum.lam", "# From a file\nplus 1 2"));
  await expect(app.input).toHaveValue(/plus 1 2/);
  await app.input.clear();
  const second = new Playground(await context.newPage(), site.url);
  await second.open();
  await typeOver(second.input, "S");
  expect(await draftsOf(second)).toEqual(["S", "# From a file; plus 1 2", "K I", PROGRAM.replace("\n", "; ")]);

  await second.button("Examples").click();
  for (const at of [2, 3, 3]) await second.button("Forget this draft").nth(at).click();
  await second.button("Close").click();
  await second.settled();
  expect(await draftsOf(second)).toEqual(["S", "# From a file; plus 1 2", PROGRAM.replace("\n", "; ")]);
});

test("a deck that is typed over comes back, by Undo or after a reload", async ({ app, page }) => {
  await writeDeck(app, DECK);
  const ways = [
    () => app.button("Undo").click(),
    () => app.id("deck-text").press("ControlOrMeta+z"),
    async () => {
      await page.reload();
      await app.button("Deck").click();
      await app.menu("Earlier decks").selectOption({ label: "Mine (3 slides, 3 words)" });
    },
  ];
  for (const bringBack of ways) {
    await app.button("Close").click();
    await app.button("Deck").click();
    await typeOver(app.id("deck-text"), "x");
    await app.button("Close").click();
    await app.button("Deck").click();
    await expect(app.id("deck-text")).toHaveValue("x");
    await bringBack();
    await expect(app.id("deck-text")).toHaveValue(DECK);
  }
});

test("a long deck that Undo takes away is among the earlier decks at once", async ({ app, page }) => {
  const long = `\\def\\x{y}\n\n# Long\n\n${"<!-- word word -->\n".repeat(1000)}`;
  await writeDeck(app, "");
  await page.locator("#deck-file").setInputFiles(file("long.md", long));
  await expect(app.id("deck-text")).toHaveValue(long);
  await app.button("Undo").click();
  await expect(app.id("deck-text")).toHaveValue("");
  await app.menu("Earlier decks").selectOption({ label: "Long (1 slide, 2,002 words)" });
  await expect(app.id("deck-text")).toHaveValue(long);
});

test("a deck from a file is printed and saved as it is, added once, or replaces mine", async ({ app, page }) => {
  const theirs = "# Theirs\n\n---\n\nTheir end\n";
  await writeDeck(app, DECK);
  await page.locator("#deck-file").setInputFiles(file("theirs.md", theirs));
  await expect(app.id("slide")).toContainText(["Theirs", "Their end"]);
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save as a file").click()]);
  expect(await readFile(await download.path(), "utf8")).toBe(theirs);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("body > div .still").filter({ visible: true })).toHaveText(["Theirs", "Their end"]);
  await page.emulateMedia({ media: "screen" });

  await app.button("Add it to my deck").dblclick();
  await app.settled();
  await expect(app.id("slide")).toHaveCount(5);
  await page.locator("#deck-file").setInputFiles(file("theirs.md", theirs));
  await app.button("Replace my deck with it").click();
  await expect(app.id("deck-text")).toHaveValue(theirs);
  await app.button("Undo").click();
  await expect(app.id("slide")).toHaveCount(5);
});

test("another tab's edit leaves the caret where it is, and edits at once are both kept", async ({
  app,
  context,
  site,
}) => {
  await writeDeck(app, DECK);
  const other = new Playground(await context.newPage(), site.url);
  await other.open();
  await other.button("Deck").click();
  await expect(other.id("deck-text")).toHaveValue(DECK);
  const putCaretAfter = (tab, word) =>
    tab.id("deck-text").evaluate((area, word) => {
      const end = area.value.indexOf(word) + word.length;
      area.focus();
      area.setSelectionRange(end, end);
    }, word);
  await putCaretAfter(app, "Second");
  await putCaretAfter(other, "Mine");
  await other.page.keyboard.type(" first");
  await expect(app.id("deck-text")).toHaveValue(/Mine first/);

  await Promise.all([app.page.keyboard.type(" thoughts are best"), other.page.keyboard.type(" and foremost, a title")]);
  const both = DECK.replace("Mine", "Mine first and foremost, a title").replace("Second", "Second thoughts are best");
  for (const tab of [app, other]) await expect(tab.id("deck-text")).toHaveValue(both);
});

test("a student's answers on a sheet survive a reload, and hidden solutions stay hidden", async ({ app, page }) => {
  const sheet = "```linrank practice=reduction\nI (I I)\n```\n---\n```linrank practice=b\n2 I\n```";
  await app.open(`#mode=read&solutions=hidden&deck=${encodeURIComponent(sheet)}`);
  await app.id("answer-input").first().fill("\\x.x");
  await app.id("answer-input").first().press("Enter");
  await app.id("answer-input").last().fill("3");
  await app.id("answer-input").last().press("Enter");
  await expect(app.id("feedback").last()).toHaveAttribute("data-verdict", "right");
  await app.id("answer-input").first().fill("half an ans");
  await page.reload();
  await expect(app.id("feedback").last()).toHaveAttribute("data-verdict", "right");
  await expect(app.id("feedback").first()).toHaveAttribute("data-verdict", "wrong");
  await expect(app.id("answer-input").first()).toHaveValue("half an ans");

  await app.button("Another one").last().click();
  await app.button("Back to exercise 2").click();
  await expect(app.id("feedback").last()).toHaveAttribute("data-verdict", "right");
  await app.button("Playground").click();
  await app.button("Back to the sheet").click();
  await app.button("Deck").click();
  await app.button("Read it as a sheet").click();
  await app.button("Hint").click();
  await expect(app.id("hint")).toBeVisible();
  await expect(app.button("Worked solution")).toHaveCount(0);
  await app.button("Clear my answers").click();
  await expect(page.locator("[data-verdict]")).toHaveCount(0);
  for (const at of [0, 1]) await expect(app.id("answer-input").nth(at)).toHaveValue("");
});

test("a term's link holds no talk and no file", async ({ app, page }) => {
  await writeDeck(app, DECK);
  await page.locator("#deck-file").setInputFiles(file("secret.md", "# The exam"));
  await expect(app.id("slide")).toHaveText([/The exam/]);
  await app.button("Close").click();
  await expect(page).not.toHaveURL(/deck|z=/);
  await app.button("Examples").click();
  await app.id("talk").click();
  await expect(page).toHaveURL(/#z=/);
  await app.button("Exit").click();
  await app.input.fill("2 I");
  await app.button("Share").click();
  await expect(app.id("share-link")).toHaveValue(app.url + link("2 I", "&system=auto"));
  await expect(app.id("embed-code")).toHaveValue(/#term=2%20I&amp;system=auto&amp;mode=embed"/);
});
