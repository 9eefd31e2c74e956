//! Shops with no steady state: a line or a backlog that grows without end.

use super::{MAX_SERVERS, MAX_STOCK, Scenario, SecondSource};
use crate::text::{count, exact, number, percent, round_to, whole};
use crate::{Error, ErrorCode, Result};

/// Rounding must not pass λ = 0.3 against three servers of rate 0.1 as stable.
const STABILITY_MARGIN: f64 = 1e-14;

impl Scenario {
    /// The fewest servers that keep up with arrivals. May exceed the limit on servers.
    pub(crate) fn fewest_servers(&self) -> u32 {
        if !self.queue || self.loses_customers() {
            return 1;
        }
        ((self.arrival_rate / (self.service_rate * self.availability()) * (1.0 + STABILITY_MARGIN)) as u32)
            .saturating_add(1)
    }

    pub(crate) fn check_queue(&self) -> Result<()> {
        let needed = self.fewest_servers();
        if self.servers >= needed {
            return Ok(());
        }
        let cause = format!(
            "{} {} overwhelm {} handling {}{}{}",
            count(self.arrival_rate, "customer"),
            if self.time_unit == "hour" { "an hour".to_owned() } else { self.unit("per @") },
            count(self.servers.into(), "server"),
            number(self.service_rate),
            if self.servers > 1 { " each" } else { "" },
            if self.breakdown_rate > 0.0 {
                format!(" and working {} of the time", percent(self.availability()))
            } else {
                String::new()
            },
        );
        let error = |cure: String| Error::new(ErrorCode::UnstableQueue, "servers", format!("{cause}: {cure}"));
        if needed <= MAX_SERVERS {
            return Err(error(format!("use at least {needed} servers")).cure(
                format!("Use {needed} servers"),
                "servers",
                needed,
            ));
        }
        let rate = round_to(1.25 * self.arrival_rate / f64::from(self.servers) / self.availability(), 2).min(1e9);
        let cure = format!("even the limit of {} servers is too few, so raise the service rate", whole(MAX_SERVERS));
        Err(error(cure).cure(format!("Serve at {}", number(rate)), "service_rate", exact(rate)))
    }

    /// Checks that the second source, if it is the only one, can make up for `demand` items per unit of time.
    pub(crate) fn check_backlog(&self, demand: f64) -> Result<()> {
        let capacity = self.second_capacity();
        if self.main_supplier || !self.backorders() || capacity > demand * (1.0 + STABILITY_MARGIN) {
            return Ok(());
        }
        let message = format!(
            "Customers want {} items {} and the second source gives at most {}, so the backlog grows without end: speed it up, keep the main supplier, or let sales be lost",
            number(demand),
            self.unit("per @"),
            number(capacity)
        );
        let rate = round_to(1.25 * self.second_rate * demand / capacity, 2).min(1e9);
        let mut error = Error::new(ErrorCode::UnstableQueue, "second_rate", message).cure(
            format!("Use a rate of {}", number(rate)),
            "second_rate",
            exact(rate),
        );
        let lot = (1.25 * demand / self.second_rate).ceil();
        if self.second_source == SecondSource::Supplier && lot <= MAX_STOCK.into() {
            error = error.cure(format!("Order {lot} at a time"), "second_quantity", lot);
        }
        Err(error.cure("Keep the main supplier", "main_supplier", true))
    }
}
