//! From a shop's own records to a fitted scenario, and to advice that was checked on its history.
//!
//! ```
//! use rsqip::records::{Kind, Options};
//!
//! let sales = "date,item,quantity\n2025-03-01,Rye,4\n2025-03-02,Rye,1\n2025-03-04,Rye,3\n";
//! let fits = rsqip::fit(&[(Kind::Sales, sales.as_bytes())], &Options::default(), &|_| {})?;
//! assert_eq!(fits[0].outcome.as_ref().unwrap().estimates["demand"].value, 2.0);
//! # Ok::<(), rsqip::Error>(())
//! ```

pub(crate) mod advice;
mod calendar;
mod cells;
pub(crate) mod dates;
pub(crate) mod estimate;
pub(crate) mod evidence;
mod facts;
pub(crate) mod findings;
pub(crate) mod fitting;
pub(crate) mod guess;
mod headers;
pub(crate) mod history;
mod lines;
mod names;
mod options;
pub(crate) mod reading;
pub(crate) mod replay;
mod roles;
mod rows;
mod sales_log;
#[doc(hidden)]
pub mod sample;
pub(crate) mod source;
mod splitter;
pub(crate) mod table;
pub(crate) mod tuning;
mod workbook;

use serde::Serialize;

pub use advice::{Advice, LookAhead};
pub use dates::DateOrder;
pub use estimate::Interval;
use evidence::Shop;
pub use fitting::Fit;
pub use options::{Files, Options, ReadOptions};
use reading::Records;
pub use replay::Replay;
pub use roles::Kind;
pub(crate) use roles::Role;
use source::Source;
use table::Table;

use crate::format::sheet::column_letters;
use crate::format::typed::squashed;
use crate::{Error, ErrorCode, Meter, Result};

/// The largest file, also once a workbook is unpacked.
pub const MAX_BYTES: usize = 250_000_000;
/// The most rows in one file.
pub const MAX_ROWS: usize = 2_500_000;
/// The most items in all files together.
pub const MAX_ITEMS: usize = 25_000;
/// However many items there are, each model gets this share of its usual simulation.
const LEAST_EFFORT: f64 = 0.012;

fn too_large(what: &str) -> Error {
    Error::new(ErrorCode::TooLarge, "file", format!("The file {what}: split it by item or by year"))
}

/// The refusal of a file of more than [`MAX_BYTES`].
#[doc(hidden)]
pub fn past_the_limit() -> Error {
    too_large("is larger than the limit of 250 MB")
}

/// The result for one item. A failure stops no other.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ItemResult<T> {
    /// The item's name.
    pub item: String,
    /// Its result, or why it has none.
    pub outcome: Result<T>,
}

/// The result itself, or `{item, error}`.
impl<T: Serialize> Serialize for ItemResult<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Failed<'a> {
            item: &'a str,
            error: &'a Error,
        }
        match &self.outcome {
            Ok(result) => result.serialize(serializer),
            Err(error) => Failed { item: &self.item, error }.serialize(serializer),
        }
    }
}

/// A scenario for each item. `progress` hears the share done.
pub fn fit(files: &Files, options: &Options, progress: &dyn Fn(f64)) -> Result<Vec<ItemResult<Fit>>> {
    for_each_item(files, options, 0.8, progress, &|shop, place, _| fit_item(shop, place, options))
}

/// A policy for each item, moved until it keeps its promise on that item's history. `progress` hears the share done.
pub fn advise(files: &Files, options: &Options, progress: &dyn Fn(f64)) -> Result<Vec<ItemResult<Advice>>> {
    options.goal.check()?;
    for_each_item(files, options, 0.05, progress, &|shop, place, items| advise_item(shop, place, options, items))
}

pub(crate) fn fit_item(shop: &Shop, place: usize, options: &Options) -> Result<Fit> {
    fitting::fit(&shop.evidence(place), options, &shop.records.notes)
}

/// Among many `items`, each one's model is simulated for less long. That changes no policy that was replayed.
pub(crate) fn advise_item(shop: &Shop, place: usize, options: &Options, items: usize) -> Result<Advice> {
    let (evidence, mut meter) = (shop.evidence(place), Meter::default());
    meter.effort = (8.0 / items as f64).clamp(LEAST_EFFORT, 1.0);
    advice::advise(&evidence, fitting::fit(&evidence, options, &shop.records.notes)?, &options.goal, &mut meter)
}

