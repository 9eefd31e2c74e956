//! The cost as a function of Q for a fixed r, which searches evaluate in constant time.
//!
//! # Formula
//!
//! Let u be the fewest items that a lot of Q can shelve. Per cycle, λb times the money spent is a
//! quadratic a u² + b u + c, and the items wanted are u + e + Y, where e is the mean number of items
//! shelved beyond u. Writing it in u rather than Q keeps the terms positive.

use super::{EmptyCost, Weights};
use crate::Scenario;
use crate::model::demand::Level;
use crate::model::replenishment::{INSPECTION, REGULAR, Replenishment, STAGES};

/// What the cost takes from the outcomes, summed once so that each r costs a few operations.
#[derive(Clone, Copy)]
pub struct CostModel {
    /// The work that building this took, in steps of the meter.
    pub steps: u64,
    /// By last stage: its probability, and that times the items shelved beyond u.
    ends: [f64; STAGES],
    extras: [f64; STAGES],
    extra: f64,
    /// Q − u.
    most_discarded: f64,
    holding_cost: f64,
    /// b and c without the stock left over, for r > 0 and for r = 0.
    fixed_parts: [(f64, f64); 2],
}

impl CostModel {
    pub fn of(scenario: &Scenario) -> Self {
        let replenishment = Replenishment::of(scenario);
        let discards = replenishment.outcomes.iter().map(|outcome| outcome.discarded);
        let most_discarded = f64::from(discards.max().unwrap_or(0));
        let (mut ends, mut extras, mut triangle) = ([0.0; STAGES], [0.0; STAGES], 0.0);
        for outcome in &replenishment.outcomes {
            let extra = most_discarded - f64::from(outcome.discarded);
            ends[outcome.last_stage] += outcome.probability;
            extras[outcome.last_stage] += outcome.probability * extra;
            triangle += outcome.probability * extra * (extra + 1.0) / 2.0;
        }
        let extra: f64 = extras.iter().sum();
        let (weights, stages) = (Weights::of(scenario), replenishment.stages);
        let defects = scenario.defect_cost
            * replenishment.mean(|outcome| weights.stage(stages[outcome.last_stage]) * outcome.defect_fraction);
        let testing = weights.stage(stages[INSPECTION])
            * (scenario.inspection_cost * replenishment.tested + scenario.destruction_cost * replenishment.destroyed);
        let overshoot = scenario.basket_mean - 1.0;
        let fixed_part = |shelf_is_empty| {
            let order = weights.order(stages[REGULAR], shelf_is_empty);
            let per_item = order * scenario.purchase_cost + defects;
            let per_lot = order * (scenario.order_cost + scenario.purchase_cost * most_discarded)
                + testing
                + defects * (most_discarded - replenishment.tested)
                + scenario.defect_cost * replenishment.mean(|outcome| outcome.missed);
            (
                scenario.demand_rate() * per_item + scenario.holding_cost * (extra + 0.5 + overshoot),
                scenario.demand_rate() * per_lot + scenario.holding_cost * (triangle + extra * overshoot),
            )
        };
        let fixed_parts = [fixed_part(false), fixed_part(true)];
        let steps = 60 + Replenishment::steps(scenario) + 2 * replenishment.outcomes.len() as u64;
        Self { steps, ends, extras, extra, most_discarded, holding_cost: scenario.holding_cost, fixed_parts }
    }

    /// The cost curve at a reorder point, given the demand there and the cost per unit of time of
    /// an empty shelf.
    #[inline(always)]
    pub fn curve(&self, reorder_point: u32, level: &Level, empty_cost: EmptyCost) -> CostCurve {
        let (lost, idle) = (dot(&self.ends, &level.lost), dot(&self.ends, &level.idle));
        let (linear, constant) = self.fixed_parts[usize::from(reorder_point == 0)];
        CostCurve {
            quadratic: self.holding_cost / 2.0,
            linear: linear + self.holding_cost * dot(&self.ends, &level.left),
            constant: constant + self.holding_cost * dot(&self.extras, &level.left),
            extra: self.extra,
            most_discarded: self.most_discarded,
            lost,
            shortage: empty_cost.total * lost - empty_cost.waiting * (lost - idle),
            waiting: empty_cost.waiting * idle,
        }
    }
}

#[inline(always)]
fn dot(a: &[f64; STAGES], b: &[f64; STAGES]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// The cost per unit of time, servers aside, as a function of the lot size.
#[derive(Clone, Copy)]
pub struct CostCurve {
    quadratic: f64,
    linear: f64,
    constant: f64,
    extra: f64,
    most_discarded: f64,
    /// Sales lost per cycle, Y.
    lost: f64,
    /// What the empty shelf costs, and the part of that which is waiting.
    shortage: f64,
    waiting: f64,
}

impl CostCurve {
    #[inline(always)]
    pub fn at(&self, lot: f64) -> f64 {
        let u = lot - self.most_discarded;
        ((self.quadratic * u + self.linear) * u + self.constant + self.shortage) / (u + self.extra + self.lost)
    }

    /// The same curve if no sale were ever lost.
    #[inline(always)]
    pub fn without_lost_sales(self) -> Self {
        Self { lost: 0.0, shortage: 0.0, waiting: 0.0, ..self }
    }

    /// The same curve if nobody waited in vain.
    pub fn without_waiting(self) -> Self {
        Self { shortage: self.shortage - self.waiting, waiting: 0.0, ..self }
    }

    /// The cheapest whole lot from `least` to `most`, and its cost.
    ///
    /// With k = e + Y and c including lost sales, the slope is zero at (u + k)² = k² + (c − bk)/a.
    /// The curve falls before that point and rises after it.
    #[inline(always)]
    pub fn cheapest(&self, least: f64, most: f64) -> (f64, f64) {
        let k = self.extra + self.lost;
        let pull = self.constant + self.shortage - self.linear * k;
        if pull <= 0.0 || least == most {
            return (least, self.at(least));
        }
        let t = pull / self.quadratic;
        let turning = if t < 1e100 { t / ((k * k + t).sqrt() + k) + self.most_discarded } else { most };
        if turning <= least {
            return (least, self.at(least));
        }
        if turning >= most {
            return (most, self.at(most));
        }
        let below = f64::from(turning as u32);
        let (cost_below, cost_above) = (self.at(below), self.at(below + 1.0));
        if cost_below <= cost_above { (below, cost_below) } else { (below + 1.0, cost_above) }
    }

    /// The smallest lot, whole or not, that serves `fill_rate` of the customers.
    #[inline(always)]
    pub fn lot_for_fill_rate(&self, fill_rate: f64) -> f64 {
        fill_rate * self.lost / (1.0 - fill_rate) + self.most_discarded - self.extra
    }
}
