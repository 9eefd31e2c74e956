//! A table of results, and its form in a terminal. In no export does a user's text become a formula or a command.

use serde::{Deserialize, Serialize};
use unicode_width::UnicodeWidthStr;

use crate::text::{decimals_within, fixed, rounded, to_place, within};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Cell {
    /// What is shown.
    pub text: String,
    /// The full value behind it, which spreadsheets get.
    pub value: Option<f64>,
    /// Whether the text is a symbol, with `_` before a subscript.
    pub is_symbol: bool,
    pub is_strong: bool,
    /// Pairs of a link that a click on the cell applies.
    pub action: Option<String>,
}

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        Self { text: text.into(), value: None, is_symbol: false, is_strong: false, action: None }
    }

    pub fn symbol(symbol: &str) -> Self {
        Self { is_symbol: true, ..Self::text(symbol) }
    }

    /// A number with its own wording. NaN, which marks a gap, gives an empty cell.
    pub fn shown(value: f64, text: String) -> Self {
        if value.is_finite() { Self { value: Some(value), ..Self::text(text) } } else { Self::text("") }
    }

    pub fn number(value: f64) -> Self {
        Self::shown(value, rounded(value, 6))
    }

    /// With `decimals` places where those show the value well, so that a column lines up.
    pub fn fixed(value: f64, decimals: usize) -> Self {
        let is_legible = value == 0.0 || (10_f64.powi(1 - decimals as i32).min(1.0)..1e12).contains(&value.abs());
        Self::shown(value, if is_legible { fixed(value, decimals) } else { rounded(value, 3) })
    }

    /// An estimate with its interval and no more digits than that allows, or [`Cell::fixed`] if it has none.
    pub fn within(value: f64, half_width: f64, decimals: usize) -> Self {
        if half_width > 1e-100 { Self::shown(value, within(value, half_width)) } else { Self::fixed(value, decimals) }
    }

    /// For a table whose title gives the interval. An exact value gets five places.
    pub fn to_half_width(value: f64, half_width: f64) -> Self {
        decimals_within(half_width)
            .map_or(Self::fixed(value, 5), |decimals| Self::shown(value, to_place(value, decimals)))
    }

    pub fn strong_if(self, is_strong: bool) -> Self {
        Self { is_strong, ..self }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Table {
    pub title: String,
    pub columns: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn new<T: Into<String>>(title: &str, columns: impl IntoIterator<Item = T>) -> Self {
        Self { title: title.to_owned(), columns: columns.into_iter().map(Into::into).collect(), rows: Vec::new() }
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().any(|row| row.get(column).is_some_and(|cell| cell.value.is_some()))
    }

    /// The first rows and columns. If that leaves some out, the title says so.
    pub fn corner(&self, rows: usize, columns: usize) -> Self {
        let mut title = self.title.clone();
        if self.rows.len() > rows || self.columns.len() > columns {
            title +=
                &format!(" (part of {} rows by {} columns; the exports hold all)", self.rows.len(), self.columns.len());
        }
        let rows = self.rows.iter().take(rows).map(|row| row.iter().take(columns).cloned().collect()).collect();
        Self { title, columns: self.columns.iter().take(columns).cloned().collect(), rows }
    }

    /// Aligned columns for a terminal.
    pub fn to_plain(&self) -> String {
        let lines: Vec<Vec<String>> = std::iter::once(self.columns.iter().map(|column| printable(column)).collect())
            .chain(self.rows.iter().map(|row| row.iter().map(|cell| printable(&cell.text)).collect()))
            .collect();
        let layout = |column: usize| {
            (
                lines.iter().filter_map(|line| line.get(column)).map(|text| text.width()).max().unwrap_or(0),
                self.is_numeric(column),
            )
        };
        let layouts: Vec<_> = (0..self.columns.len()).map(layout).collect();
        let pad = |(text, &(width, is_numeric)): (&String, &(usize, bool))| {
            let space = " ".repeat(width.min(200).saturating_sub(text.width()));
            if is_numeric { format!("{space}{text}") } else { format!("{text}{space}") }
        };
        let line = |cells: &Vec<String>| {
            format!("  {}", cells.iter().zip(&layouts).map(pad).collect::<Vec<_>>().join("  ")).trim_end().to_owned()
                + "\n"
        };
        format!("{}\n{}", printable(&self.title), lines.iter().map(line).collect::<String>())
    }
}

/// Text without the control characters that a terminal or an XML parser would act on.
pub fn printable(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ")
}
