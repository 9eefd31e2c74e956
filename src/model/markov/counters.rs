//! The states of the counter, its law on its own, and the wait of a customer who joins.

use super::band::Sweeper;
use super::events::{Counter, Event};
use super::generator::Generator;
use super::too_many_states;
use crate::model::WaitLaw;
use crate::model::demand::Span;
use crate::{Meter, Result, Scenario};

const WAIT_POINTS: usize = 64;
/// The law of the wait is left out if it needs more work than this.
const MOST_WAIT_STEPS: f64 = 2e7;

pub struct Counters {
    /// By customers, then by broken servers. An M/M/m queue is solved apart, and stands here as one state.
    pub states: Vec<Counter>,
    /// For each state, the events whose rate is not 0.
    pub steps: Vec<Vec<(Event, f64, u32)>>,
    /// The states that have one number of customers.
    pub width: usize,
    /// The law of the counter alone.
    pub alone: Vec<f64>,
    pub is_tied: bool,
}

impl Counters {
    /// An endless line is cut off where less than `tolerance` lies beyond.
    pub fn of(scenario: &Scenario, tolerance: f64, most_states: usize, meter: &mut Meter) -> Result<Self> {
        if !scenario.has_tied_counter() {
            let steps = vec![vec![(Event::Demand, scenario.arrival_rate, 0)]];
            return Ok(Self { states: vec![Counter::default()], steps, width: 1, alone: vec![1.0], is_tied: false });
        }
        let room = Counter::room(scenario);
        let mut most = (scenario.servers + 32).min(room);
        loop {
            let counters = Self::up_to(scenario, most, most_states, meter)?;
            let mut beyond = 0.0;
            let is_negligible = |level: &&[f64]| {
                beyond += level.iter().sum::<f64>();
                beyond < tolerance
            };
            match counters.alone.rchunks(counters.width).take_while(is_negligible).count() as u32 {
                0 if most < room => most = (2 * most).min(room),
                0 | 1 => return Ok(counters),
                spare => return Self::up_to(scenario, most + 1 - spare, most_states, meter),
            }
        }
    }

    fn up_to(scenario: &Scenario, most: u32, most_states: usize, meter: &mut Meter) -> Result<Self> {
        let width = if scenario.breakdown_rate > 0.0 { scenario.servers + 1 } else { 1 };
        let size = u64::from(most + 1) * u64::from(width);
        if size * u64::from(width.div_ceil(16)) > most_states as u64 {
            return Err(too_many_states());
        }
        meter.spend(size * (60 + u64::from(width).pow(2) / 4))?;
        let states: Vec<Counter> =
            (0..size as u32).map(|index| Counter { customers: index / width, broken: index % width }).collect();
        let steps_of = |counter: &Counter| {
            let possible = counter.events(scenario, most).into_iter().filter(|step| step.1 > 0.0);
            possible.map(|(event, rate, to)| (event, rate, to.customers * width + to.broken)).collect::<Vec<_>>()
        };
        let steps: Vec<_> = states.iter().map(steps_of).collect();
        let mut generator = Generator::default();
        for steps in &steps {
            steps.iter().for_each(|&(_, rate, to)| generator.add(to, rate));
            generator.end_state();
        }
        let mut alone = Sweeper::new(&generator, states.len(), width as usize, width as usize).solve_directly();
        let total: f64 = alone.iter().sum();
        alone.iter_mut().for_each(|share| *share /= total);
        Ok(Self { states, steps, width: width as usize, alone, is_tied: true })
    }

    pub fn rate(&self, state: usize, event: Event) -> f64 {
        self.steps[state].iter().find(|step| step.0 == event).map_or(0.0, |step| step.1)
    }

    /// How many customers reach the shelf per unit of time, if service never pauses.
    pub fn throughput(&self) -> f64 {
        (0..self.states.len()).map(|state| self.alone[state] * self.rate(state, Event::Demand)).sum()
    }

    /// Follows one arrival, with those ahead of it as the state, until a server is free for it. Pauses are left out.
    pub fn wait(&self, scenario: &Scenario) -> Option<WaitLaw> {
        let must_wait = |state: usize| self.states[state].customers >= scenario.servers - self.states[state].broken;
        let mut waiting: Vec<f64> =
            (0..self.states.len()).map(|state| self.alone[state] * self.rate(state, Event::Arrival)).collect();
        let joining: f64 = waiting.iter().sum();
        let in_line: f64 = self
            .states
            .iter()
            .zip(&self.alone)
            .map(|(counter, share)| share * f64::from(counter.customers - counter.in_service(scenario)))
            .sum();
        let delayed: f64 = (0..waiting.len()).filter(|&state| must_wait(state)).map(|state| waiting[state]).sum();
        let step = crate::text::round_to(
            5.0 * if delayed > 1e-12 * joining { in_line / delayed } else { 1.0 / scenario.service_rate }
                / WAIT_POINTS as f64,
            1,
        );
        let moves = |state: usize| self.steps[state].iter().filter(|step| step.0 != Event::Arrival);
        let fastest = (0..waiting.len()).map(|state| moves(state).map(|step| step.1).sum::<f64>()).fold(0.0, f64::max)
            + scenario.patience_rate;
        let ticks = Span::reach(fastest * step * WAIT_POINTS as f64, 1.0);
        if !(ticks * (waiting.len() + WAIT_POINTS) as f64 <= MOST_WAIT_STEPS && step > 0.0) {
            return None;
        }
        // Uniformisation: the share served after each tick of a Poisson clock.
        let mut served = vec![0.0];
        for _ in 0..=ticks as usize {
            let (mut next, mut reached) = (vec![0.0; waiting.len()], served[served.len() - 1]);
            for (state, &mass) in waiting.iter().enumerate() {
                if !must_wait(state) {
                    reached += mass / joining;
                    continue;
                }
                next[state] += mass * (1.0 - scenario.patience_rate / fastest);
                for &(_, rate, to) in moves(state) {
                    next[state] -= mass * rate / fastest;
                    next[to as usize] += mass * rate / fastest;
                }
            }
            served.push(reached);
            waiting = next;
        }
        let by_time = |point: usize| {
            let clock = Span::of(fastest * step * point as f64, 1.0);
            (clock.first..clock.end())
                .map(|tick| clock.at(tick) * served[(tick + 1).min(served.len() - 1)])
                .sum::<f64>()
                .min(1.0)
        };
        Some(WaitLaw { step, served_within: (0..=WAIT_POINTS).map(by_time).collect() })
    }
}
