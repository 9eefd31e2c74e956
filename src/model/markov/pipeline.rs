//! The orders that are out, as part of a state. Each different set of them gets a number.

use std::collections::BTreeMap;

use crate::model::replenishment::{INSPECTION, Replenishment, STAGES};
use crate::{Field, Scenario};

/// A gamma time with cv² = 1/k is k exponential phases. More than this many are left to simulation.
const MOST_PHASES: f64 = 16.0;
/// An outcome less likely than this changes no digit, and would add states.
const NEGLIGIBLE: f64 = 1e-16;

/// The number of phases of each stage, or the field whose time is not Erlang.
pub fn phases(scenario: &Scenario) -> Result<[u8; STAGES], Field> {
    let [first, second, third] = [Field::RegularLeadCv, Field::InspectionCv, Field::SpecialLeadCv].map(|field| {
        let count = if scenario.uses(field) { scenario.number(field).powi(-2) } else { 1.0 };
        (count <= MOST_PHASES + 0.5 && (count - count.round()).abs() < 1e-9).then_some(count.round() as u8).ok_or(field)
    });
    Ok([first?, second?, third?])
}

#[derive(Clone, Copy, PartialEq)]
pub struct Pipeline(pub u32);

impl Pipeline {
    pub const EMPTY: Self = Self(0);
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Order {
    pub stage: u8,
    pub phase: u8,
    pub size: u32,
}

/// Like orders with their count, in order.
pub type Orders = Vec<(Order, u32)>;

/// One order getting further.
#[derive(Clone, Copy)]
pub struct Move {
    pub stage: u8,
    pub rate: f64,
    pub next: Pipeline,
    pub shelved: u32,
}

/// What the orders of one pipeline bring per unit of time. Every order ends, so it is counted as it does.
#[derive(Clone, Copy, Default)]
pub struct Tallies {
    pub orders: f64,
    pub bought: f64,
    pub tested: f64,
    pub destroyed: f64,
    pub shelved: f64,
    pub defectives: f64,
}

pub struct Entry {
    pub orders: Orders,
    pub by_stage: [u32; STAGES],
    pub tallies: Tallies,
    /// Grows with every move that shelves nothing.
    pub progress: u32,
    on_order: i64,
    moves: Option<Vec<Move>>,
    /// The last size that was added, and the pipeline that it gave.
    added: Option<(u32, Pipeline)>,
}

pub struct Pipelines<'a> {
    scenario: &'a Scenario,
    phases: [u8; STAGES],
    pub entries: Vec<Entry>,
    numbers: BTreeMap<Orders, Pipeline>,
    lots: BTreeMap<u32, Replenishment>,
}

impl<'a> Pipelines<'a> {
    pub fn new(scenario: &'a Scenario, phases: [u8; STAGES]) -> Self {
        let mut pipelines =
            Self { scenario, phases, entries: Vec::new(), numbers: BTreeMap::new(), lots: BTreeMap::new() };
        pipelines.number(Vec::new());
        pipelines
    }

    fn number(&mut self, orders: Orders) -> Pipeline {
        if let Some(&known) = self.numbers.get(&orders) {
            return known;
        }
        let (mut by_stage, mut progress, mut on_order) = ([0; STAGES], 0, 0);
        for &(order, count) in &orders {
            by_stage[usize::from(order.stage)] += count;
            progress += count * (1 + u32::from(self.phases[..order.stage.into()].iter().sum::<u8>() + order.phase));
            on_order += i64::from(count) * i64::from(order.size);
        }
        let pipeline = Pipeline(self.entries.len() as u32);
        self.numbers.insert(orders.clone(), pipeline);
        self.entries.push(Entry {
            orders,
            by_stage,
            tallies: Tallies::default(),
            progress,
            on_order,
            moves: None,
            added: None,
        });
        pipeline
    }

    #[inline(always)]
    pub fn entry(&self, pipeline: Pipeline) -> &Entry {
        &self.entries[pipeline.0 as usize]
    }

    #[inline(always)]
    pub fn on_order(&self, pipeline: Pipeline) -> i64 {
        self.entry(pipeline).on_order
    }

    fn changed(&mut self, pipeline: Pipeline, removed: Option<usize>, added: Option<Order>) -> Pipeline {
        let mut orders = self.entry(pipeline).orders.clone();
        removed.inspect(|&index| orders[index].1 -= 1);
        match added.map(|order| (order, orders.binary_search_by_key(&order, |entry| entry.0))) {
            Some((_, Ok(index))) => orders[index].1 += 1,
            Some((order, Err(index))) => orders.insert(index, (order, 1)),
            None => {}
        }
        orders.retain(|entry| entry.1 > 0);
        self.number(orders)
    }

    pub fn with_order(&mut self, pipeline: Pipeline, size: u32) -> Pipeline {
        if let Some((_, next)) = self.entry(pipeline).added.filter(|added| added.0 == size) {
            return next;
        }
        let next = self.changed(pipeline, None, Some(Order { stage: 0, phase: 0, size }));
        self.entries[pipeline.0 as usize].added = Some((size, next));
        next
    }

    #[inline(always)]
    pub fn moves(&mut self, pipeline: Pipeline) -> &[Move] {
        if self.entry(pipeline).moves.is_none() {
            self.find_moves(pipeline);
        }
        self.entry(pipeline).moves.as_deref().unwrap_or_default()
    }

    fn find_moves(&mut self, pipeline: Pipeline) {
        let (mut moves, mut tallies) = (Vec::new(), Tallies::default());
        for (index, (order, count)) in self.entry(pipeline).orders.clone().into_iter().enumerate() {
            let lot =
                self.lots.entry(order.size).or_insert_with(|| Replenishment::of_lot(self.scenario, order.size)).clone();
            let (stage, phases) = (usize::from(order.stage), self.phases[usize::from(order.stage)]);
            let rate = f64::from(count) * f64::from(phases) / lot.stages[stage].mean_time;
            let mut add = |rate: f64, going_on: Option<Order>, shelved: u32| {
                moves.push(Move {
                    stage: order.stage,
                    rate,
                    next: self.changed(pipeline, Some(index), going_on),
                    shelved,
                });
            };
            if order.phase + 1 < phases {
                add(rate, Some(Order { phase: order.phase + 1, ..order }), 0);
                continue;
            }
            let (reach, further) = (lot.reach(stage), lot.reach(stage + 1));
            if further > NEGLIGIBLE * reach {
                add(rate * further / reach, Some(Order { stage: order.stage + 1, phase: 0, ..order }), 0);
            }
            if stage == INSPECTION {
                tallies.tested += rate * lot.tested;
                tallies.destroyed += rate * lot.destroyed;
            }
            for outcome in lot
                .outcomes
                .iter()
                .filter(|outcome| outcome.last_stage == stage && outcome.probability > NEGLIGIBLE * reach)
            {
                let (rate, shelved) = (rate * outcome.probability / reach, order.size - outcome.discarded);
                add(rate, None, shelved);
                tallies.orders += rate;
                tallies.bought += rate * f64::from(order.size);
                tallies.shelved += rate * f64::from(shelved);
                tallies.defectives +=
                    rate * (outcome.defect_fraction * (f64::from(order.size) - lot.tested) + outcome.missed);
            }
        }
        let entry = &mut self.entries[pipeline.0 as usize];
        (entry.moves, entry.tallies) = (Some(moves), tallies);
    }
}
