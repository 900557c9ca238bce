//! The names of the rules.

use crate::derivation::{Arrow, Rule};
use crate::print::pen::{Notation, Symbol};

/// The name that the paper gives a rule.
pub(crate) fn title(rule: Rule, notation: Notation) -> String {
    let (arrow, tight, name) = match rule {
        Rule::Goal(_) => return String::new(),
        Rule::Axiom => return "Axiom".into(),
        Rule::Exchange => return "Exchange".into(),
        Rule::Contraction => return "Contraction".into(),
        Rule::Weakening => return "Weakening".into(),
        Rule::Intro(arrow, tight) => (arrow, tight, "Intro"),
        Rule::Elim(arrow, tight) => (arrow, tight, "Elim"),
    };
    let arrow = match arrow {
        Arrow::Linear => Symbol::new("⊸", "-o", "$\\multimap$"),
        Arrow::Intersection => Symbol::new("→", "->", "$\\to$"),
        Arrow::Empty => Symbol::new("[]", "[]", "$[\\,]$"),
    };
    let subscript = if tight { Symbol::new("ₜ", "_t", "$_t$") } else { Symbol::same("") };
    format!("{} {name}{}", arrow.in_(notation), subscript.in_(notation))
}
