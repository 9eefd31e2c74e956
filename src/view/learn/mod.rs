//! Learn: lessons, the paper recomputed, and exercises.

pub mod exercises;
pub mod gallery;
pub mod lesson;
mod lessons;

pub use lessons::LESSONS;

use super::block::Block;
use super::settings::Panel;
use crate::format::link::Link;
use crate::{Meter, Result};

pub(super) fn build(link: &Link, meter: &mut Meter) -> Result<Vec<Block>> {
    let mut panel = Panel::new(link);
    let topic =
        panel.switch("topic", "", &[("lessons", "Lessons"), ("paper", "The paper, live"), ("exercises", "Exercises")]);
    let mut blocks = vec![Block::controls(panel.controls)];
    blocks.extend(match topic {
        "paper" => gallery::index(),
        "exercises" => exercises::build(link, meter)?,
        _ => lesson::index(),
    });
    Ok(blocks)
}

/// What stands above the view: the lesson under way, or the piece of the paper that is open.
pub(super) fn guide(link: &Link, meter: &mut Meter) -> Result<Vec<Block>> {
    if link.view() == "learn" {
        return Ok(Vec::new());
    }
    match LESSONS.iter().position(|lesson| Some(lesson.name) == link.setting("lesson")) {
        Some(index) => lesson::card(index, link, meter),
        None => Ok(gallery::card(link)),
    }
}
