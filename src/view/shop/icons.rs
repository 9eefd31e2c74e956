//! Each part's outline in a box of 64 by 32, which follows the part's assumptions.

use crate::scenario::parts::Part;
use crate::{Field, Inspection, Scenario, SecondSource};

/// Each is drawn from a point at its lower left.
const PERSON: &str = "a6 9 0 0 1 12 0zm2.5-15a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z";
const BASKET: &str = "m2 0h9l2-8h-13zm1-8a3.5 5 0 0 1 7 0";
const BOX: &str = "h10v-10h-10z";
const OWED: &str = "m0-3v3h3m4 0h3v-3m0-4v-3h-3m-4 0h-3v3";
const SPOILT: &str = "m3-2l4-6m-4 0l4 6";
const CLOCK: &str = "m0-6a6 6 0 1 0 12 0a6 6 0 1 0-12 0zm6-3v3h3";
const LENS: &str = "m0-16a9 9 0 1 0 18 0a9 9 0 1 0-18 0zm15.5 6.5l8 8";
const TICK: &str = "m4.5-16l3.5 4 5.5-8";
const CROSS: &str = "m5.5-19.5l7 7m0-7l-7 7";
const FACTORY: &str = "v-14l8-6v6l8-6v6l8-6v-6h6v26z";
const VAN: &str = "m0-3v-11h13v3h4l3 4v4zm2 1a2 2 0 1 0 4 0a2 2 0 1 0-4 0zm11 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0z";
const OVEN: &str = "h18v-20h-18zm4-4h10v-8h-10zm0-12h3m4 0h3";
const DESK: &str = "h12v-8h-12zm2.5-14a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z";
const DOOR: &str = "v-20h9v20m-3-10h.1";

const FLOOR: u32 = 29;

/// Shapes side by side round the middle, each with the room that it takes.
fn row(shapes: &[(&str, u32)]) -> String {
    let mut x = 34 - shapes.iter().map(|shape| shape.1).sum::<u32>() / 2;
    let place = |(shape, room): &(&str, u32)| {
        x += room;
        format!("M{} {FLOOR}{shape}", x - room)
    };
    shapes.iter().map(place).collect()
}

pub fn of(shop: &Scenario, part: Part) -> String {
    match part {
        Part::Customers => {
            row(&[(PERSON, 16), (PERSON, 16), (if shop.basket_mean > 1.0 { BASKET } else { PERSON }, 16)])
        }
        Part::Counter => {
            let mut shapes = vec![(DESK, 15); if shop.queue { shop.servers.min(3) as usize } else { 1 }];
            shapes.extend(shop.loses_customers().then_some((DOOR, 13)));
            row(&shapes)
        }
        Part::Shelf => {
            let mut shapes = vec![(BOX, 12), (BOX, 12), (if shop.backorders() { OWED } else { BOX }, 14)];
            shapes.extend(shop.has(Field::ReviewPeriod).then_some((CLOCK, 14)));
            let left = 34 - shapes.iter().map(|shape| shape.1).sum::<u32>() / 2 + 6;
            let on_top = |shape: &str| format!("M{left} {}{shape}", FLOOR - 12);
            row(&shapes) + &on_top(BOX) + &on_top(if shop.has(Field::SpoilRate) { SPOILT } else { "" })
        }
        Part::Bench => {
            let verdict = match shop.inspection {
                _ if !shop.uses(Field::ScreeningRate) => "",
                Inspection::Destructive => CROSS,
                _ => TICK,
            };
            row(&[(LENS, 28)]) + &row(&[(verdict, 28)])
        }
        Part::Supplier => {
            let second = match shop.second_source {
                SecondSource::None => None,
                SecondSource::Supplier => Some((VAN, 24)),
                SecondSource::Production => Some((OVEN, 22)),
            };
            row(&shop.main_supplier.then_some((FACTORY, 34)).into_iter().chain(second).collect::<Vec<_>>())
        }
    }
}
