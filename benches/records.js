// A large till export, read and advised on in the browser beside pandas.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

/** @typedef {import("@playwright/test").Page} Page */

const LINES_PER_ITEM = 250;
const TURNS = 5;

/** @param {number[]} times @returns {number} */
const median = (times) => times.sort((a, b) => a - b)[(TURNS - 1) / 2] ?? Number.NaN;

/** A year of sales in which a few items sell much and most little. @param {string} path @param {number} lines @returns {void} */
export function writeTill(path, lines) {
  let seed = 1;
  const draw = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const rows = ["InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice"];
  for (let line = 0; line < lines; line++) {
    const item = Math.floor((lines / LINES_PER_ITEM) * draw() ** 2);
    const date = new Date(Date.UTC(2025, 0, 1) + Math.floor((line / lines) * 365 * 1440) * 60_000).toISOString();
    const cells = [500_000 + (line >> 4), `S${item}`, `Made-up item number ${item}`, Math.ceil(draw() ** -0.6)];
    rows.push(`${cells},${date.slice(0, 19).replace("T", " ")},${(1 + (item % 90) / 10).toFixed(2)}`);
  }
  writeFileSync(path, `${rows.join("\n")}\n`);
}

/** @param {string} path @returns {number} seconds */
const timePandas = (path) => Number(execFileSync("python", ["benches/grouping.py", path], { encoding: "utf8" }));

/** Runs in the page, so that the driver's own delays do not count. @returns {{ seconds: Promise<number> }} */
function timeNextFile() {
  let start = Number.NaN;
  addEventListener("change", () => (start = performance.now()), { capture: true, once: true });
  const isDone = () => document.querySelector(".records[aria-busy=false]")?.textContent?.includes("Advice needs");
  const seconds = new Promise((resolve) => {
    // A task queued in a frame runs once the frame is drawn.
    const end = () => setTimeout(() => resolve((performance.now() - start) / 1000));
    new MutationObserver(() => isDone() && requestAnimationFrame(end)).observe(document, {
      subtree: true,
      childList: true,
    });
  });
  return { seconds };
}

/**
 * Seconds from choosing the file in My data until every item is fitted (a median), and from the last input until all are advised.
 * @param {Page} page at that view
 * @param {string} path
 * @returns {Promise<{ fitted: number, pandas: number, advised: number, bytes: number }>} `bytes` is the worker's wasm memory
 */
export async function timeRecords(page, path) {
  /** @param {string} text @returns {Promise<number>} */
  const secondsUntil = async (text) => {
    const start = performance.now();
    await page.waitForFunction(
      (text) => document.querySelector(".records[aria-busy=false]")?.textContent?.includes(text),
      text,
      { timeout: 600_000, polling: 20 },
    );
    return (performance.now() - start) / 1000;
  };
  /** @type {[number[], number[]]} */
  const [times, peerTimes] = [[], []];
  // In turns, since a shared machine changes its pace within a minute.
  while (times.length < TURNS) {
    if (times.length > 0) await page.getByRole("button", { name: "Forget these records" }).click();
    // The sample and the pause start the module, as a visitor's time to find a file would.
    await page.getByRole("button", { name: "Try a made-up sample" }).click();
    await secondsUntil("There is advice");
    await page.waitForTimeout(1000);
    peerTimes.push(timePandas(path));
    const timer = await page.evaluateHandle(timeNextFile);
    await page.locator("input[type=file]").setInputFiles(path);
    times.push(await timer.evaluate(({ seconds }) => seconds));
  }
  for (const [name, text] of Object.entries({ lead_time: "5", holding_cost: "25%", order_cost: "10" })) {
    await page.locator(`[name="my.${name}"]`).fill(text);
  }
  const advised = await secondsUntil("There is advice");
  const worker = page.workers().findLast((worker) => worker.url().includes("records"));
  return {
    fitted: median(times),
    pandas: median(peerTimes),
    advised,
    bytes: (await worker?.evaluate(() => Reflect.get(self, "memory").buffer.byteLength)) ?? Number.NaN,
  };
}
