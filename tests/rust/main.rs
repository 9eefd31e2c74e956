//! One test binary, so that the library is linked once.

mod cli;
mod errors;
mod grid;
mod laws;
mod optimum;
mod paper;
mod reference;
mod sampling;
mod simulation;
mod support;
mod variants;
