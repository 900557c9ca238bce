//! b, divided among the names of the text, and how much of each part the reduction has spent.

use crate::protocol::query::Query;
use crate::protocol::session::Session;
use hashbrown::HashMap;
use linrank_core::{Count, Effort, Error, Program, Redex, Span};
use serde::{Deserialize, Serialize};

/// The editor marks no more λs of one name than this.
const MOST_MARKED: usize = 100;
/// The names beyond these share one last part.
const MOST_PARTS: usize = 12;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Profile;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    /// `""` is the term itself. The last part may have several names.
    pub names: Vec<String>,
    pub steps: String,
    /// Of b, from 0 to 1.
    pub share: f64,
    /// Where its λs were written, or where a built-in name was used.
    pub lambdas: Vec<Span>,
}

/// A quotient of two numbers in decimal, which may be too long for a float.
fn ratio(part: &str, whole: &str) -> f64 {
    const DIGITS: usize = 15;
    let dropped = whole.len().saturating_sub(DIGITS);
    let leading = |number: &str| number[..number.len().saturating_sub(dropped)].parse::<f64>().unwrap_or(0.0);
    leading(part) / leading(whole)
}

fn mark_lambdas(program: &Program, parts: &mut [Part]) {
    /// A larger term is not in the editor in full.
    const NODES: usize = 100_000;
    for lambda in program.term().subterms().take(NODES).map(|subterm| subterm.id()) {
        let Some(owner) = program.owner(lambda) else { continue };
        if let Some(part) = parts.iter_mut().find(|part| part.has(owner))
            && let Some((span, _)) = program.redex_spans(Redex { lambda, application: lambda })
            && part.lambdas.len() < MOST_MARKED
            && !part.lambdas.contains(&span)
        {
            part.lambdas.push(span);
        }
    }
}

impl Part {
    fn has(&self, name: &str) -> bool {
        self.names.binary_search_by(|own| own.as_str().cmp(name)).is_ok()
    }
}

impl Query for Profile {
    type Answer = Vec<Part>;
    const NAME: &str = "profile";

    fn answer(self, session: &mut Session) -> Result<Vec<Part>, Error> {
        let program = session.facts.program()?;
        let profile = program.profile(session.facts.input.system, Effort::Thorough)?;
        let all: Vec<_> = profile.parts().collect();
        let b = all.iter().map(|&(_, steps)| steps).sum::<Count>().to_string();
        let (own, rest) = all.split_at(all.len().min(MOST_PARTS));
        let part = |group: &[(&str, &Count)]| {
            let mut names: Vec<String> = group.iter().map(|&(name, _)| name.into()).collect();
            names.sort();
            let steps = group.iter().map(|&(_, steps)| steps).sum::<Count>().to_string();
            Part { names, share: ratio(&steps, &b), steps, lambdas: Vec::new() }
        };
        let mut parts: Vec<Part> = own.chunks(1).chain([rest]).filter(|group| !group.is_empty()).map(part).collect();
        mark_lambdas(program, &mut parts);
        Ok(parts)
    }
}

/// How many of the first leftmost-outermost steps belong to each name.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SpentByName {
    pub steps: u32,
}

impl Query for SpentByName {
    type Answer = Vec<(String, u32)>;
    const NAME: &str = "spent-by-name";

    fn answer(self, session: &mut Session) -> Result<Self::Answer, Error> {
        let program = session.facts.program()?;
        let contracted = session.contracted.first(&session.facts, self.steps as usize)?;
        let mut spent: HashMap<&str, u32> = HashMap::new();
        for owner in contracted.iter().filter_map(|&lambda| program.owner(lambda)) {
            *spent.entry(owner).or_default() += 1;
        }
        Ok(spent.into_iter().map(|(name, steps)| (name.into(), steps)).collect())
    }
}
