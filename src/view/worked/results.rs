//! The formulas of the measures and the cost terms.

use super::Facts;
use super::sheet::Sheet;
use crate::model::replenishment::Outcome;
use crate::{Accounting, Costs, Inspection, Scenario};

/// The symbol for the number of items tested in a lot.
pub fn tested_symbol(scenario: &Scenario) -> &'static str {
    match scenario.inspection {
        Inspection::None => "0",
        Inspection::Full => "Q",
        Inspection::Destructive | Inspection::Nondestructive => "n",
    }
}

pub fn measures(sheet: &mut Sheet, facts: &Facts) {
    let Facts { scenario: s, cycle, queue, solution } = facts;
    let (m, length, replenishment) = (&solution.measures, cycle.length(), &cycle.replenishment);
    sheet.section("The measures", "");
    let numbers = |outcome: &Outcome| {
        vec![cycle.shelved_by(outcome), cycle.level.left[outcome.last_stage], (cycle.shelved_by(outcome) + 1.0) / 2.0]
    };
    let held = facts.outcome_sum(r"\cdot #\,(# + #)", &numbers, m.inventory * cycle.customers());
    let formula =
        format!(r"L_{{inv}} = \frac{{\sum w\, U (X + (U+1)/2)}}{{\lambda C}} | = \frac{{{held}}}{{# \cdot #}}");
    sheet.measure("inventory", &formula, &[s.arrival_rate, length], m.inventory);
    sheet.measure("lost_sales", r"L_{loss} = \frac{E[Y]}{C} | = \frac{#}{#}", &[cycle.lost, length], m.lost_sales);
    sheet.measure(
        "stockout_probability",
        r"P_{so} = \frac{L_{loss}}{\lambda} | = \frac{#}{#}",
        &[m.lost_sales, s.arrival_rate],
        m.stockout_probability,
    );
    sheet.measure("fill_rate", r"1 - P_{so} | = 1 - #", &[m.stockout_probability], m.fill_rate);
    let (empty, so) = (queue.empty_probability(), m.stockout_probability);
    sheet.measure(
        "busy_and_out_of_stock",
        r"P_{roiz} = (1 - \pi_0^d) P_{so} | = (1 - #) \cdot #",
        &[empty, so],
        m.busy_and_out_of_stock,
    );
    sheet.measure(
        "idle_and_in_stock",
        r"P_{rzio} = \pi_0^d (1 - P_{so}) | = # \cdot (1 - #)",
        &[empty, so],
        m.idle_and_in_stock,
    );

    let shares = [
        ("share_regular_order", "P_{rhro}", r"\frac{1}{\nu_1 C}"),
        ("share_inspection", "P_{rii}", r"\frac{1}{\omega C}"),
        ("share_special_order", "P_{rhso}", r"\frac{1 - p_a}{\nu_2 C}"),
    ];
    for (stage, (name, symbol, formula)) in shares.into_iter().enumerate() {
        let formula = if stage < replenishment.stage_count() {
            format!(r"{symbol} = {formula} | = \frac{{#}}{{# \cdot #}}")
        } else {
            format!(r"\text{{This never happens: }} {symbol}")
        };
        sheet.measure(
            name,
            &formula,
            &[replenishment.reach(stage), 1.0 / replenishment.stages[stage].mean_time, length],
            m.status_shares()[stage + 1],
        );
    }
    sheet.measure(
        "share_no_order",
        r"P_{rdo} = 1 - P_{rhro} - P_{rii} - P_{rhso} | = 1 - # - # - #",
        &m.status_shares()[1..],
        m.share_no_order,
    );
    sheet.measure("regular_orders_outstanding", r"L_{roo} = P_{rhro}", &[], m.regular_orders_outstanding);
    sheet.measure("special_orders_outstanding", r"L_{soo} = P_{rhso}", &[], m.special_orders_outstanding);

    let (p_a, p, lot, tested) =
        (m.acceptance_probability, s.defect_fraction, f64::from(s.order_quantity), replenishment.tested);
    if s.accounting == Accounting::Published {
        sheet.measure("orders", r"L_{ro} = \pi(1, r) | = \pi(1, #)", &[s.reorder_point.into()], m.orders);
        sheet.measure("inspected", r"L_{ins} = P_{rii}\, n | = # \cdot #", &[m.share_inspection, tested], m.inspected);
        sheet.measure(
            "defectives",
            r"L_{def} = P_{rii}\, p_a (Q - n) p | = # \cdot # \cdot # \cdot #",
            &[m.share_inspection, p_a, lot - tested, p],
            m.defectives,
        );
        let formula = r"\mathrm{AOQ} = \frac{L_{def}}{P_{rii}\, p_a (Q-n) + P_{rhso}\, Q} | = \frac{#}{# \cdot # \cdot # + # \cdot #}";
        sheet.measure(
            "outgoing_quality",
            formula,
            &[m.defectives, m.share_inspection, p_a, lot - tested, m.share_special_order, lot],
            m.outgoing_quality,
        );
    } else {
        let symbol = tested_symbol(s);
        sheet.measure("orders", r"L_{ro} = \frac{1}{C} | = \frac{1}{#}", &[length], m.orders);
        sheet.measure(
            "inspected",
            &format!(r"L_{{ins}} = \frac{{{symbol}}}{{C}} | = \frac{{#}}{{#}}"),
            &[tested, length],
            m.inspected,
        );
        let formula = format!(r"L_{{def}} = \frac{{p_a (Q - {symbol}) p}}{{C}} | = \frac{{# \cdot # \cdot #}}{{#}}");
        sheet.measure("defectives", &formula, &[p_a, lot - tested, p, length], m.defectives);
        sheet.measure(
            "outgoing_quality",
            r"\mathrm{AOQ} = \frac{L_{def}\, C}{E[U]} | = \frac{# \cdot #}{#}",
            &[m.defectives, length, cycle.shelved],
            m.outgoing_quality,
        );
    }
}

