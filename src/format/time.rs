//! Units of time, and amounts that are typed with one: `90 s`, `40 a day`, `$8/year`.

use crate::Scenario;

const DAY: f64 = 86_400.0;
/// A year has 365 days, and a month is a twelfth of it.
pub const YEAR: f64 = 365.0 * DAY;

/// The spellings of each unit, the usual one first, with its length in seconds.
const UNITS: &[(&[&str], f64)] = &[
    (&["second", "seconds", "s", "sec", "secs"], 1.0),
    (&["minute", "minutes", "min", "mins"], 60.0),
    (&["hour", "hours", "h", "hr", "hrs", "hourly"], 3600.0),
    (&["day", "days", "d", "daily"], DAY),
    (&["week", "weeks", "w", "wk", "wks", "weekly"], 7.0 * DAY),
    (&["month", "months", "mo", "mos", "mth", "mths", "monthly"], YEAR / 12.0),
    (&["quarter", "quarters", "qtr", "quarterly"], YEAR / 4.0),
    (&["year", "years", "y", "yr", "yrs", "annum", "yearly", "annual", "annually"], YEAR),
];

/// The length of `unit` in seconds, if it is a known one.
pub fn seconds_in(unit: &str) -> Option<f64> {
    let unit = unit.trim().trim_end_matches('.').to_ascii_lowercase();
    UNITS.iter().find(|known| known.0.contains(&unit.as_str())).map(|known| known.1)
}

/// The usual name of the first unit among the words of `text`.
pub fn unit_named_in(text: &str) -> Option<&'static str> {
    let seconds = text.split(|letter: char| !letter.is_alphabetic()).find_map(seconds_in)?;
    UNITS.iter().find(|known| known.1 == seconds).map(|known| known.0[0])
}

/// The name of the largest everyday unit that `time` fills, and how many of them make one of the scenario's.
pub fn handy_unit(scenario: &Scenario, time: f64) -> (String, f64) {
    let Some(own) = seconds_in(&scenario.time_unit) else { return (scenario.unit("*"), 1.0) };
    let (names, seconds) = UNITS[..4].iter().rfind(|unit| unit.1 <= time * own).unwrap_or(&UNITS[0]);
    if time >= 1.0 { (scenario.unit("*"), 1.0) } else { (names[1].to_owned(), own / seconds) }
}

/// "30 seconds", for a time in the scenario's unit.
pub fn in_words(scenario: &Scenario, time: f64) -> String {
    let (unit, per_unit) = handy_unit(scenario, time);
    let amount = crate::text::number(time * per_unit);
    format!(
        "{amount} {}",
        unit.strip_suffix('s').filter(|one| amount == "1" && seconds_in(one).is_some()).unwrap_or(&unit)
    )
}

/// Text that ends in a unit of time.
pub struct Timed<'a> {
    /// What stands before the unit and its "per".
    pub amount: &'a str,
    /// All that follows the amount.
    pub suffix: &'a str,
    pub seconds: f64,
    /// Whether it is an amount in each such unit, and not a length of time.
    pub is_per_unit: bool,
}

impl<'a> Timed<'a> {
    pub fn split(text: &'a str) -> Option<Self> {
        let text = text.trim();
        let timed = |amount: &'a str, seconds, is_per_unit| {
            Some(Self { amount, suffix: &text[amount.len()..], seconds, is_per_unit })
        };
        if let Some(amount) = without_ending(text, &["p.a.", "p.a"]) {
            return timed(amount, YEAR, true);
        }
        let before = text.trim_end_matches('.').trim_end_matches(|letter: char| letter.is_ascii_alphabetic());
        let unit = &text[before.len()..];
        let (before, seconds) = (before.trim_end(), seconds_in(unit)?);
        match without_ending(before, &["/", " per", " a", " an", " each"]) {
            Some(amount) => {
                let things = ["/item", "/unit", " per item", " per unit", " items", " units", " customers"];
                timed(without_ending(amount, &things).unwrap_or(amount), seconds, true)
            }
            None => timed(before, seconds, without_ending(unit, &["ly", "annual"]).is_some()),
        }
    }
}

/// `text` less the first of `endings` that it has, in any letter case.
pub fn without_ending<'a>(text: &'a str, endings: &[&str]) -> Option<&'a str> {
    endings.iter().find_map(|ending| {
        let (start, end) = text.split_at_checked(text.len().checked_sub(ending.len())?)?;
        end.eq_ignore_ascii_case(ending).then(|| start.trim_end())
    })
}
