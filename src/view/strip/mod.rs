//! The answer strip: what this policy costs, and whether a better one exists.

use super::action::adopting;
use super::block::{Block, Choice, Tone};
use super::settings::Panel;
use crate::format::link::Link;
use crate::search::Constraint;
use crate::text::percent;
use crate::view::answers::{Answers, arrived};
use crate::{Accounting, OptimizeOptions, Optimum, Result, Scenario};

pub fn totals(link: &Link, answers: &dyn Answers) -> Result<Vec<Block>> {
    let scenario = &link.scenario;
    let (measures, costs) = answers.results(scenario)?;
    let way = |accounting| if accounting == Accounting::Published { "as published" } else { "in cash flow" };
    let mut blocks = vec![Block::Stat {
        name: "total",
        value: scenario.money(costs.total),
        label: format!("{}, {}", scenario.unit("per @"), way(scenario.accounting)),
    }];
    let other = if scenario.accounting == Accounting::Published { Accounting::CashFlow } else { Accounting::Published };
    if scenario.variant().is_none() {
        let total = answers.results(&scenario.counted_as(other))?.1.total;
        let why = vec![
            Block::heading("Two ways to count"),
            Block::text(
                "“As published” reproduces the paper's tables. There, orders, tested items and defectives are counted by the probability of a \
                 state, where a rate per unit of time belongs, and the waiting cost has an extra factor W. So most of the purchase bill is \
                 left out, and the best policy changes with the unit of time.",
            ),
            Block::text(
                "“Cash flow” is the money that the shop really spends, as the Simulate view confirms. Use it for decisions. The queue, the stock and the lost sales are the same under both.",
            ),
            Block::buttons(vec![Choice::button(
                format!("Count {}", way(other)),
                format!("accounting={}", other.name()),
            )]),
        ];
        blocks.extend([
            Block::Stat { name: "other_total", value: scenario.money(total), label: way(other).to_owned() },
            Block::fold("Why?", why),
        ]);
    }
    blocks.push(Block::Stat {
        name: "fill_rate",
        value: percent(measures.fill_rate),
        label: "customers served".to_owned(),
    });
    Ok(blocks)
}

pub fn best(link: &Link, answers: &dyn Answers) -> Result<Vec<Block>> {
    let scenario = &link.scenario;
    let mut panel = Panel::new(link);
    let goal = panel.goal();
    let found = arrived(panel.check_all().and_then(|()| answers.optimize(scenario, &goal)))?;
    let mut blocks = match &found {
        Ok(best) => {
            verdict(scenario, &goal, best, arrived(answers.results(scenario))?.ok().map(|results| results.1.total))
        }
        Err(problem) => vec![Block::say(Tone::Warning, format!("{}.", problem.message))],
    };
    let mut details = vec![Block::heading("The search for the best policy")];
    if let Ok(Optimum { proof, .. }) = found {
        details.extend([Block::text(proof.summary), Block::List { items: proof.steps }]);
        details.extend(
            proof
                .binding
                .into_iter()
                .map(|binding| binding.text)
                .chain(proof.warning)
                .map(|text| Block::say(Tone::Warning, text)),
        );
    }
    details.extend([
        Block::controls(panel.controls),
        Block::aside("The padlocks in the Policy inputs choose which variables the search may change."),
    ]);
    blocks.push(Block::fold("Proof and limits", details));
    Ok(blocks)
}

fn verdict(scenario: &Scenario, goal: &OptimizeOptions, best: &Optimum, present_cost: Option<f64>) -> Vec<Block> {
    let chosen = scenario.with_policy(best.policy);
    let saving = present_cost.map(|cost| cost - best.costs.total);
    let symbols: Vec<String> = goal.free.iter().map(|field| field.spec().symbol.to_owned()).collect();
    let is_unconstrained = goal.min_fill_rate.is_none() && goal.max_stock.is_none() && goal.respect_risks != Some(true);
    let is_tie = is_unconstrained && saving.is_some_and(|saving| saving <= 1e-13 * best.costs.total);
    let mut blocks = if goal.free.is_empty() {
        vec![Block::aside("Every decision is locked.")]
    } else if chosen.policy() == scenario.policy() || is_tie {
        vec![Block::say(Tone::Good, format!("✓ This policy is the best one ({})", symbols.join(", ")))]
    } else {
        let effect = match saving {
            Some(saving) if saving > 0.0 => format!("saves {}", scenario.money_rate(saving)),
            Some(saving) if saving < -1e-12 * best.costs.total => {
                format!("meets the limits for {} more", scenario.money(-saving))
            }
            Some(_) => "costs the same".to_owned(),
            None => format!("costs {}", scenario.money_rate(best.costs.total)),
        };
        vec![
            Block::text(format!("Best: {} {effect}", chosen.describe(&goal.free))),
            Block::buttons(vec![Choice::button("Use it", adopting(&chosen, &goal.free))]),
        ]
    };
    if best.proof.warning.is_some() {
        blocks.push(Block::say(Tone::Warning, "Losing every sale would cost less."));
    }
    if best.costs.total > 0.0 && best.proof.binding.iter().any(|binding| binding.constraint == Constraint::OneOrder) {
        blocks.push(Block::aside("Limited by one order at a time."));
    }
    blocks
}
