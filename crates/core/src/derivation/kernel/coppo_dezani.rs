//! The three rules of the Coppo–Dezani Type System, where an environment is a set.

use super::state::{Checked, Fault, Kernel, require};
use crate::derivation::{Declaration, Node, Rule, Subject};

fn as_set(node: &Node) -> Vec<&Declaration> {
    let mut set: Vec<&Declaration> = node.env.iter().collect();
    set.sort_unstable_by_key(|declaration| declaration.name);
    set
}

impl Kernel<'_> {
    pub(super) fn coppo_dezani(&mut self, node: &Node, premises: &[&Node]) -> Checked {
        let subject = self.derivation.subjects[node.subject];
        let env = as_set(node);
        match (node.rule, premises) {
            // Γ ∪ {x : σ₁ ∩ … ∩ σₙ} ⊢ x : σᵢ
            (Rule::Axiom, []) => {
                let declared = env.iter().find(|x| matches!(subject, Subject::Var(name) if name == x.name));
                let x = declared.ok_or(Fault::Condition("the subject must be a declared variable"))?;
                require(x.types.contains(&node.ty), "the type must be one of the declared types")
            }
            // Γ ∪ {x : σ⃗} ⊢ M : σ  gives  Γ ⊢ λx.M : σ⃗ → σ
            (Rule::Intro(..), [premise]) => {
                let mut larger = as_set(premise);
                let at = env.iter().zip(&larger).take_while(|(a, b)| a == b).count();
                if at < larger.len() {
                    let x = larger.remove(at);
                    if larger == env {
                        return self.abstraction(node, x, premise);
                    }
                }
                Err(Fault::Condition("the environment must be the premise's without the bound variable"))
            }
            // Γ ⊢ M₁ : σ₁ ∩ … ∩ σₙ → σ  and each  Γ ⊢ M₂ : σᵢ  give  Γ ⊢ M₁ M₂ : σ
            (Rule::Elim(..), [function, arguments @ ..]) if !arguments.is_empty() => {
                require(
                    premises.iter().all(|premise| as_set(premise) == env),
                    "the environment must be that of each premise",
                )?;
                self.application(node, function, arguments)
            }
            _ => Err(Fault::Condition("it has the wrong number of premises")),
        }
    }
}
