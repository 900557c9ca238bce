// embed.js in plain HTML, in Marp and in reveal.js.

import { Marpit } from "@marp-team/marpit";
import { block, expect, test } from "../support/notes.js";
import { link } from "../support/terms.js";
import { expectClickerToPass, revealFile } from "../support/reveal.js";

const COUNT = "#| panes=type.count\n";
const column = (width, html) => `<main style="max-width: ${width}px; margin: auto">${html}</main>`;

/** Waits until the frame is as high as its content, and as wide as its holder. */
async function expectFit(notes, at) {
  await notes.term(at).locator("html[data-settled]").waitFor();
  await expect(notes.holder(at).locator("pre")).toBeHidden();
  const spare = ({ scrollWidth, ownerDocument: { body } }) => [
    scrollWidth - innerWidth,
    Math.ceil(body.getBoundingClientRect().height) - innerHeight,
  ];
  await expect.poll(() => notes.term(at).locator("html").evaluate(spare)).toEqual([0, 0]);
  const [frame, holder] = await Promise.all([
    notes.holder(at).locator("iframe").boundingBox(),
    notes.holder(at).boundingBox(),
  ]);
  expect(frame.x).toBeGreaterThanOrEqual(holder.x - 1);
  expect(frame.x + frame.width).toBeLessThanOrEqual(holder.x + holder.width + 1);
}

test("a block fits its column, takes its height and follows the host's theme", async ({ notes, page }) => {
  await notes.open(column(800, block(`\n    #| panes: type.count.reduction\n    2 (2 I)\n  `)) + notes.script);
  await expect(notes.term(0).getByTestId("count-b")).toHaveText("9");
  await expect(notes.term(0).getByRole("textbox")).toHaveValue("2 (2 I)");
  await expectFit(notes, 0);
  const wide = await notes.holder(0).boundingBox();
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(async () => (await notes.holder(0).boundingBox()).height).not.toBe(wide.height);
  await expectFit(notes, 0);

  await expect(notes.term(0).locator("html")).toHaveCSS("color-scheme", "light");
  await page.evaluate(() => (document.body.style = "background: #111; color: oklch(0.9 0 0)"));
  await expect(notes.term(0).locator("html")).toHaveCSS("color-scheme", "dark");
});

test("in notes the keys scroll the page, and a printed term keeps to its column", async ({ notes, page }) => {
  await notes.open(`${block("#| panes=reduction\n2 I")}<div style="height: 3000px"></div>${notes.script}`);
  await notes.term(0).getByTestId("step-forward").click();
  await page.keyboard.press("PageDown");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expect(notes.term(0).getByTestId("step-status")).toContainText("Step 1 of 3");
  await page.addStyleTag({ content: "@media print { body { width: 500px } }" });
  await page.emulateMedia({ media: "print" });
  await expect.poll(async () => Math.round((await page.locator("iframe").boundingBox()).width)).toBe(500);
});

test("ten blocks load as they come near, and download each module once", async ({ notes, page, site }) => {
  const asked = [];
  site.intercept = (path) => void (path.endsWith(".wasm") && asked.push(path));
  const blocks = Array.from({ length: 10 }, (_, at) => block(`${COUNT}${at + 1} I`));
  await notes.open(`${blocks.slice(0, 9).join("")}<div style="height: 5000px"></div>${blocks[9]}${notes.script}`);
  await expect(notes.term(0).getByTestId("count-b")).toHaveText("2");
  await expect(notes.holder(9).locator("iframe")).toHaveCount(0);
  for (const at of [4, 8, 9]) {
    await notes.holder(at).evaluate((holder) => holder.scrollIntoView());
    await expect(notes.term(at).getByTestId("certificate")).toHaveText("✓ certified");
    await expect(notes.term(at).getByTestId("count-b")).toHaveText(`${at + 2}`);
  }
  await expect(page.locator("iframe")).toHaveCount(10);
  expect(asked).toHaveLength(3);
});

