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
