//! Puts arguments in the place of their variables, and leaves the emptied redexes behind.
//!
//! `(λx.B) N` becomes `(λx.B[N/x]) o`, where `o` is a variable. That takes the same leftmost-outermost steps to the
//! same normal form. Contracting the redex would not do, since it may have many copies.

use super::schema::Schema;
use crate::Limit;
use crate::frames::{Env, Frames};
use crate::limits::Fuel;
use crate::term::{Node, NodeId, Redex, Term, start_argument};
use hashbrown::HashMap;
use std::sync::Arc;

/// What stands in the new term for a variable, or for an argument.
#[derive(Clone, Copy, Default)]
enum Meaning {
    #[default]
    Spare,
    /// The variable of the λ that has this many others around it.
    Level(u32),
    Subterm(NodeId, Env),
}

struct Pending {
    meaning: Meaning,
    depth: u32,
    argument_of: Option<NodeId>,
}

/// Each λ of `lets` must be a parameter of its application's function.
pub(super) fn inline(schema: &Schema, lets: &[Redex], fuel: &mut Fuel) -> Result<Schema, Limit> {
    let lambda_of: HashMap<NodeId, NodeId> = lets.iter().map(|it| (it.application, it.lambda)).collect();
    // An application is met just before its λ, with only functions and bodies in between.
    let mut arguments: HashMap<NodeId, Meaning> = HashMap::new();
    let (mut nodes, mut origins, mut frames) = (Vec::new(), Vec::new(), Frames::<Meaning>::default());
    let mut pending = vec![Pending { meaning: Meaning::Subterm(NodeId::ROOT, Env(0)), depth: 0, argument_of: None }];
    while let Some(Pending { meaning, depth, argument_of }) = pending.pop() {
        fuel.spend(1)?;
        argument_of.into_iter().for_each(|application| start_argument(&mut nodes, application));
        let part = |meaning| Pending { meaning, depth, argument_of: None };
        let (node, origin) = match meaning {
            Meaning::Spare => (Node::Free(schema.spare), NodeId::ROOT),
            Meaning::Level(level) => (Node::Bound(depth - 1 - level), NodeId::ROOT),
            Meaning::Subterm(at, env) => {
                let node = schema.term.node(at);
                match node {
                    Node::Free(_) => {}
                    Node::Bound(index) => {
                        pending.push(part(frames.get(env, index)));
                        continue;
                    }
                    Node::Lam(_) => {
                        let env = frames.push(env, arguments.remove(&at).unwrap_or(Meaning::Level(depth)));
                        pending.push(Pending { depth: depth + 1, ..part(Meaning::Subterm(at.first_child(), env)) });
                    }
                    Node::App(offset) => {
                        let mut argument = Meaning::Subterm(at.argument(offset), env);
                        if let Some(&lambda) = lambda_of.get(&at) {
                            arguments.insert(lambda, std::mem::take(&mut argument));
                        }
                        pending.push(Pending { argument_of: Some(NodeId::new(nodes.len())), ..part(argument) });
                        pending.push(part(Meaning::Subterm(at.first_child(), env)));
                    }
                }
                (node, schema.origins[at.index()])
            }
        };
        nodes.push(node);
        origins.push(origin);
    }
    let term = Term::new(nodes, Arc::clone(&schema.term.names));
    Ok(Schema { term, origins, unknowns: schema.unknowns.clone(), spare: schema.spare })
}
