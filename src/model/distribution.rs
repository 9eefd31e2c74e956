//! The stationary distribution of order status and stock.

use serde::Serialize;

use super::cycle::Cycle;
use super::demand::Demand;
use super::replenishment::{Replenishment, STAGES};
use crate::Scenario;

/// π(s, i): the long-run share of time in each order status s with stock i.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Distribution {
    /// No order is out, for stock r + 1 to r + Q.
    #[cfg_attr(target_arch = "wasm32", serde(deserialize_with = "crate::wasm::convert::numbers"))]
    pub no_order: Vec<f64>,
    /// A regular order is on its way, for stock 0 to r.
    #[cfg_attr(target_arch = "wasm32", serde(deserialize_with = "crate::wasm::convert::numbers"))]
    pub regular_order: Vec<f64>,
    /// The lot is being inspected, for stock 0 to r.
    #[cfg_attr(target_arch = "wasm32", serde(deserialize_with = "crate::wasm::convert::numbers"))]
    pub inspection: Vec<f64>,
    /// A rejected lot is being replaced, for stock 0 to r.
    #[cfg_attr(target_arch = "wasm32", serde(deserialize_with = "crate::wasm::convert::numbers"))]
    pub special_order: Vec<f64>,
}

impl Distribution {
    /// The four parts, indexed by the paper's status s.
    pub fn by_status(&self) -> [&[f64]; 4] {
        [&self.no_order, &self.regular_order, &self.inspection, &self.special_order]
    }

    /// π(status, stock), which is 0 where there is no such state.
    pub fn at(&self, status: usize, stock: usize) -> f64 {
        let lowest = if status == 0 { self.regular_order.len() } else { 0 };
        let part = self.by_status().get(status).copied().unwrap_or_default();
        stock.checked_sub(lowest).and_then(|index| part.get(index)).copied().unwrap_or(0.0)
    }

    /// The probability of each stock level from 0 to r + Q, whatever the status.
    pub fn stock(&self) -> Vec<f64> {
        let low = (0..self.regular_order.len()).map(|stock| (1..4).map(|status| self.at(status, stock)).sum());
        low.chain(self.no_order.iter().copied()).collect()
    }

    /// Solves the cycle and its distribution in one pass over the demand.
    pub(super) fn with_cycle(scenario: &Scenario) -> (Self, Cycle<'_>) {
        let (r, lot) = (scenario.reorder_point as usize, scenario.order_quantity as usize);
        let replenishment = Replenishment::of(scenario);
        let mut demand = Demand::new(scenario.arrival_rate, &replenishment.stages);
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
        let per_customer = 1.0 / cycle.customers();
        for (stage, times) in dwell.iter_mut().enumerate() {
            times[0] = cycle.level.lost_during[stage];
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
        let [regular_order, inspection, special_order] = dwell;
        (Self { no_order, regular_order, inspection, special_order }, cycle)
    }
}
