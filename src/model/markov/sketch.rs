//! A part of a solved chain that is small enough to draw, with the flows that balance each state.
//!
//! The shelf and the counter are sketched apart, and orders are told apart by their stage alone. A sketched state may
//! so stand for several. The flows into and out of any set of states balance, so its equation still holds exactly.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::events::{Event, Shelf};
use super::measures::Solved;
use super::{Care, with_solved};
use crate::model::check_steady_state;
use crate::model::replenishment::Replenishment;
use crate::{Field, Meter, Result, Scenario};

/// A chain with at most this many levels is drawn with all of them.
const WHOLE: i32 = 13;
const MOST_COLUMNS: usize = 5;
/// A basket is followed until it is this unlikely to go on.
const NEGLIGIBLE: f64 = 1e-13;

/// For the shelf: the orders in each stage, and 1 if the second source is busy. For the counter: the broken servers.
pub type Column = [u32; 4];

/// The level is stock less backorders, or the number of customers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Place {
    pub level: i32,
    pub column: Column,
}

/// How often one event leads between a state and `other`.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Flow {
    pub event: Event,
    pub other: Place,
    pub per_time: f64,
    /// That over the probability of the state which it leaves.
    pub rate: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Node {
    pub place: Place,
    pub probability: f64,
    pub leaving: Vec<Flow>,
    pub entering: Vec<Flow>,
}

/// The states that are drawn of the shelf, or of the counter.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sketch {
    /// From the top down.
    pub levels: Vec<i32>,
    /// From left to right.
    pub columns: Vec<Column>,
    /// The states at those levels and columns.
    pub nodes: Vec<Node>,
}

/// The shelf, and the counter if it cannot be solved apart.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sketches {
    /// The size of the whole chain.
    pub states: u32,
    /// Summed over the counter.
    pub shelf: Sketch,
    /// Summed over the shelf.
    pub counter: Option<Sketch>,
    /// Every kind of event that the chain has.
    pub events: Vec<Event>,
}

impl Sketches {
    /// The sketches of `scenario`, or why it has no chain.
    pub fn of(scenario: &Scenario, meter: &mut Meter) -> Result<Self> {
        scenario.check()?;
        check_steady_state(scenario, meter)?;
        with_solved(scenario, Care::FULL, meter, &|solved, meter| {
            meter.spend(solved.chain.size() as u64 * (40.0 * scenario.basket_mean) as u64)?;
            let mut events = Vec::new();
            let shelf = shelf(solved, &mut events);
            let counter = solved.chain.counters.is_tied.then(|| counter(solved, &mut events));
            Ok(Self { states: solved.chain.lasting_states() as u32, shelf, counter, events })
        })
    }
}

impl Sketch {
    /// The states at `levels` in the likeliest columns, as yet without flows.
    fn of(levels: Vec<i32>, shares: &Shares) -> Self {
        let (mut nodes, mut totals) = (Vec::<Node>::new(), Vec::<(Column, f64)>::new());
        for (&place, &share) in shares.iter().rev().filter(|entry| *entry.1 > 0.0 && levels.contains(&entry.0.level)) {
            nodes.push(Node { place, probability: share, leaving: Vec::new(), entering: Vec::new() });
            match totals.iter_mut().find(|total| total.0 == place.column) {
                Some(total) => total.1 += share,
                None => totals.push((place.column, share)),
            }
        }
        let rank = |&(column, share): &(Column, f64)| {
            totals.iter().filter(|other| (other.1, other.0) > (share, column)).count()
        };
        let mut columns = Vec::new();
        for &(column, _) in totals.iter().filter(|total| rank(total) < MOST_COLUMNS) {
            let order = |column: &Column| (column[..3].iter().sum::<u32>(), column[2], column[1], column[3]);
            columns.insert(columns.partition_point(|other| order(other) < order(&column)), column);
        }
        nodes.retain(|node| columns.contains(&node.place.column));
        let levels = levels.into_iter().filter(|&level| nodes.iter().any(|node| node.place.level == level)).collect();
        Self { levels, columns, nodes }
    }

    fn with_rates(mut self, shares: &Shares) -> Self {
        for node in &mut self.nodes {
            node.leaving.iter_mut().for_each(|flow| flow.rate = flow.per_time / node.probability);
            node.entering
                .iter_mut()
                .for_each(|flow| flow.rate = flow.per_time / shares[&flow.other].max(f64::MIN_POSITIVE));
        }
        self
    }

    fn add(&mut self, event: Event, from: Place, to: Place, per_time: f64) {
        if from == to || per_time <= 0.0 || !(self.levels.contains(&from.level) || self.levels.contains(&to.level)) {
            return;
        }
        for node in self.nodes.iter_mut().filter(|node| node.place == from || node.place == to) {
            let (flows, other) = if node.place == from { (&mut node.leaving, to) } else { (&mut node.entering, from) };
            match flows.iter_mut().find(|flow| (flow.event, flow.other) == (event, other)) {
                Some(flow) => flow.per_time += per_time,
                None => flows.push(Flow { event, other, per_time, rate: 0.0 }),
            }
        }
    }
}

