//! Prints terms. Application associates to the left and a body extends as far right as it can, so
//! parentheses go only around an abstraction that is applied and an argument that is not a variable.

use super::pen::{APPLY, LAMBDA, Notation, Pen, Tag, math};
use crate::limits::PRINTED_BYTES;
use crate::term::{Naming, NodeId, Shadowing, Shape, Term};
use std::fmt;

enum Task {
    Term { id: u32, parenthesised: bool },
    Argument(u32),
    Close,
    Tag(usize, Tag),
}

impl Pen {
    pub(crate) fn shapes<'a>(&mut self, root: u32, shape: impl Fn(u32) -> Shape<'a>, tag: impl Fn(u32) -> Option<Tag>) {
        let mut tasks = vec![Task::Term { id: root, parenthesised: false }];
        while let Some(task) = tasks.pop() {
            match task {
                Task::Tag(start, tag) => self.tag(start, tag),
                _ if self.stops() => {}
                Task::Close => self.plain(")"),
                Task::Argument(id) => {
                    self.symbol(APPLY);
                    tasks.push(Task::Term { id, parenthesised: !matches!(shape(id), Shape::Var(_)) });
                }
                Task::Term { id, parenthesised } => {
                    tasks.extend(tag(id).map(|tag| Task::Tag(self.position(), tag)));
                    if parenthesised {
                        self.plain("(");
                        tasks.push(Task::Close);
                    }
                    match shape(id) {
                        Shape::Var(name) => self.name(name),
                        Shape::Lam(name, body) => {
                            self.symbol(LAMBDA);
                            self.name(name);
                            self.plain(".");
                            tasks.push(Task::Term { id: body, parenthesised: false });
                        }
                        Shape::App(function, argument) => {
                            let parenthesised = matches!(shape(function), Shape::Lam(..));
                            tasks.extend([Task::Argument(argument), Task::Term { id: function, parenthesised }]);
                        }
                    }
                }
            }
        }
    }

    pub(crate) fn subterm(&mut self, term: &Term, naming: &Naming, root: NodeId) {
        self.shapes(root.0, |id| naming.shape(term, id), |_| None);
    }

    pub(crate) fn term(&mut self, term: &Term) {
        self.subterm(term, &Naming::new(term, Shadowing::Allowed), NodeId::ROOT);
    }
}

/// Beyond 64 MiB, the text ends in `…`.
impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&math(Notation::Unicode, PRINTED_BYTES, |pen| pen.term(self)).text)
    }
}
