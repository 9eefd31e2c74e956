//! What a sampling plan can catch.

use super::{Claim, Lesson, claim, short};
use crate::model::SamplingPlan;
use crate::text::percent;
use crate::view::answers::Answers;
use crate::{Field, Result, Scenario};

pub const LESSON: Lesson = Lesson {
    name: "sampling",
    title: "What a sampling plan can catch",
    summary: "How often a poor lot slips through.",
    scenario: "accounting=cash_flow",
    view: "view=sampling",
    field: Field::DefectFraction,
    target: "0.04",
    range: (0.0, 0.1, 0.001),
    watch: ("the lots that pass", |s, _| Ok(percent(SamplingPlan::of(s).acceptance(s.defect_fraction)))),
    question: |s, poor| {
        format!(
            "The shop tests {} items and accepts up to {} defectives. The supplier slips to {} defectives. How many of those lots still pass?",
            s.sample_size,
            s.acceptance_number,
            percent(poor.defect_fraction)
        )
    },
    guesses: ["Hardly any", "About a third", "Most of them"],
    answer: 1,
    claims,
};

fn claims(usual: &Scenario, poor: &Scenario, answers: &dyn Answers) -> Result<Vec<Claim>> {
    let (plan, p) = (SamplingPlan::of(poor), poor.defect_fraction);
    let (passing, expected) = (plan.acceptance(p), p * f64::from(plan.sample_size));
    let shelved = answers.solve(poor)?.measures.outgoing_quality;
    Ok(vec![
        claim((0.25..0.4).contains(&passing), format!("{} of the poor lots pass.", percent(passing))),
        claim(
            expected > plan.acceptance_number.into(),
            format!(
                "Their samples hold {} defectives on average, more than the {} allowed, but many hold fewer by luck.",
                short(expected),
                plan.acceptance_number
            ),
        ),
        claim(
            plan.acceptance(usual.ltpd) < usual.retailer_risk && plan.acceptance(usual.aql) > 0.9,
            format!(
                "The plan is good at telling far-apart qualities: it passes {} of lots at {} defectives, and {} at {}.",
                percent(plan.acceptance(usual.aql)),
                percent(usual.aql),
                percent(plan.acceptance(usual.ltpd)),
                percent(usual.ltpd)
            ),
        ),
        claim(
            shelved < p,
            format!(
                "A lot that passes is no better for being tested. If the shelf is better than the supplier, at {} defective, it is because failed lots are replaced by perfect ones.",
                percent(shelved)
            ),
        ),
    ])
}
