//! Three parsers with large tables. A browser has its own, which keeps them out of the download.

#[cfg_attr(target_arch = "wasm32", path = "browser.rs")]
#[cfg_attr(not(target_arch = "wasm32"), path = "native.rs")]
mod parsers;

pub use parsers::*;
