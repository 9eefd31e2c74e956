//! Numbers as people type them: `1,2`, `2%`, `1000 ppm`, `1/3`, `$8`, `1 200`, `1.200,5`, `۱۲٫۵`.

use crate::text::{exact, shortened};
use crate::{Error, ErrorCode, Result};

/// What is known about the writer's decimal mark. It matters only for forms like `1,200`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Marks {
    /// Typed into the English page: `1.200` is 1.2 and `1,200` is a question.
    Typed,
    /// A point for decimals and commas for thousands.
    Point,
    /// A comma for decimals and points for thousands.
    Comma,
    /// Nothing is known: both forms are questions.
    Unknown,
}

const CURRENCY_SIGNS: &str = "$€£¥₹₽₩₺₪₫₴₦₱฿﷼¤＄￥";
const CURRENCY_WORDS: &[&str] = &[
    "usd", "eur", "gbp", "chf", "jpy", "cny", "inr", "cad", "aud", "brl", "irr", "sek", "nok", "dkk", "pln", "us$",
    "r$", "ca$", "a$", "kr.", "kr", "zł", "kč",
];
/// The signs of a share, with their powers of ten.
const SHARES: [(&str, i64); 3] = [("%", -2), ("‰", -3), ("ppm", -6)];
/// Stands for any mark that can only separate thousands.
const GAP: char = ' ';
/// Stands for the Arabic decimal separator, which can mean nothing else.
const DECIMAL: char = '٫';

/// Reads `text` as a finite number. `field` names it in errors.
pub fn read(text: &str, field: &str, marks: Marks) -> Result<f64> {
    let shown = shortened(text.trim(), 40);
    let plain = normalise(text);
    let (top, bottom) = plain.split_once('/').unwrap_or((&plain, "1"));
    let quotient = |marks| Some(decimal(top, marks)? / decimal(bottom, marks)?);
    let value = |marks| quotient(marks).filter(|x| x.is_finite());
    let candidates = match marks {
        Marks::Point | Marks::Comma => [value(marks); 2],
        Marks::Typed if !plain.contains(',') => [value(Marks::Point); 2],
        Marks::Typed | Marks::Unknown => [value(Marks::Point), value(Marks::Comma)],
    };
    match candidates {
        [Some(a), Some(b)] if a != b => {
            let (large, small) = (exact(a.max(b)), exact(a.min(b)));
            let message = format!("{field}: does \"{shown}\" mean {large} or {small}? Write it as one of those");
            let error = Error::new(ErrorCode::Ambiguous, field, message);
            Err(error.cure(format!("I meant {large}"), field, &large).cure(format!("I meant {small}"), field, &small))
        }
        [Some(x), _] | [_, Some(x)] => Ok(x),
        _ => {
            let found = match quotient(marks) {
                _ if shown.is_empty() => "is empty".to_owned(),
                None => format!("\"{shown}\" {}", what_is_wrong(&plain, marks)),
                Some(_) if decimal(bottom, marks) == Some(0.0) => format!("\"{shown}\" divides by zero"),
                Some(_) => format!("\"{shown}\" is too large to compute with"),
            };
            Err(Error::new(
                ErrorCode::InvalidValue,
                field,
                format!("{field} {found}: write a number such as 40, 0.5, 2% or 1/3"),
            ))
        }
    }
}

/// Why `plain` is no number.
fn what_is_wrong(plain: &str, marks: Marks) -> String {
    let amount = plain.trim_end_matches(|letter: char| letter.is_alphabetic() || matches!(letter, GAP | '/'));
    match decimal(amount, marks) {
        Some(_) => format!("ends in \"{}\", which is no unit known here", shortened(plain[amount.len()..].trim(), 20)),
        None => "is not a number".to_owned(),
    }
}

/// Whether `text` has the sign of a share, such as `%`.
pub(crate) fn is_share(text: &str) -> bool {
    share_sign(text).is_some()
}

pub(super) fn share_sign(text: &str) -> Option<&'static str> {
    let plain = normalise(text);
    SHARES.iter().map(|share| share.0).find(|sign| plain.contains(sign))
}

/// The decimal mark that `text` shows beyond doubt, as in `0,5` or `1,200.5`.
pub(crate) fn marks_shown(text: &str) -> Option<Marks> {
    let plain = normalise(text);
    let (point, comma) = (decimal(&plain, Marks::Point)?, decimal(&plain, Marks::Comma)?);
    let last = plain.chars().rfind(|letter| matches!(letter, '.' | ',')).filter(|_| point == comma)?;
    let separates_thousands = plain.matches(last).count() > 1;
    Some(if (last == '.') != separates_thousands { Marks::Point } else { Marks::Comma })
}

