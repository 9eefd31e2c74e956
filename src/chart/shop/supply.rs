//! The road with its lorries, the test bench, the review clock and the second source.

use serde::{Deserialize, Serialize};

use super::shapes::{heading, lorry, road, tiles};
use crate::chart::painter::{Font, Rect, fitted};
use crate::chart::{Ink, Painter, STATUSES};
use crate::model::simulate::shop::Shop;
use crate::model::simulate::supply::{Order, Status};
use crate::text::{count, whole};
use crate::{Field, SecondSource};

/// Beyond this many, a square stands for several items.
const BENCH_SQUARES: u32 = 120;
const MOST_LORRIES: usize = 12;

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Lorry {
    status: usize,
    items: u32,
    progress: f64,
}

/// The lot that is furthest along in its test, or else one that has failed it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Bench {
    status: usize,
    progress: f64,
    /// The flagged items so far, and their squares.
    found: u32,
    flagged_squares: Vec<u32>,
    others: u32,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SecondScene {
    is_workshop: bool,
    items: u32,
    /// `None` while it is idle.
    progress: Option<f64>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SupplyScene {
    pub has_main: bool,
    pub orders_out: u32,
    status: usize,
    lorries: Vec<Lorry>,
    bench_size: u32,
    bench: Bench,
    acceptance_number: Option<u32>,
    /// How much of the review period has passed.
    review: Option<f64>,
    pub second: Option<SecondScene>,
}

impl SupplyScene {
    pub fn of(shop: &Shop) -> Self {
        let (scenario, supply, second) = (&shop.scenario, &shop.supply, &shop.second);
        let share = |since: f64, due: f64| ((shop.now - since) / (due - since).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        let in_status = |status: Status| supply.orders.iter().filter(move |order| order.status == status);
        let lorry = |order: &Order| Lorry {
            status: order.status as usize,
            items: order.size,
            progress: share(order.since, order.due),
        };
        let shown = in_status(Status::Inspection).max().or_else(|| in_status(Status::SpecialOrder).max());
        let bench_size = scenario.tested_of(shown.map_or(scenario.order_quantity, |order| order.size));
        let bench = shown.map(|order| {
            let progress = if order.status == Status::Inspection { share(order.since, order.due) } else { 1.0 };
            let flagged = &order.tested.flagged;
            let found = flagged.partition_point(|&place| f64::from(place) < f64::from(bench_size) * progress);
            let mut flagged_squares: Vec<u32> =
                flagged[..found].iter().map(|place| place / bench_size.div_ceil(BENCH_SQUARES)).collect();
            flagged_squares.dedup();
            let others = in_status(Status::Inspection).count().saturating_sub(1) as u32;
            Bench { status: order.status as usize, progress, found: found as u32, flagged_squares, others }
        });
        Self {
            has_main: scenario.main_supplier,
            orders_out: supply.orders.len() as u32,
            status: supply.status as usize,
            lorries: supply
                .orders
                .iter()
                .filter(|order| order.status != Status::Inspection)
                .take(MOST_LORRIES)
                .map(lorry)
                .collect(),
            bench_size,
            bench: bench.unwrap_or_default(),
            acceptance_number: scenario.inspection.samples().then_some(scenario.acceptance_number),
            review: scenario.has(Field::ReviewPeriod).then(|| (shop.now / scenario.review_period).fract()),
            second: scenario.has(Field::SecondSource).then(|| SecondScene {
                is_workshop: scenario.second_source == SecondSource::Production,
                items: scenario.second_quantity,
                progress: second.is_busy().then(|| share(second.since, second.due)),
            }),
        }
    }

    pub fn draw_main(&self, painter: &mut Painter, room: Rect, bench: Rect) {
        if !self.has_main {
            return;
        }
        let state = match self.orders_out {
            0 | 1 => STATUSES[self.status].to_ascii_lowercase(),
            several => format!("{} orders out", whole(several)),
        };
        heading(painter, (room.x + 2.0, room.y), &format!("Supplier: {state}"));
        let y = road(painter, room);
        for load in &self.lorries {
            lorry(painter, room, y, load.items, load.progress, Ink::Status(load.status));
        }
        if let Some(passed) = self.review {
            let (label, y) = ("Next review", room.bottom() - 11.0);
            painter.text(label, (room.x + 2.0, y), Font::TICK);
            let left = room.x + 10.0 + Font::TICK.width(label);
            let track = Rect::new(left, y - 2.0, (room.right() - left - 2.0).max(1.0), 4.0);
            painter.fill(track, Ink::Muted.faded(0.15));
            painter.fill(Rect { width: passed * track.width, ..track }, Ink::Muted);
            painter.fill(Rect::around((track.right(), y), 2.0, 12.0), Ink::Text);
        }
        self.draw_bench(painter, bench);
    }

    fn draw_bench(&self, painter: &mut Painter, room: Rect) {
        if self.bench_size == 0 {
            return painter.text("Lots go straight to the shelf", (room.x, room.centre().1 + 10.0), Font::TICK);
        }
        let Bench { status, progress, found, others, .. } = self.bench;
        let limit = self.acceptance_number.map_or(String::new(), |c| format!(", {c} allowed"));
        let title = match status {
            2 if others > 0 => format!("Bench: {} bad{limit}; {} more", whole(found), count(others.into(), "lot")),
            2 => format!("Bench: {} bad{limit}", whole(found)),
            3 => format!("Rejected: {} bad{limit}", whole(found)),
            _ => "Test bench: idle".to_owned(),
        };
        heading(painter, (room.x, room.y), &fitted(&title, 13.5, room.width));
        let squares = self.bench_size.div_ceil(self.bench_size.div_ceil(BENCH_SQUARES));
        let table = Rect::new(room.x, room.y + 24.0, room.width - 14.0, room.height - 28.0);
        for (index, square) in (0..).zip(tiles(table, squares)) {
            let is_tested = f64::from(index) < f64::from(squares) * progress;
            if is_tested && self.bench.flagged_squares.contains(&index) {
                painter.fill(square, Ink::Loss);
                painter.text("×", square.centre(), Font::new(square.height * 1.2).centred().bold().paint(Ink::Paper));
            } else {
                let untested = Ink::Muted.faded(if status == 2 { 0.35 } else { 0.1 });
                painter.fill(square, if is_tested { Ink::Status(2).faded(0.75) } else { untested });
            }
        }
    }

    pub fn draw_second(&self, painter: &mut Painter, room: Rect) {
        let Some(SecondScene { is_workshop, items, progress }) = self.second else { return };
        let (name, work) = if is_workshop { ("Workshop", "making an item") } else { ("Second supplier", "on its way") };
        heading(painter, (room.x + 2.0, room.y), &format!("{name}: {}", progress.map_or("idle", |_| work)));
        let y = road(painter, room);
        match progress {
            Some(progress) if is_workshop => {
                painter.fill(
                    Rect::new(room.x + 44.0 + (room.width - 66.0) * progress, y - 15.0, 14.0, 14.0),
                    Ink::Status(0),
                );
            }
            Some(progress) => lorry(painter, room, y, items, progress, Ink::Curve(2)),
            None => {}
        }
    }
}
