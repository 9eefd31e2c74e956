// Fills in index.html.
import { createHash, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { PAGE_END, releaseMark } from "../../www/offline/marks.js";

/**
 * @typedef {object} Parts
 * @property {string} script the entry
 * @property {string[]} chunks what the entry imports at once
 * @property {string[]} data the modules and fonts that the first answer waits for
 * @property {string} sheet
 * @property {string} loadingStyle
 * @property {string[]} release every file that is named by its content
 * @property {string} [reloader] the script by which `trunk serve` reloads the page
 */

/** @param {string} page @param {string} directive @param {string} source @returns {string} */
const allow = (page, directive, source) => page.replace(`${directive} 'self'`, `$& ${source}`);

/** @param {string} page @param {string} slot @param {string[]} tags @returns {string} */
const fill = (page, slot, tags) => page.replace(`<!-- ${slot}: scripts/lib/page.js -->`, () => tags.join("\n    "));

/** @param {string} name @returns {string} */
const preload = (name) =>
  `<link rel="preload" href="${name}" as="${name.endsWith(".woff2") ? "font" : "fetch"}" crossorigin />`;

/** The page names all that the first answer needs, so nothing waits on a second round trip. @param {Parts} parts @returns {string} */
export function page({ script, chunks, data, sheet, loadingStyle, release, reloader }) {
  let text = readFileSync("index.html", "utf8");
  text = allow(text, "style-src", `'sha256-${createHash("sha256").update(loadingStyle).digest("base64")}'`);
  // Trunk rewrites its script as it serves it, so no hash can allow it.
  const nonce = randomUUID();
  if (reloader) text = allow(text, "script-src", `'nonce-${nonce}'`);
  // A page that names no release is not kept offline.
  text = fill(text, "release", reloader ? [] : [`<meta name="release" content="${releaseMark(release)}" />`]);
  text = fill(text, "head", [
    `<style>${loadingStyle}</style>`,
    `<script type="module" src="${script}"></script>`,
    ...chunks.map((name) => `<link rel="modulepreload" href="${name}" />`),
    ...data.map(preload),
  ]);
  // Down here the sheet holds up the script, but not the painting of the loading screen.
  return fill(text, "foot", [
    `<link rel="stylesheet" href="${sheet}" id="${PAGE_END}" />`,
    ...(reloader ? [`<script nonce="${nonce}">${reloader}</script>`] : []),
  ]);
}
