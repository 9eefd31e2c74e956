//! The fields that take one of a few named values.

use serde::Serialize;

use super::value::{Stored, Value};

macro_rules! choice {
    ($(#[$doc:meta])* $type:ident { $($(#[$variant_doc:meta])* $variant:ident = $name:literal, $label:literal;)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        #[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum $type {
            $($(#[$variant_doc])* #[serde(rename = $name)] $variant,)*
        }

        impl $type {
            /// Every choice.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            pub(super) const OPTIONS: &[(&str, &str)] = &[$(($name, $label)),*];

            /// The name in links and files.
            pub fn name(self) -> &'static str {
                Self::OPTIONS[self as usize].0
            }

            /// The name that people read.
            pub fn label(self) -> &'static str {
                Self::OPTIONS[self as usize].1
            }
        }

        impl From<$type> for Value {
            fn from(choice: $type) -> Self {
                choice.name().into()
            }
        }

        impl Stored for $type {
            fn store(&mut self, value: Value) {
                *self = Self::ALL.iter().copied().find(|&choice| Value::from(choice) == value).unwrap_or(*self);
            }
        }
    };
}

choice! {
    /// How cost is counted.
    Accounting {
        /// As in the paper's tables, where some terms are probabilities rather than rates.
        Published = "published", "As published";
        /// The money that the shop really spends.
        CashFlow = "cash_flow", "Cash flow";
    }
}

choice! {
    /// What the retailer does with an arriving lot.
    Inspection {
        /// Tests a sample and destroys it, as in the paper.
        Destructive = "destructive", "Destructive sampling";
        /// Tests a sample and discards only the defectives found.
        Nondestructive = "nondestructive", "Non-destructive sampling";
        /// Screens every item and discards the defectives.
        Full = "full", "Screen every item";
        /// Shelves the lot unseen.
        None = "none", "No inspection";
    }
}

choice! {
    /// What becomes of demand that the shelf cannot meet.
    Shortage {
        /// It is lost, as in the paper.
        Lost = "lost", "The sale is lost";
        /// It is owed, and goes out first when items come.
        Backorder = "backorder", "It is backordered";
    }
}

choice! {
    /// A source of stock besides the main supplier.
    SecondSource {
        /// There is none, as in the paper.
        None = "none", "None";
        /// Delivers a lot after an exponential time.
        Supplier = "supplier", "A second supplier";
        /// Makes one item at a time.
        Production = "production", "Own production";
    }
}

impl Inspection {
    /// Whether a sampling plan (n, c) accepts or rejects each lot.
    pub fn samples(self) -> bool {
        matches!(self, Self::Destructive | Self::Nondestructive)
    }
}
