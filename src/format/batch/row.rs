//! One row of a sheet as a scenario.

use super::BatchRow;
use super::columns::{Column, decimal_marks, located};
use super::shape::Shape;
use crate::format::number::{self, Marks};
use crate::format::sheet::{Row, Sheet, column_letters};
use crate::format::table::Cell;
use crate::format::typed::{self, squashed};
use crate::scenario::Kind;
use crate::{Error, ErrorCode, Field, Result, Scenario};

pub struct RowReader<'a> {
    sheet: &'a Sheet,
    columns: &'a [Column],
    base: &'a Scenario,
    shape: Shape<'a>,
    pub marks: Marks,
}

impl<'a> RowReader<'a> {
    pub fn new(sheet: &'a Sheet, columns: &'a [Column], base: &'a Scenario) -> Self {
        let shape = Shape::of(sheet, !columns.last().is_some_and(Column::is_numeric));
        Self { sheet, columns, base, shape, marks: decimal_marks(sheet, columns) }
    }

    /// `carried` are the columns to copy to the results.
    pub fn read(&self, row: &Row, carried: &[usize]) -> BatchRow {
        let cell = |index: usize| row.cells.get(index).map_or("", String::as_str);
        let filled = |(index, column): (usize, &Column)| match column {
            Column::Field(field) if !cell(index).is_empty() => Some((*field, index)),
            _ => None,
        };
        let entries: Vec<(Field, usize)> = self.columns.iter().enumerate().filter_map(filled).collect();
        BatchRow {
            number: row.number,
            title: entries.iter().find(|entry| entry.0 == Field::Title).map_or("", |entry| cell(entry.1)).to_owned(),
            scenario: self.check(row, &entries).and_then(|()| self.scenario(row, &entries)),
            given: entries.iter().map(|entry| entry.0).collect(),
            carried: carried.iter().map(|&index| self.carried(cell(index))).collect(),
        }
    }

    fn check(&self, row: &Row, entries: &[(Field, usize)]) -> Result<()> {
        let at = |index: usize, error: Error| located(error, row.number, &column_letters(index));
        if let Some((index, error)) = self.shape.fault_in(row) {
            return Err(at(index, error));
        }
        let version = self.columns.iter().position(|&column| column == Column::Version);
        if let Some((index, text)) = version.and_then(|index| Some((index, row.cells.get(index)?)))
            && !text.is_empty()
        {
            typed::check_version(text).map_err(|error| at(index, error))?;
        }
        let no_scenario = |why: &str| {
            let last = row.cells.iter().rposition(|cell| !cell.is_empty()).unwrap_or(0);
            Err(at(last, Error::new(ErrorCode::Unreadable, "file", why)))
        };
        if row.cells.len() == 1 && self.columns.len() > 1 && entries.iter().all(|entry| entry.0 == Field::Title) {
            return no_scenario(
                "this line has one cell, so it looks like a remark and not a scenario: remove it or fill it in",
            );
        }
        if ["total", "totals", "sum", "grandtotal"].contains(&squashed(&row.cells[0]).as_str()) {
            return no_scenario("this looks like a row of totals and not a scenario: remove it or rename it");
        }
        Ok(())
    }

    fn scenario(&self, row: &Row, entries: &[(Field, usize)]) -> Result<Scenario> {
        let mut scenario = self.base.clone();
        for &(field, index) in typed::in_reading_order(entries, |entry| Some(entry.0)) {
            let text = self.with_sign_of_header(field, &row.cells[index], &self.sheet.header.cells[index]);
            typed::set(&mut scenario, field, &text, self.marks).map_err(|error| {
                located(error, row.number, &format!("{} ({})", column_letters(index), field.name()))
            })?;
        }
        Ok(scenario)
    }

    /// Under "Defect fraction (%)", 2 means 2%. Under "Holding cost (%)" it does too, and gets its question.
    fn with_sign_of_header(&self, field: Field, cell: &str, header: &str) -> String {
        let takes_sign = [Kind::SHARE, Kind::COST, Kind::CV].contains(&field.spec().kind) && !number::is_share(cell);
        format!("{cell}{}", number::share_sign(header).filter(|_| takes_sign).unwrap_or(""))
    }

    /// A number with a sign or decimals stays a number in the exports. Codes such as 007 stay as they were written.
    fn carried(&self, text: &str) -> Cell {
        let digits = text.trim_start_matches(['-', '+']);
        let is_code = digits.len() > 16
            || (digits.starts_with('0') && digits[1..].starts_with(|next: char| next.is_ascii_digit()));
        let is_amount = text.starts_with('-') && !text.contains('/');
        let is_plain = digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.' || byte == b',')
            && digits.matches(['.', ',']).count() <= 1;
        let value = number::read(text, "", self.marks).ok().filter(|_| !is_code && (is_plain || is_amount));
        Cell { value, ..Cell::text(text) }
    }
}
