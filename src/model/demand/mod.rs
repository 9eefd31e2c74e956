//! The demand D_s that arrives between an order and the end of its stage s, level by level.

mod exponential;
mod gamma;

use super::replenishment::{STAGES, Stage};

/// What is known of the demand at one level k. Each array has an entry per stage.
#[derive(Clone, Copy, Debug, Default, serde::Serialize, serde::Deserialize)]
pub struct Level {
    /// X = E(k − D_s)⁺: the stock left if the order went out at stock k.
    pub left: [f64; STAGES],
    /// Y = E(D_s − k)⁺: the sales lost by then.
    pub lost: [f64; STAGES],
    /// The part of Y that is lost in stage s itself.
    pub lost_during: [f64; STAGES],
    /// P(D_s ≤ k).
    pub at_most: [f64; STAGES],
    /// λ times the mean time spent in stage s with exactly k demands since the order.
    pub dwell: [f64; STAGES],
}

/// Yields the levels k = 0, 1, 2, … at a constant cost each.
pub enum Demand {
    Exponential(exponential::Levels),
    Gamma(gamma::Levels),
}

impl Demand {
    pub fn new(arrival_rate: f64, stages: &[Stage; STAGES]) -> Self {
        Self::from_stage(0, arrival_rate, stages)
    }

    /// For a caller that reads only the last stage that takes time. With gamma times that is a third of the work.
    pub fn over_all_stages(arrival_rate: f64, stages: &[Stage; STAGES]) -> Self {
        Self::from_stage(STAGES - 1, arrival_rate, stages)
    }

    fn from_stage(first: usize, arrival_rate: f64, stages: &[Stage; STAGES]) -> Self {
        let means = stages.map(|stage| arrival_rate * stage.mean_time);
        if is_exponential(stages) {
            Self::Exponential(exponential::Levels::new(means))
        } else {
            Self::Gamma(gamma::Levels::new(first, means, stages.map(|stage| stage.cv)))
        }
    }

    /// The work of one level, in steps of the meter.
    pub fn steps_per_level(stages: &[Stage; STAGES]) -> u64 {
        if is_exponential(stages) { 1 } else { 12 }
    }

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

    /// The work of a jump, in steps of the meter.
    pub fn steps_to_jump(stages: &[Stage; STAGES], levels: u32) -> u64 {
        if is_exponential(stages) { levels.min(exponential::JUMP_FROM).into() } else { 2 * u64::from(levels) }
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
