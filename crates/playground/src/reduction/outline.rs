//! The part of a term that is drawn: with its names, and folded around its redex if it is large.

use hashbrown::HashMap;
use linrank_core::{Lineage, NodeId, Subterm, Term, TermShape, print};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    Var,
    Lam,
    App,
    /// A definition, a name from the prelude or a numeral.
    Name,
    /// A subterm that is not shown.
    Folded,
    /// An application in an expansion, with this many copies of its argument.
    Copies(u32),
}

impl Form {
    /// How many children are shown.
    pub fn arity(self) -> usize {
        match self {
            Self::App => 2,
            Self::Copies(copies) => 1 + copies as usize,
            Self::Lam => 1,
            Self::Var | Self::Name | Self::Folded => 0,
        }
    }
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
    /// The name that hides the λ.
    Hiding,
}

/// Positions are in preorder, in the term with every name written out.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SceneNode {
    pub position: u32,
    /// How many positions it stands for itself. That is 1 unless it is a name or is folded.
    pub size: u32,
    /// Its position after the next step, or for a use of the variable, that of the copy which replaces it.
    /// The redex and its λ have none. Nor has its argument, except in an expansion, where copies only move.
    pub successor: Option<u32>,
    pub form: Form,
    pub name: String,
    pub role: Role,
    /// Its own position if it is a redex, or for a name, that of the first redex inside.
    pub redex: Option<u32>,
    /// For a λ or a bound variable, the position of the λ.
    pub binder: Option<u32>,
    /// What tells that λ from the others of its name, if any is on show.
    pub number: Option<u32>,
    pub in_expansion: Option<InExpansion>,
}

/// What only the nodes of an expansion have.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InExpansion {
    /// The position that it had before any step.
    pub identity: u32,
    /// How many equal copies it stands for.
    pub times: u32,
    /// For a name, the λs that it hides.
    pub lambdas: Option<u32>,
    /// For a use of the next step's variable, the positions of the copy that will replace it.
    pub takes: Option<Range<u32>>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    /// In preorder.
    pub nodes: Vec<SceneNode>,
    /// Whether the nodes are only a subterm of the term.
    pub inside: bool,
}

/// What becomes of the names whose inside the next step needs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Names {
    Kept,
    Unfolded,
}

fn position(subterm: Subterm<'_>) -> u32 {
    subterm.id().index() as u32
}

/// The position just after it.
fn end(subterm: Subterm<'_>) -> u32 {
    let last = std::iter::successors(Some(subterm), |above| above.children().next_back()).last();
    position(last.unwrap_or(subterm)) + 1
}

/// The next step.
pub(crate) struct Contraction<'a> {
    pub(crate) application: Subterm<'a>,
    pub(crate) lambda: Subterm<'a>,
    argument: Range<u32>,
    /// The positions of the variable's uses.
    uses: Vec<u32>,
    /// The names that the λ is or lies in, from the outermost.
    names: Vec<Subterm<'a>>,
}

impl<'a> Contraction<'a> {
    pub(crate) fn new(term: &'a Term, redex: NodeId) -> Option<Self> {
        let application = term.subterm(redex)?;
        let TermShape::App(lambda, argument) = application.shape() else { return None };
        let is_use = |at: &u32| {
            let binder = term.subterm(NodeId::new(*at as usize)).and_then(Subterm::binder);
            binder.is_some_and(|binder| binder.id() == lambda.id())
        };
        Some(Self {
            application,
            lambda,
            argument: position(argument)..end(argument),
            uses: (position(lambda)..position(argument)).filter(is_use).collect(),
            names: lambda.ancestors().chain([lambda]).filter(|above| above.abbreviation().is_some()).collect(),
        })
    }

    pub(crate) fn discards(&self) -> bool {
        self.uses.is_empty()
    }

    /// The outermost name that has to be unfolded.
    pub(crate) fn hidden_by(&self) -> Option<Subterm<'a>> {
        self.names.first().copied()
    }

    fn unfolds(&self, subterm: Subterm<'_>) -> bool {
        self.names.binary_search_by_key(&subterm.id(), |name| name.id()).is_ok()
    }

    fn role(&self, at: u32) -> Role {
        match at {
            _ if at == position(self.lambda) || self.uses.binary_search(&at).is_ok() => Role::Variable,
            _ if self.argument.contains(&at) => Role::Argument,
            _ if (position(self.application)..self.argument.start).contains(&at) => Role::Redex,
            _ => Role::Context,
        }
    }

    fn successor(&self, at: u32) -> Option<u32> {
        let argument_size = self.argument.end - self.argument.start;
        let removed = match at {
            _ if at < position(self.application) => 0,
            _ if at <= position(self.lambda) || self.argument.contains(&at) => return None,
            _ if at < self.argument.start => 2,
            _ => 2 + argument_size,
        };
        let copies_before = self.uses.partition_point(|&used| used < at) as u32;
        copies_before.checked_mul(argument_size - 1)?.checked_add(at - removed)
    }
}

