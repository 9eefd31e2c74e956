//! The little TeX that the worked solution uses, as MathML.
//!
//! A full converter would add 45 to 60 kB to a download that is capped at 450 kB.

#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("lambda", "<mi>λ</mi>"), ("mu", "<mi>μ</mi>"), ("nu", "<mi>ν</mi>"), ("pi", "<mi>π</mi>"),
    ("rho", "<mi>ρ</mi>"), ("theta", "<mi>θ</mi>"), ("omega", "<mi>ω</mi>"),
    ("cdot", "<mo>⋅</mo>"), ("times", "<mo>×</mo>"), ("le", "<mo>≤</mo>"), ("ge", "<mo>≥</mo>"), ("sim", "<mo>∼</mo>"),
    ("lvert", "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">|</mo>"),
    ("rvert", "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">|</mo>"),
    ("sum", SUM), ("max", MAX), (",", "<mspace width=\"0.17em\"></mspace>"),
];
/// These two take their scripts below and above.
const SUM: &str = "<mo>∑</mo>";
const MAX: &str = "<mo lspace=\"0\" rspace=\"0.17em\">max</mo>";

/// A `<math>` element. An unknown command becomes an `<merror>`.
pub fn from_tex(tex: &str) -> String {
    // The empty identifier gives a leading sign its usual spacing.
    format!("<math displaystyle=\"true\"><mi></mi>{}</math>", Reader(tex).row())
}

struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn take(&mut self, prefix: &str) -> bool {
        self.0.strip_prefix(prefix).map(|rest| self.0 = rest).is_some()
    }

    fn take_while(&mut self, belongs: fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(self.0.find(|letter| !belongs(letter)).unwrap_or(self.0.len()));
        taken
    }

    /// Everything up to the end of the group.
    fn row(&mut self) -> String {
        let mut row = String::new();
        loop {
            self.0 = self.0.trim_start();
            if self.0.is_empty() || self.take("}") || self.take(r"\right]") {
                return row;
            }
            let base = self.atom();
            let below = if self.take("_") { self.script() } else { String::new() };
            let above = if self.take("^") { self.script() } else { String::new() };
            let tags = if base == SUM || base == MAX {
                ["munder", "mover", "munderover"]
            } else {
                ["msub", "msup", "msubsup"]
            };
            row += &match usize::from(!below.is_empty()) + 2 * usize::from(!above.is_empty()) {
                0 => base,
                scripts => format!("<{0}>{base}{below}{above}</{0}>", tags[scripts - 1]),
            };
        }
    }

    /// A script of several letters is a word, as in L_{inv}, and is set upright.
    fn script(&mut self) -> String {
        let word = self.0.strip_prefix('{').and_then(|rest| rest.split_once('}'));
        match word.filter(|word| word.0.len() > 1 && word.0.chars().all(|letter| letter.is_ascii_alphabetic())) {
            Some(_) => format!("<mi>{}</mi>", self.text()),
            None => self.atom(),
        }
    }

    fn text(&mut self) -> String {
        self.take("{");
        let text =
            self.take_while(|letter| letter != '}').replace('&', "&amp;").replace('<', "&lt;").replace(' ', "\u{a0}");
        self.take("}");
        text
    }

    fn atom(&mut self) -> String {
        self.0 = self.0.trim_start();
        let number = self.take_while(|letter| letter.is_ascii_digit() || letter == '.');
        if !number.is_empty() {
            return format!("<mn>{number}</mn>");
        }
        let mut letters = self.0.chars();
        let first = letters.next().unwrap_or(' ');
        self.0 = letters.as_str();
        match first {
            '{' => format!("<mrow>{}</mrow>", self.row()),
            '\\' => self.command(),
            '(' | ')' | '[' | ']' | '!' | '/' => {
                format!("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{first}</mo>")
            }
            '-' => "<mo>−</mo>".to_owned(),
            '<' => "<mo>&lt;</mo>".to_owned(),
            _ if first.is_alphabetic() => format!("<mi>{first}</mi>"),
            _ => format!("<mo>{first}</mo>"),
        }
    }

    fn command(&mut self) -> String {
        let name = if self.take(",") { "," } else { self.take_while(|letter| letter.is_ascii_alphabetic()) };
        match name {
            "frac" => format!("<mfrac>{}{}</mfrac>", self.atom(), self.atom()),
            "binom" => format!(
                "<mrow><mo>(</mo><mfrac linethickness=\"0\">{}{}</mfrac><mo>)</mo></mrow>",
                self.atom(),
                self.atom()
            ),
            "left" if self.take("[") => format!("<mrow><mo>[</mo>{}<mo>]</mo></mrow>", self.row()),
            "text" | "mathrm" => format!("<mtext>{}</mtext>", self.text()),
            _ => SYMBOLS
                .iter()
                .find(|symbol| symbol.0 == name)
                .map_or(format!("<merror>{name}</merror>"), |symbol| symbol.1.to_owned()),
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn scripts_fractions_and_sums_nest() {
        let expected = "<math displaystyle=\"true\"><mi></mi><msub><mi>L</mi><mi>inv</mi></msub><mo>=</mo>\
            <munder><mo>∑</mo><mrow><mi>k</mi><mo>&lt;</mo><mi>r</mi></mrow></munder>\
            <mfrac><mrow><msup><mi>λ</mi><mi>k</mi></msup></mrow><mrow><mn>2.5</mn></mrow></mfrac></math>";
        assert_eq!(super::from_tex(r"L_{inv} = \sum_{k<r} \frac{\lambda^k}{2.5}"), expected);
        assert!(super::from_tex(r"\unknown").contains("<merror>"));
    }
}
