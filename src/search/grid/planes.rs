//! A grid of shops that the order cycle covers, at a constant cost a cell.

use super::stride;
use crate::model::Queue;
use crate::model::cycle::cost_curve::{CostCurve, CostModel};
use crate::model::cycle::{EmptyCost, counter_cost};
use crate::model::demand::{Law, Level};
use crate::model::replenishment::Replenishment;
use crate::search::AxisValues;
use crate::{Field, Meter, Result, Scenario};

/// An axis with its distance between neighbouring cells.
struct Strided {
    field: Field,
    values: Vec<f64>,
    stride: usize,
}

/// Fills a grid one (r, Q) plane at a time, and keeps what consecutive planes share.
pub struct Filler {
    scenario: Scenario,
    /// The other axes. Those that change the demand come first, so they change least often.
    outer: Vec<Strided>,
    /// How many different demands the outer axes give.
    demands: u64,
    reorder_points: Strided,
    /// `None` where Q is not an axis of the plane.
    lots: Option<Strided>,
    levels: (Option<Law>, Vec<Level>),
    queue: Option<((f64, f64, u32), Queue)>,
}

impl Filler {
    pub fn new(scenario: &Scenario, axes: &[AxisValues]) -> Self {
        let strided = |(i, axis): (usize, &AxisValues)| Strided {
            field: axis.name,
            values: axis.values.clone(),
            stride: stride(axes, i),
        };
        let mut outer: Vec<_> = axes.iter().enumerate().map(strided).collect();
        let mut take = |field| outer.iter().position(|axis| axis.field == field).map(|i| outer.remove(i));
        let only_r = Strided { field: Field::ReorderPoint, values: vec![scenario.reorder_point.into()], stride: 0 };
        let reorder_points = take(Field::ReorderPoint).unwrap_or(only_r);
        let lots = if Replenishment::depends_on_lot(scenario) { None } else { take(Field::OrderQuantity) };
        let keeps_demand = |axis: &Strided| {
            let key_at = |value: f64| {
                let mut changed = scenario.clone();
                changed.store(axis.field, value);
                Law::of(&changed)
            };
            key_at(axis.values[0]) == key_at(axis.values[axis.values.len() - 1])
        };
        let (keeping, mut outer): (Vec<_>, Vec<_>) = outer.into_iter().partition(keeps_demand);
        let demands = outer.iter().map(|axis| axis.values.len() as u64).product();
        outer.extend(keeping);
        Self {
            scenario: scenario.clone(),
            outer,
            demands,
            reorder_points,
            lots,
            levels: (None, Vec::new()),
            queue: None,
        }
    }

    /// Returns the index and cost of the best cell.
    pub fn fill(mut self, totals: &mut [f64], meter: &mut Meter) -> Result<Option<(usize, f64)>> {
        let planes: usize = self.outer.iter().map(|axis| axis.values.len()).product();
        let highest = self.reorder_points.values[self.reorder_points.values.len() - 1] as u64;
        let per_demand = highest * Law::of(&self.scenario).steps_per_level();
        // Paid in advance, so that a grid past the budget is refused at once.
        meter.spend(totals.len() as u64 + self.demands * per_demand)?;
        let mut best = (0, f64::INFINITY);
        for plane in 0..planes {
            let (mut rest, mut offset) = (plane, 0);
            for axis in self.outer.iter().rev() {
                let index = rest % axis.values.len();
                self.scenario.store(axis.field, axis.values[index]);
                offset += index * axis.stride;
                rest /= axis.values.len();
            }
            if self.scenario.is_feasible_for_some_lot() {
                self.fill_plane(totals, offset, &mut best, meter)?;
            }
            meter.progress(plane as f64 / planes as f64);
        }
        Ok(best.1.is_finite().then_some(best))
    }

    fn fill_plane(
        &mut self,
        totals: &mut [f64],
        offset: usize,
        best: &mut (usize, f64),
        meter: &mut Meter,
    ) -> Result<()> {
        let model = CostModel::of(&self.scenario);
        meter.spend(model.steps)?;
        let customers = self.queue(meter)?.mean_customers();
        let empty_cost = EmptyCost::of(&self.scenario, customers);
        let server_cost = counter_cost(&self.scenario, self.scenario.servers, customers);
        self.refresh_levels();
        let only_lot = [f64::from(self.scenario.order_quantity)];
        let (lots, stride) = self.lots.as_ref().map_or((&only_lot[..], 1), |axis| (&axis.values, axis.stride));
        for (row, (&r, level)) in self.reorder_points.values.iter().zip(&self.levels.1).enumerate() {
            let curve = model.curve(r as u32, level, empty_cost);
            let smallest = f64::from(self.scenario.smallest_lot(r as u32));
            let first = lots.partition_point(|&lot| lot < smallest);
            let start = offset + row * self.reorder_points.stride + first * stride;
            let (index, total) = fill_row(totals, (start, stride), &lots[first..], curve, server_cost);
            if total < best.1 || (total == best.1 && index < best.0) {
                *best = (index, total);
            }
        }
        Ok(())
    }

    fn queue(&mut self, meter: &mut Meter) -> Result<Queue> {
        let Scenario { arrival_rate, service_rate, servers, .. } = self.scenario;
        let queue = match self.queue {
            Some((key, queue)) if key == (arrival_rate, service_rate, servers) => queue,
            Some((key, queue)) if key == (arrival_rate, service_rate, servers - 1) => queue.with_one_more_server(),
            _ => meter.spend(servers.into()).map(|()| Queue::with_servers(&self.scenario, servers))?,
        };
        self.queue = Some(((arrival_rate, service_rate, servers), queue));
        Ok(queue)
    }

    fn refresh_levels(&mut self) {
        let key = Law::of(&self.scenario);
        if self.levels.0 == Some(key) {
            return;
        }
        let (mut demand, mut next) = (key.levels(), 0);
        let level = |&r: &f64| demand.level_after(r as u32 - std::mem::replace(&mut next, r as u32 + 1));
        self.levels = (Some(key), self.reorder_points.values.iter().map(level).collect());
    }
}

/// Returns the index and cost of the row's first cheapest cell.
// On its own, the loop keeps its values in registers.
#[inline(never)]
fn fill_row(
    totals: &mut [f64],
    (mut index, stride): (usize, usize),
    lots: &[f64],
    curve: CostCurve,
    extra: f64,
) -> (usize, f64) {
    let mut best = (index, f64::INFINITY);
    for &lot in lots {
        let total = curve.at(lot) + extra;
        totals[index] = total;
        if total < best.1 {
            best = (index, total);
        }
        index += stride;
    }
    best
}
