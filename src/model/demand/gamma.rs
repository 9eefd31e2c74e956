//! The levels of the demand during gamma stages, or with baskets.
//!
//! Upper tails are summed from above, a block of levels at a time, so that they keep their digits.

use super::{Level, Masses, STAGES};

const FIRST_BLOCK: usize = 64;

/// One stage at one level.
#[derive(Clone, Copy, Default)]
struct Entry {
    at_most: f64,
    more: f64,
    at_least: f64,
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
            self.block.push(Entry { at_most: self.below, more: mass, left: self.left, ..Entry::default() });
            self.left += self.below;
        }
        let (mut more, mut lost) = self.masses.tail(self.below, self.left);
        for entry in self.block.iter_mut().rev() {
            let mass = entry.more;
            lost += more;
            (entry.more, entry.lost) = (more, lost);
            more += mass;
            entry.at_least = more;
        }
    }
}

pub struct Levels {
    columns: Vec<Column>,
    position: usize,
    /// The levels of all blocks so far.
    walked: usize,
    basket_mean: f64,
    /// The chance that the begun basket alone reaches this level.
    begun_more: f64,
    /// The chance that the demand passed the level before this one in each stage.
    crossings: [f64; STAGES],
}

impl Levels {
    /// Stages before `first` get the demand of that one.
    pub fn new(first: usize, means: [f64; STAGES], cvs: [f64; STAGES], basket_mean: f64) -> Self {
        let column = |stages: usize| Column {
            masses: Masses::new(&means[..stages], &cvs, basket_mean, true),
            below: 0.0,
            left: 0.0,
            block: Vec::new(),
        };
        Self {
            columns: (first + 1..=STAGES).map(column).collect(),
            position: 0,
            walked: 0,
            basket_mean,
            begun_more: 1.0,
            crossings: [0.0; STAGES],
        }
    }

    /// After this only X, Y, Z and P(D ≤ k) are right.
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
        let wants_more = 1.0 - 1.0 / self.basket_mean;
        self.begun_more = crate::model::flushed(self.begun_more * wants_more);
        let mut before = Entry { at_most: 1.0 - self.begun_more, more: self.begun_more, ..Entry::default() };
        let mut idle_before = 0.0;
        for stage in 0..STAGES {
            let entry = self.columns[(stage + self.columns.len()).saturating_sub(STAGES)].block[self.position];
            // P(D_s > k) − P(D_{s−1} > k), from the smaller side.
            let crossing =
                if entry.more < before.at_most { entry.more - before.more } else { before.at_most - entry.at_most };
            level.left[stage] = entry.left;
            level.lost[stage] = entry.lost;
            // The basket that empties the shelf loses b − 1 items on average, in no time.
            level.idle[stage] = (entry.lost - (self.basket_mean - 1.0) * entry.at_least).max(idle_before);
            level.dwell_empty[stage] = (level.idle[stage] - idle_before) / self.basket_mean;
            level.at_most[stage] = entry.at_most;
            level.dwell[stage] = (crossing - wants_more * self.crossings[stage]).max(0.0);
            (before, idle_before, self.crossings[stage]) = (entry, level.idle[stage], crossing);
        }
        self.position += 1;
        level
    }
}
