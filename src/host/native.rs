//! The parsers, from libraries.

/// `None` if there is no encoding with that label.
pub fn decode_as(bytes: &[u8], label: &str) -> Option<String> {
    Some(encoding_rs::Encoding::for_label(label.as_bytes())?.decode(bytes).0.into_owned())
}

/// The number nearest to a well-formed decimal such as `-1.5e3`.
pub fn parse_decimal(text: &str) -> Option<f64> {
    text.parse().ok()
}

pub fn parse_json(text: &str) -> Result<serde_json::Value, String> {
    serde_json::from_str(text).map_err(|cause| cause.to_string())
}
