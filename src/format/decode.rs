//! Bytes into text, however the file was saved.

use super::MAX_FILE_BYTES;
use crate::host::decode_as;
use crate::{Error, ErrorCode, Result};

const USUAL_CODE_PAGE: &str = "windows-1252";

pub struct Decoded {
    pub text: String,
    /// Set when the file does not say how it is encoded and that had to be assumed.
    pub notice: Option<String>,
}

/// Follows a byte-order mark, then tries UTF-16 and UTF-8, then `code_page`.
pub fn decode(bytes: &[u8], code_page: Option<&str>) -> Result<Decoded> {
    let unreadable = |message: &str| Err(Error::new(ErrorCode::Unreadable, "file", message));
    if bytes.len() > MAX_FILE_BYTES {
        return Err(Error::new(ErrorCode::TooLarge, "file", "The file is larger than the limit of 5 MB: split it"));
    }
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return unreadable(
            "This is a workbook or an archive, not text: save the sheet as CSV, or copy and paste its cells",
        );
    }
    let zeros = |parity: usize| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let marked = match bytes {
        [0xff, 0xfe, ..] => Some("utf-16le"),
        [0xfe, 0xff, ..] => Some("utf-16be"),
        _ if zeros(1) > bytes.len() / 4 => Some("utf-16le"),
        _ if zeros(0) > bytes.len() / 4 => Some("utf-16be"),
        _ => std::str::from_utf8(bytes).is_ok().then_some("utf-8"),
    };
    let assumed = if is_mostly_utf8(bytes) { "utf-8" } else { USUAL_CODE_PAGE };
    let label = marked.or(code_page).unwrap_or(assumed);
    let Some(text) = decode_as(bytes, label) else {
        return Err(Error::new(
            ErrorCode::InvalidValue,
            "encoding",
            format!("There is no encoding \"{label}\": use one such as windows-1251"),
        ));
    };
    // Old DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') {
        return unreadable("This is not a text file in UTF-8, UTF-16 or a Windows code page: save it as UTF-8");
    }
    let notice = marked.or(code_page).is_none().then(|| {
        format!("The file is not clean UTF-8 and does not name its encoding, so it was read as {assumed}. If names look wrong, save it as UTF-8 or give its encoding.")
    });
    Ok(Decoded { text: text.replace("\r\n", "\n").replace('\r', "\n"), notice })
}

/// Whether the bytes look like UTF-8 with a stray byte or two, and not like a code page.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let count = |(good, bad): (usize, usize), chunk: std::str::Utf8Chunk| {
        (good + chunk.valid().chars().filter(|letter| !letter.is_ascii()).count(), bad + chunk.invalid().len())
    };
    let (good, bad) = bytes.utf8_chunks().fold((0, 0), count);
    good > 2 * bad
}
