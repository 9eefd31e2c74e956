//! The inputs: one table of fields, their limits, and the rules that tie them together.

mod access;
pub(crate) mod catalogue;
mod choices;
mod everyday;
pub(crate) mod examples;
mod features;
mod fields;
pub(crate) mod parts;
mod policy;
mod rules;
mod spec;
mod stability;
mod value;
mod when;

pub use choices::{Accounting, Inspection, SecondSource, Shortage};
pub use fields::{Field, Scenario};
pub use policy::Policy;
pub use spec::{Group, Kind, Spec};
pub use value::Value;

/// The newest version of links, scenario files and saved scenarios. What format 1 can hold is still written in it.
pub const FORMAT_VERSION: u32 = 2;
/// The size of a waiting room that has no limit.
pub const NO_LIMIT: u32 = 1_000_000;
/// The largest reorder point and order quantity.
pub const MAX_STOCK: u32 = 1_000_000;
/// The largest sample size.
pub const MAX_SAMPLE: u32 = 10_000;
/// The largest number of servers.
pub const MAX_SERVERS: u32 = 10_000;