/// The probability of each place.
type Shares = BTreeMap<Place, f64>;

fn summed(shares: &mut dyn Iterator<Item = (Place, f64)>) -> Shares {
    let mut sums = Shares::new();
    shares.for_each(|(place, share)| *sums.entry(place).or_default() += share);
    sums
}

fn note(events: &mut Vec<Event>, event: Event) {
    if !events.contains(&event) {
        events.push(event);
    }
}

/// Where something changes: round the reorder points and the empty shelf, and where deliveries land.
fn telling_levels(scenario: &Scenario, lowest: i32, top: i32) -> Vec<i32> {
    let mut kept = vec![1, 0, -1, -2];
    if scenario.main_supplier {
        let (point, lot) = (scenario.reorder_point as i32, Replenishment::of(scenario));
        let likeliest = lot.outcomes.iter().max_by(|a, b| a.probability.total_cmp(&b.probability));
        let shelved = (scenario.order_quantity - likeliest.map_or(0, |outcome| outcome.discarded)) as i32;
        kept.extend([point + shelved, shelved, point + 1, point, point - 1]);
    }
    if scenario.uses(Field::SecondPoint) {
        let (point, lot) = (scenario.second_point as i32, scenario.second_quantity as i32);
        kept.extend([point + lot, point + lot - 1, point + 1, point]);
    }
    let lowest = lowest.max(-3);
    (lowest..=top).rev().filter(|level| top - lowest < WHOLE || kept.contains(level)).collect()
}

fn shelf(solved: &Solved, events: &mut Vec<Event>) -> Sketch {
    let (scenario, shelves, width) = (solved.chain.scenario, &solved.chain.shelves, solved.chain.counters.states.len());
    let place = |index: usize| {
        let Shelf { net, orders, is_second_busy, .. } = shelves.states[index];
        let [coming, tested, replaced] = shelves.pipelines.entry(orders).by_stage;
        Place { level: net, column: [coming, tested, replaced, is_second_busy.into()] }
    };
    let lasting = || (0..shelves.states.len()).filter(|&index| !shelves.states[index].is_taking);
    let levels = telling_levels(scenario, shelves.floor, shelves.states[0].net);
    let sums = summed(&mut lasting().map(|index| (place(index), solved.share_and_demand(index).0)));
    let mut sketch = Sketch::of(levels, &sums);
    for index in lasting() {
        let (share, asked) = solved.share_and_demand(index);
        let mut going_on = Some((index, 1.0));
        while let Some((taking, chance)) = going_on.take().filter(|entry| entry.1 > NEGLIGIBLE) {
            for step in shelves.steps(taking) {
                let per_time = match step.event {
                    _ if shelves.states[step.to as usize].is_taking => {
                        going_on = Some((step.to as usize, chance * step.rate));
                        continue;
                    }
                    Event::Demand => asked * chance * step.rate,
                    Event::Review => {
                        let before = solved.before_review.iter().flat_map(|masses| &masses[index * width..][..width]);
                        before.sum::<f64>() / scenario.review_period
                    }
                    _ => share * step.rate,
                };
                note(events, step.event);
                sketch.add(step.event, place(index), place(step.to as usize), per_time);
            }
        }
    }
    sketch.with_rates(&sums)
}

fn counter(solved: &Solved, events: &mut Vec<Event>) -> Sketch {
    let (chain, counters) = (&solved.chain, solved.chain.counters);
    let place = |index: usize| Place {
        level: counters.states[index].customers as i32,
        column: [counters.states[index].broken, 0, 0, 0],
    };
    // The time in each state, and the part of it in which nothing pauses.
    let mut shares = vec![(0.0, 0.0); counters.states.len()];
    for (shelf, masses) in
        solved.masses.chunks(shares.len()).enumerate().filter(|entry| !chain.shelves.states[entry.0].is_taking)
    {
        let runs = f64::from(!chain.is_paused(shelf));
        shares.iter_mut().zip(masses).for_each(|(share, mass)| *share = (share.0 + mass, share.1 + runs * mass));
    }
    let (servers, top) = (chain.scenario.servers as i32, place(shares.len() - 1).level);
    let is_telling = |level: &i32| {
        top < WHOLE
            || *level < 2
            || (servers - 2..servers + 4).contains(level)
            || (*level == top && chain.scenario.has(Field::WaitingRoom))
    };
    let sums = summed(&mut (0..shares.len()).map(|index| (place(index), shares[index].0)));
    let mut sketch = Sketch::of((0..=top).rev().filter(is_telling).collect(), &sums);
    for (index, &(share, running)) in shares.iter().enumerate() {
        for &(event, rate, to) in &counters.steps[index] {
            note(events, event);
            sketch.add(event, place(index), place(to as usize), rate * if event.can_pause() { running } else { share });
        }
    }
    sketch.with_rates(&sums)
}
