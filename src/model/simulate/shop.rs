//! One run of the shop, event by event.

use std::rc::Rc;

use super::Assumptions;
use super::census::Census;
use super::counter::Counter;
use super::customers::{Customers, Tape};
use super::duration::{Hazard, Seed, Stream};
use super::event::Event;
use super::ledger::{Ledger, Moment};
use super::second::Second;
use super::supply::Supply;
use crate::{Field, Scenario};

pub struct Shop {
    pub scenario: Scenario,
    pub counter: Counter,
    pub supply: Supply,
    pub second: Second,
    /// Stock less backorders.
    pub net: i64,
    /// The time asked for last, and the time of the last event, up to which the ledger is kept.
    pub now: f64,
    booked_to: f64,
    customers: Customers,
    /// If the customers come from a tape: that, and the entry of the last one.
    tape: Option<(Rc<Tape>, usize)>,
    next_arrival: f64,
    /// The first of the events that are neither an arrival nor the end of a service.
    next_rare: f64,
    next_fault: f64,
    /// Only a review that may order is an event.
    next_review: f64,
    impatience: Hazard,
    spoiling: Hazard,
    /// Nothing is ordered while the net stock stays above this.
    trigger: i64,
    is_paused: bool,
    rules: Rules,
    ledger: Ledger,
    pub census: Option<Census>,
}

/// What every event needs to know of the scenario.
struct Rules {
    pauses: bool,
    backorders: bool,
    has_hazards: bool,
    /// The period, if stock is counted at reviews.
    counts_every: Option<f64>,
    /// Format 1 charges waiting by the time that a lost customer has spent, which has the same mean in its shops.
    charges_wasted_time: bool,
}

impl Shop {
    /// A shop with a full shelf and no customers.
    pub fn new(given: &Scenario, assumptions: &Assumptions, seed: Seed) -> Self {
        let (scenario, is_format_1) = (assumptions.applied_to(given), given.format() == 1);
        let mut customers = Customers::new(&scenario, seed);
        let mut counter = Counter::new(&scenario, seed.stream(Stream::Service));
        let mut shop = Self {
            next_fault: counter.time_to_fault(),
            counter,
            supply: Supply::new(&scenario, seed, is_format_1),
            second: Second::new(seed.stream(Stream::Second)),
            net: scenario.usual_top().into(),
            now: 0.0,
            booked_to: 0.0,
            next_arrival: customers.gap(),
            customers,
            tape: None,
            next_rare: 0.0,
            next_review: f64::INFINITY,
            impatience: Hazard::new(seed.stream(Stream::Patience)),
            spoiling: Hazard::new(seed.stream(Stream::Spoiling)),
            trigger: 0,
            is_paused: false,
            rules: Rules {
                pauses: scenario.pauses(),
                backorders: scenario.backorders(),
                has_hazards: scenario.has(Field::PatienceRate) || scenario.has(Field::SpoilRate),
                counts_every: scenario.has(Field::CountAtReview).then_some(scenario.review_period),
                charges_wasted_time: is_format_1,
            },
            ledger: Ledger::default(),
            census: None,
            scenario,
        };
        shop.restock(false);
        shop.follow_hazards();
        shop
    }

    /// Whether nothing happens between orders and deliveries but customers taking items.
    pub fn can_use_tape(scenario: &Scenario) -> bool {
        !scenario.queue && !scenario.has(Field::SpoilRate) && !scenario.has(Field::CountAtReview)
    }

    pub fn reading(self, tape: Rc<Tape>) -> Self {
        Self { next_arrival: tape.0[1].time, tape: Some((tape, 0)), ..self }
    }

    pub fn stock(&self) -> u32 {
        self.net.max(0) as u32
    }

    #[inline(always)]
    fn next_finish(&self) -> f64 {
        if self.is_paused { f64::INFINITY } else { self.counter.next_finish() + self.counter.lag }
    }

    #[inline(always)]
    pub fn next_event_time(&self) -> f64 {
        earlier(earlier(self.next_arrival, self.next_finish()), self.next_rare)
    }

    pub fn run_until(&mut self, end: f64) {
        loop {
            if self.tape.is_some() {
                self.leap(earlier(end, self.next_rare));
            }
            if self.step_before(end).is_none() {
                return;
            }
        }
    }

