//! Demand during gamma stages: a sum of negative binomial (at cv = 0, Poisson) variables.
//!
//! # Formula
//!
//! Stage j, with mean demand d_j, has q_j = d_j cv² / (1 + d_j cv²). Differentiating the generating
//! function of the sum gives its probabilities f without a convolution:
//!
//! (k + 1) f(k + 1) = Σ_j d_j (1 − q_j) h_j(k),    h_j(k) = f(k) + q_j h_j(k − 1).
//!
//! # Numerics
//!
//! f(0) = e^−d underflows for d in the thousands, so f carries a separate logarithmic scale. Upper
//! tails are summed from above, a block of levels at a time, so that they keep their digits.

use super::{Level, STAGES};
use crate::model::flushed;

/// The recurrence is rescaled whenever it grows past this.
const RESCALE_AT: f64 = 1e100;
/// Y = mean − k + X is trusted while cancellation costs at most three digits.
const LEAST_SHARE_LOST: f64 = 1e-3;
const FIRST_BLOCK: usize = 64;

/// The probabilities f(0), f(1), … of the demand up to the end of one stage.
#[derive(Clone)]
struct Masses {
    weights: [f64; STAGES],
    ratios: [f64; STAGES],
    sums: [f64; STAGES],
    mean: f64,
    count: f64,
    scaled: f64,
    ln_start: f64,
    rescalings: f64,
    scale: f64,
}

impl Masses {
    fn new(means: &[f64], cvs: &[f64]) -> Self {
        let (mut weights, mut ratios, mut ln_start) = ([0.0; STAGES], [0.0; STAGES], 0.0);
        for (j, (&mean, &cv)) in means.iter().zip(cvs).enumerate() {
            let spread = mean * cv * cv;
            weights[j] = mean / (1.0 + spread);
            ratios[j] = spread / (1.0 + spread);
            ln_start -= if spread > 1e-20 { mean * (spread.ln_1p() / spread) } else { mean };
        }
        let (mean, scale) = (means.iter().sum(), ln_start.exp());
        Self { weights, ratios, sums: [0.0; STAGES], mean, count: 0.0, scaled: 1.0, ln_start, rescalings: 0.0, scale }
    }

    #[inline(always)]
    fn next_mass(&mut self) -> f64 {
        let mass = if self.scale > 1e-300 { flushed(self.scaled * self.scale) } else { 0.0 };
        let mut next = 0.0;
        for j in 0..STAGES {
            self.sums[j] = flushed(self.scaled + self.ratios[j] * self.sums[j]);
            next += self.weights[j] * self.sums[j];
        }
        self.count += 1.0;
        self.scaled = next / self.count;
        if self.scaled > RESCALE_AT {
            self.scaled /= RESCALE_AT;
            self.sums = self.sums.map(|sum| sum / RESCALE_AT);
            self.rescalings += 1.0;
            self.scale = (self.ln_start + self.rescalings * RESCALE_AT.ln()).exp();
        }
        mass
    }

    /// P(D ≥ k) and E(D − k)⁺ at the next level k, given P(D < k) and E(k − D)⁺.
    fn tail(&self, below: f64, left: f64) -> (f64, f64) {
        let lost = self.mean - self.count + left;
        if self.count <= self.mean || lost > LEAST_SHARE_LOST * self.count {
            return (1.0 - below, lost);
        }
        let (mut rest, mut at_least, mut lost) = (self.clone(), 0.0, 0.0);
        loop {
            let excess = rest.count - self.count;
            let mass = rest.next_mass();
            at_least += mass;
            lost += excess * mass;
            if (excess + 1.0) * mass <= 1e-19 * lost {
                return (at_least, lost);
            }
        }
    }
}

/// One stage at one level.
#[derive(Clone, Copy, Default)]
struct Entry {
    at_most: f64,
    more: f64,
    left: f64,
    lost: f64,
}

struct Column {
    masses: Masses,
    below: f64,
    left: f64,
    block: Vec<Entry>,
}

impl Column {
    fn fill_block(&mut self, length: usize) {
        self.block.clear();
        self.block.reserve_exact(length);
        for _ in 0..length {
            let mass = self.masses.next_mass();
            self.below += mass;
            // `more` holds the mass until the backward pass.
            self.block.push(Entry { at_most: self.below, more: mass, left: self.left, lost: 0.0 });
            self.left += self.below;
        }
        let (mut more, mut lost) = self.masses.tail(self.below, self.left);
        for entry in self.block.iter_mut().rev() {
            let mass = entry.more;
            lost += more;
            (entry.more, entry.lost) = (more, lost);
            more += mass;
        }
    }
}

pub struct Levels {
    columns: Vec<Column>,
    position: usize,
    /// The levels of all blocks so far.
    walked: usize,
}

impl Levels {
    /// Stages before `first` get the demand of that one.
    pub fn new(first: usize, means: [f64; STAGES], cvs: [f64; STAGES]) -> Self {
        let column = |stages: usize| Column {
            masses: Masses::new(&means[..stages], &cvs),
            below: 0.0,
            left: 0.0,
            block: Vec::new(),
        };
        Self { columns: (first + 1..=STAGES).map(column).collect(), position: 0, walked: 0 }
    }

    pub fn skip(&mut self, levels: usize) {
        let in_block = levels.min(self.columns[0].block.len() - self.position);
        self.position += in_block;
        for column in &mut self.columns {
            for _ in in_block..levels {
                column.below += column.masses.next_mass();
                column.left += column.below;
            }
        }
    }

    pub fn next_level(&mut self) -> Level {
        if self.position == self.columns[0].block.len() {
            // Growing blocks keep the cost of their tails linear in the levels walked.
            let length = FIRST_BLOCK.max(self.walked / 2);
            self.walked += length;
            self.columns.iter_mut().for_each(|column| column.fill_block(length));
            self.position = 0;
        }
        let mut level = Level::default();
        let mut before = Entry { at_most: 1.0, ..Entry::default() };
        for stage in 0..STAGES {
            let entry = self.columns[(stage + self.columns.len()).saturating_sub(STAGES)].block[self.position];
            // The time with k demands is (P(D_s > k) − P(D_{s−1} > k)) / λ: take the smaller side.
            let dwell =
                if entry.more < before.at_most { entry.more - before.more } else { before.at_most - entry.at_most };
            level.left[stage] = entry.left;
            level.lost[stage] = entry.lost;
            level.lost_during[stage] = (entry.lost - before.lost).max(0.0);
            level.at_most[stage] = entry.at_most;
            level.dwell[stage] = dwell.max(0.0);
            before = entry;
        }
        self.position += 1;
        level
    }
}
