//! The JavaScript boundary: converts values and calls the library.

mod api;
mod convert;
mod page;
mod picture;
