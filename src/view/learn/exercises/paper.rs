//! The paper's shop, small enough for pencil and calculator.

use super::seed::Draws;
use super::set::{Facts, Method, Question, Set, Steps, Unit};
use crate::scenario::parts::Part;
use crate::text::{count, percent, round_to};
use crate::{Accounting, Scenario};

const QUICK_TEST: &str =
    "That takes a as the rate of the whole test. It is the rate for one item, so the test's is a/n.";

pub const SET: Set = Set {
    name: "paper",
    title: "The paper's shop",
    folds_case: false,
    draw,
    parts: &Part::ALL,
    story,
    questions: [
        super::sampling::LOT_PASSES,
        Question {
            heading: "Customers",
            text: "How many customers are in the shop on average, waiting or being served?",
            unit: Unit::Count("customer"),
            hint: "It is an M/M/m queue, and the shelf plays no part. Find the probability of an empty shop, then that of having to wait.",
            method: Method::Formula("load"),
            answer: |facts| facts.measures.customers_in_system,
            slips: &[
                (
                    |facts| facts.measures.customers_in_system - load(facts),
                    "That is the line alone. Add those who are being served.",
                ),
                (load, "That counts only those who are being served. Add the line."),
            ],
            symbols: "A is the offered load and ρ the share of time that a server is busy. π_k is the chance of k customers (its d marks the queue), P_w is the chance of a wait, and L is the mean number present.",
            steps: Steps::Worked(&["load", "empty", "queue", "erlang", "customers_in_system"]),
        },
        Question {
            heading: "Lost per cycle",
            text: "How many sales are lost in one order cycle, on average?",
            unit: Unit::Count("sale"),
            hint: "In a stage of rate θ the next event is a customer with probability λ/(λ + θ). Follow the demand through the stages, and weigh the accepted and the rejected lot.",
            method: Method::Formula("race"),
            answer: lost_per_cycle,
            slips: &[
                (|facts| facts.measures.lost_sales, "That is the number lost in an hour, not in a cycle."),
                (lost_with_quick_test, QUICK_TEST),
                (
                    lost_before_arrival,
                    "That ends when the lot arrives. Customers also come while it is tested, and while it is replaced.",
                ),
            ],
            symbols: "An order passes stages s: 1 is delivery, 2 the test, 3 replacement. Their rates θ are ν₁, ω and ν₂. An outcome has probability w and shelves U items. q is the chance that a customer comes before the stage ends. D is the demand from the order to the end of a stage, k a count of customers, and Y the sales lost by then, with Y₀ = 0. P(D ≥ r) is 1 less the table's last row, and E is a mean.",
            steps: Steps::Worked(&["omega", "Outcomes", "race", "recurrence", "The first steps", "lost", "cycle_lost"]),
        },
        Question {
            heading: "Cycle (hours)",
            text: "How many hours pass between two orders, on average?",
            unit: Unit::Time("hour"),
            hint: "Every customer in a cycle either gets one of the items shelved or is lost, and customers come at rate λ.",
            method: Method::Formula("cycle"),
            answer: |facts| 1.0 / facts.measures.orders,
            slips: &[
                (
                    |facts| facts.measures.fill_rate / facts.measures.orders,
                    "That leaves out the customers who are lost. They take time to come too.",
                ),
                (
                    |facts| (f64::from(facts.shop.order_quantity) + lost_per_cycle(facts)) / facts.shop.arrival_rate,
                    "A lot that passes has lost its sample, so it shelves only Q − n.",
                ),
                (
                    |facts| f64::from(facts.shop.order_quantity) / facts.shop.arrival_rate,
                    "Q/λ leaves out both the destroyed sample and the lost sales.",
                ),
                (
                    |facts| {
                        (facts.measures.fill_rate * facts.shop.arrival_rate / facts.measures.orders
                            + lost_with_quick_test(facts))
                            / facts.shop.arrival_rate
                    },
                    QUICK_TEST,
                ),
                (|facts| facts.measures.orders, "That is the number of orders in an hour. Take one over it."),
            ],
            symbols: "An outcome has probability w and shelves U items. E[Y] is the mean of the sales lost, from question 3, and C the mean length of a cycle.",
            steps: Steps::Worked(&["Outcomes", "cycle_sold", "cycle"]),
        },
        Question {
            heading: "Mean stock",
            text: "What is the mean stock?",
            unit: Unit::Count("item"),
            hint: "A delivery of U items joins the X that are left. Its items wait for X + 1, X + 2, … X + U customers before they are sold.",
            method: Method::Formula("inventory"),
            answer: |facts| facts.measures.inventory,
            slips: &[
                (
                    |facts| facts.measures.inventory / facts.measures.fill_rate,
                    "That leaves out the time with an empty shelf. Divide by the whole cycle.",
                ),
                (
                    |facts| f64::from(facts.shop.order_quantity) / 2.0,
                    "Q/2 is for a shop that tests nothing and never runs out.",
                ),
            ],
            symbols: "D is the demand up to the end of stage s, k a count of customers, and X the mean stock left then. An outcome has probability w and shelves U items. C is the cycle of question 4, and L_inv the mean stock.",
            steps: Steps::Worked(&["Outcomes", "The first steps", "left", "inventory"]),
        },
        Question {
            heading: "Total cost",
            text: "What does the shop spend per hour in all?",
            unit: Unit::MoneyRate,
            hint: "There are nine terms. Count orders, tested items and defectives once per cycle, and divide by its length.",
            method: Method::Formula("cost.total"),
            answer: |facts| facts.costs.total,
            slips: &[
                (|facts| facts.costs.total - facts.costs.purchasing, "That leaves out the price of the items."),
                (|facts| facts.costs.total - facts.costs.servers, "That leaves out the servers."),
                (
                    |facts| facts.costs.total - facts.costs.defects,
                    "That leaves out the bad items that reach customers.",
                ),
                (
                    |facts| facts.costs.total / facts.measures.orders,
                    "That is the cost of a cycle. Divide by its length.",
                ),
            ],
            symbols: "C is the cycle, E[Y] the sales lost in it, L the customers present, L_inv the mean stock, p_a the chance of a pass and P_so that of an empty shelf. L_loss, L_ro, L_ins and L_def are lost sales, orders, tests and defectives in an hour. The prices are C_h for holding, C_W waiting, C_or an order, C_l a lost sale, C_p an item, C_ins a test, C_des a destroyed item, C_pdi a defective and C_msr a server. Each term is named on its left.",
            steps: Steps::Worked(&[
                "lost_sales",
                "stockout_probability",
                "orders",
                "inspected",
                "defectives",
                "cost.holding",
                "cost.waiting",
                "cost.ordering",
                "cost.lost_sales",
                "cost.purchasing",
                "cost.inspection",
                "cost.destruction",
                "cost.defects",
                "cost.servers",
                "cost.total",
            ]),
        },
    ],
};

