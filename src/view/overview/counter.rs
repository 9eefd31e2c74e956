//! The counter: how many customers it holds, and how long they wait.

use super::laws::{bulk, columns};
use crate::chart::{Ink, Mark, Plot, Scale, Series, Shape};
use crate::format::time::{handy_unit, in_words};
use crate::model::Queue;
use crate::text::{exact, number, percent, round_to, within};
use crate::view::block::{Entry, Figure};
use crate::view::figures::{formula_of, time_share_scale};
use crate::view::settings::{Panel, read_value};
use crate::{Field, Scenario, Solution};

const QUEUE_POINTS: f64 = 300.0;
const WAIT_POINTS: u32 = 64;

pub fn customers(scenario: &Scenario, solution: &Solution) -> Option<Figure> {
    if let Ok(queue) = Queue::new(scenario) {
        return Some(queue_lengths(scenario, queue));
    }
    let plot = columns(
        "Customers in the shop",
        Ink::Customers,
        bulk(solution, &solution.laws.as_ref()?.customers, 0),
        "customers_in_system",
    );
    let mean = within(solution.measures.customers_in_system, solution.results().widths().measures.customers_in_system);
    Some(
        Figure::new("queue", "How many customers are present", plot)
            .caption(format!("The shop holds {mean} on average.")),
    )
}

fn queue_lengths(scenario: &Scenario, queue: Queue) -> Figure {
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

/// The share who reach a server within each time. The time that the caption speaks of gets a box in `panel`.
pub fn wait(scenario: &Scenario, solution: &Solution, panel: &mut Panel) -> Option<Figure> {
    let queue = Queue::new(scenario).ok();
    let (step, shares) = match queue {
        Some(queue) => {
            let spare = f64::from(scenario.servers) * scenario.service_rate - scenario.arrival_rate;
            let step = round_to(5.0 / spare / f64::from(WAIT_POINTS), 1);
            (step, (0..=WAIT_POINTS).map(|point| queue.served_within(step * f64::from(point))).collect())
        }
        None => solution.laws.as_ref()?.wait.as_ref().map(|law| (law.step, law.served_within.clone()))?,
    };
    let last = shares.len().checked_sub(1)?;
    let (unit, per_unit) = handy_unit(scenario, step * last as f64 / 4.0);
    let usual = round_to(step * last as f64 / 4.0 * per_unit, 1) / per_unit;
    let read = |text: &str| read_value(scenario, Field::ReviewPeriod, text, "within");
    let placeholder = format!("{} {unit}", exact(round_to(usual * per_unit, 6)));
    let time = panel.text("within", "Served within", &placeholder, Entry::Live, read).unwrap_or(usual);
    let place = (time / step).min(last as f64);
    let between = |low: usize| shares[low] + (place - low as f64) * (shares[(low + 1).min(last)] - shares[low]);
    let share = queue.map_or_else(|| between(place as usize), |queue| queue.served_within(time));
    // Between the points of a listed law, and for a simulated one, whole percents are all that is known.
    let shown = if queue.is_some() { percent(share) } else { format!("{:.0}%", 100.0 * share) };
    let bound = if queue.is_some() {
        ""
    } else if time > step * last as f64 {
        "At least "
    } else {
        "About "
    };
    let left_out = if scenario.pauses() && solution.half_widths.is_none() {
        " Pauses at an empty shelf are not counted."
    } else {
        ""
    };
    let never = if scenario.patience_rate > 0.0 { " Those who give up never are." } else { "" };
    let caption = format!(
        "{bound}{shown} are served within {}, counted until service begins.{never}{left_out}",
        in_words(scenario, time)
    );
    let times = (0..=last).map(|point| round_to(step * point as f64 * per_unit, 6)).collect();
    let shares = shares
        .iter()
        .map(|&share| if solution.half_widths.is_some() { (100.0 * share).round() / 100.0 } else { share })
        .collect();
    let y = Scale::new("Share served by then").percent(true).within(0.0, 1.0);
    let mut plot = Plot::new(
        Scale::new(format!("Wait ({unit})")),
        y,
        times,
        vec![Series::line("Served by then", Ink::Customers, shares)],
    );
    plot.marks.extend((time <= step * last as f64).then(|| Mark::point(time * per_unit, share, shown, Ink::Text)));
    (plot.action, plot.tallest) = (Some(formula_of("erlang")), Some(155.0));
    Some(Figure::new("wait", "How long customers wait", plot).caption(caption))
}
