//! Other inspection policies, gamma times and visible stock.

use proptest::prelude::*;
use rsqip::search::Constraint;
use rsqip::{Field, OptimizeOptions, optimize, solve};
use statrs::distribution::{Discrete, NegativeBinomial, Poisson};

use crate::support::{assert_close, markov_shop, seeded, shop};

#[test]
fn the_schwarz_distribution() {
    let textbook = shop(
        "accounting=cash_flow&inspection=none&stock_visible=true&arrival_rate=1&regular_lead_rate=1&reorder_point=2&order_quantity=3",
    );
    let stock = solve(&textbook).unwrap().distribution.stock();
    assert_eq!(stock.len(), 6);
    for (found, thirteenths) in stock.into_iter().zip([1.0, 1.0, 2.0, 4.0, 3.0, 2.0]) {
        assert_close(found, thirteenths / 13.0, 1e-13, "stock probability");
    }
}

#[test]
fn the_best_policy_under_each_inspection() {
    for (pairs, r, lot, cost, is_on_edge) in [
        ("inspection=destructive", 30, 309, 3862.14008, false),
        ("inspection=nondestructive", 105, 108, 2853.66348, true),
        ("inspection=full", 76, 79, 2807.90151, true),
        ("inspection=none", 39, 74, 2730.85149, false),
        ("regular_lead_cv=0&inspection_cv=0&special_lead_cv=0", 95, 303, 3810.00683, false),
    ] {
        let options = OptimizeOptions::free(&[Field::ReorderPoint, Field::OrderQuantity]);
        let best = optimize(&shop(&format!("accounting=cash_flow&{pairs}")), &options).unwrap();
        assert_eq!((best.policy.reorder_point, best.policy.order_quantity), (r, lot), "{pairs}");
        assert!((best.costs.total - cost).abs() < 5e-6, "{pairs}");
        assert_eq!(
            best.proof.binding.iter().any(|binding| binding.constraint == Constraint::OneOrder),
            is_on_edge,
            "{pairs}"
        );
    }
}

/// The probabilities of the demand in one stage, term by term from logarithms.
fn stage_demand(mean: f64, cv: f64, length: usize) -> Vec<f64> {
    let mass = |k| match cv {
        0.0 => Poisson::new(mean).unwrap().ln_pmf(k),
        _ => NegativeBinomial::new(1.0 / (cv * cv), 1.0 / (1.0 + mean * cv * cv)).unwrap().ln_pmf(k),
    };
    (0..length as u64).map(|k| mass(k).exp()).collect()
}

fn lost_per_cycle(pairs: &str) -> f64 {
    let measures = solve(&shop(&format!("accounting=cash_flow&order_quantity=900000&{pairs}"))).unwrap().measures;
    measures.lost_sales / measures.orders
}

fn excess(masses: &[f64], r: usize) -> f64 {
    masses[r..].iter().enumerate().map(|(over, mass)| over as f64 * mass).sum()
}

#[test]
fn lost_sales_stay_accurate_where_the_chance_of_no_demand_underflows() {
    for (cv, reorder_points) in [
        (0.0, [10, 4900, 5100, 6000]),
        (0.02, [10, 4900, 5400, 7000]),
        (0.7, [10, 4900, 30_000, 90_000]),
        (3.0, [10, 4900, 90_000, 400_000]),
    ] {
        let masses = stage_demand(5000.0, cv, if cv > 1.0 { 2_500_000 } else { 250_000 });
        for r in reorder_points {
            let pairs = format!(
                "inspection=none&arrival_rate=5000&service_rate=9000&regular_lead_rate=1&regular_lead_cv={cv}&reorder_point={r}"
            );
            assert_close(lost_per_cycle(&pairs), excess(&masses, r), 2e-9, &pairs);
        }
    }
}

#[test]
fn stages_convolve() {
    let convolve =
        |a: &[f64], b: &[f64]| (0..a.len()).map(|k| (0..=k).map(|i| a[i] * b[k - i]).sum()).collect::<Vec<f64>>();
    let stages = [
        stage_demand(40.0 / 1.2, 1.6, 6000),
        stage_demand(40.0 * 89.0 / 50.0, 0.0, 6000),
        stage_demand(40.0 / 0.7, 0.7, 6000),
    ];
    let demand = convolve(&convolve(&stages[0], &stages[1]), &stages[2]);
    for r in [0, 63, 64, 150, 700, 2500] {
        // With only defectives, every order passes all three stages.
        let pairs =
            format!("defect_fraction=1&regular_lead_cv=1.6&inspection_cv=0&special_lead_cv=0.7&reorder_point={r}");
        assert_close(lost_per_cycle(&pairs), excess(&demand, r), 1e-9, &pairs);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn gamma_times_next_to_exponential_give_the_exponential_distribution(scenario in markov_shop()) {
        let exponential = scenario.counted_as(rsqip::Accounting::CashFlow);
        let gamma = exponential.with(Field::RegularLeadCv, 1.0 + 1e-14).unwrap();
        let [near, exact] = [gamma, exponential].map(|scenario| solve(&scenario).unwrap().distribution.by_status().concat());
        near.into_iter().zip(exact).for_each(|(near, exact)| assert_close(near, exact, 1e-9, "state"));
    }
}
