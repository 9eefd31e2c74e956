//! The generator matrix with its blocks (Eq. 8): numbers for a small chain, a pattern for a large one.

use serde::{Deserialize, Serialize};

use super::SolvedChain;
use crate::chart::painter::{Font, Rect};
use crate::chart::{Frame, Ink, Key, Painter, Picture, Spot};
use crate::format::table::Table;
use crate::model::chain::State;
use crate::text::rounded;

/// The narrowest cell that holds a number.
const NUMERIC_CELL: f64 = 19.0;
const ROWS_PER_BLOCK: usize = 160;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ChainMatrix(pub SolvedChain);

struct Layout {
    area: Rect,
    /// Where each status starts along a side, and where the last ends.
    edges: Vec<f64>,
    is_numeric: bool,
}

impl ChainMatrix {
    fn layout(&self, frame: &Frame) -> Layout {
        let chain = &self.0.chain;
        let side = (frame.width - 48.0).min(frame.height - 48.0).max(10.0);
        let is_numeric = side / chain.size() as f64 >= NUMERIC_CELL;
        // In a pattern even the smallest block gets room to be seen.
        let share = |status: usize| {
            (chain.stocks(status).len() as f64 / chain.size() as f64).max(if is_numeric { 0.0 } else { 0.13 })
        };
        let before = |status: usize| (0..status).map(share).sum::<f64>();
        let edges = (0..=chain.statuses()).map(|status| side * before(status) / before(chain.statuses())).collect();
        Layout { area: Rect::new(46.0 + (frame.width - 48.0 - side) / 2.0, 42.0, side, side), edges, is_numeric }
    }

    /// The start and the size of a state's row or column.
    fn span(&self, layout: &Layout, state: State) -> (f64, f64) {
        let stocks = self.0.chain.stocks(state.status);
        let size = (layout.edges[state.status + 1] - layout.edges[state.status]) / stocks.len() as f64;
        (layout.edges[state.status] + size * (state.stock - stocks.start) as f64, size)
    }

    fn cell(&self, layout: &Layout, from: State, to: State) -> Rect {
        let ((y, height), (x, width)) = (self.span(layout, from), self.span(layout, to));
        Rect::new(layout.area.x + x, layout.area.y + y, width, height)
    }

    fn block(layout: &Layout, row: usize, column: usize) -> Rect {
        let corner =
            |step: usize| (layout.area.x + layout.edges[column + step], layout.area.y + layout.edges[row + step]);
        Rect::between(corner(0), corner(1))
    }

    /// The entries of one row that are not zero by design, the diagonal first.
    fn entries(&self, from: State) -> Vec<(State, f64)> {
        [(from, -self.0.total_rate(from))]
            .into_iter()
            .chain(self.0.chain.leaving(from).iter().map(|step| (step.to, step.rate)))
            .collect()
    }

    fn draw_row(&self, painter: &mut Painter, layout: &Layout, from: State) {
        let entries = self.entries(from);
        for &(to, rate) in
            entries.iter().step_by(entries.len() / 8 + 1).chain(entries.last().filter(|_| entries.len() >= 8))
        {
            let (cell, ink) =
                (self.cell(layout, from, to), if from == to { Ink::Text } else { Ink::Status(from.status) });
            if !layout.is_numeric {
                // A demand lies next to the diagonal, and is nudged clear of it.
                let nudge = if from.status == to.status && from != to { (3.0 - cell.width).max(0.0) } else { 0.0 };
                let size = cell.width.min(cell.height).max(2.0);
                painter.fill(
                    Rect::around((cell.centre().0 - nudge / 2.0, cell.centre().1 + nudge / 2.0), size, size),
                    ink,
                );
                continue;
            }
            painter.fill(cell, ink.faded(if from == to { 0.08 } else { 0.28 }));
            let text = rounded(rate, if cell.width > 34.0 { 3 } else { 2 });
            let size = (12.5 * (cell.width - 1.0) / Font::TICK.width(&text)).min(13.5);
            painter.text(&text, cell.centre(), Font::new(size).centred());
        }
    }
}

fn block_name(row: usize, column: usize) -> String {
    let subscripts = ['₀', '₁', '₂', '₃'];
    format!("B{}{}", subscripts[row], subscripts[column])
}

impl Picture for ChainMatrix {
    fn height(&self, width: f64) -> f64 {
        width.min(620.0)
    }

