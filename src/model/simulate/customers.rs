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
        // The tape's mean pace gives a close guess, and neighbours are cheap to read where a bisection's jumps are not.
        let last = self.0.len() - 2;
        let by_time = (time - self.0[start].time) / self.0[last].time;
        let by_items = items / self.0[last].items;
        let share = if by_time < by_items { by_time } else { by_items };
        let mut place = start + ((share * last as f64) as usize).min(last.saturating_sub(start));
        while place > start && !is_within(&self.0[place]) {
            place -= 1;
        }
        while place < last && is_within(&self.0[place + 1]) {
            place += 1;
        }
        place
    }
}

#[cfg(test)]
mod tests {
    use super::{Scenario, Seed, Tape};

    #[test]
    fn a_leap_ends_where_reading_every_customer_would() {
        let lumpy = Scenario { arrival_rate: 10.0, arrival_cv: 2.0, basket_mean: 4.0, ..Scenario::default() };
        for end in [1e-300, 30.0] {
            let tape = Tape::record(&lumpy, Seed { seed: 1, replication: 0 }, end);
            for (start, from) in tape.0[..tape.0.len() - 1].iter().enumerate() {
                for (span, items) in [(0.0, 9.0), (2.0, 0.0), (2.0, 70.0), (99.0, 300.0), (99.0, f64::INFINITY)] {
                    let (time, most) = (from.time + span, from.items + items);
                    let passed =
                        tape.0[start + 1..].iter().take_while(|entry| entry.time <= time && entry.items <= most);
                    assert_eq!(tape.last_within(start, time, items), start + passed.count());
                }
            }
        }
    }
}
