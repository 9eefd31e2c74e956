// The work on shops beyond the paper's, each piece beside its peer.

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ scipy: number, simpy: number, breakdowns: number, r_q: number, s_s: number }} Peers */
/** @typedef {{ label: string, call: "solve" | "optimize", args: object[], peer: keyof Peers, most: number }} Work */

const CASH = { accounting: "cash_flow" };
const BARE = { ...CASH, queue: false, inspection: "none", defect_fraction: 0, purchase_cost: 0, regular_lead_cv: 0 };
const TEXTBOOK = { ...BARE, shortage: "backorder" };
const SUPPLIER = {
  second_source: "supplier",
  second_point: 10,
  second_quantity: 40,
  second_rate: 4,
  second_defect_fraction: 0.01,
};
const PRODUCTION = {
  second_source: "production",
  second_point: 15,
  second_quantity: 30,
  second_rate: 45,
  second_defect_fraction: 0.05,
};
const SECOND_PRICES = { second_order_cost: 100, second_item_cost: 55 };
const BREAKDOWNS = { ...CASH, breakdown_rate: 0.5, repair_rate: 4, waiting_room: 30 };
const IMPORTER = {
  orders_overlap: true,
  arrival_rate: 20,
  regular_lead_rate: 1 / 45,
  holding_cost: 0.02,
  order_cost: 60,
  lost_sale_cost: 20,
};

/** @param {string} label @param {object} shop @param {keyof Peers} peer @param {number} most @returns {Work} */
const best = (label, shop, peer, most) => ({
  label,
  call: "optimize",
  args: [shop, { free: ["reorder_point", "order_quantity"] }],
  peer,
  most,
});

/** `most` is the target, in times of the peer. @type {Work[]} */
export const WORK = [
  {
    label: "proven r, Q, m with baskets and varying lots",
    call: "optimize",
    args: [{ ...CASH, basket_mean: 4, arrival_rate: 10, defect_cv: 1.5 }],
    peer: "scipy",
    most: 1,
  },
  best(
    "textbook (r, Q)",
    { ...TEXTBOOK, holding_cost: 0.225, backorder_cost: 7.5, order_cost: 8, arrival_rate: 1300, regular_lead_rate: 12 },
    "r_q",
    1 / 1000,
  ),
  best(
    "textbook (s, S)",
    {
      ...TEXTBOOK,
      review_period: 1,
      count_at_review: true,
      order_up_to: true,
      holding_cost: 1,
      backorder_cost: 9,
      order_cost: 64,
      arrival_rate: 60,
      regular_lead_rate: 1e9,
    },
    "s_s",
    1 / 1000,
  ),
  {
    label: "`solve` with breakdowns, 55,836 states",
    call: "solve",
    args: [BREAKDOWNS],
    peer: "breakdowns",
    most: 1 / 30,
  },
  best("best (r, Q) with overlap", { ...CASH, orders_overlap: true }, "scipy", 500),
  best("best (r, Q) with review", { ...CASH, review_period: 2 }, "scipy", 500),
  best("best (r, Q) with spoiling", { ...CASH, spoil_rate: 0.05 }, "scipy", 500),
  best("best (r, Q) with a second supplier", { ...CASH, ...SUPPLIER, ...SECOND_PRICES }, "scipy", 500),
  best("best (r, Q) with production", { ...CASH, ...PRODUCTION, ...SECOND_PRICES }, "scipy", 500),
  best(
    "best (r, Q) of the importer, simulated",
    { ...BARE, ...IMPORTER, reorder_point: 900, order_quantity: 901 },
    "scipy",
    2000,
  ),
];

/** The shop with breakdowns at this many times the stock, and so the states. @param {number} k @returns {object} */
export const scaledChain = (k) => ({
  ...BREAKDOWNS,
  reorder_point: 81 * k,
  order_quantity: 318 * k,
  sample_size: 89,
  regular_lead_rate: 1.2 / k,
});

/**
 * The median seconds of one call, and what it returned.
 * @param {Page} page
 * @param {string} call
 * @param {object[]} args
 * @returns {Promise<{ seconds: number, total: number, states: number | undefined }>}
 */
export function timeCall(page, call, args) {
  return page.evaluate(
    ({ call, args }) => {
      const work = () => Reflect.get(window, "rsqip")[call](...args);
      // The first calls run before the engine has optimised the code.
      const { costs, method } = work();
      const batches = Array.from({ length: 7 }, () => {
        const start = performance.now();
        let calls = 0;
        for (; performance.now() - start < 60; calls++) work();
        return (performance.now() - start) / calls / 1000;
      });
      return { seconds: batches.sort((a, b) => a - b)[3] ?? Number.NaN, total: costs.total, states: method.states };
    },
    { call, args },
  );
}
