//! The term that the panes are about.

use linrank_playground::{Analysis, Input, Route, Typed};
use std::rc::Rc;

/// An input that could be read, with what was inferred for it.
#[derive(Clone)]
pub struct Analysed {
    pub input: Rc<Input>,
    pub analysis: Rc<Analysis>,
}

impl PartialEq for Analysed {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.analysis, &other.analysis)
    }
}

impl Analysed {
    pub fn typed(&self) -> Option<&Typed> {
        self.analysis.typing.as_ref().ok()
    }

    pub fn b(&self) -> Option<&str> {
        self.typed()?.b.as_deref()
    }

    /// The reduction whose steps b is about.
    pub fn counted_route(&self) -> Route {
        Route { strategy: self.input.system.strategy().unwrap_or_default(), picks: Vec::new() }
    }
}
