//! The parsers, from the JavaScript engine. native.rs says what each does.

use js_sys::{Array, Object};
use serde_json::Value as Json;
use wasm_bindgen::{JsCast, JsValue};

use crate::{Error, ErrorCode};

/// Deeper than any valid argument, and shallow enough to stop at a cycle.
const MAX_DEPTH: usize = 3;
const MAX_ITEMS: u32 = 100_000;

pub fn decode_as(bytes: &[u8], label: &str) -> Option<String> {
    web_sys::TextDecoder::new_with_label(label).ok()?.decode_with_u8_array(bytes).ok()
}

pub fn parse_decimal(text: &str) -> Option<f64> {
    Some(js_sys::parse_float(text)).filter(|number| !number.is_nan())
}

pub fn parse_json(text: &str) -> Result<Json, String> {
    let value =
        js_sys::JSON::parse(text).map_err(|cause| String::from(cause.unchecked_into::<js_sys::Error>().message()))?;
    to_json(&value).map_err(|cause| cause.message)
}

/// A JavaScript value as JSON, so that the library's own readers check it.
///
/// serde-wasm-bindgen would let NaN and unknown fields through. `undefined` stands for a field left out.
pub fn to_json(value: &JsValue) -> crate::Result<Json> {
    convert(value, "argument", 0)
}

fn convert(value: &JsValue, name: &str, depth: usize) -> crate::Result<Json> {
    let refuse = |code, what: &str| Err(Error::new(code, name, format!("{name} is {what}")));
    if let Some(number) = value.as_f64() {
        let finite = serde_json::Number::from_f64(number);
        return finite.map_or_else(
            || refuse(ErrorCode::InvalidValue, &format!("{number}: give a finite number")),
            |x| Ok(x.into()),
        );
    }
    if let Some(text) = value.as_string() {
        return Ok(text.into());
    }
    if let Some(flag) = value.as_bool() {
        return Ok(flag.into());
    }
    if value.is_null() || value.is_undefined() {
        return Ok(Json::Null);
    }
    if !value.is_object() || value.is_instance_of::<js_sys::Map>() || depth == MAX_DEPTH {
        return refuse(ErrorCode::InvalidValue, "not plain data: give numbers, text, flags, arrays and plain objects");
    }
    if Array::is_array(value) || js_sys::ArrayBuffer::is_view(value) {
        if value.unchecked_ref::<Array>().length() > MAX_ITEMS {
            return refuse(ErrorCode::TooLarge, "too long a list: use fewer values");
        }
        return Array::from(value).iter().map(|item| convert(&item, name, depth + 1)).collect();
    }
    let mut map = serde_json::Map::new();
    for entry in Object::entries(value.unchecked_ref()).iter().map(JsCast::unchecked_into::<Array>) {
        let (key, item) = (entry.get(0).as_string().unwrap_or_default(), entry.get(1));
        if !item.is_undefined() {
            let item = convert(&item, &key, depth + 1)?;
            map.insert(key, item);
        }
    }
    Ok(map.into())
}
