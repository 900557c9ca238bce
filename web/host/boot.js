// Loads the page in three downloads, one after another so that each has the whole line to itself:
// the engine, which gives the type and b; the page, with its panes; and the extras, which nothing waits for.

import { FirstScreen } from "./first-screen.js";
import { isGuest, joinHost } from "./guest.js";
import { Modules } from "./modules.js";
import { keepForOffline, linkOnward } from "./offline.js";
import { goToStart, portableMaker } from "./single-file.js";
import { workerFactory } from "./workers.js";

/** @typedef {import("./modules.js").ModuleName} ModuleName */

/** The page is requested when this share of the engine has arrived, so that the line is not idle in between. */
const NEARLY_ALL = 0.88;

/** Shows how much has arrived of the modules that the page needs to start. @param {FirstScreen} screen */
function progressMeter(screen) {
  const arrived = { engine: 0, page: 0, extras: 0 };
  /** @param {ModuleName} name @param {number} bytes */
  return (name, bytes) => {
    arrived[name] = bytes;
    screen.showProgress((arrived.engine + arrived.page) / (MODULE_BYTES.engine + MODULE_BYTES.page));
  };
}

/** A module that the page cannot start without. @param {ModuleName} name @param {Modules} modules
 * @param {FirstScreen} screen */
async function required(name, modules, screen) {
  for (;;) {
    try {
      return await modules.get(name);
    } catch (error) {
      await screen.offerRetry(error);
    }
  }
}

/** @param {DOMStringMap} settings The script element's `data-` attributes. @param {FirstScreen} screen */
async function boot(settings, screen) {
  const portable = portableMaker(settings.portable);
  goToStart();
  linkOnward();
  if (isGuest()) joinHost();
  const showProgress = progressMeter(screen);
  let isPageRequested = false;
  const modules = new Modules(settings, (name, bytes) => {
    showProgress(name, bytes);
    if (name === "engine" && bytes > NEARLY_ALL * MODULE_BYTES.engine && !isPageRequested) {
      isPageRequested = true;
      // A failure is reported below, where the page is needed.
      modules.get("page").catch(() => {});
    }
  });
  const spawn = workerFactory(modules);
  // Terms are laid out with the fonts' own widths. The font for formulas waits until a slide has one.
  const needed = [...document.fonts].filter((font) => !font.family.includes("formulas"));
  const fonts = Promise.allSettled(needed.map((font) => font.load()));
  await Promise.all([screen.open(), required("engine", modules, screen)]);

  const stopAsking = screen.askEngine(() => spawn("engine"));
  const [page] = await Promise.all([required("page", modules, screen), fonts]);
  const bindings = pageGlue();
  await bindings({ module_or_path: page });
  stopAsking();
  screen.handOver();
  bindings.start(spawn, portable);

  // The page reports a missing module when it needs that module.
  await modules.get("extras").catch(() => {});
  // A reader of someone's notes has not asked for a copy of the whole site.
  if (isGuest()) return;
  // A sandboxed frame throws on the mere mention of a service worker. The page works without one.
  await keepForOffline(settings).catch(() => {});
}

const screen = new FirstScreen();
boot(document.currentScript?.dataset ?? {}, screen).catch((error) => screen.showFailure(error));
