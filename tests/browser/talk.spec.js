// Giving a talk.

import { readFile } from "node:fs/promises";
import { block, talk } from "../support/decks.js";
import { faultsOfFit, smallText } from "../support/fit.js";
import { expect, test } from "../support/playground.js";
import { position } from "../support/position.js";
import { settled } from "../support/settled.js";
import { link } from "../support/terms.js";
import { expectClickerToPass, revealFile } from "../support/reveal.js";

const PROJECTORS = [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
];
const WALK = "&mode=present&walk=inference.reduction";

/** Presses a key, and waits until the panes have drawn what it led to. */
async function press(page, key) {
  const before = await page.evaluate(position);
  await page.keyboard.press(key);
  await settled(page);
  expect(await page.evaluate(position)).not.toBe(before);
}

for (const size of PROJECTORS) {
  test(`at ${size.width} px, Page Down alone gives the ready talk, and Page Up retraces it`, async ({ app, page }) => {
    await page.setViewportSize(size);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.open();
    await app.button("Examples").click();
    await app.id("talk").click();
    await expect(app.id("slide-number")).toHaveText(/^1 \/ \d+$/);
    await app.settled();
    const slides = (await app.id("slide-number").textContent()).split(" / ")[1];
    const [places, balances] = [[], []];
    while ((await app.id("slide-number").textContent()) !== `${slides} / ${slides}`) {
      places.push(await page.evaluate(position));
      await press(page, "PageDown");
      expect(await faultsOfFit(page), await page.evaluate(position)).toEqual([]);
      await expect(app.id("caption")).toBeVisible();
      if (size.width === 1920) expect(await smallText(page, 28), await page.evaluate(position)).toEqual([]);
      if ((await app.id("caption").textContent()).includes("earns tokens")) {
        balances.push(await app.id("tokens-left").textContent());
      }
    }
    expect([...new Set(balances)]).toEqual(["0 earned", "1 earned", "2 earned", "2 left", "1 left", "0 left"]);
    await expect(app.id("qr")).toBeVisible();
    for (const place of places.reverse()) {
      await page.keyboard.press("PageUp");
      await expect.poll(() => page.evaluate(position)).toBe(place);
    }
  });

  test(`at ${size.width} px, every choice of panes fits`, async ({ app, page }) => {
    await page.setViewportSize(size);
    const panes = ["type", "count", "inference", "reduction", "derivation"];
    const choices = Array.from({ length: 31 }, (_, at) => panes.filter((_, bit) => (at + 1) & (1 << bit)).join("."));
    const slide = "&slide=(λx₁.(λx₂.x₂ x₁) x₁) I&caption=The paper’s example of a tight derivation";
    await app.open();
    for (const choice of [...choices, "compare", "unify", "rank", "conjecture"]) {
      await page.evaluate((hash) => (location.hash = hash), `#mode=present&panes=${choice}${slide}`);
      await expect(page.locator(".panes .pane")).toHaveClass(choice.split(".").map((pane) => `pane ${pane}`));
      await app.settled();
      expect(await faultsOfFit(page), choice).toEqual([]);
      await app.button("Exit").click({ trial: true });
    }
  });
}

test("Present walks from the first call, and keys pressed in a rush all count", async ({ app, page }) => {
  await app.open(link("2 I"));
  await app.button("Present").click();
  await expect(page).toHaveURL(/walk=inference.reduction/);
  await expect(app.id("inference-step")).toHaveText("0 / 8");
  await expect(page.locator(".token.unearned")).toHaveCount(3);

  await app.open(`#slide=2+I&slide=I+I${WALK}`);
  await page.evaluate(() => {
    for (let presses = 0; presses < 8 + 3 + 1 + 2; presses++) {
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
    }
  });
  await expect(app.id("slide-number")).toHaveText("2 / 2");
  await expect(app.id("inference-step")).toHaveText(/^2 /);
  await expect(app.id("step-status")).toContainText("Step 0 of 1");
});

