//! The formulas of the cost terms.

use super::sheet::Sheet;
use super::tex::{BREAK, joined, product, tex};
use crate::format::results::applying;
use crate::model::{MethodName, Results};
use crate::{Accounting, Costs, Field, Scenario};

enum Term {
    /// The symbols, and the factors that they stand for.
    Product(&'static str, Vec<f64>),
    /// The same for two products of two factors.
    Sum(&'static str, [f64; 4]),
    /// Why it is zero.
    Absent(&'static str),
}

pub fn write(sheet: &mut Sheet, s: &Scenario, Results { measures: m, costs, method, .. }: &Results) {
    use Term::{Absent, Product, Sum};
    sheet.section(&format!("The cost ({})", s.accounting.label().to_ascii_lowercase()), "");
    let (customers, so) = (m.customers_in_system, m.stockout_probability);
    // A factor that is no measure of its own is read back from its term.
    let behind = |cost: f64, price: f64| if price > 0.0 { cost / price } else { 0.0 };
    let is_cycle = method.name == MethodName::Cycle;
    let waiting = match s.accounting {
        _ if !s.uses(Field::WaitingCost) => Absent("Nobody waits in vain"),
        _ if method.name == MethodName::Simulation || s.has_tied_counter() => Product(
            r"C_W\, E[\text{customers; shelf empty}]",
            vec![s.waiting_cost, behind(costs.waiting, s.waiting_cost)],
        ),
        Accounting::Published => {
            Product(r"C_W\, L\, W P_\text{so}", vec![s.waiting_cost, customers, m.time_in_system, so])
        }
        Accounting::CashFlow => Product(r"C_W\, L\, P_\text{so}", vec![s.waiting_cost, customers, so]),
    };
    let destruction = match s.uses(Field::DestructionCost) {
        true if method.name == MethodName::Simulation => Product(
            r"C_\text{des} \cdot \text{items destroyed}",
            vec![s.destruction_cost, behind(costs.destruction, s.destruction_cost)],
        ),
        true => {
            Product(r"C_\text{des} L_\text{ins}\, p_a", vec![s.destruction_cost, m.inspected, m.acceptance_probability])
        }
        false => Absent("No item is destroyed"),
    };
    let terms: [Term; Costs::TERMS] = [
        Product(r"C_h L_\text{inv}", vec![s.holding_cost, m.inventory]),
        waiting,
        Product(r"C_\text{or} L_\text{ro}", vec![s.order_cost, m.orders]),
        Product(r"C_l L_\text{loss}", vec![s.lost_sale_cost, m.lost_sales]),
        match s.order_up_to && !is_cycle {
            true => Product(
                r"C_p \cdot \text{items bought}",
                vec![s.purchase_cost, behind(costs.purchasing, s.purchase_cost)],
            ),
            false => Product(r"C_p\, Q\, L_\text{ro}", vec![s.purchase_cost, s.order_quantity.into(), m.orders]),
        },
        Product(r"C_\text{ins} L_\text{ins}", vec![s.inspection_cost, m.inspected]),
        destruction,
        Product(r"C_\text{pdi} L_\text{def}", vec![s.defect_cost, m.defectives]),
        Product(r"C_\text{msr}\, m", vec![s.server_cost, s.servers.into()]),
        Product(r"C_q\, L", vec![s.queue_cost, customers]),
        Product(r"C_b L_b", vec![s.backorder_cost, m.backorders]),
        Sum(
            r"C_\text{or2} \cdot \text{orders} + C_\text{p2} L_2",
            [
                s.second_order_cost,
                behind((costs.second_source - s.second_item_cost * m.second_items).max(0.0), s.second_order_cost),
                s.second_item_cost,
                m.second_items,
            ],
        ),
    ];
    let (shown, values) = (applying(&Costs::EVERY_QUANTITY[..Costs::TERMS], &[s]), costs.every_value());
    for (term, quantity, value) in shown.iter().map(|(index, quantity)| (&terms[*index], quantity, values[*index])) {
        let symbol = format!(r"\text{{{}}}", quantity.symbol);
        let formula = match term {
            Product(symbols, factors) => tex![symbol, "=", *symbols].equals(product(factors)),
            Sum(symbols, factors) => tex![symbol, "=", *symbols].equals(joined(factors.chunks(2).map(product), "+")),
            Absent(why) => tex![format!(r"\text{{{why}: }}"), symbol],
        };
        sheet.measure(&format!("cost.{}", quantity.name), formula, value);
    }
    let sum = joined(shown.iter().map(|entry| values[entry.0]), tex![BREAK, "+"]);
    sheet.measure("cost.total", tex![r"\text{ETC} =", sum], costs.total);
}
