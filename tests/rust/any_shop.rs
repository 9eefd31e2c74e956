//! Seeded random shops with every field in play.

use proptest::prelude::*;
use rsqip::{Accounting, Scenario, SecondSource, Shortage};

use crate::support::{cycle_shop, log_uniform, sometimes};

/// Zero three times in four, so that most shops mix only a few departures and keep a small chain.
fn seldom(range: std::ops::Range<f64>) -> impl Strategy<Value = f64> {
    prop_oneof![3 => Just(0.0), 1 => range]
}

prop_compose! {
    /// With exponential times, so that an exact method covers it.
    pub fn exponential_shop()(
        mut s in cycle_shop().boxed(),
        (is_owed, orders_overlap, order_up_to, count_at_review) in (prop::bool::weighted(0.25), any::<bool>(), prop::bool::weighted(0.2), any::<bool>()),
        (review_period, spoil_rate, patience_rate, breakdown_rate) in (seldom(0.3..2.0), seldom(0.01..0.3), seldom(0.2..3.0), seldom(0.02..0.2)),
        waiting_room in prop_oneof![2 => Just(1_000_000), 1 => 0..5_u32],
        second_source in prop_oneof![3 => Just(SecondSource::None), 1 => Just(SecondSource::Supplier), 1 => Just(SecondSource::Production)],
        (second_point, second_quantity, second_rate, second_defect_fraction) in (0..6_u32, 1..9_u32, log_uniform(0.5, 12.0), sometimes(0.0..0.3)),
        (main_supplier, prices) in (prop::bool::weighted(0.7), [log_uniform(2.0, 40.0), log_uniform(1.0, 30.0), log_uniform(0.5, 9.0)]),
    ) -> Scenario {
        (s.regular_lead_cv, s.inspection_cv, s.special_lead_cv, s.accounting) = (1.0, 1.0, 1.0, Accounting::CashFlow);
        s.shortage = if is_owed { Shortage::Backorder } else { Shortage::Lost };
        (s.orders_overlap, s.order_up_to, s.count_at_review) = (orders_overlap, order_up_to, count_at_review);
        (s.review_period, s.spoil_rate, s.patience_rate, s.breakdown_rate, s.waiting_room) = (review_period, spoil_rate, patience_rate, breakdown_rate, waiting_room);
        (s.second_source, s.second_point, s.second_quantity) = (second_source, second_point, second_quantity);
        (s.second_rate, s.second_defect_fraction) = (second_rate, second_defect_fraction);
        [s.backorder_cost, s.second_order_cost, s.second_item_cost] = prices;
        s.main_supplier = main_supplier || second_source == SecondSource::None;
        if is_owed && !s.main_supplier {
            s.second_rate = s.second_rate.max(3.0 * s.arrival_rate * s.basket_mean);
        }
        if orders_overlap {
            s.order_quantity = s.order_quantity.saturating_sub(s.reorder_point).max(s.sample_size + 4);
        }
        s.servers += u32::from(breakdown_rate > 0.0);
        s
    }
}

prop_compose! {
    /// Backorders with a fixed lead time and no inspection.
    pub fn textbook_shop()(mut s in exponential_shop().boxed(), review_period in sometimes(0.2..2.5), order_up_to in any::<bool>(), lot in 1..20_u32) -> Scenario {
        (s.shortage, s.regular_lead_cv, s.inspection) = (Shortage::Backorder, 0.0, rsqip::Inspection::None);
        (s.spoil_rate, s.patience_rate, s.breakdown_rate, s.waiting_room) = (0.0, 0.0, 0.0, 1_000_000);
        (s.second_source, s.main_supplier, s.review_period, s.order_up_to, s.order_quantity) = (SecondSource::None, true, review_period, order_up_to, lot);
        s
    }
}

prop_compose! {
    /// With times that only the simulation follows.
    pub fn irregular_shop()(mut s in exponential_shop().boxed(), spreads in [0.0..1.6, 0.0..1.6, 0.0..1.6]) -> Scenario {
        [s.arrival_cv, s.service_cv, s.regular_lead_cv] = spreads;
        s
    }
}

pub fn family_shop() -> BoxedStrategy<Scenario> {
    prop_oneof![5 => exponential_shop(), 2 => textbook_shop(), 1 => irregular_shop()].boxed()
}
