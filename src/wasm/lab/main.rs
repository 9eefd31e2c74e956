//! The module that the page starts with and the npm package ships.

mod api;
mod page;
mod picture;
