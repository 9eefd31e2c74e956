//! `rsqip fit` and `rsqip advise`.

use std::io::IsTerminal;

use rsqip::format::advice::{figures, item_row, items, name_of};
use rsqip::format::delimited::Decimal;
use rsqip::format::table::printable;
use rsqip::records::{Files, Fit, ItemResult, Kind, MAX_BYTES, Options, ReadOptions};
use rsqip::{Error, Result};

use crate::arguments::{Arguments, Goal, Records};
use crate::commands::{Printout, printout};
use crate::input;

fn options(arguments: &Arguments, given: &Records) -> Result<Options> {
    let mut options = Options::default();
    for (name, word) in ReadOptions::NAMES.into_iter().zip([&given.dates, &given.decimal, &given.unit, &given.encoding])
    {
        word.as_ref().map_or(Ok(()), |word| options.read.answer(name, word))?;
    }
    for text in &given.column {
        let (role, column) = text.split_once('=').ok_or_else(|| input::malformed("column", text, "quantity=Menge"))?;
        options.read.columns.push((role.trim().to_owned(), column.to_owned()));
    }
    for text in &arguments.set {
        let (field, value) = input::assignment(text, "set", "order_cost=20")?;
        options.set.push((field, value.to_owned()));
    }
    options.item = given.item.clone();
    options.hold_what_is_set();
    Ok(options)
}

type Call<T> = fn(&Files, &Options, &dyn Fn(f64)) -> Result<Vec<ItemResult<T>>>;

fn run<T>(call: Call<T>, given: &Records, options: &Options) -> Result<Vec<ItemResult<T>>> {
    let paths =
        Kind::ALL.into_iter().zip([&given.sales, &given.deliveries, &given.inspections, &given.services, &given.items]);
    let read = |(kind, path): (Kind, &String)| Ok((kind, input::bytes_up_to(path, MAX_BYTES)?));
    let files: Vec<(Kind, Vec<u8>)> =
        paths.flat_map(|(kind, paths)| paths.iter().map(move |path| (kind, path))).map(read).collect::<Result<_>>()?;
    let show = |text: &str| {
        if std::io::stderr().is_terminal() {
            eprint!("\r{text:4}\r");
        }
    };
    let results = call(&files.iter().map(|(kind, bytes)| (*kind, &bytes[..])).collect::<Vec<_>>(), options, &|share| {
        show(&format!("{:.0}%", 100.0 * share))
    });
    show("");
    results.map_err(|error| Error::new(error.code, &error.field, with_flags(&error.message)))
}

/// A message names an option in backticks, which here is a flag.
fn with_flags(text: &str) -> String {
    ReadOptions::NAMES
        .into_iter()
        .fold(text.to_owned(), |text, name| text.replace(&format!("`{name}`"), &format!("--{name}")))
}

fn described(fit: &Fit) -> String {
    let notes: String = fit.notes.iter().map(|note| format!("- {}\n", printable(&with_flags(note)))).collect();
    let table = figures(fit);
    format!(
        "{}\n{}{notes}",
        printable(format!("{} {}", name_of(&fit.item), fit.description).trim_end()),
        if table.rows.is_empty() { String::new() } else { table.to_plain() }
    )
}

/// Items that fail are reported, and the command fails only if all do.
fn with_failures<T>(printout: Printout, results: &[ItemResult<T>]) -> Printout {
    let mut failures: Vec<String> = Vec::new();
    let failed = || results.iter().filter_map(|result| Some((name_of(&result.item), result.outcome.as_ref().err()?)));
    for (item, error) in failed().take(20) {
        let is_general = failed().all(|other| other.1 == error) && failed().count() == results.len();
        let message = if is_general { error.message.clone() } else { format!("{item}: {}", error.message) };
        failures.extend((!failures.contains(&message)).then_some(message));
    }
    if failed().count() == results.len() {
        Printout { errors: failures, ..printout }
    } else {
        Printout { notices: [printout.notices, failures].concat(), ..printout }
    }
}

pub fn fit(arguments: &Arguments, given: &Records) -> Result<Printout> {
    let results = run(rsqip::fit, given, &options(arguments, given)?)?;
    let readable = || results.iter().filter_map(|result| result.outcome.as_ref().ok()).map(described).collect();
    Ok(with_failures(printout(arguments, &results, readable), &results))
}

pub fn advise(arguments: &Arguments, given: &Records, goal: &Goal, csv: Option<Decimal>) -> Result<Printout> {
    let mut options = options(arguments, given)?;
    options.goal = input::goal(goal, options.goal)?;
    let results = run(rsqip::advise, given, &options)?;
    let advised = || results.iter().filter_map(|result| result.outcome.as_ref().ok());
    let readable = || {
        let table = items(results.iter().map(item_row).collect());
        match (csv, advised().next()) {
            (_, None) => Vec::new(),
            (Some(decimal), _) => vec![table.to_csv(decimal)],
            (None, Some(only)) if results.len() == 1 => {
                vec![only.sentence() + "\n", table.to_plain(), described(&only.fit)]
            }
            (None, _) => vec![table.to_plain()],
        }
    };
    let mut printed = printout(arguments, &results, readable);
    if let Some(first) = advised().next().filter(|_| !arguments.json && (results.len() > 1 || csv.is_some())) {
        printed.notices = first.fit.file_notes().to_vec();
    }
    Ok(with_failures(printed, &results))
}
