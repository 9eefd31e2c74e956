// `fit` and `advise` for JavaScript, on the page and in the npm package alike.
import instantiate, { Folder } from "../../target/bindings/records.js";

/** @param {unknown} file @returns {Promise<Uint8Array | undefined>} nothing if it is no file */
async function bytesOf(file) {
  if (typeof file === "string") return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (file instanceof Blob) return new Uint8Array(await file.arrayBuffer());
  return file instanceof ArrayBuffer ? new Uint8Array(file) : undefined;
}

/**
 * @param {() => Promise<BufferSource | WebAssembly.Module>} load gives the module, on the first call
 * @returns {(advises: boolean, files?: object, options?: { progress?: (share: number) => void }) => Promise<unknown[]>}
 */
export function runner(load) {
  /** @type {Promise<unknown> | undefined} */
  let ready;
  return async (advises, files = {}, options = {}) => {
    ready ??= load().then((module) => instantiate({ module_or_path: module }));
    await ready.catch((error) => {
      ready = undefined;
      throw error;
    });
    const folder = new Folder();
    try {
      for (const [kind, given] of Object.entries(files)) {
        for (const file of given === undefined ? [] : [given].flat()) folder.add(kind, await bytesOf(file));
      }
      const { progress, ...others } = options;
      return JSON.parse(folder.run(advises, others, progress));
    } finally {
      folder.free();
    }
  };
}
