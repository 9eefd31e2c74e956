//! The options of each function, read from JSON with the same care as a scenario.

use serde_json::{Map, Value as Json};

use super::json::describe;
use crate::records::{self, ReadOptions};
use crate::scenario::Kind;
use crate::search::AxisValues;
use crate::simulate::Assumptions;
use crate::{Axis, Error, ErrorCode, Field, OptimizeOptions, Result, Scenario, SimulateOptions, SweepOptions};

const OPTIMIZE: [&str; 5] = ["free", "min_fill_rate", "max_stock", "respect_risks", "max_sample_size"];
const AXIS: [&str; 4] = ["name", "from", "to", "step"];
const SWEEP: [&str; 3] = ["name", "values", "family"];
const PLAN: [&str; 1] = ["lot_size"];
const SIMULATE: [&str; 8] =
    ["seed", "horizon", "warm_up", "replications", "arrival_cv", "service_cv", "breakdown_rate", "repair_rate"];
const RECORDS: [&str; 3] = ["item", "set", "columns"];
/// The largest seed that a JavaScript number holds exactly.
pub const MAX_SEED: f64 = 9_007_199_254_740_991.0;

/// An object whose names have been checked. Null stands for an option left out.
struct Options<'a>(Option<&'a Map<String, Json>>);

fn wrong<T>(name: &str, wanted: &str, found: &Json) -> Result<T> {
    let found = if found.is_null() { "missing".to_owned() } else { describe(found) };
    Err(Error::new(ErrorCode::InvalidValue, name, format!("{name} is {found}: give {wanted}")))
}

fn number(name: &str, json: &Json) -> Result<f64> {
    json.as_f64().map_or_else(|| wrong(name, "a finite number", json), Ok)
}

fn field(name: &str, json: &Json) -> Result<Field> {
    json.as_str().map_or_else(|| wrong(name, "the name of a field", json), Field::named)
}

fn list<T>(name: &str, json: &Json, item: fn(&str, &Json) -> Result<T>) -> Result<Vec<T>> {
    json.as_array()
        .map_or_else(|| wrong(name, "a list", json), |items| items.iter().map(|json| item(name, json)).collect())
}

fn whole(name: &str, json: &Json) -> Result<u32> {
    let x = number(name, json)?;
    Kind::Whole(0, u32::MAX).check_number(name, x).map(|()| x as u32)
}

fn flag(name: &str, json: &Json) -> Result<bool> {
    json.as_bool().map_or_else(|| wrong(name, "true or false", json), Ok)
}

impl<'a> Options<'a> {
    fn new(name: &str, json: &'a Json, known: &[&str]) -> Result<Self> {
        match json {
            Json::Null => Ok(Self(None)),
            Json::Object(map) => match map.keys().find(|key| !known.contains(&key.as_str())) {
                Some(unknown) => Err(Error::unknown("option", unknown, known)),
                None => Ok(Self(Some(map))),
            },
            _ => wrong(name, &format!("an object with any of {}", known.join(", ")), json),
        }
    }

    fn get(&self, name: &str) -> &'a Json {
        self.0.and_then(|map| map.get(name)).unwrap_or(&Json::Null)
    }

    fn optional<T>(&self, name: &str, read: fn(&str, &Json) -> Result<T>) -> Result<Option<T>> {
        Some(self.get(name)).filter(|json| !json.is_null()).map(|json| read(name, json)).transpose()
    }

    fn axis_values(&self) -> Result<AxisValues> {
        Ok(AxisValues::new(field("name", self.get("name"))?, list("values", self.get("values"), number)?))
    }

    fn optimize(&self, defaults: OptimizeOptions) -> Result<OptimizeOptions> {
        Ok(OptimizeOptions {
            free: self.optional("free", |name, json| list(name, json, field))?.unwrap_or(defaults.free),
            min_fill_rate: self.optional("min_fill_rate", number)?,
            max_stock: self.optional("max_stock", whole)?,
            respect_risks: self.optional("respect_risks", flag)?,
            max_sample_size: self.optional("max_sample_size", whole)?.unwrap_or(defaults.max_sample_size),
        })
    }
}

