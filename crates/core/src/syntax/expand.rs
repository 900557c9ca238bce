//! Replaces abbreviations and numerals by their terms, after measuring the result.

use super::surface::{Expr, ExprId, Surface};
use super::{Place, Problem, Reading, prelude};
use crate::limits::{Limit, TERM_NODES};
use crate::term::{Name, Names, Node, NodeId, Term, start_argument};
use crate::{Error, Span};
use hashbrown::HashMap;
use std::sync::Arc;

#[derive(Clone, Copy, Debug)]
enum Measure {
    Unknown,
    InProgress,
    /// The expanded size, and the root with aliases (`a = b`) followed.
    Known(u64, ExprId),
}

/// The statements of a text, each ready to be expanded.
#[derive(Debug)]
pub(crate) struct Definitions {
    surface: Surface,
    names: Arc<Names>,
    /// The statements that define each name, in order.
    by_name: HashMap<Name, Vec<usize>>,
    prelude: Vec<Option<Vec<Node>>>,
    numerals: HashMap<u32, Numeral>,
    measures: Vec<Measure>,
    /// The root of the term that is analysed. A name is shown only where it means what it means there.
    main: ExprId,
}

/// The names in `n = λf.λx.f (… (f x))`.
#[derive(Clone, Copy, Debug)]
struct Numeral {
    name: Name,
    binders: [Name; 2],
}

/// An expression that is still to be expanded.
struct Pending {
    expr: ExprId,
    argument_of: Option<NodeId>,
    /// Where its name was used, if it is the root of a definition.
    used_at: Option<Span>,
}

impl Definitions {
    /// Refuses a definition that uses itself.
    pub(super) fn new(surface: Surface, mut names: Names, main: usize) -> Result<Self, Error> {
        let mut by_name: HashMap<Name, Vec<usize>> = HashMap::new();
        for (at, statement) in surface.statements.iter().enumerate() {
            if let Some(name) = statement.name {
                by_name.entry(name).or_default().push(at);
            }
        }
        let mut definitions = Self {
            prelude: load_prelude(&mut names)?,
            numerals: load_numerals(&surface, &mut names),
            names: Arc::new(names),
            by_name,
            measures: vec![Measure::Unknown; surface.statements.len()],
            main: ExprId::new(surface.statements[main].exprs.end - 1),
            surface,
        };
        for statement in 0..definitions.measures.len() {
            definitions.measure(statement)?;
        }
        Ok(definitions)
    }

    /// A statement's term, and where each of its nodes was written.
    pub(super) fn expand(&self, statement: usize) -> Result<(Term, Vec<Place>), Limit> {
        match self.measures[statement] {
            Measure::Known(size, _) if size <= TERM_NODES => {
                Ok(self.emit(ExprId::new(self.surface.statements[statement].exprs.end - 1), size as usize))
            }
            _ => Err(Limit::Term),
        }
    }

    /// Each defined name with the term that it means at the analysed term, unless that is over `largest` nodes.
    pub(crate) fn terms(&self, largest: usize) -> impl Iterator<Item = (&str, Term)> {
        self.surface.statements.iter().enumerate().filter_map(move |(at, statement)| {
            let name = statement.name.filter(|&name| self.definition(name, self.main.index()) == Some(at))?;
            let small = matches!(self.measures[at], Measure::Known(size, _) if size <= largest as u64);
            Some((self.names.spelling(name), small.then(|| self.expand(at).ok())??.0))
        })
    }

    pub(crate) fn defines(&self, spelling: &str) -> bool {
        self.names.get(spelling).is_some_and(|name| self.by_name.contains_key(&name))
    }

    /// The definition that `name` means at `expr`: the last one above it, or else the first one.
    fn definition(&self, name: Name, expr: usize) -> Option<usize> {
        if self.by_name.is_empty() {
            return None;
        }
        let all = self.by_name.get(&name)?;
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
    fn emit(&self, root: ExprId, size: usize) -> (Term, Vec<Place>) {
        let mut nodes = Vec::with_capacity(size);
        let mut places = Vec::with_capacity(size);
        let mut abbreviations: Vec<(NodeId, Name)> = Vec::new();
        let part = |expr, argument_of| Pending { expr, argument_of, used_at: None };
        let mut pending = vec![part(root, None)];
        while let Some(Pending { expr: id, argument_of, used_at }) = pending.pop() {
            if let Some(app) = argument_of {
                start_argument(&mut nodes, app);
            }
            let here = NodeId::new(nodes.len());
            // Of `a = b`, the outer name is the one that was written here.
            let mut written_as = |name: Name| {
                if abbreviations.last().is_none_or(|&(node, _)| node != here) {
                    abbreviations.push((here, name));
                }
            };
            let (expr, span) = self.surface.exprs[id.index()];
            let whole = used_at.unwrap_or(span);
            let mut place = Place { whole, head: whole };
            match expr {
                Expr::Bound(index) => nodes.push(Node::Bound(index)),
                Expr::Lam { name, head, body } => {
                    place.head = head;
                    nodes.push(Node::Lam(name));
                    pending.push(part(body, None));
                }
                Expr::App(function, argument) => {
                    pending.extend([part(argument, Some(here)), part(function, None)]);
                    nodes.push(Node::App(0));
                }
                Expr::Numeral(n) => {
                    let numeral = self.numerals[&n];
                    written_as(numeral.name);
                    nodes.extend(numeral.binders.map(Node::Lam));
                    nodes.extend((0..n).flat_map(|_| [Node::App(2), Node::Bound(1)]));
                    nodes.push(Node::Bound(0));
                }
                Expr::Unbound(name) => {
                    let definition = self.definition(name, id.index());
                    match (definition.map(|used| self.measures[used]), &self.prelude[name.index()]) {
                        (Some(Measure::Known(_, root)), _) => {
                            if definition == self.definition(name, self.main.index()) {
                                written_as(name);
                            }
                            pending.push(Pending { expr: root, argument_of: None, used_at: Some(whole) });
                        }
                        (_, Some(term)) => {
                            written_as(name);
                            nodes.extend_from_slice(term);
                        }
                        (_, None) => nodes.push(Node::Free(name)),
                    }
                }
            }
            places.resize(nodes.len(), place);
        }
        (Term::new(nodes, Arc::clone(&self.names)).abbreviated(abbreviations), places)
    }
}

/// The prelude's term for each of the text's names that has one.
fn load_prelude(names: &mut Names) -> Result<Vec<Option<Vec<Node>>>, Error> {
    let mut terms = vec![None; names.len()];
    for (name, slot) in terms.iter_mut().enumerate() {
        if let Some(text) = prelude::definition(names.spelling(Name::new(name))) {
            let term = super::parse_with(text, Reading::Words)?.term;
            let adopt = |node: &Node| match *node {
                Node::Lam(binder) => Node::Lam(names.intern(term.names.spelling(binder))),
                node => node,
            };
            *slot = Some(term.nodes.iter().map(adopt).collect());
        }
    }
    Ok(terms)
}

fn load_numerals(surface: &Surface, names: &mut Names) -> HashMap<u32, Numeral> {
    let mut numerals = HashMap::new();
    for &(expr, _) in &surface.exprs {
        if let Expr::Numeral(n) = expr {
            let new = || Numeral {
                binders: ["f", "x"].map(|binder| names.intern(binder)),
                name: names.intern(&n.to_string()),
            };
            numerals.entry(n).or_insert_with(new);
        }
    }
    numerals
}
