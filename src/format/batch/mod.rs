//! A spreadsheet with one scenario a row, and the best policy for each.

mod borrowed;
mod columns;
mod outcome;
mod row;
mod shape;

use columns::{Column, check_columns, check_lookalikes, check_time_units, column_named, located, no_header};
use row::RowReader;

use super::decode::decode;
use super::delimited::Decimal;
use super::number::Marks;
use super::sheet::{self, Row, column_letters};
use super::table::{Cell, Table};
use crate::model::MethodName;
use crate::search::best_policy;
use crate::text::{list, whole};
use crate::{Error, ErrorCode, Field, Meter, OptimizeOptions, Optimum, Result, Scenario};

/// The most scenarios in one file.
pub const MAX_ROWS: usize = 10_000;
/// A row may use this share of a call's budget, so that one hard row cannot hold up the rest. A search limits itself.
const ROW_BUDGET: u64 = Meter::FULL_BUDGET / 10;

/// A file to fill in.
pub const TEMPLATE: &str = "\
title,accounting,arrival_rate,service_rate,regular_lead_rate,special_lead_rate,defect_fraction,screening_rate,sample_size,acceptance_number,\
holding_cost,waiting_cost,order_cost,lost_sale_cost,purchase_cost,inspection_cost,destruction_cost,defect_cost,server_cost
The paper's shop,published,40,50,1.2,0.7,0.02,50,89,2,8,60,200,100,40,0.8,40,500,2
The same in cash flow,cash_flow,40,50,1.2,0.7,0.02,50,89,2,8,60,200,100,40,0.8,40,500,2
A busier shop,cash_flow,65,50,1.2,0.7,0.01,50,89,2,8,60,200,100,40,0.8,40,500,2
";

/// [`TEMPLATE`] as a file for a spreadsheet with that decimal mark.
#[doc(hidden)]
pub fn template(decimal: Decimal) -> String {
    let mut lines = TEMPLATE.lines().map(|line| line.split(','));
    let mut table = Table::new("", lines.next().into_iter().flatten());
    table.rows =
        lines.map(|line| line.map(|text| Cell { value: text.parse().ok(), ..Cell::text(text) }).collect()).collect();
    table.to_csv(decimal)
}

/// The scenarios of one file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Batch {
    /// One entry for each row that is not empty.
    pub rows: Vec<BatchRow>,
    /// What was assumed or not used, such as an unknown column.
    pub notices: Vec<String>,
    /// The headers of the unknown columns, which are copied to the results.
    carried: Vec<String>,
    base: Scenario,
    marks: Marks,
}

/// One row of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BatchRow {
    /// Its number in a spreadsheet.
    pub number: usize,
    /// The text of its title cell.
    pub title: String,
    /// Its scenario, or an error that names the row and the column.
    pub scenario: Result<Scenario>,
    /// The fields whose cells are filled.
    given: Vec<Field>,
    carried: Vec<Cell>,
}

impl Batch {
    /// Reads CSV or a pasted range. Empty cells and absent columns take their values from `base`.
    ///
    /// `code_page`, such as `windows-1251`, is used if the file is neither UTF-8 nor UTF-16. Without it, one is detected.
    pub fn read(bytes: &[u8], code_page: Option<&str>, base: &Scenario) -> Result<Self> {
        let decoded = decode(bytes, code_page)?;
        let sheet = sheet::read(&decoded.text, &|header| column_named(header) != Column::Unknown)?
            .ok_or_else(|| no_header(&decoded.text))?;
        let columns: Vec<Column> = sheet.header.cells.iter().map(|header| column_named(header)).collect();
        let unknown = check_columns(&sheet, &columns)?;
        check_lookalikes(&sheet, &columns, &unknown, base)?;
        check_time_units(&sheet, &columns)?;
        let header = |&index: &usize| {
            Some(sheet.header.cells[index].clone())
                .filter(|text| !text.is_empty())
                .unwrap_or_else(|| format!("column {}", column_letters(index)))
        };
        let carried: Vec<String> = unknown.iter().map(header).collect();
        let mut notices = Vec::from_iter(decoded.notice);
        if !carried.is_empty() {
            let names: Vec<String> = carried.iter().map(|name| format!("\"{name}\"")).collect();
            notices.push(format!(
                "Unknown, so not used in the calculation and only copied to the results: {}.",
                list(&names)
            ));
        }

        let data: Vec<&Row> = sheet.rows.iter().filter(|row| row.cells != sheet.header.cells).collect();
        if data.len() > MAX_ROWS {
            let message = format!(
                "The file has {} rows and the limit is {}: split it",
                whole(data.len() as u32),
                whole(MAX_ROWS as u32)
            );
            return Err(Error::new(ErrorCode::TooLarge, "file", message));
        }
        if data.is_empty() {
            return Err(Error::new(
                ErrorCode::Unreadable,
                "file",
                "The file has a header and no rows: add one scenario a row below it",
            ));
        }
        let reader = RowReader::new(&sheet, &columns, base);
        let rows = data.into_iter().map(|row| reader.read(row, &unknown)).collect();
        Ok(Self { rows, notices, carried, base: base.clone(), marks: reader.marks })
    }

    /// The optimum of each row, or an error that names the row. `progress` hears the share done.
    pub fn optimize(&self, options: &OptimizeOptions, progress: &dyn Fn(f64)) -> Vec<Result<Optimum>> {
        let mut overall = Meter::default().reporting_to(progress);
        let solve = |(index, row): (usize, &BatchRow)| {
            overall.progress(index as f64 / self.rows.len() as f64);
            let scenario = row.scenario.as_ref().map_err(Error::clone)?;
            let budget = if MethodName::for_every_policy(scenario).is_slow() { Meter::FULL_BUDGET } else { ROW_BUDGET };
            let best = best_policy(scenario, options, &mut Meter::with_budget(budget));
            best.map_err(|error| located(error.clone(), row.number, &error.field))
        };
        self.rows.iter().enumerate().map(solve).collect()
    }

    #[doc(hidden)]
    pub fn has_decimal_commas(&self) -> bool {
        self.marks == Marks::Comma
    }
}
