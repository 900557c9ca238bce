// What a visitor who has been here before gets, whatever the host and the network do.

import { execFileSync } from "node:child_process";
import { cp, readFile, readdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { launchOptions } from "../support/chromium.js";
import { host } from "../support/host.js";
import { Playground, expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

const kept = (page) => page.evaluate(() => caches.keys());
const workers = (page) => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);
const answer = (status, headers, body) => (_, response) => response.writeHead(status, headers).end(body);
const html = (title, status = 200) => answer(status, { "content-type": "text/html" }, `<h1>${title}</h1>`);

/** Publishes the same site under other names, as a later build would have them, with `edit` made to its page. */
async function publishNext({ page }, site, edit = (text) => text) {
  const next = test.info().outputPath("next");
  await cp(site.folder, next, { recursive: true });
  const release = await page.locator("script").getAttribute("data-release");
  const renamed = (text) =>
    text.replaceAll(release, "next").replace(/\b((?:engine|page|extras)-[0-9a-f]{12})\./g, "$1-next.");
  for (const name of await readdir(next)) await rename(join(next, name), join(next, renamed(name)));
  for (const name of ["index.html", "service-worker.js"])
    await writeFile(join(next, name), edit(renamed(await readFile(join(next, name), "utf8"))));
  site.folder = next;
}

async function works(app) {
  await app.open(link("2 I"));
  await expect(app.b).toHaveText("3");
}

async function firstVisit(app) {
  await app.open();
  await app.page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Stops the service worker's clock, so that it waits for the host's answer however busy the machine is. */
async function withEndlessPatience({ page }) {
  const [worker] = page.context().serviceWorkers().slice(-1);
  await worker.evaluate(() => void (self.setTimeout = () => 0));
}

test.use({ launchOptions: { ...launchOptions, args: [...launchOptions.args, "--ignore-certificate-errors"] } });
test.beforeEach(({ app }) => firstVisit(app));

test("after one visit the page reloads offline", async ({ app, page, site }) => {
  site.close();
  await app.open(link("2 (2 I)", "&tab=derivation"));
  await expect(app.id("certificate")).toHaveText("✓ certified");
  const fonts = () => page.evaluate(() => [...document.fonts].map((font) => font.status));
  expect(await fonts()).toEqual(["loaded", "loaded", "unloaded"]);
  await app.open("#mode=present&deck=$x$");
  await expect.poll(fonts).toEqual(["loaded", "loaded", "loaded"]);
});

test("a new release replaces the cached one whole", async ({ app, page, site }) => {
  await publishNext(app, site);
  await works(app);
  await expect.poll(() => kept(page)).toEqual([`linrank ${site.url} next`]);
  site.close();
  await works(app);
  await expect(page.locator("script")).toHaveAttribute("data-extras", /-next\.wasm$/);
});

test("the cached release is served until all of the next has arrived", async ({ app, page, site }) => {
  await publishNext(app, site);
  const stalled = [];
  site.intercept = (path, response) => /extras-.*\.wasm$/.test(path) && stalled.push(response);
  await works(app);
  await expect.poll(() => stalled.length).toBeGreaterThan(0);
  await works(app);
  await expect(page.locator("script")).not.toHaveAttribute("data-release", "next");

  site.intercept = undefined;
  const wasm = (await readdir(site.folder)).find((name) => name.startsWith("extras-"));
  const module = await readFile(join(site.folder, wasm));
  for (const response of stalled) response.end(module);
  await expect.poll(() => kept(page)).toEqual([`linrank ${site.url} next`]);
  await works(app);
  await expect(page.locator("script")).toHaveAttribute("data-release", "next");
});

test("a release with a page in place of one of its files is not kept", async ({ app, page, site }) => {
  await publishNext(app, site);
  site.intercept = (path, response) => path.endsWith(".wasm") && html("Sign in")(path, response);
  const outcome = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    await registration.update();
    const next = registration.installing;
    if (next) await new Promise((resolve) => next.addEventListener("statechange", resolve));
    return next?.state;
  });
  expect(outcome).not.toBe("installed");
  site.close();
  await works(app);
  await expect(page.locator("script")).not.toHaveAttribute("data-release", "next");
});

test("the way past the cache does not stay in the address", async ({ app, page }) => {
  await app.open("?online#term=K");
  await expect(page).toHaveURL(`${app.url}#term=K`);
});

for (const [trouble, intercept] of [
  ["is silent", () => true],
  ["has failed", html("Bad gateway", 502)],
]) {
  test(`a host that ${trouble} does no harm`, async ({ app, site }) => {
    site.intercept = intercept;
    await works(app);
    await expect(app.id("intercepted")).toBeHidden();
  });
}

async function follows(app, site, elsewhere, headers = {}) {
  elsewhere.intercept = (_, response) => void response.setHeaders(new Headers(headers));
  site.intercept = answer(301, { location: elsewhere.url, "cache-control": "no-store", ...headers });
  await withEndlessPatience(app);
  await works(app);
  expect(app.page.url()).toContain(elsewhere.url);
  elsewhere.close();
}

test("a move to a place that shows linrank is followed, with its link", async ({ app, site }) => {
  await follows(app, site, await host(), { "access-control-allow-origin": "*" });
});

test("over HTTPS every move is followed", async ({ page }) => {
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -keyout - -out -";
  const pem = execFileSync("openssl", request.split(" "), { stdio: "pipe" });
  const site = await host(undefined, { key: pem, cert: pem });
  const app = new Playground(page, site.url);
  await firstVisit(app);
  await follows(app, site, await host());
  site.close();
});

for (const [what, intercept] of [
  ["Not found", html("Not found", 404)],
  ["Another app", (path, response) => html("Another app", path.endsWith(".html") ? 200 : 404)(path, response)],
]) {
  test(`${what} is shown, and linrank withdraws`, async ({ app, page, site }) => {
    site.intercept = intercept;
    await withEndlessPatience(app);
    await app.visit();
    await expect(page.locator("h1")).toHaveText(what);
    await expect.poll(() => workers(page)).toBe(0);
    await expect.poll(() => kept(page)).toEqual([]);
  });
}

for (const manner of ["answers", "redirects"]) {
  test(`behind a portal that ${manner}, linrank works and offers the way there`, async ({ app, page, site }) => {
    const portal = await host();
    portal.intercept = html("Sign in");
    site.intercept = manner === "answers" ? portal.intercept : answer(302, { location: portal.url });
    await withEndlessPatience(app);
    await works(app);
    await expect(app.id("intercepted")).toBeVisible();
    await app.id("intercepted").getByRole("link").click();
    await expect(page.locator("h1")).toHaveText("Sign in");
    portal.close();
    site.close();
    await works(app);
  });
}

test("a build with no service worker takes the place of one that has it", async ({ app, page, site }) => {
  await publishNext(app, site, (text) => text.replace(/ data-offline="[^"]*"/, ""));
  await withEndlessPatience(app);
  await works(app);
  await expect(page.locator("script")).toHaveAttribute("data-release", "next");
  await expect.poll(() => workers(page)).toBe(0);
});

test("a host that serves index.html but not its folder works offline too", async ({ app, site }) => {
  site.intercept = (_, response) => response.req.url.endsWith("/") && response.writeHead(404).end();
  app.url += "index.html";
  await firstVisit(app);
  await withEndlessPatience(app);
  await works(app);
  site.close();
  await works(app);
});
