//! When a field has an effect. The table of fields names one of these in each row.

use super::{Inspection, Scenario, SecondSource, Shortage};

pub fn always(_: &Scenario) -> bool {
    true
}

pub fn queueing(shop: &Scenario) -> bool {
    shop.queue
}

pub fn ordering(shop: &Scenario) -> bool {
    shop.main_supplier
}

pub fn sampling(shop: &Scenario) -> bool {
    shop.main_supplier && shop.inspection.samples()
}

pub fn inspecting(shop: &Scenario) -> bool {
    shop.main_supplier && shop.inspection != Inspection::None
}

pub fn destroying(shop: &Scenario) -> bool {
    shop.main_supplier && shop.inspection == Inspection::Destructive
}

pub fn buying(shop: &Scenario) -> bool {
    shop.main_supplier || shop.second_source == SecondSource::Supplier
}

pub fn backordering(shop: &Scenario) -> bool {
    shop.shortage == Shortage::Backorder
}

pub fn losing_sales(shop: &Scenario) -> bool {
    !backordering(shop) || shop.loses_customers()
}

pub fn queueing_for_stock(shop: &Scenario) -> bool {
    shop.queue && !backordering(shop)
}

pub fn waiting_in_vain(shop: &Scenario) -> bool {
    queueing_for_stock(shop) && !shop.stock_visible
}

pub fn breaking_down(shop: &Scenario) -> bool {
    shop.queue && shop.breakdown_rate > 0.0
}

pub fn ordering_for_lost_sales(shop: &Scenario) -> bool {
    shop.main_supplier && !backordering(shop)
}

pub fn reviewing(shop: &Scenario) -> bool {
    shop.main_supplier && shop.review_period > 0.0
}

pub fn second_sourcing(shop: &Scenario) -> bool {
    shop.second_source != SecondSource::None
}

pub fn choosing_suppliers(shop: &Scenario) -> bool {
    second_sourcing(shop) || !shop.main_supplier
}
