//! The proven best policy. Three nested searches, each with its own bound: sampling plans, then
//! servers, then reorder point and order quantity. docs/optimum.md has the arguments in full.

mod options;
mod plans;
mod proof;
mod screening;
mod servers;
mod stock;

use serde::Serialize;

pub use options::OptimizeOptions;
use options::Rules;
pub use proof::{Binding, Constraint, Proof};

use crate::model::evaluate;
use crate::scenario::{MAX_SERVERS, MAX_STOCK};
use crate::text::{percent, whole};
use crate::{Costs, Error, ErrorCode, Measures, Meter, Policy, Result, Scenario};

/// The cheapest policy, its results, and why no other is cheaper.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Optimum {
    /// The best values of the free fields, and the given values of the others.
    pub policy: Policy,
    /// The measures under that policy.
    pub measures: Measures<f64>,
    /// The costs under that policy.
    pub costs: Costs<f64>,
    /// What was searched, why nothing outside can win, and which constraints bind.
    pub proof: Proof,
}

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

/// Finds the cheapest policy over the free fields, with no search box to give.
///
/// The free fields' own values need not be feasible.
///
/// ```
/// use rsqip::{OptimizeOptions, Scenario, optimize};
/// let best = optimize(&Scenario::default(), &OptimizeOptions::default())?;
/// assert_eq!((best.policy.reorder_point, best.policy.order_quantity, best.policy.servers), (81, 318, 2));
/// # Ok::<(), rsqip::Error>(())
/// ```
pub fn optimize(scenario: &Scenario, options: &OptimizeOptions) -> Result<Optimum> {
    optimize_metered(scenario, options, &mut Meter::default())
}

pub(crate) fn optimize_metered(scenario: &Scenario, options: &OptimizeOptions, meter: &mut Meter) -> Result<Optimum> {
    scenario.check_shop()?;
    meter.capped(screening::budget(scenario), |meter| search(scenario, options, meter))
}

fn search(scenario: &Scenario, options: &OptimizeOptions, meter: &mut Meter) -> Result<Optimum> {
    let rules = Rules::new(scenario, options)?;
    least_demanding(scenario, rules).check()?;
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
    let crate::Solution { measures, costs, .. } = evaluate(&chosen, search.meter)?;
    let proof = Proof::new(scenario, &best, &costs, &mut search)?;
    Ok(Optimum { policy: best.policy, measures, costs, proof })
}

/// The scenario with each free field at its easiest value. If this is infeasible, all is.
fn least_demanding(scenario: &Scenario, rules: Rules) -> Scenario {
    let mut easiest = scenario.clone();
    let choose = |value: &mut u32, is_free: bool, easy: u32| *value = if is_free { easy } else { *value };
    choose(&mut easiest.servers, rules.free_servers, scenario.fewest_servers().min(MAX_SERVERS));
    choose(&mut easiest.reorder_point, rules.free_reorder_point, 0);
    choose(&mut easiest.order_quantity, rules.free_lot, MAX_STOCK);
    choose(&mut easiest.acceptance_number, rules.free_acceptance, 0);
    choose(&mut easiest.sample_size, rules.free_sample, easiest.acceptance_number.max(1));
    easiest
}

/// Finds out which constraint leaves no policy.
fn conflict(scenario: &Scenario, rules: Rules, plans_tried: u32, meter: &mut Meter) -> Result<Error> {
    let error = |field, message: String| Ok(Error::new(ErrorCode::NoOptimum, field, message));
    if plans_tried == 0 {
        if !rules.respect_risks {
            return error(
                "max_sample_size",
                format!(
                    "No sample of up to {} can hold c = {}: raise max_sample_size",
                    rules.max_sample, scenario.acceptance_number
                ),
            );
        }
        let smallest = super::design_plan_metered(scenario, None, meter)?;
        let is_capped = rules.free_sample && smallest.sample_size > rules.max_sample;
        let (field, cure) = if is_capped {
            ("max_sample_size", "allow larger samples")
        } else {
            ("respect_risks", "free both n and c")
        };
        let (n, c) = (smallest.sample_size, smallest.acceptance_number);
        return error(
            field,
            format!(
                "No plan within reach meets both risks. The smallest that does has n = {n} and c = {c}: {cure}, or drop the risks"
            ),
        );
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
