//! What a position y leads to one lead time later: stock, backlog and service.

use crate::model::demand::Span;
use crate::{Field, Scenario};

/// A lead time this close to a whole number of periods is that number.
const SAME_INSTANT: f64 = 1e-9;

/// With D the demand over the time at risk, tables of E(y − D)⁺, E(D − y)⁺ and the share of items handed over.
pub struct Risk {
    /// The demand up to a moment picked at random.
    pub demand: Span,
    /// The mean of the demand by which stock is counted. That is up to a review, if stock is counted there.
    pub counted_mean: f64,
    left: Vec<f64>,
    owed: Vec<f64>,
    /// The chance that a wanted item is not there.
    missing: Vec<f64>,
    wants_more: f64,
}

/// The whole review periods in a lead time, and the time that is left over.
pub fn periods_in_lead_time(scenario: &Scenario) -> (f64, f64) {
    let (lead_time, period) = (1.0 / scenario.regular_lead_rate, scenario.review_period);
    let whole = (lead_time / period + SAME_INSTANT).floor();
    (whole, (lead_time - whole * period).max(0.0))
}

/// The time from the last order that has arrived until stock is counted, on average.
pub fn time_at_risk(scenario: &Scenario) -> f64 {
    if scenario.has(Field::CountAtReview) {
        return (periods_in_lead_time(scenario).0 + 1.0) * scenario.review_period;
    }
    1.0 / scenario.regular_lead_rate + scenario.review_period / 2.0
}

impl Risk {
    pub fn of(scenario: &Scenario) -> Self {
        let (rate, basket, wants_more) = (scenario.arrival_rate, scenario.basket_mean, scenario.wants_more());
        let in_lead_time = rate / scenario.regular_lead_rate;
        let demand = Span::averaged(in_lead_time, in_lead_time + rate * scenario.review_period, basket);
        let at_review = scenario.has(Field::CountAtReview).then(|| Span::of(rate * time_at_risk(scenario), basket));
        let counted = at_review.as_ref().unwrap_or(&demand);
        let end = demand.end().max(counted.end());
        let (mut left, mut owed, mut missing) = (vec![0.0; end + 1], vec![0.0; end + 1], vec![1.0; end + 1]);
        let (mut below, mut counted_above, mut above) = (0.0, 0.0, 0.0);
        for y in (0..end).rev() {
            owed[y] = owed[y + 1] + counted_above;
            // Held here until the upward pass: P(D > y).
            missing[y + 1] = above;
            counted_above += counted.at(y);
            above += demand.at(y);
        }
        for y in 0..end {
            below += counted.at(y);
            left[y + 1] = left[y] + below;
            // An item is missing if the shelf was empty, or if the basket has reached it and would be one level lower.
            missing[y + 1] = (1.0 - wants_more) * missing[y + 1] + wants_more * missing[y];
        }
        Self { demand, counted_mean: scenario.demand_rate() * time_at_risk(scenario), left, owed, missing, wants_more }
    }

    /// Past this position no demand empties the shelf.
    pub fn end(&self) -> usize {
        self.left.len() - 1
    }

    #[inline(always)]
    pub fn left(&self, y: usize) -> f64 {
        self.left[y.min(self.end())] + y.saturating_sub(self.end()) as f64
    }

    #[inline(always)]
    pub fn owed(&self, y: usize) -> f64 {
        self.owed[y.min(self.end())]
    }

    pub fn missing(&self, y: usize) -> f64 {
        match y.checked_sub(self.end()) {
            Some(beyond) => self.missing[self.end()] * self.wants_more.powi(beyond as i32),
            None => self.missing[y],
        }
    }
}
