// Sites to upload to a test's host, beside the one in dist/.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { buildSync } from "esbuild";

export const edit = (file, change) => writeFileSync(file, change(readFileSync(file, "utf8")));

/** Another release of the same sources. Its heading ends in " 2", and `window.later()` loads a further script. */
export function laterRelease(folder) {
  const work = `${folder}-work`;
  for (const name of ["www", "index.html", "tsconfig.json"]) cpSync(name, `${work}/${name}`, { recursive: true });
  for (const name of ["target", "node_modules"]) symlinkSync(resolve(name), `${work}/${name}`);
  edit(`${work}/www/shell/header.ts`, (text) => text.replace("Inventory Lab", "Inventory Lab 2"));
  edit(`${work}/www/main.ts`, (text) => `${text}\nwindow.later = () => import("./later.ts");`);
  writeFileSync(`${work}/www/later.ts`, 'export default "loaded on demand";');
  execFileSync("node", [resolve("scripts/lib/bundle.js"), folder], { cwd: work });
}

/** A bare page under the service worker of release 0.1.0, which visitors may still have. */
export function firstRelease(folder) {
  const page = `<!doctype html><h1>First release</h1>
    <script>navigator.serviceWorker.register("service-worker.js").then((registration) => registration.update())</script>`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/index.html`, page);
  const integrity = `sha256-${createHash("sha256").update(page).digest("base64")}`;
  buildSync({
    entryPoints: ["tests/version-1/service-worker.ts"],
    outdir: folder,
    format: "iife",
    define: { RELEASE: '"first"', RELEASE_FILES: JSON.stringify([{ name: "index.html", integrity }]) },
  });
}
