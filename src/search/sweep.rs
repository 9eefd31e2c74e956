//! Results along one field, with the policy held or found afresh at each value.

use serde::Serialize;

use super::{AxisValues, Certainty, Constraint, OptimizeOptions, best_policy};
use crate::model::{HalfWidths, Method, Results};
use crate::text::number;
use crate::{Costs, Error, ErrorCode, Field, Measures, Meter, Policy, Result, Scenario};

/// The most points in one sweep.
pub const MAX_POINTS: usize = 10_000;

/// What to vary in a sweep.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SweepOptions {
    /// The field along the curve.
    pub along: AxisValues,
    /// A second field, with one curve for each of its values.
    pub family: Option<AxisValues>,
    /// What to optimise at each point. With nothing free the policy is held.
    pub optimize: OptimizeOptions,
}

impl SweepOptions {
    /// A sweep of `name` that optimises the fields in `free` at each value.
    pub fn new(name: Field, values: Vec<f64>, free: &[Field]) -> Self {
        Self { along: AxisValues::new(name, values), family: None, optimize: OptimizeOptions::free(free) }
    }
}

/// A policy and its results.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Evaluation {
    /// The policy held or found.
    pub policy: Policy,
    /// Its measures.
    pub measures: Measures<f64>,
    /// Its costs.
    pub costs: Costs<f64>,
    /// The constraints that the policy found runs into.
    pub binding: Vec<Constraint>,
    /// How the measures and costs were found.
    pub method: Method,
    /// If they were simulated, half the width of each 95% interval.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub half_widths: Option<HalfWidths>,
    /// How sure it is that the policy is the best, unless it was held.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub certainty: Option<Certainty>,
}

impl Evaluation {
    #[doc(hidden)]
    pub fn results(&self) -> Results {
        Results {
            measures: self.measures,
            costs: self.costs,
            method: self.method.clone(),
            half_widths: self.half_widths,
        }
    }
}

/// One point of a sweep.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SweepPoint {
    /// The value of the swept field.
    pub value: f64,
    /// The value of the second field, if there is one.
    pub family: Option<f64>,
    /// The results there, or why there are none.
    pub outcome: Result<Evaluation>,
}

impl SweepPoint {
    /// Whether the best policy here is held back by the rule of one order at a time.
    pub fn is_on_lot_edge(&self) -> bool {
        self.outcome.as_ref().is_ok_and(|results| results.binding.contains(&Constraint::OneOrder))
    }
}

/// Flat, so that a point reads like the result of `optimize` or holds an `error`.
impl Serialize for SweepPoint {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;
        let mut point = serializer.serialize_struct("SweepPoint", 9)?;
        point.serialize_field("value", &self.value)?;
        if let Some(family) = self.family {
            point.serialize_field("family", &family)?;
        }
        match &self.outcome {
            Ok(evaluation) => {
                point.serialize_field("policy", &evaluation.policy)?;
                point.serialize_field("measures", &evaluation.measures)?;
                point.serialize_field("costs", &evaluation.costs)?;
                point.serialize_field("binding", &evaluation.binding)?;
                point.serialize_field("method", &evaluation.method)?;
                evaluation.half_widths.map_or(Ok(()), |widths| point.serialize_field("half_widths", &widths))?;
                evaluation.certainty.map_or(Ok(()), |certainty| point.serialize_field("certainty", &certainty))?;
            }
            Err(error) => point.serialize_field("error", error)?,
        }
        point.end()
    }
}

/// A point for each value, curve after curve. A swept field is never optimised.
pub fn sweep(scenario: &Scenario, options: &SweepOptions) -> Result<Vec<SweepPoint>> {
    sweep_metered(scenario, options, &mut Meter::default())
}

pub(crate) fn sweep_metered(scenario: &Scenario, options: &SweepOptions, meter: &mut Meter) -> Result<Vec<SweepPoint>> {
    let count = check(scenario, options)?;
    let SweepOptions { along, family, optimize } = options;
    let mut optimize = optimize.clone();
    optimize.free.retain(|&field| field != along.name && Some(field) != family.as_ref().map(|family| family.name));
    let mut points = Vec::with_capacity(count);
    for index in 0..count {
        let value = along.values[index % along.values.len()];
        let curve = family.as_ref().map(|family| (family.name, family.values[index / along.values.len()]));
        let outcome = meter.part(index, count, |meter| {
            let mut point = scenario.with(along.name, value)?;
            curve.map_or(Ok(()), |(field, value)| point.set(field, value))?;
            meter.shared_by(count, |meter| evaluate(&point, &optimize, meter))
        });
        // A spent budget ends the sweep; any other failure is a gap in it.
        meter.spend(0)?;
        points.push(SweepPoint { value, family: curve.map(|curve| curve.1), outcome });
    }
    Ok(points)
}

fn evaluate(scenario: &Scenario, options: &OptimizeOptions, meter: &mut Meter) -> Result<Evaluation> {
    let is_unconstrained = options.min_fill_rate.is_none() && options.max_stock.is_none() && !options.meets_risks();
    if options.free.is_empty() && is_unconstrained {
        let crate::Solution { measures, costs, method, half_widths, .. } = crate::model::evaluate(scenario, meter)?;
        return Ok(Evaluation {
            policy: scenario.policy(),
            measures,
            costs,
            binding: Vec::new(),
            method,
            half_widths,
            certainty: None,
        });
    }
    let best = best_policy(scenario, options, meter)?;
    let binding = best.proof.binding.iter().map(|binding| binding.constraint).collect();
    let crate::Optimum { policy, measures, costs, method, half_widths, proof } = best;
    Ok(Evaluation { policy, measures, costs, binding, method, half_widths, certainty: Some(proof.certainty) })
}

/// Returns the number of points.
fn check(scenario: &Scenario, options: &SweepOptions) -> Result<usize> {
    scenario.check_limits()?;
    options.optimize.check()?;
    let mut count = 1.0;
    for axis in [Some(&options.along), options.family.as_ref()].into_iter().flatten() {
        let name = axis.name.name();
        axis.name.limits()?;
        if axis.values.is_empty() || !axis.values.iter().all(|value| value.is_finite()) {
            return Err(Error::new(
                ErrorCode::InvalidValue,
                "values",
                format!("The values of {name} must be one or more finite numbers"),
            ));
        }
        count *= axis.values.len() as f64;
    }
    if options.family.as_ref().is_some_and(|family| family.name == options.along.name) {
        return Err(Error::new(
            ErrorCode::InvalidValue,
            "family",
            "The family repeats the swept field: choose another",
        ));
    }
    if count > MAX_POINTS as f64 {
        let message = format!(
            "This sweep has {} points and the limit is {}: use fewer values",
            number(count),
            number(MAX_POINTS as f64)
        );
        return Err(Error::new(ErrorCode::TooLarge, "values", message));
    }
    Ok(count as usize)
}
