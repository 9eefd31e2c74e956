//! The inner search when every item is screened, so that a larger lot also takes longer.
//!
//! Lots are doubled until holding and buying alone rule out all larger ones. Each gap between two
//! of them is then halved, keeping only the reorder points for which a bound leaves hope.

mod bound;

use std::ops::RangeInclusive;

use bound::{Gap, Prices, Profile, Shortage};

use super::Rules;
use super::stock::{self, Choice, Stop, free_holding};
use crate::model::cycle::EmptyCost;
use crate::model::cycle::cost_curve::CostModel;
use crate::model::demand::Law;
use crate::model::replenishment::{INSPECTION, Replenishment};
use crate::{Meter, Result, Scenario};

/// With gamma times or baskets each lot costs a walk over r. A search that outlasts this, under a second, has a cost
/// so flat that it would go on for many more.
const GAMMA_BUDGET: u64 = 120_000_000;
/// The work of pricing one policy and bounding two gaps, beyond that of its demand.
const STEPS_PER_POLICY: u64 = 5;

/// The most work that a search of `scenario` is worth.
pub(super) fn budget(scenario: &Scenario) -> u64 {
    let is_walked = Replenishment::depends_on_lot(scenario) && !Law::of(scenario).is_geometric();
    if is_walked { GAMMA_BUDGET } else { Meter::FULL_BUDGET }
}

/// The cheapest (r, Q) that costs less than `cutoff`.
pub(super) fn cheapest(
    scenario: &Scenario,
    rules: Rules,
    empty_cost: EmptyCost,
    cutoff: f64,
    meter: &mut Meter,
) -> Result<Option<Choice>> {
    let prices = Prices::of(scenario, empty_cost, rules.min_fill_rate);
    if scenario.holding_cost == 0.0 && rules.max_stock.is_none() && prices.is_worth_serving() {
        return Err(free_holding());
    }
    let mut search = LotSearch { scenario: scenario.clone(), rules, prices, to_beat: cutoff, best: None };
    let Some((mut gaps, stop)) = search.double_lots(meter)? else { return Ok(None) };
    if let Some(best) = search.best {
        // The gaps beside the best lot come first, since a good policy rules out more of the others.
        let nearest = gaps.partition_point(|gap| gap.1 < best.lot);
        gaps.rotate_left(nearest);
    }
    for (low, high) in gaps {
        let reorder_points = search.reorder_points_below(high);
        let ends =
            [search.solve(low, reorder_points.clone(), meter)?, search.solve(high, reorder_points.clone(), meter)?];
        search.halve(&ends[0], &ends[1], reorder_points, meter)?;
    }
    Ok(search.best.map(|choice| Choice { stop, ..choice }))
}

/// Two lots with nothing solved between them.
type Neighbours = (u32, u32);

struct LotSearch {
    scenario: Scenario,
    rules: Rules,
    prices: Prices,
    to_beat: f64,
    best: Option<Choice>,
}

impl LotSearch {
    /// `None` if no lot is allowed at all.
    fn double_lots(&mut self, meter: &mut Meter) -> Result<Option<(Vec<Neighbours>, Stop)>> {
        let lowest = self.rules.reorder_points(&self.scenario).0;
        let (mut lot, most) = (self.scenario.smallest_lot(lowest), self.rules.room_for_lot(lowest));
        if lot > most {
            return Ok(None);
        }
        let mut gaps = Vec::new();
        loop {
            self.scenario.order_quantity = lot;
            let held = Rules { free_lot: false, ..self.rules };
            if let Some(choice) = stock::cheapest(&self.scenario, held, self.prices.empty_cost, self.to_beat, meter)? {
                (self.best, self.to_beat) = (Some(choice), choice.cost);
            }
            let floor = (lot < most).then(|| self.prices.floor_from(lot));
            if floor.is_none_or(|floor| floor >= self.to_beat) {
                return Ok(Some((gaps, Stop::LotBound { last: lot, floor })));
            }
            let larger = (2 * lot).min(most);
            gaps.push((lot, larger));
            lot = larger;
        }
    }

    /// The reorder points that some lot up to `lot` allows.
    fn reorder_points_below(&self, lot: u32) -> RangeInclusive<u32> {
        let (first, last) = self.rules.reorder_points(&self.scenario);
        first..=last.min(self.scenario.good_items(lot) as u32)
    }

    /// The allowed lots for `reorder_point`.
    fn lots_for(&self, reorder_point: u32) -> RangeInclusive<u32> {
        self.scenario.smallest_lot(reorder_point)..=self.rules.room_for_lot(reorder_point)
    }

    /// Prices `lot` with each of `reorder_points` that allows it, and returns the shortages at all of them.
    fn solve(&mut self, lot: u32, reorder_points: RangeInclusive<u32>, meter: &mut Meter) -> Result<Profile> {
        self.scenario.order_quantity = lot;
        let (model, law, first) = (CostModel::of(&self.scenario), Law::of(&self.scenario), *reorder_points.start());
        let per_policy = STEPS_PER_POLICY + law.steps_per_level() / 3;
        meter.spend(model.steps + law.steps_to_jump(first) + per_policy * reorder_points.clone().count() as u64)?;
        let mut demand = law.levels_over_all_stages();
        demand.jump(first);
        let mut profile = Profile { lot, first, cheapest: f64::INFINITY, shortages: Vec::new() };
        for reorder_point in reorder_points {
            let level = demand.next_level();
            profile.shortages.push(Shortage {
                left: level.left[INSPECTION],
                lost: level.lost[INSPECTION],
                idle: level.idle[INSPECTION],
            });
            let curve = model.curve(reorder_point, &level, self.prices.empty_cost);
            let cost = curve.at(lot.into());
            let serves_enough = || curve.lot_for_fill_rate(self.rules.min_fill_rate) * (1.0 - 1e-12) <= lot.into();
            if cost < profile.cheapest && self.lots_for(reorder_point).contains(&lot) && serves_enough() {
                profile.cheapest = cost;
                if cost < self.to_beat {
                    (self.best, self.to_beat) = (Some(Choice { reorder_point, lot, cost, stop: Stop::Given }), cost);
                }
            }
        }
        Ok(profile)
    }

    /// Searches the lots strictly between two solved ones.
    fn halve(
        &mut self,
        low: &Profile,
        high: &Profile,
        reorder_points: RangeInclusive<u32>,
        meter: &mut Meter,
    ) -> Result<()> {
        if high.lot - low.lot < 2 {
            return Ok(());
        }
        let middle = self.solve(low.lot.midpoint(high.lot), reorder_points.clone(), meter)?;
        let mut halves =
            [Gap { middle: &middle, end: low, behind: high }, Gap { middle: &middle, end: high, behind: low }];
        if high.cheapest < low.cheapest {
            halves.reverse();
        }
        for gap in halves {
            let mut hopeful = reorder_points.clone().filter(|&reorder_point| {
                self.prices.might_win(&gap, reorder_point, self.lots_for(reorder_point), self.to_beat)
            });
            if let Some(first) = hopeful.next() {
                let last = hopeful.next_back().unwrap_or(first);
                let (from, to) = gap.ends();
                self.halve(from, to, first..=last, meter)?;
            }
        }
        Ok(())
    }
}
