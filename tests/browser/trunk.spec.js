// Trunk in this checkout, with a folder of its own for the site.
import { execFileSync, spawn } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { serve } from "../../scripts/lib/server.js";
import { expect, Lab, test } from "./lab.js";

test.use({ serviceWorkers: "allow" });
test.describe.configure({ mode: "default", timeout: 600_000 });

// Trunk takes NO_COLOR as true or false only.
const env = { ...process.env, NO_COLOR: "true" };

test("trunk build writes the same site as scripts/build", () => {
  const site = test.info().outputPath("site");
  execFileSync("trunk", ["build", "--skip-version-check", "--dist", site], { env, stdio: "pipe" });
  expect(readdirSync(site)).toEqual(readdirSync("dist"));
  expect(readFileSync(`${site}/index.html`, "utf8")).toBe(readFileSync("dist/index.html", "utf8"));
});

test("trunk serve takes over the port, and reloads the page once for each change", async ({ page }) => {
  const before = await serve("dist");
  const lab = new Lab(page, before.url);
  await lab.open();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.goto("about:blank");
  before.close();

  const where = [
    "--address",
    "127.0.0.1",
    "--port",
    new URL(before.url).port,
    "--dist",
    test.info().outputPath("site"),
  ];
  const trunk = spawn("trunk", ["serve", "--skip-version-check", ...where], { env });
  let log = "";
  for (const stream of [trunk.stdout, trunk.stderr]) stream.on("data", (text) => (log += text));
  const changed = "www/changed-by-a-test.txt";
  try {
    await expect.poll(() => log, { timeout: 500_000 }).toContain("server listening");
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    const socket = page.waitForEvent("websocket");
    await lab.open();
    await socket;
    await expect(lab.total).toHaveText("$2,703.78");

    // Time for a build that feeds itself to show. Trunk also ignores a change within a second of a build.
    const quiet = () => page.waitForTimeout(3000);
    await quiet();
    const reloaded = page.waitForEvent("load", { timeout: 120_000 });
    writeFileSync(changed, "");
    await reloaded;
    await expect(lab.total).toHaveText("$2,703.78");
    await quiet();
    expect(log.match(/starting build/g)).toHaveLength(2);
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
    expect(errors).toEqual([]);
  } finally {
    trunk.kill();
    rmSync(changed, { force: true });
  }
});
