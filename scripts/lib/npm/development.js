// The entry for development servers, with the wasm inside it. Vite's moves a package's script away from its other files.
import instantiate from "../../../target/bindings/lab.js";
import bytes from "../../../target/bindings/lab_bg.wasm";

export * from "./functions.js";
export { default } from "./functions.js";

await instantiate({ module_or_path: bytes });
