//! The frame round every view: the form, the tabs and the examples.

pub(super) mod examples;
mod form;
pub mod qr;
pub mod share;

use serde::Serialize;

pub use examples::examples;
pub use form::{Input, InputGroup};

use super::action::Command;
use super::block::Choice;
use super::learn::LESSON_NAMES;
use super::settings::{chosen_part, is_on, quiet_number};
use super::{TABS, Tab};
use crate::chart::Camera;
use crate::format::link::{Link, pair};
use crate::{Error, Scenario};

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Shell {
    pub title: String,
    /// The example that the scenario is, unchanged, by its place in [`examples`].
    pub example: Option<usize>,
    /// Where an example's figures come from.
    pub source: &'static str,
    /// The lecturer's note to the class.
    pub note: String,
    pub view: String,
    /// The name of the lesson under way, or nothing.
    pub lesson: &'static str,
    /// Whether the view is about another shop than the link's, whose inputs and answer then give way.
    pub is_apart: bool,
    /// Whether a table or figure of the paper is open.
    pub shows_paper: bool,
    pub tabs: Vec<Choice>,
    pub groups: Vec<InputGroup>,
    /// The part of the shop whose inputs alone are in `groups`, or nothing.
    pub edited: &'static str,
    /// Why the inputs do not fit together.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Problem | null"))]
    pub problem: Option<Error>,
    /// The link whose results to show: this one, or the last good scenario under its settings.
    pub shown: String,
    pub compare: String,
    pub camera: Camera,
    pub is_embedded: bool,
    pub is_projected: bool,
}

/// The frame for `link`. `last_shown` is the previous [`Shell::shown`], or empty at first.
pub fn shell(link: &Link, last_shown: &str) -> Shell {
    let problem = link.scenario.check().err();
    let mut shown = link.clone();
    if problem.is_some() {
        shown.scenario = if last_shown.is_empty() { cured(&link.scenario) } else { Link::read(last_shown).0.scenario };
    }
    let has_tab =
        |view: &&Tab| view.is_main || view.name == link.view() || (view.name == "compare" && link.pinned.is_some());
    let tab =
        |view: &Tab| Choice::new(view.label, pair("view", view.name) + "&focus=&paper=", view.name == link.view());
    let angle = |name| quiet_number(link, name).unwrap_or(f64::NAN);
    let title = &link.scenario.title;
    let titled = examples::titled(title);
    Shell {
        title: title.clone(),
        example: titled.filter(|entry| examples::scenario_of(entry.1) == link.scenario).map(|entry| entry.0),
        source: titled.map_or("", |entry| entry.1.source),
        note: link.setting("note").unwrap_or("").to_owned(),
        view: link.view().to_owned(),
        lesson: LESSON_NAMES.into_iter().find(|&name| Some(name) == link.setting("lesson")).unwrap_or(""),
        is_apart: link.view() == "data" || (link.view() == "learn" && link.setting("topic") == Some("exercises")),
        shows_paper: link.setting("paper").is_some(),
        tabs: TABS.iter().filter(has_tab).map(tab).collect(),
        groups: form::groups(link),
        edited: chosen_part(link).map_or("", |part| part.label()),
        problem,
        shown: shown.fragment(),
        compare: if link.pinned.is_some() { String::new() } else { Command::Pin.action() + "&" } + "view=compare",
        camera: Camera::new(angle("yaw"), angle("pitch"), angle("zoom")),
        is_embedded: is_on(link, "embed"),
        is_projected: is_on(link, "projector"),
    }
}

/// A feasible scenario near `scenario`, found by taking each cure that is offered.
fn cured(scenario: &Scenario) -> Scenario {
    let mut link = Link::to(scenario.clone());
    for _ in 0..8 {
        let Err(problem) = link.scenario.check() else { return link.scenario };
        if problem.cures.first().is_none_or(|cure| link.apply_pair(&cure.field, &cure.value).is_err()) {
            break;
        }
    }
    Scenario::default()
}
