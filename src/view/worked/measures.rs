//! The formulas of the measures, from the order cycle.

use super::facts::Facts;
use super::sheet::Sheet;
use super::tex::{frac, joined, product, tex};
use crate::model::Queue;
use crate::model::replenishment::Outcome;
use crate::{Accounting, Field};

pub fn write(sheet: &mut Sheet, facts: &Facts) {
    sheet.section("The measures", "");
    if facts.has_baskets() {
        shelf_with_baskets(sheet, facts)
    } else {
        shelf(sheet, facts)
    }
    if let Ok(queue) = Queue::new(facts.scenario) {
        let (m, empty, so) = (facts.measures, queue.empty_probability(), facts.measures.stockout_probability);
        let busy = tex![r"P_\text{roiz} = (1 - \pi_0^d) P_\text{so}"].equals(tex!["(1 -", empty, r") \cdot", so]);
        sheet.measure("busy_and_out_of_stock", busy, m.busy_and_out_of_stock);
        let idle = tex![r"P_\text{rzio} = \pi_0^d (1 - P_\text{so})"].equals(tex![empty, r"\cdot (1 -", so, ")"]);
        sheet.measure("idle_and_in_stock", idle, m.idle_and_in_stock);
    }
    statuses(sheet, facts);
    if facts.scenario.accounting == Accounting::Published {
        as_published(sheet, facts)
    } else {
        per_cycle(sheet, facts)
    }
}

fn shelf(sheet: &mut Sheet, facts: &Facts) {
    let Facts { scenario: s, cycle, measures: m } = facts;
    let term = |outcome: &Outcome| {
        let shelved = cycle.shelved_by(outcome);
        tex![shelved, r"\,(", cycle.level.left[outcome.last_stage], "+", (shelved + 1.0) / 2.0, ")"]
    };
    let held = frac(facts.outcome_sum(term, m.inventory * cycle.wanted()), product(&[s.arrival_rate, cycle.length()]));
    sheet.measure(
        "inventory",
        tex![r"L_\text{inv} = \frac{\sum w\, U (X + (U+1)/2)}{\lambda C}"].equals(held),
        m.inventory,
    );
    let lost = tex![r"L_\text{loss} = \frac{E[Y]}{C}"].equals(frac(cycle.lost, cycle.length()));
    sheet.measure("lost_sales", lost, m.lost_sales);
    let empty = tex![r"P_\text{so} = \frac{L_\text{loss}}{\lambda}"].equals(frac(m.lost_sales, s.arrival_rate));
    sheet.measure("stockout_probability", empty, m.stockout_probability);
    sheet.measure("fill_rate", tex![r"1 - P_\text{so}"].equals(tex!["1 -", m.stockout_probability]), m.fill_rate);
}

fn shelf_with_baskets(sheet: &mut Sheet, facts: &Facts) {
    let Facts { scenario: s, cycle, measures: m } = facts;
    let term = |outcome: &Outcome| {
        let shelved = cycle.shelved_by(outcome);
        tex![
            shelved,
            r"\,(",
            cycle.level.left[outcome.last_stage],
            "+",
            (shelved + 1.0) / 2.0,
            "+",
            s.basket_mean - 1.0,
            ")"
        ]
    };
    let held = frac(facts.outcome_sum(term, m.inventory * cycle.wanted()), facts.wanted());
    sheet.measure(
        "inventory",
        tex![r"L_\text{inv} = \frac{\sum w\, U (X + (U+1)/2 + b - 1)}{\lambda b C}"].equals(held),
        m.inventory,
    );
    sheet.measure(
        "lost_sales",
        tex![r"L_\text{loss} = \frac{E[Y]}{C}"].equals(frac(cycle.lost, cycle.length())),
        m.lost_sales,
    );
    let idle = facts
        .outcome_sum(|outcome| tex![cycle.level.idle[outcome.last_stage]], m.stockout_probability * cycle.wanted());
    let empty =
        tex![r"P_\text{so} = \frac{\sum w\, (Y - (b - 1) P(D \ge r))}{\lambda b C}"].equals(frac(idle, facts.wanted()));
    sheet.measure("stockout_probability", empty, m.stockout_probability);
    sheet.measure(
        "fill_rate",
        tex![r"\text{FR} = \frac{E[U]}{\lambda b C}"].equals(frac(cycle.shelved, facts.wanted())),
        m.fill_rate,
    );
}

