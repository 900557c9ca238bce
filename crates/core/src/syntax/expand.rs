//! Replaces abbreviations and numerals by their terms, after measuring the result.

use super::chars::{is_sign, starts_name};
use super::notation::Notation;
use super::owners::{Owner, Owners};
use super::problem::Problem;
use super::surface::{Clause, Expr, ExprId, Parsed, Surface};
use super::{parser, prelude};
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
}

/// The clauses of a text, each ready to be expanded.
#[derive(Debug)]
pub(crate) struct Definitions {
    surface: Surface,
    pub(super) names: Arc<Names>,
    /// The clauses that define each name, in order.
    by_name: HashMap<Name, Vec<usize>>,
    prelude: Vec<Option<Vec<Node>>>,
    /// The `f` and `x` of a Church numeral.
    numeral_binders: [Name; 2],
    /// `Y`, if the text has a `let rec`.
    fixed_point: Name,
    measures: Vec<Measure>,
}

/// The definitions as they stand at one clause. A name is shown only where it means what it means there.
#[derive(Clone, Debug)]
pub(crate) struct Scope {
    pub(super) all: Arc<Definitions>,
    pub(super) clause: usize,
}

/// Where a subterm stands in the source.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub(crate) whole: Span,
    /// For an abstraction, the λ and its binder.
    pub(crate) head: Span,
}

/// A subterm that is a numeral, its value, and where its digits stand.
pub(crate) type Numeral = (NodeId, u32, Span);

pub(super) struct Expansion {
    pub(super) term: Term,
    /// Where each node was written.
    pub(super) places: Vec<Place>,
    pub(super) owners: Owners,
    pub(super) numerals: Vec<Numeral>,
    /// The definitions that went into it, each once.
    pub(super) used: Vec<usize>,
}

/// An expression that is still to be expanded.
struct Pending {
    expr: ExprId,
    argument_of: Option<NodeId>,
    /// Where its name was used, if it is the root of a definition.
    used_at: Option<Span>,
    /// The definition that it stands in.
    owner: Owner,
}

impl Scope {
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

    pub(crate) fn spelling(&self, owner: Owner) -> &str {
        owner.map_or("", |name| self.all.names.spelling(name))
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
        let (mut owners, mut numerals) = (Owners::default(), Vec::new());
        let mut pending = vec![Pending {
            expr: all.root(clause),
            argument_of: None,
            used_at: None,
            owner: all.clauses()[clause].name,
        }];
        while let Some(Pending { expr: id, argument_of, used_at, owner }) = pending.pop() {
            let part = |expr, argument_of| Pending { expr, argument_of, used_at: None, owner };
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
                Expr::Declared(name) => nodes.push(Node::Free(name)),
                Expr::Lam { name, head, body } => {
                    place.head = head;
                    owners.note(here, owner);
                    nodes.push(Node::Lam(name));
                    pending.push(part(body, None));
                }
                Expr::App(function, argument) => {
                    pending.extend([part(argument, Some(here)), part(function, None)]);
                    nodes.push(Node::App(0));
                }
                Expr::FixedPoint => {
                    if self.meaning(all.fixed_point).is_none() {
                        written_as(all.fixed_point);
                    }
                    owners.note(here, Some(all.fixed_point));
                    all.write_built_in(all.fixed_point, &mut nodes);
                }
                Expr::Unbound(name) => {
                    let definition = all.definition(name, id.index());
                    if let Some(Measure::Known(_, target)) = definition.map(|used| all.measures[used]) {
                        if definition == self.meaning(name) {
                            written_as(name);
                        }
                        if is_used.insert(target) {
                            used.push(target);
                        }
                        let (expr, owner) = (all.root(target), all.clauses()[target].name);
                        pending.push(Pending { expr, argument_of: None, used_at: Some(whole), owner });
                    } else if all.built_in_size(name).is_some() {
                        written_as(name);
                        owners.note(here, Some(name));
                        numerals.extend(all.numeral(name).map(|value| (here, value, span)));
                        all.write_built_in(name, &mut nodes);
                    } else {
                        nodes.push(Node::Free(name));
                    }
                }
            }
            places.resize(nodes.len(), place);
        }
        let names = names_for(&mut nodes, &mut abbreviations, &all.names);
        Expansion { term: Term::new(nodes, names).abbreviated(abbreviations), places, owners, numerals, used }
    }
}

