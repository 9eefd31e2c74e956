//! Exercises: a shop of one's own from a seed, with questions, hints and an answer key.
//!
//! A seed must give the same shop in every release, or answer keys that were handed out go wrong.

use crate::format::link::Link;
use crate::format::number::{self, Marks};
use crate::format::results;
use crate::format::table::{Cell, Table};
use crate::scenario::Group;
use crate::text::{percent, round_to, rounded, shortened};
use crate::view::answers::{Answers, all};
use crate::view::block::{Block, Choice, Entry, Tone};
use crate::view::settings::Panel;
use crate::view::{action, worked};
use crate::{Accounting, Error, ErrorCode, Field, Result, Scenario, Solution};

/// How far an answer may be off, as a share of the right one.
pub const TOLERANCE: f64 = 0.005;
const MOST_SEEDS: usize = 500;

pub struct Question {
    /// The setting that holds the student's answer.
    pub key: &'static str,
    heading: &'static str,
    text: &'static str,
    hint: &'static str,
    /// The formulas of the worked solution that lead to the answer.
    anchors: &'static [&'static str],
    pub answer: fn(&Solution) -> f64,
}

pub const QUESTIONS: &[Question] = &[
    Question {
        key: "answer1",
        heading: "Lot passes",
        text: "What is the probability that a lot passes inspection?",
        hint: "The number of defectives in the sample is binomial. Add up its probabilities from 0 to c.",
        anchors: &["acceptance_probability"],
        answer: |solution| solution.measures.acceptance_probability,
    },
    Question {
        key: "answer2",
        heading: "Customers",
        text: "How many customers are in the shop on average, waiting or being served?",
        hint: "It is an M/M/m queue, and the shelf plays no part. Find the probability of an empty shop, then that of having to wait.",
        anchors: &["load", "empty", "queue", "erlang", "customers_in_system"],
        answer: |solution| solution.measures.customers_in_system,
    },
    Question {
        key: "answer3",
        heading: "Lost per cycle",
        text: "How many sales are lost in one order cycle, on average?",
        hint: "In a stage of rate θ the next event is a customer with probability λ/(λ + θ). Follow the demand through the stages, and weigh the accepted and the rejected lot.",
        anchors: &["omega", "race", "recurrence", "lost", "cycle_lost"],
        answer: |solution| solution.measures.lost_sales / solution.measures.orders,
    },
    Question {
        key: "answer4",
        heading: "Cycle (hours)",
        text: "How many hours pass between two orders, on average?",
        hint: "Every customer in a cycle either gets one of the items shelved or is lost, and customers come at rate λ.",
        anchors: &["cycle_sold", "cycle"],
        answer: |solution| 1.0 / solution.measures.orders,
    },
    Question {
        key: "answer5",
        heading: "Mean stock",
        text: "What is the mean stock?",
        hint: "A delivery of U items joins the X that are left. Its items wait for X + 1, X + 2, … X + U customers before they are sold.",
        anchors: &["left", "inventory"],
        answer: |solution| solution.measures.inventory,
    },
    Question {
        key: "answer6",
        heading: "Total cost",
        text: "What does the shop spend per hour in all, in cash flow?",
        hint: "There are nine terms. Count orders, tested items and defectives once per cycle, and divide by its length.",
        anchors: &[
            "cost.holding",
            "cost.waiting",
            "cost.ordering",
            "cost.lost_sales",
            "cost.purchasing",
            "cost.inspection",
            "cost.destruction",
            "cost.defects",
            "cost.servers",
            "cost.total",
        ],
        answer: |solution| solution.costs.total,
    },
];

/// A shop small enough for pencil and calculator. Letter case, spaces and the script of digits do not matter.
pub fn shop_for(seed: &str) -> Scenario {
    // FNV-1a and a 64-bit congruential generator: fixed here, where no library update can change them.
    let letters = number::normalise(seed).replace(' ', "");
    let mut state = letters
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3));
    let mut pick = |least: u32, most: u32| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        least + (state >> 33) as u32 % (most - least + 1)
    };
    let (arrivals, servers, reorder_point, sample_size) = (pick(4, 12), pick(1, 3), pick(2, 4), pick(4, 8));
    let order_quantity = sample_size + reorder_point + pick(20, 40);
    let acceptance_number = pick(0, 1);
    let mut real = |least, most| f64::from(pick(least, most));
    let (arrival_rate, purchase_cost) = (f64::from(arrivals), real(4, 12));
    Scenario {
        accounting: Accounting::CashFlow,
        arrival_rate,
        servers,
        reorder_point,
        order_quantity,
        sample_size,
        acceptance_number,
        service_rate: f64::from(arrivals / servers) + real(2, 4),
        regular_lead_rate: round_to(arrival_rate / real(2, 4), 1),
        special_lead_rate: round_to(arrival_rate / real(4, 6), 1),
        screening_rate: f64::from(sample_size) * real(4, 10),
        defect_fraction: real(4, 12) / 100.0,
        holding_cost: real(1, 4) / 2.0,
        waiting_cost: 5.0 * real(2, 6),
        order_cost: 10.0 * real(2, 8),
        lost_sale_cost: purchase_cost * real(5, 8),
        purchase_cost,
        inspection_cost: real(1, 3),
        destruction_cost: real(1, 4),
        defect_cost: 10.0 * real(2, 5),
        server_cost: real(5, 15),
        ..Scenario::default()
    }
}

