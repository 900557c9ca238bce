//! Explains the symbols of a typing, and describes a type in a sentence.

use crate::infer::{Intersection, Method, UnusedBinder};
use crate::{Sequence, System, TypeRef, Typing};

/// A symbol of a typing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(hidden)]
pub enum Sign {
    /// `⊸`
    LinearArrow,
    /// `→`
    Arrow,
    /// `[] →`
    ErasingArrow,
    /// The `→` of `[τ₁, τ₂] → σ`.
    MultisetArrow,
    /// `∩`
    Intersection,
    /// `⊢`
    Turnstile,
    /// The brackets of `[x : τ]`.
    Environment,
    /// `[]` before `⊢`.
    EmptyEnvironment,
}

/// How much a system's types say about the way a function uses its argument.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Uses {
    /// The number of uses, and the type of each.
    Exact,
    /// Like `Exact`, except that an unused argument cannot be told from one that is used once.
    OneOrNone,
    /// The types of the uses, but not how many there are.
    Types,
    /// Nothing about single uses: the argument has one type for all of them.
    Nothing,
}

impl Uses {
    fn of(system: System) -> Self {
        let Method::Unification(cases) = system.description().method else { return Self::Exact };
        match (cases.intersection, cases.unused_binder) {
            (Intersection::Absent, _) => Self::Nothing,
            (Intersection::Idempotent, _) => Self::Types,
            (Intersection::NonIdempotent, UnusedBinder::FreshVariable) => Self::OneOrNone,
            (Intersection::NonIdempotent, UnusedBinder::Fails | UnusedBinder::Empty) => Self::Exact,
        }
    }
}

impl Sign {
    /// What the symbol means in `system`, in a sentence or two. Backticks enclose mathematics.
    pub fn meaning(self, system: System) -> &'static str {
        match (self, Uses::of(system)) {
            (Self::LinearArrow, Uses::OneOrNone) => {
                "`τ ⊸ σ` is a function that uses its argument at most once, as `τ`, and gives `σ`."
            }
            (Self::LinearArrow, _) => {
                "`τ ⊸ σ` is a linear function: it uses its argument exactly once, as `τ`, and gives `σ`."
            }
            (Self::Arrow, Uses::Types | Uses::Nothing) => {
                "`τ → σ` is a function from `τ` to `σ`. In this system it may use its argument any number of times, \
                 or not at all."
            }
            (Self::Arrow, _) => {
                "`τ₁ ∩ τ₂ → σ` is a function that uses its argument several times, once for each type on the left, \
                 and gives `σ`."
            }
            (Self::MultisetArrow, _) => {
                "`[τ₁, τ₂] → σ` is a function that uses its argument once for each type in the brackets, and gives \
                 `σ`. The paper writes it as `τ₁ ∩ τ₂ → σ`, and `[τ] → σ` as `τ ⊸ σ`."
            }
            (Self::ErasingArrow, _) => {
                "`[] → σ` is a function that discards its argument and gives `σ`. The argument needs no type."
            }
            (Self::Intersection, Uses::Types | Uses::Nothing) => {
                "`τ₁ ∩ τ₂` is an intersection: the variable has both types. In this system `τ ∩ τ` is just `τ`, \
                 so uses are not counted."
            }
            (Self::Intersection, _) => {
                "`τ₁ ∩ τ₂` is an intersection: one type for each use of a variable. `τ ∩ τ` is two uses, \
                 so it is not the same as `τ`."
            }
            (Self::Turnstile, _) => {
                "`Γ ⊢ M : σ` says that the term `M` has the type `σ`, if its free variables have the types in `Γ`."
            }
            (Self::Environment, _) => "`[x : τ]` is the environment: each free variable of the term, with its type.",
            (Self::EmptyEnvironment, _) => {
                "`[ ]` is the empty environment: the typing assumes nothing of any variable."
            }
        }
    }
}

/// A sentence names at most this many arguments, and this many uses of each.
const NAMED: usize = 3;
const ORDINALS: [&str; NAMED] = ["first", "second", "third"];
const TYPE_BYTES: usize = 60;

fn quoted(ty: TypeRef<'_>) -> String {
    format!("`{}`", ty.formula(TYPE_BYTES).text)
}

/// Describes a function type between two type variables in words. Any other type is clearer in symbols.
fn member(ty: TypeRef<'_>) -> String {
    let is_atom = |ty: TypeRef<'_>| ty.sides().is_none();
    match ty.sides() {
        Some((from, to)) if from.members().len() == 1 && from.members().all(is_atom) && is_atom(to) => {
            format!("a function from `{}` to {}", from.formula(TYPE_BYTES).text, quoted(to))
        }
        _ => quoted(ty),
    }
}

/// What a function does with `argument`, whose types are `members`.
fn clause(argument: &str, members: Sequence<'_>, uses: Uses) -> String {
    let count = members.members().len();
    let mut ways = String::new();
    for (at, ty) in members.members().take(NAMED).enumerate() {
        ways += match at {
            0 => "as ",
            _ if at + 1 == count => " and as ",
            _ => ", as ",
        };
        ways += &member(ty);
    }
    if count > NAMED {
        ways += ", and so on";
    }
    match (count, uses) {
        (0, _) => format!("discards {argument}"),
        (_, Uses::Types | Uses::Nothing) => format!("takes {argument} {ways}"),
        (1, Uses::OneOrNone) => format!("uses {argument} at most once ({ways})"),
        (1, _) => format!("uses {argument} once ({ways})"),
        (2, _) => format!("uses {argument} twice ({ways})"),
        (..=NAMED, _) => format!("uses {argument} {count} times ({ways})"),
        _ => format!("uses {argument} {} times", crate::print::grouped(&count)),
    }
}

impl Typing {
    /// Describes the type in one sentence of bounded length. Backticks enclose mathematics.
    #[doc(hidden)]
    pub fn in_words(&self) -> String {
        let judgement = self.judgement();
        let subject = if judgement.env().len() == 0 { "It" } else { "Given the types in the brackets, it" };
        let (mut arguments, mut result) = (Vec::new(), judgement.ty());
        while arguments.len() < NAMED
            && let Some((members, rest)) = result.sides()
        {
            arguments.push(members);
            result = rest;
        }
        let uses = Uses::of(self.system);
        let clauses = match arguments[..] {
            [] => return format!("{subject} has the type {}.", quoted(result)),
            [only] => clause("its argument", only, uses),
            _ => {
                let each = arguments.iter().zip(ORDINALS);
                each.map(|(&members, nth)| clause(&format!("its {nth} argument"), members, uses) + ",")
                    .collect::<Vec<_>>()
                    .join(" ")
            }
        };
        format!("{subject} is a function that {clauses} and gives {}.", member(result))
    }
}
