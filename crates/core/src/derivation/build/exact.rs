//! Derivations in the systems whose environments are lists, with every structural step written out.

use super::rename::Renamed;
use super::{Builder, join, sum};
use crate::derivation::{Arrow, Declaration, Node, Rule, Subject};
use crate::infer::Instance;
use crate::limits::Limit;
use crate::term::{Name, NodeId};
use crate::types::{Ty, Type};
use hashbrown::HashMap;

fn arrow_with(members: usize) -> Arrow {
    match members {
        0 => Arrow::Empty,
        1 => Arrow::Linear,
        _ => Arrow::Intersection,
    }
}

impl Builder {
    /// Gives the node that concludes each instance.
    pub(super) fn exact(&mut self, instances: &[Instance]) -> Result<Vec<u32>, Limit> {
        let renamed = self.rename_apart(instances)?;
        let mut conclusions = vec![0; instances.len()];
        for (at, instance) in instances.iter().enumerate().rev() {
            let node = Node {
                rule: Rule::Axiom,
                env: Vec::new(),
                subject: renamed[at].apart,
                ty: instance.ty,
                multi: instance.multi,
                index: instance.multi.map(|_| 0),
                premises: instance.premises.iter().map(|&premise| conclusions[premise as usize]).collect(),
            };
            conclusions[at] = match self.out.subjects[node.subject] {
                Subject::Var(name) => {
                    let env = vec![Declaration { name, types: vec![node.ty], multi: node.multi.into_iter().collect() }];
                    self.push(Node { env, ..node }, instance.node)?
                }
                Subject::Lam(binder, _) => self.intro(node, binder, instance.node)?,
                Subject::App(..) => self.elim(node, &renamed[at], instance.node)?,
            };
        }
        Ok(conclusions)
    }

    fn node(&self, at: u32) -> &Node {
        &self.out.nodes[at as usize]
    }

    fn is_tight(&self, multi: Option<Ty>) -> bool {
        multi.is_some_and(|multi| self.out.types[multi].sides().is_none())
    }

    fn position(&self, at: u32, name: Name) -> Option<usize> {
        self.node(at).env.iter().position(|declaration| declaration.name == name)
    }

    /// Adds a structural step below `premise`.
    fn structural(&mut self, premise: u32, rule: Rule, change: impl FnOnce(&mut Node)) -> Result<u32, Limit> {
        let mut node = Node { rule, premises: vec![premise], ..self.node(premise).clone() };
        change(&mut node);
        self.push(node, self.out.subterms[premise as usize])
    }

    /// Swaps each of these positions with the next, in turn.
    fn exchange(&mut self, premise: u32, mut positions: impl Iterator<Item = usize>) -> Result<u32, Limit> {
        positions
            .try_fold(premise, |premise, at| self.structural(premise, Rule::Exchange, |node| node.env.swap(at, at + 1)))
    }

    fn intro(&mut self, node: Node, binder: Name, source: NodeId) -> Result<u32, Limit> {
        let members = |ty: Ty| self.out.types[ty].sides().map(|(members, _)| members.to_vec());
        let (types, multi) = (members(node.ty).unwrap_or_default(), node.multi.and_then(members));
        let (arrow, tight) = (arrow_with(types.len()), self.is_tight(node.multi));
        let mut premise = node.premises[0];
        let mut env = self.node(premise).env.clone();
        if let Some(at) = self.position(premise, binder) {
            env.remove(at);
            premise = self.exchange(premise, at..env.len())?;
        } else if arrow == Arrow::Linear {
            let multi = multi.unwrap_or_else(|| vec![self.out.types.intern(Type::Neutral)]);
            let unused = Declaration { name: binder, types, multi };
            premise = self.structural(premise, Rule::Weakening, |node| node.env.push(unused))?;
        }
        let index = self.node(premise).index.map(|b| b + u64::from(!tight));
        self.push(Node { rule: Rule::Intro(arrow, tight), env, index, premises: vec![premise], ..node }, source)
    }

    fn elim(&mut self, mut node: Node, renamed: &Renamed, source: NodeId) -> Result<u32, Limit> {
        node.rule = Rule::Elim(arrow_with(node.premises.len() - 1), self.is_tight(self.node(node.premises[0]).multi));
        node.index = node.premises.iter().map(|&premise| self.node(premise).index).sum();
        node.env = sum(node.premises.iter().flat_map(|&premise| &self.node(premise).env).cloned());
        let mut last = self.push(node, source)?;
        for (done, split) in (1..).zip(&renamed.splits) {
            let [left, right] = [split.left, split.right].map(|name| self.position(last, name).unwrap_or(0));
            last = self.exchange(last, (left + 1..right).rev())?;
            let subject = if done == renamed.splits.len() {
                renamed.subject
            } else {
                self.rename(
                    self.node(last).subject,
                    &HashMap::from([(split.left, split.joined), (split.right, split.joined)]),
                )?
            };
            last = self.structural(last, Rule::Contraction, |node| {
                let second = node.env.remove(left + 1);
                join(&mut node.env[left], second);
                node.env[left].name = split.joined;
                node.subject = subject;
            })?;
        }
        Ok(last)
    }
}
