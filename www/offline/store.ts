// The offline copy. The page goes in last, so a cached page always has its files.
import { FILE_END, filesOf, isKeptOnUse, reachesItsEnd } from "./marks.js";

declare const self: ServiceWorkerGlobalScope;
/** Icons, the manifest and the licences: their names are the same in every release, and the lab runs without them. */
declare const EXTRA_FILES: string[];

export const FOLDER = self.registration.scope;
export const EXTRAS = EXTRA_FILES.map((name) => FOLDER + name);
// Several copies of the lab may share one origin.
const PREFIX = `rsqip ${FOLDER} `;
export const CACHE = `${PREFIX}site`;

export function cachedPage(): Promise<Response | undefined> {
  return caches.match(FOLDER, { cacheName: CACHE, ignoreVary: true });
}

export async function cachedFiles(): Promise<string[] | undefined> {
  return filesOf((await (await cachedPage())?.text()) ?? "");
}

/** Refuses a file that is half uploaded, and the page that some hosts send for a missing one. */
async function isWhole(name: string, response: Response): Promise<boolean> {
  if (!response.ok || response.headers.get("content-type")?.includes("html")) return false;
  if (/\.(js|css)$/.test(name)) return (await response.clone().text()).includes(FILE_END);
  const bytes = await response.clone().arrayBuffer();
  if (name.endsWith(".wasm")) return WebAssembly.validate(bytes);
  // A font's header gives its length.
  if (name.endsWith(".woff2")) return bytes.byteLength >= 12 && new DataView(bytes).getUint32(8) === bytes.byteLength;
  return bytes.byteLength > 0;
}

async function add(cache: Cache, url: string, isStale = false): Promise<void> {
  if (!isStale && (await cache.match(url, { ignoreVary: true }))) return;
  const response = await fetch(url, { cache: "no-cache" });
  if (!(await isWhole(url, response))) throw new Error(`${url} is missing or incomplete`);
  await cache.put(url, response);
}

async function deleteCaches(except?: string): Promise<void> {
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== except);
  await Promise.all(names.map((name) => caches.delete(name)));
}

async function keepOnly(cache: Cache, files: string[]): Promise<void> {
  const wanted = [FOLDER, ...EXTRAS, ...files.map((name) => FOLDER + name)];
  const unwanted = (await cache.keys()).filter(({ url }) => !wanted.includes(url));
  await Promise.all([...unwanted.map((request) => cache.delete(request)), deleteCaches(CACHE)]);
}

/** Caches a page with whatever it lacks, and returns its files. Throws unless the release is whole. */
export async function keep(page: Response): Promise<string[]> {
  const text = await page.text();
  const files = filesOf(text);
  if (!page.ok || !files || !reachesItsEnd(text)) throw new Error("The page is missing or incomplete");
  await navigator.locks.request(CACHE, async () => {
    const [cache, before] = [await caches.open(CACHE), await cachedFiles()];
    const isNew = String(before) !== String(files);
    const usesRecords = (await cache.keys()).some(({ url }) => isKeptOnUse(url.slice(FOLDER.length)));
    const needed = files.filter((name) => usesRecords || !isKeptOnUse(name));
    await Promise.all(needed.map((name) => add(cache, FOLDER + name)));
    await Promise.allSettled(EXTRAS.map((url) => add(cache, url, isNew)));
    // Made anew, since a response that came by a redirect cannot answer a navigation.
    await cache.put(FOLDER, new Response(text, { headers: page.headers }));
    // The release before stays, for pages that are still open and may yet load a module.
    if (before && isNew) await keepOnly(cache, [...files, ...before]);
  });
  return files;
}

/** Adds to the offline copy all the files that are kept on use. */
export async function keepRecordsCode(): Promise<void> {
  await navigator.locks.request(CACHE, async () => {
    const [cache, files] = [await caches.open(CACHE), (await cachedFiles()) ?? []];
    await Promise.allSettled(files.filter(isKeptOnUse).map((name) => add(cache, FOLDER + name)));
  });
}

export async function discard(): Promise<void> {
  await navigator.locks.request(CACHE, () => deleteCaches());
}
