// Frames of one release on one host's page share their modules, so that each is downloaded and compiled once.

/** @typedef {Map<string, Promise<WebAssembly.Module>>} Offers By the module's address, which has its hash. */

/** @type {Offers} */
const offers = new Map();
Object.assign(self, { linrankOffers: offers });

/** Another site's frame refuses to be read. @param {Window} frame @returns {Offers | undefined} */
function offersOf(frame) {
  try {
    return Reflect.get(frame, "linrankOffers");
  } catch {
    return undefined;
  }
}

/** It fails if the lender leaves first. @param {string} address @returns {Promise<WebAssembly.Module> | undefined} */
function borrowed(address) {
  const siblings = Array.from({ length: parent === self ? 0 : parent.length }, (_, at) => parent[at]);
  const lender = siblings.find((frame) => frame !== self && offersOf(frame)?.has(address));
  if (!lender) return undefined;
  return new Promise((resolve, reject) => {
    lender.addEventListener("pagehide", reject);
    offersOf(lender)?.get(address)?.then(resolve, reject);
  });
}

/** @param {string} address @param {() => Promise<WebAssembly.Module>} load Is called only if no sibling has it. */
export function shared(address, load) {
  const module = borrowed(address)?.catch(load) ?? load();
  offers.set(address, module);
  module.catch(() => offers.delete(address));
  return module;
}
