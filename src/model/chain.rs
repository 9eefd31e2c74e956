//! The Markov chain of order status and stock, solved by the paper's block matrices (Eqs. 8–33).
//!
//! It takes time cubic in Q, so it serves to teach the model and to check the order cycle.

use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

use super::demand::is_exponential;
use super::replenishment::{Replenishment, STAGES};
use super::{Distribution, MethodName};
use crate::text::whole;
use crate::{Error, ErrorCode, Meter, Result, Scenario};

/// The largest chain that [`Chain::solve`] takes.
pub const MAX_STATES: usize = 2000;

/// An order status (0 none, 1 regular order, 2 inspection, 3 special order) and a stock level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    /// The paper's s.
    pub status: usize,
    /// The paper's i.
    pub stock: usize,
}

/// A move between two states at a constant rate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transition {
    /// The state left.
    pub from: State,
    /// The state entered.
    pub to: State,
    /// The rate q.
    pub rate: f64,
}

/// The generator of a scenario whose times are all exponential.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Chain {
    arrival_rate: f64,
    reorder_point: usize,
    lot: usize,
    replenishment: Replenishment,
}

impl Chain {
    /// The chain of `scenario`, or why it has none.
    pub fn new(scenario: &Scenario) -> Result<Self> {
        scenario.check()?;
        if !Self::describes(scenario) {
            let message = "Order status and stock, one item at a time, do not describe this shop: use `solve`";
            return Err(Error::new(ErrorCode::NotApplicable, "scenario", message));
        }
        let replenishment = Replenishment::of(scenario);
        if !is_exponential(&replenishment.stages) {
            let stage = replenishment.stages.iter().position(|stage| stage.cv != 1.0).unwrap_or(0);
            let field = ["regular_lead_cv", "inspection_cv", "special_lead_cv"][stage];
            let message = format!(
                "With a spread of {} the {} time is not exponential: what happens next depends on how long it has run, \
                 so order status and stock are no Markov chain. The order cycle is still exact. Set the spread to 1 to see the chain",
                replenishment.stages[stage].cv,
                ["regular delivery", "testing", "special delivery"][stage]
            );
            return Err(Error::new(ErrorCode::NotApplicable, field, message).cure("Make it exponential", field, 1));
        }
        let (reorder_point, lot) = (scenario.reorder_point as usize, scenario.order_quantity as usize);
        Ok(Self { arrival_rate: scenario.arrival_rate, reorder_point, lot, replenishment })
    }

    /// Whether the states are those of `scenario`, whatever the laws of its times.
    pub(crate) fn describes(scenario: &Scenario) -> bool {
        MethodName::first_for(scenario) == MethodName::Cycle && scenario.basket_mean == 1.0
    }

    /// How many order statuses can occur: 4 in the paper.
    pub fn statuses(&self) -> usize {
        self.replenishment.stage_count() + 1
    }

    /// The stock levels that go with `status`.
    pub fn stocks(&self, status: usize) -> std::ops::Range<usize> {
        let low = self.reorder_point + 1;
        if status == 0 { low..low + self.lot } else { 0..low }
    }

    /// The number of states: Q + 3(r + 1) in the paper.
    pub fn size(&self) -> usize {
        self.lot + (self.statuses() - 1) * (self.reorder_point + 1)
    }

