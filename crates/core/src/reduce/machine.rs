//! Counts leftmost-outermost steps without building the terms in between.
//!
//! A strong Krivine machine: call by name, going under a λ when nothing is applied to it and into
//! the arguments of a head variable from left to right. It makes one β-transition for each step.

use super::Budget;
use crate::frames::{Env, Frames};
use crate::limits::Limit;
use crate::term::{Node, NodeId, start_argument};

/// A subterm with its environment. It is never a bound variable, so a look-up never chains.
#[derive(Clone, Copy, Default)]
struct Closure {
    node: NodeId,
    env: Env,
}

/// A closure at this node is a variable of the normal form, and its `env` is that binder's level.
const VARIABLE: NodeId = NodeId(u32::MAX);

impl Closure {
    fn captured(&mut self) -> Option<&mut Env> {
        (self.node != VARIABLE).then_some(&mut self.env)
    }
}

/// An argument of a head variable, waiting to be normalised.
struct Task {
    closure: Closure,
    depth: u32,
    argument_of: NodeId,
}

/// Reusable, so that a census allocates nothing for each term.
#[derive(Default)]
pub(crate) struct Machine {
    frames: Frames<Closure>,
    stack: Vec<Closure>,
    tasks: Vec<Task>,
    pub(crate) normal_form: Vec<Node>,
    pub(crate) steps: u64,
    /// The steps up to the first head variable, and up to that or the first λ of the normal form.
    pub(crate) head_steps: Option<u64>,
    pub(crate) weak_head_steps: Option<u64>,
}

/// Small enough that the frames of most runs stay in cache.
const FIRST_COLLECTION: usize = 1 << 12;

impl Machine {
    pub(crate) fn run(&mut self, term: &[Node], budget: Budget) -> Result<(), Limit> {
        self.frames.clear();
        self.stack.clear();
        self.tasks.clear();
        self.normal_form.clear();
        (self.steps, self.head_steps, self.weak_head_steps) = (0, None, None);
        let mut collect_at = FIRST_COLLECTION;
        let (mut at, mut depth) = (Closure::default(), 0);
        loop {
            let head = match term.get(at.node.index()) {
                Some(&Node::App(offset)) => {
                    let node = at.node.argument(offset);
                    self.stack.push(match term[node.index()] {
                        Node::Bound(index) => self.frames.get(at.env, index),
                        _ => Closure { node, env: at.env },
                    });
                    at.node = at.node.first_child();
                    continue;
                }
                Some(&Node::Bound(index)) => {
                    at = self.frames.get(at.env, index);
                    continue;
                }
                Some(&Node::Lam(name)) => {
                    if self.stack.len() + self.normal_form.len() > budget.size {
                        return Err(Limit::Size(budget.size));
                    }
                    let value = if let Some(argument) = self.stack.pop() {
                        if self.steps == budget.steps {
                            return Err(Limit::Steps(budget.steps));
                        }
                        self.steps += 1;
                        argument
                    } else {
                        self.weak_head_steps.get_or_insert(self.steps);
                        self.normal_form.push(Node::Lam(name));
                        depth += 1;
                        Closure { node: VARIABLE, env: Env(depth - 1) }
                    };
                    at = Closure { node: at.node.first_child(), env: self.frames.push(at.env, value) };
                    if self.frames.len() >= collect_at {
                        collect_at = self.collect(&mut at, budget)?;
                    }
                    continue;
                }
                Some(&free @ Node::Free(_)) => free,
                None => Node::Bound(depth - 1 - at.env.0),
            };
            self.weak_head_steps.get_or_insert(self.steps);
            self.head_steps.get_or_insert(self.steps);
            for closure in self.stack.drain(..) {
                self.tasks.push(Task { closure, depth, argument_of: NodeId::new(self.normal_form.len()) });
                self.normal_form.push(Node::App(0));
            }
            self.normal_form.push(head);
            if self.normal_form.len() > budget.size {
                return Err(Limit::Size(budget.size));
            }
            let Some(task) = self.tasks.pop() else { return Ok(()) };
            start_argument(&mut self.normal_form, task.argument_of);
            (at, depth) = (task.closure, task.depth);
        }
    }

    /// Frees dead frames, and returns the number of frames at which to do so again.
    #[cold]
    fn collect(&mut self, current: &mut Closure, budget: Budget) -> Result<usize, Limit> {
        let waiting = self.stack.iter_mut().chain(self.tasks.iter_mut().map(|task| &mut task.closure));
        let mut roots: Vec<&mut Env> = waiting.chain([current]).filter_map(Closure::captured).collect();
        self.frames.collect(&mut roots, Closure::captured);
        // A frame may outlive the variable that it binds, so a small budget must not count them.
        let most = budget.size.max(Budget::default().size);
        if self.frames.len() > most {
            return Err(Limit::Size(budget.size));
        }
        Ok((3 * (self.frames.len() + roots.len())).clamp(FIRST_COLLECTION, most + most / 2))
    }
}
