// Keeps one whole release for use offline. The build puts `RELEASE` above this file.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = worker.registration.scope;
// Several copies of the site can share an origin.
const prefix = `linrank ${home} `;
const cacheName = prefix + RELEASE.version;
/** A lecture hall's network is often up but useless. */
const PATIENCE_MS = 1500;
/** How long a page may take to read its files from the cache. */
const START_MS = 10_000;

/** @param {number} ms @returns {Promise<void>} */
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A cache gets its page last, so one that has it is whole. @param {string} release */
const pageOf = (release) => caches.match(home, { cacheName: prefix + release, ignoreVary: true });

/** A page that is not linrank has no release. @param {Response} page */
async function read(page) {
  const text = await page.text();
  return { release: text.match(/data-release="?([\w-]+)/)?.[1], offline: text.includes("data-offline") };
}

/** A portal, or a host that lacks the file, may answer with a page instead. @param {Cache} cache @param {string} name */
async function keep(cache, name) {
  const file = await fetch(name);
  if (!file.ok || file.headers.get("content-type")?.includes("html")) throw new Error(`${name} is missing.`);
  await cache.put(name, file);
}

/**
 * The page as the host has it now. Some hosts serve `index.html`, but refuse or list its folder.
 * @param {RequestInit} [options]
 */
async function fetchPage(options) {
  const folder = await fetch(home, { cache: "no-cache", ...options });
  if (folder.type === "opaqueredirect" || (await read(folder.clone())).release) return folder;
  const file = await fetch(`${home}index.html`, { cache: "no-cache", ...options });
  return file.ok && (await read(file.clone())).release ? file : folder;
}

async function install() {
  const page = await fetchPage();
  if ((await read(page.clone())).release !== RELEASE.version) throw new Error("The host is between two releases.");
  const cache = await caches.open(cacheName);
  await Promise.all(RELEASE.files.map((name) => keep(cache, name)));
  await cache.put(home, page);
  await worker.skipWaiting();
}

/** @param {string} [spared] */
async function dropCaches(spared) {
  const stale = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== spared);
  await Promise.all(stale.map((name) => caches.delete(name)));
}

async function withdraw() {
  await worker.registration.unregister();
  await dropCaches();
}

/** Over HTTPS only the host itself can redirect. Otherwise it has moved if linrank is seen where it points. */
async function hasMoved() {
  if (home.startsWith("https:")) return true;
  const target = await fetch(home, { cache: "no-cache" }).catch(() => undefined);
  return Boolean(target && (await read(target)).release);
}

/** @param {Response} response */
const isGone = (response) => response.status === 404 || response.status === 410;

/** The page of a new release, once all of it is here. @param {string} release */
async function arrived(release) {
  const page = await pageOf(release);
  if (page) return page;
  await worker.registration.update();
  const next = worker.registration.installing;
  if (next) await new Promise((resolve) => next.addEventListener("statechange", resolve));
  return pageOf(release);
}

/**
 * Asks the host what is at this address now. `left` means that it is no longer this site. `intercepted` may be a
 * captive portal, which answers every request alike.
 * @returns {Promise<"left" | "intercepted" | Response | undefined>} Or else a whole release that is newer.
 */
async function news() {
  const page = await fetchPage({ redirect: "manual" });
  if (page.type === "opaqueredirect") return (await hasMoved()) ? "left" : "intercepted";
  if (isGone(page)) return "left";
  if (!page.ok) return page.status < 500 || page.status === 511 ? "intercepted" : undefined;
  const { release, offline } = await read(page);
  if (!release) return isGone(await fetch(worker.location.href, { cache: "no-store" })) ? "left" : "intercepted";
  if (!offline) return "left";
  return release === RELEASE.version ? undefined : arrived(release);
}

/** @param {Response} page */
async function withWarning(page) {
  const text = (await page.text()).replace(/(class="intercepted"[^>]*) hidden/, "$1");
  return new Response(text, { headers: { "content-type": "text/html; charset=utf-8" } });
}

/** @param {FetchEvent} event */
async function respondWithPage(event) {
  const kept = await pageOf(RELEASE.version);
  if (!kept) return fetch(event.request);
  const heard = news().catch(() => undefined);
  // News that comes too late for this visit still counts for the next.
  event.waitUntil(heard.then((it) => (it === "left" ? withdraw() : undefined)));
  const outcome = await Promise.race([heard, pause(PATIENCE_MS).then(() => "late")]);
  if (outcome instanceof Response) return outcome;
  if (outcome === "left") return fetch(event.request);
  // The next release drops this one's files when it takes over, and it waits for this event to end.
  if (outcome === "late") event.waitUntil(pause(START_MS));
  return outcome === "intercepted" ? withWarning(kept) : kept;
}

/** Every file but the page has a hash of its content in its name, so any cache will do. @param {Request} request */
async function respondWithFile(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) =>
  event.waitUntil(dropCaches(cacheName).then(() => worker.clients.claim())),
);
worker.addEventListener("fetch", (event) => {
  const { origin, pathname, search } = new URL(event.request.url);
  const path = origin + pathname;
  if (event.request.method !== "GET" || !path.startsWith(home) || search === "?online") return;
  if (path === home || path === `${home}index.html`) event.respondWith(respondWithPage(event));
  else if (/-[0-9a-f]{12}\b/.test(pathname)) event.respondWith(respondWithFile(event.request));
});
