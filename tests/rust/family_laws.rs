//! Laws that hold for every shop of the family, and the agreement of its methods.

use proptest::prelude::*;
use rsqip::model::Sketches;
use rsqip::{
    Costs, ErrorCode, Field, Inspection, Measures, Meter, MethodName, Scenario, SecondSource, Shortage,
    SimulateOptions, Solution, simulate, solve,
};

use crate::any_shop::{exponential_shop, family_shop, textbook_shop};
use crate::support::{cycle_shop, seeded, shop};

/// Each measure and cost with its name, and its half-width if it was simulated.
fn entries(solution: &Solution) -> Vec<(&'static str, f64, f64)> {
    let widths = solution.results().widths();
    let values = [solution.measures.every_value(), solution.costs.every_value()].concat();
    let widths = [widths.measures.every_value(), widths.costs.every_value()].concat();
    let names = Measures::EVERY_QUANTITY.iter().chain(Costs::EVERY_QUANTITY).map(|quantity| quantity.name);
    names.zip(values).zip(widths).map(|((name, value), width)| (name, value, width)).collect()
}

#[track_caller]
fn assert_same(first: &Solution, second: &Solution, scenario: &Scenario) {
    assert_eq!((first.method.name < MethodName::Chain, second.method.name), (true, MethodName::Chain));
    for ((name, a, _), (_, b, _)) in entries(first).into_iter().zip(entries(second)) {
        assert!((a - b).abs() <= 1e-7 * (a.abs() + 1.0), "{name}: {a} and {b} in {scenario:?}");
    }
    for (status, stock) in (0..4).flat_map(|status| (0..60).map(move |stock| (status, stock))) {
        assert!(
            (first.distribution.at(status, stock) - second.distribution.at(status, stock)).abs() < 1e-7,
            "π({status}, {stock})"
        );
    }
}

/// Items that reach the shelf per unit of time, from what is paid for.
fn items_in(s: &Scenario, Solution { measures: m, costs, .. }: &Solution) -> f64 {
    let (bought, p) = (costs.purchasing / s.purchase_cost, s.defect_fraction);
    let second =
        m.second_items * if s.second_source == SecondSource::Production { 1.0 - s.second_defect_fraction } else { 1.0 };
    match s.inspection {
        Inspection::None => bought + second,
        Inspection::Destructive => bought - costs.destruction / s.destruction_cost + second,
        Inspection::Full => bought * ((1.0 - p) * (1.0 - s.false_alarm_rate) + p * s.miss_rate) + second,
        Inspection::Nondestructive if m.defectives > 0.0 => m.defectives / m.outgoing_quality,
        _ => bought + second,
    }
}

