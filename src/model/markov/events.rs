//! The shop as one list of events, each with its rate and its effect. The solver and the Model view both read it.
//!
//! A state has two halves: the shelf, and the counter. Only a finished service changes both.

use serde::{Deserialize, Serialize};

use super::pipeline::{Pipeline, Pipelines};
use crate::{Field, Scenario, SecondSource};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Event {
    Arrival,
    GiveUp,
    Breakdown,
    Repair,
    /// A customer at the shelf takes, or is owed, an item.
    Demand,
    Spoil,
    Review,
    /// An order gets through one phase of a stage, or through the whole of it.
    Progress {
        stage: u8,
    },
    Shelve {
        stage: u8,
    },
    SecondSource,
}

#[derive(Clone, Copy)]
pub struct Shelf {
    /// Stock less backorders.
    pub net: i32,
    pub orders: Pipeline,
    pub is_second_busy: bool,
    /// In the middle of a basket. Such a state takes no time: it keeps a basket to one step an item, where whole
    /// baskets would join every level to every lower one.
    pub is_taking: bool,
}

/// The events at the shelf.
pub struct ShelfEvents<'a> {
    pub scenario: &'a Scenario,
    pub pipelines: Pipelines<'a>,
    /// Demand that finds the net stock here is lost: at 0, or where the backlog is cut off.
    pub floor: i32,
}

impl ShelfEvents<'_> {
    pub fn full_shelf(&mut self) -> Shelf {
        let net = self.scenario.usual_top() as i32;
        self.restocked(Shelf { net, orders: Pipeline::EMPTY, is_second_busy: false, is_taking: false }, false)
    }

    /// Lists the events of `from` in `found`. For demand and for a review, the number is a probability.
    pub fn list(&mut self, from: Shelf, found: &mut Vec<(Event, f64, Shelf)>) {
        let scenario = self.scenario;
        let lower = Shelf { net: (from.net - 1).max(self.floor), is_taking: false, ..from };
        let wants_more = if lower.net > self.floor { scenario.wants_more() } else { 0.0 };
        found.push((Event::Demand, 1.0 - wants_more, self.restocked(lower, false)));
        if wants_more > 0.0 {
            found.push((Event::Demand, wants_more, Shelf { is_taking: true, ..lower }));
        }
        if from.is_taking {
            return;
        }
        if scenario.spoil_rate > 0.0 && from.net > 0 {
            found.push((Event::Spoil, scenario.spoil_rate * f64::from(from.net), self.restocked(lower, false)));
        }
        if scenario.review_period > 0.0 && scenario.main_supplier {
            found.push((Event::Review, 1.0, self.restocked(from, true)));
        }
        for index in 0..self.pipelines.moves(from.orders).len() {
            let step = self.pipelines.moves(from.orders)[index];
            let to = Shelf { net: from.net + step.shelved as i32, orders: step.next, ..from };
            let event = if step.shelved > 0 {
                Event::Shelve { stage: step.stage }
            } else {
                Event::Progress { stage: step.stage }
            };
            found.push((event, step.rate, self.restocked(to, false)));
        }
        if from.is_second_busy {
            let (rate, to) = match scenario.second_source {
                SecondSource::Production => (scenario.second_capacity(), Shelf { net: from.net + 1, ..from }),
                _ => (
                    scenario.second_rate,
                    Shelf { net: from.net + scenario.second_quantity as i32, is_second_busy: false, ..from },
                ),
            };
            found.extend((rate > 0.0).then(|| (Event::SecondSource, rate, self.restocked(to, false))));
        }
    }

    /// `shelf` once the rules for ordering have been applied.
    fn restocked(&mut self, mut shelf: Shelf, is_review: bool) -> Shelf {
        let scenario = self.scenario;
        let may_order = scenario.main_supplier && (is_review || scenario.review_period == 0.0);
        loop {
            let shortfall =
                i64::from(scenario.reorder_point) - i64::from(shelf.net) - self.pipelines.on_order(shelf.orders);
            if shortfall < 0 || !may_order {
                break;
            }
            let size = scenario.order_quantity + if scenario.order_up_to { shortfall as u32 } else { 0 };
            shelf.orders = self.pipelines.with_order(shelf.orders, size);
        }
        let (point, target) = (scenario.second_point as i32, (scenario.second_point + scenario.second_quantity) as i32);
        shelf.is_second_busy = match scenario.second_source {
            SecondSource::None => false,
            SecondSource::Production if shelf.net >= target => false,
            _ => shelf.is_second_busy || shelf.net <= point,
        };
        shelf
    }
}

#[derive(Clone, Copy, Default)]
pub struct Counter {
    pub customers: u32,
    pub broken: u32,
}

impl Counter {
    pub fn in_service(self, scenario: &Scenario) -> u32 {
        self.customers.min(scenario.servers - self.broken)
    }

    /// The events at the counter, some of rate 0. `Demand` is a finished service. At most `most` customers fit.
    pub fn events(self, scenario: &Scenario, most: u32) -> [(Event, f64, Self); 5] {
        let Self { customers, broken } = self;
        let (served, fewer) = (self.in_service(scenario), Self { customers: customers.saturating_sub(1), broken });
        [
            (
                Event::Arrival,
                scenario.arrival_rate * f64::from(customers < most),
                Self { customers: customers + 1, broken },
            ),
            (Event::Demand, scenario.service_rate * f64::from(served), fewer),
            (Event::GiveUp, scenario.patience_rate * f64::from(customers - served), fewer),
            (
                Event::Breakdown,
                scenario.breakdown_rate * f64::from(scenario.servers - broken),
                Self { customers, broken: broken + 1 },
            ),
            (
                Event::Repair,
                scenario.repair_rate * f64::from(broken),
                Self { customers, broken: broken.saturating_sub(1) },
            ),
        ]
    }

    /// The most customers that the shop has room for.
    pub fn room(scenario: &Scenario) -> u32 {
        if scenario.has(Field::WaitingRoom) { scenario.servers + scenario.waiting_room } else { u32::MAX }
    }
}

impl Event {
    /// Whether it stops while customers see an empty shelf.
    pub fn can_pause(self) -> bool {
        matches!(self, Self::Arrival | Self::Demand)
    }
}
