//! The second source: a supplier or a workshop that watches the stock.

use super::bench::defectives_among;
use super::duration::{Duration, Random};
use super::event::Event;
use super::ledger::Ledger;
use crate::{Scenario, SecondSource};

pub struct Second {
    /// When the present delivery or item was begun, and when it will be there. Never, while idle.
    pub since: f64,
    pub due: f64,
    random: Random,
}

impl Second {
    pub fn new(random: Random) -> Self {
        Self { since: 0.0, due: f64::INFINITY, random }
    }

    pub fn is_busy(&self) -> bool {
        self.due.is_finite()
    }

    fn begin(&mut self, scenario: &Scenario, now: f64) {
        (self.since, self.due) = (now, now + Duration::Exponential(1.0 / scenario.second_rate).draw(&mut self.random));
    }

    /// Starts or stops as the stock less backorders, `net`, asks.
    pub fn follow(&mut self, net: i64, scenario: &Scenario, now: f64, ledger: &mut Ledger) {
        let target = i64::from(scenario.second_point + scenario.second_quantity);
        if scenario.second_source == SecondSource::Production && net >= target {
            self.due = f64::INFINITY;
        } else if scenario.second_source != SecondSource::None && !self.is_busy() && net <= scenario.second_point.into()
        {
            ledger.spent.second_source += scenario.second_order_cost;
            self.begin(scenario, now);
        }
    }

    /// Ends what is due. Returns what happened and how many items go on the shelf.
    pub fn advance(&mut self, scenario: &Scenario, ledger: &mut Ledger) -> (Event, u32) {
        let is_supplier = scenario.second_source == SecondSource::Supplier;
        let items = if is_supplier { scenario.second_quantity } else { 1 };
        let bad = defectives_among(items, scenario.second_defect_fraction, &mut self.random);
        ledger.second_items += f64::from(items);
        ledger.spent.second_source += scenario.second_item_cost * f64::from(items);
        if is_supplier {
            self.due = f64::INFINITY;
            ledger.shelve(items, bad, scenario);
            return (Event::SecondDelivered, items);
        }
        self.begin(scenario, self.due);
        ledger.shelve(1 - bad, 0, scenario);
        if bad > 0 { (Event::Scrapped, 0) } else { (Event::Made, 1) }
    }
}
