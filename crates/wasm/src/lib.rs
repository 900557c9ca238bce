//! The JavaScript API. Each function returns the object that the command line prints with `--json`.
//! See `docs/javascript.md`.

mod wire;

use js_sys::JsString;
use linrank_core::{
    Budget, Calculus, Census, Link, MAX_DERIVATION_BYTES, MAX_SOURCE_BYTES, Options, Reading, Report, Strategy, System,
};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "InferOptions")]
    pub type InferOptions;
    #[wasm_bindgen(typescript_type = "ReduceOptions")]
    pub type ReduceOptions;
    #[wasm_bindgen(typescript_type = "DeriveOptions")]
    pub type DeriveOptions;
    #[wasm_bindgen(typescript_type = "CensusOptions")]
    pub type CensusOptions;
    #[wasm_bindgen(typescript_type = "LinkOptions")]
    pub type LinkOptions;
}

/// Every option. `S` is the kind of system that the function takes.
#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Given<S> {
    system: Option<S>,
    strategy: Option<Strategy>,
    reading: Option<Reading>,
    trace: Option<bool>,
    max_steps: Option<u64>,
    max_size: Option<usize>,
    format: Option<Format>,
    random: Option<u64>,
    seed: Option<u64>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Format {
    Json,
    Text,
    Latex,
    LatexDocument,
    Svg,
}

fn on_term(term: &JsString, given: Option<JsValue>, command: fn(&str, Options) -> Report) -> Result<JsValue, JsError> {
    let given: Given<System> = wire::options(given)?;
    let mut options = Options::default();
    options.system = given.system.unwrap_or_default();
    options.strategy = given.strategy.unwrap_or_default();
    options.reading = given.reading.unwrap_or_default();
    options.trace = given.trace.unwrap_or_default();
    let budget = given.max_steps.into_iter().fold(Budget::default(), Budget::max_steps);
    options.budget = given.max_size.into_iter().fold(budget, Budget::max_size);
    on_text(term, MAX_SOURCE_BYTES, |source| command(source, options))
}

fn on_text(text: &JsString, limit: usize, command: impl FnOnce(&str) -> Report) -> Result<JsValue, JsError> {
    let text = wire::text(text, limit)?;
    let report = command(&text);
    wire::report(&report, if text.len() > MAX_SOURCE_BYTES { "" } else { &text })
}

/// Infers a term's type and b.
#[wasm_bindgen(unchecked_return_type = "InferResult")]
pub fn infer(term: &JsString, options: Option<InferOptions>) -> Result<JsValue, JsError> {
    on_term(term, options.map(Into::into), Report::infer)
}

/// Reduces a term to normal form and counts the steps.
#[wasm_bindgen(unchecked_return_type = "ReduceResult")]
pub fn reduce(term: &JsString, options: Option<ReduceOptions>) -> Result<JsValue, JsError> {
    on_term(term, options.map(Into::into), Report::reduce)
}

/// Builds a derivation of a term's typing and checks it. By default it is the tight one, as JSON text.
#[wasm_bindgen(unchecked_return_type = "DeriveResult")]
pub fn derive(term: &JsString, options: Option<DeriveOptions>) -> Result<JsValue, JsError> {
    let given: Given<Calculus> = wire::options(options.map(Into::into))?;
    let source = wire::text(term, MAX_SOURCE_BYTES)?;
    let program = match linrank_core::parse_with(&source, given.reading.unwrap_or_default()) {
        Ok(program) => program,
        Err(error) => return wire::report(&error.into(), &source),
    };
    let built = linrank_core::derive(&program, given.system.unwrap_or_default());
    let (verdict, derivation) = match built.and_then(|derivation| Ok((derivation.check()?, derivation))) {
        Ok(checked) => checked,
        Err(error) => return wire::report(&Report::refusal(program, error), &source),
    };
    let mut result: serde_json::Value = serde_json::from_str(&Report::from(verdict).to_json())?;
    result["derivation"] = serde_json::Value::String(match given.format.unwrap_or(Format::Json) {
        Format::Json => derivation.to_json(),
        Format::Text => derivation.to_string(),
        Format::Latex => derivation.to_latex(),
        Format::LatexDocument => derivation.to_latex_document(),
        Format::Svg => derivation.to_svg(),
    });
    if !program.notes().is_empty() {
        result["notes"] = program.notes().into();
    }
    wire::object(result, &source)
}

/// Checks the text of a derivation file, rule by rule.
#[wasm_bindgen(unchecked_return_type = "CheckResult")]
pub fn check(json: &JsString) -> Result<JsValue, JsError> {
    on_text(json, MAX_DERIVATION_BYTES, Report::check)
}

/// Solves equations such as `a -o a = b -o c` with UNIFY_Q.
#[wasm_bindgen(unchecked_return_type = "UnifyResult")]
pub fn unify(equations: &JsString) -> Result<JsValue, JsError> {
    on_text(equations, MAX_SOURCE_BYTES, Report::unify)
}

/// Gives the rank and the linear rank of a type such as `(a & b -> c) -o d`.
#[wasm_bindgen(unchecked_return_type = "RankResult")]
pub fn rank(text: &JsString) -> Result<JsValue, JsError> {
    on_text(text, MAX_SOURCE_BYTES, Report::rank)
}

/// Compares b with the steps taken for every closed term of a size, or for `random` terms of that size.
#[wasm_bindgen(unchecked_return_type = "CensusResult")]
pub fn census(size: f64, options: Option<CensusOptions>) -> Result<JsValue, JsError> {
    if size < 0.0 || size.fract() != 0.0 {
        return Err(JsError::new("Expected a whole number as the size."));
    }
    let size = size as u32;
    let given: Given<System> = wire::options(options.map(Into::into))?;
    let system = given.system.unwrap_or_default();
    let census = match given.random {
        Some(count) => Census::random(system, size, count, given.seed.unwrap_or(1)),
        None => Census::all(system, size),
    };
    wire::report(&census.map_or_else(Report::from, |census| Report::census(&census, census.run())), "")
}

/// The fragment, from `#` on, that opens a term in the playground. It throws if the text is over the limit.
#[wasm_bindgen]
pub fn link(term: &JsString, options: Option<LinkOptions>) -> Result<String, JsError> {
    let given: Given<System> = wire::options(options.map(Into::into))?;
    let source = wire::text(term, MAX_SOURCE_BYTES)?;
    linrank_core::check_source_size(source.len())?;
    let mut link = Link::new(&source);
    (link.system, link.strategy) = (given.system.unwrap_or_default(), given.strategy);
    link.reading = given.reading.unwrap_or_default();
    Ok(link.encode())
}
