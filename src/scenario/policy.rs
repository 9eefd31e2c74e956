//! The decision variables.

use serde::Serialize;

use super::{Field, Scenario};

/// What the retailer decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Policy {
    /// The stock level at which an order is placed, r.
    pub reorder_point: u32,
    /// The size of each lot, Q.
    pub order_quantity: u32,
    /// The number of servers, m.
    pub servers: u32,
    /// The number of items tested, n.
    pub sample_size: u32,
    /// The most defectives that an accepted sample may hold, c.
    pub acceptance_number: u32,
    /// The level at which the second source starts, if there is one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub second_point: Option<u32>,
    /// What the second source sends, or how far above its point it produces.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub second_quantity: Option<u32>,
}

impl Policy {
    /// The paper's decision fields, in the order of [`Policy::values`].
    pub const FIELDS: [Field; 5] =
        [Field::ReorderPoint, Field::OrderQuantity, Field::Servers, Field::SampleSize, Field::AcceptanceNumber];

    /// Every field that [`optimize`](crate::optimize) can free.
    pub const DECISIONS: [Field; 7] = {
        let [r, lot, servers, sample, acceptance] = Self::FIELDS;
        [r, lot, servers, sample, acceptance, Field::SecondPoint, Field::SecondQuantity]
    };

    /// The value of one of [`Policy::DECISIONS`], by its place there. NaN if the shop has no such decision.
    pub(crate) fn decision(&self, index: usize) -> f64 {
        let mut all = self.values().map(Some).into_iter().chain([self.second_point, self.second_quantity]);
        all.nth(index).flatten().map_or(f64::NAN, f64::from)
    }

    /// r, Q, m, n and c.
    pub fn values(&self) -> [u32; 5] {
        [self.reorder_point, self.order_quantity, self.servers, self.sample_size, self.acceptance_number]
    }
}

impl Scenario {
    /// The policy that this scenario follows.
    pub fn policy(&self) -> Policy {
        Policy {
            reorder_point: self.reorder_point,
            order_quantity: self.order_quantity,
            servers: self.servers,
            sample_size: self.sample_size,
            acceptance_number: self.acceptance_number,
            second_point: self.uses(Field::SecondPoint).then_some(self.second_point),
            second_quantity: self.uses(Field::SecondQuantity).then_some(self.second_quantity),
        }
    }

    /// The same shop under another policy.
    pub fn with_policy(&self, policy: Policy) -> Self {
        let Policy { reorder_point, order_quantity, servers, sample_size, acceptance_number, .. } = policy;
        let second_point = policy.second_point.unwrap_or(self.second_point);
        let second_quantity = policy.second_quantity.unwrap_or(self.second_quantity);
        Self {
            reorder_point,
            order_quantity,
            servers,
            sample_size,
            acceptance_number,
            second_point,
            second_quantity,
            ..self.clone()
        }
    }

    /// "r = 81, Q = 318" for the given fields.
    pub(crate) fn describe(&self, fields: &[Field]) -> String {
        let part =
            |&field: &Field| format!("{}\u{a0}=\u{a0}{}", field.spec().symbol, crate::text::number(self.number(field)));
        fields.iter().map(part).collect::<Vec<_>>().join(", ")
    }
}
