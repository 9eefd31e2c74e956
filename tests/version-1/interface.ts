// The whole interface of the npm package's release 0.1.0. If this stops compiling or passing, users' programs break.
//
// Never edit this file. It allows additions: it counts nothing, and lists no fields or choices as complete.
import type * as R from "rsqip";
import init, { design_plan, grid_search, optimize, simulate, solve, sweep } from "rsqip";

/** Compiles only if every `From` is a `To`, and neither has decayed to `any`. */
declare function fits<From extends To, To>(...none: 0 extends 1 & (From | To) ? [never] : []): void;

const MEASURES = [
  "time_in_system", "customers_in_system", "inventory", "orders", "regular_orders_outstanding",
  "special_orders_outstanding", "lost_sales", "defectives", "inspected", "outgoing_quality", "acceptance_probability",
  "stockout_probability", "fill_rate", "busy_and_out_of_stock", "idle_and_in_stock", "share_no_order",
  "share_regular_order", "share_inspection", "share_special_order",
] as const;
const COSTS = [
  "holding", "waiting", "ordering", "lost_sales", "purchasing", "inspection", "destruction", "defects", "servers", "total",
] as const;
const STATUSES = ["no_order", "regular_order", "inspection", "special_order"] as const;
const DECISIONS = ["reorder_point", "order_quantity", "servers", "sample_size", "acceptance_number"] as const;
const NUMBERS = {
  arrival_rate: 40, service_rate: 50, reorder_point: 81, order_quantity: 318, servers: 2, sample_size: 89,
  acceptance_number: 2, regular_lead_rate: 1.2, special_lead_rate: 0.7, defect_fraction: 0.02, screening_rate: 50,
  holding_cost: 8, waiting_cost: 60, order_cost: 200, lost_sale_cost: 100, purchase_cost: 40, inspection_cost: 0.8,
  destruction_cost: 40, defect_cost: 500, server_cost: 2, aql: 0.01, supplier_risk: 0.05, ltpd: 0.06, retailer_risk: 0.1,
  regular_lead_cv: 1, inspection_cv: 1, special_lead_cv: 1,
};

type Numeric = keyof typeof NUMBERS;
type Decision = (typeof DECISIONS)[number];
type Measures<T> = Record<(typeof MEASURES)[number], T>;
type Costs<T> = Record<(typeof COSTS)[number], T>;
type Accounting = "published" | "cash_flow";
type Inspection = "destructive" | "nondestructive" | "full" | "none";
type Shop<A, I> = typeof NUMBERS &
  Record<"title" | "time_unit" | "currency", string> & { accounting: A; inspection: I; stock_visible: boolean };
type Results = { measures: Measures<number>; costs: Costs<number> };
type Constraints = {
  free?: readonly Decision[]; min_fill_rate?: number; max_stock?: number; respect_risks?: boolean; max_sample_size?: number;
};
type Line = { name: Numeric; values: ArrayLike<number> };
type SimulateOption =
  | "seed" | "horizon" | "warm_up" | "replications" | "arrival_cv" | "service_cv" | "breakdown_rate" | "repair_rate";

/** What a program could pass in is still taken, under the same names. */
export function inputs(): void {
  fits<Partial<Shop<Accounting, Inspection>> & { v?: 1 }, R.Scenario>();
  fits<keyof Shop<Accounting, Inspection> | "v", keyof R.Scenario>();
  fits<Accounting, R.Accounting>();
  fits<Inspection, R.Inspection>();
  fits<Numeric, R.NumericField>();
  fits<{ name: Numeric; from: number; to: number; step?: number }, R.Axis>();
  fits<"name" | "from" | "to" | "step", keyof R.Axis>();
  fits<Constraints, R.OptimizeOptions>();
  fits<keyof Constraints, keyof R.OptimizeOptions>();
  fits<Constraints & Line & { family?: Line }, R.SweepOptions>();
  fits<keyof Constraints | keyof Line | "family", keyof R.SweepOptions>();
  fits<Partial<Record<SimulateOption, number>>, R.SimulateOptions>();
  fits<SimulateOption, keyof R.SimulateOptions>();
}

/** What a program could read is still there, with the same type. */
export function outputs(): void {
  fits<R.FullScenario, Shop<R.Accounting, R.Inspection>>();
  fits<R.Accounting | R.Inspection | R.NumericField | R.Constraint | R.ErrorCode, string>();
  fits<R.Measures<string>, Measures<string>>();
  fits<R.Costs<string>, Costs<string>>();
  fits<R.Distribution, Record<(typeof STATUSES)[number], number[]>>();
  fits<R.Solution, Results & { distribution: R.Distribution }>();
  fits<R.AxisValues, { name: R.NumericField; values: number[] }>();
  fits<R.BestCell, { point: Partial<Record<Numeric, number>>; total: number }>();
  fits<Numeric, keyof R.BestCell["point"]>();
  fits<R.Grid, { axes: R.AxisValues[]; totals: Float64Array; best: R.BestCell }>();
  fits<R.Policy, Record<Decision, number>>();
  fits<"one_order" | "min_fill_rate" | "max_stock" | "risks" | "max_sample_size" | "limit", R.Constraint>();
  fits<R.Binding, { constraint: R.Constraint; text: string }>();
  fits<R.Proof, { summary: string; steps: string[]; binding: R.Binding[]; warning: string | null }>();
  fits<R.Optimum, Results & { policy: R.Policy; proof: R.Proof }>();
  fits<R.Evaluation, Results & { policy: R.Policy; binding: R.Constraint[] }>();
  fits<Pick<R.SweepPoint, "value" | "family">, { value: number; family?: number }>();
  fits<R.SweepPoint, (R.Evaluation & { error?: undefined }) | { costs?: undefined; error: R.Problem }>();
  fits<R.DesignedPlan, Record<"sample_size" | "acceptance_number" | "supplier_risk" | "retailer_risk", number>>();
  fits<R.Estimate, { mean: number; half_width: number }>();
  fits<R.Simulation, { measures: Measures<R.Estimate>; costs: Costs<R.Estimate>; customers: number }>();
  fits<
    | "unknown_field" | "invalid_value" | "ambiguous" | "out_of_range" | "unstable_queue" | "infeasible"
    | "no_optimum" | "no_plan" | "too_large" | "not_applicable" | "newer_format" | "unreadable",
    R.ErrorCode
  >();
  fits<R.Cure, { label: string; field: string; value: string }>();
  fits<R.Problem, { code: R.ErrorCode; field: string; message: string; cures: R.Cure[] }>();
  fits<R.RsqipError, Error & R.Problem>();
}

