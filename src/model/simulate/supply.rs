//! The supply side: an order on its way, and the test bench.

use rand::RngExt;

use super::duration::{Duration, Random};
use super::event::Event;
use super::ledger::Ledger;
use crate::{Inspection, Scenario};

/// The paper's order status s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    NoOrder,
    RegularOrder,
    Inspection,
    SpecialOrder,
}

pub struct Supply {
    pub status: Status,
    /// When the present status began, and when it will end.
    pub since: f64,
    pub due: f64,
    /// How many items of a lot go to the bench.
    pub bench_size: u32,
    /// The places on the bench that hold a defective.
    pub defective_places: Vec<u32>,
    scenario: Scenario,
    random: Random,
}

impl Supply {
    pub fn new(scenario: &Scenario, random: Random) -> Self {
        let bench_size = match scenario.inspection {
            Inspection::None => 0,
            Inspection::Full => scenario.order_quantity,
            Inspection::Destructive | Inspection::Nondestructive => scenario.sample_size,
        };
        let (status, scenario) = (Status::NoOrder, scenario.clone());
        Self { status, since: 0.0, due: f64::INFINITY, bench_size, defective_places: Vec::new(), scenario, random }
    }

    fn enter(&mut self, status: Status, now: f64) {
        let scenario = &self.scenario;
        let duration = match status {
            Status::NoOrder => Duration::Fixed(f64::INFINITY),
            Status::RegularOrder => Duration::new(1.0 / scenario.regular_lead_rate, scenario.regular_lead_cv),
            Status::Inspection => {
                Duration::new(f64::from(self.bench_size) / scenario.screening_rate, scenario.inspection_cv)
            }
            Status::SpecialOrder => Duration::new(1.0 / scenario.special_lead_rate, scenario.special_lead_cv),
        };
        (self.status, self.since, self.due) = (status, now, now + duration.draw(&mut self.random));
    }

    pub fn order(&mut self, now: f64, ledger: &mut Ledger) {
        ledger.orders += 1.0;
        ledger.spent.ordering += self.scenario.order_cost;
        ledger.spent.purchasing += self.scenario.purchase_cost * f64::from(self.scenario.order_quantity);
        self.enter(Status::RegularOrder, now);
    }

    /// Ends the present status. Returns what happened and how many items go on the shelf.
    pub fn advance(&mut self, ledger: &mut Ledger) -> (Event, u32) {
        let (now, lot) = (self.due, self.scenario.order_quantity);
        if self.status == Status::SpecialOrder {
            return (Event::Replaced, self.shelve(lot, 0, ledger));
        }
        if self.status == Status::RegularOrder && self.bench_size > 0 {
            self.lay_out_bench();
            self.enter(Status::Inspection, now);
            return (Event::Delivered, 0);
        }
        let (tested, found) = (self.bench_size, self.defective_places.len() as u32);
        ledger.lots_judged += 1.0;
        ledger.tested += f64::from(tested);
        ledger.spent.inspection += self.scenario.inspection_cost * f64::from(tested);
        if self.scenario.inspection.samples() && found > self.scenario.acceptance_number {
            self.enter(Status::SpecialOrder, now);
            return (Event::Rejected, 0);
        }
        ledger.lots_accepted += 1.0;
        let mut discarded = found;
        if self.scenario.inspection == Inspection::Destructive {
            discarded = tested;
            ledger.spent.destruction += self.scenario.destruction_cost * f64::from(tested);
        }
        let unseen_defectives =
            (tested..lot).filter(|_| self.random.random_bool(self.scenario.defect_fraction)).count();
        (Event::Accepted, self.shelve(lot - discarded, unseen_defectives as u32, ledger))
    }

    fn lay_out_bench(&mut self) {
        let (size, p) = (self.bench_size, self.scenario.defect_fraction);
        self.defective_places.clear();
        if self.scenario.inspection != Inspection::Full {
            self.defective_places.extend((0..size).filter(|_| self.random.random_bool(p)));
            return;
        }
        // A screened lot holds exactly its share of defectives, rounded at random.
        let good = self.scenario.good_items(size);
        let mut to_place = size - good as u32 - u32::from(self.random.random_bool(good.fract()));
        for place in 0..size {
            if self.random.random_range(0..size - place) < to_place {
                self.defective_places.push(place);
                to_place -= 1;
            }
        }
    }

    fn shelve(&mut self, items: u32, defectives: u32, ledger: &mut Ledger) -> u32 {
        ledger.shelved += f64::from(items);
        ledger.defectives += f64::from(defectives);
        ledger.spent.defects += self.scenario.defect_cost * f64::from(defectives);
        self.enter(Status::NoOrder, self.due);
        items
    }
}
