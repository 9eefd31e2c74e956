//! Fitting on simulated records, and advice against a replay that is written apart.

use std::collections::VecDeque;

use rand::{RngExt, SeedableRng};
use rand_distr::{Beta, Binomial, Distribution, Gamma, Poisson};
use rand_xoshiro::Xoshiro256PlusPlus as Random;
use rsqip::Meter;
use rsqip::records::{Advice, Fit, Kind, Options, sample};
use rsqip::view::block::Block;
use rsqip::view::records::{Desk, Settings};

use crate::record_files::{fits, options};
use crate::support::assert_close;
use crate::views::{figures, words};

const DAYS: usize = 364;
/// 1 January 2024 as a spreadsheet's serial.
const FIRST: usize = 45_292;

/// A year's daily totals of Poisson customers whose baskets `basket` draws.
fn year(random: &mut Random, customers: impl Fn(usize) -> f64, basket: impl Fn(&mut Random) -> u32) -> Vec<u32> {
    (0..DAYS)
        .map(|day| (0..Poisson::new(customers(day)).unwrap().sample(random) as u32).map(|_| basket(random)).sum())
        .collect()
}

fn geometric(mean: f64) -> impl Fn(&mut Random) -> u32 {
    move |random| {
        1 + std::iter::repeat_with(|| random.random::<f64>()).take_while(|&draw| draw > 1.0 / mean).count() as u32
    }
}

fn sales_file(items: &[Vec<u32>]) -> String {
    let lines = |(item, days): (usize, &Vec<u32>)| {
        days.iter().enumerate().map(|(day, sold)| format!("{},i{item},{sold}\n", FIRST + day)).collect::<String>()
    };
    format!("date,item,quantity\n{}", items.iter().enumerate().map(lines).collect::<String>())
}

#[track_caller]
fn assert_covered(fits: &[Fit], name: &str, truth: f64, mean_within: f64) {
    let intervals: Vec<_> = fits.iter().map(|fit| fit.estimates[name]).collect();
    let share = intervals.iter().filter(|interval| (interval.low..=interval.high).contains(&truth)).count() as f64
        / fits.len() as f64;
    // 400 records give the share a standard error of 0.011.
    assert!((0.915..=0.99).contains(&share), "{name} is covered in {share}");
    assert_close(
        intervals.iter().map(|interval| interval.value).sum::<f64>() / fits.len() as f64,
        truth,
        mean_within,
        name,
    );
}

#[test]
fn demand_is_recovered_and_its_intervals_cover() {
    let mut random = Random::seed_from_u64(1);
    for (customers, basket) in [(6.0, 4.0), (0.5, 10.0)] {
        let file =
            sales_file(&(0..400).map(|_| year(&mut random, |_| customers, geometric(basket))).collect::<Vec<_>>());
        let results =
            rsqip::fit(&[(Kind::Sales, file.as_bytes())], &options(&[("regular_lead_rate", "5 days")]), &|_| {})
                .unwrap();
        let fits: Vec<Fit> = results.into_iter().map(|result| result.outcome.unwrap()).collect();
        assert_covered(&fits, "demand", customers * basket, 0.02);
        assert_covered(&fits, "basket_mean", basket, 0.04);
        assert_covered(&fits, "arrival_rate", customers, 0.08);
        let false_alarms = fits
            .iter()
            .filter(|fit| ["trend", "season", "long gap"].iter().any(|name| fit.warnings.contains(name)))
            .count();
        assert!(false_alarms < 20, "{false_alarms}");
    }
}

#[test]
fn lead_times_and_lots_are_recovered_and_their_intervals_cover() {
    let mut random = Random::seed_from_u64(2);
    let (mut orders, mut lots) = (String::from("item,ordered,arrived\n"), String::from("item,tested,defectives\n"));
    for (item, record) in (0..400).flat_map(|item| (0..40).map(move |record| (item, record))) {
        let (day, lead) = ((FIRST + 9 * record) as f64, Gamma::new(4.0, 3.0).unwrap().sample(&mut random));
        orders += &format!("i{item},{day},{:.4}\n", day + lead);
        let fraction = Beta::new(1.85, 35.15).unwrap().sample(&mut random);
        lots += &format!("i{item},100,{}\n", Binomial::new(100, fraction).unwrap().sample(&mut random));
    }
    let (supply, quality) = (fits(Kind::Deliveries, orders), fits(Kind::Inspections, lots));
    assert_covered(&supply, "lead_time", 12.0, 0.02);
    assert_covered(&supply, "regular_lead_cv", 0.5, 0.03);
    assert_covered(&quality, "defect_fraction", 0.05, 0.02);
    assert_covered(&quality, "defect_cv", 0.5_f64.sqrt(), 0.05);
}

