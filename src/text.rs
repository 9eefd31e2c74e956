//! Numbers and lists as they read in a sentence.

/// The shortest text that parses back to exactly `x`.
pub fn exact(x: f64) -> String {
    if x == 0.0 {
        "0".to_owned()
    } else if (1e-6..1e15).contains(&x.abs()) {
        format!("{x}")
    } else {
        format!("{x:e}")
    }
}

/// `x` with `decimals` places and commas between thousands.
pub fn fixed(x: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", x.abs());
    let whole = digits.find('.').unwrap_or(digits.len());
    let mut out = String::new();
    if x < 0.0 && digits.bytes().any(|b| (b'1'..=b'9').contains(&b)) {
        out.push('−');
    }
    for (i, digit) in digits.chars().enumerate() {
        if i > 0 && i < whole && (whole - i).is_multiple_of(3) {
            out.push(',');
        }
        out.push(digit);
    }
    out
}

/// `x` to `digits` significant figures, keeping all its whole digits and no trailing zeros.
pub fn rounded(x: f64, digits: usize) -> String {
    if x == 0.0 {
        return "0".to_owned();
    }
    if !(1e-4..1e12).contains(&x.abs()) {
        let text = format!("{x:.*e}", digits.saturating_sub(1));
        let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        return format!("{}e{exponent}", without_trailing_zeros(mantissa)).replace('-', "−");
    }
    let decimals = (digits as i32 - 1 - x.abs().log10().floor() as i32).max(0);
    without_trailing_zeros(&fixed(x, decimals as usize)).to_owned()
}

/// The value nearest to `x` with `digits` significant figures.
pub fn round_to(x: f64, digits: usize) -> f64 {
    format!("{x:.*e}", digits - 1).parse().unwrap_or(x)
}

fn without_trailing_zeros(number: &str) -> &str {
    if number.contains('.') { number.trim_end_matches('0').trim_end_matches('.') } else { number }
}

/// `x` to the four figures that suit running text.
pub fn number(x: f64) -> String {
    rounded(x, 4)
}

/// A whole number with commas between thousands.
pub fn whole(x: u32) -> String {
    fixed(f64::from(x), 0)
}

/// A share as a percentage that never rounds up to 100% or down to 0%.
pub fn percent(share: f64) -> String {
    let text = rounded(100.0 * share, 3);
    if text == "100" && share < 1.0 - 1e-12 {
        return if share > 0.999_999 { "over 99.9999%".to_owned() } else { format!("{}%", rounded(100.0 * share, 6)) };
    }
    format!("{text}%")
}

/// An amount of money. A sign such as `$` goes before the number and a word after it.
pub fn money(amount: f64, currency: &str) -> String {
    let size = amount.abs();
    let digits = if size == 0.0 || (0.1..1e12).contains(&size) { fixed(size, 2) } else { rounded(size, 3) };
    in_currency(&format!("{}{digits}", if amount < 0.0 { "−" } else { "" }), currency)
}

pub fn in_currency(number: &str, currency: &str) -> String {
    let (sign, digits) = number.strip_prefix('−').map_or(("", number), |digits| ("−", digits));
    if currency.chars().last().is_some_and(char::is_alphanumeric) {
        format!("{sign}{digits}\u{a0}{currency}")
    } else {
        format!("{sign}{currency}{digits}")
    }
}

/// The decimal place of the last digit worth showing beside an interval: that of its first digit, or of its second if
/// the first is 1 or 2. Negative to the left of the point, and `None` if there is no interval.
pub fn decimals_within(half_width: f64) -> Option<i32> {
    (half_width > 1e-100).then(|| -(half_width / 3.0).log10().floor() as i32)
}

/// `x` rounded to that decimal place.
pub fn to_place(x: f64, decimals: i32) -> String {
    let unit = 10_f64.powi(-decimals.min(0));
    if decimals < 0 { fixed((x / unit).round() * unit, 0) } else { fixed(x, decimals.min(9) as usize) }
}

