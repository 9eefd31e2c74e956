//! The worked solution: every formula, with the scenario's numbers put in.

pub mod matrices;
mod results;
mod sheet;

use sheet::Sheet;

use super::block::Block;
use crate::format::table::{Cell, Table};
use crate::model::cycle::Cycle;
use crate::model::demand::{Demand, is_exponential};
use crate::model::replenishment::{Outcome, SPECIAL};
use crate::model::{Queue, solve_metered};
use crate::{Inspection, Meter, Result, Scenario, Solution};

/// The most rows in the tables of outcomes and of demand.
const MOST_ROWS: usize = 6;

/// Everything that the formulas draw their numbers from.
struct Facts<'a> {
    scenario: &'a Scenario,
    solution: Solution,
    queue: Queue,
    cycle: Cycle<'a>,
}

impl Facts<'_> {
    /// A mean over the outcomes, written out if they are few and as its value otherwise.
    fn outcome_sum(&self, term: &str, numbers: &dyn Fn(&Outcome) -> Vec<f64>, value: f64) -> String {
        let outcomes = &self.cycle.replenishment.outcomes;
        if outcomes.len() > 2 {
            return sheet::filled("#", &[value]);
        }
        let written = |outcome: &Outcome| {
            sheet::filled(&format!("#\\,{term}"), &[&[outcome.probability], &numbers(outcome)[..]].concat())
        };
        outcomes.iter().map(written).collect::<Vec<_>>().join(" + ")
    }
}

pub fn solution(scenario: &Scenario, meter: &mut Meter) -> Result<Vec<Block>> {
    let facts = Facts {
        solution: solve_metered(scenario, meter)?,
        queue: Queue::new(scenario)?,
        cycle: Cycle::of(scenario),
        scenario,
    };
    let mut sheet = Sheet::default();
    queue(&mut sheet, &facts);
    outcomes(&mut sheet, &facts);
    demand(&mut sheet, &facts);
    cycle(&mut sheet, &facts);
    results::measures(&mut sheet, &facts);
    results::costs(&mut sheet, &facts);
    sheet.section("The paper's matrices, as a check", "");
    sheet.blocks.extend(["matrices", "print"].map(Block::part));
    Ok(sheet.blocks)
}

fn queue(sheet: &mut Sheet, facts: &Facts) {
    let Facts { scenario: s, queue, solution, .. } = facts;
    let (load, rho, m, measures) = (queue.load(), queue.utilisation(), f64::from(s.servers), &solution.measures);
    sheet.section("The queue", "Customers leave an M/M/m queue as a Poisson stream, whatever the servers do. So the queue and the shelf can be solved apart.");
    sheet.formula(
        "load",
        "Offered load and utilisation",
        r"A = \frac{\lambda}{\mu} = \frac{#}{#} = #, | \rho = \frac{A}{m} = #",
        &[s.arrival_rate, s.service_rate, load, rho],
    );
    sheet.formula(
        "empty",
        "No customer present",
        r"\pi_0^d = \left[\sum_{k<m} \frac{A^k}{k!} + \frac{A^m}{m!\,(1-\rho)}\right]^{-1} | = #",
        &[queue.empty_probability()],
    );
    sheet.formula("queue", "k customers present", r"\pi_k^d = \pi_0^d \frac{A^k}{k!} \text{ for } k \le m, | \pi_k^d = \pi_m^d \rho^{k-m} \text{ beyond,} | \text{so } \pi_{#}^d = #", &[m, queue.probability(s.servers.into())]);
    sheet.formula(
        "erlang",
        "An arrival must wait (Erlang C)",
        r"P_w = \frac{\pi_m^d}{1-\rho} | = \frac{#}{1 - #} | = #",
        &[queue.probability(s.servers.into()), rho, queue.wait_probability()],
    );
    sheet.measure(
        "customers_in_system",
        r"L = A + P_w \frac{\rho}{1-\rho} | = # + # \cdot \frac{#}{1 - #}",
        &[load, queue.wait_probability(), rho, rho],
        measures.customers_in_system,
    );
    let (formula, numbers) = (
        r"W = \frac{L}{\lambda} | = \frac{#}{#}",
        [measures.customers_in_system, s.arrival_rate, measures.stockout_probability],
    );
    let visible = r"W = \frac{L}{\lambda (1 - P_{so})} | = \frac{#}{# (1 - #)}";
    sheet.measure("time_in_system", if s.stock_visible { visible } else { formula }, &numbers, measures.time_in_system);
}

