//! Names for the long parts of types that are shown together, but belong to different typings.

use super::legend::Legend;
use super::pen::{Notation, formula};
use super::types::Printer;
use super::{Abbreviation, Formula};
use crate::infer::Judgement;
use crate::types::{Ty, TypeRef, Types};
use hashbrown::HashMap;

/// A part with more symbols than this gets a name.
const LONGEST: u32 = 12;
/// The nodes that may be copied in all. A type that is over this is printed with no names.
const WORK: usize = 200_000;

/// Prints types with the names T₁, T₂, … for their long parts. Equal parts get the same name.
#[derive(Debug)]
#[doc(hidden)]
pub struct TypeNames {
    /// A copy of each type that has been printed, in which equal parts are one node.
    types: Types,
    legend: Legend,
    work: usize,
}

impl Default for TypeNames {
    fn default() -> Self {
        Self { types: Types::default(), legend: Legend::beyond(LONGEST), work: 0 }
    }
}

impl TypeNames {
    fn copy(&mut self, TypeRef { types: from, ty: root }: TypeRef<'_>) -> Option<Ty> {
        (self.types.style, self.types.has_only_plain_arrows) = (from.style, from.has_only_plain_arrows);
        let (mut copies, mut pending) = (HashMap::new(), vec![(root, false)]);
        while let Some((ty, has_its_parts)) = pending.pop() {
            if has_its_parts {
                copies.insert(ty, self.types.intern(from[ty].map(|part| copies[&part])));
            } else if !copies.contains_key(&ty) {
                self.work += 1;
                if self.work > WORK {
                    return None;
                }
                pending.push((ty, true));
                pending.extend(from[ty].parts().map(|part| (part, false)));
            }
        }
        copies.get(&root).copied()
    }

    /// An inferred type in about `bytes`, with its outermost arrow written out.
    pub fn ty(&mut self, ty: TypeRef<'_>, bytes: usize) -> Formula {
        let Some(copy) = self.copy(ty) else { return ty.formula(bytes) };
        formula(Notation::Unicode, bytes, |pen| Printer::new(&self.types, &mut self.legend).ty(pen, copy))
    }

    /// A judgement's environment in about `bytes`.
    pub fn env(&mut self, judgement: &Judgement, bytes: usize) -> Formula {
        let declaration = |(name, members): &(String, Vec<Ty>)| {
            let copies = members.iter().map(|&member| self.copy(judgement.types.at(member)));
            Some((name.clone(), copies.collect::<Option<_>>()?))
        };
        match judgement.env.iter().map(declaration).collect::<Option<Vec<_>>>() {
            Some(env) => {
                formula(Notation::Unicode, bytes, |pen| Printer::new(&self.types, &mut self.legend).env(pen, &env))
            }
            None => judgement.printed(Notation::Unicode, bytes, &mut Legend::default()).env,
        }
    }

    /// What the first `most` names stand for, and whether there are more.
    pub fn legend(mut self, most: usize) -> (Vec<Abbreviation>, bool) {
        let entries = self.legend.entries(&self.types, Notation::Unicode, most);
        let has_more = entries.len() < self.legend.len();
        (entries, has_more)
    }
}
