// The npm package's entry: loads the wasm beside it, so the functions are ready on import.
import instantiate from "../../../target/bindings/lab.js";

export * from "./functions.js";
export { default } from "./functions.js";

// Bundlers know this form, and copy the file.
const file = new URL("./rsqip.wasm", import.meta.url);

/** @returns {Promise<Uint8Array | ArrayBuffer>} */
async function read() {
  // In a variable and marked, so that bundlers for the browser do not try to resolve it.
  const files = "node:fs/promises";
  if (file.protocol === "file:")
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(file);
  const response = await fetch(file);
  if (!response.ok) throw new Error(`rsqip could not load ${file}: the server answered ${response.status}`);
  return response.arrayBuffer();
}

await instantiate({ module_or_path: await read() });
