//! The files that the page offers.

use crate::derivation::proof::Draw;
use crate::growth::choices::GrowthChoices;
use crate::growth::queries::growth;
use crate::inference::calls::{InferenceStep, Shown};
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use crate::reduction::player::{Player, Route};
use linrank_core::print::{DocumentClass, Proof, reduction_to_latex};
use linrank_core::{Error, ErrorKind, Unifier, infer};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Exported {
    /// One line of LaTeX.
    Typing,
    Calls {
        /// The calls whose names are open.
        opened: Vec<u32>,
        /// The number, in the export, of the call on show.
        shown: u32,
    },
    /// A route, and its number of steps.
    Reduction(Route, u32),
    Equations(String),
    Expansion,
    ExpansionSvg,
    Proof(Draw),
    ProofSvg(Draw),
    ProofJson(Draw),
    Growth(GrowthChoices),
    GrowthSvg(GrowthChoices),
    GrowthCsv(GrowthChoices),
}

impl Exported {
    /// The inference, while the page shows this step of it.
    pub fn calls(step: &InferenceStep, opened: &[u32]) -> Self {
        let shown = step.place + 1 + u32::from(matches!(step.shown, Shown::Refusal(..)));
        Self::Calls { opened: opened.to_vec(), shown }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub what: Exported,
    pub class: DocumentClass,
    /// Whether an inference is cut down to the call on show.
    pub one_call: bool,
    /// Whether LaTeX comes as a whole document.
    pub document: bool,
}

fn proof<'a>(draw: &Draw, session: &'a mut Session) -> Result<Proof<'a>, Error> {
    Ok(Proof::new(draw.subject(session)?.derivation, draw.selection()))
}

impl Query for Export {
    type Answer = String;
    const NAME: &str = "export";

    fn answer(self, session: &mut Session) -> Result<String, Error> {
        let facts = &session.facts;
        let text = match &self.what {
            Exported::Typing => {
                let program = facts.program()?;
                let line = infer(program, facts.input.system)?.to_latex_line(program.term());
                line.ok_or_else(|| Error::new(ErrorKind::Limit, "This typing is over 1 MiB long in LaTeX."))?
            }
            Exported::Calls { opened, shown } => {
                facts.trace()?.to_latex(self.class, opened, self.one_call.then_some(*shown as usize))?
            }
            Exported::Reduction(route, length) => {
                let mut player = Player::new(facts, route)?;
                let first = player.stepper.term();
                let rest = std::iter::from_fn(|| player.advance().ok()?.then(|| player.stepper.term()));
                reduction_to_latex(std::iter::once(first).chain(rest.take(*length as usize)), self.class)
            }
            Exported::Equations(text) => Unifier::parse(text)?.with_type_style(facts.input.types).to_latex(self.class),
            Exported::Expansion => facts.expansion()?.to_latex(self.class),
            Exported::ExpansionSvg => facts.expansion()?.to_svg(),
            Exported::Proof(draw) => proof(draw, session)?.to_latex(self.class),
            Exported::ProofSvg(draw) => proof(draw, session)?.to_svg(),
            Exported::ProofJson(draw) => draw.subject(session)?.derivation.to_json(),
            Exported::Growth(choices) => growth(choices, session)?.to_latex(self.class),
            Exported::GrowthSvg(choices) => growth(choices, session)?.to_svg(choices.is_logarithmic),
            Exported::GrowthCsv(choices) => growth(choices, session)?.to_csv(),
        };
        Ok(if self.document { self.class.document(&text) } else { text })
    }
}
