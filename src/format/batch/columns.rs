//! What the columns of a sheet mean, and a row as a scenario.

use crate::format::number::{Marks, marks_shown};
use crate::format::sheet::{Row, Sheet, column_letters};
use crate::format::typed::{self, squashed};
use crate::scenario::Kind;
use crate::{Error, ErrorCode, Field, Result, Scenario};

/// A header this like a field's name is a slip, and going on without it would give wrong answers.
const MISSPELT: f64 = 0.8;

#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Field(Field),
    Version,
    Unknown,
}

/// Matches a header by name or label in any case and spacing, with or without a unit in brackets.
pub fn column_named(header: &str) -> Column {
    let name = squashed(header.split(['(', '[']).next().unwrap_or(""));
    let is_meant = |field: &&Field| {
        let spec = field.spec();
        name == squashed(spec.name) || name == squashed(spec.label)
    };
    Field::ALL
        .iter()
        .find(is_meant)
        .map_or(if name == "v" { Column::Version } else { Column::Unknown }, |&field| Column::Field(field))
}

pub fn no_header(text: &str) -> Error {
    let first = text.split([',', ';', '\t', '\n']).map(str::trim).find(|cell| !cell.is_empty());
    let message = first.map_or("The file is empty".to_owned(), |cell| {
        format!("No row names any field. {}", Field::unknown(cell, Field::NAMES))
    });
    Error::new(
        ErrorCode::Unreadable,
        "file",
        format!("{message} (a header row should name fields such as arrival_rate)"),
    )
}

/// Refuses repeated and misspelt headers, and returns the unknown columns that hold anything.
pub fn check_columns(sheet: &Sheet, columns: &[Column]) -> Result<Vec<usize>> {
    let mut unknown = Vec::new();
    for (index, (&column, header)) in columns.iter().zip(&sheet.header.cells).enumerate() {
        let here = |error| Err(located(error, sheet.header.number, &column_letters(index)));
        if column != Column::Unknown {
            if columns[..index].contains(&column) {
                return here(Error::new(
                    ErrorCode::Ambiguous,
                    header,
                    format!("\"{header}\" names a field that an earlier column has: remove one"),
                ));
            }
            continue;
        }
        let resembles = |name: &&str| {
            name.len() > 5 && strsim::normalized_damerau_levenshtein(&squashed(name), &squashed(header)) >= MISSPELT
        };
        if header.len() < 100 && Field::NAMES.iter().any(resembles) {
            return here(Error::unknown("field", header, Field::NAMES));
        }
        if !header.is_empty() || sheet.rows.iter().any(|row| row.cells.get(index).is_some_and(|cell| !cell.is_empty()))
        {
            unknown.push(index);
        }
    }
    Ok(unknown)
}

/// What the file's other numbers say about forms like `1,200`.
pub fn decimal_marks(sheet: &Sheet, columns: &[Column]) -> Marks {
    let is_numeric = |column: &Column| matches!(column, Column::Field(field) if matches!(field.spec().kind, Kind::Real(..) | Kind::Whole(..)));
    let numbers = sheet.rows.iter().flat_map(|row| row.cells.iter().zip(columns)).filter(|cell| is_numeric(cell.1));
    let (mut points, mut commas) = (false, false);
    for marks in numbers.filter_map(|cell| marks_shown(cell.0)) {
        *(if marks == Marks::Point { &mut points } else { &mut commas }) = true;
    }
    match (points, commas) {
        (true, false) => Marks::Point,
        (false, true) => Marks::Comma,
        (false, false) if sheet.delimiter == b',' => Marks::Typed,
        _ => Marks::Unknown,
    }
}

pub fn scenario_in(row: &Row, header: &Row, columns: &[Column], base: &Scenario, marks: Marks) -> Result<Scenario> {
    let filled = row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
    let misshapen = |message: String| {
        Err(located(Error::new(ErrorCode::Unreadable, "file", message), row.number, &column_letters(filled - 1)))
    };
    if filled > columns.len() {
        return misshapen(format!(
            "the row has {filled} cells and the header {}: put quotes round any cell that holds the separator, such as a decimal comma",
            columns.len()
        ));
    }
    let mut entries = Vec::new();
    for (index, (cell, column)) in row.cells.iter().zip(columns).enumerate().filter(|entry| !entry.1.0.is_empty()) {
        match *column {
            Column::Field(field) => entries.push((field, index)),
            Column::Version => {
                typed::check_version(cell).map_err(|error| located(error, row.number, &column_letters(index)))?
            }
            Column::Unknown => {}
        }
    }
    if row.cells.len() == 1 && columns.len() > 1 && entries.iter().all(|entry| entry.0 == Field::Title) {
        return misshapen(
            "this line has one cell, so it looks like a remark and not a scenario: remove it or fill it in".to_owned(),
        );
    }
    if ["total", "totals", "sum", "grandtotal"].contains(&squashed(&row.cells[0]).as_str()) {
        return misshapen("this looks like a row of totals and not a scenario: remove it or rename it".to_owned());
    }
    let mut scenario = base.clone();
    for &(field, index) in typed::in_reading_order(&entries, |entry| Some(entry.0)) {
        let column = || format!("{} ({})", column_letters(index), field.name());
        // Under "Defect fraction (%)", 2 means 2%.
        let lacks_percent =
            field.spec().kind == Kind::SHARE && header.cells[index].contains('%') && !row.cells[index].contains('%');
        let text = format!("{}{}", row.cells[index], if lacks_percent { "%" } else { "" });
        typed::set(&mut scenario, field, &text, marks).map_err(|error| located(error, row.number, &column()))?;
    }
    Ok(scenario)
}

pub fn located(error: Error, row: usize, column: &str) -> Error {
    Error { message: format!("Row {row}, column {column}: {}", error.message), ..error }
}
