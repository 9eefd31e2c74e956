//! Drawing in CSS pixels on any plotters backend.

use plotters::prelude::{DrawingBackend, FontDesc, FontStyle, FontTransform, RGBAColor, ShapeStyle, TextStyle};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::Serialize;

use super::ink::{Ink, Paint, Theme};
use crate::format::table::printable;

/// Backends take whole coordinates, so charts are drawn this many times larger and scaled down.
pub const OVERSAMPLING: f64 = 8.0;
const FONT_FAMILY: &str =
    "'Lab Sans', 'Source Sans 3', 'Source Sans Pro', Calibri, Carlito, Helvetica, Arial, sans-serif";

pub type Point = (f64, f64);
type Pixel = (i32, i32);

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { x, y, width, height }
    }

    pub fn between(a: Point, b: Point) -> Self {
        Self::new(a.0.min(b.0), a.1.min(b.1), (a.0 - b.0).abs(), (a.1 - b.1).abs())
    }

    pub fn around((x, y): Point, width: f64, height: f64) -> Self {
        Self::new(x - width / 2.0, y - height / 2.0, width, height)
    }

    pub fn grown(self, margin: f64) -> Self {
        Self::around(self.centre(), self.width + 2.0 * margin, self.height + 2.0 * margin)
    }

    pub fn right(self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub fn centre(self) -> Point {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn contains(self, (x, y): Point) -> bool {
        (self.x..=self.right()).contains(&x) && (self.y..=self.bottom()).contains(&y)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.x < other.right() && other.x < self.right() && self.y < other.bottom() && other.y < self.bottom()
    }

    pub fn is_crossed_by(self, from: Point, to: Point) -> bool {
        let side = |(x, y): Point| (to.0 - from.0) * (y - from.1) - (to.1 - from.1) * (x - from.0);
        self.overlaps(Self::between(from, to)) && {
            let sides = self.corners().map(side);
            sides.iter().any(|&side| side < 0.0) && sides.iter().any(|&side| side > 0.0)
        }
    }

    pub fn corners(self) -> [Point; 4] {
        [(self.x, self.y), (self.right(), self.y), (self.right(), self.bottom()), (self.x, self.bottom())]
    }
}

/// Text is centred vertically on its point, and starts there unless told otherwise.
#[derive(Clone, Copy)]
pub struct Font {
    size: f64,
    paint: Paint,
    align: HPos,
    is_bold: bool,
    is_upright: bool,
}

impl Font {
    pub const TICK: Self = Self { paint: Paint::Ink(Ink::Muted, 1.0), ..Self::new(12.5) };
    pub const LABEL: Self = Self::new(13.5);

    pub const fn new(size: f64) -> Self {
        Self { size, paint: Paint::Ink(Ink::Text, 1.0), align: HPos::Left, is_bold: false, is_upright: true }
    }

    pub fn paint(self, paint: impl Into<Paint>) -> Self {
        Self { paint: paint.into(), ..self }
    }

    pub fn centred(self) -> Self {
        Self { align: HPos::Center, ..self }
    }

    pub fn ending(self) -> Self {
        Self { align: HPos::Right, ..self }
    }

    pub fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    /// Reads from bottom to top.
    pub fn turned(self) -> Self {
        Self { is_upright: false, ..self }
    }

    /// An estimate, so that layout is the same on canvas, in SVG and in tests, and needs no document.
    pub fn width(self, text: &str) -> f64 {
        let ems = |letter: char| match letter {
            ' ' | '\u{a0}' | ',' | '.' | ':' | 'i' | 'j' | 'l' | '\'' => 0.25,
            'f' | 't' | 'r' | '(' | ')' | '-' | '₁'..='₃' => 0.35,
            'm' | 'w' | 'M' | 'W' | '%' | '…' | 'ω' => 0.84,
            'A'..='Z' => 0.6,
            '\u{2e80}'.. => 1.0,
            _ => 0.52,
        };
        text.chars().map(ems).sum::<f64>() * self.size * if self.is_bold { 1.05 } else { 1.0 }
    }
}

/// `text`, cut with an ellipsis if it is wider than `room` at this font size.
pub fn fitted(text: &str, size: f64, room: f64) -> String {
    let (width, length) = (Font::new(size).width(text), text.chars().count());
    if width <= room { text.to_owned() } else { crate::text::shortened(text, (length as f64 * room / width) as usize) }
}

/// The part of a backend that charts use, so that chart code is compiled once for all backends.
/// Drawing errors are dropped: neither a canvas nor a string gives any.
pub trait Backend {
    fn polygon(&mut self, corners: &[Pixel], style: ShapeStyle);
    fn path(&mut self, points: &[Pixel], style: ShapeStyle);
    fn rectangle(&mut self, corners: [Pixel; 2], style: ShapeStyle);
    fn circle(&mut self, centre: Pixel, radius: u32, style: ShapeStyle);
    fn text(&mut self, text: &str, at: Pixel, style: &TextStyle);
}

impl<B: DrawingBackend> Backend for B {
    fn polygon(&mut self, corners: &[Pixel], style: ShapeStyle) {
        self.fill_polygon(corners.iter().copied(), &style).ok();
    }

    fn path(&mut self, points: &[Pixel], style: ShapeStyle) {
        self.draw_path(points.iter().copied(), &style).ok();
    }

    fn rectangle(&mut self, [from, to]: [Pixel; 2], style: ShapeStyle) {
        self.draw_rect(from, to, &style, style.filled).ok();
    }

    fn circle(&mut self, centre: Pixel, radius: u32, style: ShapeStyle) {
        self.draw_circle(centre, radius, &style, style.filled).ok();
    }

    fn text(&mut self, text: &str, at: Pixel, style: &TextStyle) {
        self.draw_text(text, style, at).ok();
    }
}

pub struct Painter<'a> {
    backend: &'a mut dyn Backend,
    theme: Theme,
    top: f64,
    font_factor: f64,
    pixels: Vec<Pixel>,
}

