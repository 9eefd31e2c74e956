//! One long run on which many policies are tried, so that all meet the same customers and the same delays.

use std::rc::Rc;

use super::customers::Tape;
use super::duration::Seed;
use super::estimate::STEPS_PER_EVENT;
use super::pace::{slowest_step, supply_event_rate, work_rate};
use super::{Assumptions, Shop};
use crate::{Costs, Measures, Meter, Result, Scenario};

/// Not the seed of `solve`, so that the policy which wins here is then judged on other customers.
const SEED: Seed = Seed { seed: 2, replication: 0 };
const USUAL_EVENTS: f64 = 8e5;
/// A tape takes 24 bytes a customer.
const MOST_ON_TAPE: f64 = 2e6;
const WARM_UP_CYCLES: f64 = 5.0;
const FEWEST_CYCLES: f64 = 30.0;

pub struct Trial {
    warm_up: f64,
    end: f64,
    tape: Option<Rc<Tape>>,
}

impl Trial {
    /// For policies like that of `scenario`.
    pub fn new(scenario: &Scenario, meter: &mut Meter) -> Result<Self> {
        let (cycle, effort) = (slowest_step(scenario), meter.simulation_effort());
        let length = |events_per_time: f64, longest: f64| {
            (effort * longest.min(USUAL_EVENTS / events_per_time)).max(FEWEST_CYCLES * cycle) + WARM_UP_CYCLES * cycle
        };
        let on_tape = length(supply_event_rate(scenario), MOST_ON_TAPE / scenario.arrival_rate);
        let customers = on_tape * scenario.arrival_rate;
        if !Shop::can_use_tape(scenario) || customers > 2.0 * MOST_ON_TAPE {
            return Ok(Self {
                warm_up: WARM_UP_CYCLES * cycle,
                end: length(work_rate(scenario), f64::INFINITY),
                tape: None,
            });
        }
        meter.spend(2 * customers as u64)?;
        Ok(Self {
            warm_up: WARM_UP_CYCLES * cycle,
            end: on_tape,
            tape: Some(Rc::new(Tape::record(scenario, SEED, on_tape))),
        })
    }

    /// The work of pricing `scenario`, in steps of the meter.
    fn steps(&self, scenario: &Scenario) -> u64 {
        let events = if self.tape.is_some() { 2.0 * supply_event_rate(scenario) } else { work_rate(scenario) };
        (1000.0 + STEPS_PER_EVENT * events * self.end) as u64
    }

    /// `scenario` may differ from the first in its policy alone.
    pub fn price(&self, scenario: &Scenario, meter: &mut Meter) -> Result<(Measures, Costs)> {
        meter.spend(self.steps(scenario))?;
        let mut shop = Shop::new(scenario, &Assumptions::default(), SEED);
        if let Some(tape) = &self.tape {
            shop = shop.reading(Rc::clone(tape));
        }
        shop.run_until(self.warm_up);
        shop.open_ledger(None);
        shop.run_until(self.end);
        Ok(shop.ledger().ratios(scenario).means())
    }
}
