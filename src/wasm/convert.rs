//! Values and errors across the boundary.

use js_sys::{Object, Reflect};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

pub use crate::host::to_json;
use crate::{Error, Scenario};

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
    if value.is_undefined() { Ok(Scenario::default()) } else { crate::format::json::from_value(&to_json(value)?) }
}
