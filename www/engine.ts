// The Rust side, as wasm-bindgen exposes it.
export * from "../target/bindings/lab.js";
export { default as instantiate } from "../target/bindings/lab.js";

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A problem's message with its closing stop. */
export function sentence({ message }: { message: string }): string {
  return message.endsWith("?") ? message : `${message}.`;
}
