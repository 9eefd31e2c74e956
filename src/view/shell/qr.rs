//! A link as a QR code that a phone can read.

use qrcodegen::{QrCode, QrCodeEcc};
use serde::Serialize;

use crate::format::link::Link;

/// A printed code must leave room for the report, which keeps it to about 4 cm at 0.5 mm a module.
const MOST_PRINTED_BYTES: usize = 520;
/// Free text that a printed code can do without. The note is on the page anyway.
const WORDY_SETTINGS: [&str; 2] = ["note", "roster"];

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Qr {
    /// What it holds.
    pub address: String,
    pub is_shortened: bool,
    /// The modules along one side, and an SVG path of the dark ones as unit squares.
    pub size: i32,
    pub path: String,
}

/// The code of `link` on the page at `page`, or `None` if that is too long for one.
pub fn code_for(page: &str, link: &Link, is_printed: bool) -> Option<Qr> {
    let whole = format!("{page}#{}", link.fragment());
    let mut short = link.clone();
    if is_printed && whole.len() > MOST_PRINTED_BYTES {
        WORDY_SETTINGS.iter().try_for_each(|name| short.set(name, "")).ok()?;
    }
    let address = format!("{page}#{}", short.fragment());
    let code = QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low).ok()?;
    let size = code.size();
    let dark = (0..size * size).map(|index| (index % size, index / size)).filter(|&(x, y)| code.get_module(x, y));
    Some(Qr {
        is_shortened: address != whole,
        address,
        size,
        path: dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect(),
    })
}
