//! The inner search when every item is screened, so that a larger lot also takes longer.
//!
//! Lots are doubled until holding and buying alone rule out all larger ones. The gaps are then
//! halved until a bound rules out each. For a fixed r the stock left X and the sales lost Y are
//! convex in Q: across a gap they lie above the line that enters it and below the chord.

use std::collections::VecDeque;

use super::stock::{self, Choice, ROUNDING, STRIDE, Stop};
use super::{Rules, free_holding};
use crate::model::demand::Demand;
use crate::model::replenishment::{INSPECTION, Replenishment};
use crate::{Meter, Result, Scenario};

pub(super) fn cheapest(
    scenario: &Scenario,
    rules: Rules,
    empty_cost: f64,
    cutoff: f64,
    meter: &mut Meter,
) -> Result<Option<Choice>> {
    let mut search = LotSearch { scenario: scenario.clone(), rules, empty_cost, to_beat: cutoff, best: None };
    if scenario.holding_cost == 0.0
        && rules.max_stock.is_none()
        && search.spend_per_item() / search.good_share() < empty_cost
    {
        return Err(free_holding());
    }
    let lowest = rules.reorder_points(scenario).0;
    let (mut lot, most) = (scenario.smallest_lot(lowest), rules.room_for_lot(lowest));
    if lot > most {
        return Ok(None);
    }
    search.try_lot(lot, meter)?;
    let mut gaps = VecDeque::new();
    while lot < most && search.floor_from(lot) < search.to_beat {
        let larger = (2 * lot).min(most);
        search.try_lot(larger, meter)?;
        gaps.push_back((lot, larger));
        lot = larger;
    }
    let stop = Stop::LotBound { last: lot, floor: (lot < most).then(|| search.floor_from(lot)) };
    while let Some((low, high)) = gaps.pop_front() {
        if high - low > 1 && search.might_win_between(low, high, meter)? {
            let middle = low.midpoint(high);
            search.try_lot(middle, meter)?;
            gaps.extend([(low, middle), (middle, high)]);
        }
    }
    Ok(search.best.map(|choice| Choice { stop, ..choice }))
}

struct LotSearch {
    scenario: Scenario,
    rules: Rules,
    empty_cost: f64,
    to_beat: f64,
    best: Option<Choice>,
}

impl LotSearch {
    fn good_share(&self) -> f64 {
        1.0 - self.scenario.defect_fraction
    }

    /// λ times the price of buying and testing one item.
    fn spend_per_item(&self) -> f64 {
        self.scenario.arrival_rate * (self.scenario.purchase_cost + self.scenario.inspection_cost)
    }

    fn try_lot(&mut self, lot: u32, meter: &mut Meter) -> Result<()> {
        self.scenario.order_quantity = lot;
        let rules = Rules { free_lot: false, ..self.rules };
        if let Some(choice) = stock::cheapest(&self.scenario, rules, self.empty_cost, self.to_beat, meter)? {
            (self.best, self.to_beat) = (Some(choice), choice.cost);
        }
        Ok(())
    }

    /// A lower bound on the cost of this lot and all larger ones.
    ///
    /// The cost is a mean of what served and lost customers cost, weighted by the fill rate. Both
    /// the first of these and the least possible fill rate grow with the lot.
    fn floor_from(&self, lot: u32) -> f64 {
        let Scenario { arrival_rate, regular_lead_rate, screening_rate, holding_cost, .. } = self.scenario;
        let shelved = f64::from(lot) * self.good_share();
        let served_cost = holding_cost * (shelved + 1.0) / 2.0 + self.spend_per_item() / self.good_share();
        let most_lost = arrival_rate * (1.0 / regular_lead_rate + f64::from(lot) / screening_rate);
        served_cost.min((shelved * served_cost + most_lost * self.empty_cost) / (shelved + most_lost))
    }

