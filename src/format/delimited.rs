//! A table as CSV or pasted cells, for a spreadsheet with either decimal mark.

use super::table::{Cell, Table};
use crate::text::exact;

/// Excel reads a file as UTF-8 only if it starts with this.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The decimal mark of the spreadsheet that will open the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    Point,
    /// Such a spreadsheet expects semicolons between cells.
    Comma,
}

impl Decimal {
    pub fn comma_if(is_comma: bool) -> Self {
        if is_comma { Self::Comma } else { Self::Point }
    }
}

impl Table {
    pub fn to_csv(&self, decimal: Decimal) -> String {
        BYTE_ORDER_MARK.to_owned() + &self.delimited(if decimal == Decimal::Comma { b';' } else { b',' }, decimal)
    }

    /// Tab-separated, as spreadsheets expect on the clipboard.
    pub fn to_tsv(&self, decimal: Decimal) -> String {
        self.delimited(b'\t', decimal)
    }

    fn delimited(&self, delimiter: u8, decimal: Decimal) -> String {
        // Some spreadsheets split on tabs and semicolons whatever the file uses, and no piece of a text may start a cell.
        let text = |text: &str| defused(&text.replace('\t', " "));
        let field = |cell: &Cell| match (cell.value, decimal) {
            (Some(value), Decimal::Point) => exact(value),
            (Some(value), Decimal::Comma) => exact(value).replace('.', ","),
            (None, _) => text(&cell.text),
        };
        let mut writer = csv::WriterBuilder::new()
            .delimiter(delimiter)
            .terminator(csv::Terminator::CRLF)
            // The writer quotes any text that holds the comment character.
            .comment(Some(b';'))
            .flexible(true)
            .from_writer(Vec::new());
        let header = writer.write_record(self.columns.iter().map(|column| text(column)));
        let written =
            header.and_then(|()| self.rows.iter().try_for_each(|row| writer.write_record(row.iter().map(field))));
        let bytes = written.ok().and_then(|()| writer.into_inner().ok()).expect("writing to memory cannot fail");
        String::from_utf8_lossy(&bytes).into_owned()
    }
}

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
fn defused(text: &str) -> String {
    let is_formula =
        text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) || text.starts_with(['\r', '\n']);
    if is_formula { format!("'{text}") } else { text.to_owned() }
}
