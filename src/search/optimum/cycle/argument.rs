//! Why no other policy is cheaper, in words.

use super::stock::Stop;
use super::{Candidate, Rules, Search};
use crate::model::replenishment::Replenishment;
use crate::scenario::{MAX_SERVERS, MAX_STOCK};
use crate::search::{Binding, Certainty, Constraint, Proof};
use crate::text::{count, whole};
use crate::{Costs, Result, Scenario, Solution};

pub(super) fn proof(given: &Scenario, best: &Candidate, solution: &Solution, search: &mut Search) -> Result<Proof> {
    let (chosen, costs) = (given.with_policy(best.policy), &solution.costs);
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
    Ok(Proof::with(Certainty::Proven, &chosen, solution, steps, binding(given, &chosen, best.total, search)?))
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
    // A constraint binds if some policy that breaks it is cheaper.
    let mut costs_money = |applies: bool, relaxed| {
        if applies { Search::exists_below(given, relaxed, total, search.meter) } else { Ok(false) }
    };
    let binds = [
        (Constraint::OneOrder, rules.is_held_by_one_order(chosen)),
        (
            Constraint::MinFillRate,
            costs_money(rules.min_fill_rate > 0.0, Rules { min_fill_rate: 0.0, ..rules }).or_else(unbounded)?,
        ),
        (
            Constraint::MaxStock,
            costs_money(rules.max_stock.is_some(), Rules { max_stock: None, ..rules }).or_else(unbounded)?,
        ),
        (Constraint::Risks, costs_money(rules.respect_risks, Rules { respect_risks: false, ..rules })?),
        (Constraint::MaxSampleSize, rules.free_sample && chosen.sample_size == rules.max_sample),
        (
            Constraint::Limit,
            (rules.free_lot && chosen.order_quantity == MAX_STOCK)
                || (rules.free_servers && chosen.servers == MAX_SERVERS),
        ),
    ];
    Ok(Binding::among(&binds, chosen, rules))
}

/// A relaxed problem whose cost falls without end is certainly cheaper.
fn unbounded(error: crate::Error) -> Result<bool> {
    if error.code == crate::ErrorCode::NoOptimum { Ok(true) } else { Err(error) }
}
