//! Results laid out as tables, for the page and the command line alike.

use super::table::{Cell, Table};
use crate::model::simulate::Estimate;
use crate::model::{Quantity, Results};
use crate::scenario::Kind;
use crate::search::{DesignedPlan, Output, SweepPoint};
use crate::text::{decimals_within, number, percent_within, rounded, to_place};
use crate::{Accounting, Costs, Field, Grid, Measures, Policy, Scenario, Simulation, Solution, SweepOptions};

/// "Arrival rate λ (customers per hour)". Symbols with a subscript are left out, as plain text cannot set them.
pub fn heading(scenario: &Scenario, label: &str, symbol: &str, unit: &str) -> String {
    let symbol = if symbol.is_empty() || symbol.contains('_') { String::new() } else { format!(" {symbol}") };
    let unit = if unit.is_empty() || label.to_ascii_lowercase() == unit {
        String::new()
    } else {
        format!(" ({})", scenario.unit(unit))
    };
    format!("{label}{symbol}{unit}")
}

pub fn field_heading(scenario: &Scenario, field: Field) -> String {
    let spec = field.spec();
    heading(scenario, spec.label, spec.symbol, spec.unit)
}

/// The unit of a measure. The paper's accounting leaves three of them as counts and not as rates.
pub fn unit_of(scenario: &Scenario, quantity: &Quantity) -> &'static str {
    let is_count =
        scenario.accounting == Accounting::Published && matches!(quantity.name, "orders" | "defectives" | "inspected");
    quantity.unit.strip_suffix(" per @").filter(|_| is_count).unwrap_or(quantity.unit)
}

/// A row's name in a table with no column for units: "Sales lost (per hour)".
pub fn row_label(scenario: &Scenario, quantity: &Quantity) -> Cell {
    let unit = unit_of(scenario, quantity);
    let time = if unit.starts_with('$') { None } else { unit.find("per @").or(unit.find('*')) };
    Cell::text(heading(scenario, quantity.label, "", time.map_or("", |start| &unit[start..])))
}

/// The entries of a list of quantities that mean something in one of `shops`, with their places, worded for the first.
pub fn applying(quantities: &[Quantity], shops: &[&Scenario]) -> Vec<(usize, Quantity)> {
    let applies = |entry: &(usize, &Quantity)| shops.iter().any(|shop| entry.1.applies_to(shop));
    quantities
        .iter()
        .enumerate()
        .filter(applies)
        .map(|(index, quantity)| (index, quantity.worded_for(shops[0])))
        .collect()
}

/// "82.8% of customers", or of the items where that is what the fill rate counts.
pub fn served(scenario: &Scenario, results: &Results) -> String {
    let share = percent_within(results.measures.fill_rate, results.widths().measures.fill_rate);
    format!(
        "{share} of {}",
        if scenario.backorders() {
            "items at once"
        } else if scenario.basket_mean > 1.0 {
            "items"
        } else {
            "customers"
        }
    )
}

/// The total cost per unit of time in words, with its interval if it has one.
pub fn total(scenario: &Scenario, results: &Results) -> String {
    scenario.money_rate_within(results.costs.total, results.widths().costs.total)
}

pub fn measures(scenario: &Scenario, results: &Results) -> Table {
    let mut table = Table::new("Measures", ["Measure", "Symbol", "Value", "Unit"]);
    let (values, widths) = (results.measures.every_value(), results.widths().measures.every_value());
    for (index, quantity) in applying(Measures::EVERY_QUANTITY, &[scenario]) {
        let (value, width) = (values[index], widths[index]);
        let is_small = value > 0.0 && value < 0.01;
        let shown = if width == 0.0 && (is_small || results.half_widths.is_some()) {
            Cell::number(value)
        } else {
            Cell::within(value, width, 5)
        };
        let unit =
            if quantity.unit.is_empty() { "share".to_owned() } else { scenario.unit(unit_of(scenario, &quantity)) };
        table.rows.push(vec![Cell::text(quantity.label), Cell::symbol(quantity.symbol), shown, Cell::text(unit)]);
    }
    table
}

