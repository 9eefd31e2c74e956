//! The paper, live: each table and figure as a link to an ordinary view.

use crate::format::link::Link;
use crate::format::results::heading;
use crate::format::table::{Cell, Table};
use crate::paper::{DIFFERENCES, PrintedTable, TABLES};
use crate::search::Output;
use crate::text::{count, exact};
use crate::view::block::{Block, Choice, Control, Tile, Tone};
use crate::view::settings::{Panel, field_label};
use crate::{Meter, Result, Scenario};

const R_Q: &str = "view=landscape&y_from=78&y_to=84&x_from=316&x_to=321";
const M_Q: &str = "view=landscape&y=servers&y_from=1&y_to=5&x_from=316&x_to=321";
const M_R: &str = "view=landscape&y=servers&x=reorder_point&y_from=1&y_to=6&x_from=78&x_to=83";
const DEFECTS: &str = "vary=defect_fraction&from=0.01&to=0.06&points=11";
const ARRIVALS: &str = "vary=arrival_rate&from=20&to=70&points=6";
const REGULAR: &str = "vary=regular_lead_rate&from=1&to=2&points=6";
const SPECIAL: &str = "vary=special_lead_rate&from=0.1&to=1.1&points=6";
const TESTING: &str = "vary=screening_rate&from=20&to=70&points=6";
const FOUR_MEASURES: &str =
    "focus=measure1,measure2,measure3,measure4&measure=inventory,lost_sales,defectives,inspected";
/// The paper's text gives no range for these figures.
const OWN_RANGE: [&str; 4] = ["figure-14", "figure-15", "figure-16", "figure-18"];

/// A table or figure: its name in links, what it shows, its view, and further settings.
pub struct Piece(pub &'static str, &'static str, &'static str, &'static str);

#[rustfmt::skip]
pub const PIECES: &[Piece] = &[
    Piece("table-2", "Cost by r and Q", R_Q, ""),
    Piece("table-3", "The measures at the best policy", "view=overview", ""),
    Piece("table-4", "Cost by m and Q", M_Q, ""),
    Piece("table-5", "Cost by m and r", M_R, ""),
    Piece("table-6", "Best policy and costs by defect fraction", DEFECTS, ""),
    Piece("table-7", "Best policy by waiting cost and servers", "vary=waiting_cost&from=60&to=3760&points=6", "family=servers&family_values=1,2"),
    Piece("table-8", "Measures by arrival rate", ARRIVALS, FOUR_MEASURES),
    Piece("table-9", "Measures by regular delivery rate", REGULAR, FOUR_MEASURES),
    Piece("table-10", "Measures by special delivery rate", SPECIAL, FOUR_MEASURES),
    Piece("table-11", "Measures by testing rate", TESTING, FOUR_MEASURES),
    Piece("figure-1", "The system, running", "view=simulate", ""),
    Piece("figure-2", "The transition diagram", "view=model", ""),
    Piece("figure-3", "A map of plans, in place of the nomograph", "view=sampling", "focus=plan_map"),
    Piece("figure-4", "The cost surface over r and Q", R_Q, ""),
    Piece("figure-5", "The stock in each order status", "view=overview", "status=each&focus=statuses"),
    Piece("figure-6", "The cost surface over m and Q", M_Q, ""),
    Piece("figure-7", "The cost surface over m and r", M_R, ""),
    Piece("figure-8", "Best policy and cost by defect fraction", DEFECTS, ""),
    Piece("figure-9", "Cost terms by defect fraction", DEFECTS, "focus=terms"),
    Piece("figure-10", "Outgoing quality by defect fraction", DEFECTS, "focus=measure1&measure=outgoing_quality"),
    Piece("figure-11", "Defectives and items tested by defect fraction", DEFECTS, "focus=measure1,measure2&measure=defectives,inspected"),
    Piece("figure-12", "Stock and lost sales by defect fraction", DEFECTS, "focus=measure1,measure2&measure=inventory,lost_sales"),
    Piece("figure-13", "Time in each status by defect fraction", DEFECTS, "focus=status"),
    Piece("figure-14", "Best policy and cost by holding cost", "vary=holding_cost&from=2&to=14&points=13", ""),
    Piece("figure-15", "Best policy and cost by lost-sale cost", "vary=lost_sale_cost&from=60&to=200&points=15", ""),
    Piece("figure-16", "Best policy and cost by defect cost", "vary=defect_cost&from=100&to=1000&points=10", ""),
    Piece("figure-17", "Best policy and cost by arrival rate", ARRIVALS, ""),
    Piece("figure-18", "Best policy and cost by service rate", "vary=service_rate&from=21&to=60&points=40", ""),
    Piece("figure-19", "Best policy and cost by regular delivery rate", REGULAR, ""),
    Piece("figure-20", "Best policy and cost by special delivery rate", SPECIAL, ""),
    Piece("figure-21", "Best policy and cost by testing rate", TESTING, ""),
    Piece("figure-22", "Time in each status by arrival rate", ARRIVALS, "focus=status"),
    Piece("figure-23", "Time in each status by regular delivery rate", REGULAR, "focus=status"),
    Piece("figure-24", "Time in each status by special delivery rate", SPECIAL, "focus=status"),
    Piece("figure-25", "Time in each status by testing rate", TESTING, "focus=status"),
];

impl Piece {
    fn label(&self) -> String {
        self.0.replace("table-", "Table ").replace("figure-", "Fig. ")
    }

