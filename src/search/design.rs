//! Sampling plans that protect both supplier and retailer (Eqs. 38–39, read as inequalities).

use std::ops::RangeInclusive;

use serde::Serialize;

use crate::model::SamplingPlan;
use crate::scenario::{Kind, MAX_SAMPLE, MAX_STOCK};
use crate::text::{percent, whole};
use crate::{Error, ErrorCode, Meter, Result, Scenario};

/// The work of checking both risks for one sample size.
const STEPS_PER_SIZE: u64 = 150;

/// Whether a risk breaks its limit. One that equals it on paper must not break it by rounding.
pub(crate) fn is_too_risky(risk: f64, allowed: f64) -> bool {
    risk > allowed * (1.0 + 1e-12)
}

/// A plan with the risks that it really has.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct DesignedPlan {
    /// n.
    pub sample_size: u32,
    /// c.
    pub acceptance_number: u32,
    /// The chance that it rejects a lot of acceptable quality, α.
    pub supplier_risk: f64,
    /// The chance that it accepts a lot of rejectable quality, β.
    pub retailer_risk: f64,
}

/// The smallest plan that meets both of the scenario's risks, for binomial sampling with its test errors.
pub fn design_plan(scenario: &Scenario) -> Result<DesignedPlan> {
    design_plan_metered(scenario, None, &mut Meter::default())
}

/// The same for a finite lot, sampled without replacement (hypergeometric).
pub fn design_plan_for_lot(scenario: &Scenario, lot_size: u32) -> Result<DesignedPlan> {
    Kind::Whole(1, MAX_STOCK).check_number("lot_size", lot_size.into())?;
    design_plan_metered(scenario, Some(lot_size), &mut Meter::default())
}

pub(crate) fn design_plan_metered(scenario: &Scenario, lot: Option<u32>, meter: &mut Meter) -> Result<DesignedPlan> {
    scenario.check_limits()?;
    let mut walk = PlanWalk::new(scenario, lot)?;
    let largest = lot.unwrap_or(MAX_SAMPLE).min(MAX_SAMPLE);
    for sample_size in 1..=largest {
        let allowed = walk.next_size(meter)?;
        if !allowed.is_empty() {
            let plan = SamplingPlan { sample_size, acceptance_number: *allowed.start() };
            let (supplier_risk, retailer_risk) =
                (walk.verdicts(plan, scenario.aql).1, walk.verdicts(plan, scenario.ltpd).0);
            return Ok(DesignedPlan {
                sample_size,
                acceptance_number: plan.acceptance_number,
                supplier_risk,
                retailer_risk,
            });
        }
    }
    let message = format!(
        "No sample of up to {} items can tell {} defectives from {} with risks of {} and {}: move the two qualities apart or allow more risk",
        whole(largest),
        percent(scenario.aql),
        percent(scenario.ltpd),
        percent(scenario.supplier_risk),
        percent(scenario.retailer_risk)
    );
    Err(Error::new(ErrorCode::NoPlan, "ltpd", message))
}

/// For each sample size from 1 to `largest`, the acceptance numbers that meet both risks.
pub(crate) fn allowed_plans(scenario: &Scenario, largest: u32, meter: &mut Meter) -> Result<Vec<RangeInclusive<u32>>> {
    let mut walk = PlanWalk::new(scenario, None)?;
    (0..largest).map(|_| walk.next_size(meter)).collect()
}

/// Follows the two edges of the allowed plans as n grows. Each rises by at most 1 a step.
struct PlanWalk<'a> {
    scenario: &'a Scenario,
    lot: Option<u32>,
    sample_size: u32,
    /// The least c that protects the supplier, and the least that fails the retailer.
    least: u32,
    too_lax: u32,
}

impl<'a> PlanWalk<'a> {
    fn new(scenario: &'a Scenario, lot: Option<u32>) -> Result<Self> {
        let Scenario { aql, ltpd, supplier_risk, retailer_risk, .. } = *scenario;
        let refuse = |field, message: String| Err(Error::new(ErrorCode::NoPlan, field, message));
        if scenario.has_test_errors() && scenario.miss_rate + scenario.false_alarm_rate >= 1.0 {
            let message = "This test flags good items as often as bad ones, so no plan can tell lots apart: lower the misses or the false alarms";
            return refuse("miss_rate", message.to_owned());
        }
        if ltpd <= aql {
            let (bad, good) = (percent(ltpd), percent(aql));
            return refuse(
                "ltpd",
                format!(
                    "The rejectable quality ({bad} defectives) must be worse than the acceptable one ({good}): raise ltpd or lower aql"
                ),
            );
        }
        for (field, is_riskless) in [
            ("supplier_risk", supplier_risk == 0.0 && scenario.flagged_share(aql) > 0.0 && retailer_risk < 1.0),
            ("retailer_risk", retailer_risk == 0.0 && scenario.flagged_share(ltpd) < 1.0),
        ] {
            if is_riskless && lot.is_none() {
                return refuse(
                    field,
                    format!("Any sample can mislead, so no plan has a {field} of 0: allow some risk"),
                );
            }
        }
        Ok(Self { scenario, lot, sample_size: 0, least: 0, too_lax: 0 })
    }

    fn verdicts(&self, plan: SamplingPlan, defect_fraction: f64) -> (f64, f64) {
        let Some(lot) = self.lot else { return plan.verdicts(self.scenario.flagged_share(defect_fraction)) };
        let defectives = (f64::from(lot) * defect_fraction).round() as u32;
        plan.finite_lot_verdicts_in(self.scenario, lot, defectives).unwrap_or((1.0, 0.0))
    }

    fn next_size(&mut self, meter: &mut Meter) -> Result<RangeInclusive<u32>> {
        let by_mixing = self.lot.is_some() && self.scenario.has_test_errors();
        meter.spend(
            STEPS_PER_SIZE + u64::from(by_mixing) * u64::from(self.sample_size) * u64::from(20 + self.too_lax),
        )?;
        self.sample_size += 1;
        let (scenario, sample_size) = (self.scenario, self.sample_size);
        let plan = |acceptance_number| SamplingPlan { sample_size, acceptance_number };
        if is_too_risky(self.verdicts(plan(self.least), scenario.aql).1, scenario.supplier_risk) {
            self.least += 1;
        }
        while self.too_lax <= sample_size
            && !is_too_risky(self.verdicts(plan(self.too_lax), scenario.ltpd).0, scenario.retailer_risk)
        {
            self.too_lax += 1;
        }
        Ok(self.too_lax.checked_sub(1).map_or(RangeInclusive::new(1, 0), |most| self.least..=most))
    }
}
