//! The formulas of backorders with a fixed lead time.

use super::sheet::Sheet;
use super::tex::{BREAK, frac, product, tex};
use crate::format::table::{Cell, Table};
use crate::model::position::reach;
use crate::model::position::risk::{Risk, time_at_risk};
use crate::model::position::visits::Visits;
use crate::view::block::Block;
use crate::{Field, Measures, Scenario};

/// The table of positions is worked out within a frame, so only for shops up to this size.
const MOST_ITEMS: f64 = 20_000.0;
const LISTED: u32 = 8;

pub fn write(sheet: &mut Sheet, s: &Scenario, m: &Measures) {
    sheet.section(
        "The position",
        "The position y is stock, less backorders, plus what is on order. All that was on order one lead time ago has arrived, and nothing \
         ordered since. So stock less backorders is the position then, less the demand D since.",
    );
    demand(sheet, s);
    let (lot, is_uniform) =
        (f64::from(s.order_quantity), !s.order_up_to || (s.review_period == 0.0 && s.basket_mean == 1.0));
    let range = tex![r"\text{for }", s.reorder_point + 1, r"\le y \le", s.usual_top()];
    if is_uniform {
        sheet.formula(
            "distribution",
            "Each position is as likely",
            tex![r"P(y) = \frac{1}{Q}"].equals(1.0 / lot).and(range),
        );
    } else {
        let visits = tex![r"v_0 = 1"].and(r"v_j = \sum_{k \ge 1} g_k\, v_{j-k}");
        let fall = if s.review_period > 0.0 {
            "Visits j below the top, with g the law of a period's demand if it has any"
        } else {
            "Visits j below the top, with g the law of a basket"
        };
        sheet.formula("visits", fall, visits);
        sheet.formula(
            "distribution",
            "The law of the position",
            tex![r"P(y) = \frac{v_{r+Q-y}}{v_0 + \dots + v_{Q-1}}"].and(range),
        );
    }
    sheet.blocks.extend(positions(s).map(Block::table));
    sheet.measure("inventory", tex![r"L_\text{inv} = \sum_y P(y)\, E(y - D)^+"], m.inventory);
    let mean = s.demand_rate() * time_at_risk(s);
    let owed = tex![r"L_b = L_\text{inv} + E[D] - E[y]"].equals(tex![
        m.inventory,
        "+",
        mean,
        "-",
        m.inventory + mean - m.backorders
    ]);
    sheet.measure("backorders", owed, m.backorders);
    sheet.measure("stockout_probability", tex![r"P_\text{so} = \sum_y P(y)\, P(D \ge y)"], m.stockout_probability);
    let at_once = if s.basket_mean > 1.0 {
        r"\text{FR} = \sum_y P(y) \frac{E \min(B, (y - D)^+)}{b}"
    } else {
        r"\text{FR} = 1 - P_\text{so}"
    };
    sheet.measure("fill_rate", tex![at_once], m.fill_rate);
    let size = if is_uniform { "Q" } else { r"\text{mean order}" };
    sheet.measure(
        "orders",
        tex![r"L_\text{ro} =", frac(r"\lambda b", size)].equals(frac(s.demand_rate(), s.demand_rate() / m.orders)),
        m.orders,
    );
}

fn demand(sheet: &mut Sheet, s: &Scenario) {
    let (lead_time, at_risk) = (1.0 / s.regular_lead_rate, time_at_risk(s));
    let time = match (s.has(Field::CountAtReview), s.review_period > 0.0) {
        (true, _) => tex![r"t = \left(\lfloor \frac{1}{\nu_1 T} \rfloor + 1\right) T"]
            .equals(at_risk)
            .and(r"\text{for stock that is counted at reviews}"),
        (false, true) => tex![
            r"t \text{ is uniform from } \frac{1}{\nu_1} =",
            lead_time,
            BREAK,
            r"\text{to } \frac{1}{\nu_1} + T =",
            lead_time + s.review_period
        ],
        (false, false) => tex![r"t = \frac{1}{\nu_1}"].equals(lead_time),
    };
    sheet.formula("risk", "The time at risk", time);
    let law = match s.basket_mean > 1.0 {
        true => tex![r"D = B_1 + \dots + B_N"]
            .and(r"N \sim \text{Poisson}(\lambda t)")
            .and(r"P(B = k) = \frac{1}{b} \left(1 - \frac{1}{b}\right)^{k-1}"),
        false => tex![r"P(D = k) = e^{-\lambda t} \frac{(\lambda t)^k}{k!}"],
    };
    sheet.formula("demand", "The demand in that time", law);
    let mean = tex![r"E[D] = \lambda b\, E[t]"].equals(product(&[s.arrival_rate, s.basket_mean, at_risk]));
    sheet.formula("mean_demand", "Its mean", mean.equals(s.demand_rate() * at_risk));
}

fn positions(s: &Scenario) -> Option<Table> {
    if reach(s) + f64::from(s.order_quantity) > MOST_ITEMS {
        return None;
    }
    let (risk, mut visits) = (Risk::of(s), Visits::of(s));
    let weights: Vec<f64> = (0..s.order_quantity as usize).map(|depth| visits.weight(depth)).collect();
    let total: f64 = weights.iter().sum();
    let title =
        if s.order_quantity > LISTED { format!("The lowest {LISTED} positions") } else { "The positions".to_owned() };
    let mut table = Table::new(&title, ["y", "P(y)", "Mean stock", "Mean backlog"]);
    let row = |y: usize| {
        [y as f64, weights[s.usual_top() as usize - y] / total, risk.left(y), risk.owed(y)].map(Cell::number).into()
    };
    table.rows = (1..=s.order_quantity.min(LISTED)).map(|above| row((s.reorder_point + above) as usize)).collect();
    Some(table)
}
