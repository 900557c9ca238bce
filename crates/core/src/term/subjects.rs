//! Terms with named variables, which share their subterms: the subjects of a derivation, or the parts
//! of a term that is being built.

use super::{Name, Names, Node, NodeId, Shape, Term, start_argument};
use crate::limits::{Fuel, Limit};
use hashbrown::HashMap;
use std::sync::Arc;

index! {
    /// A node of [`Subjects`]. A node's parts always have smaller indices.
    SubjectId
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Subject {
    Var(Name),
    Lam(Name, SubjectId),
    App(SubjectId, SubjectId),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Subjects {
    pub(crate) nodes: Vec<Subject>,
    pub(crate) names: Names,
    /// The names under which some were written. They are for printing only.
    pub(crate) abbreviations: HashMap<SubjectId, Name>,
}

impl std::ops::Index<SubjectId> for Subjects {
    type Output = Subject;

    fn index(&self, id: SubjectId) -> &Subject {
        &self.nodes[id.index()]
    }
}

impl Subjects {
    pub(crate) fn push(&mut self, subject: Subject) -> SubjectId {
        self.nodes.push(subject);
        SubjectId::new(self.nodes.len() - 1)
    }

    pub(crate) fn shape(&self, id: u32) -> Shape<'_> {
        match self[SubjectId(id)] {
            Subject::Var(name) => Shape::Var(self.names.spelling(name)),
            Subject::Lam(name, body) => Shape::Lam(self.names.spelling(name), body.0),
            Subject::App(function, argument) => Shape::App(function.0, argument.0),
        }
    }

    pub(crate) fn abbreviation(&self, id: u32) -> Option<&str> {
        self.abbreviations.get(&SubjectId(id)).map(|&name| self.names.spelling(name))
    }

    /// The subject in preorder with de Bruijn indices, so that α-equivalent subjects differ only in
    /// their binders' names.
    pub(crate) fn nameless(&self, root: SubjectId, fuel: &mut Fuel) -> Result<Vec<Node>, Limit> {
        enum Task {
            Visit(SubjectId, u32, Option<NodeId>),
            Unbind(Name, Option<u32>),
        }
        let mut nodes = Vec::new();
        let mut levels: HashMap<Name, Option<u32>> = HashMap::new();
        let mut tasks = vec![Task::Visit(root, 0, None)];
        while let Some(task) = tasks.pop() {
            let (id, depth, argument_of) = match task {
                Task::Visit(id, depth, argument_of) => (id, depth, argument_of),
                Task::Unbind(name, hidden) => {
                    levels.insert(name, hidden);
                    continue;
                }
            };
            fuel.spend(1)?;
            if let Some(app) = argument_of {
                start_argument(&mut nodes, app);
            }
            let here = NodeId::new(nodes.len());
            nodes.push(match self[id] {
                Subject::Var(name) => match levels.get(&name) {
                    Some(Some(level)) => Node::Bound(depth - 1 - level),
                    _ => Node::Free(name),
                },
                Subject::Lam(name, body) => {
                    let hidden = levels.insert(name, Some(depth)).flatten();
                    tasks.extend([Task::Unbind(name, hidden), Task::Visit(body, depth + 1, None)]);
                    Node::Lam(name)
                }
                Subject::App(function, argument) => {
                    tasks.extend([Task::Visit(argument, depth, Some(here)), Task::Visit(function, depth, None)]);
                    Node::App(0)
                }
            });
        }
        Ok(nodes)
    }

    pub(crate) fn term(&self, root: SubjectId, fuel: &mut Fuel) -> Result<Term, Limit> {
        Ok(Term::new(self.nameless(root, fuel)?, Arc::new(self.names.clone())))
    }
}
