//! What the editor and the panes do to the board that they show, whichever mode owns it.

use super::census::CensusOptions;
use super::document::Document;
use super::focus::Focus;
use super::options::{DerivationOptions, Practice, Tables};
use super::response::ResponseAction;
use crate::state::playback::{Command, Numbered, Trace};
use linrank_core::{Calculus, Reading, Strategy};
use linrank_playground::{GrowthChoices, Located, SystemChoice};
use std::rc::Rc;

#[derive(Clone)]
pub enum BoardAction {
    /// The caret is the byte of the new text at which the edit ended.
    Edit {
        text: Rc<str>,
        caret: usize,
    },
    /// What a worker has found out about a document, which an edit may have replaced since.
    Hear(Document, Finding),
    /// One of the text's terms, with what its command asks for.
    Choose {
        term: Located,
        system: SystemChoice,
        strategy: Option<Strategy>,
    },
    SetSystem(SystemChoice),
    SetReading(Reading),
    SetExpanded(bool),
    /// `None` is the manual mode.
    SetStrategy(Option<Strategy>),

    Reduction(Command<Numbered>),
    Inference(Command<Trace>),
    Why(Command<Numbered>),
    Unify(Command<Numbered>),
    /// For a derivation that is shown rule by rule.
    Rules(Command<Numbered>),
    /// Opens or closes the name that this call is about.
    ToggleName(u32),
    /// Opens these names, and goes to a call inside them.
    RevealCall {
        call: u32,
        names: Rc<[u32]>,
    },
    /// Contracts the redex at this position.
    Pick(u32),

    Point(Focus),
    StopPointing,

    SetEquations(Rc<str>),
    SetRankedType(Rc<str>),
    /// Whether the Rank view shows the term's type, and not the user's own.
    RankTheTerm(bool),
    SetDerivation(DerivationOptions),
    SetTables(Tables),
    SetCensus(CensusOptions),
    SetGrowth(GrowthChoices),

    /// `None` ends practising.
    SetPractice(Option<Practice>),
    /// The rules in which a derivation is built.
    SetRules(Calculus),
    Respond(ResponseAction),
    /// The exercise has been solved or given up, so the panes may show its answers.
    EndExercise,
    AskForAnother,
}

#[derive(Clone, Copy)]
pub enum Finding {
    /// The panes are now about the document, or it has turned out not to be readable.
    Readable(bool),
    /// Where the chosen term is. `None` if the text cannot be parted into terms.
    Located(Option<Located>),
}

#[cfg(test)]
impl BoardAction {
    /// An edit whose place in the text is not known.
    pub fn edit(text: &str) -> Self {
        Self::Edit { text: text.into(), caret: text.len() }
    }
}
