//! Shared helpers: comparison, reference files and seeded random scenarios.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rsqip::format::{json, link::Link};
use rsqip::{Accounting, Inspection, Scenario};
use serde_json::Value;

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2021),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    }
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, relative: f64, what: &str) {
    assert!((found - expected).abs() <= relative * expected.abs(), "{what}: found {found:e}, expected {expected:e}");
}

/// A scenario from the pairs of a link.
#[track_caller]
pub fn shop(pairs: &str) -> Scenario {
    let (link, problems) = Link::read(pairs);
    assert_eq!(problems, []);
    link.scenario
}

pub fn total(scenario: &Scenario) -> f64 {
    rsqip::solve(scenario).unwrap().costs.total
}

pub fn test_file(path: &str) -> String {
    format!("{}/tests/{path}", env!("CARGO_MANIFEST_DIR"))
}

pub fn reference(name: &str) -> Vec<(Scenario, Value)> {
    let cases: Vec<Value> =
        serde_json::from_slice(&std::fs::read(test_file(&format!("reference/{name}.json"))).unwrap()).unwrap();
    assert!(!cases.is_empty());
    cases.into_iter().map(|case| (json::from_value(&case["scenario"]).unwrap(), case)).collect()
}

pub fn log_uniform(least: f64, most: f64) -> impl Strategy<Value = f64> {
    (least.ln()..most.ln()).prop_map(f64::exp)
}

/// Raises Q until the lot is large enough, and then by `spare`.
pub fn with_feasible_lot(mut scenario: Scenario, spare: u32) -> Scenario {
    scenario.order_quantity = 1;
    while scenario.check().is_err() {
        scenario.order_quantity += 1;
    }
    scenario.order_quantity += spare;
    scenario
}

prop_compose! {
    /// A feasible shop in the paper's model, small enough for matrices and brute force.
    pub fn paper_shop()(
        rates in [log_uniform(0.3, 4.0), log_uniform(0.3, 3.0), log_uniform(0.4, 5.0), log_uniform(0.3, 5.0), log_uniform(4.0, 60.0)],
        costs in [log_uniform(0.7, 5.0), log_uniform(1.0, 400.0), log_uniform(0.5, 40.0), log_uniform(2.0, 120.0), log_uniform(0.1, 8.0),
                  log_uniform(0.05, 3.0), log_uniform(0.05, 5.0), log_uniform(1.0, 150.0), log_uniform(0.3, 3.0)],
        defect_fraction in 0.0..0.4,
        (reorder_point, spare_lot, spare_servers) in (0..20_u32, 0..25_u32, 0..3_u32),
        (sample_size, leniency) in (1..10_u32, 0.0..0.7),
        is_published in any::<bool>(),
    ) -> Scenario {
        let mut s = Scenario::default();
        [s.arrival_rate, s.service_rate, s.regular_lead_rate, s.special_lead_rate, s.screening_rate] = rates;
        [s.holding_cost, s.waiting_cost, s.order_cost, s.lost_sale_cost, s.purchase_cost, s.inspection_cost, s.destruction_cost, s.defect_cost, s.server_cost] = costs;
        s.servers = (s.arrival_rate / s.service_rate) as u32 + 1 + spare_servers;
        (s.reorder_point, s.sample_size, s.defect_fraction) = (reorder_point, sample_size, defect_fraction);
        s.acceptance_number = (leniency * f64::from(sample_size + 1)) as u32;
        s.accounting = if is_published { Accounting::Published } else { Accounting::CashFlow };
        with_feasible_lot(s, spare_lot)
    }
}

prop_compose! {
    /// Any inspection policy, with exponential times.
    pub fn markov_shop()(mut s in paper_shop(), inspection in prop::sample::select(Inspection::ALL), is_visible in prop::bool::weighted(0.2), spare in 0..25_u32) -> Scenario {
        (s.inspection, s.stock_visible) = (inspection, is_visible);
        if inspection != Inspection::Destructive || is_visible {
            s.accounting = Accounting::CashFlow;
        }
        with_feasible_lot(s, spare)
    }
}

/// Any variant.
pub fn any_shop() -> impl Strategy<Value = Scenario> {
    let cv = || prop_oneof![Just(0.0), Just(1.0), 0.0..2.0];
    let gamma = (markov_shop(), cv(), cv(), cv()).prop_map(|(s, regular, inspection, special)| {
        let mut s = s.counted_as(Accounting::CashFlow);
        (s.regular_lead_cv, s.inspection_cv, s.special_lead_cv) = (regular, inspection, special);
        s
    });
    prop_oneof![paper_shop(), markov_shop(), gamma]
}

prop_compose! {
    /// Any shop that the order cycle covers.
    pub fn cycle_shop()(
        s in any_shop(),
        basket_mean in prop_oneof![Just(1.0), 1.0..3.0],
        (defect_cv, false_alarm_rate, miss_rate) in (sometimes(0.1..1.2), sometimes(0.0..0.2), sometimes(0.0..0.5)),
        (queue, queue_cost) in (prop::bool::weighted(0.8), sometimes(0.1..20.0)),
        spare in 0..25_u32,
    ) -> Scenario {
        let mut s = s.counted_as(Accounting::CashFlow);
        (s.basket_mean, s.defect_cv, s.false_alarm_rate, s.miss_rate) = (basket_mean, defect_cv, false_alarm_rate, miss_rate);
        (s.queue, s.queue_cost) = (queue, queue_cost);
        with_feasible_lot(s, spare)
    }
}

/// Zero half of the time.
pub fn sometimes(range: std::ops::Range<f64>) -> impl Strategy<Value = f64> {
    prop_oneof![Just(0.0), range]
}