    /// Serves in one go the customers until `end` who neither empty the shelf nor set off an order.
    fn leap(&mut self, end: f64) {
        let Some((tape, place)) = &mut self.tape else { return };
        let is_losing = self.net <= 0 && !self.rules.backorders;
        let floor = if self.net > 0 { self.trigger.max(0) } else { self.trigger };
        let headroom = if is_losing { f64::INFINITY } else { (self.net - floor - 1) as f64 };
        let reached = tape.last_within(*place, end, headroom);
        if reached == *place {
            return;
        }
        let (from, to, customers) = (tape.0[*place], tape.0[reached], reached - *place);
        (*place, self.next_arrival) = (reached, tape.0[reached + 1].time);
        // Booked as if the stock had stood still, and then set right.
        self.book_until(to.time);
        let items = to.items - from.items;
        let time_gone = items * to.time - (to.item_moments - from.item_moments);
        self.ledger.arrivals += customers as f64;
        if is_losing {
            return self.ledger.lose(items, &self.scenario);
        }
        if self.net > 0 {
            self.ledger.sales += items;
            self.ledger.item_time -= time_gone;
        } else {
            self.ledger.owed += items;
            self.ledger.backlog_time += time_gone;
        }
        self.net -= items as i64;
    }

    /// Takes the next event if it comes by `end`. Otherwise moves the clock there.
    #[inline(always)]
    pub fn step_before(&mut self, end: f64) -> Option<Event> {
        let time = self.next_event_time();
        if time > end {
            self.now = end;
            return None;
        }
        let is_finish = time == self.next_finish();
        self.book_until(time);
        let event = if is_finish {
            self.finish_service()
        } else if time == self.next_arrival {
            self.arrive()
        } else {
            self.rare_event()
        };
        if self.rules.has_hazards {
            self.follow_hazards();
        }
        Some(event)
    }

    #[inline(always)]
    fn moment(&self) -> Moment {
        Moment { status: self.supply.status as usize, net: self.net, present: self.counter.present() as u32 }
    }

    #[inline(always)]
    fn book_until(&mut self, time: f64) {
        let (moment, elapsed) = (self.moment(), time - self.booked_to);
        if let Some(census) = &mut self.census {
            census.book(moment.status, moment.net, self.supply.orders.len(), moment.present as usize, elapsed);
        }
        self.ledger.book(moment, self.booked_to, time, self.rules.counts_every);
        if self.is_paused {
            self.counter.lag += elapsed;
        }
        (self.now, self.booked_to) = (time, time);
    }

    #[inline(always)]
    fn arrive(&mut self) -> Event {
        self.ledger.arrivals += 1.0;
        if let Some((tape, place)) = &mut self.tape {
            *place += 1;
            self.next_arrival = tape.0[*place + 1].time;
            let wanted = tape.0[*place].items - tape.0[*place - 1].items;
            return self.visit_shelf(wanted as u32, 0.0);
        }
        self.next_arrival = self.now + self.customers.gap();
        if !self.scenario.queue {
            let wanted = self.customers.basket();
            return self.visit_shelf(wanted, 0.0);
        }
        if self.is_paused || self.counter.is_full() {
            self.ledger.lose(self.customers.basket().into(), &self.scenario);
            return if self.is_paused { Event::TurnedAway } else { Event::RoomFull };
        }
        self.counter.join(self.now);
        Event::Arrival
    }

    #[inline(always)]
    fn finish_service(&mut self) -> Event {
        let Some(job) = self.counter.finish() else { return Event::Arrival };
        self.depart(job.arrived_at, Some(job.waited));
        let wanted = self.customers.basket();
        self.visit_shelf(wanted, self.now - job.arrived_at)
    }

    #[inline(always)]
    fn depart(&mut self, arrived_at: f64, waited: Option<f64>) {
        self.ledger.departures += 1.0;
        self.ledger.sojourns += self.now - arrived_at;
        if let Some(census) = &mut self.census {
            census.book_wait(waited);
        }
    }

