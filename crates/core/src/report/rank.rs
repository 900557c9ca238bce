//! The rank and the linear rank of a type, with the path that decides them.

use super::pen::{Math, Notation, math};
use super::types::{Legend, Printer};
use crate::Error;
use crate::types::rank::{in_linear_grammar, left_rank, ranks, sequence_rank};
use crate::types::{Ty, Type, Types, parse};
use serde::{Deserialize, Serialize};

/// A node of a type drawn as a tree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Branch {
    pub label: String,
    pub depth: u32,
    pub on_path: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ranked {
    pub ty: Math,
    pub rank: u32,
    /// `None` if a `→` has just one member, which the grammar of linear ranks does not allow.
    pub linear_rank: Option<u32>,
    pub explanation: String,
    /// In preorder. A large type keeps its path, and `…` stands for other parts.
    pub tree: Vec<Branch>,
}

enum Part<'a> {
    Type(Ty),
    Sequence(&'a [Ty]),
    Omitted,
}

impl<'a> Part<'a> {
    fn of(members: &'a [Ty]) -> Self {
        if let [only] = members { Self::Type(*only) } else { Self::Sequence(members) }
    }
}

impl Ranked {
    pub(crate) fn new(source: &str, notation: Notation) -> Result<Self, Error> {
        let (types, members) = parse::sequence(source)?;
        let ranks = ranks(&types);
        let rank = sequence_rank(&members, &ranks);
        let linear = in_linear_grammar(&types);
        let linear_rank = members.iter().all(|member| linear[member.index()]).then_some(rank);
        let mut explanation: String = match rank {
            0 => "The type has no intersection.".into(),
            1 => "This is a sequence of types that have no intersection.".into(),
            2 => "The deepest intersection is to the left of 1 arrow.".into(),
            _ => format!("The deepest intersection is to the left of {} arrows.", rank - 1),
        };
        if linear_rank.is_none() {
            explanation += &format!(
                " A `→` with one type on its left is in no linear rank. With `⊸` there, the linear rank is {rank}."
            );
        }
        let ty = math(notation, 2_000, |pen| match members[..] {
            [only] => Printer::new(&types, &mut Legend::default()).ty(pen, only),
            _ => Printer::new(&types, &mut Legend::default()).sequence(pen, &members),
        });
        Ok(Self { ty, rank, linear_rank, explanation, tree: tree(&types, &members, &ranks, rank > 0) })
    }
}

fn tree(types: &Types, members: &[Ty], ranks: &[u32], has_path: bool) -> Vec<Branch> {
    const NODES: usize = 120;
    const MEMBERS: usize = 8;
    let mut tree: Vec<Branch> = Vec::new();
    let mut pending = vec![(Part::of(members), 0, has_path)];
    while let Some((part, depth, on_path)) = pending.pop() {
        let label = match part {
            Part::Omitted => "…".into(),
            _ if tree.len() >= if on_path { 2 * NODES } else { NODES } => "…".into(),
            Part::Sequence([]) => "[]".into(),
            Part::Sequence(members) => {
                let rank = |at: &usize| ranks[members[*at].index()];
                let deepest = (0..members.len()).rev().max_by_key(rank).filter(|at| on_path && rank(at) > 0);
                pending.extend((members.len() > MEMBERS).then_some((Part::Omitted, depth + 1, false)));
                for at in (0..members.len()).rev().filter(|&at| at < MEMBERS || Some(at) == deepest) {
                    pending.push((Part::Type(members[at]), depth + 1, Some(at) == deepest));
                }
                "∩".into()
            }
            Part::Type(ty) => match types[ty].sides() {
                None => math(Notation::Unicode, 4, |pen| Printer::new(types, &mut Legend::default()).ty(pen, ty)).text,
                Some((members, result)) => {
                    let left = left_rank(members, ranks) == ranks[ty.index()];
                    pending.extend([
                        (Part::Type(result), depth + 1, on_path && !left),
                        (Part::of(members), depth + 1, on_path && left),
                    ]);
                    if matches!(types[ty], Type::Lolli(..)) { "⊸" } else { "→" }.into()
                }
            },
        };
        tree.push(Branch { label, depth, on_path });
    }
    tree
}
