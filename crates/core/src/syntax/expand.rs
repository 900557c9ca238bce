//! Replaces abbreviations and numerals by their terms, after measuring the result.

use super::chars::{is_sign, starts_name};
use super::notation::Notation;
use super::parsed::Parsed;
use super::prelude;
use super::problem::{Problem, SyntaxError};
use super::surface::{Clause, Expr, ExprId, Surface};
use crate::limits::{Limit, TERM_NODES};
use crate::term::{Name, Names, Node, NodeId, Term, start_argument};
use crate::{Error, Span};
use hashbrown::{HashMap, HashSet};
use std::sync::Arc;

#[derive(Clone, Copy, Debug)]
enum Measure {
    Unknown,
    InProgress,
    /// The expanded size, and the clause that has the term once aliases (`a = b`) are followed.
    Known(u64, usize),
    Faulty,
}

/// The clauses of a text, each ready to be expanded.
#[derive(Debug)]
pub(crate) struct Definitions {
    surface: Surface,
    names: Arc<Names>,
    /// The clauses that define each name, in order.
    by_name: HashMap<Name, Vec<usize>>,
    prelude: Vec<Option<Vec<Node>>>,
    /// For each numeral, its name and those of its binders `f` and `x`.
    numerals: HashMap<u32, [Name; 3]>,
    /// `Y`, if the text has a `let rec`.
    fixed_point: Name,
    measures: Vec<Measure>,
}

/// The definitions as they stand at one clause. A name is shown only where it means what it means there.
#[derive(Clone, Debug)]
pub(crate) struct Scope {
    all: Arc<Definitions>,
    clause: usize,
}

/// Where a subterm stands in the source.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub(crate) whole: Span,
    /// For an abstraction, the λ and its binder.
    pub(crate) head: Span,
}

pub(super) struct Expansion {
    pub(super) term: Term,
    /// Where each node was written.
    pub(super) places: Vec<Place>,
    /// The definitions that went into it, each once.
    pub(super) used: Vec<usize>,
}

/// An expression that is still to be expanded.
struct Pending {
    expr: ExprId,
    argument_of: Option<NodeId>,
    /// Where its name was used, if it is the root of a definition.
    used_at: Option<Span>,
}

impl Scope {
    pub(super) fn new(all: Arc<Definitions>, clause: usize) -> Self {
        Self { all, clause }
    }

    /// The name that the clause defines.
    pub(super) fn own_name(&self) -> Option<&str> {
        self.all.clauses()[self.clause].name.map(|name| self.all.names.spelling(name))
    }

    pub(super) fn expand(&self) -> Result<Expansion, Error> {
        match (&self.all.clauses()[self.clause].fault, self.all.measures[self.clause]) {
            (Some(fault), _) => Err(fault.clone().into()),
            (_, Measure::Known(size, _)) if size <= TERM_NODES => Ok(self.emit(self.clause, size as usize)),
            _ => Err(Limit::Term.into()),
        }
    }

    /// Each defined name with the term that it means here, unless that is over `largest` nodes.
    pub(crate) fn terms(&self, largest: usize) -> impl Iterator<Item = (&str, Term)> {
        const NAMES_LISTED: usize = 1_000;
        let named = self.all.clauses().iter().enumerate().filter_map(|(at, clause)| Some((at, clause.name?)));
        let current = named.filter(|&(clause, name)| self.meaning(name) == Some(clause)).take(NAMES_LISTED);
        current.filter_map(move |(clause, name)| match self.all.measures[clause] {
            Measure::Known(size, _) if size <= largest as u64 => {
                Some((self.all.names.spelling(name), self.emit(clause, size as usize).term))
            }
            _ => None,
        })
    }

    pub(crate) fn defines(&self, spelling: &str) -> bool {
        self.all.names.get(spelling).is_some_and(|name| self.all.by_name.contains_key(&name))
    }

    fn meaning(&self, name: Name) -> Option<usize> {
        self.all.definition(name, self.all.root(self.clause).index())
    }

