//! The estimates of a watched run, closing in on the exact values.

use super::Watch;
use crate::chart::{Ink, Mark, Plot, Scale, Series, Shape};
use crate::format::results;
use crate::model::simulate::live::RUNS;
use crate::text::number;
use crate::text::{count, percent, rounded};
use crate::view::block::{Block, Figure, Tone};
use crate::view::figures::{clip_empty_shelf, cost_title, stock_scale, time_share_scale};

impl Watch {
    /// The charts of the estimates so far, and what they show.
    pub fn estimates(&self) -> Vec<Block> {
        let mut blocks = if self.setup.scenario.is_counter_alone() {
            vec![self.convergence().wide().block()]
        } else {
            vec![self.convergence().block(), self.histogram().block()]
        };
        if self.live.history.is_empty() {
            return blocks;
        }
        let (scenario, simulated) = (&self.setup.scenario, self.live.estimates());
        let (total, exact) = (simulated.costs.total, self.exact.costs.total);
        let place = |value: f64| if total.covers(value) { "inside" } else { "outside" };
        let published = self.published.map_or(String::new(), |published| {
            format!(" The published cost, {}, is {} it.", scenario.money(published), place(published))
        });
        blocks.push(Block::text(format!(
            "After {} customers in {RUNS} runs, the shop spends {}. The {} cash flow, {}, is {} that interval.{published}",
            number(simulated.customers),
            scenario.money_rate_within(total.mean, total.half_width),
            self.reference(),
            scenario.money_within(exact, self.exact.total_half_width()),
            place(exact)
        )));
        if self.setup.is_broken() {
            let (customers, modelled) =
                (simulated.measures.customers_in_system, self.exact.measures.customers_in_system);
            blocks.push(Block::say(Tone::Warning, format!(
                "Simulation only: the assumptions are broken. The {} model says {} customers in the shop and {} served. This shop has {} ± {} and serves {}, and its cost is {} from the model's.",
                if self.exact.half_widths.is_some() { "unbroken" } else { "exact" },
                rounded(modelled, 3),
                percent(self.exact.measures.fill_rate),
                rounded(customers.mean, 3),
                rounded(customers.half_width, 2),
                percent(simulated.measures.fill_rate.mean),
                percent((total.mean - exact).abs() / exact.max(f64::MIN_POSITIVE).max(1e-9 * total.mean))
            )));
        }
        blocks
    }

    fn reference(&self) -> &'static str {
        if self.exact.half_widths.is_some() { "long run's" } else { "exact" }
    }

    pub fn tables(&self) -> Vec<Block> {
        if self.live.history.is_empty() {
            return vec![Block::aside("The tables of estimates appear once the shop has run a little.")];
        }
        results::estimates(&self.setup.scenario, &self.live.estimates(), &self.exact).map(Block::table).into()
    }

    fn convergence(&self) -> Figure {
        let (scenario, history, exact) = (&self.setup.scenario, &self.live.history, self.exact.costs.total);
        let column = |sign: f64| {
            history.iter().map(|(_, estimate)| estimate.mean + sign * estimate.half_width).collect::<Vec<f64>>()
        };
        let series = vec![
            Series::line("Simulated", Ink::Cost, column(0.0)),
            Series::new("95% interval", Ink::Cost, Shape::Band(column(-1.0)), column(1.0)),
        ];
        let mut plot = Plot::new(
            Scale::new(scenario.unit("Time (*)")),
            Scale::new(cost_title(scenario, "Total cost")),
            history.iter().map(|point| point.0).collect(),
            series,
        );
        plot.marks.push(Mark::level(exact, format!("{} cash flow", results::reference_name(&self.exact)), Ink::Text));
        plot.marks.extend(self.published.map(|published| Mark::level(published, "As published", Ink::Loss)));
        // The wild first estimates would otherwise set the scale for ever.
        let recent = history[history.len().saturating_sub(100)..]
            .iter()
            .flat_map(|(_, estimate)| [estimate.mean - estimate.half_width, estimate.mean + estimate.half_width]);
        let (low, high) =
            recent.chain(self.published).fold((exact, exact), |ends, value| (ends.0.min(value), ends.1.max(value)));
        plot.y.range = Some((low - 0.08 * (high - low), high + 0.16 * (high - low)));
        Figure::new("convergence", "The estimate of the total cost", plot)
    }

    fn histogram(&self) -> Figure {
        let width = 1_u32 << self.live.bin_shift();
        let simulated = self.live.histogram(self.exact_bins.len());
        let series = vec![
            Series::new("Simulated", Ink::Curve(2), Shape::Columns, simulated.clone()),
            Series::line(results::reference_name(&self.exact), Ink::Text, self.exact_bins.clone()),
        ];
        let mut plot = Plot::new(
            stock_scale(),
            time_share_scale(),
            (0..simulated.len() as u32).map(|bin| (bin * width).into()).collect(),
            series,
        );
        let empty = format!(
            "{}, {} {}",
            percent(self.live.estimates().measures.stockout_probability.mean),
            if self.exact.half_widths.is_some() { "in the long run" } else { "exactly" },
            percent(self.exact.results().rounded().measures.stockout_probability)
        );
        let heights: Vec<f64> = simulated.iter().zip(&self.exact_bins).map(|(seen, exact)| seen.max(*exact)).collect();
        clip_empty_shelf(&mut plot, &heights, &empty);
        let caption =
            if width > 1 { format!("{} to a column.", count(width.into(), "stock level")) } else { String::new() };
        Figure::new("histogram", "Time at each stock level", plot).caption(caption)
    }
}
