//! Values and errors across the boundary.

use js_sys::{Array, Float64Array, Object, Reflect};
use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer, Serialize};
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

pub use super::plain::to_json;
use crate::format::link::Link;
use crate::{Error, Field, Scenario};

#[wasm_bindgen(typescript_custom_section)]
const NUMERIC_FIELD: &str = "export type NumericField = {
  [Name in keyof FullScenario]: FullScenario[Name] extends number ? Name : never;
}[keyof FullScenario];";

/// A thrown `Error` with `code`, `field` and `cures`.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.message);
        Object::assign(&thrown, to_js(&error).unchecked_ref());
        thrown.into()
    }
}

pub fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&Serializer::json_compatible().serialize_bytes_as_arrays(false)).unwrap_throw()
}

pub fn set(object: &JsValue, key: &str, value: &JsValue) {
    Reflect::set(object, &key.into(), value).unwrap_throw();
}

/// No scenario at all is the paper's example.
pub fn to_scenario(value: &JsValue) -> crate::Result<Scenario> {
    if value.is_undefined() {
        Ok(Scenario::default())
    } else {
        crate::format::json::from_value(&to_json(value, "scenario")?)
    }
}

/// Reads back what [`to_js`] made.
pub fn from_js<T: DeserializeOwned>(value: JsValue) -> T {
    serde_wasm_bindgen::from_value(value).unwrap_throw()
}

/// A link that the page has already opened, so that it has no bad pairs.
pub fn to_link(text: &str) -> Link {
    Link::read(text).0
}

/// Copies in bulk, where serde would cross the boundary once for each number.
pub fn numbers<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<f64>, D::Error> {
    serde_wasm_bindgen::preserve::deserialize(from).map(|list: JsValue| Float64Array::new(&list).to_vec())
}

pub fn field<'de, D: Deserializer<'de>>(from: D) -> Result<Field, D::Error> {
    Field::find(&String::deserialize(from)?).ok_or_else(|| D::Error::custom("no field"))
}

/// The best cell of a grid, whose keys keep the order of the axes.
pub fn point<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<(Field, f64)>, D::Error> {
    let point: Object = serde_wasm_bindgen::preserve::deserialize(from)?;
    let read = |entry: Array| Some((Field::find(&entry.get(0).as_string()?)?, entry.get(1).as_f64()?));
    Ok(Object::entries(&point).iter().filter_map(|entry| read(entry.unchecked_into())).collect())
}