pub fn costs(scenario: &Scenario, results: &Results) -> Table {
    let title = format!("Costs ({})", scenario.accounting.label().to_ascii_lowercase());
    let mut table = Table::new(&title, ["Term", "Symbol", &scenario.unit("$ per @"), "Share"]);
    let (values, widths) = (results.costs.every_value(), results.widths().costs.every_value());
    for (index, quantity) in applying(Costs::EVERY_QUANTITY, &[scenario]) {
        let share = values[index] / results.costs.total;
        let cells = [
            Cell::text(quantity.label),
            Cell::symbol(quantity.symbol),
            Cell::within(values[index], widths[index], if results.half_widths.is_some() { 2 } else { 5 }),
            Cell::shown(share, format!("{:.1$}%", 100.0 * share, usize::from(results.half_widths.is_none()))),
        ];
        table.rows.push(cells.map(|cell| cell.strong_if(quantity.name == "total")).into());
    }
    table
}

/// The given fields with their values and units.
pub fn inputs(title: &str, scenario: &Scenario, fields: &[Field]) -> Table {
    let mut table = Table::new(title, ["Input", "Symbol", "Value", "Unit"]);
    for &field in fields.iter().filter(|&&field| scenario.uses(field)) {
        let spec = field.spec();
        table.rows.push(vec![
            Cell::text(spec.label),
            Cell::symbol(spec.symbol),
            value_cell(scenario, field),
            Cell::text(scenario.unit_for(scenario.number(field), spec.unit)),
        ]);
    }
    table
}

pub fn value_cell(scenario: &Scenario, field: Field) -> Cell {
    match scenario.get(field) {
        _ if field == Field::WaitingRoom && scenario.is_default(field) => Cell::text(super::amount::UNLIMITED[0]),
        crate::Value::Number(value) => Cell::shown(value, rounded(value, 9)),
        crate::Value::Flag(flag) => Cell::text(if flag { "yes" } else { "no" }),
        crate::Value::Text(text) => match field.spec().kind {
            Kind::Choice(options) => {
                Cell::text(options.iter().find(|option| option.0 == text).map_or("", |option| option.1))
            }
            _ => Cell::text(text),
        },
    }
}

pub fn grid_title(scenario: &Scenario, half_width: Option<f64>) -> String {
    let interval =
        half_width.and_then(|width| Some(format!(", simulated to ± {}", to_place(width, decimals_within(width)?))));
    heading(scenario, "Total cost", "", "$ per @") + &interval.unwrap_or_default()
}

/// Two axes make a matrix. Any other number of axes makes a row for each cell.
pub fn grid(scenario: &Scenario, grid: &Grid) -> Table {
    let title = grid_title(scenario, grid.half_width);
    let cost =
        |total: f64| Cell::to_half_width(total, grid.half_width.unwrap_or(0.0)).strong_if(total == grid.best.total);
    if let [down, across] = &grid.axes[..] {
        let corner = format!("{} \\ {}", down.name.name(), across.name.name());
        let mut table =
            Table::new(&title, [corner].into_iter().chain(across.values.iter().map(|&value| rounded(value, 9))));
        let row = |(&value, totals): (&f64, &[f64])| {
            [Cell::number(value)].into_iter().chain(totals.iter().copied().map(cost)).collect()
        };
        table.rows = down.values.iter().zip(grid.totals.chunks(across.values.len())).map(row).collect();
        return table;
    }
    let mut table = Table::new(&title, grid.axes.iter().map(|axis| axis.name.name()).chain(["total"]));
    for (mut index, &total) in grid.totals.iter().enumerate() {
        let mut row = vec![cost(total)];
        for axis in grid.axes.iter().rev() {
            row.insert(0, Cell::number(axis.values[index % axis.values.len()]));
            index /= axis.values.len();
        }
        table.rows.push(row);
    }
    table
}

