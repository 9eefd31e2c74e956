//! When inspection pays.

use super::{Claim, Lesson, best, claim};
use crate::text::percent;
use crate::view::answers::Answers;
use crate::view::sampling::comparison::Curves;
use crate::view::sampling::inspect::policy_name;
use crate::{Field, Inspection, Result, Scenario};

pub const LESSON: Lesson = Lesson {
    name: "inspect",
    title: "When inspection pays",
    summary: "Four policies, and where each wins.",
    scenario: "accounting=cash_flow&inspection=none&reorder_point=39&order_quantity=74",
    view: "focus=inspect&view=sampling",
    field: Field::DefectFraction,
    target: "0.05",
    range: (0.0, 0.1, 0.001),
    watch: ("the cheapest policy", |s, answers| Ok(policy_name(cheapest(s, answers)?.0))),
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

/// The cheapest inspection policy, and its cost.
fn cheapest(scenario: &Scenario, answers: &dyn Answers) -> Result<(Inspection, f64)> {
    let curves = Curves::at(scenario, vec![scenario.defect_fraction], answers)?;
    Ok(curves.cheapest(0).unwrap_or((scenario.inspection, f64::NAN)))
}

fn claims(usual: &Scenario, poor: &Scenario, answers: &dyn Answers) -> Result<Vec<Claim>> {
    let (at_first, winner) = (cheapest(usual, answers)?, cheapest(poor, answers)?);
    let unseen = best(answers, &poor.with(Field::Inspection, Inspection::None)?)?.costs.total;
    let break_evens = Curves::over_usual_range(usual, answers)?.break_evens(usual, answers)?;
    let first = break_evens
        .iter()
        .find(|even| even.changes_winner && even.below == Inspection::None)
        .map_or(0.0, |even| even.defect_fraction);
    let destructive = best(answers, &poor.with(Field::Inspection, Inspection::Destructive)?)?.costs;
    Ok(vec![
        claim(
            at_first.0 == Inspection::None && winner.0 == Inspection::Full,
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
