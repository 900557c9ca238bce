//! A text as parsed: binders resolved, but abbreviations and numerals not yet expanded.

use super::claim::Claim;
use super::command::Command;
use super::problem::SyntaxError;
use super::remark::Remark;
use super::token::Tokens;
use super::{prelude, spelling};
use crate::Span;
use crate::term::Name;
use hashbrown::HashSet;
use std::ops::Range;
use std::sync::Arc;

index! {
    /// A node of [`Surface`]. Children come before their parents.
    ExprId
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Expr {
    Bound(u32),
    /// A definition, a prelude name, a numeral or a free variable.
    Unbound(Name),
    /// A variable that a judgement declares. It hides whatever else has its name.
    Declared(Name),
    /// The prelude's `Y`, whatever the text calls by that name.
    FixedPoint,
    Lam {
        name: Name,
        head: Span,
        body: ExprId,
    },
    App(ExprId, ExprId),
}

/// A statement as parsed: a definition if it has a name, and a term otherwise.
#[derive(Clone, Debug, Default)]
pub(crate) struct Clause {
    pub(crate) name: Option<Name>,
    pub(crate) name_span: Span,
    pub(crate) command: Option<Command>,
    pub(crate) claim: Option<Arc<Claim>>,
    pub(crate) span: Span,
    pub(crate) tokens: Range<usize>,
    /// Its nodes. Unless it has a fault, the last is the root.
    pub(crate) exprs: Range<usize>,
    pub(crate) fault: Option<SyntaxError>,
    /// Those from its start to the start of the next clause, in order.
    pub(crate) remarks: Vec<Arc<Remark>>,
}

/// The names of a text and their scopes, in the order written.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Mention {
    Binder(Name, Span),
    Use(Name, Span),
    /// The innermost binder's scope ends. This is the whole abstraction.
    End(Span),
}

/// What a name means where no λ binds it. Of several that apply, the last in this list counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Meaning {
    AlwaysBound,
    /// A free variable.
    Unknown,
    /// A free variable in the environment of a judgement.
    Declared,
    /// A definition or the prelude gives it a term, or it is a numeral.
    Defined,
}

#[derive(Debug, Default)]
pub(crate) struct Surface {
    pub(crate) exprs: Vec<(Expr, Span)>,
    pub(crate) clauses: Vec<Clause>,
    /// Empty unless some word could be read letter by letter.
    pub(crate) mentions: Vec<Mention>,
    /// The names that a definition or a `let` introduces.
    pub(crate) defined: Vec<Name>,
    /// By name.
    pub(crate) meanings: Vec<Meaning>,
    /// Each name, with its clause, that is unbound where it would be bound without what follows its stem.
    pub(crate) extends_a_binder: HashSet<(Name, usize)>,
    /// Those that no clause has yet.
    pub(crate) remarks: Vec<Remark>,
}

pub(super) struct Parsed<'a> {
    pub(super) source: &'a str,
    pub(super) tokens: Tokens,
    pub(super) surface: Surface,
}

impl Surface {
    pub(crate) fn push(&mut self, expr: Expr, span: Span) -> ExprId {
        self.exprs.push((expr, span));
        ExprId::new(self.exprs.len() - 1)
    }

    pub(crate) fn add_meaning(&mut self, name: Name, meaning: Meaning) {
        self.meanings[name.index()] = meaning.max(self.meanings[name.index()]);
    }

    pub(crate) fn span(&self, id: ExprId) -> Span {
        self.exprs[id.index()].1
    }
}

/// How many unknown names are compared with the defined ones.
pub(super) const NAMES_CHECKED: usize = 50;

impl Parsed<'_> {
    /// A defined name that is one slip away, or else the built-in name of what this word is often used for.
    pub(super) fn near_miss(&self, typed: &str) -> Option<&str> {
        const DEFINITIONS_CHECKED: usize = 1000;
        let own = self.surface.defined.iter().take(DEFINITIONS_CHECKED).map(|&name| self.tokens.names.spelling(name));
        let known = own.chain(prelude::PRELUDE.iter().map(|entry| entry.0));
        let nearest = known.filter_map(|known| Some((spelling::slips(typed, known)?, known))).min_by_key(|near| near.0);
        nearest.map(|near| near.1).or_else(|| prelude::usual_name(typed))
    }

    pub(super) fn meaning(&self, name: Name) -> Meaning {
        self.surface.meanings[name.index()]
    }

    pub(super) fn defines(&self, spelling: &str) -> bool {
        let is_defined = |name: Name| self.meaning(name) == Meaning::Defined;
        prelude::definition(spelling).is_some() || self.tokens.names.get(spelling).is_some_and(is_defined)
    }
}
