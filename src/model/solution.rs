//! Everything that is known of one scenario, and how it was found.

use serde::Serialize;

use super::{Costs, Distribution, Measures};
use crate::text::{coarse, rounded, whole};

/// Everything that the model says about one scenario.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Solution {
    /// The long-run measures.
    pub measures: Measures<f64>,
    /// The cost per unit of time, term by term.
    pub costs: Costs<f64>,
    /// The stationary distribution of order status and stock.
    pub distribution: Distribution,
    /// How all this was found.
    pub method: Method,
    /// For a simulated shop, half the width of each 95% interval.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub half_widths: Option<HalfWidths>,
    /// Further distributions, for a shop that the order cycle does not cover.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub laws: Option<Laws>,
}

/// The methods, in the order in which they are tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum MethodName {
    /// Exact: means over one order cycle.
    Cycle,
    /// Exact: the position one lead time ago, less the demand since.
    Position,
    /// Exact: the balance equations of a Markov chain.
    Chain,
    /// Estimated, from a fixed seed.
    Simulation,
}

/// How a result was found.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Method {
    /// Which method.
    pub name: MethodName,
    /// The size of the chain.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub states: Option<u32>,
    /// Where the chain cuts off an endless line or backlog: the share of demand that meets the cut.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cut_off: Option<f64>,
    /// How many customers were simulated.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub customers: Option<f64>,
    /// Why no exact method was used.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// Whether the line settles more slowly than the runs warm up, so that the intervals may miss.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_unsettled: bool,
}

impl Method {
    /// How the results were found, in a few words.
    pub fn phrase(&self) -> String {
        match self.name {
            MethodName::Cycle => "Exact, by the order cycle".to_owned(),
            MethodName::Position => "Exact, by the position formula".to_owned(),
            MethodName::Chain => format!("Exact, by a chain of {} states", whole(self.states.unwrap_or(0))),
            MethodName::Simulation if self.is_unsettled => "Simulated, and not yet settled".to_owned(),
            MethodName::Simulation => "Simulated, with 95% intervals".to_owned(),
        }
    }

    /// The same in a sentence or two.
    pub fn explanation(&self) -> String {
        let cut = self.cut_off.map_or(String::new(), |share| {
            format!(
                " An endless line or backlog is cut off where a share of only {} of the demand reaches the cut.",
                rounded(share, 1)
            )
        });
        match self.name {
            MethodName::Cycle => {
                "The stock starts afresh at each order, so every result is a mean over one order cycle.".to_owned()
            }
            MethodName::Position => {
                "Stock less backorders is the position one lead time ago, less the demand since.".to_owned()
            }
            MethodName::Chain => {
                format!("The balance equations of the shop's Markov chain are solved to about ten digits.{cut}")
            }
            MethodName::Simulation => format!(
                "{}. So about {} customers were simulated, from a fixed seed: the same shop always shows the same numbers.{}",
                self.reason.as_deref().unwrap_or_default(),
                rounded(self.customers.unwrap_or(0.0), 2),
                if self.is_unsettled {
                    " The line settles more slowly than the runs warm up, so its length may lie outside the interval."
                } else {
                    ""
                }
            ),
        }
    }

    pub(crate) fn named(name: MethodName) -> Self {
        Self { name, states: None, cut_off: None, customers: None, reason: None, is_unsettled: false }
    }

    pub(crate) fn simulation(customers: f64, reason: String) -> Self {
        Self { customers: Some(customers), reason: Some(reason), ..Self::named(MethodName::Simulation) }
    }
}

/// Half the width of the 95% interval of each measure and cost.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct HalfWidths {
    /// Of the measures.
    pub measures: Measures<f64>,
    /// Of the costs.
    pub costs: Costs<f64>,
}

/// Entry k of each list is the share of time with exactly k. A list that the method does not give is empty.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Laws {
    /// Items owed.
    pub backlog: Vec<f64>,
    /// Orders out with the main supplier.
    pub orders_out: Vec<f64>,
    /// Customers in the shop, unless the counter is an M/M/m queue with its own formula.
    pub customers: Vec<f64>,
    /// The wait for a server, with the same exception.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub wait: Option<WaitLaw>,
}

/// The wait of a customer who joins, until service begins.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct WaitLaw {
    /// The time between two entries.
    pub step: f64,
    /// Entry k is the share who reach a server within k steps. Those who give up never do.
    pub served_within: Vec<f64>,
}

/// The numbers of a solution, an optimum or a point of a sweep, with how far they can be trusted.
#[doc(hidden)]
#[derive(Clone, Debug)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Deserialize))]
pub struct Results {
    pub measures: Measures,
    pub costs: Costs,
    pub method: Method,
    #[cfg_attr(target_arch = "wasm32", serde(default))]
    pub half_widths: Option<HalfWidths>,
}

impl Results {
    /// All 0 for exact results.
    pub fn widths(&self) -> HalfWidths {
        self.half_widths.unwrap_or(HalfWidths { measures: Measures::default(), costs: Costs::default() })
    }

    /// Without the digits that the intervals do not allow.
    pub fn rounded(self) -> Self {
        let (measures, costs, widths) = (self.measures.every_value(), self.costs.every_value(), self.widths());
        let (measure_widths, cost_widths) = (widths.measures.every_value(), widths.costs.every_value());
        Self {
            measures: Measures::from_fn(|index| coarse(measures[index], measure_widths[index])),
            costs: Costs::from_fn(|index| coarse(costs[index], cost_widths[index])),
            ..self
        }
    }
}

impl Solution {
    #[doc(hidden)]
    pub fn results(&self) -> Results {
        Results {
            measures: self.measures,
            costs: self.costs,
            method: self.method.clone(),
            half_widths: self.half_widths,
        }
    }

    /// 0 for an exact result.
    pub(crate) fn total_half_width(&self) -> f64 {
        self.half_widths.map_or(0.0, |widths| widths.costs.total)
    }
}
