//! One file, or one sheet of a workbook, as rows of cells.

use csv::StringRecord;

use super::dates::Stamp;
use super::{MAX_BYTES, MAX_ROWS, too_large, workbook};
use crate::format::decode::{decode_any_size, is_workbook};
use crate::format::sheet::{DELIMITERS, runs_on, tidy, unclosed_quote};
use crate::{Error, ErrorCode, Result};

/// The rows by which the delimiter is chosen, and the most text that they may take.
const JUDGED_ROWS: usize = 60;
const JUDGED_BYTES: usize = 1 << 20;

pub struct Source {
    /// That of the sheet, or nothing.
    pub sheet: String,
    pub delimiter: u8,
    /// What had to be assumed about the encoding.
    pub notice: Option<String>,
    text: String,
}

pub struct Row<'a> {
    /// Counted from 1, empty rows included.
    pub number: u32,
    /// The share of the file that lies before its end.
    pub progress: f64,
    record: &'a StringRecord,
}

impl Row<'_> {
    #[inline(always)]
    pub fn cell(&self, column: usize) -> &str {
        tidy(self.record.get(column).unwrap_or(""))
    }

    /// Up to the last cell that is not empty.
    #[inline(always)]
    pub fn width(&self) -> usize {
        let mut width = self.record.len();
        while width > 0 && self.cell(width - 1).is_empty() {
            width -= 1;
        }
        width
    }

    pub fn cells(&self) -> Vec<String> {
        (0..self.width()).map(|column| self.cell(column).to_owned()).collect()
    }
}

impl Source {
    /// The one table of a text file, or each sheet of a workbook.
    pub fn open(bytes: &[u8], encoding: Option<&str>) -> Result<Vec<Self>> {
        if bytes.len() > MAX_BYTES {
            return Err(super::past_the_limit());
        }
        let sources = if is_workbook(bytes) {
            workbook::sheets(bytes)?
                .into_iter()
                .map(|(sheet, text)| Self { sheet, delimiter: b'\t', notice: None, text })
                .collect()
        } else {
            let decoded = decode_any_size(bytes, encoding)?;
            let text = if decoded.text.contains('\n') { decoded.text } else { decoded.text.replace('\r', "\n") };
            vec![Self { sheet: String::new(), delimiter: delimiter_of(&text), notice: decoded.notice, text }]
        };
        if sources.iter().all(|source| source.text.trim_start().is_empty()) {
            return Err(Error::new(ErrorCode::Unreadable, "file", "The file is empty"));
        }
        Ok(sources)
    }

    /// Hands each row that is not empty to `visit`, until that returns false.
    pub fn each_row(&self, visit: &mut dyn FnMut(&Row) -> Result<bool>) -> Result<()> {
        each_row(&self.text, self.delimiter, visit)
    }
}

fn each_row(text: &str, delimiter: u8, visit: &mut dyn FnMut(&Row) -> Result<bool>) -> Result<()> {
    let bytes = text.as_bytes();
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .buffer_capacity(1 << 16)
        .from_reader(bytes);
    let (mut record, mut number, mut rows) = (StringRecord::new(), 0, 0);
    loop {
        let (start, line) = (reader.position().byte() as usize, reader.position().line());
        if !reader.read_record(&mut record).unwrap_or(false) {
            return Ok(());
        }
        // The reader passes over blank lines in silence, but a spreadsheet counts them.
        let (mut at, mut breaks) = (start, 0);
        while at < bytes.len() && matches!(bytes[at], b'\n' | b'\r') {
            (breaks, at) = (breaks + u32::from(bytes[at] == b'\n'), at + 1);
        }
        let ends_last_row = start > 0 && bytes[start - 1] == b'\r' && bytes[start] == b'\n';
        (number, rows) = (number + 1 + breaks - u32::from(ends_last_row), rows + 1);
        let end = reader.position().byte() as usize;
        let has_inner_break = reader.position().line() - line > u64::from(breaks) + u64::from(bytes[end - 1] == b'\n');
        if has_inner_break && record.iter().any(|cell| runs_on(cell, text.get(start..end).unwrap_or(""))) {
            return Err(unclosed_quote(number as usize));
        }
        if rows > MAX_ROWS + JUDGED_ROWS {
            return Err(too_large("has more than the limit of 2,500,000 rows"));
        }
        let row = Row { number, progress: end as f64 / bytes.len() as f64, record: &record };
        if row.width() > 0 && !visit(&row)? {
            return Ok(());
        }
    }
}

/// The delimiter under which most rows have one width above 1, and most cells are dates or numbers.
/// A comma gives way, since it may be a decimal comma.
fn delimiter_of(text: &str) -> u8 {
    let start = &text[..(0..=text.len().min(JUDGED_BYTES)).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0)];
    let agreement = |delimiter: u8| {
        let (mut widths, mut figures) = (Vec::new(), 0);
        let mut note = |row: &Row| {
            figures += (0..row.width().min(20)).filter(|&column| is_figure(row.cell(column))).count();
            widths.push(row.record.len());
            Ok(widths.len() < JUDGED_ROWS)
        };
        each_row(start, delimiter, &mut note).ok();
        let count = |width: &&usize| widths.iter().filter(|other| other == width).count();
        let split = widths.iter().filter(|&&width| width > 1);
        let usual = split.clone().max_by_key(count).map_or(0, |width| count(&width));
        let is_one_column = delimiter == b','
            && widths.first() == Some(&1)
            && start.lines().skip(1).take(JUDGED_ROWS).all(is_bare_number);
        if is_one_column {
            0
        } else {
            (usual + split.count() + if usual > 0 { 2 * figures } else { 0 }) * if delimiter == b',' { 9 } else { 10 }
        }
    };
    let best = DELIMITERS.into_iter().map(|delimiter| (agreement(delimiter), delimiter)).max_by_key(|entry| entry.0);
    best.filter(|best| best.0 > 0).map_or(b';', |best| best.1)
}

fn is_figure(cell: &str) -> bool {
    Stamp::read(cell).is_some() || cell.replacen(',', ".", 1).parse::<f64>().is_ok()
}

fn is_bare_number(line: &str) -> bool {
    line.matches(',').count() <= 1 && line.trim().bytes().all(|byte| byte.is_ascii_digit() || byte == b',')
}