type ItemWork<'a, T> = dyn Fn(&Shop, usize, usize) -> Result<T> + 'a;

/// `reading` is the share of the work that reading the files takes.
fn for_each_item<T>(
    files: &Files,
    options: &Options,
    reading: f64,
    progress: &dyn Fn(f64),
    work: &ItemWork<T>,
) -> Result<Vec<ItemResult<T>>> {
    let (while_reading, afterwards) =
        (|share: f64| progress(reading * share), |share: f64| progress(reading + (1.0 - reading) * share));
    let shop = read(files, &options.read, &mut Meter::default().reporting_to(&while_reading))?;
    let places = options
        .item
        .as_deref()
        .map(|name| shop.find(name))
        .transpose()?
        .map_or(shop.listed.clone(), |place| vec![place]);
    let mut meter = Meter::default().reporting_to(&afterwards);
    let result = |(index, &place): (usize, &usize)| {
        meter.progress(index as f64 / places.len() as f64);
        ItemResult { item: shop.item(place).name.clone(), outcome: work(&shop, place, places.len()) }
    };
    Ok(places.iter().enumerate().map(result).collect())
}

fn read(files: &Files, options: &ReadOptions, meter: &mut Meter) -> Result<Shop> {
    if files.is_empty() {
        return Err(Error::new(
            ErrorCode::InvalidValue,
            "files",
            "There are no records: give sales, deliveries, inspections, services or items",
        ));
    }
    let (mut records, mut is_placed) = (Records::default(), vec![false; options.columns.len()]);
    for (index, &(kind, bytes)) in files.iter().enumerate() {
        let mut read_one = |meter: &mut Meter| {
            let tables = Source::open(bytes.into(), options.encoding.as_deref())?
                .into_iter()
                .map(Table::of)
                .collect::<Result<Vec<_>>>()?;
            // Of a workbook's sheets, the one that looks most like this kind.
            let fit_of =
                |table: &&Table| (guess::kind(table) != Some(kind), !kind.is_met_by(&guess::roles(table, kind, &[])));
            let table =
                if tables.len() > 1 { tables.iter().min_by_key(fit_of).unwrap_or(&tables[0]) } else { &tables[0] };
            let roles = guess::roles(table, kind, &given_roles(table, kind, options, &mut is_placed)?);
            records.read(table, kind, roles, options, meter)
        };
        let outcome = meter.part(index, files.len(), &mut read_one);
        outcome.map_err(|error| Error { message: format!("In the {}: {}", kind.name(), error.message), ..error })?;
    }
    match options.columns.iter().zip(is_placed).find(|entry| !entry.1) {
        Some(((role, column), _)) => {
            let message =
                format!("No file has a column \"{column}\" that can be its {role}: give a header or a column's letter");
            Err(Error::new(ErrorCode::InvalidValue, "column", message))
        }
        None => Shop::of(records),
    }
}

/// The columns that the options name in this table. A letter counts only in the first file that can have its role.
fn given_roles(table: &Table, kind: Kind, options: &ReadOptions, is_placed: &mut [bool]) -> Result<Vec<(usize, Role)>> {
    let mut given = Vec::new();
    for ((role, name), is_placed) in options.columns.iter().zip(is_placed) {
        let (role, columns) = (Role::named(role)?, || 0..table.columns.len());
        let exact = columns().find(|&column| table.columns[column].header == *name);
        let by_header = exact.or(columns()
            .find(|&column| !squashed(name).is_empty() && squashed(&table.columns[column].header) == squashed(name)));
        let by_letter = columns().find(|&column| !*is_placed && column_letters(column).eq_ignore_ascii_case(name));
        let is_possible = kind.roles().contains(&role)
            || role == Role::Unused
            || (role.is_fact() && matches!(kind, Kind::Items | Kind::Sales));
        if let Some(column) = by_header.or(by_letter).filter(|_| is_possible) {
            *is_placed = true;
            given.push((column, role));
        }
    }
    Ok(given)
}
