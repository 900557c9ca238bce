//! An expansion as the stage draws it.

use crate::reduction::outline::{Form, InExpansion, Names, Outline, Role, SceneNode, drop_needless_numbers};
use hashbrown::HashMap;
use linrank_core::{ExpandedShape, ExpandedSubterm, ExpandedTerm, NodeId, Redex, print};
use std::ops::Range;

fn positions(subterm: ExpandedSubterm<'_>) -> Range<u32> {
    let Range { start, end } = subterm.positions();
    start as u32..end as u32
}

/// The next step on an expansion.
pub(super) struct NextStep<'a> {
    application: ExpandedSubterm<'a>,
    lambda: ExpandedSubterm<'a>,
    copies: Vec<ExpandedSubterm<'a>>,
    /// The position of each node after the step, by its identity.
    later: HashMap<NodeId, u32>,
}

impl<'a> NextStep<'a> {
    pub(super) fn new(term: &'a ExpandedTerm, redex: Redex, later: &ExpandedTerm) -> Option<Self> {
        let application = term.subterms().find(|subterm| subterm.identity() == redex.application)?;
        Some(Self {
            application,
            lambda: application.children().next()?,
            copies: application.children().skip(1).collect(),
            later: later.subterms().map(|subterm| (subterm.identity(), positions(subterm).start)).collect(),
        })
    }

    /// The copy that replaces this node, if it is a use of the step's variable.
    fn copy_for(&self, subterm: ExpandedSubterm<'_>) -> Option<ExpandedSubterm<'a>> {
        match subterm.shape() {
            ExpandedShape::Use { binder, copy, .. } if binder.identity() == self.lambda.identity() => {
                self.copies.get(copy).copied()
            }
            _ => None,
        }
    }

    /// Whether the step needs the inside of this subterm.
    fn looks_into(&self, subterm: ExpandedSubterm<'_>) -> bool {
        subterm.positions().contains(&self.lambda.positions().start)
    }

    fn role(&self, subterm: ExpandedSubterm<'_>) -> Role {
        let at = subterm.positions().start;
        if subterm.identity() == self.lambda.identity() || self.copy_for(subterm).is_some() {
            Role::Variable
        } else if !self.application.positions().contains(&at) {
            Role::Context
        } else if at < self.lambda.positions().end {
            Role::Redex
        } else {
            Role::Argument
        }
    }

    fn successor(&self, subterm: ExpandedSubterm<'_>) -> Option<u32> {
        let identity = self.copy_for(subterm).map_or(subterm.identity(), ExpandedSubterm::identity);
        self.later.get(&identity).copied()
    }
}

/// A number for each λ, by its identity, that no other λ of its name has.
pub(super) fn binder_numbers(start: &ExpandedTerm) -> HashMap<NodeId, u32> {
    let mut counts: HashMap<&str, u32> = HashMap::new();
    let mut numbers = HashMap::new();
    for subterm in start.subterms() {
        if let ExpandedShape::Lam(name) = subterm.shape() {
            let count = counts.entry(name).or_default();
            *count += 1;
            numbers.insert(subterm.identity(), *count);
        }
    }
    numbers
}

/// The λs in a subterm, with each folded copy counted. `None` if they are too many to put under a name.
fn lambdas(root: ExpandedSubterm<'_>) -> Option<u32> {
    let (mut total, mut pending) = (0_u32, vec![(root, 1_u32)]);
    while let Some((subterm, copies)) = pending.pop() {
        if matches!(subterm.shape(), ExpandedShape::Lam(_)) {
            total = total.checked_add(copies)?;
        }
        for child in subterm.children() {
            pending.push((child, copies.checked_mul(child.times() as u32)?));
        }
    }
    Some(total)
}

/// The depth below which nothing is shown, so that no more than `most` nodes are. `None` if all of them fit.
pub(super) fn depth_for(term: &ExpandedTerm, most: usize) -> Option<usize> {
    let (mut level, mut shown) = (vec![term.root()], 1);
    for depth in 0.. {
        let open = level.iter().filter(|subterm| subterm.abbreviation().is_none());
        level = open.flat_map(|subterm| subterm.children()).take(most + 1).collect();
        shown += level.len();
        if level.is_empty() {
            break;
        } else if shown > most {
            return Some(depth);
        }
    }
    None
}

/// What to draw of an expansion.
pub(super) struct Drawing<'a> {
    pub(super) term: &'a ExpandedTerm,
    pub(super) next: Option<&'a NextStep<'a>>,
    pub(super) numbers: &'a HashMap<NodeId, u32>,
    /// Subterms at this depth are left out.
    pub(super) depth: Option<usize>,
}

impl Drawing<'_> {
    pub(super) fn outline(&self, names: Names) -> Outline {
        let (mut nodes, mut pending) = (Vec::new(), vec![(self.term.root(), 0)]);
        while let Some((subterm, depth)) = pending.pop() {
            let node = self.node(subterm, names, self.depth == Some(depth));
            let children: Vec<ExpandedSubterm<'_>> = subterm.children().take(node.form.arity()).collect();
            pending.extend(children.into_iter().rev().map(|child| (child, depth + 1)));
            nodes.push(node);
        }
        drop_needless_numbers(&mut nodes);
        Outline { nodes, inside: false }
    }

    fn node(&self, subterm: ExpandedSubterm<'_>, names: Names, is_too_deep: bool) -> SceneNode {
        let is_needed = self.next.is_some_and(|next| next.looks_into(subterm));
        let abbreviation = if is_needed && names == Names::Unfolded { None } else { subterm.abbreviation() };
        let (form, name, binder) = match (abbreviation, subterm.shape()) {
            (Some(name), _) => (Form::Name, name, None),
            (_, ExpandedShape::Free(name)) => (Form::Var, name, None),
            (_, ExpandedShape::Use { name, binder, .. }) => (Form::Var, name, Some(binder)),
            _ if is_too_deep => (Form::Folded, "", None),
            (_, ExpandedShape::Lam(name)) => (Form::Lam, name, Some(subterm)),
            _ => (Form::Copies(subterm.children().count() as u32 - 1), "", None),
        };
        let role = self.next.map_or(Role::Context, |next| next.role(subterm));
        SceneNode {
            position: positions(subterm).start,
            size: if form.arity() == 0 { positions(subterm).len() as u32 } else { 1 },
            successor: self.next.and_then(|next| next.successor(subterm)),
            form,
            name: print::name(name, 0),
            role: if form == Form::Name && is_needed { Role::Hiding } else { role },
            redex: None,
            binder: binder.map(|binder| positions(binder).start),
            number: binder.and_then(|binder| self.numbers.get(&binder.identity()).copied()),
            in_expansion: Some(InExpansion {
                identity: subterm.identity().index() as u32,
                times: subterm.times() as u32,
                lambdas: if form == Form::Name { lambdas(subterm) } else { None },
                takes: self.next.and_then(|next| next.copy_for(subterm)).map(positions),
            }),
        }
    }
}
