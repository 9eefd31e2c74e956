//! The two accountings.

use super::{Claim, Lesson, best, claim, short};
use crate::text::lower_first;
use crate::view::answers::Answers;
use crate::{Costs, Field, Optimum, Result, Scenario};

pub const LESSON: Lesson = Lesson {
    name: "accounting",
    title: "The two accountings",
    summary: "What the paper counts, and what the shop pays.",
    scenario: "",
    view: "speed=85&view=simulate",
    field: Field::Accounting,
    target: "cash_flow",
    range: (0.0, 1.0, 1.0),
    watch: ("the cost of purchasing", |s, answers| Ok(s.money(answers.solve(s)?.costs.purchasing))),
    question: |_, _| {
        "The simulation counts every dollar as it is spent, and it settles well above the paper's published cost. Which term makes most of the gap?".to_owned()
    },
    guesses: ["Holding", "Lost sales", "Purchasing"],
    answer: 2,
    claims,
};

fn claims(published: &Scenario, cash: &Scenario, answers: &dyn Answers) -> Result<Vec<Claim>> {
    let (printed, paid) = (answers.solve(published)?, answers.solve(cash)?);
    let gap = |term: &usize| paid.costs.every_value()[*term] - printed.costs.every_value()[*term];
    let widest =
        (0..Costs::TERMS).max_by(|a, b| gap(a).total_cmp(&gap(b))).map_or("", |term| Costs::EVERY_QUANTITY[term].label);
    let in_days = |scenario: &Scenario| {
        let is_per_time = |field: &&Field| field.spec().unit.ends_with("per @");
        best(
            answers,
            &Field::ALL
                .iter()
                .filter(is_per_time)
                .try_fold(scenario.clone(), |days, &field| days.with(field, 24.0 * scenario.number(field)))?,
        )
    };
    let name = |best: &Optimum| format!("({}, {})", best.policy.reorder_point, best.policy.order_quantity);
    let (hourly, daily) = (best(answers, published)?, in_days(published)?);
    Ok(vec![
        claim(
            paid.costs.purchasing - printed.costs.purchasing > 0.5 * (paid.costs.total - printed.costs.total)
                && paid.costs.total > printed.costs.total,
            format!(
                "The shop pays {}, against a published {}. Purchasing alone differs by {}.",
                cash.money_rate(paid.costs.total),
                cash.money(printed.costs.total),
                cash.money(paid.costs.purchasing - printed.costs.purchasing)
            ),
        ),
        claim(
            widest == "Purchasing"
                && printed.measures.orders == printed.distribution.at(1, cash.reorder_point as usize),
            format!(
                "The widest gap is in {}. The paper counts orders by the probability of the state just after ordering, {}, where the rate of ordering, {} an hour, belongs.",
                lower_first(widest),
                short(printed.measures.orders),
                short(paid.measures.orders)
            ),
        ),
        claim(
            hourly.policy != daily.policy && best(answers, cash)?.policy == in_days(cash)?.policy,
            format!(
                "Restate the shop in days, and the published best (r, Q) moves from {} to {}. In cash flow it stays at {}, as a real decision must.",
                name(&hourly),
                name(&daily),
                name(&best(answers, cash)?)
            ),
        ),
        claim(
            printed.distribution == paid.distribution,
            "The paper's chain and its distribution are right, and both accountings use them.".to_owned(),
        ),
    ])
}
