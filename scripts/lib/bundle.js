// Bundles www/ with target/bindings. Usage: node bundle.js FOLDER
// Every script, module, style and font is named by its content, so files of two releases can never be mixed.
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { thirdPartyNotices } from "./notices.js";
import { page } from "./page.js";

const site = process.argv[2] ?? "dist";
rmSync(site, { recursive: true, force: true });

/** @param {string | Buffer} content @param {"hex" | "base64"} encoding @returns {string} */
const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);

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
    define,
    ...options,
    metafile: true,
  });
  return Object.fromEntries(Object.entries(metafile.outputs).map(([path, output]) => [basename(path), output]));
}

// A classic script in one file, so that it can also start from a blob.
const worker = Object.keys(bundle({ entryPoints: ["www/worker.ts"], format: "iife" })).find((name) =>
  name.endsWith(".js"),
);
const files = bundle({ entryPoints: ["www/main.ts", "www/style/page.css"], splitting: true }, { WORKER_FILE: worker });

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
const { code } = transformSync(readFileSync("www/style/loading.css"), { loader: "css", minify: true });
writeFileSync(
  join(site, "index.html"),
  page({
    script,
    chunks: [...new Set(staticImports(script))],
    data: [named(/^lab_bg-/), named(/^lab-sans-/)],
    sheet: named(/^page-.*css$/),
    loadingStyle: code.trim(),
  }),
);
cpSync("www/static", site, { recursive: true });

const release = readdirSync(site).map((name) => ({
  name,
  integrity: `sha256-${digest(readFileSync(join(site, name)), "base64")}`,
}));
bundle(
  { entryPoints: ["www/offline/service-worker.ts"], entryNames: "[name]", format: "iife" },
  { RELEASE_FILES: release, RELEASE: digest(JSON.stringify(release), "hex").slice(0, 16) },
);
writeFileSync(join(site, "licenses.txt"), thirdPartyNotices());