#[test]
fn a_trend_a_season_and_a_gap_are_pointed_out() {
    let mut random = Random::seed_from_u64(3);
    let courses: [fn(usize) -> f64; 3] = [
        |day| 3.0 + day as f64 / 50.0,
        |day| if (150..210).contains(&day) { 15.0 } else { 4.0 },
        |day| if (100..120).contains(&day) { 1e-9 } else { 4.0 },
    ];
    let found = fits(Kind::Sales, sales_file(&courses.map(|course| year(&mut random, course, geometric(1.5)))));
    for (fit, warning) in found.iter().zip(["trend", "season", "long gap"]) {
        assert!(fit.warnings.contains(&warning), "{:?}", fit.notes);
    }
}

/// The fill rate and the mean stock of ten years after two, a day at a time. Deliveries come before or after its sales.
fn replayed(days: &[u32], (point, lot): (u32, u32), lead_time: usize, comes_first: bool) -> (f64, f64) {
    let (mut stock, mut due, mut served, mut held) = (point + lot, VecDeque::new(), 0, 0);
    for (day, &wanted) in days.iter().cycle().take(12 * DAYS).enumerate() {
        while due.front().is_some_and(|&due| due + usize::from(!comes_first) <= day) {
            stock += lot;
            due.pop_front();
        }
        let sold = wanted.min(stock);
        stock -= sold;
        while stock + lot * due.len() as u32 <= point {
            due.push_back(day + lead_time);
        }
        (served, held) = if day < 2 * DAYS { (0, 0) } else { (served + sold, held + stock) };
    }
    (f64::from(served) / f64::from(10 * days.iter().sum::<u32>()), f64::from(held) / (10 * DAYS) as f64)
}

fn advised(items: &[Vec<u32>], change: impl FnOnce(&mut Options)) -> Vec<Advice> {
    let mut given = options(&[("regular_lead_rate", "5 days"), ("holding_cost", "2 a year"), ("order_cost", "10")]);
    given.goal.min_fill_rate = Some(0.99);
    change(&mut given);
    let results = rsqip::advise(&[(Kind::Sales, sales_file(items).as_bytes())], &given, &|_| {}).unwrap();
    results.into_iter().map(|result| result.outcome.unwrap()).collect()
}

#[test]
fn the_promise_holds_for_lumpy_seasonal_and_slow_items_without_needless_stock() {
    let mut random = Random::seed_from_u64(4);
    let heavy = |random: &mut Random| (3.0 * random.random::<f64>().powf(-0.75)).min(3000.0) as u32;
    let mut items = Vec::new();
    for _ in 0..15 {
        items.push(year(&mut random, |_| 3.0, heavy));
        items.push(year(&mut random, |day| if day > 300 { 30.0 } else { 2.0 }, geometric(2.0)));
        items.push(year(&mut random, |_| 0.08, geometric(1.5)));
        items.push(year(&mut random, |_| 40.0, geometric(1.0)));
    }
    let mut excesses = Vec::new();
    for (days, advice) in items.iter().zip(advised(&items, |_| {})) {
        let (point, lot) = (advice.policy.reorder_point, advice.policy.order_quantity);
        let [(early, stock), (late, _)] = [true, false].map(|comes_first| replayed(days, (point, lot), 5, comes_first));
        assert!(
            early.min(late) >= 0.985 && advice.replay.unwrap().measures.fill_rate >= 0.99,
            "{}: {early}, {late}",
            advice.fit.item
        );
        let keeps_promise = |point: &u32| {
            [true, false].into_iter().all(|comes_first| replayed(days, (*point, lot), 5, comes_first).0 >= 0.99)
        };
        excesses.push(stock / replayed(days, ((0..).find(keeps_promise).unwrap(), lot), 5, true).1);
    }
    excesses.sort_by(f64::total_cmp);
    assert!(excesses[30] < 1.1 && excesses[59] < 1.6, "{excesses:?}");
}

#[test]
fn a_replay_of_steady_sales_is_the_textbook_sawtooth() {
    // Ten a day and five days to wait: reordering 100 at 50 never runs out, and at 30 loses one day's sales in eleven.
    let hold = |point: &'static str| {
        move |given: &mut Options| {
            given.set.extend(options(&[("reorder_point", point), ("order_quantity", "100")]).set);
            (given.goal.free, given.goal.min_fill_rate) = (Vec::new(), None);
        }
    };
    let [enough, short] =
        ["50", "30"].map(|point| advised(&[vec![10; DAYS]], hold(point)).remove(0).replay.unwrap().measures);
    assert_eq!(enough.fill_rate, 1.0);
    assert_close(enough.inventory, 55.0, 2e-3, "mean stock");
    assert_close(enough.orders, 0.1, 2e-3, "orders");
    assert_close(short.fill_rate, 10.0 / 11.0, 2e-3, "fill rate");
}

