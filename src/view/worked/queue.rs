//! The formulas of the M/M/m queue.

use super::sheet::Sheet;
use super::tex::{BREAK, frac, tex};
use crate::model::Queue;
use crate::{Measures, Scenario};

pub fn write(sheet: &mut Sheet, s: &Scenario, queue: Queue, measures: &Measures) {
    let (load, rho, all_busy) = (queue.load(), queue.utilisation(), queue.probability(s.servers.into()));
    let why_apart = if s.pauses() {
        "Arrivals and service both stop at an empty shelf, so the queue keeps the law of M/M/m and is independent of the stock (Schwarz et al., 2006)."
    } else {
        "With Poisson arrivals, exponential service, no limit to the line and λ < mμ, customers also leave as a Poisson stream of rate λ (Burke's theorem). So the queue and the shelf can be solved apart. With other service times, breakdowns or lost customers they cannot."
    };
    sheet.section("The queue", why_apart);
    let offered = tex![r"A = \frac{\lambda}{\mu} =", frac(s.arrival_rate, s.service_rate), "=", load];
    sheet.formula("load", "Offered load and utilisation", offered.and(tex![r"\rho = \frac{A}{m} =", rho]));
    let empty = tex![r"\pi_0^d = \left[\sum_{k<m} \frac{A^k}{k!} + \frac{A^m}{m!\,(1-\rho)}\right]^{-1}"];
    sheet.formula("empty", "No customer present", empty.equals(queue.empty_probability()));
    let law = tex![r"\pi_k^d = \pi_0^d \frac{A^k}{k!} \text{ for } k \le m"]
        .and(r"\pi_k^d = \pi_m^d \rho^{k-m} \text{ beyond,}");
    sheet.formula("queue", "k customers present", tex![law, BREAK, r"\text{so } \pi_{", s.servers, "}^d =", all_busy]);
    let erlang = tex![r"P_w = \frac{\pi_m^d}{1-\rho}"].equals(frac(all_busy, tex!["1 -", rho]));
    sheet.formula("erlang", "An arrival must wait (Erlang C)", erlang.equals(queue.wait_probability()));
    sheet.formula(
        "within",
        "Served within a time t",
        tex![r"1 - P_w\, e^{-(m\mu - \lambda) t}"].equals(tex![
            "1 -",
            queue.wait_probability(),
            r"\, e^{-",
            f64::from(s.servers) * s.service_rate - s.arrival_rate,
            r"\, t}"
        ]),
    );
    let present = tex![load, "+", queue.wait_probability(), r"\cdot", frac(rho, tex!["1 -", rho])];
    let customers = measures.customers_in_system;
    sheet.measure("customers_in_system", tex![r"L = A + P_w \frac{\rho}{1-\rho}"].equals(present), customers);
    let little = if s.pauses() {
        let joining = tex![s.arrival_rate, "(1 -", measures.stockout_probability, ")"];
        tex![r"W = \frac{L}{\lambda (1 - P_\text{so})}"].equals(frac(customers, joining))
    } else {
        tex![r"W = \frac{L}{\lambda}"].equals(frac(customers, s.arrival_rate))
    };
    sheet.measure("time_in_system", little, measures.time_in_system);
}
