//! What can happen between placing an order and shelving it. Each inspection policy is one list of
//! outcomes here, and the rest of the model knows only that list.

use serde::{Deserialize, Serialize};

use super::SamplingPlan;
use crate::{Inspection, Scenario};

/// The most stages that an order passes: regular delivery, inspection, special delivery.
pub const STAGES: usize = 3;
pub const REGULAR: usize = 0;
pub const INSPECTION: usize = 1;
pub const SPECIAL: usize = 2;

/// A count of defectives this much rarer than the likeliest one cannot affect any result.
const NEGLIGIBLE: f64 = 1e-30;

/// A gamma-distributed wait. A stage that never happens takes no time.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stage {
    pub mean_time: f64,
    pub cv: f64,
}

/// One way for an order to end.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub probability: f64,
    /// The order passes every stage up to this one.
    pub last_stage: usize,
    /// Items of the lot that never reach the shelf.
    pub discarded: u32,
    /// The share of defectives among the untested items that are shelved.
    pub defect_fraction: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Replenishment {
    pub stages: [Stage; STAGES],
    pub outcomes: Vec<Outcome>,
    /// Items tested per order.
    pub tested: f64,
    /// Mean number of destroyed items that the retailer pays for, per order.
    pub destroyed: f64,
    pub acceptance_probability: f64,
}

impl Replenishment {
    /// Whether stages and outcomes change with the order quantity.
    pub fn depends_on_lot(scenario: &Scenario) -> bool {
        scenario.inspection == Inspection::Full
    }

    /// Whether the acceptance number acts only through p_a, so that only its extremes can be best.
    ///
    /// Under non-destructive sampling it also sets how many items are shelved and which lots are
    /// large enough, and any value can win.
    pub fn is_linear_in_acceptance(scenario: &Scenario) -> bool {
        scenario.inspection == Inspection::Destructive
    }

    fn tested(scenario: &Scenario) -> f64 {
        match scenario.inspection {
            Inspection::None => 0.0,
            Inspection::Full => scenario.order_quantity.into(),
            Inspection::Destructive | Inspection::Nondestructive => scenario.sample_size.into(),
        }
    }

    pub fn stages(scenario: &Scenario) -> [Stage; STAGES] {
        let stage = |mean_time, cv| Stage { mean_time, cv: if mean_time > 0.0 { cv } else { 1.0 } };
        let special_time = if scenario.inspection.samples() { 1.0 / scenario.special_lead_rate } else { 0.0 };
        [
            stage(1.0 / scenario.regular_lead_rate, scenario.regular_lead_cv),
            stage(Self::tested(scenario) / scenario.screening_rate, scenario.inspection_cv),
            stage(special_time, scenario.special_lead_cv),
        ]
    }

    pub fn of(scenario: &Scenario) -> Self {
        let (plan, p) = (SamplingPlan::of(scenario), scenario.defect_fraction);
        let (accepted, rejected) = if scenario.inspection.samples() { plan.verdicts(p) } else { (1.0, 0.0) };
        let outcome = |probability, last_stage, discarded, defect_fraction| Outcome {
            probability,
            last_stage,
            discarded,
            defect_fraction,
        };
        let replaced = outcome(rejected, SPECIAL, 0, 0.0);
        let mut destroyed = 0.0;
        let outcomes = match scenario.inspection {
            Inspection::None => vec![outcome(1.0, REGULAR, 0, p)],
            Inspection::Destructive => {
                destroyed = accepted * f64::from(plan.sample_size);
                vec![outcome(accepted, INSPECTION, plan.sample_size, p), replaced]
            }
            Inspection::Nondestructive => {
                let finds = accepted_finds(plan, p).into_iter();
                finds.map(|(found, share)| outcome(accepted * share, INSPECTION, found, p)).chain([replaced]).collect()
            }
            Inspection::Full => {
                let good = scenario.good_items(scenario.order_quantity);
                let discarded = scenario.order_quantity - good as u32;
                let rounded_up = (good.fract() > 0.0).then(|| outcome(good.fract(), INSPECTION, discarded - 1, 0.0));
                [outcome(1.0 - good.fract(), INSPECTION, discarded, 0.0)].into_iter().chain(rounded_up).collect()
            }
        };
        Self {
            stages: Self::stages(scenario),
            outcomes,
            tested: Self::tested(scenario),
            destroyed,
            acceptance_probability: accepted,
        }
    }

    /// The mean of `value` over the outcomes.
    pub fn mean(&self, value: impl Fn(&Outcome) -> f64) -> f64 {
        self.outcomes.iter().map(|outcome| outcome.probability * value(outcome)).sum()
    }

    /// The probability that an order gets as far as `stage`.
    pub fn reach(&self, stage: usize) -> f64 {
        self.mean(|outcome| f64::from(outcome.last_stage >= stage))
    }

    /// How many stages an order can pass.
    pub fn stage_count(&self) -> usize {
        self.stages.iter().filter(|stage| stage.mean_time > 0.0).count()
    }
}

/// The numbers of defectives that an accepted sample can hold, each with its probability given
/// acceptance. Built outwards from the likeliest, so nothing underflows.
fn accepted_finds(plan: SamplingPlan, p: f64) -> Vec<(u32, f64)> {
    let (n, c) = (plan.sample_size, plan.acceptance_number);
    let likeliest = ((f64::from(n + 1) * p) as u32).min(c);
    let ratio_to_next = |x: u32| f64::from(n - x) * p / (f64::from(x + 1) * (1.0 - p));
    let matters = |find: &(u32, f64)| find.1 > NEGLIGIBLE;
    let lower = |&(x, weight): &(u32, f64)| (x > 0).then(|| (x - 1, weight / ratio_to_next(x - 1))).filter(matters);
    let higher = |&(x, weight): &(u32, f64)| (x < c).then(|| (x + 1, weight * ratio_to_next(x))).filter(matters);
    let mut finds: Vec<_> = std::iter::successors(Some((likeliest, 1.0)), lower).collect();
    finds.reverse();
    finds.extend(std::iter::successors(Some((likeliest, 1.0)), higher).skip(1));
    let total: f64 = finds.iter().map(|find| find.1).sum();
    finds.iter().map(|&(x, weight)| (x, weight / total)).collect()
}