/// `x` without the digits that its interval does not allow.
pub fn coarse(x: f64, half_width: f64) -> f64 {
    decimals_within(half_width).map_or(x, |decimals| {
        let power = 10_f64.powi(decimals.abs());
        if decimals < 0 { (x / power).round() * power } else { (x * power).round() / power }
    })
}

/// `x` with its interval, or to four figures if it has none.
pub fn within(x: f64, half_width: f64) -> String {
    decimals_within(half_width).map_or(number(x), |decimals| {
        format!("{}\u{a0}±\u{a0}{}", to_place(x, decimals), to_place(half_width, decimals))
    })
}

/// A share as a percentage with its interval, if it has one.
pub fn percent_within(share: f64, half_width: f64) -> String {
    if half_width > 1e-100 { within(100.0 * share, 100.0 * half_width) + "%" } else { percent(share) }
}

/// "1 server", "2 servers".
pub fn count(amount: f64, noun: &str) -> String {
    format!("{} {noun}{}", number(amount), if amount == 1.0 { "" } else { "s" })
}

/// "a", "a and b", "a, b and c".
pub fn list(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [first @ .., last] => format!("{} and {last}", first.join(", ")),
    }
}

/// `text` cut to at most `limit` characters, with an ellipsis where it was cut.
pub fn shortened(text: &str, limit: usize) -> String {
    if text.chars().nth(limit).is_none() {
        return text.to_owned();
    }
    text.chars().take(limit.saturating_sub(1)).chain(['…']).collect()
}

/// A label as it reads in the middle of a sentence.
pub fn lower_first(label: &str) -> String {
    let mut letters = label.chars();
    letters.next().map(|first| first.to_ascii_lowercase()).into_iter().chain(letters).collect()
}

/// The words of a name in lower case, whether spaces, underscores or capitals part them.
pub fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for letter in name.chars().take(200) {
        spaced.extend((letter.is_ascii_uppercase() && last.is_ascii_lowercase()).then_some(' '));
        spaced.push(if letter.is_alphanumeric() { letter.to_ascii_lowercase() } else { ' ' });
        last = letter;
    }
    spaced.split_ascii_whitespace().map(str::to_owned).collect()
}

/// The one of `known` that `name` is a slip of, or the only one that it is a part of or contains.
pub fn nearest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    /// At most about one letter in four differs.
    const CLOSE: f64 = 0.72;
    let given = words(name);
    let likeness =
        |candidate: &str| strsim::normalized_damerau_levenshtein(&given.concat(), &words(candidate).concat());
    let slip = known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))).filter(|best| likeness(best) >= CLOSE);
    let within =
        |part: &[String], whole: &[String]| part.concat().len() > 4 && part.iter().all(|word| whole.contains(word));
    let mut related =
        known.iter().filter(|candidate| within(&given, &words(candidate)) || within(&words(candidate), &given));
    slip.or(related.next().filter(|_| related.next().is_none())).copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_as_people_write_them() {
        assert_eq!(fixed(-1234567.891, 2), "−1,234,567.89");
        assert_eq!(fixed(-0.001, 2), "0.00");
        assert_eq!(rounded(118.31658, 4), "118.3");
        assert_eq!(rounded(12000.4, 3), "12,000");
        assert_eq!(rounded(1.5e-37, 4), "1.5e−37");
        assert_eq!(percent(0.827_645), "82.8%");
        assert_eq!(percent(0.999_96), "99.996%");
        assert_eq!(money(2703.778, "$"), "$2,703.78");
        assert_eq!(money(-3.0, "kr"), "−3.00\u{a0}kr");
        assert_eq!(within(3918.5609, 12.34), "3,919\u{a0}±\u{a0}12");
        assert_eq!(within(3918.5609, 47.0), "3,920\u{a0}±\u{a0}50");
        assert_eq!(percent_within(0.827_645, 0.0004), "82.76\u{a0}±\u{a0}0.04%");
        assert_eq!(exact(1e21), "1e21");
    }
}
