//! The search over one source's point and quantity.
//!
//! Over the quantity the cost can have several dips: where a lot lasts a whole number of review periods, or one more
//! order can be out. So quantities are tried on a ladder, each with its own best point, and then in every gap between
//! two rungs that could hide a lower dip. Over the point it can have two, where the sources change places, so the
//! lowest rungs are also scanned from end to end.

use std::ops::RangeInclusive;

use super::pricer::{Choice, LOT, POINT, SECOND_LOT, SECOND_POINT, following};
use super::start::demand_at_risk;
use super::{Line, Point, Score, Search};
use crate::scenario::MAX_STOCK;
use crate::{Field, Policy, Result};

/// Each rung is this many times the last, and the ladder ends after this many that are no better.
const RATIO: f64 = 1.5;
const PATIENCE: u32 = 2;
const SCANNED_POINTS: u32 = 10;
/// A gap is tried if a fall of this share of the cost, per unit of its width in ln Q, would give a new best.
const STEEPEST_FALL: f64 = 0.5;

/// The places of a point and its quantity in a [`Choice`].
#[derive(Clone, Copy, PartialEq)]
pub struct Source {
    pub point: usize,
    pub lot: usize,
}

pub const MAIN: Source = Source { point: POINT, lot: LOT };
pub const SECOND: Source = Source { point: SECOND_POINT, lot: SECOND_LOT };

#[derive(Clone, Copy)]
struct Rung {
    lot: u32,
    best: Point,
    is_scanned: bool,
}

pub struct Ladder<'s, 'a, 'm> {
    search: &'s mut Search<'a, 'm>,
    source: Source,
    /// The other decisions, which stay as they are.
    base: Choice,
    lots: RangeInclusive<u32>,
    /// By quantity.
    rungs: Vec<Rung>,
}

impl Search<'_, '_> {
    /// The quantities for which some point is allowed.
    pub fn lots(&self, source: Source, base: Choice) -> RangeInclusive<u32> {
        if !self.is_free[source.lot] {
            return base[source.lot]..=base[source.lot];
        }
        let point = if self.is_free[source.point] { 0 } else { base[source.point] };
        let least = if source == MAIN { following(self.pricer.scenario, base).smallest_lot(point) } else { 1 };
        least..=self.rules.room_for_lot(point).max(least)
    }

    /// The points that are allowed with the quantity in `choice`.
    pub fn points(&self, source: Source, choice: Choice) -> RangeInclusive<u32> {
        if !self.is_free[source.point] {
            return choice[source.point]..=choice[source.point];
        }
        let (shop, lot) = (following(self.pricer.scenario, choice), choice[source.lot]);
        let (mut fitting, mut beyond) =
            (0, 1 + self.rules.max_stock.map_or(MAX_STOCK, |cap| cap.saturating_sub(lot).min(MAX_STOCK)));
        while beyond - fitting > 1 {
            let middle = fitting.midpoint(beyond);
            *(if source == SECOND || shop.smallest_lot(middle) <= lot { &mut fitting } else { &mut beyond }) = middle;
        }
        0..=fitting
    }
}

impl<'s, 'a, 'm> Ladder<'s, 'a, 'm> {
    pub fn new(search: &'s mut Search<'a, 'm>, source: Source, base: Choice) -> Self {
        Self { lots: search.lots(source, base), search, source, base, rungs: Vec::new() }
    }

