//! Cash flow from long-run measures (Eq. 34, with three more terms).

use super::{Costs, Measures};
use crate::{Field, Scenario};

/// What is paid for and is no measure of its own. All but the last are per unit of time.
#[derive(Clone, Copy, Default)]
pub struct Flows {
    pub bought: f64,
    pub destroyed: f64,
    pub second_orders: f64,
    /// The mean number of customers present at an empty shelf.
    pub waiting_in_vain: f64,
}

pub fn costs(scenario: &Scenario, measures: &Measures, flows: Flows) -> Costs {
    Costs {
        holding: scenario.holding_cost * measures.inventory,
        waiting: if scenario.uses(Field::WaitingCost) { scenario.waiting_cost * flows.waiting_in_vain } else { 0.0 },
        ordering: scenario.order_cost * measures.orders,
        lost_sales: scenario.lost_sale_cost * measures.lost_sales,
        purchasing: scenario.purchase_cost * flows.bought,
        inspection: scenario.inspection_cost * measures.inspected,
        destruction: scenario.destruction_cost * flows.destroyed,
        defects: scenario.defect_cost * measures.defectives,
        servers: scenario.server_cost * scenario.staff(),
        queueing: scenario.queue_cost * measures.customers_in_system,
        backorders: scenario.backorder_cost * measures.backorders,
        second_source: scenario.second_order_cost * flows.second_orders
            + scenario.second_item_cost * measures.second_items,
        total: 0.0,
    }
    .totalled()
}
