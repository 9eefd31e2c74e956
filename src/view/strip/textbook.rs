//! Beside the best policy: what a textbook's rule would choose, and what that really costs.

use crate::format::results::{served, total};
use crate::search::textbook::{TextbookRule, textbook_rule};
use crate::text::{percent, rounded, whole};
use crate::view::action::adopting;
use crate::view::answers::Answers;
use crate::view::block::{Block, Choice};
use crate::{Field, OptimizeOptions, Optimum, Scenario};

/// Nothing until its cost is known, and nothing if the shop cannot follow the rule.
pub fn comparison(scenario: &Scenario, goal: &OptimizeOptions, best: &Optimum, answers: &dyn Answers) -> Option<Block> {
    let rule = textbook_rule(&scenario.with_policy(best.policy), goal)?;
    let (shop, results) = (&rule.scenario, answers.results(&rule.scenario).ok()?);
    let gap = results.costs.total - best.costs.total;
    let doubt = results.widths().costs.total + best.results().widths().costs.total + 1e-9 * best.costs.total;
    let effect = match goal.min_fill_rate {
        _ if shop.policy() == best.policy => "agrees".to_owned(),
        Some(target) if results.measures.fill_rate < target => {
            format!("serves only {}", percent(results.measures.fill_rate))
        }
        _ if gap > doubt && best.costs.total > 0.0 => {
            format!("costs {}% more", rounded(100.0 * gap / best.costs.total, 2))
        }
        _ if gap < -doubt => "costs less".to_owned(),
        _ => "costs about the same".to_owned(),
    };
    let chosen = &[Field::ReorderPoint, Field::OrderQuantity][..1 + usize::from(rule.economic_lot.is_some())];
    let outcome = format!(
        "In this shop that really costs {} and serves {}, against {} for the best policy. The rule knows no spoiling, testing bill or second source, and real demand is not normal.",
        total(shop, &results),
        served(shop, &results),
        total(shop, &best.results())
    );
    let details = vec![
        Block::heading(if rule.is_newsvendor { "The newsvendor fractile" } else { "EOQ with normal safety stock" }),
        Block::text(reasoning(&rule, goal)),
        Block::text(outcome),
        Block::buttons(vec![Choice::button("Try the textbook's policy", adopting(shop, &goal.free))]),
    ];
    Some(Block::fold(format!("Textbook rule: {} {effect}", shop.describe(chosen)), details))
}

fn reasoning(rule: &TextbookRule, goal: &OptimizeOptions) -> String {
    let shop = &rule.scenario;
    let lot = match rule.economic_lot {
        Some(lot) if f64::from(shop.order_quantity) > lot.round().max(1.0) => format!(
            "The economic order quantity is {}, but this shop needs {}, so Q = {}. ",
            rounded(lot, 3),
            shop.lot_rule(),
            whole(shop.order_quantity)
        ),
        Some(lot) if !rule.is_newsvendor => format!("The economic order quantity is {}. ", rounded(lot, 3)),
        _ => String::new(),
    };
    format!(
        "{lot}Demand until an order is shelved is taken as normal, with mean {} and deviation {}. {} a safety factor of {}, so {} is {}.",
        rounded(rule.mean, 3),
        rounded(rule.deviation, 3),
        if goal.min_fill_rate.is_some() { "The service target asks for" } else { "Holding against shortage gives" },
        rounded(rule.z, 3),
        if rule.is_newsvendor { "the level r + 1" } else { "r" },
        whole(shop.reorder_point + u32::from(rule.is_newsvendor))
    )
}
