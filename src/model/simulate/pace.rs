//! Rough scales of a run: how long a cycle takes, and how many events happen in a unit of time.

use crate::{Field, Inspection, Scenario};

/// The sources' share of [`event_rate`].
pub(crate) fn supply_event_rate(scenario: &Scenario) -> f64 {
    let (lot, period) = (f64::from(scenario.order_quantity), scenario.review_period);
    let second = if scenario.uses(Field::SecondRate) {
        scenario.second_rate.min(3.0 * outflow(scenario) * scenario.second_rate / scenario.second_capacity())
    } else {
        0.0
    };
    if !scenario.main_supplier {
        return second;
    }
    let mut orders =
        if scenario.overlaps() { outflow(scenario) / kept(scenario) } else { 1.0 / shortest_cycle(scenario) };
    if !scenario.backorders() {
        orders =
            orders.min(scenario.regular_lead_rate * f64::from(scenario.reorder_point / scenario.order_quantity + 1));
    }
    let items = orders * lot;
    if scenario.order_up_to && period > 0.0 {
        orders = orders.min(1.0 / period);
    }
    // Drawing an item's quality is far less work than an event.
    second
        + if scenario.format() == 1 {
            items / 10.0
        } else {
            items / 10.0 * f64::from(scenario.defect_fraction > 0.0 || scenario.tested_of(1) > 0) + 12.0 * orders
        }
}

/// Roughly how many events, tested items included, happen per unit of time.
pub(crate) fn event_rate(scenario: &Scenario) -> f64 {
    let faults = 2.0 * scenario.staff() * scenario.breakdown_rate * scenario.availability();
    let spoiled =
        (outflow(scenario) - scenario.demand_rate()).min(f64::from(scenario.usual_top()) * supply_pace(scenario));
    (1.0 + f64::from(scenario.queue)) * scenario.arrival_rate + faults + 2.0 * spoiled + supply_event_rate(scenario)
}

/// [`event_rate`] with each customer weighed by the work of finding a place among many busy servers.
pub(crate) fn work_rate(scenario: &Scenario) -> f64 {
    let busy = scenario.staff().min(scenario.arrival_rate / scenario.service_rate);
    event_rate(scenario) + scenario.arrival_rate * (busy / 40.0).floor()
}

/// The least time over which a run can be judged: an order cycle, or one service if that is longer.
pub(crate) fn slowest_step(scenario: &Scenario) -> f64 {
    shortest_cycle(scenario).max(f64::from(scenario.queue) / scenario.service_rate)
}

/// Roughly how long the line takes to forget its start. Near full load that is far longer than a cycle.
pub(crate) fn settling_time(scenario: &Scenario) -> f64 {
    if !scenario.queue {
        return 0.0;
    }
    let capacity = scenario.staff() * scenario.service_rate * scenario.availability();
    let by_drift = 1.0 / (capacity.sqrt() - scenario.arrival_rate.sqrt()).powi(2);
    let places = f64::from(scenario.waiting_room + 1);
    let by_room = (places * places / capacity).min(places / (scenario.arrival_rate - capacity).max(1e-300));
    let line = if capacity > scenario.arrival_rate { by_drift.min(by_room) } else { by_room };
    let repairs =
        if scenario.breakdown_rate > 0.0 { 1.0 / (scenario.repair_rate + scenario.breakdown_rate) } else { 0.0 };
    line.min(1.0 / scenario.patience_rate).max(repairs)
}

/// Roughly the most items that leave the shelf per unit of time.
fn outflow(scenario: &Scenario) -> f64 {
    scenario.demand_rate() + scenario.spoil_rate * f64::from(scenario.usual_top()) / 2.0
}

fn supply_pace(scenario: &Scenario) -> f64 {
    f64::from(scenario.main_supplier) * scenario.regular_lead_rate
        + f64::from(scenario.uses(Field::SecondRate)) * scenario.second_rate
}

/// The fewest items that a lot shelves.
fn kept(scenario: &Scenario) -> f64 {
    let lot = f64::from(scenario.order_quantity);
    match scenario.inspection {
        Inspection::None => lot,
        Inspection::Full => lot * scenario.kept_share(),
        Inspection::Nondestructive => lot - f64::from(scenario.acceptance_number),
        Inspection::Destructive => lot - f64::from(scenario.sample_size),
    }
}

/// The time to sell one lot, or to get one if that takes longer: a scale for the order cycle.
pub(crate) fn shortest_cycle(scenario: &Scenario) -> f64 {
    let time_to_sell = |items: f64| items.max(scenario.basket_mean) / outflow(scenario);
    if !scenario.main_supplier {
        return time_to_sell(scenario.second_quantity.into()).max(1.0 / scenario.second_rate);
    }
    let testing = f64::from(scenario.tested_of(scenario.order_quantity)) / scenario.screening_rate;
    time_to_sell(kept(scenario)).max(1.0 / scenario.regular_lead_rate + testing).max(scenario.review_period)
}
