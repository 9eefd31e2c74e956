//! The form, made from the table of fields.

use serde::Serialize;

use crate::chart::{Ink, Spread};
use crate::format::amount::{INSTANT, UNLIMITED};
use crate::format::link::{Link, pair};
use crate::scenario::parts::Part;
use crate::scenario::{Group, Kind};
use crate::text::{exact, round_to};
use crate::view::action::MEAN_TIME;
use crate::view::block::{Choice, Figure, Slider};
use crate::view::settings::{
    TARGET, chosen_part, fields_in, free_fields, hides_best, matters, read_number, toggling, typical,
};
use crate::{Field, Value};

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

/// The groups within "Beyond the paper".
const PARTS: [(Group, &str); 5] = [
    (Group::Demand, "Baskets and backorders"),
    (Group::Counter, "The counter"),
    (Group::Ordering, "Ordering and spoiling"),
    (Group::Testing, "Lot quality and test errors"),
    (Group::Second, "A second source"),
];

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct InputGroup {
    pub title: &'static str,
    /// Whether it starts folded away.
    pub is_folded: bool,
    pub inputs: Vec<Input>,
    pub parts: Vec<InputGroup>,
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
    match chosen_part(link) {
        Some(part) => groups_of(link, part),
        None => GROUPS.iter().filter_map(|&entry| group(link, entry)).collect(),
    }
}

/// What makes one part this model or another, and then its figures. Menus and check boxes lead.
fn groups_of(link: &Link, part: Part) -> Vec<InputGroup> {
    let of_kind =
        |is_number| shown_fields(link, |field| Part::of(field) == Some(part) && field.limits().is_ok() == is_number);
    let fields = [of_kind(false), of_kind(true)].concat();
    let group = |(title, is_assumption): (&'static str, bool)| {
        let listed = fields.iter().filter(|field| field.spec().group.is_beyond_paper() == is_assumption);
        let inputs: Vec<Input> = listed.map(|&field| input(link, field)).collect();
        (!inputs.is_empty()).then_some(InputGroup { title, is_folded: false, inputs, parts: Vec::new() })
    };
    [("Assumptions", true), ("Figures", false)].into_iter().filter_map(group).collect()
}

fn shown_fields(link: &Link, is_wanted: impl Fn(Field) -> bool) -> Vec<Field> {
    let hidden = fields_in(link, "hide");
    let is_shown = |&field: &Field| is_wanted(field) && link.scenario.uses(field) && !hidden.contains(&field);
    Field::ALL.iter().copied().filter(is_shown).collect()
}

fn group(link: &Link, (group, title): (Group, &'static str)) -> Option<InputGroup> {
    let (scenario, fields) =
        (&link.scenario, shown_fields(link, |field| field.spec().group == group && matters(&link.scenario, field)));
    let parts: Vec<InputGroup> =
        PARTS.iter().filter(|_| group == Group::Variants).filter_map(|&part| self::group(link, part)).collect();
    let is_folded = match group {
        Group::Variants => scenario.variant().is_none(),
        _ => group.is_beyond_paper() && fields.iter().all(|&field| scenario.is_default(field)),
    };
    let mut inputs: Vec<Input> = fields.iter().map(|&field| input(link, field)).collect();
    inputs.extend((group == Group::Policy && !fields.is_empty()).then(|| service_target(link)));
    (fields.len() + parts.len() > 0).then_some(InputGroup { title, is_folded, inputs, parts })
}

/// A setting and no field, but it belongs beside the policy that it judges.
fn service_target(link: &Link) -> Input {
    let text = link.setting(TARGET).unwrap_or("");
    let share = read_number(text, TARGET, Kind::SHARE).ok();
    Input {
        name: TARGET,
        key: TARGET.to_owned(),
        label: "Serve at least".to_owned(),
        symbol: String::new(),
        unit: "of demand".to_owned(),
        help: "A service target for the best policy, such as 95%.",
        text: share.map_or(text.to_owned(), |share| exact(round_to(100.0 * share, 9)) + "%"),
        slider: Some(Slider { min: 0.0, max: 0.995, step: 0.005, value: share.unwrap_or(0.0) }),
        choices: Vec::new(),
        as_time: None,
        hold: None,
        thumbnail: None,
        is_locked: false,
    }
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
    let hold = (spec.group == Group::Policy && !is_locked && !hides_best(link)).then(|| {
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
        unit: scenario.unit_for(scenario.number(field), spec.unit),
        help: spec.help,
        text: if let Value::Number(x) = value { exact(round_to(x, 12)) } else { value.to_string() },
        slider: spec
            .kind
            .limits()
            .map(|limits| slider(spec.kind, limits, scenario.number(field), typical(scenario, field))),
        choices,
        as_time: None,
        hold,
        thumbnail,
        is_locked,
    };
    if field == Field::WaitingRoom && scenario.is_default(field) {
        input.text = UNLIMITED[0].to_owned();
        let usual = slider(spec.kind, (0.0, scenario.number(field)), 0.0, typical(scenario, field));
        input.slider = Some(Slider { value: usual.max, ..usual });
    }
    if spec.kind == Kind::RATE || (spec.unit == "per @" && scenario.number(field) >= 1e-9) {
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
        input.label = input.label.replace(
            " rate",
            if matches!(field, Field::ArrivalRate | Field::BreakdownRate) { " gap" } else { " time" },
        );
        input.symbol = format!("1/{}", input.symbol);
        input.unit = link.scenario.unit("* on average");
        input.help = "The mean time for one: one over the rate.";
        input.text = exact(if link.scenario.number(field) == INSTANT { 0.0 } else { round_to(time, 6) });
        input.slider = Some(slider(Kind::RATE, (1e-9, 1e9), time, 1.0 / typical(&link.scenario, field)));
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
