//! The options that each function has. `types.d.ts` declares the same ones to TypeScript.

use crate::given::Given;
use linrank_core::print::{DocumentClass, LatexOptions};
use linrank_core::{Link, Options, System, Variation};
use serde::Deserialize;
use std::collections::BTreeMap;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "InferOptions")]
    pub type InferOptions;
    #[wasm_bindgen(typescript_type = "JudgeOptions")]
    pub type JudgeOptions;
    #[wasm_bindgen(typescript_type = "ReduceOptions")]
    pub type ReduceOptions;
    #[wasm_bindgen(typescript_type = "ExpandOptions")]
    pub type ExpandOptions;
    #[wasm_bindgen(typescript_type = "GrowthOptions")]
    pub type GrowthOptions;
    #[wasm_bindgen(typescript_type = "DeriveOptions")]
    pub type DeriveOptions;
    #[wasm_bindgen(typescript_type = "UnifyOptions")]
    pub type UnifyOptions;
    #[wasm_bindgen(typescript_type = "CensusOptions")]
    pub type CensusOptions;
    #[wasm_bindgen(typescript_type = "LinkOptions")]
    pub type LinkOptions;
}

/// The options of `infer`, `judge`, `reduce` or `unify`.
pub struct OnTerm {
    pub options: Options,
    /// Whether to give terms and types as objects too.
    pub data: bool,
    pub latex: Option<LatexOptions>,
}

/// The `format` of a function that always returns an object, to which LaTeX is added.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum LatexFormat {
    Latex,
    LatexDocument,
}

fn needs_latex(option: &str) -> JsError {
    JsError::new(&format!("`{option}` shapes LaTeX, so it needs the `format` `latex` or `latex-document`."))
}

/// Reads `documentClass`, which needs a format.
fn latex_as(format: Option<LatexFormat>, given: &mut Given) -> Result<Option<LatexOptions>, JsError> {
    let class: Option<DocumentClass> = given.get("documentClass")?;
    let Some(format) = format else { return class.map_or(Ok(None), |_| Err(needs_latex("documentClass"))) };
    let mut latex = LatexOptions::default();
    (latex.class, latex.document) = (class.unwrap_or_default(), matches!(format, LatexFormat::LatexDocument));
    Ok(Some(latex))
}

fn latex(given: &mut Given) -> Result<Option<LatexOptions>, JsError> {
    latex_as(given.get("format")?, given)
}

/// Reads `system`, which may be `auto`.
fn with_system(given: &mut Given) -> Result<Options, JsError> {
    let mut options = Options::default();
    options.auto = given.is("system", "auto")?;
    if !options.auto {
        options.system = given.get_beside("system", Some("auto"))?.unwrap_or_default();
    }
    Ok(options)
}

pub fn infer(value: Option<InferOptions>) -> Result<OnTerm, JsError> {
    Given::read("infer", value, |given| {
        let mut options = with_system(given)?;
        options.reading = given.get("reading")?.unwrap_or_default();
        options.trace = given.get("trace")?.unwrap_or_default();
        options.predict = given.get("predict")?.unwrap_or_default();
        options.profile = given.get("profile")?.unwrap_or_default();
        let data = given.get("data")?.unwrap_or_default();
        options.expand = given.get("expand")?.unwrap_or_default();
        options.types = given.get("types")?.unwrap_or_default();
        if options.predict && !options.system.has_other_counts() {
            let system = options.system;
            let reason = system.why_no_prediction(Default::default()).unwrap_or_default();
            let needed = systems_that(System::has_other_counts);
            return Err(JsError::new(&format!("`predict` needs {needed}: `{system}` foretells nothing. {reason}")));
        }
        if options.profile && !options.system.expands() {
            return Err(JsError::new(&format!("`profile` needs {}.", systems_that(System::expands))));
        }
        let mut latex = latex(given)?;
        match (&mut latex, given.get("call")?) {
            (Some(latex), call) => latex.call = call,
            (None, Some(_)) => return Err(needs_latex("call")),
            (None, None) => {}
        }
        Ok(OnTerm { options, data, latex })
    })
}

pub fn judge(value: Option<JudgeOptions>) -> Result<OnTerm, JsError> {
    Given::read("judge", value, |given| {
        let mut options = Options::default();
        options.system = given.get("system")?.unwrap_or_default();
        options.reading = given.get("reading")?.unwrap_or_default();
        options.types = given.get("types")?.unwrap_or_default();
        Ok(OnTerm { options, data: false, latex: None })
    })
}

pub fn reduce(value: Option<ReduceOptions>) -> Result<OnTerm, JsError> {
    Given::read("reduce", value, |given| {
        let mut options = Options::default();
        options.strategy = given.get("strategy")?.unwrap_or_default();
        options.reading = given.get("reading")?.unwrap_or_default();
        if let Some(steps) = given.get("maxSteps")? {
            options.budget = options.budget.max_steps(steps);
        }
        if let Some(nodes) = given.get("maxSize")? {
            options.budget = options.budget.max_size(nodes);
        }
        options.trace = given.get("trace")?.unwrap_or_default();
        let data = given.get("data")?.unwrap_or_default();
        options.expand = given.get("expand")?.unwrap_or_default();
        Ok(OnTerm { options, data, latex: latex(given)? })
    })
}

