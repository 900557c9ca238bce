// Prints the browser tables of docs/performance.md.
// Usage: bench.js TERMS [PATTERN], where the native half wrote TERMS, and PATTERN chooses among the functions below.

import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { launch } from "../support/chromium.js";
import { host } from "../support/host.js";
import { settled } from "../support/settled.js";
import { identities, link, tower } from "../support/terms.js";

const [site, browser] = await Promise.all([host(), launch()]);
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const table = (title, headings) =>
  console.log(`\n${title}\n\n| ${headings.join(" | ")} |\n|${"---|".repeat(headings.length)}`);
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

async function open(fragment = "") {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  // Keeps what it takes to start another worker like the page's first, which runs the engine.
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(script) {
        super(script);
        window.engine ??= { script };
      }
      postMessage(message) {
        window.engine.module ??= message.module;
        super.postMessage(message);
      }
    };
  });
  await page.goto(site.url + fragment);
  await settled(page);
  await page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((list) =>
      list.getEntries().forEach((task) => (window.longest = Math.max(window.longest, task.duration))),
    ).observe({ type: "longtask" });
  });
  return page;
}

/** The browser reports only tasks of over 50 ms. */
async function longestTask(page) {
  const longest = await page.evaluate(() => window.longest);
  return longest ? `${longest} ms` : "none over 50 ms";
}

async function workerAgainstNative() {
  table("The page's worker in Chromium", ["Query", "Native", "wasm", "Ratio"]);
  const page = await open();
  for (const { name, request, ms } of JSON.parse(readFileSync(process.argv[2], "utf8"))) {
    const times = await page.evaluate(async (request) => {
      const worker = new Worker(window.engine.script);
      worker.postMessage({ module: window.engine.module, lock: `benchmark-${Math.random()}` });
      const reply = () => new Promise((resolve) => (worker.onmessage = resolve));
      const times = [];
      await reply();
      // The requests queue up, so the time between two replies leaves out the messages' own delay.
      for (let sent = 0; sent <= 21; sent++) worker.postMessage(request);
      for (let last = (await reply(), performance.now()); times.length < 21; last += times.at(-1)) {
        if (!(await reply()).data.Ok) throw new Error("refused");
        times.push(performance.now() - last);
      }
      worker.terminate();
      return times;
    }, request);
    row(
      name,
      `${ms.toFixed(1)} ms`,
      `${quantile(times, 0.5).toFixed(1)} ms`,
      `${(quantile(times, 0.5) / ms).toFixed(2)}×`,
    );
  }
  await page.close();
}

/** From the key's own time stamp to the end of the frame that shows the new type and b. */
async function keystrokes() {
  const page = await open();
  const examples = page.getByTestId("example");
  const [times, ofPrograms] = [[], []];
  for (let at = 0, count = 1; at < count; at++) {
    await page.getByRole("button", { name: "Examples" }).click();
    count = await examples.count();
    await examples.nth(at).click();
    await page.getByTestId("term-input").press("ControlOrMeta+End");
    for (let key = 0; key < 5; key++) {
      await settled(page);
      await page.evaluate(() => {
        window.painted = new Promise((resolve) =>
          addEventListener(
            "keydown",
            ({ timeStamp }) => {
              const panes = document.querySelector(".panes");
              const observer = new MutationObserver(() => {
                if (panes.ariaBusy === "true") return;
                observer.disconnect();
                requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
              });
              observer.observe(panes, { attributeFilter: ["aria-busy"] });
            },
            { once: true },
          ),
        );
      });
      await page.keyboard.press("Space");
      times.push(await page.evaluate(() => window.painted));
      if (await page.getByTestId("extension").count()) ofPrograms.push(times.at(-1));
    }
  }
  table("Keystroke to painted result", ["Gallery terms", "Keystrokes", "Median", "95th percentile"]);
  for (const [name, all] of Object.entries({ All: times, "Those that an extension types": ofPrograms }))
    row(name, all.length, ...[0.5, 0.95].map((share) => `${quantile(all, share).toFixed(0)} ms`));
  console.log(`\nThe longest task: ${await longestTask(page)}`);
  await page.close();
}

