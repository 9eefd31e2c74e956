// Bundles www/ with target/bindings. Usage: node bundle.js FOLDER
// Every script, module, style and font is named by its content, so files of two releases can never be mixed.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { FILE_END } from "../../www/offline/marks.js";
import { page } from "./page.js";

const site = process.argv[2] ?? "dist";
// Under `trunk serve` the folder starts with a page that holds Trunk's reload script.
const reloader = process.env.TRUNK_STAGING_DIR
  ? readFileSync(join(site, "index.html"), "utf8").match(/<script>(.*)<\/script>/s)?.[1]
  : undefined;
rmSync(site, { recursive: true, force: true });

/**
 * @param {import("esbuild").BuildOptions} options
 * @param {Record<string, unknown>} constants values of the build-time constants in www/build.d.ts
 * @returns {import("esbuild").Metafile["outputs"]} the files written, by name
 */
function bundle(options, constants = {}) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  const { metafile } = buildSync({
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    legalComments: "none",
    outdir: site,
    entryNames: "[name]-[hash]",
    loader: { ".woff2": "file", ".wasm": "file" },
    footer: { js: `self.${FILE_END}=1;`, css: `:root{--${FILE_END}:1}` },
    define,
    ...options,
    metafile: true,
  });
  return Object.fromEntries(Object.entries(metafile.outputs).map(([path, output]) => [basename(path), output]));
}

/** A classic script in one file, so that it can also start from a blob. @param {string} entry @returns {string | undefined} */
const worker = (entry) =>
  Object.keys(bundle({ entryPoints: [entry], format: "iife" })).find((name) => name.endsWith(".js"));

const files = bundle(
  { entryPoints: ["www/main.ts", "www/style/page.css"], splitting: true },
  { WORKER_FILE: worker("www/worker.ts"), RECORDS_WORKER_FILE: worker("www/records/records-worker.ts") },
);

/** @param {RegExp} pattern @returns {string} */
function named(pattern) {
  const name = Object.keys(files).find((name) => pattern.test(name));
  if (!name) throw new Error(`The bundle has no file like ${pattern}`);
  return name;
}

/** @param {string} name @returns {string[]} */
const staticImports = (name) =>
  (files[name]?.imports ?? [])
    .filter(({ kind }) => kind === "import-statement")
    .flatMap(({ path }) => [basename(path), ...staticImports(basename(path))]);

const script = named(/^main-.*js$/);
const release = readdirSync(site).sort();
const { code } = transformSync(readFileSync("www/style/loading.css"), { loader: "css", minify: true });
writeFileSync(
  join(site, "index.html"),
  page({
    script,
    chunks: [...new Set(staticImports(script))],
    data: [named(/^lab_bg-/), named(/^lab-sans-/)],
    sheet: named(/^page-.*css$/),
    loadingStyle: code.trim(),
    release,
    reloader,
  }),
);
cpSync("www/static", site, { recursive: true });
bundle(
  {
    entryPoints: [`www/offline/${reloader ? "retired" : "service"}-worker.ts`],
    entryNames: "service-worker",
    format: "iife",
  },
  { EXTRA_FILES: readdirSync("www/static") },
);
