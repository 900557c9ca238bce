//! Values as they cross between JavaScript and Rust.

use linrank_core::Report;
use serde_json::Value;
use wasm_bindgen::prelude::*;

/// Copies a string into wasm memory. Of one that is over `limit`, it copies just enough to be refused.
pub fn text(value: &js_sys::JsString, limit: usize) -> Result<String, JsError> {
    if !value.is_string() {
        return Err(JsError::new("Expected a string."));
    }
    Ok(value.slice(0, limit as u32 + 1).into())
}

pub fn report(report: &Report, latex: Option<String>, source: &str) -> Result<JsValue, JsError> {
    let mut value: Value = serde_json::from_str(&report.to_json())?;
    if let Some(latex) = latex {
        value["latex"] = latex.into();
    }
    object(value, source)
}

/// `JSON.parse`, unlike assignment, makes an own property of a variable named `__proto__`.
pub fn object(mut value: Value, source: &str) -> Result<JsValue, JsError> {
    if !source.is_ascii() {
        let mut units = vec![0_u32; source.len() + 1];
        for (at, c) in source.char_indices() {
            units[at + c.len_utf8()] = units[at] + c.len_utf16() as u32;
        }
        count_spans_in(&units, &mut value);
    }
    js_sys::JSON::parse(&value.to_string())
        .map_err(|_| JsError::new("The result is too large for this JavaScript engine."))
}

/// Turns byte offsets into UTF-16 offsets. Spans are a report's only arrays of numbers, and a report is four levels deep.
fn count_spans_in(units: &[u32], value: &mut Value) {
    match value {
        Value::Object(fields) => fields.values_mut().for_each(|field| count_spans_in(units, field)),
        Value::Array(items) => {
            for item in items {
                match item.as_u64().and_then(|byte| units.get(byte as usize)) {
                    Some(&unit) => *item = unit.into(),
                    None => count_spans_in(units, item),
                }
            }
        }
        _ => {}
    }
}
