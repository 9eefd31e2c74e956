//! The strokes of a [`Plot`].

use std::ops::Range;

use super::painter::{Font, Point, Rect};
use super::scale::Axes;
use super::{Frame, Ink, Mark, Painter, Plot, Series, Shape};

const DASHES: [(f64, f64); 3] = [(7.0, 4.0), (2.0, 3.0), (12.0, 4.0)];
const LINE_WIDTH: f64 = 2.2;

pub fn draw(plot: &Plot, painter: &mut Painter, frame: &Frame) {
    let axes = plot.axes(frame);
    axes.draw(painter, &plot.x.title, &plot.y.title, true);
    shade_gaps(plot, painter, &axes);
    for (number, series) in plot.series.iter().enumerate() {
        for run in runs(plot.xs.len(), &|index| series.values[index].is_finite()) {
            draw_run(plot, painter, &axes, number, run);
        }
    }
    if !plot.series.iter().any(|series| series.values.iter().any(|value| value.is_finite())) {
        painter.tag("Nothing to show yet", axes.area.centre(), Font::TICK);
    }
    let mut labels = Vec::new();
    plot.marks.iter().for_each(|mark| draw_mark(mark, painter, &axes, &mut labels));
    for (series, (x, y)) in plot.series.iter().zip(plot.legend(frame.width).0) {
        match series.shape {
            Shape::Columns => painter.fill(Rect::around((x + 13.0, y), 12.0, 12.0), series.ink),
            Shape::Band(_) => painter.fill(Rect::around((x + 11.0, y), 18.0, 12.0), series.ink.faded(0.2)),
            Shape::Dots => painter.disc((x + 14.0, y), 3.2, series.ink),
            Shape::Line(_) | Shape::Steps => stroke(painter, series, &[(x, y), (x + 20.0, y)]),
        }
        painter.text(&series.name, (x + 25.0, y), Font::LABEL);
    }
    if plot.has_end_labels {
        label_ends(plot, painter, &axes);
    }
}

/// The longest ranges of indices for which `holds`.
fn runs(count: usize, holds: &dyn Fn(usize) -> bool) -> Vec<Range<usize>> {
    let mut found: Vec<Range<usize>> = Vec::new();
    for index in (0..count).filter(|&index| holds(index)) {
        match found.last_mut().filter(|run| run.end == index) {
            Some(run) => run.end += 1,
            None => found.push(index..index + 1),
        }
    }
    found
}

fn shade_gaps(plot: &Plot, painter: &mut Painter, axes: &Axes) {
    let is_blank = |index: usize| plot.gaps.iter().any(|gap| gap.0 == index) && plot.series.iter().all(|series| series.values[index].is_nan());
    for run in runs(plot.xs.len(), &is_blank) {
        let edge = |x: f64| axes.x_at(x).clamp(axes.area.x, axes.area.right());
        let (from, to) = (edge(plot.xs[run.start] - plot.half_step()), edge(plot.xs[run.end - 1] + plot.half_step()));
        let region = Rect::between((from, axes.area.y), (to, axes.area.bottom()));
        painter.fill(region, Ink::Muted.faded(0.13));
        if region.width > 14.0 {
            painter.text("infeasible", region.centre(), Font::TICK.centred().turned());
        }
    }
}

fn stroke(painter: &mut Painter, series: &Series, points: &[Point]) {
    match (points, &series.shape) {
        ([only], _) => painter.disc(*only, 3.0, series.ink),
        (_, Shape::Line(dash @ 1..)) => painter.dashed(points, series.ink.into(), LINE_WIDTH, DASHES[(dash - 1) % DASHES.len()]),
        _ => painter.line(points, series.ink, LINE_WIDTH),
    }
}

