//! The actions that controls send, beyond setting one field or setting.

use crate::format::link::{Link, pair};
use crate::{Field, Scenario};

/// Marks a rate that is typed as a mean time.
pub const MEAN_TIME: &str = "mean.";
const COMMAND: &str = "do";

/// A change to a link that depends on what the link holds.
#[derive(Clone, Copy)]
pub enum Command {
    /// Keeps a copy of the scenario to compare with.
    Pin,
    /// Exchanges the scenario and the pinned one.
    Swap,
}

impl Command {
    fn name(self) -> &'static str {
        match self {
            Self::Pin => "pin",
            Self::Swap => "swap",
        }
    }

    pub fn action(self) -> String {
        pair(COMMAND, self.name())
    }

    /// The command that one pair of an action stands for, if any.
    pub fn in_pair(key: &str, text: &str) -> Option<Self> {
        [Self::Pin, Self::Swap].into_iter().find(|command| key == COMMAND && text == command.name())
    }

    pub fn apply_to(self, link: &mut Link) {
        match (self, &mut link.pinned) {
            (Self::Pin, pinned) => *pinned = Some(link.scenario.clone()),
            (Self::Swap, Some(pinned)) => std::mem::swap(pinned, &mut link.scenario),
            (Self::Swap, None) => {}
        }
    }
}

/// Gives `fields` their values in `scenario`.
pub fn adopting(scenario: &Scenario, fields: &[Field]) -> String {
    fields.iter().map(|&field| pair(field.name(), &scenario.get(field).to_string())).collect::<Vec<_>>().join("&")
}

/// Opens `scenario` in the present view, keeping what is pinned.
pub fn loading(scenario: &Scenario) -> String {
    adopting(scenario, Field::ALL) + "&lesson=&guess=&explain=&step=&paper=&x_from=&x_to=&y_from=&y_to=&from=&to="
}
