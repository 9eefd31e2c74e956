//! Sampling: what the plan catches, which plans protect both sides, and whether to inspect at all.

pub(super) mod comparison;
pub(super) mod inspect;
pub(super) mod plan_map;

use super::block::{Block, Choice, Figure, Tone};
use super::figures::field_scale;
use crate::chart::{Ink, Mark, Plot, Scale, Series, Shape};
use crate::format::link::Link;
use crate::model::SamplingPlan;
use crate::scenario::Group;
use crate::search::{DesignedPlan, Output, is_too_risky};
use crate::text::{lower_first, percent, round_to, whole};
use crate::view::answers::{Answers, arrived};
use crate::{Accounting, Field, Result, Scenario, SweepOptions};

const POINTS: u32 = 120;
const PEAK_STEPS: usize = 12;
const FINITE_LOT_DOTS: u32 = 30;

pub fn build(link: &Link, answers: &dyn Answers) -> Result<Vec<Block>> {
    let scenario = &link.scenario;
    if !scenario.inspection.samples() {
        let why = format!(
            "With “{}” no sample decides a lot's fate, so there is no plan to design.",
            scenario.inspection.label()
        );
        return Ok(vec![
            Block::text(why),
            Block::buttons(vec![Choice::button("Sample the lots", "inspection=destructive")]),
            Block::part("inspect"),
        ]);
    }
    let fractions = fractions(scenario);
    let mut blocks =
        vec![oc_curve(scenario, &fractions).block(), outgoing_quality(scenario, &fractions, answers)?.block()];
    blocks.extend(verdict(scenario, arrived(answers.design_plan(scenario))?));
    for name in ["plan_map", "inspect"] {
        blocks.insert(if link.setting("focus") == Some(name) { 0 } else { blocks.len() }, Block::part(name));
    }
    Ok(blocks)
}

/// Defect fractions that reach past the fall of the OC curve, each with the whole number of
/// defectives that it gives in a lot, if that point is to get a dot.
fn fractions(scenario: &Scenario) -> Vec<(f64, Option<u32>)> {
    let (lot, c) = (scenario.order_quantity, f64::from(scenario.acceptance_number));
    let fall = (c + 1.0 + 3.5 * (c + 1.0).sqrt()) / f64::from(scenario.sample_size);
    let reach = fall.max(1.3 * scenario.ltpd).max(1.1 * scenario.aql).max(1.1 * scenario.defect_fraction).min(1.0);
    let defectives = (reach * f64::from(lot)).ceil() as u32;
    let between_dots = defectives.div_ceil(FINITE_LOT_DOTS);
    let dots = defectives.div_ceil(between_dots).min(lot / between_dots);
    let parts = POINTS.div_ceil(dots);
    let fraction = |index: u32| f64::from(index) * f64::from(between_dots) / f64::from(parts) / f64::from(lot);
    (0..=dots * parts)
        .map(|index| (round_to(fraction(index), 4), index.is_multiple_of(parts).then(|| index / parts * between_dots)))
        .collect()
}

fn over_fractions(scenario: &Scenario, fractions: &[(f64, Option<u32>)], y: Scale, series: Vec<Series>) -> Plot {
    let mut plot = Plot::new(
        field_scale(scenario, Field::DefectFraction).percent(true),
        y,
        fractions.iter().map(|point| point.0).collect(),
        series,
    );
    plot.sets = Some(Field::DefectFraction.name().to_owned());
    plot
}

fn oc_curve(scenario: &Scenario, fractions: &[(f64, Option<u32>)]) -> Figure {
    let (plan, lot) = (SamplingPlan::of(scenario), scenario.order_quantity);
    let finite = |point: &(f64, Option<u32>)| {
        point.1.and_then(|defectives| plan.finite_lot_verdicts(lot, defectives)).map_or(f64::NAN, |verdicts| verdicts.0)
    };
    let series = vec![
        Series::line(
            "Binomial (the model)",
            Ink::Status(2),
            fractions.iter().map(|point| plan.acceptance(point.0)).collect(),
        ),
        Series::new(
            "Poisson",
            Ink::Curve(1),
            Shape::Line(1),
            fractions.iter().map(|point| plan.poisson_acceptance(point.0)).collect(),
        ),
        Series::new(
            format!("Hypergeometric, lot of {}", whole(lot)),
            Ink::Curve(2),
            Shape::Dots,
            fractions.iter().map(finite).collect(),
        ),
    ];
    let mut plot = over_fractions(
        scenario,
        fractions,
        Scale::new("Chance that a lot passes").percent(true).within(0.0, 1.0),
        series,
    );
    let risk = |x, y, name: &str, real: f64, allowed: f64| {
        Mark::point(
            x,
            y,
            format!("{name} = {}, allowed {}", percent(real), percent(allowed)),
            if is_too_risky(real, allowed) { Ink::Loss } else { Ink::Text },
        )
    };
    let (p, passing) = (scenario.defect_fraction, plan.acceptance(scenario.defect_fraction));
    plot.marks = vec![
        risk(
            scenario.aql,
            1.0 - scenario.supplier_risk,
            "AQL: α",
            plan.rejection(scenario.aql),
            scenario.supplier_risk,
        ),
        risk(scenario.ltpd, scenario.retailer_risk, "LTPD: β", plan.acceptance(scenario.ltpd), scenario.retailer_risk),
        Mark::point(p, passing, format!("now {}", percent(passing)), Ink::Muted),
    ];
    let title = format!("The OC curve of {}", scenario.describe(&[Field::SampleSize, Field::AcceptanceNumber]));
    Figure::new("oc", title, plot)
        .caption("A plan should pass above the AQL point and below the LTPD point.")
        .in_group("quality")
}

