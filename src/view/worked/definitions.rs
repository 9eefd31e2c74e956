//! What each measure is, for shops whose values come from a chain or a simulation and not from a formula.

use super::sheet::Sheet;
use super::tex::tex;
use crate::format::results::applying;
use crate::model::{MethodName, Results};
use crate::{Measures, Scenario};

pub fn write(sheet: &mut Sheet, scenario: &Scenario, results: &Results) {
    let (method, how) = (&results.method, results.method.explanation());
    match method.name {
        MethodName::Position => sheet.section("The other measures", ""),
        MethodName::Chain => sheet.section("The measures", &format!("{how} “The chain” draws it. Each measure is a mean under its law π.")),
        _ => sheet.section("The measures", &format!("{how} Each value is an estimate, rounded to the digits that its interval allows, so products and sums agree only roughly.")),
    }
    if method.name == MethodName::Chain {
        let balance = tex![r"\pi(x) \sum_y q(x, y) = \sum_y \pi(y)\, q(y, x)"].and(r"\sum_x \pi(x) = 1");
        let between =
            r"\frac{d\pi}{dt} = \pi \Phi \text{ between reviews, and each review restores the law after the last}";
        sheet.formula(
            "distribution",
            "The law π",
            if scenario.has(crate::Field::ReviewPeriod) { tex![between] } else { balance },
        );
    }
    let values = results.measures.every_value();
    for (index, quantity) in applying(Measures::EVERY_QUANTITY, &[scenario]) {
        if !sheet.has(quantity.name) {
            sheet.measure(quantity.name, tex![definition(quantity.name)], values[index]);
        }
    }
}

fn definition(name: &str) -> &'static str {
    match name {
        "time_in_system" => r"W = \frac{L}{\text{rate of joining}}",
        "customers_in_system" => r"L = \sum_k k\, P(k \text{ customers})",
        "inventory" => r"L_\text{inv} = \sum_i i\, P(i \text{ in stock})",
        "backorders" => r"L_b = \sum_j j\, P(j \text{ owed})",
        "orders" => r"L_\text{ro} = \text{rate of orders}",
        "regular_orders_outstanding" => r"L_\text{roo} = \frac{L_\text{ro}}{\nu_1}",
        "special_orders_outstanding" => r"L_\text{soo} = \frac{(1 - p_a) L_\text{ro}}{\nu_2}",
        "lost_sales" => r"L_\text{loss} = \lambda b - \text{rate of items sold or owed}",
        "defectives" => r"L_\text{def} = \text{rate of bad items shelved}",
        "inspected" => r"L_\text{ins} = \text{rate of items tested}",
        "outgoing_quality" => r"\text{AOQ} = \frac{L_\text{def}}{\text{rate of items shelved}}",
        "acceptance_probability" => r"p_a = P(\text{at most } c \text{ are flagged})",
        "stockout_probability" => r"P_\text{so} = P(0 \text{ in stock})",
        "fill_rate" => r"\frac{\text{rate of items handed over at once}}{\lambda b}",
        "busy_and_out_of_stock" => r"P_\text{roiz} = P(\text{customers and no stock})",
        "idle_and_in_stock" => r"P_\text{rzio} = P(\text{stock and no customers})",
        "share_no_order" => r"P_\text{rdo} = P(\text{no order is out})",
        "share_regular_order" => r"P_\text{rhro} = P(\text{the furthest order is on its way})",
        "share_inspection" => r"P_\text{rii} = P(\text{the furthest order is in test})",
        "share_special_order" => r"P_\text{rhso} = P(\text{an order is being replaced})",
        "spoiled" => r"L_\text{sp} = \delta \cdot \text{mean stock}",
        _ => r"L_2 = \text{rate of items bought or made}",
    }
}
