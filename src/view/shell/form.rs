//! The form, made from the table of fields.

use serde::Serialize;

use crate::chart::{Ink, Spread};
use crate::format::amount::INSTANT;
use crate::format::link::{Link, pair};
use crate::scenario::{Group, Kind};
use crate::text::{exact, round_to};
use crate::view::action::MEAN_TIME;
use crate::view::block::{Choice, Figure, Slider};
use crate::view::settings::{fields_in, free_fields, toggling};
use crate::{Field, Scenario, Value};

const GROUPS: [(Group, &str); 8] = [
    (Group::Policy, "Policy"),
    (Group::Customers, "Customers"),
    (Group::Supply, "Supply"),
    (Group::Quality, "Quality"),
    (Group::Costs, "Costs"),
    (Group::Risks, "Sampling risks"),
    (Group::Variants, "Beyond the paper"),
    (Group::Labels, "Labels"),
];

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct InputGroup {
    pub title: &'static str,
    /// Whether it starts folded away.
    pub is_folded: bool,
    pub inputs: Vec<Input>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Input {
    pub name: &'static str,
    /// The key that typed text is sent under.
    pub key: String,
    pub label: String,
    pub symbol: String,
    pub unit: String,
    pub help: &'static str,
    pub text: String,
    pub slider: Option<Slider>,
    /// Two or more for a menu, one for a check box, none for a text box.
    pub choices: Vec<Choice>,
    /// Switches a rate to its mean time and back.
    pub as_time: Option<Choice>,
    /// Whether the optimiser must leave it alone.
    pub hold: Option<Choice>,
    pub thumbnail: Option<Figure>,
    pub is_locked: bool,
}

pub fn groups(link: &Link) -> Vec<InputGroup> {
    let hidden = fields_in(link, "hide");
    let group = |&(group, title): &(Group, &'static str)| {
        let is_shown =
            |field: &&Field| field.spec().group == group && link.scenario.uses(**field) && !hidden.contains(field);
        let inputs: Vec<Input> = Field::ALL.iter().filter(is_shown).map(|&field| input(link, field)).collect();
        (!inputs.is_empty()).then(|| InputGroup {
            title,
            is_folded: group == Group::Variants && link.scenario.variant().is_none(),
            inputs,
        })
    };
    GROUPS.iter().filter_map(group).collect()
}

fn input(link: &Link, field: Field) -> Input {
    let (scenario, spec) = (&link.scenario, field.spec());
    let value = scenario.get(field);
    let is_locked = fields_in(link, "lock").contains(&field);
    let choices = match spec.kind {
        Kind::Choice(options) => options
            .iter()
            .map(|&(name, label)| Choice::new(label, pair(spec.name, name), value == name.into()))
            .collect(),
        Kind::Flag => {
            let is_on = value == Value::Flag(true);
            vec![Choice::new(spec.label, pair(spec.name, &(!is_on).to_string()), is_on)]
        }
        _ => Vec::new(),
    };
    let hold = (spec.group == Group::Policy && !is_locked).then(|| {
        let free = free_fields(link);
        Choice::new(
            format!("Lock {} in the search for the best policy", spec.symbol),
            toggling("free", &free, field, "none"),
            !free.contains(&field),
        )
    });
    let stage =
        [Field::RegularLeadCv, Field::InspectionCv, Field::SpecialLeadCv].iter().position(|&spread| spread == field);
    let thumbnail = stage.map(|stage| {
        Figure::new(
            spec.name,
            "The shape of this time's distribution",
            Spread { cv: scenario.number(field), ink: Ink::Status(stage + 1) },
        )
    });
    let mut input = Input {
        name: spec.name,
        key: spec.name.to_owned(),
        label: spec.label.to_owned(),
        symbol: spec.symbol.to_owned(),
        unit: scenario.unit(spec.unit),
        help: spec.help,
        text: if let Value::Number(x) = value { exact(round_to(x, 12)) } else { value.to_string() },
        slider: spec
            .kind
            .limits()
            .map(|limits| slider(spec.kind, limits, scenario.number(field), Scenario::default().number(field))),
        choices,
        as_time: None,
        hold,
        thumbnail,
        is_locked,
    };
    if spec.kind == Kind::RATE {
        offer_mean_time(link, field, &mut input);
    }
    input
}

fn offer_mean_time(link: &Link, field: Field, input: &mut Input) {
    let times = fields_in(link, "times");
    let is_time = times.contains(&field);
    input.as_time = Some(Choice::new(
        if is_time { "as a rate" } else { "as a mean time" },
        toggling("times", &times, field, ""),
        is_time,
    ));
    if is_time {
        let time = 1.0 / link.scenario.number(field);
        input.key = format!("{MEAN_TIME}{}", input.name);
        input.label = input.label.replace(" rate", if field == Field::ArrivalRate { " gap" } else { " time" });
        input.symbol = format!("1/{}", input.symbol);
        input.unit = link.scenario.unit("* on average");
        input.help = "The mean time for one: one over the rate.";
        input.text = exact(if link.scenario.number(field) == INSTANT { 0.0 } else { round_to(time, 6) });
        input.slider = Some(slider(Kind::RATE, (1e-9, 1e9), time, 1.0 / Scenario::default().number(field)));
    }
}

/// A range with `value` well inside it. It keeps to the range round `usual` for as long as it can.
fn slider(kind: Kind, (least, most): (f64, f64), value: f64, usual: f64) -> Slider {
    let reach = |value: f64| {
        let power = 10_f64.powf((2.0 * value).log10().floor());
        round_to(power * [2.0, 5.0].into_iter().find(|&factor| factor * power >= 2.0 * value).unwrap_or(10.0), 1)
    };
    let usual_reach = reach(usual.max(if kind.is_whole() { 5.0 } else { 0.0 }));
    let is_usual = value <= usual_reach && (value < 1e-100 || value >= usual_reach / 12.0);
    let max = if kind == Kind::CV {
        most
    } else if is_usual {
        usual_reach
    } else {
        reach(value.max(if kind.is_whole() { 5.0 } else { 0.0 })).min(most)
    };
    let step = round_to(10_f64.powf((max / 100.0).log10().floor()), 1).max(if kind.is_whole() { 1.0 } else { 0.0 });
    let min = if least == 0.0 { 0.0 } else { step.max(least) };
    Slider { min, max, step, value }
}
