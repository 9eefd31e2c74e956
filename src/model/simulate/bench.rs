//! The quality of a lot, item by item: what the test flags and what goes on the shelf unseen.

use rand::RngExt;
use rand_distr::{Beta, Distribution};

use super::duration::Random;
use crate::{Inspection, Scenario};

/// One lot, as it lies on the bench.
#[derive(Clone, Default)]
pub struct Tested {
    /// The places that hold a flagged item.
    pub flagged: Vec<u32>,
    /// The bad items that were tested and passed.
    pub missed: u32,
    pub defect_fraction: f64,
}

impl Tested {
    pub fn lay_out(scenario: &Scenario, lot: u32, random: &mut Random) -> Self {
        let p = scenario.defect_fraction;
        if scenario.inspection == Inspection::Full {
            return Self::screened(scenario, lot, random);
        }
        let varying = scenario.lot_quality().and_then(|(alpha, beta)| Beta::new(alpha, beta).ok());
        let mut tested = Self { defect_fraction: varying.map_or(p, |law| law.sample(random)), ..Self::default() };
        for place in 0..scenario.tested_of(lot) {
            let is_bad = random.random_bool(tested.defect_fraction);
            let error_rate = if is_bad { scenario.miss_rate } else { scenario.false_alarm_rate };
            let is_flagged = is_bad != (error_rate > 0.0 && random.random_bool(error_rate));
            tested.flagged.extend(is_flagged.then_some(place));
            tested.missed += u32::from(is_bad && !is_flagged);
        }
        tested
    }

    /// A screened lot holds exactly its shares of flagged and of missed items, rounded at random.
    fn screened(scenario: &Scenario, lot: u32, random: &mut Random) -> Self {
        let mut rounded = |mean: f64| mean as u32 + u32::from(random.random_bool(mean.fract()));
        let mut to_place = lot - rounded(scenario.good_items(lot));
        let missed = f64::from(lot) * scenario.defect_fraction * scenario.miss_rate;
        let mut tested = Self { missed: if missed > 0.0 { rounded(missed) } else { 0 }, ..Self::default() };
        for place in 0..lot {
            if random.random_range(0..lot - place) < to_place {
                tested.flagged.push(place);
                to_place -= 1;
            }
        }
        tested
    }
}

/// How many of `items` are bad, drawn one by one.
pub fn defectives_among(items: u32, defect_fraction: f64, random: &mut Random) -> u32 {
    let Ok(is_bad) = rand::distr::Bernoulli::new(defect_fraction) else { return 0 };
    let mut count = 0;
    for _ in 0..items {
        count += u32::from(is_bad.sample(random));
    }
    count
}
