//! A few plain sentences read off the curves of a sweep.

use super::Curves;
use crate::search::{Output, SweepPoint};
use crate::text::{count, list, lower_first, number};
use crate::{Costs, Policy};

pub fn about(curves: &Curves) -> Vec<String> {
    let scenario = curves.scenario;
    let solved: Vec<&SweepPoint> = curves.leading().iter().filter(|point| point.outcome.is_ok()).collect();
    let mut sentences = Vec::new();
    if let [first, .., last] = solved[..] {
        let course = |output: Output, show: &dyn Fn(f64) -> String| course(&solved, output, show);
        let member = curves.member_name(curves.leading()).map_or(String::new(), |name| format!(" with {name}"));
        let (input, from, to) = (lower_first(curves.field().spec().label), number(first.value), number(last.value));
        let half_width = Output::TOTAL.half_width_at(first).max(Output::TOTAL.half_width_at(last));
        let total = course(Output::TOTAL, &|cost| scenario.money_within(cost, half_width));
        sentences.push(format!("As the {input} goes from {from} to {to}{member}, the total cost {total}."));

        let is_free = |&index: &usize| curves.options.optimize.free.contains(&Policy::DECISIONS[index]);
        let decision = |index: usize| {
            format!("{} {}", Policy::DECISIONS[index].spec().symbol, course(Output::Decision(index), &number))
        };
        let decisions: Vec<String> = (0..Policy::DECISIONS.len()).filter(is_free).map(decision).collect();
        sentences.extend((!decisions.is_empty()).then(|| {
            format!(
                "{} {}.",
                if curves.unless_proven().is_empty() { "The best" } else { "As searched, the best" },
                decisions.join("; ")
            )
        }));

        let change = |term: usize| (term, Output::Cost(term).at(last) - Output::Cost(term).at(first));
        let largest = (0..Costs::TERMS)
            .map(change)
            .max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))
            .filter(|largest| largest.1 != 0.0);
        sentences.extend(largest.map(|(term, change)| {
            let way = if change > 0.0 { "up" } else { "down" };
            format!(
                "From end to end, the term that moves most is {}: {way} by {}.",
                lower_first(Costs::EVERY_QUANTITY[term].label),
                scenario.money_rate_within(
                    change.abs(),
                    Output::Cost(term).half_width_at(first).hypot(Output::Cost(term).half_width_at(last))
                )
            )
        }));
    }
    sentences.extend(curves.change_point().map(|(free, bound)| {
        format!(
            "Between {} and {} the best policy reaches the edge {}, the paper's “trending change point”. On that side, the rule of one order at a time is what limits it.",
            number(free.value),
            number(bound.value),
            scenario.lot_rule()
        )
    }));
    let gaps: Vec<&SweepPoint> = curves.points.iter().filter(|point| point.outcome.is_err()).collect();
    if let Some(Err(reason)) = gaps.first().map(|gap| &gap.outcome) {
        sentences.push(format!(
            "There is no result at {}. At {}: {}.",
            count(gaps.len() as f64, "point"),
            number(gaps[0].value),
            reason.message
        ));
    }
    sentences
}

/// "rises from 3 to 9", or how the curve turns on the way.
fn course(points: &[&SweepPoint], output: Output, show: &dyn Fn(f64) -> String) -> String {
    let values = || points.iter().map(|point| (point.value, output.at(point)));
    let (first, last) = (output.at(points[0]), output.at(points[points.len() - 1]));
    let by_height = |a: &(f64, f64), b: &(f64, f64)| a.1.total_cmp(&b.1);
    let (Some(lowest), Some(highest)) = (values().min_by(by_height), values().max_by(by_height)) else {
        return String::new();
    };
    if show(lowest.1) == show(highest.1) {
        return format!("stays at {}", show(first));
    }
    // A turn is worth a mention if it is more than a wiggle from rounding to whole items.
    let wiggle = 0.02 * (highest.1 - lowest.1);
    let mut turns = Vec::new();
    turns.extend(
        (highest.1 > first.max(last) + wiggle)
            .then(|| format!("a peak of {} at {}", show(highest.1), number(highest.0))),
    );
    turns.extend(
        (lowest.1 < first.min(last) - wiggle).then(|| format!("a low of {} at {}", show(lowest.1), number(lowest.0))),
    );
    match &turns[..] {
        [] => format!("{} from {} to {}", if last > first { "rises" } else { "falls" }, show(first), show(last)),
        _ => format!("goes from {} to {}, with {}", show(first), show(last), list(&turns)),
    }
}
