//! Scenarios as JSON: a flat object in which every field is optional.

use serde_json::Value as Json;

use super::decode::decode;
use super::number::Marks;
use super::typed;
use crate::text::{exact, shortened};
use crate::{Error, ErrorCode, Field, Result, Scenario, Value};

/// Reads a scenario, checking each field against its limits but not against the others.
pub fn from_value(json: &Json) -> Result<Scenario> {
    let Json::Object(fields) = json else {
        let message =
            format!("A scenario is an object of fields such as {{\"arrival_rate\": 60}}, not {}", describe(json));
        return Err(Error::new(ErrorCode::InvalidValue, "scenario", message));
    };
    // First, so that a newer format is not reported as a list of unknown fields.
    if let Some(version) = fields.get("v") {
        typed::check_version(&describe(version))?;
    }
    let mut scenario = Scenario::default();
    let mut texts = Vec::new();
    for (name, json) in fields.iter().filter(|field| field.0 != "v") {
        let field = Field::named(name)?;
        match json {
            Json::String(text) => texts.push((field, text.as_str())),
            Json::Bool(flag) => scenario.set(field, *flag)?,
            Json::Number(number) => scenario.set(field, Value::Number(number.as_f64().unwrap_or(f64::NAN)))?,
            _ => {
                let message = format!(
                    "{name} cannot be {}: give a value, or leave the field out for its default",
                    describe(json)
                );
                return Err(Error::new(ErrorCode::InvalidValue, name, message));
            }
        }
    }
    typed::in_reading_order(&texts, |entry| Some(entry.0))
        .try_for_each(|&(field, text)| typed::set(&mut scenario, field, text, Marks::Typed))?;
    Ok(scenario)
}

/// Reads a scenario file in UTF-8, UTF-16 or a code page, which is detected.
pub fn from_bytes(bytes: &[u8]) -> Result<Scenario> {
    from_value(&parse(&decode(bytes, None)?.text)?)
}

/// What had to be assumed to read a file that is not UTF-8 or UTF-16.
pub fn encoding_notice(bytes: &[u8]) -> Option<String> {
    decode(bytes, None).ok()?.notice
}

fn parse(text: &str) -> Result<Json> {
    serde_json::from_str(text).map_err(|cause| {
        let message = if text.trim().is_empty() {
            "The file is empty: a scenario is at least {}".to_owned()
        } else {
            format!("This is not valid JSON ({cause}): mend the file at that place")
        };
        Error::new(ErrorCode::Unreadable, "file", message)
    })
}

/// A scenario file: the oldest format version that can hold it, then every field of that format.
pub fn to_string(scenario: &Scenario) -> String {
    let line = |&field: &Field| match scenario.get(field) {
        Value::Text(text) => format!(",\n  \"{}\": {}", field.name(), serde_json::to_string(&text).unwrap_or_default()),
        value => format!(",\n  \"{}\": {value}", field.name()),
    };
    let version = scenario.format();
    let fields = if version == 1 { Field::by_format().0 } else { Field::ALL };
    format!("{{\n  \"v\": {version}{}\n}}\n", fields.iter().map(line).collect::<String>())
}

pub(super) fn describe(json: &Json) -> String {
    match json {
        Json::Array(_) => "a list".to_owned(),
        Json::Object(_) => "an object".to_owned(),
        Json::String(text) => shortened(text, 40),
        Json::Number(number) => exact(number.as_f64().unwrap_or(f64::NAN)),
        Json::Bool(flag) => flag.to_string(),
        Json::Null => "null".to_owned(),
    }
}