export function functions(): void {
  fits<typeof init, () => Promise<void>>();
  fits<typeof solve, (scenario?: R.Scenario) => R.Solution>();
  fits<typeof grid_search, (scenario: R.Scenario, axes: readonly R.Axis[]) => R.Grid>();
  fits<typeof optimize, (scenario?: R.Scenario, options?: R.OptimizeOptions) => R.Optimum>();
  fits<typeof sweep, (scenario: R.Scenario, options: R.SweepOptions) => R.SweepPoint[]>();
  fits<typeof design_plan, (scenario?: R.Scenario, options?: { lot_size?: number }) => R.DesignedPlan>();
  fits<typeof simulate, (scenario?: R.Scenario, options?: R.SimulateOptions) => R.Simulation>();
}

function check(what: string, holds: boolean): void {
  if (!holds) throw new Error(`Broken: ${what}`);
}

const isTotal = (value: number | undefined): boolean => Math.abs((value ?? 0) - 2703.77839) < 1e-5;
const hasResults = ({ measures, costs }: Results): boolean =>
  [...MEASURES.map((name) => measures[name]), ...COSTS.map((name) => costs[name])].every(Number.isFinite);

check("solve, ready on import", isTotal(solve().costs.total));
await init();

const shop: R.Scenario = {
  ...NUMBERS, v: 1, accounting: "published", inspection: "destructive", stock_visible: false,
  title: "Shop", time_unit: "hour", currency: "$",
};
const solution = solve(shop);
check("solve", isTotal(solution.costs.total) && hasResults(solution));
const mass = STATUSES.flatMap((name) => solution.distribution[name]).reduce((sum, share) => sum + share);
check("distribution", Math.abs(mass - 1) < 1e-9);
for (const inspection of ["nondestructive", "full", "none"] as const) {
  check(inspection, hasResults(solve({ accounting: "cash_flow", inspection })));
}

const grid = grid_search(shop, [{ name: "servers", from: 1, to: 3, step: 1 }]);
check("grid totals", grid.totals instanceof Float64Array && isTotal(grid.totals[1]));
check("grid axes", grid.axes[0]?.name === "servers" && String(grid.axes[0].values) === "1,2,3");
check("grid best", grid.best.point.servers === 2 && isTotal(grid.best.total));

const best = optimize({ accounting: "cash_flow" });
check("optimize", String(DECISIONS.map((name) => best.policy[name])) === "29,309,3,89,2" && hasResults(best));
check("proof", best.proof.summary.length > 0 && best.proof.steps.length > 0 && best.proof.warning !== undefined);
const capped = optimize(shop, {
  free: ["reorder_point", "order_quantity"], min_fill_rate: 0.1, max_stock: 300, respect_risks: false, max_sample_size: 100,
});
check("binding", capped.proof.binding.some(({ constraint, text }) => constraint === "max_stock" && text.length > 0));

const family = { name: "servers", values: new Float64Array([2]) } as const;
const [good, bad] = sweep(shop, { name: "arrival_rate", values: [40, 400], family });
check("sweep", good?.value === 40 && good.family === 2 && isTotal(good.costs?.total) && good.policy?.servers === 2);
check("sweep's failed point", Array.isArray(good?.binding) && bad?.error?.code === "unstable_queue");

for (const plan of [design_plan(), design_plan(shop, { lot_size: 500 })]) {
  check("design_plan", plan.sample_size > plan.acceptance_number && plan.supplier_risk <= 0.05 && plan.retailer_risk <= 0.1);
}

const run = simulate({ accounting: "cash_flow" }, {
  seed: 1, horizon: 200, warm_up: 20, replications: 20, arrival_cv: 1, service_cv: 1, breakdown_rate: 0, repair_rate: 1,
});
const estimates = [...MEASURES.map((name) => run.measures[name]), ...COSTS.map((name) => run.costs[name])];
check("estimates", estimates.every(({ mean, half_width }) => Number.isFinite(mean) && half_width >= 0));
check("simulate", run.customers > 0 && Math.abs(run.costs.total.mean / 3918.56 - 1) < 0.1);

let failure: R.RsqipError | undefined;
try {
  solve({ arrival_rate: 400 });
} catch (error) {
  failure = error as R.RsqipError;
}
check("error", failure instanceof Error && failure.code === "unstable_queue" && typeof failure.field === "string");
check("cures", failure?.cures.some(({ label, field, value }) => label && field === "servers" && Number(value) > 8) === true);
