//! Numbers as people type them.

use proptest::prelude::*;
use rsqip::format::number::{Marks, read};
use rsqip::format::typed;
use rsqip::{ErrorCode, Field, Scenario};

use crate::support::seeded;

#[test]
fn the_forms_that_people_type() {
    #[rustfmt::skip]
    let forms = [
        ("1,2", 1.2), ("0,125", 0.125), ("2%", 0.02), ("7 %", 0.07), ("1/3", 1.0 / 3.0), ("$8", 8.0), ("8,50 €", 8.5), ("-$8", -8.0),
        ("USD 12", 12.0), ("1e-3", 0.001), ("1,5E+3", 1500.0), ("1 200", 1200.0), ("1\u{202f}200,500", 1200.5), ("1'200.5", 1200.5),
        ("1,200.5", 1200.5), ("1.200,5", 1200.5), ("1,200,000", 1.2e6), ("1.200.000", 1.2e6), ("1,20,000", 120_000.0), ("1.200", 1.2),
        ("1234,567", 1234.567), (".5", 0.5), ("5.", 5.0), (" 40 ", 40.0), ("−2", -2.0), ("۱۲٫۵", 12.5), ("٤٠", 40.0), ("۱٬۲۰۰", 1200.0), ("٢٪", 0.02),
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
