//! One term of a reduction as the page draws it: folded around its redex, with each node's ancestry.

use super::player::Player;
use super::{Query, Route, Session};
use crate::reduce::tree::{Kind, Ptr, Tree};
use crate::report::pen::{Notation, math};
use crate::term::{Naming, Node, NodeId, Shadowing, Term};
use crate::{Error, Span};
use hashbrown::HashMap;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;
use std::sync::Arc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub route: Route,
    pub step: u32,
    /// Larger terms are folded.
    pub most_nodes: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    Var,
    Lam,
    App,
    /// A subterm that is not shown.
    Folded,
}

/// A node's part in the next step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Context,
    /// The application, or anything in the body but the variable.
    Redex,
    /// The λ, or an occurrence of its variable.
    Variable,
    Argument,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SceneNode {
    pub id: u32,
    /// The `id`, one step earlier, of the node that this one is or copies.
    pub from: u32,
    pub copied: bool,
    pub form: Form,
    pub name: String,
    pub role: Role,
    /// Its position in preorder, if it is a redex.
    pub redex: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub step: u32,
    /// In preorder.
    pub nodes: Vec<SceneNode>,
    /// The size of the whole term, and whether the nodes are a subterm of it.
    pub size: u32,
    pub inside: bool,
    /// The λ and the application of the source that the next step uses up. `None` at the normal form.
    pub next: Option<(Span, Span)>,
    /// The binders that the last step renamed to avoid capture: the old name and the new.
    pub renamed: Vec<(String, String)>,
}

/// The current term, flat and named.
struct Snapshot {
    term: Term,
    ptrs: Vec<Ptr>,
    naming: Naming,
}

impl Snapshot {
    fn new(player: &Player) -> Self {
        let (nodes, ptrs) = player.stepper.tree.snapshot();
        let term = Term { nodes, names: Arc::clone(&player.stepper.names) };
        Self { naming: Naming::new(&term, Shadowing::Allowed), term, ptrs }
    }

    fn name(&self, at: usize) -> String {
        math(Notation::Unicode, 0, |pen| pen.name(self.naming.spelling(NodeId::new(at)))).text
    }

    fn children(&self, at: usize) -> impl DoubleEndedIterator<Item = usize> + use<> {
        let pair = match self.term.nodes[at] {
            Node::Lam(_) => [Some(at + 1), None],
            Node::App(offset) => [Some(at + 1), Some(at + offset as usize)],
            _ => [None, None],
        };
        pair.into_iter().flatten()
    }

    fn binder_names(&self) -> impl Iterator<Item = (Ptr, usize)> {
        self.ptrs.iter().copied().zip(0..).filter(|&(_, at)| matches!(self.term.nodes[at], Node::Lam(_)))
    }

    /// The outermost node shown, and which nodes have their children shown. Most of the room goes to
    /// the subterm at `centre`, breadth first, and the rest to its nearest surroundings.
    fn fold(&self, tree: &Tree, centre: usize, most: usize) -> (usize, Vec<bool>) {
        const ANCESTORS: usize = 8;
        let whole = self.ptrs.len() <= most;
        let mut open = vec![whole; self.ptrs.len()];
        if whole {
            return (0, open);
        }
        let mut room = most.saturating_sub(2 * ANCESTORS);
        let mut unfold = |open: &mut [bool], mut queue: VecDeque<usize>, keep: usize| {
            while let Some(at) = queue.pop_front().filter(|_| room > keep + 1) {
                open[at] = true;
                room -= self.children(at).count();
                queue.extend(self.children(at));
            }
        };
        unfold(&mut open, VecDeque::from([centre]), most / 4);
        let (mut top, mut siblings) = (centre, VecDeque::new());
        for _ in 0..ANCESTORS {
            let Some(parent) = self.ptrs[..top].iter().rposition(|&ptr| ptr == tree[self.ptrs[top]].parent) else {
                break;
            };
            open[parent] = true;
            siblings.extend(self.children(parent).filter(|&child| child != top));
            top = parent;
        }
        unfold(&mut open, siblings, 0);
        (top, open)
    }
}

/// The binders whose names differ from those of the nodes that they are or copy.
fn renamings(before: &Snapshot, after: &Snapshot, source: impl Fn(Ptr) -> Ptr) -> Vec<(String, String)> {
    let earlier: HashMap<Ptr, usize> = before.binder_names().collect();
    let mut renamed = Vec::new();
    for (ptr, at) in after.binder_names() {
        let change = earlier.get(&source(ptr)).map(|&old| (before.name(old), after.name(at)));
        if let Some(change) =
            change.filter(|change| change.0 != change.1 && renamed.len() < 3 && !renamed.contains(change))
        {
            renamed.push(change);
        }
    }
    renamed
}

impl Query for Frame {
    type Answer = Scene;
    const NAME: &str = "frame";

    fn answer(self, session: &mut Session) -> Result<Scene, Error> {
        let (facts, program) = (&session.facts, session.facts.program()?);
        let start = || Player::new(facts, &self.route);
        let player = Player::seek(&mut session.animation, (&self.route, self.step.saturating_sub(1)), start)?;
        let before = player.stepper.keeps_names().then(|| Snapshot::new(player));
        player.stepper.tree.copies = Some(Vec::new());
        let advanced = if self.step > 0 { player.advance() } else { Ok(false) };
        let copies = player.stepper.tree.copies.take().unwrap_or_default();
        advanced?;
        let sources: HashMap<Ptr, Ptr> = copies.into_iter().map(|(source, copy)| (copy, source)).collect();
        let source = |ptr: Ptr| *sources.get(&ptr).unwrap_or(&ptr);

        let redex = player.next_redex()?;
        let (now, tree) = (Snapshot::new(player), &player.stepper.tree);
        let parts = redex.and_then(|redex| tree.redex(redex));
        let centre = now.ptrs.iter().position(|&ptr| Some(ptr) == redex).unwrap_or(0);
        let (top, open) = now.fold(tree, centre, self.most_nodes as usize);
        let mut nodes = Vec::new();
        let mut pending = vec![(top, Role::Context)];
        while let Some((at, inherited)) = pending.pop() {
            let ptr = now.ptrs[at];
            let inherited = match parts {
                Some((_, argument)) if ptr == argument => Role::Argument,
                _ if Some(ptr) == redex => Role::Redex,
                _ => inherited,
            };
            let (form, binder) = match tree[ptr].kind {
                Kind::Bound { binder, .. } => (Form::Var, Some(binder)),
                Kind::Free(_) => (Form::Var, None),
                _ if !open[at] => (Form::Folded, None),
                Kind::Lam { .. } => (Form::Lam, Some(ptr)),
                _ => (Form::App, None),
            };
            pending.extend(now.children(at).filter(|_| open[at]).rev().map(|child| (child, inherited)));
            nodes.push(SceneNode {
                id: ptr.0,
                from: source(ptr).0,
                copied: source(ptr) != ptr,
                form,
                name: if matches!(form, Form::Var | Form::Lam) { now.name(at) } else { String::new() },
                role: if binder.is_some() && binder == parts.map(|parts| parts.0) { Role::Variable } else { inherited },
                redex: tree.redex(ptr).filter(|_| open[at]).map(|_| at as u32),
            });
        }
        Ok(Scene {
            step: player.stepper.steps as u32,
            nodes,
            size: now.ptrs.len() as u32,
            inside: top != 0,
            next: redex
                .zip(parts)
                .map(|(redex, (lambda, _))| program.redex_place(tree[lambda].origin, tree[redex].origin)),
            renamed: before.map_or(Vec::new(), |before| renamings(&before, &now, source)),
        })
    }
}
