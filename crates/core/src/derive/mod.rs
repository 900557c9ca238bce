//! Builds derivations from a run of inference. The kernel, not this module, says whether they hold.

mod coppo_dezani;
mod exact;
mod rename;

use crate::derivation::{Calculus, Declaration, Derivation, Node, Subject, SubjectId, Subjects};
use crate::infer::{Detail, Skeleton};
use crate::limits::{DERIVATION_SIZE, Fuel, Limit};
use crate::term::{Name, Naming, Node as TermNode, NodeId, Shadowing};
use crate::{Error, Program, System};
use hashbrown::HashMap;

/// A node costs about this many environment members in memory and in a file.
const NODE_COST: usize = 10;

impl Calculus {
    /// The system whose inference finds derivations under these rules.
    pub(crate) fn system(self) -> System {
        match self {
            Self::Quantitative | Self::Linear | Self::CoppoDezani => System::Paper,
            Self::Affine => System::Affine,
            Self::Erasing => System::Erasing,
            Self::AnyRank => System::AnyRank,
        }
    }
}

/// Builds a derivation of a term's principal typing. Where judgements have an index, it is tight.
///
/// ```
/// use linrank_core::{Calculus, derive, parse};
///
/// let derivation = derive(&parse("(λx.x x) (λy.y)")?, Calculus::Quantitative)?;
/// assert_eq!(derivation.check()?.certified_steps(), Some(2));
/// # Ok::<(), linrank_core::Error>(())
/// ```
pub fn derive(program: &Program, calculus: Calculus) -> Result<Derivation, Error> {
    Ok(derive_with_sources(program, calculus)?.0)
}

/// Also gives, for each node, the subterm of the program that it is about.
pub(crate) fn derive_with_sources(program: &Program, calculus: Calculus) -> Result<(Derivation, Vec<NodeId>), Error> {
    let capacity = DERIVATION_SIZE as usize / NODE_COST;
    // An untypable term gets its own error, however large. And each unit of b takes three nodes or more.
    if crate::infer(program, calculus.system())?.b.is_some_and(|b| b > (capacity / 3).into()) {
        return Err(Limit::Derivation.into());
    }
    let detail = match calculus {
        Calculus::CoppoDezani => Detail::Plain,
        Calculus::Linear => Detail::Linear,
        _ => Detail::Multi,
    };
    let Skeleton { types, instances } = Skeleton::new(program, calculus.system(), detail, capacity)?;
    let mut builder =
        Builder::new(program, Derivation { calculus, subjects: Subjects::default(), types, nodes: Vec::new() })?;
    match calculus {
        Calculus::CoppoDezani => builder.coppo_dezani(&instances)?,
        _ => builder.exact(&instances)?,
    }
    Ok((builder.out, builder.sources))
}

struct Builder {
    out: Derivation,
    sources: Vec<NodeId>,
    /// The nodes of the program's term, which are the first subjects, in reverse.
    term_size: u32,
    fuel: Fuel,
}

impl Builder {
    fn new(program: &Program, out: Derivation) -> Result<Self, Limit> {
        let term = &program.term;
        let fuel = Fuel::new(DERIVATION_SIZE, Limit::Derivation);
        let mut builder = Self { out, sources: Vec::new(), term_size: term.nodes.len() as u32, fuel };
        builder.fuel.spend(term.nodes.len())?;
        let naming = Naming::new(term, Shadowing::Forbidden);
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
        Ok(builder)
    }

    /// A subterm of the program, with no variable renamed apart.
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
        self.sources.push(source);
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
