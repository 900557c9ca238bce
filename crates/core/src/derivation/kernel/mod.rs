//! The trusted checker. It knows terms, types and rules, and nothing of how a derivation was found.

mod coppo_dezani;
mod equality;
mod grammar;
mod rules;
mod state;
mod well_formed;

use super::{Arrow, Calculus, Declaration, Derivation, Judgements, Node, Rule};
use crate::limits::{Fuel, KERNEL_WORK, Limit, TERM_NODES};
use crate::term::Term;
use crate::types::{Ty, Type};
use state::{Checked, Fault, Kernel, require};

/// What an accepted derivation establishes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verdict {
    /// The rules that it was checked against.
    pub calculus: Calculus,
    /// The subject of its conclusion.
    pub term: Term,
    /// Whether its conclusion's multi-type and environment are tight.
    pub tight: bool,
    /// Its conclusion's index, if judgements have one.
    pub b: Option<u64>,
    pub(crate) renamed: Vec<(String, String)>,
}

impl Verdict {
    /// The number of leftmost-outermost steps that the term takes, if the paper's tight-correctness
    /// theorem applies: that is, to a tight derivation under the paper's own quantitative rules.
    pub fn certified_steps(&self) -> Option<u64> {
        if self.tight && self.calculus == Calculus::Quantitative { self.b } else { None }
    }

    /// The number of leftmost-outermost steps that the term takes, if any tight-correctness theorem applies: the
    /// paper's, or ours for `erasing` or `any-rank`. Coq checks all three.
    pub fn proved_steps(&self) -> Option<u64> {
        let has_theorem = matches!(self.calculus, Calculus::Quantitative | Calculus::Erasing | Calculus::AnyRank);
        if self.tight && has_theorem { self.b } else { None }
    }
}

pub(crate) enum Rejection {
    Broken { node: usize, rule: Rule, condition: &'static str },
    Limit(Limit),
}

pub(crate) fn check(derivation: &Derivation) -> Result<Verdict, Rejection> {
    let (types, canonical) = equality::canonical_types(&derivation.types);
    let nodes: Vec<Node> = derivation.nodes.iter().map(|node| equality::canonical_node(node, &canonical)).collect();
    let grammar = grammar::classify(&types, derivation.calculus);
    let mut kernel = Kernel { derivation, types, grammar, fuel: Fuel::new(KERNEL_WORK, Limit::Kernel) };
    for (at, node) in nodes.iter().enumerate() {
        let premises: Vec<&Node> = node.premises.iter().map(|&premise| &nodes[premise as usize]).collect();
        kernel.node(node, &premises).map_err(|fault| match fault {
            Fault::Condition(condition) => Rejection::Broken { node: at, rule: node.rule, condition },
            Fault::Limit(limit) => Rejection::Limit(limit),
        })?;
    }
    let root = &nodes[nodes.len() - 1];
    let term =
        derivation.subjects.term(root.subject, &mut Fuel::new(TERM_NODES, Limit::Term)).map_err(Rejection::Limit)?;
    let tight = root.multi.is_some_and(|multi| kernel.is_tight(multi)) && root.env.iter().all(|x| kernel.all_tight(x));
    Ok(Verdict { calculus: derivation.calculus, term, tight, b: root.index, renamed: Vec::new() })
}

fn has_rule(calculus: Calculus, rule: Rule) -> bool {
    let rules = calculus.rules();
    let has_lists = rules.judgements != Judgements::CoppoDezani;
    match rule {
        Rule::Goal(_) => false,
        Rule::Axiom => true,
        Rule::Exchange | Rule::Contraction => has_lists,
        Rule::Weakening => rules.weakening,
        Rule::Elim(Arrow::Empty, true) => false,
        // It counts the argument's steps once for each member. At rank 2 no derivation can use it.
        Rule::Elim(Arrow::Intersection, true) if rules.any_rank => false,
        Rule::Intro(arrow, tight) | Rule::Elim(arrow, tight) => {
            let has_arrow = match arrow {
                Arrow::Linear => has_lists,
                Arrow::Intersection => true,
                Arrow::Empty => rules.empty,
            };
            has_arrow && (!tight || calculus.counts())
        }
    }
}

impl Kernel<'_> {
    fn node(&mut self, node: &Node, premises: &[&Node]) -> Checked {
        require(has_rule(self.derivation.calculus, node.rule), "this system has no such rule")?;
        // Any other rule could join the unused member to a used one, and its argument would be typed once too often.
        let follows_weakening = premises.iter().any(|premise| premise.rule == Rule::Weakening);
        let binds_it = matches!(node.rule, Rule::Intro(Arrow::Linear, _));
        require(binds_it || !follows_weakening, "only a ⊸ Intro may follow Weakening")?;
        self.well_formed(node)?;
        if self.derivation.calculus.rules().judgements == Judgements::CoppoDezani {
            return self.coppo_dezani(node, premises);
        }
        match (node.rule, premises) {
            (Rule::Axiom, []) => self.axiom(node),
            (Rule::Exchange, [premise]) => self.exchange(node, premise),
            (Rule::Contraction, [premise]) => self.contraction(node, premise),
            (Rule::Weakening, [premise]) => self.weakening(node, premise),
            (Rule::Intro(arrow, tight), [premise]) => self.intro(node, premise, arrow, tight),
            (Rule::Elim(arrow, tight), [function, arguments @ ..]) => {
                self.elim(node, function, arguments, arrow, tight)
            }
            _ => Err(Fault::Condition("it has the wrong number of premises")),
        }
    }

    fn is_tight(&self, multi: Ty) -> bool {
        matches!(self.types[multi], Type::Neutral | Type::Abs)
    }

    fn all_tight(&self, declaration: &Declaration) -> bool {
        declaration.multi.iter().all(|&multi| self.is_tight(multi))
    }
}
