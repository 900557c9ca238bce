// Writing a deck, and taking it along.

import { pathToFileURL } from "node:url";
import { write } from "../support/decks.js";
import { Playground, expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

async function addScreen(app) {
  await app.button("Deck").click();
  await app.button("Add the current screen").click();
  await app.button("Close").click();
}

async function saved(app, label, path) {
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button(label).click()]);
  await download.saveAs(path);
  return path;
}

const pagesOf = (pdf) => pdf.toString("latin1").match(/\/Type \/Page\b/g).length;

test("a block is what was on the screen, and the deck is kept and shared", async ({ app, browser, page }) => {
  await app.open(link("K I Ω", "&system=erasing&step=1&view=tree"));
  await addScreen(app);
  await app.button("Text").click();
  await app.view("Unify");
  await app.id("unify").getByRole("textbox").fill("p = q -o q");
  await addScreen(app);
  await page.reload();
  await app.button("Deck").click();
  await expect(app.id("deck-text")).toHaveValue(/system=erasing step=1 view=tree\nK I Ω\n[^]*=unify\np = q -o q\n/);
  await app.id("deck-text").press("ControlOrMeta+Home");
  await app.id("deck-text").pressSequentially("So `\\x.x` is fine\n\n");
  await expect(app.id("slide").first()).toContainText("So λx.x is fine");
  await app.button("Share as one link").click();
  await expect(app.id("share-link")).toHaveValue(/mode=present/);

  const audience = new Playground(await browser.newPage(), await app.id("share-link").inputValue());
  await audience.open();
  await expect(audience.id("caption")).toContainText("So λx.x is fine");
  await expect(audience.button("Tree")).toHaveAttribute("aria-pressed", "true");
  await audience.page.keyboard.press("Shift+PageDown");
  await expect(audience.id("unify")).toContainText("S = [(q ⊸ q)/p]");
  await expect(audience.input).toBeHidden();
  await audience.page.close();
});

test("a stranger's deck stays text, and fetches nothing", async ({ app, page }) => {
  const words = `<img src=x onerror="alert(1)"> ![a picture](https://example.org/a.png)
[safe](https://example.org/) [unsafe](javascript:alert(1)) $\\text{<b>bold</b>}$ $\\frac{a}{b}$`;
  await app.open(`#mode=present&deck=${encodeURIComponent(words)}`);
  const caption = app.id("caption");
  await expect(caption).toContainText('<img src=x onerror="alert(1)"> a picture safe unsafe <b>bold</b>');
  await expect(caption.locator("img, b")).toHaveCount(0);
  await expect(caption.getByRole("link")).toHaveText(["safe"]);
  const [above, below] = await page
    .locator("mfrac > *")
    .evaluateAll((all) => all.map((it) => it.getBoundingClientRect()));
  expect(above.bottom).toBeLessThanOrEqual(below.top);
});

test("the deepest formulas are refused in words", async ({ app }) => {
  const formulas = ["\\frac a".repeat(300) + "b", "{x".repeat(300) + "}".repeat(300), "\\sqrt ".repeat(300) + "x"];
  await app.open(`#mode=present&deck=${encodeURIComponent(formulas.map((it) => `$${it}$`).join("\n\n"))}`);
  await expect(app.id("caption").getByText("This formula cannot be set")).toHaveCount(3);
});

test("the preview says where a slide cannot be read, and which does not fit", async ({ app }) => {
  await write(app, ["# Fine", "$\\nosuch$", "```linrank system=x\nI\n```", "- A bullet\n".repeat(40)].join("\n---\n"));
  await expect(app.id("slide")).toContainText(["Fine", "Line 3: This formula", "Line 5: This value of “system”", ""]);
  const warnings = app.id("slide").getByText("does not fit");
  await expect(warnings.filter({ visible: true })).toHaveCount(1);
  await expect(warnings.last()).toBeVisible();

  await app
    .id("deck-text")
    .fill(["I", "2 (2 I)"].map((it) => `~~~linrank panes=derivation\n${it}\n~~~`).join("\n\n---\n"));
  await expect(app.id("slide").getByRole("img")).toHaveCount(2);
  await expect(warnings.last()).toBeVisible();
  await expect(warnings.first()).toBeHidden();
});

test("the dialog stays open when a selection is dragged out, or the file chooser is cancelled", async ({
  app,
  page,
}) => {
  await write(app, "# A title");
  await page.locator("#deck-file").dispatchEvent("cancel", { bubbles: true });
  const box = await app.id("deck-text").boundingBox();
  await page.mouse.move(box.x + 60, box.y + 15);
  await page.mouse.down();
  await page.mouse.move(3, 3);
  await page.mouse.up();
  await app.settled();
  await expect(app.id("deck-text")).toBeVisible();
  await page.mouse.click(3, 3);
  await expect(app.id("deck-text")).toHaveCount(0);
});

