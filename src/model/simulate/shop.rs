//! One run of the shop, event by event.

use rand::SeedableRng;

use super::Assumptions;
use super::counter::Counter;
use super::duration::{Duration, Random};
use super::event::Event;
use super::ledger::Ledger;
use super::supply::Supply;
use crate::Scenario;

/// The stock histogram never has more bins than this.
const MAX_BINS: u32 = 128;

pub struct Shop {
    pub scenario: Scenario,
    pub counter: Counter,
    pub supply: Supply,
    pub stock: u32,
    /// The time asked for last, and the time of the last event, up to which the ledger is kept.
    pub now: f64,
    booked_to: f64,
    next_arrival: f64,
    next_fault: f64,
    /// How far the service clock lags, and whether it stands still.
    paused_for: f64,
    is_paused: bool,
    between_arrivals: Duration,
    random: Random,
    ledger: Ledger,
    /// Time spent at each stock level, 2^`bin_shift` levels to a bin.
    histogram: Vec<f64>,
    pub bin_shift: u32,
}

impl Shop {
    /// A shop with a full shelf and no customers.
    pub fn new(scenario: &Scenario, assumptions: &Assumptions, seed: u64, replication: u32) -> Self {
        // Arrivals, service and supply each have a stream, so changing one leaves the others as they were.
        let stream = |part: u64| {
            let mixed = rand::RngExt::random::<u64>(&mut Random::seed_from_u64(seed));
            Random::seed_from_u64(mixed ^ (u64::from(replication) << 2 | part))
        };
        let mut random = stream(0);
        let mut counter = Counter::new(scenario, assumptions, stream(1));
        let between_arrivals = Duration::new(1.0 / scenario.arrival_rate, assumptions.arrival_cv);
        let stock = scenario.reorder_point + scenario.order_quantity;
        let bin_shift = (stock / MAX_BINS + 1).next_power_of_two().ilog2();
        Self {
            scenario: scenario.clone(),
            next_fault: counter.time_to_fault(),
            counter,
            supply: Supply::new(scenario, stream(2)),
            stock,
            now: 0.0,
            booked_to: 0.0,
            next_arrival: between_arrivals.draw(&mut random),
            paused_for: 0.0,
            is_paused: false,
            between_arrivals,
            random,
            ledger: Ledger::default(),
            histogram: vec![0.0; (stock >> bin_shift) as usize + 1],
            bin_shift,
        }
    }

    #[inline(always)]
    fn next_finish(&self) -> f64 {
        if self.is_paused { f64::INFINITY } else { self.counter.next_finish() + self.paused_for }
    }

    #[inline(always)]
    pub fn next_event_time(&self) -> f64 {
        let earlier = |a: f64, b: f64| if a < b { a } else { b };
        earlier(earlier(self.next_arrival, self.next_finish()), earlier(self.supply.due, self.next_fault))
    }

    pub fn run_until(&mut self, end: f64) {
        while self.step_before(end).is_some() {}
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
        Some(if is_finish {
            self.finish_service()
        } else if time == self.next_arrival {
            self.arrive()
        } else {
            self.rare_event()
        })
    }

    #[inline(always)]
    fn book_until(&mut self, time: f64) {
        let elapsed = time - self.booked_to;
        self.histogram[(self.stock >> self.bin_shift) as usize] += elapsed;
        Self::book(&mut self.ledger, &self.counter, &self.supply, self.stock, elapsed);
        if self.is_paused {
            self.paused_for += elapsed;
        }
        (self.now, self.booked_to) = (time, time);
    }

    #[inline(always)]
    fn book(ledger: &mut Ledger, counter: &Counter, supply: &Supply, stock: u32, elapsed: f64) {
        let present = counter.present() as u32;
        ledger.time_in_status[supply.status as usize] += elapsed;
        ledger.time_in_situation[2 * usize::from(stock > 0) + usize::from(present > 0)] += elapsed;
        ledger.customer_time += f64::from(present) * elapsed;
        ledger.item_time += f64::from(stock) * elapsed;
    }

    #[inline(always)]
    fn arrive(&mut self) -> Event {
        self.ledger.arrivals += 1.0;
        self.next_arrival = self.now + self.between_arrivals.draw(&mut self.random);
        if self.is_paused {
            self.lose_sale(0.0);
            return Event::TurnedAway;
        }
        self.counter.join(self.now, self.now - self.paused_for);
        Event::Arrival
    }

    #[inline(always)]
    fn finish_service(&mut self) -> Event {
        let sojourn = self.now - self.counter.finish().unwrap_or(self.now);
        self.ledger.departures += 1.0;
        self.ledger.sojourns += sojourn;
        if self.stock == 0 {
            self.lose_sale(sojourn);
            return Event::LostSale;
        }
        self.ledger.sales += 1.0;
        self.stock -= 1;
        self.is_paused = self.scenario.stock_visible && self.stock == 0;
        if self.stock != self.scenario.reorder_point {
            return Event::Sale;
        }
        self.supply.order(self.now, &mut self.ledger);
        Event::SaleAndOrder
    }

    #[inline(always)]
    fn lose_sale(&mut self, time_wasted: f64) {
        self.ledger.lost_sales += 1.0;
        self.ledger.spent.lost_sales += self.scenario.lost_sale_cost;
        self.ledger.spent.waiting += self.scenario.waiting_cost * time_wasted;
    }

    #[cold]
    fn rare_event(&mut self) -> Event {
        if self.now == self.supply.due {
            let (event, items) = self.supply.advance(&mut self.ledger);
            self.stock += items;
            self.is_paused &= items == 0;
            return event;
        }
        let broke = self.counter.fault(self.now - self.paused_for);
        self.next_fault = self.now + self.counter.time_to_fault();
        if broke { Event::Breakdown } else { Event::Repair }
    }

    /// Ends the warm-up: forgets all that was counted.
    pub fn open_ledger(&mut self) {
        self.book_until(self.now);
        self.ledger = Ledger::default();
        self.histogram.fill(0.0);
    }

    /// The totals up to now. Looking changes nothing, so a run does not depend on how it is watched.
    pub fn ledger(&self) -> Ledger {
        let mut ledger = self.ledger;
        Self::book(&mut ledger, &self.counter, &self.supply, self.stock, self.now - self.booked_to);
        ledger
    }

    pub fn histogram(&self) -> &[f64] {
        &self.histogram
    }
}
