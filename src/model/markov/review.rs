//! Periodic review: the same chain runs between reviews, and each review moves every state at once.
//!
//! # Formula
//!
//! With Λ at least every state's total rate, the chain is a Poisson clock of rate Λ and one step P = I + Φ/Λ a
//! tick (uniformisation). After a period the law is Σ P(N = k) π Pᵏ, and its mean over the period is
//! Σ P(N > k) π Pᵏ / ΛT. The law just after a review is the fixed point of a period and a review.

use super::chain::Chain;
use super::does_not_settle;
use super::events::Event;
use super::generator::Generator;
use super::krylov;
use crate::model::demand::Span;
use crate::{Meter, Result};

const MOST_MAPS: usize = 2000;
/// About the fewest periods that finding the fixed point takes.
const FEWEST_MAPS: u64 = 8;

pub struct Reviewed {
    /// The mean mass of each state over a period. A state that takes no time gets what gives its flow.
    pub masses: Vec<f64>,
    pub before_review: Vec<f64>,
}

/// How one state gets most of its mass in a tick: from itself, and from one other state.
#[derive(Clone, Copy)]
struct Feed {
    stays: f64,
    source: u32,
    chance: f64,
}

/// One tick of the clock. The states that take no time pass on what has just reached them.
struct Tick {
    feeds: Vec<Feed>,
    /// The other moves, each from, to and probability, in the order of the states.
    moves: Vec<(u32, u32, f64)>,
    passes: Vec<(u32, u32, f64)>,
}

impl Tick {
    fn new(generator: &Generator, is_instant: &dyn Fn(usize) -> bool) -> (Self, f64) {
        let total = |state: usize| generator.leaving(state).iter().map(|edge| edge.rate).sum::<f64>();
        let states = || 0..generator.size();
        let clock = states().filter(|&state| !is_instant(state)).map(total).fold(0.0, f64::max);
        let unfed = |state: usize| Feed {
            stays: if is_instant(state) { 0.0 } else { 1.0 - total(state) / clock },
            source: 0,
            chance: 0.0,
        };
        let mut tick = Self { feeds: states().map(unfed).collect(), moves: Vec::new(), passes: Vec::new() };
        for (state, edge) in states().flat_map(|state| generator.leaving(state).iter().map(move |edge| (state, edge))) {
            let feed = &mut tick.feeds[edge.to as usize];
            if is_instant(state) {
                tick.passes.push((state as u32, edge.to, edge.rate / total(state)));
            } else if feed.chance == 0.0 {
                (feed.source, feed.chance) = (state as u32, edge.rate / clock);
            } else {
                tick.moves.push((state as u32, edge.to, edge.rate / clock));
            }
        }
        (tick, clock)
    }

    /// Writes `from` after a tick, plus `weight` times `start`. What `to` holds for an instant state is what passed
    /// through it, and the next tick ignores that.
    #[inline(always)]
    fn apply(&self, from: &[f64], weight: f64, start: &[f64], to: &mut [f64]) {
        let (from, start, feeds) = (&from[..to.len()], &start[..to.len()], &self.feeds[..to.len()]);
        let mut state = 0;
        while state < to.len() {
            let feed = &feeds[state];
            to[state] = from[state] * feed.stays + from[feed.source as usize] * feed.chance + weight * start[state];
            state += 1;
        }
        for &(source, target, chance) in &self.moves {
            to[target as usize] += from[source as usize] * chance;
        }
        for &(source, target, chance) in &self.passes {
            to[target as usize] += to[source as usize] * chance;
        }
    }

    /// The sum of `weights[k]` times the law after k ticks, by Horner's rule.
    fn mix(&self, start: &[f64], weights: &[f64]) -> Vec<f64> {
        let (mut sum, mut next) = (vec![0.0; start.len()], vec![0.0; start.len()]);
        for &weight in weights.iter().rev() {
            self.apply(&sum, weight, start, &mut next);
            std::mem::swap(&mut sum, &mut next);
        }
        sum
    }
}

/// P(N = k), without the ends that together weigh less than `tolerance`.
fn tick_counts(mean: f64, tolerance: f64) -> Vec<f64> {
    let span = Span::of(mean, 1.0);
    let matters = |count: usize| span.at(count) > tolerance * mean.min(1.0) / (3.0 + mean.sqrt());
    let end = (0..span.end()).rfind(|&count| matters(count)).map_or(1, |last| last + 1);
    let weights: Vec<f64> = (0..end).map(|count| if matters(count) { span.at(count) } else { 0.0 }).collect();
    let total: f64 = weights.iter().sum();
    weights.iter().map(|weight| weight / total).collect()
}

pub fn solve(chain: &Chain, tolerance: f64, meter: &mut Meter) -> Result<Reviewed> {
    let (scenario, size, counters) = (chain.scenario, chain.size(), chain.counters.states.len());
    let is_instant = |state: usize| chain.shelves.states[state / counters].is_taking;
    let (tick, clock) = Tick::new(&chain.generator(meter)?, &is_instant);
    let (period, mean_ticks) = (scenario.review_period, clock * scenario.review_period);
    // A short period changes the law so little that several are taken as one map.
    let cycle = (f64::from(scenario.order_quantity) / scenario.demand_rate()).max(1.0 / scenario.regular_lead_rate);
    let periods = (cycle / period / 5.0).ceil();
    let work = |ticks: f64| periods * ticks * (size + tick.moves.len() + tick.passes.len()) as f64 / 3.0;
    meter.foresee((FEWEST_MAPS as f64 * work(mean_ticks + 4.0)) as u64)?;
    let counts = tick_counts(mean_ticks, tolerance);
    let reviewed = |shelf: usize| {
        chain.shelves.steps(shelf).iter().find(|step| step.event == Event::Review).map(|step| step.to as usize)
    };
    let targets: Vec<Option<usize>> =
        (0..size).map(|state| reviewed(state / counters).map(|shelf| shelf * counters + state % counters)).collect();
    let mut map = |start: &[f64], end: &mut [f64]| {
        end.copy_from_slice(start);
        for _ in 0..periods as u64 {
            let before = tick.mix(end, &counts);
            end.fill(0.0);
            for (target, mass) in targets.iter().zip(before) {
                target.inspect(|&target| end[target] += mass);
            }
        }
    };
    let mut after = vec![0.0; size];
    targets.iter().flatten().for_each(|&target| after[target] += 1.0);
    if !krylov::settle(&mut after, &mut map, work(counts.len() as f64) as u64, tolerance, MOST_MAPS, meter)? {
        return Err(does_not_settle());
    }
    after.iter_mut().for_each(|mass| *mass = mass.max(0.0));
    let mut later: Vec<f64> = vec![0.0; counts.len()];
    (1..counts.len()).rev().for_each(|count| later[count - 1] = later[count] + counts[count]);
    let (mut masses, mut before_review) = (tick.mix(&after, &later), tick.mix(&after, &counts));
    let mut passing = vec![0.0; size];
    tick.apply(&masses, 0.0, &masses, &mut passing);
    for state in (0..size).filter(|&state| is_instant(state)) {
        (masses[state], before_review[state]) = (passing[state] * clock / scenario.arrival_rate, 0.0);
    }
    let total: f64 = before_review.iter().sum();
    Ok(Reviewed { masses, before_review: before_review.iter().map(|mass| mass / total).collect() })
}
