//! A year of a made-up tea shop's records.

use std::fmt::Write;

use rand::{RngExt, SeedableRng};
use rand_distr::{Beta, Binomial, Distribution, Exp1, Gamma};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

use super::dates::written;

/// 6 January 2025.
const FIRST_DAY: f64 = 20_094.0;
const SEED: u64 = 7;
const DAYS: f64 = 364.0;

struct Product {
    name: &'static str,
    customers: f64,
    basket: f64,
    /// How the custom goes with the share of the year that has passed, from 0 to 1.
    course: fn(f64) -> f64,
    cost: f64,
}

const fn product(name: &'static str, customers: f64, basket: f64, course: fn(f64) -> f64, cost: f64) -> Product {
    Product { name, customers, basket, course, cost }
}

const PRODUCTS: [Product; 6] = [
    product("Breakfast tea", 7.0, 1.0, |_| 1.0, 3.2),
    product("Paper filters", 1.2, 9.0, |_| 1.0, 0.9),
    product("Iced-tea blend", 8.0, 1.5, |year| 0.12 + 0.88 * (std::f64::consts::PI * year).sin().powi(4), 2.8),
    product("Cast-iron teapot", 0.12, 1.0, |_| 1.0, 38.0),
    product("Matcha", 4.0, 1.3, |year| 0.3 + 0.7 * year, 11.0),
    product("Winter spice", 3.0, 1.2, |year| f64::from(year > 0.92), 4.1),
];

/// Each file's name and text.
pub fn files() -> [(&'static str, String); 4] {
    let mut random = Random::seed_from_u64(SEED);
    let mut items = String::from("Item,Unit cost,Order cost,Holding rate\n");
    items.extend(PRODUCTS.iter().map(|product| format!("{},{:.2},12,25%\n", product.name, product.cost)));
    [
        ("Sample till export.csv", sales(&mut random)),
        ("Sample purchase orders.csv", deliveries(&mut random)),
        ("Sample inspection log.csv", inspections(&mut random)),
        ("Sample price list.csv", items),
    ]
}

/// What was sold of one product in each week.
pub(crate) fn weekly_sales(product: &str) -> Vec<f64> {
    let mut weeks = vec![0.0; (DAYS / 7.0) as usize];
    for (time, _, items) in till_lines(&mut Random::seed_from_u64(SEED)).into_iter().filter(|line| line.1 == product) {
        weeks[(time / 7.0) as usize] += f64::from(items);
    }
    weeks
}

/// Each line's day, product and quantity.
fn till_lines(random: &mut Random) -> Vec<(f64, &'static str, i32)> {
    let mut lines = Vec::new();
    for product in &PRODUCTS {
        let mut time = 0.0;
        while time < DAYS {
            if random.random::<f64>() < (product.course)(time / DAYS) && time > 0.0 {
                let items = 1 + std::iter::repeat_with(|| random.random::<f64>())
                    .take_while(|&draw| draw > 1.0 / product.basket)
                    .count() as i32;
                lines.push((time, product.name, items));
            }
            time += Distribution::<f64>::sample(&Exp1, random) / product.customers;
        }
    }
    lines.extend([(100.3, PRODUCTS[1].name, 5000), (100.31, PRODUCTS[1].name, -5000)]);
    lines.sort_by(|a, b| a.0.total_cmp(&b.0));
    lines
}

fn sales(random: &mut Random) -> String {
    let mut text = String::from("Receipt,Date,Time,Item,Quantity\n");
    for (receipt, (time, name, items)) in (10_001..).zip(till_lines(random)) {
        let minutes = 540 + (540.0 * time.fract()) as u32;
        writeln!(text, "{receipt},{},{}:{:02},{name},{items}", written(FIRST_DAY + time), minutes / 60, minutes % 60)
            .ok();
    }
    text
}

fn deliveries(random: &mut Random) -> String {
    let mut text = String::from("PO number,Ordered,Received\n");
    for order in 0..40_u32 {
        let (ordered, lead) =
            (FIRST_DAY + f64::from(9 * order), Gamma::<f64>::new(12.0, 0.6).map_or(7.0, |law| law.sample(random)));
        let arrived = if order < 39 { written(ordered + lead.round()) } else { String::new() };
        writeln!(text, "PO-{},{},{arrived}", 501 + order, written(ordered)).ok();
    }
    text
}

fn inspections(random: &mut Random) -> String {
    let mut text = String::from("Lot,Tested,Defective\n");
    for lot in 1..40 {
        let fraction = Beta::new(1.2, 38.0).map_or(0.0, |law| law.sample(random));
        writeln!(text, "{lot},150,{}", Binomial::new(150, fraction).map_or(0, |law| law.sample(random))).ok();
    }
    text
}
