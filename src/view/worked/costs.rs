//! The formulas of the cost terms.

use super::sheet::Sheet;
use super::tex::{BREAK, joined, product, tex};
use crate::{Accounting, Costs, Field, Scenario, Solution};

enum Term {
    /// The symbols, and the factors that they stand for.
    Product(&'static str, Vec<f64>),
    /// Why it is zero.
    Absent(&'static str),
}

pub fn write(sheet: &mut Sheet, s: &Scenario, Solution { measures: m, costs, .. }: &Solution) {
    use Term::{Absent, Product};
    sheet.section(&format!("The cost ({})", s.accounting.label().to_ascii_lowercase()), "");
    let (customers, so) = (m.customers_in_system, m.stockout_probability);
    let waiting = match s.accounting {
        _ if !s.uses(Field::WaitingCost) => Absent("Nobody waits in vain"),
        Accounting::Published => {
            Product(r"C_W\, L\, W P_\text{so}", vec![s.waiting_cost, customers, m.time_in_system, so])
        }
        Accounting::CashFlow => Product(r"C_W\, L\, P_\text{so}", vec![s.waiting_cost, customers, so]),
    };
    let destruction = match s.uses(Field::DestructionCost) {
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
        Product(r"C_p\, Q\, L_\text{ro}", vec![s.purchase_cost, s.order_quantity.into(), m.orders]),
        Product(r"C_\text{ins} L_\text{ins}", vec![s.inspection_cost, m.inspected]),
        destruction,
        Product(r"C_\text{pdi} L_\text{def}", vec![s.defect_cost, m.defectives]),
        Product(r"C_\text{msr}\, m", vec![s.server_cost, s.servers.into()]),
        Product(r"C_q\, L", vec![s.queue_cost, customers]),
        Product(r"C_b L_b", vec![s.backorder_cost, m.backorders]),
        Absent("There is no second source"),
    ];
    for ((term, quantity), value) in terms.iter().zip(Costs::EVERY_QUANTITY).zip(costs.every_value()) {
        let symbol = format!(r"\text{{{}}}", quantity.symbol);
        let formula = match term {
            Product(symbols, factors) => tex![symbol, "=", *symbols].equals(product(factors)),
            Absent(why) => tex![format!(r"\text{{{why}: }}"), symbol],
        };
        sheet.measure(&format!("cost.{}", quantity.name), formula, value);
    }
    let sum = joined(costs.every_value()[..Costs::TERMS].iter().copied(), tex![BREAK, "+"]);
    sheet.measure("cost.total", tex![r"\text{ETC} =", sum], costs.total);
}
