//! Sweeps and grids of slow shops, asked for in pieces so that a chart fills in as they arrive.

use super::answers::{Answers, is_pending, pending};
use crate::model::MethodName;
use crate::search::{AxisValues, SweepPoint};
use crate::{Axis, Error, ErrorCode, Field, Result, Scenario, SweepOptions};

/// The slowest method that `scenario` needs, as it is or with `field` at one of `values`.
pub fn method_along(scenario: &Scenario, field: Field, values: [f64; 2]) -> MethodName {
    let at = |value: f64| scenario.with(field, value).map(|shop| MethodName::for_every_policy(&shop)).ok();
    values.into_iter().filter_map(at).fold(MethodName::for_every_policy(scenario), MethodName::max)
}

pub fn is_on_its_way(point: &SweepPoint) -> bool {
    point.outcome.as_ref().is_err_and(is_pending)
}

/// Points that have not arrived are gaps. The sweep is pending only while all are.
pub fn sweep(answers: &dyn Answers, scenario: &Scenario, options: &SweepOptions) -> Result<Vec<SweepPoint>> {
    let is_slow = |axis: &AxisValues| {
        method_along(scenario, axis.name, [axis.values[0], axis.values[axis.values.len() - 1]]).is_slow()
    };
    if !is_slow(&options.along) && !options.family.as_ref().is_some_and(is_slow) {
        return answers.sweep(scenario, options);
    }
    let members =
        options.family.as_ref().map_or(vec![None], |family| family.values.iter().copied().map(Some).collect());
    let mut points = Vec::new();
    for (family, &value) in
        members.into_iter().flat_map(|member| options.along.values.iter().map(move |value| (member, value)))
    {
        let one = SweepOptions {
            along: AxisValues::new(options.along.name, vec![value]),
            family: options.family.as_ref().zip(family).map(|(axis, member)| AxisValues::new(axis.name, vec![member])),
            optimize: options.optimize.clone(),
        };
        points.extend(
            answers
                .sweep(scenario, &one)
                .unwrap_or_else(|error| vec![SweepPoint { value, family, outcome: Err(error) }]),
        );
    }
    if points.iter().all(is_on_its_way) { Err(pending()) } else { Ok(points) }
}

/// A grid of two axes, as far as it has arrived.
pub struct Plane {
    pub totals: Vec<f64>,
    pub half_width: Option<f64>,
    pub is_whole: bool,
}

pub fn plane(answers: &dyn Answers, scenario: &Scenario, rows: Axis, columns: Axis) -> Result<Plane> {
    if !MethodName::for_every_policy(scenario).is_slow() {
        let grid = answers.grid_search(scenario, &[rows, columns])?;
        return Ok(Plane { totals: grid.totals, half_width: grid.half_width, is_whole: true });
    }
    let (width, mut plane) =
        (columns.values()?.values.len(), Plane { totals: Vec::new(), half_width: None, is_whole: true });
    let mut failure: Option<Error> = None;
    for value in rows.values()?.values {
        match answers.grid_search(scenario, &[Axis::new(rows.field, value, value), columns]) {
            Ok(row) => {
                plane.totals.extend(row.totals);
                plane.half_width = row.half_width.into_iter().chain(plane.half_width).reduce(f64::max);
            }
            Err(error) if error.code == ErrorCode::TooLarge && !is_pending(&error) => return Err(error),
            Err(error) => {
                plane.totals.extend(vec![f64::NAN; width]);
                plane.is_whole &= !is_pending(&error);
                failure = if is_pending(&error) { Some(error) } else { failure.or(Some(error)) };
            }
        }
    }
    failure.filter(|_| plane.totals.iter().all(|total| total.is_nan())).map_or(Ok(plane), Err)
}
