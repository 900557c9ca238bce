//! The term that the panes are about.

use linrank_core::Strategy;
use linrank_playground::{Analysis, Input, Predicted, Route, Typed};
use std::rc::Rc;

/// An input that could be read, with what was inferred for it.
#[derive(Clone)]
pub struct Analysed {
    /// It has the system of the analysis, so under `auto` every pane asks about the one that was chosen.
    pub input: Rc<Input>,
    pub analysis: Rc<Analysis>,
    /// The strategy that the user chose.
    pub strategy: Option<Strategy>,
}

impl PartialEq for Analysed {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.analysis, &other.analysis) && self.strategy == other.strategy
    }
}

impl Analysed {
    pub fn new(asked: Rc<Input>, analysis: Rc<Analysis>, strategy: Option<Strategy>) -> Self {
        let is_as_asked = asked.system == analysis.system;
        let input =
            if is_as_asked { asked } else { Rc::new(Input { system: analysis.system, ..Input::clone(&asked) }) };
        Self { input, analysis, strategy }
    }

    pub fn typed(&self) -> Option<&Typed> {
        self.analysis.typing.as_ref().ok()
    }

    pub fn b(&self) -> Option<&str> {
        self.typed()?.b.as_deref()
    }

    pub fn predicted(&self) -> Option<&Predicted> {
        self.typed()?.predicted.as_ref()
    }

    /// The type that decides the term's rank, unless it is too long to be written out. Under `any-rank` it may be the
    /// type of a subterm.
    pub fn type_to_rank(&self) -> Option<&str> {
        let typed = self.typed()?;
        match &typed.rank {
            Some(needed) => needed.ty.as_deref(),
            None => (!typed.partial).then_some(&typed.ty.text),
        }
    }

    /// The typing's count for a strategy.
    pub fn steps_of(&self, strategy: Strategy) -> Option<&str> {
        self.typed()?.steps.iter().find(|(counted, _)| *counted == strategy).map(|(_, steps)| steps.as_str())
    }

    /// The predicted steps of the chosen strategy, if they are the first few leftmost steps and so take one token each.
    pub fn first_steps(&self) -> Option<&str> {
        self.steps_of(self.strategy.filter(|strategy| matches!(strategy, Strategy::Head | Strategy::CallByName))?)
    }

    /// The number that the tokens stand for.
    pub fn tokens(&self) -> Option<&str> {
        self.first_steps().or(self.b())
    }

    /// The reduction that spends them one at a time.
    pub fn counted_route(&self) -> Route {
        let strategy = self.first_steps().and(self.strategy).or(self.input.system.strategy());
        Route { strategy: strategy.unwrap_or_default(), picks: Vec::new() }
    }
}
