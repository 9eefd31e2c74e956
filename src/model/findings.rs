//! What a sample shows, when lots may vary and tests may err.
//!
//! # Formula
//!
//! A lot has the defect fraction P, and a test flags an item with chance φ = e₁ + (1 − e₁ − e₂) P. If all lots are
//! alike, the count K of flagged items is binomial. If P is beta(α, β), the sample's defectives are beta-binomial,
//! and K follows from them by two thinnings. Since E[P f(P)] = p E[f(P′)] with P′ beta(α + 1, β), the same law
//! gives the defectives that go with each count:
//!
//! E[P; K = k] = p P′(K = k),    E[missed in the sample; K = k] = n e₂ p P′(K = k among n − 1).

use super::SamplingPlan;
use crate::Scenario;

/// A count this much rarer than the likeliest one cannot affect any result.
const NEGLIGIBLE: f64 = 1e-30;

/// One count of flagged items with which a lot passes.
pub struct Find {
    pub flagged: u32,
    /// Its probability, given that the lot passes.
    pub share: f64,
    /// The mean defect fraction of the untested items, and the mean number of bad ones that the test let through.
    pub defect_fraction: f64,
    pub missed: f64,
}

pub struct Findings {
    pub accepted: f64,
    pub rejected: f64,
    /// With `by_count`, one for each count that matters. Otherwise one for all, whose `missed` is not known.
    pub finds: Vec<Find>,
}

impl Findings {
    pub fn of(scenario: &Scenario, by_count: bool) -> Self {
        scenario.lot_quality().map_or_else(
            || Self::of_like_lots(scenario, by_count),
            |law| Self::of_varying_lots(scenario, law, by_count),
        )
    }

    /// The work of [`Findings::of`] beyond a constant, in steps of the meter.
    pub fn steps(scenario: &Scenario) -> u64 {
        let per_item = 6 + if scenario.has_test_errors() { u64::from(scenario.acceptance_number) } else { 0 };
        scenario.lot_quality().map_or(0, |_| u64::from(scenario.sample_size) * per_item)
    }

    fn of_like_lots(scenario: &Scenario, by_count: bool) -> Self {
        let (plan, p) = (SamplingPlan::of(scenario), scenario.defect_fraction);
        let flagged_share = scenario.flagged_share(p);
        let (accepted, rejected) = plan.verdicts(flagged_share);
        let bad_if_unflagged = p * scenario.miss_rate / (1.0 - flagged_share).max(f64::MIN_POSITIVE);
        let counts = if by_count { accepted_counts(plan, flagged_share) } else { vec![(0, 1.0)] };
        let find = |(flagged, share): (u32, f64)| Find {
            flagged,
            share,
            defect_fraction: p,
            missed: f64::from(plan.sample_size - flagged) * bad_if_unflagged,
        };
        Self { accepted, rejected, finds: counts.into_iter().map(find).collect() }
    }

    fn of_varying_lots(scenario: &Scenario, (alpha, beta): (f64, f64), by_count: bool) -> Self {
        let (n, p) = (scenario.sample_size, scenario.defect_fraction);
        let law = |size: u32, alpha: f64| {
            accepted_flags(scenario, &beta_binomial(size, alpha, beta), scenario.acceptance_number)
        };
        let (chances, tilted) = (law(n, alpha), law(n, alpha + 1.0));
        let accepted = if scenario.acceptance_number >= n {
            1.0
        } else {
            chances.iter().sum::<f64>().clamp(f64::MIN_POSITIVE, 1.0)
        };
        let mut finds = Vec::new();
        if by_count {
            let (fewer, likeliest) = (law(n - 1, alpha + 1.0), chances.iter().copied().fold(0.0, f64::max));
            for (flagged, &chance) in chances.iter().enumerate().filter(|entry| *entry.1 > NEGLIGIBLE * likeliest) {
                let missed = f64::from(n) * scenario.miss_rate * p * fewer.get(flagged).unwrap_or(&0.0) / chance;
                finds.push(Find {
                    flagged: flagged as u32,
                    share: chance / accepted,
                    defect_fraction: p * tilted[flagged] / chance,
                    missed,
                });
            }
        }
        if finds.is_empty() {
            finds.push(Find {
                flagged: 0,
                share: 1.0,
                defect_fraction: p * tilted.iter().sum::<f64>() / accepted,
                missed: 0.0,
            });
        }
        Self { accepted, rejected: 1.0 - accepted, finds }
    }
}

