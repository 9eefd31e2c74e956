//! A table of results, and its forms as CSV, pasted cells, LaTeX and plain text.
//!
//! Text stays text in each: no cell becomes a formula and no character a command.

use serde::{Deserialize, Serialize};

use crate::text::{exact, fixed, rounded};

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

    pub fn strong_if(self, is_strong: bool) -> Self {
        Self { is_strong, ..self }
    }

    fn for_spreadsheet(&self) -> String {
        self.value.map_or_else(|| defused(&self.text), exact)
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

    pub fn to_csv(&self) -> String {
        self.delimited(',')
    }

    /// Tab-separated, as spreadsheets expect on the clipboard.
    pub fn to_tsv(&self) -> String {
        self.delimited('\t')
    }

    fn delimited(&self, delimiter: char) -> String {
        // Quotes go round every separator that some spreadsheet might split on, not only this one.
        let quoted = |text: String| {
            if text.contains([',', ';', '\t', '"', '\n', '\r']) {
                format!("\"{}\"", text.replace('"', "\"\""))
            } else {
                text
            }
        };
        let line = |cells: Vec<String>| {
            cells.into_iter().map(quoted).collect::<Vec<_>>().join(&delimiter.to_string()) + "\r\n"
        };
        let header = line(self.columns.iter().map(|column| defused(column)).collect());
        self.rows.iter().fold(header, |text, row| text + &line(row.iter().map(Cell::for_spreadsheet).collect()))
    }

    /// A `tabular` that needs no package.
    pub fn to_latex(&self) -> String {
        let cell = |cell: &Cell| {
            let text = match cell.text.split_once('_').filter(|_| cell.is_symbol) {
                Some((base, subscript)) => format!("{}\\textsubscript{{{}}}", latex(base), latex(subscript)),
                None => latex(&cell.text),
            };
            if cell.is_strong { format!("\\textbf{{{text}}}") } else { text }
        };
        let line = |cells: Vec<String>| format!("  {} \\\\\n", cells.join(" & "));
        let alignment: String =
            (0..self.columns.len()).map(|column| if self.is_numeric(column) { 'r' } else { 'l' }).collect();
        let header = line(self.columns.iter().map(|column| latex(column)).collect());
        let body: String = self.rows.iter().map(|row| line(row.iter().map(cell).collect())).collect();
        format!("\\begin{{tabular}}{{{alignment}}}\n  \\hline\n{header}  \\hline\n{body}  \\hline\n\\end{{tabular}}\n")
    }

    /// Aligned columns for a terminal.
    pub fn to_plain(&self) -> String {
        let lines: Vec<Vec<String>> = std::iter::once(self.columns.iter().map(|column| printable(column)).collect())
            .chain(self.rows.iter().map(|row| row.iter().map(|cell| printable(&cell.text)).collect()))
            .collect();
        let layout = |column: usize| {
            (
                lines.iter().filter_map(|line| line.get(column)).map(|text| text.chars().count()).max().unwrap_or(0),
                self.is_numeric(column),
            )
        };
        let layouts: Vec<_> = (0..self.columns.len()).map(layout).collect();
        let pad = |(text, &(width, is_numeric)): (&String, &(usize, bool))| {
            let space = " ".repeat(width.min(200).saturating_sub(text.chars().count()));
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

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
fn defused(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || text.starts_with(['\t', '\r', '\n']);
    if is_formula { format!("'{text}") } else { text.to_owned() }
}

#[rustfmt::skip]
const LATEX: &[(char, &str)] = &[
    ('\\', "\\textbackslash{}"), ('~', "\\textasciitilde{}"), ('^', "\\textasciicircum{}"),
    ('<', "\\textless{}"), ('>', "\\textgreater{}"), ('|', "\\textbar{}"), ('[', "{[}"), (']', "{]}"), ('*', "{*}"),
    ('\u{a0}', "~"), ('−', "$-$"), ('≤', "$\\le$"), ('≥', "$\\ge$"), ('±', "$\\pm$"), ('×', "$\\times$"), ('→', "$\\to$"),
    ('⌊', "$\\lfloor$"), ('⌋', "$\\rfloor$"), ('₁', "$_1$"), ('₂', "$_2$"), ('₃', "$_3$"),
    ('α', "$\\alpha$"), ('β', "$\\beta$"), ('λ', "$\\lambda$"), ('μ', "$\\mu$"), ('ν', "$\\nu$"), ('π', "$\\pi$"),
    ('ρ', "$\\rho$"), ('ω', "$\\omega$"),
];

fn latex(text: &str) -> String {
    let escape = |letter: char| match LATEX.iter().find(|entry| entry.0 == letter) {
        Some(entry) => entry.1.to_owned(),
        None if "&%$#_{}".contains(letter) => format!("\\{letter}"),
        None => letter.to_string(),
    };
    printable(text).chars().map(escape).collect()
}
