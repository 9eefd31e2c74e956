//! The simulation as a method of `solve`: a fixed seed, and a length that suits the shop.

use super::census::Census;
use super::duration::Seed;
use super::ledger::{Estimate, Ratios, mean_of, summarise};
use super::pace::{settling_time, slowest_step, work_rate};
use super::{Assumptions, Shop};
use crate::model::{HalfWidths, Method, Solution};
use crate::text::{number, rounded};
use crate::{Costs, Distribution, Error, ErrorCode, Measures, Meter, Result, Scenario};

const SEED: u64 = 1;
const RUNS: u32 = 16;
/// The events of all runs together, and the most that they may have in order to see enough cycles.
const USUAL_EVENTS: f64 = 4e6;
const MOST_EVENTS: f64 = 2e8;
/// The cycles that each run should measure, and the fewest that will do.
const USUAL_CYCLES: f64 = 100.0;
const FEWEST_CYCLES: f64 = 6.0;
pub(super) const STEPS_PER_EVENT: f64 = 3.0;

struct Length {
    warm_up: f64,
    horizon: f64,
}

impl Length {
    fn suiting(scenario: &Scenario, effort: f64) -> Result<Self> {
        let (cycle, rate) = (slowest_step(scenario), work_rate(scenario) * f64::from(RUNS));
        let wanted = (USUAL_EVENTS / rate)
            .max(USUAL_CYCLES * cycle.max(settling_time(scenario) / 2.0))
            .min(MOST_EVENTS / 10.0 / rate);
        let horizon = (effort * wanted).max(FEWEST_CYCLES * cycle);
        let warm_up = (horizon / 10.0).max(FEWEST_CYCLES * cycle / 2.0);
        if rate * (warm_up + horizon) > MOST_EVENTS {
            let message = format!(
                "Only simulation covers this shop, and one order cycle has about {} events where the limit is {}: count customers and items in larger units",
                rounded(cycle * work_rate(scenario), 2),
                number(crate::text::round_to(MOST_EVENTS / f64::from(RUNS) / (1.5 * FEWEST_CYCLES), 2))
            );
            return Err(Error::new(ErrorCode::TooLarge, "arrival_rate", message));
        }
        Ok(Self { warm_up, horizon })
    }

    fn run(
        &self,
        scenario: &Scenario,
        mut census: Option<Census>,
        meter: &mut Meter,
    ) -> Result<(Vec<Ratios>, Option<Census>)> {
        meter
            .spend((STEPS_PER_EVENT * work_rate(scenario) * f64::from(RUNS) * (self.warm_up + self.horizon)) as u64)?;
        let mut runs = Vec::new();
        for replication in 0..RUNS {
            let mut shop = Shop::new(scenario, &Assumptions::default(), Seed { seed: SEED, replication });
            shop.run_until(self.warm_up);
            shop.open_ledger(census);
            shop.run_until(self.warm_up + self.horizon);
            runs.push(shop.ledger().ratios(scenario));
            census = shop.census;
            meter.progress(f64::from(replication + 1) / f64::from(RUNS));
        }
        Ok((runs, census))
    }
}

/// `reason` says why no exact method was used. Without `with_laws` the distribution is left empty.
pub(crate) fn solve(scenario: &Scenario, reason: String, with_laws: bool, meter: &mut Meter) -> Result<Solution> {
    let length = Length::suiting(scenario, meter.simulation_effort())?;
    let (runs, census) = length.run(scenario, with_laws.then(|| Census::new(0)), meter)?;
    let is_unsettled = length.warm_up < settling_time(scenario);
    let simulated = summarise(&runs);
    let (measures, costs) = (simulated.measures.every_value(), simulated.costs.every_value());
    let table = |census: &Census| census.stock.each_ref().map(|times| census.shares(times));
    Ok(Solution {
        measures: Measures::from_fn(|index| measures[index].mean),
        costs: Costs::from_fn(|index| costs[index].mean),
        distribution: census
            .as_ref()
            .map(|census| Distribution::from_table(scenario, table(census)))
            .unwrap_or_default(),
        method: Method { is_unsettled, ..Method::simulation(simulated.customers, reason) },
        half_widths: Some(HalfWidths {
            measures: Measures::from_fn(|index| measures[index].half_width),
            costs: Costs::from_fn(|index| costs[index].half_width),
        }),
        laws: census.map(|census| census.laws()),
    })
}

/// How much less `better` costs than `present`, from pairs of runs that meet the same customers.
pub fn saving(present: &Scenario, better: &Scenario, meter: &mut Meter) -> Result<Estimate> {
    present.check().and(better.check())?;
    let [first, second] = [present, better].map(|scenario| Length::suiting(scenario, meter.simulation_effort() / 2.0));
    let (first, second) = (first?, second?);
    let length = Length { warm_up: first.warm_up.max(second.warm_up), horizon: first.horizon.min(second.horizon) };
    let (before, after) = (length.run(present, None, meter)?.0, length.run(better, None, meter)?.0);
    let difference = |(before, after): (&Ratios, &Ratios)| before.means().1.total - after.means().1.total;
    Ok(mean_of(&before.iter().zip(&after).map(difference).collect::<Vec<_>>()))
}
