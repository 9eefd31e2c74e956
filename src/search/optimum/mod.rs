//! The best policy: proven where the method allows, and otherwise searched for.

mod cycle;
pub(crate) mod line;
mod options;
mod position;
mod proof;
mod searched;

use serde::Serialize;

pub use options::OptimizeOptions;
use options::Rules;
pub use proof::{Binding, Certainty, Constraint, Proof};

use crate::model::{HalfWidths, Method, MethodName, Results};
use crate::scenario::{MAX_SERVERS, MAX_STOCK};
use crate::{Costs, Measures, Meter, Policy, Result, Scenario, Solution};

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
    /// How the measures and costs were found.
    pub method: Method,
    /// If they were simulated, half the width of each 95% interval.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub half_widths: Option<HalfWidths>,
}

impl Optimum {
    #[doc(hidden)]
    pub fn results(&self) -> Results {
        Results {
            measures: self.measures,
            costs: self.costs,
            method: self.method.clone(),
            half_widths: self.half_widths,
        }
    }

    fn of(chosen: &Scenario, Solution { measures, costs, method, half_widths, .. }: Solution, proof: Proof) -> Self {
        Self { policy: chosen.policy(), measures, costs, proof, method, half_widths }
    }
}

/// Finds the cheapest policy over the free fields, with no search box to give. `proof.certainty` says whether it is proven.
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
    best_within(scenario, Rules::new(scenario, options)?, meter)
}

/// The same without the saving, which costs two more simulations.
pub(crate) fn best_policy(scenario: &Scenario, options: &OptimizeOptions, meter: &mut Meter) -> Result<Optimum> {
    scenario.check_shop()?;
    best_within(scenario, Rules { wants_saving: false, ..Rules::new(scenario, options)? }, meter)
}

fn best_within(scenario: &Scenario, rules: Rules, meter: &mut Meter) -> Result<Optimum> {
    let easiest = least_demanding(scenario, rules);
    easiest.check()?;
    match MethodName::for_every_policy(&Scenario {
        order_quantity: if rules.free_lot { 1 } else { scenario.order_quantity },
        ..easiest
    }) {
        MethodName::Position => position::optimize(scenario, rules, meter),
        MethodName::Cycle => cycle::optimize(scenario, rules, meter),
        MethodName::Chain | MethodName::Simulation => searched::optimize(scenario, rules, meter),
    }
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
    choose(&mut easiest.second_quantity, rules.free_second_quantity, MAX_STOCK);
    easiest
}
