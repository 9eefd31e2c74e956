//! The demand D_s that arrives between an order and the end of its stage s, level by level.
//!
//! With baskets it includes what the customer who set off the order still wants.

mod exponential;
mod gamma;
mod masses;
mod span;

use masses::Masses;
pub use span::Span;

use super::replenishment::{Replenishment, STAGES, Stage};
use crate::Scenario;

/// What is known of the demand at one level k. Each array has an entry per stage.
#[derive(Clone, Copy, Debug, Default, serde::Serialize, serde::Deserialize)]
pub struct Level {
    /// X = E(k − D_s)⁺: the stock left if the order went out at stock k.
    pub left: [f64; STAGES],
    /// Y = E(D_s − k)⁺: the sales lost by then.
    pub lost: [f64; STAGES],
    /// Z: the rate of demand times the mean time with an empty shelf by then. Without baskets it is Y.
    pub idle: [f64; STAGES],
    /// λ times the mean time with an empty shelf in stage s itself.
    pub dwell_empty: [f64; STAGES],
    /// P(D_s ≤ k).
    pub at_most: [f64; STAGES],
    /// λ times the mean time spent in stage s with exactly k items wanted since the order.
    pub dwell: [f64; STAGES],
}

/// Yields the levels k = 0, 1, 2, … at a constant cost each.
pub enum Demand {
    Exponential(exponential::Levels),
    Gamma(gamma::Levels),
}

/// All that the demand depends on.
#[derive(Clone, Copy, PartialEq)]
pub struct Law {
    /// The mean number of customers in each stage.
    customers: [f64; STAGES],
    cvs: [f64; STAGES],
    basket_mean: f64,
}

impl Law {
    pub fn of(scenario: &Scenario) -> Self {
        let stages = Replenishment::stages(scenario);
        let customers = stages.map(|stage| scenario.arrival_rate * stage.mean_time);
        Self { customers, cvs: stages.map(|stage| stage.cv), basket_mean: scenario.basket_mean }
    }

    /// Whether the demand in each stage is geometric, which has a much quicker recurrence.
    pub fn is_geometric(&self) -> bool {
        self.cvs == [1.0; STAGES] && self.basket_mean == 1.0
    }

    pub fn levels(&self) -> Demand {
        self.levels_from_stage(0)
    }

    /// For a caller that reads only the last stage that takes time. With gamma times that is a third of the work.
    pub fn levels_over_all_stages(&self) -> Demand {
        self.levels_from_stage(STAGES - 1)
    }

    fn levels_from_stage(&self, first: usize) -> Demand {
        if self.is_geometric() {
            Demand::Exponential(exponential::Levels::new(self.customers))
        } else {
            Demand::Gamma(gamma::Levels::new(first, self.customers, self.cvs, self.basket_mean))
        }
    }

    /// The work of one level, in steps of the meter.
    pub fn steps_per_level(&self) -> u64 {
        if self.is_geometric() { 1 } else { 12 }
    }

    /// The work of [`Demand::jump`].
    pub fn steps_to_jump(&self, levels: u32) -> u64 {
        if self.is_geometric() { levels.min(exponential::JUMP_FROM).into() } else { 2 * u64::from(levels) }
    }
}

impl Demand {
    #[inline(always)]
    pub fn next_level(&mut self) -> Level {
        match self {
            Self::Exponential(levels) => levels.next_level(),
            Self::Gamma(levels) => levels.next_level(),
        }
    }

    /// Passes over `levels` levels as quickly as it can. The last digits may differ from those of a walk.
    pub fn jump(&mut self, levels: u32) {
        match self {
            Self::Exponential(demand) => demand.skip(levels),
            Self::Gamma(demand) => demand.skip(levels as usize),
        }
    }

    /// Walks over `levels` levels and returns the next.
    pub fn level_after(&mut self, levels: u32) -> Level {
        for _ in 0..levels {
            self.next_level();
        }
        self.next_level()
    }
}

pub fn is_exponential(stages: &[Stage; STAGES]) -> bool {
    stages.iter().all(|stage| stage.cv == 1.0)
}
