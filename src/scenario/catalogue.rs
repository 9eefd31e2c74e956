//! Named models, each with a value from outside this code that it must reproduce.

use super::examples::Example;

pub struct Model {
    pub example: Example,
    /// A measure, or a cost such as `cost.total`.
    pub output: &'static str,
    /// To the digits that its source gives.
    pub value: &'static str,
}

/// A shelf alone, with a fixed lead time.
pub const SHELF: &str = "accounting=cash_flow&time_unit=week&queue=false&inspection=none&defect_fraction=0&purchase_cost=0&regular_lead_cv=0";
/// A counter alone: its shelf is refilled at once, for nothing.
pub const COUNTER: &str = "accounting=cash_flow&inspection=none&defect_fraction=0&regular_lead_rate=1e9&reorder_point=1&order_quantity=2\
    &holding_cost=0&order_cost=0&purchase_cost=0&waiting_cost=0&server_cost=15&queue_cost=20&lost_sale_cost=100";
const WEEKLY: &str = "review_period=1&count_at_review=true&order_up_to=true&holding_cost=1";
const OWING: &str = "shortage=backorder";

const fn model(
    name: &'static str,
    source: &'static str,
    pairs: &'static [&'static str],
    free: &'static str,
    (output, value): (&'static str, &'static str),
) -> Model {
    Model { example: Example { name, source, pairs, free }, output, value }
}

pub const MODELS: &[Model] = &[
    model(
        "The paper's example",
        "Table 2 of Aghsami, Samimi and Aghaie (2021).",
        &[],
        "",
        ("cost.total", "2703.77839"),
    ),
    model(
        "The textbook case (Schwarz et al.)",
        "The product form of Schwarz et al. (2006), at made-up figures.",
        &["title=The+textbook+case&accounting=cash_flow&inspection=none&stock_visible=true&arrival_rate=1\
            &service_rate=2&servers=1&reorder_point=2&order_quantity=3&regular_lead_rate=1&defect_fraction=0\
            &holding_cost=1&order_cost=5&lost_sale_cost=20&purchase_cost=2&server_cost=1"],
        "",
        ("stockout_probability", "0.076923"),
    ),
    model(
        "Lost sales (Hadley–Whitin)",
        "The exact formula of Hadley and Whitin (1963) for one order at a time, at made-up figures.",
        &[
            SHELF,
            "arrival_rate=5&regular_lead_rate=0.333333333333&reorder_point=18&order_quantity=36&holding_cost=0.2&order_cost=25&lost_sale_cost=20",
        ],
        "",
        ("lost_sales", "0.070871"),
    ),
    model(
        "Backorders with (r, Q)",
        "Example 5.8 in Snyder and Shen, Fundamentals of Supply Chain Theory (2019).",
        &[
            SHELF,
            OWING,
            "holding_cost=20&backorder_cost=150&order_cost=100&arrival_rate=1.5&regular_lead_rate=0.5&reorder_point=3&order_quantity=5",
        ],
        "",
        ("cost.total", "107.92"),
    ),
    model(
        "Base stock",
        "The Poisson newsvendor of stockpyl 1.0.2, for a demand of 50 in a lead time.",
        &[
            SHELF,
            OWING,
            "holding_cost=0.18&backorder_cost=0.7&order_cost=0&arrival_rate=50&regular_lead_rate=1&reorder_point=55&order_quantity=1",
        ],
        "reorder_point",
        ("cost.total", "1.797235"),
    ),
    model(
        "A weekly review with (s, S)",
        "A case in Zheng and Federgruen (1991).",
        &[
            SHELF,
            OWING,
            WEEKLY,
            "backorder_cost=9&order_cost=64&arrival_rate=10&regular_lead_rate=1e9&reorder_point=6&order_quantity=34",
        ],
        "",
        ("cost.total", "35.022"),
    ),
    model(
        "Order up to R every T",
        "(R, T) after Hadley and Whitin (1963). The value is stockpyl's newsvendor over a review and a lead time.",
        &[
            SHELF,
            OWING,
            WEEKLY,
            "backorder_cost=9&order_cost=0&arrival_rate=5&regular_lead_rate=0.5&reorder_point=19&order_quantity=1",
        ],
        "reorder_point",
        ("cost.total", "7.123000"),
    ),
    model(
        "Periodic lost sales (Zipkin)",
        "The best base-stock level in a case of Zipkin (2008).",
        &[
            SHELF,
            WEEKLY,
            "orders_overlap=true&lost_sale_cost=4&order_cost=0&arrival_rate=5&regular_lead_rate=1&reorder_point=11&order_quantity=1",
        ],
        "reorder_point",
        ("cost.total", "4.16"),
    ),
    model(
        "A production-inventory queue",
        "The product form of Krishnamoorthy and Narayanan (2013), at made-up figures.",
        &[
            "accounting=cash_flow&stock_visible=true&arrival_rate=2&service_rate=3&servers=1&main_supplier=false&second_source=production\
            &second_point=4&second_quantity=1&second_rate=2.5&holding_cost=1&lost_sale_cost=20&second_item_cost=2&server_cost=1",
        ],
        "second_point,second_quantity",
        ("stockout_probability", "0.088819"),
    ),
    model(
        "No waiting room (Erlang B)",
        "Erlang's loss formula (1917), for a load of 5 on 8 servers.",
        &[COUNTER, "arrival_rate=5&service_rate=1&servers=8&waiting_room=0"],
        "",
        ("fill_rate", "0.929952"),
    ),
    model(
        "M/M/m (Erlang C)",
        "Erlang's delay formula (1917), for a load of 8 on 10 servers.",
        &[COUNTER, "arrival_rate=8&service_rate=1&servers=10"],
        "",
        ("customers_in_system", "9.6367"),
    ),
    model(
        "Impatience (Erlang A)",
        "Palm's model, as the LINE solver computes it.",
        &[COUNTER, "arrival_rate=48&service_rate=1&servers=50&patience_rate=0.5"],
        "",
        ("customers_in_system", "49.48379"),
    ),
    model(
        "A small room (M/M/m/K)",
        "Ten places in all, as Octave's queueing package computes it.",
        &[COUNTER, "arrival_rate=16&service_rate=5&servers=4&waiting_room=6"],
        "",
        ("customers_in_system", "4.239839"),
    ),
    model(
        "Steadier service (M/G/1)",
        "The Pollaczek–Khinchine formula, at made-up figures.",
        &[COUNTER, "arrival_rate=8&service_rate=10&servers=1&service_cv=0.5"],
        "none",
        ("customers_in_system", "2.800"),
    ),
];

/// The named models, and then the made-up shops.
pub fn examples() -> impl Iterator<Item = &'static Example> {
    MODELS.iter().map(|model| &model.example).chain(super::examples::MADE_UP_SHOPS)
}
