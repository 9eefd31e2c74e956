import { violations } from "./axe.js";
import { expect, test, VIEWS } from "./lab.js";

const STATES = [
  "arrival_rate=120&title=Shop&note=Hello&oops=1&regular_lead_cv=0.5",
  "accounting=cash_flow&servers=1&lesson=pooling&guess=1&explain=1",
  "lesson=chain&step=2",
  "lesson=shortage",
  "edit=counter&min_fill_rate=0.95",
  "view=learn&topic=exercises&set=stock&student=7&answer1=3&page=hand_in",
  "view=learn&topic=exercises&roster=1,2&page=sheets",
  "paper=table-3&lock=servers",
  "embed=1",
];

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing on any view or dialog, ${colorScheme}`, async ({ lab, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    for (const pairs of [...STATES, ...VIEWS]) {
      await lab.open(pairs);
      expect.soft(await violations(page), pairs).toEqual([]);
    }
    await lab.open();
    for (const name of ["Share", "Export", "Scenarios", "Proof and limits"]) {
      await page.getByText(name, { exact: true }).first().click();
      expect.soft(await violations(page), name).toEqual([]);
      await page.keyboard.press("Escape");
    }
  });
}

test("at 360 px nothing spills sideways, and the answer stays in sight", async ({ lab, page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const pairs of [...STATES, ...VIEWS]) {
    await lab.open(pairs);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), pairs).toBe(360);
  }
  await lab.open();
  await expect(lab.canvas("costs")).toBeInViewport({ ratio: 1 });
  await lab.field("server_cost").fill("3");
  await expect(lab.total).toBeInViewport();
  expect(await violations(page)).toEqual([]);
});

test("the keyboard alone changes a view and an input", async ({ lab, page }) => {
  await lab.open();
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 80 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  };
  await tabTo(lab.button("Landscape"));
  await page.keyboard.press("Enter");
  await expect(lab.canvas("surface")).toBeVisible();
  await tabTo(page.getByLabel("Servers slider"));
  await page.keyboard.press("ArrowRight");
  await expect(lab.total).toHaveText("$2,705.72");
});
