//! A counter with a few servers: M/M/m, and Erlang's loss formula.

use super::seed::Draws;
use super::set::{Facts, Method, Question, Set, Steps, Unit};
use crate::Scenario;
use crate::format::link::Link;
use crate::model::Queue;
use crate::scenario::catalogue::COUNTER;
use crate::scenario::parts::Part;
use crate::view::worked::sheet::Sheet;
use crate::view::worked::tex::{BREAK, frac, joined, tex};

pub const SET: Set = Set {
    name: "queues",
    title: "Queues",
    folds_case: true,
    draw,
    parts: &[Part::Customers, Part::Counter],
    story,
    questions: [
        Question {
            heading: "Utilisation",
            text: "For what share of the time is a server busy?",
            unit: Unit::Share,
            hint: "Compare the rate at which customers come with the rate at which all the servers together can serve.",
            method: Method::Formula("load"),
            answer: |facts| queue(facts).utilisation(),
            slips: &[(|facts| queue(facts).load(), "That is the offered load λ/μ. It is shared among m servers.")],
            symbols: "A is the offered load, the mean number of busy servers, and ρ is one server's share of it.",
            steps: Steps::Worked(&["load"]),
        },
        Question {
            heading: "Nobody present",
            text: "What is the probability that no customer is present?",
            unit: Unit::Share,
            hint: "The chances of 0, 1, … m customers are in the ratios A^k/k!, and from there on they fall by ρ a step. They add up to 1.",
            method: Method::Formula("empty"),
            answer: |facts| queue(facts).empty_probability(),
            slips: &[
                (|facts| 1.0 - queue(facts).utilisation(), "1 − ρ holds for one server only."),
                (
                    |facts| 1.0 / terms(facts).iter().sum::<f64>(),
                    "That leaves out the line. The last term is divided by 1 − ρ.",
                ),
            ],
            symbols: "A and ρ are from question 1. k counts customers, and π_0 is the chance of none (its d marks the queue).",
            steps: Steps::Own(nobody_present),
        },
        Question {
            heading: "Must wait",
            text: "What is the probability that an arriving customer must wait?",
            unit: Unit::Share,
            hint: "An arrival waits if m or more customers are present.",
            method: Method::Formula("erlang"),
            answer: |facts| queue(facts).wait_probability(),
            slips: &[
                (
                    |facts| queue(facts).probability(facts.shop.servers.into()),
                    "That is the chance of exactly m customers. Any more make an arrival wait too.",
                ),
                (
                    |facts| queue(facts).wait_probability() * queue(facts).utilisation(),
                    "That is the chance of more than m. With exactly m an arrival waits too.",
                ),
                (|facts| queue(facts).utilisation(), "ρ is that chance for one server only."),
            ],
            symbols: "A and ρ are from question 1. π_k is the chance of k customers (its d marks the queue), and P_w is the chance of a wait.",
            steps: Steps::Worked(&["queue", "erlang"]),
        },
        Question {
            heading: "Line",
            text: "How many customers are waiting in the line on average?",
            unit: Unit::Count("customer"),
            hint: "While all servers are busy, the line is that of one fast server: ρ/(1 − ρ) on average.",
            method: Method::Lesson("pooling"),
            answer: |facts| queue(facts).mean_waiting(),
            slips: &[(|facts| facts.measures.customers_in_system, "That includes those who are being served.")],
            symbols: "P_w is the chance of a wait from question 3, ρ is from question 1, and L_q is the mean line.",
            steps: Steps::Own(|sheet, facts| {
                let (queue, rho) = (queue(facts), queue(facts).utilisation());
                let numbers = tex![queue.wait_probability(), r"\cdot", frac(rho, tex!["1 -", rho])];
                sheet.formula(
                    "line",
                    "The mean line",
                    tex![r"L_q = P_w \frac{\rho}{1-\rho}"].equals(numbers).equals(queue.mean_waiting()),
                );
            }),
        },
        Question {
            heading: "Wait (minutes)",
            text: "How many minutes does a customer wait on average before service begins?",
            unit: Unit::Time("minute"),
            hint: "By Little's law, the mean line is the arrival rate times the mean wait.",
            method: Method::Formula("time_in_system"),
            answer: wait,
            slips: &[
                (|facts| wait(facts) / 60.0, "That is the wait in hours."),
                (|facts| 60.0 * facts.measures.time_in_system, "That includes the service itself."),
                (
                    |facts| wait(facts) / queue(facts).wait_probability(),
                    "That is the wait of those who must wait. Many need not.",
                ),
            ],
            symbols: "L_q is the mean line from question 4, and W_q the mean wait.",
            steps: Steps::Own(|sheet, facts| {
                let numbers = tex![r"60 \cdot", frac(queue(facts).mean_waiting(), facts.shop.arrival_rate)];
                sheet.formula(
                    "wait",
                    "Little's law, in minutes",
                    tex![r"W_q = 60 \frac{L_q}{\lambda}"].equals(numbers).equals(wait(facts)),
                );
            }),
        },
        Question {
            heading: "Turned away",
            text: "Suppose that there is no room to wait, and customers who find all servers busy leave. What share of customers leaves?",
            unit: Unit::Share,
            hint: "Now there are never more than m customers. The chances of 0 to m keep their ratios A^k/k!.",
            method: Method::Lesson("impatience"),
            answer: turned_away,
            slips: &[
                (
                    |facts| queue(facts).wait_probability(),
                    "That is Erlang C, for customers who wait. When they leave, the servers are busy less often.",
                ),
                (
                    |facts| queue(facts).probability(facts.shop.servers.into()),
                    "Without a line the chances must be scaled anew to add up to 1.",
                ),
            ],
            symbols: "A is the offered load, k counts customers, and B is the share who leave: Erlang's loss formula.",
            steps: Steps::Own(|sheet, facts| {
                let terms = terms(facts);
                let numbers = frac(terms[terms.len() - 1], joined(terms, "+"));
                sheet.formula(
                    "loss",
                    "Erlang B",
                    tex![r"B = \frac{A^m/m!}{\sum_{k \le m} A^k/k!}"].equals(numbers).equals(turned_away(facts)),
                );
            }),
        },
    ],
};

