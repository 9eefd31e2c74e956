//! The shelf, and what is owed.

use serde::{Deserialize, Serialize};

use super::shapes::{heading, tiles};
use crate::chart::painter::{Font, Rect, fitted};
use crate::chart::{Ink, Painter};
use crate::model::simulate::shop::Shop;
use crate::text::whole;

/// Beyond this many, a square stands for several items.
const MOST_SQUARES: u32 = 420;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ShelfScene {
    pub stock: u32,
    pub backlog: u32,
    pub status: usize,
    capacity: u32,
    /// The level at which stock is ordered, and whether that is the second source's.
    point: u32,
    is_second_point: bool,
}

impl ShelfScene {
    pub fn of(shop: &Shop) -> Self {
        let scenario = &shop.scenario;
        Self {
            stock: shop.stock(),
            backlog: (-shop.net).max(0) as u32,
            status: shop.supply.status as usize,
            capacity: scenario.usual_top(),
            point: if scenario.main_supplier { scenario.reorder_point } else { scenario.second_point },
            is_second_point: !scenario.main_supplier,
        }
    }

    pub fn draw(&self, painter: &mut Painter, room: Rect) {
        let each = self.capacity.div_ceil(MOST_SQUARES);
        let scale = if each > 1 { format!(" ({} a square)", whole(each)) } else { String::new() };
        let count = if self.backlog > 0 { format!("empty, {} owed", whole(self.backlog)) } else { whole(self.stock) };
        heading(painter, (room.x, room.y), &fitted(&format!("Shelf: {count}{scale}"), 13.5, room.width));
        let shelf = Rect::new(room.x, room.y + 24.0, room.width - 20.0, room.height - 28.0);
        let squares = tiles(shelf, self.capacity.div_ceil(each));
        let empty = if self.stock == 0 { Ink::Loss.faded(0.18) } else { Ink::Muted.faded(0.1) };
        for (index, &square) in (0..).zip(&squares) {
            painter.fill(square, if index * each < self.stock { Ink::Status(self.status).into() } else { empty });
            if index * each < self.backlog {
                painter.outline(square.grown(-0.5), Ink::Loss, 1.5);
            }
        }
        // The line steps round the squares at or below the reorder point.
        let first_above = squares[((self.point / each) as usize).min(squares.len() - 1)].grown(0.5);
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
        painter.text(
            if self.is_second_point { "r₂" } else { "r" },
            (end + 6.0, first_above.bottom() - 2.0),
            Font::LABEL,
        );
    }
}
