//! Numbers as people type them.

use proptest::prelude::*;
use rsqip::format::link::Link;
use rsqip::format::number::{Marks, read};
use rsqip::format::typed;
use rsqip::view::state;
use rsqip::{ErrorCode, Field, Scenario};

use crate::support::{assert_close, seeded, shop};
use crate::views::{view, words};

#[test]
fn the_forms_that_people_type() {
    #[rustfmt::skip]
    let forms = [
        ("1,2", 1.2), ("0,125", 0.125), ("2%", 0.02), ("7 %", 0.07), ("1/3", 1.0 / 3.0), ("$8", 8.0), ("8,50 €", 8.5), ("-$8", -8.0),
        ("USD 12", 12.0), ("1e-3", 0.001), ("1,5E+3", 1500.0), ("1 200", 1200.0), ("1\u{202f}200,500", 1200.5), ("1'200.5", 1200.5),
        ("1,200.5", 1200.5), ("1.200,5", 1200.5), ("1,200,000", 1.2e6), ("1.200.000", 1.2e6), ("1,20,000", 120_000.0), ("1.200", 1.2),
        ("1234,567", 1234.567), (".5", 0.5), ("5.", 5.0), (" 40 ", 40.0), ("−2", -2.0), ("۱۲٫۵", 12.5), ("٤٠", 40.0), ("۱٬۲۰۰", 1200.0), ("٢٪", 0.02),
        ("1000 ppm", 0.001), ("50PPM", 5e-5), ("2,5‰", 0.0025),
    ];
    for (text, expected) in forms {
        assert_eq!(read(text, "x", Marks::Typed), Ok(expected), "{text}");
    }
}

#[test]
fn one_comma_before_three_digits_is_a_question() {
    let error = read("1,200", "order_cost", Marks::Typed).unwrap_err();
    assert_eq!(error.code, ErrorCode::Ambiguous);
    assert_eq!(error.cures.iter().map(|cure| cure.value.as_str()).collect::<Vec<_>>(), ["1200", "1.2"]);
    assert_eq!([Marks::Point, Marks::Comma].map(|marks| read("1,200", "x", marks)), [Ok(1200.0), Ok(1.2)]);
    assert_eq!(read("1.200", "x", Marks::Unknown).unwrap_err().code, ErrorCode::Ambiguous);
}

#[test]
fn what_is_no_number_is_refused() {
    for text in [
        "", "abc", "NaN", "inf", "1e999", "1/0", "1,2,3", "1 2", "1.2.3", "1..2", "--1", "0x10", "1e", "%", "1/2/3",
        "12abc", "1_000",
    ] {
        assert_eq!(read(text, "x", Marks::Typed).map_err(|error| error.code), Err(ErrorCode::InvalidValue), "{text}");
    }
}

#[test]
fn a_rate_can_be_a_mean_time() {
    for (text, rate) in [("90 s", 40.0), ("1,5 min", 40.0), ("2h", 0.5), ("1/2 day", 1.0 / 12.0)] {
        let mut scenario = Scenario::default();
        typed::set(&mut scenario, Field::ArrivalRate, text, Marks::Typed).unwrap();
        assert_eq!(scenario.arrival_rate, rate, "{text}");
    }
}

fn refusal(pairs: &str) -> rsqip::Error {
    Link::read(pairs).1.remove(0)
}

#[test]
fn times_and_rates_convert_between_all_units() {
    for (pairs, rate) in [
        ("time_unit=year&regular_lead_rate=2 months", 6.0),
        ("regular_lead_rate=73 days&time_unit=Years", 5.0),
        ("time_unit=month&regular_lead_rate=1 yr", 1.0 / 12.0),
        ("time_unit=day&regular_lead_rate=2 months", 6.0 / 365.0),
        ("regular_lead_rate=48/day", 2.0),
        ("time_unit=week&regular_lead_rate=2 a day", 14.0),
    ] {
        assert_close(shop(pairs).regular_lead_rate, rate, 1e-15, pairs);
    }
    assert_close(shop("time_unit=day&holding_cost=$73 per item per year").holding_cost, 0.2, 1e-15, "holding");
    // A question about the amount keeps its unit.
    assert_eq!(refusal("service_rate=1,200 s").cures[0].value, "1200 s");
}

#[test]
fn a_lead_time_of_zero_is_the_classic_lot_size_model() {
    let instant = "accounting=cash_flow&inspection=none&reorder_point=0&order_quantity=9&regular_lead_rate=0 days";
    let measures = rsqip::solve(&shop(instant)).unwrap().measures;
    assert_close(measures.inventory, 5.0, 1e-8, "the mean of 1 to 9");
    assert_close(measures.fill_rate, 1.0, 1e-8, "fill rate");
    assert_eq!(state::act("", "mean.regular_lead_rate=0").problems, []);
}

#[test]
fn a_refusal_gives_the_real_cause() {
    for (pairs, cause) in [
        ("arrival_rate=0 days", "mean time of 0"),
        ("regular_lead_rate=-2 days", "negative"),
        ("reorder_point=2 months", "is a length of time: give items"),
        ("time_unit=shift&regular_lead_rate=2 days", "length of a \"shift\" is not known"),
        ("order_quantity=12 boxes", "\"boxes\", which is no unit"),
        ("order_cost=1/0", "divides by zero"),
        ("order_cost=1e999", "too large"),
    ] {
        assert!(refusal(pairs).message.contains(cause), "{}", refusal(pairs));
    }
}

#[test]
fn a_percentage_in_a_money_field_is_a_question() {
    let question = refusal("holding_cost=22%25&purchase_cost=73&time_unit=day");
    assert_eq!(
        (question.code, question.cures[0].label.as_str()),
        (ErrorCode::Ambiguous, "22% of the purchase cost a year")
    );
    assert_eq!(question.cures[0].value, "0.044");
    for text in ["22%25 a year", "22%25/yr", "22%25 p.a. ", "22%25 of the purchase cost a year"] {
        let pairs = format!("holding_cost={text}&purchase_cost=73&time_unit=day");
        assert_close(shop(&pairs).holding_cost, 0.044, 1e-15, text);
    }
    assert_eq!(shop("lost_sale_cost=25%25 of the purchase cost").lost_sale_cost, 10.0);
    for field in Field::ALL.iter().filter(|field| field.spec().unit.starts_with('$')) {
        assert_eq!(refusal(&format!("{}=5%25", field.name())).code, ErrorCode::Ambiguous, "{field:?}");
    }
    let range = words(&view("view=sensitivity&vary=holding_cost&from=10%25"));
    assert!(range.contains("10% of the purchase cost a year"), "{range}");
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn any_text_gives_a_finite_number_or_an_error(text in prop_oneof![".{0,12}", "[0-9.,%/e$ +۵٫-]{0,10}"]) {
        for marks in [Marks::Typed, Marks::Point, Marks::Comma, Marks::Unknown] {
            assert!(read(&text, "x", marks).map_or_else(|error| !error.message.is_empty(), f64::is_finite));
        }
    }

    #[test]
    fn written_numbers_read_back_exactly(x in prop::num::f64::NORMAL) {
        assert_eq!(read(&rsqip::text::exact(x), "x", Marks::Typed), Ok(x));
    }
}
