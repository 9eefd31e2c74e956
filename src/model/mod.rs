//! What a shop does: its results, and the methods that find them, a folder each.

pub mod chain;
pub(crate) mod cycle;
pub(crate) mod demand;
mod distribution;
mod findings;
pub(crate) mod markov;
mod method;
pub(crate) mod position;
pub(crate) mod pricing;
mod queue;
pub(crate) mod replenishment;
pub(crate) mod results;
mod sampling;
pub mod simulate;
mod solution;

#[doc(hidden)]
pub use cycle::workings::Workings;
pub use distribution::Distribution;
#[doc(hidden)]
pub use markov::sketch::{Sketch, Sketches};
pub use method::solve;
pub(crate) use method::{check_steady_state, evaluate, solve_metered};
pub use queue::Queue;
pub use results::{Costs, Measures, Quantity};
pub use sampling::SamplingPlan;
#[doc(hidden)]
pub use solution::Results;
pub use solution::{HalfWidths, Laws, Method, MethodName, Solution, WaitLaw};

/// Adds `amount` to one entry of a list that grows as needed.
#[inline(always)]
fn tally(list: &mut Vec<f64>, index: usize, amount: f64) {
    if index >= list.len() {
        list.resize(index + 1, 0.0);
    }
    list[index] += amount;
}

/// Zeroes a probability before it goes subnormal, where arithmetic is many times slower.
#[inline(always)]
fn flushed(x: f64) -> f64 {
    if x < 1e-290 { 0.0 } else { x }
}

/// Σ a(k) b(n − k) over two lists of one length.
#[inline(always)]
pub(crate) fn convolved(a: &[f64], b: &[f64]) -> f64 {
    // Two sums, so that each addition need not wait for the last.
    let (mut a, mut b, mut even, mut odd) = (a, b, 0.0, 0.0);
    while let ([first, second, rest @ ..], [front @ .., before, last]) = (a, b) {
        (even, odd, a, b) = (even + first * last, odd + second * before, rest, front);
    }
    even + odd + if let ([only], [other]) = (a, b) { only * other } else { 0.0 }
}
