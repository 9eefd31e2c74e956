//! The transition diagram (the paper's Fig. 2): a column for each status, with stock rising upwards.

use serde::{Deserialize, Serialize};

use super::SolvedChain;
use crate::chart::painter::{Font, Point, Rect, distance, towards};
use crate::chart::{Frame, Ink, Key, Painter, Picture, STATUSES, Spot};
use crate::format::table::Table;
use crate::model::chain::{State, Transition};

const NODE_HEIGHT: f64 = 22.0;
const ROW: f64 = 41.0;
const ELIDED_ROW: f64 = 16.0;
const MARGIN: f64 = 33.0;
/// A chain with at most this many stock levels is drawn whole.
const WHOLE: usize = 12;
const MOST_LANES: usize = 8;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ChainDiagram(pub SolvedChain);

struct Layout {
    /// The stock levels drawn, from the top, with their heights on the page.
    levels: Vec<(usize, f64)>,
    left: f64,
    column: f64,
    node_width: f64,
}

impl Layout {
    fn is_drawn(&self, stock: usize) -> bool {
        self.levels.iter().any(|level| level.0 == stock)
    }

    /// A state's box. An elided state gets the box of the dots that stand for it.
    fn node(&self, state: State) -> Rect {
        let x = self.left + self.column * (state.status.max(1) - 1) as f64;
        let below = self.levels.iter().find(|level| level.0 <= state.stock).unwrap_or(&self.levels[0]);
        if below.0 == state.stock {
            Rect::around((x, below.1), self.node_width, NODE_HEIGHT)
        } else {
            Rect::around((x, below.1 - (ROW + ELIDED_ROW) / 2.0), 18.0, ROW + ELIDED_ROW - NODE_HEIGHT - 4.0)
        }
    }
}

impl ChainDiagram {
    /// The ends of each run of like states, and where the likeliest deliveries from them land.
    fn levels(&self) -> Vec<usize> {
        let chain = &self.0.chain;
        let (r, top) = (chain.stocks(1).end - 1, chain.stocks(0).end - 1);
        let mut kept = vec![0, r.min(1), r, r + 1, top];
        for (status, stock) in (1..chain.statuses()).flat_map(|status| [0, r.min(1), r].map(|stock| (status, stock))) {
            let deliveries = chain.leaving(State { status, stock }).into_iter().filter(|step| step.to.status == 0);
            kept.extend(deliveries.max_by(|a, b| a.rate.total_cmp(&b.rate)).map(|step| step.to.stock));
        }
        if top < WHOLE {
            kept = (0..=top).collect();
        }
        std::iter::successors(Some(top), |&above| kept.iter().copied().filter(|&level| level < above).max()).collect()
    }

    fn layout(&self, width: f64) -> Layout {
        let stocks = self.levels();
        let mut y = MARGIN - ROW;
        let place = |(index, &stock): (usize, &usize)| {
            y += ROW + if index > 0 && stocks[index - 1] > stock + 1 { ELIDED_ROW } else { 0.0 };
            (stock, y)
        };
        let node_width = Font::TICK.width(&format!("0, {}", stocks[0])) + 14.0;
        let column = ((width - node_width - 62.0) / 2.0).min(190.0);
        let used = column * (self.0.chain.statuses() - 2) as f64;
        Layout {
            levels: stocks.iter().enumerate().map(place).collect(),
            left: (width - used) / 2.0 - 14.0,
            column,
            node_width,
        }
    }

    fn states(&self, layout: &Layout) -> Vec<State> {
        let at_level =
            |&(stock, _): &(usize, f64)| (0..self.0.chain.statuses()).map(move |status| State { status, stock });
        layout
            .levels
            .iter()
            .flat_map(at_level)
            .filter(|state| self.0.chain.stocks(state.status).contains(&state.stock))
            .collect()
    }

    /// The transitions between drawn states, each with its path. A delivery goes up a lane of its own.
    fn arrows(&self, layout: &Layout) -> Vec<(Transition, Vec<Point>)> {
        let mut lanes = [0; 4];
        let mut arrows = Vec::new();
        for step in self.states(layout).into_iter().flat_map(|state| self.0.chain.leaving(state)) {
            let (from, to) = (layout.node(step.from), layout.node(step.to));
            let path = if step.to.stock < step.from.stock {
                let end = if layout.is_drawn(step.to.stock) { to.y } else { from.bottom() + 12.0 };
                vec![(from.centre().0, from.bottom()), (from.centre().0, end)]
            } else if step.to.status != 0 {
                vec![(from.right(), from.centre().1), (to.x, to.centre().1)]
            } else if layout.is_drawn(step.to.stock) && lanes[step.from.status] < MOST_LANES {
                lanes[step.from.status] += 1;
                let x = from.right() + 3.0 + 5.0 * lanes[step.from.status] as f64;
                // Two statuses can deliver to one state, so each arrives at its own height.
                let y = to.centre().1 + 8.0 * (2.5 - step.from.status.max(2) as f64);
                vec![
                    (from.right(), from.y + 4.0),
                    (x - 4.0, from.y + 4.0),
                    (x, from.y),
                    (x, y + 5.0),
                    (x - 5.0, y),
                    (to.right(), y),
                ]
            } else {
                continue;
            };
            arrows.push((step, path));
        }
        arrows
    }
}

