//! What the caller asks of the optimiser.

use crate::scenario::{Kind, MAX_SAMPLE, MAX_STOCK};
use crate::{Error, ErrorCode, Field, Policy, Result, Scenario};

/// Which fields may change, and within what constraints.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct OptimizeOptions {
    /// Any of [`Policy::DECISIONS`]. By default r, Q and m.
    pub free: Vec<Field>,
    /// The least share of customers that must be served.
    pub min_fill_rate: Option<f64>,
    /// The most that r + Q may be.
    pub max_stock: Option<u32>,
    /// Whether the plan must meet both sampling risks. By default, when n or c is free.
    pub respect_risks: Option<bool>,
    /// The largest n to try.
    pub max_sample_size: u32,
}

impl Default for OptimizeOptions {
    fn default() -> Self {
        Self::free(&[Field::ReorderPoint, Field::OrderQuantity, Field::Servers])
    }
}

impl OptimizeOptions {
    /// These fields free, with the default constraints.
    pub fn free(fields: &[Field]) -> Self {
        Self { free: fields.to_vec(), min_fill_rate: None, max_stock: None, respect_risks: None, max_sample_size: 1000 }
    }

    /// Whether a sampling plan must meet both risks.
    pub(crate) fn meets_risks(&self) -> bool {
        self.respect_risks
            .unwrap_or(self.free.contains(&Field::SampleSize) || self.free.contains(&Field::AcceptanceNumber))
    }

    pub(crate) fn check(&self) -> Result<()> {
        if let Some(field) = self.free.iter().find(|field| !Policy::DECISIONS.contains(field)) {
            let choices = Policy::DECISIONS.map(Field::name).join(", ");
            let message = format!("{} is not a decision variable: free any of {choices}", field.name());
            return Err(Error::new(ErrorCode::InvalidValue, "free", message));
        }
        Kind::SHARE.check_number("min_fill_rate", self.min_fill_rate.unwrap_or(0.0))?;
        if self.min_fill_rate == Some(1.0) {
            let message = "Demand during a lead time has no upper limit, so no policy serves every customer: use a minimum fill rate below 1";
            return Err(Error::new(ErrorCode::NoOptimum, "min_fill_rate", message));
        }
        Kind::Whole(1, MAX_SAMPLE).check_number("max_sample_size", self.max_sample_size.into())
    }
}

/// The options, with their defaults settled for one scenario.
#[derive(Clone, Copy)]
pub(super) struct Rules {
    pub free_reorder_point: bool,
    pub free_lot: bool,
    pub free_servers: bool,
    pub free_sample: bool,
    pub free_acceptance: bool,
    pub free_second_point: bool,
    pub free_second_quantity: bool,
    pub min_fill_rate: f64,
    pub max_stock: Option<u32>,
    pub respect_risks: bool,
    pub max_sample: u32,
    pub wants_saving: bool,
}

impl Rules {
    pub fn new(scenario: &Scenario, options: &OptimizeOptions) -> Result<Self> {
        options.check()?;
        let [
            free_reorder_point,
            free_lot,
            free_servers,
            free_sample,
            free_acceptance,
            free_second_point,
            free_second_quantity,
        ] = Policy::DECISIONS.map(|field| options.free.contains(&field) && scenario.uses(field));
        Ok(Self {
            free_reorder_point,
            free_lot,
            free_servers,
            free_sample,
            free_acceptance,
            free_second_point,
            free_second_quantity,
            min_fill_rate: options.min_fill_rate.unwrap_or(0.0),
            max_stock: options.max_stock,
            respect_risks: scenario.uses(Field::SampleSize) && options.meets_risks(),
            max_sample: options.max_sample_size,
            wants_saving: true,
        })
    }

    /// In the order of [`Policy::DECISIONS`].
    pub fn are_free(self) -> [bool; 7] {
        let Self { free_reorder_point, free_lot, free_servers, free_sample, free_acceptance, .. } = self;
        [
            free_reorder_point,
            free_lot,
            free_servers,
            free_sample,
            free_acceptance,
            self.free_second_point,
            self.free_second_quantity,
        ]
    }

    pub fn reorder_points(self, scenario: &Scenario) -> (u32, u32) {
        if self.free_reorder_point { (0, MAX_STOCK) } else { (scenario.reorder_point, scenario.reorder_point) }
    }

    #[inline(always)]
    pub fn room_for_lot(self, reorder_point: u32) -> u32 {
        self.max_stock.map_or(MAX_STOCK, |cap| cap.saturating_sub(reorder_point).min(MAX_STOCK))
    }

    /// Whether the rule of one order at a time is what keeps `chosen` from going further.
    pub fn is_held_by_one_order(self, chosen: &Scenario) -> bool {
        let is_tight = if self.free_reorder_point {
            chosen.is_on_lot_edge()
        } else {
            chosen.order_quantity == chosen.smallest_lot(chosen.reorder_point)
        };
        is_tight && (self.free_lot || self.free_reorder_point) && !chosen.overlaps() && chosen.main_supplier
    }
}
