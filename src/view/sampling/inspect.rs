//! "Should we inspect?": the best cost of each inspection policy against the defect fraction.

use crate::chart::{Ink, Mark, Plot, Scale, Series, Shape};
use crate::format::link::Link;
use crate::search::optimize_metered;
use crate::text::{lower_first, percent, round_to, rounded};
use crate::view::block::{Block, Choice, Control, Figure};
use crate::view::figures::{cost_title, field_scale};
use crate::{Accounting, Field, Inspection, Meter, OptimizeOptions, Result, Scenario};

const STEPS: usize = 40;
const BISECTIONS: usize = 12;

/// The cash flow of the best (r, Q) under one inspection policy.
pub fn best_cost(scenario: &Scenario, inspection: Inspection, defect_fraction: f64, meter: &mut Meter) -> Result<f64> {
    let trial = Scenario { inspection, defect_fraction, ..scenario.counted_as(Accounting::CashFlow) };
    Ok(optimize_metered(&trial, &OptimizeOptions::free(&[Field::ReorderPoint, Field::OrderQuantity]), meter)?
        .costs
        .total)
}

/// A defect fraction at which two policies cost the same.
pub struct BreakEven {
    pub defect_fraction: f64,
    cost: f64,
    /// The cheaper of the two below that fraction, and above it.
    pub below: Inspection,
    pub above: Inspection,
    /// Whether no third policy is cheaper there.
    pub changes_winner: bool,
}

pub struct Comparison {
    fractions: Vec<f64>,
    /// For each policy in [`Inspection::ALL`]. NaN where it has no best.
    costs: Vec<Vec<f64>>,
    gaps: Vec<(usize, String)>,
    pub break_evens: Vec<BreakEven>,
}

impl Comparison {
    pub fn new(scenario: &Scenario, meter: &mut Meter) -> Result<Self> {
        let reach = round_to(2.0 * scenario.defect_fraction, 1).clamp(0.1, 1.0);
        let fractions: Vec<f64> = (0..=STEPS).map(|step| round_to(reach * step as f64 / STEPS as f64, 6)).collect();
        let mut comparison = Self {
            fractions,
            costs: vec![Vec::new(); Inspection::ALL.len()],
            gaps: Vec::new(),
            break_evens: Vec::new(),
        };
        for (index, &p) in comparison.fractions.iter().enumerate() {
            for (&inspection, costs) in Inspection::ALL.iter().zip(&mut comparison.costs) {
                let cost = meter.part(index, STEPS + 1, |meter| best_cost(scenario, inspection, p, meter));
                meter.spend(0)?;
                costs.push(
                    cost.map_err(|problem| {
                        comparison.gaps.push((index, format!("{}: {}", inspection.label(), problem.message)))
                    })
                    .unwrap_or(f64::NAN),
                );
            }
        }
        let policies = Inspection::ALL.len();
        for step in 0..STEPS {
            for pair in (0..policies).flat_map(|a| (0..a).map(move |b| (a, b))) {
                comparison.break_evens.extend(comparison.crossing(scenario, step, pair, meter)?);
            }
        }
        Ok(comparison)
    }

    /// The break-even of two policies within one step, if it changes the winner or is against no inspection.
    fn crossing(
        &self,
        scenario: &Scenario,
        step: usize,
        (a, b): (usize, usize),
        meter: &mut Meter,
    ) -> Result<Option<BreakEven>> {
        let lead = |index: usize| self.costs[b][index] - self.costs[a][index];
        if lead(step) * lead(step + 1) >= 0.0 || (lead(step) * lead(step + 1)).is_nan() {
            return Ok(None);
        }
        let (below, above) = if lead(step) > 0.0 {
            (Inspection::ALL[a], Inspection::ALL[b])
        } else {
            (Inspection::ALL[b], Inspection::ALL[a])
        };
        let (mut low, mut high) = (self.fractions[step], self.fractions[step + 1]);
        for _ in 0..BISECTIONS {
            let middle = low.midpoint(high);
            if best_cost(scenario, below, middle, meter)? < best_cost(scenario, above, middle, meter)? {
                low = middle
            } else {
                high = middle
            }
        }
        let cost = best_cost(scenario, below, low, meter)?;
        let mut others = Inspection::ALL.iter().filter(|&&other| other != below && other != above);
        let changes_winner =
            !others.any(|&other| best_cost(scenario, other, low, meter).is_ok_and(|other| other < cost));
        let is_notable = changes_winner || [below, above].contains(&Inspection::None);
        Ok(is_notable.then_some(BreakEven { defect_fraction: low, cost, below, above, changes_winner }))
    }
}

/// A policy as the subject of a sentence.
pub fn policy_name(inspection: Inspection) -> String {
    lower_first(inspection.label()).replace("screen ", "screening ")
}

pub fn build(link: &Link, meter: &mut Meter) -> Result<Vec<Block>> {
    let scenario = &link.scenario;
    let Comparison { fractions, costs, gaps, break_evens } = Comparison::new(scenario, meter)?;
    let series = Inspection::ALL.iter().zip(costs).enumerate().map(|(index, (inspection, costs))| {
        Series::new(inspection.label(), Ink::Curve(index), Shape::Line(index), costs)
    });
    let mut plot = Plot::new(
        field_scale(scenario, Field::DefectFraction).percent(true),
        Scale::new(cost_title(scenario, "Best cash flow")),
        fractions,
        series.collect(),
    );
    (plot.gaps, plot.sets, plot.tallest) = (gaps, Some(Field::DefectFraction.name().to_owned()), Some(300.0));
    plot.marks.push(Mark::rule(scenario.defect_fraction, "now", Ink::Muted));
    let shown = |even: &BreakEven| format!("{}%", rounded(100.0 * even.defect_fraction, 3));
    plot.marks.extend(break_evens.iter().map(|even| {
        Mark::point(
            even.defect_fraction,
            even.cost,
            shown(even),
            if even.changes_winner { Ink::Best } else { Ink::Text },
        )
    }));

    let now = Inspection::ALL.iter().filter_map(|&inspection| {
        Some((inspection, best_cost(scenario, inspection, scenario.defect_fraction, meter).ok()?))
    });
    let cheapest = now.min_by(|a, b| a.1.total_cmp(&b.1));
    let winner = cheapest.map(|(inspection, cost)| {
        format!(
            "At p = {} the cheapest is {}, at {}.",
            percent(scenario.defect_fraction),
            policy_name(inspection),
            scenario.money_rate(cost)
        )
    });
    let sentence = |even: &BreakEven| {
        let rank = if even.changes_winner { ", and is then the cheapest of all" } else { "" };
        format!("Above p = {}, {} beats {}{rank}.", shown(even), policy_name(even.above), policy_name(even.below))
    };
    let caption = format!(
        "Each policy at its own best r and Q, with {}. The dots are break-even points.",
        scenario.describe(&[Field::Servers])
    );
    let choice = |&inspection: &Inspection| {
        Choice::new(inspection.label(), format!("inspection={}", inspection.name()), inspection == scenario.inspection)
    };
    Ok(vec![
        Figure::new("inspect", "Should we inspect?", plot).caption(caption).wide().block(),
        Block::List { items: winner.into_iter().chain(break_evens.iter().map(sentence)).collect() },
        Block::controls(vec![Control::Buttons {
            label: "This shop uses".to_owned(),
            choices: Inspection::ALL.iter().map(choice).collect(),
        }]),
    ])
}
