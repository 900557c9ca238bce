//! Lets a pane and its still share the functions that draw them.

use crate::state::Scope;
use crate::ui::{Formula, typeset};
use linrank_playground::Math;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Manner {
    Live,
    /// With nothing to point at or to press.
    Still,
}

impl Manner {
    /// A still may be in the page beside its live pane, so only that has test ids.
    pub fn test_id(self, test_id: &'static str) -> Option<&'static str> {
        (self == Self::Live).then_some(test_id)
    }

    pub fn formula(self, math: &Math, scope: Scope, label: &'static str, test_id: Option<&'static str>) -> Html {
        match self {
            Self::Live => html! { <Formula math={math.clone()} {scope} {label} {test_id} /> },
            Self::Still => typeset(math),
        }
    }
}
