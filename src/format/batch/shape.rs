//! Rows whose cells may not stand under their headers, since a separator in one of them has split it.

use crate::format::sheet::{Row, Sheet};
use crate::{Error, ErrorCode};

/// How wide the rows of a sheet are.
pub struct Shape<'a> {
    sheet: &'a Sheet,
    /// The widths of the rows that are at least as wide as the header, in rising order.
    widths: Vec<usize>,
    ends_in_words: bool,
}

impl<'a> Shape<'a> {
    /// `ends_in_words` says that the last column is not meant for a number.
    pub fn of(sheet: &'a Sheet, ends_in_words: bool) -> Self {
        let is_full = |row: &&Row| row.cells.len() >= sheet.header.cells.len() && row.cells != sheet.header.cells;
        let mut widths: Vec<usize> = sheet.rows.iter().filter(is_full).map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        Self { sheet, widths, ends_in_words }
    }

    /// Why `row` cannot be trusted, and the column where that shows.
    pub fn fault_in(&self, row: &Row) -> Option<(usize, Error)> {
        let (columns, width) = (self.sheet.header.cells.len(), row.cells.len());
        let filled = row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        if filled > columns {
            let message = format!(
                "the row has {filled} cells and the header {columns}: put quotes round any cell that holds the separator, such as a decimal comma"
            );
            return Some((filled - 1, Error::new(ErrorCode::Unreadable, "file", message)));
        }
        if width <= columns {
            return None;
        }
        let split = self.split_number(row);
        if self.is_as_wide_as_the_rest(row, split.is_some()) {
            return None;
        }
        let suspect = split.map_or("a cell that holds the separator".to_owned(), |index| {
            format!("\"{},{}\" one number", row.cells[index], row.cells[index + 1])
        });
        let message = format!(
            "the row has {width} cells and the header {columns}. Is {suspect}{}? Then put quotes round it. If not, remove the separator at the end of the row",
            if split.is_some() { "" } else { " split in two" }
        );
        Some((split.unwrap_or(columns), Error::new(ErrorCode::Ambiguous, "file", message)))
    }

    /// Some programs end every row but the header with a separator.
    fn is_as_wide_as_the_rest(&self, row: &Row, may_be_split: bool) -> bool {
        let narrower = self.widths.partition_point(|&width| width < row.cells.len());
        let others_as_wide = self.widths.len() - narrower - 1;
        let last = &row.cells[self.sheet.header.cells.len() - 1];
        let is_pushed_along = self.ends_in_words && last.parse::<f64>().is_ok();
        others_as_wide > narrower && !(may_be_split && (narrower > 0 || is_pushed_along))
    }

    /// The first of two cells that would be one number with the comma between them, thousands before decimals.
    fn split_number(&self, row: &Row) -> Option<usize> {
        let digits = |cell: &str| cell.bytes().take_while(u8::is_ascii_digit).count();
        let ends_whole =
            |cell: &str| cell.trim_start_matches(|letter: char| !letter.is_alphanumeric()).parse::<u64>().is_ok();
        let find = |follows: fn(usize) -> bool| {
            row.cells.windows(2).position(|pair| ends_whole(&pair[0]) && follows(digits(&pair[1])))
        };
        find(|digits| digits == 3).or_else(|| find(|digits| digits > 0)).filter(|_| self.sheet.delimiter == b',')
    }
}