    /// Every state, in the order of the generator's rows.
    pub fn states(&self) -> impl Iterator<Item = State> + '_ {
        (0..self.statuses()).flat_map(|status| self.stocks(status).map(move |stock| State { status, stock }))
    }

    /// The row of the generator that belongs to `state`.
    pub fn index(&self, state: State) -> usize {
        let before: usize = (0..state.status).map(|status| self.stocks(status).len()).sum();
        before + state.stock - self.stocks(state.status).start
    }

    /// The state that a row of the generator belongs to.
    pub fn state(&self, mut index: usize) -> Option<State> {
        (0..self.statuses()).find_map(|status| {
            let stocks = self.stocks(status);
            let stock = stocks.clone().nth(index);
            index = index.saturating_sub(stocks.len());
            stock.map(|stock| State { status, stock })
        })
    }

    /// The transitions out of `from`, those of rate zero included.
    pub fn leaving(&self, from: State) -> Vec<Transition> {
        let to = |status, stock, rate| Transition { from, to: State { status, stock }, rate };
        let mut moves = Vec::new();
        if from.stock > 0 {
            let places_order = from.stock == self.reorder_point + 1;
            moves.push(to(if places_order { 1 } else { from.status }, from.stock - 1, self.arrival_rate));
        }
        let Some(stage) = from.status.checked_sub(1).filter(|&stage| stage < STAGES) else { return moves };
        let replenishment = &self.replenishment;
        let reach = replenishment.reach(stage);
        let rate = |probability: f64| if reach > 0.0 { probability / reach } else { 1.0 } / replenishment.stages[stage].mean_time;
        for outcome in replenishment.outcomes.iter().filter(|outcome| outcome.last_stage == stage) {
            moves.push(to(0, from.stock + self.lot - outcome.discarded as usize, rate(outcome.probability)));
        }
        if from.status + 1 < self.statuses() {
            moves.push(to(from.status + 1, from.stock, rate(replenishment.reach(stage + 1))));
        }
        moves
    }

    /// The transitions into `to`.
    pub fn entering(&self, to: State) -> Vec<Transition> {
        let above = State {
            status: if to.status == 1 && to.stock == self.reorder_point { 0 } else { to.status },
            stock: to.stock + 1,
        };
        let mut sources = vec![above];
        if to.status > 1 {
            sources.push(State { status: to.status - 1, stock: to.stock });
        } else if to.status == 0 {
            sources.extend(self.replenishment.outcomes.iter().filter_map(|outcome| {
                let stock = (to.stock + outcome.discarded as usize).checked_sub(self.lot)?;
                Some(State { status: outcome.last_stage + 1, stock })
            }));
        }
        let exists = |state: &State| self.stocks(state.status).contains(&state.stock);
        sources.into_iter().filter(exists).flat_map(|from| self.leaving(from)).filter(|step| step.to == to).collect()
    }

    /// The block B_jk of the generator: the rates from status j to status k (Eqs. 9–17).
    fn block(&self, j: usize, k: usize) -> DMatrix<f64> {
        let (rows, columns) = (self.stocks(j), self.stocks(k));
        let mut block = DMatrix::zeros(rows.len(), columns.len());
        for (row, stock) in rows.enumerate() {
            for Transition { to, rate, .. } in self.leaving(State { status: j, stock }) {
                if to.status == k {
                    block[(row, to.stock - columns.start)] += rate;
                }
                if j == k {
                    block[(row, row)] -= rate;
                }
            }
        }
        block
    }

    #[doc(hidden)]
    pub fn solve_metered(&self, meter: &mut Meter) -> Result<Distribution> {
        if self.size() <= MAX_STATES {
            meter.spend((self.lot as u64).pow(3) / 20 + (self.size() as u64).pow(2))?;
        }
        self.solve()
    }

    /// The stationary distribution by the paper's method, for up to [`MAX_STATES`] states.
    pub fn solve(&self) -> Result<Distribution> {
        if self.size() > MAX_STATES {
            let message = format!(
                "The block-matrix method takes chains of up to {} states and this one has {}: use a smaller r or Q, or the order cycle",
                whole(MAX_STATES as u32),
                whole(self.size() as u32)
            );
            return Err(Error::new(ErrorCode::TooLarge, "order_quantity", message));
        }
        let singular = || {
            Error::new(
                ErrorCode::NotApplicable,
                "scenario",
                "The rates differ too much for the block-matrix method: use the order cycle",
            )
        };
        // All is transposed, so that π is a column. π_s = M_s π_0 (Eqs. 25–29).
        let mut balance = self.block(0, 0).transpose();
        let mut total = DMatrix::from_element(1, self.lot, 1.0);
        let mut maps: Vec<DMatrix<f64>> = Vec::new();
        for status in 1..self.statuses() {
            let inflow = self.block(status - 1, status).transpose();
            let inflow = maps.last().map_or(inflow.clone(), |map| product(&inflow, map));
            let map = -self.block(status, status).transpose().solve_upper_triangular(&inflow).ok_or_else(singular)?;
            balance += product(&self.block(status, 0).transpose(), &map);
            total += map.row_sum();
            maps.push(map);
        }
        // One equation of Eq. 31 follows from the rest, and Eq. 33 takes its place.
        balance /= self.arrival_rate;
        balance.row_mut(0).copy_from(&total);
        let mut one = DVector::zeros(self.lot);
        one[0] = 1.0;
        let no_order = balance.lu().solve(&one).ok_or_else(singular)?;
        let part = |stage: usize| {
            maps.get(stage).map_or(vec![0.0; self.reorder_point + 1], |map| (map * &no_order).data.into())
        };
        Ok(Distribution {
            regular_order: part(0),
            inspection: part(1),
            special_order: part(2),
            no_order: no_order.data.into(),
            by_stock: None,
        })
    }
}

/// `a · b`, skipping the zeros of `b`, which are nearly all of it.
fn product(a: &DMatrix<f64>, b: &DMatrix<f64>) -> DMatrix<f64> {
    let mut result = DMatrix::zeros(a.nrows(), b.ncols());
    for (j, column) in b.column_iter().enumerate() {
        for (i, &factor) in column.iter().enumerate().filter(|entry| *entry.1 != 0.0) {
            result.column_mut(j).axpy(factor, &a.column(i), 1.0);
        }
    }
    result
}
