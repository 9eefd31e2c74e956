//! The main supplier: the orders that are out, each on its own way through delivery and testing.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use super::bench::{Tested, defectives_among};
use super::duration::{Duration, Random, Seed, Stream};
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

pub struct Order {
    pub status: Status,
    /// When its present status began, and when that will end.
    pub since: f64,
    pub due: f64,
    pub size: u32,
    pub tested: Tested,
}

/// The order that is due first is the greatest.
impl Ord for Order {
    fn cmp(&self, other: &Self) -> Ordering {
        other.due.total_cmp(&self.due)
    }
}

impl PartialOrd for Order {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Order {
    fn eq(&self, other: &Self) -> bool {
        self.due == other.due
    }
}

impl Eq for Order {}

pub struct Supply {
    pub orders: BinaryHeap<Order>,
    /// That of the order that has got furthest.
    pub status: Status,
    /// The full size of all orders.
    pub on_order: i64,
    /// By status.
    counts: [u32; 4],
    counted_to: f64,
    scenario: Scenario,
    delays: Random,
    /// A shop of format 1 draws quality from `delays`, so that its seeds replay as they always have.
    quality: Option<Random>,
}

impl Supply {
    pub fn new(scenario: &Scenario, seed: Seed, is_format_1: bool) -> Self {
        Self {
            orders: BinaryHeap::new(),
            status: Status::NoOrder,
            on_order: 0,
            counts: [0; 4],
            counted_to: 0.0,
            scenario: scenario.clone(),
            delays: seed.stream(Stream::Supply),
            quality: (!is_format_1).then(|| seed.stream(Stream::Quality)),
        }
    }

    pub fn due(&self) -> f64 {
        self.orders.peek().map_or(f64::INFINITY, |order| order.due)
    }

    /// Books the time of the orders other than the one that gives the status.
    pub fn book_further_orders(&self, now: f64, ledger: &mut Ledger) {
        for (status, time) in ledger.further_order_time.iter_mut().enumerate().skip(1) {
            *time +=
                f64::from(self.counts[status] - u32::from(status == self.status as usize)) * (now - self.counted_to);
        }
    }

    pub fn count_from(&mut self, now: f64) {
        self.counted_to = now;
    }

    fn recount(&mut self, left: Status, entered: Status, now: f64, ledger: &mut Ledger) {
        self.book_further_orders(now, ledger);
        self.count_from(now);
        self.counts[left as usize] = self.counts[left as usize].wrapping_sub(1);
        self.counts[entered as usize] = self.counts[entered as usize].wrapping_add(1);
        let furthest_first = [Status::SpecialOrder, Status::Inspection, Status::RegularOrder];
        self.status =
            furthest_first.into_iter().find(|&status| self.counts[status as usize] > 0).unwrap_or(Status::NoOrder);
    }

    fn send(&mut self, order: Order, status: Status, ledger: &mut Ledger) {
        let (scenario, now) = (&self.scenario, order.due);
        let duration = match status {
            Status::Inspection => Duration::new(
                f64::from(scenario.tested_of(order.size)) / scenario.screening_rate,
                scenario.inspection_cv,
            ),
            Status::SpecialOrder => Duration::new(1.0 / scenario.special_lead_rate, scenario.special_lead_cv),
            _ => Duration::new(1.0 / scenario.regular_lead_rate, scenario.regular_lead_cv),
        };
        self.recount(order.status, status, now, ledger);
        self.orders.push(Order { status, since: now, due: now + duration.draw(&mut self.delays), ..order });
    }

    pub fn order(&mut self, size: u32, now: f64, ledger: &mut Ledger) {
        ledger.orders += 1.0;
        ledger.spent.ordering += self.scenario.order_cost;
        ledger.spent.purchasing += self.scenario.purchase_cost * f64::from(size);
        self.on_order += i64::from(size);
        let tested = Tested { defect_fraction: self.scenario.defect_fraction, ..Tested::default() };
        self.send(Order { status: Status::NoOrder, since: now, due: now, size, tested }, Status::RegularOrder, ledger);
    }

    /// Ends the status of the order that is due. Returns what happened and how many items go on the shelf.
    pub fn advance(&mut self, ledger: &mut Ledger) -> Option<(Event, u32)> {
        let mut order = self.orders.pop()?;
        if order.status == Status::SpecialOrder {
            return Some((Event::Replaced, self.shelve(&order, order.size, 0, ledger)));
        }
        let (scenario, tested) = (&self.scenario, self.scenario.tested_of(order.size));
        let has_own_stream = self.quality.is_some();
        let quality = self.quality.as_mut().unwrap_or(&mut self.delays);
        if order.status == Status::RegularOrder && tested > 0 {
            order.tested = Tested::lay_out(scenario, order.size, quality);
            self.send(order, Status::Inspection, ledger);
            return Some((Event::Delivered, 0));
        }
        let flagged = order.tested.flagged.len() as u32;
        ledger.lots_judged += 1.0;
        ledger.tested += f64::from(tested);
        ledger.spent.inspection += scenario.inspection_cost * f64::from(tested);
        if scenario.inspection.samples() && flagged > scenario.acceptance_number {
            self.send(order, Status::SpecialOrder, ledger);
            return Some((Event::Rejected, 0));
        }
        ledger.lots_accepted += 1.0;
        let (mut discarded, mut bad) = (flagged, order.tested.missed);
        if scenario.inspection == Inspection::Destructive {
            (discarded, bad) = (tested, 0);
            ledger.spent.destruction += scenario.destruction_cost * f64::from(tested);
        }
        if order.tested.defect_fraction > 0.0 || !has_own_stream {
            bad += defectives_among(order.size - tested, order.tested.defect_fraction, quality);
        }
        Some((Event::Accepted, self.shelve(&order, order.size - discarded, bad, ledger)))
    }

    fn shelve(&mut self, order: &Order, items: u32, defectives: u32, ledger: &mut Ledger) -> u32 {
        ledger.shelve(items, defectives, &self.scenario);
        self.on_order -= i64::from(order.size);
        self.recount(order.status, Status::NoOrder, order.due, ledger);
        items
    }
}
