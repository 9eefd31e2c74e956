// The npm package's entry: loads the wasm beside it, so the functions are ready on import.
import instantiate from "../../target/bindings/lab.js";

export { design_plan, grid_search, optimize, simulate, solve, sweep } from "../../target/bindings/lab.js";

const file = new URL("./rsqip.wasm", import.meta.url);
// In a variable, so that bundlers for the browser do not try to resolve it.
const files = "node:fs/promises";
const bytes = file.protocol === "file:" ? (await import(files)).readFile(file) : (await fetch(file)).arrayBuffer();
await instantiate({ module_or_path: await bytes });

/**
 * Does nothing: it is here for code in the usual wasm-bindgen style, which starts with `await init()`.
 * @returns {Promise<void>}
 */
export default async function init() {}
