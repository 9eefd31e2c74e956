//! Demand during exponential stages, where it is a sum of geometric variables.
//!
//! With q = λ/(λ + θ_s), each of P(D_s = k), P(D_s ≤ k) and P(D_s ≥ k) obeys
//! f_s(k) = q f_s(k − 1) + (1 − q) f_{s−1}(k), and Y_s = Y_{s−1} + (λ/θ_s) P(D_s ≥ k).
//! Every term is positive, so tiny tails keep their digits and equal rates are no special case.

use super::{Level, STAGES};
use crate::model::flushed;

pub struct Levels([Geometric; STAGES], bool);

/// One stage, as it stands before level k.
#[derive(Clone, Copy)]
struct Geometric {
    mean: f64,
    go_on: f64,
    stop: f64,
    exactly: f64,
    at_most: f64,
    at_least: f64,
    left: f64,
}

/// What a stage hands to the next at level k.
struct Before {
    exactly: f64,
    more: f64,
    lost: f64,
}

impl Levels {
    pub fn new(means: [f64; STAGES]) -> Self {
        let stage = |mean: f64| {
            let (go_on, stop) = (mean / (1.0 + mean), 1.0 / (1.0 + mean));
            Geometric { mean, go_on, stop, exactly: 0.0, at_most: 0.0, at_least: 1.0, left: 0.0 }
        };
        Self(means.map(stage), true)
    }

    #[inline(always)]
    pub fn next_level(&mut self) -> Level {
        let mut level = Level::default();
        let start = Before { exactly: f64::from(std::mem::take(&mut self.1)), more: 0.0, lost: 0.0 };
        // Written out, as a build for size would keep the loop and its arrays in memory.
        let first = self.0[0].advance(&start, 0, &mut level);
        let second = self.0[1].advance(&first, 1, &mut level);
        self.0[2].advance(&second, 2, &mut level);
        level
    }
}

impl Geometric {
    #[inline(always)]
    fn advance(&mut self, before: &Before, stage: usize, level: &mut Level) -> Before {
        self.exactly = flushed(self.go_on * self.exactly + self.stop * before.exactly);
        self.at_most += self.exactly;
        level.left[stage] = self.left;
        level.lost_during[stage] = self.mean * self.at_least;
        level.lost[stage] = before.lost + level.lost_during[stage];
        level.at_most[stage] = self.at_most;
        level.dwell[stage] = self.mean * self.exactly;
        self.left += self.at_most;
        self.at_least = flushed(self.go_on * self.at_least + self.stop * before.more);
        Before { exactly: self.exactly, more: self.at_least, lost: level.lost[stage] }
    }
}