test("a clicker's other keys present, blank the screen and keep full screen in step", async ({ app, page }) => {
  await app.open(link("2 I"));
  await app.input.focus();
  await page.evaluate(() => (window.notReloaded = true));
  const isFull = () => page.evaluate(() => Boolean(document.fullscreenElement));
  for (const start of ["F5", "Shift+F5"]) {
    await page.keyboard.press(start);
    await expect(app.button("Exit")).toBeVisible();
    await expect.poll(isFull).toBe(true);
    for (const key of [".", "b"]) {
      await page.keyboard.press(key);
      await expect(app.button("Show the screen again")).toHaveCSS("background-color", "rgb(0, 0, 0)");
      await page.keyboard.press(key);
      await expect(app.button("Show the screen again")).toHaveCount(0);
    }
    await page.evaluate(() => document.exitFullscreen());
    await expect(app.button("Present")).toBeVisible();
  }
  await expect(app.input).toHaveValue("2 I");
  expect(await page.evaluate(() => window.notReloaded)).toBe(true);
});

test("hints and idle controls leave the projected screen", async ({ app, page }) => {
  await app.open(link("2 I", `${WALK}&panes=type.reduction.derivation`));
  await expect(app.id("judgement").first()).toBeVisible();
  expect(await page.locator("main").innerText()).not.toContain("Point at");
  for (const control of [app.button("Exit"), app.menu("Strategy").locator(".."), page.locator(".transport")]) {
    await expect(control).toHaveCSS("opacity", "0");
  }
  await page.mouse.move(300, 300);
  await expect(page.locator("html")).not.toHaveAttribute("data-idle");
});

test("each answer appears when the walk reaches it, and is nowhere in the page before", async ({ app, page }) => {
  await app.open(talk([block("", "2 I"), block("panes=unify", "a -o a = b -o c")]));
  const answers = [app.type, app.b, app.id("count-taken"), app.id("result"), app.id("certificate")];
  for (const answer of answers) await expect(answer).toHaveCount(0);
  await expect(app.id("token")).toHaveCount(0);
  await expect(page.locator("body")).not.toContainText(/b is 3|of 3|3 steps/);
  for (let step = 0; step < 8; step++) await page.keyboard.press("PageDown");
  await expect(app.b).toHaveText("3");
  await expect(app.id("result")).toHaveCount(0);
  for (let step = 0; step < 3; step++) await page.keyboard.press("PageDown");
  await expect(app.id("count-taken")).toHaveText("3");
  await expect(app.id("result")).toContainText("λx.x");
  await page.keyboard.press("PageDown");
  await expect(app.id("unify")).toContainText("S = ?");
  for (let step = 0; step < 3; step++) await page.keyboard.press("PageDown");
  await expect(app.id("unify")).toContainText("S = [c/a, c/b]");
});

test("the Why view gives b only after its last step", async ({ app, page }) => {
  await app.open(talk([block("panes=why", "2 I")]));
  for (let step = 0; step < 3; step++) {
    await expect(app.id("tie")).toHaveCount(2 * step);
    await expect(app.id("why-view")).not.toContainText(/b = 3|same 3/);
    await press(page, "PageDown");
  }
  await expect(app.id("why-point")).toContainText("b = 3");
});

test("the preview warns of each live slide that the room cannot read whole", async ({ app, page }) => {
  await page.setViewportSize(PROJECTORS[1]);
  const lines = (count) => Array.from({ length: count - 1 }, (_, at) => `d${at} = I\n`).join("") + "d0 I";
  const slides = [
    ["", "2 (2 I)"],
    ["panes=reduction.derivation", "I I"],
    ["panes=count.reduction", lines(3)],
    ["panes=count.reduction", lines(4)],
    ["panes=type", lines(5)],
    ["panes=type", lines(6)],
    ["panes=type", "30"],
    ["panes=type.count.reduction", "12"],
    ["panes=derivation", "I I"],
    ["panes=derivation", "2 I"],
    ["panes=derivation", "2 (2 I)"],
  ].map(([options, term]) => `## A title\n\n${block(`${options} answers=shown`, term)}`);
  await app.open(talk(slides));
  const scrolls = (box) => Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth) > 3;
  const unreadable = [];
  for (const [at] of slides.entries()) {
    for (const key of [...String(at + 1), "Enter"]) await page.keyboard.press(key);
    await app.settled();
    const faults = [...(await faultsOfFit(page)), ...(await smallText(page, 28))];
    for (const box of await page.locator(".source, .window").all()) {
      if (await box.evaluate(scrolls)) faults.push("scrolls");
    }
    unreadable.push(faults.length > 0);
  }
  await app.button("Deck").click();
  await app.button("Add it to my deck").click();
  await app.settled();
  const warned = await page.locator(".too-full").evaluateAll((all) => all.map((it) => it.checkVisibility()));
  expect(warned).toEqual(unreadable);
  expect(new Set(warned).size).toBe(2);
});

