//! A discrete-event simulation of the whole shop.
//!
//! It follows customers, lots and tested items one by one and counts money as it is spent. From the
//! model it takes only the names of the results, so it is independent evidence for the solver.

mod bench;
mod census;
mod counter;
mod customers;
mod duration;
mod estimate;
pub(crate) mod event;
mod ledger;
pub(crate) mod live;
mod options;
mod pace;
mod second;
pub(crate) mod shop;
pub(crate) mod supply;
mod trial;

use serde::Serialize;

use duration::Seed;
#[doc(hidden)]
pub use estimate::saving;
pub(crate) use estimate::solve;
pub use ledger::Estimate;
pub use options::{Assumptions, MAX_EVENTS, SimulateOptions};
use shop::Shop;
pub(crate) use trial::Trial;

use crate::{Costs, Measures, Result, Scenario};

/// Estimates of every measure and cost term, in cash flow.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Simulation {
    /// The measures.
    pub measures: Measures<Estimate>,
    /// The money spent per unit of time.
    pub costs: Costs<Estimate>,
    /// How many customers arrived after the warm-up, in all replications.
    pub customers: f64,
}

/// Simulates `scenario`. The same seed gives the same result, and memory does not grow with time.
///
/// The costs are always cash flow, whichever accounting the scenario names.
pub fn simulate(scenario: &Scenario, options: &SimulateOptions) -> Result<Simulation> {
    let (warm_up, horizon) = options.periods(scenario)?;
    super::check_steady_state(&options.assumptions.applied_to(scenario), &mut crate::Meter::default())?;
    let replicate = |replication| {
        let mut shop = Shop::new(scenario, &options.assumptions, Seed { seed: options.seed, replication });
        shop.run_until(warm_up);
        shop.open_ledger(None);
        shop.run_until(warm_up + horizon);
        shop.ledger().ratios(scenario)
    };
    Ok(ledger::summarise(&(0..options.replications).map(replicate).collect::<Vec<_>>()))
}