    pub fn action(&self) -> String {
        let view = if self.2.starts_with("vary=") { "view=sensitivity&free=reorder_point,order_quantity" } else { "" };
        ["#v=1", view, self.2, self.3, &format!("paper={}", self.0)]
            .into_iter()
            .filter(|pairs| !pairs.is_empty())
            .collect::<Vec<_>>()
            .join("&")
    }

    fn table(&self) -> Option<&'static PrintedTable> {
        TABLES.iter().find(|table| self.0 == format!("table-{}", table.number))
    }

    fn open_in(link: &Link) -> Option<&'static Self> {
        PIECES.iter().find(|piece| Some(piece.0) == link.setting("paper"))
    }
}

pub(super) fn index() -> Vec<Block> {
    let tiles = |kind: &str| {
        let tile = |piece: &Piece| Tile { label: piece.label(), detail: piece.1.to_owned(), action: piece.action() };
        Block::Tiles { tiles: PIECES.iter().filter(|piece| piece.0.starts_with(kind)).map(tile).collect() }
    };
    let introduction = "The tables and figures of Aghsami, Samimi and Aghaie (2021), recomputed as you open them. Each is an ordinary view, so you can change any input.";
    let mut differences: Vec<String> =
        DIFFERENCES.iter().map(|(table, text)| format!("Table {table}. {text}")).collect();
    differences.push("Eqs. 38 and 39 are printed as equalities, which no plan meets exactly. Read as limits, the paper's plan misses α: see Fig. 3.".to_owned());
    vec![
        Block::text(introduction),
        Block::heading("Tables"),
        tiles("table"),
        Block::heading("Figures"),
        tiles("figure"),
        Block::heading("Where print and computation differ"),
        Block::List { items: differences },
    ]
}

pub(in crate::view) fn card(link: &Link, _: &mut Meter) -> Result<Vec<Block>> {
    let Some(piece) = Piece::open_in(link) else { return Ok(Vec::new()) };
    let mut panel = Panel::new(link);
    let shows_print = piece.table().is_some() && panel.check("printed", "Show printed beside computed values", true);
    panel.controls.push(Control::Buttons {
        label: String::new(),
        choices: vec![Choice::button("All tables and figures", "paper=&focus=&topic=paper&view=learn")],
    });
    let mut blocks = vec![
        Block::heading(format!("{} of the paper: {}", piece.label(), crate::text::lower_first(piece.1))),
        Block::controls(panel.controls),
    ];
    blocks.extend(
        OWN_RANGE
            .contains(&piece.0)
            .then(|| Block::aside("The paper's text gives no range for this figure, so the range here is our own.")),
    );
    blocks.extend(shows_print.then(|| Block::part("printed")));
    Ok(vec![Block::Card { blocks }])
}

/// The open table, computed for the present scenario, with the printed value under each cell.
pub(in crate::view) fn comparison(link: &Link, meter: &mut Meter) -> Result<Vec<Block>> {
    let Some(printed) = Piece::open_in(link).and_then(Piece::table) else { return Ok(Vec::new()) };
    let (scenario, compared) = (&link.scenario, printed.compare(&link.scenario, meter)?);
    let is_list = printed.values.len() == 1;
    let headers = if is_list {
        vec!["Computed".to_owned(), "Printed".to_owned()]
    } else {
        [String::new()].into_iter().chain(printed.values.iter().map(|&value| exact(value))).collect()
    };
    let mut table = Table::new(
        printed.title,
        [if is_list { "Measure".to_owned() } else { field_label(printed.along) }].into_iter().chain(headers),
    );
    for (row, cells) in printed.rows.iter().zip(&compared) {
        let quantity = Output::named(row.output)?.quantity();
        let given = row.given.map_or(String::new(), |(field, value)| format!(" at {} = {value}", field.spec().symbol));
        let label = Cell::text(heading(scenario, quantity.label, "", "") + &given);
        let decimals = |text: &str| text.split_once('.').map_or(0, |parts| parts.1.len());
        let computed = cells.iter().map(|cell| {
            Cell::shown(cell.computed, format!("{:.*}", decimals(cell.printed), cell.computed)).strong_if(!cell.agrees)
        });
        let print = cells.iter().map(|cell| {
            Cell::shown(
                crate::host::parse_decimal(cell.printed).unwrap_or(f64::NAN),
                if cell.agrees { "" } else { "≠ " }.to_owned() + cell.printed,
            )
            .strong_if(!cell.agrees)
        });
        if is_list {
            table.rows.push([label].into_iter().chain(computed).chain(print).collect());
        } else {
            table.rows.push([label, Cell::text("computed")].into_iter().chain(computed).collect());
            table.rows.push([Cell::text(""), Cell::text("printed")].into_iter().chain(print).collect());
        }
    }
    let cells = compared.iter().flatten();
    let (all, agreeing) = (cells.clone().count(), cells.filter(|cell| cell.agrees).count());
    let mut blocks = vec![Block::text(format!(
        "The computation agrees with the print in {agreeing} of {}, allowing for the rounding of its last digits.",
        count(all as f64, "cell")
    ))];
    if *scenario == Scenario::default() {
        blocks.extend(DIFFERENCES.iter().filter(|entry| entry.0 == printed.number).map(|entry| Block::aside(entry.1)));
    } else {
        blocks.push(Block::say(
            Tone::Warning,
            "You have changed the paper's inputs, so the computed values may differ from the printed ones.",
        ));
    }
    blocks.push(Block::Table { table, is_wide: true });
    Ok(blocks)
}
