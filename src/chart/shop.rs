//! The shop at one moment (the paper's Fig. 1): line, servers, shelf, road and test bench.

use serde::{Deserialize, Serialize};

use super::painter::{Font, Point, Rect, fitted, towards};
use super::{Frame, Ink, Painter, Picture, STATUSES};
use crate::format::table::{Cell, Table};
use crate::model::simulate::event::Event;
use crate::model::simulate::live::Live;
use crate::model::simulate::supply::Status;
use crate::text::whole;

const MOST_SERVERS: u32 = 12;
/// The most squares on the shelf and on the bench. Beyond that a square stands for several items.
const SHELF_SQUARES: u32 = 420;
const BENCH_SQUARES: u32 = 120;
const NARROW: f64 = 620.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Server {
    Idle,
    Busy,
    Broken,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ShopScene {
    waiting: u32,
    /// The first few servers, and how many of all are busy.
    servers: Vec<Server>,
    server_count: u32,
    busy: u32,
    /// Customers on their way out: how far along, and whether they got an item.
    leaving: Vec<(f64, bool)>,
    stock: u32,
    reorder_point: u32,
    lot: u32,
    status: usize,
    /// How much of the present status has passed.
    progress: f64,
    bench_size: u32,
    /// The defectives found so far, by their square on the bench.
    defective_squares: Vec<u32>,
    found: u32,
    acceptance_number: Option<u32>,
    sold: u32,
    lost: u32,
}

impl ShopScene {
    /// Customers take `walk` units of time to leave the picture.
    pub fn of(live: &Live, walk: f64) -> Self {
        let (shop, ledger) = (live.shop(), live.shop().ledger());
        let (scenario, counter, supply) = (&shop.scenario, &shop.counter, &shop.supply);
        let server =
            |index: u32| match (counter.broken.contains(&index), counter.jobs.iter().any(|job| job.server == index)) {
                (true, _) => Server::Broken,
                (_, true) => Server::Busy,
                _ => Server::Idle,
            };
        let leaving = live.events.iter().filter_map(|&(time, event)| {
            let has_item = matches!(event, Event::Sale | Event::SaleAndOrder);
            (has_item || event == Event::LostSale)
                .then(|| ((shop.now - time) / walk, has_item))
                .filter(|walker| walker.0 < 1.0)
        });
        let progress = ((shop.now - supply.since) / (supply.due - supply.since).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        let seen = f64::from(supply.bench_size) * if supply.status == Status::Inspection { progress } else { 1.0 };
        let found = supply.defective_places.partition_point(|&place| f64::from(place) < seen);
        let mut defective_squares: Vec<u32> = supply.defective_places[..found]
            .iter()
            .map(|place| place / supply.bench_size.div_ceil(BENCH_SQUARES))
            .collect();
        defective_squares.dedup();
        Self {
            waiting: counter.waiting() as u32,
            servers: (0..scenario.servers.min(MOST_SERVERS)).map(server).collect(),
            server_count: scenario.servers,
            busy: counter.jobs.len() as u32,
            leaving: leaving.collect(),
            stock: shop.stock,
            reorder_point: scenario.reorder_point,
            lot: scenario.order_quantity,
            status: supply.status as usize,
            progress,
            bench_size: supply.bench_size,
            defective_squares,
            found: found as u32,
            acceptance_number: scenario.inspection.samples().then_some(scenario.acceptance_number),
            sold: ledger.sales as u32,
            lost: ledger.lost_sales as u32,
        }
    }

    fn draw_counter(&self, painter: &mut Painter, room: Rect) {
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
        for (has_item, rise, ink, label) in [
            (true, -20.0, Ink::Customers, format!("{} sold", whole(self.sold))),
            (false, 20.0, Ink::Loss, format!("{} lost", whole(self.lost))),
        ] {
            let (from, to) = ((desks.right() + 10.0, floor + rise), (room.right() - 8.0, floor + rise));
            painter.arrow(&[(from.0 - 4.0, from.1 + 13.0), (to.0 + 6.0, to.1 + 13.0)], Ink::Grid, 2.0);
            painter.text(
                &label,
                (room.right() - 2.0, floor + rise + if has_item { -21.0 } else { 27.0 }),
                Font::LABEL.ending().paint(ink),
            );
            let mut ahead = f64::MAX;
            for walker in self.leaving.iter().filter(|walker| walker.1 == has_item) {
                // In a crowd, only those who do not overlap the one ahead are drawn.
                let (x, y) = towards(from, to, walker.0);
                if x > ahead - 16.0 {
                    continue;
                }
                ahead = x;
                person(painter, (x, y), ink);
                if has_item {
                    painter.fill(Rect::around((x + 7.0, y + 4.0), 7.0, 7.0), Ink::Status(0));
                }
            }
        }
    }

    fn draw_shelf(&self, painter: &mut Painter, room: Rect) {
        let capacity = self.reorder_point + self.lot;
        let each = capacity.div_ceil(SHELF_SQUARES);
        let scale = if each > 1 { format!(" ({} a square)", whole(each)) } else { String::new() };
        heading(painter, (room.x, room.y), &fitted(&format!("Shelf: {}{scale}", whole(self.stock)), 13.5, room.width));
        let shelf = Rect::new(room.x, room.y + 24.0, room.width - 14.0, room.height - 28.0);
        let squares = tiles(shelf, capacity.div_ceil(each));
        let empty = if self.stock == 0 { Ink::Loss.faded(0.18) } else { Ink::Muted.faded(0.1) };
        for (index, &square) in (0..).zip(&squares) {
            painter.fill(square, if index * each < self.stock { Ink::Status(self.status).into() } else { empty });
        }
        // The line steps round the squares at or below the reorder point.
        let first_above = squares[((self.reorder_point / each) as usize).min(squares.len() - 1)].grown(0.5);
        let (x, end) = (first_above.x, squares.iter().map(|square| square.right()).fold(0.0, f64::max));
        painter.line(
            &[
                (shelf.x, first_above.y),
                (x, first_above.y),
                (x, first_above.bottom()),
                (end + 3.0, first_above.bottom()),
            ],
            Ink::Text,
            1.5,
        );
        painter.text("r", (end + 6.0, first_above.bottom() - 2.0), Font::LABEL);
    }

    fn draw_road(&self, painter: &mut Painter, room: Rect) {
        heading(painter, (room.x + 2.0, room.y), &format!("Supplier: {}", STATUSES[self.status].to_ascii_lowercase()));
        let y = room.bottom() - 22.0;
        let works = [
            (0.0, 0.0),
            (0.0, -44.0),
            (8.0, -44.0),
            (8.0, -24.0),
            (22.0, -34.0),
            (22.0, -24.0),
            (36.0, -34.0),
            (36.0, 0.0),
        ];
        painter.polygon(&works.map(|(right, down)| (room.x + 2.0 + right, y + down)), Ink::Muted);
        painter.arrow(&[(room.x + 2.0, y + 1.0), (room.right(), y + 1.0)], Ink::Grid, 2.0);
        if self.status % 2 == 1 {
            let label = whole(self.lot);
            let length = Font::TICK.width(&label) + 18.0;
            let load = Rect::new(room.x + 42.0 + (room.width - 60.0 - length) * self.progress, y - 28.0, length, 22.0);
            painter.fill(load, Ink::Status(self.status));
            painter.polygon(
                &[
                    (load.right() + 1.0, y - 21.0),
                    (load.right() + 9.0, y - 21.0),
                    (load.right() + 14.0, y - 13.0),
                    (load.right() + 14.0, y - 6.0),
                    (load.right() + 1.0, y - 6.0),
                ],
                Ink::Muted,
            );
            [load.x + 8.0, load.right() + 6.0].into_iter().for_each(|x| painter.disc((x, y - 4.0), 4.0, Ink::Text));
            painter.text(&label, load.centre(), Font::TICK.centred().bold().paint(super::ink::Paint::BLACK));
        }
    }

    fn draw_bench(&self, painter: &mut Painter, room: Rect) {
        if self.bench_size == 0 {
            return painter.text("Lots go straight to the shelf", (room.x, room.centre().1 + 10.0), Font::TICK);
        }
        let limit = self.acceptance_number.map_or(String::new(), |c| format!(", {c} allowed"));
        let title = match self.status {
            2 => format!("Bench: {} bad{limit}", whole(self.found)),
            3 => format!("Rejected: {} bad{limit}", whole(self.found)),
            _ => "Test bench: idle".to_owned(),
        };
        heading(painter, (room.x, room.y), &fitted(&title, 13.5, room.width));
        let count = self.bench_size.div_ceil(self.bench_size.div_ceil(BENCH_SQUARES));
        let tested = f64::from(count) * [0.0, 0.0, self.progress, 1.0][self.status];
        for (index, square) in
            (0..).zip(tiles(Rect::new(room.x, room.y + 24.0, room.width - 14.0, room.height - 28.0), count))
        {
            let is_tested = f64::from(index) < tested;
            if is_tested && self.defective_squares.contains(&index) {
                painter.fill(square, Ink::Loss);
                painter.text("×", square.centre(), Font::new(square.height * 1.2).centred().bold().paint(Ink::Paper));
            } else {
                painter.fill(
                    square,
                    if is_tested {
                        Ink::Status(2).faded(0.75)
                    } else {
                        Ink::Muted.faded(if self.status == 2 { 0.35 } else { 0.1 })
                    },
                );
            }
        }
    }
}

fn heading(painter: &mut Painter, (x, y): Point, text: &str) {
    painter.text(text, (x, y + 10.0), Font::LABEL.bold());
}

fn person(painter: &mut Painter, (x, y): Point, ink: Ink) {
    painter.disc((x, y - 6.0), 4.0, ink);
    painter.polygon(&[(x - 3.5, y - 1.0), (x + 3.5, y - 1.0), (x + 6.0, y + 10.0), (x - 6.0, y + 10.0)], ink);
}

/// `count` squares that fill `room` row by row from the bottom.
fn tiles(room: Rect, count: u32) -> Vec<Rect> {
    let size_with = |columns: u32| {
        (room.width / f64::from(columns)).min(room.height / f64::from(count.div_ceil(columns))).min(30.0)
    };
    let columns = (1..=count).max_by(|&a, &b| size_with(a).total_cmp(&size_with(b))).unwrap_or(1);
    let size = size_with(columns).max(2.0);
    let tile = |index: u32| {
        Rect::new(
            room.x + size * f64::from(index % columns),
            room.bottom() - size * f64::from(index / columns + 1),
            size,
            size,
        )
        .grown(-0.07 * size)
    };
    (0..count).map(tile).collect()
}

impl Picture for ShopScene {
    fn height(&self, width: f64) -> f64 {
        if width < NARROW { 370.0 } else { 236.0 }
    }

    fn draw(&self, painter: &mut Painter, frame: &Frame) {
        let width = frame.width;
        let [counter, shelf, road, bench] = if width < NARROW {
            let half = 0.5 * width;
            [
                (0.0, 0.0, width, 140.0),
                (2.0, 142.0, width, 128.0),
                (0.0, 278.0, half - 8.0, 92.0),
                (half, 278.0, half, 92.0),
            ]
        } else {
            let (third, split) = (0.36 * width, 0.64 * width);
            [
                (0.0, 0.0, split - 24.0, 140.0),
                (split, 0.0, third, 236.0),
                (0.0, 144.0, third - 20.0, 92.0),
                (third, 144.0, split - third - 10.0, 92.0),
            ]
        }
        .map(|(x, y, width, height)| Rect::new(x, y, width, height));
        self.draw_counter(painter, counter);
        self.draw_shelf(painter, shelf);
        self.draw_road(painter, road);
        self.draw_bench(painter, bench);
    }

    fn table(&self) -> Table {
        let mut table = Table::new("The shop now", ["What", "Now"]);
        let counts = [
            ("Customers waiting", self.waiting),
            ("Servers busy", self.busy),
            ("Items on the shelf", self.stock),
            ("Items sold", self.sold),
            ("Sales lost", self.lost),
        ];
        table.rows = counts.map(|(label, count)| vec![Cell::text(label), Cell::number(count.into())]).into();
        table.rows.push(vec![Cell::text("Order status"), Cell::text(STATUSES[self.status])]);
        table
    }
}