/// The same shop with a time unit `factor` times as long.
fn restated(scenario: &Scenario, factor: f64) -> Scenario {
    let mut shop = scenario.clone();
    for &field in Field::ALL {
        let power = i32::from(field.spec().unit.ends_with("per @")) - i32::from(field.spec().unit == "*");
        if let rsqip::Value::Number(value) = scenario.get(field) {
            shop.set(field, value * factor.powi(power)).unwrap();
        }
    }
    shop
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_chain_agrees_with_the_order_cycle(mut s in cycle_shop(), phases in 1..4_u8) {
        (s.regular_lead_cv, s.inspection_cv, s.special_lead_cv) = (f64::from(phases).powf(-0.5), 1.0, 1.0);
        // Spoiling that never happens, and a line that is never full, leave the shop as it is.
        let mut same = s.with(Field::SpoilRate, 1e-14).unwrap();
        same.waiting_room = if phases == 1 && s.arrival_rate < 0.7 * s.service_rate * f64::from(s.servers) { 90 } else { same.waiting_room };
        assert_same(&solve(&s).unwrap(), &solve(&same).unwrap(), &s);
    }

    #[test]
    fn the_chain_agrees_with_the_position_when_orders_come_at_once(mut s in textbook_shop()) {
        // Orders of many sizes would take the chain past its limit.
        (s.regular_lead_rate, s.review_period, s.order_up_to) = (1e9, 0.0, s.order_up_to && s.basket_mean == 1.0);
        let (position, chain) = (solve(&s).unwrap(), solve(&s.with(Field::RegularLeadCv, 1.0).unwrap()).unwrap());
        assert_same(&position, &chain, &s);
    }

    #[test]
    fn the_simulation_agrees_with_each_exact_method(s in prop_oneof![exponential_shop(), textbook_shop()]) {
        let mut options = SimulateOptions::default();
        (options.horizon, options.warm_up) = (Some(12_000.0 / s.arrival_rate), Some(2000.0 / s.arrival_rate));
        let (exact, found) = (solve(&s).unwrap(), simulate(&s, &options).unwrap());
        let estimates = [found.measures.every_value(), found.costs.every_value()].concat();
        let scales = [vec![1.0; Measures::EVERY_QUANTITY.len()], vec![exact.costs.total; Costs::EVERY_QUANTITY.len()]].concat();
        for (((name, value, width), estimate), scale) in entries(&exact).into_iter().zip(estimates).zip(scales) {
            // Five standard errors, for some 2,000 comparisons. An event too rare to be met has no interval at all.
            let allowed = 2.4 * estimate.half_width.hypot(width) + 2e-4 * scale;
            prop_assert!((estimate.mean - value).abs() <= allowed, "{name}: {estimate:?}, not {value}");
        }
    }

    #[test]
    fn items_in_equal_items_out_and_littles_law_holds(s in family_shop()) {
        let solution = solve(&s).unwrap();
        let (m, slack) = (solution.measures, if solution.half_widths.is_some() { 0.01 } else { 1e-8 });
        let is_close = |a: f64, b: f64| (a - b).abs() <= slack * a.max(b) + 1e-11;
        let out = s.arrival_rate * s.basket_mean - m.lost_sales + m.spoiled;
        prop_assert!(is_close(items_in(&s, &solution), out), "{} in, {out} out", items_in(&s, &solution));
        let width = solution.results().widths().measures.regular_orders_outstanding;
        prop_assert!((m.regular_orders_outstanding - m.orders / s.regular_lead_rate).abs() <= 3.0 * width + 1e-8);
        let all_join = s.waiting_room == 1_000_000 && (!s.stock_visible || s.shortage == Shortage::Backorder);
        prop_assert!(!all_join || is_close(m.customers_in_system, s.arrival_rate * m.time_in_system));
        prop_assert!(is_close(solution.distribution.stock().iter().sum(), 1.0));
        prop_assert!(is_close(solution.distribution.stock()[0], m.stockout_probability));
    }

    #[test]
    fn results_do_not_depend_on_the_time_unit(s in family_shop(), factor in prop::sample::select(&[24.0, 1.0 / 60.0][..])) {
        let (before, after) = (solve(&s).unwrap(), solve(&restated(&s, factor)).unwrap());
        prop_assert_eq!(before.method.name, after.method.name);
        let units = Measures::EVERY_QUANTITY.iter().chain(Costs::EVERY_QUANTITY).map(|quantity| quantity.unit);
        for (((name, a, width), (_, b, _)), unit) in entries(&before).into_iter().zip(entries(&after)).zip(units) {
            let b = b / factor.powi(i32::from(unit.ends_with("per @")) - i32::from(unit == "*"));
            prop_assert!((a - b).abs() <= 1e-7 * a + 1e-9 + 3.0 * width, "{name}: {a} and {b}");
        }
    }

    #[test]
    fn every_drawn_state_balances(s in exponential_shop()) {
        let Ok(sketches) = Sketches::of(&s, &mut Meter::default()) else { return Ok(()) };
        prop_assert!(!sketches.shelf.nodes.is_empty());
        for node in sketches.shelf.nodes.iter().chain(sketches.counter.iter().flat_map(|counter| &counter.nodes)) {
            let [out, into] = [&node.leaving, &node.entering].map(|flows| flows.iter().map(|flow| flow.per_time).sum::<f64>());
            prop_assert!((out - into).abs() <= 1e-7 * out + 1e-10, "{node:?}");
        }
    }
}

#[test]
fn a_backlog_that_outgrows_its_source_gets_a_cause_and_a_cure() {
    let alone = "accounting=cash_flow&shortage=backorder&main_supplier=false&second_source=production&second_rate=40";
    for pairs in [alone.to_owned(), format!("{alone}&second_rate=30&patience_rate=1")] {
        let (mut scenario, error) = (shop(&pairs), solve(&shop(&pairs)).unwrap_err());
        assert_eq!((error.code, error.field.as_str()), (ErrorCode::UnstableQueue, "second_rate"));
        assert!(error.message.contains("backlog grows without end"), "{}", error.message);
        scenario.second_rate = error.cures[0].value.parse().unwrap();
        assert_eq!(solve(&scenario).unwrap().method.name, MethodName::Chain);
    }
    // A full room turns away enough: M/M/2/2 passes 40 (1 − 0.32/2.12) = 33.96 customers an hour.
    assert!(solve(&shop(&format!("{alone}&second_rate=36&waiting_room=0"))).is_ok());
    assert!(solve(&shop(&format!("{alone}&second_rate=33.9&waiting_room=0"))).is_err());
}

#[test]
fn a_chain_past_its_limit_falls_to_simulation_and_says_so() {
    let large = shop("accounting=cash_flow&patience_rate=0.5&arrival_rate=95&reorder_point=4000&order_quantity=9000");
    let solution = solve(&large).unwrap();
    assert_eq!(solution.method.name, MethodName::Simulation);
    assert!(solution.method.reason.as_ref().unwrap().contains("past the limit of 1,000,000 states"));
    assert_eq!(solve(&large).unwrap(), solution);
}

#[test]
fn the_wait_behind_a_limited_room_is_a_mixture_of_erlang_laws() {
    // M/M/1 with two places to wait and ρ = 1: who joins finds 0, 1 or 2 ahead, each as often.
    let solution = solve(&shop("accounting=cash_flow&arrival_rate=2&service_rate=2&servers=1&waiting_room=2")).unwrap();
    let wait = solution.laws.unwrap().wait.unwrap();
    for (point, &share) in wait.served_within.iter().enumerate() {
        let services = 2.0 * wait.step * point as f64;
        assert!((share - (1.0 - (2.0 + services) * (-services).exp() / 3.0)).abs() < 1e-10);
    }
}
