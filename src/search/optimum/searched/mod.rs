//! One search for the shops that have no proof, whether a chain or a simulation prices their policies.

mod account;
mod ladder;
mod plans;
mod pricer;
mod start;

use std::ops::RangeInclusive;

use ladder::{Ladder, MAIN, SECOND, Source};
use pricer::{ACCEPTANCE, Choice, LOT, POINT, Price, Pricer, SAMPLE, SECOND_LOT, SERVERS, choice_of, following};

use super::cycle::{servers, stock};
use super::line::{Line, Point, Score};
use super::{Optimum, Rules};
use crate::model::markov;
use crate::model::simulate::Trial;
use crate::scenario::{MAX_SERVERS, MAX_STOCK};
use crate::search::allowed_plans;
use crate::{Field, Meter, Result, Scenario};

/// The work that goes into looking for further dips, once the first is found.
const EXPLORING_STEPS: f64 = 6e6;
/// Rounds over all the decisions end after this many, or with one that gains nothing.
const MOST_ROUNDS: usize = 12;
/// A policy must be cheaper by this share to count as cheaper. Less is rounding.
const TIE: f64 = 1e-11;

struct Search<'a, 'm> {
    pricer: Pricer<'a, 'm>,
    rules: Rules,
    is_free: [bool; 7],
    /// For each sample size, the acceptance numbers that meet both risks. Empty if they need not.
    within_risks: Vec<RangeInclusive<u32>>,
    best: (Choice, Score),
}

pub(super) fn optimize(scenario: &Scenario, rules: Rules, meter: &mut Meter) -> Result<Optimum> {
    check_bounded(scenario, rules)?;
    if markov::check_times(scenario).is_ok() {
        let mut search = Search::new(scenario, rules, meter)?;
        if search.run()? {
            return search.conclude();
        }
    }
    let mut search = Search::new(scenario, rules, meter)?;
    let trial = Trial::new(&following(scenario, search.best.0), search.pricer.meter)?;
    search.pricer = Pricer::new(scenario, Some(trial), search.pricer.meter);
    search.run()?;
    search.conclude()
}

/// Refuses where more of something is always better.
fn check_bounded(scenario: &Scenario, rules: Rules) -> Result<()> {
    let pays = |field: Field| scenario.uses(field) && scenario.number(field) > 0.0;
    let spoiling_costs = scenario.spoil_rate > 0.0 && (pays(Field::PurchaseCost) || pays(Field::SecondItemCost));
    let stock_saves =
        [Field::OrderCost, Field::SecondOrderCost, Field::LostSaleCost, Field::BackorderCost].into_iter().any(pays);
    let can_grow = rules.free_lot
        || rules.free_second_quantity
        || rules.free_second_point
        || (rules.free_reorder_point && scenario.overlaps());
    if scenario.holding_cost == 0.0 && !spoiling_costs && rules.max_stock.is_none() && stock_saves && can_grow {
        return Err(stock::free_holding());
    }
    let servers_save =
        pays(Field::WaitingCost) || pays(Field::QueueCost) || (scenario.loses_customers() && pays(Field::LostSaleCost));
    if rules.free_servers && scenario.server_cost == 0.0 && servers_save {
        Err(servers::free_servers())
    } else {
        Ok(())
    }
}

impl<'a, 'm> Search<'a, 'm> {
    fn new(scenario: &'a Scenario, rules: Rules, meter: &'a mut Meter<'m>) -> Result<Self> {
        let largest = if rules.free_sample { rules.max_sample } else { scenario.sample_size };
        let within_risks = if rules.respect_risks { allowed_plans(scenario, largest, meter)? } else { Vec::new() };
        let (pricer, mut start) = (Pricer::new(scenario, None, meter), choice_of(scenario));
        let mut search = Self { pricer, rules, is_free: rules.are_free(), within_risks, best: (start, Score::NONE) };
        if scenario.uses(Field::SampleSize) {
            let Some(planned) = search.with_first_plan(start) else {
                return Err(super::cycle::no_plan(scenario, rules, search.pricer.meter)?);
            };
            (start[SAMPLE], start[ACCEPTANCE]) = (planned[SAMPLE], planned[ACCEPTANCE]);
        }
        let usual = start::rule_of_thumb(&following(scenario, start));
        start = std::array::from_fn(|place| if search.is_free[place] { usual[place] } else { start[place] });
        for source in [MAIN, SECOND] {
            let lots = search.lots(source, start);
            start[source.lot] = start[source.lot].clamp(*lots.start(), *lots.end());
            start[source.point] = start[source.point].min(*search.points(source, start).end());
        }
        search.best.0 = start;
        Ok(search)
    }

    /// Says whether all that mattered could be priced.
    fn run(&mut self) -> Result<bool> {
        if self.pricer.price(self.best.0)? == Price::TooLarge {
            return Ok(false);
        }
        self.score(self.best.0)?;
        self.improve(true)?;
        // The scenario's own policy may lie in a dip that was missed.
        let before = self.best.1;
        if self.score(choice_of(self.pricer.scenario))? < before {
            self.improve(false)?;
        }
        let is_near = |choice: &Choice| choice.iter().zip(self.best.0).all(|(value, best)| value.abs_diff(best) <= 1);
        Ok(!self.pricer.prices.iter().any(|(choice, &price)| price == Price::TooLarge && is_near(choice)))
    }

