//! How the page's state, its link, is opened and changed.

use serde::Serialize;

use super::TABS;
use super::action::{Command, MEAN_TIME};
use super::settings::{TARGET, fields_in, fixed_fields};
use crate::format::amount;
use crate::format::link::{self, Link, MAX_LINK_BYTES};
use crate::format::number::{self, Marks};
use crate::scenario::Kind;
use crate::text::{exact, list, lower_first, round_to};
use crate::{Accounting, Error, Field};

/// How the page is displayed, which stays when another scenario opens in it.
const DISPLAY: [&str; 2] = ["embed", "projector"];

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Change {
    pub link: String,
    /// The pairs that were left out, and why.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Problem[]"))]
    pub problems: Vec<Error>,
    /// What was done that was not asked for.
    pub notices: Vec<String>,
}

/// Opens an address from outside.
pub fn open(address: &str) -> Change {
    let (link, problems) = Link::read(address);
    settled(link, problems, Vec::new())
}

/// The action that opens a scenario saved in the browser, which is stored as the pairs of its link.
pub fn open_saved(text: &str) -> crate::Result<String> {
    let change = open(text);
    // Links are written with the version first and the view last, so a cut one shows.
    let is_whole = text.starts_with("v=") && text.rsplit('&').next().is_some_and(|last| last.starts_with("view="));
    match change.problems.into_iter().next() {
        None if is_whole => Ok(format!("#{}", change.link)),
        Some(problem) if is_whole || problem.code == crate::ErrorCode::NewerFormat => Err(problem),
        _ => Err(Error::new(
            crate::ErrorCode::Unreadable,
            "storage",
            "What the browser stored for this scenario is damaged",
        )),
    }
}

/// Applies an action to the link `present`.
pub fn act(present: &str, action: &str) -> Change {
    let before = Link::read(present).0;
    let mut link = before.clone();
    if let Some(fresh) = action.strip_prefix('#') {
        let mut problems;
        (link, problems) = Link::read(fresh);
        problems.extend(DISPLAY.iter().filter_map(|key| link.set(key, before.setting(key)?).err()));
        return settled(link, problems, Vec::new());
    }
    let (mut problems, mut pairs) = (Vec::new(), Vec::new());
    for (key, text) in form_urlencoded::parse(action.as_bytes()).into_owned() {
        if let Some(command) = Command::in_pair(&key, &text) {
            command.apply_to(&mut link);
        } else if let Some(name) = key.strip_prefix(MEAN_TIME) {
            match rate_from_mean_time(&key, &text) {
                Ok(rate) => pairs.push((name.to_owned(), rate)),
                Err(problem) => problems.push(problem),
            }
        } else if key == TARGET && !text.trim().is_empty() {
            match service_target(&text) {
                Ok(share) => pairs.push((key, if share > 0.0 { exact(share) } else { String::new() })),
                Err(problem) => problems.push(problem.labelled("The service target")),
            }
        } else {
            pairs.push((key, text));
        }
    }
    problems.extend(link.apply(&pairs));
    let label = |problem: &Error| {
        Field::find(problem.field.trim_start_matches(MEAN_TIME)).map_or("This", |field| field.spec().label)
    };
    let problems = problems.into_iter().map(|problem| problem.clone().labelled(label(&problem))).collect();
    let notices = keep_fixed_fields(&before, &mut link);
    let change = settled(link, problems, notices);
    if change.link.len() > MAX_LINK_BYTES - 1024 {
        // The margin leaves room for the address before the pairs.
        return Change {
            link: present.to_owned(),
            problems: vec![link::too_long(change.link.len() + 1024)],
            notices: Vec::new(),
        };
    }
    change
}

/// A phone's keys for numbers have no percent sign, so 95 is 95%.
fn service_target(text: &str) -> crate::Result<f64> {
    let number = number::read(text, TARGET, Marks::Typed)?;
    let share = if number > 1.0 && !text.contains('%') { round_to(number / 100.0, 12) } else { number };
    Kind::SHARE.check_number(TARGET, share).map(|()| share)
}

/// A bare number is one over the rate. A time with its unit is understood as it stands.
fn rate_from_mean_time(key: &str, text: &str) -> crate::Result<String> {
    match number::read(text, key, Marks::Typed) {
        Ok(time) => amount::rate_of(Field::named(&key[MEAN_TIME.len()..])?, time).map(exact),
        Err(problem) if problem.cures.is_empty() => Ok(text.to_owned()),
        Err(problem) => Err(problem),
    }
}

fn keep_fixed_fields(before: &Link, link: &mut Link) -> Vec<String> {
    let mut refused = link.scenario.differences(&before.scenario);
    let fixed = fixed_fields(before);
    refused.retain(|field| fixed.contains(field));
    refused.iter().for_each(|&field| link.scenario.store(field, before.scenario.get(field)));
    let names: Vec<String> = refused.iter().map(|field| lower_first(field.spec().label)).collect();
    Vec::from_iter((!names.is_empty()).then(|| format!("This link locks {}, so that stays as it is.", list(&names))))
}

fn settled(mut link: Link, mut problems: Vec<Error>, mut notices: Vec<String>) -> Change {
    for scenario in [Some(&mut link.scenario), link.pinned.as_mut()].into_iter().flatten() {
        if let Some(field) = scenario.uncounted_variant() {
            scenario.accounting = Accounting::CashFlow;
            notices.push(format!(
                "Costs are now counted as cash flow: the published accounting does not cover a change to “{}”.",
                field.spec().label
            ));
        }
    }
    let views: Vec<&str> = TABS.iter().map(|view| view.name).collect();
    if !views.contains(&link.view()) {
        problems.push(Error::unknown("view", link.view(), &views));
        problems.extend(link.set("view", "").err());
    }
    for key in ["free", "lock", "hide", "times"] {
        let names =
            link.setting(key).unwrap_or("").split(',').map(str::trim).filter(|name| !matches!(*name, "" | "none"));
        let unknown: Vec<Error> = names.filter_map(|name| Field::named(name).err()).collect();
        if !unknown.is_empty() {
            let known: Vec<&str> = fields_in(&link, key).into_iter().map(Field::name).collect();
            problems.extend(unknown.into_iter().chain(link.set(key, &known.join(",")).err()));
        }
    }
    Change { link: link.fragment(), problems, notices }
}
