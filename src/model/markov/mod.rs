//! Any shop whose times are exponential, or Erlang on the supply side, as a Markov chain.

mod band;
mod chain;
mod counters;
pub mod events;
mod generator;
mod krylov;
mod measures;
mod pipeline;
mod review;
mod shelves;
pub mod sketch;

use chain::Chain;
use counters::Counters;
use events::ShelfEvents;
use measures::Solved;
use pipeline::Pipelines;
use shelves::Shelves;

use super::replenishment::Replenishment;
use super::{Method, MethodName};
use crate::text::{lower_first, number, whole};
use crate::{Error, ErrorCode, Field, Meter, Result, Scenario, Solution};

/// The largest chain that is solved.
pub const MAX_STATES: usize = 1_000_000;
/// The most work that one chain may take: a few seconds.
const MOST_STEPS: u64 = 500_000_000;

/// How closely a chain is solved, and how large it may be.
#[derive(Clone, Copy)]
pub struct Care {
    /// For the residual of the balance equations, and a hundred times that for what lies beyond a cut.
    pub tolerance: f64,
    pub most_states: usize,
    pub most_steps: u64,
}

impl Care {
    pub const FULL: Self = Self { tolerance: 1e-13, most_states: MAX_STATES, most_steps: MOST_STEPS };
}

/// Why there is no chain to solve. The message is a reason to simulate.
fn declined(field: &str, reason: String) -> Error {
    Error::new(ErrorCode::NotApplicable, field, reason)
}

fn too_many_states() -> Error {
    declined("scenario", format!("Its chain is past the limit of {} states", whole(MAX_STATES as u32)))
}

fn does_not_settle() -> Error {
    declined("scenario", "Its chain would take too long to solve".to_owned())
}

/// Fails, with the reason, for a shop that is no Markov chain.
pub fn check_times(scenario: &Scenario) -> Result<()> {
    let at_counter = [Field::ArrivalCv, Field::ServiceCv].into_iter().find(|&field| scenario.has(field));
    let Some(field) = at_counter.or(pipeline::phases(scenario).err()) else { return Ok(()) };
    let reason = format!(
        "With its {} of {}, this shop is no Markov chain",
        lower_first(field.spec().label),
        number(scenario.number(field))
    );
    Err(declined(field.name(), reason).cure("Make it exponential", field.name(), 1))
}

/// How many customers get through a counter that turns some away, per unit of time.
pub fn throughput(scenario: &Scenario, meter: &mut Meter) -> Result<f64> {
    Ok(Counters::of(scenario, Care::FULL.tolerance, MAX_STATES, meter)?.throughput())
}

/// Solves the chain and hands it to `read`. Fails with `NotApplicable` if there is none, or it is too large.
fn with_solved<T>(
    scenario: &Scenario,
    care: Care,
    meter: &mut Meter,
    read: &dyn Fn(&Solved, &mut Meter) -> Result<T>,
) -> Result<T> {
    check_times(scenario)?;
    let outcome = meter.capped(care.most_steps, |meter| {
        let counters = Counters::of(scenario, 10.0 * care.tolerance, care.most_states, meter)?;
        let mut cut = first_cut(scenario);
        loop {
            let solved = solve_down_to(scenario, &counters, -(cut.min(1e9) as i32), care, meter)?;
            let (beyond, goal) = (solved.cut_off().1, 100.0 * care.tolerance);
            if beyond <= goal {
                return read(&solved, meter);
            }
            // The tail falls at least geometrically, so the same pace again reaches the goal.
            cut *= (1.05 * goal.ln() / beyond.min(0.1).ln()).clamp(1.2, 4.0);
        }
    });
    outcome.map_err(
        |error: Error| {
            if error.code == ErrorCode::TooLarge && meter.steps_left() > 0 { does_not_settle() } else { error }
        },
    )
}

/// The backlog at which the chain is first cut off.
fn first_cut(scenario: &Scenario) -> f64 {
    let lead_time = match scenario.main_supplier {
        true => {
            Replenishment::stages(scenario).iter().map(|stage| stage.mean_time).sum::<f64>() + scenario.review_period
        }
        false => 1.0 / scenario.second_rate,
    };
    f64::from(scenario.backorders()) * (2.0 * scenario.demand_rate() * lead_time + 12.0 * scenario.basket_mean).ceil()
}

fn solve_down_to<'a>(
    scenario: &'a Scenario,
    counters: &'a Counters,
    floor: i32,
    care: Care,
    meter: &mut Meter,
) -> Result<Solved<'a>> {
    let most_shelves = care.most_states / counters.states.len() / counters.width.div_ceil(8);
    if (i64::from(scenario.usual_top()) - i64::from(floor)) as usize > most_shelves {
        return Err(too_many_states());
    }
    let pipelines = Pipelines::new(scenario, pipeline::phases(scenario).unwrap_or_default());
    let chain = Chain {
        scenario,
        shelves: Shelves::explore(ShelfEvents { scenario, pipelines, floor }, most_shelves, meter)?,
        counters,
    };
    let (masses, before_review) = match scenario.has(Field::ReviewPeriod) {
        true => review::solve(&chain, care.tolerance, meter)
            .map(|reviewed| (reviewed.masses, Some(reviewed.before_review)))?,
        false => (chain.masses(care.tolerance, meter)?, None),
    };
    let solved = Solved::new(chain, masses, before_review);
    // Rates that lie far enough apart overflow the masses.
    if solved.masses.iter().all(|mass| mass.is_finite()) { Ok(solved) } else { Err(does_not_settle()) }
}

pub fn solve(scenario: &Scenario, care: Care, with_laws: bool, meter: &mut Meter) -> Result<Solution> {
    with_solved(scenario, care, meter, &|solved, _| {
        let ((measures, costs), (distribution, laws)) = (solved.priced(), with_laws.then(|| solved.laws()).unzip());
        let (in_line, in_backlog) = solved.cut_off();
        let cut_off = (in_line > 0.0 || scenario.backorders()).then_some(in_line + in_backlog);
        let method =
            Method { states: Some(solved.chain.lasting_states() as u32), cut_off, ..Method::named(MethodName::Chain) };
        Ok(Solution {
            measures,
            costs,
            distribution: distribution.unwrap_or_default(),
            method,
            half_widths: None,
            laws,
        })
    })
}
