//! Lower bounds on the cost of screened lots that have not been solved.
//!
//! # Formula
//!
//! A lot of Q shelves U items on average, a fixed share of it, and λb items are wanted per unit of time. A policy
//! beats a cost T only if its excess, λb × (money − T × time) over one cycle, is negative:
//!
//! C_h U (X + (U + 1)/2 + b − 1) + λb (C_or + c Q) + (λb C_l − T) Y + w Z − T U < 0.
//!
//! Here c is what an item costs to buy, test and miss, and w the waiting cost of an empty shelf. For a fixed r, the
//! stock left X, the sales lost Y and the idle demand Z are convex in Q. So within a gap they lie below their chord,
//! and above the continuation of the chord of the gap beside it. With those lines in their place the excess is a
//! quadratic in Q. Without baskets Z is Y, and the two are bounded as one.

use std::ops::RangeInclusive;

use super::super::stock::ROUNDING;
use crate::Scenario;
use crate::model::cycle::EmptyCost;

/// X, Y and Z for one policy.
#[derive(Clone, Copy)]
pub struct Shortage {
    pub left: f64,
    pub lost: f64,
    pub idle: f64,
}

/// One solved lot, for a run of reorder points.
pub struct Profile {
    pub lot: u32,
    /// The reorder point of the first shortage.
    pub first: u32,
    pub shortages: Vec<Shortage>,
    /// The least cost among the allowed policies.
    pub cheapest: f64,
}

impl Profile {
    #[inline(always)]
    fn at(&self, reorder_point: u32) -> Shortage {
        self.shortages[(reorder_point - self.first) as usize]
    }
}

/// The lots strictly between `middle` and `end`. `behind` lies on the other side of `middle`.
pub struct Gap<'a> {
    pub middle: &'a Profile,
    pub end: &'a Profile,
    pub behind: &'a Profile,
}

impl<'a> Gap<'a> {
    /// The smaller lot and the larger.
    #[inline(always)]
    pub fn ends(&self) -> (&'a Profile, &'a Profile) {
        if self.end.lot < self.middle.lot { (self.end, self.middle) } else { (self.middle, self.end) }
    }

    /// The lines of X, Y and Z through the middle lot and `other`.
    #[inline(always)]
    fn lines_through(&self, other: &Profile, reorder_point: u32) -> [Line; 3] {
        let (here, there) = (self.middle.at(reorder_point), other.at(reorder_point));
        let per_item = 1.0 / (f64::from(other.lot) - f64::from(self.middle.lot));
        [
            Line { at_middle: here.left, slope: (there.left - here.left) * per_item },
            Line { at_middle: here.lost, slope: (there.lost - here.lost) * per_item },
            Line { at_middle: here.idle, slope: (there.idle - here.idle) * per_item },
        ]
    }
}

/// A linear function of how much larger a lot is than the middle one.
#[derive(Clone, Copy)]
struct Line {
    at_middle: f64,
    slope: f64,
}

impl Line {
    #[inline(always)]
    fn at(self, offset: f64) -> f64 {
        self.at_middle + self.slope * offset
    }

    /// The part of the offsets `from` to `to` in which the line is not negative.
    #[inline(always)]
    fn not_negative(self, from: f64, to: f64) -> Option<(f64, f64)> {
        match (self.at(from) >= 0.0, self.at(to) >= 0.0) {
            (true, true) => Some((from, to)),
            (true, false) => Some((from, -self.at_middle / self.slope)),
            (false, true) => Some((-self.at_middle / self.slope, to)),
            (false, false) => None,
        }
    }
}

/// The terms of the formula that no policy changes.
pub struct Prices {
    pub empty_cost: EmptyCost,
    /// The factors of Y and of Z.
    per_loss: f64,
    per_idle: f64,
    /// b − 1.
    overshoot: f64,
    holding_cost: f64,
    /// λb C_or, and λb c.
    per_order: f64,
    per_item: f64,
    good_share: f64,
    /// The demand during a delivery, and during the test of one item.
    delivery_demand: f64,
    test_demand: f64,
    min_fill_rate: f64,
}

