//! The rules between fields: a stable queue, a plan that makes sense, a lot that is large enough.

use super::{Accounting, Field, Inspection, MAX_SERVERS, MAX_STOCK, Scenario};
use crate::text::{count, exact, number, round_to, whole};
use crate::{Error, ErrorCode, Result};

/// Rounding must not pass λ = 0.3 against three servers of rate 0.1 as stable.
const STABILITY_MARGIN: f64 = 1e-14;
/// How far Q(1 − p) may lie from a whole number and still be that number, per item ordered.
const YIELD_ROUNDING: f64 = 4.0 * f64::EPSILON;

impl Scenario {
    /// Checks every field against its limits, and the fields against each other.
    pub fn check(&self) -> Result<()> {
        self.check_shop()?;
        self.check_queue()?;
        self.check_plan()?;
        self.check_lot()
    }

    /// The checks that no choice of policy can mend.
    pub(crate) fn check_shop(&self) -> Result<()> {
        self.check_limits()?;
        self.check_accounting()
    }

    /// Whether the rules other than the one on lots hold. It builds no message, so tables can ask often.
    pub(crate) fn is_feasible_for_some_lot(&self) -> bool {
        self.servers >= self.fewest_servers() && self.has_possible_plan() && self.uncounted_variant().is_none()
    }

    fn has_possible_plan(&self) -> bool {
        self.acceptance_number <= self.sample_size || !self.inspection.samples()
    }

    pub(crate) fn check_limits(&self) -> Result<()> {
        Field::ALL.iter().try_for_each(|&field| field.spec().kind.check(field.name(), &self.get(field)))
    }

    /// The first field that takes this scenario outside the paper's model.
    pub(crate) fn variant(&self) -> Option<Field> {
        let departures = [
            (Field::Inspection, self.inspection != Inspection::Destructive),
            (Field::RegularLeadCv, self.regular_lead_cv != 1.0),
            (Field::InspectionCv, self.inspection_cv != 1.0),
            (Field::SpecialLeadCv, self.special_lead_cv != 1.0),
            (Field::StockVisible, self.stock_visible),
        ];
        departures.into_iter().find_map(|(field, departs)| departs.then_some(field))
    }

    /// A variant that the chosen accounting does not cover.
    pub(crate) fn uncounted_variant(&self) -> Option<Field> {
        self.variant().filter(|_| self.accounting == Accounting::Published)
    }

    fn check_accounting(&self) -> Result<()> {
        let Some(field) = self.uncounted_variant() else { return Ok(()) };
        let message = format!(
            "{} = {} goes beyond the paper, whose accounting does not cover it: set accounting to cash_flow",
            field.name(),
            self.get(field)
        );
        Err(Error::new(ErrorCode::Infeasible, "accounting", message).cure("Count cash flow", "accounting", "cash_flow"))
    }

    /// The fewest servers that keep up with arrivals. May exceed the limit on servers.
    pub(crate) fn fewest_servers(&self) -> u32 {
        ((self.arrival_rate / self.service_rate * (1.0 + STABILITY_MARGIN)) as u32).saturating_add(1)
    }

    pub(crate) fn check_queue(&self) -> Result<()> {
        let needed = self.fewest_servers();
        if self.servers >= needed {
            return Ok(());
        }
        let cause = format!(
            "{} {} overwhelm {} handling {}{}",
            count(self.arrival_rate, "customer"),
            if self.time_unit == "hour" { "an hour".to_owned() } else { self.unit("per @") },
            count(self.servers.into(), "server"),
            number(self.service_rate),
            if self.servers > 1 { " each" } else { "" },
        );
        let error = |cure: String| Error::new(ErrorCode::UnstableQueue, "servers", format!("{cause}: {cure}"));
        if needed <= MAX_SERVERS {
            return Err(error(format!("use at least {needed} servers")).cure(
                format!("Use {needed} servers"),
                "servers",
                needed,
            ));
        }
        let rate = round_to(1.25 * self.arrival_rate / f64::from(self.servers), 2).min(1e9);
        let cure = format!("even the limit of {} servers is too few, so raise the service rate", whole(MAX_SERVERS));
        Err(error(cure).cure(format!("Serve at {}", number(rate)), "service_rate", exact(rate)))
    }

    pub(crate) fn check_plan(&self) -> Result<()> {
        let (n, c) = (self.sample_size, self.acceptance_number);
        if self.has_possible_plan() {
            return Ok(());
        }
        let message = format!("A sample of {n} cannot hold {c} defectives: use an acceptance number of at most {n}");
        Err(Error::new(ErrorCode::Infeasible, "acceptance_number", message).cure(
            format!("Use c = {n}"),
            "acceptance_number",
            n,
        ))
    }

    /// The mean number of good items in a lot, Q(1 − p), kept whole where it should be.
    pub(crate) fn good_items(&self, lot: u32) -> f64 {
        let lot = f64::from(lot);
        let good = lot * (1.0 - self.defect_fraction);
        if (good - good.round()).abs() <= YIELD_ROUNDING * lot { good.round() } else { good }
    }

    /// The smallest lot whose delivery always lifts the stock above `reorder_point`, so that only
    /// one order is ever outstanding. May exceed the limit on lots.
    pub(crate) fn smallest_lot(&self, reorder_point: u32) -> u32 {
        let needed = reorder_point + 1;
        match self.inspection {
            Inspection::Destructive => needed + self.sample_size,
            Inspection::Nondestructive => (needed + self.acceptance_number).max(self.sample_size),
            Inspection::None => needed,
            Inspection::Full => {
                let near = (f64::from(needed) / (1.0 - self.defect_fraction)) as u32;
                if self.good_items(near) >= f64::from(needed) { near } else { near.saturating_add(1) }
            }
        }
    }

    /// The rule behind [`Scenario::smallest_lot`], as a formula.
    pub(crate) fn lot_rule(&self) -> &'static str {
        match self.inspection {
            Inspection::Destructive => "Q > n + r",
            Inspection::Nondestructive => "Q > c + r and Q ≥ n",
            Inspection::None => "Q > r",
            Inspection::Full => "⌊Q(1 − p)⌋ > r",
        }
    }

    /// Whether the rule of one order at a time forbids raising r by one.
    pub(crate) fn is_on_lot_edge(&self) -> bool {
        self.order_quantity < self.smallest_lot(self.reorder_point + 1)
    }

    pub(crate) fn check_lot(&self) -> Result<()> {
        let (lot, smallest) = (self.order_quantity, self.smallest_lot(self.reorder_point));
        if lot >= smallest {
            return Ok(());
        }
        let error = |cure: String| {
            let (r, rule) = (self.reorder_point, self.lot_rule());
            let cause = format!(
                "An order of {lot} is too small: what survives inspection must lift the stock above the reorder point {r} ({rule})"
            );
            Error::new(ErrorCode::Infeasible, "order_quantity", format!("{cause}: {cure}"))
        };
        if smallest <= MAX_STOCK {
            let error = error(format!("order at least {smallest}"));
            return Err(error.cure(format!("Order {smallest}"), "order_quantity", smallest));
        }
        let error = error(format!(
            "no order up to the limit of {} is enough, so lower the reorder point or the losses",
            whole(MAX_STOCK)
        ));
        Err(if self.smallest_lot(0) <= MAX_STOCK {
            error.cure("Reorder at 0", "reorder_point", 0)
        } else {
            error.cure("Use p = 0.5", "defect_fraction", 0.5)
        })
    }
}