fn statuses(sheet: &mut Sheet, Facts { cycle, measures: m, .. }: &Facts) {
    let replenishment = &cycle.replenishment;
    let shares = [
        ("share_regular_order", r"P_\text{rhro}", r"\frac{1}{\nu_1 C}"),
        ("share_inspection", r"P_\text{rii}", r"\frac{1}{\omega C}"),
        ("share_special_order", r"P_\text{rhso}", r"\frac{1 - p_a}{\nu_2 C}"),
    ];
    for (stage, (name, symbol, share)) in shares.into_iter().enumerate() {
        let formula = if stage < replenishment.stage_count() {
            let rate = 1.0 / replenishment.stages[stage].mean_time;
            tex![symbol, "=", share].equals(frac(replenishment.reach(stage), product(&[rate, cycle.length()])))
        } else {
            tex![r"\text{This never happens: }", symbol]
        };
        sheet.measure(name, formula, m.status_shares()[stage + 1]);
    }
    let rest = tex!["1 -", joined(m.status_shares()[1..].iter().copied(), "-")];
    let no_order = tex![r"P_\text{rdo} = 1 - P_\text{rhro} - P_\text{rii} - P_\text{rhso}"].equals(rest);
    sheet.measure("share_no_order", no_order, m.share_no_order);
    sheet.measure("regular_orders_outstanding", tex![r"L_\text{roo} = P_\text{rhro}"], m.regular_orders_outstanding);
    sheet.measure("special_orders_outstanding", tex![r"L_\text{soo} = P_\text{rhso}"], m.special_orders_outstanding);
}

/// The four counts that the paper takes from the probabilities of states.
fn as_published(sheet: &mut Sheet, Facts { scenario: s, measures: m, .. }: &Facts) {
    let (lot, tested) = (f64::from(s.order_quantity), f64::from(s.sample_size));
    sheet.measure("orders", tex![r"L_\text{ro} = \pi(1, r)"].equals(tex![r"\pi(1,", s.reorder_point, ")"]), m.orders);
    let inspected = tex![r"L_\text{ins} = P_\text{rii}\, n"].equals(product(&[m.share_inspection, tested]));
    sheet.measure("inspected", inspected, m.inspected);
    let passed = || product(&[m.share_inspection, m.acceptance_probability, lot - tested]);
    let defectives =
        tex![r"L_\text{def} = P_\text{rii}\, p_a (Q - n) p"].equals(tex![passed(), r"\cdot", s.defect_fraction]);
    sheet.measure("defectives", defectives, m.defectives);
    let quality = tex![r"\text{AOQ} = \frac{L_\text{def}}{P_\text{rii}\, p_a (Q-n) + P_\text{rhso}\, Q}"];
    let shelved = tex![passed(), "+", product(&[m.share_special_order, lot])];
    sheet.measure("outgoing_quality", quality.equals(frac(m.defectives, shelved)), m.outgoing_quality);
}

/// The same four, counted once a cycle.
fn per_cycle(sheet: &mut Sheet, facts: &Facts) {
    let Facts { scenario: s, cycle, measures: m } = facts;
    let (length, tested, symbol) = (cycle.length(), cycle.replenishment.tested, facts.tested_symbol());
    sheet.measure("orders", tex![r"L_\text{ro} = \frac{1}{C}"].equals(frac("1", length)), m.orders);
    sheet.measure("inspected", tex![r"L_\text{ins} =", frac(symbol, "C")].equals(frac(tested, length)), m.inspected);
    let unseen = product(&[m.acceptance_probability, f64::from(s.order_quantity) - tested, s.defect_fraction]);
    let defectives = match s.lot_quality().is_some() || s.has(Field::MissRate) {
        true => tex![r"L_\text{def} = \frac{\sum w\, (\text{bad items, untested or missed})}{C}"]
            .equals(frac(m.defectives * length, length)),
        false => tex![r"L_\text{def} =", frac(tex!["p_a (Q -", symbol, ") p"], "C")].equals(frac(unseen, length)),
    };
    sheet.measure("defectives", defectives, m.defectives);
    let quality = tex![r"\text{AOQ} = \frac{L_\text{def}\, C}{E[U]}"]
        .equals(frac(product(&[m.defectives, length]), cycle.shelved));
    sheet.measure("outgoing_quality", quality, m.outgoing_quality);
}
