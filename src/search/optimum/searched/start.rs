//! Where a search starts: the textbook's rules of thumb.

use super::pricer::{ACCEPTANCE, Choice, LOT, POINT, SAMPLE, SECOND_LOT, SECOND_POINT, SERVERS};
use crate::model::replenishment::Replenishment;
use crate::scenario::{MAX_SERVERS, MAX_STOCK};
use crate::{Inspection, Scenario, SecondSource};

/// The mean and the standard deviation of the demand while a source keeps the shop waiting.
pub fn demand_at_risk(scenario: &Scenario, point: usize) -> (f64, f64) {
    let (time, spread) = if point == POINT {
        let stages = Replenishment::stages(scenario);
        let is_sampled = f64::from(scenario.inspection.samples());
        let time = stages[0].mean_time + is_sampled * stages[1].mean_time + scenario.review_period / 2.0;
        (time, time * scenario.regular_lead_cv)
    } else {
        (1.0 / scenario.second_rate, 1.0 / scenario.second_rate)
    };
    let mean = scenario.demand_rate() * time;
    (mean, (mean * (2.0 * scenario.basket_mean - 1.0)).sqrt().hypot(scenario.demand_rate() * spread))
}

/// A value for every decision. Some may not be allowed.
pub fn rule_of_thumb(scenario: &Scenario) -> Choice {
    let whole = |value: f64| (value.round() as u32).min(MAX_STOCK / 2);
    let economic_lot = |order_cost: f64, item_cost: f64| {
        let keeping = scenario.holding_cost + scenario.spoil_rate * item_cost;
        (2.0 * scenario.demand_rate() * order_cost / keeping.max(1e-300)).sqrt().max(1.0)
    };
    let lost = if scenario.inspection == Inspection::Destructive { f64::from(scenario.sample_size) } else { 0.0 };
    let per_order = scenario.order_cost + lost * (scenario.purchase_cost + scenario.destruction_cost);
    let ((mean, deviation), second_mean) = (demand_at_risk(scenario, POINT), demand_at_risk(scenario, SECOND_POINT).0);
    let load = scenario.arrival_rate / scenario.service_rate / scenario.availability();
    let mut choice = [0; 7];
    // Few orders out at once keep the first chain small.
    let least_lot = if scenario.overlaps() { mean / 3.0 } else { mean };
    choice[LOT] = whole(lost + economic_lot(per_order, scenario.purchase_cost).max(least_lot));
    // Where holding a lot costs as much as the sales that it could save, little stock is kept against the wait.
    let at_stake = scenario.demand_rate() * (scenario.lost_sale_cost - scenario.purchase_cost).max(1e-300);
    let caution =
        if scenario.backorders() { 1.0 } else { 1.0 - scenario.holding_cost * f64::from(choice[LOT]) / at_stake };
    choice[POINT] = whole(caution.max(0.3) * (mean + deviation / 4.0));
    choice[SERVERS] = whole(load + 0.5 + load.sqrt() / 2.0).max(scenario.fewest_servers()).min(MAX_SERVERS);
    (choice[SAMPLE], choice[ACCEPTANCE]) = (scenario.sample_size, scenario.acceptance_number);
    choice[SECOND_POINT] = whole(second_mean);
    let keeps_up = if scenario.second_source == SecondSource::Supplier { 1.5 * second_mean + 1.0 } else { 1.0 };
    choice[SECOND_LOT] = whole(economic_lot(scenario.second_order_cost, scenario.second_item_cost).max(keeps_up));
    choice
}