    #[inline(always)]
    fn visit_shelf(&mut self, wanted: u32, time_spent: f64) -> Event {
        let taken = if self.net >= wanted.into() { wanted } else { self.stock() };
        let missing = wanted - taken;
        self.ledger.sales += f64::from(taken);
        self.net -= i64::from(taken);
        if missing > 0 && self.rules.backorders {
            self.ledger.owed += f64::from(missing);
            self.net -= i64::from(missing);
        } else if missing > 0 {
            self.ledger.lose(missing.into(), &self.scenario);
            self.ledger.wasted_time += time_spent;
        }
        self.is_paused = self.rules.pauses && self.net == 0;
        Event::Visit { taken, missing, orders: self.net <= self.trigger && self.restock(false) }
    }

    /// Applies the rules for ordering, and returns whether the main supplier got an order.
    fn restock(&mut self, is_review: bool) -> bool {
        let Self { scenario, supply, now, net, .. } = self;
        let (point, period) = (i64::from(scenario.reorder_point), scenario.review_period);
        let is_low = |supply: &Supply| scenario.main_supplier && *net + supply.on_order <= point;
        let orders = is_low(supply) && (is_review || period == 0.0);
        while orders && is_low(supply) {
            let shortfall = if scenario.order_up_to { point - *net - supply.on_order } else { 0 };
            supply.order(scenario.order_quantity + shortfall as u32, *now, &mut self.ledger);
        }
        if is_review || self.next_review.is_infinite() {
            self.next_review = if is_low(supply) { ((*now / period).ceil() * period).max(*now) } else { f64::INFINITY };
        }
        self.second.follow(*net, scenario, *now, &mut self.ledger);
        let watching = [
            (scenario.main_supplier && self.next_review.is_infinite()).then_some(point - supply.on_order),
            (scenario.uses(Field::SecondPoint) && !self.second.is_busy()).then_some(scenario.second_point.into()),
        ];
        self.trigger = watching.into_iter().flatten().max().unwrap_or(i64::MIN / 2);
        self.schedule();
        orders
    }

    fn follow_hazards(&mut self) {
        self.impatience.set_rate(self.scenario.patience_rate * self.counter.waiting() as f64, self.now);
        self.spoiling.set_rate(self.scenario.spoil_rate * f64::from(self.stock()), self.now);
        self.schedule();
    }

    #[inline(always)]
    fn schedule(&mut self) {
        let supplies = earlier(earlier(self.supply.due(), self.second.due), self.next_review);
        self.next_rare = earlier(earlier(supplies, self.next_fault), earlier(self.impatience.due, self.spoiling.due));
    }

    #[cold]
    fn rare_event(&mut self) -> Event {
        let (now, mut is_review) = (self.now, false);
        let delivery = if now == self.supply.due() {
            self.supply.advance(&mut self.ledger)
        } else {
            (now == self.second.due).then(|| self.second.advance(&self.scenario, &mut self.ledger))
        };
        let event = if let Some((event, items)) = delivery {
            self.net += i64::from(items);
            event
        } else if now == self.next_review {
            is_review = true;
            Event::Review
        } else if now == self.spoiling.due {
            self.spoiling.happen();
            self.net -= 1;
            self.ledger.spoiled += 1.0;
            Event::Spoiled
        } else if now == self.impatience.due {
            self.impatience.happen();
            let arrived_at = self.counter.give_up(&mut self.impatience.random).unwrap_or(now);
            self.depart(arrived_at, None);
            self.ledger.lose(self.customers.basket().into(), &self.scenario);
            Event::GaveUp
        } else {
            let broke = self.counter.fault(now - self.counter.lag);
            self.next_fault = now + self.counter.time_to_fault();
            if broke { Event::Breakdown } else { Event::Repair }
        };
        self.is_paused = self.rules.pauses && self.net == 0;
        self.restock(is_review);
        event
    }

    /// Ends the warm-up: forgets all that was counted, and starts `census`.
    pub fn open_ledger(&mut self, census: Option<Census>) {
        self.book_until(self.now);
        self.supply.count_from(self.now);
        (self.ledger, self.census) = (Ledger::default(), census);
    }

    /// The totals up to now. Looking changes nothing, so a run does not depend on how it is watched.
    pub fn ledger(&self) -> Ledger {
        let mut ledger = self.ledger;
        ledger.book(self.moment(), self.booked_to, self.now, self.rules.counts_every);
        self.supply.book_further_orders(self.now, &mut ledger);
        if !self.rules.charges_wasted_time {
            ledger.wasted_time = ledger.customer_time_when_empty;
        }
        ledger
    }
}

#[inline(always)]
fn earlier(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}
