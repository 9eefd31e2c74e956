//! Reorder point against order size.

use super::{Claim, Lesson, claim, short};
use crate::text::percent;
use crate::view::answers::Answers;
use crate::{Field, Result, Scenario};

pub const LESSON: Lesson = Lesson {
    name: "reorder",
    title: "Reorder point against order size",
    summary: "Two ways to hold more stock, and what each buys.",
    scenario: "accounting=cash_flow",
    view: "focus=stock",
    field: Field::ReorderPoint,
    target: "181",
    range: (0.0, 228.0, 1.0),
    watch: ("the customers served", |s, answers| Ok(percent(answers.solve(s)?.measures.fill_rate))),
    question: |s, early| {
        format!(
            "The storeroom gains space for {} more items. Which serves more customers: adding them to the reorder point r, or to the order quantity Q?",
            early.reorder_point - s.reorder_point
        )
    },
    guesses: ["Adding to r", "Adding to Q", "It makes no difference"],
    answer: 0,
    claims,
};

fn claims(usual: &Scenario, early: &Scenario, answers: &dyn Answers) -> Result<Vec<Claim>> {
    let large = usual.with(Field::OrderQuantity, usual.order_quantity + early.reorder_point - usual.reorder_point)?;
    let [base, by_r, by_q] =
        [answers.solve(usual)?.measures, answers.solve(early)?.measures, answers.solve(&large)?.measures];
    let per_cycle = |measures: &crate::Measures| measures.lost_sales / measures.orders;
    Ok(vec![
        claim(
            by_r.fill_rate > by_q.fill_rate,
            format!(
                "From {}, the higher r serves {} of customers, and the larger Q {}.",
                percent(base.fill_rate),
                percent(by_r.fill_rate),
                percent(by_q.fill_rate)
            ),
        ),
        claim(
            per_cycle(&by_r) < per_cycle(&base),
            format!(
                "The shelf can run out only while an order is out, and r is the cushion for that time. Sales lost per order fall from {} to {}.",
                short(per_cycle(&base)),
                short(per_cycle(&by_r))
            ),
        ),
        claim(
            (per_cycle(&by_q) - per_cycle(&base)).abs() < 1e-9 && by_q.orders < base.orders,
            format!(
                "A larger Q loses as many sales per order as before. It only runs that risk less often: every {} hours in place of {}.",
                short(1.0 / by_q.orders),
                short(1.0 / base.orders)
            ),
        ),
        claim(
            by_r.inventory > by_q.inventory,
            format!(
                "The cushion is dearer to hold: the mean stock is {} items against {}.",
                short(by_r.inventory),
                short(by_q.inventory)
            ),
        ),
    ])
}
