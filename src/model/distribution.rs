//! The stationary distribution of order status and stock.

use serde::Serialize;

/// π(s, i): the long-run share of time in each order status s with stock i.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Distribution {
    /// No order is out, for stock r + 1 to r + Q.
    #[cfg_attr(target_arch = "wasm32", serde(deserialize_with = "crate::wasm::convert::numbers"))]
    pub no_order: Vec<f64>,
    /// A regular order is on its way, for stock 0 to r.
    #[cfg_attr(target_arch = "wasm32", serde(deserialize_with = "crate::wasm::convert::numbers"))]
    pub regular_order: Vec<f64>,
    /// The lot is being inspected, for stock 0 to r.
    #[cfg_attr(target_arch = "wasm32", serde(deserialize_with = "crate::wasm::convert::numbers"))]
    pub inspection: Vec<f64>,
    /// A rejected lot is being replaced, for stock 0 to r.
    #[cfg_attr(target_arch = "wasm32", serde(deserialize_with = "crate::wasm::convert::numbers"))]
    pub special_order: Vec<f64>,
}

impl Distribution {
    /// The four parts, indexed by the paper's status s.
    pub fn by_status(&self) -> [&[f64]; 4] {
        [&self.no_order, &self.regular_order, &self.inspection, &self.special_order]
    }

    /// π(status, stock), which is 0 where there is no such state.
    pub fn at(&self, status: usize, stock: usize) -> f64 {
        let lowest = if status == 0 { self.regular_order.len() } else { 0 };
        let part = self.by_status().get(status).copied().unwrap_or_default();
        stock.checked_sub(lowest).and_then(|index| part.get(index)).copied().unwrap_or(0.0)
    }

    /// The probability of each stock level from 0 to r + Q, whatever the status.
    pub fn stock(&self) -> Vec<f64> {
        let low = (0..self.regular_order.len()).map(|stock| (1..4).map(|status| self.at(status, stock)).sum());
        low.chain(self.no_order.iter().copied()).collect()
    }
}
