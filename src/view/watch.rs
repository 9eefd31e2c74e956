//! Simulate: the shop running, and its estimates closing in on the exact values.

use super::block::{Block, Choice, Control, Entry, Figure, Slider, Tone};
use super::figures::{clip_empty_shelf, cost_title, statuses, stock_scale, time_share_scale};
use super::settings::{Panel, quiet_number, read_number};
use crate::chart::{Ink, Mark, Plot, STATUSES, Scale, Series, Shape, ShopScene};
use crate::format::link::Link;
use crate::format::options::MAX_SEED;
use crate::format::results;
use crate::model::evaluate;
use crate::scenario::Kind;
use crate::simulate::Assumptions;
use crate::simulate::live::{Live, PathPoint, RUNS, WARM_UP_CYCLES};
use crate::simulate::shop::Event;
use crate::text::{count, number, percent, rounded};
use crate::{Accounting, Meter, Result, Scenario, Solution, solve};

const USUAL_SPEED: f64 = 25.0;
const TOP_SPEED: f64 = 100.0;
const CYCLES_A_SECOND_AT_TOP: f64 = 300.0;
/// How long a leaving customer stays in the picture, in seconds.
const WALK: f64 = 0.9;

/// What decides a run. It starts again when any of this changes.
#[derive(Clone, PartialEq)]
struct Setup {
    scenario: Scenario,
    seed: u64,
    assumptions: Assumptions,
}

/// Reads the setup, and gives the controls for the seed and for the assumptions.
fn setup(link: &Link) -> (Setup, Vec<Control>) {
    let mut panel = Panel::new(link);
    let seed = panel
        .text("seed", "Seed", "1", Entry::Submitted, |text| read_number(text, "seed", Kind::Real(0.0, MAX_SEED)))
        .unwrap_or(1.0) as u64;
    let usual = Assumptions::default();
    let assumptions = Assumptions {
        arrival_cv: panel.number("arrival_cv", "Spread of arrivals (cv)", Kind::CV, usual.arrival_cv),
        service_cv: panel.number("service_cv", "Spread of service (cv)", Kind::CV, usual.service_cv),
        breakdown_rate: panel.number(
            "breakdown_rate",
            &link.scenario.unit("Breakdowns per @"),
            Kind::Real(0.0, 1e9),
            usual.breakdown_rate,
        ),
        repair_rate: panel.number("repair_rate", &link.scenario.unit("Repairs per @"), Kind::RATE, usual.repair_rate),
    };
    (Setup { scenario: link.scenario.clone(), seed, assumptions }, panel.controls)
}

pub(super) fn build(link: &Link, _: &mut Meter) -> Result<Vec<Block>> {
    let (setup, mut controls) = setup(link);
    let breakers = controls.split_off(1);
    controls.push(Control::Buttons {
        label: String::new(),
        choices: vec![Choice::button("Next seed", format!("seed={}", setup.seed + 1))],
    });
    let mut blocks = super::shown(setup.assumptions.check(&setup.scenario).map(|()| vec![Block::part("live")]));
    let presets = [
        ("Bursty arrivals", "arrival_cv=2".to_owned()),
        ("Fixed service time", "service_cv=0".to_owned()),
        ("Servers that fail", breakdowns(&link.scenario)),
        ("Restore the model", "arrival_cv=&service_cv=&breakdown_rate=&repair_rate=".to_owned()),
    ];
    let explanation = "By simulation only: the exact model knows none of this, so the gaps show how far it then is from the truth. Times are gamma, where a \
                       spread of 1 is the model's and 0 is clockwork. A server can fail busy or idle, and its customer resumes at the next free one.";
    let breaking = vec![
        Block::heading("Break the assumptions"),
        Block::aside(explanation),
        Block::buttons(presets.map(|(label, action)| Choice::button(label, action)).into()),
        Block::controls(breakers),
    ];
    blocks.extend([Block::Card { blocks: breaking }, Block::part("live_tables"), Block::controls(controls)]);
    blocks.push(Block::aside(format!(
        "{RUNS} independent runs go in step, and the first is drawn. Each warms up for {} before anything is counted. The simulation shares no formula \
         with the solver, and always counts cash flow. The same seed replays the same run.",
        count(WARM_UP_CYCLES, "order cycle")
    )));
    Ok(blocks)
}

/// Breakdowns that take away a third of the spare capacity, each lasting some twenty services.
fn breakdowns(scenario: &Scenario) -> String {
    let spare = 1.0 - scenario.arrival_rate / (f64::from(scenario.servers) * scenario.service_rate);
    let repair_rate = crate::text::round_to(scenario.service_rate / 20.0, 1).max(1e-9);
    format!(
        "repair_rate={repair_rate}&breakdown_rate={}",
        crate::text::round_to(repair_rate * spare / (3.0 - spare), 1)
    )
}