impl Prices {
    pub fn of(scenario: &Scenario, empty_cost: EmptyCost, min_fill_rate: f64) -> Self {
        let (rate, overshoot) = (scenario.demand_rate(), scenario.basket_mean - 1.0);
        let per_idle = if overshoot > 0.0 { empty_cost.waiting } else { 0.0 };
        let missed = scenario.defect_cost * scenario.defect_fraction * scenario.miss_rate;
        Self {
            empty_cost,
            per_loss: empty_cost.total - per_idle,
            per_idle,
            overshoot,
            holding_cost: scenario.holding_cost,
            per_order: rate * scenario.order_cost,
            per_item: rate * (scenario.purchase_cost + scenario.inspection_cost + missed),
            good_share: scenario.kept_share(),
            delivery_demand: rate / scenario.regular_lead_rate + overshoot,
            test_demand: rate / scenario.screening_rate,
            min_fill_rate: min_fill_rate * (1.0 - 1e-12),
        }
    }

    /// Whether a good item costs less than the sale that would be lost without it.
    pub fn is_worth_serving(&self) -> bool {
        self.per_item / self.good_share < self.per_loss
    }

    /// A lower bound on the cost of this lot and all larger ones.
    ///
    /// The cost is a mean of what served and lost customers cost, weighted by the fill rate. Both
    /// the first of these and the least possible fill rate grow with the lot.
    pub fn floor_from(&self, lot: u32) -> f64 {
        let shelved = f64::from(lot) * self.good_share;
        let served_cost = self.holding_cost * (shelved + 1.0) / 2.0 + self.per_item / self.good_share;
        let most_lost = self.delivery_demand + f64::from(lot) * self.test_demand;
        served_cost.min((shelved * served_cost + most_lost * self.per_loss) / (shelved + most_lost))
    }

    /// Whether the bounds leave room for a cost below `to_beat`, with a lot in both `gap` and `allowed`.
    #[inline(always)]
    pub fn might_win(&self, gap: &Gap, reorder_point: u32, allowed: RangeInclusive<u32>, to_beat: f64) -> bool {
        let (low, high) = gap.ends();
        let (least, most) = (*allowed.start().max(&(low.lot + 1)), *allowed.end().min(&(high.lot - 1)));
        if least > most {
            return false;
        }
        let middle = f64::from(gap.middle.lot);
        let [least_left, least_lost, least_idle] = gap.lines_through(gap.behind, reorder_point);
        let shelved = Line { at_middle: middle * self.good_share, slope: self.good_share };
        // Serving a share f of the demand means (1 − f) U ≥ f Y.
        let margin = |sold: f64, lost: f64| (1.0 - self.min_fill_rate) * sold - self.min_fill_rate * lost;
        let service = Line {
            at_middle: margin(shelved.at_middle, least_lost.at_middle),
            slope: margin(shelved.slope, least_lost.slope),
        };
        let Some((from, to)) = service.not_negative(f64::from(least) - middle, f64::from(most) - middle) else {
            return false;
        };
        if to_beat.is_infinite() {
            return true;
        }
        let target = to_beat * (1.0 - ROUNDING);
        let lost = if self.per_loss >= target { least_lost } else { gap.lines_through(gap.end, reorder_point)[1] };
        let excess = |offset: f64| {
            let sold = shelved.at(offset);
            let money = self.holding_cost * sold * (least_left.at(offset) + (sold + 1.0) / 2.0 + self.overshoot)
                + self.per_order
                + self.per_item * (middle + offset);
            money + (self.per_loss - target) * lost.at(offset) + self.per_idle * least_idle.at(offset) - target * sold
        };
        // A quadratic is least at an end or at its vertex.
        let curvature = self.holding_cost * shelved.slope * (least_left.slope + shelved.slope / 2.0);
        let (first, last) = (excess(from), excess(to));
        let vertex = (from + to) / 2.0 - (last - first) / (to - from) / (2.0 * curvature);
        first < 0.0 || last < 0.0 || (vertex > from && vertex < to && excess(vertex) < 0.0)
    }
}