impl<'a> Painter<'a> {
    pub fn new(backend: &'a mut dyn Backend, theme: Theme) -> Self {
        Self { backend, theme, top: 0.0, font_factor: 1.0, pixels: Vec::new() }
    }

    pub(super) fn with_font_factor(self, font_factor: f64) -> Self {
        Self { font_factor, ..self }
    }

    pub(super) fn shift_down(&mut self, by: f64) {
        self.top += by;
    }

    fn pixel(&self, (x, y): Point) -> Pixel {
        debug_assert!(x.is_finite() && y.is_finite(), "a chart drew at ({x}, {y})");
        let scaled = |value: f64| (value.clamp(-1e5, 1e5) * OVERSAMPLING).round() as i32;
        (scaled(x), scaled(y + self.top))
    }

    fn load(&mut self, points: &[Point]) {
        self.pixels.clear();
        for &point in points {
            self.pixels.push(self.pixel(point));
        }
    }

    /// A width of zero fills.
    fn style(&self, paint: Paint, width: f64) -> ShapeStyle {
        let color: RGBAColor = paint.rgba(self.theme);
        ShapeStyle { color, filled: width == 0.0, stroke_width: (width * OVERSAMPLING) as u32 }
    }

    pub(super) fn polygon(&mut self, corners: &[Point], paint: impl Into<Paint>) {
        self.load(corners);
        self.backend.polygon(&self.pixels, self.style(paint.into(), 0.0));
    }

    pub(super) fn line(&mut self, points: &[Point], paint: impl Into<Paint>, width: f64) {
        self.load(points);
        self.backend.path(&self.pixels, self.style(paint.into(), width));
    }

    /// A line of dashes and gaps of the given lengths.
    pub(super) fn dashed(&mut self, points: &[Point], paint: Paint, width: f64, (dash, gap): (f64, f64)) {
        let (mut piece, mut left, mut is_drawing) = (Vec::from_iter(points.first().copied()), dash, true);
        for pair in points.windows(2) {
            let (mut from, to) = (pair[0], pair[1]);
            let mut length = distance(from, to).min(1e5);
            while length > left {
                from = towards(from, to, left / length);
                piece.push(from);
                if is_drawing {
                    self.line(&piece, paint, width);
                }
                (piece, length, is_drawing) = (vec![from], length - left, !is_drawing);
                left = if is_drawing { dash } else { gap };
            }
            left -= length;
            piece.push(to);
        }
        if is_drawing {
            self.line(&piece, paint, width);
        }
    }

