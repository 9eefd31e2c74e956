//! A field's number, typed with a unit that must be converted: `2 months`, `40 a day`, `22% a year`.

use super::number::{self, Marks};
use super::time::{self, Timed, YEAR};
use crate::scenario::{Kind, NO_LIMIT};
use crate::text::{exact, round_to, shortened};
use crate::{Error, ErrorCode, Field, Result, Scenario};

/// The rate that stands for no time at all.
pub const INSTANT: f64 = 1e9;
/// Words for a waiting room without a limit. The form shows the first.
pub const UNLIMITED: [&str; 4] = ["no limit", "unlimited", "infinite", "∞"];
const OF_PRICE: [&str; 4] = ["of the purchase cost", "of purchase cost", "of the price", "of price"];

/// The value that `text` gives the numeric `field`, in the units of `scenario`. Limits are not checked.
pub fn read(scenario: &Scenario, field: Field, text: &str, marks: Marks) -> Result<f64> {
    if field == Field::WaitingRoom && UNLIMITED.iter().any(|word| word.eq_ignore_ascii_case(text.trim())) {
        return Ok(NO_LIMIT.into());
    }
    let reader = Reader { scenario, field, marks, text: text.trim() };
    let Some(timed) = Timed::split(text).filter(|timed| !timed.amount.is_empty()) else {
        return reader.amount(reader.text, None);
    };
    let unit = field.spec().unit;
    if unit == "*" && !timed.is_per_unit {
        return Ok(reader.amount(timed.amount, Some(&timed))? * timed.seconds / reader.unit_length()?);
    }
    if !unit.ends_with("per @") || (unit.starts_with('$') && !timed.is_per_unit) {
        let wanted = if unit.is_empty() { "a plain number".to_owned() } else { scenario.unit(unit) };
        let found = if timed.is_per_unit { "an amount per unit of time" } else { "a length of time" };
        return Err(reader.refusal(ErrorCode::InvalidValue, format!("is {found}: give {wanted}")));
    }
    let amount = reader.amount(timed.amount, Some(&timed))?;
    let unit_length = reader.unit_length()?;
    if timed.is_per_unit {
        return Ok(amount * (unit_length / timed.seconds));
    }
    Ok(if amount > 0.0 { unit_length / (amount * timed.seconds) } else { rate_of(field, amount)? })
}

/// The rate of something that takes `mean_time`.
pub fn rate_of(field: Field, mean_time: f64) -> Result<f64> {
    let refuse = |why: &str| Err(Error::new(ErrorCode::OutOfRange, field.name(), format!("{} {why}", field.name())));
    if mean_time < 0.0 {
        refuse("cannot have a negative mean time: use a time from 0")
    } else if mean_time > 0.0 {
        Ok(1.0 / mean_time)
    } else if field.spec().kind == Kind::RATE && field != Field::ArrivalRate {
        Ok(INSTANT)
    } else {
        refuse("would be endless with a mean time of 0: use a time above 0")
    }
}

struct Reader<'a> {
    scenario: &'a Scenario,
    field: Field,
    marks: Marks,
    text: &'a str,
}

impl Reader<'_> {
    fn refusal(&self, code: ErrorCode, rest: String) -> Error {
        let name = self.field.name();
        Error::new(code, name, format!("{name} \"{}\" {rest}", shortened(self.text, 40)))
    }

    fn unit_length(&self) -> Result<f64> {
        let unit = &self.scenario.time_unit;
        time::seconds_in(unit).ok_or_else(|| {
            let why = format!("cannot be converted, since the length of a \"{unit}\" is not known: give a bare number");
            self.refusal(ErrorCode::InvalidValue, why)
        })
    }

    /// The number before any unit of time. A share of the purchase cost comes back as money.
    fn amount(&self, amount: &str, timed: Option<&Timed>) -> Result<f64> {
        let kind = self.field.spec().kind;
        let share = time::without_ending(amount, &OF_PRICE).filter(|_| self.is_per_item());
        let bare = without_own_currency(share.unwrap_or(amount), &self.scenario.currency);
        let value = number::read(bare, self.field.name(), self.marks).map_err(|mut error| {
            // Of the two readings of 1,200, a count can have only one.
            error.cures.retain(|cure| !(kind.is_whole() && cure.value.contains('.')));
            error.cures.iter_mut().for_each(|cure| cure.value += timed.map_or("", |timed| timed.suffix));
            error
        })?;
        if kind != Kind::COST || (share.is_none() && !number::is_share(bare)) {
            return Ok(value);
        }
        let is_spelled_out = if self.is_per_time() { timed.is_some() } else { share.is_some() };
        if self.is_per_item() && is_spelled_out {
            return Ok(value * self.scenario.purchase_cost);
        }
        Err(self.share_of_what(bare, value))
    }

    fn is_per_time(&self) -> bool {
        self.field.spec().unit.ends_with("per @")
    }

    /// Whether this cost can be a share of the purchase cost.
    fn is_per_item(&self) -> bool {
        let unit = self.field.spec().unit;
        self.field != Field::PurchaseCost && (unit.starts_with("$ per item") || unit == "$ per customer")
    }

    fn share_of_what(&self, typed: &str, share: f64) -> Error {
        let (scenario, name, unit) = (self.scenario, self.field.name(), self.field.spec().unit);
        let (meaning, converted) = match self.is_per_time() {
            true => (" a year", self.unit_length().ok().map(|seconds| share * scenario.purchase_cost * seconds / YEAR)),
            false => ("", Some(share * scenario.purchase_cost)),
        };
        let meaning = format!("{typed} of the purchase cost{meaning}");
        let converted = converted.filter(|_| self.is_per_item()).map(|amount| round_to(amount, 12));
        let offer = converted
            .map_or(String::new(), |amount| format!("write \"{meaning}\", which is {}, or ", scenario.money(amount)));
        let rest = format!("is a share, but of what? This is money: {offer}give it in {}", scenario.unit(unit));
        let question = self.refusal(ErrorCode::Ambiguous, rest);
        let question = converted.into_iter().fold(question, |error, amount| error.cure(&meaning, name, exact(amount)));
        question.cure(format!("I meant {}", scenario.money(share)), name, exact(share))
    }
}

fn without_own_currency<'a>(text: &'a str, currency: &str) -> &'a str {
    // A "currency" such as 0 or k must not eat part of a number.
    if currency.chars().count() < 2
        || currency.contains(|letter: char| letter.is_numeric() || letter.is_ascii_punctuation())
    {
        return text;
    }
    text.strip_prefix(currency).or_else(|| text.strip_suffix(currency)).unwrap_or(text)
}
