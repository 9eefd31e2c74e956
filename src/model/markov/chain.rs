//! The whole chain: every state of the shelf with every state of the counter, and its stationary masses.

use super::band::Sweeper;
use super::counters::Counters;
use super::events::Event;
use super::generator::Generator;
use super::shelves::Shelves;
use super::{does_not_settle, krylov};
use crate::{Meter, Result, Scenario, SecondSource};

/// A band up to this many entries a state, ahead times behind, is solved at once in place of sweeping.
const NARROW_BAND: usize = 100;
/// Where sweeps are slow to settle, a band of up to this many entries in all is solved after all.
const WIDEST_BAND: usize = 20_000_000;
const FIRST_SWEEPS: usize = 120;
const MOST_SWEEPS: usize = 3000;

pub struct Chain<'a> {
    pub scenario: &'a Scenario,
    pub shelves: Shelves<'a>,
    pub counters: &'a Counters,
}

impl Chain<'_> {
    /// State `shelf` × `counters.states.len()` + `counter` is that pair.
    pub fn size(&self) -> usize {
        self.shelves.states.len() * self.counters.states.len()
    }

    /// The states in which time passes.
    pub fn lasting_states(&self) -> usize {
        self.shelves.states.iter().filter(|shelf| !shelf.is_taking).count() * self.counters.states.len()
    }

    pub fn is_paused(&self, shelf: usize) -> bool {
        self.shelves.states[shelf].net == 0 && self.scenario.pauses()
    }

    /// Calls `visit` with each event of a state, where it leads, and its rate. Reviews have none and are left out.
    #[inline(always)]
    pub fn each_step(&self, shelf: usize, counter: usize, mut visit: impl FnMut(Event, u32, f64)) {
        let width = self.counters.states.len() as u32;
        // Any rate would do for a state that takes no time.
        let mut served =
            if self.shelves.states[shelf].is_taking { (self.scenario.arrival_rate, counter as u32) } else { (0.0, 0) };
        if served.0 == 0.0 {
            let is_paused = self.is_paused(shelf);
            for &(event, rate, to) in &self.counters.steps[counter] {
                match event {
                    _ if is_paused && event.can_pause() => {}
                    Event::Demand => served = (rate, to),
                    _ => visit(event, shelf as u32 * width + to, rate),
                }
            }
        }
        for step in self.shelves.steps(shelf) {
            match step.event {
                Event::Review => {}
                Event::Demand if served.0 == 0.0 => {}
                Event::Demand => visit(step.event, step.to * width + served.1, served.0 * step.rate),
                _ => visit(step.event, step.to * width + counter as u32, step.rate),
            }
        }
    }

    pub fn generator(&self, meter: &mut Meter) -> Result<Generator> {
        meter.spend(12 * self.size() as u64)?;
        let mut generator = Generator::with_capacity(self.size(), 6 * self.size());
        for shelf in 0..self.shelves.states.len() {
            for counter in 0..self.counters.states.len() {
                let from = generator.size() as u32;
                self.each_step(shelf, counter, |_, to, rate| {
                    if to != from {
                        generator.add(to, rate);
                    }
                });
                generator.end_state();
            }
        }
        Ok(generator)
    }

    /// The stationary mass of each state under continuous review, up to a factor.
    pub fn masses(&self, tolerance: f64, meter: &mut Meter) -> Result<Vec<f64>> {
        let (generator, size) = (self.generator(meter)?, self.size());
        let (ahead, behind) = generator.band();
        let (counters, width) = (self.counters.states.len(), self.counters.width);
        let first = match self.scenario.second_source {
            _ if ahead * behind <= NARROW_BAND => (size, ahead, behind),
            // Production rises a level at a time, which sweeps from the top would follow one level a sweep.
            SecondSource::Production if counters == 1 && ahead < 40 => (size, ahead, behind.min(ahead + ahead / 2)),
            _ if counters > 1 => (counters, width, width),
            _ => (1, 0, 0),
        };
        let second =
            if size.saturating_mul(ahead + behind) <= WIDEST_BAND && size as f64 * (ahead * behind) as f64 <= 4e8 {
                (size, ahead, behind)
            } else {
                first
            };
        for ((block, ahead, behind), most_sweeps) in
            [(first, if first == second { 0 } else { FIRST_SWEEPS }), (second, MOST_SWEEPS)]
        {
            if most_sweeps == 0 {
                continue;
            }
            meter.spend(size as u64 * (6 + (ahead + behind) as u64 + ahead as u64 * behind as u64 / 4))?;
            let sweeper = Sweeper::new(&generator, block, ahead, behind);
            let mut masses = vec![0.0; size];
            let mut map = |flows: &[f64], next: &mut [f64]| {
                masses.copy_from_slice(flows);
                sweeper.sweep(&mut masses, next);
            };
            // One sweep from anywhere puts the flow where deliveries land.
            let mut flows = vec![0.0; size];
            map(&vec![1.0; size], &mut flows);
            if krylov::settle(&mut flows, &mut map, sweeper.steps(), tolerance, most_sweeps, meter)? {
                // Rounding leaves traces in states that are all but never reached, and may leave them negative.
                flows.iter_mut().for_each(|flow| *flow = flow.max(0.0));
                map(&flows, &mut vec![0.0; size]);
                return Ok(masses);
            }
        }
        Err(does_not_settle())
    }
}
