//! When customers come and how much they want, drawn as they come or written down in advance.

use super::duration::{Duration, Random, Seed, Stream};
use crate::Scenario;

pub struct Customers {
    between_arrivals: Duration,
    arrivals: Random,
    /// A basket is one item and the whole part of this time.
    further_items: Option<Duration>,
    baskets: Random,
}

impl Customers {
    pub fn new(scenario: &Scenario, seed: Seed) -> Self {
        Self {
            between_arrivals: Duration::new(1.0 / scenario.arrival_rate, scenario.arrival_cv),
            arrivals: seed.stream(Stream::Arrivals),
            further_items: (scenario.basket_mean > 1.0)
                .then(|| Duration::Exponential(-1.0 / scenario.wants_more().ln())),
            baskets: seed.stream(Stream::Baskets),
        }
    }

    #[inline(always)]
    pub fn gap(&mut self) -> f64 {
        self.between_arrivals.draw(&mut self.arrivals)
    }

    #[inline(always)]
    pub fn basket(&mut self) -> u32 {
        match &self.further_items {
            Some(further) => 1 + further.draw(&mut self.baskets) as u32,
            None => 1,
        }
    }
}

/// One customer, with running totals that include them.
#[derive(Clone, Copy, Default)]
pub struct Entry {
    pub time: f64,
    pub items: f64,
    /// The sum of items times the time at which they were wanted.
    pub item_moments: f64,
}

/// The customers of a whole run. Many policies can be tried on it, each passing over most customers in bulk.
pub struct Tape(pub Vec<Entry>);

impl Tape {
    /// From an empty entry at time 0 to one that never comes.
    pub fn record(scenario: &Scenario, seed: Seed, end: f64) -> Self {
        let (mut customers, mut last) = (Customers::new(scenario, seed), Entry::default());
        let mut entries = Vec::with_capacity((1.01 * end * scenario.arrival_rate) as usize + 100);
        while last.time <= end {
            entries.push(last);
            let (time, items) = (last.time + customers.gap(), f64::from(customers.basket()));
            last = Entry { time, items: last.items + items, item_moments: last.item_moments + items * time };
        }
        entries.push(Entry { time: f64::INFINITY, ..last });
        Self(entries)
    }

    /// The last entry from `start` on that comes by `time` and takes at most `items` more than that one.
    pub fn last_within(&self, start: usize, time: f64, items: f64) -> usize {
        let most_items = self.0[start].items + items;
        let is_within = |entry: &Entry| entry.time <= time && entry.items <= most_items;
        let mut reach = 64;
        while self.0.get(start + reach).is_some_and(is_within) {
            reach *= 4;
        }
        start + self.0[start + 1..self.0.len().min(start + reach + 1)].partition_point(is_within)
    }
}
