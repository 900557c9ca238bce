//! The term of the Growth view, with the parts that a click varies.

use linrank_core::print::{self, Tag};
use linrank_core::{Program, Site};
use serde::{Deserialize, Serialize};

const BYTES: usize = 400;
/// Of the sites that the written term does not show, this many are offered.
const MOST_ELSEWHERE: usize = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Subject {
    pub parts: Vec<SubjectPart>,
    /// The sites inside its names.
    pub elsewhere: Vec<SubjectPart>,
    /// The keys of the sites that are varied.
    pub varied: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SubjectPart {
    pub text: String,
    pub is_name: bool,
    /// The key of the site that it is.
    pub key: Option<String>,
}

impl Subject {
    pub(super) fn new(program: &Program, varied: &[Site]) -> Self {
        let (schema, sites) = (program.with_unknowns(varied), program.sites());
        let formula = schema.term().root().formula(BYTES);
        let (mut parts, mut done) = (Vec::<SubjectPart>::new(), 0);
        let plain = |text: &str| SubjectPart { text: text.into(), is_name: false, key: None };
        for tagged in &formula.tags {
            let Tag::Subterm(node) = tagged.tag else { continue };
            let Some(subterm) = schema.term().subterm(node) else { continue };
            let is_name = subterm.abbreviation().is_some();
            if is_name || subterm.children().next().is_none() {
                let site = sites.iter().find(|site| site.nodes.binary_search(&schema.origin(node)).is_ok());
                let (text, key) = (formula.text[tagged.range.clone()].into(), site.map(|site| site.key.clone()));
                parts.extend([plain(&formula.text[done..tagged.range.start]), SubjectPart { text, is_name, key }]);
                done = tagged.range.end;
            }
        }
        parts.push(plain(&formula.text[done..]));

        let names = schema.names();
        let offer = |site: &Site| {
            let unknown = varied.iter().position(|other| other.key == site.key).map(|at| &names[at]);
            let written = print::name(site.key.split(':').next().unwrap_or_default(), 40);
            let text = match unknown.filter(|unknown| **unknown != site.key) {
                Some(unknown) => format!("{} for {written}", print::name(unknown, 40)),
                None => written,
            };
            SubjectPart { text, is_name: false, key: Some(site.key.clone()) }
        };
        let hidden = sites.iter().filter(|site| parts.iter().all(|part| part.key.as_ref() != Some(&site.key)));
        let elsewhere = hidden.take(MOST_ELSEWHERE).map(offer).collect();
        Self { parts, elsewhere, varied: varied.iter().map(|site| site.key.clone()).collect() }
    }
}
