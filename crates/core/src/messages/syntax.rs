//! Syntax errors, and notes on how the parser understood a text.

use super::excerpt;
use crate::print::counted;
use crate::syntax::types::equations;
use crate::syntax::{Problem, Remark, SyntaxError, Topic};
use crate::{Edit, Error, ErrorKind, Note, Program, Unifier};
use std::fmt;

impl Program {
    /// The message of each of [`Program::detailed_notes`].
    #[deprecated(note = "use `Program::detailed_notes`, and the `message` of each note")]
    pub fn notes(&self) -> Vec<String> {
        self.note_messages()
    }

    pub(crate) fn note_messages(&self) -> Vec<String> {
        self.remarks.iter().map(|remark| remark.to_string()).collect()
    }

    /// Notes to show the author: how ambiguous text was understood, and likely typing mistakes. If the text has
    /// another reading, a note has the edit that selects it.
    pub fn detailed_notes(&self) -> Vec<Note> {
        self.remarks.iter().map(|remark| remark.note()).collect()
    }
}

impl Unifier {
    /// Reads equations between linear types, such as `a -o a = b -o c`, apart by commas, semicolons or line ends.
    pub fn parse(source: &str) -> Result<Self, Error> {
        Ok(equations(source)?.0)
    }

    /// [`Unifier::parse`], with notes on anything that the author may have meant differently.
    pub fn parse_with_notes(source: &str) -> Result<(Self, Vec<Note>), Error> {
        let (unifier, remarks) = equations(source)?;
        Ok((unifier, remarks.iter().map(Remark::note).collect()))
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
                     For recursion use Y: `{name} = Y (λ{name}. …)`, or `let rec {name} = …`."
                )
            }
            Problem::NotAName(name) => {
                &format!("`{}` would not be read back as a variable of that name.", excerpt(&name))
            }
            Problem::ForeignPart => "A part of this term comes from another builder.",
            Problem::ForeignTypePart => "A part of this type comes from another builder.",
            Problem::Command(name) => &format!(
                "`{}` is a LaTeX command that a term or a type may not use. Delete it, or write out what it stands for.",
                excerpt(&name)
            ),
            Problem::Label(label) => &format!(
                "`{}` looks like the label of an exercise, which is no part of a term. Delete it.",
                excerpt(&label)
            ),
            Problem::Heading => {
                "A line that starts with `-` is a heading, and is ignored. To use this one as a term, delete the `-`."
            }
            Problem::WorkedReduction => {
                "This looks like a worked reduction, which is not a term. Keep only its first term, and linrank will \
                 show the steps. If you meant a function, write a `λ` before its binders."
            }
            Problem::Substitution => {
                "Substitution brackets, as in `M[N/x]` or `M[x := N]`, are not part of a term. Write `(λx.M) N`, whose \
                 first step makes that substitution."
            }
            Problem::NoJudgement => "There is no judgement here. Write one as `Γ ⊢ M : σ`, such as `x : a |- x : a`.",
            Problem::MissingClaimedType => {
                "This judgement has no type. Expected `:` and a type after its term, as in `x : a ⊢ x : a`."
            }
            Problem::MissingDeclaration => {
                "Expected a variable, `:` and a type. Write out the environment of a judgement, as in \
                 `f : a ⊸ b, x : a ⊢ f x : b`, or leave it empty."
            }
            Problem::DeclaredTwice(name) => &format!(
                "The judgement declares `{0}` twice. To give it two types, write `{0} : a ∩ b`.",
                excerpt(&name)
            ),
            Problem::DeBruijn => {
                "These look like de Bruijn indices, which are not supported. Name each binder, as in `λx.λy.x y`."
            }
            Problem::Directive(word) => &format!(
                "`{}` is a directive of another program, and is not supported. Delete it, and paste in any \
                 definitions that the text needs.",
                excerpt(&word)
            ),
            Problem::UndefinedSign(sign) => &format!(
                "`{0}` is not defined, and there are no built-in operators. Use a name such as `plus`, or define \
                 `{0} = …` and write it before its arguments.",
                excerpt(&sign)
            ),
            Problem::MisplacedTask(word) => {
                &format!("`{word}` is a command. It must start a line, as in `{word} ((λx.x) y)`.")
            }
            Problem::Unreadable(name) => &format!("The definition of `{}` cannot be read.", excerpt(&name)),
            Problem::Tuple => "There are no tuples or lists. Write `f a b` for two arguments, or `pair a b`.",
            Problem::Where => "`where` is not supported. Put each definition on a line of its own, or use `let … in`.",
            Problem::Unclosed("*)") => "`(*` starts a comment, which is never closed. Expected a `*)` further on.",
            Problem::Unclosed(closer) => &format!("This is never closed. Expected a `{closer}` further on."),
            Problem::Unopened => "This closes nothing. Expected an opening `(` before it.",
            Problem::Stray => "This does not belong here. Expected more of the term, or the end of the text.",
            Problem::StrayDot => "This has no binder before it. Expected a `λ` and a name first, as in `λx.x`.",
            Problem::StrayEquals => {
                "An equation or a chain of `=`, as in a worked reduction, is not a term. Keep only its first term. A \
                 definition `name = term` must start a line or follow `;`."
            }
            Problem::MissingBinder => "A binder is missing. Expected a name after the `λ`, as in `λx.x`.",
            Problem::MissingDot => "Expected another binder, or `.` and then the body, as in `λx y.x`.",
            Problem::MissingBody => "A body is missing. Expected a term here, as in `λx.x`.",
            Problem::MissingTerm => "Something is missing. Expected a term here.",
            Problem::MissingBinding => "Expected `name = term`, as in `let i = λx.x in i i`.",
            Problem::MissingIn => "Expected `in` and then the body of the `let`.",
            Problem::Annotation => {
                "Type annotations are not part of the language: types are inferred. Delete this one, or write \
                 `⊢ M : σ` to have a typing checked."
            }
            Problem::AnnotatedBinder => {
                "Type annotations are not part of the language, so a binder stands alone, as in `λx.x`. Delete this \
                 one: the type after the term says the same."
            }
            Problem::NamedType => {
                "This looks like a name for a type, but only terms can have names. Write the type out where it is used."
            }
            Problem::ProductType => {
                "There is no type of pairs or tuples. For a variable with two types, write `a & b`."
            }
            Problem::Prompt(sign) => &format!(
                "`{}` looks like a prompt or the mark of a quotation, which is no part of a term. Delete it.",
                excerpt(&sign)
            ),
            Problem::Wildcard => "`_` can only be a binder that is never used. Expected a name.",
            Problem::MutualRecursion => "Mutual recursion with `and` is not supported. A `let rec` defines one name.",
            Problem::MissingType => "Expected a type here, such as `a` or `a -o b`.",
            Problem::MissingArrow => "Expected an arrow (`-o` or `->`) or `&` between two types.",
            Problem::MissingEquals => "Expected `=` and a second type, as in `a -o a = b -o c`.",
            Problem::MisplacedSequence => "An intersection, or `[]`, may stand only to the left of `→`.",
            Problem::NotLinear => {
                "UNIFY works on linear types, which have no intersections. Expected only variables and `⊸`."
            }
        };
        Self::new(ErrorKind::Syntax, message)
    }
}

