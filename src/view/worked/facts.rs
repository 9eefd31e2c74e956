//! What the formulas of the order cycle draw their numbers from.

use super::tex::{Tex, joined, product, tex};
use crate::model::cycle::Cycle;
use crate::model::replenishment::Outcome;
use crate::{Measures, Scenario};

pub struct Facts<'a> {
    pub scenario: &'a Scenario,
    pub measures: &'a Measures,
    pub cycle: Cycle<'a>,
}

impl Facts<'_> {
    /// The mean of `term` over the outcomes: written out if they are few, and as its value otherwise.
    pub fn outcome_sum(&self, term: impl Fn(&Outcome) -> Tex, value: f64) -> Tex {
        match &self.cycle.replenishment.outcomes[..] {
            [_, _, _, ..] => tex![value],
            few => joined(few.iter().map(|outcome| tex![outcome.probability, r"\cdot", term(outcome)]), "+"),
        }
    }

    pub fn has_baskets(&self) -> bool {
        self.scenario.basket_mean > 1.0
    }

    /// The symbol for the rate of demand, and its factors.
    pub fn demand(&self) -> (&'static str, Vec<f64>) {
        let Scenario { arrival_rate, basket_mean, .. } = *self.scenario;
        if self.has_baskets() {
            (r"\lambda b", vec![arrival_rate, basket_mean])
        } else {
            (r"\lambda", vec![arrival_rate])
        }
    }

    /// The items wanted in a cycle, as a product.
    pub fn wanted(&self) -> Tex {
        product(&[self.demand().1, vec![self.cycle.length()]].concat())
    }

    /// The symbol for the number of items tested in a lot.
    pub fn tested_symbol(&self) -> &'static str {
        match self.cycle.replenishment.tested {
            _ if self.scenario.inspection.samples() => "n",
            0.0 => "0",
            _ => "Q",
        }
    }
}
