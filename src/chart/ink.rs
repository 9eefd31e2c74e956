//! Colours by meaning. One ink means one thing in every view.

use plotters::style::colors::colormaps::ViridisRGB;
use plotters::style::{RGBAColor, RGBColor};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ink {
    Paper,
    Text,
    Muted,
    Grid,
    /// Money.
    Cost,
    /// Customers and the queue.
    Customers,
    /// Lost sales, defectives and anything else that went wrong.
    Loss,
    /// The best policy.
    Best,
    /// An order status, by the paper's s.
    Status(usize),
    /// Tells curves apart and means nothing else.
    Curve(usize),
}

/// Light and dark. The statuses and the loss are from the Okabe–Ito palette for colour-blind readers.
const STATUSES: [(u32, u32); 4] =
    [(0x0072b2, 0x56b4e9), (0xe69f00, 0xf0b429), (0x009e73, 0x1fbf92), (0xcc79a7, 0xe09ac2)];
const CURVES: [(u32, u32); Ink::CURVES] =
    [(0x2f3640, 0xe4e6ea), (0x9a6a2f, 0xb98a4e), (0x5f8d99, 0x6f9fac), (0x882255, 0xb8618a), (0xc7b96a, 0xe3d98f)];

impl Ink {
    /// How many different inks `Curve` has.
    pub const CURVES: usize = 5;

    pub fn faded(self, opacity: f64) -> Paint {
        Paint::Ink(self, opacity)
    }

    fn rgb(self, theme: Theme) -> RGBColor {
        let (light, dark) = match self {
            Self::Paper => (0xffffff, 0x1c1f26),
            Self::Text => (0x1f2430, 0xe8eaee),
            Self::Muted => (0x5c6370, 0xa3aab8),
            Self::Grid => (0xe6e6e3, 0x323742),
            Self::Cost => (0x5547a8, 0xa99df2),
            Self::Customers => (0x55677d, 0x9db1c9),
            Self::Loss => (0xc94f00, 0xff8a4c),
            Self::Best => (0xd61f45, 0xff5c7c),
            Self::Status(status) => STATUSES[status % STATUSES.len()],
            Self::Curve(index) => CURVES[index % CURVES.len()],
        };
        let [_, red, green, blue] = u32::to_be_bytes(if theme == Theme::Light { light } else { dark });
        RGBColor(red, green, blue)
    }
}

/// An ink at some opacity, or a colour that is the same in both themes.
#[derive(Clone, Copy)]
pub enum Paint {
    Ink(Ink, f64),
    Fixed(RGBColor),
}

impl From<Ink> for Paint {
    fn from(ink: Ink) -> Self {
        ink.faded(1.0)
    }
}

impl Paint {
    pub const BLACK: Self = Self::Fixed(RGBColor(16, 18, 24));
    pub const WHITE: Self = Self::Fixed(RGBColor(255, 255, 255));

    /// The colour of a cost from 0 (cheapest, bright) to 1 (dearest, dark). `light` below 1 shades
    /// it, and above 1 washes it out.
    pub fn heat(share: f64, light: f64) -> Self {
        let RGBColor(red, green, blue) = ViridisRGB::get_color(1.0 - 0.92 * share.clamp(0.0, 1.0));
        let lit = |channel: u8| (f64::from(channel) * light.min(2.0 - light) + 255.0 * (light - 1.0).max(0.0)) as u8;
        Self::Fixed(RGBColor(lit(red), lit(green), lit(blue)))
    }

    pub(super) fn rgba(self, theme: Theme) -> RGBAColor {
        let (RGBColor(red, green, blue), opacity) = match self {
            Self::Ink(ink, opacity) => (ink.rgb(theme), opacity),
            Self::Fixed(colour) => (colour, 1.0),
        };
        RGBAColor(red, green, blue, opacity)
    }
}
