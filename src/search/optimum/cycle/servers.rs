//! The middle search: the number of servers.
//!
//! Servers reach the stock's cost only through g, the cost per unit of time of an empty shelf. Each
//! policy's cost is linear in g, so the least cost F(g) is concave: between two values that are
//! known it lies above their chord, which rules out most m without a search of their own.

use super::{Candidate, Search, screening, stock};
use crate::model::Queue;
use crate::model::cycle::{EmptyCost, counter_cost, waiting_cost_when_empty};
use crate::model::replenishment::Replenishment;
use crate::scenario::MAX_SERVERS;
use crate::{Error, ErrorCode, Policy, Result, Scenario};

#[derive(Clone, Copy)]
pub struct Staffing {
    pub servers: u32,
    /// The servers and the customers' time.
    pub wages: f64,
    empty_cost: EmptyCost,
    /// The cost of waiting and queueing that unlimited servers would still save if the shelf were always empty.
    pub left_to_save: f64,
}

/// The numbers of servers that can be best: from the fewest that keep up, until one more costs
/// more than all the waiting that is left to save.
pub fn staffing(scenario: &Scenario, is_free: bool) -> Result<Vec<Staffing>> {
    let fewest = if is_free { scenario.fewest_servers() } else { scenario.servers };
    let mut queue = Queue::with_servers(scenario, fewest);
    let of_customers = |customers: f64| waiting_cost_when_empty(scenario, customers) + scenario.queue_cost * customers;
    let unavoidable = of_customers(queue.load());
    if is_free && scenario.server_cost == 0.0 && unavoidable > 0.0 {
        return Err(free_servers());
    }
    let mut options = Vec::new();
    for servers in fewest..=MAX_SERVERS {
        let customers = queue.mean_customers();
        let left_to_save = of_customers(customers) - unavoidable;
        let wages = counter_cost(scenario, servers, customers);
        options.push(Staffing { servers, wages, empty_cost: EmptyCost::of(scenario, customers), left_to_save });
        if !is_free || left_to_save <= scenario.server_cost {
            break;
        }
        queue = queue.with_one_more_server();
    }
    Ok(options)
}

pub fn free_servers() -> Error {
    let message = "Servers are free and each one shortens the wait, so no number of them is best: set a server cost or hold m fixed";
    Error::new(ErrorCode::NoOptimum, "server_cost", message)
}

/// An index into the staffing options, with a lower bound on F there.
type Known = (usize, f64);

impl Search<'_, '_> {
    pub(super) fn try_servers(&mut self) -> Result<()> {
        // The most servers give the lowest F, which often rules out the whole plan.
        let most = self.try_staffing(self.staffing.len() - 1)?;
        if most.0 > 0 && most.1 + self.least_wages() < self.to_beat {
            let fewest = self.try_staffing(0)?;
            self.try_between(fewest, most)?;
        }
        Ok(())
    }

    fn least_wages(&self) -> f64 {
        self.staffing.iter().map(|staffing| staffing.wages).fold(f64::INFINITY, f64::min)
    }

    fn try_between(&mut self, fewer: Known, more: Known) -> Result<()> {
        let (high, low) = (self.staffing[fewer.0].empty_cost.total, self.staffing[more.0].empty_cost.total);
        let slope = if high > low { (fewer.1 - more.1).max(0.0) / (high - low) } else { 0.0 };
        let bound = |index: usize| {
            (index, more.1 + slope * (self.staffing[index].empty_cost.total - low) + self.staffing[index].wages)
        };
        let promising = (fewer.0 + 1..more.0).map(bound).min_by(|a, b| a.1.total_cmp(&b.1));
        if let Some((index, _)) = promising.filter(|promising| promising.1 < self.to_beat) {
            let middle = self.try_staffing(index)?;
            self.try_between(fewer, middle)?;
            self.try_between(middle, more)?;
        }
        Ok(())
    }

    fn try_staffing(&mut self, index: usize) -> Result<Known> {
        let Staffing { servers, wages, empty_cost, .. } = self.staffing[index];
        let cutoff = self.to_beat - self.least_wages();
        let is_screened = self.rules.free_lot && Replenishment::depends_on_lot(&self.scenario);
        let cheapest = if is_screened { screening::cheapest } else { stock::cheapest };
        let Some(choice) = cheapest(&self.scenario, self.rules, empty_cost, cutoff, self.meter)? else {
            // Nudged up, so that adding the wages back cannot round to below the cost to beat.
            return Ok((index, cutoff + self.to_beat * f64::EPSILON));
        };
        if choice.cost + wages < self.to_beat {
            self.to_beat = choice.cost + wages;
            let policy = Policy {
                reorder_point: choice.reorder_point,
                order_quantity: choice.lot,
                servers,
                ..self.scenario.policy()
            };
            self.best = Some(Candidate { policy, total: self.to_beat, stop: choice.stop });
        }
        Ok((index, choice.cost))
    }
}
