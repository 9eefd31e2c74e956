//! Users' text stays text in every export.

use rsqip::format::delimited::Decimal;
use rsqip::format::table::{Cell, Table};

use crate::views::{FRAME, figures, view};

fn table_with(text: &str) -> Table {
    let mut table = Table::new("", [text, "Value"]);
    table.rows.push(vec![Cell::text(text), Cell::fixed(-1234.567891, 2)]);
    table
}

#[test]
fn no_cell_becomes_a_formula_and_numbers_keep_their_digits() {
    for text in ["=1+1", "+1", "-1", "@SUM(A1)", " =1"] {
        assert_eq!(
            table_with(text).to_csv(Decimal::Point),
            format!("\u{feff}'{text},Value\r\n'{text},-1234.567891\r\n")
        );
    }
    assert!(table_with("a\t=1;\"b\"").to_tsv(Decimal::Point).starts_with("\"a =1;\"\"b\"\"\"\tValue"));
}

#[test]
fn a_spreadsheet_with_decimal_commas_gets_them() {
    assert_eq!(table_with("a, b").to_csv(Decimal::Comma), "\u{feff}a, b;Value\r\na, b;-1234,567891\r\n");
    assert_eq!(table_with("v1.2").to_tsv(Decimal::Comma), "v1.2\tValue\r\nv1.2\t-1234,567891\r\n");
}

#[test]
fn wide_letters_line_up_in_a_terminal() {
    assert_eq!(table_with("東京").to_plain(), "\n  東京      Value\n  東京  −1,234.57\n");
    let mut table = table_with("東京");
    table.columns[0] = "A".to_owned();
    assert!(table.to_plain().starts_with("\n  A         Value\n"));
}

#[test]
fn no_character_becomes_a_latex_command() {
    let latex = table_with("\\input{x} 5% $&#_^~ λ").to_latex();
    assert!(
        latex.contains(
            r"\textbackslash{}input\{x\} 5\% \$\&\#\_\textasciicircum{}\textasciitilde{} $\lambda$ & $-$1,234.57 \\"
        ),
        "{latex}"
    );
    assert!(latex.starts_with(r"\begin{tabular}{lr}"));
}

#[test]
fn no_text_becomes_markup_in_svg() {
    let blocks = view("currency=%3Cb%3E%00%26");
    let svg = rsqip::chart::to_svg(figures(&blocks)[0].chart.picture(), &FRAME, "</text><script>");
    assert!(svg.contains("&lt;b&gt; &amp;") && svg.contains("&lt;script&gt;"), "{svg}");
    assert!(!svg.contains("<b>") && !svg.contains("<script") && !svg.contains('\0'));
}

#[test]
fn no_text_steers_a_terminal() {
    assert!(!table_with("\u{1b}[2J").to_plain().contains('\u{1b}'));
}