pub(super) fn build(link: &Link, answers: &dyn Answers) -> Result<Vec<Block>> {
    let mut panel = Panel::new(link);
    let seed =
        panel.text("student", "Your student number, or any other seed", "such as 20260142", Entry::Submitted, |text| {
            Ok(text.to_owned())
        });
    // Another seed is another shop, for which the answers given so far are wrong.
    panel.resetting(&QUESTIONS.iter().map(|question| question.key).collect::<Vec<_>>());
    let mut blocks = vec![
        Block::aside(
            "This is practice, not a secure exam: the answers are computed in your browser, and anyone can look them up.",
        ),
        Block::controls(panel.controls),
    ];
    if let Some(seed) = seed {
        let shop = shop_for(&seed);
        blocks.push(Block::text(format!(
            "The questions are about the shop below, not the one in the lab's inputs and answer strip. An answer counts if it is within {} of the right one.",
            percent(TOLERANCE)
        )));
        let is_given = |field: &Field| {
            let group = field.spec().group;
            shop.uses(*field)
                && *field != Field::Accounting
                && !group.is_beyond_paper()
                && !matches!(group, Group::Risks | Group::Labels)
        };
        let given: Vec<Field> = Field::ALL.iter().copied().filter(is_given).collect();
        let (first, second) = given.split_at(given.len() - 9);
        blocks.extend([
            Block::table(results::inputs("Your shop", &shop, first)),
            Block::table(results::inputs("Its costs", &shop, second)),
        ]);
        let (solution, formulas) = (answers.solve(&shop)?, worked::solution(&shop, answers)?);
        blocks.extend(
            QUESTIONS
                .iter()
                .enumerate()
                .map(|(index, question)| ask(link, index, question, (question.answer)(&solution), &formulas)),
        );
        blocks.push(Block::buttons(vec![Choice::button(
            "Open this shop in the lab",
            action::loading(&shop) + "&view=overview",
        )]));
    }
    blocks.push(Block::fold("For the lecturer: an answer key", answer_key(link, answers)?));
    Ok(blocks)
}

fn ask(link: &Link, index: usize, question: &Question, right: f64, formulas: &[Block]) -> Block {
    let mut panel = Panel::new(link);
    let label = format!("{}. {}", index + 1, question.text);
    let given =
        panel.text(question.key, &label, "", Entry::Submitted, |text| number::read(text, question.key, Marks::Typed));
    let mut blocks = vec![Block::controls(panel.controls)];
    let is_step =
        |block: &&Block| matches!(block, Block::Formula { anchor, .. } if question.anchors.contains(&anchor.as_str()));
    let solution = Block::fold("Worked solution", formulas.iter().filter(is_step).cloned().collect());
    match given.map(|given| (given - right).abs() <= TOLERANCE * right) {
        Some(true) => blocks.extend([Block::say(Tone::Good, format!("✓ Right: {}", rounded(right, 5))), solution]),
        Some(false) => blocks.extend([Block::say(Tone::Warning, format!("Not yet. {}", question.hint)), solution]),
        None => blocks.push(Block::fold("Hint", vec![Block::text(question.hint), solution])),
    }
    Block::Card { blocks }
}

fn answer_key(link: &Link, answers: &dyn Answers) -> Result<Vec<Block>> {
    let read = |text: &str| {
        let seeds: Vec<String> = text
            .split(['\n', ',', ';', '\t'])
            .map(str::trim)
            .filter(|seed| !seed.is_empty())
            .map(str::to_owned)
            .collect();
        let too_many = || {
            Error::new(
                ErrorCode::TooLarge,
                "roster",
                format!("That is {} seeds and the limit is {MOST_SEEDS}: take them in parts", seeds.len()),
            )
        };
        if seeds.len() > MOST_SEEDS { Err(too_many()) } else { Ok(seeds) }
    };
    let mut panel = Panel::new(link);
    let seeds =
        panel.text("roster", "Seeds, one a line or with commas between", "", Entry::Long, read).unwrap_or_default();
    let mut table =
        Table::new("Answer key", ["Seed"].into_iter().chain(QUESTIONS.iter().map(|question| question.heading)));
    for (seed, solution) in seeds.iter().zip(all(seeds.iter().map(|seed| answers.solve(&shop_for(seed))))?) {
        table.rows.push(
            [Cell::text(shortened(seed, 80))]
                .into_iter()
                .chain(QUESTIONS.iter().map(|question| Cell::fixed((question.answer)(&solution), 4)))
                .collect(),
        );
    }
    let mut blocks = vec![
        Block::controls(panel.controls),
        Block::aside("The list stands in the link, so clear it before you share the page with a class."),
    ];
    blocks.extend((!seeds.is_empty()).then(|| Block::table(table)));
    Ok(blocks)
}
