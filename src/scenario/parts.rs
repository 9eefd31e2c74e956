//! The five parts of a shop, and which part each field belongs to.

use super::{Field, Group, Scenario};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Customers,
    Counter,
    Shelf,
    Bench,
    Supplier,
}

impl Part {
    /// From the door to the back: demand comes from the left, and stock from the right.
    pub const ALL: [Self; 5] = [Self::Customers, Self::Counter, Self::Shelf, Self::Bench, Self::Supplier];

    /// The name in links.
    pub fn name(self) -> &'static str {
        ["customers", "counter", "shelf", "bench", "supplier"][self as usize]
    }

    pub fn label(self) -> &'static str {
        ["Customers", "Counter", "Shelf", "Test bench", "Supplier"][self as usize]
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|part| part.name() == name)
    }

    /// The part of a field's group, unless the paper's groups mix parts. Labels and the accounting have none.
    pub fn of(field: Field) -> Option<Self> {
        use Field::*;
        Some(match (field, field.spec().group) {
            (Accounting, _) | (_, Group::Labels) => return None,
            (ArrivalRate | LostSaleCost, _) | (_, Group::Demand) => Self::Customers,
            (ServiceRate | Servers | WaitingCost | ServerCost | StockVisible, _) | (_, Group::Counter) => Self::Counter,
            (ReorderPoint | OrderQuantity | HoldingCost, _) | (_, Group::Ordering) => Self::Shelf,
            (Inspection | SampleSize | AcceptanceNumber | ScreeningRate | InspectionCv, _)
            | (InspectionCost | DestructionCost | DefectCost, _)
            | (_, Group::Testing | Group::Risks) => Self::Bench,
            _ => Self::Supplier,
        })
    }
}

impl Scenario {
    /// Whether `field` belongs to the stock of a shop that is a counter alone.
    pub(crate) fn is_idle(&self, field: Field) -> bool {
        matches!(Part::of(field), Some(Part::Shelf | Part::Bench | Part::Supplier)) && self.is_counter_alone()
    }
}