    /// Whether the bounds leave room for a cheaper policy strictly between two lots.
    fn might_win_between(&mut self, low: u32, high: u32, meter: &mut Meter) -> Result<bool> {
        let before = low - (high - low).div_ceil(8).min(low);
        let mut demands = [before, low, high].map(|lot| {
            self.scenario.order_quantity = lot;
            Demand::new(self.scenario.arrival_rate, &Replenishment::stages(&self.scenario))
        });
        let steps_per_level = 4 + 3 * Demand::steps_per_level(&Replenishment::stages(&self.scenario));
        let (first, last) = self.rules.reorder_points(&self.scenario);
        meter.spend(u64::from(first) * steps_per_level)?;
        demands.iter_mut().for_each(|demand| demand.skip(first));
        for r in first..=last {
            let (least, most) = (self.scenario.smallest_lot(r).max(low + 1), self.rules.room_for_lot(r).min(high - 1));
            if least > most {
                break;
            }
            let levels = demands.each_mut().map(Demand::next_level);
            let (left, lost) = (levels.map(|level| level.left[INSPECTION]), levels.map(|level| level.lost[INSPECTION]));
            let entering =
                |values: [f64; 3]| Line { start: values[1], slope: (values[1] - values[0]) / f64::from(low - before) };
            let chord = Line { start: lost[1], slope: (lost[2] - lost[1]) / f64::from(high - low) };
            let bounds = Bounds { left: entering(left), least_lost: entering(lost), most_lost: chord };
            if self.might_win(f64::from(low), (f64::from(least - low), f64::from(most - low)), &bounds) {
                return Ok(true);
            }
            if r % STRIDE == 0 {
                meter.spend(u64::from(STRIDE) * steps_per_level)?;
            }
        }
        Ok(false)
    }

    /// Whether money − to_beat × customers, per cycle, can be negative for a lot of `low` + t.
    fn might_win(&self, low: f64, (mut from, mut to): (f64, f64), bounds: &Bounds) -> bool {
        let shelved = Line { start: low * self.good_share(), slope: self.good_share() };
        let fill_rate = self.rules.min_fill_rate * (1.0 - 1e-12);
        let spare = |part: fn(&Line) -> f64| (1.0 - fill_rate) * part(&shelved) - fill_rate * part(&bounds.least_lost);
        let spare = Line { start: spare(|line| line.start), slope: spare(|line| line.slope) };
        match (spare.at(from) >= 0.0, spare.at(to) >= 0.0) {
            (false, false) => return false,
            (false, true) => from = -spare.start / spare.slope,
            (true, false) => to = -spare.start / spare.slope,
            (true, true) => {}
        }
        if self.to_beat.is_infinite() {
            return true;
        }
        let target = self.to_beat * (1.0 - ROUNDING);
        let lost = if self.empty_cost >= target { &bounds.least_lost } else { &bounds.most_lost };
        let excess = |t: f64| {
            self.scenario.holding_cost * shelved.at(t) * (bounds.left.at(t) + (shelved.at(t) + 1.0) / 2.0)
                + self.scenario.arrival_rate * self.scenario.order_cost
                + self.spend_per_item() * (low + t)
                + (self.empty_cost - target) * lost.at(t)
                - target * shelved.at(t)
        };
        // A quadratic is least at an end or at its vertex.
        let curvature = self.scenario.holding_cost * shelved.slope * (bounds.left.slope + shelved.slope / 2.0);
        let (first, last) = (excess(from), excess(to));
        let vertex = (from + to) / 2.0 - (last - first) / (to - from) / (2.0 * curvature);
        first < 0.0 || last < 0.0 || (vertex > from && vertex < to && excess(vertex) < 0.0)
    }
}

/// A linear function of the distance into a gap.
struct Line {
    start: f64,
    slope: f64,
}

impl Line {
    fn at(&self, t: f64) -> f64 {
        self.start + self.slope * t
    }
}

struct Bounds {
    left: Line,
    least_lost: Line,
    most_lost: Line,
}
