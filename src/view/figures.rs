//! Figures and axes that several views share.

use super::block::{Block, Figure};
use crate::chart::{BarRow, Bars, Ink, Mark, Plot, STATUSES, Scale, Series, Shape};
use crate::format::link::{Link, pair};
use crate::format::results::{field_heading, heading};
use crate::search::Output;
use crate::text::{percent, whole};
use crate::{Costs, Distribution, Field, Scenario};

/// The most stock levels that one chart draws.
const STOCK_POINTS: usize = 600;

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

/// A bar for each cost term, in one series for each `(name, ink, costs)`.
pub fn cost_bars(scenario: &Scenario, series: &[(&str, Ink, Costs)]) -> Bars {
    let row = |term: usize| BarRow {
        label: Costs::EVERY_QUANTITY[term].label.to_owned(),
        values: series.iter().map(|entry| entry.2.every_value()[term]).collect(),
        ink: None,
        action: Some(formula_of(&Output::Cost(term).name())),
    };
    Bars {
        axis: Scale::new(cost_title(scenario, "Cost")),
        kind: "Term".to_owned(),
        series: series.iter().map(|entry| (entry.0.to_owned(), entry.1)).collect(),
        rows: (0..Costs::TERMS).map(row).collect(),
    }
}

/// Evenly spaced stock levels from `least` to `most`, few enough to draw.
pub fn stock_levels(least: usize, most: usize) -> Vec<usize> {
    (least..=most).step_by((most - least + 1).div_ceil(STOCK_POINTS)).collect()
}

/// The distribution over stock in the given statuses (the paper's Fig. 5).
pub fn stock_by_status(scenario: &Scenario, distribution: &Distribution, statuses: &[usize]) -> Figure {
    let (r, top) = (scenario.reorder_point as usize, (scenario.reorder_point + scenario.order_quantity) as usize);
    let levels = stock_levels(if statuses == [0] { r + 1 } else { 0 }, if statuses.contains(&0) { top } else { r });
    let series = |&status: &usize| {
        let share =
            |&stock: &usize| if (status == 0) == (stock > r) { distribution.at(status, stock) } else { f64::NAN };
        Series::new(STATUSES[status], Ink::Status(status), Shape::Columns, levels.iter().map(share).collect())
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
        clip_empty_shelf(&mut plot, &totals, &percent(totals[0]));
    }
    let figure = match statuses {
        [only] => {
            Figure::new(&format!("stock-{only}"), format!("Stock: {}", STATUSES[*only].to_ascii_lowercase()), plot)
        }
        _ => {
            plot.marks.push(Mark::rule(
                r as f64 + if top < 60 { 0.5 } else { 0.0 },
                format!("r = {}", whole(scenario.reorder_point)),
                Ink::Muted,
            ));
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
    (0..=crate::model::replenishment::Replenishment::of(scenario).stage_count()).collect()
}
