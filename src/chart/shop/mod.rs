//! The shop at one moment (the paper's Fig. 1): line, servers, shelf, road, test bench and second source.

mod counter;
mod shapes;
mod shelf;
mod supply;

use counter::CounterScene;
use serde::{Deserialize, Serialize};
use shelf::ShelfScene;
use supply::SupplyScene;

use super::painter::Rect;
use super::{Frame, Painter, Picture, STATUSES};
use crate::format::table::{Cell, Table};
use crate::model::simulate::live::Live;

const NARROW: f64 = 620.0;
const COUNTER_HEIGHT: f64 = 140.0;
const SUPPLY_HEIGHT: f64 = 92.0;
const SECOND_HEIGHT: f64 = 80.0;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ShopScene {
    counter: CounterScene,
    shelf: ShelfScene,
    supply: SupplyScene,
}

impl ShopScene {
    /// Customers take `walk` units of time to leave the picture.
    pub fn of(live: &Live, walk: f64) -> Self {
        Self {
            counter: CounterScene::of(live, walk),
            shelf: ShelfScene::of(live.shop()),
            supply: SupplyScene::of(live.shop()),
        }
    }

    fn supply_height(&self) -> f64 {
        f64::from(self.supply.has_main) * SUPPLY_HEIGHT + f64::from(self.supply.second.is_some()) * SECOND_HEIGHT
    }
}

impl Picture for ShopScene {
    fn height(&self, width: f64) -> f64 {
        self.supply_height() + if width < NARROW { 278.0 } else { 144.0 }
    }

    fn draw(&self, painter: &mut Painter, frame: &Frame) {
        let (width, top) = (frame.width, frame.height - self.supply_height());
        let [counter, shelf, road, bench] = if width < NARROW {
            let half = 0.5 * width;
            [
                (0.0, 0.0, width, COUNTER_HEIGHT),
                (2.0, 142.0, width, 128.0),
                (0.0, top, half - 8.0, SUPPLY_HEIGHT),
                (half, top, half, SUPPLY_HEIGHT),
            ]
        } else {
            let (third, split) = (0.36 * width, 0.64 * width);
            [
                (0.0, 0.0, split - 24.0, COUNTER_HEIGHT),
                (split, 0.0, third, frame.height),
                (0.0, top, third - 20.0, SUPPLY_HEIGHT),
                (third, top, split - third - 10.0, SUPPLY_HEIGHT),
            ]
        }
        .map(|(x, y, width, height)| Rect::new(x, y, width, height));
        self.counter.draw(painter, counter);
        self.shelf.draw(painter, shelf);
        self.supply.draw_main(painter, road, bench);
        self.supply.draw_second(painter, Rect::new(0.0, frame.height - SECOND_HEIGHT, counter.width, SECOND_HEIGHT));
    }

    fn table(&self) -> Table {
        let mut table = Table::new("The shop now", ["What", "Now"]);
        let counts = [
            ("Customers waiting", self.counter.waiting),
            ("Servers busy", self.counter.busy),
            ("Items on the shelf", self.shelf.stock),
            ("Items owed", self.shelf.backlog),
            ("Orders out", self.supply.orders_out),
            ("Items sold", self.counter.sold),
            ("Sales lost", self.counter.lost),
        ];
        table.rows = counts.map(|(label, count)| vec![Cell::text(label), Cell::number(count.into())]).into();
        table.rows.push(vec![Cell::text("Order status"), Cell::text(STATUSES[self.shelf.status])]);
        table
    }
}