#[test]
fn the_look_ahead_does_not_see_the_last_third() {
    let doubling: Vec<u32> = (0..DAYS).map(|day| if day < 243 { 10 } else { 40 }).collect();
    let advice = advised(&[doubling, vec![10; DAYS]], |_| {});
    let [surprised, steady] = [0, 1].map(|item| advice[item].look_ahead.clone().unwrap());
    assert_eq!(surprised.policy, steady.policy);
    assert!(surprised.replay.measures.fill_rate < 0.9 && advice[0].fit.warnings.contains(&"weak look-ahead"));
}

#[test]
fn advice_follows_a_price_on_lost_sales_a_review_and_a_cap() {
    let days = year(&mut Random::seed_from_u64(5), |_| 8.0, geometric(2.0));
    let priced = advised(std::slice::from_ref(&days), |given| {
        given.set.extend(options(&[("lost_sale_cost", "3")]).set);
        given.goal.min_fill_rate = None;
    });
    let demand = f64::from(days.iter().sum::<u32>()) / DAYS as f64;
    let cost = |policy: (u32, u32)| {
        let (fill, stock) = replayed(&days, policy, 5, true);
        stock * 2.0 / 365.0 + demand * (10.0 * fill / f64::from(policy.1) + 3.0 * (1.0 - fill))
    };
    let least = (60..180)
        .step_by(4)
        .flat_map(|point| (150..400).step_by(20).map(move |lot| (point, lot)))
        .map(cost)
        .fold(f64::MAX, f64::min);
    assert_close(cost((priced[0].policy.reorder_point, priced[0].policy.order_quantity)), least, 0.07, "cost");

    let [plain, weekly, capped] = [("", None), ("7", None), ("", Some(200))].map(|(period, cap)| {
        let change = |given: &mut Options| {
            given.set.extend(options(&[("review_period", if period.is_empty() { "0" } else { period })]).set);
            given.goal.max_stock = cap;
        };
        advised(std::slice::from_ref(&days), change).remove(0)
    });
    assert!(
        weekly.policy.reorder_point > plain.policy.reorder_point + 30 && weekly.sentence().starts_with("Every 7 days")
    );
    assert!(capped.policy.reorder_point + capped.policy.order_quantity <= 200);
    assert!(replayed(&days, (capped.policy.reorder_point, capped.policy.order_quantity), 5, true).0 >= 0.985);
}

fn shown(desk: &mut Desk, pairs: &str) -> Vec<Block> {
    let settings = Settings::read(pairs);
    desk.read(&settings, &mut Meter::default());
    while desk.advise(&settings) < 1.0 {}
    desk.blocks(&settings)
}

#[test]
fn the_sample_goes_from_files_to_a_link_with_no_question() {
    let mut desk = Desk::default();
    sample::files().iter().for_each(|(name, text)| desk.add(name, text.clone().into_bytes(), &Settings::read("")));
    let list = words(&shown(&mut desk, ""));
    assert!(list.contains("There is advice for 6 of 6 items") && list.contains("1 left out"), "{list}");
    let order = |pairs: &str, desk: &mut Desk| {
        let Some(Block::Table { table, .. }) =
            shown(desk, pairs).into_iter().rfind(|block| matches!(block, Block::Table { .. }))
        else {
            panic!()
        };
        table.rows.iter().map(|row| row[0].text.clone()).collect::<Vec<_>>()
    };
    assert_eq!(
        order("my.search=TEA&my.sort=Sold+a+day", &mut desk),
        ["Cast-iron teapot", "Iced-tea blend", "Breakfast tea"]
    );

    let item = shown(&mut desk, "my.item=:Paper+filters&my.present_point=20&my.present_lot=100");
    let ids: Vec<&str> = figures(&item).iter().map(|figure| figure.id.as_str()).collect();
    assert_eq!(ids, ["replay", "sales", "risk", "lead", "lots"]);
    let text = words(&item);
    assert!(
        text.contains("When stock plus what is on order falls to") && text.contains("than today's policy"),
        "{text}"
    );
    let link = text.split("\"action\":\"#").nth(1).unwrap().split('"').next().unwrap();
    assert!(link.contains("min_fill_rate=0.99") && !link.contains("filters"), "{link}");
    assert_eq!(rsqip::view::state::open(link).problems, []);
}
