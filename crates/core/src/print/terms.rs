//! Prints terms. Application associates to the left and a body extends as far right as it can, so
//! parentheses go only around an abstraction that is applied and an argument that is not a name.

use super::pen::{APPLY, LAMBDA, Notation, Pen, formula};
use super::{Formula, Tag};
use crate::limits::{DEBUG_BYTES, PRINTED_BYTES};
use crate::term::{Abbreviations, Naming, NodeId, Shadowing, Shape, Subjects, Subterm, Term};
use std::fmt;

/// A term to print, whatever stores it.
pub(crate) trait Shapes {
    fn shape(&self, id: u32) -> Shape<'_>;

    /// What the whole subterm stands for, if it is to be tagged.
    fn tag(&self, _: u32) -> Option<Tag> {
        None
    }

    /// What the name of this variable or binder stands for, if it is to be tagged.
    fn name_tag(&self, _: u32) -> Option<Tag> {
        None
    }
}

/// A term with nothing abbreviated.
struct InFull<'a>(&'a Term, &'a Naming);

impl Shapes for InFull<'_> {
    fn shape(&self, id: u32) -> Shape<'_> {
        self.1.shape(&self.0.nodes, id)
    }
}

/// A term as it was written, except that the abbreviation at `opened` is written out.
struct AsWritten<'a> {
    term: &'a Term,
    opened: Option<NodeId>,
}

impl Shapes for AsWritten<'_> {
    fn shape(&self, id: u32) -> Shape<'_> {
        if self.opened != Some(NodeId(id))
            && let Some(name) = self.term.at(NodeId(id)).abbreviation()
        {
            return Shape::Abbreviation(name);
        }
        self.term.naming().shape(&self.term.nodes, id)
    }

    fn tag(&self, id: u32) -> Option<Tag> {
        Some(Tag::Subterm(NodeId(id)))
    }

    fn name_tag(&self, id: u32) -> Option<Tag> {
        match self.shape(id) {
            Shape::Lam(..) => Some(Tag::Bound(NodeId(id))),
            _ => self.term.at(NodeId(id)).binder().map(|lambda| Tag::Bound(lambda.id)),
        }
    }
}

/// The subjects of a derivation, with or without their abbreviations.
pub(crate) struct Subject<'a> {
    pub(crate) subjects: &'a Subjects,
    pub(crate) abbreviated: bool,
}

impl Shapes for Subject<'_> {
    fn shape(&self, id: u32) -> Shape<'_> {
        if self.abbreviated
            && let Some(name) = self.subjects.abbreviation(id)
        {
            return Shape::Abbreviation(name);
        }
        self.subjects.shape(id)
    }
}

enum Task {
    Term { id: u32, parenthesised: bool },
    Argument(u32),
    Close,
    Tag(usize, Tag),
}

impl Pen {
    pub(crate) fn shapes(&mut self, root: u32, term: &impl Shapes) {
        let mut tasks = vec![Task::Term { id: root, parenthesised: false }];
        while let Some(task) = tasks.pop() {
            match task {
                Task::Tag(start, tag) => self.tag(start, tag),
                _ if self.stops() => {}
                Task::Close => self.plain(")"),
                Task::Argument(id) => {
                    self.symbol(APPLY);
                    tasks.push(Task::Term {
                        id,
                        parenthesised: matches!(term.shape(id), Shape::Lam(..) | Shape::App(..)),
                    });
                }
                Task::Term { id, parenthesised } => {
                    tasks.extend(term.tag(id).map(|tag| Task::Tag(self.position(), tag)));
                    if parenthesised {
                        self.plain("(");
                        tasks.push(Task::Close);
                    }
                    match term.shape(id) {
                        Shape::Var(name) => self.tagged_name(name, term.name_tag(id)),
                        Shape::Abbreviation(name) => self.abbreviation(name),
                        Shape::Lam(name, body) => {
                            self.symbol(LAMBDA);
                            self.tagged_name(name, term.name_tag(id));
                            self.plain(".");
                            tasks.push(Task::Term { id: body, parenthesised: false });
                        }
                        Shape::App(function, argument) => {
                            let parenthesised = matches!(term.shape(function), Shape::Lam(..));
                            tasks.extend([Task::Argument(argument), Task::Term { id: function, parenthesised }]);
                        }
                    }
                }
            }
        }
    }

    fn tagged_name(&mut self, name: &str, tag: Option<Tag>) {
        let start = self.position();
        self.name(name);
        if let Some(tag) = tag {
            self.tag(start, tag);
        }
    }

    /// The subterm with any abbreviations that its term has.
    pub(crate) fn subterm(&mut self, Subterm { term, id }: Subterm<'_>) {
        self.shapes(id.0, &AsWritten { term, opened: None });
    }

    /// [`Pen::subterm`], except that its own abbreviation, if it has one, is written out.
    pub(crate) fn opened(&mut self, Subterm { term, id }: Subterm<'_>) {
        self.shapes(id.0, &AsWritten { term, opened: Some(id) });
    }

    /// The term with nothing abbreviated, and with its names as they are even if they would be misread.
    pub(crate) fn in_full(&mut self, term: &Term) {
        self.shapes(
            0,
            &InFull(term, &Naming::new(&term.nodes, &term.names, &Abbreviations::default(), Shadowing::Allowed)),
        );
    }
}

impl Subterm<'_> {
    /// The subterm as it was written, with its abbreviations, in about `bytes`.
    pub fn formula(self, bytes: usize) -> Formula {
        formula(Notation::Unicode, bytes, |pen| pen.subterm(self))
    }

    /// [`Subterm::formula`], except that its own abbreviation, if it has one, is written out.
    #[doc(hidden)]
    pub fn unfolded_formula(self, bytes: usize) -> Formula {
        formula(Notation::Unicode, bytes, |pen| pen.opened(self))
    }
}

/// A name as formulas have it, in about `bytes`: `x_1` is `x₁`.
#[doc(hidden)]
pub fn name(name: &str, bytes: usize) -> String {
    formula(Notation::Unicode, bytes, |pen| pen.name(name)).text
}

/// Nothing is abbreviated. Beyond 64 MiB, the text ends in `…`.
impl fmt::Display for Subterm<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let term = InFull(self.term, self.term.naming());
        f.write_str(&formula(Notation::Unicode, PRINTED_BYTES, |pen| pen.shapes(self.id.0, &term)).text)
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Term({})", self.expanded().root().formula(DEBUG_BYTES).text)
    }
}
