//! When inspection pays.

use super::{Claim, Lesson, best, claim};
use crate::text::percent;
use crate::view::sampling::inspect::{Comparison, best_cost, policy_name};
use crate::{Field, Inspection, Meter, Result, Scenario};

pub const LESSON: Lesson = Lesson {
    name: "inspect",
    title: "When inspection pays",
    summary: "Four policies, and where each wins.",
    scenario: "accounting=cash_flow&inspection=none&reorder_point=39&order_quantity=74",
    view: "focus=inspect&view=sampling",
    field: Field::DefectFraction,
    target: "0.05",
    range: (0.0, 0.1, 0.001),
    watch: ("the cheapest policy", |s| Ok(policy_name(cheapest(&costs(s)?).0))),
    question: |s, poor| {
        format!(
            "With {} defectives this shop does best not to inspect. Which is cheapest at {}?",
            percent(s.defect_fraction),
            percent(poor.defect_fraction)
        )
    },
    guesses: ["Still no inspection", "Destructive sampling", "Screening every item"],
    answer: 2,
    claims,
};

/// The best cost of each inspection policy.
fn costs(scenario: &Scenario) -> Result<Vec<(Inspection, f64)>> {
    let cost = |&policy| Ok((policy, best_cost(scenario, policy, scenario.defect_fraction, &mut Meter::default())?));
    Inspection::ALL.iter().map(cost).collect()
}

fn cheapest(costs: &[(Inspection, f64)]) -> (Inspection, f64) {
    costs.iter().copied().min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or(costs[0])
}

fn claims(usual: &Scenario, poor: &Scenario) -> Result<Vec<Claim>> {
    let (before, after) = (costs(usual)?, costs(poor)?);
    let (winner, unseen) = (cheapest(&after), after[Inspection::None as usize].1);
    let break_evens = Comparison::new(usual, &mut Meter::default())?.break_evens;
    let first = break_evens
        .iter()
        .find(|even| even.changes_winner && even.below == Inspection::None)
        .map_or(0.0, |even| even.defect_fraction);
    let destructive = best(&poor.with(Field::Inspection, Inspection::Destructive)?)?.costs;
    Ok(vec![
        claim(
            cheapest(&before).0 == Inspection::None && winner.0 == Inspection::Full,
            format!(
                "The cheapest is now {}, at {} against {} without inspection.",
                policy_name(winner.0),
                poor.money_rate(winner.1),
                poor.money(unseen)
            ),
        ),
        claim(
            (usual.defect_fraction..poor.defect_fraction).contains(&first),
            format!(
                "Each defective that is sold costs {}, so not looking gets steadily dearer. Inspection starts to pay at p = {}.",
                poor.money(poor.defect_cost),
                percent(first)
            ),
        ),
        claim(
            destructive.total > winner.1 && destructive.destruction > 0.0,
            format!(
                "Destructive sampling costs {}. It throws away {} items of every lot that passes, so it is for tests that cannot be done any other way.",
                poor.money(destructive.total),
                poor.sample_size
            ),
        ),
    ])
}
