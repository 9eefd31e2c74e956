//! The rule of a first course: the economic order quantity, with a normal safety stock or the newsvendor fractile.
//!
//! # Formula
//!
//! With demand D, the lot is Q = √(2 C_or D / C_h). Demand over the time at risk, a lead time and a review period, is
//! taken as normal with its true mean μ and deviation σ, and r = μ + zσ. G is the standard normal loss function.
//!
//! | Shop | z |
//! | --- | --- |
//! | a target fill rate β | σ G(z) = (1 − β) Q |
//! | lost sales, each losing a margin p | 1 − Φ(z) = C_h Q / (C_h Q + p D), after Hadley and Whitin (1963) |
//! | backorders | σ G(z) = C_h Q / (C_h + C_b) |
//! | backorders, Q = 1 | Φ(z) = C_b / (C_h + C_b), for the level r + 1 |

use crate::model::replenishment::Replenishment;
use crate::scenario::MAX_STOCK;
use crate::{Field, OptimizeOptions, Scenario};

const WIDEST_Z: f64 = 5.0;

pub struct TextbookRule {
    /// The shop under the rule's policy.
    pub scenario: Scenario,
    /// `None` if the lot is not the rule's to choose.
    pub economic_lot: Option<f64>,
    pub mean: f64,
    pub deviation: f64,
    pub z: f64,
    /// Whether stock is topped up to a level, which is then the newsvendor's.
    pub is_newsvendor: bool,
}

fn density(z: f64) -> f64 {
    (-z * z / 2.0).exp() / std::f64::consts::TAU.sqrt()
}

/// 1 − Φ(z), from Φ(z) = ½ + φ(z)(z + z³/3 + z⁵/15 + …). statrs's tables would add to the first download.
fn tail(z: f64) -> f64 {
    let (mut term, mut sum) = (z, z);
    for odd in (3..200).step_by(2) {
        term *= z * z / f64::from(odd);
        sum += term;
    }
    0.5 - density(z) * sum
}

fn loss(z: f64) -> f64 {
    density(z) - z * tail(z)
}

/// Where a falling function has `value`.
fn solve_for(falling: fn(f64) -> f64, value: f64, least: f64) -> f64 {
    let (mut low, mut high) = (least, WIDEST_Z);
    for _ in 0..30 {
        let middle = low.midpoint(high);
        *(if falling(middle) > value { &mut low } else { &mut high }) = middle;
    }
    low
}

/// Far below the mean, G(z) is −z.
fn z_for_loss(value: f64) -> f64 {
    if value > WIDEST_Z { -value } else { solve_for(loss, value, -WIDEST_Z) }
}

/// The mean and variance of the time from an order to its shelving.
fn lead_time(shop: &Scenario) -> (f64, f64) {
    let replenishment = Replenishment::of(shop);
    let passed = |last: usize| replenishment.stages[..=last].iter();
    let mean_of = |last: usize| passed(last).map(|stage| stage.mean_time).sum::<f64>();
    let spread_of = |last: usize| passed(last).map(|stage| (stage.cv * stage.mean_time).powi(2)).sum::<f64>();
    let mean = replenishment.mean(|outcome| mean_of(outcome.last_stage));
    (mean, replenishment.mean(|outcome| spread_of(outcome.last_stage) + (mean_of(outcome.last_stage) - mean).powi(2)))
}

/// `None` where the rule has nothing to say: r is not to be chosen, or holding costs nothing.
pub fn textbook_rule(shop: &Scenario, goal: &OptimizeOptions) -> Option<TextbookRule> {
    let (demand, holding) = (shop.demand_rate(), shop.holding_cost);
    if !goal.free.contains(&Field::ReorderPoint) || !shop.main_supplier || holding <= 0.0 {
        return None;
    }
    let economic_lot =
        goal.free.contains(&Field::OrderQuantity).then(|| (2.0 * shop.order_cost * demand / holding).sqrt());
    let lot = economic_lot.map_or(shop.order_quantity, |lot| (lot.round() as u32).clamp(1, MAX_STOCK));
    let (lead, lead_variance) = lead_time(&Scenario { order_quantity: lot, ..shop.clone() });
    let mean = demand * (lead + shop.review_period);
    let deviation = (mean * (2.0 * shop.basket_mean - 1.0) + demand * demand * lead_variance).sqrt().max(1e-100);
    let (per_cycle, is_newsvendor) = (f64::from(lot).max(demand * shop.review_period), lot == 1);
    let z = match goal.min_fill_rate.filter(|&target| target > 0.0) {
        Some(target) => z_for_loss((1.0 - target) * per_cycle / deviation),
        None if !shop.backorders() => {
            let margin = (shop.lost_sale_cost - shop.purchase_cost).max(0.0);
            solve_for(tail, holding * per_cycle / (holding * per_cycle + margin * demand), -WIDEST_Z)
        }
        None if is_newsvendor => solve_for(tail, holding / (holding + shop.backorder_cost), -WIDEST_Z),
        None => z_for_loss(holding / (holding + shop.backorder_cost) * f64::from(lot) / deviation),
    };
    let reorder_point = (((mean + z * deviation).round() - f64::from(is_newsvendor)) as u32).min(MAX_STOCK);
    let order_quantity = if economic_lot.is_some() { lot.max(shop.smallest_lot(reorder_point)) } else { lot };
    let scenario = Scenario { reorder_point, order_quantity, ..shop.clone() };
    Some(TextbookRule { scenario, economic_lot, mean, deviation, z, is_newsvendor })
}
