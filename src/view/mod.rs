//! What the page shows for a link: text, figures, tables and controls, one module a view.
//!
//! The link is the page's whole state. Each part of the page is a function from it to [`Block`]s,
//! so the same code runs in a frame, in a worker and in tests.

mod answer;
pub mod block;
mod chain;
mod compare;
mod figures;
mod landscape;
pub mod learn;
mod overview;
mod report;
mod sampling;
mod sensitivity;
mod settings;
pub mod shell;
pub mod simulate;
pub mod state;
mod worked;

use block::Block;

use crate::format::link::Link;
use crate::{Error, Meter, Result};

type Builder = fn(&Link, &mut Meter) -> Result<Vec<Block>>;

pub struct View {
    pub name: &'static str,
    label: &'static str,
    /// Whether its tab shows even when it is not open.
    is_main: bool,
    build: Builder,
}

const fn view(name: &'static str, label: &'static str, is_main: bool, build: Builder) -> View {
    View { name, label, is_main, build }
}

pub const VIEWS: &[View] = &[
    view("overview", "Overview", true, overview::build),
    view("landscape", "Landscape", true, landscape::build),
    view("sensitivity", "Sensitivity", true, sensitivity::build),
    view("sampling", "Sampling", true, sampling::build),
    view("simulate", "Simulate", true, simulate::build),
    view("model", "Model", true, chain::build),
    view("learn", "Learn", true, learn::build),
    view("compare", "Compare", false, compare::build),
    view("batch", "Batch", false, |_, _| Ok(vec![Block::part("batch")])),
    view("report", "Report", false, report::build),
];

/// Parts that are computed apart from the view, so that a slow one holds up no other.
const PARTS: &[(&str, Builder)] = &[
    ("answer", answer::totals),
    ("best", answer::best),
    ("lesson", learn::lesson::card),
    ("paper", learn::gallery::card),
    ("explanation", learn::lesson::explanation),
    ("share", shell::share::build),
    ("plan_map", sampling::plan_map::build),
    ("inspect", sampling::inspect::build),
    ("matrices", worked::matrices::build),
    ("printed", learn::gallery::comparison),
];

/// What the main thread may spend on one part before handing it to a worker: a few milliseconds.
pub const FRAME_BUDGET: u64 = 400_000;

/// The blocks of one part, or of the open view for `"view"`. A failure is a block too.
pub fn render(part: &str, link: &Link, meter: &mut Meter) -> Vec<Block> {
    let of_view = || VIEWS.iter().find(|view| view.name == link.view()).unwrap_or(&VIEWS[0]).build;
    let build = PARTS.iter().find(|known| known.0 == part).map_or_else(of_view, |known| known.1);
    shown(build(link, meter))
}

/// The controls that head a part, which need no computation and so never wait for a worker.
pub fn leading_controls(part: &str, link: &Link) -> Vec<Block> {
    render(part, link, &mut Meter::with_budget(0))
        .into_iter()
        .take_while(|block| matches!(block, Block::Controls { .. }))
        .collect()
}

/// The blocks, or the reason why there are none.
fn shown(blocks: Result<Vec<Block>>) -> Vec<Block> {
    blocks.unwrap_or_else(|problem: Error| vec![Block::Problem { problem }])
}