/// A running simulation with what it is compared against.
pub struct Watch {
    setup: Setup,
    live: Live,
    exact: Solution,
    /// The exact distribution of stock, in the bins of the simulated one.
    exact_bins: Vec<f64>,
    published: Option<f64>,
    speed: f64,
}

impl Watch {
    pub fn new(link: &Link) -> Result<Self> {
        let setup = setup(link).0;
        let live = Live::new(&setup.scenario, &setup.assumptions, setup.seed)?;
        let exact = solve(&setup.scenario.counted_as(Accounting::CashFlow))?;
        let exact_bins =
            exact.distribution.stock().chunks(1 << live.shop().bin_shift).map(|bin| bin.iter().sum()).collect();
        let published = setup
            .scenario
            .variant()
            .is_none()
            .then(|| evaluate(&setup.scenario.counted_as(Accounting::Published)).1.total);
        let mut watch = Self { setup, live, exact, exact_bins, published, speed: USUAL_SPEED };
        watch.follow(link);
        // Most warm-ups end in this one call, so that a paused page has a shop to show.
        watch.live.advance(0.0);
        Ok(watch)
    }

    /// Takes up the link's speed, and says whether the link still describes this run.
    pub fn follow(&mut self, link: &Link) -> bool {
        self.speed = quiet_number(link, "speed").unwrap_or(USUAL_SPEED).clamp(0.0, TOP_SPEED);
        setup(link).0 == self.setup
    }

    /// Shop time per second: from a customer a second to hundreds of cycles.
    fn pace(&self) -> f64 {
        let slowest = (1.0 / self.setup.scenario.arrival_rate).min(self.live.cycle / 4.0);
        slowest * (CYCLES_A_SECOND_AT_TOP * self.live.cycle / slowest).powf(self.speed / TOP_SPEED)
    }

    pub fn advance(&mut self, seconds: f64) {
        self.live.advance(seconds * self.pace());
    }

    pub fn step(&mut self) {
        self.live.step();
    }

    pub fn speed_control(&self) -> Control {
        let cycles = self.pace() / self.live.cycle;
        let (rate, noun) =
            if cycles < 0.5 { (self.pace() * self.setup.scenario.arrival_rate, "customer") } else { (cycles, "cycle") };
        let shown = format!("about {} a second", count(crate::text::round_to(rate, 2), noun));
        Control::Slider {
            name: "speed",
            label: "Speed".to_owned(),
            slider: Slider { min: 0.0, max: TOP_SPEED, step: 1.0, value: self.speed },
            shown,
        }
    }

    /// What changes with every frame: the shop and its stock path.
    pub fn pictures(&self) -> Vec<Block> {
        let (scenario, elapsed) = (&self.setup.scenario, self.live.elapsed());
        let caption = if elapsed < 0.0 {
            format!("Warming up: {}", percent(1.0 + elapsed / self.live.warm_up()))
        } else {
            format!(
                "{} {}. {}",
                scenario.unit("Time (*):"),
                crate::text::fixed(elapsed, 3),
                self.live.events.back().map_or("", |event| describe(event.1))
            )
        };
        let scene =
            Figure::new("shop", "The shop", ShopScene::of(&self.live, WALK * self.pace())).caption(caption).wide();
        vec![scene.block(), self.path().block()]
    }

    fn path(&self) -> Figure {
        let (scenario, shop, start) = (&self.setup.scenario, self.live.shop(), self.live.warm_up());
        let present = PathPoint { time: shop.now, stock: shop.stock, status: shop.supply.status, lost_a_sale: false };
        let points: Vec<PathPoint> = self.live.path.iter().copied().chain([present]).collect();
        let in_status = |status: usize| {
            // Each stretch runs on to the first point of the next, so that the path is unbroken.
            let is_in = |index: usize| {
                points[index].status as usize == status || (index > 0 && points[index - 1].status as usize == status)
            };
            let stock = (0..points.len()).map(|index| if is_in(index) { points[index].stock.into() } else { f64::NAN });
            Series::new(STATUSES[status], Ink::Status(status), Shape::Steps, stock.collect())
        };
        let mut series: Vec<Series> = statuses(scenario).into_iter().map(in_status).collect();
        series.push(Series::new(
            "Lost sale",
            Ink::Loss,
            Shape::Dots,
            points.iter().map(|point| if point.lost_a_sale { 0.0 } else { f64::NAN }).collect(),
        ));
        let x =
            Scale::new(scenario.unit("Time (*)")).within(shop.now - start - self.live.path_span(), shop.now - start);
        let y = stock_scale().within(0.0, (scenario.reorder_point + scenario.order_quantity).into());
        let mut plot = Plot::new(x, y, points.iter().map(|point| point.time - start).collect(), series);
        (plot.marks, plot.tallest) = (vec![Mark::level(scenario.reorder_point.into(), "r", Ink::Muted)], Some(130.0));
        Figure::new("path", "The stock over time", plot).wide()
    }