fn outcomes(sheet: &mut Sheet, facts: &Facts) {
    let Facts { scenario: s, cycle, .. } = facts;
    let (replenishment, p) = (&cycle.replenishment, s.defect_fraction);
    sheet.section(
        "What can happen to an order",
        "Each outcome has a probability w, passes some timed stages, and puts U items on the shelf.",
    );
    if s.inspection.samples() {
        let formula =
            r"p_a = \sum_{x=0}^{c} \binom{n}{x} p^x (1-p)^{n-x} | = \sum_{x=0}^{#} \binom{#}{x} (#)^x \, (#)^{# - x}";
        let n = f64::from(s.sample_size);
        sheet.measure(
            "acceptance_probability",
            formula,
            &[s.acceptance_number.into(), n, p, 1.0 - p, n],
            replenishment.acceptance_probability,
        );
    } else {
        sheet.measure("acceptance_probability", r"\text{No lot is rejected: } p_a", &[], 1.0);
    }
    if s.inspection != Inspection::None {
        let formula = format!(r"\omega = \frac{{a}}{{{}}} | = \frac{{#}}{{#}} | = #", results::tested_symbol(s));
        sheet.formula(
            "omega",
            "Rate of inspecting a lot",
            &formula,
            &[s.screening_rate, replenishment.tested, s.screening_rate / replenishment.tested],
        );
    }
    let listed = replenishment.outcomes.len().min(MOST_ROWS);
    let title = if listed < replenishment.outcomes.len() {
        format!("The likeliest {listed} of {} outcomes", replenishment.outcomes.len())
    } else {
        "Outcomes".to_owned()
    };
    let mut table = Table::new(&title, ["Outcome", "w", "Stages", "U"]);
    let rank = |outcome: &Outcome| {
        replenishment.outcomes.iter().filter(|other| other.probability > outcome.probability).count()
    };
    for outcome in replenishment.outcomes.iter().filter(|outcome| rank(outcome) < listed) {
        let name = if outcome.last_stage == SPECIAL {
            "Rejected and replaced".to_owned()
        } else {
            format!("Shelved, {} discarded", outcome.discarded)
        };
        let stages = ["ν₁", "ω", "ν₂"][..=outcome.last_stage].join(", ");
        table.rows.push(vec![
            Cell::text(name),
            Cell::number(outcome.probability),
            Cell::text(stages),
            Cell::number(cycle.shelved_by(outcome)),
        ]);
    }
    sheet.blocks.push(Block::table(table));
}

