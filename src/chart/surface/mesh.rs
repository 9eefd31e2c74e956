//! The facets of a surface, painted from far to near.

use super::{MESH, Point3, Surface, View};
use crate::chart::ink::Paint;
use crate::chart::painter::{Point, distance};
use crate::chart::{Key, Painter};

/// Colour and light go in this many steps, so that neighbouring facets often match.
const SHADES: f64 = 24.0;
const LIGHTS: f64 = 25.0;

impl Surface {
    pub(super) fn draw_mesh(&self, painter: &mut Painter, view: &View) {
        let (mut columns, mut rows) = (self.0.x.sample(MESH), self.0.y.sample(MESH));
        let is_coarse = columns.len().max(rows.len()) <= 16;
        // Over a regular grid, sorting each axis from far to near sorts the facets by depth.
        for (indices, is_receding) in [(&mut columns, view.yaw.0 > 0.0), (&mut rows, view.yaw.1 > 0.0)] {
            if is_receding {
                indices.reverse();
            }
            if let [only] = indices[..] {
                indices.push(only);
            }
        }
        let line = |row: usize| -> Vec<Option<Vertex>> {
            let vertex = |key: Key| {
                self.point(view, key).map(|point| Vertex { point, at: view.at(point), cost: self.0.cost(key) })
            };
            columns.iter().map(|&column| vertex((column, row))).collect()
        };
        let mut far = line(rows[0]);
        for &row in &rows[1..] {
            let near = line(row);
            if is_coarse || columns[0] == columns[1] || rows[0] == rows[1] {
                self.draw_facets(painter, &far, &near);
            } else {
                self.draw_strips(painter, &far, &near);
            }
            far = near;
        }
    }

    /// The facet between two grid lines. Three feasible corners give a triangle along the cut.
    fn facet(&self, far: &[Option<Vertex>], near: &[Option<Vertex>]) -> Option<Facet> {
        let corners = [far[0], far[1], near[1], near[0]];
        let mut present = corners.into_iter().flatten();
        let (a, b, c, d) = (present.next()?, present.next()?, present.next()?, present.next());
        let cost = d.map_or((a.cost + b.cost + c.cost) / 3.0, |d| (a.cost + b.cost + c.cost + d.cost) / 4.0);
        let is_clockwise = (b.at.0 - a.at.0) * (c.at.1 - a.at.1) > (b.at.1 - a.at.1) * (c.at.0 - a.at.0);
        let (shade, light) = (
            (self.0.shade(cost) * SHADES).round() / SHADES,
            (lighting(a.point, b.point, c.point) * LIGHTS).round() / LIGHTS,
        );
        Some(Facet { shade, light, is_clockwise, is_whole: d.is_some() })
    }

    fn draw_facets(&self, painter: &mut Painter, far: &[Option<Vertex>], near: &[Option<Vertex>]) {
        for (far, near) in far.windows(2).zip(near.windows(2)) {
            let Some(facet) = self.facet(far, near) else { continue };
            let mut outline: Vec<Point> =
                [far[0], far[1], near[1], near[0]].iter().flatten().map(|vertex| vertex.at).collect();
            painter.polygon(&outline, Paint::heat(facet.shade, facet.light));
            outline.push(outline[0]);
            painter.line(&outline, Paint::heat(facet.shade, 0.62), 1.0);
        }
    }

    /// Fills each run of like facets as one polygon, since a canvas pays by the polygon.
    fn draw_strips(&self, painter: &mut Painter, far: &[Option<Vertex>], near: &[Option<Vertex>]) {
        let facets: Vec<Option<Facet>> =
            far.windows(2).zip(near.windows(2)).map(|(far, near)| self.facet(far, near)).collect();
        let (mut start, mut outline) = (0, Vec::new());
        for run in facets.chunk_by(|a, b| a == b && a.is_some_and(|facet| facet.is_whole)) {
            let ends = start..=start + run.len();
            start += run.len();
            let Some(facet) = run[0] else { continue };
            outline.clear();
            outline.extend(far[ends.clone()].iter().chain(near[ends].iter().rev()).flatten().map(|vertex| vertex.at));
            painter.polygon(&widened(&outline, facet.is_clockwise), Paint::heat(facet.shade, facet.light));
        }
    }
}

#[derive(Clone, Copy)]
struct Vertex {
    point: Point3,
    at: Point,
    cost: f64,
}

#[derive(Clone, Copy, PartialEq)]
struct Facet {
    shade: f64,
    light: f64,
    /// On screen. It changes where the surface folds over.
    is_clockwise: bool,
    is_whole: bool,
}

/// The outline moved outwards by a fraction of a pixel, or smoothing would show the seams.
fn widened(outline: &[Point], is_clockwise: bool) -> Vec<Point> {
    let outwards = |from: Point, to: Point| {
        let reach = if is_clockwise { 0.4 } else { -0.4 } / distance(from, to).max(1e-6);
        ((to.1 - from.1) * reach, (from.0 - to.0) * reach)
    };
    let moved = |index: usize| {
        let (before, here, after) = (
            outline[(index + outline.len() - 1) % outline.len()],
            outline[index],
            outline[(index + 1) % outline.len()],
        );
        let (first, second) = (outwards(before, here), outwards(here, after));
        (here.0 + first.0 + second.0, here.1 + first.1 + second.1)
    };
    (0..outline.len()).map(moved).collect()
}

/// Steeper facets are darker, which shows the shape.
fn lighting(a: Point3, b: Point3, c: Point3) -> f64 {
    let (u, v) = ([b[0] - a[0], b[1] - a[1], b[2] - a[2]], [c[0] - a[0], c[1] - a[1], c[2] - a[2]]);
    let [x, y, z] = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    0.8 + 0.2 * z.abs() / (x * x + y * y + z * z).sqrt().max(1e-12)
}
