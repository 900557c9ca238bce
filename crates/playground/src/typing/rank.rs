//! The rank and the linear rank of a type, with the path that decides them.

use crate::math::Math;
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::{Error, Sequence, TypeRef, TypeShape};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Rank(pub String);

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

impl Query for Rank {
    type Answer = Ranked;
    const NAME: &str = "rank";

    fn answer(self, _: &mut Session) -> Result<Ranked, Error> {
        let ranked = linrank_core::Ranked::parse(&self.0)?;
        Ok(Ranked {
            ty: ranked.sequence().formula(2_000).into(),
            rank: ranked.rank(),
            linear_rank: ranked.linear_rank(),
            explanation: ranked.explanation(),
            tree: tree(&ranked),
        })
    }
}

enum Part<'a> {
    Type(TypeRef<'a>),
    Sequence(Vec<TypeRef<'a>>),
    Omitted,
}

impl<'a> Part<'a> {
    fn of(sequence: Sequence<'a>) -> Self {
        let members: Vec<TypeRef<'a>> = sequence.members().collect();
        if let [only] = members[..] { Self::Type(only) } else { Self::Sequence(members) }
    }
}

/// A part that is still to be drawn.
struct Pending<'a> {
    part: Part<'a>,
    depth: u32,
    on_path: bool,
}

fn tree(ranked: &linrank_core::Ranked) -> Vec<Branch> {
    const NODES: usize = 120;
    const MEMBERS: usize = 8;
    let rank = |ty: TypeRef<'_>| ranked.rank_of(ty).unwrap_or(0);
    let mut tree: Vec<Branch> = Vec::new();
    let mut pending = vec![Pending { part: Part::of(ranked.sequence()), depth: 0, on_path: ranked.rank() > 0 }];
    while let Some(Pending { part, depth, on_path }) = pending.pop() {
        let mut child = |part, on_path| pending.push(Pending { part, depth: depth + 1, on_path });
        let label = match part {
            Part::Omitted => "…".into(),
            _ if tree.len() >= if on_path { 2 * NODES } else { NODES } => "…".into(),
            Part::Sequence(members) if members.is_empty() => "[]".into(),
            Part::Sequence(members) => {
                let deepest = (0..members.len()).rev().max_by_key(|&at| rank(members[at]));
                let deepest = deepest.filter(|&at| on_path && rank(members[at]) > 0);
                if members.len() > MEMBERS {
                    child(Part::Omitted, false);
                }
                for at in (0..members.len()).rev().filter(|&at| at < MEMBERS || Some(at) == deepest) {
                    child(Part::Type(members[at]), Some(at) == deepest);
                }
                "∩".into()
            }
            Part::Type(ty) => match ty.sides() {
                None => ty.formula(4).text,
                Some((members, result)) => {
                    let of_intersection = u32::from(members.members().len() != 1);
                    let left_decides = members.members().map(rank).fold(of_intersection, u32::max) + 1 == rank(ty);
                    child(Part::Type(result), on_path && !left_decides);
                    child(Part::of(members), on_path && left_decides);
                    if matches!(ty.shape(), TypeShape::Lolli(..)) { "⊸" } else { "→" }.into()
                }
            },
        };
        tree.push(Branch { label, depth, on_path });
    }
    tree
}