test("the ready talk's preview warns of nothing, and has a term's definitions", async ({ app, page }) => {
  await app.open();
  await app.button("Deck").click();
  await app.id("deck-text").fill(await readFile(new URL("../../web/content/talk.md", import.meta.url), "utf8"));
  await expect(app.id("slide").nth(12)).toContainText("ten x = 2");
  await app.settled();
  await expect(page.locator("figcaption:has(.too-full:visible)")).toHaveText([]);
});

test("a number, Home, End and the overview jump to a slide", async ({ app, page }) => {
  await app.open(talk(Array.from({ length: 12 }, (_, at) => `# Number ${at + 1}`)));
  for (const [keys, slide] of [
    [["1", "1", "Enter"], 11],
    [["Home"], 1],
    [["End"], 12],
    [["9", "9", "ArrowLeft", "3", "Enter"], 3],
  ]) {
    for (const key of keys) await page.keyboard.press(key);
    await expect(app.id("caption")).toHaveText(`Number ${slide}`);
  }
  await page.keyboard.press("o");
  await app.button("Slide 7").click();
  await expect(app.id("slide-number")).toHaveText("7 / 12");
});

test("the system and the strategy change on the spot, and F5 comes back to the slide", async ({ app, page }) => {
  await app.open(talk(["# One", block("panes=count answers=shown", "K I (I I)")]) + "&at=2");
  await app.menu("System").selectOption("affine");
  await expect(app.b).toHaveText("3");
  await expect(app.id("system-name")).toHaveText("In the system affine");
  await app.menu("Strategy").selectOption("leftmost");
  await expect(app.id("count-taken")).toHaveText("2");
  await page.keyboard.press("Escape");
  await app.menu("System").selectOption("erasing");
  await page.keyboard.press("F5");
  await expect(app.id("slide-number")).toHaveText("2 / 2");
  await expect(app.b).toHaveText("2");
  await app.input.fill("2 I");
  await expect(app.b).toHaveText("3");
});

test("a slide with no term shows no other slide's answers", async ({ app, page }) => {
  await app.open("#mode=present&panes=count&slide=2+I&slide=");
  await page.keyboard.press("PageDown");
  await expect(app.id("slide-number")).toHaveText("2 / 2");
  await expect(app.b).toHaveCount(0);
});

test("the blank button works in any keyboard layout", async ({ app, page }) => {
  await app.open(talk(["# One"]));
  const keys = [{ key: ":" }, { key: "v" }, { key: "ю", code: "Period" }, { key: "и", code: "KeyB" }];
  for (const [at, key] of keys.entries()) {
    await page.locator("body").dispatchEvent("keydown", key);
    await expect(app.button("Show the screen again")).toHaveCount(1 - (at % 2));
  }
});

test("inside reveal.js, an embedded view hands the keys back at both its ends", async ({ app, page, site }) => {
  const glue = `Reveal.on("slidechanged", ({ currentSlide }) => currentSlide.querySelector("iframe")?.focus());
    addEventListener("message", ({ data }) => ({ next: Reveal.next, previous: Reveal.prev })[data?.linrank]?.());`;
  const slides = `<!doctype html><meta charset="utf-8"><style>${await revealFile("reveal.css")}</style>
    <div class="reveal"><div class="slides"><section>Before</section><section>
    <iframe src="${app.url}${link("I I", "&mode=embed&panes=reduction")}" title="linrank" width="900" height="500"></iframe>
    </section><section>After</section></div></div>
    <script>${await revealFile("reveal.js")}</script><script>Reveal.initialize({ transition: "none" }); ${glue}</script>`;
  site.intercept = (path, response) =>
    path.endsWith("/slides.html") && response.writeHead(200, { "content-type": "text/html" }).end(slides);
  await page.goto(`${app.url}slides.html`);
  const frame = page.frames()[1];
  const status = frame.getByTestId("step-status");
  await page.locator(".reveal.ready").waitFor();
  await page.keyboard.press("PageDown");
  await expect(page.locator("iframe")).toBeFocused();
  await expect(status).toHaveText("Step 0 of 1.");
  await expectClickerToPass(page, status, () => expect(status).toHaveText("Step 0 of 1."));
});