impl Picture for ChainDiagram {
    fn height(&self, width: f64) -> f64 {
        self.layout(width).levels.last().map_or(0.0, |level| level.1) + 38.0
    }

    fn draw(&self, painter: &mut Painter, frame: &Frame) {
        let layout = self.layout(frame.width);
        let (states, arrows) = (self.states(&layout), self.arrows(&layout));
        for (step, path) in &arrows {
            let is_demand = step.to.stock < step.from.stock;
            painter.arrow(path, if is_demand { Ink::Muted } else { Ink::Status(step.from.status) }, 1.4);
        }
        for (step, path) in &arrows {
            let (symbol, font) = (self.0.symbol(step), Font::TICK.paint(Ink::Text));
            if step.to.stock < step.from.stock {
                painter.text(symbol, (path[0].0 - 7.0, path[0].1 + 9.0), font.ending());
            } else if step.to.status != 0 {
                painter.tag(symbol, ((path[0].0 + path[1].0) / 2.0 + 4.0, path[0].1 + 11.0), font);
            } else {
                painter.text(
                    symbol,
                    (path[5].0 + 12.0, path[5].1 + if step.from.status == 3 { -8.0 } else { 9.0 }),
                    font,
                );
            }
        }
        let likeliest = states.iter().map(|&state| self.0.probability(state)).fold(f64::MIN_POSITIVE, f64::max);
        for &state in &states {
            let (node, ink) = (layout.node(state), Ink::Status(state.status));
            painter.fill(node, Ink::Paper);
            painter.fill(node, ink.faded(0.6 * (self.0.probability(state) / likeliest).sqrt()));
            painter.outline(node, ink, 1.4);
            painter.text(
                &format!("{}, {}", state.status, state.stock),
                node.centre(),
                Font::TICK.centred().paint(Ink::Text),
            );
            if state.stock > 0 && !layout.is_drawn(state.stock - 1) {
                (0..3).for_each(|dot| {
                    painter.disc((node.centre().0, node.bottom() + 17.0 + 6.0 * f64::from(dot)), 1.3, Ink::Muted)
                });
            }
            if state.stock == 0 {
                let x = node.centre().0.max(Font::TICK.width(STATUSES[state.status]) / 2.0 + 1.0);
                painter.text(STATUSES[state.status], (x, frame.height - 9.0), Font::TICK.centred().bold());
            }
        }
        let x = layout.left.max(Font::TICK.width(STATUSES[0]) / 2.0 + 3.0);
        painter.text(STATUSES[0], (x, 7.0), Font::TICK.centred().bold());
    }

    fn table(&self) -> Table {
        self.0.state_table()
    }

    fn key_at(&self, frame: &Frame, x: f64, y: f64) -> Option<Key> {
        let layout = self.layout(frame.width);
        if let Some(state) =
            self.states(&layout).into_iter().find(|&state| layout.node(state).grown(2.0).contains((x, y)))
        {
            return Some(self.0.key(state, state));
        }
        let gap_to = |piece: &[Point]| {
            let (a, b) = (piece[0], piece[1]);
            let share = ((x - a.0) * (b.0 - a.0) + (y - a.1) * (b.1 - a.1)) / distance(a, b).powi(2).max(1e-9);
            distance(towards(a, b, share.clamp(0.0, 1.0)), (x, y))
        };
        let gaps = self
            .arrows(&layout)
            .into_iter()
            .map(|(step, path)| (step, path.windows(2).map(gap_to).fold(f64::MAX, f64::min)));
        gaps.filter(|gap| gap.1 < 8.0)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(step, _)| self.0.key(step.from, step.to))
    }

    fn step(&self, _: &Frame, from: Option<Key>, right: isize, down: isize) -> Option<Key> {
        self.0.step(from, right, down)
    }

    fn spot(&self, frame: &Frame, key: Key) -> Option<Spot> {
        let (layout, (from, to)) = (self.layout(frame.width), self.0.states(key)?);
        let mut boxes = vec![layout.node(from).grown(2.0), layout.node(to).grown(2.0)];
        if let Some((_, path)) = self.arrows(&layout).into_iter().find(|arrow| (arrow.0.from, arrow.0.to) == (from, to))
        {
            let is_straight = |piece: &&[Point]| piece[0].0 == piece[1].0 || piece[0].1 == piece[1].1;
            boxes.extend(path.windows(2).filter(is_straight).map(|piece| Rect::between(piece[0], piece[1])));
        }
        Some(Spot { lines: self.0.explain(key)?, boxes, ..Spot::default() })
    }
}
