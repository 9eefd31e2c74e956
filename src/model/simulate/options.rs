//! How long to simulate, and which assumptions to break.

use super::pace::{event_rate, shortest_cycle};
use crate::scenario::Kind;
use crate::text::{number, percent, rounded};
use crate::{Accounting, Error, ErrorCode, Field, Result, Scenario};

/// The most events in one call: some tens of seconds.
pub const MAX_EVENTS: f64 = 1e9;
const DEFAULT_CYCLES: f64 = 250.0;

/// Overrides of the scenario's fields of the same names. An entry at its default overrides nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Assumptions {
    /// The coefficient of variation of the gamma time between arrivals; 1 is Poisson.
    pub arrival_cv: f64,
    /// The coefficient of variation of the gamma service time; 1 is exponential.
    pub service_cv: f64,
    /// How often a working server breaks down, busy or not. Its customer resumes at the next free one.
    pub breakdown_rate: f64,
    /// One over the mean time to repair a server.
    pub repair_rate: f64,
}

impl Default for Assumptions {
    fn default() -> Self {
        Self { arrival_cv: 1.0, service_cv: 1.0, breakdown_rate: 0.0, repair_rate: 1.0 }
    }
}

impl Assumptions {
    /// Whether the exact model describes the simulated shop.
    pub fn hold(&self) -> bool {
        self.arrival_cv == 1.0 && self.service_cv == 1.0 && self.breakdown_rate == 0.0
    }

    /// The fields that these override, in the order of [`Assumptions::entries`].
    #[doc(hidden)]
    pub const FIELDS: [Field; 4] = [Field::ArrivalCv, Field::ServiceCv, Field::BreakdownRate, Field::RepairRate];

    fn entries(&mut self) -> [&mut f64; 4] {
        [&mut self.arrival_cv, &mut self.service_cv, &mut self.breakdown_rate, &mut self.repair_rate]
    }

    /// Takes the `given` values, and clears their fields in `scenario` so that even a default overrides.
    #[doc(hidden)]
    pub fn overriding(scenario: &mut Scenario, given: [Option<f64>; 4]) -> Self {
        let mut assumptions = Self::default();
        for ((field, entry), value) in Self::FIELDS.into_iter().zip(assumptions.entries()).zip(given) {
            if let Some(value) = value {
                scenario.store(field, std::mem::replace(entry, value));
            }
        }
        assumptions
    }

    /// The shop that is simulated.
    pub(crate) fn applied_to(mut self, scenario: &Scenario) -> Scenario {
        let (mut shop, mut usual) = (scenario.counted_as(Accounting::CashFlow), Self::default());
        for ((field, entry), usual) in Self::FIELDS.into_iter().zip(self.entries()).zip(usual.entries()) {
            if entry != usual {
                shop.store(field, *entry);
            }
        }
        shop
    }

    pub(crate) fn check(&self, scenario: &Scenario) -> Result<()> {
        scenario.counted_as(Accounting::CashFlow).check()?;
        Kind::CV.check_number("arrival_cv", self.arrival_cv)?;
        Kind::CV.check_number("service_cv", self.service_cv)?;
        Kind::Real(0.0, 1e9).check_number("breakdown_rate", self.breakdown_rate)?;
        Kind::RATE.check_number("repair_rate", self.repair_rate)?;
        let shop = self.applied_to(scenario);
        let capacity = f64::from(scenario.servers) * scenario.service_rate * shop.availability();
        if capacity <= scenario.arrival_rate && shop.queue && !shop.loses_customers() {
            let message = format!(
                "Servers that work {} of the time handle {} customers {}, and {} arrive: break them less often, repair them faster or add servers",
                percent(shop.availability()),
                number(capacity),
                scenario.unit("per @"),
                number(scenario.arrival_rate)
            );
            return Err(Error::new(ErrorCode::UnstableQueue, "breakdown_rate", message));
        }
        Ok(())
    }
}

/// The design of a simulation.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SimulateOptions {
    /// Chooses the random numbers. The default is 1.
    pub seed: u64,
    /// The time measured in each replication. The default is about 250 order cycles.
    pub horizon: Option<f64>,
    /// The time run before measuring starts. The default is a tenth of the horizon.
    pub warm_up: Option<f64>,
    /// The number of independent runs, from 2. The default is 20.
    pub replications: u32,
    /// Departures from the exact model.
    pub assumptions: Assumptions,
}

impl Default for SimulateOptions {
    fn default() -> Self {
        Self { seed: 1, horizon: None, warm_up: None, replications: 20, assumptions: Assumptions::default() }
    }
}

impl SimulateOptions {
    /// The warm-up and the horizon, if the run is possible.
    pub(super) fn periods(&self, scenario: &Scenario) -> Result<(f64, f64)> {
        self.assumptions.check(scenario)?;
        if self.replications < 2 {
            let message = "An interval comes from the spread between replications: use at least 2";
            return Err(Error::new(ErrorCode::OutOfRange, "replications", message));
        }
        Kind::Whole(2, 10_000).check_number("replications", self.replications.into())?;
        let horizon = self.horizon.unwrap_or(DEFAULT_CYCLES * shortest_cycle(scenario));
        let warm_up = self.warm_up.unwrap_or(horizon / 10.0);
        Kind::Real(1e-12, 1e21).check_number("horizon", horizon)?;
        Kind::Real(0.0, 1e21).check_number("warm_up", warm_up)?;
        let events =
            event_rate(&self.assumptions.applied_to(scenario)) * (warm_up + horizon) * f64::from(self.replications);
        if events > MAX_EVENTS {
            let message = format!(
                "This run needs about {} events and the limit is {}: shorten the horizon to {} or use fewer replications",
                rounded(events, 2),
                number(MAX_EVENTS),
                rounded(0.9 * horizon * MAX_EVENTS / events, 2)
            );
            return Err(Error::new(ErrorCode::TooLarge, "horizon", message));
        }
        Ok((warm_up, horizon))
    }
}
