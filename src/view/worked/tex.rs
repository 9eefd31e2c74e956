//! Formulas as sequences of TeX and numbers, so that each number stands where it is shown.

use crate::text::rounded;

/// TeX in pieces, between which a line may break.
#[derive(Clone)]
pub struct Tex(Vec<String>);

/// Joins strings, numbers, other formulas and [`BREAK`]s into one formula.
macro_rules! tex {
    ($($part:expr),* $(,)?) => {
        $crate::view::worked::tex::Tex::of(&[$(&$part),*])
    };
}
pub(in crate::view) use tex;

/// A place where the line may break.
pub struct Break;
pub const BREAK: Break = Break;

pub trait Part {
    fn append_to(&self, tex: &mut Tex);
}

impl Tex {
    pub fn of(parts: &[&dyn Part]) -> Self {
        let mut tex = Self(vec![String::new()]);
        parts.iter().for_each(|part| part.append_to(&mut tex));
        tex
    }

    /// This formula, and then what it equals.
    pub fn equals(self, value: impl Part) -> Self {
        tex![self, BREAK, "=", value]
    }

    /// This formula, and then a further one.
    pub fn and(self, next: impl Part) -> Self {
        tex![self, ",", BREAK, next]
    }

    pub fn pieces(&self) -> &[String] {
        &self.0
    }
}

impl Part for &str {
    fn append_to(&self, tex: &mut Tex) {
        // The space ends a command.
        tex.0.last_mut().into_iter().for_each(|piece| piece.extend([self, " "]));
    }
}

impl Part for String {
    fn append_to(&self, tex: &mut Tex) {
        self.as_str().append_to(tex);
    }
}

impl Part for f64 {
    fn append_to(&self, tex: &mut Tex) {
        let text = rounded(*self, 6).replace(',', "").replace('−', "-");
        text.split_once('e')
            .map_or(text.clone(), |(mantissa, power)| format!(r"{mantissa} \times 10^{{{power}}}"))
            .append_to(tex);
    }
}

impl Part for u32 {
    fn append_to(&self, tex: &mut Tex) {
        self.to_string().append_to(tex);
    }
}

impl Part for Break {
    fn append_to(&self, tex: &mut Tex) {
        tex.0.push(String::new());
    }
}

impl Part for Tex {
    fn append_to(&self, tex: &mut Tex) {
        self.0[0].append_to(tex);
        tex.0.extend_from_slice(&self.0[1..]);
    }
}

pub fn frac(top: impl Part, bottom: impl Part) -> Tex {
    tex![r"\frac{", top, "}{", bottom, "}"]
}

pub fn joined<T: Part>(parts: impl IntoIterator<Item = T>, between: impl Part) -> Tex {
    let each = parts.into_iter().map(|part| tex![part]);
    each.reduce(|so_far, next| Tex::of(&[&so_far, &between, &next])).unwrap_or(tex![])
}

pub fn product(factors: &[f64]) -> Tex {
    joined(factors.iter().copied(), r"\cdot")
}

/// "X₁ = 2, X₂ = 0.5".
pub fn numbered(symbol: &str, values: &[f64]) -> Tex {
    joined((1_u32..).zip(values).map(|(index, &value)| tex![symbol, "_", index, "=", value]), tex![",", BREAK])
}
