//! Fields by name, and a scenario's values by field.

use serde::Serialize;

use super::{Accounting, Field, Scenario, Value};
use crate::{Error, ErrorCode, Result};

impl Field {
    /// The field with this name, or an error that suggests the nearest.
    pub fn named(name: &str) -> Result<Self> {
        Self::find(name).ok_or_else(|| Self::unknown(name, Self::NAMES))
    }

    /// Refuses `name`, and suggests what it is a slip of or, failing that, an everyday word for.
    pub(crate) fn unknown(name: &str, known: &[&str]) -> Error {
        let meant = crate::text::nearest(name, known).or_else(|| Self::meant_by(name).map(Self::name));
        Error::unknown_like("field", name, meant)
    }

    pub(crate) fn find(name: &str) -> Option<Self> {
        Self::NAMES.iter().position(|&known| known == name).map(|index| Self::ALL[index])
    }

    /// The name in JSON, links, CSV headers and flags.
    pub fn name(self) -> &'static str {
        self.spec().name
    }

    /// The least and greatest value, or an error if the field is not a number.
    pub fn limits(self) -> Result<(f64, f64)> {
        self.spec().kind.limits().ok_or_else(|| {
            let message = format!("{} is not a number, so it cannot vary: choose a numeric field", self.name());
            Error::new(ErrorCode::InvalidValue, self.name(), message)
        })
    }
}

impl Serialize for Field {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

impl Scenario {
    /// Sets one field, if the value is within its limits.
    pub fn set(&mut self, field: Field, value: impl Into<Value>) -> Result<()> {
        let value = value.into();
        field.spec().kind.check(field.name(), &value)?;
        self.store(field, value);
        Ok(())
    }

    /// A copy with one field changed, if the value is within its limits.
    pub fn with(&self, field: Field, value: impl Into<Value>) -> Result<Self> {
        let mut changed = self.clone();
        changed.set(field, value)?;
        Ok(changed)
    }

    /// The same shop under another accounting.
    pub fn counted_as(&self, accounting: Accounting) -> Self {
        Self { accounting, ..self.clone() }
    }

    /// Whether `field` has any effect here. The sample size has none without sampling, say.
    pub fn uses(&self, field: Field) -> bool {
        (field.spec().applies)(self)
    }

    /// The value of a numeric field, and 0 for any other.
    pub(crate) fn number(&self, field: Field) -> f64 {
        if let Value::Number(x) = self.get(field) { x } else { 0.0 }
    }

    /// The fields whose values differ from those in `other`.
    pub(crate) fn differences(&self, other: &Self) -> Vec<Field> {
        Field::ALL.iter().copied().filter(|&field| self.get(field) != other.get(field)).collect()
    }

    /// Writes this scenario's currency for `$` and its time unit for `@`, or for `*` in the plural.
    pub fn unit(&self, template: &str) -> String {
        let or =
            |text: &'_ str, fallback: &str| if text.trim().is_empty() { fallback.to_owned() } else { text.to_owned() };
        let word = |letter| match letter {
            '$' => or(&self.currency, "money"),
            '*' if ["second", "minute", "hour", "day", "week", "month", "quarter", "year"]
                .contains(&self.time_unit.as_str()) =>
            {
                format!("{}s", self.time_unit)
            }
            '@' | '*' => or(&self.time_unit, "time unit"),
            _ => letter.to_string(),
        };
        template.chars().map(word).collect()
    }

    /// The unit as it follows `amount`: "server" after 1, and "servers" after any other number.
    pub(crate) fn unit_for(&self, amount: f64, template: &str) -> String {
        let (noun, rest) = template.split_at(template.find(' ').unwrap_or(template.len()));
        match amount {
            1.0 => self.unit(&(noun.trim_end_matches('s').replace('*', "@") + rest)),
            _ => self.unit(template),
        }
    }

    /// An amount in this scenario's currency.
    pub(crate) fn money(&self, amount: f64) -> String {
        crate::text::money(amount, &self.currency)
    }

    /// An amount with its interval, if it has one, and no more digits than that allows.
    pub(crate) fn money_within(&self, amount: f64, half_width: f64) -> String {
        let Some(decimals) = crate::text::decimals_within(half_width) else { return self.money(amount) };
        let [amount, width] = [amount, half_width].map(|value| crate::text::to_place(value, decimals));
        format!("{}\u{a0}±\u{a0}{width}", crate::text::in_currency(&amount, &self.currency))
    }

    pub(crate) fn money_rate_within(&self, amount: f64, half_width: f64) -> String {
        format!("{} {}", self.money_within(amount, half_width), self.unit("per @"))
    }

    /// An amount of money per unit of time, in words.
    pub(crate) fn money_rate(&self, amount: f64) -> String {
        format!("{} {}", self.money(amount), self.unit("per @"))
    }
}
