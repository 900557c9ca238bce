//! The way to a term that does not go through text.

use super::{Problem, Reading, parse_with};
use crate::limits::{Fuel, Limit, TERM_NODES};
use crate::term::{Name, Node, Subject, SubjectId, Subjects, Term};
use crate::{Error, ErrorKind};

/// A term that a [`TermBuilder`] holds. It can be used any number of times in that builder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Part(SubjectId);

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
    /// Whether it was given a part that it does not have.
    given_foreign_part: bool,
}

impl TermBuilder {
    /// `x`
    pub fn var(&mut self, name: &str) -> Part {
        let name = self.subjects.names.intern(name);
        Part(self.subjects.push(Subject::Var(name)))
    }

    /// `λx.M`
    pub fn lam(&mut self, binder: &str, body: Part) -> Part {
        self.given_foreign_part |= !self.has(body);
        let binder = self.subjects.names.intern(binder);
        Part(self.subjects.push(Subject::Lam(binder, body.0)))
    }

    /// `M N`
    pub fn app(&mut self, function: Part, argument: Part) -> Part {
        self.given_foreign_part |= !(self.has(function) && self.has(argument));
        Part(self.subjects.push(Subject::App(function.0, argument.0)))
    }

    /// The term that `root` stands for. It is refused if it is over the limit of a term's size, or if
    /// a name would not be read back as that variable, as `x y`, `2` and a free `I` would not.
    pub fn term(&self, root: Part) -> Result<Term, Error> {
        if self.given_foreign_part || !self.has(root) {
            return Err(Problem::ForeignPart.into());
        }
        let term = self.subjects.term(root.0, &mut Fuel::new(TERM_NODES, Limit::Term))?;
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

    fn has(&self, part: Part) -> bool {
        part.0.index() < self.subjects.nodes.len()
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
