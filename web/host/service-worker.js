// Keeps one whole release for use offline. The build puts `RELEASE` above this file.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = worker.registration.scope;
// Several copies of the site can share an origin.
const prefix = `linrank ${home} `;
const cacheName = prefix + RELEASE.version;
/** A lecture hall's network is often up but useless. */
const PATIENCE_MS = 1500;

async function install() {
  const page = await fetch(home, { cache: "no-cache" });
  if (!page.ok || !(await page.clone().text()).includes(RELEASE.version))
    throw new Error("The host is between two releases.");
  const cache = await caches.open(cacheName);
  await cache.addAll(RELEASE.files);
  await cache.put(home, page);
  await worker.skipWaiting();
}

async function activate() {
  const stale = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The page comes from the network if it can. Every other file has its release in its name, so
 * whichever page arrives gets its own files.
 * @param {Request} request
 */
async function respond(request) {
  const path = request.url.replace(/[?#].*/, "");
  if (path !== home && path !== `${home}index.html`)
    return (await caches.match(request, { cacheName, ignoreVary: true })) ?? fetch(request);
  const kept = await caches.match(home, { cacheName, ignoreVary: true });
  if (!kept) return fetch(request);
  const fresh = fetch(path, { cache: "no-cache" }).then(
    (page) => (page.ok && !page.redirected ? page : kept),
    () => kept,
  );
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh, late]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(home)) event.respondWith(respond(event.request));
});
