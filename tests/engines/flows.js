// The main flow, a talk, the single file and embed.js, in a browser that Playwright does not drive.
// A `tab` has `open(url)`, `run(function, ...values)`, `click(selector)`, `type(text)`, `press(key)` and `close()`.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { DIST, host } from "../support/host.js";
import { position } from "../support/position.js";

/** This only ends a test that hangs. */
const POLLS = 1200;
const id = (name) => `[data-testid=${name}]`;

export async function eventually(read, isRight, what) {
  let value;
  for (let poll = 0; poll < POLLS; poll++) {
    value = await read();
    if (isRight(value)) return value;
    await pause(50);
  }
  assert.fail(`${what}: ${value}`);
}

export function flows(launch) {
  let tab, site;
  before(async () => ([tab, site] = [await launch(), await host()]));
  after(() => (site?.close(), tab?.close()));

  const textOf = (name) => tab.run((selector) => document.querySelector(selector)?.textContent ?? "", id(name));
  const shows = (name, text) =>
    eventually(
      () => textOf(name),
      (shown) => shown.includes(text),
      `${name} never showed ${text}`,
    );

  async function open(url) {
    await tab.open("about:blank");
    await tab.open(url);
    const isSettled = () => tab.run(() => document.documentElement.hasAttribute("data-settled"));
    await eventually(isSettled, Boolean, "the page never settled");
  }

  async function write(text) {
    await tab.click(id("term-input"));
    await tab.run((selector) => document.querySelector(selector).select(), id("term-input"));
    await tab.type(text);
  }

  async function clickButton(name) {
    const mark = (name) => {
      document.querySelector("[data-chosen]")?.removeAttribute("data-chosen");
      const button = [...document.querySelectorAll("button")].find((button) => button.textContent === name);
      return button?.toggleAttribute("data-chosen");
    };
    await eventually(() => tab.run(mark, name), Boolean, `there is no button ${name}`);
    await tab.click("[data-chosen]");
  }

  test("type, step, play, share, reopen, and recover from Ω", async () => {
    await open(`${site.url}#speed=400`);
    await shows("certificate", "certified");
    await write("(\\f.\\x.f (f x)) (\\y.y)");
    await shows("step-status", "Step 0 of 3");
    await shows("count-b", "3");
    const written = await tab.run((selector) => document.querySelector(selector).value, id("term-input"));
    assert.equal(written, "(λf.λx.f (f x)) (λy.y)");
    await tab.click(id("step-forward"));
    await shows("step-status", "Step 1 of 3");
    await tab.click(id("play"));
    await shows("tokens-left", "0 left");

    await clickButton("Share");
    const link = () => tab.run((selector) => document.querySelector(selector)?.value, id("share-link"));
    await open(await eventually(link, (address) => address?.includes("step=3"), "there is no link"));
    await shows("step-status", "Step 3 of 3: normal form");

    await write("Omega");
    await shows("comparison", "The term loops");
    await write("I I");
    await shows("count-b", "1");
  });

  test("both themes have their colours", async () => {
    for (const [theme, paper] of [
      ["light", "rgb(252, 251, 247)"],
      ["dark", "rgb(23, 24, 27)"],
    ]) {
      await open(`${site.url}#term=2+I&theme=${theme}`);
      await shows("count-b", "3");
      assert.equal(await tab.run(() => getComputedStyle(document.body).backgroundColor), paper);
    }
  });

  test("Page Down gives the ready talk, and Page Up goes back", async () => {
    await open(`${site.url}#term=I&speed=1600`);
    await clickButton("Examples");
    await tab.click(id("talk"));
    await shows("slide-number", "1 / ");
    const slides = (await textOf("slide-number")).split(" / ")[1];
    const captions = new Set([await eventually(() => textOf("caption"), Boolean, "There is no title")]);
    for (let at = await tab.run(position); !at.startsWith(`${slides} /`);) {
      await tab.press("PageDown");
      at = await eventually(
        () => tab.run(position),
        (now) => now !== at,
        "Page Down did nothing",
      );
      captions.add(await eventually(() => textOf("caption"), Boolean, "A slide has no words"));
    }
    assert.equal(String(captions.size), slides);
    await tab.press("PageUp");
    await shows("slide-number", `${slides - 1} / `);
    await tab.press("Escape");
    await eventually(
      () => textOf("slide-number"),
      (text) => text === "",
      "Esc did not end the talk",
    );
  });

  test("the single file runs over file://", async () => {
    await open(`${pathToFileURL(join(DIST, "linrank.html"))}#term=2+(2+I)&tab=derivation`);
    await shows("count-taken", "9");
    await shows("certificate", "certified");
    assert.deepEqual(await tab.run(() => [...document.fonts].map((font) => font.status)), [
      "loaded",
      "loaded",
      "unloaded",
    ]);
  });

  test("embed.js makes two blocks live, each in a frame of its height and in the host's theme", async () => {
    const block = (term) => `<pre><code class="language-linrank">#| panes=type.count\n${term}</code></pre>`;
    const notes = `<!doctype html><body style="color: white">${block("2 I")}${block("2 (2 I)")}
      <script src="${site.url}embed.js"></script>`;
    site.intercept = (path, response) =>
      path === "/notes.html" && response.writeHead(200, { "content-type": "text/html" }).end(notes);
    await tab.open(new URL("/notes.html", site.url).href);
    const describe = (selector) =>
      [...document.querySelectorAll("iframe")].map(({ contentDocument: inner, clientHeight }) => {
        const b = inner?.querySelector(selector)?.textContent;
        const spare = b && clientHeight - Math.ceil(inner.body.getBoundingClientRect().height);
        return b && `b ${b}, ${spare} px spare, ${inner.defaultView.getComputedStyle(inner.body).backgroundColor}`;
      });
    const expected = [3, 9].map((b) => `b ${b}, 0 px spare, rgb(23, 24, 27)`).join();
    await eventually(
      () => tab.run(describe, id("count-b")),
      (terms) => terms.join() === expected,
      "the terms are not as expected",
    );
  });

  test("after a visit the page opens offline", async () => {
    await open(site.url);
    await eventually(() => tab.run(() => Boolean(navigator.serviceWorker.controller)), Boolean, "no service worker");
    site.close();
    await open(`${site.url}#term=2+(2+I)`);
    await shows("count-taken", "9");
  });
}
