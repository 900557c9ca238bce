//! Builds derivations from a run of inference. The kernel, not this module, says whether they hold.

mod coppo_dezani;
mod exact;
mod rename;

use super::{Calculus, Declaration, Derivation, Judgements, Node};
use crate::infer::{Detail, Refusal, Skeleton, System};
use crate::limits::{DERIVATION_SIZE, Fuel, Limit};
use crate::term::{Name, Naming, Node as TermNode, NodeId, Shadowing, Subject, SubjectId, Subjects, Term};
use crate::types::Types;
use hashbrown::HashMap;

/// A node costs about this many environment members in memory and in a file.
const NODE_COST: usize = 10;

impl Calculus {
    /// The system whose inference finds derivations under these rules.
    fn system(self) -> System {
        match self {
            Self::Quantitative | Self::Linear | Self::CoppoDezani => System::Paper,
            Self::Affine => System::Affine,
            Self::Erasing => System::Erasing,
            Self::AnyRank => System::AnyRank,
        }
    }
}

impl System {
    /// The rules under which this system's b is derived, if it has a b.
    pub fn calculus(self) -> Option<Calculus> {
        Calculus::ALL.iter().copied().find(|calculus| calculus.counts() && calculus.system() == self)
    }
}

impl Term {
    /// Builds a derivation of the term's principal typing. Where judgements have an index, it is tight.
    pub fn derive(&self, calculus: Calculus) -> Result<Derivation, Refusal> {
        let capacity = DERIVATION_SIZE as usize / NODE_COST;
        // Infer first, so that a large untypable term is refused for its type and not for its size. Each unit of b
        // needs at least three nodes, so b also tells early whether the derivation would be too large.
        if self.infer(calculus.system())?.b.is_some_and(|b| b > (capacity as u64 / 3).into()) {
            return Err(Limit::Derivation.into());
        }
        let judgements = calculus.rules().judgements;
        let detail = match judgements {
            Judgements::CoppoDezani => Detail::Plain,
            Judgements::Linear => Detail::Linear,
            Judgements::Quantitative => Detail::Multi,
        };
        let Skeleton { mut types, instances } = Skeleton::new(self, calculus.system(), detail, capacity)?;
        if detail != Detail::Plain {
            types.style = self.type_style;
        }
        if judgements != Judgements::CoppoDezani {
            return Ok(self.write_out(calculus, Skeleton { types, instances })?.0);
        }
        let mut builder = Builder::new(self, calculus, types)?;
        builder.coppo_dezani(&instances)?;
        Ok(builder.out)
    }

    /// Adds the environments and the structural rules to a skeleton. It also gives the node of each instance.
    pub(crate) fn write_out(&self, calculus: Calculus, skeleton: Skeleton) -> Result<(Derivation, Vec<u32>), Limit> {
        let mut builder = Builder::new(self, calculus, skeleton.types)?;
        let nodes = builder.exact(&skeleton.instances)?;
        Ok((builder.out, nodes))
    }
}

struct Builder {
    out: Derivation,
    /// The nodes of the term, which are the first subjects, in reverse.
    term_size: u32,
    fuel: Fuel,
}

impl Builder {
    fn new(term: &Term, calculus: Calculus, types: Types) -> Result<Self, Limit> {
        let out =
            Derivation { calculus, subjects: Subjects::default(), types, nodes: Vec::new(), subterms: Vec::new() };
        let fuel = Fuel::new(DERIVATION_SIZE, Limit::Derivation);
        let mut builder = Self { out, term_size: term.nodes.len() as u32, fuel };
        builder.fuel.spend(term.nodes.len())?;
        let naming = Naming::new(&term.nodes, &term.names, &term.abbreviations, Shadowing::Forbidden);
        builder.out.subjects.names = (*naming.names).clone();
        for node in (0..builder.term_size).rev().map(NodeId) {
            builder.fuel.spend(naming.spelling(node).len() / 16)?;
            builder.out.subjects.push(match term.node(node) {
                TermNode::Bound(_) | TermNode::Free(_) => Subject::Var(naming.name(node)),
                TermNode::Lam(_) => Subject::Lam(naming.name(node), builder.written(node.first_child())),
                TermNode::App(offset) => {
                    Subject::App(builder.written(node.first_child()), builder.written(node.argument(offset)))
                }
            });
        }
        builder.out.subjects.abbreviations =
            term.abbreviations.0.iter().map(|&(node, name)| (builder.written(node), name)).collect();
        Ok(builder)
    }

    /// A subterm of the term, with no variable renamed apart.
    fn written(&self, node: NodeId) -> SubjectId {
        SubjectId(self.term_size - 1 - node.0)
    }

    /// Long names are written out at each mention, so they count towards the size.
    fn name_cost(&self, name: Name) -> usize {
        self.out.subjects.names.spelling(name).len() / 16
    }

    fn env_cost(&self, env: &[Declaration]) -> usize {
        env.iter().map(|declaration| 1 + declaration.types.len() + self.name_cost(declaration.name)).sum()
    }

    fn push(&mut self, node: Node, source: NodeId) -> Result<u32, Limit> {
        self.fuel.spend(NODE_COST + self.env_cost(&node.env))?;
        self.out.nodes.push(node);
        self.out.subterms.push(source);
        Ok(self.out.nodes.len() as u32 - 1)
    }
}

fn join(first: &mut Declaration, second: Declaration) {
    first.types.extend(second.types);
    first.multi.extend(second.multi);
}

/// The paper's `+`: declarations of one variable are joined where the first of them stands.
fn sum(declarations: impl Iterator<Item = Declaration>) -> Vec<Declaration> {
    let mut position: HashMap<Name, usize> = HashMap::new();
    let mut env: Vec<Declaration> = Vec::new();
    for declaration in declarations {
        let at = *position.entry(declaration.name).or_insert(env.len());
        match env.get_mut(at) {
            Some(earlier) => join(earlier, declaration),
            None => env.push(declaration),
        }
    }
    env
}
