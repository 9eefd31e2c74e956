//! The strokes of a [`Plot`].

use std::ops::Range;

use super::painter::{Font, Point, Rect};
use super::scale::Axes;
use super::{Frame, Ink, Painter, Plot, Series, Shape};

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
    if plot.xs.is_empty() {
        painter.tag("Nothing to show yet", axes.area.centre(), Font::TICK);
    } else {
        draw_marks(plot, painter, &axes);
    }
    for (series, (x, y)) in plot.series.iter().zip(plot.legend(frame.width).0) {
        match series.shape {
            Shape::Columns => painter.fill(Rect::around((x + 13.0, y), 12.0, 12.0), series.ink),
            Shape::Band(_) => painter.fill(Rect::around((x + 11.0, y), 18.0, 12.0), series.ink.faded(0.2)),
            Shape::Dots => painter.disc((x + 14.0, y), 3.2, series.ink),
            Shape::Line(_) | Shape::Steps => stroke(painter, series, &[(x, y), (x + 20.0, y)]),
        }
        painter.text(&series.name, (x + 25.0, y), Font::LABEL);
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
    let is_blank = |index: usize| {
        plot.gaps.iter().any(|gap| gap.0 == index) && plot.series.iter().all(|series| series.values[index].is_nan())
    };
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
        (_, Shape::Line(dash @ 1..)) => {
            painter.dashed(points, series.ink.into(), LINE_WIDTH, DASHES[(dash - 1) % DASHES.len()])
        }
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
                let column = |index| {
                    Rect::between(
                        (point(index).0 - 0.86 * half, point(index).1),
                        (point(index).0 + 0.86 * half, base(index)),
                    )
                };
                return run.for_each(|index| painter.fill(column(index), series.ink));
            }
            // Narrow columns merge into one outline, which has no seams.
            let tops = run
                .clone()
                .flat_map(|index| [(point(index).0 - half, point(index).1), (point(index).0 + half, point(index).1)]);
            let bases = run
                .rev()
                .flat_map(|index| [(point(index).0 + half, base(index)), (point(index).0 - half, base(index))]);
            let outline: Vec<Point> = tops.chain(bases).collect();
            painter.polygon(&outline, series.ink);
        }
    }
}

fn covers_a_line(plot: &Plot, axes: &Axes, place: Rect) -> bool {
    plot.series.iter().filter(|series| matches!(series.shape, Shape::Line(_))).any(|series| {
        let point = |index: usize| (axes.x_at(plot.xs[index]), axes.y_at(series.values[index]));
        (1..plot.xs.len()).any(|index| place.is_crossed_by(point(index - 1), point(index)))
    })
}

/// Draws the marks, then puts each label at the first place beside its mark that is free, and if it can, off the lines.
fn draw_marks(plot: &Plot, painter: &mut Painter, axes: &Axes) {
    let (marks, area) = (&plot.marks, axes.area);
    let (mut taken, mut anchors) = (Vec::new(), Vec::new());
    for mark in marks.iter().filter(|mark| mark.x.is_none_or(|x| (-1e-9..=1.0 + 1e-9).contains(&axes.x.share(x)))) {
        let anchor = (mark.x.map_or(area.right(), |x| axes.x_at(x)), mark.y.map_or(area.y - 2.0, |y| axes.y_at(y)));
        match (mark.x, mark.y) {
            (Some(_), None) => {
                painter.dashed(&[(anchor.0, area.bottom()), (anchor.0, area.y)], mark.ink.into(), 1.2, (4.0, 3.0))
            }
            (None, _) => painter.dashed(&[(area.x, anchor.1), anchor], mark.ink.into(), 1.4, (4.0, 3.0)),
            (Some(_), Some(_)) => {
                painter.disc(anchor, 6.0, Ink::Paper);
                painter.disc(anchor, 4.5, mark.ink);
                taken.push(Rect::around(anchor, 8.0, 8.0));
            }
        }
        anchors.push((mark, anchor));
    }
    let room = Rect::between((area.x - 1.0, area.y - 10.0), (area.right() + 12.0, area.bottom()));
    for (mark, (x, y)) in anchors {
        let font = Font::TICK.paint(mark.ink);
        let width = font.width(&mark.label) + 6.0;
        let rows: &[f64] = if mark.y.is_some() { &[-11.0, 11.0, -28.0, 28.0] } else { &[11.0, 28.0, 45.0, 62.0] };
        let beside = rows.iter().flat_map(|down| [(x + 4.0, down), (x - 4.0 - width, down)]);
        let against_edge = rows.iter().map(|down| (room.right() - width, down));
        let places: Vec<Rect> =
            beside.chain(against_edge).map(|(left, down)| Rect::new(left, y + down - 8.0, width, 16.0)).collect();
        let is_free = |place: &&Rect| {
            place.corners().iter().all(|&corner| room.contains(corner))
                && !taken.iter().any(|other| other.overlaps(**place))
        };
        let free = || places.iter().filter(is_free).copied();
        let place = free().find(|&place| !covers_a_line(plot, axes, place)).or(free().next()).unwrap_or(places[0]);
        painter.tag(&mark.label, place.centre(), font);
        taken.push(place);
    }
}
