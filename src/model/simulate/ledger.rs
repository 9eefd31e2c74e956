//! What one run has counted, and the estimates that several runs give.

use serde::Serialize;
use statrs::distribution::{ContinuousCDF, StudentsT};

use super::Simulation;
use crate::{Costs, Measures, Scenario};

/// A mean with the half-width of its 95% interval. Both are 0 if nothing was observed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Estimate {
    /// The estimate.
    pub mean: f64,
    /// Half the width of its 95% confidence interval.
    pub half_width: f64,
}

impl Estimate {
    /// Whether the interval holds `value`, allowing for rounding where it has no width.
    pub fn covers(&self, value: f64) -> bool {
        (self.mean - value).abs() <= self.half_width + 1e-9 * value.abs()
    }
}

/// Running totals since the warm-up ended.
#[derive(Clone, Copy, Default)]
pub struct Ledger {
    pub time_in_status: [f64; 4],
    /// Indexed by 2 × (shelf is stocked) + (somebody is present).
    pub time_in_situation: [f64; 4],
    pub customer_time: f64,
    pub item_time: f64,
    pub arrivals: f64,
    pub departures: f64,
    pub sojourns: f64,
    pub sales: f64,
    pub lost_sales: f64,
    pub orders: f64,
    pub lots_judged: f64,
    pub lots_accepted: f64,
    pub tested: f64,
    pub shelved: f64,
    pub defectives: f64,
    /// Money paid at events. Rent for shelf and servers is added from the times above.
    pub spent: Costs,
}

/// A total, and the total that it is divided by.
type Ratio = (f64, f64);

pub struct Ratios {
    measures: Measures<Ratio>,
    costs: Costs<Ratio>,
    customers: f64,
}

impl Ledger {
    pub fn time(&self) -> f64 {
        self.time_in_status.iter().sum()
    }

    pub fn ratios(&self, scenario: &Scenario) -> Ratios {
        let time = self.time();
        let [no_order, regular, inspection, special] = self.time_in_status.map(|part| (part, time));
        let [bare_and_idle, bare_and_busy, stocked_and_idle, _] = self.time_in_situation;
        let measures = Measures {
            time_in_system: (self.sojourns, self.departures),
            customers_in_system: (self.customer_time, time),
            inventory: (self.item_time, time),
            orders: (self.orders, time),
            regular_orders_outstanding: regular,
            special_orders_outstanding: special,
            lost_sales: (self.lost_sales, time),
            defectives: (self.defectives, time),
            inspected: (self.tested, time),
            outgoing_quality: (self.defectives, self.shelved),
            acceptance_probability: (self.lots_accepted, self.lots_judged),
            stockout_probability: (bare_and_idle + bare_and_busy, time),
            fill_rate: (self.sales, self.sales + self.lost_sales),
            busy_and_out_of_stock: (bare_and_busy, time),
            idle_and_in_stock: (stocked_and_idle, time),
            share_no_order: no_order,
            share_regular_order: regular,
            share_inspection: inspection,
            share_special_order: special,
            ..Measures::default()
        };
        let holding = scenario.holding_cost * self.item_time;
        let servers = scenario.server_cost * f64::from(scenario.servers) * time;
        let spent = Costs { holding, servers, ..self.spent }.totalled().every_value();
        Ratios { measures, costs: Costs::from_fn(|term| (spent[term], time)), customers: self.arrivals }
    }
}

/// Pools two or more independent runs.
///
/// Each estimate is a ratio of sums, with Student's interval on the runs' residuals. Where the
/// divisor is time, that is the usual mean of the runs and its interval.
pub fn summarise(runs: &[Ratios]) -> Simulation {
    let count = runs.len() as f64;
    let quantile = StudentsT::new(0.0, 1.0, count - 1.0).map_or(0.0, |student| student.inverse_cdf(0.975));
    let estimate = |table: &[Vec<Ratio>], column: usize| {
        let (total, divisor) = table.iter().fold((0.0, 0.0), |sum, run| (sum.0 + run[column].0, sum.1 + run[column].1));
        if divisor == 0.0 {
            return Estimate::default();
        }
        let mean = total / divisor;
        let squares: f64 = table.iter().map(|run| (run[column].0 - mean * run[column].1).powi(2)).sum();
        Estimate { mean, half_width: quantile * (squares * count / (count - 1.0)).sqrt() / divisor }
    };
    let measures: Vec<_> = runs.iter().map(|run| run.measures.every_value()).collect();
    let costs: Vec<_> = runs.iter().map(|run| run.costs.every_value()).collect();
    Simulation {
        measures: Measures::from_fn(|column| estimate(&measures, column)),
        costs: Costs::from_fn(|column| estimate(&costs, column)),
        customers: runs.iter().map(|run| run.customers).sum(),
    }
}
