//! The exact model: queue, sampling plan, order cycle, generator matrix, measures and costs.

pub mod chain;
pub(crate) mod cost_curve;
pub(crate) mod cycle;
pub(crate) mod demand;
mod distribution;
mod queue;
pub(crate) mod replenishment;
pub(crate) mod results;
mod sampling;
mod solution;
mod workings;

pub use distribution::Distribution;
pub use queue::Queue;
pub use results::{Costs, Measures, Quantity};
pub use sampling::SamplingPlan;
pub use solution::{Solution, solve};
pub(crate) use solution::{evaluate, evaluate_metered, solve_metered};
#[doc(hidden)]
pub use workings::Workings;

/// Zeroes a probability before it goes subnormal, where arithmetic is many times slower.
#[inline(always)]
fn flushed(x: f64) -> f64 {
    if x < 1e-290 { 0.0 } else { x }
}
