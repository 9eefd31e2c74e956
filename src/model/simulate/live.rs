//! A simulation to watch: several runs in step, of which the first is drawn.

use std::collections::VecDeque;

use super::census::Census;
use super::duration::Seed;
use super::event::Event;
use super::ledger::summarise;
use super::pace::{event_rate, shortest_cycle};
use super::shop::Shop;
use super::supply::Status;
use super::{Assumptions, Estimate, Simulation};
use crate::{Result, Scenario};

pub const RUNS: u32 = 10;
pub const WARM_UP_CYCLES: f64 = 10.0;
/// What all runs together may do in one frame.
const EVENTS_PER_FRAME: f64 = 120_000.0;
/// The stock path covers this many cycles, with at most about this many points.
const PATH_CYCLES: f64 = 4.0;
const PATH_POINTS: f64 = 1500.0;
/// The stock histogram has about this many bins at most.
const MAX_BINS: u32 = 128;
const RECENT_EVENTS: usize = 64;
/// The history gains a point each time the run has grown by this factor.
const HISTORY_GROWTH: f64 = 1.03;

#[derive(Clone, Copy)]
pub struct PathPoint {
    pub time: f64,
    /// Stock less backorders.
    pub stock: i64,
    pub status: Status,
    pub lost_a_sale: bool,
}

pub struct Live {
    shops: Vec<Shop>,
    /// A time scale for the order cycle.
    pub cycle: f64,
    longest_frame: f64,
    /// The drawn run's recent stock levels and events, on its own clock.
    pub path: VecDeque<PathPoint>,
    pub events: VecDeque<(f64, Event)>,
    /// The estimate of the total cost as it stood at earlier times.
    pub history: Vec<(f64, Estimate)>,
}

impl Live {
    pub fn new(scenario: &Scenario, assumptions: &Assumptions, seed: u64) -> Result<Self> {
        assumptions.check(scenario)?;
        Ok(Self {
            shops: (0..RUNS).map(|replication| Shop::new(scenario, assumptions, Seed { seed, replication })).collect(),
            cycle: shortest_cycle(scenario),
            longest_frame: EVENTS_PER_FRAME / f64::from(RUNS) / event_rate(&assumptions.applied_to(scenario)),
            path: VecDeque::new(),
            events: VecDeque::new(),
            history: Vec::new(),
        })
    }

    pub fn shop(&self) -> &Shop {
        &self.shops[0]
    }

    pub fn warm_up(&self) -> f64 {
        WARM_UP_CYCLES * self.cycle
    }

    /// The time since the warm-up ended: negative while it lasts.
    pub fn elapsed(&self) -> f64 {
        self.shop().now - self.warm_up()
    }

    pub fn path_span(&self) -> f64 {
        PATH_CYCLES * self.cycle
    }

    /// Runs on for `duration`, or as far as one frame allows. The warm-up goes at full speed.
    pub fn advance(&mut self, duration: f64) {
        let now = self.shop().now;
        if self.elapsed() < 0.0 {
            self.run_until((now + self.longest_frame).min(self.warm_up()));
            if self.elapsed() >= 0.0 {
                let census = Census::new(self.bin_shift());
                self.shops.iter_mut().for_each(|shop| shop.open_ledger(Some(census.clone())));
            }
            return;
        }
        let end = now + duration.min(self.longest_frame);
        // The history is taken at fixed times, so that a seed replays it whatever the frame rate.
        loop {
            let mark = self.cycle / 4.0 * HISTORY_GROWTH.powi(self.history.len() as i32);
            if self.warm_up() + mark > end {
                break;
            }
            self.run_until(self.warm_up() + mark);
            self.history.push((mark, self.estimates().costs.total));
        }
        self.run_until(end);
    }

    /// Runs to the drawn shop's next event.
    pub fn step(&mut self) {
        let next = self.shop().next_event_time();
        // Rounding in now + (next − now) must not stop short of the event.
        self.advance((next - self.shop().now) + next * f64::EPSILON);
    }

    fn run_until(&mut self, end: f64) {
        let (span, drawn_from) = (self.path_span(), end - self.path_span());
        self.shops[1..].iter_mut().for_each(|shop| shop.run_until(end));
        let shop = &mut self.shops[0];
        if drawn_from > shop.now {
            shop.run_until(drawn_from);
            self.path.clear();
        }
        if self.path.is_empty() {
            self.path.push_back(PathPoint {
                time: shop.now,
                stock: shop.net,
                status: shop.supply.status,
                lost_a_sale: false,
            });
        }
        while let Some(event) = shop.step_before(end) {
            if self.events.len() == RECENT_EVENTS {
                self.events.pop_front();
            }
            self.events.push_back((shop.now, event));
            let lost_a_sale =
                matches!(event, Event::Visit { missing: 1.., .. } | Event::TurnedAway) && !shop.scenario.backorders();
            let point = PathPoint { time: shop.now, stock: shop.net, status: shop.supply.status, lost_a_sale };
            let is_news = |last: &PathPoint| {
                let is_due = point.time - last.time >= span / PATH_POINTS;
                last.status != point.status || (is_due && (lost_a_sale || last.stock != point.stock))
            };
            if self.path.back().is_none_or(is_news) {
                self.path.push_back(point);
            }
        }
        while self.path.get(1).is_some_and(|point| point.time <= drawn_from) {
            self.path.pop_front();
        }
    }

    pub fn estimates(&self) -> Simulation {
        summarise(&self.shops.iter().map(|shop| shop.ledger().ratios(&shop.scenario)).collect::<Vec<_>>())
    }

    /// There are two to this power of stock levels in a bin.
    pub fn bin_shift(&self) -> u32 {
        (self.shop().scenario.usual_top() / MAX_BINS + 1).next_power_of_two().ilog2()
    }

    /// The share of time in each of the first `bins` bins of stock levels, over all runs.
    pub fn histogram(&self, bins: usize) -> Vec<f64> {
        let censuses = || self.shops.iter().filter_map(|shop| shop.census.as_ref());
        let total = censuses().map(Census::time).sum::<f64>().max(f64::MIN_POSITIVE);
        let time_in =
            |bin: usize| censuses().flat_map(|census| &census.stock).filter_map(|times| times.get(bin)).sum::<f64>();
        (0..bins).map(|bin| time_in(bin) / total + 0.0).collect()
    }
}
