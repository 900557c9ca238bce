//! Writes the types of one screen. The parts of a long type get names, as they do in a derivation.

use crate::math::{Math, legend};
use linrank_core::print::{Formula, TypeNames};
use linrank_core::{Call, Program, TypeRef};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;

const BYTES: usize = 300;
/// A type of more characters than this is long.
const LONG: usize = 60;
const NAMES_EXPLAINED: usize = 16;

/// What the names on a screen stand for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Legend {
    pub entries: Vec<(Math, Math)>,
    /// Whether some names have no entry.
    pub has_more: bool,
}

pub(crate) struct Writer {
    /// `None` writes each type out, as far as there is room.
    names: Option<RefCell<TypeNames>>,
}

fn is_long(formula: &Formula) -> bool {
    formula.cut || formula.text.chars().count() > LONG
}

impl Writer {
    /// For the user's own types, in which `T₁` may be a variable.
    pub(crate) const fn plain() -> Self {
        Self { names: None }
    }

    pub(crate) fn naming() -> Self {
        Self { names: Some(RefCell::default()) }
    }

    /// Whether the type is written with names for its parts.
    pub(crate) fn shortens(&self, ty: TypeRef<'_>) -> bool {
        self.names.is_some() && is_long(&ty.formula(BYTES))
    }

    pub(crate) fn ty(&self, ty: TypeRef<'_>) -> Math {
        match (&self.names, ty.formula(BYTES)) {
            (Some(names), written_out) if is_long(&written_out) => names.borrow_mut().ty(ty, 2 * BYTES).into(),
            (_, written_out) => written_out.into(),
        }
    }

    /// `Γ ⊢ M : σ`, as a call returns it.
    pub(crate) fn judgement(&self, call: Call<'_>, program: &Program) -> Math {
        let judgement = call.judgement();
        let printed = judgement.formulas(BYTES);
        let needs_names = is_long(&printed.env) || is_long(&printed.ty) || !printed.legend.is_empty();
        let (env, ty) = match self.names.as_ref().map(RefCell::borrow_mut) {
            Some(mut names) if needs_names => (names.env(&judgement, 2 * BYTES), names.ty(judgement.ty(), 2 * BYTES)),
            _ => (printed.env, printed.ty),
        };
        Math::of_judgement(env, call.subterm().formula(50), ty, program)
    }

    pub(crate) fn legend(self) -> Legend {
        let (entries, has_more) = self.names.unwrap_or_default().into_inner().legend(NAMES_EXPLAINED);
        Legend { entries: legend(&entries), has_more }
    }
}
