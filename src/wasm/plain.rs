//! A caller's JavaScript value as JSON, so that the library's own readers check it.
//!
//! serde-wasm-bindgen would let NaN and unknown fields through, and read a promise as an empty object.

use js_sys::{Array, Object, Reflect};
use serde_json::{Map, Value as Json};
use wasm_bindgen::{JsCast, JsValue};

use crate::format::options;
use crate::{Error, ErrorCode, Field, Result};

/// Deeper than any valid argument, and shallow enough to stop at a cycle.
const MAX_DEPTH: usize = 3;
const MAX_ITEMS: u32 = 100_000;

/// `undefined` stands for a field left out. `name` is what errors call the value.
pub fn to_json(value: &JsValue, name: &str) -> Result<Json> {
    convert(value, name, 0)
}

fn not_plain(name: &str, what: &str) -> Error {
    let cure =
        if what == "a Promise" { "await it first" } else { "give numbers, text, flags, arrays and plain objects" };
    Error::new(ErrorCode::InvalidValue, name, format!("{name} is {what}: {cure}"))
}

fn convert(value: &JsValue, name: &str, depth: usize) -> Result<Json> {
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
    if !value.is_object() || depth == MAX_DEPTH {
        return Err(not_plain(name, "not plain data"));
    }
    if Array::is_array(value) || js_sys::ArrayBuffer::is_view(value) {
        if value.unchecked_ref::<Array>().length() > MAX_ITEMS {
            return refuse(ErrorCode::TooLarge, "too long a list: use fewer values");
        }
        return Array::from(value).iter().map(|item| convert(&item, name, depth + 1)).collect();
    }
    let mut map = Map::new();
    for key in keys(value.unchecked_ref(), name)? {
        let key_text = key.as_string().unwrap_or_default();
        let item = Reflect::get(value, &key).map_err(|_| not_plain(&key_text, "a getter that throws"))?;
        if !item.is_undefined() {
            let item = convert(&item, &key_text, depth + 1)?;
            map.insert(key_text, item);
        }
    }
    Ok(map.into())
}

/// The object's own keys, and any field or option that it inherits or has a getter for.
fn keys(object: &Object, name: &str) -> Result<Vec<JsValue>> {
    let mut keys = Object::keys(object).to_vec();
    let prototype = Object::get_prototype_of(object);
    // By depth and not by identity, since each frame has an Object.prototype of its own.
    let is_literal =
        |prototype: &Object| Object::get_prototype_of(prototype).is_null() && Object::keys(prototype).length() == 0;
    if prototype.is_null() || is_literal(&prototype) {
        return Ok(keys);
    }
    let kind = Reflect::get(&Object::new(), &"toString".into())
        .and_then(|describe| describe.unchecked_into::<js_sys::Function>().call0(object))
        .ok()
        .and_then(|tag| tag.as_string())
        .unwrap_or_default();
    let kind = kind.trim_start_matches("[object ").trim_end_matches(']');
    if kind != "Object" {
        return Err(not_plain(name, &format!("a {kind}")));
    }
    if Reflect::has(object, &"then".into()) == Ok(true) {
        return Err(not_plain(name, "a Promise"));
    }
    let known = Field::NAMES.iter().copied().chain(options::names()).map(JsValue::from);
    keys.extend(known.filter(|key| Reflect::has(object, key) == Ok(true)));
    if keys.is_empty() { Err(not_plain(name, "an instance of a class with none of the fields")) } else { Ok(keys) }
}
