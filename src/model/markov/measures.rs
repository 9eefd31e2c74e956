//! The measures, costs and laws of a solved chain.

use super::chain::Chain;
use super::events::{Counter, Event};
use crate::model::pricing::{self, Flows};
use crate::model::replenishment::Replenishment;
use crate::model::{Laws, Queue, tally};
use crate::{Costs, Distribution, Field, Measures, SecondSource};

/// One state of the shelf, summed over the counter.
#[derive(Clone, Copy, Default)]
struct Margin {
    /// The share of time, which is 0 in the middle of a basket.
    share: f64,
    /// The share by which stock is counted.
    counted: f64,
    /// How often an item is asked for here.
    asked: f64,
    /// The share times: the customers present, whether there are any, and the rates of joining and of being lost.
    customers: f64,
    busy: f64,
    joining: f64,
    leaving: f64,
    /// The rate of arrivals that meet the cut in the line.
    cut: f64,
}

pub struct Solved<'a> {
    pub chain: Chain<'a>,
    /// Those of the states that take time total 1.
    pub masses: Vec<f64>,
    pub before_review: Option<Vec<f64>>,
    margins: Vec<Margin>,
}

impl<'a> Solved<'a> {
    pub fn new(chain: Chain<'a>, mut masses: Vec<f64>, before_review: Option<Vec<f64>>) -> Self {
        let (scenario, counters, width) = (chain.scenario, chain.counters, chain.counters.states.len());
        let lasting = masses.chunks(width).zip(&chain.shelves.states).filter(|entry| !entry.1.is_taking);
        let total: f64 = lasting.map(|entry| entry.0.iter().sum::<f64>()).sum();
        masses.iter_mut().for_each(|mass| *mass /= total);
        let queue = (!counters.is_tied).then(|| Queue::with_servers(scenario, scenario.servers));
        let per_mass = |state: usize| {
            let (customers, joining) = (
                counters.states[state].customers,
                queue.map_or(counters.rate(state, Event::Arrival), |_| scenario.arrival_rate),
            );
            let is_full = customers == Counter::room(scenario);
            Margin {
                asked: counters.rate(state, Event::Demand),
                customers: queue.map_or(customers.into(), |queue| queue.mean_customers()),
                busy: queue.map_or(f64::from(customers > 0), |queue| queue.busy_probability()),
                joining,
                leaving: counters.rate(state, Event::GiveUp),
                cut: if is_full { 0.0 } else { scenario.arrival_rate - joining },
                ..Margin::default()
            }
        };
        let rates: Vec<Margin> = (0..width).map(per_mass).collect();
        let margin = |(shelf, masses): (usize, &[f64])| {
            let (mut sum, mut blocked) = (Margin::default(), 0.0);
            for (&mass, rate) in masses.iter().zip(&rates) {
                sum.share += mass;
                sum.asked += mass * rate.asked;
                sum.customers += mass * rate.customers;
                sum.busy += mass * rate.busy;
                sum.joining += mass * rate.joining;
                sum.leaving += mass * rate.leaving;
                sum.cut += mass * rate.cut;
                blocked += mass * (scenario.arrival_rate - rate.joining - rate.cut);
            }
            let at_review = before_review.as_ref().filter(|_| scenario.count_at_review);
            sum.counted = at_review.map_or(sum.share, |before| before[shelf * width..][..width].iter().sum());
            match (chain.shelves.states[shelf].is_taking, chain.is_paused(shelf)) {
                (true, _) => Margin { asked: sum.share * scenario.arrival_rate, ..Margin::default() },
                (_, true) => Margin {
                    asked: 0.0,
                    joining: 0.0,
                    cut: 0.0,
                    leaving: sum.leaving + sum.share * scenario.arrival_rate,
                    ..sum
                },
                _ => Margin { leaving: sum.leaving + blocked, ..sum },
            }
        };
        let margins = masses.chunks(width).enumerate().map(margin).collect();
        Self { chain, masses, before_review, margins }
    }

    /// The share of the demand that meets a cut in the line, and in the backlog.
    pub fn cut_off(&self) -> (f64, f64) {
        let Chain { scenario, shelves, .. } = &self.chain;
        let at_floor = shelves
            .states
            .iter()
            .zip(&self.margins)
            .filter(|entry| entry.0.net <= shelves.floor + 1 && shelves.floor < 0);
        let line: f64 = self.margins.iter().map(|margin| margin.cut).sum();
        (line / scenario.arrival_rate, at_floor.map(|entry| entry.1.asked).sum::<f64>() / scenario.arrival_rate + 0.0)
    }