test("an exercise is marked there, and the work survives a reload", async ({ notes, page }) => {
  await notes.open(column(700, block("#| practice=b\n2 I") + block("#| practice=derivation\nλx.x")) + notes.script);
  await notes.term(0).getByRole("textbox", { name: "A number" }).fill("3");
  await page.keyboard.press("Enter");
  await expect(notes.term(0).getByTestId("feedback")).toContainText("Right");
  await expectFit(notes, 0);
  await notes.holder(1).evaluate((holder) => holder.scrollIntoView());
  await notes.term(1).getByRole("button", { name: "⊸ Introₜ" }).click();
  await expect.poll(() => page.evaluate(() => Object.values(sessionStorage).join())).toContain("built=");
  await page.reload();
  await notes.holder(0).evaluate((holder) => holder.scrollIntoView());
  await expect(notes.term(0).getByTestId("feedback")).toContainText("Right");
  await notes.holder(1).evaluate((holder) => holder.scrollIntoView());
  await notes.term(1).getByRole("button", { name: "Axiom" }).click();
  await expect(notes.term(1).getByTestId("feedback")).toContainText("Right");
});

test("a reader can go back to the exercise that was set, and finds their answer there", async ({ notes, page }) => {
  await notes.open(block("#| practice=b\n2 I") + notes.script);
  const term = notes.term(0);
  await term.getByRole("textbox", { name: "A number" }).fill("3");
  await page.keyboard.press("Enter");
  await term.getByRole("button", { name: "Another one" }).click();
  await expect(term.getByTestId("term-input")).not.toHaveValue("2 I");
  await term.getByRole("button", { name: "Back to the original exercise" }).click();
  await expect(term.getByTestId("term-input")).toHaveValue("2 I");
  await expect(term.getByTestId("feedback")).toContainText("Right");
});

test("a drawn exercise outlasts a reload, but not a change to the script's attributes", async ({ notes, page }) => {
  const [exercise, term] = [block("#| practice = b\n2 I"), notes.term(0)];
  await notes.open(exercise + notes.script);
  await term.getByRole("button", { name: "Another one" }).click();
  await expect.poll(() => page.evaluate(() => Object.values(sessionStorage).join())).toContain("seed=1");
  await page.reload();
  await expect(term.getByRole("button", { name: "Back to the original exercise" })).toBeVisible();
  await notes.open(exercise + notes.script.replace("defer", 'data-solutions="shown" defer'));
  await expect(term.getByTestId("solution")).toContainText("step 3");
});

test("on a return to the page, a block has its height before its term has come", async ({ notes, page }) => {
  await notes.open(block("2 I") + notes.script);
  await expectFit(notes, 0);
  const { height } = await notes.holder(0).boundingBox();
  await expect.poll(() => page.evaluate(() => Object.values(sessionStorage))).toContain(`${height}px`);
  await notes.open(`<div style="height: 5000px"></div>${block("2 I")}${notes.script}`);
  await expect(page.locator("iframe")).toHaveCount(0);
  expect((await notes.holder(0).boundingBox()).height).toBeCloseTo(height, 0);
});

test("the host's text stays text, a wrong option says so, and only its own frames are heeded", async ({
  notes,
  page,
}) => {
  const text = "-- </script><img src=x> &theme=dark\n{- ```\n---\n-} I";
  await notes.open(block(COUNT + text) + block("#| panes=all\nI") + notes.script);
  await expect(notes.term(0).getByRole("textbox")).toHaveValue(text);
  await expect(notes.term(1).getByText("This value of “panes” makes no sense")).toBeInViewport({ ratio: 1 });
  await expectFit(notes, 0);
  const before = await notes.holder(0).boundingBox();
  const forge = () =>
    new Promise((heard) => {
      addEventListener("message", ({ source }) => source === window && heard());
      postMessage({ linrank: "height", height: 5000 }, "*");
    });
  await page.evaluate(forge);
  expect(await notes.holder(0).boundingBox()).toEqual(before);
});

test("a block is found as Quarto, Marp and Jekyll write it, and takes their boxes with it", async ({ notes, page }) => {
  const code = (name) => `<code class="${name}">${COUNT}2 I</code>`;
  await notes.open(`<div class="code-copy-outer-scaffold"><div class="sourceCode"><pre class="linrank">${code("")}</pre></div>
    <button>Copy</button></div><marp-pre>${code("language-linrank")}</marp-pre>
    <div class="language-linrank"><div class="highlight"><pre>${code("")}</pre></div></div>${notes.script}`);
  for (const at of [0, 1, 2]) await expect(notes.term(at).getByTestId("count-b")).toHaveText("3");
  await expect(page.getByText("Copy")).toBeHidden();
});