    fn draw(&self, painter: &mut Painter, frame: &Frame) {
        let (chain, layout) = (&self.0.chain, self.layout(frame));
        let area = layout.area;
        painter.text("To state (s, i)", (area.centre().0, 9.0), Font::LABEL.centred());
        painter.text("From state (s, i)", (area.x - 38.0, area.centre().1), Font::LABEL.centred().turned());
        for status in 0..chain.statuses() {
            let stocks = chain.stocks(status);
            let reached: Vec<usize> =
                self.entries(State { status, stock: stocks.start }).iter().map(|entry| entry.0.status).collect();
            for other in 0..chain.statuses() {
                let block = Self::block(&layout, status, other);
                if reached.contains(&other) {
                    painter.fill(block, Ink::Status(status).faded(0.1));
                    // A corner that the block's entries leave free.
                    let corner = if status == other {
                        (block.right() - 13.0, block.y + 9.0)
                    } else {
                        (block.x + 13.0, block.bottom() - 9.0)
                    };
                    if stocks.len() > 1 || !layout.is_numeric {
                        painter.text(&block_name(status, other), corner, Font::TICK.centred());
                    }
                }
                painter.outline(block, Ink::Muted.faded(0.5), 1.0);
            }
            let diagonal = Self::block(&layout, status, status).centre();
            if !layout.is_numeric {
                painter.text(&format!("s = {status}"), (diagonal.0, area.y - 11.0), Font::TICK.centred());
                painter.text(&format!("s = {status}"), (area.x - 11.0, diagonal.1), Font::TICK.centred().turned());
            }
            for stock in stocks.clone().step_by(stocks.len().div_ceil(ROWS_PER_BLOCK)) {
                let state = State { status, stock };
                self.draw_row(painter, &layout, state);
                if layout.is_numeric {
                    let (label, (x, y)) = (format!("{status},{stock}"), self.cell(&layout, state, state).centre());
                    painter.text(&label, (x, area.y - 10.0), Font::new(11.0).paint(Ink::Muted).centred());
                    painter.text(&label, (area.x - 5.0, y), Font::new(11.0).paint(Ink::Muted).ending());
                }
            }
        }
    }

    fn table(&self) -> Table {
        self.0.transition_table()
    }

    fn key_at(&self, frame: &Frame, x: f64, y: f64) -> Option<Key> {
        let layout = Some(self.layout(frame)).filter(|layout| layout.area.contains((x, y)))?;
        let down = y - layout.area.y;
        let status = (0..self.0.chain.statuses()).rfind(|&status| layout.edges[status] <= down)?;
        let stocks = self.0.chain.stocks(status);
        let (start, size) = self.span(&layout, State { status, stock: stocks.start });
        let from = State { status, stock: (stocks.start + ((down - start) / size) as usize).min(stocks.end - 1) };
        let gap = |to: &State| (self.cell(&layout, from, *to).centre().0 - x).abs();
        self.entries(from)
            .into_iter()
            .map(|entry| entry.0)
            .min_by(|a, b| gap(a).total_cmp(&gap(b)))
            .map(|to| self.0.key(from, to))
    }

    fn step(&self, _: &Frame, from: Option<Key>, right: isize, down: isize) -> Option<Key> {
        let Some((row, column)) = from else { return Some((0, 0)) };
        let row = crate::chart::moved(row, down, self.0.chain.size());
        let columns: Vec<usize> =
            self.entries(self.0.chain.state(row)?).iter().map(|entry| self.0.chain.index(entry.0)).collect();
        let next = match right {
            0 => Some(row),
            1.. => columns.into_iter().filter(|&other| other > column).min(),
            _ => columns.into_iter().filter(|&other| other < column).max(),
        };
        Some((row, next.unwrap_or(column)))
    }

    fn spot(&self, frame: &Frame, key: Key) -> Option<Spot> {
        let (layout, (from, to)) = (self.layout(frame), self.0.states(key)?);
        let cell = self.cell(&layout, from, to);
        let mut boxes = vec![Rect::around(cell.centre(), cell.width.max(9.0), cell.height.max(9.0))];
        // A state's balance equation is its column.
        boxes.extend((from == to).then_some(Rect { y: layout.area.y, height: layout.area.height, ..cell }));
        Some(Spot { lines: self.0.explain(key)?, boxes, ..Spot::default() })
    }
}