    /// Looks far and wide.
    pub fn survey(&mut self) -> Result<()> {
        let first = self.base[self.source.lot].clamp(*self.lots.start(), *self.lots.end());
        let mut lowest = self.rung(first, true)?;
        for ratio in [RATIO, 1.0 / RATIO] {
            let (mut lot, mut no_better) = (first, 0);
            while let Some(next) = self.next_rung(lot, ratio).filter(|_| no_better < PATIENCE) {
                let score = self.rung(next, true)?;
                no_better =
                    if score < lowest { 0 } else { no_better + 1 + u32::from(score == Score::NONE && lowest != score) };
                (lot, lowest) = (next, if score < lowest { score } else { lowest });
            }
        }
        if self.search.pricer.scenario.main_supplier && self.search.pricer.scenario.uses(Field::SecondPoint) {
            self.scan_lowest(3, self.search.exploring_steps() / 2)?;
        }
        self.close_in()?;
        let (settled, until) = (self.search.best.1, self.search.pricer.spent + self.search.exploring_steps());
        while let Some(lot) =
            self.most_promising().filter(|_| self.search.pricer.spent < until && !self.search.pricer.was_cut_short)
        {
            self.rung(lot, false)?;
        }
        self.scan_lowest(0, until.saturating_sub(self.search.pricer.spent))?;
        if self.search.best.1 < settled { self.close_in() } else { Ok(()) }
    }

    /// Goes downhill from the base.
    pub fn descend(&mut self) -> Result<()> {
        let lot = self.base[self.source.lot];
        let line =
            Line { range: self.lots.clone(), step: lot / 20, resolution: self.search.grain(self.source.lot, lot) };
        line.lowest(lot, &mut |lot| self.rung(lot, false)).map(drop)
    }

    fn next_rung(&self, lot: u32, ratio: f64) -> Option<u32> {
        let next = if ratio > 1.0 { (f64::from(lot) * ratio).ceil() } else { f64::from(lot) * ratio };
        Some((next as u32).clamp(*self.lots.start(), *self.lots.end())).filter(|&next| next != lot)
    }

    fn lowest(&self) -> usize {
        (0..self.rungs.len())
            .fold(0, |low, index| if self.rungs[index].best.score < self.rungs[low].best.score { index } else { low })
    }

    fn close_in(&mut self) -> Result<()> {
        let index = self.lowest();
        let [below, mut middle, above] = [index.saturating_sub(1), index, (index + 1).min(self.rungs.len() - 1)]
            .map(|index| Point { at: self.rungs[index].lot, score: self.rungs[index].best.score });
        middle.score = self.rung(middle.at, false)?;
        let line =
            Line { range: self.lots.clone(), step: 1, resolution: self.search.grain(self.source.lot, middle.at) };
        line.close_in([below, middle, above], &mut |lot| self.rung(lot, false)).map(drop)
    }

    /// The quantity, in a gap or past an end, at which the gentlest fall would give a new best.
    fn most_promising(&self) -> Option<u32> {
        let lowest = self.rungs[self.lowest()].best.score;
        let fall = |rung: &Rung, other: u32| {
            let excess =
                if rung.best.score.shortfall > 0.0 { f64::INFINITY } else { rung.best.score.cost / lowest.cost - 1.0 };
            excess / (f64::from(other) / f64::from(rung.lot)).ln().abs()
        };
        let is_open = |pair: &&[Rung]| pair[1].lot - pair[0].lot >= 2 * self.search.grain(self.source.lot, pair[0].lot);
        let gaps = self.rungs.windows(2).filter(is_open);
        let gaps = gaps.map(|pair| {
            (fall(&pair[0], pair[1].lot).min(fall(&pair[1], pair[0].lot)), pair[0].lot.midpoint(pair[1].lot))
        });
        let past = |(rung, ratio): (&Rung, f64)| self.next_rung(rung.lot, ratio).map(|lot| (fall(rung, lot), lot));
        let ends = [(self.rungs.first()?, 1.0 / RATIO), (self.rungs.last()?, RATIO)].into_iter().filter_map(past);
        gaps.chain(ends).filter(|entry| entry.0 < STEEPEST_FALL).min_by(|a, b| a.0.total_cmp(&b.0)).map(|entry| entry.1)
    }