fn queue(facts: &Facts) -> Queue {
    Queue::with_servers(&facts.shop, facts.shop.servers)
}

/// Aᵏ/k! for k from 0 to m.
fn terms(facts: &Facts) -> Vec<f64> {
    let load = queue(facts).load();
    (0..=facts.shop.servers).map(|count| (1..=count).map(|factor| load / f64::from(factor)).product()).collect()
}

fn wait(facts: &Facts) -> f64 {
    60.0 * queue(facts).mean_waiting() / facts.shop.arrival_rate
}

fn turned_away(facts: &Facts) -> f64 {
    terms(facts)[facts.shop.servers as usize] / terms(facts).iter().sum::<f64>()
}

fn nobody_present(sheet: &mut Sheet, facts: &Facts) {
    let (mut terms, queue) = (terms(facts), queue(facts));
    let last = frac(terms.pop().unwrap_or(0.0), tex!["1 -", queue.utilisation()]);
    let total = tex![r"\frac{1}{\pi_0^d} = \sum_{k<m} \frac{A^k}{k!} + \frac{A^m/m!}{1-\rho}"].equals(tex![
        joined(terms, "+"),
        BREAK,
        "+",
        last
    ]);
    sheet.formula("sum", "All the chances add up to 1", total.equals(1.0 / queue.empty_probability()));
    sheet.formula("empty", "No customer present", tex![r"\pi_0^d"].equals(queue.empty_probability()));
}

fn story(s: &Scenario) -> String {
    format!(
        "Customers come to a post office at random, λ = {} an hour, as a Poisson stream. They join one line for m = {} servers, and are served in turn. \
         A service takes an exponential time, so that a busy server gets through μ = {} customers an hour. The line has no limit, and nobody gives up.",
        s.arrival_rate, s.servers, s.service_rate
    )
}

fn draw(draws: &mut Draws) -> Scenario {
    let (servers, service_rate) = (draws.whole(2, 4), draws.real(8, 40));
    let arrival_rate = (f64::from(servers) * service_rate * draws.real(55, 88) / 100.0).round();
    Scenario { arrival_rate, service_rate, servers, ..Link::read(COUNTER).0.scenario }
}
