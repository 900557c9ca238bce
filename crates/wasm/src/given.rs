//! Reads an options object. A mistake in it is the caller's bug, so it throws.
//!
//! serde-wasm-bindgen looks up only the fields that a struct has, so `deny_unknown_fields` would never fire.

use js_sys::{Object, Reflect, Symbol};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

/// The options given to one call.
pub struct Given {
    function: &'static str,
    object: Object,
    /// The options asked for so far.
    known: Vec<&'static str>,
}

impl Given {
    /// The options of `function` are those that `ask` asks for. Any other is an error.
    pub fn read<T>(
        function: &'static str,
        value: Option<impl Into<JsValue>>,
        ask: impl FnOnce(&mut Self) -> Result<T, JsError>,
    ) -> Result<T, JsError> {
        let value = value.map_or_else(|| Object::new().into(), Into::into);
        // An array or a `Map` is an object too, but its entries would go unread.
        if !value.is_object() || Reflect::has(&value, &Symbol::iterator()) != Ok(false) {
            return Err(JsError::new(&format!("Expected a plain object as the options of `{function}`.")));
        }
        let mut given = Self { function, object: value.unchecked_into(), known: Vec::new() };
        let options = ask(&mut given)?;
        given.refuse_unknown()?;
        Ok(options)
    }

    /// An option, or `None` if it is missing, `undefined` or `null`.
    pub fn get<T: DeserializeOwned>(&mut self, name: &'static str) -> Result<Option<T>, JsError> {
        self.get_beside(name, None)
    }

    /// The same for an option that may also be this word, which an error then adds to its list of choices.
    pub fn get_beside<T: DeserializeOwned>(
        &mut self,
        name: &'static str,
        word: Option<&str>,
    ) -> Result<Option<T>, JsError> {
        self.known.push(name);
        serde_wasm_bindgen::from_value(self.value(name)?).map_err(|error| {
            let reason = String::from(JsValue::from(error).unchecked_into::<js_sys::Error>().message());
            let reason = match reason.rsplit_once("expected ") {
                Some((_, "u32" | "u64" | "usize")) => "expected a whole number, not negative and not too large".into(),
                _ => word.map_or(reason.clone(), |word| format!("{}, {word}.", reason.trim_end_matches('.'))),
            };
            JsError::new(&format!("The option `{name}` of `{}` has a wrong value: {reason}", self.function))
        })
    }

    /// Whether an option is this very word. If so, it counts as asked for.
    pub fn is(&mut self, name: &'static str, word: &str) -> Result<bool, JsError> {
        let is_word = self.value(name)?.as_string().as_deref() == Some(word);
        self.known.extend(is_word.then_some(name));
        Ok(is_word)
    }

    fn value(&self, name: &str) -> Result<JsValue, JsError> {
        Reflect::get(&self.object, &name.into())
            .map_err(|_| JsError::new(&format!("Reading the option `{name}` of `{}` threw.", self.function)))
    }

    fn refuse_unknown(&self) -> Result<(), JsError> {
        for name in Object::keys(&self.object).iter().filter_map(|key| key.as_string()) {
            if !self.known.contains(&name.as_str()) && !self.value(&name)?.is_undefined() {
                return Err(self.unknown(&name));
            }
        }
        Ok(())
    }

    fn unknown(&self, name: &str) -> JsError {
        let hint = nearest(name, &self.known).map_or(String::new(), |near| format!(" Did you mean `{near}`?"));
        let known = self.known.join("`, `");
        JsError::new(&format!("`{}` has no option `{name}`.{hint} Its options are `{known}`.", self.function))
    }
}

/// The known name that `name` is a slip for. Case, `_` and `-` do not count, and one letter in three may be wrong.
fn nearest(name: &str, known: &[&'static str]) -> Option<&'static str> {
    let plain = |name: &str| name.replace(['_', '-'], "").to_ascii_lowercase();
    let distance = |other: &str| strsim::osa_distance(&plain(name), &plain(other));
    known.iter().copied().filter(|other| distance(other) <= other.len() / 3).min_by_key(|other| distance(other))
}
