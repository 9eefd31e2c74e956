// Serves the host's page if its release is whole, and otherwise the offline copy.
import { registerRoute } from "workbox-routing";
import { NetworkFirst } from "workbox-strategies";
import { filesOf, isKeptOnUse, reachesItsEnd } from "./marks.js";
import { CACHE, cachedFiles, cachedPage, discard, EXTRAS, FOLDER, keep, keepRecordsCode } from "./store.ts";

declare const self: ServiceWorkerGlobalScope;

const PATIENCE_SECONDS = 3;
const NAMED_BY_CONTENT = /^[\w.-]+-[A-Z0-9]{8}\.\w+$/;
const IS_LOCAL = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);

/** Brings the offline copy up to date, and tells the open pages which release it is. */
async function refresh(): Promise<void> {
  const files = await keep(await fetch(FOLDER, { cache: "no-cache" }));
  for (const client of await self.clients.matchAll()) client.postMessage({ files });
}

async function retire(): Promise<void> {
  await self.registration.unregister();
  await discard();
}

/** Chooses between what the host sent for the page and the offline copy. */
async function choosePage(response: Response): Promise<Response> {
  const text = await response.clone().text();
  const files = filesOf(text);
  // On a host, a missing page is an upload under way. On one's own machine, it is another project on the port.
  const isMissing = response.status === 404;
  if (response.ok ? !files && text.trim() : isMissing && IS_LOCAL) {
    await retire();
    return response;
  }
  // A redirect, or a request for a password.
  if (!response.ok && !isMissing && response.status < 500) return response;

  const before = await cachedFiles();
  if (!before || (String(before) === String(files) && reachesItsEnd(text))) return response;
  try {
    await keep(response.clone());
    return response;
  } catch (error) {
    // A full disk must not hold a visitor to the old release.
    if (error instanceof DOMException && error.name === "QuotaExceededError") return response;
    return (await cachedPage()) ?? response;
  }
}

const options = { cacheName: CACHE, networkTimeoutSeconds: PATIENCE_SECONDS, matchOptions: { ignoreVary: true } };
// Only `keep` writes to the cache.
const readOnly = { cacheWillUpdate: async (): Promise<null> => null };
const nameOf = (url: URL): string | undefined =>
  url.href.startsWith(FOLDER) ? url.href.slice(FOLDER.length).replace(/[?#].*/, "") : undefined;

registerRoute(
  ({ request, url }) => request.mode === "navigate" && ["", "index.html"].some((name) => name === nameOf(url)),
  new NetworkFirst({
    ...options,
    plugins: [
      readOnly,
      { cacheKeyWillBeUsed: async () => FOLDER, fetchDidSucceed: ({ response }) => choosePage(response) },
    ],
  }),
);
registerRoute(({ url }) => EXTRAS.includes(url.href), new NetworkFirst({ ...options, plugins: [readOnly] }));
registerRoute(
  ({ url }) => NAMED_BY_CONTENT.test(nameOf(url) ?? ""),
  // From any cache, since an open page may be of a release that had its own.
  async ({ request, url, event }) => {
    const response = (await caches.match(request, { ignoreVary: true, ignoreSearch: true })) ?? (await fetch(request));
    if (isKeptOnUse(nameOf(url) ?? "")) event.waitUntil(keepRecordsCode());
    return response;
  },
);

self.addEventListener("install", (event) => event.waitUntil(refresh().then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("message", (event) => {
  // Being offline, or in the middle of an upload, leaves the copy as it was.
  event.waitUntil(refresh().catch(() => {}));
});
