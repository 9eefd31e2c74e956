// The licences of everything that is built into the site, as their terms require.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, version: string, license: string, manifest_path: string }} Crate */

/** @param {string} command @returns {string} */
const cargo = (command) => execFileSync("cargo", command.split(" "), { encoding: "utf8", maxBuffer: 1e8 });

/** The text of a package's licence, the MIT one where there is a choice. @param {string} folder @returns {string} */
function licenceIn(folder) {
  const files = readdirSync(folder).filter((name) => /^(licen[sc]e|copying)/i.test(name));
  const file = files.find((name) => /mit/i.test(name)) ?? files[0];
  return file ? readFileSync(join(folder, file), "utf8").trim() : "";
}

/** @returns {string} */
export function thirdPartyNotices() {
  const target = "wasm32-unknown-unknown";
  const linked = cargo(
    `tree --locked --no-default-features --target ${target} --edges normal,no-proc-macro --prefix none`,
  );
  /** @type {Crate[]} */
  const crates = JSON.parse(cargo(`metadata --locked --format-version 1 --filter-platform ${target}`)).packages;
  const entries = [
    ...crates
      .filter(({ name, version }) => `\n${linked}`.includes(`\n${name} v${version}`))
      .map((crate) => ({ name: `${crate.name} (${crate.license})`, text: licenceIn(dirname(crate.manifest_path)) })),
    { name: "Workbox", text: licenceIn("node_modules/workbox-core") },
    { name: "lit-html", text: licenceIn("node_modules/lit-html") },
    { name: "Subsets of Source Sans 3 and STIX Two Math", text: licenceIn("www/fonts") },
  ];
  /** @type {Map<string, string[]>} */
  const namesByText = new Map();
  for (const { name, text } of entries) namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  return [...namesByText].map(([text, names]) => `== ${names.join(", ")} ==\n\n${text}\n`).join("\n");
}
