import jsQR from "jsqr";
import { PNG } from "pngjs";
import { expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

const fontSize = (locator) => locator.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));

test("presenter mode is full screen, large, and driven by a clicker", async ({ app, page }) => {
  await app.open(link("4 I"));
  const normal = await fontSize(app.b);
  await app.button("Present").click();
  await page.waitForFunction(() => document.fullscreenElement);
  expect(await fontSize(app.b)).toBeGreaterThan(1.2 * normal);
  await app.button("Inference").click();
  await expect(app.id("unification-steps")).toHaveCount(0);
  const keys = [
    ["ArrowRight", 1],
    ["Space", 2],
    ["PageDown", 3],
    ["ArrowDown", 4],
    ["PageUp", 3],
    ["ArrowLeft", 2],
    ["ArrowUp", 1],
  ];
  for (const [key, step] of keys) {
    await page.keyboard.press(key);
    await expect(app.id("step-status")).toHaveText(`Step ${step} of 5.`);
  }
  await app.button("Exit").click();
  await page.waitForFunction(() => !document.fullscreenElement);
  await expect(app.id("unification-steps")).toBeVisible();
});

test("without the reduction, the keys step the unification", async ({ app, page }) => {
  await app.open("#mode=present&panes=inference");
  await expect(app.id("narration")).toContainText("Rule 3(b)");
  await page.keyboard.press("PageDown");
  await expect(app.id("narration")).toContainText("Decompose");
});

test("P plays to the end, and Shift turns a whole slide", async ({ app, page }) => {
  await app.open("#mode=present&slide=2+I&slide=4+I&speed=1600");
  await expect(app.id("step-status")).toHaveText("Step 0 of 3.");
  await page.keyboard.press("p");
  await expect(app.id("step-status")).toHaveText("Step 3 of 3: normal form.");
  await expect(app.button("Play")).toBeVisible();
  await page.keyboard.press("PageUp");
  await expect(app.id("step-status")).toHaveText("Step 2 of 3.");
  await page.keyboard.press("Shift+PageDown");
  await expect(app.id("step-status")).toHaveText("Step 0 of 5.");
  await expect(app.id("slide-number")).toHaveText("2 / 2");
});

test("somebody else's deck leaves mine alone", async ({ app }) => {
  await app.open();
  await app.button("Deck").click();
  await app.button("Add the current screen").click();
  await app.open("#slide=K&slide=S");
  await app.button("Deck").click();
  await expect(app.id("slide")).toHaveCount(1);
  await app.button("Add it to my deck").click();
  await expect(app.id("slide")).toHaveCount(3);
});

test("the QR code holds the current link", async ({ app }) => {
  await app.open(link("2 (2 I)", "&mode=present&step=4"));
  await app.button("QR code").click();
  const picture = PNG.sync.read(await app.id("qr").screenshot());
  expect(jsQR(new Uint8ClampedArray(picture.data), picture.width, picture.height).data).toBe(
    `${app.url}#term=2%20%282%20I%29&step=4&mode=present`,
  );
});

test("the embed code gives a bare view in a frame", async ({ app, page }) => {
  await app.open(link("2 I"));
  await app.button("Share").click();
  await page.getByRole("dialog").getByRole("button", { name: "Inference" }).click();
  await expect(app.id("embed-code")).toHaveValue(/panes=type.count.reduction/);
  const code = await app.id("embed-code").inputValue();
  await page.goto(`${app.url}licences.txt`);
  await page.evaluate((html) => (document.body.innerHTML = html), code);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByTestId("count-b")).toHaveText("3");
  await expect(frame.getByRole("button", { name: "Examples" }).or(frame.getByTestId("unification-steps"))).toHaveCount(
    0,
  );
  await frame.getByTestId("step-forward").click();
  await expect(frame.getByTestId("tokens-left")).toHaveText("2 left");
});
