//! The exact model: queue, sampling plan, order cycle, generator matrix, measures and costs.

pub mod chain;
pub(crate) mod cycle;
pub(crate) mod demand;
mod distribution;
mod findings;
mod queue;
pub(crate) mod replenishment;
pub(crate) mod results;
mod sampling;
pub mod simulate;
mod solution;

#[doc(hidden)]
pub use cycle::workings::Workings;
pub use distribution::Distribution;
pub use queue::Queue;
pub use results::{Costs, Measures, Quantity};
pub use sampling::SamplingPlan;
pub use solution::{Solution, solve};
pub(crate) use solution::{evaluate, evaluate_metered, solve_metered};

/// Zeroes a probability before it goes subnormal, where arithmetic is many times slower.
#[inline(always)]
fn flushed(x: f64) -> f64 {
    if x < 1e-290 { 0.0 } else { x }
}