    fn improve(&mut self, mut is_first: bool) -> Result<()> {
        let is_free = self.is_free;
        let sources: Vec<Source> =
            [MAIN, SECOND].into_iter().filter(|source| is_free[source.point] || is_free[source.lot]).collect();
        let mut searched_at = [None; 2];
        for round in 0..MOST_ROUNDS {
            let before = self.best.1;
            if is_free[SERVERS] {
                self.try_servers()?;
            }
            for (&source, searched_at) in sources.iter().zip(&mut searched_at) {
                let base = self.best.0;
                if *searched_at != Some(base) {
                    let mut ladder = Ladder::new(self, source, base);
                    if is_first {
                        ladder.survey()?
                    } else {
                        ladder.descend()?
                    }
                    *searched_at = Some(self.best.0);
                }
            }
            let with_stock_settled = self.best.1;
            if is_free[SAMPLE] || is_free[ACCEPTANCE] {
                self.try_plans()?;
            }
            self.try_neighbours()?;
            self.pricer.meter.progress(1.0 - 0.5_f64.powi(round as i32 + 1));
            // A new plan, or a second source that has just moved, can open another dip.
            is_first = self.best.1.cost < 0.98 * if sources.len() > 1 { before.cost } else { with_stock_settled.cost };
            if self.best.1 == before {
                break;
            }
        }
        Ok(())
    }

    fn try_servers(&mut self) -> Result<()> {
        let (mut choice, present) = (self.best.0, self.best.0[SERVERS]);
        let line = Line { range: self.pricer.scenario.fewest_servers()..=MAX_SERVERS, step: 1, resolution: 1 };
        let mut score = |servers: u32| {
            choice[SERVERS] = servers;
            self.score(choice)
        };
        line.lowest(present, &mut score).map(drop)
    }

    /// Moves each decision by one grain, and each two at once as far as the work allows.
    fn try_neighbours(&mut self) -> Result<()> {
        let (free, until) = (
            (0..7).filter(|&place| self.is_free[place]).collect::<Vec<_>>(),
            self.pricer.spent + self.exploring_steps() / 4,
        );
        let centre = self.best.0;
        for &first in &free {
            for &second in free.iter().filter(|&&second| second >= first) {
                let is_needed = first == second || (first, second) == (POINT, LOT);
                for (up, also_up) in [(true, true), (false, false), (true, false), (false, true)] {
                    let moved = self.moved(centre, first, up);
                    if is_needed || self.pricer.spent < until {
                        self.score(if first == second { moved } else { self.moved(moved, second, also_up) })?;
                    }
                }
            }
        }
        Ok(())
    }

    fn moved(&self, mut choice: Choice, place: usize, is_up: bool) -> Choice {
        let (grain, least) =
            (self.grain(place, choice[place]), u32::from(matches!(place, LOT | SERVERS | SAMPLE | SECOND_LOT)));
        choice[place] =
            if is_up { (choice[place] + grain).min(MAX_STOCK) } else { choice[place].saturating_sub(grain).max(least) };
        choice
    }

    /// The least change of a decision that is worth trying. A simulation cannot tell close values apart.
    fn grain(&self, place: usize, value: u32) -> u32 {
        match place {
            _ if !self.pricer.is_simulated() => 1,
            LOT | SECOND_LOT | SAMPLE => (value / 30).max(1),
            SERVERS | ACCEPTANCE => 1,
            _ => (value.isqrt() / 5).max(1),
        }
    }

    fn exploring_steps(&self) -> u64 {
        (EXPLORING_STEPS * self.pricer.meter.effort * if self.pricer.is_simulated() { 4.0 } else { 1.0 }) as u64
    }

    fn is_within_cap(&self, choice: Choice) -> bool {
        let scenario = self.pricer.scenario;
        let used = [(MAIN, scenario.main_supplier), (SECOND, scenario.uses(Field::SecondPoint))];
        let fits = |(source, is_used): (Source, bool)| {
            !is_used || self.rules.max_stock.is_none_or(|cap| choice[source.point] + choice[source.lot] <= cap)
        };
        used.into_iter().all(fits)
    }

    fn has_allowed_plan(&self, choice: Choice) -> bool {
        !self.pricer.scenario.uses(Field::SampleSize) || self.allows_plan(choice[SAMPLE], choice[ACCEPTANCE])
    }

    /// Prices `choice`, and keeps it if it is the best so far.
    fn score(&mut self, choice: Choice) -> Result<Score> {
        if !self.is_within_cap(choice) || !self.has_allowed_plan(choice) {
            return Ok(Score::NONE);
        }
        let Price::Known { cost, fill_rate } = self.pricer.price(choice)? else { return Ok(Score::NONE) };
        let score = Score { shortfall: (self.rules.min_fill_rate - fill_rate).max(0.0), cost };
        if (Score { cost: cost * (1.0 + TIE), ..score }) < self.best.1 {
            self.best = (choice, score);
        }
        Ok(score)
    }
}
