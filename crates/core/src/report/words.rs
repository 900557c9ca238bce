//! The sentences of errors and notes. Text between backticks is mathematics.

use super::pen::{Notation, math};
use super::types::{Legend, Printer};
use crate::derivation::kernel::Rejection;
use crate::infer::{Refusal, infer_within};
use crate::limits::{self, Limit};
use crate::reduce::Stop;
use crate::syntax::{Problem, Remark, SyntaxError};
use crate::term::{Naming, NodeId, Shadowing};
use crate::types::{Ty, Types};
use crate::{Error, ErrorKind, Program, Strategy, System};
use std::fmt;

/// `1234567` as `1,234,567`.
pub fn grouped(number: &(impl ToString + ?Sized)) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (at, digit) in digits.chars().enumerate() {
        if at > 0 && (digits.len() - at).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 step`, `2 steps`
pub fn counted(number: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(&number), if number == 1 { "" } else { "s" })
}

/// A user's text, short enough for a sentence and harmless on a terminal.
fn excerpt(text: &str) -> String {
    let mut short: String = text.chars().take(40).map(|c| if c.is_control() || c == '`' { ' ' } else { c }).collect();
    short.extend(text.chars().nth(40).map(|_| '…'));
    short
}

pub(crate) fn short_type(types: &Types, ty: Ty) -> String {
    math(Notation::Unicode, 240, |pen| Printer::new(types, &mut Legend::default()).ty(pen, ty)).text
}

pub(crate) fn short_subterm(program: &Program, node: NodeId) -> String {
    let naming = Naming::new(&program.term, Shadowing::Allowed);
    math(Notation::Unicode, 60, |pen| pen.subterm(&program.term, &naming, node)).text
}

impl Strategy {
    /// The name in a sentence.
    pub(crate) fn adjective(self) -> &'static str {
        if self == Self::Leftmost { "leftmost-outermost" } else { self.name() }
    }
}

impl System {
    /// What b is in this system, and how much is known of it.
    pub(crate) fn meaning_of_b(self) -> &'static str {
        match self {
            Self::Paper => "predicts leftmost-outermost steps, by the paper's conjecture",
            Self::Affine => "predicts steps of the maximal strategy; an extension, checked but not proved",
            Self::Erasing => "predicts leftmost-outermost steps; an extension, checked but not proved",
            Self::AnyRank => "counts leftmost-outermost steps; an extension that evaluated the term, so no prediction",
            Self::Simple | Self::Rank2 => "is not defined: this system gives no count",
        }
    }
}

impl Error {
    pub(crate) fn unknown_choice(noun: &str, given: &str, known: &[&str]) -> Self {
        Self::new(
            ErrorKind::Syntax,
            format!("There is no {noun} `{}`. Choose from {}.", excerpt(given), known.join(", ")),
        )
    }

    /// The occurs check.
    pub(crate) fn not_unifiable(types: &Types, variable: Ty, ty: Ty) -> Self {
        let [variable, ty] = [variable, ty].map(|ty| short_type(types, ty));
        let message = format!("`{variable}` would have to equal `{ty}`, which contains it. No finite type does that.");
        Self::new(ErrorKind::NotUnifiable, message)
    }
}

