//! The formulas of one order: its outcomes, the demand while it is out, and its cycle.

use super::facts::Facts;
use super::sheet::Sheet;
use super::tex::{BREAK, frac, numbered, product, tex};
use crate::format::table::{Cell, Table};
use crate::model::demand::{Level, is_exponential};
use crate::model::replenishment::{Outcome, SPECIAL};
use crate::view::block::Block;
use crate::{Distribution, Field};

const MOST_OUTCOMES: usize = 6;

pub fn outcomes(sheet: &mut Sheet, facts: &Facts) {
    let Facts { scenario: s, cycle, .. } = facts;
    let (replenishment, p, n) = (&cycle.replenishment, s.defect_fraction, s.sample_size);
    sheet.section(
        "What can happen to an order",
        "Each outcome has a probability w, passes some timed stages, and puts U items on the shelf.",
    );
    let (flagged, has_errors) = (s.flagged_share(p), s.has(Field::MissRate) || s.has(Field::FalseAlarmRate));
    let symbol = if has_errors { r"\varphi" } else { "p" };
    if has_errors {
        let numbers = tex![p, "(1 -", s.miss_rate, ") +", 1.0 - p, r"\cdot", s.false_alarm_rate];
        sheet.formula(
            "flagged",
            "A test flags an item",
            tex![r"\varphi = p (1 - e_2) + (1 - p) e_1"].equals(numbers).equals(flagged),
        );
    }
    let acceptance = if let Some((alpha, beta)) = s.lot_quality() {
        let law = tex![r"\alpha + \beta = \frac{1 - p}{p\, \text{cv}_p^2} - 1"]
            .and(tex![r"\alpha =", alpha])
            .and(tex![r"\beta =", beta]);
        sheet.formula("lots", "A lot's defect fraction is beta", law);
        sheet.formula(
            "rest",
            "Defect fraction of the rest, with d bad in the sample",
            frac(r"\alpha + d", r"\alpha + \beta + n"),
        );
        tex![
            r"p_a = \text{the mean over lots of }",
            BREAK,
            r"\sum_{x=0}^{c} \binom{n}{x}",
            symbol,
            "^x (1 -",
            symbol,
            ")^{n-x}"
        ]
    } else if s.inspection.samples() {
        let terms = tex![r"\binom{", n, "}{x} (", flagged, r")^x \, (", 1.0 - flagged, ")^{", n, "- x}"];
        tex![r"p_a = \sum_{x=0}^{c} \binom{n}{x}", symbol, "^x (1 -", symbol, ")^{n-x}"].equals(tex![
            r"\sum_{x=0}^{",
            s.acceptance_number,
            "}",
            terms
        ])
    } else {
        tex![r"\text{No lot is rejected: } p_a"]
    };
    sheet.measure("acceptance_probability", acceptance, replenishment.acceptance_probability);
    if replenishment.tested > 0.0 {
        let omega =
            tex![r"\omega =", frac("a", facts.tested_symbol())].equals(frac(s.screening_rate, replenishment.tested));
        sheet.formula("omega", "Rate of inspecting a lot", omega.equals(s.screening_rate / replenishment.tested));
    }
    let listed = replenishment.outcomes.len().min(MOST_OUTCOMES);
    let title = if listed < replenishment.outcomes.len() {
        format!("The likeliest {listed} of {} outcomes", replenishment.outcomes.len())
    } else {
        "Outcomes".to_owned()
    };
    let mut table = Table::new(&title, ["Outcome", "w", "Stages", "U"]);
    let rank = |outcome: &Outcome| {
        replenishment.outcomes.iter().filter(|other| other.probability > outcome.probability).count()
    };
    for outcome in replenishment.outcomes.iter().filter(|outcome| rank(outcome) < listed) {
        let name = if outcome.last_stage == SPECIAL {
            "Rejected and replaced".to_owned()
        } else {
            format!("Shelved, {} discarded", outcome.discarded)
        };
        let stages = ["ν₁", "ω", "ν₂"][..=outcome.last_stage].join(", ");
        table.rows.push(vec![
            Cell::text(name),
            Cell::number(outcome.probability),
            Cell::text(stages),
            Cell::number(cycle.shelved_by(outcome)),
        ]);
    }
    sheet.blocks.push(Block::table(table));
}