    /// The share of time in one state of the shelf, and how often an item is asked for there.
    pub fn share_and_demand(&self, shelf: usize) -> (f64, f64) {
        (self.margins[shelf].share, self.margins[shelf].asked)
    }

    fn status(&self, shelf: usize) -> usize {
        let by_stage = self.chain.shelves.pipelines.entry(self.chain.shelves.states[shelf].orders).by_stage;
        by_stage.iter().rposition(|&count| count > 0).map_or(0, |stage| stage + 1)
    }

    pub fn priced(&self) -> (Measures, Costs) {
        let Chain { scenario, shelves, .. } = &self.chain;
        let (mut m, mut flows, basket) = (Measures::default(), Flows::default(), scenario.basket_mean);
        let (mut statuses, mut joining, mut handed, mut shelved) = ([0.0; 4], 0.0, 0.0, 0.0);
        for (index, (shelf, margin)) in shelves.states.iter().zip(&self.margins).enumerate() {
            let (orders, stock, share) =
                (shelves.pipelines.entry(shelf.orders), f64::from(shelf.net.max(0)), margin.share);
            statuses[self.status(index)] += share;
            joining += margin.joining;
            shelved += share * orders.tallies.shelved;
            m.customers_in_system += margin.customers;
            m.inventory += margin.counted * stock;
            m.backorders += margin.counted * f64::from((-shelf.net).max(0));
            m.spoiled += share * stock * scenario.spoil_rate;
            m.regular_orders_outstanding += share * f64::from(orders.by_stage[0]);
            m.special_orders_outstanding += share * f64::from(orders.by_stage[2]);
            m.orders += share * orders.tallies.orders;
            m.inspected += share * orders.tallies.tested;
            m.defectives += share * orders.tallies.defectives;
            flows.bought += share * orders.tallies.bought;
            flows.destroyed += share * orders.tallies.destroyed;
            // Who takes the last item wants b − 1 more on average, and who finds none wants b.
            let short = if shelf.net > 1 || scenario.backorders() { 0.0 } else { basket - stock };
            m.lost_sales += basket * margin.leaving + short * margin.asked;
            if shelf.net > 0 {
                handed += margin.asked;
                m.idle_and_in_stock += (share - margin.busy).max(0.0);
            } else {
                m.stockout_probability += share;
                m.busy_and_out_of_stock += margin.busy;
                flows.waiting_in_vain += margin.customers;
            }
            if shelf.is_second_busy {
                m.second_items += share * scenario.second_rate;
                let stopping =
                    shelves.steps(index).iter().filter(|step| !shelves.states[step.to as usize].is_second_busy);
                flows.second_orders += share * stopping.map(|step| step.rate).sum::<f64>();
            }
        }
        if scenario.second_source == SecondSource::Supplier {
            flows.second_orders = m.second_items;
            m.second_items *= f64::from(scenario.second_quantity);
            m.defectives += m.second_items * scenario.second_defect_fraction;
            shelved += m.second_items;
        } else {
            shelved += m.second_items * (1.0 - scenario.second_defect_fraction);
        }
        [m.share_no_order, m.share_regular_order, m.share_inspection, m.share_special_order] = statuses;
        m.time_in_system = m.customers_in_system / joining.max(f64::MIN_POSITIVE);
        m.fill_rate = (handed / scenario.demand_rate()).min(1.0);
        m.outgoing_quality = m.defectives / shelved.max(f64::MIN_POSITIVE);
        m.acceptance_probability =
            if scenario.uses(Field::SampleSize) { Replenishment::of(scenario).acceptance_probability } else { 1.0 };
        (m, pricing::costs(scenario, &m, flows))
    }

    pub fn laws(&self) -> (Distribution, Laws) {
        let Chain { scenario, shelves, counters } = &self.chain;
        let (mut table, mut laws) = (<[Vec<f64>; 4]>::default(), Laws::default());
        for (index, (shelf, margin)) in
            shelves.states.iter().zip(&self.margins).enumerate().filter(|entry| !entry.1.0.is_taking)
        {
            tally(&mut table[self.status(index)], shelf.net.max(0) as usize, margin.share);
            tally(&mut laws.backlog, (-shelf.net).max(0) as usize, margin.share);
            tally(
                &mut laws.orders_out,
                shelves.pipelines.entry(shelf.orders).by_stage.iter().sum::<u32>() as usize,
                margin.share,
            );
            for (counter, &mass) in
                counters.states.iter().zip(&self.masses[index * counters.states.len()..]).filter(|_| counters.is_tied)
            {
                tally(&mut laws.customers, counter.customers as usize, mass);
            }
        }
        laws.wait = counters.is_tied.then(|| counters.wait(scenario)).flatten();
        (Distribution::from_table(scenario, table), laws)
    }
}
