//! A shelf with backorders: the economic order quantity, safety stock and the two service levels.

use super::seed::Draws;
use super::set::{Facts, Method, Question, Set, Steps, Unit};
use crate::Scenario;
use crate::format::link::Link;
use crate::format::table::{Cell, Table};
use crate::model::demand::Span;
use crate::scenario::catalogue::SHELF;
use crate::scenario::parts::Part;
use crate::view::block::Block;
use crate::view::worked::sheet::Sheet;
use crate::view::worked::tex::{BREAK, frac, joined, tex};

/// The normal law's 95% point, as the question gives it.
const Z: f64 = 1.645;

pub const SET: Set = Set {
    name: "stock",
    title: "Stock policies",
    folds_case: true,
    draw,
    parts: &[Part::Customers, Part::Shelf, Part::Supplier],
    story,
    questions: [
        Question {
            heading: "EOQ",
            text: "What is the economic order quantity, before rounding?",
            unit: Unit::Count("item"),
            hint: "Lots of Q cost Kλ/Q a week in orders and hQ/2 in holding. The sum is least where the two are equal.",
            method: Method::Lesson("eoq"),
            answer: economic_lot,
            slips: &[
                (
                    |facts| economic_lot(facts) / 2_f64.sqrt(),
                    "The 2 under the root is missing: the mean stock is half a lot.",
                ),
                (|facts| economic_lot(facts).powi(2), "Take the square root."),
            ],
            symbols: "Q* is the economic order quantity.",
            steps: Steps::Own(|sheet, facts| {
                let s = &facts.shop;
                let numbers = tex![
                    r"\sqrt{",
                    frac(tex![r"2 \cdot", s.order_cost, r"\cdot", s.arrival_rate], s.holding_cost),
                    "}"
                ];
                sheet.formula(
                    "eoq",
                    "The best lot",
                    tex![r"Q^* = \sqrt{\frac{2 K \lambda}{h}}"].equals(numbers).equals(economic_lot(facts)),
                );
            }),
        },
        Question {
            heading: "Cost of Q",
            text: "By the same simple model, what do ordering and holding cost a week with the shop's own Q?",
            unit: Unit::MoneyRate,
            hint: "There are λ/Q orders a week, and the mean stock is taken as Q/2.",
            method: Method::Lesson("eoq"),
            answer: |facts| ordering(facts) + holding(facts),
            slips: &[
                (|facts| ordering(facts) + 2.0 * holding(facts), "The mean stock is half a lot, not a whole one."),
                (
                    |facts| facts.shop.holding_cost * economic_lot(facts),
                    "That is the cost of the economic order quantity. The shop's Q is another.",
                ),
            ],
            symbols: "The first term is ordering, and the second holding.",
            steps: Steps::Own(|sheet, facts| {
                let (s, lot) = (&facts.shop, facts.shop.order_quantity);
                let numbers = tex![
                    frac(tex![s.order_cost, r"\cdot", s.arrival_rate], lot),
                    "+",
                    frac(tex![s.holding_cost, r"\cdot", lot], "2")
                ];
                sheet.formula(
                    "cost",
                    "A week's cost",
                    tex![r"\frac{K \lambda}{Q} + \frac{h Q}{2}"]
                        .equals(numbers)
                        .equals(ordering(facts) + holding(facts)),
                );
            }),
        },
        Question {
            heading: "Safety stock",
            text: "If demand in a lead time is taken as normal, what safety stock avoids a shortage in 95% of cycles? Use z = 1.645, and do not round.",
            unit: Unit::Count("item"),
            hint: "Poisson demand has a variance equal to its mean. Safety stock is z deviations of the demand in a whole lead time.",
            method: Method::Lesson("safety"),
            answer: |facts| Z * mean(facts).sqrt(),
            slips: &[
                (
                    |facts| mean(facts) + Z * mean(facts).sqrt(),
                    "That is the reorder point. Safety stock is what it holds beyond the mean demand.",
                ),
                (|facts| Z * facts.shop.arrival_rate.sqrt(), "That covers one week, and the lead time is longer."),
                (
                    |facts| Z * facts.shop.arrival_rate.sqrt() / facts.shop.regular_lead_rate,
                    "Variances add over the weeks, and deviations do not.",
                ),
                (|facts| Z * mean(facts), "That uses the variance. Take its root."),
            ],
            symbols: "σ is the deviation of the demand in a lead time, and z the safety factor.",
            steps: Steps::Own(|sheet, facts| {
                let deviation = mean(facts).sqrt();
                sheet.formula(
                    "deviation",
                    "Deviation",
                    tex![r"\sigma = \sqrt{\lambda L}"].equals(tex![r"\sqrt{", mean(facts), "}"]).equals(deviation),
                );
                sheet.formula(
                    "safety",
                    "Safety stock",
                    tex![r"z \sigma"].equals(tex![Z, r"\cdot", deviation]).equals(Z * deviation),
                );
            }),
        },
        Question {
            heading: "No shortage",
            text: "With the shop's own r and the true Poisson law, what is the probability that a cycle has no shortage?",
            unit: Unit::Share,
            hint: "Nothing is short if the demand in the lead time is at most r.",
            method: Method::Lesson("safety"),
            answer: |facts| at_most(facts, facts.shop.reorder_point),
            slips: &[
                (|facts| at_most(facts, facts.shop.reorder_point - 1), "A demand of exactly r is still met."),
                (|facts| 1.0 - at_most(facts, facts.shop.reorder_point), "That is the chance of a shortage."),
            ],
            symbols: "D is the demand in a lead time, and k a number of items.",
            steps: Steps::Own(|sheet, facts| {
                sheet.formula(
                    "law",
                    "Poisson demand",
                    tex![r"P(D = k) = e^{-\lambda L} \frac{(\lambda L)^k}{k!}"].and(tex![r"\lambda L =", mean(facts)]),
                );
                let mut table = Table::new("Demand in a lead time", ["k", "P(D = k)", "P(D ≤ k)"]);
                let row = |items: u32| {
                    [items.into(), Span::of(mean(facts), 1.0).at(items as usize), at_most(facts, items)]
                        .map(Cell::number)
                        .into()
                };
                table.rows = (0..=facts.shop.reorder_point).map(row).collect();
                sheet.blocks.push(Block::table(table));
                sheet.formula(
                    "cycle",
                    "The last row",
                    tex![r"P(D \le r)"].equals(at_most(facts, facts.shop.reorder_point)),
                );
            }),
        },
        Question {
            heading: "Short per cycle",
            text: "How many items are backordered in a cycle, on average?",
            unit: Unit::Count("item"),
            hint: "What is short, less what is left when the order comes, is D − r. The mean that is left needs only the chances below r.",
            method: Method::Lesson("shortage"),
            answer: short,
            slips: &[
                (left, "That is the mean stock left when the order comes."),
                (
                    |facts| 1.0 - at_most(facts, facts.shop.reorder_point),
                    "That is the chance of a shortage, not its size.",
                ),
            ],
            symbols: "D is the demand in a lead time, with the chances of question 4, and k a number of items. X is the mean stock left when the order comes, and Y the mean shortage.",
            steps: Steps::Own(shortage),
        },
        Question {
            heading: "Share late",
            text: "What share of all items is backordered?",
            unit: Unit::Share,
            hint: "Every cycle meets a demand of Q items, sooner or later.",
            method: Method::Lesson("safety"),
            answer: |facts| 1.0 - facts.measures.fill_rate,
            slips: &[
                (|facts| facts.measures.fill_rate, "That is the fill rate, the share that is not backordered."),
                (
                    |facts| short(facts) / mean(facts),
                    "That is a share of the demand in a lead time. A cycle's demand is Q.",
                ),
                (|facts| 1.0 - at_most(facts, facts.shop.reorder_point), "That is a share of cycles, not of items."),
            ],
            symbols: "Y is the mean shortage of question 5. That a shortage exceeds a whole lot is too rare to count.",
            steps: Steps::Own(|sheet, facts| {
                let lot = facts.shop.order_quantity;
                sheet.formula(
                    "late",
                    "One less the fill rate",
                    frac("Y", "Q").equals(frac(short(facts), lot)).equals(short(facts) / f64::from(lot)),
                );
            }),
        },
    ],
};

