//! Links and scenario files: round trips, damage in transit, and bad fields.

use proptest::prelude::*;
use rsqip::format::json;
use rsqip::format::link::{Link, SETTINGS};
use rsqip::view::state;
use rsqip::{ErrorCode, Field, Scenario};

use crate::support::{any_shop, seeded};

const PAIRS: &str = "v=1&arrival_rate=60&defect_fraction=0.03&view=landscape";

#[test]
fn only_what_differs_is_written() {
    assert_eq!(Link::default().fragment(), "v=1&view=overview");
    assert_eq!(Link::read(PAIRS).0.fragment(), PAIRS);
}

#[test]
fn links_survive_mail_and_chat() {
    let site = "https://example.org/lab/";
    for damaged in [
        format!("{site}#{}", PAIRS.replace('&', "&amp;")),
        format!("{site}#{}", PAIRS.replace('&', "&amp;amp;")),
        format!("{site}#{PAIRS}."),
        format!("({site}#{PAIRS})."),
        format!("<{site}#{PAIRS}>"),
        format!("{site}#{PAIRS}%3E,"),
        format!("{site}?utm_source=mail&fbclid=IwAR0#{PAIRS}"),
        format!("{site}#{PAIRS}?utm_source=mail&utm_medium=email"),
        format!("{site}#{PAIRS}&gclid=1&"),
        format!("{site}?{PAIRS}"),
        format!("{site}#{}", PAIRS.replace('=', "%3D").replace('&', "%26")),
        format!("{site}#{}", PAIRS.replace("fraction", "frac\r\ntion")),
        format!("{site}#view=landscape&arrival_rate=6e+1&defect_fraction=0.03)."),
    ] {
        assert_eq!(Link::read(&damaged), Link::read(PAIRS), "{damaged}");
    }
}

#[test]
fn a_bad_field_is_named_and_the_good_ones_open() {
    let (link, problems) = Link::read("#v=1&arrival_rate=60&servers=lots&holdng_cost=3&title=Mine.");
    assert_eq!((link.scenario.arrival_rate, link.scenario.servers, link.scenario.title.as_str()), (60.0, 2, "Mine."));
    assert_eq!(problems.iter().map(|problem| problem.field.as_str()).collect::<Vec<_>>(), ["servers", "holdng_cost"]);
    assert!(problems[1].message.contains("holding_cost"));
}

#[test]
fn newer_and_oversized_links_say_so() {
    assert_eq!(Link::read("#v=3&arrival_rate=60").1[0].code, ErrorCode::NewerFormat);
    assert_eq!(Link::read(&format!("#note={}", "x".repeat(40_000))).1[0].code, ErrorCode::TooLarge);
    let change = state::act(PAIRS, &format!("note={}", "x".repeat(40_000)));
    assert_eq!((change.link.as_str(), change.problems[0].code), (PAIRS, ErrorCode::TooLarge));
}

#[test]
fn the_page_switches_a_variant_to_cash_flow_and_says_so() {
    let change = state::act(PAIRS, "inspection=none");
    assert!(change.link.contains("accounting=cash_flow") && change.notices[0].contains("cash flow"));
}

#[test]
fn no_action_changes_a_locked_or_hidden_input() {
    let change = state::act("v=1&lock=servers&hide=arrival_rate", "servers=5&arrival_rate=9&reorder_point=7");
    assert_eq!(Link::read(&change.link).0.scenario, Scenario::default().with(Field::ReorderPoint, 7_u32).unwrap());
    assert_eq!(change.notices.len(), 1);
}

#[test]
fn a_saved_scenario_that_was_cut_short_is_damaged() {
    assert_eq!(state::open_saved(PAIRS), Ok(format!("#{PAIRS}")));
    for text in ["", "{}", "v=1&arrival_rate=6", "v=1&arrival_rate=x&view=overview", "v=9&view=overview"] {
        assert!(state::open_saved(text).is_err(), "{text}");
    }
}

fn any_pairs() -> impl Strategy<Value = String> {
    let keys: Vec<&str> = Field::ALL
        .iter()
        .map(|field| field.name())
        .chain(SETTINGS.iter().copied())
        .chain(["v", "pin", "pin.servers"])
        .collect();
    let pair = (prop::sample::select(keys), prop_oneof!["\\PC{0,6}", "[0-9.,e%-]{0,6}"])
        .prop_map(|(key, value)| format!("{key}={value}"));
    prop::collection::vec(pair, 0..8).prop_map(|pairs| pairs.join("&"))
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_scenario_round_trips_exactly(mut scenario in any_shop(), pinned in prop::option::of(any_shop()), text in "(?s).{0,20}", currency in "\\PC{0,3}") {
        (scenario.title, scenario.currency) = (text.clone(), currency);
        assert_eq!(json::from_bytes(json::to_string(&scenario).as_bytes()).as_ref(), Ok(&scenario));
        let mut link = Link::to(scenario);
        link.pinned = pinned;
        link.set("note", &text).unwrap();
        link.set("view", "compare").unwrap();
        assert_eq!(Link::read(&format!("https://example.org/#{}", link.fragment())), (link, vec![]));
    }

    #[test]
    fn any_text_opens_as_a_link_that_then_opens_cleanly(text in prop_oneof!["(?s).{0,60}", any_pairs()]) {
        let opened = state::open(&text);
        assert_eq!(state::open(&opened.link).problems, []);
    }

    #[test]
    fn any_bytes_give_a_scenario_or_an_error(bytes in prop::collection::vec(any::<u8>(), 0..40)) {
        assert!(json::from_bytes(&bytes).map_or_else(|error| !error.message.is_empty(), |scenario| scenario == Scenario::default()));
    }
}
