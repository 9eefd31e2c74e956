//! What can happen in a run.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Arrival,
    /// An arrival sees the empty shelf and does not join.
    TurnedAway,
    RoomFull,
    GaveUp,
    /// A customer reaches the shelf, and may set off an order.
    Visit {
        taken: u32,
        missing: u32,
        orders: bool,
    },
    /// A review that places an order.
    Review,
    Spoiled,
    Delivered,
    Accepted,
    Rejected,
    Replaced,
    SecondDelivered,
    Made,
    Scrapped,
    Breakdown,
    Repair,
}
