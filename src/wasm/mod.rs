//! What the WebAssembly modules share. Each module is a folder here, and a target in Cargo.toml.

pub mod asking;
pub mod convert;
pub mod metered;
mod plain;
