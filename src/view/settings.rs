//! Reading a view's settings from the link, together with the controls that change them.

use super::block::{Choice, Control, Entry};
use crate::format::link::{Link, pair};
use crate::format::number::{self, Marks};
use crate::format::{amount, typed};
use crate::scenario::parts::Part;
use crate::scenario::{Kind, MAX_SAMPLE, MAX_STOCK};
use crate::text::exact;
use crate::{Error, Field, OptimizeOptions, Policy, Result, Scenario};

/// The setting for the least share of demand to serve.
pub const TARGET: &str = "min_fill_rate";

/// Collects controls, and the first thing wrong with what was typed into them.
pub struct Panel<'a> {
    link: &'a Link,
    pub controls: Vec<Control>,
    problem: Option<Error>,
}

impl<'a> Panel<'a> {
    pub fn new(link: &'a Link) -> Self {
        Self { link, controls: Vec::new(), problem: None }
    }

    /// A text box whose content `read` makes sense of. Bad text counts as none, and marks the box.
    pub fn text<T>(
        &mut self,
        name: &'static str,
        label: &str,
        placeholder: &str,
        entry: Entry,
        read: impl FnOnce(&str) -> Result<T>,
    ) -> Option<T> {
        let value = self.link.setting(name).unwrap_or("");
        let read = Some(value).filter(|text| !text.trim().is_empty()).map(read).transpose();
        let subject = if label.len() < 24 && label.starts_with(char::is_uppercase) {
            format!("“{label}”")
        } else {
            "This value".to_owned()
        };
        let problem = read.as_ref().err().map(|problem| problem.clone().labelled(&subject));
        self.problem = self.problem.take().or(problem.clone());
        self.controls.push(Control::Text {
            name,
            label: label.to_owned(),
            value: value.to_owned(),
            placeholder: placeholder.to_owned(),
            entry,
            is_number: false,
            problem,
            resets: String::new(),
        });
        read.ok().flatten()
    }

    /// Makes a change to the last text box empty the settings `names` too.
    pub fn resetting(&mut self, names: &[&str]) {
        if let Some(Control::Text { resets, .. }) = self.controls.last_mut() {
            *resets = names.iter().map(|name| pair(name, "")).collect::<Vec<_>>().join("&");
        }
    }

    /// Gives the last text box a phone's keys for numbers, and passes `value` on.
    pub fn with_number_keys<T>(&mut self, value: T) -> T {
        if let Some(Control::Text { is_number, .. }) = self.controls.last_mut() {
            *is_number = true;
        }
        value
    }

    pub fn optional_number(&mut self, name: &'static str, label: &str, kind: Kind, placeholder: &str) -> Option<f64> {
        let number = self.text(name, label, placeholder, Entry::Live, |text| read_number(text, name, kind));
        self.with_number_keys(number)
    }

    pub fn number(&mut self, name: &'static str, label: &str, kind: Kind, default: f64) -> f64 {
        self.optional_number(name, label, kind, &exact(default)).unwrap_or(default)
    }

    /// A box for a value of `field`, which takes all that the field's own box takes.
    pub fn value_of(&mut self, name: &'static str, label: &str, field: Field, default: f64) -> f64 {
        let scenario = &self.link.scenario;
        let read = |text: &str| read_value(scenario, field, text, name);
        let value = self.text(name, label, &exact(default), Entry::Live, read).unwrap_or(default);
        self.with_number_keys(value)
    }

    /// A check box. Only the state that is not the default stands in the link.
    pub fn check(&mut self, name: &'static str, label: &str, default: bool) -> bool {
        let is_on = self.link.setting(name).and_then(typed::flag).unwrap_or(default);
        let next = if is_on != default {
            ""
        } else if is_on {
            "0"
        } else {
            "1"
        };
        self.controls.push(Control::Check { choice: Choice::new(label, pair(name, next), is_on) });
        is_on
    }