impl Remark {
    fn note(&self) -> Note {
        Note { message: self.to_string(), span: self.span, edit: self.edit() }
    }

    fn edit(&self) -> Option<Edit> {
        let (span, text) = self.other.clone()?;
        let label = match &self.topic {
            Topic::Split(word, _) => format!("Read `{}` as one name", excerpt(word)),
            Topic::KeptWhole(word) => format!("Split `{}`", excerpt(word)),
            Topic::Comment(_) => "Write `mult`".into(),
            Topic::Label(_) => "Delete the label".into(),
            Topic::OwnName(_) => "Use `let rec`".into(),
            _ => format!("Write `{}`", excerpt(&text)),
        };
        Some(Edit { label, span, text })
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let other = self.other.as_ref().map_or(String::new(), |(_, text)| excerpt(text));
        match &self.topic {
            Topic::PlainlySplit(word, letters) | Topic::Split(word, letters) => {
                write!(f, "Read letter by letter: `{}` is `{}`.", excerpt(word), excerpt(letters))?;
                if self.other.is_some() {
                    write!(f, " For one name, write `{other}`.")?;
                }
                Ok(())
            }
            Topic::KeptWhole(word) => {
                write!(f, "Read as whole words: `{}` is one name. For single letters, write `{other}`.", excerpt(word))
            }
            Topic::Numbered(word) => {
                write!(
                    f,
                    "`{}` is one name, and is a free variable. To pass a numeral as an argument, write `{other}`.",
                    excerpt(word)
                )
            }
            Topic::Marked(word) => {
                write!(f, "`{}` is one name, and is a free variable. There are no built-in operators.", excerpt(word))
            }
            Topic::Infix(sign) => {
                write!(
                    f,
                    "`{0}` is an argument here, because there are no infix operators. To apply it, write `{0} a b`.",
                    excerpt(sign)
                )
            }
            Topic::OwnName(name) => write!(
                f,
                "A `let` is not recursive, so this `{0}` is not the one being defined. For recursion, write \
                 `let rec {0}`.",
                excerpt(name)
            ),
            Topic::NearMiss(typed, known) => write!(f, "`{typed}` is not defined. Did you mean `{known}`?"),
            Topic::SameName(first, second) => {
                write!(f, "`{}` and `{}` are read as one name.", excerpt(first), excerpt(second))
            }
            Topic::Comment(text) => {
                write!(f, "`{}` is read as a comment, so none of it is part of a term.", excerpt(text))?;
                if self.other.is_some() {
                    f.write_str(" To multiply, write `mult`.")?;
                } else if text.starts_with("-->") {
                    f.write_str(" A worked reduction is not checked.")?;
                }
                Ok(())
            }
            Topic::Heading(text) => {
                write!(f, "`{}` starts with `-`, so it is a heading, and is read as a comment.", excerpt(text))
            }
            Topic::Label(label) => {
                write!(
                    f,
                    "`{}` is read as part of the term. If it is the label of an exercise, delete it.",
                    excerpt(label)
                )
            }
            Topic::TurnstileLabel(numeral) => write!(
                f,
                "`{0}` is read as a numeral in the term. If it is a label of `⊢`, delete it, and if it is an index, \
                 write `⊢^{0}`.",
                excerpt(numeral)
            ),
            Topic::Prompt(sign) => {
                write!(f, "`{}` is read as a name. If it is a prompt, delete it from each line.", excerpt(sign))
            }
            Topic::Pattern(name) => write!(
                f,
                "This is read as a definition, in which `{}` is only the name of a parameter. Equations are not \
                 checked, and there is no pattern matching.",
                excerpt(name)
            ),
            Topic::Conversion => {
                f.write_str("This is read as a definition, and not as a worked reduction. Keep only the first term.")
            }
            Topic::Substitution => f.write_str(
                "`[x ↦ N]` is read as the function `λx.N`, and not as a substitution. To substitute, write `(λx.M) N`.",
            ),
            Topic::PlainArrow => f.write_str("UNIFY works on linear types, so `→` is read as `⊸`."),
            Topic::BaseType(name) => write!(
                f,
                "`{}` is read as a type variable, so it can be made equal to any type. There are no base types.",
                excerpt(name)
            ),
            Topic::IfThenElse => f.write_str("`then` and `else` are read as free variables. Write `if c a b`."),
            Topic::EarlierTerms(count) => write!(
                f,
                "Only the last term is analysed, not the {} above it. Indent a line to continue the one before.",
                counted(*count as u64, "term")
            ),
            Topic::LastDefinition(name) => {
                write!(f, "The text has only definitions, so the last one, `{}`, is analysed.", excerpt(name))
            }
        }
    }
}