test("the script's attributes hold for every block that does not say otherwise", async ({ notes }) => {
  const attributes = 'data-system="erasing" data-panes="count" data-max-steps="100" data-cfasync="false" defer';
  const blocks = ["K z (I I)", "#| system=affine\nK z (I I)", "200 I"].map(block);
  await notes.open(blocks.join("") + notes.script.replace("defer", attributes));
  await expect(notes.term(0).getByTestId("count-b")).toHaveText("2");
  await expect(notes.term(1).getByTestId("count-b")).toHaveText("3");
  await expect(notes.term(2).getByRole("combobox", { name: "Step budget" })).toHaveValue("100");
});

test("a block that the host adds later is found, wherever it is put", async ({ notes, page }) => {
  await notes.open(`<main></main><pre></pre>${notes.script}`);
  const add = (html) => {
    document.querySelector("pre").innerHTML = html.replaceAll(/<\/?pre>/g, "");
    document.querySelector("main").innerHTML = `${html}<section>${html}</section>`;
  };
  await page.evaluate(add, block(`${COUNT}2 I`));
  for (const at of [0, 1, 2]) await expect(notes.term(at).getByTestId("count-b")).toHaveText("3");
});

test("a block stays readable if linrank cannot be loaded", async ({ notes, site }) => {
  site.intercept = (path, response) => path.endsWith(".wasm") && response.writeHead(404).end();
  await notes.open(block("2 I") + notes.script);
  await expect(notes.term(0).getByRole("status")).toContainText("could not be loaded");
  await expect(notes.holder(0).locator("pre")).toBeVisible();
});

test("Share gives a block first, which shows the same screen", async ({ app, notes, page }) => {
  await app.open(link("-- a < b & c\nK I (2 I)", "&system=erasing&step=1"));
  await app.button("Share").click();
  await page.getByRole("dialog").getByRole("button", { name: "Inference" }).click();
  await expect(app.id("embed-block")).toHaveValue(
    /^<pre><code class="language-linrank">#\| panes=type.count.reduction/,
  );
  await notes.open(await app.id("embed-block").inputValue());
  await expect(notes.term(0).getByRole("textbox")).toHaveValue("-- a < b & c\nK I (2 I)");
  await expect(notes.term(0).getByTestId("step-status")).toContainText("Step 1 of 2");
});

test("in Marp, a term is scaled to the room on its slide", async ({ notes, page }) => {
  const { html, css } = new Marpit({ inlineSVG: true }).render("# A tower\n\n```linrank\n2 (2 I)\n```\n\nNine steps.");
  await notes.open(`<style>${css}</style>${html}${notes.script}`);
  await expect(notes.term(0).getByTestId("count-b")).toHaveText("9");
  await expectFit(notes, 0);
  const [slide, words] = [
    await page.locator("section").boundingBox(),
    await page.getByText("Nine steps").boundingBox(),
  ];
  expect(words.y + words.height).toBeLessThanOrEqual(slide.y + slide.height + 1);
});

test("in reveal.js, the clicker passes through with no code of the host's", async ({ notes, page }) => {
  const markdown = "Before\n\n---\n\n## One step\n\n```linrank\n#| panes=reduction\nI I\n```\n\n---\n\nAfter";
  await notes.open(`<style>${await revealFile("reveal.css")}</style><div class="reveal"><div class="slides">
    <section data-markdown><textarea data-template>${markdown}</textarea></section></div></div>
    <script>${await revealFile("reveal.js")}</script><script>${await revealFile("plugin/markdown.js")}</script>
    <script>Reveal.initialize({ transition: "none", plugins: [RevealMarkdown] })</script>${notes.script}`);
  const status = notes.term(0).getByTestId("step-status");
  await page.locator(".reveal.ready").waitFor();
  await page.keyboard.press("PageDown");
  await expect(page.locator("iframe")).toBeFocused();
  await expect(status).toContainText("Step 0");
  await expect(page.locator("iframe")).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press(".");
  await expect(page.locator(".reveal")).toContainClass("paused");
  await page.keyboard.press(".");
  await expect(page.locator(".reveal")).not.toContainClass("paused");
  await expect(page.locator("iframe")).toBeFocused();
  await expectClickerToPass(page, status, () => expect(status).toContainText("Step 0"));
});
