//! Coppo–Dezani derivations, by forgetting linearity: every premise inherits the whole environment.

use super::{Builder, sum};
use crate::derivation::{Arrow, Declaration, Node, Rule, Subject};
use crate::infer::Instance;
use crate::limits::Limit;
use crate::term::Name;
use hashbrown::HashSet;

impl Builder {
    pub(super) fn coppo_dezani(&mut self, instances: &[Instance]) -> Result<(), Limit> {
        let mut envs: Vec<Vec<Declaration>> = vec![Vec::new(); instances.len()];
        envs[0] = self.free_declarations(instances);
        for (at, instance) in instances.iter().enumerate() {
            for &premise in &instance.premises {
                let mut env = envs[at].clone();
                if let Subject::Lam(name, _) = self.out.subjects[self.written(instance.node)] {
                    let types = self.out.types[instance.ty].sides().map_or(Vec::new(), |(members, _)| members.to_vec());
                    env.push(Declaration { name, types, multi: Vec::new() });
                }
                self.fuel.spend(self.env_cost(&env))?;
                envs[premise as usize] = env;
            }
        }
        let last = instances.len() as u32 - 1;
        for (instance, env) in instances.iter().zip(envs).rev() {
            let subject = self.written(instance.node);
            let rule = match self.out.subjects[subject] {
                Subject::Var(_) => Rule::Axiom,
                Subject::Lam(..) => Rule::Intro(Arrow::Intersection, false),
                Subject::App(..) => Rule::Elim(Arrow::Intersection, false),
            };
            let premises = instance.premises.iter().map(|premise| last - premise).collect();
            self.push(Node { rule, env, subject, ty: instance.ty, multi: None, index: None, premises }, instance.node)?;
        }
        Ok(())
    }

    /// Each free variable with the types of all its uses. No binder has a free variable's name.
    fn free_declarations(&self, instances: &[Instance]) -> Vec<Declaration> {
        let binder = |subject: &Subject| {
            if let Subject::Lam(name, _) = subject { Some(*name) } else { None }
        };
        let bound: HashSet<Name> = self.out.subjects.nodes.iter().filter_map(binder).collect();
        sum(instances.iter().rev().filter_map(|instance| match self.out.subjects[self.written(instance.node)] {
            Subject::Var(name) if !bound.contains(&name) => {
                Some(Declaration { name, types: vec![instance.ty], multi: Vec::new() })
            }
            _ => None,
        }))
    }
}
