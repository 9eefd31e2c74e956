//! A budget on computation, so that no request can hang and a long one can report progress.

use crate::{Error, ErrorCode, Result};

/// Counts steps of work. A step is about one stock level or one table cell, 5 to 10 ns.
pub struct Meter<'a> {
    steps_left: u64,
    listener: Option<&'a dyn Fn(f64)>,
    /// The part of the whole job that the running task stands for.
    span: (f64, f64),
    reported: f64,
    /// The share of their usual work that simulations and searches get. A table of many results gives each less.
    pub(crate) effort: f64,
    /// `None` unless a draft will do, and then whether the result is one.
    draft: Option<bool>,
}

/// A simulated draft runs for this share of the usual time.
const DRAFT_EFFORT: f64 = 0.08;
/// The results of one call share the effort of this many.
const FULL_EFFORTS: f64 = 8.0;

impl Default for Meter<'_> {
    fn default() -> Self {
        Self::with_budget(Self::FULL_BUDGET)
    }
}

impl<'a> Meter<'a> {
    /// The most that one call may do.
    pub const FULL_BUDGET: u64 = 1_000_000_000;

    /// A meter that refuses work beyond `steps`.
    pub fn with_budget(steps: u64) -> Self {
        Self { steps_left: steps, listener: None, span: (0.0, 1.0), reported: 0.0, effort: 1.0, draft: None }
    }

    /// The same meter, which tells `listener` the share done, from 0 to 1.
    pub fn reporting_to(self, listener: &'a dyn Fn(f64)) -> Self {
        Self { listener: Some(listener), ..self }
    }

    /// The same meter, for a caller who will take a rough answer now and ask again.
    pub fn drafting(self) -> Self {
        Self { draft: Some(false), ..self }
    }

    /// Whether asking again would give a better answer.
    pub fn gave_draft(&self) -> bool {
        self.draft == Some(true)
    }

    pub(crate) fn is_drafting(&self) -> bool {
        self.draft.is_some()
    }

    pub(crate) fn mark_draft(&mut self) {
        self.draft = self.draft.map(|_| true);
    }

    /// The share of its usual length for a simulation that is about to run.
    pub(crate) fn simulation_effort(&mut self) -> f64 {
        self.mark_draft();
        self.effort * if self.is_drafting() { DRAFT_EFFORT } else { 1.0 }
    }

    /// Runs a task of `results` results with less effort for each.
    pub(crate) fn shared_by<T>(&mut self, results: usize, task: impl FnOnce(&mut Self) -> T) -> T {
        let whole = self.effort;
        self.effort *= (FULL_EFFORTS / results as f64).min(1.0);
        let outcome = task(self);
        self.effort = whole;
        outcome
    }

    /// Runs `task` without passing on its progress.
    pub(crate) fn quietly<T>(&mut self, task: impl FnOnce(&mut Self) -> T) -> T {
        let listener = self.listener.take();
        let outcome = task(self);
        self.listener = listener;
        outcome
    }

    /// Zero once some request has been refused for want of budget.
    pub fn steps_left(&self) -> u64 {
        self.steps_left
    }

    pub(crate) fn spend(&mut self, steps: u64) -> Result<()> {
        self.steps_left = self.steps_left.saturating_sub(steps);
        if self.steps_left == 0 {
            let message = "This needs too much computation: use fewer points, hold a variable fixed, or cap the stock or the sample size";
            return Err(Error::new(ErrorCode::TooLarge, "request", message));
        }
        Ok(())
    }

    /// Refuses now if `steps` of work that is still to come would be refused later.
    pub(crate) fn foresee(&mut self, steps: u64) -> Result<()> {
        self.spend(if steps >= self.steps_left { steps } else { 0 })
    }

    /// Runs `task` with at most `steps` of the budget.
    pub(crate) fn capped<T>(&mut self, steps: u64, task: impl FnOnce(&mut Self) -> T) -> T {
        let withheld = self.steps_left.saturating_sub(steps);
        self.steps_left -= withheld;
        let result = task(self);
        self.steps_left += withheld;
        result
    }

    pub(crate) fn progress(&mut self, share: f64) {
        let done = self.span.0 + share * self.span.1;
        if let Some(listener) = self.listener.filter(|_| done >= self.reported + 0.01) {
            self.reported = done;
            listener(done);
        }
    }

    /// Runs `task` as part `index` of `parts` equal parts of the running task.
    pub(crate) fn part<T>(&mut self, index: usize, parts: usize, task: impl FnOnce(&mut Self) -> T) -> T {
        let whole = self.span;
        let width = whole.1 / parts as f64;
        self.span = (whole.0 + index as f64 * width, width);
        let result = task(self);
        self.progress(1.0);
        self.span = whole;
        result
    }
}
