//! The terms that a student gets from a redex by a usual slip.

use linrank_core::{NodeId, Part, Reading, Subterm, Term, TermBuilder, TermShape, parse_with};

/// The nodes of a subterm, with parts before wholes.
fn parts_first(root: Subterm<'_>) -> Vec<Subterm<'_>> {
    let (mut nodes, mut pending) = (Vec::new(), vec![root]);
    while let Some(node) = pending.pop() {
        nodes.push(node);
        pending.extend(node.children().rev());
    }
    nodes.reverse();
    nodes
}

/// Copies a subterm name by name, so that a binder around the copy captures any variable of its name. Where `instead`
/// gives a part, that stands for the node.
fn copy(builder: &mut TermBuilder, root: Subterm<'_>, instead: impl Fn(Subterm<'_>) -> Option<Part>) -> Option<Part> {
    let mut parts: Vec<Part> = Vec::new();
    for node in parts_first(root) {
        let own = match node.shape() {
            TermShape::Free(name) | TermShape::Bound { name, .. } => builder.var(name),
            TermShape::Lam(name, _) => builder.lam(name, parts.pop()?),
            TermShape::App(..) => builder.app(parts.pop()?, parts.pop()?),
        };
        parts.push(instead(node).unwrap_or(own));
    }
    parts.pop()
}

/// A subterm as a term of its own, in which the variables that are bound further out are free.
pub(super) fn alone(subterm: Subterm<'_>) -> Option<Term> {
    let mut builder = TermBuilder::default();
    let root = copy(&mut builder, subterm, |_| None)?;
    builder.term(root).ok()
}

/// The whole term after a step that renames no binder.
pub(super) fn without_renaming(term: &Term, redex: NodeId) -> Option<Term> {
    let TermShape::App(lambda, argument) = term.subterm(redex)?.shape() else { return None };
    let mut builder = TermBuilder::default();
    let argument = copy(&mut builder, argument, |_| None)?;
    let is_replaced = |node: Subterm<'_>| node.binder().is_some_and(|binder| binder.id() == lambda.id());
    let body = copy(&mut builder, lambda.children().next()?, |node| is_replaced(node).then_some(argument))?;
    let whole = copy(&mut builder, term.root(), |node| (node.id() == redex).then_some(body))?;
    builder.term(whole).ok()
}

/// The same term, in which each binder has the name that is shown for it. A step leaves names that clash as they are.
pub(super) fn as_shown(term: &Term) -> Option<Term> {
    parse_with(&term.expanded().to_string(), Reading::Words).ok().map(|program| program.term().clone())
}

/// A redex's function, with a new name for each inner binder that has the name of a variable of the argument.
pub(super) fn renamed_apart(term: &Term, redex: NodeId) -> Option<Term> {
    let TermShape::App(lambda, argument) = term.subterm(redex)?.shape() else { return None };
    let (argument, mut builder, mut parts) = (alone(argument)?, TermBuilder::default(), Vec::new());
    let (text, inside) = (term.to_string(), parts_first(lambda));
    // No name has so many, so each new name is fresh and no two are the same.
    let primes = (1..).map(|count| "'".repeat(count)).find(|primes| !text.contains(primes))?;
    let new_name = |binder: Subterm<'_>, name: &str| {
        let is_inner = binder.id() != lambda.id() && inside.iter().any(|node| node.id() == binder.id());
        let clashes = is_inner && free_variables(&argument).any(|free| free == name);
        if clashes { format!("{name}{primes}") } else { name.into() }
    };
    for &node in &inside {
        let own = match node.shape() {
            TermShape::Free(name) => builder.var(name),
            TermShape::Bound { name, .. } => builder.var(&new_name(node.binder()?, name)),
            TermShape::Lam(name, _) => builder.lam(&new_name(node, name), parts.pop()?),
            TermShape::App(..) => builder.app(parts.pop()?, parts.pop()?),
        };
        parts.push(own);
    }
    builder.term(parts.pop()?).ok()
}

/// The free variables of a term, each as often as it occurs.
pub(super) fn free_variables(term: &Term) -> impl Iterator<Item = &str> {
    term.subterms().filter_map(|node| if let TermShape::Free(name) = node.shape() { Some(name) } else { None })
}

/// A term in full, with no parentheses.
pub(super) fn unbracketed(term: &Term) -> String {
    term.expanded().to_string().replace(['(', ')'], "")
}
