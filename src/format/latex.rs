//! A table as LaTeX that compiles under any engine with no package.

use super::table::{Cell, Table, printable};

/// TeX holds a whole `tabular` in memory and cannot break it, so a table past this size is cut into pieces.
const WHOLE: Size = Size { rows: 200, columns: 30 };
const PIECE: Size = Size { rows: 40, columns: 6 };

struct Size {
    rows: usize,
    columns: usize,
}

/// Letters that the default fonts set as they stand.
const LATIN: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıĹĺĽľŁłŃńŇňŐőŒœŔŕŘřŚśŞşŠšŢţŤťŪūŮůŰűŸŹźŻżŽž£¥€§°–—‘’“”…";

#[rustfmt::skip]
const TEXT: &[(char, &str)] = &[
    ('\\', r"\textbackslash{}"), ('~', r"\textasciitilde{}"), ('^', r"\textasciicircum{}"), ('<', r"\textless{}"),
    ('>', r"\textgreater{}"), ('|', r"\textbar{}"), ('"', r#"\texttt{"}"#), ('`', "{`}"), ('[', "{[}"), (']', "{]}"), ('*', "{*}"),
    ('\u{a0}', "~"), ('₹', "Rs"),
];

#[rustfmt::skip]
const MATHS: &[(char, &str)] = &[
    ('−', "-"), ('≤', r"\le"), ('≥', r"\ge"), ('≠', r"\ne"), ('≈', r"\approx"), ('±', r"\pm"), ('×', r"\times"), ('·', r"\cdot"),
    ('→', r"\to"), ('↑', r"\uparrow"), ('∞', r"\infty"), ('⌊', r"\lfloor"), ('⌋', r"\rfloor"), ('✓', r"\surd"), ('⁺', "^+"),
    ('₀', "_0"), ('₁', "_1"), ('₂', "_2"), ('₃', "_3"), ('₄', "_4"), ('ₐ', "_a"), ('²', "^2"), ('³', "^3"),
    ('α', r"\alpha"), ('β', r"\beta"), ('γ', r"\gamma"), ('δ', r"\delta"), ('η', r"\eta"), ('θ', r"\theta"), ('λ', r"\lambda"),
    ('μ', r"\mu"), ('µ', r"\mu"), ('ν', r"\nu"), ('ξ', r"\xi"), ('π', r"\pi"), ('ρ', r"\rho"), ('σ', r"\sigma"), ('ω', r"\omega"),
    ('Σ', r"\Sigma"), ('Φ', r"\Phi"),
];

impl Table {
    /// One `tabular`, or several for a large table.
    pub fn to_latex(&self) -> String {
        let piece_rows = if self.rows.len() > WHOLE.rows { PIECE.rows } else { WHOLE.rows };
        let piece_columns = if self.columns.len() > WHOLE.columns { PIECE.columns } else { WHOLE.columns };
        let alignments: Vec<char> =
            (0..self.columns.len()).map(|column| if self.is_numeric(column) { 'r' } else { 'l' }).collect();
        let mut pieces = Vec::new();
        for top in (0..self.rows.len().max(1)).step_by(piece_rows) {
            let rows = &self.rows[top..self.rows.len().min(top + piece_rows)];
            for left in (1..self.columns.len().max(2)).step_by(piece_columns) {
                // Each piece repeats the first column, which names the rows.
                let columns = [0].into_iter().chain(left..left + piece_columns);
                let columns: Vec<usize> = columns.filter(|&column| column < self.columns.len()).collect();
                let line = |text: &dyn Fn(usize) -> String| {
                    format!("  {} \\\\\n", columns.iter().map(|&column| text(column)).collect::<Vec<_>>().join(" & "))
                };
                let alignment: String = columns.iter().map(|&column| alignments[column]).collect();
                let header = line(&|column| escaped(&self.columns[column]));
                let body: String =
                    rows.iter().map(|row| line(&|column| row.get(column).map(cell).unwrap_or_default())).collect();
                pieces.push(format!(
                    "\\begin{{tabular}}{{{alignment}}}\n  \\hline\n{header}  \\hline\n{body}  \\hline\n\\end{{tabular}}\n"
                ));
            }
        }
        pieces.join("\n")
    }
}

fn cell(cell: &Cell) -> String {
    let text = match cell.text.split_once('_').filter(|_| cell.is_symbol) {
        Some((base, subscript)) => format!("{}\\textsubscript{{{}}}", escaped(base), escaped(subscript)),
        None => escaped(&cell.text),
    };
    if cell.is_strong { format!("\\textbf{{{text}}}") } else { text }
}

fn escaped(text: &str) -> String {
    let letters: Vec<char> = printable(text).chars().collect();
    let is_foreign = |letter: &char| set(*letter).is_none();
    let run = |run: &[char]| match is_foreign(&run[0]) {
        false => run.iter().copied().filter_map(set).collect(),
        true => {
            // pdfTeX has no font for other scripts, so it gets them in Latin letters. XeTeX and LuaTeX get them as typed.
            let typed: String = run.iter().collect();
            let latin: String = deunicode::deunicode_with_tofu(&typed, "?").chars().filter(char::is_ascii).collect();
            format!("{{\\ifdefined\\Umathchar\\relax {typed}\\else\\relax{{}}{}\\fi}}", escaped(&latin))
        }
    };
    letters.chunk_by(|a, b| is_foreign(a) == is_foreign(b)).map(run).collect()
}

/// How any engine sets `letter`, if one can.
fn set(letter: char) -> Option<String> {
    let lookup = |table: &[(char, &'static str)]| table.iter().find(|entry| entry.0 == letter).map(|entry| entry.1);
    match (lookup(TEXT), lookup(MATHS)) {
        (Some(text), _) => Some(text.to_owned()),
        (_, Some(maths)) => Some(format!("${maths}$")),
        _ if "&%$#_{}".contains(letter) => Some(format!("\\{letter}")),
        _ => (letter.is_ascii() || LATIN.contains(letter)).then(|| letter.to_string()),
    }
}