pub fn demand(sheet: &mut Sheet, facts: &Facts, first_levels: &[Level]) {
    let Facts { scenario: s, cycle, .. } = facts;
    let (stages, count, level) = (cycle.replenishment.stages, cycle.replenishment.stage_count(), cycle.level);
    sheet.section(
        "Demand while the order is out",
        "D is the demand from the order to the end of stage s, whose rate θ is ν₁, ω or ν₂. It leaves X items on the shelf and loses Y sales.",
    );
    let is_geometric = is_exponential(&stages) && !facts.has_baskets();
    if facts.has_baskets() {
        let basket = tex![r"P(B = k) = \frac{1}{b} \left(1 - \frac{1}{b}\right)^{k-1}"].and(tex!["b =", s.basket_mean]);
        sheet.formula("basket", "The items that one customer wants", basket);
        let rest = tex![r"P(G = k) = \frac{1}{b} \left(1 - \frac{1}{b}\right)^k"]
            .and(tex!["E[G] = b - 1 =", s.basket_mean - 1.0]);
        sheet.formula("overshoot", "What the customer who reaches r still wants", rest);
        sheet.formula("compound", "Demand, with N customers so far", tex![r"D_s = G + B_1 + \dots + B_{N_s}"]);
    }
    if is_geometric {
        let chances = stages.map(|stage| s.arrival_rate / (s.arrival_rate + 1.0 / stage.mean_time));
        let race = tex![r"q_s = \frac{\lambda}{\lambda + \theta_s}:", BREAK, numbered("q", &chances[..count])];
        sheet.formula("race", "A customer comes before the stage ends", race);
        let step = tex![r"q_s P(D_s \le k-1)", BREAK, r"+ (1 - q_s) P(D_{s-1} \le k)"];
        sheet.formula(
            "recurrence",
            "Built up one customer at a time",
            tex![r"P(D_s \le k)"].equals(step).and("D_0 = 0"),
        );
    } else {
        for (number, stage) in (1_u32..).zip(&stages[..count]) {
            let mean = s.arrival_rate * stage.mean_time;
            let law = if stage.cv < 1e-100 {
                tex![r"\text{Poisson, mean }", mean]
            } else {
                tex![r"\text{negative binomial, mean }", mean]
                    .and(tex![r"\text{shape } 1/\text{cv}^2 =", stage.cv.powi(-2)])
            };
            let (label, count) = if facts.has_baskets() {
                ("Customers within one stage", "N_")
            } else {
                ("Demand within one stage", "D_")
            };
            sheet.formula("stage", label, tex![count, number, "-", count, number - 1, r"\sim", BREAK, law]);
        }
    }
    let headers = ["₁", "₂", "₃"][..count].iter().map(|stage| format!("P(D{stage} ≤ k)"));
    let mut table = Table::new("The first steps", ["k".to_owned()].into_iter().chain(headers));
    for (k, level) in (0..).zip(first_levels) {
        table
            .rows
            .push([k.into()].into_iter().chain(level.at_most.into_iter().take(count)).map(Cell::number).collect());
    }
    sheet.blocks.extend((!table.rows.is_empty()).then(|| Block::table(table)));
    sheet.formula(
        "left",
        "Stock left",
        tex![r"X_s = \sum_{k<r} P(D_s \le k):", BREAK, numbered("X", &level.left[..count])],
    );
    let lost = if is_geometric {
        r"Y_s = Y_{s-1} + \frac{\lambda}{\theta_s} P(D_s \ge r):"
    } else {
        r"Y_s = \sum_{k>r} P(D_s \ge k):"
    };
    sheet.formula("lost", "Sales lost", tex![lost, BREAK, numbered("Y", &level.lost[..count])]);
}

pub fn cycle(sheet: &mut Sheet, facts: &Facts, pi: &Distribution) {
    let Facts { scenario: s, cycle, .. } = facts;
    sheet.section("One order cycle", "The stock starts afresh at every order, so each long-run measure is its mean over one cycle, divided by the mean length of a cycle.");
    let lost = facts.outcome_sum(|outcome| tex![cycle.level.lost[outcome.last_stage]], cycle.lost);
    sheet.formula("cycle_lost", "Sales lost in a cycle", tex![r"E[Y] = \sum w Y"].equals(lost).equals(cycle.lost));
    let shelved = facts.outcome_sum(|outcome| tex![cycle.shelved_by(outcome)], cycle.shelved);
    sheet.formula(
        "cycle_sold",
        "Items sold in a cycle",
        tex![r"E[U] = \sum w U"].equals(shelved).equals(cycle.shelved),
    );
    let length = tex!["C =", frac("E[U] + E[Y]", facts.demand().0)]
        .equals(frac(tex![cycle.shelved, "+", cycle.lost], product(&facts.demand().1)));
    sheet.formula("cycle", "Length of a cycle", length.equals(cycle.length()));

    if facts.has_baskets() {
        let lifted = tex![r"A_i = \sum w\, P((r - D)^+ + U \ge i)"];
        let above = tex![r"\pi(0, i) = \frac{A_i - (1 - 1/b) A_{i+1}}{\lambda C}"].and(lifted);
        let lowest = tex![r"\text{so } \pi(0,", s.reorder_point + 1, ") =", pi.no_order[0]];
        return sheet.formula("distribution", "Stock i with no order out", above.and(lowest));
    }
    let customers = || product(&[s.arrival_rate, cycle.length()]);
    let above = tex![r"\pi(0, i) = \frac{\sum w\, P((r - D)^+ + U \ge i)}{\lambda C}"];
    let lowest = tex![r"\text{so } \pi(0,", s.reorder_point + 1, ") =", frac("1", customers()), "=", pi.no_order[0]];
    sheet.formula("distribution", "Stock i with no order out", above.and(lowest));
    let within = r"\pi(s, r-k) = P(\text{stage } s) \frac{P(D_s > k) - P(D_{s-1} > k)}{\lambda C}";
    sheet.formula("distribution_low", "Stock in stage s", tex![within, BREAK, r"\text{for } k < r"]);
    let empty = tex![r"\pi(s, 0) = P(\text{stage } s) \frac{Y_s - Y_{s-1}}{\lambda C}"];
    let first = tex![r"\text{so } \pi(1, 0) =", frac(cycle.level.lost[0], customers()), "=", pi.regular_order[0]];
    sheet.formula("distribution_empty", "Empty shelf in stage s", empty.and(first));
}
