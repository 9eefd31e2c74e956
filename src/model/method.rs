//! The choice of method: every valid shop is solved by the first that covers it.

use super::{MethodName, Solution, cycle, markov, position, simulate};
use crate::{ErrorCode, Field, Inspection, Meter, Result, Scenario};

/// The measures, costs and stationary distribution of `scenario`. They are exact unless `method` says that they are
/// simulated, and the same scenario always gives the same numbers.
///
/// ```
/// let solution = rsqip::solve(&rsqip::Scenario::default())?;
/// assert!((solution.costs.total - 2703.77839).abs() < 1e-5);
/// # Ok::<(), rsqip::Error>(())
/// ```
pub fn solve(scenario: &Scenario) -> Result<Solution> {
    solve_metered(scenario, &mut Meter::default())
}

pub(crate) fn solve_metered(scenario: &Scenario, meter: &mut Meter) -> Result<Solution> {
    by_first_method(scenario, true, meter)
}

/// The same with an empty distribution, which is often much less work.
pub(crate) fn evaluate(scenario: &Scenario, meter: &mut Meter) -> Result<Solution> {
    by_first_method(scenario, false, meter)
}

fn by_first_method(scenario: &Scenario, with_laws: bool, meter: &mut Meter) -> Result<Solution> {
    scenario.check()?;
    check_steady_state(scenario, meter)?;
    match MethodName::first_for(scenario) {
        MethodName::Cycle => cycle::solve(scenario, with_laws, meter),
        MethodName::Position => position::solve(scenario, with_laws, meter),
        MethodName::Chain | MethodName::Simulation => {
            match markov::solve(scenario, markov::Care::FULL, with_laws, meter) {
                Err(why) if why.code == ErrorCode::NotApplicable => {
                    simulate::solve(scenario, why.message + ", and no formula covers it", with_laws, meter)
                }
                outcome => outcome,
            }
        }
    }
}

/// The one rule that [`Scenario::check`] cannot apply alone: that a backlog behind a lossy counter stays finite.
pub(crate) fn check_steady_state(scenario: &Scenario, meter: &mut Meter) -> Result<()> {
    if scenario.check_backlog(scenario.demand_rate()).is_ok() {
        return Ok(());
    }
    let served = match markov::throughput(scenario, meter) {
        Ok(served) if scenario.has_markov_customers() => served,
        Err(error) if error.code != ErrorCode::NotApplicable => return Err(error),
        // With other times only the most that can get through is known.
        _ => scenario.arrival_rate.min(scenario.staff() * scenario.service_rate * scenario.availability()),
    };
    scenario.check_backlog(served * scenario.basket_mean)
}

impl MethodName {
    /// The first method to try on `scenario` as it stands. A chain may yet prove too large.
    pub(crate) fn first_for(scenario: &Scenario) -> Self {
        let one_at_a_time = || Scenario { orders_overlap: false, ..scenario.clone() };
        let never_overlaps = scenario.has(Field::OrdersOverlap) && one_at_a_time().check_lot().is_ok();
        if never_overlaps { Self::for_every_policy(&one_at_a_time()) } else { Self::for_every_policy(scenario) }
    }

    /// The first method that covers the shop of `scenario` whatever its policy.
    pub(crate) fn for_every_policy(scenario: &Scenario) -> Self {
        let has_one_source = !scenario.has(Field::SecondSource) && !scenario.has(Field::SpoilRate);
        let is_poisson_at_shelf = scenario.has_markov_customers() && !scenario.has_tied_counter();
        let is_one_size = !(scenario.order_up_to && scenario.basket_mean > 1.0);
        let is_cyclic = !scenario.overlaps() && !scenario.has(Field::ReviewPeriod) && is_one_size;
        let is_textbook =
            scenario.backorders() && scenario.regular_lead_cv == 0.0 && scenario.inspection == Inspection::None;
        match has_one_source && is_poisson_at_shelf {
            true if is_cyclic => Self::Cycle,
            true if is_textbook && position::fits(scenario) => Self::Position,
            _ if markov::check_times(scenario).is_ok() => Self::Chain,
            _ => Self::Simulation,
        }
    }

    /// Whether one solve can outlast a frame, even for a shop of modest size.
    pub(crate) fn is_slow(self) -> bool {
        self >= Self::Chain
    }
}
