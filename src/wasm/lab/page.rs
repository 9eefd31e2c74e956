//! What the page calls. None of it is public interface.

use js_sys::Function;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use rsqip::wasm::convert::to_js;
use rsqip::format::batch::{Batch, TEMPLATE};
use rsqip::format::json;
use rsqip::format::link::Link;
use rsqip::format::table::Table;
use rsqip::view::block::Block;
use rsqip::view::simulate::Watch;
use rsqip::view::{self, FRAME_BUDGET, shell, state};
use rsqip::{Error, Meter, OptimizeOptions, Scenario};

fn read(link: &str) -> Link {
    Link::read(link).0
}

fn teller(listener: &Function) -> impl Fn(f64) {
    |share| drop(listener.call1(&JsValue::NULL, &share.into()))
}

#[wasm_bindgen(unchecked_return_type = "Change")]
pub fn page_open(address: &str) -> JsValue {
    to_js(&state::open(address))
}

#[wasm_bindgen(unchecked_return_type = "Change")]
pub fn page_act(link: &str, action: &str) -> JsValue {
    to_js(&state::act(link, action))
}

#[wasm_bindgen(unchecked_return_type = "Shell")]
pub fn page_shell(link: &str, last_shown: &str) -> JsValue {
    to_js(&shell::shell(&read(link), last_shown))
}

#[wasm_bindgen(unchecked_return_type = "Choice[]")]
pub fn page_examples() -> JsValue {
    to_js(&shell::examples())
}

/// The blocks of a part, or nothing if they would take longer than a frame can spare.
#[wasm_bindgen(unchecked_return_type = "Block[] | undefined")]
pub fn page_part_now(part: &str, link: &str) -> JsValue {
    let mut meter = Meter::with_budget(FRAME_BUDGET);
    let blocks = view::render(part, &read(link), &mut meter);
    if meter.is_exhausted() { JsValue::UNDEFINED } else { to_js(&blocks) }
}

#[wasm_bindgen(unchecked_return_type = "Block[]")]
pub fn page_leading_controls(part: &str, link: &str) -> JsValue {
    to_js(&view::leading_controls(part, &read(link)))
}

#[derive(Serialize, tsify::Tsify)]
pub struct PartResult {
    blocks: Vec<Block>,
    /// Whether `page_part_now` would have given up.
    is_heavy: bool,
}

#[wasm_bindgen(unchecked_return_type = "PartResult")]
pub fn page_part(
    part: &str,
    link: &str,
    #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
) -> JsValue {
    let listener = teller(progress);
    let mut meter = Meter::reporting_to(&listener);
    let blocks = view::render(part, &read(link), &mut meter);
    to_js(&PartResult { blocks, is_heavy: meter.spent() >= FRAME_BUDGET })
}

#[wasm_bindgen(unchecked_return_type = "Qr | null")]
pub fn page_qr(text: &str) -> JsValue {
    to_js(&shell::share::qr_code(text))
}

#[wasm_bindgen]
pub fn page_scenario_file(link: &str) -> String {
    json::to_string(&read(link).scenario)
}

/// The action that loads a scenario file.
#[wasm_bindgen]
pub fn page_read_scenario(bytes: &[u8]) -> Result<String, Error> {
    Ok(state::loading(&json::from_bytes(bytes)?))
}

#[wasm_bindgen]
pub fn page_encoding_notice(bytes: &[u8]) -> Option<String> {
    json::encoding_notice(bytes)
}

#[wasm_bindgen]
pub fn page_read_saved(text: &str) -> Result<String, Error> {
    state::open_saved(text)
}

#[wasm_bindgen]
pub fn page_max_file_bytes() -> usize {
    rsqip::format::MAX_FILE_BYTES
}

#[wasm_bindgen]
pub fn page_batch_template() -> String {
    TEMPLATE.to_owned()
}

/// A table of any size, which stays in Rust and gives out its first rows or a file.
#[wasm_bindgen]
pub struct Sheet(pub(super) Table);

#[wasm_bindgen]
impl Sheet {
    pub fn of(#[wasm_bindgen(unchecked_param_type = "Table")] table: JsValue) -> Self {
        Self(serde_wasm_bindgen::from_value(table).unwrap_throw())
    }

    pub fn csv(&self) -> String {
        self.0.to_csv(rsqip::format::delimited::Decimal::Point)
    }

    pub fn tsv(&self) -> String {
        self.0.to_tsv(rsqip::format::delimited::Decimal::Point)
    }

    pub fn latex(&self) -> String {
        self.0.to_latex()
    }

    #[wasm_bindgen(unchecked_return_type = "Table")]
    pub fn corner(&self, rows: usize, columns: usize) -> JsValue {
        to_js(&self.0.corner(rows, columns))
    }
}

#[derive(Serialize, tsify::Tsify)]
pub struct BatchResult {
    table: Table,
    notices: Vec<String>,
    errors: Vec<String>,
}

#[wasm_bindgen(unchecked_return_type = "BatchResult")]
pub fn page_batch(
    bytes: &[u8],
    code_page: &str,
    #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
) -> Result<JsValue, Error> {
    let batch = Batch::read(bytes, Some(code_page).filter(|label| !label.is_empty()), &Scenario::default())?;
    let results = batch.optimize(&OptimizeOptions::default(), &teller(progress));
    let errors = results.iter().filter_map(|result| Some(result.as_ref().err()?.message.clone())).collect();
    Ok(to_js(&BatchResult { table: batch.table(&OptimizeOptions::default(), &results), notices: batch.notices, errors }))
}

/// The simulation that the page animates.
#[wasm_bindgen]
pub struct Run(Watch);

#[wasm_bindgen]
impl Run {
    pub fn start(link: &str) -> Option<Run> {
        Watch::new(&read(link)).ok().map(Self)
    }

    pub fn follow(&mut self, link: &str) -> bool {
        self.0.follow(&read(link))
    }

    pub fn advance(&mut self, seconds: f64) {
        self.0.advance(seconds);
    }

    pub fn step(&mut self) {
        self.0.step();
    }

    #[wasm_bindgen(unchecked_return_type = "Control")]
    pub fn speed_control(&self) -> JsValue {
        to_js(&self.0.speed_control())
    }

    #[wasm_bindgen(unchecked_return_type = "Block[]")]
    pub fn pictures(&self) -> JsValue {
        to_js(&self.0.pictures())
    }

    #[wasm_bindgen(unchecked_return_type = "Block[]")]
    pub fn estimates(&self) -> JsValue {
        to_js(&self.0.estimates())
    }

    #[wasm_bindgen(unchecked_return_type = "Block[]")]
    pub fn tables(&self) -> JsValue {
        to_js(&self.0.tables())
    }
}
