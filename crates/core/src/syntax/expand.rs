//! Replaces abbreviations and numerals by their terms, after measuring the result.

use super::surface::{Expr, ExprId, Surface};
use super::{Place, Problem, Reading, prelude};
use crate::limits::{Limit, TERM_NODES};
use crate::term::{Name, Names, Node, NodeId, Term, start_argument};
use crate::{Error, Span};
use hashbrown::HashMap;
use std::sync::Arc;

#[derive(Clone, Copy)]
enum Measure {
    Unknown,
    InProgress,
    /// The expanded size, and the root with aliases (`a = b`) followed.
    Known(u64, ExprId),
}

struct Expander<'a> {
    surface: &'a Surface,
    names: Names,
    /// The statements that define each name, in order.
    definitions: HashMap<Name, Vec<usize>>,
    prelude: Vec<Option<Vec<Node>>>,
    measures: Vec<Measure>,
}

pub(crate) fn expand(surface: &Surface, names: Names, main: usize) -> Result<(Term, Vec<Place>), Error> {
    let mut expander = Expander {
        surface,
        prelude: vec![None; names.len()],
        names,
        definitions: HashMap::new(),
        measures: vec![Measure::Unknown; surface.statements.len()],
    };
    for (at, statement) in surface.statements.iter().enumerate() {
        if let Some(name) = statement.name {
            expander.definitions.entry(name).or_default().push(at);
        }
    }
    expander.load_prelude()?;
    for statement in 0..surface.statements.len() {
        expander.measure(statement)?;
    }
    match expander.measures[main] {
        Measure::Known(size, _) if size <= TERM_NODES => {
            Ok(expander.emit(ExprId::new(surface.statements[main].exprs.end - 1), size as usize))
        }
        _ => Err(Limit::Term.into()),
    }
}

impl Expander<'_> {
    fn load_prelude(&mut self) -> Result<(), Error> {
        for name in (0..self.prelude.len()).map(Name::new) {
            if let Some(text) = prelude::definition(self.names.spelling(name)) {
                let term = super::parse_with(text, Reading::Words)?.term;
                let adopt = |node: &Node| match *node {
                    Node::Lam(binder) => Node::Lam(self.names.intern(term.names.spelling(binder))),
                    node => node,
                };
                self.prelude[name.index()] = Some(term.nodes.iter().map(adopt).collect());
            }
        }
        Ok(())
    }

    /// The definition that `name` means at `expr`: the last one above it, or else the first one.
    fn definition(&self, name: Name, expr: usize) -> Option<usize> {
        if self.definitions.is_empty() {
            return None;
        }
        let all = self.definitions.get(&name)?;
        let above = all.partition_point(|&statement| self.surface.statements[statement].exprs.end <= expr);
        Some(all[above.saturating_sub(1)])
    }

    /// Sizes `start` and the definitions that it uses, and refuses a definition that uses itself.
    fn measure(&mut self, start: usize) -> Result<(), Error> {
        let statements = &self.surface.statements;
        if !matches!(self.measures[start], Measure::Unknown) {
            return Ok(());
        }
        let mut pending = vec![(start, statements[start].exprs.start, 0_u64)];
        'statements: while let Some((statement, from, mut size)) = pending.pop() {
            self.measures[statement] = Measure::InProgress;
            let mut root = ExprId(0);
            for at in from..statements[statement].exprs.end {
                let (expr, span) = self.surface.exprs[at];
                root = ExprId::new(at);
                size = size.saturating_add(match expr {
                    Expr::Numeral(n) => 2 * u64::from(n) + 3,
                    Expr::Unbound(name) => match self.definition(name, at).map(|used| (used, self.measures[used])) {
                        None => self.prelude[name.index()].as_ref().map_or(1, |nodes| nodes.len() as u64),
                        Some((_, Measure::Known(size, target))) => {
                            root = target;
                            size
                        }
                        Some((_, Measure::InProgress)) => {
                            return Err(Problem::Recursive(self.names.spelling(name).into()).at(span).into());
                        }
                        Some((used, Measure::Unknown)) => {
                            pending.extend([(statement, at, size), (used, statements[used].exprs.start, 0)]);
                            continue 'statements;
                        }
                    },
                    _ => 1,
                });
            }
            self.measures[statement] = Measure::Known(size, root);
        }
        Ok(())
    }

    /// The root of an expansion stands where its name was used. Its inner nodes stand in the
    /// definition, or at the name too if the text does not hold the definition.
    fn emit(mut self, root: ExprId, size: usize) -> (Term, Vec<Place>) {
        let mut nodes = Vec::with_capacity(size);
        let mut places = Vec::with_capacity(size);
        let mut pending: Vec<(ExprId, Option<NodeId>, Option<Span>)> = vec![(root, None, None)];
        while let Some((id, argument_of, used_at)) = pending.pop() {
            if let Some(app) = argument_of {
                start_argument(&mut nodes, app);
            }
            let (expr, span) = self.surface.exprs[id.index()];
            let whole = used_at.unwrap_or(span);
            let mut place = Place { whole, head: whole };
            match expr {
                Expr::Bound(index) => nodes.push(Node::Bound(index)),
                Expr::Lam { name, head, body } => {
                    place.head = head;
                    nodes.push(Node::Lam(name));
                    pending.push((body, None, None));
                }
                Expr::App(function, argument) => {
                    pending.extend([(argument, Some(NodeId::new(nodes.len())), None), (function, None, None)]);
                    nodes.push(Node::App(0));
                }
                Expr::Numeral(n) => {
                    nodes.extend(["f", "x"].map(|binder| Node::Lam(self.names.intern(binder))));
                    nodes.extend((0..n).flat_map(|_| [Node::App(2), Node::Bound(1)]));
                    nodes.push(Node::Bound(0));
                }
                Expr::Unbound(name) => match self.definition(name, id.index()).map(|used| self.measures[used]) {
                    Some(Measure::Known(_, root)) => pending.push((root, None, Some(whole))),
                    _ => match &self.prelude[name.index()] {
                        Some(term) => nodes.extend_from_slice(term),
                        None => nodes.push(Node::Free(name)),
                    },
                },
            }
            places.resize(nodes.len(), place);
        }
        (Term::new(nodes, Arc::new(self.names)), places)
    }
}
