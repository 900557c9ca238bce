//! Which type is ranked.

use crate::panes::analysed::Analysed;
use std::rc::Rc;

pub struct Subject {
    /// `None` if the term has no type to rank.
    pub text: Option<Rc<str>>,
    /// Says whose type it is, or why there is none.
    pub label: &'static str,
}

/// The user's `own` type if there is one, and else the term's.
pub fn subject(own: Option<&Rc<str>>, shown: Option<&Analysed>) -> Subject {
    let of_term = shown.and_then(Analysed::type_to_rank);
    let label = match shown.map(Analysed::typed) {
        _ if own.is_some() => "A type of your choice, not the term’s.",
        None => "There is no term to take a type from.",
        Some(None) => "The term has no type in this system.",
        Some(Some(_)) if of_term.is_none() => "The term’s type is too long to draw.",
        Some(Some(typed)) if typed.rank.is_some() => "The type that decides the term’s rank.",
        Some(Some(_)) => "The term’s type.",
    };
    Subject { text: own.cloned().or(of_term.map(Into::into)), label }
}