test("a deck saves to a file and as a page, and both open", async ({ app, browser, page, site }, { outputDir }) => {
  const text = '</script><b>"&amp;&</b>\n\n```linrank answers=shown\n2 I\n```\n\n---\n\n# The end\n';
  await app.open();
  await (await app.more()).menu("Theme").selectOption("dark");
  await write(app, text);
  const file = await saved(app, "Save as a file", `${outputDir}/talk.md`);
  const single = await saved(app, "Save as a web page", `${outputDir}/talk.html`);
  for (const path of [file, single]) {
    await page.evaluate(() => localStorage.clear());
    await app.open();
    await app.button("Deck").click();
    await page.locator("#deck-file").setInputFiles(path);
    await expect(app.id("deck-text")).toHaveValue(text);
  }
  await page.locator("#deck-file").setInputFiles({ name: "x", mimeType: "text/plain", buffer: Buffer.from("\n") });
  await expect(app.error).toContainText("It has no slides.");

  site.close();
  const hall = await browser.newContext({ offline: true });
  const talk = new Playground(await hall.newPage(), pathToFileURL(single).href);
  await talk.open();
  await expect(talk.id("slide-number")).toHaveText("1 / 2");
  await expect(talk.b).toHaveText("3");
  await expect(talk.page.locator("html")).toHaveAttribute("data-theme", "dark");
  await talk.button("QR code").click();
  await expect(talk.page.getByRole("dialog")).toContainText("A QR code needs an address");
  await expect(talk.id("qr")).toHaveCount(0);
  await talk.button("Close").click();

  // A saved page can save itself again, with its deck changed.
  await talk.button("Deck").click();
  await talk.id("deck-text").fill("# Only this");
  talk.url = pathToFileURL(await saved(talk, "Save as a web page", `${outputDir}/again.html`)).href;
  await talk.open();
  await expect(talk.id("caption")).toHaveText("Only this");
  await hall.close();
});

test("a tab of the release before Markdown can add a slide, but takes none away", async ({ app, page }) => {
  await app.open();
  const writeOld = (deck) => page.evaluate((deck) => (localStorage["linrank.v1.deck"] = deck), deck);
  await writeOld("#slide=K&caption=First");
  await app.open();
  await app.button("Deck").click();
  await app.id("deck-text").fill((await app.id("deck-text").inputValue()) + "\n---\n# New");
  await app.settled();
  for (const old of ["#slide=K&caption=First&slide=S&caption=Later", "#"]) {
    await writeOld(old);
    await app.open();
    await app.button("Deck").click();
    await expect(app.id("slide")).toContainText(["First", "New", "Later"]);
    await expect(app.id("slide")).toHaveCount(3);
  }
});

test("a deck prints one slide a page, in light colours and with its answers", async ({ app, page }) => {
  const slides = ["# A title", "## Guess\n```linrank\n2 (2 I)\n```", "```linrank panes=derivation\n2 (2 I)\n```"];
  await app.open(`#mode=present&theme=dark&deck=${encodeURIComponent(slides.join("\n---\n"))}`);
  expect(pagesOf(await page.pdf({ preferCSSPageSize: true }))).toBe(3);
  await expect(page.locator(".printout")).toHaveCount(0);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".printout .still").nth(1)).toContainText("b = 9");
  await expect(page.locator(".printout .still").first()).toHaveCSS("color", "rgb(29, 28, 26)");
  await expect(page.locator("#app")).toBeHidden();
});

test("the ordinary page prints as a worked solution", async ({ app, page }) => {
  await app.open(link("2 (2 I)", "&tab=derivation"));
  await page.setViewportSize({ width: 660, height: 900 });
  await page.emulateMedia({ media: "print" });
  const sheet = page.locator(".solution");
  for (const words of ["⊢ 2 (2 I) : α₁ ⊸ α₁", "(decompose, +1)", "+ 1 rule + 2 decompose = 9", "(step 9)"]) {
    await expect(sheet).toContainText(words);
  }
  await expect(page.getByRole("button")).toHaveCount(0);
  const derivation = await sheet.getByRole("img").boundingBox();
  expect(derivation.width > 300 && derivation.x + derivation.width <= 660).toBe(true);
});

test("a still says what its live pane says, and has no control", async ({ app, page }) => {
  /** For each pane: its block, and the part of it that holds the answer. */
  const panes = [
    ["panes=type\n2 (2 I)", ".judgement"],
    ["panes=count strategy=head\n2 (2 I)", ".figures .predicted"],
    ["panes=compare\nK I Ω", "table:first-child td"],
    ["panes=unify\na -o a = b -o c", ".outcome"],
    ["panes=rank\n(a & b -> c) -o d", ".ranks, .figure"],
    ["panes=conjecture\nI", "p:has-text('closed terms,'), p:has-text('No counterexample')"],
  ];
  for (const [block, part] of panes) {
    await page.emulateMedia({ media: "screen" });
    await app.open(`#mode=present&deck=${encodeURIComponent(`\`\`\`linrank answers=shown ${block}\n\`\`\``)}`);
    const live = await page.locator(".pane").locator(part).allTextContents();
    expect(live, block).not.toEqual([]);
    await page.emulateMedia({ media: "print" });
    const still = page.locator(".printout .pane-still");
    await expect(still.locator(part), block).toHaveText(live);
    await expect(still.locator("button, input, select, a, [tabindex], [data-testid]"), block).toHaveCount(0);
  }
});

test("the link for Beamer has no bare % or #", async ({ app }) => {
  await app.open(link("2 I", "&step=1"));
  await app.button("Share").click();
  await expect(app.id("latex-link")).toHaveValue(`\\href{${app.url}\\#term=2\\%20I\\&step=1}{Open in linrank}`);
});
