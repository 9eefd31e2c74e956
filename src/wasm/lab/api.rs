//! The public functions, as in the npm package and on `window.rsqip`.

use js_sys::{Float64Array, Object};
use wasm_bindgen::prelude::*;

use rsqip::format::options;
use rsqip::wasm::convert::to_json;
use rsqip::wasm::convert::{set, to_js, to_scenario};
use rsqip::wasm::metered;
use rsqip::{Distribution, Error, Solution};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("api.d.ts");

#[wasm_bindgen(module = "/src/wasm/lab/arrays.js")]
extern "C" {
    #[wasm_bindgen(js_name = plainArray)]
    fn plain_array(numbers: &[f64]) -> JsValue;
}

/// The measures, costs and stationary distribution of a scenario. They are exact unless `method` says otherwise.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn solve(#[wasm_bindgen(unchecked_optional_param_type = "Scenario")] scenario: JsValue) -> Result<JsValue, Error> {
    let mut solution: Solution = metered::solve(&to_scenario(&scenario)?)?;
    // Copied in bulk, where serde would cross the boundary once for each number.
    let distribution: Distribution = std::mem::take(&mut solution.distribution);
    let parts = Object::new();
    for (name, part) in
        ["no_order", "regular_order", "inspection", "special_order"].into_iter().zip(distribution.by_status())
    {
        set(&parts, name, &plain_array(part));
    }
    if let Some(table) = &distribution.by_stock {
        set(&parts, "by_stock", &table.iter().map(|shares| plain_array(shares)).collect::<js_sys::Array>());
    }
    let result = to_js(&solution);
    set(&result, "distribution", &parts);
    Ok(result)
}

/// The total cost at every combination of one to five axes.
#[wasm_bindgen(unchecked_return_type = "Grid")]
pub fn grid_search(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly Axis[]")] axes: JsValue,
) -> Result<JsValue, Error> {
    let mut grid = metered::grid_search(&to_scenario(&scenario)?, &options::axes(&to_json(&axes, "axes")?)?)?;
    let totals = Float64Array::from(&std::mem::take(&mut grid.totals)[..]);
    let result = to_js(&grid);
    set(&result, "totals", &totals);
    Ok(result)
}

/// The best policy, proven or searched for as `proof.certainty` says. By default r, Q and m are free.
#[wasm_bindgen(unchecked_return_type = "Optimum")]
pub fn optimize(
    #[wasm_bindgen(unchecked_optional_param_type = "Scenario")] scenario: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "OptimizeOptions")] options: JsValue,
) -> Result<JsValue, Error> {
    Ok(to_js(&metered::optimize(&to_scenario(&scenario)?, &options::optimize(&to_json(&options, "options")?)?)?))
}

/// A point for each value of one field, with the policy held or optimised there.
#[wasm_bindgen(unchecked_return_type = "SweepPoint[]")]
pub fn sweep(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: JsValue,
    #[wasm_bindgen(unchecked_param_type = "SweepOptions")] options: JsValue,
) -> Result<JsValue, Error> {
    Ok(to_js(&metered::sweep(&to_scenario(&scenario)?, &options::sweep(&to_json(&options, "options")?)?)?))
}

/// The smallest sampling plan that meets both risks. With `lot_size`, for that finite lot.
#[wasm_bindgen(unchecked_return_type = "DesignedPlan")]
pub fn design_plan(
    #[wasm_bindgen(unchecked_optional_param_type = "Scenario")] scenario: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "{ lot_size?: number }")] options: JsValue,
) -> Result<JsValue, Error> {
    let (scenario, lot) = (to_scenario(&scenario)?, options::lot_size(&to_json(&options, "options")?)?);
    Ok(to_js(
        &lot.map_or_else(|| metered::design_plan(&scenario), |lot| rsqip::search::design_plan_for_lot(&scenario, lot))?,
    ))
}

/// Estimates with 95% intervals from an event simulation, always in cash flow.
#[wasm_bindgen(unchecked_return_type = "Simulation")]
pub fn simulate(
    #[wasm_bindgen(unchecked_optional_param_type = "Scenario")] scenario: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SimulateOptions")] options: JsValue,
) -> Result<JsValue, Error> {
    let mut scenario = to_scenario(&scenario)?;
    let options = options::simulate(&to_json(&options, "options")?, &mut scenario)?;
    Ok(to_js(&rsqip::simulate(&scenario, &options)?))
}