    /// The root of an expansion stands where its name was used. Its inner nodes stand in the
    /// definition, or at the name too if the text does not hold the definition.
    fn emit(&self, clause: usize, size: usize) -> Expansion {
        let all = &*self.all;
        let (mut used, mut is_used) = (Vec::new(), HashSet::new());
        let mut nodes = Vec::with_capacity(size);
        let mut places = Vec::with_capacity(size);
        let mut abbreviations: Vec<(NodeId, Name)> = Vec::new();
        let part = |expr, argument_of| Pending { expr, argument_of, used_at: None };
        let mut pending = vec![part(all.root(clause), None)];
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
            let (expr, span) = all.surface.exprs[id.index()];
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
                    let [name, f, x] = all.numerals[&n];
                    written_as(name);
                    nodes.extend([Node::Lam(f), Node::Lam(x)]);
                    nodes.extend((0..n).flat_map(|_| [Node::App(2), Node::Bound(1)]));
                    nodes.push(Node::Bound(0));
                }
                Expr::FixedPoint => {
                    if self.meaning(all.fixed_point).is_none() {
                        written_as(all.fixed_point);
                    }
                    nodes.extend(all.prelude[all.fixed_point.index()].iter().flatten());
                }
                Expr::Unbound(name) => {
                    let definition = all.definition(name, id.index());
                    match (definition.map(|used| all.measures[used]), &all.prelude[name.index()]) {
                        (Some(Measure::Known(_, target)), _) => {
                            if definition == self.meaning(name) {
                                written_as(name);
                            }
                            if is_used.insert(target) {
                                used.push(target);
                            }
                            pending.push(Pending { expr: all.root(target), argument_of: None, used_at: Some(whole) });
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
        let names = names_for(&mut nodes, &mut abbreviations, &all.names);
        Expansion { term: Term::new(nodes, names).abbreviated(abbreviations), places, used }
    }
}

impl Definitions {
    /// Adds a fault to each clause that uses itself, or a definition with a fault.
    pub(super) fn new(mut surface: Surface, mut names: Names) -> Self {
        let mut by_name: HashMap<Name, Vec<usize>> = HashMap::new();
        for (at, clause) in surface.clauses.iter().enumerate() {
            if let Some(name) = clause.name {
                by_name.entry(name).or_default().push(at);
            }
        }
        let mut fixed_point = Name::default();
        let mut numerals = HashMap::new();
        let has_odd_name = (0..names.len()).any(|name| !names.spelling(Name::new(name)).starts_with(starts_name));
        for (expr, _) in &mut surface.exprs {
            if has_odd_name {
                respell(expr, &mut names, &by_name);
            }
            match *expr {
                Expr::FixedPoint => fixed_point = names.intern("Y"),
                Expr::Numeral(n) => {
                    numerals.entry(n).or_insert_with(|| [&n.to_string(), "f", "x"].map(|it| names.intern(it)));
                }
                _ => {}
            }
        }
        let measure = |clause: &Clause| if clause.fault.is_some() { Measure::Faulty } else { Measure::Unknown };
        let mut definitions = Self {
            prelude: load_prelude(&mut names),
            numerals,
            names: Arc::new(names),
            by_name,
            fixed_point,
            measures: surface.clauses.iter().map(measure).collect(),
            surface,
        };
        for clause in 0..definitions.measures.len() {
            definitions.measure(clause);
        }
        definitions
    }

    pub(super) fn clauses(&self) -> &[Clause] {
        &self.surface.clauses
    }

    /// The first fault that is not just the use of another faulty definition.
    pub(super) fn first_fault(&self) -> Option<&SyntaxError> {
        let mut faults = self.clauses().iter().filter_map(|clause| clause.fault.as_ref());
        faults.find(|fault| !matches!(fault.problem, Problem::Unreadable(_)))
    }

    fn root(&self, clause: usize) -> ExprId {
        ExprId::new(self.clauses()[clause].exprs.end - 1)
    }

    /// The definition that `name` means at `expr`: the last one above it, or else the first one.
    fn definition(&self, name: Name, expr: usize) -> Option<usize> {
        let all = self.by_name.get(&name)?;
        let above = all.partition_point(|&clause| self.clauses()[clause].exprs.end <= expr);
        Some(all[above.saturating_sub(1)])
    }

    /// Sizes `start` and the definitions that it uses.
    fn measure(&mut self, start: usize) {
        if !matches!(self.measures[start], Measure::Unknown) {
            return;
        }
        let mut pending = vec![(start, self.clauses()[start].exprs.start, 0_u64)];
        'clauses: while let Some((clause, from, mut size)) = pending.pop() {
            self.measures[clause] = Measure::InProgress;
            let mut target = clause;
            for at in from..self.clauses()[clause].exprs.end {
                let (expr, span) = self.surface.exprs[at];
                let in_prelude = |name: Name| self.prelude[name.index()].as_ref().map_or(1, |nodes| nodes.len() as u64);
                target = clause;
                let measured = match expr {
                    Expr::Numeral(n) => Ok(2 * u64::from(n) + 3),
                    Expr::FixedPoint => Ok(in_prelude(self.fixed_point)),
                    Expr::Unbound(name) => {
                        let spelling = self.names.spelling(name);
                        match self.definition(name, at).map(|used| (used, self.measures[used])) {
                            None => Ok(in_prelude(name)),
                            Some((_, Measure::Known(size, aliased))) => {
                                target = aliased;
                                Ok(size)
                            }
                            Some((_, Measure::InProgress)) => Err(Problem::Recursive(spelling.into())),
                            Some((_, Measure::Faulty)) => Err(Problem::Unreadable(spelling.into())),
                            Some((used, Measure::Unknown)) => {
                                pending.extend([(clause, at, size), (used, self.clauses()[used].exprs.start, 0)]);
                                continue 'clauses;
                            }
                        }
                    }
                    _ => Ok(1),
                };
                match measured {
                    Ok(more) => size = size.saturating_add(more),
                    Err(problem) => {
                        self.surface.clauses[clause].fault = Some(problem.at(span));
                        self.measures[clause] = Measure::Faulty;
                        continue 'clauses;
                    }
                }
            }
            self.measures[clause] = Measure::Known(size, target);
        }
    }
}

/// A sign or a numeral is never the name of a variable, since it would not read back as one. Outside the
/// `let` that gave it a meaning, a numeral is Church's again.
fn respell(expr: &mut Expr, names: &mut Names, defined: &HashMap<Name, Vec<usize>>) {
    match expr {
        Expr::Lam { name, .. } if names.spelling(*name).starts_with(is_sign) => *name = names.intern("op"),
        Expr::Lam { name, .. } if !names.spelling(*name).starts_with(starts_name) => {
            *name = names.intern(&format!("n{}", names.spelling(*name)));
        }
        Expr::Unbound(name) if !defined.contains_key(name) => {
            *expr = names.spelling(*name).parse().map_or(*expr, Expr::Numeral);
        }
        _ => {}
    }
}

/// Printing a term takes time for every name in its table, so a small term of a large text gets a table of its own.
fn names_for(nodes: &mut [Node], abbreviations: &mut [(NodeId, Name)], all: &Arc<Names>) -> Arc<Names> {
    if all.len() <= nodes.len() + 256 {
        return Arc::clone(all);
    }
    let mut own = Names::default();
    let variables = nodes.iter_mut().filter_map(|node| match node {
        Node::Free(name) | Node::Lam(name) => Some(name),
        _ => None,
    });
    let mut adopted = HashMap::new();
    for name in variables.chain(abbreviations.iter_mut().map(|(_, name)| name)) {
        *name = *adopted.entry(*name).or_insert_with(|| own.intern(all.spelling(*name)));
    }
    Arc::new(own)
}

/// The prelude's term for each of the text's names that has one.
fn load_prelude(names: &mut Names) -> Vec<Option<Vec<Node>>> {
    let mut terms = vec![None; names.len()];
    for (name, slot) in terms.iter_mut().enumerate() {
        if let Some(text) = prelude::definition(names.spelling(Name::new(name))) {
            let (surface, own_names) = Parsed::new(text, Notation::default(), &[]).into_parts();
            let term = Scope::new(Arc::new(Definitions::new(surface, own_names)), 0).emit(0, 0).term;
            let adopt = |node: &Node| match *node {
                Node::Lam(binder) => Node::Lam(names.intern(term.names.spelling(binder))),
                node => node,
            };
            *slot = Some(term.nodes.iter().map(adopt).collect());
        }
    }
    terms
}
