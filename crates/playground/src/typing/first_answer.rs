//! The type and b, for the loader to show while the rest of the page is still being downloaded.

use super::analysis::Analyse;
use crate::input::facts::Input;
use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use linrank_core::print::abridged;
use linrank_core::{Error, Link};
use serde::{Deserialize, Serialize};

/// The term of a visitor who has neither a link nor a draft.
pub const FIRST_TERM: &str = "(λx.x x) (λy.y)";

/// A longer text is cut here until the editor has arrived.
const CHARACTERS_SHOWN: usize = 600;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FirstAnswer {
    /// The fragment of the page's address.
    pub address: String,
    /// The visitor's latest draft, as a fragment. It is empty if there is none.
    pub draft: String,
    /// What the visitor has made of the text while they wait, if they have changed it.
    pub typed: Option<String>,
}

/// Everything is plain text.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FirstScreen {
    pub source: String,
    /// `Γ ⊢ M : `, which the type follows.
    pub judgement: Option<String>,
    pub ty: Option<String>,
    pub b: Option<String>,
    /// Why `auto` had to go beyond the paper's system.
    pub boundary: Option<String>,
    /// Why there is no type.
    pub refusal: Option<String>,
}

impl FirstAnswer {
    /// What the page will open with. It is `None` for a deck, an exercise or an embedded view, which choose what
    /// they reveal.
    fn input(&self) -> Option<Input> {
        let (link, _) = Link::decode(&self.address);
        if link.options.iter().any(|(key, _)| matches!(key.as_str(), "mode" | "deck" | "slide" | "practice" | "lesson"))
        {
            return None;
        }
        let draft = || Input::of_link(&Link::decode(&self.draft).0).filter(|draft| !draft.source.trim().is_empty());
        let first = || Input { source: FIRST_TERM.into(), auto: true, ..Input::default() };
        let input = Input::of_link(&link).or_else(draft).unwrap_or_else(first);
        Some(Input { source: self.typed.clone().unwrap_or(input.source), ..input })
    }
}

impl Query for FirstAnswer {
    type Answer = Option<FirstScreen>;
    const NAME: &str = "first-answer";
    const MODULE: Module = Module::Engine;

    fn answer(self, _: &mut Session) -> Result<Option<FirstScreen>, Error> {
        let Some(input) = self.input() else { return Ok(None) };
        let source = input.source.chars().take(CHARACTERS_SHOWN).collect();
        let mut screen = FirstScreen { source, ..FirstScreen::default() };
        let analysis = Analyse.answer(&mut Session::new(input));
        screen.boundary = analysis.as_ref().ok().and_then(|it| Some(it.boundary.as_ref()?.summary.clone()));
        match analysis.map(|analysis| (analysis.term, analysis.typing)) {
            Ok((term, Ok(typed))) => {
                screen.judgement = Some(format!("{} ⊢ {} : ", typed.env.text, term.text));
                screen.ty = Some(typed.ty.text);
                screen.b = typed.b.map(|b| if b.len() > CHARACTERS_SHOWN { abridged(&b) } else { b });
            }
            Ok((_, Err(refused))) => screen.refusal = Some(refused.error.to_string()),
            Err(error) => screen.refusal = Some(error.to_string()),
        }
        Ok(Some(screen))
    }
}
