// Times a first visit on a slow phone. On its own, after scripts/build: CHROMIUM=... node benches/first-load.js
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { serve } from "../scripts/lib/server.js";

/** @typedef {import("@playwright/test").Browser} Browser */
/** @typedef {{ paintMs: number, answerMs: number, bytes: number }} Visit */

// "Slow 4G" has two definitions. Times are in milliseconds, and rates in bytes a second.
const LIGHTHOUSE = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
const DEVTOOLS = { offline: false, latency: 562.5, downloadThroughput: 180_000, uploadThroughput: 84_375 };
const CASES = [
  { name: "150 ms and 1.6 Mbit/s, gzip", network: LIGHTHOUSE, gzip: true },
  { name: "the same, no compression", network: LIGHTHOUSE, gzip: false },
  { name: "563 ms and 1.44 Mbit/s, gzip", network: DEVTOOLS, gzip: true },
];
const VISITS = 5;

/** Runs in the page, and marks the frame that shows the first answer. @returns {void} */
function watchForAnswer() {
  if (!document.querySelector("output[name=total]")?.textContent?.match(/\d/)) requestAnimationFrame(watchForAnswer);
  // A task queued in a frame runs once the frame is drawn.
  else setTimeout(() => performance.mark("answer"));
}

/** @param {Browser} browser @param {string} url @param {typeof LIGHTHOUSE} network @returns {Promise<Visit>} */
async function visit(browser, url, network) {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
  const tools = await page.context().newCDPSession(page);
  await tools.send("Network.enable");
  await tools.send("Network.emulateNetworkConditions", network);
  await tools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(watchForAnswer);
  await page.goto(url, { waitUntil: "commit" });
  await page.waitForFunction(() => performance.getEntriesByName("answer").length, null, {
    polling: 500,
    timeout: 90_000,
  });
  const result = await page.evaluate(() => {
    const [paintMs = Number.NaN, answerMs = Number.NaN] = ["first-contentful-paint", "answer"].map(
      (name) => performance.getEntriesByName(name)[0]?.startTime,
    );
    const bytes = performance
      .getEntries()
      .filter((entry) => entry instanceof PerformanceResourceTiming)
      .reduce((sum, entry) => sum + (entry.startTime < answerMs ? entry.encodedBodySize : 0), 0);
    return { paintMs, answerMs, bytes };
  });
  await page.close();
  return result;
}

/** Medians, as Markdown. @param {Browser} browser @returns {Promise<string>} */
export async function firstLoadTable(browser) {
  const rows = [
    [
      "First visit, Slow 4G, 4× slower processor",
      "First paint (target 1 s)",
      "First answer (target 3.5 s)",
      "Fetched by then (target 450 kB)",
    ],
    ["---", "---", "---", "---"],
  ];
  for (const { name, network, gzip } of CASES) {
    const server = await serve("dist", 0, "/", { gzip });
    /** @type {Visit[]} */
    const visits = [];
    while (visits.length < VISITS) visits.push(await visit(browser, server.url, network));
    server.close();
    /** @param {keyof Visit} key @returns {number} in thousands */
    const median = (key) =>
      (visits.map((one) => one[key]).sort((a, b) => a - b)[(VISITS - 1) / 2] ?? Number.NaN) / 1000;
    rows.push([
      name,
      `${median("paintMs").toFixed(2)} s`,
      `${median("answerMs").toFixed(2)} s`,
      `${median("bytes").toFixed(0)} kB`,
    ]);
  }
  return rows.map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "" });
  console.log(await firstLoadTable(browser));
  await browser.close();
}
