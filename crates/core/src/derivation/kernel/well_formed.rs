//! What every judgement must satisfy, whichever rule it follows from.

use super::state::{Checked, Kernel, require};
use crate::derivation::Node;
use crate::types::Ty;

impl Kernel<'_> {
    pub(super) fn well_formed(&self, node: &Node) -> Checked {
        let counts = self.derivation.calculus.counts();
        let of = |ty: Ty| self.grammar[ty.index()];
        let mut names: Vec<_> = node.env.iter().map(|declaration| declaration.name).collect();
        names.sort_unstable();
        require(names.windows(2).all(|pair| pair[0] != pair[1]), "an environment must not declare a variable twice")?;
        for declaration in &node.env {
            require(!declaration.types.is_empty(), "a declaration must have at least one type")?;
            require(
                declaration.types.iter().all(|&ty| of(ty).member && !of(ty).constants),
                "a declared type must be one that this system allows in an intersection",
            )?;
            require(
                declaration.multi.len() == if counts { declaration.types.len() } else { 0 },
                "a declaration must have one multi-type for each type if the system counts, and none otherwise",
            )?;
            require(
                declaration.multi.iter().all(|&multi| of(multi).member),
                "a declared multi-type must be one that this system allows in an intersection",
            )?;
        }
        require(of(node.ty).result && !of(node.ty).constants, "the type must be in this system's grammar")?;
        require(
            node.multi.is_some() == counts && node.index.is_some() == counts,
            "a judgement must have a multi-type and an index if the system counts, and neither otherwise",
        )?;
        require(node.multi.is_none_or(|multi| of(multi).result), "the multi-type must be in this system's grammar")
    }
}