fn load(facts: &Facts) -> f64 {
    facts.shop.arrival_rate / facts.shop.service_rate
}

fn lost_per_cycle(facts: &Facts) -> f64 {
    facts.measures.lost_sales / facts.measures.orders
}

/// The sales lost in a cycle if the whole test had the rate of one item's.
fn lost_with_quick_test(Facts { shop, measures, .. }: &Facts) -> f64 {
    let (mut at_most, mut lost, mut by_stage) = (vec![1.0; shop.reorder_point as usize], 0.0, Vec::new());
    for rate in [shop.regular_lead_rate, shop.screening_rate, shop.special_lead_rate] {
        let (chance, mut below) = (shop.arrival_rate / (shop.arrival_rate + rate), 0.0);
        for share in &mut at_most {
            below = chance * below + (1.0 - chance) * *share;
            *share = below;
        }
        lost += shop.arrival_rate / rate * (1.0 - below);
        by_stage.push(lost);
    }
    by_stage[2] - measures.acceptance_probability * (by_stage[2] - by_stage[1])
}

fn lost_before_arrival(Facts { shop, .. }: &Facts) -> f64 {
    let demand = shop.arrival_rate / shop.regular_lead_rate;
    demand * (demand / (demand + 1.0)).powi(shop.reorder_point as i32)
}

fn story(s: &Scenario) -> String {
    let money = |amount| s.money(amount).replace(".00", "");
    format!(
        "Customers come at random, λ = {} an hour, and queue for m = {}, each of whom serves μ = {} an hour. Once served, a customer takes one item. If the shelf is empty, the sale is lost. \
         When stock falls to r = {}, the shop orders Q = {}, and the lot comes at rate ν₁ = {} an hour. Each item is bad with probability p = {}. \
         The bench tests n = {} items, which destroys them. It gets through a = {} items an hour, so the whole test takes n/a hours on average. With at most c = {} bad, the rest is shelved. \
         Otherwise the lot goes back, and is replaced at rate ν₂ = {} an hour by Q perfect items, which are shelved untested. Service, delivery, the whole test and replacement each take an exponential time.\n\
         An order costs {}, plus {} for each of its Q items, paid once. Testing an item costs {}, and each item destroyed from a lot that passes another {}. A bad item that is shelved costs {}, and a lost sale {}. \
         Each hour costs {} for an item on the shelf, {} for a server, and {} for every customer present while the shelf is empty.",
        s.arrival_rate, count(s.servers.into(), "server"), s.service_rate, s.reorder_point, s.order_quantity, s.regular_lead_rate,
        percent(s.defect_fraction), s.sample_size, s.screening_rate, s.acceptance_number, s.special_lead_rate,
        money(s.order_cost), money(s.purchase_cost), money(s.inspection_cost), money(s.destruction_cost), money(s.defect_cost),
        money(s.lost_sale_cost), money(s.holding_cost), money(s.server_cost), money(s.waiting_cost)
    )
    .replace("1 server, each of whom", "1 server, who")
}

fn draw(draws: &mut Draws) -> Scenario {
    let (arrivals, servers, reorder_point, sample_size) =
        (draws.whole(4, 12), draws.whole(1, 3), draws.whole(2, 4), draws.whole(4, 8));
    let order_quantity = sample_size + reorder_point + draws.whole(20, 40);
    let acceptance_number = draws.whole(0, 1);
    let (arrival_rate, purchase_cost) = (f64::from(arrivals), draws.real(4, 12));
    Scenario {
        accounting: Accounting::CashFlow,
        arrival_rate,
        servers,
        reorder_point,
        order_quantity,
        sample_size,
        acceptance_number,
        service_rate: f64::from(arrivals / servers) + draws.real(2, 4),
        regular_lead_rate: round_to(arrival_rate / draws.real(2, 4), 1),
        special_lead_rate: round_to(arrival_rate / draws.real(4, 6), 1),
        screening_rate: f64::from(sample_size) * draws.real(4, 10),
        defect_fraction: draws.real(4, 12) / 100.0,
        holding_cost: draws.real(1, 4) / 2.0,
        waiting_cost: 5.0 * draws.real(2, 6),
        order_cost: 10.0 * draws.real(2, 8),
        lost_sale_cost: purchase_cost * draws.real(5, 8),
        purchase_cost,
        inspection_cost: draws.real(1, 3),
        destruction_cost: draws.real(1, 4),
        defect_cost: 10.0 * draws.real(2, 5),
        server_cost: draws.real(5, 15),
        ..Scenario::default()
    }
}
