//! What is wrong with a text, and how it was read.

use super::excerpt;
use crate::print::counted;
use crate::syntax::{Problem, Remark, SyntaxError};
use crate::{Error, ErrorKind, Program};
use std::fmt;

impl Program {
    /// Sentences to show the author: choices made in reading the text, and likely slips.
    pub fn notes(&self) -> Vec<String> {
        self.remarks.iter().map(|(remark, _)| remark.to_string()).collect()
    }
}

impl From<SyntaxError> for Error {
    fn from(error: SyntaxError) -> Self {
        Self::from(error.problem).at(error.span)
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        let message = match problem {
            Problem::Empty => "There is no term here yet. Write one, such as `(λx.x x) (λy.y)`.",
            Problem::OnlyDefinitions => "These are only definitions. Expected a term to analyse, on a line of its own.",
            Problem::Character(c) => {
                let shown = if c.is_control() { "The character".into() } else { format!("`{c}`") };
                let lost = if matches!(c, '?' | '\u{fffd}') {
                    " Was a λ lost when the text was saved? Write `\\` for it."
                } else {
                    ""
                };
                &format!("{shown} (U+{:04X}) has no meaning here.{lost}", u32::from(c))
            }
            Problem::Recursive(name) => {
                let name = excerpt(&name);
                &format!(
                    "`{name}` is defined in terms of itself, but a definition is only an abbreviation. \
                     For recursion use Y: `{name} = Y (λ{name}. …)`."
                )
            }
            Problem::NotAName(name) => {
                &format!("`{}` would not be read back as a variable of that name.", excerpt(&name))
            }
            Problem::ForeignPart => "A part of this term comes from another builder.",
            Problem::Command => "This LaTeX command is not one that a term or a type may use.",
            Problem::Unclosed(closer) => &format!("This is never closed. Expected a `{closer}` further on."),
            Problem::Unopened => "This closes nothing. Expected an opening `(` before it.",
            Problem::Stray => "This does not belong here. Expected the text to go on or to end.",
            Problem::StrayDot => "This ends no list of binders. Expected a `λ` and a name before it, as in `λx.x`.",
            Problem::StrayEquals => "Expected a term. A definition `name = term` starts a line, or follows `;`.",
            Problem::MissingBinder => "A binder is missing. Expected a name after the `λ`, as in `λx.x`.",
            Problem::MissingDot => "Expected another binder, or `.` and then the body, as in `λx y.x`.",
            Problem::MissingBody => "A body is missing. Expected a term here, as in `λx.x`.",
            Problem::MissingTerm => "Something is missing. Expected a term here.",
            Problem::MissingBinding => "Expected `name = term`, as in `let i = λx.x in i i`.",
            Problem::MissingIn => "Expected `in` and then the body of the `let`.",
            Problem::Annotation => {
                "Type annotations are not part of the language: types are inferred. Expected `.` after the binder."
            }
            Problem::Wildcard => "`_` is a binder that is never used. Expected a name.",
            Problem::LetRec => "A `let` cannot be recursive. For recursion use Y: `let f = Y (λf. …) in …`.",
            Problem::MissingType => "Expected a type here, such as `a` or `a -o b`.",
            Problem::MissingArrow => "Expected an arrow (`-o` or `->`) or `&` between two types.",
            Problem::MissingEquals => "Expected `=` and a second type, as in `a -o a = b -o c`.",
            Problem::MisplacedSequence => "An intersection, or `[]`, may stand only to the left of `→`.",
            Problem::NotLinear => {
                "UNIFY works on linear types. Expected only variables and `⊸`, which you can type as `-o`."
            }
        };
        Self::new(ErrorKind::Syntax, message)
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Split(word) => {
                write!(f, "Read letter by letter: each letter of `{}` is a name.", excerpt(word))
            }
            Self::KeptWhole(word) => {
                write!(f, "Read as whole words: `{}` is one name.", excerpt(word))
            }
            Self::NearMiss { typed, known } => {
                write!(f, "`{typed}` is not defined. Did you mean `{known}`?")
            }
            Self::SameName { first, second } => {
                write!(f, "`{}` and `{}` are read as one name.", excerpt(first), excerpt(second))
            }
            Self::IfThenElse => f.write_str("`then` and `else` are read as free variables. Write `if c a b`."),
            Self::EarlierTerms(count) => write!(
                f,
                "Only the last term is analysed, not the {} above it. Indent a line to continue the one before.",
                counted(*count as u64, "term")
            ),
        }
    }
}
