//! The tables of measures and cost terms: their names, symbols and units.

use serde::Serialize;

use crate::{Field, Scenario};

/// Describes one measure or cost term.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Quantity {
    /// The name in JSON.
    pub name: &'static str,
    /// The name that people read.
    pub label: &'static str,
    /// The paper's symbol, with `_` before a subscript.
    pub symbol: &'static str,
    /// The unit, where `$` stands for the currency and `@` for the time unit (`*` in the plural). Empty for a share.
    pub unit: &'static str,
}

impl Quantity {
    /// Whether it means anything in `scenario`. If not it is 0, and tables leave it out.
    pub fn applies_to(&self, scenario: &Scenario) -> bool {
        match self.name {
            "time_in_system" | "customers_in_system" | "servers" | "queueing" | "total" | "fill_rate"
                if scenario.is_counter_alone() =>
            {
                true
            }
            name if scenario.is_counter_alone() => name == "lost_sales" && scenario.loses_customers(),
            "backorders" => scenario.backorders(),
            "spoiled" => scenario.has(Field::SpoilRate),
            "second_items" | "second_source" => scenario.has(Field::SecondSource),
            "queueing" => scenario.has(Field::QueueCost),
            "lost_sales" => scenario.uses(Field::LostSaleCost),
            "waiting" => scenario.uses(Field::StockVisible),
            "time_in_system" | "customers_in_system" | "busy_and_out_of_stock" | "idle_and_in_stock" | "servers" => {
                scenario.queue
            }
            "inventory" | "stockout_probability" | "fill_rate" | "holding" | "total" => true,
            "defectives" | "outgoing_quality" | "defects" => scenario.uses(Field::DefectCost),
            // The paper's variants list their unused stages, as zeros.
            "special_orders_outstanding" | "share_special_order" | "acceptance_probability" | "destruction" => {
                scenario.format() == 1 || scenario.uses(Field::SampleSize)
            }
            "inspected" | "share_inspection" | "inspection" => {
                scenario.format() == 1 || scenario.uses(Field::ScreeningRate)
            }
            _ => scenario.main_supplier,
        }
    }

    /// Worded for `scenario`: with baskets or backorders, service is counted in items.
    pub(crate) fn worded_for(self, scenario: &Scenario) -> Self {
        match self.name {
            "fill_rate" if scenario.backorders() => Self { label: "Items handed over at once", symbol: "FR", ..self },
            "fill_rate" if scenario.basket_mean > 1.0 => Self { label: "Items handed over", symbol: "FR", ..self },
            "fill_rate" if scenario.loses_customers() || !scenario.has_markov_customers() => {
                Self { symbol: "FR", ..self }
            }
            "lost_sales" if scenario.basket_mean > 1.0 && !self.unit.starts_with('$') => {
                Self { unit: "items per @", ..self }
            }
            _ => self,
        }
    }
}

macro_rules! quantities {
    ($(#[$doc:meta])* $type:ident, listing [$($listed:expr),*] { $($name:ident: $label:literal, $symbol:literal, $unit:literal;)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
        #[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
        #[non_exhaustive]
        pub struct $type<T = f64> {
            $(#[doc = $label] pub $name: T,)*
        }

        impl $type {
            /// A description of each entry that the paper's shop has, in the order of `values`.
            pub const QUANTITIES: &[Quantity] = &[$(Self::EVERY_QUANTITY[$listed]),*];
            /// A description of every entry, in the order of `every_value`.
            pub const EVERY_QUANTITY: &[Quantity] =
                &[$(Quantity { name: stringify!($name), label: $label, symbol: $symbol, unit: $unit }),*];
        }

        impl<T: Copy> $type<T> {
            /// The entries that the paper's shop has, in the order of `QUANTITIES`.
            pub fn values(&self) -> Vec<T> {
                let every = self.every_value();
                vec![$(every[$listed]),*]
            }

            /// Every entry, in the order of `EVERY_QUANTITY`.
            pub fn every_value(&self) -> Vec<T> {
                vec![$(self.$name),*]
            }

            /// Fills the entries, in order, from `entry(index)`.
            pub(crate) fn from_fn(entry: impl Fn(usize) -> T) -> Self {
                let mut indices = 0..;
                Self { $($name: entry(indices.next().unwrap_or(0)),)* }
            }
        }
    };
}

quantities! {
    /// Long-run measures: the paper's (I) to (XVI), three that they rest on, and three for other shops.
    Measures, listing [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18] {
        time_in_system: "Time in the shop", "W", "*";
        customers_in_system: "Customers in the shop", "L", "customers";
        inventory: "Mean stock", "L_inv", "items";
        orders: "Orders placed", "L_ro", "orders per @";
        regular_orders_outstanding: "Regular orders outstanding", "L_roo", "orders";
        special_orders_outstanding: "Special orders outstanding", "L_soo", "orders";
        lost_sales: "Sales lost", "L_loss", "customers per @";
        defectives: "Defectives shelved", "L_def", "items per @";
        inspected: "Items tested", "L_ins", "items per @";
        outgoing_quality: "Average outgoing quality", "AOQ", "";
        acceptance_probability: "Chance that a lot passes", "p_a", "";
        stockout_probability: "Shelf empty", "P_so", "";
        fill_rate: "Customers served", "1 − P_so", "";
        busy_and_out_of_stock: "Customers present, shelf empty", "P_roiz", "";
        idle_and_in_stock: "No customers, shelf stocked", "P_rzio", "";
        share_no_order: "Time with no order out", "P_rdo", "";
        share_regular_order: "Time awaiting a regular order", "P_rhro", "";
        share_inspection: "Time inspecting", "P_rii", "";
        share_special_order: "Time awaiting a special order", "P_rhso", "";
        backorders: "Mean backlog", "L_b", "items";
        spoiled: "Items spoiled", "L_sp", "items per @";
        second_items: "Items from the second source", "L_2", "items per @";
    }
}

quantities! {
    /// The nine terms of Eq. 34, three for other shops, and their total, per unit of time.
    Costs, listing [0, 1, 2, 3, 4, 5, 6, 7, 8, Costs::TERMS] {
        holding: "Holding", "INVC", "$ per @";
        waiting: "Waiting in vain", "WC", "$ per @";
        ordering: "Ordering", "OC", "$ per @";
        lost_sales: "Lost sales", "LC", "$ per @";
        purchasing: "Purchasing", "PC", "$ per @";
        inspection: "Inspection", "INSC", "$ per @";
        destruction: "Destruction", "DC", "$ per @";
        defects: "Defects sold", "PSC", "$ per @";
        servers: "Servers", "SC", "$ per @";
        queueing: "Queueing", "QC", "$ per @";
        backorders: "Backorders", "BC", "$ per @";
        second_source: "Second source", "SSC", "$ per @";
        total: "Total cost", "ETC", "$ per @";
    }
}

impl Costs {
    /// How many terms come before the total.
    pub(crate) const TERMS: usize = 12;

    pub(crate) fn totalled(self) -> Self {
        Self { total: self.every_value()[..Self::TERMS].iter().sum(), ..self }
    }
}

impl Measures {
    /// The shares of time with no order, a regular order, an inspection and a special order.
    pub(crate) fn status_shares(&self) -> [f64; 4] {
        [self.share_no_order, self.share_regular_order, self.share_inspection, self.share_special_order]
    }
}
