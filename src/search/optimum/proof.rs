//! What the optimiser says of its result: how sure it is, why, and what holds it back.

use serde::Serialize;

use super::options::Rules;
use crate::scenario::{MAX_SERVERS, MAX_STOCK};
use crate::simulate::Estimate;
use crate::text::{percent, whole};
use crate::{Accounting, Field, Policy, Scenario, Solution};

/// Why a policy is the best.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Proof {
    /// The result in one sentence.
    pub summary: String,
    /// For each free variable: what was searched, and why nothing outside can win.
    pub steps: Vec<String>,
    /// The constraints that the best policy runs into.
    pub binding: Vec<Binding>,
    /// Set when the best policy costs more than losing every sale.
    pub warning: Option<String>,
    /// Whether it is a proof, or only a search.
    pub certainty: Certainty,
    /// For an estimated optimum: how much less it costs than the scenario's own policy, with its 95% interval.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub saving: Option<Estimate>,
}

/// A constraint that holds the optimum back.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Binding {
    /// Which one.
    pub constraint: Constraint,
    /// What that means, in words.
    pub text: String,
}

/// A restriction on policies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Constraint {
    /// One order outstanding at a time: Q > n + r in the paper.
    OneOrder,
    /// The minimum fill rate.
    MinFillRate,
    /// The cap on r + Q.
    MaxStock,
    /// The two sampling risks.
    Risks,
    /// The cap on n.
    MaxSampleSize,
    /// This program's limit on Q or m.
    Limit,
    /// A reorder point of at least 0.
    LeastPoint,
}

/// How sure it is that no policy is cheaper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Certainty {
    /// Bounds rule out every other policy.
    Proven,
    /// It is the cheapest of those that were tried, each priced exactly.
    Searched,
    /// It is the cheapest of those that were tried, each priced by simulation.
    Estimated,
}

impl Proof {
    pub(super) fn with(
        certainty: Certainty,
        chosen: &Scenario,
        solution: &Solution,
        steps: Vec<String>,
        binding: Vec<Binding>,
    ) -> Self {
        let matters = |&field: &Field| chosen.uses(field) && !chosen.is_idle(field);
        let used: Vec<Field> = Policy::DECISIONS.into_iter().filter(matters).collect();
        let (policy, cost) =
            (chosen.describe(&used), chosen.money_rate_within(solution.costs.total, solution.total_half_width()));
        let summary = match certainty {
            Certainty::Proven => format!("No allowed policy costs less than {policy}, at {cost}."),
            Certainty::Searched => format!("The cheapest policy that the search found is {policy}, at {cost}."),
            Certainty::Estimated => format!("The cheapest policy in a simulated trial is {policy}, at {cost}."),
        };
        let closed = chosen.demand_rate() * chosen.lost_sale_cost;
        let is_ruinous =
            chosen.accounting == Accounting::CashFlow && !chosen.backorders() && solution.costs.total > closed;
        let warning = is_ruinous.then(|| {
            format!("Even the best policy costs more than losing every sale ({}): at these prices it does not pay to stock the item.", chosen.money_rate(closed))
        });
        Self { summary, steps, binding, warning, certainty, saving: None }
    }
}

impl Binding {
    /// Those of the constraints that are marked as binding, in words.
    pub(super) fn among(binds: &[(Constraint, bool)], chosen: &Scenario, rules: Rules) -> Vec<Self> {
        let text = |constraint| {
            match constraint {
            Constraint::OneOrder => format!(
                "The best policy sits on the edge {}. The model allows one order outstanding at a time, and that is what limits it: a shop that \
                 could overlap orders might do better.",
                chosen.lot_rule()
            ),
            Constraint::MinFillRate => {
                format!("The minimum fill rate of {} binds: serving fewer customers would cost less.", percent(rules.min_fill_rate))
            }
            Constraint::MaxStock => format!("The cap of {} on r + Q binds: more room would cost less.", whole(rules.max_stock.unwrap_or(0))),
            Constraint::Risks => "The sampling risks bind: a plan that breaks them would cost less.".to_owned(),
            Constraint::MaxSampleSize => {
                format!("The sample is the largest allowed, {}: a larger one might cost less.", whole(rules.max_sample))
            }
            Constraint::Limit => format!(
                "The policy is at this program's limit (Q up to {}, m up to {}): beyond it may be cheaper still.",
                whole(MAX_STOCK),
                whole(MAX_SERVERS)
            ),
            Constraint::LeastPoint => {
                "The reorder point cannot be below 0 here, and that binds: waiting for a backlog before ordering would cost less.".to_owned()
            }
        }
        };
        binds
            .iter()
            .filter(|entry| entry.1)
            .map(|&(constraint, _)| Self { constraint, text: text(constraint) })
            .collect()
    }
}
