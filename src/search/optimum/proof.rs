//! The optimiser's argument, in words.

use serde::Serialize;

use super::stock::Stop;
use super::{Candidate, Rules, Search};
use crate::model::replenishment::Replenishment;
use crate::scenario::{MAX_SERVERS, MAX_STOCK};
use crate::text::{count, percent, whole};
use crate::{Accounting, Costs, Field, Policy, Result, Scenario};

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
}

impl Proof {
    pub(super) fn new(given: &Scenario, best: &Candidate, costs: &Costs, search: &mut Search) -> Result<Self> {
        let chosen = given.with_policy(best.policy);
        let used: Vec<Field> = Policy::FIELDS.into_iter().filter(|&field| given.uses(field)).collect();
        let summary = format!(
            "No allowed policy costs less than {}, at {}.",
            chosen.describe(&used),
            chosen.money_rate(costs.total)
        );
        let steps = [
            lot_step(&chosen, best, search.rules),
            reorder_step(&chosen, best, costs),
            server_step(&chosen, search),
            plan_step(&chosen, search),
        ];
        let mut steps: Vec<String> = steps.into_iter().flatten().collect();
        if !given.inspection.samples() {
            steps.push("Sampling plan: no sample is taken, so n and c have no effect and stay as given.".to_owned());
        }
        let closed = chosen.demand_rate() * chosen.lost_sale_cost;
        let warning = (chosen.accounting == Accounting::CashFlow && costs.total > closed).then(|| {
            format!("Even the best policy costs more than losing every sale ({}): at these prices it does not pay to stock the item.", chosen.money_rate(closed))
        });
        Ok(Self { summary, steps, binding: binding(given, &chosen, best.total, search)?, warning })
    }
}

fn lot_step(chosen: &Scenario, best: &Candidate, rules: Rules) -> Option<String> {
    let Stop::LotBound { last, floor } = best.stop else {
        return rules.free_lot.then(|| {
            "Order quantity: for each r the cost first falls and then rises with Q, so the best Q is at the turning point, \
             which a square root gives, or at the nearest allowed value. Both whole numbers beside it were tried."
                .to_owned()
        });
    };
    let beyond = floor.map_or("No larger lot is allowed".to_owned(), |floor| {
        format!("Any larger lot costs at least {} before paying the servers, chiefly to buy and hold it, which is more than the best", chosen.money_rate(floor))
    });
    Some(format!(
        "Order quantity: a larger lot takes longer to screen, so each Q up to {} was either solved with every allowed r, or lies \
         between two solved lots whose lost sales and stock show that it cannot be cheaper. {beyond}.",
        whole(last)
    ))
}

fn reorder_step(chosen: &Scenario, best: &Candidate, costs: &Costs) -> Option<String> {
    match best.stop {
        Stop::Given | Stop::LotBound { .. } => None,
        Stop::NoRoom { last } => Some(format!(
            "Reorder point: every r from 0 to {} was tried. A higher one leaves no allowed order ({}).",
            whole(last),
            chosen.lot_rule()
        )),
        Stop::ReorderBound { last, floor } => Some(format!(
            "Reorder point: every r from 0 to {0} was tried. Going higher only adds stock and cuts lost sales. So it costs at least \
             what r = {0} costs, either as it is or with no sale lost at all. The lesser of those two is {1}, which is no better.{2}",
            whole(last),
            chosen.money_rate(floor + costs.servers + costs.queueing),
            if chosen.basket_mean > 1.0 { " With baskets, the first of the two leaves out the waiting." } else { "" }
        )),
    }
}

fn server_step(chosen: &Scenario, search: &Search) -> Option<String> {
    let (fewest, most) = (search.staffing.first()?, search.staffing.last().filter(|_| search.rules.free_servers)?);
    let below = if fewest.servers > 1 {
        format!("fewer than {} cannot keep up with arrivals, and ", fewest.servers)
    } else {
        String::new()
    };
    let range = if most.servers > fewest.servers {
        format!("m from {} to {} was compared", fewest.servers, most.servers)
    } else {
        format!("m = {} is the only candidate", most.servers)
    };
    let above = if most.left_to_save > chosen.server_cost {
        "no more are allowed".to_owned()
    } else {
        format!(
            "one more costs {} while all the waiting left to save is worth at most {}",
            chosen.money_rate(chosen.server_cost),
            chosen.money(most.left_to_save)
        )
    };
    Some(format!("Servers: {below}{range}. Beyond that, {above}."))
}