/// A shop that gets the same lots and is the quickest to solve. What they put on the shelf depends on nothing else.
fn lots_alone(scenario: &Scenario) -> Scenario {
    let mut shop = Scenario { reorder_point: 0, ..scenario.clone() };
    for &field in Field::by_format().1.iter().filter(|field| field.spec().group != Group::Testing) {
        shop.store(field, Scenario::default().get(field));
    }
    Scenario { queue: scenario.accounting == Accounting::Published, ..shop }
}

fn outgoing_quality(scenario: &Scenario, fractions: &[(f64, Option<u32>)], answers: &dyn Answers) -> Result<Figure> {
    let quick = lots_alone(scenario);
    let output = Output::named("outgoing_quality")?;
    let qualities = |fractions: Vec<f64>| -> Result<Vec<f64>> {
        let points = answers.sweep(&quick, &SweepOptions::new(Field::DefectFraction, fractions, &[]))?;
        Ok(points.iter().map(|point| output.at(point)).collect())
    };
    let highest = |values: &[f64]| {
        (0..values.len())
            .filter(|&index| !values[index].is_nan())
            .max_by(|&a, &b| values[a].total_cmp(&values[b]))
            .unwrap_or(0)
    };
    let values = qualities(fractions.iter().map(|point| point.0).collect())?;
    // The curve has one hump, so its top lies between the neighbours of the highest point drawn.
    let peak = highest(&values);
    let (from, to) = (fractions[peak.saturating_sub(1)].0, fractions[(peak + 1).min(values.len() - 1)].0);
    let near = |step: usize| from + (to - from) * step as f64 / PEAK_STEPS as f64;
    let near_values = qualities((0..=PEAK_STEPS).map(near).collect())?;
    let (worst_fraction, limit) = vertex(&near_values, highest(&near_values));
    let worst_fraction = from + (to - from) * worst_fraction / PEAK_STEPS as f64;
    let series = vec![Series::line("Average outgoing quality", Ink::Loss, values)];
    let mut plot = over_fractions(
        scenario,
        fractions,
        Scale::new("Defectives among items shelved").percent(true).within(0.0, 1.2 * limit),
        series,
    );
    plot.marks = vec![
        Mark::point(worst_fraction, limit, format!("AOQL {}", percent(limit)), Ink::Text),
        Mark::rule(scenario.defect_fraction, "now", Ink::Muted),
    ];
    let caption = format!(
        "Bad lots go back and are replaced, so the shelf is never worse than {} defective on average, at p = {}.",
        percent(limit),
        percent(worst_fraction)
    );
    Ok(Figure::new("aoq", format!("Average outgoing quality ({})", lower_first(scenario.accounting.label())), plot)
        .caption(caption)
        .in_group("quality"))
}

/// The place and height of the top of the parabola through `values[peak]` and its neighbours.
fn vertex(values: &[f64], peak: usize) -> (f64, f64) {
    match values.get(peak.wrapping_sub(1)..peak + 2) {
        Some(&[before, top, after]) if before + after < 2.0 * top => {
            let shift = (after - before) / (2.0 * (2.0 * top - before - after));
            (peak as f64 + shift, top + (after - before) * shift / 4.0)
        }
        _ => (peak as f64, values[peak]),
    }
}

/// Whether the present plan meets the risks, and the smallest that does.
fn verdict(scenario: &Scenario, smallest: Result<DesignedPlan>) -> Vec<Block> {
    let plan = SamplingPlan::of(scenario);
    let risks = [
        ("supplier's risk α", plan.rejection(scenario.aql), scenario.supplier_risk),
        ("retailer's risk β", plan.acceptance(scenario.ltpd), scenario.retailer_risk),
    ];
    let missed = risks.iter().filter(|risk| is_too_risky(risk.1, risk.2));
    let misses: Vec<String> = missed
        .map(|(name, real, allowed)| format!("the {name} ({} against {})", percent(*real), percent(*allowed)))
        .collect();
    let name = format!("The plan ({}, {})", plan.sample_size, plan.acceptance_number);
    let (tone, finding) = match &misses[..] {
        [] => (Tone::Good, format!("{name} meets both risks.")),
        _ => (Tone::Warning, format!("{name} misses {}.", crate::text::list(&misses))),
    };
    let smallest = match smallest {
        Ok(smallest) => smallest,
        Err(problem) => return vec![Block::say(tone, finding), Block::Problem { problem }],
    };
    let (n, c) = (smallest.sample_size, smallest.acceptance_number);
    let advice = format!(
        "The smallest plan that meets both is ({n}, {c}), with α = {} and β = {}.",
        percent(smallest.supplier_risk),
        percent(smallest.retailer_risk)
    );
    let mut blocks = vec![Block::say(tone, format!("{finding} {advice}"))];
    if (n, c) != (plan.sample_size, plan.acceptance_number) {
        blocks.push(Block::buttons(vec![Choice::button(
            format!("Use n = {n}, c = {c}"),
            format!("sample_size={n}&acceptance_number={c}"),
        )]));
    }
    blocks
}
