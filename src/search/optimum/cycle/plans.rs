//! The outer search: sampling plans.

use std::ops::RangeInclusive;

use super::{Rules, Search};
use crate::Result;
use crate::model::SamplingPlan;
use crate::model::replenishment::Replenishment;
use crate::search::allowed_plans;

/// Raising c to a count this unlikely changes no result, and can only narrow the feasible lots.
const NEGLIGIBLE: f64 = 1e-25;

impl Search<'_, '_> {
    pub(super) fn try_plans(&mut self) -> Result<()> {
        let (rules, given) = (self.rules, SamplingPlan::of(&self.scenario));
        if !self.scenario.inspection.samples() {
            return self.try_plan(given);
        }
        let sizes = if rules.free_sample { 1..=rules.max_sample } else { given.sample_size..=given.sample_size };
        let within_risks =
            if rules.respect_risks { allowed_plans(&self.scenario, *sizes.end(), self.meter)? } else { Vec::new() };
        for n in sizes.clone() {
            let (mut least, mut most) =
                within_risks.get(n as usize - 1).map_or((0, n), |allowed| (*allowed.start(), *allowed.end()));
            if !rules.free_acceptance {
                (least, most) = (least.max(given.acceptance_number), most.min(given.acceptance_number));
            }
            if least <= most {
                self.try_sample_size(n, least..=most)?;
            }
            if self.takes_first && self.best.is_some() {
                break;
            }
            if !self.takes_first {
                self.meter.progress(f64::from(n) / f64::from(*sizes.end()));
            }
        }
        Ok(())
    }

    fn try_sample_size(&mut self, sample_size: u32, allowed: RangeInclusive<u32>) -> Result<()> {
        let plan = |acceptance_number| SamplingPlan { sample_size, acceptance_number };
        let (least, most) = (*allowed.start(), *allowed.end());
        if least < most && Replenishment::is_linear_in_acceptance(&self.scenario) {
            let extremes = |search: &mut Self| search.try_plan(plan(least)).and_then(|()| search.try_plan(plan(most)));
            if self.rules.min_fill_rate == 0.0 {
                return extremes(self);
            }
            // A fill rate can rule out an extreme, but the extremes without it still bound the rest.
            let saved = (self.rules, self.to_beat, self.best);
            self.rules = Rules { min_fill_rate: 0.0, ..self.rules };
            extremes(self)?;
            let might_win = self.to_beat < saved.1;
            (self.rules, self.to_beat, self.best) = saved;
            if !might_win {
                return Ok(());
            }
        }
        self.try_plan(plan(least))?;
        let p = self.scenario.flagged_share(self.scenario.defect_fraction);
        for c in least + 1..=most {
            self.meter.spend(15)?;
            if self.scenario.lot_quality().is_some() || plan(c).chance_of(c, p) > NEGLIGIBLE {
                self.try_plan(plan(c))?;
            } else if f64::from(c) > f64::from(sample_size) * p {
                break;
            }
        }
        Ok(())
    }

    fn try_plan(&mut self, plan: SamplingPlan) -> Result<()> {
        self.scenario.sample_size = plan.sample_size;
        self.scenario.acceptance_number = plan.acceptance_number;
        self.plans_tried += 1;
        self.try_servers()
    }
}
