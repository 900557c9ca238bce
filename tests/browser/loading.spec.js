// The page arrives in three modules: the engine, the page itself, and the extras.

import { deflateSync } from "node:zlib";
import { expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

test.use({ serviceWorkers: "block" });

const address = (module) => new RegExp(`/${module}-[0-9a-f]+\\.wasm$`);

/** Keeps a module back until the function that is returned has been called. */
async function hold(page, module) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(address(module), (route) => released.then(() => route.continue()));
  return release;
}

const FAILURES = {
  "is not found": (response) => response.writeHead(404).end(),
  "is cut off": (response) =>
    response.writeHead(200, { "content-length": 99 }).write("\0asm", () => response.destroy()),
  "is a sign-in page": (response) => response.writeHead(200, { "cache-control": "max-age=999" }).end("<h1>Sign in"),
};

function spoil(site, module, fail) {
  site.intercept = (path, response) => address(module).test(path) && (fail(response), true);
}

test("the frame, the link's term and the progress need no module", async ({ app, page }) => {
  await hold(page, "engine");
  const packed = `#z=${deflateSync("term=2+%282+I%29&theme=dark").toString("base64url")}`;
  for (const fragment of [link("2 (2 I)", "&theme=dark"), packed]) {
    await app.visit(fragment);
    await expect(page.getByRole("region", { name: "Source" })).toContainText("2 (2 I)");
    await expect(page.getByRole("progressbar")).toBeVisible();
    await expect(page.getByRole("heading", { level: 2 })).toHaveText([/Type/, /Count/, /Inference/, /Reduction/]);
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  }
});

test("the engine alone gives the type and b, which stay on the screen as the page takes over", async ({
  app,
  page,
}) => {
  const release = await hold(page, "page");
  await app.visit(link("K (2 (2 I)) y", "&system=erasing"));
  await expect(app.type).toHaveText("α₁ ⊸ α₁");
  await expect(app.b).toHaveText("11");
  expect(Number(await page.getByRole("progressbar").getAttribute("value"))).toBeGreaterThan(0);
  await page.evaluate(() => {
    window.counts = new Set();
    const count = () => window.counts.add(document.querySelectorAll("[data-testid=count-b]").length);
    new MutationObserver(count).observe(document.body, { childList: true, subtree: true });
  });
  release();
  await app.settled();
  await expect(app.id("count-taken")).toHaveText("11");
  expect(await page.evaluate(() => [...window.counts])).toEqual([1]);
});

test("the first screen shows a text as text, and says why it has no type", async ({ app, page }) => {
  await hold(page, "page");
  await app.visit(link("K # <img src=x>"));
  await expect(page.getByRole("region", { name: "Type" })).toContainText("Rule 2(a)");
  await expect(page.getByRole("region", { name: "Source" })).toContainText("K # <img src=x>");
  await expect(page.locator("img")).toHaveCount(0);
});

test("what is typed into the first screen is answered, and the page goes on with it", async ({ app, page }) => {
  const release = await hold(page, "page");
  await app.visit(link("(2 I)"));
  await expect(app.b).toHaveText("3");
  await page.getByRole("textbox").press("Home");
  await page.keyboard.type("I ");
  await expect(app.b).toHaveText("4");
  await page.reload();
  await expect(app.b).toHaveText("4");
  await page.getByRole("textbox").press("Home");
  release();
  await page.keyboard.type("I ".repeat(60), { delay: 10 });
  await expect(app.input).toBeFocused();
  await page.keyboard.type("(I I) ");
  await expect(app.input).toHaveValue(`${"I ".repeat(60)}(I I) I (2 I)`);
  await expect(app.b).toHaveText("66");
});

test("the four panes work before the extras have arrived", async ({ app, page }) => {
  const release = await hold(page, "extras");
  await app.visit(link("2 I"));
  await app.id("step-forward").click();
  await expect(app.id("step-status")).toContainText("Step 1 of 3");
  await expect(app.id("narration")).toContainText("Rule 3(b)");
  await expect(app.id("certificate")).toHaveCount(0);
  await expect(page.locator("html")).not.toHaveAttribute("data-settled");
  release();
  await expect(app.id("certificate")).toHaveText("✓ certified");
});

for (const [what, fail] of Object.entries(FAILURES)) {
  for (const module of ["engine", "page"]) {
    test(`if the ${module} ${what}, that is said, and it can be tried again`, async ({ app, page, site }) => {
      spoil(site, module, fail);
      await app.visit(link("2 I"));
      await expect(page.getByRole("status")).toContainText("could not be loaded");
      site.intercept = undefined;
      await app.button("Try again").click();
      await expect(app.id("count-taken")).toHaveText("3");
    });
  }

  test(`if the module of extras ${what}, that is said, and it can be tried again`, async ({ app, site }) => {
    spoil(site, "extras", fail);
    await app.open(link("2 I", "&tab=derivation"));
    await expect(app.id("missing")).toContainText("could not be downloaded");
    await expect(app.id("count-taken")).toHaveText("3");
    await expect(app.id("certificate")).toHaveCount(0);
    site.intercept = undefined;
    await app.id("derivation").getByRole("button", { name: "Try again" }).click();
    await expect(app.id("judgement").first()).toBeVisible();
    await expect(app.id("certificate")).toHaveText("✓ certified");
    await expect(app.id("missing")).toHaveCount(0);
  });
}