    pub(super) fn arrow(&mut self, points: &[Point], paint: impl Into<Paint>, width: f64) {
        let (paint, [.., from, tip]) = (paint.into(), points) else { return };
        let base = towards(*tip, *from, 6.5 / distance(*from, *tip).max(1e-6));
        let across = ((tip.1 - base.1) * 0.5, (base.0 - tip.0) * 0.5);
        self.line(&[&points[..points.len() - 1], &[base]].concat(), paint, width);
        self.polygon(&[*tip, (base.0 + across.0, base.1 + across.1), (base.0 - across.0, base.1 - across.1)], paint);
    }

    pub(super) fn fill(&mut self, rect: Rect, paint: impl Into<Paint>) {
        let corners = [self.pixel((rect.x, rect.y)), self.pixel((rect.right(), rect.bottom()))];
        self.backend.rectangle(corners, self.style(paint.into(), 0.0));
    }

    /// As a path, since the SVG backend gives a rectangle's outline no width.
    pub(super) fn outline(&mut self, rect: Rect, paint: impl Into<Paint>, width: f64) {
        let [a, b, c, d] = rect.corners();
        self.line(&[a, b, c, d, a, b], paint, width);
    }

    pub(super) fn disc(&mut self, centre: Point, radius: f64, paint: impl Into<Paint>) {
        self.ring(centre, radius, paint, 0.0);
    }

    pub(super) fn ring(&mut self, centre: Point, radius: f64, paint: impl Into<Paint>, width: f64) {
        self.backend.circle(self.pixel(centre), (radius * OVERSAMPLING) as u32, self.style(paint.into(), width));
    }

    /// The mark of the best policy.
    pub(super) fn star(&mut self, (x, y): Point, radius: f64) {
        for (size, paint) in [(radius + 2.5, Paint::WHITE), (radius, Ink::Best.into())] {
            let corner = |i: u8| {
                let (sin, cos) = (f64::from(i) * std::f64::consts::PI / 5.0).sin_cos();
                let reach = size * if i.is_multiple_of(2) { 1.0 } else { 0.46 };
                (x + reach * sin, y - reach * cos)
            };
            self.polygon(&(0..10).map(corner).collect::<Vec<_>>(), paint);
        }
    }

    /// The mark of the current policy.
    pub(super) fn target(&mut self, centre: Point, radius: f64) {
        self.ring(centre, radius, Paint::WHITE, 4.0);
        self.ring(centre, radius, Paint::BLACK, 1.8);
    }

    pub(super) fn text(&mut self, text: &str, at: Point, font: Font) {
        let weight = if font.is_bold { FontStyle::Bold } else { FontStyle::Normal };
        let turn = if font.is_upright { FontTransform::None } else { FontTransform::Rotate270 };
        let face =
            FontDesc::new(FONT_FAMILY.into(), font.size * OVERSAMPLING * self.font_factor, weight).transform(turn);
        let style = face.color(&font.paint.rgba(self.theme)).pos(Pos::new(font.align, VPos::Center));
        self.backend.text(&printable(text), self.pixel(at), &style);
    }

    /// Centred text on a patch of paper, to be read over lines.
    pub(super) fn tag(&mut self, text: &str, centre: Point, font: Font) {
        self.fill(Rect::around(centre, font.width(text) + 6.0, font.size + 3.0), Ink::Paper.faded(0.85));
        self.text(text, centre, font.centred());
    }
}

pub fn distance(a: Point, b: Point) -> f64 {
    ((a.0 - b.0).powi(2) + (a.1 - b.1).powi(2)).sqrt()
}

/// The point `share` of the way from `from` to `to`.
pub fn towards(from: Point, to: Point, share: f64) -> Point {
    (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share)
}