pub fn costs(sheet: &mut Sheet, facts: &Facts) {
    let (s, m, costs) = (facts.scenario, &facts.solution.measures, &facts.solution.costs);
    sheet.section(&format!("The cost ({})", s.accounting.label().to_ascii_lowercase()), "");
    let (customers, so) = (m.customers_in_system, m.stockout_probability);
    let waiting = match s.accounting {
        _ if s.stock_visible => (r"\text{Nobody waits in vain}", vec![]),
        Accounting::Published => (r"C_W\, L\, W P_{so}", vec![s.waiting_cost, customers, m.time_in_system, so]),
        Accounting::CashFlow => (r"C_W\, L\, P_{so}", vec![s.waiting_cost, customers, so]),
    };
    let destruction = match s.inspection {
        Inspection::Destructive => {
            (r"C_{des} L_{ins}\, p_a", vec![s.destruction_cost, m.inspected, m.acceptance_probability])
        }
        _ => (r"\text{No item is destroyed}", vec![]),
    };
    let terms = [
        (r"C_h L_{inv}", vec![s.holding_cost, m.inventory]),
        waiting,
        (r"C_{or} L_{ro}", vec![s.order_cost, m.orders]),
        (r"C_l L_{loss}", vec![s.lost_sale_cost, m.lost_sales]),
        (r"C_p\, Q\, L_{ro}", vec![s.purchase_cost, s.order_quantity.into(), m.orders]),
        (r"C_{ins} L_{ins}", vec![s.inspection_cost, m.inspected]),
        destruction,
        (r"C_{pdi} L_{def}", vec![s.defect_cost, m.defectives]),
        (r"C_{msr}\, m", vec![s.server_cost, s.servers.into()]),
    ];
    for (((product, factors), quantity), value) in terms.iter().zip(Costs::QUANTITIES).zip(costs.values()) {
        let formula = match factors.len() {
            0 => format!(r"{product}: \mathrm{{{}}}", quantity.symbol),
            count => format!(r"\mathrm{{{}}} = {product} | = {}", quantity.symbol, vec!["#"; count].join(r" \cdot ")),
        };
        sheet.measure(&format!("cost.{}", quantity.name), &formula, factors, value);
    }
    sheet.measure(
        "cost.total",
        &format!(r"\mathrm{{ETC}} = {}", ["#"; Costs::TERMS].join(" | + ")),
        &costs.values(),
        costs.total,
    );
}
