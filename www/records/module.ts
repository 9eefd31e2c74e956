// The module for records. Only the files named records-* know of it, and they are fetched on first use.
import file from "../../target/bindings/records_bg.wasm";
import { compile } from "../modules.ts";

let compiled: Promise<WebAssembly.Module> | undefined;

export function recordsModule(): Promise<WebAssembly.Module> {
  compiled ??= compile(new URL(file, import.meta.url));
  compiled.catch(() => (compiled = undefined));
  return compiled;
}
