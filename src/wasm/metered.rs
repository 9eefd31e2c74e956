//! The public functions within the limit that the page has set, which is none for any other caller.
//!
//! The page calls the same exports as everyone, so its limit cannot be one of their arguments.

use std::cell::Cell;

use js_sys::Function;
use wasm_bindgen::JsValue;

use crate::search::{DesignedPlan, SweepPoint};
use crate::{Axis, Grid, Meter, OptimizeOptions, Optimum, Result, Scenario, Solution, SweepOptions, model, search};

#[derive(Default)]
struct Watch {
    budget: Option<u64>,
    takes_draft: bool,
    listener: Option<Function>,
}

thread_local! {
    static NEXT: Cell<Watch> = Cell::default();
    static SPENT: Cell<u64> = const { Cell::new(0) };
    static GAVE_DRAFT: Cell<bool> = const { Cell::new(false) };
}

/// Gives the next call alone a budget, leave to give a draft, or a listener that hears the share done.
pub fn watch_next_call(budget: Option<u64>, takes_draft: bool, listener: Option<Function>) {
    NEXT.set(Watch { budget, takes_draft, listener });
    SPENT.set(0);
    GAVE_DRAFT.set(false);
}

pub fn gave_draft() -> bool {
    GAVE_DRAFT.get()
}

/// The steps that the watched call took. If that is all of its budget, it was cut short.
pub fn end_watch() -> u64 {
    NEXT.take();
    SPENT.get()
}

pub fn teller(listener: Option<&Function>) -> impl Fn(f64) {
    move |share| drop(listener.map(|listener| listener.call1(&JsValue::NULL, &share.into())))
}

pub fn with_meter<T>(work: impl FnOnce(&mut Meter) -> T) -> T {
    let watch = NEXT.take();
    let (budget, tell) = (watch.budget.unwrap_or(Meter::FULL_BUDGET), teller(watch.listener.as_ref()));
    let mut meter = Meter::with_budget(budget).reporting_to(&tell);
    if watch.takes_draft {
        meter = meter.drafting();
    }
    let result = work(&mut meter);
    GAVE_DRAFT.set(meter.gave_draft());
    SPENT.set(budget - meter.steps_left());
    result
}

pub fn solve(scenario: &Scenario) -> Result<Solution> {
    with_meter(|meter| model::solve_metered(scenario, meter))
}

pub fn grid_search(scenario: &Scenario, axes: &[Axis]) -> Result<Grid> {
    with_meter(|meter| search::grid_search_metered(scenario, axes, meter))
}

pub fn optimize(scenario: &Scenario, options: &OptimizeOptions) -> Result<Optimum> {
    with_meter(|meter| search::optimize_metered(scenario, options, meter))
}

pub fn sweep(scenario: &Scenario, options: &SweepOptions) -> Result<Vec<SweepPoint>> {
    with_meter(|meter| search::sweep_metered(scenario, options, meter))
}

pub fn design_plan(scenario: &Scenario) -> Result<DesignedPlan> {
    with_meter(|meter| search::design_plan_metered(scenario, None, meter))
}
