//! Figures and axes that several views share.

use super::block::{Block, Figure};
use crate::chart::{BarRow, Bars, Ink, Mark, Plot, STATUSES, Scale, Series, Shape};
use crate::format::link::{Link, pair};
use crate::format::results::{applying, field_heading, heading};
use crate::model::{Quantity, Results};
use crate::search::Output;
use crate::text::{percent, round_to, whole};
use crate::{Costs, Field, Scenario, Solution};

/// The most stock levels that one chart draws.
const STOCK_POINTS: usize = 600;
/// With orders that overlap, the highest levels may hardly ever be reached. Those rarer than this are left off.
const UNSEEN: f64 = 1e-7;

/// The action that opens the worked solution at one formula.
pub fn formula_of(anchor: &str) -> String {
    format!("view=model&part=solution&paper=&{}", pair("focus", anchor))
}

pub fn cost_title(scenario: &Scenario, what: &str) -> String {
    heading(scenario, what, "", "$ per @")
}

pub fn field_scale(scenario: &Scenario, field: Field) -> Scale {
    Scale::new(field_heading(scenario, field)).whole(field.spec().kind.is_whole())
}

pub fn time_share_scale() -> Scale {
    Scale::new("Share of time").percent(true).with_zero()
}

pub fn stock_scale() -> Scale {
    Scale::new("Stock (items)").whole(true)
}

/// Moves the figures that the link's `focus` names to the front.
pub fn focused_first(link: &Link, mut figures: Vec<Figure>) -> Vec<Block> {
    for id in link.setting("focus").unwrap_or("").rsplit(',') {
        figures.iter().position(|figure| figure.id == id).inspect(|&index| figures[..=index].rotate_right(1));
    }
    figures.into_iter().map(Figure::block).collect()
}

/// A bar for each cost term that one of `shops` has, in one series for each `(name, ink, results)`.
pub fn cost_bars(shops: &[&Scenario], series: &[(&str, Ink, Results)]) -> Bars {
    let row = |(term, quantity): (usize, Quantity)| BarRow {
        label: quantity.label.to_owned(),
        values: series.iter().map(|entry| entry.2.clone().rounded().costs.every_value()[term]).collect(),
        ink: None,
        action: Some(formula_of(&Output::Cost(term).name())),
    };
    Bars {
        axis: Scale::new(cost_title(shops[0], "Cost")),
        kind: "Term".to_owned(),
        series: series.iter().map(|entry| (entry.0.to_owned(), entry.1)).collect(),
        rows: applying(&Costs::EVERY_QUANTITY[..Costs::TERMS], shops).into_iter().map(row).collect(),
    }
}

/// A share of time from a law. A simulated one has no interval of its own, and keeps two digits.
pub fn share_in(solution: &Solution, share: f64) -> f64 {
    if solution.half_widths.is_some() { round_to(share, 2) } else { share }
}

/// The highest stock, from 1 up, whose share of time can be seen.
pub fn reached(shares: &[f64]) -> usize {
    shares.iter().rposition(|&share| share > UNSEEN).unwrap_or(0).max(1)
}

/// Evenly spaced stock levels from `least` to `most`, few enough to draw.
pub fn stock_levels(least: usize, most: usize) -> Vec<usize> {
    (least..=most).step_by((most - least + 1).div_ceil(STOCK_POINTS)).collect()
}

/// The distribution over stock in the given statuses (the paper's Fig. 5).
pub fn stock_by_status(scenario: &Scenario, solution: &Solution, statuses: &[usize]) -> Figure {
    let (distribution, r) = (&solution.distribution, scenario.reorder_point as usize);
    // With several orders or sources, any status can go with any stock.
    let is_mixed = distribution.by_stock.is_some();
    let top = if is_mixed || scenario.overlaps() { reached(&distribution.stock()) } else { distribution.top() };
    let least = if statuses == [0] && !is_mixed { r + 1 } else { 0 };
    let levels = stock_levels(least, if statuses.contains(&0) || is_mixed { top.max(least) } else { r.min(top) });
    let series = |&status: &usize| {
        let share = |&stock: &usize| {
            let share = share_in(solution, distribution.at(status, stock));
            if (is_mixed && share > 0.0) || (!is_mixed && (status == 0) == (stock > r)) { share } else { f64::NAN }
        };
        Series::new(
            if scenario.main_supplier { STATUSES[status] } else { "Share of time" },
            Ink::Status(status),
            Shape::Columns,
            levels.iter().map(share).collect(),
        )
    };
    let mut plot = Plot::new(
        stock_scale(),
        time_share_scale(),
        levels.iter().map(|&level| level as f64).collect(),
        statuses.iter().map(series).collect(),
    );
    plot.action = Some(formula_of("distribution"));
    let totals: Vec<f64> =
        levels.iter().map(|&stock| statuses.iter().map(|&status| distribution.at(status, stock)).sum()).collect();
    if levels[0] == 0 {
        clip_empty_shelf(&mut plot, &totals, &percent(share_in(solution, totals[0])));
    }
    let figure = match statuses {
        [only] if scenario.main_supplier => {
            Figure::new(&format!("stock-{only}"), format!("Stock: {}", STATUSES[*only].to_ascii_lowercase()), plot)
        }
        _ => {
            let points = [Field::ReorderPoint, Field::SecondPoint]
                .into_iter()
                .filter(|&field| scenario.uses(field) && scenario.number(field) <= top as f64);
            plot.marks.extend(points.map(|field| {
                let label = format!("{} = {}", field.spec().symbol, whole(scenario.number(field) as u32));
                Mark::rule(scenario.number(field) + if top < 60 { 0.5 } else { 0.0 }, label, Ink::Muted)
            }));
            Figure::new("stock", "How much is on the shelf", plot)
        }
    };
    match levels[..] {
        [first, second, ..] if second > first + 1 => {
            figure.caption(format!("One stock level in {} is drawn.", whole((second - first) as u32)))
        }
        _ => figure,
    }
}

/// The empty shelf can be far likelier than any other level. Then the axis is fitted to the rest,
/// and a label gives the height of its column. `heights` starts with that column.
pub fn clip_empty_shelf(plot: &mut Plot, heights: &[f64], shown: &str) {
    let rest = heights[1..].iter().copied().fold(0.0, f64::max);
    if rest > 1e-100 && heights[0] > 4.0 * rest {
        plot.y.range = Some((0.0, 1.4 * rest));
        plot.marks.push(Mark::point(plot.xs[0], 1.4 * rest, format!("↑ Empty: {shown}"), Ink::Loss));
    }
}

/// The order statuses that can occur in `scenario`.
pub fn statuses(scenario: &Scenario) -> Vec<usize> {
    let stages = crate::model::replenishment::Replenishment::stages(scenario);
    (0..=stages.iter().filter(|stage| scenario.main_supplier && stage.mean_time > 0.0).count()).collect()
}
