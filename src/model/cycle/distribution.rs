//! The stationary distribution, from the time that one cycle spends in each state.

use super::Cycle;
use crate::model::demand::Law;
use crate::model::replenishment::{Replenishment, STAGES};
use crate::{Distribution, Scenario};

impl<'a> Cycle<'a> {
    /// Solves the cycle and its distribution in one pass over the demand.
    pub fn with_distribution(scenario: &'a Scenario) -> (Self, Distribution) {
        let (r, lot) = (scenario.reorder_point as usize, scenario.order_quantity as usize);
        let replenishment = Replenishment::of(scenario);
        let mut demand = Law::of(scenario).levels();
        // Both tables are indexed by the stock r − k that k demands leave.
        let mut dwell = [(); STAGES].map(|()| vec![0.0; r + 1]);
        let mut keeps = [(); STAGES].map(|()| vec![0.0; r + 1]);
        for stock in (1..=r).rev() {
            let level = demand.next_level();
            for stage in 0..STAGES {
                dwell[stage][stock] = level.dwell[stage];
                keeps[stage][stock] = level.at_most[stage];
            }
        }
        let cycle = Cycle::new(scenario, replenishment, demand.next_level());
        let per_customer = scenario.basket_mean / cycle.wanted();
        for (stage, times) in dwell.iter_mut().enumerate() {
            times[0] = cycle.level.dwell_empty[stage];
            let scale = cycle.replenishment.reach(stage) * per_customer;
            times.iter_mut().for_each(|time| *time *= scale);
        }

        // The stock passes level i > r once if the delivery lifts it to i or higher.
        let mut no_order = vec![0.0; lot];
        for outcome in &cycle.replenishment.outcomes {
            let weight = outcome.probability * per_customer;
            let (surely, perhaps) = no_order.split_at_mut(lot - outcome.discarded as usize - r);
            surely.iter_mut().for_each(|share| *share += weight);
            perhaps.iter_mut().zip(&keeps[outcome.last_stage][1..]).for_each(|(share, kept)| *share += weight * kept);
        }
        // A basket skips a level that the stock passes, unless it ends there or the delivery does.
        let wants_more = scenario.wants_more();
        for index in 1..if wants_more > 0.0 { lot } else { 0 } {
            no_order[index - 1] -= wants_more * no_order[index];
        }
        let [regular_order, inspection, special_order] = dwell;
        (cycle, Distribution { no_order, regular_order, inspection, special_order, by_stock: None })
    }
}
