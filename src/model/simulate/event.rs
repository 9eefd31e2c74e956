//! What can happen in a run.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Arrival,
    /// An arrival sees the empty shelf and does not join.
    TurnedAway,
    Sale,
    /// A sale that takes the stock down to the reorder point.
    SaleAndOrder,
    LostSale,
    Delivered,
    Accepted,
    Rejected,
    Replaced,
    Breakdown,
    Repair,
}