    /// Buttons for `(value, label)` pairs, of which the first is the default. Returns the value.
    pub fn switch(&mut self, name: &'static str, label: &str, options: &[(&'static str, &str)]) -> &'static str {
        let chosen = options.iter().find(|option| self.link.setting(name) == Some(option.0)).unwrap_or(&options[0]).0;
        let choice = |&(value, label): &(&str, &str)| {
            Choice::new(label, pair(name, if value == options[0].0 { "" } else { value }), value == chosen)
        };
        self.controls.push(Control::Buttons { label: label.to_owned(), choices: options.iter().map(choice).collect() });
        chosen
    }

    /// A menu of fields. Choosing one also applies the pairs `resets`.
    pub fn field(
        &mut self,
        name: &'static str,
        label: &str,
        fields: &[Field],
        default: Option<Field>,
        resets: &str,
    ) -> Option<Field> {
        let chosen = self.link.setting(name).and_then(Field::find).filter(|field| fields.contains(field)).or(default);
        let choice = |field: Option<Field>| {
            let action = format!("{}&{resets}", pair(name, field.map_or("", Field::name)));
            Choice::new(field.map_or("Nothing".to_owned(), field_label), action, field == chosen)
        };
        let none = default.is_none().then_some(None);
        self.controls.push(Control::Select {
            name,
            label: label.to_owned(),
            choices: none.into_iter().chain(fields.iter().copied().map(Some)).map(choice).collect(),
        });
        chosen
    }

    /// Fails if some box holds bad text.
    pub fn check_all(&self) -> Result<()> {
        self.problem.clone().map_or(Ok(()), Err)
    }

    /// What the optimiser is asked, with the controls for its constraints.
    pub fn goal(&mut self) -> OptimizeOptions {
        let mut goal = OptimizeOptions::free(&free_fields(self.link));
        goal.min_fill_rate = self.optional_number(TARGET, "Serve at least", Kind::SHARE, "0%");
        goal.max_stock = self
            .optional_number("max_stock", "Cap on r + Q", Kind::Whole(0, 2 * MAX_STOCK), "none")
            .map(|cap| cap as u32);
        if goal.free.contains(&Field::SampleSize) {
            goal.max_sample_size =
                self.number("max_sample_size", "Largest n", Kind::Whole(1, MAX_SAMPLE), goal.max_sample_size.into())
                    as u32;
        }
        if self.link.scenario.uses(Field::SampleSize) {
            let is_plan_free = goal.free.contains(&Field::SampleSize) || goal.free.contains(&Field::AcceptanceNumber);
            goal.respect_risks = Some(self.check("respect_risks", "Meet both sampling risks", is_plan_free));
        }
        goal
    }
}

pub fn read_number(text: &str, name: &str, kind: Kind) -> Result<f64> {
    let value = number::read(text, name, Marks::Typed)?;
    kind.check_number(name, value).map(|()| value)
}

/// A value of `field` for the setting `name`, which its errors and their cures then name.
pub fn read_value(scenario: &Scenario, field: Field, text: &str, name: &str) -> Result<f64> {
    let value = amount::read(scenario, field, text, Marks::Typed).map_err(|problem| problem.about(name))?;
    field.spec().kind.check_number(name, value).map(|()| value)
}

/// A setting that has no box of its own. Bad text counts as none.
pub fn quiet_number(link: &Link, name: &str) -> Option<f64> {
    number::read(link.setting(name)?, name, Marks::Point).ok()
}

pub fn is_on(link: &Link, name: &str) -> bool {
    link.setting(name).and_then(typed::flag) == Some(true)
}

/// The part of the shop whose inputs alone the form shows.
pub fn chosen_part(link: &Link) -> Option<Part> {
    Part::named(link.setting("edit")?)
}

