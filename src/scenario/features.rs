//! What a shop really does, once the fields that have no effect in it are set aside.

use super::{Field, Inspection, NO_LIMIT, Scenario, when};

/// How far the items kept from a lot may lie from a whole number and still be that number, per item ordered.
const YIELD_ROUNDING: f64 = 4.0 * f64::EPSILON;

impl Field {
    /// The fields of format 1, and those that came with format 2.
    pub(crate) fn by_format() -> (&'static [Self], &'static [Self]) {
        Self::ALL.split_at(Self::BasketMean as usize)
    }
}

impl Scenario {
    /// The oldest format that can hold this scenario. Writing that keeps it readable for older releases.
    pub(crate) fn format(&self) -> u32 {
        1 + u32::from(Field::by_format().1.iter().any(|&field| !self.is_default(field)))
    }

    /// Whether `field` departs from the paper in a way that has an effect.
    pub(crate) fn has(&self, field: Field) -> bool {
        !self.is_default(field) && self.uses(field)
    }

    /// Items wanted per unit of time.
    pub(crate) fn demand_rate(&self) -> f64 {
        self.arrival_rate * self.basket_mean
    }

    /// The chance that a customer who has taken an item wants another.
    pub(crate) fn wants_more(&self) -> f64 {
        1.0 - 1.0 / self.basket_mean
    }

    pub(crate) fn backorders(&self) -> bool {
        when::backordering(self)
    }

    /// Whether several orders can be out at once.
    pub(crate) fn overlaps(&self) -> bool {
        self.orders_overlap || self.backorders()
    }

    /// Whether arrivals and service stop while the shelf is empty.
    pub(crate) fn pauses(&self) -> bool {
        self.has(Field::StockVisible)
    }

    /// Whether a full room or impatience sends customers away, which keeps any line finite.
    pub(crate) fn loses_customers(&self) -> bool {
        self.queue && (self.waiting_room < NO_LIMIT || self.patience_rate > 0.0)
    }

    /// Whether the counter is more than M/M/m in a way that a chain can follow.
    pub(crate) fn has_tied_counter(&self) -> bool {
        self.loses_customers() || self.has(Field::BreakdownRate)
    }

    /// Whether the times between arrivals and of service are exponential.
    pub(crate) fn has_markov_customers(&self) -> bool {
        !self.has(Field::ArrivalCv) && !self.has(Field::ServiceCv)
    }

    /// Whether the shelf is refilled at once and costs nothing, so that only the counter is worth showing.
    pub(crate) fn is_counter_alone(&self) -> bool {
        let is_free = [self.holding_cost, self.order_cost, self.purchase_cost, self.defect_fraction] == [0.0; 4];
        let is_instant =
            || self.main_supplier && self.regular_lead_rate >= Field::RegularLeadRate.limits().unwrap_or_default().1;
        let complications =
            [Field::ReviewPeriod, Field::SecondSource, Field::BasketMean, Field::Shortage, Field::SpoilRate];
        is_free
            && self.queue
            && is_instant()
            && self.inspection == Inspection::None
            && !complications.iter().any(|&field| self.has(field))
    }

    /// The share of time that a server works.
    pub(crate) fn availability(&self) -> f64 {
        self.repair_rate / (self.repair_rate + self.breakdown_rate)
    }

    /// The servers that are paid.
    pub(crate) fn staff(&self) -> f64 {
        if self.queue { self.servers.into() } else { 0.0 }
    }

    pub(crate) fn has_test_errors(&self) -> bool {
        self.miss_rate > 0.0 || self.false_alarm_rate > 0.0
    }

    /// The chance that a test flags an item of a lot with this defect fraction.
    pub(crate) fn flagged_share(&self, defect_fraction: f64) -> f64 {
        defect_fraction * (1.0 - self.miss_rate) + (1.0 - defect_fraction) * self.false_alarm_rate
    }

    /// The share of a lot that full screening keeps.
    pub(crate) fn kept_share(&self) -> f64 {
        1.0 - self.flagged_share(self.defect_fraction)
    }

    /// The mean number of items that full screening keeps of a lot, whole where it should be.
    pub(crate) fn good_items(&self, lot: u32) -> f64 {
        let lot = f64::from(lot);
        let good = lot * self.kept_share();
        if (good - good.round()).abs() <= YIELD_ROUNDING * lot { good.round() } else { good }
    }

    /// How many items of a lot are tested.
    pub(crate) fn tested_of(&self, lot: u32) -> u32 {
        match self.inspection {
            Inspection::None => 0,
            Inspection::Full => lot,
            Inspection::Destructive | Inspection::Nondestructive => self.sample_size,
        }
    }

    /// The parameters α and β of the beta law of a lot's defect fraction, if lots vary.
    pub(crate) fn lot_quality(&self) -> Option<(f64, f64)> {
        let (p, cv) = (self.defect_fraction, self.defect_cv);
        let weight = (1.0 - p) / (p * cv * cv) - 1.0;
        // Past this the spread changes no digit.
        (self.has(Field::DefectCv) && weight > 0.0 && weight < 1e30).then_some((p * weight, (1.0 - p) * weight))
    }

    /// The highest stock that one source aims at. Two together can exceed it.
    pub(crate) fn usual_top(&self) -> u32 {
        let main = if self.main_supplier { self.reorder_point + self.order_quantity } else { 0 };
        main.max(if self.uses(Field::SecondPoint) { self.second_point + self.second_quantity } else { 0 })
    }

    /// The most items per unit of time that the second source can shelve.
    pub(crate) fn second_capacity(&self) -> f64 {
        match self.second_source {
            super::SecondSource::None => 0.0,
            super::SecondSource::Supplier => self.second_rate * f64::from(self.second_quantity),
            super::SecondSource::Production => self.second_rate * (1.0 - self.second_defect_fraction),
        }
    }
}