fn economic_lot(Facts { shop, .. }: &Facts) -> f64 {
    (2.0 * shop.order_cost * shop.arrival_rate / shop.holding_cost).sqrt()
}

fn ordering(Facts { shop, .. }: &Facts) -> f64 {
    shop.order_cost * shop.arrival_rate / f64::from(shop.order_quantity)
}

fn holding(Facts { shop, .. }: &Facts) -> f64 {
    shop.holding_cost * f64::from(shop.order_quantity) / 2.0
}

/// Of the demand in a lead time.
fn mean(Facts { shop, .. }: &Facts) -> f64 {
    shop.arrival_rate / shop.regular_lead_rate
}

fn at_most(facts: &Facts, items: u32) -> f64 {
    let demand = Span::of(mean(facts), 1.0);
    (0..=items as usize).map(|items| demand.at(items)).sum()
}

fn left(facts: &Facts) -> f64 {
    (0..facts.shop.reorder_point).map(|items| at_most(facts, items)).sum()
}

fn short(facts: &Facts) -> f64 {
    mean(facts) - f64::from(facts.shop.reorder_point) + left(facts)
}

fn shortage(sheet: &mut Sheet, facts: &Facts) {
    let point = facts.shop.reorder_point;
    let chances = joined((0..point).map(|items| at_most(facts, items)), tex![BREAK, "+"]);
    sheet.formula("left", "Stock left", tex![r"X = \sum_{k<r} P(D \le k)"].equals(chances).equals(left(facts)));
    let numbers = tex![mean(facts), "-", point, "+", left(facts)];
    sheet.formula("short", "Items short", tex![r"Y = \lambda L - r + X"].equals(numbers).equals(short(facts)));
}

fn story(s: &Scenario) -> String {
    format!(
        "A bicycle shop sells saddles one at a time, λ = {} a week, as a Poisson stream. If there is none in stock, the customer waits for the next delivery. \
         When the stock, plus what is on order, less what is owed, falls to r = {}, the shop orders Q = {}. An order always takes L = {} weeks. \
         It costs K = {}, whatever its size, and a saddle on the shelf costs h = {} a week.",
        s.arrival_rate,
        s.reorder_point,
        s.order_quantity,
        (1.0 / s.regular_lead_rate).round(),
        s.money(s.order_cost),
        s.money(s.holding_cost)
    )
}

fn draw(draws: &mut Draws) -> Scenario {
    let (arrival_rate, weeks) = (draws.real(11, 20) / 10.0, draws.real(2, 3));
    Scenario {
        arrival_rate,
        regular_lead_rate: 1.0 / weeks,
        reorder_point: (arrival_rate * weeks).round() as u32 + draws.whole(0, 1),
        order_quantity: draws.whole(12, 24),
        order_cost: 5.0 * draws.real(8, 20),
        holding_cost: draws.real(4, 20) / 20.0,
        shortage: crate::Shortage::Backorder,
        backorder_cost: 10.0,
        ..Link::read(SHELF).0.scenario
    }
}
