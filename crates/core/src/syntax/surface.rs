//! A text as parsed: binders resolved, but abbreviations and numerals not yet expanded.

use super::claim::Claim;
use super::command::Command;
use super::problem::SyntaxError;
use super::remark::Remark;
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
    pub(crate) command: Option<Command>,
    pub(crate) claim: Option<Arc<Claim>>,
    pub(crate) span: Span,
    pub(crate) tokens: Range<usize>,
    /// Its nodes. Unless it has a fault, the last is the root.
    pub(crate) exprs: Range<usize>,
    pub(crate) fault: Option<SyntaxError>,
}

/// The names of a text and their scopes, in the order written.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Mention {
    Binder(Name, Span),
    Use(Name, Span),
    /// The innermost binder's scope ends. This is the whole abstraction.
    End(Span),
}

#[derive(Debug, Default)]
pub(crate) struct Surface {
    pub(crate) exprs: Vec<(Expr, Span)>,
    pub(crate) clauses: Vec<Clause>,
    /// Empty unless some word could be read letter by letter.
    pub(crate) mentions: Vec<Mention>,
    /// The names that a definition or a `let` introduces.
    pub(crate) defined: Vec<Name>,
    /// The names that the environment of a judgement declares.
    pub(crate) declared: Vec<Name>,
    /// Each definition's name, and where it stands.
    pub(crate) headers: Vec<(Name, Span)>,
    /// Each name, with its clause, that is unbound where it would be bound without what follows its stem.
    pub(crate) extends_a_binder: HashSet<(Name, usize)>,
    pub(crate) remarks: Vec<Remark>,
}

impl Surface {
    pub(crate) fn push(&mut self, expr: Expr, span: Span) -> ExprId {
        self.exprs.push((expr, span));
        ExprId::new(self.exprs.len() - 1)
    }

    pub(crate) fn span(&self, id: ExprId) -> Span {
        self.exprs[id.index()].1
    }
}
