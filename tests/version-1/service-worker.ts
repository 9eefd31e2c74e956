// Keeps one whole release in a cache, and serves the page from it.
declare const self: ServiceWorkerGlobalScope;
declare const RELEASE: string;
declare const RELEASE_FILES: { name: string; integrity: string }[];

// Several copies of the lab may share one origin.
const PREFIX = `rsqip ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE;

/** Fetches all or nothing. The digests refuse a file of another release, as in a half-done upload. */
async function install(): Promise<void> {
  const requests = RELEASE_FILES.map(
    ({ name, integrity }) =>
      // Some hosts redirect index.html to its folder, and a redirect cannot answer a navigation.
      new Request(name === "index.html" ? "./" : name, { integrity, cache: "no-cache" }),
  );
  const isNew = !(await caches.has(CACHE));
  try {
    await (await caches.open(CACHE)).addAll(requests);
  } catch (error) {
    if (isNew) await caches.delete(CACHE);
    throw error;
  }
  await self.skipWaiting();
}

/** The release before this one stays, for pages that are still open and may yet start a worker. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const address = request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  const cached =
    (await caches.match(address, { cacheName: CACHE, ignoreVary: true })) ??
    (await caches.match(address, { ignoreVary: true }));
  return cached ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(self.registration.scope))
    event.respondWith(respond(event.request));
});

export {};