pub struct Expand {
    pub options: Options,
    pub latex: Option<LatexOptions>,
    pub svg: bool,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum PictureFormat {
    Latex,
    LatexDocument,
    Svg,
}

pub fn expand(value: Option<ExpandOptions>) -> Result<Expand, JsError> {
    Given::read("expand", value, |given| {
        let mut options = with_system(given)?;
        options.reading = given.get("reading")?.unwrap_or_default();
        options.trace = given.get("trace")?.unwrap_or_default();
        options.expand = given.get("expand")?.unwrap_or_default();
        let format = given.get("format")?;
        let latex_format = match format {
            Some(PictureFormat::Latex) => Some(LatexFormat::Latex),
            Some(PictureFormat::LatexDocument) => Some(LatexFormat::LatexDocument),
            Some(PictureFormat::Svg) | None => None,
        };
        Ok(Expand { options, latex: latex_as(latex_format, given)?, svg: format == Some(PictureFormat::Svg) })
    })
}

pub struct Growth {
    pub options: Options,
    pub variation: Variation,
    pub format: Option<GrowthFormat>,
    pub latex: Option<LatexOptions>,
    pub is_logarithmic: bool,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum GrowthFormat {
    Csv,
    Latex,
    LatexDocument,
    Svg,
}

pub fn growth(value: Option<GrowthOptions>) -> Result<Growth, JsError> {
    Given::read("growth", value, |given| {
        let (mut options, mut variation) = (Options::default(), Variation::default());
        options.reading = given.get("reading")?.unwrap_or_default();
        variation.vary = given.get("vary")?.unwrap_or_default();
        variation.along = given.get("along")?;
        variation.to = given.get("to")?.unwrap_or(variation.to);
        variation.at = given.get::<BTreeMap<String, u32>>("at")?.into_iter().flatten().collect();
        variation.strategies = given.get("strategies")?.unwrap_or_default();
        variation.max_steps = given.get("maxSteps")?.unwrap_or(variation.max_steps);
        let (format, is_logarithmic) = (given.get("format")?, given.get("log")?.unwrap_or_default());
        if is_logarithmic && format != Some(GrowthFormat::Svg) {
            return Err(JsError::new("`log` shapes the plot, so it needs the `format` `svg`."));
        }
        let latex_format = match format {
            Some(GrowthFormat::Latex) => Some(LatexFormat::Latex),
            Some(GrowthFormat::LatexDocument) => Some(LatexFormat::LatexDocument),
            Some(GrowthFormat::Csv | GrowthFormat::Svg) | None => None,
        };
        Ok(Growth { options, variation, format, latex: latex_as(latex_format, given)?, is_logarithmic })
    })
}

/// A number is no options, so that `texts.map(unify)` works.
pub fn unify(value: Option<UnifyOptions>) -> Result<OnTerm, JsError> {
    Given::read("unify", value.filter(|value| value.as_f64().is_none()), |given| {
        let (mut options, latex) = (Options::default(), latex(given)?);
        options.types = given.get("types")?.unwrap_or_default();
        Ok(OnTerm { options, data: false, latex })
    })
}

pub struct Derive {
    pub options: Options,
    pub format: Format,
    pub latex: Option<LatexOptions>,
}

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Format {
    #[default]
    Json,
    Text,
    Latex,
    LatexDocument,
    Svg,
}

pub fn derive(value: Option<DeriveOptions>) -> Result<Derive, JsError> {
    Given::read("derive", value, |given| {
        let mut options = Options::default();
        options.calculus = given.get("system")?.unwrap_or_default();
        options.reading = given.get("reading")?.unwrap_or_default();
        options.expand = given.get("expand")?.unwrap_or_default();
        options.types = given.get("types")?.unwrap_or_default();
        let format = given.get("format")?.unwrap_or_default();
        let latex_format = match format {
            Format::Latex => Some(LatexFormat::Latex),
            Format::LatexDocument => Some(LatexFormat::LatexDocument),
            Format::Json | Format::Text | Format::Svg => None,
        };
        Ok(Derive { options, format, latex: latex_as(latex_format, given)? })
    })
}

pub struct Census {
    pub system: System,
    pub random: Option<u64>,
    pub seed: Option<u64>,
}

pub fn census(value: Option<CensusOptions>) -> Result<Census, JsError> {
    let options = Given::read("census", value, |given| {
        Ok(Census {
            system: given.get("system")?.unwrap_or_default(),
            random: given.get("random")?,
            seed: given.get("seed")?,
        })
    })?;
    match options {
        Census { random: Some(0), .. } => {
            Err(JsError::new("`random: 0` would try no term. Give 1 or more, or leave it out to try every term."))
        }
        Census { random: None, seed: Some(_), .. } => {
            Err(JsError::new("`seed` chooses the random terms, so it needs `random`."))
        }
        _ => Ok(options),
    }
}

/// A link with everything but its term.
pub fn link(value: Option<LinkOptions>) -> Result<Link, JsError> {
    Given::read("link", value, |given| {
        let mut link = Link::default();
        link.system = given.get("system")?.unwrap_or_default();
        link.strategy = given.get("strategy")?;
        link.reading = given.get("reading")?.unwrap_or_default();
        Ok(link)
    })
}

/// Some of the systems, as a list in a sentence.
fn systems_that(are_wanted: fn(System) -> bool) -> String {
    let systems = System::ALL.iter().filter(|&&system| are_wanted(system));
    let mut names: Vec<String> = systems.map(|system| format!("`{system}`")).collect();
    let last = names.pop().unwrap_or_default();
    format!("{} or {last}", names.join(", "))
}
