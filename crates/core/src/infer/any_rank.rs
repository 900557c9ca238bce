//! Principal typings of any linear rank, by evaluation on a strong Krivine machine.
//!
//! The machine's stack is the type expected of the current subterm: each argument on it is an arrow,
//! whose members are added as variables reach that argument.

use super::cell_id::CellId;
use super::export::{Graph, View};
use crate::frames::{Env, Frames};
use crate::limits::Limit;
use crate::term::{Node, NodeId, Term};

index! {
    /// A list in [`Evaluation::members`], by its last entry.
    List
}

index! {
    /// An entry of [`Evaluation::visits`].
    VisitId
}

const EMPTY: List = List(0);
/// The type of the whole term.
pub(crate) const WHOLE: CellId = CellId(0);

#[derive(Clone, Copy)]
pub(crate) enum Cell {
    /// A result of which nothing is known yet. If that stays so, it is a type variable.
    Open,
    /// The arrow of an application, with the environment of its argument.
    Argument { members: List, to: CellId, application: NodeId, env: Env, consumed: bool },
    /// The arrow of a λ that nothing is applied to.
    Binder { members: List, to: CellId, lambda: NodeId },
}

/// A member of an intersection.
#[derive(Clone, Copy, Default)]
pub(crate) struct Member {
    pub(crate) ty: CellId,
    /// The occurrence that it stands for.
    pub(crate) occurrence: NodeId,
    earlier: List,
}

/// One visit to a subterm, which is one node of the derivation.
#[derive(Clone, Copy)]
pub(crate) struct Visit {
    pub(crate) node: NodeId,
    pub(crate) ty: CellId,
    /// The visit that this one is a premise of.
    pub(crate) parent: VisitId,
}

/// A subterm that waits to be typed.
#[derive(Default)]
struct Task {
    node: NodeId,
    env: Env,
    ty: CellId,
    /// The arrow whose argument it is.
    argument_of: CellId,
}

#[derive(Default)]
pub(crate) struct Evaluation {
    pub(crate) cells: Vec<Cell>,
    members: Vec<Member>,
    /// The members of each free name.
    pub(crate) free: Vec<List>,
    pub(crate) steps: u64,
    /// Kept only if asked for.
    pub(crate) visits: Vec<Visit>,
    /// For each cell that an application made, that application's visit.
    visit_of: Vec<VisitId>,
}

impl Evaluation {
    /// Evaluates `term` within `type_nodes` cells and members. It keeps the visits if `visits` says
    /// how many it may keep.
    pub(crate) fn run(term: &Term, type_nodes: usize, visits: Option<usize>) -> Result<Self, Limit> {
        let mut run = Self {
            cells: vec![Cell::Open],
            members: vec![Member::default()],
            free: vec![EMPTY; term.names.len()],
            ..Self::default()
        };
        let mut frames: Frames<CellId> = Frames::default();
        let mut tasks = vec![Task::default()];
        while let Some(Task { mut node, mut env, mut ty, argument_of }) = tasks.pop() {
            let mut parent = run.visit_that_made(argument_of);
            loop {
                if run.cells.len() + run.members.len() > type_nodes {
                    return Err(Limit::Evaluation { steps: run.steps, type_nodes });
                }
                if let Some(capacity) = visits {
                    if run.visits.len() >= capacity {
                        return Err(Limit::Derivation);
                    }
                    run.visits.push(Visit { node, ty, parent });
                    parent = VisitId::new(run.visits.len() - 1);
                }
                match term.node(node) {
                    Node::App(_) => {
                        ty = run.push(Cell::Argument {
                            members: EMPTY,
                            to: ty,
                            application: node,
                            env,
                            consumed: false,
                        });
                        if visits.is_some() {
                            run.visit_of.resize(run.cells.len(), parent);
                        }
                        node = node.first_child();
                    }
                    Node::Lam(_) => {
                        env = frames.push(env, ty);
                        ty = run.enter_lambda(node, ty);
                        node = node.first_child();
                    }
                    Node::Bound(index) => {
                        let Some(argument) = run.reach(term, frames.get(env, index), node, ty) else { break };
                        (node, env) = (argument.node, argument.env);
                        parent = run.visit_that_made(argument.argument_of);
                    }
                    Node::Free(name) => {
                        run.free[name.index()] = run.append(run.free[name.index()], ty, node);
                        break;
                    }
                }
            }
            // A head variable: each of its arguments is typed once, the first one first.
            let first = tasks.len();
            while let Cell::Argument { to, application, .. } = run.cells[ty.index()] {
                let open = run.push(Cell::Open);
                tasks.extend(run.reach(term, ty, application, open));
                ty = to;
            }
            tasks[first..].reverse();
        }
        Ok(run)
    }

    fn visit_that_made(&self, arrow: CellId) -> VisitId {
        self.visit_of.get(arrow.index()).copied().unwrap_or_default()
    }

    fn push(&mut self, cell: Cell) -> CellId {
        self.cells.push(cell);
        CellId::new(self.cells.len() - 1)
    }

    fn append(&mut self, earlier: List, ty: CellId, occurrence: NodeId) -> List {
        self.members.push(Member { ty, occurrence, earlier });
        List::new(self.members.len() - 1)
    }

    /// A β-step if an argument waits, and a step under the binder otherwise. Returns the body's type.
    fn enter_lambda(&mut self, lambda: NodeId, ty: CellId) -> CellId {
        if let Cell::Argument { to, consumed, .. } = &mut self.cells[ty.index()] {
            *consumed = true;
            self.steps += 1;
            return *to;
        }
        let to = self.push(Cell::Open);
        self.cells[ty.index()] = Cell::Binder { members: EMPTY, to, lambda };
        to
    }

    /// Adds `ty` to the members of `arrow`, and returns the argument that waits there, if one does.
    fn reach(&mut self, term: &Term, arrow: CellId, occurrence: NodeId, ty: CellId) -> Option<Task> {
        let mut cell = self.cells[arrow.index()];
        if let Cell::Argument { members, .. } | Cell::Binder { members, .. } = &mut cell {
            *members = self.append(*members, ty, occurrence);
        }
        self.cells[arrow.index()] = cell;
        let Cell::Argument { application, env, .. } = cell else { return None };
        let Node::App(offset) = term.node(application) else { return None };
        Some(Task { node: application.argument(offset), env, ty, argument_of: arrow })
    }

    /// The members of a list, last first.
    pub(crate) fn list(&self, list: List) -> impl Iterator<Item = Member> {
        let lists = std::iter::successors(Some(list), |list| Some(self.members[list.index()].earlier));
        lists.take_while(|&list| list != EMPTY).map(|list| self.members[list.index()])
    }
}

impl Graph for &Evaluation {
    fn len(&self) -> usize {
        self.cells.len()
    }

    fn view(&self, node: CellId, out: &mut Vec<CellId>) -> View {
        match self.cells[node.index()] {
            Cell::Open => View::Var(None),
            Cell::Argument { members, to, .. } | Cell::Binder { members, to, .. } => {
                out.extend(self.list(members).map(|member| member.ty));
                out.reverse();
                View::Arrow(to)
            }
        }
    }
}
