//! The table of fields. It drives the struct, the form, links, files and flags.

use serde::Serialize;

use super::value::Stored;
use super::{Accounting, Group, Inspection, Kind, MAX_SAMPLE, MAX_SERVERS, MAX_STOCK, Spec, Value};
use crate::{Error, ErrorCode, Result};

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
            /// Every field, in the order of the form.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            pub(crate) const NAMES: &[&str] = &[$(stringify!($name)),*];
        }

        static SPECS: &[Spec] = &[$(Spec {
            name: stringify!($name), label: $label, symbol: $symbol, unit: $unit,
            kind: $kind, group: Group::$group, help: $help, applies: $applies,
        }),*];

        impl Scenario {
            /// The value of one field.
            pub fn get(&self, field: Field) -> Value {
                match field {
                    $(Field::$variant => self.$name.to_owned().into(),)*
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

// Links leave defaults out, so the defaults are frozen for format version 1.
fields! {
    ArrivalRate arrival_rate: f64 = 40.0, Kind::RATE, Customers, always,
        "Arrival rate", "λ", "customers per @", "How fast customers come. Each wants one item.";
    ServiceRate service_rate: f64 = 50.0, Kind::RATE, Customers, always,
        "Service rate", "μ", "customers per @", "How fast one busy server gets through customers.";

    ReorderPoint reorder_point: u32 = 81_u32, Kind::Whole(0, MAX_STOCK), Policy, always,
        "Reorder point", "r", "items", "The shop orders when stock falls to this level.";
    OrderQuantity order_quantity: u32 = 318_u32, Kind::Whole(1, MAX_STOCK), Policy, always,
        "Order quantity", "Q", "items", "The size of each lot that is ordered.";
    Servers servers: u32 = 2_u32, Kind::Whole(1, MAX_SERVERS), Policy, always,
        "Servers", "m", "servers", "How many customers can be served at once.";
    SampleSize sample_size: u32 = 89_u32, Kind::Whole(1, MAX_SAMPLE), Policy, when_sampling,
        "Sample size", "n", "items", "How many items of each lot are tested.";
    AcceptanceNumber acceptance_number: u32 = 2_u32, Kind::Whole(0, MAX_SAMPLE), Policy, when_sampling,
        "Acceptance number", "c", "defectives", "More defectives than this, and the lot goes back.";

    RegularLeadRate regular_lead_rate: f64 = 1.2, Kind::RATE, Supply, always,
        "Regular delivery rate", "ν₁", "per @", "One over the mean wait for an ordinary order.";
    SpecialLeadRate special_lead_rate: f64 = 0.7, Kind::RATE, Supply, when_sampling,
        "Special delivery rate", "ν₂", "per @", "One over the mean wait to replace a rejected lot.";

    DefectFraction defect_fraction: f64 = 0.02, Kind::SHARE, Quality, always,
        "Defect fraction", "p", "", "The share of the supplier's items that are bad.";
    ScreeningRate screening_rate: f64 = 50.0, Kind::RATE, Quality, when_inspecting,
        "Testing rate", "a", "items per @", "How fast the test bench gets through items.";

    Accounting accounting: Accounting = Accounting::Published, Kind::Choice(Accounting::OPTIONS), Costs, always,
        "Accounting", "", "", "The paper's way to count, or the money really spent.";
    HoldingCost holding_cost: f64 = 8.0, Kind::COST, Costs, always,
        "Holding cost", "C_h", "$ per item per @", "Keeping one item on the shelf.";
    WaitingCost waiting_cost: f64 = 60.0, Kind::COST, Costs, when_stock_is_hidden,
        "Waiting cost", "C_W", "$ per customer per @", "The time of a customer who queues for nothing.";
    OrderCost order_cost: f64 = 200.0, Kind::COST, Costs, always,
        "Order cost", "C_or", "$ per order", "Placing one order, whatever its size.";
    LostSaleCost lost_sale_cost: f64 = 100.0, Kind::COST, Costs, always,
        "Lost-sale cost", "C_l", "$ per customer", "A customer who finds the shelf empty.";
    PurchaseCost purchase_cost: f64 = 40.0, Kind::COST, Costs, always,
        "Purchase cost", "C_p", "$ per item", "The supplier's price for one item.";
    InspectionCost inspection_cost: f64 = 0.8, Kind::COST, Costs, when_inspecting,
        "Inspection cost", "C_ins", "$ per item", "Testing one item.";
    DestructionCost destruction_cost: f64 = 40.0, Kind::COST, Costs, when_destroying,
        "Destruction cost", "C_des", "$ per item", "An item destroyed in testing a lot that passes.";
    DefectCost defect_cost: f64 = 500.0, Kind::COST, Costs, always,
        "Defect cost", "C_pdi", "$ per item", "A bad item that reaches a customer.";
    ServerCost server_cost: f64 = 2.0, Kind::COST, Costs, always,
        "Server cost", "C_msr", "$ per server per @", "One server, busy or idle.";

    Aql aql: f64 = 0.01, Kind::SHARE, Risks, when_sampling,
        "Acceptable quality", "AQL", "", "Lots with this defect fraction should pass.";
    SupplierRisk supplier_risk: f64 = 0.05, Kind::SHARE, Risks, when_sampling,
        "Supplier's risk", "α", "", "The most often that such a good lot may fail.";
    Ltpd ltpd: f64 = 0.06, Kind::SHARE, Risks, when_sampling,
        "Rejectable quality", "LTPD", "", "Lots with this defect fraction should fail.";
    RetailerRisk retailer_risk: f64 = 0.1, Kind::SHARE, Risks, when_sampling,
        "Retailer's risk", "β", "", "The most often that such a bad lot may pass.";

    Inspection inspection: Inspection = Inspection::Destructive, Kind::Choice(Inspection::OPTIONS), Variants, always,
        "Inspection", "", "", "What the shop does with an arriving lot.";
    RegularLeadCv regular_lead_cv: f64 = 1.0, Kind::CV, Variants, always,
        "Regular delivery spread", "cv₁", "", "Deviation over mean: 0 is fixed, 1 exponential.";
    InspectionCv inspection_cv: f64 = 1.0, Kind::CV, Variants, when_inspecting,
        "Testing time spread", "cv₂", "", "Deviation over mean: 0 is fixed, 1 exponential.";
    SpecialLeadCv special_lead_cv: f64 = 1.0, Kind::CV, Variants, when_sampling,
        "Special delivery spread", "cv₃", "", "Deviation over mean: 0 is fixed, 1 exponential.";
    StockVisible stock_visible: bool = false, Kind::Flag, Variants, always,
        "Customers see the shelf", "", "", "While it is empty nobody joins and service pauses.";

    Title title: String = "", Kind::Text(500), Labels, always,
        "Title", "", "", "A name for this scenario.";
    TimeUnit time_unit: String = "hour", Kind::Text(60), Labels, always,
        "Time unit", "", "", "The unit of every rate. Renaming it converts nothing.";
    Currency currency: String = "$", Kind::Text(60), Labels, always,
        "Currency", "", "", "The unit of every cost.";
}

fn always(_: &Scenario) -> bool {
    true
}

fn when_sampling(scenario: &Scenario) -> bool {
    scenario.inspection.samples()
}

fn when_inspecting(scenario: &Scenario) -> bool {
    scenario.inspection != Inspection::None
}

fn when_destroying(scenario: &Scenario) -> bool {
    scenario.inspection == Inspection::Destructive
}

fn when_stock_is_hidden(scenario: &Scenario) -> bool {
    !scenario.stock_visible
}

impl Field {
    /// The field with this name, or an error that suggests the nearest.
    pub fn named(name: &str) -> Result<Self> {
        Self::find(name).ok_or_else(|| Self::unknown(name, Self::NAMES))
    }

    /// Refuses `name`, and suggests what it is a slip of or, failing that, an everyday word for.
    pub(crate) fn unknown(name: &str, known: &[&str]) -> Error {
        let meant = crate::text::nearest(name, known).or_else(|| Self::meant_by(name).map(Self::name));
        Error::unknown_like("field", name, meant)
    }

    pub(crate) fn find(name: &str) -> Option<Self> {
        Self::NAMES.iter().position(|&known| known == name).map(|index| Self::ALL[index])
    }

    /// This field's row of the table.
    pub fn spec(self) -> &'static Spec {
        &SPECS[self as usize]
    }

    /// The name in JSON, links, CSV headers and flags.
    pub fn name(self) -> &'static str {
        self.spec().name
    }

    /// The least and greatest value, or an error if the field is not a number.
    pub fn limits(self) -> Result<(f64, f64)> {
        self.spec().kind.limits().ok_or_else(|| {
            let message = format!("{} is not a number, so it cannot vary: choose a numeric field", self.name());
            Error::new(ErrorCode::InvalidValue, self.name(), message)
        })
    }
}

impl Serialize for Field {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

impl Scenario {
    /// Sets one field, if the value is within its limits.
    pub fn set(&mut self, field: Field, value: impl Into<Value>) -> Result<()> {
        let value = value.into();
        field.spec().kind.check(field.name(), &value)?;
        self.store(field, value);
        Ok(())
    }

    /// A copy with one field changed, if the value is within its limits.
    pub fn with(&self, field: Field, value: impl Into<Value>) -> Result<Self> {
        let mut changed = self.clone();
        changed.set(field, value)?;
        Ok(changed)
    }

    /// The same shop under another accounting.
    pub fn counted_as(&self, accounting: Accounting) -> Self {
        Self { accounting, ..self.clone() }
    }

    /// Whether `field` has any effect here. The sample size has none without sampling, say.
    pub fn uses(&self, field: Field) -> bool {
        (field.spec().applies)(self)
    }

    /// The value of a numeric field, and 0 for any other.
    pub(crate) fn number(&self, field: Field) -> f64 {
        if let Value::Number(x) = self.get(field) { x } else { 0.0 }
    }

    /// The fields whose values differ from those in `other`.
    pub(crate) fn differences(&self, other: &Self) -> Vec<Field> {
        Field::ALL.iter().copied().filter(|&field| self.get(field) != other.get(field)).collect()
    }

    /// Writes this scenario's currency for `$` and its time unit for `@`, or for `*` in the plural.
    pub fn unit(&self, template: &str) -> String {
        let or =
            |text: &'_ str, fallback: &str| if text.trim().is_empty() { fallback.to_owned() } else { text.to_owned() };
        let word = |letter| match letter {
            '$' => or(&self.currency, "money"),
            '*' if ["second", "minute", "hour", "day", "week", "month", "quarter", "year"]
                .contains(&self.time_unit.as_str()) =>
            {
                format!("{}s", self.time_unit)
            }
            '@' | '*' => or(&self.time_unit, "time unit"),
            _ => letter.to_string(),
        };
        template.chars().map(word).collect()
    }

    /// An amount in this scenario's currency.
    pub(crate) fn money(&self, amount: f64) -> String {
        crate::text::money(amount, &self.currency)
    }

    /// An amount of money per unit of time, in words.
    pub(crate) fn money_rate(&self, amount: f64) -> String {
        format!("{} {}", self.money(amount), self.unit("per @"))
    }
}
