//! The OC curve, and the lots that meet it.

use statrs::distribution::{Beta, ContinuousCDF, Normal};

use super::over_fractions;
use crate::chart::{Ink, Mark, Scale, Series, Shape};
use crate::model::SamplingPlan;
use crate::model::replenishment::Replenishment;
use crate::search::is_too_risky;
use crate::text::{percent, whole};
use crate::view::block::Figure;
use crate::{Field, Scenario};

/// A beta law with α + β above this is taken as normal, since its series would not end in time.
const NEARLY_NORMAL: f64 = 1e4;
/// Under test errors each dot of the finite lot takes work in proportion to n c. Past this they are left out.
const MOST_DOT_STEPS: f64 = 2e5;

/// The chance that a lot with this defect fraction passes the shop's test, errors and all.
pub fn passing(scenario: &Scenario, defect_fraction: f64) -> f64 {
    SamplingPlan::of(scenario).acceptance(scenario.flagged_share(defect_fraction))
}

pub fn failing(scenario: &Scenario, defect_fraction: f64) -> f64 {
    SamplingPlan::of(scenario).rejection(scenario.flagged_share(defect_fraction))
}

pub fn oc_curve(scenario: &Scenario, fractions: &[(f64, Option<u32>)]) -> Figure {
    let (plan, lot) = (SamplingPlan::of(scenario), scenario.order_quantity);
    let has_dots = !scenario.has_test_errors()
        || f64::from(plan.sample_size) * f64::from(plan.acceptance_number + 20) <= MOST_DOT_STEPS;
    let finite = |point: &(f64, Option<u32>)| {
        point
            .1
            .filter(|_| has_dots)
            .and_then(|defectives| plan.finite_lot_verdicts_in(scenario, lot, defectives))
            .map_or(f64::NAN, |verdicts| verdicts.0)
    };
    let mut series = vec![
        Series::line(
            "Binomial (the model)",
            Ink::Status(2),
            fractions.iter().map(|point| passing(scenario, point.0)).collect(),
        ),
        Series::new(
            "Poisson",
            Ink::Curve(1),
            Shape::Line(1),
            fractions.iter().map(|point| plan.poisson_acceptance(scenario.flagged_share(point.0))).collect(),
        ),
        Series::new(
            format!("Hypergeometric, lot of {}", whole(lot)),
            Ink::Curve(2),
            Shape::Dots,
            fractions.iter().map(finite).collect(),
        ),
    ];
    if scenario.has_test_errors() {
        let perfect = fractions.iter().map(|point| plan.acceptance(point.0)).collect();
        series.push(Series::new("With a perfect test", Ink::Muted, Shape::Line(2), perfect));
    }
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
    let (p, at_p) = (scenario.defect_fraction, passing(scenario, scenario.defect_fraction));
    let now = if scenario.lot_quality().is_some() { "the mean lot" } else { "now" };
    plot.marks = vec![
        risk(
            scenario.aql,
            1.0 - scenario.supplier_risk,
            "AQL: α",
            failing(scenario, scenario.aql),
            scenario.supplier_risk,
        ),
        risk(
            scenario.ltpd,
            scenario.retailer_risk,
            "LTPD: β",
            passing(scenario, scenario.ltpd),
            scenario.retailer_risk,
        ),
        Mark::point(p, at_p, format!("{now} {}", percent(at_p)), Ink::Muted),
    ];
    let title = format!("The OC curve of {}", scenario.describe(&[Field::SampleSize, Field::AcceptanceNumber]));
    Figure::new("oc", title, plot)
        .caption("A plan should pass above the AQL point and below the LTPD point.")
        .in_group("quality")
}

/// The share of lots near each fraction, if lots vary, split into those that pass and those that do not.
pub fn lot_quality(scenario: &Scenario, fractions: &[(f64, Option<u32>)]) -> Option<Figure> {
    let ((alpha, beta), p) = (scenario.lot_quality()?, scenario.defect_fraction);
    let (law, normal) = (Beta::new(alpha, beta).ok()?, Normal::new(p, p * scenario.defect_cv).ok()?);
    let up_to = |x: f64| if alpha + beta > NEARLY_NORMAL { normal.cdf(x) } else { law.cdf(x.clamp(0.0, 1.0)) };
    let edge =
        |index: usize| fractions[index].0.midpoint(fractions.get(index + 1).map_or(fractions[index].0, |next| next.0));
    let share =
        |index: usize| (up_to(edge(index)) - index.checked_sub(1).map_or(0.0, |below| up_to(edge(below)))).max(0.0);
    let series = |name: &str, ink: Ink, chance: fn(&Scenario, f64) -> f64| {
        Series::new(
            name,
            ink,
            Shape::Columns,
            (0..fractions.len()).map(|index| share(index) * chance(scenario, fractions[index].0)).collect(),
        )
    };
    let series = vec![series("Pass", Ink::Status(2), passing), series("Go back", Ink::Status(3), failing)];
    let mut plot = over_fractions(scenario, fractions, Scale::new("Share of lots").percent(true).with_zero(), series);
    (plot.marks, plot.tallest) = (vec![Mark::rule(p, "mean", Ink::Muted)], Some(130.0));
    let beyond = 1.0 - up_to(edge(fractions.len() - 1));
    let caption = format!(
        "{} of all lots pass. If all were alike, {} would.{}",
        percent(Replenishment::of(scenario).acceptance_probability),
        percent(passing(scenario, p)),
        if beyond > 0.001 { format!(" {} are worse than the axis shows.", percent(beyond)) } else { String::new() }
    );
    Some(Figure::new("lots", "How the lots' quality is spread", plot).caption(caption).in_group("quality"))
}
