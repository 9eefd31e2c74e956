//! Delimited text into rows of cells, as a spreadsheet would show them.

use crate::{Error, ErrorCode, Result};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// A header is looked for in this many rows.
const HEADER_ROWS: usize = 50;

pub struct Row {
    /// Counted from 1, empty rows included.
    pub number: usize,
    pub cells: Vec<String>,
}

pub struct Sheet {
    pub delimiter: u8,
    pub header: Row,
    /// The rows below the header that are not empty.
    pub rows: Vec<Row>,
}

/// Finds the delimiter and the header together: the pair under which most names are known.
pub fn read(text: &str, is_known: &dyn Fn(&str) -> bool) -> Result<Option<Sheet>> {
    let mut best = None;
    let mut most_known = (0, 0);
    for delimiter in DELIMITERS {
        for (index, row) in rows(text, delimiter).take(HEADER_ROWS).enumerate() {
            let known = row.cells.iter().filter(|cell| is_known(cell)).count();
            if known > 0
                && (known, row.cells.len()) > most_known
                && (known > most_known.0 || best.is_some_and(|(_, i)| i == index))
            {
                (best, most_known) = (Some((delimiter, index)), (known, row.cells.len()));
            }
        }
    }
    let Some((mut delimiter, index)) = best else { return Ok(None) };
    if most_known.1 == 1 {
        // One column has no delimiter, so a comma in it is a decimal comma.
        delimiter = b';';
    }
    let mut below = rows(text, delimiter).skip(index);
    let Some(header) = below.next() else { return Ok(None) };
    let rows: Vec<Row> = below.collect();
    let swallows_lines =
        |row: &&Row| row.cells.last().is_some_and(|cell| cell.contains('\n')) && text.matches('"').count() % 2 == 1;
    if let Some(row) = rows.last().or(Some(&header)).filter(swallows_lines) {
        let message = format!(
            "Row {} opens a quotation mark that never closes, so the rows after it cannot be told apart: close or remove it",
            row.number
        );
        return Err(Error::new(ErrorCode::Unreadable, "file", message));
    }
    Ok(Some(Sheet { delimiter, header, rows }))
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> + '_ {
    let reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let mut number = 0;
    let row = move |record: csv::ByteRecord| {
        // The reader passes over blank lines in silence, but a spreadsheet counts them.
        let start = record.position().map_or(0, |position| position.byte() as usize);
        number += 1 + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        Row { number, cells: record.iter().map(|cell| tidy(&String::from_utf8_lossy(cell))).collect() }
    };
    reader.into_byte_records().flatten().map(row).filter(|row| row.cells.iter().any(|cell| !cell.is_empty()))
}

/// Trims a cell, and drops the quotes that the reader keeps after a space or in `="…"`.
fn tidy(cell: &str) -> String {
    let is_blank = |letter: char| letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}');
    let trimmed = cell.trim_matches(is_blank);
    let opened = trimmed.strip_prefix("=\"").or_else(|| trimmed.strip_prefix('"').filter(|_| cell.starts_with(' ')));
    opened.and_then(|rest| rest.strip_suffix('"')).unwrap_or(trimmed).to_owned()
}

/// A column's name in a spreadsheet: A, B, … Z, AA.
pub fn column_letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.to_string() } else { format!("{}{last}", column_letters(index / 26 - 1)) }
}
