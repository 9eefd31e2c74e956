//! Ready-made scenarios.

/// A scenario to start from.
pub struct Example {
    pub name: &'static str,
    /// A note on where its figures come from, if not from the paper.
    pub source: &'static str,
    /// The scenario as the pairs of a link.
    pub pairs: &'static str,
}

const MADE_UP: &str = "The figures of this example are made up.";
/// The pairs of a chain that fits a blackboard.
pub const TINY_CHAIN: &str = "title=A+tiny+chain&accounting=cash_flow&arrival_rate=1&service_rate=2&servers=1&reorder_point=2\
    &order_quantity=5&sample_size=1&acceptance_number=0&regular_lead_rate=1&special_lead_rate=0.5\
    &defect_fraction=0.2&screening_rate=2&holding_cost=1&waiting_cost=2&order_cost=5&lost_sale_cost=20\
    &purchase_cost=2&inspection_cost=1&destruction_cost=1&defect_cost=5&server_cost=1&aql=0.04&ltpd=0.95";

pub const EXAMPLES: &[Example] = &[
    Example { name: "The paper's example", source: "", pairs: "" },
    Example {
        name: "A pharmacy",
        source: MADE_UP,
        pairs: "title=A+pharmacy&accounting=cash_flow&time_unit=day&arrival_rate=60&service_rate=45&servers=2\
            &reorder_point=350&order_quantity=900&sample_size=50&acceptance_number=1&regular_lead_rate=0.33\
            &special_lead_rate=0.25&defect_fraction=0.01&screening_rate=40&holding_cost=0.06&waiting_cost=200\
            &order_cost=90&lost_sale_cost=30&purchase_cost=12&inspection_cost=2&destruction_cost=1\
            &defect_cost=250&server_cost=160&aql=0.005&ltpd=0.08",
    },
    Example {
        name: "A rebar yard",
        source: MADE_UP,
        pairs: "title=A+rebar+yard&accounting=cash_flow&time_unit=week&currency=€&arrival_rate=90&service_rate=40\
            &servers=3&reorder_point=150&order_quantity=400&sample_size=20&acceptance_number=1&regular_lead_rate=0.8\
            &special_lead_rate=0.5&defect_fraction=0.03&screening_rate=60&holding_cost=3&waiting_cost=1500\
            &order_cost=1200&lost_sale_cost=520&purchase_cost=380&inspection_cost=25&destruction_cost=10\
            &defect_cost=1500&server_cost=900&aql=0.015&ltpd=0.2",
    },
    Example { name: "A tiny chain for the blackboard", source: MADE_UP, pairs: TINY_CHAIN },
    Example {
        name: "The textbook case (Schwarz et al.)",
        source: "The model of Schwarz et al. (2006). The figures of this example are made up.",
        pairs: "title=The+textbook+case&accounting=cash_flow&inspection=none&stock_visible=true&arrival_rate=1\
            &service_rate=2&servers=1&reorder_point=2&order_quantity=3&regular_lead_rate=1&defect_fraction=0\
            &holding_cost=1&order_cost=5&lost_sale_cost=20&purchase_cost=2&server_cost=1",
    },
    Example {
        name: "Backorders with (r, Q)",
        source: "The figures of Example 5.8 in Snyder and Shen, Fundamentals of Supply Chain Theory (2019).",
        pairs: "title=Backorders&accounting=cash_flow&time_unit=week&queue=false&inspection=none&defect_fraction=0\
            &purchase_cost=0&regular_lead_cv=0&shortage=backorder&holding_cost=20&backorder_cost=150&order_cost=100\
            &arrival_rate=1.5&regular_lead_rate=0.5&reorder_point=3&order_quantity=5",
    },
    Example {
        name: "A weekly review with (s, S)",
        source: "The figures of a case in Zheng and Federgruen (1991).",
        pairs: "title=A+weekly+review&accounting=cash_flow&time_unit=week&queue=false&inspection=none&defect_fraction=0\
            &purchase_cost=0&regular_lead_cv=0&shortage=backorder&review_period=1&count_at_review=true&order_up_to=true\
            &holding_cost=1&backorder_cost=9&order_cost=64&arrival_rate=10&regular_lead_rate=1e9&reorder_point=6&order_quantity=34",
    },
    Example {
        name: "An importer with several orders at sea",
        source: MADE_UP,
        pairs: "title=An+importer&accounting=cash_flow&time_unit=day&queue=false&inspection=none&defect_fraction=0&purchase_cost=0\
            &regular_lead_cv=0&orders_overlap=true&arrival_rate=20&regular_lead_rate=0.0222222222222&holding_cost=0.02\
            &order_cost=60&lost_sale_cost=20&reorder_point=960&order_quantity=345",
    },
    Example {
        name: "A bakery with an oven and a queue",
        source: MADE_UP,
        pairs: "title=A+bakery&accounting=cash_flow&arrival_rate=30&basket_mean=2&service_rate=25&servers=2&patience_rate=6\
            &waiting_room=8&queue_cost=4&waiting_cost=0&server_cost=14&spoil_rate=0.08&holding_cost=0.02&lost_sale_cost=3\
            &main_supplier=false&second_source=production&second_point=15&second_quantity=30&second_rate=90\
            &second_defect_fraction=0.03&second_order_cost=6&second_item_cost=0.8",
    },
];
