//! Spreadsheets as people really save them.

use proptest::prelude::*;
use rsqip::format::batch::{Batch, TEMPLATE, template};
use rsqip::format::delimited::Decimal;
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
fn a_code_page_is_detected_and_reported() {
    for (label, script, titles) in [
        ("windows-1251", "Cyrillic", &["Склад"][..]),
        ("koi8-r", "Cyrillic", &["Болты и гайки", "Краска белая"]),
        ("gbk", "Chinese", &["不锈钢螺栓", "北京仓库"]),
        ("big5", "Chinese", &["不鏽鋼螺栓", "台北倉庫"]),
        ("shift_jis", "Japanese", &["ボルト", "東京倉庫"]),
        ("euc-jp", "Japanese", &["ボルト", "東京の倉庫"]),
        ("euc-kr", "Korean", &["볼트", "서울 창고"]),
        ("windows-1250", "Central European", &["Śruby z Łodzi", "Gwoździe"]),
        ("windows-1252", "Western", &["£8 bolts", "£9 nuts"]),
        ("windows-1252", "Western", &["Crème", "Ærø"]),
    ] {
        let text = titles.iter().fold("title,servers\n".to_owned(), |text, title| format!("{text}{title},3\n"));
        let batch = read(&encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().encode(&text).0).unwrap();
        assert_eq!(batch.rows.iter().map(|row| row.title.as_str()).collect::<Vec<_>>(), titles, "{label}");
        assert!(batch.notices[0].contains(script), "{}", batch.notices[0]);
    }
    let chosen = Batch::read(b"title,servers\nCaf\xe9,3\n", Some("windows-1251"), &Scenario::default()).unwrap();
    assert_eq!((chosen.rows[0].title.as_str(), chosen.notices.len()), ("Cafй", 0));
}

#[test]
fn stray_bytes_in_utf_8_harm_only_themselves() {
    let title = |bytes| read(bytes).unwrap().rows[0].title.clone();
    assert_eq!(title(b"title,servers\nCaf\xc3\xa9 M\xc3\xbcll\xc3\xa9r\xff,3\n"), "Café Müllér\u{fffd}");
    let marked = b"\xef\xbb\xbfArrival rate (per hour),title\n60,Caf\xe9\n";
    assert_eq!(scenarios(marked), [Ok(shop("arrival_rate=60&title=Café"))]);
}

#[test]
fn a_row_wider_than_its_header_and_its_neighbours_is_a_question() {
    let codes = |rows: &str| {
        let text = format!("title,order_cost,holding_cost,note\n{rows}");
        scenarios(text.as_bytes()).into_iter().map(|row| row.err().map(|error| error.code)).collect::<Vec<_>>()
    };
    let asked = Some(ErrorCode::Ambiguous);
    assert_eq!(codes("a,10,234.23,8,\n"), [asked]);
    assert_eq!(codes("a,200,8,\nb,10,234.23,8,\nc,11,500,8,\nd,300,8,x\n"), [None, asked, asked, None]);
    assert_eq!(codes("a,10,234.23,8,\nb,11,500,8,\n"), [asked, asked]);
    assert_eq!(codes("a,200,8,5,\nb,200,8,\n"), [asked, None]);
    // A separator at the end of every row is a habit of the program that wrote them.
    assert_eq!(codes("a,200,8,x,\nb,300,9,,\n"), [None, None]);
    let message = scenarios(b"title,order_cost,holding_cost,note\na,10,234.23,8,\n").remove(0).unwrap_err().message;
    assert!(message.contains("Is \"10,234.23\" one number?"), "{message}");
}

#[test]
fn quotes_are_parsed() {
    let rows = scenarios(b"title,arrival_rate,note\n5\" bolts,60,a\nB,50,\"l1\nl2\"\n\"C \"\"x\"\"\ny\" ,45,\n");
    let titles: Vec<String> = rows.into_iter().map(|row| row.unwrap().title).collect();
    assert_eq!(titles, ["5\" bolts", "B", "C \"x\"\ny"]);
    // An even number of quotes, of which the first swallows a row.
    let swallowing = read(b"title,arrival_rate,note\n\"5 bolts,60,a\nB,50,\"x\" y\"\n").unwrap_err();
    assert!(swallowing.message.starts_with("Row 2 opens"), "{swallowing}");
}

