// Runs the browser timings and prints them beside the native ones and the baselines, as Markdown.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { serve } from "../scripts/lib/server.js";
import { memoryGrowth, timeCalls, timeFrames } from "./browser.js";
import { scaledChain, timeCall, WORK } from "./family.js";
import { firstLoadTable } from "./first-load.js";
import { timeRecords, writeTill } from "./records.js";

/** @type {import("./family.js").Peers} */
const baselines = JSON.parse(process.argv[2] ?? "");
const server = await serve("dist");
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "" });

/** @returns {Promise<import("@playwright/test").Page>} */
const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });

/** @template T @param {string} pairs @param {(page: import("@playwright/test").Page) => Promise<T>} use @returns {Promise<T>} */
async function onPage(pairs, use) {
  const page = await newPage();
  await page.goto(`${server.url}#${pairs}`);
  await page.waitForFunction(() => "rsqip" in window && !document.querySelector("[aria-busy=true]"));
  const result = await use(page);
  await page.close();
  return result;
}

/** @param {number} value @returns {string} */
const short = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumSignificantDigits: 3 });
/** @param {number} seconds @returns {string} */
const duration = (seconds) => (seconds < 1e-3 ? `${short(seconds * 1e6)} µs` : `${short(seconds * 1e3)} ms`);
/** @param {string} name @returns {number} */
const native = (name) =>
  JSON.parse(readFileSync(`target/criterion/${name}/new/estimates.json`, "utf8")).median.point_estimate / 1e9;
/** @param {string[]} header @param {string[][]} rows @returns {void} */
const table = (header, rows) =>
  console.log([header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join(""));

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Chromium ${browser.version()}.`);
console.log(
  `One SciPy solve takes ${duration(baselines.scipy)}, and SimPy ${short(baselines.simpy)} s for a million customers.\n`,
);

const calls = await onPage("view=learn", timeCalls);
/** @type {[string, string, string][]} */
const work = [
  ["solve_1", "`solve` of the example", "0.067"],
  ["best_three", "proven best r, Q, m", "0.2"],
  ["best_five", "proven best of all five, n ≤ 1000", "25"],
  ["table", "a 1000 × 1000 table", "20"],
  ["solve_10", "`solve`, 10 times r and Q", ""],
  ["solve_1000", "`solve`, 1000 times r and Q", ""],
];
table(
  ["Work", "Native", "Browser", "Browser, in SciPy solves", "Target"],
  work.map(([name, label, target]) => [
    label,
    duration(native(name)),
    duration(calls[name] ?? 0),
    short((calls[name] ?? 0) / baselines.scipy),
    target,
  ]),
);
const PEERS = {
  scipy: "SciPy solve",
  simpy: "SimPy",
  breakdowns: "SciPy on this chain",
  r_q: "stockpyl",
  s_s: "stockpyl",
};
/** @param {number} ratio @returns {string} */
const times = (ratio) => (ratio < 0.1 ? `1/${short(1 / ratio)}` : short(ratio));
const family = [];
for (const { label, call, args, peer, most } of WORK) {
  const { seconds, total } = await onPage("view=learn", (page) => timeCall(page, call, args));
  family.push([
    label,
    total.toFixed(2),
    duration(seconds),
    `${PEERS[peer]}, ${duration(baselines[peer])}`,
    times(seconds / baselines[peer]),
    times(most),
  ]);
}
table(["Work", "Cost found", "Browser", "Peer", "In times of the peer", "Target"], family);

const sizes = [];
for (const k of [1, 10]) {
  const { seconds, states = 0 } = await onPage("view=learn", (page) => timeCall(page, "solve", [scaledChain(k)]));
  const bytes = await memoryGrowth(await newPage(), server.url, "solve", [scaledChain(k)]);
  sizes.push([
    states.toLocaleString("en"),
    duration(seconds),
    `${short((seconds / states) * 1e9)} ns`,
    `${short(bytes / 1e6)} MB`,
    `${short(bytes / states)} bytes`,
  ]);
}
table(["States", "Time", "Time a state", "Memory", "Memory a state"], sizes);

const simulators = {
  SimPy: baselines.simpy,
  Browser: calls.million_customers ?? 0,
  Native: native("million_customers"),
};
table(
  ["Simulation", "Customers a second", "Times SimPy (target 100)"],
  Object.entries(simulators).map(([name, seconds]) => [name, short(1e6 / seconds), short(baselines.simpy / seconds)]),
);

const tills = [];
for (const lines of [100_000, 1_000_000]) {
  const path = `target/till-${lines}.csv`;
  writeTill(path, lines);
  const { fitted, pandas, advised, bytes } = await onPage("view=data", (page) => timeRecords(page, path));
  const times = [fitted, pandas, advised].map((seconds) => `${short(seconds)} s`);
  tills.push([`${short(lines)} lines, ${short(lines / 250)} items`, ...times, `${short(bytes / 1e6)} MB`]);
}
table(["Till export", "Read and fitted", "pandas (the target)", "Advice (target 30 s)", "Memory"], tills);

const frames = [];
for (const view of ["overview", "landscape", "sensitivity", "sampling", "model"]) {
  frames.push({
    name: `a changed input on ${view}`,
    ...(await onPage(`view=${view}`, (page) => timeFrames(page, "type"))),
  });
}
const mesh = "view=landscape&y_from=56&y_to=105&x_from=293&x_to=342";
frames.push({ name: "turning a 50 × 50 surface", ...(await onPage(mesh, (page) => timeFrames(page, "turn"))) });
table(
  ["Each frame", "Work (target 16 ms)", "Frames a second"],
  frames.map((row) => [row.name, `${short(row.workMs)} ms`, row.framesPerSecond.toFixed(0)]),
);

const growth = [];
for (const k of [1, 10, 1000]) {
  const bytes = await memoryGrowth(await newPage(), server.url, "solve", [
    { reorder_point: 81 * k, order_quantity: 318 * k },
  ]);
  growth.push([`\`solve\`, ${k} times r and Q`, `${short(bytes / 1000)} kB`]);
}
for (const horizon of [1e3, 1e6]) {
  const bytes = await memoryGrowth(await newPage(), server.url, "simulate", [{}, { horizon, replications: 2 }]);
  growth.push([`\`simulate\`, ${short(80 * horizon)} customers`, `${short(bytes / 1000)} kB`]);
}
table(["Call", "Growth of the module's memory (64 kB pages)"], growth);

console.log(await firstLoadTable(browser));
await browser.close();
server.close();
