// Bundles www/ with target/bindings. Usage: node bundle.js FOLDER
// Every script, module, style and font is named by its content, so files of two releases can never be mixed.
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import { thirdPartyNotices } from "./notices.js";

const site = process.argv[2] ?? "dist";
rmSync(site, { recursive: true, force: true });

/** @param {string | Buffer} content @param {"hex" | "base64"} encoding @returns {string} */
const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);

/**
 * @param {import("esbuild").BuildOptions} options
 * @param {Record<string, unknown>} constants values of the build-time constants in www/build.d.ts
 * @returns {string[]} the names of the files written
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
  return Object.keys(metafile.outputs).map((path) => basename(path));
}

// A classic script in one file, so that it can also start from a blob.
const worker = bundle({ entryPoints: ["www/worker.ts"], format: "iife" }).find((name) => name.endsWith(".js"));
const files = bundle({ entryPoints: ["www/main.ts", "www/style/page.css"], splitting: true }, { WORKER_FILE: worker });
/** @param {RegExp} pattern @returns {string | undefined} */
const named = (pattern) => files.find((name) => pattern.test(name));
const tags = [
  `<link rel="stylesheet" href="${named(/^page-.*css$/)}" />`,
  `<link rel="preload" href="${named(/^lab-sans/)}" as="font" crossorigin />`,
  `<script type="module" src="${named(/^main-.*js$/)}"></script>`,
];
writeFileSync(
  join(site, "index.html"),
  readFileSync("index.html", "utf8").replace(/<meta name="bundle"[^>]*>/, tags.join("\n    ")),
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
