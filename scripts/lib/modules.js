// Turns the WebAssembly that Cargo built into target/bindings/NAME.js, NAME_bg.wasm and NAME.d.ts.
// Usage: node modules.js CARGO-MESSAGES
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);
const FOLDER = "target/bindings";
// Callers pass the module in, and a default path would name a file that no bundle has. Names are an eighth of the gzip.
const BINDGEN = ["--target=web", "--omit-default-module-path", "--remove-name-section", "--out-dir", FOLDER];
// Inlining makes the file smaller and its gzip larger.
const SHRINK = ["-Os", "--skip-pass=inlining-optimizing", "--enable-bulk-memory", "--enable-nontrapping-float-to-int"];
const isQuick = Boolean(process.env.RSQIP_QUICK);

/** @param {string} input @returns {Promise<void>} */
async function prepare(input) {
  const name = basename(input, ".wasm");
  const [output, stamp] = [`${FOLDER}/${name}_bg.wasm`, `${FOLDER}/${name}.stamp`];
  const digest = createHash("sha256").update(readFileSync(input)).digest("hex");
  const recipe = [digest, ...BINDGEN, ...(isQuick ? [] : SHRINK)].join(" ");
  // A shrunk module will do for a quick build too.
  if ([output, stamp].every(existsSync) && readFileSync(stamp, "utf8").startsWith(recipe)) return;
  rmSync(stamp, { force: true });
  await run("wasm-bindgen", [...BINDGEN, input]);
  // To the page, importing the file gives its address.
  rmSync(`${output}.d.ts`);
  if (!isQuick) await run("wasm-opt", [...SHRINK, output, "-o", output]);
  writeFileSync(stamp, recipe);
}

/** @type {{ target?: { kind: string[] }, filenames?: string[] }[]} */
const messages = readFileSync(process.argv[2] ?? "", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const inputs = messages
  .filter(({ target }) => target?.kind.includes("example"))
  .flatMap(({ filenames = [] }) => filenames.filter((name) => name.endsWith(".wasm")));
mkdirSync(FOLDER, { recursive: true });
await Promise.all(inputs.map(prepare));
