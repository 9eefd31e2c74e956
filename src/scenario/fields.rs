//! The table of fields. It drives the struct, the form, links, files and flags.

use serde::Serialize;

use super::value::Stored;
use super::{
    Accounting, Group, Inspection, Kind, MAX_SAMPLE, MAX_SERVERS, MAX_STOCK, NO_LIMIT, SecondSource, Shortage, Spec,
    Value, when,
};

macro_rules! fields {
    ($($variant:ident $name:ident: $type:ty = $default:expr, $kind:expr, $group:ident, $applies:ident,
       $label:literal, $symbol:literal, $unit:literal, $help:literal;)*) => {
        /// A shop and its policy. The default is the paper's example.
        ///
        /// Fields may be set directly: every function checks its scenario before using it.
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "FullScenario"))]
        #[non_exhaustive]
        pub struct Scenario {
            $(#[doc = $help] pub $name: $type,)*
        }

        impl Default for Scenario {
            fn default() -> Self {
                Self { $($name: $default.into(),)* }
            }
        }

        /// Names one field of a [`Scenario`].
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Field {
            $(#[doc = $help] $variant,)*
        }

        impl Field {
            /// Every field. Those that came with format 2 follow the others.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            pub(crate) const NAMES: &[&str] = &[$(stringify!($name)),*];

            /// This field's row of the table.
            pub fn spec(self) -> &'static Spec {
                &SPECS[self as usize]
            }
        }

        static SPECS: &[Spec] = &[$(Spec {
            name: stringify!($name), label: $label, symbol: $symbol, unit: $unit,
            kind: $kind, group: Group::$group, help: $help, applies: when::$applies,
        }),*];

        impl Scenario {
            /// The value of one field.
            pub fn get(&self, field: Field) -> Value {
                match field {
                    $(Field::$variant => self.$name.to_owned().into(),)*
                }
            }

            pub(crate) fn is_default(&self, field: Field) -> bool {
                match field {
                    $(Field::$variant => self.$name == $default,)*
                }
            }

            /// Sets a value that is already known to be within its field's limits.
            pub(crate) fn store(&mut self, field: Field, value: impl Into<Value>) {
                self.slot(field).store(value.into());
            }

            fn slot(&mut self, field: Field) -> &mut dyn Stored {
                match field {
                    $(Field::$variant => &mut self.$name,)*
                }
            }
        }
    };
}

