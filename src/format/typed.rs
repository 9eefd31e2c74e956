//! Text into the value of a field, for the form, links, flags and spreadsheet cells alike.

use super::amount;
use super::number::{self, Marks};
use crate::scenario::{FORMAT_VERSION, Kind};
use crate::{Error, ErrorCode, Field, Result, Scenario, Value};

/// Sets `field` from `text`. A number may carry a unit, as in `90 s`, `40 a day` or `22% a year`.
pub fn set(scenario: &mut Scenario, field: Field, text: &str, marks: Marks) -> Result<()> {
    let value = match field.spec().kind {
        Kind::Text(_) => text.into(),
        Kind::Flag => flag(text).map_or(text.into(), Value::Flag),
        Kind::Choice(options) => {
            let is_meant = |option: &&(&str, &str)| [option.0, option.1].map(squashed).contains(&squashed(text));
            options.iter().find(is_meant).map_or(text, |option| option.0).into()
        }
        Kind::Real(..) | Kind::Whole(..) => amount::read(scenario, field, text, marks)?.into(),
    };
    scenario.set(field, value)
}

/// Yes or no, in the words of people and of spreadsheets in several languages.
pub(crate) fn flag(text: &str) -> Option<bool> {
    match text.trim().to_ascii_lowercase().as_str() {
        "true" | "yes" | "y" | "on" | "1" | "wahr" | "vrai" | "verdadero" | "ja" | "oui" => Some(true),
        "false" | "no" | "n" | "off" | "0" | "falsch" | "faux" | "falso" | "nein" | "non" => Some(false),
        _ => None,
    }
}

/// Letters and digits alone, in lower case, so that "Cash flow" meets `cash_flow`.
pub(crate) fn squashed(text: &str) -> String {
    text.to_ascii_lowercase().chars().filter(|letter| letter.is_alphanumeric()).collect()
}

/// Refuses a format version that this release cannot read.
pub(super) fn check_version(text: &str) -> Result<()> {
    let version = number::read(text, "v", Marks::Point)?;
    if version > FORMAT_VERSION.into() {
        let message = format!(
            "This was saved in the newer format {version}, and this release reads format {FORMAT_VERSION}: update or reload the app"
        );
        return Err(Error::new(ErrorCode::NewerFormat, "v", message));
    }
    Kind::Whole(1, FORMAT_VERSION).check_number("v", version).map_err(|error| Error { cures: Vec::new(), ..error })
}

/// `entries` with those first that others may refer to: the two units, and then the purchase cost.
#[doc(hidden)]
pub fn in_reading_order<T>(entries: &[T], field_of: fn(&T) -> Option<Field>) -> impl Iterator<Item = &T> {
    let turn = move |entry: &T| match field_of(entry) {
        Some(Field::TimeUnit | Field::Currency) => 0,
        Some(Field::PurchaseCost) => 1,
        _ => 2,
    };
    (0..3).flat_map(move |now| entries.iter().filter(move |entry| turn(entry) == now))
}
