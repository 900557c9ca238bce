//! A text as parsed: binders resolved, but abbreviations and numerals not yet expanded.

use crate::Span;
use crate::term::Name;
use std::ops::Range;

index! {
    /// A node of [`Surface`]. Children come before their parents.
    ExprId
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Expr {
    Bound(u32),
    /// A definition, a prelude name or a free variable.
    Unbound(Name),
    Numeral(u32),
    Lam {
        name: Name,
        head: Span,
        body: ExprId,
    },
    App(ExprId, ExprId),
}

/// A definition if it has a name, and a term otherwise.
#[derive(Clone, Debug)]
pub(crate) struct Statement {
    pub(crate) name: Option<Name>,
    /// Its nodes. The last is the root.
    pub(crate) exprs: Range<usize>,
}

#[derive(Debug, Default)]
pub(crate) struct Surface {
    pub(crate) exprs: Vec<(Expr, Span)>,
    pub(crate) statements: Vec<Statement>,
    /// Every binder in the order written, and whether its body uses it.
    pub(crate) binders: Vec<(Span, bool)>,
    /// The names that a definition or a `let` introduces.
    pub(crate) defined: Vec<Name>,
    /// Each definition's name, and where it stands.
    pub(crate) headers: Vec<(Name, Span)>,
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
