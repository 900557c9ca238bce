// The main flow in Firefox, through WebDriver BiDi.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { DIST, host } from "../support/host.js";

const id = (name) => `[data-testid=${name}]`;

async function shows(page, name, text) {
  const read = (selector, text) => document.querySelector(selector)?.textContent.includes(text);
  await page.waitForFunction(read, { polling: 50 }, id(name), text).catch(() => assert.fail(`${name} never showed ${text}`));
}

async function type(page, text) {
  await page.$eval(id("term-input"), (area) => (area.focus(), area.select()));
  await page.keyboard.type(text);
}

test("type, step, play, share, reopen, recover from Ω, and run from a file", async (context) => {
  const site = await host();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, defaultViewport: { width: 1280, height: 720 } });
  context.after(() => (site.close(), browser.close()));
  const page = await browser.newPage();
  await page.goto(`${site.url}#speed=400`);
  await shows(page, "certificate", "certified");

  await type(page, "(\\f.\\x.f (f x)) (\\y.y)");
  await shows(page, "count-b", "3");
  assert.equal(await page.$eval(id("term-input"), (area) => area.value), "(λf.λx.f (f x)) (λy.y)");
  await shows(page, "step-status", "Step 0 of 3");
  await page.click(id("step-forward"));
  await shows(page, "current-term", "λx.(λy.y) ((λy.y) x)");
  await page.click(id("play"));
  await shows(page, "tokens-left", "0 left");

  await page.click("::-p-text(Share)");
  await page.waitForSelector(id("qr"));
  const other = await browser.newPage();
  await other.goto(await page.$eval(id("share-link"), (area) => area.value));
  await shows(other, "step-status", "Step 3 of 3: normal form");

  await type(other, "Omega");
  await shows(other, "comparison", "The term loops");
  await type(other, "I I");
  await shows(other, "count-b", "1");

  await other.goto(`${pathToFileURL(join(DIST, "linrank.html"))}#term=2+(2+I)`);
  await shows(other, "count-taken", "9");
});
