//! The counter: servers, the line before them, impatience and breakdowns.
//!
//! Service is timed on the service clock, which stands still while service pauses.

use std::collections::VecDeque;

use rand::RngExt;

use super::duration::{Duration, Random};
use crate::{Field, Scenario};

/// A customer at a server.
#[derive(Clone, Copy)]
pub struct Job {
    pub done_at: f64,
    pub arrived_at: f64,
    /// The time until service first began.
    pub waited: f64,
    pub server: u32,
}

#[derive(Clone, Copy)]
struct Waiting {
    arrived_at: f64,
    work: f64,
    /// NaN unless a breakdown sent this customer back.
    waited: f64,
}

pub struct Counter {
    /// Sorted so that the next to finish is last. For a few servers this beats a heap.
    pub jobs: Vec<Job>,
    line: VecDeque<Waiting>,
    idle: Vec<u32>,
    pub broken: Vec<u32>,
    service: Duration,
    breakdown_rate: f64,
    repair_rate: f64,
    /// The most customers that can be present.
    capacity: usize,
    /// How far the service clock lags behind the real one.
    pub lag: f64,
    random: Random,
}

impl Counter {
    pub fn new(scenario: &Scenario, random: Random) -> Self {
        Self {
            jobs: Vec::new(),
            line: VecDeque::new(),
            idle: (0..scenario.servers).rev().collect(),
            broken: Vec::new(),
            service: Duration::new(1.0 / scenario.service_rate, scenario.service_cv),
            breakdown_rate: if scenario.queue { scenario.breakdown_rate } else { 0.0 },
            repair_rate: scenario.repair_rate,
            capacity: if scenario.has(Field::WaitingRoom) {
                (scenario.servers + scenario.waiting_room) as usize
            } else {
                usize::MAX
            },
            lag: 0.0,
            random,
        }
    }

    #[inline(always)]
    pub fn waiting(&self) -> usize {
        self.line.len()
    }

    #[inline(always)]
    pub fn present(&self) -> usize {
        self.line.len() + self.jobs.len()
    }

    #[inline(always)]
    pub fn next_finish(&self) -> f64 {
        self.jobs.last().map_or(f64::INFINITY, |job| job.done_at)
    }

    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.present() >= self.capacity
    }

    #[inline(always)]
    pub fn join(&mut self, arrived_at: f64) {
        let clock = arrived_at - self.lag;
        let customer = Waiting { arrived_at, work: self.service.draw(&mut self.random), waited: f64::NAN };
        match self.idle.pop() {
            Some(server) => self.start(customer, server, clock),
            None => self.line.push_back(customer),
        }
    }

    /// Takes anyone out of the line, and returns when they arrived.
    pub fn give_up(&mut self, random: &mut Random) -> Option<f64> {
        self.line
            .remove(random.random_range(0..self.line.len().max(1) as u32) as usize)
            .map(|customer| customer.arrived_at)
    }

    /// Ends the next service.
    #[inline(always)]
    pub fn finish(&mut self) -> Option<Job> {
        let job = self.jobs.pop()?;
        self.release(job.server, job.done_at);
        Some(job)
    }

    #[inline(always)]
    fn release(&mut self, server: u32, clock: f64) {
        match self.line.pop_front() {
            Some(customer) => self.start(customer, server, clock),
            None => self.idle.push(server),
        }
    }

    #[inline(always)]
    fn start(&mut self, customer: Waiting, server: u32, clock: f64) {
        let waited = if customer.waited.is_nan() { clock - (customer.arrived_at - self.lag) } else { customer.waited };
        let job = Job { done_at: clock + customer.work, arrived_at: customer.arrived_at, waited, server };
        let mut place = self.jobs.len();
        if place > 16 {
            return self.jobs.insert(self.jobs.partition_point(|other| other.done_at >= job.done_at), job);
        }
        self.jobs.push(job);
        while place > 0 && self.jobs[place - 1].done_at < job.done_at {
            self.jobs[place] = self.jobs[place - 1];
            place -= 1;
        }
        self.jobs[place] = job;
    }

    /// The total rates of breakdowns and of repairs.
    fn fault_rates(&self) -> (f64, f64) {
        let working = self.jobs.len() + self.idle.len();
        (working as f64 * self.breakdown_rate, self.broken.len() as f64 * self.repair_rate)
    }

    pub fn time_to_fault(&mut self) -> f64 {
        let (breaking, repairing) = self.fault_rates();
        if breaking + repairing > 0.0 {
            Duration::Exponential(1.0 / (breaking + repairing)).draw(&mut self.random)
        } else {
            f64::INFINITY
        }
    }

    /// Breaks or repairs a random server, and returns whether it broke.
    pub fn fault(&mut self, clock: f64) -> bool {
        let (breaking, repairing) = self.fault_rates();
        if self.random.random::<f64>() * (breaking + repairing) < repairing {
            let repaired = self.random.random_range(0..self.broken.len() as u32);
            let server = self.broken.swap_remove(repaired as usize);
            self.release(server, clock);
            return false;
        }
        let victim = self.random.random_range(0..(self.jobs.len() + self.idle.len()) as u32) as usize;
        if let Some(idle) = victim.checked_sub(self.jobs.len()) {
            self.broken.push(self.idle.remove(idle));
            return true;
        }
        let job = self.jobs.remove(victim);
        self.broken.push(job.server);
        self.line.push_front(Waiting { arrived_at: job.arrived_at, work: job.done_at - clock, waited: job.waited });
        if let Some(server) = self.idle.pop() {
            self.release(server, clock);
        }
        true
    }
}
