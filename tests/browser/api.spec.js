import { readFileSync } from "node:fs";
import { expect, test } from "./lab.js";

const reference = (name) => JSON.parse(readFileSync(`tests/reference/${name}.json`, "utf8"));

test("the wasm build reproduces every reference to nine digits", async ({ lab, page }) => {
  await lab.open();
  for (const { name, scenario, ...expected } of [...reference("solve"), ...reference("variants")]) {
    const found = await page.evaluate((scenario) => rsqip.solve(scenario), scenario);
    const wrong = ["measures", "costs"].flatMap((part) =>
      Object.entries(expected[part]).filter(([key, value]) => !(Math.abs(found[part][key] - value) <= 1e-9 * value)),
    );
    expect(wrong, name).toEqual([]);
    expect(
      Object.values(found.distribution)
        .flat()
        .reduce((sum, share) => sum + share),
    ).toBeCloseTo(1, 10);
  }
  for (const { name, scenario, free, policy } of reference("optima")) {
    const best = await page.evaluate(([scenario, free]) => rsqip.optimize(scenario, { free }), [scenario, free]);
    expect(best.policy, name).toMatchObject(policy);
  }
});

test("each function returns its documented shape", async ({ lab, page }) => {
  await lab.open();
  const found = await page.evaluate(() => {
    const grid = rsqip.grid_search({}, [{ name: "order_quantity", from: 170, to: 400 }]);
    return {
      grid: [grid.totals instanceof Float64Array, grid.totals[0], grid.axes[0].values.length, grid.best.point],
      sweep: rsqip.sweep(
        {},
        { name: "defect_fraction", values: new Float64Array([0.06, 2]), free: ["reorder_point", "order_quantity"] },
      ),
      plan: rsqip.design_plan({}),
      total: rsqip.simulate({}, { seed: 1, horizon: 5000, replications: 20 }).costs.total,
    };
  });
  expect(found.grid).toEqual([true, Number.NaN, 231, { order_quantity: 318 }]);
  expect(found.sweep).toMatchObject([
    { value: 0.06, policy: { reorder_point: 133 } },
    { error: { code: "out_of_range" } },
  ]);
  expect(found.plan).toMatchObject({ sample_size: 110, acceptance_number: 3 });
  expect(Math.abs(found.total.mean - 3918.5609)).toBeLessThan(found.total.half_width);
});

test("bad input throws an Error with code and field, and the module goes on", async ({ lab, page }) => {
  await lab.open();
  const found = await page.evaluate(() => {
    const loop = {};
    loop.title = loop;
    const trap = {
      get servers() {
        throw new Error("no");
      },
    };
    const calls = [
      () => rsqip.solve({ arrival_rate: Number.NaN }),
      () => rsqip.solve({ arrival_rate: Number.POSITIVE_INFINITY }),
      () => rsqip.solve({ servers: 1.5 }),
      () => rsqip.solve({ servrs: 1 }),
      () => rsqip.solve({ arrival_rate: 100 }),
      () => rsqip.solve({ title: Number.NaN }),
      () => rsqip.solve("text"),
      () => rsqip.solve(loop),
      () => rsqip.optimize({}, { fre: [] }),
      () => rsqip.grid_search({}),
      () => rsqip.simulate({}, { horizon: 1e15 }),
    ];
    const outcome = (call) => {
      try {
        return call();
      } catch (error) {
        return `${error instanceof Error} ${error.code} ${error.field}`;
      }
    };
    outcome(() => rsqip.solve(trap));
    return [...calls.map(outcome), rsqip.solve({ servers: undefined }).costs.total.toFixed(5)];
  });
  expect(found).toEqual([
    "true invalid_value arrival_rate",
    "true invalid_value arrival_rate",
    "true invalid_value servers",
    "true unknown_field servrs",
    "true unstable_queue servers",
    "true invalid_value title",
    "true invalid_value scenario",
    "true invalid_value title",
    "true unknown_field fre",
    "true invalid_value axes",
    "true too_large horizon",
    "2703.77839",
  ]);
});

test("what is not a scenario is refused, and what holds fields in any way is read", async ({ lab, page }) => {
  await lab.open();
  const found = await page.evaluate(() => {
    class Own {
      servers = 3;
    }
    class Getter {
      get servers() {
        return 3;
      }
    }
    const outcome = (call) => {
      try {
        return call().costs.total.toFixed(2);
      } catch (error) {
        return `${error.code} ${error.field}`;
      }
    };
    const frame = document.body.appendChild(document.createElement("iframe")).contentWindow;
    const others = [
      Promise.resolve({ servers: 9 }),
      new URLSearchParams("servers=9"),
      new Map(),
      new Set(),
      new Date(),
      /9/,
      new Error("9"),
      new FormData(),
      new Response("{}"),
      new Blob(),
      new ArrayBuffer(8),
      Object(9),
      document.body,
      new (class {})(),
    ];
    const shops = [
      new Own(),
      new Getter(),
      Object.create({ servers: 3 }),
      Object.assign(Object.create(null), { servers: 3 }),
      Object.assign(new frame.Object(), { servers: 3 }),
    ];
    return [
      [...new Set(others.map((other) => outcome(() => rsqip.solve(other))))],
      [...new Set(others.map((other) => outcome(() => rsqip.optimize({}, other))))],
      [...new Set(shops.map((shop) => outcome(() => rsqip.solve(shop))))],
    ];
  });
  expect(found).toEqual([["invalid_value scenario"], ["invalid_value options"], ["2705.72"]]);
});
