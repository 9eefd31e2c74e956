//! Where the position stands: the chance w(j) that it visits j items below the top before the next order.
//!
//! # Formula
//!
//! Ordering Q at a time leaves it uniform, so w is 1. Ordering up to the top starts it afresh, and then
//! w(0) = 1 and w(j) = Σ g(k) w(j − k), where g is the law of a fall: one basket, or a period's demand if not 0.

use crate::Scenario;
use crate::model::convolved;
use crate::model::demand::Span;

/// A weight this close to the limit, for as long as the longest fall, stays there.
const SETTLED: f64 = 1e-14;

pub struct Visits {
    /// w(0), w(1), … as far as they are known to differ from `limit`.
    pub first: Vec<f64>,
    pub limit: f64,
    /// The mean time that one visit lasts.
    pub stay: f64,
    /// The law of a fall, while `first` may still grow.
    fall: Option<Span>,
    settled_for: usize,
}

impl Visits {
    pub fn of(scenario: &Scenario) -> Self {
        let settled = |first: Vec<f64>, limit: f64, stay: f64| Self { first, limit, stay, fall: None, settled_for: 0 };
        if !scenario.order_up_to {
            return settled(Vec::new(), 1.0, 1.0 / scenario.demand_rate());
        }
        if scenario.review_period == 0.0 {
            return settled(vec![1.0], 1.0 / scenario.basket_mean, 1.0 / scenario.arrival_rate);
        }
        let customers = scenario.arrival_rate * scenario.review_period;
        let (mut fall, any) = (Span::of(customers, scenario.basket_mean), -(-customers).exp_m1());
        fall.masses.iter_mut().for_each(|mass| *mass /= any);
        Self {
            fall: Some(fall),
            ..settled(vec![1.0], any / (customers * scenario.basket_mean), scenario.review_period / any)
        }
    }

    /// The work of one more weight, in steps of the meter.
    pub fn steps_per_weight(&self) -> u64 {
        self.fall.as_ref().map_or(0, |fall| 1 + fall.masses.len().min(self.first.len()) as u64 / 4)
    }

    /// w(`depth`). Ask for each depth in turn.
    pub fn weight(&mut self, depth: usize) -> f64 {
        if let Some(fall) = self.fall.as_ref().filter(|_| depth == self.first.len()) {
            let (least, end) = (fall.first.max(1), fall.end().min(depth + 1));
            let weight = match least < end {
                true => convolved(
                    &fall.masses[least - fall.first..end - fall.first],
                    &self.first[depth + 1 - end..depth + 1 - least],
                ),
                false => 0.0,
            };
            self.first.push(weight);
            self.settled_for =
                if (weight - self.limit).abs() < SETTLED * self.limit { self.settled_for + 1 } else { 0 };
            if self.settled_for >= fall.end() {
                self.fall = None;
            }
        }
        self.first.get(depth).copied().unwrap_or(self.limit)
    }
}
