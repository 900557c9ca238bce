//! Builds a term without parsing a text.

use super::stamps::{Stamp, Stamps};
use crate::limits::{Fuel, Limit, TERM_NODES};
use crate::syntax::{Problem, Reading, parse_with};
use crate::term::{Name, Node, Subject, SubjectId, Subjects, Term};
use crate::{Error, ErrorKind};

/// A term that a [`TermBuilder`] holds. It can be used any number of times in that builder, and in clones of it
/// that are made later. Any other builder refuses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Part {
    id: SubjectId,
    stamp: Stamp,
}

impl Part {
    const REFUSED: Self = Self { id: SubjectId(0), stamp: Stamp::REFUSED };
}

/// Builds terms from their parts, each in constant time. A λ binds the variables of its name in its body.
///
/// ```
/// use linrank_core::TermBuilder;
///
/// let mut build = TermBuilder::default();
/// let x = build.var("x");
/// let identity = build.lam("x", x);
/// let both = build.app(identity, identity);
/// assert_eq!(build.term(both)?.to_string(), "(λx.x) (λx.x)");
/// # Ok::<(), linrank_core::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct TermBuilder {
    subjects: Subjects,
    stamps: Stamps,
}

impl TermBuilder {
    /// `x`
    pub fn var(&mut self, name: &str) -> Part {
        let name = self.subjects.names.intern(name);
        self.add(Subject::Var(name))
    }

    /// `λx.M`
    pub fn lam(&mut self, binder: &str, body: Part) -> Part {
        if !self.has(body) {
            return Part::REFUSED;
        }
        let binder = self.subjects.names.intern(binder);
        self.add(Subject::Lam(binder, body.id))
    }

    /// `M N`
    pub fn app(&mut self, function: Part, argument: Part) -> Part {
        if !self.has(function) || !self.has(argument) {
            return Part::REFUSED;
        }
        self.add(Subject::App(function.id, argument.id))
    }

    /// The term that `root` stands for. It is refused if any part of it comes from another builder, if it is over the
    /// limit of a term's size, or if a name would not be read back as that variable, as `x y`, `2` and a free `I`
    /// would not.
    pub fn term(&self, root: Part) -> Result<Term, Error> {
        if !self.has(root) {
            return Err(Problem::ForeignPart.into());
        }
        let term = self.subjects.term(root.id, &mut Fuel::new(TERM_NODES, Limit::Term))?;
        let mut checked = hashbrown::HashSet::new();
        for node in &term.nodes {
            if let Node::Free(name) | Node::Lam(name) = *node
                && checked.insert(*node)
                && !self.reads_back(name, matches!(node, Node::Lam(_)))?
            {
                return Err(Problem::NotAName(term.names.spelling(name).into()).into());
            }
        }
        Ok(term)
    }

    fn add(&mut self, subject: Subject) -> Part {
        let id = self.subjects.push(subject);
        Part { id, stamp: self.stamps.of(id.index()) }
    }

    fn has(&self, part: Part) -> bool {
        self.stamps.gave(part.id.index(), part.stamp)
    }

    fn reads_back(&self, name: Name, bound: bool) -> Result<bool, Error> {
        let spelling = self.subjects.names.spelling(name);
        let text = if bound { format!("λ{spelling}.{spelling}") } else { spelling.to_owned() };
        match parse_with(&text, Reading::Words) {
            Ok(program) => Ok(match program.term.nodes[..] {
                [Node::Free(read)] | [Node::Lam(read), Node::Bound(0)] => program.term.names.spelling(read) == spelling,
                _ => false,
            }),
            Err(error) if error.kind() == ErrorKind::Limit => Err(error),
            Err(_) => Ok(false),
        }
    }
}