/// The name of every option of every function.
pub fn names() -> impl Iterator<Item = &'static str> {
    [&OPTIMIZE[..], &AXIS, &SWEEP, &PLAN, &SIMULATE, &RECORDS, &ReadOptions::NAMES].into_iter().flatten().copied()
}

pub fn axes(json: &Json) -> Result<Vec<Axis>> {
    list("axes", json, |name, json| {
        let axis = Options::new(name, json, &AXIS)?;
        Ok(Axis {
            field: field("name", axis.get("name"))?,
            from: number("from", axis.get("from"))?,
            to: number("to", axis.get("to"))?,
            step: axis.optional("step", number)?,
        })
    })
}

pub fn optimize(json: &Json) -> Result<OptimizeOptions> {
    Options::new("options", json, &OPTIMIZE)?.optimize(OptimizeOptions::default())
}

pub fn sweep(json: &Json) -> Result<SweepOptions> {
    let options = Options::new("options", json, &[&SWEEP[..], &OPTIMIZE].concat())?;
    Ok(SweepOptions {
        along: options.axis_values()?,
        family: options
            .optional("family", |name, json| Options::new(name, json, &["name", "values"])?.axis_values())?,
        optimize: options.optimize(OptimizeOptions::free(&[]))?,
    })
}

pub fn records(json: &Json) -> Result<records::Options> {
    let options = Options::new("options", json, &[&RECORDS[..], &ReadOptions::NAMES, &OPTIMIZE].concat())?;
    let text = |name: &str, json: &Json| match json {
        Json::String(text) => Ok(text.clone()),
        Json::Number(_) | Json::Bool(_) => Ok(describe(json)),
        _ => wrong(name, "text or a number", json),
    };
    let entries = |name: &str| match options.get(name) {
        Json::Null => Ok(Vec::new()),
        Json::Object(map) => map.iter().map(|(key, value)| Ok((key.clone(), text(key, value)?))).collect(),
        other => wrong(name, "an object", other),
    };
    let mut read = records::Options { item: options.optional("item", text)?, ..records::Options::default() };
    for name in ReadOptions::NAMES {
        options.optional(name, text)?.map_or(Ok(()), |word| read.read.answer(name, &word))?;
    }
    read.read.columns = entries("columns")?;
    read.set =
        entries("set")?.into_iter().map(|(name, value)| Ok((Field::named(&name)?, value))).collect::<Result<_>>()?;
    read.hold_what_is_set();
    read.goal = options.optimize(read.goal)?;
    Ok(read)
}

pub fn lot_size(json: &Json) -> Result<Option<u32>> {
    Options::new("options", json, &PLAN)?.optional("lot_size", whole)
}

/// Clears in `scenario` the fields that the options override.
pub fn simulate(json: &Json, scenario: &mut Scenario) -> Result<SimulateOptions> {
    let options = Options::new("options", json, &SIMULATE)?;
    let seed = |name: &str, json: &Json| match json.as_f64() {
        Some(seed) if seed.fract() == 0.0 && (0.0..=MAX_SEED).contains(&seed) => Ok(seed as u64),
        _ => wrong(name, "a whole number from 0 to 2⁵³ − 1", json),
    };
    let mut read = SimulateOptions::default();
    read.seed = options.optional("seed", seed)?.unwrap_or(read.seed);
    read.horizon = options.optional("horizon", number)?;
    read.warm_up = options.optional("warm_up", number)?;
    read.replications = options.optional("replications", whole)?.unwrap_or(read.replications);
    let [arrivals, service, breakdowns, repairs] =
        Assumptions::FIELDS.map(|field| options.optional(field.name(), number));
    read.assumptions = Assumptions::overriding(scenario, [arrivals?, service?, breakdowns?, repairs?]);
    Ok(read)
}
