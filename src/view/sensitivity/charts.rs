//! The charts of a sweep.

use super::Curves;
use crate::chart::{Ink, Mark, Plot, STATUSES, Scale, Series, Shape};
use crate::format::results::{heading, unit_of};
use crate::search::{Output, SweepPoint};
use crate::text::coarse;
use crate::view::block::Figure;
use crate::view::figures::{cost_title, field_scale, statuses, time_share_scale};
use crate::{Costs, Policy};

pub fn figures(curves: &Curves, measures: &[Output]) -> Vec<Figure> {
    let scenario = curves.scenario;
    let free = &curves.options.optimize.free;
    let decided = |indices: &[usize]| {
        indices
            .iter()
            .filter(|&&index| free.contains(&Policy::DECISIONS[index]))
            .map(|&index| Output::Decision(index))
            .collect::<Vec<_>>()
    };
    let total = if free.is_empty() {
        "Total cost of this policy".to_owned()
    } else {
        format!("Total cost of the best policy{}", curves.unless_proven())
    };
    let mut totals = per_member(curves, &[Output::TOTAL]);
    totals.extend(interval(curves.leading()));
    let mut figures =
        vec![Figure::new("total", total, plot(curves, Scale::new(cost_title(scenario, "Total cost")), totals))];
    let groups = [
        ("policy", "reorder point and order quantity", "Items", &[1, 0][..]),
        ("plan", "sampling plan", "Items", &[3, 4]),
        ("servers", "number of servers", "Servers", &[2]),
        ("second", "point and quantity of the second source", "Items", &[6, 5]),
    ];
    let mut decisions = groups.into_iter().map(|(id, title, unit, indices)| {
        let outputs = decided(indices);
        (!outputs.is_empty()).then(|| {
            Figure::new(
                id,
                format!("Best {title}{}", curves.unless_proven()),
                plot(curves, Scale::new(unit).whole(true).with_zero(), per_member(curves, &outputs)),
            )
        })
    });
    figures.extend(decisions.next().flatten());

    let which_member = curves.member_name(curves.leading()).map_or(String::new(), |name| format!("For {name}."));
    // The terms that are usually large come first, and get the solid lines.
    let term = |(index, term): (usize, usize)| {
        Series::curve(index, Costs::EVERY_QUANTITY[term].label, values(curves.leading(), Output::Cost(term)))
    };
    let ends = curves.ends();
    let applies =
        |&term: &usize| ends.iter().chain([scenario]).any(|shop| Costs::EVERY_QUANTITY[term].applies_to(shop));
    let terms = [0, 3, 10, 4, 11, 6, 7, 1, 2, 5, 8, 9].into_iter().filter(applies).enumerate().map(term).collect();
    let terms = plot(curves, Scale::new(cost_title(scenario, "Cost")).with_zero(), terms);
    figures.push(Figure::new("terms", "The cost, term by term", terms).caption(&which_member));
    let status = |status: usize| {
        let share = |point: &SweepPoint| {
            point
                .outcome
                .as_ref()
                .map_or(f64::NAN, |results| results.results().rounded().measures.status_shares()[status])
        };
        Series::line(STATUSES[status], Ink::Status(status), curves.leading().iter().map(share).collect())
    };
    let shares = plot(curves, time_share_scale(), statuses(scenario).into_iter().map(status).collect());
    figures.extend(
        (scenario.main_supplier && !scenario.is_counter_alone())
            .then(|| Figure::new("status", "Time in each order status", shares).caption(which_member)),
    );
    for (index, &output) in measures.iter().enumerate() {
        let quantity = output.quantity().worded_for(curves.scenario);
        let scale = Scale::new(heading(scenario, quantity.label, "", unit_of(scenario, &quantity)))
            .percent(quantity.unit.is_empty());
        figures.push(Figure::new(
            &format!("measure{}", index + 1),
            quantity.label,
            plot(curves, scale, per_member(curves, &[output])),
        ));
    }
    figures.extend(decisions.flatten());
    figures.into_iter().map(|figure| figure.in_group("sweep")).collect()
}

/// The band round simulated totals.
fn interval(points: &[SweepPoint]) -> Option<Series> {
    let edge = |sign: f64| {
        points
            .iter()
            .map(|point| {
                let half_width = Output::TOTAL.half_width_at(point);
                coarse(Output::TOTAL.at(point) + sign * half_width, half_width)
            })
            .collect()
    };
    let is_simulated = points.iter().any(|point| Output::TOTAL.half_width_at(point) > 0.0);
    is_simulated.then(|| Series::new("95% interval", Ink::Cost, Shape::Band(edge(-1.0)), edge(1.0)))
}

fn values(points: &[SweepPoint], output: Output) -> Vec<f64> {
    points.iter().map(|point| output.at(point)).collect()
}

/// A series for each output and each member of the family. Colour tells members apart, and dashes outputs.
fn per_member(curves: &Curves, outputs: &[Output]) -> Vec<Series> {
    let mut series = Vec::new();
    for (dash, &output) in outputs.iter().enumerate() {
        let quantity = output.quantity().worded_for(curves.scenario);
        for (index, member) in curves.members().enumerate() {
            let (name, ink) = match curves.member_name(member) {
                Some(name) if outputs.len() > 1 => (format!("{} at {name}", quantity.symbol), Ink::Curve(index)),
                Some(name) => (name, Ink::Curve(index)),
                None if matches!(output, Output::Cost(_)) => (quantity.label.to_owned(), Ink::Cost),
                None if outputs.len() > 1 => (format!("{} {}", quantity.label, quantity.symbol), Ink::Text),
                None => (quantity.label.to_owned(), Ink::Text),
            };
            series.push(Series::new(name, ink, Shape::Line(dash + 2 * (index / Ink::CURVES)), values(member, output)));
        }
    }
    series
}

fn plot(curves: &Curves, y: Scale, series: Vec<Series>) -> Plot {
    let (field, xs) = (curves.field(), &curves.options.along.values);
    let mut plot = Plot::new(field_scale(curves.scenario, field), y, xs.clone(), series);
    plot.sets = Some(field.name().to_owned());
    let gap =
        |(index, point): (usize, &SweepPoint)| Some((index % xs.len(), point.outcome.as_ref().err()?.message.clone()));
    plot.gaps = curves.points.iter().enumerate().filter_map(gap).collect();
    plot.marks.push(Mark::rule(curves.scenario.number(field), "now", Ink::Muted));
    plot.marks.extend(
        curves
            .change_point()
            .map(|(_, bound)| Mark::rule(bound.value, format!("{} binds", curves.scenario.lot_rule()), Ink::Loss)),
    );
    plot
}
