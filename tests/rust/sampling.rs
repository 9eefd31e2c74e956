//! Sampling plans against other tools and against an exhaustive search.

use proptest::prelude::*;
use rsqip::model::SamplingPlan;
use rsqip::search::design_plan_for_lot;
use rsqip::{ErrorCode, Scenario, design_plan};

use crate::support::{assert_close, seeded, shop};

fn plan(sample_size: u32, acceptance_number: u32) -> SamplingPlan {
    SamplingPlan { sample_size, acceptance_number }
}

#[test]
fn the_papers_plan_misses_alpha_and_110_3_does_not() {
    assert!((plan(89, 2).rejection(0.01) - 0.0603).abs() < 5e-5);
    let smallest = design_plan(&Scenario::default()).unwrap();
    assert_eq!((smallest.sample_size, smallest.acceptance_number), (110, 3));
    assert!(smallest.supplier_risk <= 0.05 && smallest.retailer_risk <= 0.1);
}

#[test]
fn values_from_r_and_jasp() {
    let vignette = design_plan(&shop("aql=0.05&ltpd=0.15&retailer_risk=0.075")).unwrap();
    assert_eq!((vignette.sample_size, vignette.acceptance_number), (80, 7));
    let finite = design_plan_for_lot(&shop("aql=0.05&ltpd=0.15"), 1000).unwrap();
    assert_eq!((finite.sample_size, finite.acceptance_number), (67, 6));
    assert!((plan(20, 0).acceptance(0.05) - 0.358_485_92).abs() < 5e-9);
    assert!((plan(20, 0).acceptance(0.15) - 0.038_759_53).abs() < 5e-9);
    assert_close(
        plan(300, 0).finite_lot_verdicts(20_000, 200).unwrap().0,
        0.047_931_510_683_835_526,
        1e-9,
        "large lot",
    );
    assert_close(plan(50, 1).poisson_acceptance(0.04), 3.0 * (-2.0_f64).exp(), 1e-12, "Poisson");
}

#[test]
fn a_tiny_chance_of_rejection_keeps_its_digits() {
    assert_close(plan(3, 2).rejection(1e-20), 1e-60, 1e-12, "three defectives of three");
}

#[test]
fn impossible_risk_points_are_refused() {
    for pairs in ["aql=0.0100&ltpd=0.0101", "aql=0.06&ltpd=0.01", "supplier_risk=0", "retailer_risk=0"] {
        assert_eq!(design_plan(&shop(pairs)).unwrap_err().code, ErrorCode::NoPlan, "{pairs}");
    }
}

/// P(at most c defectives) for every c, by Pascal's rule.
fn next_row(row: &[f64], p: f64) -> Vec<f64> {
    (0..=row.len()).map(|c| (1.0 - p) * row.get(c).unwrap_or(&1.0) + if c > 0 { p * row[c - 1] } else { 0.0 }).collect()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_designed_plan_is_the_first_of_an_exhaustive_search(aql in 0.005..0.2, ratio in 2.5..4.9, alpha in 0.01..0.3, beta in 0.01..0.3) {
        let ltpd = aql * ratio;
        let (mut good, mut bad) = (vec![1.0], vec![1.0]);
        let expected = (1..).find_map(|n| {
            (good, bad) = (next_row(&good, aql), next_row(&bad, ltpd));
            (0..=n).find(|&c| 1.0 - good[c] <= alpha && bad[c] <= beta).map(|c| (n as u32, c as u32))
        });
        let found = design_plan(&shop(&format!("aql={aql}&ltpd={ltpd}&supplier_risk={alpha}&retailer_risk={beta}"))).unwrap();
        assert_eq!(Some((found.sample_size, found.acceptance_number)), expected);
    }
}
