//! What a finished search reports: the winner solved in full, what was tried, and what held it back.

use super::Search;
use super::ladder::{MAIN, SECOND};
use super::pricer::{Choice, Price, SAMPLE, following};
use crate::model::{evaluate, simulate};
use crate::search::{Binding, Certainty, Constraint, Optimum, Proof};
use crate::text::{list, percent, whole};
use crate::{Error, ErrorCode, Policy, Result, Scenario, Solution};

/// How often a simulated winner's reorder point is raised when other customers leave it short of the fill rate.
const MOST_RAISES: usize = 6;

impl Search<'_, '_> {
    pub(super) fn conclude(mut self) -> Result<Optimum> {
        if self.best.1.shortfall > 0.0 {
            return Err(self.failure());
        }
        let (binds, given) = (self.binds()?, self.pricer.scenario);
        let (chosen, solution) = self.confirmed()?;
        let certainty = if self.pricer.is_simulated() { Certainty::Estimated } else { Certainty::Searched };
        let binding = Binding::among(&binds, &chosen, self.rules);
        let mut proof = Proof::with(certainty, &chosen, &solution, self.steps(), binding);
        if certainty == Certainty::Estimated && self.rules.wants_saving && given.check().is_ok() {
            proof.saving = self.pricer.meter.quietly(|meter| simulate::saving(given, &chosen, meter)).ok();
            self.pricer.meter.spend(0)?;
        }
        Ok(Optimum::of(&chosen, solution, proof))
    }

    /// The winner, as `solve` judges it.
    fn confirmed(&mut self) -> Result<(Scenario, Solution)> {
        let (mut choice, mut raises) = (self.best.0, 0);
        let lever = [MAIN.point, SECOND.point, MAIN.lot, SECOND.lot]
            .into_iter()
            .filter(|&place| self.is_free[place])
            .collect::<Vec<_>>();
        loop {
            let chosen = following(self.pricer.scenario, choice);
            let solution = self.pricer.meter.quietly(|meter| evaluate(&chosen, meter))?;
            let is_short = solution.measures.fill_rate < self.rules.min_fill_rate && raises < MOST_RAISES;
            let is_allowed =
                |raised: &Choice| self.is_within_cap(*raised) && following(&chosen, *raised).check().is_ok();
            match lever.iter().map(|&place| self.moved(choice, place, true)).find(is_allowed).filter(|_| is_short) {
                Some(raised) => (choice, raises) = (raised, raises + 1),
                None => return Ok((chosen, solution)),
            }
        }
    }

    fn binds(&mut self) -> Result<Vec<(Constraint, bool)>> {
        let (best, score) = self.best;
        let is_cheaper = |price: Price| matches!(price, Price::Known { cost, .. } if cost < score.cost * (1.0 - 1e-9));
        let (mut by_cap, mut by_risks) = (false, false);
        for (place, is_up) in
            (0..7).flat_map(|place| [(place, true), (place, false)]).filter(|step| self.is_free[step.0])
        {
            let next = self.moved(best, place, is_up);
            let (is_over, is_risky) =
                (!self.is_within_cap(next), self.rules.respect_risks && !self.has_allowed_plan(next));
            if (is_over || is_risky) && is_cheaper(self.pricer.price(next)?) {
                (by_cap, by_risks) = (by_cap || is_over, by_risks || is_risky);
            }
        }
        let serves_too_few =
            |price: &Price| matches!(*price, Price::Known { fill_rate, .. } if fill_rate < self.rules.min_fill_rate);
        Ok(vec![
            (Constraint::OneOrder, self.rules.is_held_by_one_order(&following(self.pricer.scenario, best))),
            (
                Constraint::MinFillRate,
                self.pricer.prices.values().any(|price| serves_too_few(price) && is_cheaper(*price)),
            ),
            (Constraint::MaxStock, by_cap),
            (Constraint::Risks, by_risks),
            (Constraint::MaxSampleSize, self.is_free[SAMPLE] && best[SAMPLE] == self.rules.max_sample),
        ])
    }

    fn steps(&self) -> Vec<String> {
        let priced: Vec<&Choice> = self
            .pricer
            .prices
            .iter()
            .filter(|entry| matches!(entry.1, Price::Known { .. }))
            .map(|entry| entry.0)
            .collect();
        let span = |place: usize| {
            let values = || priced.iter().map(|choice| choice[place]);
            let symbol = Policy::DECISIONS[place].spec().symbol;
            format!("{symbol} from {} to {}", whole(values().min().unwrap_or(0)), whole(values().max().unwrap_or(0)))
        };
        let spans: Vec<String> = (0..7).filter(|&place| self.is_free[place]).map(span).collect();
        let how = if self.pricer.is_simulated() {
            "on one simulated run, with the same customers for all"
        } else {
            "exactly"
        };
        let within = if spans.is_empty() { String::new() } else { format!(", with {}", list(&spans)) };
        let count = if priced.len() == 1 {
            "1 policy was".to_owned()
        } else {
            format!("{} policies were", whole(priced.len() as u32))
        };
        let ending = match self.pricer.was_cut_short {
            true => {
                "The search reached its limit on work before it had settled, so a cheaper policy may lie close by. Hold a variable fixed to let it go further."
            }
            false => {
                "Quantities were tried far to both sides, each with its own best reorder point, and so were the winner's neighbours. A cheaper policy elsewhere is not ruled out."
            }
        };
        let mut steps = vec![format!("{count} priced {how}{within}."), ending.to_owned()];
        if self.pricer.is_simulated() {
            steps.push(
                "The winner's results come from fresh runs, so its luck in the trial does not flatter them.".to_owned(),
            );
        }
        steps
    }

    fn failure(&mut self) -> Error {
        if self.best.1.shortfall.is_finite() {
            let message = format!(
                "The search found no policy that hands over {} of the items, and at best {}: lower the minimum fill rate, free more variables or raise the cap",
                percent(self.rules.min_fill_rate),
                percent(self.rules.min_fill_rate - self.best.1.shortfall)
            );
            return Error::new(ErrorCode::NoOptimum, "min_fill_rate", message);
        }
        if let Some(cap) = self.rules.max_stock.filter(|_| !self.is_within_cap(self.best.0)) {
            return Error::new(
                ErrorCode::NoOptimum,
                "max_stock",
                format!("No policy has r + Q at most {}: raise the cap on stock", whole(cap)),
            );
        }
        let start = following(self.pricer.scenario, self.best.0);
        evaluate(&start, self.pricer.meter).err().unwrap_or_else(|| {
            Error::new(
                ErrorCode::TooLarge,
                "request",
                "Each policy of this shop takes too long to price for a search: compare a few by hand",
            )
        })
    }
}
