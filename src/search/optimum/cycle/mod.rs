//! The proven best policy under the order cycle. Three nested searches, each with its own bound: sampling plans,
//! then servers, then reorder point and order quantity. docs/optimum.md has the arguments in full.

mod argument;
mod plans;
mod screening;
pub(super) mod servers;
pub(super) mod stock;

use super::Optimum;
use super::options::Rules;
use crate::model::evaluate;
use crate::scenario::MAX_STOCK;
use crate::text::{percent, whole};
use crate::{Error, ErrorCode, Meter, Policy, Result, Scenario};

/// The best policy so far.
#[derive(Clone, Copy)]
struct Candidate {
    policy: Policy,
    total: f64,
    stop: stock::Stop,
}

/// The state shared by the nested searches.
struct Search<'a, 'm> {
    /// The shop, with the plan under trial.
    scenario: Scenario,
    rules: Rules,
    staffing: Vec<servers::Staffing>,
    /// Only a policy cheaper than this is of interest.
    to_beat: f64,
    best: Option<Candidate>,
    /// Whether any cheaper policy will do.
    takes_first: bool,
    plans_tried: u32,
    meter: &'a mut Meter<'m>,
}

impl<'a, 'm> Search<'a, 'm> {
    fn new(scenario: &Scenario, rules: Rules, meter: &'a mut Meter<'m>) -> Result<Self> {
        let staffing = servers::staffing(scenario, rules.free_servers)?;
        meter.spend(staffing.last().map_or(0, |most| most.servers.into()))?;
        Ok(Self {
            scenario: scenario.clone(),
            rules,
            staffing,
            to_beat: f64::INFINITY,
            best: None,
            takes_first: false,
            plans_tried: 0,
            meter,
        })
    }

    /// Whether some policy within `rules` costs less than `total`.
    fn exists_below(scenario: &Scenario, rules: Rules, total: f64, meter: &'a mut Meter<'m>) -> Result<bool> {
        let mut search =
            Self { to_beat: total * (1.0 - 1e-12), takes_first: true, ..Self::new(scenario, rules, meter)? };
        search.try_plans()?;
        Ok(search.best.is_some())
    }
}

pub(super) fn optimize(scenario: &Scenario, rules: Rules, meter: &mut Meter) -> Result<Optimum> {
    meter.capped(screening::budget(scenario), |meter| search(scenario, rules, meter))
}

fn search(scenario: &Scenario, rules: Rules, meter: &mut Meter) -> Result<Optimum> {
    // The proof's wording and the last evaluation.
    meter.spend(1500)?;
    let mut search = Search::new(scenario, rules, meter)?;
    search.try_plans()?;
    let Some(best) = search.best else { return Err(conflict(scenario, rules, search.plans_tried, meter)?) };
    if scenario.holding_cost == 0.0
        && rules.free_lot
        && best.policy.order_quantity == MAX_STOCK
        && rules.max_stock.is_none()
    {
        return Err(stock::free_holding());
    }
    let chosen = scenario.with_policy(best.policy);
    let solution = evaluate(&chosen, search.meter)?;
    let proof = argument::proof(scenario, &best, &solution, &mut search)?;
    Ok(Optimum::of(&chosen, solution, proof))
}

/// Finds out which constraint leaves no policy.
fn conflict(scenario: &Scenario, rules: Rules, plans_tried: u32, meter: &mut Meter) -> Result<Error> {
    let error = |field, message: String| Ok(Error::new(ErrorCode::NoOptimum, field, message));
    if plans_tried == 0 {
        return no_plan(scenario, rules, meter);
    }
    let mut feasible = |rules| Search::exists_below(scenario, rules, f64::INFINITY, meter);
    if rules.min_fill_rate > 0.0 && feasible(Rules { min_fill_rate: 0.0, ..rules })? {
        let (within, cure) = match rules.max_stock {
            Some(cap) => (format!("with r + Q at most {}", whole(cap)), "raise the cap on stock"),
            None => ("with one order outstanding at a time".to_owned(), "free more variables or speed up supply"),
        };
        return error(
            "min_fill_rate",
            format!(
                "No policy {within} serves {} of customers: lower the minimum fill rate or {cure}",
                percent(rules.min_fill_rate)
            ),
        );
    }
    let rule = scenario.lot_rule();
    match rules.max_stock {
        Some(cap) => error(
            "max_stock",
            format!("No policy has both {rule} and r + Q at most {}: raise the cap on stock", whole(cap)),
        ),
        None => error(
            "order_quantity",
            format!("No plan that meets both risks fits this order ({rule}): free Q or drop the risks"),
        ),
    }
}

/// Why no sampling plan is allowed.
pub(super) fn no_plan(scenario: &Scenario, rules: Rules, meter: &mut Meter) -> Result<Error> {
    let error = |field, message: String| Ok(Error::new(ErrorCode::NoOptimum, field, message));
    if !rules.respect_risks {
        return error(
            "max_sample_size",
            format!(
                "No sample of up to {} can hold c = {}: raise max_sample_size",
                rules.max_sample, scenario.acceptance_number
            ),
        );
    }
    let smallest = crate::search::design_plan_metered(scenario, None, meter)?;
    let is_capped = rules.free_sample && smallest.sample_size > rules.max_sample;
    let (field, cure) =
        if is_capped { ("max_sample_size", "allow larger samples") } else { ("respect_risks", "free both n and c") };
    let (n, c) = (smallest.sample_size, smallest.acceptance_number);
    error(
        field,
        format!(
            "No plan within reach meets both risks. The smallest that does has n = {n} and c = {c}: {cure}, or drop the risks"
        ),
    )
}
