//! The rules between fields: a source of stock, a plan that makes sense, a lot that is large enough.

use super::{Accounting, Field, Inspection, Kind, MAX_STOCK, Scenario, SecondSource};
use crate::text::{number, percent, round_to, whole};
use crate::{Error, ErrorCode, Result};

impl Scenario {
    /// Checks every field against its limits, and the fields against each other.
    pub fn check(&self) -> Result<()> {
        self.check_shop()?;
        self.check_queue()?;
        self.check_plan()?;
        self.check_lot()?;
        // How many customers a counter turns away is known only once it is solved.
        if self.loses_customers() { Ok(()) } else { self.check_backlog(self.demand_rate()) }
    }

    /// The checks that no choice of policy can mend.
    pub(crate) fn check_shop(&self) -> Result<()> {
        self.check_limits()?;
        self.check_accounting()?;
        self.check_spread()?;
        self.check_sources()
    }

    /// Whether the rules other than the one on lots hold. It builds no message, so tables can ask often.
    pub(crate) fn is_feasible_for_some_lot(&self) -> bool {
        self.servers >= self.fewest_servers()
            && self.has_possible_plan()
            && self.uncounted_variant().is_none()
            && self.has_possible_spread()
    }

    fn has_possible_plan(&self) -> bool {
        self.acceptance_number <= self.sample_size || !self.uses(Field::SampleSize)
    }

    pub(crate) fn check_limits(&self) -> Result<()> {
        Field::ALL
            .iter()
            .filter(|&&field| !self.is_default(field))
            .try_for_each(|&field| field.spec().kind.check(field.name(), &self.get(field)))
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
        // A rate that nothing uses is no departure: restating a shop in days scales it with the others.
        let departs =
            |field: &Field| !self.is_default(*field) && (field.spec().kind != Kind::RATE || self.uses(*field));
        let later = || Field::by_format().1.iter().copied().find(departs);
        departures.into_iter().find_map(|(field, departs)| departs.then_some(field)).or_else(later)
    }

    /// A variant that the chosen accounting does not cover.
    pub(crate) fn uncounted_variant(&self) -> Option<Field> {
        (self.accounting == Accounting::Published).then(|| self.variant()).flatten()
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

    fn has_possible_spread(&self) -> bool {
        !self.has(Field::DefectCv) || self.defect_cv.powi(2) * self.defect_fraction < 1.0 - self.defect_fraction
    }

    fn check_spread(&self) -> Result<()> {
        if self.has_possible_spread() {
            return Ok(());
        }
        let widest = ((1.0 - self.defect_fraction) / self.defect_fraction).sqrt();
        let message = format!(
            "Lots with {} defectives on average cannot have a spread of {}, since even all-good and all-bad lots give only {}: use less",
            percent(self.defect_fraction),
            number(self.defect_cv),
            number(widest)
        );
        let half = round_to(widest / 2.0, 1);
        Err(Error::new(ErrorCode::Infeasible, "defect_cv", message).cure(format!("Use {half}"), "defect_cv", half))
    }

    fn check_sources(&self) -> Result<()> {
        if self.main_supplier || self.second_capacity() > 0.0 {
            return Ok(());
        }
        let second = if self.second_source == SecondSource::None {
            "there is no second source"
        } else {
            "production scraps all that it makes"
        };
        let message = format!(
            "Nothing ever reaches the shelf, since the main supplier is off and {second}: keep the main supplier"
        );
        Err(Error::new(ErrorCode::Infeasible, "main_supplier", message).cure(
            "Keep the main supplier",
            "main_supplier",
            true,
        ))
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

    /// The smallest lot whose delivery always lifts the stock above `reorder_point`, so that only
    /// one order is ever outstanding. Where orders overlap, it need only shelve an item. May exceed the limit on lots.
    pub(crate) fn smallest_lot(&self, reorder_point: u32) -> u32 {
        let needed = if self.overlaps() { 1 } else { reorder_point + 1 };
        match self.inspection {
            _ if !self.main_supplier => 1,
            Inspection::Destructive => needed + self.sample_size,
            Inspection::Nondestructive => (needed + self.acceptance_number).max(self.sample_size),
            Inspection::None => needed,
            Inspection::Full => {
                let near = (f64::from(needed) / self.kept_share()) as u32;
                if self.good_items(near) >= f64::from(needed) { near } else { near.saturating_add(1) }
            }
        }
    }

    /// The rule behind [`Scenario::smallest_lot`], as a formula.
    pub(crate) fn lot_rule(&self) -> &'static str {
        match self.inspection {
            Inspection::Destructive if self.overlaps() => "Q > n",
            Inspection::Nondestructive if self.overlaps() => "Q > c and Q ≥ n",
            Inspection::Full if self.overlaps() => "an item is kept",
            Inspection::None if self.overlaps() => "Q > 0",
            Inspection::Full if self.kept_share() != 1.0 - self.defect_fraction => "the items kept > r",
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
            let cause = match self.overlaps() {
                true => format!("An order of {lot} is too small: it must hold its sample and shelve an item ({rule})"),
                false => format!(
                    "An order of {lot} is too small: what survives inspection must lift the stock above the reorder point {r} ({rule})"
                ),
            };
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
            let error = if self.false_alarm_rate > 0.5 {
                error.cure("Use a test with no false alarms", "false_alarm_rate", 0)
            } else {
                error
            };
            error.cure("Use p = 0.5", "defect_fraction", 0.5)
        })
    }
}