    /// The best point for `lot`, as its neighbours on the ladder suggest.
    fn guess(&self, lot: u32) -> u32 {
        let above = self.rungs.partition_point(|rung| rung.lot < lot).clamp(1, self.rungs.len().max(2) - 1);
        match self.rungs.get(above - 1..=above) {
            Some([low, high]) => {
                let share =
                    (f64::from(lot) / f64::from(low.lot)).ln() / (f64::from(high.lot) / f64::from(low.lot)).ln();
                (f64::from(low.best.at) + share * (f64::from(high.best.at) - f64::from(low.best.at))).round() as u32
            }
            _ => self.rungs.first().map_or(self.base[self.source.point], |only| only.best.at),
        }
    }

    /// The score of `lot` with its best point.
    fn rung(&mut self, lot: u32, is_rough: bool) -> Result<Score> {
        self.rung_from(lot, self.guess(lot), is_rough)
    }

    /// Scans at least `count` of the lowest rungs, and more until `steps` are spent.
    fn scan_lowest(&mut self, count: usize, steps: u64) -> Result<()> {
        let until = self.search.pricer.spent + steps;
        for scanned in 0.. {
            let lower = |low: Rung, rung: Rung| if rung.best.score < low.best.score { rung } else { low };
            let next = self.rungs.iter().filter(|rung| !rung.is_scanned).copied().reduce(lower);
            let Some(rung) = next.filter(|_| scanned < count || self.search.pricer.spent < until) else { break };
            self.rungs.iter_mut().filter(|other| other.lot == rung.lot).for_each(|other| other.is_scanned = true);
            self.scan(rung)?;
        }
        Ok(())
    }

    /// Tries points evenly over all that could matter, and follows each dip among them.
    fn scan(&mut self, rung: Rung) -> Result<()> {
        let (source, mut choice, scenario) = (self.source, self.base, self.search.pricer.scenario);
        choice[source.lot] = rung.lot;
        let (points, (mean, deviation)) = (self.search.points(source, choice), demand_at_risk(scenario, source.point));
        let other = if source == MAIN { SECOND } else { MAIN };
        let other_point = if scenario.uses(Policy::DECISIONS[other.point]) { choice[other.point] + 1 } else { 0 };
        let reach = other_point
            .saturating_add((mean + 2.0 * deviation) as u32)
            .max(rung.best.at + 2)
            .saturating_add(2)
            .min(*points.end());
        let stride = (reach - points.start()).div_ceil(SCANNED_POINTS).max(1);
        let mut scanned = Vec::new();
        for at in (*points.start()..=reach).step_by(stride as usize) {
            choice[source.point] = at;
            scanned.push(Point { at, score: self.search.score(choice)? });
        }
        for (index, point) in scanned.iter().enumerate() {
            let is_dip = scanned[index.saturating_sub(1)..(index + 2).min(scanned.len())]
                .iter()
                .all(|near| point.score <= near.score);
            if is_dip
                && point.score != Score::NONE
                && (point.at.abs_diff(rung.best.at) > stride || point.score < rung.best.score)
            {
                self.rung_from(rung.lot, point.at, false)?;
            }
        }
        Ok(())
    }

    fn rung_from(&mut self, lot: u32, guess: u32, is_rough: bool) -> Result<Score> {
        let (source, mut choice) = (self.source, self.base);
        choice[source.lot] = lot;
        let (grain, deviation) =
            (self.search.grain(source.point, guess), demand_at_risk(self.search.pricer.scenario, source.point).1);
        let resolution = if is_rough { grain.max((deviation / 4.0).min(f64::from(lot) / 8.0) as u32) } else { grain };
        let best =
            Line { range: self.search.points(source, choice), step: 1, resolution }.lowest(guess, &mut |point| {
                choice[source.point] = point;
                self.search.score(choice)
            })?;
        let index = self.rungs.binary_search_by_key(&lot, |rung| rung.lot).unwrap_or_else(|index| {
            self.rungs.insert(index, Rung { lot, best, is_scanned: false });
            index
        });
        if best.score < self.rungs[index].best.score {
            self.rungs[index].best = best;
        }
        Ok(self.rungs[index].best.score)
    }
}
