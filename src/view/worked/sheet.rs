//! Writing formulas: TeX templates in which `#` takes the next number and `|` allows a line break.

use crate::format::mathml;
use crate::search::Output;
use crate::text::rounded;
use crate::view::block::Block;

#[derive(Default)]
pub struct Sheet {
    pub blocks: Vec<Block>,
    sections: usize,
}

impl Sheet {
    pub fn section(&mut self, title: &str, introduction: &str) {
        self.sections += 1;
        self.blocks.push(Block::heading(format!("{}. {title}", self.sections)));
        self.blocks.extend((!introduction.is_empty()).then(|| Block::text(introduction)));
    }

    pub fn formula(&mut self, anchor: &str, label: &str, template: &str, numbers: &[f64]) {
        let mathml = filled(template, numbers).split(" | ").map(mathml::from_tex).collect();
        self.blocks.push(Block::Formula { anchor: anchor.to_owned(), label: label.to_owned(), mathml });
    }

    /// The formula of the measure or cost term `name`, ending in its value.
    pub fn measure(&mut self, name: &str, template: &str, numbers: &[f64], value: f64) {
        let label = Output::named(name).map_or(name, |output| output.quantity().label);
        self.formula(name, label, &format!("{} | = #", filled(template, numbers)), &[value]);
    }
}

pub fn filled(template: &str, numbers: &[f64]) -> String {
    let mut pieces = template.split('#');
    let first = pieces.next().unwrap_or("").to_owned();
    debug_assert!(template.matches('#').count() <= numbers.len(), "{template} lacks numbers");
    pieces.zip(numbers).fold(first, |tex, (piece, &number)| tex + &typeset(number) + piece)
}

fn typeset(number: f64) -> String {
    let text = rounded(number, 6).replace(',', "").replace('−', "-");
    text.split_once('e').map_or(text.clone(), |(mantissa, power)| format!(r"{mantissa} \times 10^{{{power}}}"))
}