fn demand(sheet: &mut Sheet, facts: &Facts) {
    let Facts { scenario: s, cycle, .. } = facts;
    let (stages, count, level) = (cycle.replenishment.stages, cycle.replenishment.stage_count(), cycle.level);
    sheet.section(
        "Demand while the order is out",
        "D is the demand from the order to the end of stage s, whose rate θ is ν₁, ω or ν₂. It leaves X items on the shelf and loses Y sales.",
    );
    if is_exponential(&stages) {
        let each: Vec<String> = (1..=count).map(|stage| format!("q_{stage} = #")).collect();
        let chances = stages.map(|stage| s.arrival_rate / (s.arrival_rate + 1.0 / stage.mean_time));
        sheet.formula(
            "race",
            "A customer comes before the stage ends",
            &format!(r"q_s = \frac{{\lambda}}{{\lambda + \theta_s}}: | {}", each.join(", | ")),
            &chances,
        );
        sheet.formula(
            "recurrence",
            "Built up one customer at a time",
            r"P(D_s \le k) | = q_s P(D_s \le k-1) | + (1 - q_s) P(D_{s-1} \le k), | D_0 = 0",
            &[],
        );
    } else {
        for (index, stage) in stages[..count].iter().enumerate() {
            let (mean, number) = (s.arrival_rate * stage.mean_time, (index + 1) as f64);
            let law = if stage.cv < 1e-100 {
                r"\text{Poisson, mean } #"
            } else {
                r"\text{negative binomial, mean } #, | \text{shape } 1/\mathrm{cv}^2 = #"
            };
            sheet.formula(
                "stage",
                "Demand within one stage",
                &format!(r"D_{{#}} - D_{{#}} \sim | {law}"),
                &[number, number - 1.0, mean, stage.cv.powi(-2)],
            );
        }
    }
    let mut table = Table::new(
        "The first steps",
        ["k".to_owned()].into_iter().chain(["₁", "₂", "₃"][..count].iter().map(|stage| format!("P(D{stage} ≤ k)"))),
    );
    let mut demand = Demand::new(s.arrival_rate, &stages);
    for k in 0..s.reorder_point.min(MOST_ROWS as u32) {
        table.rows.push(
            [k.into()]
                .into_iter()
                .chain(demand.next_level().at_most.into_iter().take(count))
                .map(Cell::number)
                .collect(),
        );
    }
    sheet.blocks.extend((!table.rows.is_empty()).then(|| Block::table(table)));
    let each = |symbol: char| (1..=count).map(|stage| format!("{symbol}_{stage} = #")).collect::<Vec<_>>().join(", | ");
    sheet.formula("left", "Stock left", &format!(r"X_s = \sum_{{k<r}} P(D_s \le k): | {}", each('X')), &level.left);
    let lost = if is_exponential(&stages) {
        r"Y_s = Y_{s-1} + \frac{\lambda}{\theta_s} P(D_s \ge r)"
    } else {
        r"Y_s = \sum_{k>r} P(D_s \ge k)"
    };
    sheet.formula("lost", "Sales lost", &format!("{lost}: | {}", each('Y')), &level.lost);
}

fn cycle(sheet: &mut Sheet, facts: &Facts) {
    let Facts { scenario: s, cycle, solution, .. } = facts;
    sheet.section("One order cycle", "The stock starts afresh at every order, so each long-run measure is its mean over one cycle, divided by the mean length of a cycle.");
    let lost = facts.outcome_sum(r"\cdot #", &|outcome| vec![cycle.level.lost[outcome.last_stage]], cycle.lost);
    sheet.formula("cycle_lost", "Sales lost in a cycle", &format!(r"E[Y] = \sum w Y | = {lost} | = #"), &[cycle.lost]);
    let shelved = facts.outcome_sum(r"\cdot #", &|outcome| vec![cycle.shelved_by(outcome)], cycle.shelved);
    sheet.formula(
        "cycle_sold",
        "Items sold in a cycle",
        &format!(r"E[U] = \sum w U | = {shelved} | = #"),
        &[cycle.shelved],
    );
    sheet.formula(
        "cycle",
        "Length of a cycle",
        r"C = \frac{E[U] + E[Y]}{\lambda} | = \frac{# + #}{#} | = #",
        &[cycle.shelved, cycle.lost, s.arrival_rate, cycle.length()],
    );
    let (r, pi) = (f64::from(s.reorder_point), &solution.distribution);
    let formula = r"\pi(0, i) = \frac{\sum w\, P((r - D)^+ + U \ge i)}{\lambda C}, | \text{so } \pi(0, #) = \frac{1}{# \cdot #} = #";
    sheet.formula(
        "distribution",
        "Stock i with no order out",
        formula,
        &[r + 1.0, s.arrival_rate, cycle.length(), pi.no_order[0]],
    );
    let formula = r"\pi(s, r-k) = P(\text{stage } s) \frac{P(D_s > k) - P(D_{s-1} > k)}{\lambda C} | \text{for } k < r";
    sheet.formula("distribution_low", "Stock in stage s", formula, &[]);
    let formula = r"\pi(s, 0) = P(\text{stage } s) \frac{Y_s - Y_{s-1}}{\lambda C}, | \text{so } \pi(1, 0) = \frac{#}{# \cdot #} = #";
    sheet.formula(
        "distribution_empty",
        "Empty shelf in stage s",
        formula,
        &[cycle.level.lost[0], s.arrival_rate, cycle.length(), pi.regular_order[0]],
    );
}