#[test]
fn columns_that_look_like_missing_inputs_refuse_the_file() {
    let text = b"SKU,Annual demand,Unit cost,Lead time (days),Order cost,Holding cost\nA1,1200,4.5,14,50,1\n";
    let message = read(text).unwrap_err().message;
    for (header, field) in
        [("Annual demand", "arrival_rate"), ("Unit cost", "purchase_cost"), ("Lead time (days)", "regular_lead_rate")]
    {
        assert!(message.contains(&format!("\"{header}\" looks like {field}")), "{message}");
    }
    // The advice works.
    let mended = b"time_unit,arrival_rate,regular_lead_rate\nday,730 a year,4 days\n";
    assert_eq!(scenarios(mended), [Ok(shop("time_unit=day&arrival_rate=2&regular_lead_rate=0.25"))]);
    for harmless in
        ["arrival_rate,Demand last year\n40,300\n", "servers,Demand class\n2,high\n", "servers,Selling price\n2,9\n"]
    {
        assert!(read(harmless.as_bytes()).is_ok(), "{harmless}");
    }
    assert!(Batch::read(b"servers,Unit cost\n2,4\n", None, &shop("purchase_cost=4")).is_ok());
}

#[test]
fn a_unit_in_a_header_is_never_dropped_in_silence() {
    let mixed = read(b"Arrival rate (per day),Holding cost ($ per year)\n40,8\n").unwrap_err();
    assert_eq!(mixed.code, ErrorCode::Ambiguous);
    assert_eq!(scenarios(b"Holding cost (%)\n22\n")[0].as_ref().unwrap_err().code, ErrorCode::Ambiguous);
    assert_eq!(scenarios(b"Defect fraction (ppm)\n1000\n"), [Ok(shop("defect_fraction=0.001"))]);
}

#[test]
fn every_borrowed_value_is_listed_and_the_published_accounting_is_warned_of() {
    let text = b"arrival_rate,holding_cost,accounting\n40,8,cash_flow\n50,,\n";
    let batch = Batch::read(text, None, &shop("order_cost=7")).unwrap();
    let [base, paper, warning] = &batch.assumptions(&OptimizeOptions::default())[..] else { panic!() };
    assert!(base.ends_with("your base values: order_cost = 7."), "{base}");
    for listed in ["service_rate = 50,", "holding_cost = 8 (in 1 row)", "sample_size = 89", "defect_cost = 500"] {
        assert!(paper.contains(listed), "{paper}");
    }
    assert!(["arrival_rate", "order_cost", "reorder_point", "aql"].iter().all(|name| !paper.contains(name)), "{paper}");
    assert!(warning.contains("published accounting (in 1 row)"), "{warning}");
    assert_eq!(read(b"accounting\ncash_flow\n").unwrap().assumptions(&OptimizeOptions::default()).len(), 1);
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
fn an_unknown_column_is_reported_and_copied_with_its_numbers_as_numbers() {
    let batch = read(b"student,change,ratio,code,sum,arrival_rate\n20260142,-5,1.5,007,-1+2,40\n").unwrap();
    assert!(batch.notices[0].contains("\"student\""));
    let options = OptimizeOptions::default();
    let table = batch.table(&options, &batch.optimize(&options, &|_| {}));
    assert!(table.to_csv(Decimal::Point).contains(",20260142,-5,1.5,007,'-1+2,81,318,2,2703.778"));
    assert!(table.to_csv(Decimal::Comma).contains(";20260142;-5;1,5;007;'-1+2;81;318;2;2703,778"));
}

#[test]
fn the_template_reads_back_with_either_decimal_mark() {
    for decimal in [Decimal::Point, Decimal::Comma] {
        assert_eq!(scenarios(template(decimal).as_bytes()), scenarios(TEMPLATE.as_bytes()));
    }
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
