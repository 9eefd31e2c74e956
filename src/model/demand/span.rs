//! The whole law of the items that Poisson customers want in a given time.

use super::Masses;

/// A probability below this is left out.
const NEGLIGIBLE: f64 = 1e-24;
/// With fewer customers than this in a window, its middle stands for it better than a difference of two laws.
const NARROW_WINDOW: f64 = 1e-5;

/// Entry k of `masses` is the probability of `first` + k items.
#[derive(Clone)]
pub struct Span {
    pub first: usize,
    pub masses: Vec<f64>,
}

impl Span {
    /// For this mean number of customers.
    pub fn of(customers: f64, basket_mean: f64) -> Self {
        let mut source = Masses::new(&[customers], &[0.0], basket_mean, false);
        let mut span = Self { first: 0, masses: Vec::new() };
        loop {
            let mass = source.next_mass();
            if mass < NEGLIGIBLE && span.masses.is_empty() {
                span.first += 1;
            } else if mass < NEGLIGIBLE && span.end() as f64 > customers * basket_mean {
                return span;
            } else {
                span.masses.push(mass);
            }
        }
    }

    /// For a mean number of customers that is uniform between `from` and `to`.
    ///
    /// The demand passes level k within the window with chance F(k), and λ times the time spent at k is
    /// F(k) − q F(k − 1), since a basket that has passed k − 1 goes on with chance q.
    pub fn averaged(from: f64, to: f64, basket_mean: f64) -> Self {
        if to - from < NARROW_WINDOW {
            return Self::of(from.midpoint(to), basket_mean);
        }
        let (early, late) = (Self::of(from, basket_mean), Self::of(to, basket_mean));
        let levels = early.first..late.end().max(early.end());
        let mut passing = vec![0.0; levels.len()];
        // From below up to the middle and from above down to it, so that both tails keep their digits.
        let middle = ((from.midpoint(to) * basket_mean) as usize).clamp(levels.start, levels.end);
        let mut sum = 0.0;
        for level in levels.start..middle {
            sum += early.at(level) - late.at(level);
            passing[level - levels.start] = sum;
        }
        sum = 0.0;
        for level in (middle..levels.end).rev() {
            passing[level - levels.start] = sum;
            sum += late.at(level) - early.at(level);
        }
        let (wants_more, mut below) = (1.0 - 1.0 / basket_mean, 0.0);
        let time_at =
            |&passed: &f64| (passed - wants_more * std::mem::replace(&mut below, passed)).max(0.0) / (to - from);
        Self { first: levels.start, masses: passing.iter().map(time_at).collect() }
    }

    /// An upper limit on [`Span::end`], before anything is computed.
    pub fn reach(customers: f64, basket_mean: f64) -> f64 {
        basket_mean * (customers + 15.0 * customers.sqrt()) + 20.0 + 60.0 * (basket_mean - 1.0)
    }

    /// One past the greatest number of items.
    pub fn end(&self) -> usize {
        self.first + self.masses.len()
    }

    #[inline(always)]
    pub fn at(&self, items: usize) -> f64 {
        self.masses.get(items.wrapping_sub(self.first)).copied().unwrap_or(0.0)
    }
}
