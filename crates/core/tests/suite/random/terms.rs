//! Random terms. Each is built from a list of nodes, so that shrinking the list takes nodes out of the term.

use crate::oracle::terms::{Term, app, lam};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const NAMES: &[&str] = &["x", "y", "z", "u", "v", "w"];

/// Open terms, rich in redexes, shadowing and shared variables. Most binders are used.
pub fn terms() -> impl Strategy<Value = Term> {
    prop::collection::vec(node(), 0..=18).prop_map(|nodes| build(&nodes, NAMES[0]))
}

#[derive(Clone, Copy, Debug)]
enum Form {
    Abstraction,
    Application,
    Redex,
}

#[derive(Debug)]
struct Node {
    form: Form,
    /// Where the later nodes divide between function and argument.
    split: Index,
    /// Which free variable of its body an abstraction binds. `None` takes `binder`, used or not.
    binds: Option<Index>,
    binder: &'static str,
    /// The variables that stand for children without nodes.
    left: &'static str,
    right: &'static str,
}

prop_compose! {
    fn node()(
        form in prop_oneof![4 => Just(Form::Abstraction), 3 => Just(Form::Application), 3 => Just(Form::Redex)],
        split in any::<Index>(),
        binds in prop::option::weighted(0.92, any::<Index>()),
        binder in select(NAMES),
        left in select(NAMES),
        right in select(NAMES),
    ) -> Node {
        Node { form, split, binds, binder, left, right }
    }
}

fn build(nodes: &[Node], variable: &str) -> Term {
    let Some((node, rest)) = nodes.split_first() else { return Term::Var(variable.into()) };
    let (function, argument) = rest.split_at(node.split.index(rest.len() + 1));
    match node.form {
        Form::Abstraction => abstraction(node, build(rest, node.left)),
        Form::Application => app(build(function, node.left), build(argument, node.right)),
        Form::Redex => app(abstraction(node, build(function, node.left)), build(argument, node.right)),
    }
}

fn abstraction(node: &Node, body: Term) -> Term {
    let free = Vec::from_iter(body.free());
    match node.binds {
        Some(index) if !free.is_empty() => lam(index.get::<String>(&free), body),
        _ => lam(node.binder, body),
    }
}
