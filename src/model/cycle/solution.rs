//! The order cycle as a method of `solve`.

use super::{Cycle, costs};
use crate::model::demand::Law;
use crate::model::replenishment::Replenishment;
use crate::model::{Method, MethodName, Queue};
use crate::{Distribution, Meter, Result, Scenario, Solution};

/// In time and memory linear in r + Q. Without `with_laws` the distribution is left empty.
pub fn solve(scenario: &Scenario, with_laws: bool, meter: &mut Meter) -> Result<Solution> {
    let steps = 200
        + Replenishment::steps(scenario)
        + u64::from(scenario.servers)
        + u64::from(scenario.reorder_point) * Law::of(scenario).steps_per_level();
    meter.spend(steps)?;
    let (cycle, distribution) = if with_laws {
        let outcomes = Replenishment::of(scenario).outcomes.len() as u64;
        meter.spend(steps + u64::from(scenario.order_quantity) * (1 + outcomes / 8))?;
        Cycle::with_distribution(scenario)
    } else {
        (Cycle::of(scenario), Distribution::default())
    };
    let measures = cycle.measures(&Queue::with_servers(scenario, scenario.servers));
    let costs = costs(scenario, &cycle.replenishment, &measures);
    Ok(Solution {
        measures,
        costs,
        distribution,
        method: Method::named(MethodName::Cycle),
        half_widths: None,
        laws: None,
    })
}
