//! The lessons. Every number in their text is computed, and every sentence of an explanation
//! carries the test of what it says.

mod accounting;
mod alike;
mod chain;
mod eoq;
mod impatience;
mod inspect;
mod kit;
mod lumpy;
mod poisson;
mod pooling;
mod quality;
mod reorder;
mod review;
mod safety;
mod sampling;
mod second;
mod shortage;
mod surface;
mod variability;

use super::lesson::Lesson;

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
    eoq::LESSON,
    safety::LESSON,
    shortage::LESSON,
    review::LESSON,
    lumpy::LESSON,
    alike::LESSON,
    impatience::LESSON,
    second::LESSON,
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
