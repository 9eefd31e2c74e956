//! Text into the value of a field, for the form, links, flags and spreadsheet cells alike.

use super::number::{self, Marks};
use crate::scenario::{FORMAT_VERSION, Kind};
use crate::{Error, ErrorCode, Field, Result, Scenario, Value};

/// Units of time with their lengths in seconds.
const TIME_UNITS: &[(&[&str], f64)] = &[
    (&["s", "sec", "secs", "second", "seconds"], 1.0),
    (&["min", "mins", "minute", "minutes"], 60.0),
    (&["h", "hr", "hrs", "hour", "hours"], 3600.0),
    (&["d", "day", "days"], 86_400.0),
    (&["wk", "week", "weeks"], 604_800.0),
];

/// Sets `field` from `text`. A rate may also be given as a mean time with its unit: `90 s`.
pub fn set(scenario: &mut Scenario, field: Field, text: &str, marks: Marks) -> Result<()> {
    let (name, kind) = (field.name(), field.spec().kind);
    let value = match kind {
        Kind::Text(_) => text.into(),
        Kind::Flag => flag(text).map_or(text.into(), Value::Flag),
        Kind::Choice(options) => {
            let is_meant = |option: &&(&str, &str)| [option.0, option.1].map(squashed).contains(&squashed(text));
            options.iter().find(is_meant).map_or(text, |option| option.0).into()
        }
        Kind::Real(..) | Kind::Whole(..) => match mean_time(text).filter(|_| kind == Kind::RATE) {
            Some((amount, seconds)) => rate_from(scenario, name, number::read(&amount, name, marks)? * seconds)?,
            None => {
                number::read(without_own_currency(text, &scenario.currency), name, marks).map_err(|mut error| {
                    // Of the two readings of 1,200, a count can have only one.
                    error.cures.retain(|cure| !(kind.is_whole() && cure.value.contains('.')));
                    error
                })?
            }
        }
        .into(),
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
pub(super) fn squashed(text: &str) -> String {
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

fn without_own_currency<'a>(text: &'a str, currency: &str) -> &'a str {
    let text = text.trim();
    // A "currency" such as 0 or k must not eat part of a number.
    if currency.chars().count() < 2
        || currency.contains(|letter: char| letter.is_numeric() || letter.is_ascii_punctuation())
    {
        return text;
    }
    text.strip_prefix(currency).or_else(|| text.strip_suffix(currency)).unwrap_or(text)
}

fn seconds_in(unit: &str) -> Option<f64> {
    TIME_UNITS.iter().find(|known| known.0.contains(&unit.trim().to_ascii_lowercase().as_str())).map(|known| known.1)
}

/// Splits "1.5 min" into its amount and the seconds in its unit.
fn mean_time(text: &str) -> Option<(String, f64)> {
    let amount = text.trim().trim_end_matches(|letter: char| letter.is_ascii_alphabetic());
    Some((amount.to_owned(), seconds_in(&text.trim()[amount.len()..])?))
}

fn rate_from(scenario: &Scenario, field: &str, seconds: f64) -> Result<f64> {
    let unit = seconds_in(&scenario.time_unit).ok_or_else(|| {
        let message = format!(
            "The length of a \"{}\" is not known, so {field} cannot be given as a time: give the rate",
            scenario.time_unit
        );
        Error::new(ErrorCode::InvalidValue, field, message)
    })?;
    Ok(unit / seconds)
}

/// Puts the currency and the time unit before the numbers that may mention them.
pub(super) fn units_first<T>(entries: &mut Vec<(Field, T)>) {
    let (units, others): (Vec<_>, Vec<_>) =
        entries.drain(..).partition(|entry| matches!(entry.0, Field::TimeUnit | Field::Currency));
    entries.extend(units.into_iter().chain(others));
}
