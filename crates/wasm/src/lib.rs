//! The JavaScript API. See `docs/javascript.md`.
//!
//! `infer`, `judge`, `reduce`, `expand`, `growth`, `check`, `unify`, `rank` and `census` return the object that the
//! command line prints with `--json`, with spans in UTF-16 units and any export added. `derive` returns the object of
//! `check` with the derivation added, and `link` returns a string.

mod data;
mod given;
mod options;
#[cfg(target_family = "wasm")]
mod typescript;
mod wire;

use js_sys::JsString;
use linrank_core::print::LatexOptions;
use linrank_core::{Census, MAX_DERIVATION_BYTES, MAX_SOURCE_BYTES, Options, Report};
use options::{
    CensusOptions, DeriveOptions, ExpandOptions, Format, GrowthFormat, GrowthOptions, InferOptions, JudgeOptions,
    LinkOptions, OnTerm, ReduceOptions, UnifyOptions,
};
use wasm_bindgen::prelude::*;

/// The LaTeX of a report, if it is wanted and there is any.
fn latex(report: &Report, options: Option<LatexOptions>) -> Result<Option<String>, JsError> {
    Ok(options.and_then(|options| report.to_latex_with(options)).transpose()?)
}

fn on_text(text: &JsString, limit: usize, command: impl FnOnce(&str) -> Report) -> Result<JsValue, JsError> {
    let text = wire::text(text, limit)?;
    let report = command(&text);
    wire::report(&report, None, if text.len() > MAX_SOURCE_BYTES { "" } else { &text })
}

fn on_term(term: &JsString, given: OnTerm, command: fn(&str, Options) -> Report) -> Result<JsValue, JsError> {
    let source = wire::text(term, MAX_SOURCE_BYTES)?;
    let report = command(&source, given.options);
    let result = wire::report(
        &report,
        latex(&report, given.latex)?,
        if source.len() > MAX_SOURCE_BYTES { "" } else { &source },
    )?;
    if given.data {
        data::attach(&result, &report);
    }
    Ok(result)
}

/// Infers a term's type and b.
#[wasm_bindgen(unchecked_return_type = "InferResult")]
pub fn infer(term: &JsString, options: Option<InferOptions>) -> Result<JsValue, JsError> {
    on_term(term, options::infer(options)?, Report::infer)
}

/// Checks a judgement such as `x : a |- x : a`.
#[wasm_bindgen(unchecked_return_type = "JudgeResult")]
pub fn judge(judgement: &JsString, options: Option<JudgeOptions>) -> Result<JsValue, JsError> {
    on_term(judgement, options::judge(options)?, Report::judge)
}

/// Reduces a term to normal form and counts the steps.
#[wasm_bindgen(unchecked_return_type = "ReduceResult")]
pub fn reduce(term: &JsString, options: Option<ReduceOptions>) -> Result<JsValue, JsError> {
    on_term(term, options::reduce(options)?, Report::reduce)
}

/// Writes each argument once for each use, and counts the λs. That shows why b is the number of steps.
#[wasm_bindgen(unchecked_return_type = "ExpandResult")]
pub fn expand(term: &JsString, options: Option<ExpandOptions>) -> Result<JsValue, JsError> {
    let given = options::expand(options)?;
    let source = wire::text(term, MAX_SOURCE_BYTES)?;
    let report = Report::expand(&source, given.options);
    let Some(expansion) = report.expansion() else {
        return wire::report(&report, None, if source.len() > MAX_SOURCE_BYTES { "" } else { &source });
    };
    let mut result: serde_json::Value = serde_json::from_str(&report.to_json())?;
    if let Some(latex) = latex(&report, given.latex)? {
        result["latex"] = latex.into();
    }
    if given.svg {
        result["svg"] = expansion.to_svg().into();
    }
    wire::object(result, &source)
}

/// Gives the steps as a formula in the input, with a table.
#[wasm_bindgen(unchecked_return_type = "GrowthResult")]
pub fn growth(term: &JsString, options: Option<GrowthOptions>) -> Result<JsValue, JsError> {
    let given = options::growth(options)?;
    let source = wire::text(term, MAX_SOURCE_BYTES)?;
    let report = Report::vary(&source, given.options, &given.variation);
    let (Some(growth), Some(format)) = (report.growth(), given.format) else {
        return wire::report(&report, None, if source.len() > MAX_SOURCE_BYTES { "" } else { &source });
    };
    let (field, text) = match format {
        GrowthFormat::Csv => ("csv", growth.to_csv()),
        GrowthFormat::Svg => ("svg", growth.to_svg(given.is_logarithmic)),
        GrowthFormat::Latex | GrowthFormat::LatexDocument => {
            ("latex", latex(&report, given.latex)?.unwrap_or_default())
        }
    };
    let mut result: serde_json::Value = serde_json::from_str(&report.to_json())?;
    result[field] = text.into();
    wire::object(result, &source)
}

/// Builds a derivation of a term's typing and checks it. By default it is the tight one, as JSON text.
#[wasm_bindgen(unchecked_return_type = "DeriveResult")]
pub fn derive(term: &JsString, options: Option<DeriveOptions>) -> Result<JsValue, JsError> {
    let given = options::derive(options)?;
    let source = wire::text(term, MAX_SOURCE_BYTES)?;
    let report = Report::derive(&source, given.options);
    let Some(derivation) = report.derivation() else { return wire::report(&report, None, &source) };
    let mut result: serde_json::Value = serde_json::from_str(&report.to_json())?;
    result["derivation"] = serde_json::Value::String(match given.format {
        Format::Json => derivation.to_json(),
        Format::Text => derivation.to_string(),
        Format::Latex | Format::LatexDocument => latex(&report, given.latex)?.unwrap_or_default(),
        Format::Svg => derivation.to_svg(),
    });
    wire::object(result, &source)
}

/// Checks the text of a derivation file, rule by rule.
#[wasm_bindgen(unchecked_return_type = "CheckResult")]
pub fn check(json: &JsString) -> Result<JsValue, JsError> {
    on_text(json, MAX_DERIVATION_BYTES, Report::check)
}

/// Solves equations such as `a -o a = b -o c` with UNIFY_Q.
#[wasm_bindgen(unchecked_return_type = "UnifyResult")]
pub fn unify(equations: &JsString, options: Option<UnifyOptions>) -> Result<JsValue, JsError> {
    on_term(equations, options::unify(options)?, Report::unify_with)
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
    let options::Census { system, random, seed } = options::census(options)?;
    let census = match random {
        Some(count) => Census::random(system, size, count, seed.unwrap_or(1)),
        None => Census::all(system, size),
    };
    wire::report(&census.map_or_else(Report::from, |census| Report::census(&census, census.run())), None, "")
}

/// The fragment, from `#` on, that opens a term in the playground. It throws if the text is over the limit.
#[wasm_bindgen]
pub fn link(term: &JsString, options: Option<LinkOptions>) -> Result<String, JsError> {
    let mut link = options::link(options)?;
    let source = wire::text(term, MAX_SOURCE_BYTES)?;
    linrank_core::check_source_size(source.len())?;
    link.term = Some(source);
    Ok(link.encode())
}
