//! The search over sampling plans, with the other decisions held.

use std::ops::RangeInclusive;

use super::pricer::{ACCEPTANCE, Choice, LOT, SAMPLE};
use super::{Line, Score, Search};
use crate::{Inspection, Result};

impl Search<'_, '_> {
    pub fn allows_plan(&self, sample: u32, acceptance: u32) -> bool {
        let meets_risks =
            || self.within_risks.get(sample as usize - 1).is_some_and(|allowed| allowed.contains(&acceptance));
        let is_in_reach = !self.is_free[SAMPLE] || sample <= self.rules.max_sample;
        sample >= acceptance.max(1) && is_in_reach && (!self.rules.respect_risks || meets_risks())
    }

    /// The sample sizes that go with one acceptance number. They have no gaps.
    fn samples(&self, base: Choice, acceptance: u32) -> Option<RangeInclusive<u32>> {
        let all = if self.is_free[SAMPLE] { 1..=self.rules.max_sample } else { base[SAMPLE]..=base[SAMPLE] };
        let allowed = |sample: &u32| self.allows_plan(*sample, acceptance);
        Some(all.clone().find(allowed)?..=all.rev().find(allowed)?)
    }

    /// The acceptance numbers from the least to the greatest that some sample size allows.
    fn acceptances(&self, base: Choice) -> Option<RangeInclusive<u32>> {
        let largest = if self.is_free[SAMPLE] { self.rules.max_sample } else { base[SAMPLE] };
        let all = match self.within_risks.last() {
            _ if !self.is_free[ACCEPTANCE] => base[ACCEPTANCE]..=base[ACCEPTANCE],
            Some(allowed) => 0..=*allowed.end().max(allowed.start()),
            None => return Some(0..=largest),
        };
        let is_possible = |acceptance: &u32| self.samples(base, *acceptance).is_some();
        Some(all.clone().find(is_possible)?..=all.rev().find(is_possible)?)
    }

    /// `base` with another plan. If it may, the lot keeps what it shelves.
    fn with_plan(&self, base: Choice, sample: u32, acceptance: u32) -> Choice {
        let mut choice = base;
        (choice[SAMPLE], choice[ACCEPTANCE]) = (sample, acceptance);
        let lost = if self.pricer.scenario.inspection == Inspection::Destructive { SAMPLE } else { ACCEPTANCE };
        if self.is_free[LOT] {
            choice[LOT] = (base[LOT] + choice[lost]).saturating_sub(base[lost]).max(sample);
        }
        choice
    }

    /// `base` with the smallest plan that is allowed, if there is one.
    pub fn with_first_plan(&self, base: Choice) -> Option<Choice> {
        let acceptance = *self.acceptances(base)?.start();
        Some(self.with_plan(base, *self.samples(base, acceptance)?.start(), acceptance))
    }

    /// The cheapest plan often passes or fails every lot, so the ends of each range are tried too.
    pub fn try_plans(&mut self) -> Result<()> {
        let base = self.best.0;
        let Some(acceptances) = self.acceptances(base) else { return Ok(()) };
        let mut with_best_sample = |acceptance: u32| {
            let Some(samples) = self.samples(base, acceptance) else { return Ok(Score::NONE) };
            let line =
                Line { step: base[SAMPLE] / 8, resolution: self.grain(SAMPLE, base[SAMPLE]), range: samples.clone() };
            let mut score = |sample: u32| self.score(self.with_plan(base, sample, acceptance));
            let (least, inner) = (score(*samples.start())?, line.lowest(base[SAMPLE], &mut score)?.score);
            Ok(if least < inner { least } else { inner })
        };
        for acceptance in [*acceptances.start(), *acceptances.end().min(&(base[SAMPLE] + 1))] {
            with_best_sample(acceptance)?;
        }
        Line { range: acceptances, step: 1, resolution: 1 }.lowest(base[ACCEPTANCE], &mut with_best_sample).map(drop)
    }
}