    /// The charts of the estimates so far, and what they show.
    pub fn estimates(&self) -> Vec<Block> {
        let mut blocks = vec![self.convergence().block(), self.histogram().block()];
        if self.live.history.is_empty() {
            return blocks;
        }
        let (scenario, simulated) = (&self.setup.scenario, self.live.estimates());
        let (total, exact) = (simulated.costs.total, self.exact.costs.total);
        let place = |value: f64| if total.covers(value) { "inside" } else { "outside" };
        let published = self.published.map_or(String::new(), |published| {
            format!(" The published cost, {}, is {} it.", scenario.money(published), place(published))
        });
        blocks.push(Block::text(format!(
            "After {} customers the shop spends {} ± {}. The exact cash flow, {}, is {} that interval.{published}",
            number(simulated.customers),
            scenario.money(total.mean),
            scenario.money_rate(total.half_width),
            scenario.money(exact),
            place(exact)
        )));
        if !self.setup.assumptions.hold() {
            let (customers, modelled) =
                (simulated.measures.customers_in_system, self.exact.measures.customers_in_system);
            blocks.push(Block::say(Tone::Warning, format!(
                "Simulation only: the assumptions are broken. The exact model says {} customers in the shop and {} served. This shop has {} ± {} and serves {}, and its cost is {} from the model's.",
                rounded(modelled, 3),
                percent(self.exact.measures.fill_rate),
                rounded(customers.mean, 3),
                rounded(customers.half_width, 2),
                percent(simulated.measures.fill_rate.mean),
                percent((total.mean - exact).abs() / exact.max(f64::MIN_POSITIVE).max(1e-9 * total.mean))
            )));
        }
        blocks
    }

    pub fn tables(&self) -> Vec<Block> {
        results::estimates(&self.setup.scenario, &self.live.estimates(), &self.exact).map(Block::table).into()
    }

    fn convergence(&self) -> Figure {
        let (scenario, history, exact) = (&self.setup.scenario, &self.live.history, self.exact.costs.total);
        let column = |sign: f64| {
            history.iter().map(|(_, estimate)| estimate.mean + sign * estimate.half_width).collect::<Vec<f64>>()
        };
        let series = vec![
            Series::line("Simulated", Ink::Cost, column(0.0)),
            Series::new("95% interval", Ink::Cost, Shape::Band(column(-1.0)), column(1.0)),
        ];
        let mut plot = Plot::new(
            Scale::new(scenario.unit("Time (*)")),
            Scale::new(cost_title(scenario, "Total cost")),
            history.iter().map(|point| point.0).collect(),
            series,
        );
        plot.marks.push(Mark::level(exact, "Exact cash flow", Ink::Text));
        plot.marks.extend(self.published.map(|published| Mark::level(published, "As published", Ink::Loss)));
        // The wild first estimates would otherwise set the scale for ever.
        let recent = history[history.len().saturating_sub(100)..]
            .iter()
            .flat_map(|(_, estimate)| [estimate.mean - estimate.half_width, estimate.mean + estimate.half_width]);
        let (low, high) =
            recent.chain(self.published).fold((exact, exact), |ends, value| (ends.0.min(value), ends.1.max(value)));
        plot.y.range = Some((low - 0.08 * (high - low), high + 0.16 * (high - low)));
        Figure::new("convergence", "The estimate of the total cost", plot)
    }

    fn histogram(&self) -> Figure {
        let width = 1_u32 << self.live.shop().bin_shift;
        let simulated = self.live.histogram();
        let series = vec![
            Series::new("Simulated", Ink::Curve(2), Shape::Columns, simulated.clone()),
            Series::line("Exact", Ink::Text, self.exact_bins.clone()),
        ];
        let mut plot = Plot::new(
            stock_scale(),
            time_share_scale(),
            (0..simulated.len() as u32).map(|bin| (bin * width).into()).collect(),
            series,
        );
        let empty = format!(
            "{}, exactly {}",
            percent(self.live.estimates().measures.stockout_probability.mean),
            percent(self.exact.measures.stockout_probability)
        );
        clip_empty_shelf(&mut plot, &self.exact_bins, &empty);
        let caption =
            if width > 1 { format!("{} to a column.", count(width.into(), "stock level")) } else { String::new() };
        Figure::new("histogram", "Time at each stock level", plot).caption(caption)
    }
}

fn describe(event: Event) -> &'static str {
    match event {
        Event::Arrival => "A customer arrives.",
        Event::TurnedAway => "A customer sees the empty shelf and turns away.",
        Event::Sale => "A customer leaves with an item.",
        Event::SaleAndOrder => "A sale takes the stock to r, and an order goes out.",
        Event::LostSale => "A customer finds the shelf empty: a lost sale.",
        Event::Delivered => "The lot arrives and goes to the bench.",
        Event::Accepted => "The lot goes on the shelf.",
        Event::Rejected => "Too many defectives: the lot goes back.",
        Event::Replaced => "The replacement lot goes on the shelf.",
        Event::Breakdown => "A server breaks down.",
        Event::Repair => "A server is repaired.",
    }
}
