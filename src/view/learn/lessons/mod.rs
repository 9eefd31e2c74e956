//! The lessons. Every number in their text is computed, and every sentence of an explanation
//! carries the test of what it says.

mod accounting;
mod chain;
mod inspect;
mod poisson;
mod pooling;
mod quality;
mod reorder;
mod sampling;
mod surface;
mod variability;

use super::lesson::{Claim, Lesson};
use crate::text::rounded;
use crate::view::answers::Answers;
use crate::{Field, OptimizeOptions, Optimum, Result, Scenario};

pub const LESSONS: &[Lesson] = &[
    pooling::LESSON,
    poisson::LESSON,
    reorder::LESSON,
    sampling::LESSON,
    chain::LESSON,
    surface::LESSON,
    quality::LESSON,
    accounting::LESSON,
    variability::LESSON,
    inspect::LESSON,
];

/// The names alone, so that the frame can know them without the lessons' code.
pub const LESSON_NAMES: [&str; LESSONS.len()] = {
    let (mut names, mut index) = ([""; LESSONS.len()], 0);
    while index < names.len() {
        names[index] = LESSONS[index].name;
        index += 1;
    }
    names
};

fn claim(holds: bool, text: String) -> Claim {
    Claim { text, holds }
}

fn best(answers: &dyn Answers, scenario: &Scenario) -> Result<Optimum> {
    answers.optimize(scenario, &OptimizeOptions::free(&[Field::ReorderPoint, Field::OrderQuantity]))
}

fn short(x: f64) -> String {
    rounded(x, 3)
}
