//! The worked solution by the paper's block matrices.

use super::sheet::Sheet;
use crate::format::link::Link;
use crate::format::table::{Cell, Table};
use crate::model::chain::{Chain, MAX_STATES};
use crate::model::solve_metered;
use crate::view::block::Block;
use crate::{Meter, Result};

/// The same distribution by Eqs. 20 to 33, and how far apart the two methods are.
pub fn build(link: &Link, meter: &mut Meter) -> Result<Vec<Block>> {
    let scenario = &link.scenario;
    let chain = Chain::new(scenario)?;
    if chain.size() <= MAX_STATES {
        meter.spend(u64::from(scenario.order_quantity).pow(3) / 20 + (chain.size() as u64).pow(2))?;
    }
    let (by_matrices, by_cycle) = (chain.solve()?, solve_metered(scenario, meter)?.distribution);
    let mut sheet = Sheet::default();
    sheet.blocks.push(Block::text(format!(
        "The paper solves πΦ = 0 over all {} states, with Φ in blocks by order status.",
        chain.size()
    )));
    let statuses = 1..chain.statuses();
    let maps: Vec<String> = statuses
        .clone()
        .map(|s| {
            format!(
                r"M_{s} = {{-{}B_{{{}{s}}} B_{{{s}{s}}}^{{-1}}}}",
                if s > 1 { format!("M_{} ", s - 1) } else { String::new() },
                s - 1
            )
        })
        .collect();
    sheet.formula(
        "maps",
        "Each status from status 0 (Eqs. 25–29)",
        &format!(r"\pi_s = \pi_0 M_s, | {}", maps.join(", | ")),
        &[],
    );
    let returns: String =
        statuses.clone().skip(usize::from(chain.statuses() > 2)).map(|s| format!(" + M_{s} B_{{{s}0}}")).collect();
    let totals: String = statuses.map(|s| format!(" + M_{s} e")).collect();
    sheet.formula(
        "system",
        "Balance and total (Eqs. 31 and 33)",
        &format!(r"\pi_0 (B_{{00}}{returns}) = 0, | \pi_0 (e{totals}) = 1"),
        &[],
    );
    let mut table = Table::new("The two methods", ["State", "Matrices", "Order cycle"]);
    for status in 0..chain.statuses() {
        let stock = chain.stocks(status).start;
        let cell = |value: f64| Cell::shown(value, crate::text::rounded(value, 10));
        table.rows.push(vec![
            Cell::text(format!("π({status}, {stock})")),
            cell(by_matrices.at(status, stock)),
            cell(by_cycle.at(status, stock)),
        ]);
    }
    sheet.blocks.push(Block::table(table));
    let residual = chain
        .states()
        .map(|state| (by_matrices.at(state.status, state.stock) - by_cycle.at(state.status, state.stock)).abs())
        .fold(0.0, f64::max);
    sheet.formula(
        "residual",
        "The residual between them",
        r"\max_{s,i} \lvert \pi_{\text{matrices}} - \pi_{\text{cycle}} \rvert | = #",
        &[crate::text::round_to(residual, 2)],
    );
    Ok(sheet.blocks)
}
