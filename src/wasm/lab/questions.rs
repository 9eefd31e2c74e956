//! What the page needs in order to ask: a limit on a call, and the questions that are not public.

use js_sys::Function;
use rsqip::Error;
use rsqip::model::chain::Chain;
use rsqip::model::{Sketches, Workings, simulate};
use rsqip::wasm::convert::{to_js, to_scenario};
use rsqip::wasm::metered::{self, with_meter};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn page_watch_next_call(
    budget: Option<u32>,
    takes_draft: bool,
    #[wasm_bindgen(unchecked_optional_param_type = "(share: number) => void")] listener: Option<Function>,
) {
    metered::watch_next_call(budget.map(u64::from), takes_draft, listener);
}

#[wasm_bindgen]
pub fn page_end_watch() -> f64 {
    metered::end_watch() as f64
}

/// Whether the watched call gave a draft, which asking again would improve.
#[wasm_bindgen]
pub fn page_gave_draft() -> bool {
    metered::gave_draft()
}

#[wasm_bindgen]
pub fn sketches(scenario: JsValue) -> Result<Vec<u8>, Error> {
    let scenario = to_scenario(&scenario)?;
    Ok(postcard::to_allocvec(&with_meter(|meter| Sketches::of(&scenario, meter))?).unwrap_throw())
}

#[wasm_bindgen]
pub fn saving(present: JsValue, better: JsValue) -> Result<JsValue, Error> {
    let (present, better) = (to_scenario(&present)?, to_scenario(&better)?);
    Ok(to_js(&with_meter(|meter| simulate::saving(&present, &better, meter))?))
}

#[wasm_bindgen]
pub fn workings(scenario: JsValue) -> Result<JsValue, Error> {
    let scenario = to_scenario(&scenario)?;
    Ok(to_js(&with_meter(|meter| Workings::of(&scenario, meter))?))
}

#[wasm_bindgen]
pub fn solve_by_matrices(scenario: JsValue) -> Result<JsValue, Error> {
    let chain = Chain::new(&to_scenario(&scenario)?)?;
    Ok(to_js(&with_meter(|meter| chain.solve_metered(meter))?))
}
