//! Spreadsheets as people really save them.

use proptest::prelude::*;
use rsqip::format::batch::Batch;
use rsqip::{ErrorCode, OptimizeOptions, Result, Scenario};

use crate::support::{seeded, shop};

const CLEAN: &str = "title,arrival_rate,defect_fraction,order_cost\nCafé,40.5,0.02,1200\nYard,20,0.035,\n";

fn read(bytes: &[u8]) -> Result<Batch> {
    Batch::read(bytes, None, &Scenario::default())
}

fn scenarios(bytes: &[u8]) -> Vec<Result<Scenario>> {
    read(bytes).unwrap().rows.into_iter().map(|row| row.scenario).collect()
}

#[test]
fn every_way_of_saving_gives_the_same_scenarios() {
    let utf16 = |to_bytes: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{}", CLEAN.replace(',', "\t")).encode_utf16().flat_map(to_bytes).collect::<Vec<u8>>()
    };
    let texts = [
        CLEAN.to_owned(),
        format!("\u{feff}{}", CLEAN.replace('\n', "\r\n")),
        CLEAN.replace('\n', "\r"),
        format!("sep=;\n{}", CLEAN.replace(',', ";").replace('.', ",")),
        "Stock plan, 2026;;;\n\nTITLE; Arrival Rate ;Defect fraction (%);order-cost\n;;;\nCafé;40,5;2%;1.200 €\n\nYard;20;3,5 %;\n;;;\n".to_owned(),
        "Title,Arrival rate (per hour),Defect fraction (%),Order cost,\nCafé,40.5,2,\"$1,200\",\n Yard , 20 , 3.5\n".to_owned(),
    ];
    let windows =
        b"title;arrival_rate;defect_fraction;order_cost\nCaf\xe9;40,5;0,02;1\xa0200 \x80\nYard;20;0,035;\n".to_vec();
    let expected = ["title=Café&arrival_rate=40.5&order_cost=1200", "title=Yard&arrival_rate=20&defect_fraction=0.035"]
        .map(|pairs| Ok(shop(pairs)));
    for bytes in texts.map(String::into_bytes).into_iter().chain([
        windows,
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
    ]) {
        assert_eq!(scenarios(&bytes), expected, "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn an_assumed_code_page_is_reported_and_can_be_chosen() {
    let cyrillic = b"title,servers\n\xd1\xea\xeb\xe0\xe4,3\n";
    assert!(read(cyrillic).unwrap().notices[0].contains("windows-1252"));
    assert_eq!(
        read(b"title,servers\nCaf\xc3\xa9 M\xc3\xbcll\xc3\xa9r\xff,3\n").unwrap().rows[0].title,
        "Café Müllér\u{fffd}"
    );
    let chosen = Batch::read(cyrillic, Some("windows-1251"), &Scenario::default()).unwrap();
    assert_eq!((chosen.rows[0].title.as_str(), chosen.notices.len()), ("Склад", 0));
}

#[test]
fn a_bad_row_names_its_place_and_the_others_go_through() {
    let text = "Plan\n\ntitle,arrival_rate,holding_cost\n\"two\nlines\",40,8\n\nB,lots,8\nC,40,5,8\nD,\"1,200\",8\nE,40,0\n# a remark\nF,40,8\nTotal,240,45\n";
    let results = read(text.as_bytes()).unwrap().optimize(&OptimizeOptions::default(), &|_| {});
    let outcomes: Vec<String> = results
        .iter()
        .map(|result| {
            result.as_ref().map_or_else(
                |error| error.message.split(':').next().unwrap().to_owned(),
                |best| best.policy.order_quantity.to_string(),
            )
        })
        .collect();
    let expected = [
        "318",
        "Row 6, column B (arrival_rate)",
        "Row 7, column D",
        "Row 8, column B (arrival_rate)",
        "Row 9, column holding_cost",
        "Row 10, column A",
        "318",
        "Row 12, column C",
    ];
    assert_eq!(outcomes, expected);
    assert_eq!(results[3].as_ref().unwrap_err().code, ErrorCode::Ambiguous);
}

#[test]
fn an_unknown_column_is_reported_and_copied() {
    let batch = read(b"student,arrival_rate\n20260142,40\n").unwrap();
    assert!(batch.notices[0].contains("\"student\""));
    assert!(batch.table(&batch.optimize(&OptimizeOptions::default(), &|_| {})).to_csv().contains("20260142,81,318,2,"));
}

#[test]
fn a_file_that_cannot_be_trusted_is_refused_with_its_cause() {
    let too_many = format!("servers\n{}", "2\n".repeat(10_001));
    for (bytes, cause) in [
        (&b""[..], "empty"),
        (b"a,b\n1,2\n", "header row"),
        (b"servers\n", "no rows"),
        (b"title,arival_rate\nA,3\n", "did you mean \"arrival_rate\""),
        (b"servers,Servers\n1,2\n", "earlier column"),
        (b"title,servers\n\"A,2\nB,3\n", "never closes"),
        (b"PK\x03\x04rest", "save the sheet as CSV"),
        (too_many.as_bytes(), "limit is 10,000"),
        (&vec![b'x'; 6_000_000], "5 MB"),
    ] {
        let message = read(bytes).unwrap_err().message;
        assert!(message.contains(cause), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_content_gives_rows_or_an_error(
        header in prop::sample::select(&["", "title,servers\n", "arrival_rate;v;x\n", "\u{feff}inspection\t\n"][..]),
        body in prop_oneof![prop::collection::vec(any::<u8>(), 0..60), "[0-9a,;.\"\t\n\r %é]{0,40}".prop_map(String::into_bytes)],
    ) {
        match read(&[header.as_bytes(), &body].concat()) {
            Ok(batch) => assert!(batch.rows.iter().all(|row| row.scenario.as_ref().err().is_none_or(|error| error.message.starts_with("Row ")))),
            Err(error) => assert!(!error.message.is_empty()),
        }
    }
}
