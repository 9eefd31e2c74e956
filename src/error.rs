//! The one error type: what is wrong, in which field, and how to put it right.

use serde::Serialize;

/// The result of every fallible call in this crate.
pub type Result<T> = std::result::Result<T, Error>;

/// The kind of a failure, for programs to branch on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ErrorCode {
    /// A name that is no field or option.
    UnknownField,
    /// A value of the wrong kind: NaN, text for a number, a fraction for a whole number.
    InvalidValue,
    /// Text that could mean two things, such as `1,200`.
    Ambiguous,
    /// A value outside its field's limits.
    OutOfRange,
    /// Customers arrive at least as fast as the servers can serve them.
    UnstableQueue,
    /// Values that are fine alone but not together.
    Infeasible,
    /// The cost falls without end, or the constraints conflict.
    NoOptimum,
    /// No sampling plan meets both risks.
    NoPlan,
    /// The request is past a limit on size or work.
    TooLarge,
    /// The method asked for does not cover this scenario.
    NotApplicable,
    /// A link or file from a later format version.
    NewerFormat,
    /// A file or link that cannot be read at all.
    Unreadable,
}

/// One change that removes an error.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Cure {
    /// A short imperative, fit for a button.
    pub label: String,
    /// The field to change.
    pub field: String,
    /// Its new value, as it would stand in a link.
    pub value: String,
}

/// A refusal with its cause and, where there is one, its cure.
#[derive(Clone, Debug, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize), tsify(rename = "Problem"))]
#[error("{message}")]
#[non_exhaustive]
pub struct Error {
    /// The kind of failure.
    pub code: ErrorCode,
    /// The field or option at fault.
    pub field: String,
    /// The cause and the cure in plain words.
    pub message: String,
    /// Changes that would each remove the error.
    pub cures: Vec<Cure>,
}

impl Error {
    /// An error without cures.
    pub fn new(code: ErrorCode, field: &str, message: impl Into<String>) -> Self {
        Self { code, field: field.to_owned(), message: message.into(), cures: Vec::new() }
    }

    pub(crate) fn cure(mut self, label: impl Into<String>, field: &str, value: impl ToString) -> Self {
        self.cures.push(Cure { label: label.into(), field: field.to_owned(), value: value.to_string() });
        self
    }

    /// The same error for the page, where a message starts with a label and not with a name.
    pub(crate) fn labelled(self, label: &str) -> Self {
        let message =
            self.message.strip_prefix(&self.field).map_or(self.message.clone(), |rest| format!("{label}{rest}"));
        Self { message, ..self }
    }

    /// The same error about `field`, in place of the name that it had.
    pub(crate) fn about(self, field: &str) -> Self {
        let mut error = Self { field: field.to_owned(), ..self.labelled(field) };
        error.cures.iter_mut().for_each(|cure| cure.field = field.to_owned());
        error
    }

    /// Refuses an unknown name, and suggests one of `known` if it is close.
    pub(crate) fn unknown(what: &str, name: &str, known: &[&str]) -> Self {
        let mut error = Self::unknown_like(what, name, crate::text::nearest(name, known));
        if !error.message.ends_with('?') && known.len() <= 12 {
            error.message += &format!(": use one of {}", known.join(", "));
        }
        error
    }

    pub(crate) fn unknown_like(what: &str, name: &str, meant: Option<&str>) -> Self {
        let name = crate::text::shortened(name, 60);
        let advice = meant.map_or(String::new(), |meant| format!(": did you mean \"{meant}\"?"));
        Self::new(ErrorCode::UnknownField, &name, format!("There is no {what} \"{name}\"{advice}"))
    }
}
