//! What is known about a field, and the check of a value against it.

use super::{Scenario, Value};
use crate::text::{exact, list, rounded, shortened};
use crate::{Error, ErrorCode, Result};

/// The values that a field admits.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Kind {
    /// A number between two limits, both included.
    Real(f64, f64),
    /// A whole number between two limits, both included.
    Whole(u32, u32),
    /// One of these `(name, label)` pairs.
    Choice(&'static [(&'static str, &'static str)]),
    /// Yes or no.
    Flag,
    /// Text of at most this many characters.
    Text(usize),
}

impl Kind {
    pub(crate) const RATE: Self = Self::Real(1e-9, 1e9);
    pub(crate) const RATE_OR_NEVER: Self = Self::Real(0.0, 1e9);
    pub(crate) const COST: Self = Self::Real(0.0, 1e12);
    pub(crate) const SHARE: Self = Self::Real(0.0, 1.0);
    pub(crate) const CV: Self = Self::Real(0.0, 3.0);

    /// The least and greatest value of a numeric kind.
    pub fn limits(self) -> Option<(f64, f64)> {
        match self {
            Self::Real(least, most) => Some((least, most)),
            Self::Whole(least, most) => Some((least.into(), most.into())),
            _ => None,
        }
    }

    /// Whether only whole numbers are admitted.
    pub fn is_whole(self) -> bool {
        matches!(self, Self::Whole(..))
    }

    /// Checks `value` for the field or option `name`.
    pub(crate) fn check(self, name: &str, value: &Value) -> Result<()> {
        let wanted = match (self, value) {
            (Self::Real(..) | Self::Whole(..), Value::Number(x)) => return self.check_number(name, *x),
            (Self::Flag, Value::Flag(_)) => return Ok(()),
            (Self::Choice(options), Value::Text(text)) if options.iter().any(|option| option.0 == text) => {
                return Ok(());
            }
            (Self::Text(most), Value::Text(text)) => {
                let length = text.chars().count();
                if length <= most {
                    return Ok(());
                }
                let message = format!("{name} has {length} characters: shorten it to {most}");
                return Err(Error::new(ErrorCode::OutOfRange, name, message));
            }
            (Self::Choice(options), _) => {
                format!("one of {}", list(&options.iter().map(|option| option.0.to_owned()).collect::<Vec<_>>()))
            }
            (Self::Flag, _) => "true or false".to_owned(),
            (Self::Text(_), _) => "text".to_owned(),
            (Self::Real(..) | Self::Whole(..), _) => "a number".to_owned(),
        };
        let message = format!("{name} must be {wanted}, not \"{}\"", shortened(&value.to_string(), 40));
        Err(Error::new(ErrorCode::InvalidValue, name, message))
    }

    pub(crate) fn check_number(self, name: &str, x: f64) -> Result<()> {
        let (least, most) = self.limits().unwrap_or((f64::MIN, f64::MAX));
        if (least..=most).contains(&x) && !(self.is_whole() && x.fract() != 0.0) {
            return Ok(());
        }
        let range = format!("from {} to {}", rounded(least, 6), rounded(most, 7));
        if !x.is_finite() {
            return Err(Error::new(ErrorCode::InvalidValue, name, format!("{name} is {x}: use a number {range}")));
        }
        let offer = |error: Error, x: f64| error.cure(format!("Use {}", exact(x)), name, exact(x));
        if (least..=most).contains(&x) {
            let message = format!("{name} must be a whole number, not {}: use {} or {}", exact(x), x.floor(), x.ceil());
            return Err(offer(offer(Error::new(ErrorCode::InvalidValue, name, message), x.floor()), x.ceil()));
        }
        let message = format!("{name} cannot be {}: use a value {range}", exact(x));
        let error = Error::new(ErrorCode::OutOfRange, name, message);
        if self == Self::SHARE && (1.0..=100.0).contains(&x) {
            return Err(error.cure(format!("I meant {x}%"), name, exact(crate::text::round_to(x / 100.0, 15))));
        }
        Err(offer(error, x.clamp(least, most)))
    }
}

/// The part of the form that a field belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Group {
    /// Arrivals and service.
    Customers,
    /// The decision variables.
    Policy,
    /// Lead times.
    Supply,
    /// Defects and testing.
    Quality,
    /// Prices, and how they are counted.
    Costs,
    /// The two points that a sampling plan must pass.
    Risks,
    /// Departures from the paper's model.
    Variants,
    /// Words that change no result.
    Labels,
    /// Baskets, bursts and backorders.
    Demand,
    /// A counter that is more, or less, than M/M/m.
    Counter,
    /// When and how much is ordered, and spoiling.
    Ordering,
    /// Lots that vary and tests that err.
    Testing,
    /// The second source.
    Second,
}

impl Group {
    /// Whether its fields change an assumption of the paper.
    pub(crate) fn is_beyond_paper(self) -> bool {
        matches!(self, Self::Variants | Self::Demand | Self::Counter | Self::Ordering | Self::Testing | Self::Second)
    }
}

/// One row of the table of fields.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Spec {
    /// The name in JSON, links, CSV headers and flags.
    pub name: &'static str,
    /// The name that people read.
    pub label: &'static str,
    /// The paper's symbol, with `_` before a subscript. May be empty.
    pub symbol: &'static str,
    /// The unit, where `$` stands for the currency and `@` for the time unit (`*` in the plural).
    pub unit: &'static str,
    /// The values admitted.
    pub kind: Kind,
    /// Its place in the form.
    pub group: Group,
    /// One line of help.
    pub help: &'static str,
    /// Whether the field has any effect in a scenario.
    pub(crate) applies: fn(&Scenario) -> bool,
}
