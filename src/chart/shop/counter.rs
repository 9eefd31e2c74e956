//! The line, the servers, and the customers on their way out.

use serde::{Deserialize, Serialize};

use super::shapes::{heading, person};
use crate::chart::painter::{Font, Rect, towards};
use crate::chart::{Ink, Painter};
use crate::model::simulate::event::Event;
use crate::model::simulate::live::Live;
use crate::text::whole;

const MOST_SERVERS: u32 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Server {
    Idle,
    Busy,
    Broken,
}

/// Someone on the way out.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Walker {
    progress: f64,
    /// The items in hand, or `None` for one who never reached the shelf.
    items: Option<u32>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CounterScene {
    pub waiting: u32,
    /// The first few servers, none without a counter, and how many of all are busy.
    servers: Vec<Server>,
    server_count: u32,
    pub busy: u32,
    leaving: Vec<Walker>,
    pub sold: u32,
    pub lost: u32,
    /// The items that were not there at once, if they are owed.
    owed: Option<u32>,
    loses_customers: bool,
}

impl CounterScene {
    pub fn of(live: &Live, walk: f64) -> Self {
        let (shop, ledger) = (live.shop(), live.shop().ledger());
        let (scenario, counter) = (&shop.scenario, &shop.counter);
        let server =
            |index: u32| match (counter.broken.contains(&index), counter.jobs.iter().any(|job| job.server == index)) {
                (true, _) => Server::Broken,
                (_, true) => Server::Busy,
                _ => Server::Idle,
            };
        let walker = |&(time, event): &(f64, Event)| {
            let items = match event {
                Event::Visit { taken, .. } => Some(taken),
                Event::TurnedAway | Event::RoomFull | Event::GaveUp => None,
                _ => return None,
            };
            Some(Walker { progress: (shop.now - time) / walk, items }).filter(|walker| walker.progress < 1.0)
        };
        Self {
            waiting: counter.waiting() as u32,
            servers: (0..(scenario.staff() as u32).min(MOST_SERVERS)).map(server).collect(),
            server_count: scenario.servers,
            busy: counter.jobs.len() as u32,
            leaving: live.events.iter().filter_map(walker).collect(),
            sold: ledger.sales as u32,
            lost: ledger.lost_sales as u32,
            owed: scenario.backorders().then_some(ledger.owed as u32),
            loses_customers: scenario.loses_customers() || scenario.pauses(),
        }
    }

    pub fn draw(&self, painter: &mut Painter, room: Rect) {
        let floor = room.y + 22.0 + (room.height - 24.0) / 2.0;
        let exit = if self.servers.is_empty() {
            heading(painter, (room.x + 2.0, room.y), "Customers go straight to the shelf");
            room.x
        } else {
            self.draw_desks(painter, room)
        };
        let short =
            self.owed.map_or(format!("{} lost", whole(self.lost)), |owed| format!("{} backordered", whole(owed)));
        for (has_items, rise, ink, label) in
            [(true, -20.0, Ink::Customers, format!("{} sold", whole(self.sold))), (false, 20.0, Ink::Loss, short)]
        {
            let (from, to) = ((exit + 10.0, floor + rise), (room.right() - 8.0, floor + rise));
            painter.arrow(&[(from.0 - 4.0, from.1 + 13.0), (to.0 + 6.0, to.1 + 13.0)], Ink::Grid, 2.0);
            let place = (room.right() - 2.0, floor + rise + if has_items { -21.0 } else { 27.0 });
            painter.text(&label, place, Font::LABEL.ending().paint(ink));
            self.draw_walkers(painter, (from, to), ink, |items| items.is_some_and(|items| (items > 0) == has_items));
        }
    }

    /// Returns where the desks end.
    fn draw_desks(&self, painter: &mut Painter, room: Rect) -> f64 {
        let columns = self.servers.len().div_ceil(4);
        let desks = Rect::new(
            room.x + 0.6 * room.width - 16.0 * columns as f64,
            room.y + 24.0,
            32.0 * columns as f64,
            room.height - 28.0,
        );
        let floor = desks.centre().1;
        heading(painter, (room.x + 2.0, room.y), &format!("Queue: {}", whole(self.waiting)));
        let title = format!("Servers: {} of {} busy", whole(self.busy), whole(self.server_count));
        heading(painter, ((desks.centre().0 - 60.0).max(room.x + 84.0), room.y), &title);
        painter.arrow(&[(room.x + 2.0, floor + 17.0), (desks.x - 6.0, floor + 17.0)], Ink::Grid, 2.0);
        let places = ((desks.x - room.x - 12.0) / 15.0).max(0.0) as u32;
        (0..self.waiting.min(places))
            .for_each(|place| person(painter, (desks.x - 16.0 - 15.0 * f64::from(place), floor), Ink::Customers));
        let rows = self.servers.len().div_ceil(columns);
        let pitch = (desks.height / rows as f64).min(40.0);
        for (index, server) in self.servers.iter().enumerate() {
            let centre = (
                desks.x + 16.0 + 32.0 * (index / rows) as f64,
                floor + pitch * ((index % rows) as f64 - (rows - 1) as f64 / 2.0),
            );
            let desk = Rect::around(centre, 28.0, pitch - 3.0);
            painter.fill(desk, if *server == Server::Broken { Ink::Loss.faded(0.2) } else { Ink::Muted.faded(0.1) });
            painter.fill(Rect { x: desk.right() - 4.0, width: 4.0, ..desk }, Ink::Muted);
            match server {
                Server::Busy => person(painter, (centre.0 - 2.0, centre.1), Ink::Customers),
                Server::Broken => {
                    painter.text("×", (centre.0 - 2.0, centre.1), Font::new(22.0).centred().paint(Ink::Loss))
                }
                Server::Idle => {}
            }
        }
        if self.loses_customers {
            let (from, to) = ((desks.x - 16.0, floor + 36.0), (room.x + 10.0, floor + 36.0));
            painter.arrow(&[(from.0 + 10.0, from.1 + 13.0), (to.0 - 8.0, to.1 + 13.0)], Ink::Grid, 2.0);
            painter.text("leave unserved", (desks.x - 8.0, floor + 58.0), Font::TICK.ending());
            self.draw_walkers(painter, (from, to), Ink::Loss, |items| items.is_none());
        }
        desks.right()
    }

    fn draw_walkers(
        &self,
        painter: &mut Painter,
        (from, to): ((f64, f64), (f64, f64)),
        ink: Ink,
        takes_lane: impl Fn(Option<u32>) -> bool,
    ) {
        let mut ahead = f64::MAX;
        for walker in self.leaving.iter().filter(|walker| takes_lane(walker.items)) {
            // In a crowd, only those who do not overlap the one ahead are drawn.
            let ((x, y), items) = (towards(from, to, walker.progress), walker.items.unwrap_or(0));
            if (x - ahead).abs() < if items > 1 { 26.0 } else { 16.0 } {
                continue;
            }
            ahead = x;
            person(painter, (x, y), ink);
            if items == 1 {
                painter.fill(Rect::around((x + 7.0, y + 4.0), 7.0, 7.0), Ink::Status(0));
            } else if items > 1 {
                let (label, font) = (whole(items), Font::new(10.5).centred().bold().paint(Ink::Paper));
                let basket = Rect::new(x + 4.0, y - 2.0, font.width(&label) + 6.0, 12.0);
                painter.fill(basket, Ink::Status(0));
                painter.text(&label, basket.centre(), font);
            }
        }
    }
}
