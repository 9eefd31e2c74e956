//! The M/M/m queue in front of the shelf.

use super::flushed;
use crate::{Error, ErrorCode, Result, Scenario};

/// A stable M/M/m queue.
///
/// # Numerics
///
/// Erlang's B formula is built up one server at a time, B(k) = aB(k−1) / (k + aB(k−1)) with load
/// a = λ/μ, so neither aᵐ nor m! is ever formed. Erlang C follows as B / (1 − ρ + ρB).
#[derive(Clone, Copy, Debug)]
pub struct Queue {
    arrival_rate: f64,
    service_rate: f64,
    servers: u32,
    blocking: f64,
    /// aᵐ/m!, and the sum of such terms from 1 to m. Both may overflow, when P(empty) is 0.
    last_term: f64,
    terms: f64,
}

impl Queue {
    /// The queue of `scenario`, if it is M/M/m and stable.
    pub fn new(scenario: &Scenario) -> Result<Self> {
        scenario.check_limits()?;
        scenario.check_queue()?;
        if !scenario.queue || scenario.has_tied_counter() || !scenario.has_markov_customers() {
            return Err(Error::new(
                ErrorCode::NotApplicable,
                "queue",
                "This shop's counter is not an M/M/m queue: use `solve`",
            ));
        }
        Ok(Self::with_servers(scenario, scenario.servers))
    }

    /// Without a counter, a queue that nobody joins.
    pub(crate) fn with_servers(scenario: &Scenario, servers: u32) -> Self {
        let (arrival_rate, service_rate) =
            (if scenario.queue { scenario.arrival_rate } else { 0.0 }, scenario.service_rate);
        let unmanned = Self { arrival_rate, service_rate, servers: 0, blocking: 1.0, last_term: 1.0, terms: 0.0 };
        (0..servers).fold(unmanned, |queue, _| queue.with_one_more_server())
    }

    pub(crate) fn with_one_more_server(self) -> Self {
        let servers = self.servers + 1;
        let (load, m) = (self.load(), f64::from(servers));
        let last_term = flushed(self.last_term * load / m);
        let blocking = flushed(load * self.blocking / (m + load * self.blocking));
        Self { servers, blocking, last_term, terms: self.terms + last_term, ..self }
    }

    /// The offered load λ/μ: the mean number of busy servers.
    pub fn load(&self) -> f64 {
        self.arrival_rate / self.service_rate
    }

    /// The share of time that a server is busy, ρ.
    pub fn utilisation(&self) -> f64 {
        self.load() / f64::from(self.servers)
    }

    /// ρ / (1 − ρ), without forming 1 − ρ.
    fn odds(&self) -> f64 {
        self.arrival_rate / (f64::from(self.servers) * self.service_rate - self.arrival_rate)
    }

    /// The probability that an arrival must wait (Erlang C).
    pub fn wait_probability(&self) -> f64 {
        self.blocking * (1.0 + self.odds()) / (1.0 + self.blocking * self.odds())
    }

    /// The mean number of customers waiting for a server.
    pub fn mean_waiting(&self) -> f64 {
        self.wait_probability() * self.odds()
    }

    /// The mean number of customers waiting or being served, L.
    pub fn mean_customers(&self) -> f64 {
        self.load() + self.mean_waiting()
    }

    /// The probability that an arrival reaches a server within `time`.
    pub fn served_within(&self, time: f64) -> f64 {
        1.0 - self.wait_probability() * (-time * self.arrival_rate / self.odds()).exp()
    }

    /// P(somebody is present) / P(nobody is).
    fn busy_odds(&self) -> f64 {
        self.terms + self.last_term * self.odds()
    }

    /// The probability that no customer is present.
    pub fn empty_probability(&self) -> f64 {
        1.0 / (1.0 + self.busy_odds())
    }

    /// The probability that some customer is present, accurate even when tiny.
    pub fn busy_probability(&self) -> f64 {
        1.0 / (1.0 + 1.0 / self.busy_odds())
    }

    /// The probability that exactly `customers` are present (Eq. 4).
    pub fn probability(&self, customers: u64) -> f64 {
        use statrs::function::factorial::ln_factorial;
        let (servers, load) = (u64::from(self.servers), self.load());
        // The terms aᵏ/k! up to m sum to (aᵐ/m!)/B, which is eᵃ once B has underflowed.
        let ln_term = |k: u64| k as f64 * load.ln() - ln_factorial(k);
        let ln_total = if self.blocking > 0.0 { ln_term(servers) - self.blocking.ln() } else { load };
        let ln_beyond = customers.saturating_sub(servers) as f64 * self.utilisation().ln();
        (ln_term(customers.min(servers)) + ln_beyond - ln_total).exp() / (1.0 + self.blocking * self.odds())
    }
}
