//! Every cell of the paper's Tables 2 to 11.

use rsqip::Scenario;
use rsqip::paper::TABLES;

use crate::support::{shop, total};

/// The (row, column) of each cell that the computation does not reproduce.
fn disagreements(number: u32) -> Vec<(usize, usize)> {
    let table = TABLES.iter().find(|table| table.number == number).unwrap();
    let rows = table.compare(&Scenario::default(), &rsqip::sweep).unwrap();
    assert!(rows.len() == table.rows.len() && rows.iter().all(|row| row.len() == table.values.len()));
    let cells = rows.iter().enumerate().flat_map(|(i, row)| row.iter().enumerate().map(move |(j, cell)| (i, j, cell)));
    cells.filter(|cell| !cell.2.agrees).map(|cell| (cell.0, cell.1)).collect()
}

#[test]
fn table_2_but_for_one_last_digit() {
    assert_eq!(disagreements(2), [(4, 4)]);
    assert!((total(&shop("reorder_point=82&order_quantity=320")) - 2703.89244).abs() < 5e-6);
}

#[test]
fn tables_3_to_5_and_8_to_11_in_full() {
    for number in [3, 4, 5, 8, 9, 10, 11] {
        assert_eq!(disagreements(number), [], "Table {number}");
    }
}

#[test]
fn table_6_but_for_a_better_optimum_at_four_percent() {
    let differing = disagreements(6);
    assert!(!differing.is_empty() && differing.iter().all(|cell| cell.1 == 6), "{differing:?}");
    // The printed column is right for the printed policy.
    let costs =
        rsqip::solve(&shop("defect_fraction=0.04&reorder_point=129&order_quantity=220")).unwrap().costs.values();
    for (row, computed) in TABLES[4].rows[2..].iter().zip(costs) {
        let printed: f64 = row.cells.split(' ').nth(6).unwrap().parse().unwrap();
        assert!((computed - printed).abs() <= if printed < 1.0 { 0.001 } else { 0.01 }, "{}", row.output);
    }
}

#[test]
fn table_7_but_for_one_cost_taken_from_the_next_policy() {
    assert_eq!(disagreements(7), [(5, 5)]);
    assert!((total(&shop("waiting_cost=3760&reorder_point=83&order_quantity=319")) - 2718.11103).abs() < 1.1e-5);
    assert!((total(&shop("waiting_cost=3760&reorder_point=82&order_quantity=319")) - 2718.12486).abs() < 1.1e-5);
}
