//! The Markov chain as a diagram and as a matrix. Both use the key (row, column) of the generator,
//! where a state is the key on the diagonal.

mod diagram;
mod map;
mod matrix;

use serde::{Deserialize, Serialize};

pub use diagram::ChainDiagram;
pub use map::ChainMap;
pub use matrix::ChainMatrix;

use super::{Key, STATUSES};
use crate::format::table::{Cell, Table};
use crate::model::chain::{Chain, State, Transition};
use crate::text::{number, rounded};

/// The most states that a table lists.
const LISTED_STATES: usize = 5000;
/// The most terms that a balance equation spells out on one side.
const TERMS: usize = 5;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SolvedChain {
    chain: Chain,
    /// In the order of the generator's rows.
    probabilities: Vec<f64>,
    /// Whether lots can be rejected, so that the paper's symbols for the rates apply.
    is_sampled: bool,
}

fn name(state: State) -> String {
    format!("({}, {})", state.status, state.stock)
}

impl SolvedChain {
    pub fn new(chain: Chain, distribution: &crate::Distribution) -> Self {
        let probabilities = distribution.by_status()[..chain.statuses()].concat();
        Self { is_sampled: chain.statuses() == 4, chain, probabilities }
    }

    fn probability(&self, state: State) -> f64 {
        self.probabilities[self.chain.index(state)]
    }

    fn key(&self, from: State, to: State) -> Key {
        (self.chain.index(from), self.chain.index(to))
    }

    fn states(&self, key: Key) -> Option<(State, State)> {
        self.chain.state(key.0).zip(self.chain.state(key.1))
    }

    fn total_rate(&self, state: State) -> f64 {
        self.chain.leaving(state).iter().map(|step| step.rate).sum()
    }

    fn symbol(&self, step: &Transition) -> &'static str {
        let exits = || self.chain.leaving(step.from).iter().filter(|other| other.to.status == 0).count();
        match (step.from.status, step.to.status) {
            _ if step.to.stock < step.from.stock => "λ",
            (1, _) => "ν₁",
            (2, 3) => "ω(1 − pₐ)",
            (2, _) if exits() > 1 => "ωw",
            (2, _) if self.is_sampled => "ωpₐ",
            (2, _) => "ω",
            _ => "ν₂",
        }
    }

    /// What a state or transition is, and the balance equation of the state that it enters.
    fn explain(&self, key: Key) -> Option<Vec<String>> {
        let (from, to) = self.states(key)?;
        let heading = if from == to {
            format!(
                "State {}: {}, {} in stock. π = {}",
                name(to),
                STATUSES[to.status].to_ascii_lowercase(),
                to.stock,
                rounded(self.probability(to), 5)
            )
        } else {
            let step = self.chain.leaving(from).into_iter().find(|step| step.to == to)?;
            format!("{} → {} at rate {} = {}", name(from), name(to), self.symbol(&step), number(step.rate))
        };
        let inflows = self.chain.entering(to);
        let side = |term: &dyn Fn(&Transition) -> String| {
            let more = if inflows.len() > TERMS { " + …" } else { "" };
            Some(inflows.iter().take(TERMS).map(term).collect::<Vec<_>>().join(" + ") + more)
                .filter(|sum| !sum.is_empty())
                .unwrap_or("0".to_owned())
        };
        let (rate, probability) = (self.total_rate(to), self.probability(to));
        let inflow: f64 = inflows.iter().map(|step| step.rate * self.probability(step.from)).sum();
        Some(vec![
            heading,
            format!(
                "Out: {} · π{} = {} × {} = {}",
                number(rate),
                name(to),
                number(rate),
                rounded(probability, 5),
                rounded(rate * probability, 5)
            ),
            format!(
                "In: {} = {} = {}",
                side(&|step| format!("{} · π{}", self.symbol(step), name(step.from))),
                side(&|step| format!("{} × {}", number(step.rate), rounded(self.probability(step.from), 5))),
                rounded(inflow, 5)
            ),
        ])
    }

    /// The next state by the arrow keys: sideways between statuses, up and down in stock.
    fn step(&self, from: Option<Key>, right: isize, down: isize) -> Option<Key> {
        let Some(state) = from.and_then(|key| self.chain.state(key.1)) else { return Some((0, 0)) };
        let top = self.chain.stocks(0).end;
        let stock = super::moved(state.stock, -down, top);
        let status = if self.chain.stocks(0).contains(&stock) {
            0
        } else {
            1 + super::moved(state.status.max(1) - 1, right, self.chain.statuses() - 1)
        };
        Some(self.key(State { status, stock }, State { status, stock }))
    }

    fn state_table(&self) -> Table {
        let mut table = Table::new(&self.table_title("States"), ["Status s", "Stock i", "Probability"]);
        let row =
            |state: State| [state.status as f64, state.stock as f64, self.probability(state)].map(Cell::number).into();
        table.rows = self.chain.states().take(LISTED_STATES).map(row).collect();
        table
    }

    fn transition_table(&self) -> Table {
        let mut table = Table::new(&self.table_title("Transitions"), ["From", "To", "Symbol", "Rate"]);
        let row = |step: Transition| {
            vec![
                Cell::text(name(step.from)),
                Cell::text(name(step.to)),
                Cell::text(self.symbol(&step)),
                Cell::number(step.rate),
            ]
        };
        table.rows =
            self.chain.states().take(LISTED_STATES).flat_map(|state| self.chain.leaving(state)).map(row).collect();
        table
    }

    fn table_title(&self, title: &str) -> String {
        if self.chain.size() > LISTED_STATES {
            format!("{title}, for the first {} states", number(LISTED_STATES as f64))
        } else {
            title.to_owned()
        }
    }
}