/// Brings every script's digits and signs to ASCII, and drops invisible marks.
pub(crate) fn normalise(text: &str) -> String {
    let ascii = |letter: char| {
        let digit = ['٠', '۰', '०', '０']
            .iter()
            .find_map(|&zero| char::from_digit((letter as u32).checked_sub(zero as u32)?, 10));
        match letter {
            '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{061c}' | '\u{feff}' => {
                None
            }
            '−' | '–' | '－' => Some('-'),
            '٪' | '％' => Some('%'),
            '،' | '，' => Some(','),
            '．' => Some('.'),
            '⁄' => Some('/'),
            '\'' | '’' | '٬' => Some(GAP),
            _ if letter.is_whitespace() => Some(GAP),
            _ => digit.or(Some(letter.to_ascii_lowercase())),
        }
    };
    text.chars().filter_map(ascii).collect()
}

/// One number with its sign, currency, exponent and percent sign. `marks` decides `1,200` alone.
fn decimal(text: &str, marks: Marks) -> Option<f64> {
    let mut text = text.trim_matches(GAP);
    let unsigned = |&(sign, power): &(&str, i64)| Some((text.strip_suffix(sign).or(text.strip_prefix(sign))?, power));
    let mut exponent;
    (text, exponent) = SHARES.iter().find_map(unsigned).unwrap_or((text, 0));
    let mut is_negative = take_sign(&mut text);
    text = without_currency(text);
    is_negative = is_negative || take_sign(&mut text);
    if let Some((mantissa, power)) = text.split_once('e') {
        exponent += i64::from(power.parse::<i32>().ok()?);
        text = mantissa;
    }
    let (whole, fraction) = split_at_decimal_mark(text, marks);
    let digits = ungrouped(whole)?;
    if digits.len() + fraction.len() == 0 || !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    // The percent sign moves the exponent, so 7% is exactly the number 0.07.
    format!("{}0{digits}.{fraction}e{exponent}", if is_negative { "-" } else { "" }).parse().ok()
}

fn take_sign(text: &mut &str) -> bool {
    let is_negative = text.starts_with('-');
    *text = text.strip_prefix(['-', '+']).unwrap_or(text);
    is_negative
}

fn without_currency(text: &str) -> &str {
    let text = text.trim_matches(GAP);
    let is_sign = |letter| CURRENCY_SIGNS.contains(letter);
    let word = CURRENCY_WORDS.iter().find_map(|word| text.strip_prefix(word).or_else(|| text.strip_suffix(word)));
    word.or_else(|| text.strip_prefix(is_sign)).or_else(|| text.strip_suffix(is_sign)).unwrap_or(text).trim_matches(GAP)
}

fn split_at_decimal_mark(text: &str, marks: Marks) -> (&str, &str) {
    let Some(mark) = text.chars().rfind(|letter| matches!(*letter, '.' | ',' | DECIMAL)) else { return (text, "") };
    let (whole, fraction) = text.rsplit_once(mark).unwrap_or((text, ""));
    let is_thousands_mark = mark == if marks == Marks::Comma { '.' } else { ',' };
    let separates_thousands = whole.contains(mark) || (is_thousands_mark && ungrouped(text).is_some());
    if separates_thousands { (text, "") } else { (whole, fraction) }
}

/// The digits of a whole number, if any marks in it are one kind and stand where thousands do.
fn ungrouped(text: &str) -> Option<String> {
    let Some(mark) = text.chars().find(|letter| !letter.is_ascii_digit()) else { return Some(text.to_owned()) };
    let groups: Vec<&str> = text.split(mark).collect();
    let (first, middle, last) = (groups[0], &groups[1..groups.len() - 1], groups[groups.len() - 1]);
    // Indian grouping has pairs before the last three digits: 1,20,000.
    let is_even = |size: usize| (1..=size).contains(&first.len()) && middle.iter().all(|group| group.len() == size);
    let is_grouped = matches!(mark, '.' | ',' | GAP)
        && !first.starts_with('0')
        && last.len() == 3
        && (is_even(3) || (mark == ',' && is_even(2)));
    Some(groups.concat()).filter(|digits| is_grouped && digits.bytes().all(|byte| byte.is_ascii_digit()))
}
