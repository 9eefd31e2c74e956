//! The worked solution as it is being written: numbered sections of formulas.

use super::tex::Tex;
use crate::format::mathml;
use crate::model::Quantity;
use crate::search::Output;
use crate::view::block::Block;
use crate::{Measures, Scenario};

#[derive(Default)]
pub struct Sheet {
    pub blocks: Vec<Block>,
    sections: usize,
    /// The labels that this shop words in its own way.
    labels: Vec<Quantity>,
}

impl Sheet {
    pub fn about(scenario: &Scenario) -> Self {
        Self {
            labels: Measures::EVERY_QUANTITY.iter().map(|quantity| quantity.worded_for(scenario)).collect(),
            ..Self::default()
        }
    }

    pub fn section(&mut self, title: &str, introduction: &str) {
        self.sections += 1;
        self.blocks.push(Block::heading(format!("{}. {title}", self.sections)));
        self.blocks.extend((!introduction.is_empty()).then(|| Block::text(introduction)));
    }

    pub fn formula(&mut self, anchor: &str, label: &str, formula: Tex) {
        let mathml = formula.pieces().iter().map(|piece| mathml::from_tex(piece)).collect();
        self.blocks.push(Block::Formula { anchor: anchor.to_owned(), label: label.to_owned(), mathml });
    }

    pub fn has(&self, name: &str) -> bool {
        self.blocks.iter().any(|block| matches!(block, Block::Formula { anchor, .. } if anchor == name))
    }

    /// The formula of the measure or cost term `name`, ending in its value.
    pub fn measure(&mut self, name: &str, formula: Tex, value: f64) {
        let label = Output::named(name).map_or(name, |output| output.quantity().label);
        let label = self.labels.iter().find(|quantity| quantity.name == name).map_or(label, |quantity| quantity.label);
        self.formula(name, label, formula.equals(value));
    }
}
