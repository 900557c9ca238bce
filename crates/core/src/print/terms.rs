//! Prints terms. Application associates to the left and a body extends as far right as it can, so
//! parentheses go only around an abstraction that is applied and an argument that is not a variable.

use super::pen::{APPLY, LAMBDA, Notation, Pen, formula};
use super::{Formula, Tag};
use crate::limits::PRINTED_BYTES;
use crate::term::{NodeId, Shape, Subterm, Term};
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

    pub(crate) fn subterm(&mut self, Subterm { term, id }: Subterm<'_>) {
        let naming = term.naming();
        self.shapes(id.0, |id| naming.shape(term, id), |_| None);
    }

    pub(crate) fn term(&mut self, term: &Term) {
        self.subterm(term.root());
    }
}

impl Subterm<'_> {
    /// The subterm in about `bytes`, with a tag for each of its own subterms.
    pub fn formula(self, bytes: usize) -> Formula {
        let naming = self.term.naming();
        let tag = |id: u32| Some(Tag::Subterm(NodeId(id)));
        formula(Notation::Unicode, bytes, |pen| pen.shapes(self.id.0, |id| naming.shape(self.term, id), tag))
    }
}

/// A variable's name as formulas have it, in about `bytes`: `x_1` is `x₁`.
pub fn name(name: &str, bytes: usize) -> String {
    formula(Notation::Unicode, bytes, |pen| pen.name(name)).text
}

/// Beyond 64 MiB, the text ends in `…`.
impl fmt::Display for Subterm<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&formula(Notation::Unicode, PRINTED_BYTES, |pen| pen.subterm(*self)).text)
    }
}

/// Beyond 64 MiB, the text ends in `…`.
impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root().fmt(f)
    }
}
