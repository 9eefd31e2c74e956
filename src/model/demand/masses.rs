//! The law of the items wanted during gamma times, by customers with geometric baskets.
//!
//! # Formula
//!
//! A customer wants a further item with chance q = 1 − 1/b. Time j has d_j customers on average, and with
//! s_j = d_j cv² the ratio ρ_j = (q + s_j)/(1 + s_j). Differentiating the generating function of the sum gives its
//! probabilities f without a convolution:
//!
//! (k + 1) f(k + 1) = Σ_j d_j (1 − q)/(1 + s_j) h_j(k),    h_j(k) = u(k) + ρ_j h_j(k − 1),    u(k) = f(k) + q u(k − 1).
//!
//! The rest of a basket that has been begun adds q u(k) to the right side.
//!
//! # Numerics
//!
//! f(0) = e^−d underflows for d in the thousands, so f carries a separate logarithmic scale.

use super::STAGES;
use crate::model::flushed;

/// The recurrence is rescaled whenever it grows past this.
const RESCALE_AT: f64 = 1e100;
/// Y = mean − k + X is trusted while cancellation costs at most three digits.
const LEAST_SHARE_LOST: f64 = 1e-3;

/// The probabilities f(0), f(1), ….
#[derive(Clone)]
pub struct Masses {
    wants_more: f64,
    /// q if a basket has been begun, and otherwise 0.
    begun: f64,
    /// u(k − 1).
    filtered: f64,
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
    pub fn new(means: &[f64], cvs: &[f64], basket_mean: f64, is_begun: bool) -> Self {
        let wants_more = 1.0 - 1.0 / basket_mean;
        let begun = if is_begun { wants_more } else { 0.0 };
        let (mut weights, mut ratios, mut ln_start) = ([0.0; STAGES], [0.0; STAGES], (-begun).ln_1p());
        for (j, (&mean, &cv)) in means.iter().zip(cvs).enumerate() {
            let spread = mean * cv * cv;
            weights[j] = mean / basket_mean / (1.0 + spread);
            ratios[j] = (wants_more + spread) / (1.0 + spread);
            ln_start -= if spread > 1e-20 { mean * (spread.ln_1p() / spread) } else { mean };
        }
        let (mean, scale) = (basket_mean * (means.iter().sum::<f64>() + begun), ln_start.exp());
        Self {
            wants_more,
            begun,
            filtered: 0.0,
            weights,
            ratios,
            sums: [0.0; STAGES],
            mean,
            count: 0.0,
            scaled: 1.0,
            ln_start,
            rescalings: 0.0,
            scale,
        }
    }

    #[inline(always)]
    pub fn next_mass(&mut self) -> f64 {
        let mass = if self.scale > 1e-300 { flushed(self.scaled * self.scale) } else { 0.0 };
        self.filtered = flushed(self.scaled + self.wants_more * self.filtered);
        let mut next = self.begun * self.filtered;
        for j in 0..STAGES {
            self.sums[j] = flushed(self.filtered + self.ratios[j] * self.sums[j]);
            next += self.weights[j] * self.sums[j];
        }
        self.count += 1.0;
        self.scaled = next / self.count;
        if self.scaled > RESCALE_AT {
            self.scaled /= RESCALE_AT;
            self.filtered /= RESCALE_AT;
            self.sums = self.sums.map(|sum| sum / RESCALE_AT);
            self.rescalings += 1.0;
            self.scale = (self.ln_start + self.rescalings * RESCALE_AT.ln()).exp();
        }
        mass
    }

    /// P(D ≥ k) and E(D − k)⁺ at the next level k, given P(D < k) and E(k − D)⁺.
    pub fn tail(&self, below: f64, left: f64) -> (f64, f64) {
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
