//! The inputs: one table of fields, their limits, and the rules that tie them together.

mod choices;
mod everyday;
pub(crate) mod examples;
mod fields;
mod policy;
mod rules;
mod spec;
mod value;

pub use choices::{Accounting, Inspection};
pub use fields::{Field, Scenario};
pub use policy::Policy;
pub use spec::{Group, Kind, Spec};
pub use value::Value;

/// The version of links, scenario files and saved scenarios that this release writes.
pub const FORMAT_VERSION: u32 = 1;
/// The largest reorder point and order quantity.
pub const MAX_STOCK: u32 = 1_000_000;
/// The largest sample size.
pub const MAX_SAMPLE: u32 = 10_000;
/// The largest number of servers.
pub const MAX_SERVERS: u32 = 10_000;