/** From a key's own time stamp to the end of the next frame, while a deck is being written. */
async function deckKeys() {
  table("A key in the Deck dialog", ["Deck", "Median", "Slowest of 30", "Longest task"]);
  const live = (count) =>
    Array.from({ length: count }, (_, at) => `## Slide ${at} $x_{${at}}$\n\n\`\`\`linrank\n${at % 9} I\n\`\`\``).join(
      "\n\n---\n\n",
    );
  const picture = `\n\n![](data:image/png;base64,${randomBytes(290_000).toString("base64")})`;
  for (const [name, deck] of [
    ["20 live slides", live(20)],
    ["200 live slides", live(200)],
    ["990 live slides", live(990)],
    ["20 live slides, and 870 KB of pictures", live(20) + picture.repeat(3)],
  ]) {
    const page = await open();
    await page.getByRole("button", { name: "Deck" }).click();
    await page.locator("#deck-file").setInputFiles({ name: "a.md", mimeType: "text/plain", buffer: Buffer.from(deck) });
    await page.getByTestId("slide").first().waitFor();
    await page.getByTestId("deck-text").press("ControlOrMeta+Home");
    await settled(page);
    await page.evaluate(() => {
      [window.longest, window.times] = [0, []];
      const painted = (start) =>
        requestAnimationFrame(() => setTimeout(() => window.times.push(performance.now() - start)));
      addEventListener("keydown", ({ timeStamp }) =>
        addEventListener("input", () => setTimeout(painted, 0, timeStamp), { once: true }),
      );
    });
    await page.keyboard.type("Some words\n\nand more\n\n---\n\n# a", { delay: 150 });
    await settled(page);
    const times = await page.evaluate(() => window.times);
    row(name, ...[0.5, 1].map((share) => `${quantile(times, share).toFixed(0)} ms`), await longestTask(page));
    await page.close();
  }
}

async function largeSlide() {
  table("A link to a slide that is too large", ["Slide", "Refused after", "Longest task"]);
  const page = await open("#mode=present&deck=a");
  const deck = `${"|a".repeat(300)}\n${"|-".repeat(300)}\n${"|a\n".repeat(300)}`;
  const ms = await page.evaluate(async (deck) => {
    const start = performance.now();
    location.hash = `#mode=present&deck=${encodeURIComponent(deck)}`;
    while (!document.querySelector(".caption .fault")) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  }, deck);
  row("A table of 300 columns and 300 rows", `${ms.toFixed(0)} ms`, await longestTask(page));
  await page.close();
}

/** What is on the screen at each stage of a first visit. */
const STAGES = {
  "The frame and the link's term": [".backdrop:not(:empty)"],
  "The type and b": ["[data-testid=inferred-type]", "[data-testid=count-b]"],
  "The four panes work": ["[data-testid=count-taken]", "[data-testid=narration]", "[data-testid=token]", ".sprite"],
  "The certificate, which needs the extras": ["[data-testid=certificate]"],
};

/** From the request for the page to each stage, with nothing cached, from a host that compresses. */
async function firstVisit() {
  const visits = [];
  site.compresses = true;
  while (visits.length < 5) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const network = await page.context().newCDPSession(page);
    const bytesASecond = 1_600_000 / 8;
    const conditions = {
      offline: false,
      latency: 150,
      downloadThroughput: bytesASecond,
      uploadThroughput: bytesASecond,
    };
    await network.send("Network.enable");
    await network.send("Network.emulateNetworkConditions", conditions);
    await page.addInitScript((stages) => {
      window.reached = {};
      const look = () => {
        for (const [stage, selectors] of Object.entries(stages))
          if (selectors.every((selector) => document.querySelector(selector)))
            window.reached[stage] ??= performance.now();
        requestAnimationFrame(look);
      };
      look();
    }, STAGES);
    await page.goto(site.url + link("2 (2 I)"), { waitUntil: "commit" });
    await settled(page);
    visits.push(await page.evaluate(() => window.reached));
    await page.close();
  }
  site.compresses = false;
  table("Five first visits at 1.6 Mbit/s with 150 ms of latency", ["On the screen", "Median", "Slowest"]);
  for (const stage of Object.keys(STAGES)) {
    const times = visits.map((reached) => reached[stage]);
    row(stage, ...[0.5, 1].map((share) => `${(quantile(times, share) / 1000).toFixed(2)} s`));
  }
}

