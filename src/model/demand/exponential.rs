//! Demand during exponential stages, where it is a sum of geometric variables.
//!
//! With q = λ/(λ + θ_s), each of P(D_s = k), P(D_s ≤ k) and P(D_s ≥ k) obeys
//! f_s(k) = q f_s(k − 1) + (1 − q) f_{s−1}(k), and Y_s = Y_{s−1} + (λ/θ_s) P(D_s ≥ k).
//! Every term is positive, so tiny tails keep their digits and equal rates are no special case.

use super::{Level, STAGES};
use crate::model::flushed;

/// From this many levels on, powers of the recurrence's matrix are quicker than walking.
pub const JUMP_FROM: u32 = 6000;
/// The numbers that one level hands to the next.
const MEMORY: usize = 4 * STAGES;

#[derive(Clone, Copy)]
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

    pub fn skip(&mut self, levels: u32) {
        // Only the first level takes anything from outside. After it the recurrence is linear.
        let walked = if levels < JUMP_FROM { levels } else { 1 };
        for _ in 0..walked {
            self.next_level();
        }
        if levels > walked {
            self.jump(levels - walked);
        }
    }

    fn memory(&mut self) -> impl Iterator<Item = &mut f64> {
        self.0
            .iter_mut()
            .flat_map(|stage| [&mut stage.exactly, &mut stage.at_most, &mut stage.at_least, &mut stage.left])
    }

    /// Moves on by repeated squaring. The matrix has no negative entry, so the tails still keep their digits.
    fn jump(&mut self, mut levels: u32) {
        type Vector = [f64; MEMORY];
        let read = |levels: &mut Self| -> Vector {
            let mut memory = levels.memory();
            std::array::from_fn(|_| memory.next().map_or(0.0, |value| *value))
        };
        let apply = |columns: &[Vector; MEMORY], vector: &Vector| -> Vector {
            std::array::from_fn(|row| flushed(columns.iter().zip(vector).map(|(column, x)| column[row] * x).sum()))
        };
        let mut power: [Vector; MEMORY] = std::array::from_fn(|column| {
            let mut unit = *self;
            unit.memory().enumerate().for_each(|(row, value)| *value = f64::from(row == column));
            unit.next_level();
            read(&mut unit)
        });
        let mut state = read(self);
        while levels > 0 {
            if levels % 2 == 1 {
                state = apply(&power, &state);
            }
            power = power.map(|column| apply(&power, &column));
            levels /= 2;
        }
        self.memory().zip(state).for_each(|(value, jumped)| *value = jumped);
    }
}

impl Geometric {
    #[inline(always)]
    fn advance(&mut self, before: &Before, stage: usize, level: &mut Level) -> Before {
        self.exactly = flushed(self.go_on * self.exactly + self.stop * before.exactly);
        self.at_most += self.exactly;
        level.left[stage] = self.left;
        level.dwell_empty[stage] = self.mean * self.at_least;
        level.lost[stage] = before.lost + level.dwell_empty[stage];
        level.idle[stage] = level.lost[stage];
        level.at_most[stage] = self.at_most;
        level.dwell[stage] = self.mean * self.exactly;
        self.left += self.at_most;
        self.at_least = flushed(self.go_on * self.at_least + self.stop * before.more);
        Before { exactly: self.exactly, more: self.at_least, lost: level.lost[stage] }
    }
}
