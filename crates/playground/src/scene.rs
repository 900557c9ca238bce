//! One term of a reduction as the page draws it: folded around its redex, with each node's ancestry.

use crate::player::Player;
use crate::{Query, Route, Session};
use hashbrown::HashMap;
use linrank_core::{Error, Lineage, NodeId, Redex, Span, Subterm, Term, TermShape, print};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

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

/// Renamings are looked for in terms up to this size.
const LARGEST_COMPARED: usize = 2_000;

/// The current term, and where each of its nodes comes from.
struct Snapshot {
    term: Term,
    lineage: Vec<Lineage>,
}

impl Snapshot {
    fn new(player: &Player) -> Self {
        Self { term: player.stepper.term(), lineage: player.stepper.lineage() }
    }

    fn of(&self, subterm: Subterm<'_>) -> Lineage {
        self.lineage[subterm.id().index()]
    }

    fn binders(&self) -> impl Iterator<Item = (Lineage, &str)> {
        self.term.subterms().filter_map(|subterm| match subterm.shape() {
            TermShape::Lam(name, _) => Some((self.of(subterm), name)),
            _ => None,
        })
    }
}

/// The outermost node shown, and which nodes have their children shown. Most of the room goes to
/// the subterm at `centre`, breadth first, and the rest to its nearest surroundings.
fn fold<'a>(term: &'a Term, centre: Subterm<'a>, most: usize) -> (Subterm<'a>, Vec<bool>) {
    const ANCESTORS: usize = 8;
    let whole = term.size() <= most;
    let mut open = vec![whole; term.size()];
    if whole {
        return (term.root(), open);
    }
    let mut room = most.saturating_sub(2 * ANCESTORS);
    let mut unfold = |open: &mut [bool], mut queue: VecDeque<Subterm<'a>>, keep: usize| {
        while let Some(subterm) = queue.pop_front().filter(|_| room > keep + 1) {
            open[subterm.id().index()] = true;
            room -= subterm.children().count();
            queue.extend(subterm.children());
        }
    };
    unfold(&mut open, VecDeque::from([centre]), most / 4);
    let (mut top, mut siblings) = (centre, VecDeque::new());
    let ancestors: Vec<Subterm<'a>> = centre.ancestors().collect();
    for &parent in ancestors.iter().rev().take(ANCESTORS) {
        open[parent.id().index()] = true;
        siblings.extend(parent.children().filter(|child| child.id() != top.id()));
        top = parent;
    }
    unfold(&mut open, siblings, 0);
    (top, open)
}

/// The binders whose names differ from those of the nodes that they are or copy.
fn renamings(before: &Snapshot, after: &Snapshot) -> Vec<(String, String)> {
    let earlier: HashMap<u32, &str> = before.binders().map(|(lineage, name)| (lineage.identity, name)).collect();
    let mut renamed = Vec::new();
    for (lineage, new) in after.binders() {
        let Some(old) = earlier.get(&lineage.copy_of.unwrap_or(lineage.identity)) else { continue };
        let change = (print::name(old, 0), print::name(new, 0));
        if change.0 != change.1 && renamed.len() < 3 && !renamed.contains(&change) {
            renamed.push(change);
        }
    }
    renamed
}

/// A subterm that is still to be listed.
struct Pending<'a> {
    subterm: Subterm<'a>,
    role: Role,
    /// Inside the redex's abstraction, the de Bruijn index of its variable.
    variable: Option<u32>,
}

fn nodes(now: &Snapshot, top: Subterm<'_>, open: &[bool], redex: Option<NodeId>) -> Vec<SceneNode> {
    let mut nodes = Vec::new();
    let mut pending = vec![Pending { subterm: top, role: Role::Context, variable: None }];
    while let Some(Pending { subterm, mut role, variable }) = pending.pop() {
        let is_open = open[subterm.id().index()];
        let (form, name) = match subterm.shape() {
            TermShape::Free(name) => (Form::Var, name),
            TermShape::Bound { name, index } => {
                role = if variable == Some(index) { Role::Variable } else { role };
                (Form::Var, name)
            }
            TermShape::Lam(..) | TermShape::App(..) if !is_open => (Form::Folded, ""),
            TermShape::Lam(name, body) if role == Role::Variable => {
                pending.push(Pending { subterm: body, role: Role::Redex, variable: Some(0) });
                (Form::Lam, name)
            }
            TermShape::Lam(name, body) => {
                pending.push(Pending { subterm: body, role, variable: variable.map(|index| index + 1) });
                (Form::Lam, name)
            }
            TermShape::App(function, argument) if Some(subterm.id()) == redex => {
                role = Role::Redex;
                pending.push(Pending { subterm: argument, role: Role::Argument, variable });
                pending.push(Pending { subterm: function, role: Role::Variable, variable });
                (Form::App, "")
            }
            TermShape::App(function, argument) => {
                pending.extend([argument, function].map(|subterm| Pending { subterm, role, variable }));
                (Form::App, "")
            }
        };
        let lineage = now.of(subterm);
        nodes.push(SceneNode {
            id: lineage.identity,
            from: lineage.copy_of.unwrap_or(lineage.identity),
            copied: lineage.copy_of.is_some(),
            form,
            name: print::name(name, 0),
            role,
            redex: (is_open && subterm.is_redex()).then_some(subterm.id().index() as u32),
        });
    }
    nodes
}

impl Query for Frame {
    type Answer = Scene;
    const NAME: &str = "frame";

    fn answer(self, session: &mut Session) -> Result<Scene, Error> {
        let (facts, program) = (&session.facts, session.facts.program()?);
        let start = || Player::new(facts, &self.route);
        let player = Player::seek(&mut session.animation, (&self.route, self.step.saturating_sub(1)), start)?;
        let before = (player.stepper.size() <= LARGEST_COMPARED).then(|| Snapshot::new(player));
        let advanced = self.step > 0 && player.advance()?;
        let redex = player.next_redex()?;
        let now = Snapshot::new(player);
        let centre = redex.and_then(|redex| now.term.subterm(redex));
        let (top, open) = fold(&now.term, centre.unwrap_or(now.term.root()), self.most_nodes as usize);
        let next = centre.and_then(|application| {
            let lambda = application.children().next()?;
            program.redex_spans(Redex { lambda: now.of(lambda).origin, application: now.of(application).origin })
        });
        Ok(Scene {
            step: player.taken(),
            nodes: nodes(&now, top, &open, redex),
            size: now.term.size() as u32,
            inside: top.id() != NodeId::ROOT,
            next,
            renamed: before.filter(|_| advanced).map_or(Vec::new(), |before| renamings(&before, &now)),
        })
    }
}
