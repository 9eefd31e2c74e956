//! Solving a scenario by its order cycle.

use serde::Serialize;

use super::cycle::{Cycle, costs};
use super::demand::Law;
use super::replenishment::Replenishment;
use super::{Costs, Distribution, Measures, Queue};
use crate::{Meter, Result, Scenario};

/// Everything that the model says about one scenario.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Solution {
    /// The long-run measures.
    pub measures: Measures<f64>,
    /// The cost per unit of time, term by term.
    pub costs: Costs<f64>,
    /// The stationary distribution of order status and stock.
    pub distribution: Distribution,
}

/// Solves `scenario` exactly, in time and memory linear in r + Q.
///
/// ```
/// let solution = rsqip::solve(&rsqip::Scenario::default())?;
/// assert!((solution.costs.total - 2703.77839).abs() < 1e-5);
/// # Ok::<(), rsqip::Error>(())
/// ```
pub fn solve(scenario: &Scenario) -> Result<Solution> {
    scenario.check()?;
    let (cycle, distribution) = Cycle::with_distribution(scenario);
    let (measures, costs) = price(&cycle);
    Ok(Solution { measures, costs, distribution })
}

pub(crate) fn solve_metered(scenario: &Scenario, meter: &mut Meter) -> Result<Solution> {
    scenario.check()?;
    let outcomes = Replenishment::of(scenario).outcomes.len() as u64;
    meter.spend(2 * steps(scenario) + u64::from(scenario.order_quantity) * (1 + outcomes / 8))?;
    solve(scenario)
}

/// The measures and costs alone, for a scenario that has been checked.
pub(crate) fn evaluate(scenario: &Scenario) -> (Measures, Costs) {
    price(&Cycle::of(scenario))
}

pub(crate) fn evaluate_metered(scenario: &Scenario, meter: &mut Meter) -> Result<(Measures, Costs)> {
    scenario.check()?;
    meter.spend(steps(scenario))?;
    Ok(evaluate(scenario))
}

fn steps(scenario: &Scenario) -> u64 {
    let per_level = Law::of(scenario).steps_per_level();
    200 + Replenishment::steps(scenario) + u64::from(scenario.servers) + u64::from(scenario.reorder_point) * per_level
}

fn price(cycle: &Cycle) -> (Measures, Costs) {
    let measures = cycle.measures(&Queue::with_servers(cycle.scenario, cycle.scenario.servers));
    (measures, costs(cycle.scenario, &cycle.replenishment, &measures))
}
