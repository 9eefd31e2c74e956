//! Tables against cell-by-cell solves.

use proptest::prelude::*;
use rsqip::{Axis, ErrorCode, Field, Scenario, grid_search, solve};

use crate::support::{any_shop, assert_close, seeded};

fn axes() -> Vec<Axis> {
    vec![
        Axis::new(Field::OrderQuantity, 4.0, 40.0).by(9.0),
        Axis::new(Field::Servers, 1.0, 4.0),
        Axis::new(Field::ReorderPoint, 0.0, 21.0).by(7.0),
        Axis::new(Field::AcceptanceNumber, 0.0, 4.0).by(2.0),
        Axis::new(Field::SampleSize, 1.0, 7.0).by(3.0),
        Axis::new(Field::DefectFraction, 0.0, 1.0).by(0.5),
        Axis::new(Field::ArrivalRate, 0.2, 2.2).by(1.0),
        Axis::new(Field::InspectionCv, 0.0, 2.0),
        Axis::new(Field::HoldingCost, 0.0, 2.0),
    ]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_cell_is_the_cost_of_its_scenario(scenario in any_shop(), axes in prop::sample::subsequence(axes(), 1..=5).prop_shuffle()) {
        let mut cells = vec![scenario.clone()];
        for axis in &axes {
            let values = axis.values().unwrap().values;
            cells = cells.iter().flat_map(|cell| values.iter().map(|&value| cell.with(axis.field, value).unwrap())).collect();
        }
        let expected: Vec<Option<f64>> = cells.iter().map(|cell| solve(cell).ok().map(|solution| solution.costs.total)).collect();
        let Some(least) = expected.iter().flatten().copied().reduce(f64::min) else {
            assert!(grid_search(&scenario, &axes).unwrap_err().message.starts_with("No cell"));
            return Ok(());
        };
        let grid = grid_search(&scenario, &axes).unwrap();
        assert_eq!(grid.totals.len(), expected.len());
        for (found, expected) in grid.totals.iter().zip(expected) {
            expected.map_or_else(|| assert!(found.is_nan()), |expected| assert_close(*found, expected, 1e-12, "cell"));
        }
        let best = grid.best.point.iter().fold(scenario, |cell, &(field, value)| cell.with(field, value).unwrap());
        assert_close(solve(&best).unwrap().costs.total, least, 1e-12, "best point");
        assert_close(grid.best.total, least, 1e-12, "best total");
    }
}

#[test]
fn a_real_axis_has_round_values_and_both_ends() {
    let values = Axis::new(Field::DefectFraction, 0.01, 0.06).by(0.005).values().unwrap().values;
    assert_eq!(values, [0.01, 0.015, 0.02, 0.025, 0.03, 0.035, 0.04, 0.045, 0.05, 0.055, 0.06]);
}

#[test]
fn bad_axes_are_refused() {
    let r = |from, to| Axis::new(Field::ReorderPoint, from, to);
    for (axes, code) in [
        (vec![], ErrorCode::OutOfRange),
        (axes(), ErrorCode::OutOfRange),
        (vec![r(5.0, 1.0)], ErrorCode::InvalidValue),
        (vec![r(0.5, 3.0)], ErrorCode::InvalidValue),
        (vec![r(0.0, 3.0).by(0.0)], ErrorCode::InvalidValue),
        (vec![r(0.0, f64::NAN)], ErrorCode::InvalidValue),
        (vec![r(0.0, 3.0), r(0.0, 3.0)], ErrorCode::InvalidValue),
        (vec![Axis::new(Field::Title, 0.0, 1.0)], ErrorCode::InvalidValue),
        (vec![r(0.0, 2000.0), Axis::new(Field::OrderQuantity, 1.0, 2000.0)], ErrorCode::TooLarge),
        (vec![r(1e6, 1e6), Axis::new(Field::ScreeningRate, 1.0, 1e6)], ErrorCode::TooLarge),
    ] {
        assert_eq!(grid_search(&Scenario::default(), &axes).unwrap_err().code, code, "{axes:?}");
    }
}
