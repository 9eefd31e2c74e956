//! Lessons, exercises, the gallery, and the links in the docs.

use rsqip::format::link::Link;
use rsqip::view::learn::exercises::{QUESTIONS, shop_for};
use rsqip::view::learn::pieces::PIECES;
use rsqip::view::{shell, state};

use crate::support::test_file;
use crate::views::{figures, has_problem, part, view, words};

#[test]
fn the_gallery_opens_tables_2_to_11_and_figures_1_to_25() {
    let expected =
        (2..=11).map(|number| format!("table-{number}")).chain((1..=25).map(|number| format!("figure-{number}")));
    assert_eq!(PIECES.iter().map(|piece| piece.name()).collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    for piece in PIECES {
        let blocks = view(&piece.action());
        assert!(
            !has_problem(&blocks) && (piece.name() == "figure-1" || !figures(&blocks).is_empty()),
            "{}",
            piece.name()
        );
        assert_eq!(
            words(&part("paper", &piece.action())).contains("agrees with the print"),
            piece.name().starts_with("table")
        );
    }
}

#[test]
fn every_seed_gives_a_sensible_shop_of_its_own() {
    let mut totals = Vec::new();
    for number in 20_260_000..20_261_000 {
        let shop = shop_for(&number.to_string());
        let solution = rsqip::solve(&shop).unwrap();
        assert!((0.7..0.99).contains(&solution.measures.fill_rate), "{number}: {}", solution.measures.fill_rate);
        assert!(solution.costs.total < shop.arrival_rate * shop.lost_sale_cost * 1.5, "{number}");
        assert!(QUESTIONS.iter().all(|question| (question.answer)(&solution) > 0.05));
        totals.push(solution.costs.total.to_bits());
    }
    totals.sort_unstable();
    totals.dedup();
    assert_eq!(totals.len(), 1000);
    assert_eq!(shop_for(" Ab 12"), shop_for("ab۱۲"));
}

#[test]
fn answers_are_checked_with_a_tolerance_and_match_the_key() {
    let shop = shop_for("42");
    let (n, p) = (f64::from(shop.sample_size), shop.defect_fraction);
    let by_hand = (1.0 - p).powf(n) + f64::from(shop.acceptance_number) * n * p * (1.0 - p).powf(n - 1.0);
    let page = |settings: String| words(&view(&format!("view=learn&topic=exercises&{settings}")));
    assert!(page(format!("student=42&answer1={}", by_hand * 1.004)).contains("✓ Right"));
    assert!(page(format!("student=42&answer1={}", by_hand * 1.006)).contains("Not yet. The number of defectives"));
    assert!(page("roster=7,42".to_owned()).contains(&format!("{by_hand:.4}")));
    assert!(page("student=42".to_owned()).contains(r#""resets":"answer1=&answer2="#));
    assert!(page(String::new()).contains("not a secure exam"));
}

#[test]
fn every_link_in_the_docs_opens_whole() {
    let mut count = 0;
    for file in ["teaching", "links"] {
        let text = std::fs::read_to_string(test_file(&format!("../docs/{file}.md"))).unwrap();
        for pairs in text.split("#v=1").skip(1).map(|rest| rest.split([')', '`', '\n', '"']).next().unwrap()) {
            assert!(!has_problem(&view(pairs)), "{pairs}");
            let link = Link::read(&state::open(pairs).link).0;
            assert_eq!(shell::shell(&link, "").problem, None);
            assert_eq!(link.setting("lesson").is_some(), !part("lesson", pairs).is_empty(), "{pairs}");
            assert!(!words(&part("lesson", pairs)).contains("You have changed"), "{pairs}");
            count += 1;
        }
    }
    assert!(count >= 12);
}
