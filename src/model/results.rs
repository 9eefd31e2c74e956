//! The tables of measures and cost terms: their names, symbols and units.

use serde::Serialize;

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

macro_rules! quantities {
    ($(#[$doc:meta])* $type:ident { $($name:ident: $label:literal, $symbol:literal, $unit:literal;)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
        #[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
        #[non_exhaustive]
        pub struct $type<T = f64> {
            $(#[doc = $label] pub $name: T,)*
        }

        impl $type {
            /// A description of each entry, in the order of `values`.
            pub const QUANTITIES: &[Quantity] =
                &[$(Quantity { name: stringify!($name), label: $label, symbol: $symbol, unit: $unit }),*];
        }

        impl<T: Copy> $type<T> {
            /// Every entry, in the order of `QUANTITIES`.
            pub fn values(&self) -> Vec<T> {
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
    /// Long-run measures: the paper's (I) to (XVI), and three that they rest on.
    Measures {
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
    }
}

quantities! {
    /// The nine terms of Eq. 34 and their total, per unit of time.
    Costs {
        holding: "Holding", "INVC", "$ per @";
        waiting: "Waiting in vain", "WC", "$ per @";
        ordering: "Ordering", "OC", "$ per @";
        lost_sales: "Lost sales", "LC", "$ per @";
        purchasing: "Purchasing", "PC", "$ per @";
        inspection: "Inspection", "INSC", "$ per @";
        destruction: "Destruction", "DC", "$ per @";
        defects: "Defects sold", "PSC", "$ per @";
        servers: "Servers", "SC", "$ per @";
        total: "Total cost", "ETC", "$ per @";
    }
}

impl Costs {
    /// How many terms come before the total.
    pub(crate) const TERMS: usize = 9;

    pub(crate) fn totalled(self) -> Self {
        Self { total: self.values()[..Self::TERMS].iter().sum(), ..self }
    }
}

impl Measures {
    /// The shares of time with no order, a regular order, an inspection and a special order.
    pub(crate) fn status_shares(&self) -> [f64; 4] {
        [self.share_no_order, self.share_regular_order, self.share_inspection, self.share_special_order]
    }
}