fn plan_step(chosen: &Scenario, search: &Search) -> Option<String> {
    let rules = search.rules;
    let sizes = if rules.free_sample {
        format!("every n up to {}", whole(rules.max_sample))
    } else {
        format!("n = {}", chosen.sample_size)
    };
    let risks = if rules.respect_risks { " that meets both risks" } else { "" };
    let method = match (rules.free_acceptance, Replenishment::is_linear_in_acceptance(chosen)) {
        (false, _) => "",
        (true, true) if rules.min_fill_rate == 0.0 => {
            " For a given n the cost moves one way as c grows, so only the smallest and the largest allowed c can win."
        }
        (true, true) => {
            " The smallest and the largest allowed c bound the cost for a given n. Where that bound left hope, every c was tried against the fill rate."
        }
        (true, false) => {
            " Here c also changes how many or how good the shelved items are, so every c that makes a difference was tried."
        }
    };
    (rules.free_sample || rules.free_acceptance).then(|| {
        format!(
            "Sampling plan: the same search covered each plan{risks} for {sizes} ({} solved).{method}",
            count(search.plans_tried.into(), "plan")
        )
    })
}

fn binding(given: &Scenario, chosen: &Scenario, total: f64, search: &mut Search) -> Result<Vec<Binding>> {
    let rules = search.rules;
    let mut found = Vec::new();
    let mut add = |binds: bool, constraint, text: &dyn Fn() -> String| {
        found.extend(binds.then(|| Binding { constraint, text: text() }))
    };
    let is_tight = if rules.free_reorder_point {
        chosen.is_on_lot_edge()
    } else {
        chosen.order_quantity == chosen.smallest_lot(chosen.reorder_point)
    };
    add(is_tight && (rules.free_lot || rules.free_reorder_point), Constraint::OneOrder, &|| {
        format!(
            "The best policy sits on the edge {}. The model allows one order outstanding at a time, and that is what limits it: a shop that \
             could overlap orders might do better.",
            chosen.lot_rule()
        )
    });
    // A constraint binds if some policy that breaks it is cheaper.
    let mut costs_money = |applies: bool, relaxed| {
        if applies { Search::exists_below(given, relaxed, total, search.meter) } else { Ok(false) }
    };
    add(
        costs_money(rules.min_fill_rate > 0.0, Rules { min_fill_rate: 0.0, ..rules }).or_else(unbounded)?,
        Constraint::MinFillRate,
        &|| {
            format!(
                "The minimum fill rate of {} binds: serving fewer customers would cost less.",
                percent(rules.min_fill_rate)
            )
        },
    );
    add(
        costs_money(rules.max_stock.is_some(), Rules { max_stock: None, ..rules }).or_else(unbounded)?,
        Constraint::MaxStock,
        &|| format!("The cap of {} on r + Q binds: more room would cost less.", whole(rules.max_stock.unwrap_or(0))),
    );
    add(costs_money(rules.respect_risks, Rules { respect_risks: false, ..rules })?, Constraint::Risks, &|| {
        "The sampling risks bind: a plan that breaks them would cost less.".to_owned()
    });
    add(rules.free_sample && chosen.sample_size == rules.max_sample, Constraint::MaxSampleSize, &|| {
        format!("The sample is the largest allowed, {}: a larger one might cost less.", whole(rules.max_sample))
    });
    add(
        (rules.free_lot && chosen.order_quantity == MAX_STOCK) || (rules.free_servers && chosen.servers == MAX_SERVERS),
        Constraint::Limit,
        &|| {
            format!(
                "The policy is at this program's limit (Q up to {}, m up to {}): beyond it may be cheaper still.",
                whole(MAX_STOCK),
                whole(MAX_SERVERS)
            )
        },
    );
    Ok(found)
}

/// A relaxed problem whose cost falls without end is certainly cheaper.
fn unbounded(error: crate::Error) -> Result<bool> {
    if error.code == crate::ErrorCode::NoOptimum { Ok(true) } else { Err(error) }
}