/// The fields that a setting lists.
pub fn fields_in(link: &Link, name: &str) -> Vec<Field> {
    link.setting(name).unwrap_or("").split(',').filter_map(|name| Field::find(name.trim())).collect()
}

/// The action that adds `field` to the list `name`, or takes it out. `empty` stands for no field.
pub fn toggling(name: &str, listed: &[Field], field: Field, empty: &str) -> String {
    let kept = Field::ALL.iter().filter(|&&other| listed.contains(&other) != (other == field));
    let names = kept.map(|field| field.name()).collect::<Vec<_>>().join(",");
    pair(name, if names.is_empty() { empty } else { &names })
}

/// The fields that a lecturer has locked or hidden.
pub fn fixed_fields(link: &Link) -> Vec<Field> {
    [fields_in(link, "lock"), fields_in(link, "hide")].concat()
}

/// Whether a lecturer leaves the best policy for the class to find.
pub fn hides_best(link: &Link) -> bool {
    link.setting("best").and_then(typed::flag) == Some(false)
}

/// The decision variables that the optimiser may change.
pub fn free_fields(link: &Link) -> Vec<Field> {
    if hides_best(link) {
        return Vec::new();
    }
    let mut free = if link.setting("free").is_some() {
        fields_in(link, "free")
    } else {
        [&OptimizeOptions::default().free, &Policy::DECISIONS[Policy::FIELDS.len()..]].concat()
    };
    let fixed = fixed_fields(link);
    free.retain(|field| Policy::DECISIONS.contains(field) && matters(&link.scenario, *field) && !fixed.contains(field));
    free
}

pub fn goal(link: &Link) -> Result<OptimizeOptions> {
    if hides_best(link) {
        return Ok(OptimizeOptions::free(&[]));
    }
    let mut panel = Panel::new(link);
    let goal = panel.goal();
    panel.check_all().map(|()| goal)
}

/// Whether `field` is worth offering. For a counter alone, the shelf's inputs wait until that part is selected.
pub fn matters(scenario: &Scenario, field: Field) -> bool {
    scenario.uses(field) && !scenario.is_idle(field)
}

/// The decision variables that have an effect in `scenario`.
pub fn decisions(scenario: &Scenario) -> Vec<Field> {
    Policy::DECISIONS.into_iter().filter(|&field| matters(scenario, field)).collect()
}

/// "Arrival rate λ".
pub fn field_label(field: Field) -> String {
    crate::format::results::heading(&Scenario::default(), field.spec().label, field.spec().symbol, "")
}

/// A value of `field` to centre a range on, for when the shop's own is 0 or has no limit.
pub fn typical(scenario: &Scenario, field: Field) -> f64 {
    let lead_rate = if scenario.main_supplier { scenario.regular_lead_rate } else { scenario.second_rate };
    let value = match field {
        Field::BasketMean => 4.0,
        Field::WaitingRoom => 10.0,
        Field::BackorderCost => 10.0 * scenario.holding_cost,
        Field::QueueCost => scenario.server_cost.max(scenario.waiting_cost),
        Field::PatienceRate => scenario.service_rate / 2.0,
        Field::BreakdownRate => scenario.service_rate / 100.0,
        Field::ReviewPeriod => 2.0 / lead_rate,
        Field::SpoilRate => lead_rate / 10.0,
        Field::FalseAlarmRate | Field::SecondDefectFraction => 0.05,
        Field::MissRate => 0.2,
        Field::SecondPoint | Field::SecondQuantity => (scenario.demand_rate() / lead_rate).min(MAX_STOCK.into()),
        Field::SecondRate => scenario.demand_rate(),
        Field::SecondOrderCost => scenario.order_cost,
        Field::SecondItemCost => scenario.purchase_cost,
        _ => Scenario::default().number(field),
    };
    if value > 1e-100 {
        value.min(field.limits().map_or(value, |limits| limits.1 / 5.0).max(Scenario::default().number(field)))
    } else {
        1.0
    }
}
