//! Principal typings of any linear rank, by evaluation on a strong Krivine machine.
//!
//! The machine's stack is the type expected of the current subterm: each argument on it is an arrow,
//! whose members are added as variables reach that argument.

use super::export::{Graph, View};
use crate::frames::{Env, Frames};
use crate::limits::Limit;
use crate::term::{Node, NodeId, Term};

/// A list in [`Evaluation::members`], by its last entry. 0 is the empty list.
type List = u32;

#[derive(Clone, Copy)]
pub(crate) enum Cell {
    /// A result of which nothing is known yet. If that stays so, it is a type variable.
    Open,
    /// The arrow of an application, with the environment of its argument.
    Argument { members: List, to: u32, application: NodeId, env: Env, consumed: bool },
    /// The arrow of a λ that nothing is applied to.
    Binder { members: List, to: u32, lambda: NodeId },
}

/// One visit to a subterm, which is one node of the derivation.
#[derive(Clone, Copy)]
pub(crate) struct Visit {
    pub(crate) node: NodeId,
    pub(crate) ty: u32,
    /// The visit that this one is a premise of.
    pub(crate) parent: u32,
}

#[derive(Default)]
pub(crate) struct Evaluation {
    /// Cell 0 is the type of the whole term.
    pub(crate) cells: Vec<Cell>,
    /// A member, the occurrence that it stands for, and the member before it.
    members: Vec<(u32, NodeId, List)>,
    /// The members of each free name.
    pub(crate) free: Vec<List>,
    pub(crate) steps: u64,
    /// Kept only if asked for.
    pub(crate) visits: Vec<Visit>,
}

impl Evaluation {
    /// Evaluates `term` within `type_nodes` cells and members. It keeps the visits if `visits` says
    /// how many it may keep.
    pub(crate) fn run(term: &Term, type_nodes: usize, visits: Option<usize>) -> Result<Self, Limit> {
        let mut run = Self {
            cells: vec![Cell::Open],
            members: vec![(0, NodeId::ROOT, 0)],
            free: vec![0; term.names.len()],
            ..Self::default()
        };
        let mut frames: Frames<u32> = Frames::default();
        // For each cell that an application made, that application's visit.
        let mut visit_of: Vec<u32> = Vec::new();
        let mut tasks = vec![(NodeId::ROOT, Env(0), 0_u32, 0_u32)];
        while let Some((mut node, mut env, mut ty, mut from_cell)) = tasks.pop() {
            let mut parent = visit_of.get(from_cell as usize).copied().unwrap_or(0);
            loop {
                if run.cells.len() + run.members.len() > type_nodes {
                    return Err(Limit::Evaluation { steps: run.steps, type_nodes });
                }
                if let Some(capacity) = visits {
                    if run.visits.len() >= capacity {
                        return Err(Limit::Derivation);
                    }
                    run.visits.push(Visit { node, ty, parent });
                    parent = run.visits.len() as u32 - 1;
                }
                match term.node(node) {
                    Node::App(_) => {
                        ty = run.push(Cell::Argument { members: 0, to: ty, application: node, env, consumed: false });
                        if visits.is_some() {
                            visit_of.resize(run.cells.len(), parent);
                        }
                        node = node.first_child();
                    }
                    Node::Lam(_) => {
                        env = frames.push(env, ty);
                        ty = run.enter_lambda(node, ty);
                        node = node.first_child();
                    }
                    Node::Bound(index) => {
                        from_cell = frames.get(env, index);
                        let Some(argument) = run.reach(term, from_cell, node, ty) else { break };
                        (node, env) = argument;
                        parent = visit_of.get(from_cell as usize).copied().unwrap_or(0);
                    }
                    Node::Free(name) => {
                        run.free[name.index()] = run.append(run.free[name.index()], ty, node);
                        break;
                    }
                }
            }
            // A head variable: each of its arguments is typed once, the first one first.
            let first = tasks.len();
            while let Cell::Argument { to, application, .. } = run.cells[ty as usize] {
                let open = run.push(Cell::Open);
                tasks.extend(run.reach(term, ty, application, open).map(|(node, env)| (node, env, open, ty)));
                ty = to;
            }
            tasks[first..].reverse();
        }
        Ok(run)
    }

    fn push(&mut self, cell: Cell) -> u32 {
        self.cells.push(cell);
        self.cells.len() as u32 - 1
    }

    fn append(&mut self, list: List, member: u32, occurrence: NodeId) -> List {
        self.members.push((member, occurrence, list));
        self.members.len() as List - 1
    }

    /// A β-step if an argument waits, and a step under the binder otherwise. Returns the body's type.
    fn enter_lambda(&mut self, lambda: NodeId, ty: u32) -> u32 {
        if let Cell::Argument { to, consumed, .. } = &mut self.cells[ty as usize] {
            *consumed = true;
            self.steps += 1;
            return *to;
        }
        let to = self.push(Cell::Open);
        self.cells[ty as usize] = Cell::Binder { members: 0, to, lambda };
        to
    }

    /// Adds `ty` to the members of `arrow`, and returns the argument that waits there, if one does.
    fn reach(&mut self, term: &Term, arrow: u32, occurrence: NodeId, ty: u32) -> Option<(NodeId, Env)> {
        let mut cell = self.cells[arrow as usize];
        if let Cell::Argument { members, .. } | Cell::Binder { members, .. } = &mut cell {
            *members = self.append(*members, ty, occurrence);
        }
        self.cells[arrow as usize] = cell;
        let Cell::Argument { application, env, .. } = cell else { return None };
        let Node::App(offset) = term.node(application) else { return None };
        Some((application.argument(offset), env))
    }

    /// The members of a list with their occurrences, last first.
    pub(crate) fn list(&self, list: List) -> impl Iterator<Item = (u32, NodeId)> {
        let positions = std::iter::successors(Some(list), |&at| Some(self.members[at as usize].2));
        positions.take_while(|&at| at != 0).map(|at| (self.members[at as usize].0, self.members[at as usize].1))
    }
}

impl Graph for &Evaluation {
    fn len(&self) -> usize {
        self.cells.len()
    }

    fn view(&self, node: u32, out: &mut Vec<u32>) -> View {
        match self.cells[node as usize] {
            Cell::Open => View::Var(None),
            Cell::Argument { members, to, .. } | Cell::Binder { members, to, .. } => {
                out.extend(self.list(members).map(|member| member.0));
                out.reverse();
                View::Arrow(to)
            }
        }
    }
}
