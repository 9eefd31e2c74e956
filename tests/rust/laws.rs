//! Laws that every solution obeys, and the order cycle against the paper's matrices.

use proptest::prelude::*;
use rsqip::model::chain::{Chain, MAX_STATES};
use rsqip::{Accounting, ErrorCode, Inspection, Scenario, solve};

use crate::support::{any_shop, assert_close, markov_shop, seeded, shop};

fn assert_solvers_agree(scenario: &Scenario) {
    let (by_cycle, by_matrices) =
        (solve(scenario).unwrap().distribution, Chain::new(scenario).unwrap().solve().unwrap());
    for (fast, slow) in by_cycle.by_status().into_iter().zip(by_matrices.by_status()) {
        assert_eq!(fast.len(), slow.len());
        assert!(fast.iter().zip(slow).all(|(a, b)| (a - b).abs() <= 1e-9 * a + 1e-14), "{fast:?} {slow:?}");
    }
}

#[test]
fn both_solvers_agree_on_the_papers_564_states() {
    assert_eq!(Chain::new(&Scenario::default()).unwrap().size(), 564);
    assert_solvers_agree(&Scenario::default());
}

#[test]
fn the_matrix_method_states_its_limits() {
    let error = Chain::new(&shop(&format!("order_quantity={MAX_STATES}"))).unwrap().solve().unwrap_err();
    assert_eq!(error.code, ErrorCode::TooLarge);
    let error = Chain::new(&shop("accounting=cash_flow&inspection_cv=0.5")).unwrap_err();
    assert_eq!((error.code, error.field.as_str()), (ErrorCode::NotApplicable, "inspection_cv"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn both_solvers_agree(scenario in markov_shop()) {
        assert_solvers_agree(&scenario);
    }

    #[test]
    fn flow_into_each_state_equals_flow_out(scenario in markov_shop()) {
        let (chain, pi) = (Chain::new(&scenario).unwrap(), solve(&scenario).unwrap().distribution);
        for state in chain.states() {
            let flow = |steps: Vec<rsqip::model::chain::Transition>| steps.iter().map(|step| step.rate * pi.at(step.from.status, step.from.stock)).sum::<f64>();
            assert_close(flow(chain.entering(state)), flow(chain.leaving(state)), 1e-9, &format!("{state:?}"));
        }
    }

    #[test]
    fn the_distribution_sums_to_one_and_gives_the_measures(scenario in any_shop()) {
        let solution = solve(&scenario).unwrap();
        let (stock, m) = (solution.distribution.stock(), solution.measures);
        assert_close(stock.iter().sum(), 1.0, 1e-11, "total");
        assert_close(stock.iter().enumerate().map(|(i, p)| i as f64 * p).sum(), m.inventory, 1e-11, "mean stock");
        assert_close(stock[0], m.stockout_probability, 1e-11, "empty shelf");
        let shares = [m.share_no_order, m.share_regular_order, m.share_inspection, m.share_special_order];
        for (part, share) in solution.distribution.by_status().into_iter().zip(shares) {
            assert_close(part.iter().sum(), share, 1e-9, "time in a status");
        }
    }

    #[test]
    fn items_shelved_equal_items_sold(scenario in any_shop()) {
        let s = scenario.counted_as(Accounting::CashFlow);
        let m = solve(&s).unwrap().measures;
        let (lot, n, p) = (f64::from(s.order_quantity), s.sample_size, s.defect_fraction);
        let choose = |x: u32| (0..x).map(|i| f64::from(n - i) / f64::from(i + 1)).product::<f64>();
        let discarded = match s.inspection {
            Inspection::Destructive => m.acceptance_probability * f64::from(n),
            Inspection::Nondestructive => (0..=s.acceptance_number).map(|x| f64::from(x) * choose(x) * p.powi(x as i32) * (1.0 - p).powi((n - x) as i32)).sum(),
            Inspection::Full => lot * p,
            _ => 0.0,
        };
        assert_close(m.orders * (lot - discarded), s.arrival_rate - m.lost_sales, 1e-10, "throughput");
    }

    #[test]
    fn cash_flow_does_not_depend_on_the_time_unit(scenario in any_shop(), hours in 0.01..200.0) {
        let hourly = scenario.counted_as(Accounting::CashFlow);
        let mut s = hourly.clone();
        for per_time in [&mut s.arrival_rate, &mut s.service_rate, &mut s.regular_lead_rate, &mut s.special_lead_rate, &mut s.screening_rate, &mut s.holding_cost, &mut s.waiting_cost, &mut s.server_cost] {
            *per_time *= hours;
        }
        for (restated, original) in solve(&s).unwrap().costs.values().into_iter().zip(solve(&hourly).unwrap().costs.values()) {
            assert_close(restated, hours * original, 1e-9, "cost term");
        }
    }
}
