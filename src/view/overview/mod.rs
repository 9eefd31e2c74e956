//! Overview: where the money and the time go.

use super::block::{Block, Figure};
use super::figures::{cost_bars, focused_first, formula_of, statuses, stock_by_status, time_share_scale};
use super::settings::Panel;
use crate::chart::{BarRow, Bars, Ink, Plot, STATUSES, Scale, Series, Shape};
use crate::format::link::Link;
use crate::format::results;
use crate::format::table::Table;
use crate::model::Queue;
use crate::search::Output;
use crate::text::{number, percent};
use crate::view::answers::Answers;
use crate::{Measures, Result, Scenario};

const QUEUE_POINTS: f64 = 300.0;

pub fn build(link: &Link, answers: &dyn Answers) -> Result<Vec<Block>> {
    let scenario = &link.scenario;
    let solution = answers.solve(scenario)?;
    let mut panel = Panel::new(link);
    let is_split =
        panel.switch("status", "The stock in each order status", &[("together", "Together"), ("each", "One by one")])
            == "each";
    let statuses = statuses(scenario);
    let mut figures =
        vec![Figure::new("costs", "Where the money goes", cost_bars(scenario, &[("Cost", Ink::Cost, solution.costs)]))];
    figures.push(stock_by_status(scenario, &solution.distribution, &statuses));
    figures.extend([status_bars(&solution.measures, &statuses), queue_lengths(scenario)]);
    let mut blocks = focused_first(link, figures);
    let mut split = vec![Block::controls(panel.controls)];
    split.extend(
        statuses
            .iter()
            .filter(|_| is_split)
            .map(|&status| stock_by_status(scenario, &solution.distribution, &[status]).block()),
    );
    let place = if link.setting("focus") == Some("statuses") { 0 } else { blocks.len() };
    blocks.splice(place..place, split);
    blocks.extend([
        Block::table(leading_to_formulas(results::measures(scenario, &solution.measures), scenario, Output::Measure)),
        Block::table(leading_to_formulas(results::costs(scenario, &solution.costs), scenario, Output::Cost)),
        Block::aside("Select any bar or value to see its formula with these numbers put in."),
    ]);
    Ok(blocks)
}

/// Makes the value in each row open its formula.
fn leading_to_formulas(mut table: Table, scenario: &Scenario, output: fn(usize) -> Output) -> Table {
    let shown = (0..).map(output).filter(|output| output.quantity().applies_to(scenario));
    for (row, output) in table.rows.iter_mut().zip(shown) {
        row[2].action = Some(formula_of(&output.name()));
    }
    table
}

fn status_bars(measures: &Measures, statuses: &[usize]) -> Figure {
    let anchors = ["share_no_order", "share_regular_order", "share_inspection", "share_special_order"];
    let row = |&status: &usize| BarRow {
        label: STATUSES[status].to_owned(),
        values: vec![measures.status_shares()[status]],
        ink: Some(Ink::Status(status)),
        action: Some(formula_of(anchors[status])),
    };
    let series = vec![("Share of time".to_owned(), Ink::Text)];
    Figure::new(
        "status",
        "Time in each order status",
        Bars { axis: time_share_scale(), kind: "Status".to_owned(), series, rows: statuses.iter().map(row).collect() },
    )
}

fn queue_lengths(scenario: &Scenario) -> Figure {
    let queue = Queue::with_servers(scenario, scenario.servers);
    let (load, servers) = (queue.load(), f64::from(scenario.servers));
    // From well below the load to where the geometric tail has all but ended.
    let tail = (0.002 / queue.wait_probability().max(0.002)).ln() / queue.utilisation().ln().min(-1e-15);
    let least = (load - 5.0 * load.sqrt()).max(0.0).floor();
    let most = (servers.min(load + 5.0 * load.sqrt()) + tail).ceil().max(5.0);
    let step = ((most - least) / QUEUE_POINTS).ceil().max(1.0);
    let counts: Vec<f64> = (0..=((most - least) / step) as u32).map(|index| least + step * f64::from(index)).collect();
    let series = |name, ink, has_line: bool| {
        let share =
            |&count: &f64| if (count > servers) == has_line { queue.probability(count as u64) } else { f64::NAN };
        Series::new(name, ink, Shape::Columns, counts.iter().map(share).collect())
    };
    let series = vec![series("Nobody waits", Ink::Customers, false), series("Some wait in line", Ink::Text, true)];
    let mut plot = Plot::new(Scale::new("Customers in the shop").whole(true), time_share_scale(), counts, series);
    (plot.action, plot.tallest) = (Some(formula_of("queue")), Some(155.0));
    let caption = format!(
        "{} of arrivals must wait, and the line holds {} on average.",
        percent(queue.wait_probability()),
        number(queue.mean_waiting())
    );
    Figure::new("queue", "How many customers are present", plot).caption(caption)
}
