//! Where a view gets its numbers. It asks, and computes no model itself.

use crate::model::chain::Chain;
use crate::model::simulate::{self, Estimate};
use crate::model::{Results, Sketches, Workings};
use crate::search::{DesignedPlan, SweepPoint};
use crate::{
    Axis, Distribution, Error, ErrorCode, Grid, Meter, OptimizeOptions, Optimum, Result, Scenario, Solution,
    SweepOptions, model, search,
};

const PENDING: &str = "pending";

/// The library's functions, as a view may call them. In the page an answer may still be on its way from a worker.
/// The call then fails with [`pending`], and the view is built again when the answer is in.
pub trait Answers {
    fn solve(&self, scenario: &Scenario) -> Result<Solution>;
    fn grid_search(&self, scenario: &Scenario, axes: &[Axis]) -> Result<Grid>;
    fn optimize(&self, scenario: &Scenario, options: &OptimizeOptions) -> Result<Optimum>;
    fn sweep(&self, scenario: &Scenario, options: &SweepOptions) -> Result<Vec<SweepPoint>>;
    fn design_plan(&self, scenario: &Scenario) -> Result<DesignedPlan>;
    /// The steps between the inputs and the results, for the worked solution.
    fn workings(&self, scenario: &Scenario) -> Result<Workings>;
    /// The distribution by the paper's block matrices.
    fn solve_by_matrices(&self, scenario: &Scenario) -> Result<Distribution>;
    /// The chain of a shop beyond the paper's, as far as it is drawn.
    fn sketches(&self, scenario: &Scenario) -> Result<Sketches>;
    /// How much less the second of two policies for one shop costs, by simulation.
    fn saving(&self, present: &Scenario, better: &Scenario) -> Result<Estimate>;

    /// The answer of `solve` without its distribution, which can be long.
    fn results(&self, scenario: &Scenario) -> Result<Results> {
        self.solve(scenario).map(|solution| solution.results())
    }
}

/// Computes each answer on the spot.
pub struct Direct {
    /// The most steps for one question.
    pub budget: u64,
}

impl Direct {
    pub const FULL: Self = Self { budget: Meter::FULL_BUDGET };

    fn meter(&self) -> Meter<'static> {
        Meter::with_budget(self.budget)
    }
}

impl Answers for Direct {
    fn solve(&self, scenario: &Scenario) -> Result<Solution> {
        model::solve_metered(scenario, &mut self.meter())
    }

    fn grid_search(&self, scenario: &Scenario, axes: &[Axis]) -> Result<Grid> {
        search::grid_search_metered(scenario, axes, &mut self.meter())
    }

    fn optimize(&self, scenario: &Scenario, options: &OptimizeOptions) -> Result<Optimum> {
        search::optimize_metered(scenario, options, &mut self.meter())
    }

    fn sweep(&self, scenario: &Scenario, options: &SweepOptions) -> Result<Vec<SweepPoint>> {
        search::sweep_metered(scenario, options, &mut self.meter())
    }

    fn design_plan(&self, scenario: &Scenario) -> Result<DesignedPlan> {
        crate::design_plan(scenario)
    }

    fn workings(&self, scenario: &Scenario) -> Result<Workings> {
        Workings::of(scenario, &mut self.meter())
    }

    fn solve_by_matrices(&self, scenario: &Scenario) -> Result<Distribution> {
        Chain::new(scenario)?.solve_metered(&mut self.meter())
    }

    fn sketches(&self, scenario: &Scenario) -> Result<Sketches> {
        Sketches::of(scenario, &mut self.meter())
    }

    fn saving(&self, present: &Scenario, better: &Scenario) -> Result<Estimate> {
        simulate::saving(present, better, &mut self.meter())
    }
}

/// Stands for an answer that is not in yet. It shows only as the reason for a gap that is about to close.
pub fn pending() -> Error {
    Error::new(ErrorCode::TooLarge, PENDING, "This is still being computed")
}

pub fn is_pending(error: &Error) -> bool {
    error.code == ErrorCode::TooLarge && error.field == PENDING
}

/// For a view that goes on after a refusal: fails only while the answer is pending, since "none" would then be untrue.
pub fn arrived<T>(answer: Result<T>) -> Result<Result<T>> {
    match answer {
        Err(error) if is_pending(&error) => Err(error),
        answer => Ok(answer),
    }
}

/// Like `collect`, but asks every question before it fails, so that the pending ones are worked on together.
pub fn all<T>(answers: impl Iterator<Item = Result<T>>) -> Result<Vec<T>> {
    answers.collect::<Vec<_>>().into_iter().collect()
}
