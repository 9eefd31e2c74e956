//! The laws of the backlog and of the orders that are out.

use crate::chart::{Ink, Plot, Scale, Series, Shape};
use crate::text::{percent, within};
use crate::view::block::Figure;
use crate::view::figures::{formula_of, share_in, stock_levels, time_share_scale};
use crate::{Scenario, Solution};

/// The tail that is not drawn, as a share of what is.
const TAIL: f64 = 0.002;

/// The counts from `first` on that hold all but the tails of `law`, with their shares.
pub fn bulk(solution: &Solution, law: &[f64], first: usize) -> (Vec<f64>, Vec<f64>) {
    let (total, mut sum) = (law.iter().skip(first).sum::<f64>(), 0.0);
    let mut reached = |limit: f64, from: usize| {
        let is_reached = |&count: &usize| {
            sum += law[count];
            sum > limit * total
        };
        (from..law.len()).find(is_reached).unwrap_or(from)
    };
    let least = reached(TAIL / 10.0, first);
    let most = reached(1.0 - TAIL, least + 1);
    let counts = stock_levels(if least < first + 10 { first } else { least }, most.max(first + 3));
    counts.iter().map(|&count| (count as f64, share_in(solution, law.get(count).copied().unwrap_or(0.0)))).unzip()
}

pub fn columns(title: &str, ink: Ink, (counts, shares): (Vec<f64>, Vec<f64>), anchor: &str) -> Plot {
    let series = vec![Series::new("Share of time", ink, Shape::Columns, shares)];
    let mut plot = Plot::new(Scale::new(title).whole(true), time_share_scale(), counts, series);
    (plot.action, plot.tallest) = (Some(formula_of(anchor)), Some(155.0));
    plot
}

pub fn backlog(scenario: &Scenario, solution: &Solution) -> Option<Figure> {
    let law = &solution.laws.as_ref().filter(|_| scenario.backorders())?.backlog;
    let caption = format!(
        "Something is owed {} of the time, and the backlog is {} on average.",
        percent(share_in(solution, law.iter().skip(1).sum::<f64>() + 0.0)),
        within(solution.measures.backorders, solution.results().widths().measures.backorders)
    );
    let plot = columns("Items owed", Ink::Loss, bulk(solution, law, 1), "backorders");
    Some(Figure::new("backlog", "How much is owed", plot).caption(caption))
}

pub fn orders_out(scenario: &Scenario, solution: &Solution) -> Option<Figure> {
    let law = &solution
        .laws
        .as_ref()
        .filter(|laws| scenario.overlaps() && scenario.main_supplier && !laws.orders_out.is_empty())?
        .orders_out;
    let several = percent(share_in(solution, law.iter().skip(2).sum::<f64>() + 0.0));
    let plot = columns("Orders out", Ink::Status(1), bulk(solution, law, 0), "regular_orders_outstanding");
    Some(
        Figure::new("orders", "How many orders are out", plot)
            .caption(format!("Two or more are out {several} of the time.")),
    )
}