fn draw_run(plot: &Plot, painter: &mut Painter, axes: &Axes, number: usize, run: Range<usize>) {
    let series = &plot.series[number];
    let across = |x: f64| axes.x_at(x).clamp(axes.area.x, axes.area.right());
    let point = |index: usize| (across(plot.xs[index]), axes.y_at(plot.top(number, index)));
    match &series.shape {
        Shape::Line(_) => stroke(painter, series, &run.map(point).collect::<Vec<_>>()),
        Shape::Dots => run.for_each(|index| painter.disc(point(index), 3.2, series.ink)),
        Shape::Steps => {
            let until = |index: usize| (across(*plot.xs.get(index + 1).unwrap_or(&plot.xs[index])), point(index).1);
            stroke(painter, series, &run.flat_map(|index| [point(index), until(index)]).collect::<Vec<_>>());
        }
        Shape::Band(lows) => {
            let lower = run.clone().rev().map(|index| (point(index).0, axes.y_at(lows[index])));
            painter.polygon(&run.map(point).chain(lower).collect::<Vec<_>>(), series.ink.faded(0.2));
        }
        Shape::Columns => {
            let half = axes.x_at(plot.xs[0] + plot.half_step()) - axes.x_at(plot.xs[0]);
            let base = |index: usize| axes.y_at(plot.top(number, index) - series.values[index]);
            if half > 3.0 {
                let column = |index| Rect::between((point(index).0 - 0.86 * half, point(index).1), (point(index).0 + 0.86 * half, base(index)));
                return run.for_each(|index| painter.fill(column(index), series.ink));
            }
            // Narrow columns merge into one outline, which has no seams.
            let tops = run.clone().flat_map(|index| [(point(index).0 - half, point(index).1), (point(index).0 + half, point(index).1)]);
            let bases = run.rev().flat_map(|index| [(point(index).0 + half, base(index)), (point(index).0 - half, base(index))]);
            let outline: Vec<Point> = tops.chain(bases).collect();
            painter.polygon(&outline, series.ink);
        }
    }
}

/// Draws a mark, and puts its label at the first place nearby that `taken` leaves free.
fn draw_mark(mark: &Mark, painter: &mut Painter, axes: &Axes, taken: &mut Vec<Rect>) {
    let area = axes.area;
    let (x, y) = (mark.x.map(|x| axes.x_at(x)), mark.y.map(|y| axes.y_at(y)));
    if x.is_some_and(|x| !(area.x - 0.5..=area.right() + 0.5).contains(&x)) {
        return;
    }
    let anchor = match (x, y) {
        (Some(x), Some(y)) => {
            painter.disc((x, y), 6.0, Ink::Paper);
            painter.disc((x, y), 4.5, mark.ink);
            (x + 5.0, y - 11.0)
        }
        (Some(x), None) => {
            painter.dashed(&[(x, area.bottom()), (x, area.y)], mark.ink.into(), 1.2, (4.0, 3.0));
            (x + 1.0, area.y + 8.0)
        }
        (None, Some(y)) => {
            painter.dashed(&[(area.x, y), (area.right(), y)], mark.ink.into(), 1.4, (4.0, 3.0));
            (area.x + 1.0, y - 10.0)
        }
        (None, None) => return,
    };
    if mark.label.is_empty() {
        return;
    }
    let font = Font::TICK.paint(mark.ink);
    let width = font.width(&mark.label) + 6.0;
    let left = if anchor.0 + width > area.right() + 12.0 { (2.0 * x.unwrap_or(anchor.0) - anchor.0 - width).max(area.x) } else { anchor.0 };
    let place = |row: u8| Rect::new(left, (anchor.1 - 8.0).max(area.y - 8.0) + 17.0 * f64::from(row), width, 16.0);
    let free = (0..8).map(place).find(|place| place.bottom() < area.bottom() && !taken.iter().any(|other| other.overlaps(*place)));
    let label = free.unwrap_or_else(|| Rect { y: place(0).y - 17.0, ..place(0) });
    painter.tag(&mark.label, label.centre(), font);
    taken.push(label);
}

/// Names each curve beside its last point, moving names apart where curves end close together.
fn label_ends(plot: &Plot, painter: &mut Painter, axes: &Axes) {
    const SPACING: f64 = 14.5;
    let last_height = |series: &Series| series.values.iter().rev().find(|value| value.is_finite()).map(|&value| axes.y_at(value));
    let mut ends: Vec<(f64, &Series)> = plot.series.iter().filter_map(|series| Some((last_height(series)?, series))).collect();
    let mut above = axes.area.bottom() + SPACING;
    while let Some(lowest) = (0..ends.len()).max_by(|&a, &b| ends[a].0.total_cmp(&ends[b].0)) {
        let (end, series) = ends.swap_remove(lowest);
        above = end.max(axes.area.y + SPACING * ends.len() as f64).min(above - SPACING);
        painter.line(&[(axes.area.right() + 1.0, end), (axes.area.right() + 9.0, above)], series.ink.faded(0.6), 1.0);
        painter.text(&series.name, (axes.area.right() + 11.0, above), Font::TICK.paint(Ink::Text));
    }
}