// Links leave defaults out, so the defaults are frozen, and a new row goes at the end.
fields! {
    ArrivalRate arrival_rate: f64 = 40.0, Kind::RATE, Customers, always,
        "Arrival rate", "λ", "customers per @", "How fast customers come.";
    ServiceRate service_rate: f64 = 50.0, Kind::RATE, Customers, queueing,
        "Service rate", "μ", "customers per @", "How fast one busy server gets through customers.";

    ReorderPoint reorder_point: u32 = 81_u32, Kind::Whole(0, MAX_STOCK), Policy, ordering,
        "Reorder point", "r", "items", "The shop orders when stock falls to this level.";
    OrderQuantity order_quantity: u32 = 318_u32, Kind::Whole(1, MAX_STOCK), Policy, ordering,
        "Order quantity", "Q", "items", "The size of each lot that is ordered.";
    Servers servers: u32 = 2_u32, Kind::Whole(1, MAX_SERVERS), Policy, queueing,
        "Servers", "m", "servers", "How many customers can be served at once.";
    SampleSize sample_size: u32 = 89_u32, Kind::Whole(1, MAX_SAMPLE), Policy, sampling,
        "Sample size", "n", "items", "How many items of each lot are tested.";
    AcceptanceNumber acceptance_number: u32 = 2_u32, Kind::Whole(0, MAX_SAMPLE), Policy, sampling,
        "Acceptance number", "c", "defectives", "More defectives than this, and the lot goes back.";

    RegularLeadRate regular_lead_rate: f64 = 1.2, Kind::RATE, Supply, ordering,
        "Regular delivery rate", "ν₁", "per @", "One over the mean wait for an ordinary order.";
    SpecialLeadRate special_lead_rate: f64 = 0.7, Kind::RATE, Supply, sampling,
        "Special delivery rate", "ν₂", "per @", "One over the mean wait to replace a rejected lot.";

    DefectFraction defect_fraction: f64 = 0.02, Kind::SHARE, Quality, ordering,
        "Defect fraction", "p", "", "The share of the supplier's items that are bad.";
    ScreeningRate screening_rate: f64 = 50.0, Kind::RATE, Quality, inspecting,
        "Testing rate", "a", "items per @", "How fast the test bench gets through items.";

    Accounting accounting: Accounting = Accounting::Published, Kind::Choice(Accounting::OPTIONS), Costs, always,
        "Accounting", "", "", "The paper's way to count, or the money really spent.";
    HoldingCost holding_cost: f64 = 8.0, Kind::COST, Costs, always,
        "Holding cost", "C_h", "$ per item per @", "Keeping one item on the shelf.";
    WaitingCost waiting_cost: f64 = 60.0, Kind::COST, Costs, waiting_in_vain,
        "Waiting cost", "C_W", "$ per customer per @", "The time of a customer who queues for nothing.";
    OrderCost order_cost: f64 = 200.0, Kind::COST, Costs, ordering,
        "Order cost", "C_or", "$ per order", "Placing one order, whatever its size.";
    LostSaleCost lost_sale_cost: f64 = 100.0, Kind::COST, Costs, losing_sales,
        "Lost-sale cost", "C_l", "$ per customer", "A sale that is not made. With baskets, each item counts.";
    PurchaseCost purchase_cost: f64 = 40.0, Kind::COST, Costs, ordering,
        "Purchase cost", "C_p", "$ per item", "The supplier's price for one item.";
    InspectionCost inspection_cost: f64 = 0.8, Kind::COST, Costs, inspecting,
        "Inspection cost", "C_ins", "$ per item", "Testing one item.";
    DestructionCost destruction_cost: f64 = 40.0, Kind::COST, Costs, destroying,
        "Destruction cost", "C_des", "$ per item", "An item destroyed in testing a lot that passes.";
    DefectCost defect_cost: f64 = 500.0, Kind::COST, Costs, buying,
        "Defect cost", "C_pdi", "$ per item", "A bad item that reaches a customer.";
    ServerCost server_cost: f64 = 2.0, Kind::COST, Costs, queueing,
        "Server cost", "C_msr", "$ per server per @", "One server, busy or idle.";

    Aql aql: f64 = 0.01, Kind::SHARE, Risks, sampling,
        "Acceptable quality", "AQL", "", "Lots with this defect fraction should pass.";
    SupplierRisk supplier_risk: f64 = 0.05, Kind::SHARE, Risks, sampling,
        "Supplier's risk", "α", "", "The most often that such a good lot may fail.";
    Ltpd ltpd: f64 = 0.06, Kind::SHARE, Risks, sampling,
        "Rejectable quality", "LTPD", "", "Lots with this defect fraction should fail.";
    RetailerRisk retailer_risk: f64 = 0.1, Kind::SHARE, Risks, sampling,
        "Retailer's risk", "β", "", "The most often that such a bad lot may pass.";

    Inspection inspection: Inspection = Inspection::Destructive, Kind::Choice(Inspection::OPTIONS), Variants, ordering,
        "Inspection", "", "", "What the shop does with an arriving lot.";
    RegularLeadCv regular_lead_cv: f64 = 1.0, Kind::CV, Variants, ordering,
        "Regular delivery spread", "cv₁", "", "Deviation over mean: 0 is fixed, 1 exponential.";
    InspectionCv inspection_cv: f64 = 1.0, Kind::CV, Variants, inspecting,
        "Testing time spread", "cv₂", "", "Deviation over mean: 0 is fixed, 1 exponential.";
    SpecialLeadCv special_lead_cv: f64 = 1.0, Kind::CV, Variants, sampling,
        "Special delivery spread", "cv₃", "", "Deviation over mean: 0 is fixed, 1 exponential.";
    StockVisible stock_visible: bool = false, Kind::Flag, Variants, queueing_for_stock,
        "Customers see the shelf", "", "", "While it is empty nobody joins and service pauses.";

    Title title: String = "", Kind::Text(500), Labels, always,
        "Title", "", "", "A name for this scenario.";
    TimeUnit time_unit: String = "hour", Kind::Text(60), Labels, always,
        "Time unit", "", "", "The unit of every rate. Renaming it converts nothing.";
    Currency currency: String = "$", Kind::Text(60), Labels, always,
        "Currency", "", "", "The unit of every cost.";

    BasketMean basket_mean: f64 = 1.0, Kind::Real(1.0, 1000.0), Demand, always,
        "Basket size", "b", "items", "The mean number of items that a customer wants.";
    ArrivalCv arrival_cv: f64 = 1.0, Kind::CV, Demand, always,
        "Arrival spread", "cv_A", "", "Of the gaps between customers: 0 is clockwork, 1 Poisson.";
    Shortage shortage: Shortage = Shortage::Lost, Kind::Choice(Shortage::OPTIONS), Demand, always,
        "When out of stock", "", "", "Whether what is missing is lost, or owed until items come.";
    BackorderCost backorder_cost: f64 = 0.0, Kind::COST, Demand, backordering,
        "Backorder cost", "C_b", "$ per item per @", "Owing one item to a customer.";

    Queue queue: bool = true, Kind::Flag, Counter, always,
        "Customers queue at a counter", "", "", "Without one, demand goes straight to the shelf.";
    QueueCost queue_cost: f64 = 0.0, Kind::COST, Counter, queueing,
        "Queueing cost", "C_q", "$ per customer per @", "The time of any customer in the shop.";
    WaitingRoom waiting_room: u32 = NO_LIMIT, Kind::Whole(0, NO_LIMIT), Counter, queueing,
        "Waiting room", "K", "places", "Places besides those at the servers. Who finds them full is lost.";
    PatienceRate patience_rate: f64 = 0.0, Kind::RATE_OR_NEVER, Counter, queueing,
        "Giving-up rate", "γ", "per @", "How fast a customer in the line gives up and is lost.";
    ServiceCv service_cv: f64 = 1.0, Kind::CV, Counter, queueing,
        "Service spread", "cv_S", "", "Deviation over mean: 0 is fixed, 1 exponential.";
    BreakdownRate breakdown_rate: f64 = 0.0, Kind::RATE_OR_NEVER, Counter, queueing,
        "Breakdown rate", "f", "per @", "How often a working server fails, busy or not.";
    RepairRate repair_rate: f64 = 1.0, Kind::RATE, Counter, breaking_down,
        "Repair rate", "g", "per @", "One over the mean time to repair a server.";

    OrdersOverlap orders_overlap: bool = false, Kind::Flag, Ordering, ordering_for_lost_sales,
        "Orders may overlap", "", "", "Several can be out at once, so r may exceed Q.";
    ReviewPeriod review_period: f64 = 0.0, Kind::Real(0.0, 1e9), Ordering, ordering,
        "Review period", "T", "*", "Orders are placed only this often. 0 is at any time.";
    OrderUpTo order_up_to: bool = false, Kind::Flag, Ordering, ordering,
        "Order up to r + Q", "", "", "Each order is as large as it takes: the (s, S) policy.";
    CountAtReview count_at_review: bool = false, Kind::Flag, Ordering, reviewing,
        "Count stock at reviews", "", "", "Charge stock and backorders as they stand just before each review.";
    SpoilRate spoil_rate: f64 = 0.0, Kind::RATE_OR_NEVER, Ordering, always,
        "Spoiling rate", "δ", "per @", "How fast each item on the shelf goes bad.";

    DefectCv defect_cv: f64 = 0.0, Kind::Real(0.0, 1000.0), Testing, sampling,
        "Spread of lot quality", "cv_p", "", "Deviation over mean of the lots' defect fractions. 0: all alike.";
    FalseAlarmRate false_alarm_rate: f64 = 0.0, Kind::SHARE, Testing, inspecting,
        "False alarms", "e₁", "", "The chance that a test flags a good item.";
    MissRate miss_rate: f64 = 0.0, Kind::SHARE, Testing, inspecting,
        "Misses", "e₂", "", "The chance that a test passes a bad item.";

    SecondSource second_source: SecondSource = SecondSource::None, Kind::Choice(SecondSource::OPTIONS), Second, always,
        "Second source", "", "", "Another way to get stock when it runs low.";
    SecondPoint second_point: u32 = 0_u32, Kind::Whole(0, MAX_STOCK), Policy, second_sourcing,
        "Second source's point", "r₂", "items", "It starts when stock less backorders is at most this.";
    SecondQuantity second_quantity: u32 = 1_u32, Kind::Whole(1, MAX_STOCK), Policy, second_sourcing,
        "Second source's quantity", "Q₂", "items", "A supplier sends this many. Production runs up to r₂ + Q₂.";
    SecondRate second_rate: f64 = 1.0, Kind::RATE, Second, second_sourcing,
        "Second source's rate", "ν₃", "per @", "One over the mean time for a delivery, or for making one item.";
    SecondDefectFraction second_defect_fraction: f64 = 0.0, Kind::SHARE, Second, second_sourcing,
        "Second source's defects", "p₂", "", "A supplier's are shelved untested. Production scraps its own.";
    SecondOrderCost second_order_cost: f64 = 0.0, Kind::COST, Second, second_sourcing,
        "Second source's order cost", "C_or2", "$ per order", "One order, or one run of production.";
    SecondItemCost second_item_cost: f64 = 0.0, Kind::COST, Second, second_sourcing,
        "Second source's item cost", "C_p2", "$ per item", "One item bought or made, scrap included.";
    MainSupplier main_supplier: bool = true, Kind::Flag, Second, choosing_suppliers,
        "Keep the main supplier", "", "", "Without it, the second source is the only one.";
}