pub fn sweep(scenario: &Scenario, options: &SweepOptions, points: &[SweepPoint]) -> Table {
    let swept: Vec<Field> = options.family.iter().chain([&options.along]).map(|axis| axis.name).collect();
    let is_idle = |field| scenario.is_idle(field) && !options.optimize.free.contains(&field);
    let is_shown = |&index: &usize| {
        let field = Policy::DECISIONS[index];
        scenario.uses(field) && !swept.contains(&field) && !is_idle(field)
    };
    let decisions: Vec<usize> = (0..Policy::DECISIONS.len()).filter(is_shown).collect();
    let headers = swept
        .iter()
        .map(|&field| field_heading(scenario, field))
        .chain(decisions.iter().map(|&index| Policy::DECISIONS[index].spec().symbol.to_owned()));
    let results = [heading(scenario, "Total cost", "", "$ per @"), "Served".to_owned(), "Note".to_owned()];
    let mut table = Table::new("Policy and cost at each point", headers.chain(results));
    for point in points {
        let mut row: Vec<Cell> = point.family.into_iter().chain([point.value]).map(Cell::number).collect();
        row.extend(decisions.iter().map(|&index| Cell::number(Output::Decision(index).at(point))));
        let served = point.outcome.as_ref().map_or(f64::NAN, |results| results.measures.fill_rate);
        let note = match &point.outcome {
            Ok(_) if point.is_on_lot_edge() && !is_idle(Field::OrderQuantity) => {
                format!("{} binds", scenario.lot_rule())
            }
            Ok(_) => String::new(),
            Err(error) => error.message.clone(),
        };
        let widths = point.outcome.as_ref().ok().and_then(|results| results.half_widths);
        row.extend([
            Cell::within(Output::TOTAL.unrounded_at(point), Output::TOTAL.half_width_at(point), 5),
            Cell::shown(served, percent_within(served, widths.map_or(0.0, |widths| widths.measures.fill_rate))),
            Cell::text(note),
        ]);
        table.rows.push(row);
    }
    table
}

pub fn plan(scenario: &Scenario, plan: &DesignedPlan) -> Table {
    let mut table = Table::new("The smallest plan that meets both risks", ["", "Value", "Allowed"]);
    let count = |label: &str, value: u32| vec![Cell::text(label), Cell::number(value.into()), Cell::text("")];
    let risk =
        |label: &str, real: f64, allowed: f64| vec![Cell::text(label), Cell::number(real), Cell::number(allowed)];
    table.rows = vec![
        count("Sample size n", plan.sample_size),
        count("Acceptance number c", plan.acceptance_number),
        risk("Supplier's risk α", plan.supplier_risk, scenario.supplier_risk),
        risk("Retailer's risk β", plan.retailer_risk, scenario.retailer_risk),
    ];
    table
}

/// What to call the values of `solve` beside those of a simulation.
pub fn reference_name(solved: &Solution) -> &'static str {
    if solved.half_widths.is_some() { "Long run" } else { "Exact" }
}

/// Simulated beside solved values, costs first. `exact` is in cash flow.
pub fn estimates(scenario: &Scenario, simulated: &Simulation, exact: &Solution) -> [Table; 2] {
    let table =
        |title: &str, quantities: &[Quantity], estimates: Vec<Estimate>, [values, widths]: [Vec<f64>; 2], decimals| {
            let mut table = Table::new(title, ["", reference_name(exact), "Simulated", "± 95%", "Gap", "Covered"]);
            for (index, quantity) in applying(quantities, &[scenario]) {
                let (quantity, estimate, exact) = (&quantity, estimates[index], values[index]);
                let both = Estimate { half_width: estimate.half_width.hypot(widths[index]), ..estimate };
                let gap = estimate.mean / exact - 1.0;
                let cells = [
                    row_label(&scenario.counted_as(Accounting::CashFlow), quantity),
                    Cell::within(exact, widths[index], decimals),
                    Cell::fixed(estimate.mean, decimals),
                    Cell::shown(estimate.half_width, crate::text::fixed(estimate.half_width, decimals)),
                    Cell::shown(
                        gap,
                        format!(
                            "{}%",
                            if gap.abs() < 10.0 { crate::text::fixed(100.0 * gap, 1) } else { number(100.0 * gap) }
                        ),
                    ),
                    Cell::text(if both.covers(exact) { "yes" } else { "no" }),
                ];
                table.rows.push(cells.map(|cell| cell.strong_if(quantity.name == "total")).into());
            }
            table
        };
    let widths = exact.results().widths();
    [
        table(
            &scenario.unit("Cash flow ($ per @)"),
            Costs::EVERY_QUANTITY,
            simulated.costs.every_value(),
            [exact.costs, widths.costs].map(|costs| costs.every_value()),
            2,
        ),
        table(
            "Measures",
            Measures::EVERY_QUANTITY,
            simulated.measures.every_value(),
            [exact.measures, widths.measures].map(|measures| measures.every_value()),
            4,
        ),
    ]
}
