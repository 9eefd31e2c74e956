//! The lowest point along one whole-numbered variable, for a score that falls and then rises.

use std::ops::RangeInclusive;

use crate::Result;

/// How good a policy is. Any that meets the constraints beats all that do not.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Score {
    /// How far it falls short of the minimum fill rate.
    pub shortfall: f64,
    pub cost: f64,
}

impl Score {
    /// Of a policy that is not allowed, or was not priced.
    pub const NONE: Self = Self { shortfall: f64::INFINITY, cost: f64::INFINITY };

    pub fn costing(cost: f64) -> Self {
        Self { shortfall: 0.0, cost }
    }
}

#[derive(Clone, Copy)]
pub struct Point {
    pub at: u32,
    pub score: Score,
}

pub struct Line {
    pub range: RangeInclusive<u32>,
    /// The first stride away from the start.
    pub step: u32,
    /// The search ends when both neighbours of the lowest point are this close.
    pub resolution: u32,
}

pub type Scorer<'a> = dyn FnMut(u32) -> Result<Score> + 'a;

impl Line {
    /// Strides downhill until the score rises, and then closes in.
    pub fn lowest(&self, start: u32, score: &mut Scorer) -> Result<Point> {
        let (least, most) = (*self.range.start(), *self.range.end());
        let mut point = |at: u32| score(at).map(|score| Point { at, score });
        let mut best = point(start.clamp(least, most))?;
        let (mut below, mut above) = (best, best);
        for is_upward in [true, false] {
            let mut step = self.step.max(self.resolution);
            let (ahead, behind) = if is_upward { (&mut above, &mut below) } else { (&mut below, &mut above) };
            while ahead.at == best.at && best.at != if is_upward { most } else { least } {
                *ahead = point(if is_upward {
                    best.at.saturating_add(step).min(most)
                } else {
                    best.at.saturating_sub(step).max(least)
                })?;
                if ahead.score < best.score {
                    step = next_stride(*behind, best, *ahead).max(self.resolution);
                    (*behind, best) = (best, *ahead);
                }
            }
        }
        self.close_in([below, best, above], score)
    }

    /// From three points in order, of which the middle one is the lowest. At an end of the range two are the same.
    pub fn close_in(&self, [mut below, mut best, mut above]: [Point; 3], score: &mut Scorer) -> Result<Point> {
        for round in 1.. {
            let (room_below, room_above) = (best.at - below.at, above.at - best.at);
            if room_below.max(room_above) <= self.resolution {
                break;
            }
            // After a few probes every other one halves the wider side, in case the parabola fits badly.
            let halving =
                if room_above > room_below { f64::from(room_above) / 2.0 } else { -f64::from(room_below) / 2.0 };
            let shift = vertex(below, best, above).filter(|_| round < 7 || round % 2 == 0).unwrap_or(halving);
            let is_upward = room_below <= self.resolution || (shift >= 0.0 && room_above > self.resolution);
            let distance =
                if is_upward == (shift >= 0.0) { shift.abs().round() as u32 } else { 0 }.max(self.resolution);
            let at =
                if is_upward { best.at + distance.min(room_above - 1) } else { best.at - distance.min(room_below - 1) };
            let probe = Point { at, score: score(at)? };
            match (probe.score < best.score, is_upward) {
                (true, true) => (below, best) = (best, probe),
                (true, false) => (above, best) = (best, probe),
                (false, true) => above = probe,
                (false, false) => below = probe,
            }
        }
        Ok(best)
    }
}

/// How far to go on past three falling points: to the bottom of their parabola, within reason.
fn next_stride(first: Point, second: Point, third: Point) -> u32 {
    let (before, last) = (f64::from(first.at.abs_diff(second.at)), f64::from(second.at.abs_diff(third.at)));
    let slopes = ((second.score.cost - first.score.cost) / before, (third.score.cost - second.score.cost) / last);
    let to_bottom = -slopes.1 * (before + last) / 2.0 / (slopes.1 - slopes.0) - last / 2.0;
    let is_bowl = slopes.1 > slopes.0 && to_bottom.is_finite() && first.score.shortfall == 0.0;
    (if is_bowl { to_bottom.min(16.0 * last) } else { 2.0 * last }).round() as u32
}

/// How far from `best` the parabola through three points is lowest. At an end of the range, no distance at all.
fn vertex(below: Point, best: Point, above: Point) -> Option<f64> {
    let (left, right) = (f64::from(best.at - below.at), f64::from(above.at - best.at));
    if left * right == 0.0 {
        return Some(0.0);
    }
    let (rise_left, rise_right) = (below.score.cost - best.score.cost, above.score.cost - best.score.cost);
    let shift =
        (right * right * rise_left - left * left * rise_right) / (2.0 * (right * rise_left + left * rise_right));
    (below.score.shortfall + above.score.shortfall == 0.0 && shift.is_finite()).then_some(shift)
}
