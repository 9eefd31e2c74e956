//! Simulate: the shop running, and the settings of its run.

mod estimates;
mod watch;

use watch::Exact;
pub use watch::Watch;

use crate::format::link::Link;
use crate::format::options::MAX_SEED;
use crate::model::simulate::Assumptions;
use crate::model::simulate::live::{RUNS, WARM_UP_CYCLES};
use crate::scenario::Kind;
use crate::text::count;
use crate::view::answers::{Answers, arrived};
use crate::view::block::{Block, Choice, Control, Entry};
use crate::view::settings::{Panel, read_number};
use crate::{Result, Scenario};

/// What decides a run. It starts again when any of this changes.
#[derive(Clone, PartialEq)]
struct Setup {
    scenario: Scenario,
    seed: u64,
    assumptions: Assumptions,
}

/// Reads the setup, and gives the controls for the seed and for the assumptions.
fn setup(link: &Link) -> (Setup, Vec<Control>) {
    let mut panel = Panel::new(link);
    let seed = panel
        .text("seed", "Seed", "1", Entry::Submitted, |text| read_number(text, "seed", Kind::Real(0.0, MAX_SEED)))
        .unwrap_or(1.0) as u64;
    let usual = Assumptions::default();
    let assumptions = Assumptions {
        arrival_cv: panel.number("simulate.arrival_cv", "Spread of arrivals (cv)", Kind::CV, usual.arrival_cv),
        service_cv: panel.number("simulate.service_cv", "Spread of service (cv)", Kind::CV, usual.service_cv),
        breakdown_rate: panel.number(
            "simulate.breakdown_rate",
            &link.scenario.unit("Breakdowns per @"),
            Kind::Real(0.0, 1e9),
            usual.breakdown_rate,
        ),
        repair_rate: panel.number(
            "simulate.repair_rate",
            &link.scenario.unit("Repairs per @"),
            Kind::RATE,
            usual.repair_rate,
        ),
    };
    (Setup { scenario: link.scenario.clone(), seed, assumptions }, panel.controls)
}

pub(super) fn build(link: &Link, answers: &dyn Answers) -> Result<Vec<Block>> {
    let (setup, mut controls) = setup(link);
    let breakers = controls.split_off(1);
    controls.push(Control::Buttons {
        label: String::new(),
        choices: vec![Choice::button("Next seed", format!("seed={}", setup.seed + 1))],
    });
    let mut blocks = super::shown(
        arrived(setup.assumptions.check(&setup.scenario).and_then(|()| Exact::of(&setup.scenario, answers)))?
            .map(|_| vec![Block::part("live")]),
    );
    let presets = [
        ("Bursty arrivals", "simulate.arrival_cv=2".to_owned()),
        ("Fixed service time", "simulate.service_cv=0".to_owned()),
        ("Servers that fail", breakdowns(&link.scenario)),
        (
            "Restore the model",
            "simulate.arrival_cv=&simulate.service_cv=&simulate.breakdown_rate=&simulate.repair_rate=".to_owned(),
        ),
    ];
    let explanation = "By simulation only: the exact model knows none of this, so the gaps show how far it then is from the truth. Times are gamma, where a \
                       spread of 1 is the model's and 0 is clockwork. A server can fail busy or idle, and its customer resumes at the next free one.";
    let breaking = vec![
        Block::heading("Break the assumptions"),
        Block::aside(explanation),
        Block::buttons(presets.map(|(label, action)| Choice::button(label, action)).into()),
        Block::controls(breakers),
    ];
    blocks.extend([Block::Card { blocks: breaking }, Block::part("live_tables"), Block::controls(controls)]);
    blocks.push(Block::aside(format!(
        "{RUNS} independent runs go in step, and the first is drawn. Each warms up for {} before anything is counted. The simulation shares no formula \
         with the solver, and always counts cash flow. The same seed replays the same run.",
        count(WARM_UP_CYCLES, "order cycle")
    )));
    Ok(blocks)
}

/// Breakdowns that take away a third of the spare capacity, each lasting some twenty services.
fn breakdowns(scenario: &Scenario) -> String {
    let spare = 1.0 - scenario.arrival_rate / (f64::from(scenario.servers) * scenario.service_rate);
    let repair_rate = crate::text::round_to(scenario.service_rate / 20.0, 1).max(1e-9);
    format!(
        "simulate.repair_rate={repair_rate}&simulate.breakdown_rate={}",
        crate::text::round_to(repair_rate * spare / (3.0 - spare), 1)
    )
}
