//! The small pictures that the shop is made of.

use crate::chart::ink::Paint;
use crate::chart::painter::{Font, Point, Rect};
use crate::chart::{Ink, Painter};
use crate::text::whole;

pub fn heading(painter: &mut Painter, (x, y): Point, text: &str) {
    painter.text(text, (x, y + 10.0), Font::LABEL.bold());
}

pub fn person(painter: &mut Painter, (x, y): Point, ink: Ink) {
    painter.disc((x, y - 6.0), 4.0, ink);
    painter.polygon(&[(x - 3.5, y - 1.0), (x + 3.5, y - 1.0), (x + 6.0, y + 10.0), (x - 6.0, y + 10.0)], ink);
}

/// `count` squares that fill `room` row by row from the bottom.
pub fn tiles(room: Rect, count: u32) -> Vec<Rect> {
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

/// A factory at the left end of a road across `room`. Returns the road's height on the page.
pub fn road(painter: &mut Painter, room: Rect) -> f64 {
    let y = room.bottom() - if room.height > 85.0 { 22.0 } else { 10.0 };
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
    y
}

/// A lorry with `items`, which has come `progress` of the way along the road at `y`.
pub fn lorry(painter: &mut Painter, room: Rect, y: f64, items: u32, progress: f64, ink: Ink) {
    let label = whole(items);
    let length = Font::TICK.width(&label) + 18.0;
    let load = Rect::new(room.x + 42.0 + (room.width - 60.0 - length) * progress, y - 28.0, length, 22.0);
    painter.fill(load, ink);
    painter.outline(load, Ink::Paper, 1.0);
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
    painter.text(&label, load.centre(), Font::TICK.centred().bold().paint(Paint::BLACK));
}