/// Chooses the nodes whose children are shown.
struct Folder<'a> {
    open: Vec<bool>,
    /// How many more nodes may be shown.
    room: usize,
    is_name: &'a dyn Fn(Subterm<'_>) -> bool,
}

impl Folder<'_> {
    /// Opens subterms breadth first until only `keep` is left of the room. Returns whether it opened them all.
    fn open(&mut self, mut queue: VecDeque<Subterm<'_>>, keep: usize) -> bool {
        while let Some(subterm) = queue.pop_front() {
            let children = if (self.is_name)(subterm) { 0 } else { subterm.children().count() };
            if children > self.room.saturating_sub(keep) {
                return false;
            }
            self.open[subterm.id().index()] = true;
            self.room -= children;
            queue.extend(subterm.children().take(children));
        }
        true
    }
}

/// The outermost node shown, and which nodes have their children shown. Most of the room goes to
/// the subterm at `centre`, and the rest to its nearest surroundings.
fn fold<'a>(
    centre: Subterm<'a>,
    term: &'a Term,
    most: usize,
    is_name: &dyn Fn(Subterm<'_>) -> bool,
) -> (Subterm<'a>, Vec<bool>) {
    const ANCESTORS: usize = 8;
    let mut folder = Folder { open: vec![false; term.size()], room: most.saturating_sub(1), is_name };
    if folder.open(VecDeque::from([term.root()]), 0) {
        return (term.root(), folder.open);
    }
    folder.open.fill(false);
    folder.room = most.saturating_sub(2 * ANCESTORS + 1).max(3);
    folder.open(VecDeque::from([centre]), (most / 4).min(folder.room - 3));
    let (mut top, mut siblings) = (centre, VecDeque::new());
    let ancestors: Vec<Subterm<'a>> = centre.ancestors().collect();
    for &parent in ancestors.iter().rev().take(ANCESTORS) {
        folder.open[parent.id().index()] = true;
        siblings.extend(parent.children().filter(|child| child.id() != top.id()));
        top = parent;
    }
    folder.open(siblings, 0);
    (top, folder.open)
}

/// Takes the number from each binder that is the only one of its name on show.
pub(crate) fn drop_needless_numbers(nodes: &mut [SceneNode]) {
    let mut sole_binders: HashMap<String, Option<u32>> = HashMap::new();
    for node in nodes.iter().filter(|node| node.binder.is_some()) {
        let sole = sole_binders.entry(node.name.clone()).or_insert(node.binder);
        sole.take_if(|binder| Some(*binder) != node.binder);
    }
    for node in nodes {
        node.number.take_if(|_| sole_binders.get(&node.name).is_some_and(Option::is_some));
    }
}

pub(crate) fn outline(
    term: &Term,
    lineage: &[Lineage],
    next: Option<&Contraction<'_>>,
    names: Names,
    most: usize,
) -> Outline {
    let is_needed = |subterm: Subterm<'_>| next.is_some_and(|next| next.unfolds(subterm));
    let is_name =
        |subterm: Subterm<'_>| subterm.abbreviation().is_some() && !(names == Names::Unfolded && is_needed(subterm));
    let centre = next.map_or(term.root(), |next| {
        let around = next.hidden_by().filter(|name| names == Names::Kept && name.id() <= next.application.id());
        around.unwrap_or(next.application)
    });
    let (top, open) = fold(centre, term, most, &is_name);

    let (mut nodes, mut pending) = (Vec::new(), vec![top]);
    while let Some(subterm) = pending.pop() {
        let at = position(subterm);
        let (form, name, binder) = match subterm.shape() {
            _ if is_name(subterm) => (Form::Name, subterm.abbreviation().unwrap_or_default(), None),
            TermShape::Free(name) | TermShape::Bound { name, .. } => (Form::Var, name, subterm.binder()),
            _ if !open[subterm.id().index()] => (Form::Folded, "", None),
            TermShape::Lam(name, _) => (Form::Lam, name, Some(subterm)),
            TermShape::App(..) => (Form::App, "", None),
        };
        pending.extend(subterm.children().rev().take(form.arity()));
        let size = if form.arity() == 0 { end(subterm) - at } else { 1 };
        let is_redex = |at: &u32| term.subterm(NodeId::new(*at as usize)).is_some_and(Subterm::is_redex);
        let role = next.map_or(Role::Context, |next| next.role(at));
        nodes.push(SceneNode {
            position: at,
            size,
            successor: next.and_then(|next| next.successor(at)),
            form,
            name: print::name(name, 0),
            role: if form == Form::Name && is_needed(subterm) { Role::Hiding } else { role },
            redex: if form == Form::Folded { None } else { (at..at + size).find(is_redex) },
            binder: binder.map(position),
            number: binder.and_then(|binder| lineage.get(binder.id().index())?.binder_number),
            in_expansion: None,
        });
    }
    drop_needless_numbers(&mut nodes);
    Outline { nodes, inside: top.id() != NodeId::ROOT }
}
