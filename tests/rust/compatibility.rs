//! What users stored in format version 1 must open whole in every later release.
//!
//! Never edit tests/version-1. A new format gets a folder of its own beside it.

use rsqip::format::batch::Batch;
use rsqip::format::json;
use rsqip::format::link::Link;
use rsqip::view::learn::exercises::shop_for;
use rsqip::view::state;
use rsqip::{OptimizeOptions, Scenario};
use serde_json::Value;

use crate::support::{assert_close, test_file, total};

fn bytes(name: &str) -> Vec<u8> {
    std::fs::read(test_file(&format!("version-1/{name}"))).unwrap()
}

fn cases(kind: &str) -> Vec<Value> {
    let cases = serde_json::from_slice::<Value>(&bytes("cases.json")).unwrap()[kind].as_array().unwrap().clone();
    assert!(!cases.is_empty());
    cases
}

fn assert_opens_whole(link: &str, case: &Value) {
    let opened = state::open(link);
    assert_eq!((&opened.problems, &opened.notices), (&vec![], &vec![]));
    let kept: Vec<_> = form_urlencoded::parse(opened.link.as_bytes()).collect();
    assert!(form_urlencoded::parse(link.as_bytes()).all(|pair| pair.0 == "v" || kept.contains(&pair)), "{link}");
    assert_close(total(&Link::read(&opened.link).0.scenario), case["total"].as_f64().unwrap(), 1e-9, link);
}

#[test]
fn links() {
    cases("links").iter().for_each(|case| assert_opens_whole(case["link"].as_str().unwrap(), case));
}

#[test]
fn scenarios_saved_in_the_browser() {
    cases("saved")
        .iter()
        .for_each(|case| assert_opens_whole(&state::open_saved(case["value"].as_str().unwrap()).unwrap()[1..], case));
}

#[test]
fn scenario_files_and_the_frozen_defaults() {
    assert_eq!(json::from_bytes(&bytes("defaults.json")), Ok(Scenario::default()));
    for case in cases("files") {
        let name = case["file"].as_str().unwrap();
        assert_close(total(&json::from_bytes(&bytes(name)).unwrap()), case["total"].as_f64().unwrap(), 1e-9, name);
    }
}

#[test]
fn spreadsheets() {
    let results = Batch::read(&bytes("batch.csv"), None, &Scenario::default())
        .unwrap()
        .optimize(&OptimizeOptions::default(), &|_| {});
    assert_eq!(results.len(), cases("batch").len());
    for (result, expected) in results.into_iter().zip(cases("batch")) {
        assert_close(result.unwrap().costs.total, expected.as_f64().unwrap(), 1e-9, "row");
    }
}

#[test]
fn exercise_seeds() {
    for case in cases("exercises") {
        assert_eq!(Ok(shop_for(case["seed"].as_str().unwrap())), json::from_value(&case["scenario"]));
    }
}
