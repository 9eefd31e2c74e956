import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/lib/server.js";
import { expect, Lab, test, VIEWS } from "./lab.js";

test("the policy stops inline scripts and requests to another origin", async ({ page, site }) => {
  const other = await serve("dist");
  await page.goto(site);
  const outcome = await page.evaluate(async (url) => {
    document.head.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    return [
      window.ran,
      await fetch(url, { mode: "no-cors" }).then(
        () => "sent",
        () => "stopped",
      ),
    ];
  }, other.url);
  other.close();
  expect(outcome).toEqual([undefined, "stopped"]);
});

/** Bundles another release of the same sources, told apart by its page title and its script. */
function laterRelease(folder) {
  const work = `${folder}-work`;
  for (const name of ["www", "scripts", "src", "benches", "tests/rust", "tsconfig.json", "Cargo.toml", "Cargo.lock"])
    cpSync(name, `${work}/${name}`, { recursive: true });
  cpSync("target/bindings", `${work}/target/bindings`, { recursive: true });
  cpSync("node_modules/lit-html", `${work}/node_modules/lit-html`, { recursive: true });
  const header = `${work}/www/shell/header.ts`;
  writeFileSync(header, readFileSync(header, "utf8").replace("Inventory Lab", "Inventory Lab 2"));
  cpSync("index.html", `${work}/index.html`);
  execFileSync("node", [resolve("scripts/lib/bundle.js"), folder], { cwd: work });
}

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });
  const isCached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

  test("every view works with the server gone, after one visit", async ({ page }) => {
    const server = await serve("dist", 0, "/lab/");
    const lab = new Lab(page, server.url);
    await lab.open();
    await isCached(page);
    server.close();
    await page.goto("about:blank");
    for (const pairs of VIEWS) {
      await lab.open(`${pairs}&servers=1`);
      await expect(lab.total).toHaveText("$2,705.68");
      await expect(page.locator(".problem")).toHaveCount(0);
    }
  });

  test("the browser finds the page installable", async ({ playwright, site }, { outputDir }) => {
    // Installing is never offered in a private window, which is what a plain context is.
    const context = await playwright.chromium.launchPersistentContext(outputDir, {
      executablePath: process.env.CHROMIUM,
    });
    const page = await context.newPage();
    await page.goto(site);
    await isCached(page);
    const tools = await context.newCDPSession(page);
    expect((await tools.send("Page.getAppManifest")).manifest.display).toBe("kStandalone");
    expect(await tools.send("Page.getInstallabilityErrors")).toEqual({ installabilityErrors: [] });
    await context.close();
  });

  test("a new release replaces the old one whole, and half of one replaces nothing", async ({ page }, {
    outputDir,
  }) => {
    const [host, later] = [`${outputDir}/host`, `${outputDir}/later`];
    mkdirSync(outputDir, { recursive: true });
    cpSync("dist", host, { recursive: true });
    laterRelease(later);
    const server = await serve(host);
    const lab = new Lab(page, server.url);
    await lab.open();
    await isCached(page);
    const update = () =>
      page.evaluate(async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        while (installing && !["activated", "redundant"].includes(installing.state)) {
          await new Promise((done) => installing.addEventListener("statechange", done, { once: true }));
        }
      });

    // An upload under way: the new worker and script are there, and the page is still the old one.
    cpSync(later, host, { recursive: true, filter: (path) => !path.endsWith("index.html") });
    await update();
    await page.reload();
    await expect(page.locator("header h1")).toHaveText("Queueing–Inventory Lab");

    rmSync(host, { recursive: true });
    cpSync(later, host, { recursive: true });
    await update();
    await expect(page.getByText("A new release is ready")).toBeVisible();
    server.close();
    await lab.button("Reload").click();
    await expect(page.locator("header h1")).toHaveText("Queueing–Inventory Lab 2");
    await expect(lab.total).toHaveText("$2,703.78");
  });
});

test("Firefox solves, draws, typesets and runs a worker", async ({ site }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, timeout: 90_000 });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const text = (selector) => page.evaluate((selector) => document.querySelector(selector)?.textContent, selector);
    const inked = () =>
      page.evaluate(() => {
        const canvas = document.querySelector("[data-figure=plan_map] canvas");
        return (
          canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length ?? 0
        );
      });
    await page.goto(`${site}#view=sampling`);
    await expect.poll(() => text("output[name=total]")).toBe("$2,703.78");
    await expect.poll(inked).toBeGreaterThan(10_000);
    await page.locator("input[name=servers]").fill("1");
    await expect.poll(() => text("output[name=total]")).toBe("$2,705.68");
    await page.evaluate(() => location.assign("#view=model&part=solution"));
    await expect.poll(() => text('[data-anchor="cost.total"]')).toContain("2703.78");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
