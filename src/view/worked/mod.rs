//! The worked solution: every formula, with the scenario's numbers put in.

mod costs;
mod facts;
pub mod matrices;
mod measures;
mod order;
mod queue;
mod sheet;
mod tex;

use facts::Facts;
use sheet::Sheet;

use super::answers::Answers;
use super::block::Block;
use crate::{Result, Scenario};

pub fn solution(scenario: &Scenario, answers: &dyn Answers) -> Result<Vec<Block>> {
    let (solution, workings) = (answers.solve(scenario), answers.workings(scenario));
    let (solution, workings) = (solution?, workings?);
    let facts = Facts { scenario, measures: &solution.measures, cycle: workings.cycle(scenario) };
    let mut sheet = Sheet::default();
    queue::write(&mut sheet, scenario, &solution.measures)?;
    order::outcomes(&mut sheet, &facts);
    order::demand(&mut sheet, &facts, &workings.first_levels);
    order::cycle(&mut sheet, &facts, &solution.distribution);
    measures::write(&mut sheet, &facts)?;
    costs::write(&mut sheet, scenario, &solution);
    sheet.section("The paper's matrices, as a check", "");
    sheet.blocks.extend(["matrices", "print"].map(Block::part));
    Ok(sheet.blocks)
}