/// The chances of 0 to `size` defectives.
fn beta_binomial(size: u32, alpha: f64, beta: f64) -> Vec<f64> {
    let n = f64::from(size);
    let ln_ratio = |d: f64| ((n - d) * (alpha + d) / ((d + 1.0) * (beta + (n - d - 1.0)))).ln();
    let mut weights = vec![0.0];
    (0..size).for_each(|d| weights.push(weights[d as usize] + ln_ratio(d.into())));
    let largest = weights.iter().copied().fold(f64::MIN, f64::max);
    weights.iter_mut().for_each(|weight| *weight = (*weight - largest).exp());
    let total: f64 = weights.iter().sum();
    weights.iter().map(|weight| weight / total).collect()
}

/// The chances of 0 to `most` flagged items, given those of each number of defectives in the whole sample.
pub fn accepted_flags(scenario: &Scenario, defectives: &[f64], most: u32) -> Vec<f64> {
    let size = defectives.len() - 1;
    let length = size.min(most as usize) + 1;
    let (of_good, of_bad) = (scenario.false_alarm_rate, 1.0 - scenario.miss_rate);
    if (of_good, of_bad) == (0.0, 1.0) {
        return defectives[..length].to_vec();
    }
    // Every item is flagged with the lesser chance. One of the kind that is flagged more has a further chance.
    let (common, further) =
        (of_good.min(of_bad), (of_bad - of_good).abs() / (1.0 - of_good.min(of_bad)).max(f64::MIN_POSITIVE));
    let times_one_item = |chances: &mut [f64], flag: f64| {
        for count in (0..chances.len()).rev() {
            let one_fewer = if count > 0 { chances[count - 1] } else { 0.0 };
            chances[count] = super::flushed((1.0 - flag) * chances[count] + flag * one_fewer);
        }
    };
    // Both sums are polynomials, taken by Horner's rule.
    let mut by_kind = vec![0.0; length];
    for prone in (0..=size).rev() {
        times_one_item(&mut by_kind, further);
        by_kind[0] += defectives[if of_bad >= of_good { prone } else { size - prone }];
    }
    let mut flagged = vec![0.0; length];
    for count in 0..=size {
        times_one_item(&mut flagged, common);
        if count < length {
            flagged[count] += by_kind[count];
        }
    }
    flagged
}

/// The numbers of flagged items that an accepted sample can hold, each with its probability given
/// acceptance. Built outwards from the likeliest, so nothing underflows.
fn accepted_counts(plan: SamplingPlan, p: f64) -> Vec<(u32, f64)> {
    let (n, c) = (plan.sample_size, plan.acceptance_number);
    let likeliest = ((f64::from(n + 1) * p) as u32).min(c);
    let ratio_to_next = |x: u32| f64::from(n - x) * p / (f64::from(x + 1) * (1.0 - p));
    let matters = |find: &(u32, f64)| find.1 > NEGLIGIBLE;
    let lower = |&(x, weight): &(u32, f64)| (x > 0).then(|| (x - 1, weight / ratio_to_next(x - 1))).filter(matters);
    let higher = |&(x, weight): &(u32, f64)| (x < c).then(|| (x + 1, weight * ratio_to_next(x))).filter(matters);
    let mut finds: Vec<_> = std::iter::successors(Some((likeliest, 1.0)), lower).collect();
    finds.reverse();
    finds.extend(std::iter::successors(Some((likeliest, 1.0)), higher).skip(1));
    let total: f64 = finds.iter().map(|find| find.1).sum();
    finds.iter().map(|&(x, weight)| (x, weight / total)).collect()
}