impl Definitions {
    /// Adds a fault to each clause that uses itself, or a definition with a fault.
    pub(super) fn new(parsed: Parsed<'_>) -> Self {
        let (mut surface, mut names) = (parsed.surface, parsed.tokens.names);
        let mut by_name: HashMap<Name, Vec<usize>> = HashMap::new();
        for (at, clause) in surface.clauses.iter().enumerate() {
            if let Some(name) = clause.name {
                by_name.entry(name).or_default().push(at);
            }
        }
        let mut fixed_point = Name::default();
        for (expr, _) in &mut surface.exprs {
            match expr {
                Expr::FixedPoint => fixed_point = names.intern("Y"),
                Expr::Lam { name, .. } => *name = variable_for(*name, &mut names),
                _ => {}
            }
        }
        let numeral_binders = ["f", "x"].map(|binder| names.intern(binder));
        let (prelude, measures) = (load_prelude(&mut names), vec![Measure::Unknown; surface.clauses.len()]);
        let mut definitions =
            Self { surface, names: Arc::new(names), by_name, prelude, numeral_binders, fixed_point, measures };
        for clause in 0..definitions.measures.len() {
            definitions.measure(clause);
        }
        definitions
    }

    pub(super) fn clauses(&self) -> &[Clause] {
        &self.surface.clauses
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

    fn numeral(&self, name: Name) -> Option<u32> {
        self.names.spelling(name).parse().ok()
    }

    /// The size of a numeral, or of a term of the prelude.
    fn built_in_size(&self, name: Name) -> Option<u64> {
        let numeral = self.numeral(name).map(|n| 2 * u64::from(n) + 3);
        numeral.or(self.prelude[name.index()].as_ref().map(|nodes| nodes.len() as u64))
    }

    fn write_built_in(&self, name: Name, nodes: &mut Vec<Node>) {
        match self.numeral(name) {
            Some(n) => nodes.extend(Node::numeral(n, self.numeral_binders)),
            None => nodes.extend(self.prelude[name.index()].iter().flatten()),
        }
    }

    /// Sizes `start` and the definitions that it uses.
    fn measure(&mut self, start: usize) {
        if self.clauses()[start].fault.is_some() || !matches!(self.measures[start], Measure::Unknown) {
            return;
        }
        let mut pending = vec![(start, self.clauses()[start].exprs.start, 0_u64)];
        'clauses: while let Some((clause, from, mut size)) = pending.pop() {
            self.measures[clause] = Measure::InProgress;
            let mut target = clause;
            for at in from..self.clauses()[clause].exprs.end {
                let (expr, span) = self.surface.exprs[at];
                let (name, definition) = match expr {
                    Expr::Unbound(name) => (Some(name), self.definition(name, at)),
                    Expr::FixedPoint => (Some(self.fixed_point), None),
                    _ => (None, None),
                };
                let Some((name, used)) = name.zip(definition) else {
                    size = size.saturating_add(name.and_then(|name| self.built_in_size(name)).unwrap_or(1));
                    target = clause;
                    continue;
                };
                let problem = match self.measures[used] {
                    _ if self.clauses()[used].fault.is_some() => Problem::Unreadable,
                    Measure::InProgress => Problem::Recursive,
                    Measure::Known(more, aliased) => {
                        (size, target) = (size.saturating_add(more), aliased);
                        continue;
                    }
                    Measure::Unknown => {
                        pending.extend([(clause, at, size), (used, self.clauses()[used].exprs.start, 0)]);
                        continue 'clauses;
                    }
                };
                self.surface.clauses[clause].fault = Some(problem(self.names.spelling(name).into()).at(span));
                continue 'clauses;
            }
            self.measures[clause] = Measure::Known(size, target);
        }
    }
}

/// A sign or a numeral is never the name of a variable, since it would not read back as one.
fn variable_for(binder: Name, names: &mut Names) -> Name {
    match names.spelling(binder) {
        spelling if spelling.starts_with(starts_name) => binder,
        sign if sign.starts_with(is_sign) => names.intern("op"),
        numeral => names.intern(&format!("n{numeral}")),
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
            let all = Arc::new(Definitions::new(parser::parse(text, Notation::default(), &[])));
            let term = Scope { all, clause: 0 }.emit(0, 0).term;
            let adopt = |node: &Node| match *node {
                Node::Lam(binder) => Node::Lam(names.intern(term.names.spelling(binder))),
                node => node,
            };
            *slot = Some(term.nodes.iter().map(adopt).collect());
        }
    }
    terms
}