async function animation() {
  table("Six seconds of playing", ["Term", "Frames a second", "Longest task"]);
  for (const [name, fragment] of [
    ["100 identities (299 nodes)", link(identities(100))],
    ["100 identities, names expanded", link(identities(100), "&names=expanded")],
    ["tower 37 (298 nodes)", link(tower(37))],
    ["tower 37, names expanded", link(tower(37), "&names=expanded")],
    ["tower 37, as a tree", link(tower(37), "&view=tree")],
    ["tower 37, as a tree, names expanded", link(tower(37), "&view=tree&names=expanded")],
    ["Why, tower 5 (312 nodes in each row)", link(tower(5), "&tab=why")],
    ["Why, tower 5, names expanded", link(tower(5), "&tab=why&names=expanded")],
    ["Why, tower 5, as trees", link(tower(5), "&tab=why&view=tree")],
    ["Why, tower 5, as trees, names expanded", link(tower(5), "&tab=why&view=tree&names=expanded")],
  ]) {
    const page = await open(fragment);
    await page.getByTestId(fragment.includes("tab=why") ? "why-play" : "play").click();
    const frames = await page.evaluate(async () => {
      let frames = 0;
      for (const end = performance.now() + 6000; performance.now() < end; frames++)
        await new Promise(requestAnimationFrame);
      return frames;
    });
    row(name, (frames / 6).toFixed(1), await longestTask(page));
    await page.close();
  }
}

/** From each click to the last change that it makes to the stage's term, the list of steps or the tokens. */
async function steppingBack() {
  const STEPS = 40;
  const page = await open(link(tower(18), "&step=700000"));
  await page.getByTestId("step-status").filter({ hasText: "Step 700,000 of" }).waitFor();
  await page.getByRole("button", { name: /^700000/ }).waitFor();
  const times = await page.evaluate(async (steps) => {
    const part = (id) => document.querySelector(`[data-testid=${id}]`);
    let changed = 0;
    const observer = new MutationObserver(() => (changed = performance.now()));
    for (const element of [
      part("step-status"),
      document.querySelector(".list.steps"),
      document.querySelector(".pane.count"),
    ])
      observer.observe(element, { subtree: true, childList: true, characterData: true });
    const times = [];
    while (times.length < steps) {
      const start = performance.now();
      part("step-back").click();
      const status = `Step ${(700_000 - times.length - 1).toLocaleString("en")} `;
      do await new Promise((resolve) => setTimeout(resolve, 50));
      while (!part("step-status").textContent.startsWith(status) || performance.now() - changed < 200);
      times.push(changed - start);
    }
    return times;
  }, STEPS);
  table("One step back from step 700,000 of tower 18", ["Steps", "First", "Median", "Slowest"]);
  row(STEPS, ...[times[0], quantile(times, 0.5), quantile(times, 1)].map((ms) => `${ms.toFixed(0)} ms`));
  await page.close();
}

async function heavyInput() {
  table("The main thread under heavy input", ["Input", "Longest task"]);
  const paste =
    (text, times = 1) =>
    async (page) => {
      await page.getByTestId("term-input").evaluate(
        async (area, [text, times]) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text.repeat(times));
          // Making the text is the benchmark's own task.
          await new Promise((resolve) => setTimeout(resolve, 500));
          window.longest = 0;
          area.select();
          if (area.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true })))
            document.execCommand("insertText", false, text.repeat(times));
        },
        [text, times],
      );
    };
  const follow = (fragment) => (page) => page.evaluate((fragment) => void (location.hash = fragment), fragment);
  for (const [name, act] of [
    ["`2 2 2 2 2`", paste("2 2 2 2 2")],
    ["`2 (2 (… g))`, 80 deep", paste(tower(80, "g"))],
    ["the numeral 1,000,000", paste("1000000")],
    ["40 identities, with their derivation", follow(link(identities(40), "&tab=derivation"))],
    ["`60 I`, with its derivation", follow(link("60 I", "&tab=derivation"))],
    ["9 KB of text, pasted", paste("I ", 4_500)],
    ["4 MiB of text, pasted", paste("I   ", 1 << 20)],
    ["64 MiB of text, pasted", paste("x ", 32 << 20)],
    ["a link that unpacks to 256 MiB", follow(`#z=${deflateSync(Buffer.alloc(1 << 28, "x")).toString("base64url")}`)],
  ]) {
    const page = await open();
    await page.getByTestId("term-input").focus();
    await act(page);
    await page.waitForTimeout(4000);
    row(name, await longestTask(page));
    await page.close();
  }
}

const parts = [workerAgainstNative, keystrokes, deckKeys, largeSlide, firstVisit, animation, steppingBack, heavyInput];
for (const part of parts.filter(({ name }) => name.match(process.argv[3] ?? ""))) await part();
console.log(`\nChromium ${browser.version()}`);
await browser.close();
site.close();