impl From<SyntaxError> for Error {
    fn from(error: SyntaxError) -> Self {
        let message = match error.problem {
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
        Self::new(ErrorKind::Syntax, message).at(error.span)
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

impl From<Limit> for Error {
    fn from(limit: Limit) -> Self {
        let message = match limit {
            Limit::Source => format!("The text is over the limit of {} MiB of source.", limits::MAX_SOURCE_BYTES >> 20),
            Limit::Term => {
                format!(
                    "With everything expanded, the term is over the limit of {} nodes.",
                    grouped(&limits::TERM_NODES)
                )
            }
            Limit::Types => {
                format!("The types grew past the limit of {} nodes.", grouped(&limits::TYPE_NODES))
            }
            Limit::Evaluation { steps, type_nodes } => format!(
                "Evaluation reached the limit of {} type nodes after {}. The term may have no normal form.",
                grouped(&type_nodes),
                counted(steps, "step")
            ),
            Limit::Unification => {
                format!("Unification reached its limit of {} visits to type nodes.", grouped(&limits::UNIFICATION_WORK))
            }
            Limit::Trace => {
                "Inference solved these equations, but the rest is over the limit of what a trace shows.".into()
            }
            Limit::Steps(steps) => {
                format!("The budget ran out: no normal form within the limit of {}.", counted(steps, "step"))
            }
            Limit::Size(nodes) => {
                format!("The budget ran out: the term grew past the limit of {} nodes.", grouped(&nodes))
            }
            Limit::Rewriting(work) => {
                format!(
                    "The budget ran out: rewriting reached the limit of {} nodes visited or copied.",
                    grouped(&work)
                )
            }
            Limit::Derivation => {
                format!(
                    "The derivation is too large to build: its size is over the limit of {}.",
                    grouped(&limits::DERIVATION_SIZE)
                )
            }
            Limit::DerivationFile => {
                let (mib, entries) = (limits::MAX_DERIVATION_BYTES >> 20, grouped(&limits::DERIVATION_SIZE));
                format!("The file is over the limit of {mib} MiB, or of {entries} entries in a table.")
            }
            Limit::Kernel => {
                format!("The checker reached its limit of {} term nodes compared.", grouped(&limits::KERNEL_WORK))
            }
            Limit::Link => format!("The link unpacks to more than the limit of {} MiB.", limits::LINK_BYTES >> 20),
            Limit::CensusSize => {
                format!("A census of every term has a limit of size {}.", limits::CENSUS_SIZE)
            }
            Limit::RandomSize => {
                format!("Random terms have a size from 1 to the limit of {}.", grouped(&limits::RANDOM_SIZE))
            }
        };
        Self::new(ErrorKind::Limit, message)
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Limit(limit) => limit.into(),
            Stop::Loop { first, again } => {
                let earlier =
                    if first == 0 { "itself".into() } else { format!("the term of step {}", grouped(&first)) };
                let message = format!(
                    "The term loops: after {} it is {earlier} again, so this strategy never ends.",
                    counted(again, "step")
                );
                Self::new(ErrorKind::Loop, message)
            }
        }
    }
}

impl From<Rejection> for Error {
    fn from(rejection: Rejection) -> Self {
        match rejection {
            Rejection::Limit(limit) => limit.into(),
            Rejection::Broken { node, rule, condition } => {
                Self::new(ErrorKind::Rejected, format!("Node {node} breaks the rule {}: {condition}.", rule.name()))
            }
        }
    }
}

impl Refusal {
    pub(crate) fn explain(&self, program: &Program) -> Error {
        match *self {
            Self::Limit(limit) => limit.into(),
            Self::UnusedBinder(lambda) => {
                let naming = Naming::new(&program.term, Shadowing::Allowed);
                let name = math(Notation::Unicode, 40, |pen| pen.name(naming.spelling(lambda))).text;
                let message = format!(
                    "Rule 2(a): `{name}` is never used in `{}`. Its type would be the empty intersection, \
                     which the paper's system does not have.",
                    short_subterm(program, lambda)
                );
                Error::new(ErrorKind::UnusedBinder, message).at(program.place(lambda).head)
            }
            Self::ArgumentNotLinear { argument, ref types, ty } => {
                let message = format!(
                    "Rule 3(d): the argument `{}` has the type `{}`, which is not linear. At linear rank 2 a \
                     function that is passed as an argument must use each of its parameters exactly once.",
                    short_subterm(program, argument),
                    short_type(types, ty)
                );
                Error::new(ErrorKind::ArgumentNotLinear, message).at(program.place(argument).whole)
            }
            Self::Occurs { application, ref types, variable, ty } => {
                let why = Error::not_unifiable(types, variable, ty);
                let message = format!("The occurs check fails in `{}`: {why}", short_subterm(program, application));
                Error::new(ErrorKind::NotUnifiable, message).at(program.place(application).whole)
            }
        }
    }
}

/// The systems that type a term which `refused` does not, each with a sentence. None is sought for a huge term.
pub(crate) fn ways_on(program: &Program, source: &str, refused: System, error: &Error) -> Vec<(System, String)> {
    const LARGEST_TERM: usize = 20_000;
    const TYPE_NODES: usize = 300_000;
    if error.kind() == ErrorKind::Limit || program.term.nodes.len() > LARGEST_TERM {
        return Vec::new();
    }
    let written = source.get(program.place(NodeId::ROOT).whole.range()).filter(|text| text.len() <= 30);
    let subject = written.map_or("This term".into(), |text| format!("`{}`", excerpt(text)));
    let mut ways: Vec<(System, String)> = Vec::new();
    for system in [System::Erasing, System::Affine, System::AnyRank, System::Rank2] {
        let offered = system != refused && (ways.is_empty() || system == System::Affine);
        let Some(typing) = offered.then(|| infer_within(program, system, TYPE_NODES).ok()).flatten() else {
            continue;
        };
        let sentence = match (system, typing.rank()) {
            (_, Some((rank, _))) => format!("{subject} needs linear rank {rank}."),
            (System::Erasing, _) => "An unused binder can have the type `[]`.".into(),
            (System::Affine, _) => "An unused binder can have a fresh type.".into(),
            _ => format!("{subject} has a type if `∩` is idempotent, but then no count."),
        };
        ways.push((system, sentence));
    }
    ways
}
