import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/lib/server.js";
import { expect, test } from "./lab.js";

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

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });
  const isCached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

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
