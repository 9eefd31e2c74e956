//! A single sampling plan and the chance that it passes a lot.

use statrs::distribution::{Binomial, Discrete, DiscreteCDF, Hypergeometric, Poisson};

use crate::Scenario;

/// Test n items and accept the lot if at most c are defective.
///
/// The methods take defect fractions from 0 to 1 and treat others as the nearer end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SamplingPlan {
    /// n.
    pub sample_size: u32,
    /// c.
    pub acceptance_number: u32,
}

impl SamplingPlan {
    /// The plan that `scenario` follows.
    pub fn of(scenario: &Scenario) -> Self {
        Self { sample_size: scenario.sample_size, acceptance_number: scenario.acceptance_number }
    }

    fn defectives(self, defect_fraction: f64) -> Option<Binomial> {
        Binomial::new(defect_fraction.clamp(0.0, 1.0), self.sample_size.into()).ok()
    }

    /// The probabilities of accepting and of rejecting a lot (Eq. 1).
    ///
    /// The smaller is computed directly, so it keeps its digits however tiny it is.
    pub fn verdicts(self, defect_fraction: f64) -> (f64, f64) {
        let (n, c) = (self.sample_size, self.acceptance_number);
        let Some(defectives) = self.defectives(defect_fraction).filter(|_| c < n) else {
            return (1.0, 0.0);
        };
        if f64::from(c + 1) > f64::from(n + 1) * defect_fraction {
            let rejection = defectives.sf(c.into());
            (1.0 - rejection, rejection)
        } else {
            let acceptance = defectives.cdf(c.into());
            (acceptance, 1.0 - acceptance)
        }
    }

    /// The probability of accepting a lot, p_a.
    pub fn acceptance(self, defect_fraction: f64) -> f64 {
        self.verdicts(defect_fraction).0
    }

    /// The probability of rejecting a lot.
    pub fn rejection(self, defect_fraction: f64) -> f64 {
        self.verdicts(defect_fraction).1
    }

    /// The probability that the sample holds exactly `found` defectives.
    pub(crate) fn chance_of(self, found: u32, defect_fraction: f64) -> f64 {
        self.defectives(defect_fraction).map_or(0.0, |defectives| defectives.pmf(found.into()))
    }

    /// p_a by the Poisson approximation.
    pub fn poisson_acceptance(self, defect_fraction: f64) -> f64 {
        let mean = f64::from(self.sample_size) * defect_fraction.clamp(0.0, 1.0);
        Poisson::new(mean).map_or(1.0, |defectives| defectives.cdf(self.acceptance_number.into()))
    }

    /// The probabilities of accepting and of rejecting a lot that holds exactly `defectives`, or
    /// `None` if the lot is smaller than that or than the sample.
    pub fn finite_lot_verdicts(self, lot: u32, defectives: u32) -> Option<(f64, f64)> {
        let (n, c) = (self.sample_size, self.acceptance_number);
        let found = Hypergeometric::new(lot.into(), defectives.into(), n.into()).ok()?;
        let (fewest, most) = (n.saturating_sub(lot - defectives), n.min(defectives));
        // Sums the tail on the far side of c from the mean, for as long as its terms matter.
        let tail = |counts: &mut dyn Iterator<Item = u32>| {
            // `pmf` overflows for lots above 1029.
            let mut masses = counts.map(|x| found.ln_pmf(x.into()).exp());
            let first = masses.next().unwrap_or(0.0);
            masses.take_while(|&mass| mass > 1e-18 * first).fold(first, |sum, mass| sum + mass).min(1.0)
        };
        Some(if f64::from(c) * f64::from(lot) >= f64::from(n) * f64::from(defectives) {
            let rejection = tail(&mut (c.saturating_add(1)..=most));
            (1.0 - rejection, rejection)
        } else {
            let acceptance = tail(&mut (fewest..=c).rev());
            (acceptance, 1.0 - acceptance)
        })
    }

    /// The same under the test errors of `scenario`.
    pub(crate) fn finite_lot_verdicts_in(self, scenario: &Scenario, lot: u32, defectives: u32) -> Option<(f64, f64)> {
        if !scenario.has_test_errors() {
            return self.finite_lot_verdicts(lot, defectives);
        }
        let found = Hypergeometric::new(lot.into(), defectives.into(), self.sample_size.into()).ok()?;
        let possible = self.sample_size.saturating_sub(lot - defectives)..=self.sample_size.min(defectives);
        let chance = |count: u32| if possible.contains(&count) { found.ln_pmf(count.into()).exp() } else { 0.0 };
        let chances: Vec<f64> = (0..=self.sample_size).map(chance).collect();
        let acceptance =
            super::findings::accepted_flags(scenario, &chances, self.acceptance_number).iter().sum::<f64>().min(1.0);
        Some((acceptance, 1.0 - acceptance))
    }
}
