//! The cost over two variables as a surface that can be turned.

mod mesh;

use serde::{Deserialize, Serialize};

use super::painter::{Font, Point, Rect, distance, fitted, towards};
use super::scale::Ticks;
use super::{Frame, Ink, Key, Painter, Picture, Scale, Spot, Terrain, TerrainAxis};
use crate::format::table::Table;

/// The most grid lines each way. Larger tables are sampled.
const MESH: usize = 50;
const STAR_RADIUS: f64 = 7.0;
/// The box is 2 wide, 2 deep and twice this high.
const HALF_HEIGHT: f64 = 0.62;

/// Where a surface is seen from: degrees round it, degrees above it, and magnification.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Camera {
    pub yaw: f64,
    pub pitch: f64,
    pub zoom: f64,
}

impl Default for Camera {
    fn default() -> Self {
        Self { yaw: 325.0, pitch: 32.0, zoom: 1.0 }
    }
}

impl Camera {
    /// The nearest camera that shows the surface from above. Rounded, as it is kept in links.
    pub fn new(yaw: f64, pitch: f64, zoom: f64) -> Self {
        let or = |value: f64, usual: f64| if value.is_finite() { value } else { usual };
        let usual = Self::default();
        Self {
            yaw: (or(yaw, usual.yaw).rem_euclid(360.0) * 10.0).round() / 10.0,
            pitch: (or(pitch, usual.pitch).clamp(0.0, 90.0) * 10.0).round() / 10.0,
            zoom: (or(zoom, usual.zoom).clamp(0.5, 4.0) * 1000.0).round() / 1000.0,
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Surface(pub Terrain);

type Point3 = [f64; 3];

/// An orthographic view of the box.
struct View {
    centre: Point,
    scale: f64,
    yaw: (f64, f64),
    pitch: (f64, f64),
    ticks: [Ticks; 3],
}

impl View {
    /// The place on screen, and the depth away from the eye.
    fn project(&self, [x, y, z]: Point3) -> (Point, f64) {
        let (right, away) = (x * self.yaw.1 - y * self.yaw.0, x * self.yaw.0 + y * self.yaw.1);
        let up = z * self.pitch.1 + away * self.pitch.0;
        ((self.centre.0 + self.scale * right, self.centre.1 - self.scale * up), away)
    }

    fn at(&self, point: Point3) -> Point {
        self.project(point).0
    }

    /// Where a value lies along one axis of the box.
    fn along(&self, axis: usize, value: f64) -> f64 {
        (2.0 * self.ticks[axis].share(value) - 1.0) * if axis == 2 { HALF_HEIGHT } else { 1.0 }
    }
}

impl Surface {
    fn view(&self, frame: &Frame) -> View {
        let Terrain { x, y, lowest, highest, .. } = &self.0;
        let ticks = |axis: &TerrainAxis| {
            Scale::default().whole(true).ticks(
                &mut [axis.values[0], axis.values[axis.len() - 1]].into_iter(),
                4.0,
                false,
            )
        };
        let ticks = [ticks(x), ticks(y), Scale::default().ticks(&mut [*lowest, *highest].into_iter(), 4.0, false)];
        let left = ticks[2].label_width() + 30.0;
        let Camera { yaw, pitch, zoom } = frame.camera;
        let scale = ((frame.width - left - 22.0) / 2.83).min((frame.height - 72.0) / 2.55).max(1.0) * zoom;
        let centre = ((left + frame.width - 22.0) / 2.0, frame.height / 2.0 - 24.0);
        View { centre, scale, yaw: yaw.to_radians().sin_cos(), pitch: pitch.to_radians().sin_cos(), ticks }
    }

    fn point(&self, view: &View, key: Key) -> Option<Point3> {
        let cost = Some(self.0.cost(key)).filter(|cost| !cost.is_nan())?;
        Some([view.along(0, self.0.x.values[key.0]), view.along(1, self.0.y.values[key.1]), view.along(2, cost)])
    }

    /// The floor and the two far walls, with their grid lines.
    fn draw_box(&self, painter: &mut Painter, view: &View) {
        let far = [view.yaw.0.signum(), view.yaw.1.signum(), -HALF_HEIGHT];
        let floor = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(|[x, y]| view.at([x, y, -HALF_HEIGHT]));
        painter.polygon(&floor, Ink::Muted.faded(0.07));
        for axis in 0..3 {
            for &(value, _) in &view.ticks[axis].marks {
                let corner = |flipped: Option<usize>| {
                    let mut point = far;
                    point[axis] = view.along(axis, value);
                    flipped.inspect(|&other| point[other] = -point[other]);
                    view.at(point)
                };
                painter.line(
                    &[corner(Some((axis + 1) % 3)), corner(None), corner(Some((axis + 2) % 3))],
                    Ink::Muted.faded(0.25),
                    1.0,
                );
            }
        }
    }

    fn draw_axes(&self, painter: &mut Painter, view: &View, frame: &Frame) {
        let near = [-view.yaw.0.signum(), -view.yaw.1.signum(), -HALF_HEIGHT];
        for (axis, title) in [&self.0.x.title, &self.0.y.title].into_iter().enumerate() {
            let on_edge = |along: f64, out: f64| {
                let mut point = near;
                (point[axis], point[1 - axis]) = (along, near[1 - axis] * out);
                view.at(point)
            };
            let (middle, length) = (on_edge(0.0, 1.0), distance(on_edge(-1.0, 1.0), on_edge(1.0, 1.0)));
            // Labels stand off the edge sideways, and always a little below it.
            let beyond = (on_edge(0.0, 2.0).0, on_edge(0.0, 2.0).1 + 0.25 * view.scale);
            let out = towards(
                (0.0, 0.0),
                (beyond.0 - middle.0, beyond.1 - middle.1),
                1.0 / distance(middle, beyond).max(1e-6),
            );
            painter.line(&[on_edge(-1.0, 1.0), on_edge(1.0, 1.0)], Ink::Muted, 1.0);
            let mut last = Rect::new(0.0, 0.0, 0.0, 0.0);
            for (value, label) in &view.ticks[axis].marks {
                let (tick, width) = (on_edge(view.along(axis, *value), 1.0), Font::TICK.width(label));
                let place =
                    Rect::around((tick.0 + out.0 * (7.0 + width / 2.0), tick.1 + out.1 * 14.0), width + 3.0, 13.0);
                painter.line(&[tick, (tick.0 + 4.0 * out.0, tick.1 + 4.0 * out.1)], Ink::Muted, 1.0);
                if !place.overlaps(last) && length > 24.0 {
                    painter.text(label, place.centre(), Font::TICK.centred());
                    last = place;
                }
            }
            let half = Font::LABEL.width(title) / 2.0;
            let x = (middle.0 + out.0 * (half + 6.0)).min(frame.width - half - 3.0).max(half + 3.0);
            // A title that has been pushed inwards must clear the labels at the near corner.
            let reach = if frame.width < 440.0 { 0.9 } else { 0.5 };
            let lowest_label = on_edge(-reach, 1.0).1.max(on_edge(reach, 1.0).1);
            painter.tag(title, (x, (lowest_label + 34.0).min(frame.height - 30.0)), Font::LABEL);
        }
        let left = [-view.yaw.1.signum(), view.yaw.0.signum()];
        let on_post = |z: f64| view.at([left[0], left[1], z]);
        painter.line(&[on_post(-HALF_HEIGHT), on_post(HALF_HEIGHT)], Ink::Muted, 1.0);
        let mut free_below = f64::MAX;
        for (value, label) in &view.ticks[2].marks {
            let (x, y) = on_post(view.along(2, *value));
            painter.line(&[(x - 4.0, y), (x, y)], Ink::Muted, 1.0);
            if y < free_below {
                painter.text(label, (x - 7.0, y), Font::TICK.ending());
                free_below = y - 13.0;
            }
        }
        let title = fitted(&self.0.cost_title, 13.5, frame.height - 40.0);
        let y = on_post(0.0).1.max(Font::LABEL.width(&title) / 2.0 + 2.0);
        painter.text(
            &title,
            ((on_post(0.0).0 - view.ticks[2].label_width() * 1.1 - 20.0).max(9.0), y),
            Font::LABEL.centred().turned(),
        );
    }
}

impl Picture for Surface {
    fn height(&self, width: f64) -> f64 {
        (0.78 * width).clamp(350.0, 520.0)
    }

    fn draw(&self, painter: &mut Painter, frame: &Frame) {
        let view = self.view(frame);
        self.draw_box(painter, &view);
        self.draw_mesh(painter, &view);
        self.draw_axes(painter, &view, frame);
        self.point(&view, self.0.best).inspect(|&point| painter.star(view.at(point), STAR_RADIUS));
        if let Some(point) = self.0.current.and_then(|key| self.point(&view, key)) {
            painter.target(view.at(point), 9.0);
        }
        self.0.draw_key(painter, frame.height - 11.0);
    }

    fn table(&self) -> Table {
        self.0.table()
    }

    fn key_at(&self, frame: &Frame, x: f64, y: f64) -> Option<Key> {
        let (view, columns, rows) = (self.view(frame), self.0.x.sample(MESH), self.0.y.sample(MESH));
        let reach = (1.5 * view.scale / columns.len().min(rows.len()) as f64).clamp(6.0, 40.0);
        let keys = rows.iter().flat_map(|&row| columns.iter().map(move |&column| (column, row))).chain([self.0.best]);
        let rank = |key: Key| {
            let (place, depth) = view.project(self.point(&view, key)?);
            // The star is drawn over all else. Elsewhere, where the surface folds, the nearer sheet wins.
            let gap = distance(place, (x, y));
            let rank = if key == self.0.best && gap <= STAR_RADIUS { f64::MIN } else { gap + 3.0 * depth };
            (gap <= reach).then_some((key, rank))
        };
        keys.filter_map(rank).min_by(|a, b| a.1.total_cmp(&b.1)).map(|nearest| nearest.0)
    }

    fn spot(&self, frame: &Frame, key: Key) -> Option<Spot> {
        let (spot, view) = (self.0.spot(key)?, self.view(frame));
        Some(Spot {
            rings: Vec::from_iter(self.point(&view, key).map(|point| Rect::around(view.at(point), 13.0, 13.0))),
            ..spot
        })
    }
}
