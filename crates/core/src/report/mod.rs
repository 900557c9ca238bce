//! The outcome of a command, as the text and the JSON that the command line and the JavaScript API give.

mod growth;
mod json;
mod text;

use crate::infer::Subscripts;
use crate::print::pen::Notation;
use crate::print::steps::Listing;
use crate::print::{LatexOptions, Proof, Selection, reduction_to_latex};
use crate::{
    Alternative, Budget, Calculus, Census, Chosen, Derivation, Detail, Effort, Error, ErrorKind, Expansion, Growth,
    Link, Profile, Program, Ranked, Reading, Redex, Reduction, Ruling, Statement, Strategy, System, Tally, Task, Term,
    Trace, TypeStyle, Typing, Unifier, Variation, Verdict,
};

/// The choices behind a [`Report`]. Start from `Options::default()`.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// How runs of letters are read.
    pub reading: Reading,
    /// The system of [`Report::infer`] and [`Report::expand`].
    pub system: System,
    /// Whether those two, and [`Report::run`] for a term with no command, pass over `system` and take the
    /// [first system](Program::infer_auto) that types the term.
    pub auto: bool,
    /// The rules of [`Report::derive`].
    pub calculus: Calculus,
    /// The strategy of [`Report::reduce`].
    pub strategy: Strategy,
    /// The budget of [`Report::reduce`].
    pub budget: Budget,
    /// Whether to give each call of T, each β-step, or each step of an expansion.
    pub trace: bool,
    /// Whether [`Report::infer`] adds the system's [other counts](Typing::steps), and the normal form if the system
    /// [predicts](System::predicts) it.
    pub predict: bool,
    /// Whether [`Report::infer`] adds the term's [`Profile`].
    pub profile: bool,
    /// Whether LaTeX, SVG and errors write out definitions, the prelude's names and numerals. Terms in
    /// JSON and in plain text always do.
    pub expand: bool,
    /// How types are written, except in a derivation file.
    pub types: TypeStyle,
}

/// The outcome of one command, whether it answered or refused. `Display` gives it as text for people.
///
/// ```
/// use linrank_core::{Options, Report};
///
/// assert_eq!(
///     Report::infer("(λx.x x) y", Options::default()).to_json(),
///     r#"{"ok":true,"term":"(\\x.x x) y","env":{"y":"(a1 -o a2) & a1"},"type":"a2","b":"1"}"#,
/// );
/// ```
#[derive(Debug)]
pub struct Report {
    body: Body,
    error: Option<Error>,
    options: Options,
    /// Whether the text leaves out the type or the normal form, where there is a number to give.
    count_only: bool,
    /// Under `auto`, why the term needs an extension of the paper's system.
    outside: Option<String>,
    profile: Option<Profile>,
}

#[derive(Debug)]
enum Body {
    /// The input could not be read.
    Nothing,
    Inference {
        program: Program,
        typing: Option<Box<Typing>>,
        alternatives: Vec<Alternative>,
    },
    Judgement {
        program: Program,
        /// The principal typing, if there is one.
        typing: Option<Box<Typing>>,
        /// `None` if the judgement is not decided.
        ruling: Option<Box<Ruling>>,
    },
    Reduction {
        program: Program,
        reduction: Reduction,
    },
    Derivation {
        program: Program,
        derivation: Box<Derivation>,
        verdict: Verdict,
    },
    Expansion {
        program: Program,
        expansion: Box<Expansion>,
    },
    Growth(Box<Growth>),
    /// Before any transformation, with the notes on how it was read.
    Unification(Box<Unifier>, Vec<String>),
    Rank(Box<Ranked>),
    Check(Verdict),
    Census(System, Tally),
}

impl From<Error> for Report {
    fn from(error: Error) -> Self {
        Self::new(Body::Nothing, Some(error))
    }
}

impl From<Verdict> for Report {
    fn from(verdict: Verdict) -> Self {
        Self::new(Body::Check(verdict), None)
    }
}

impl Report {
    fn new(body: Body, error: Option<Error>) -> Self {
        Self { body, error, options: Options::default(), count_only: false, outside: None, profile: None }
    }

    fn inference(program: Program, mut options: Options) -> Self {
        let infer = if options.predict { crate::predict } else { crate::infer };
        let (typing, outside) = match choose(&program, &mut options) {
            Ok(None) => (infer(&program, options.system), None),
            Ok(Some(Chosen { system, typing, outside })) => {
                let typing =
                    if options.predict && system.has_other_counts() { infer(&program, system) } else { Ok(typing) };
                (typing, outside.map(|outside| outside.summary))
            }
            Err(error) => (Err(error), None),
        };
        let profile = (options.profile && typing.is_ok()).then(|| program.profile(options.system, Effort::Thorough));
        let (profile, profile_error) = (profile.clone().and_then(Result::ok), profile.and_then(Result::err));
        let (typing, alternatives, error) = match typing {
            Ok(typing) => (Some(Box::new(typing)), Vec::new(), profile_error),
            Err(error) => (None, program.alternatives(options.system, &error, Effort::Thorough), Some(error)),
        };
        Self { options, outside, profile, ..Self::new(Body::Inference { program, typing, alternatives }, error) }
    }

    fn judged(program: Program, options: Options) -> Self {
        let options = Options { auto: false, ..options };
        let typing = crate::infer(&program, options.system);
        let (ruling, error) = match program.judge_by(options.system, typing.as_ref()) {
            Ok(ruling) if ruling.holds() => (Some(Box::new(ruling)), None),
            Ok(ruling) => {
                let why = typing.as_ref().err().map_or(String::new(), |refusal| format!(" {refusal}"));
                let error = Error::new(ErrorKind::Rejected, format!("{ruling}{why}"));
                (Some(Box::new(ruling)), Some(error))
            }
            Err(error) => (None, Some(error)),
        };
        Self { options, ..Self::new(Body::Judgement { program, typing: typing.ok().map(Box::new), ruling }, error) }
    }

    fn reduced(program: Program, options: Options) -> Self {
        let reduction = program.term.reduce(options.strategy, options.budget);
        let error = reduction.normal_form().err();
        Self { options, ..Self::new(Body::Reduction { program, reduction }, error) }
    }

    /// The typing and the b of a source text.
    pub fn infer(source: &str, options: Options) -> Self {
        read(source, options).map_or_else(Self::from, |program| Self::inference(program, options))
    }

    /// Whether the judgement `Γ ⊢ M : σ` of a source text holds. If it does not, [`Report::error`] says why.
    pub fn judge(source: &str, options: Options) -> Self {
        let program = crate::syntax::parse_judgement(source, options.reading);
        program.map_or_else(Self::from, |program| Self::judged(as_shown(program, options), options))
    }

    /// The steps and the normal form of a source text.
    pub fn reduce(source: &str, options: Options) -> Self {
        read(source, options).map_or_else(Self::from, |program| Self::reduced(program, options))
    }

    /// The [`Expansion`] of a source text, with its counts.
    pub fn expand(source: &str, mut options: Options) -> Self {
        let program = match read(source, options) {
            Ok(program) => program,
            Err(error) => return error.into(),
        };
        let outside = match choose(&program, &mut options) {
            Ok(chosen) => chosen.and_then(|chosen| Some(chosen.outside?.summary)),
            Err(error) => return Self::refusal(program, error),
        };
        match program.term.expansion(options.system) {
            Ok(expansion) => Self {
                options,
                outside,
                ..Self::new(Body::Expansion { program, expansion: Box::new(expansion) }, None)
            },
            Err(refusal) => {
                let error = program.explain(&refusal);
                Self::refusal(program, error)
            }
        }
    }

    /// The [`Growth`] of a source text.
    pub fn vary(source: &str, options: Options, variation: &Variation) -> Self {
        let growth = crate::statements(source, options.reading).and_then(|all| all.growth(variation));
        growth.map_or_else(Self::from, |growth| Self { options, ..Self::new(Body::Growth(Box::new(growth)), None) })
    }

    /// The answer to one statement of a text: what its command asks for, or else what [`Report::judge`] gives for a
    /// judgement and [`Report::infer`] for a term.
    ///
    /// ```
    /// use linrank_core::{Options, Reading, Report, statements};
    ///
    /// let script = statements("d = λx.x x\nreduceApp (d I) count", Reading::Auto)?;
    /// let answers: Vec<String> = script.iter().map(|each| Report::run(each, Options::default()).to_string()).collect();
    /// assert_eq!(answers, ["term   (λx.x x) (λx.x)\nsteps  2  (applicative)\n"]);
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn run(statement: Statement<'_>, mut options: Options) -> Self {
        let program = match statement.program() {
            Ok(program) => as_shown(program, options),
            Err(error) => return error.into(),
        };
        let command = match statement.command() {
            Some(command) => command,
            None if program.is_judgement() => return Self::judged(program, options),
            None => return Self::inference(program, options),
        };
        options.trace |= command.detail == Some(Detail::Steps);
        let report = match command.task {
            Task::Infer(system) => Self::inference(program, Options { system, auto: false, ..options }),
            Task::Reduce(strategy) => Self::reduced(program, Options { strategy, ..options }),
        };
        Self { count_only: command.detail == Some(Detail::Count), ..report }
    }

    /// A derivation for a source text, with the kernel's verdict. One that the kernel refuses is not given.
    pub fn derive(source: &str, options: Options) -> Self {
        let program = match read(source, options) {
            Ok(program) => program,
            Err(error) => return error.into(),
        };
        match crate::derive(&program, options.calculus).and_then(|derivation| Ok((derivation.check()?, derivation))) {
            Ok((verdict, derivation)) => {
                let body = Body::Derivation { program, derivation: Box::new(derivation), verdict };
                Self { options, ..Self::new(body, None) }
            }
            Err(error) => Self::refusal(program, error),
        }
    }

    /// UNIFY_Q on equations such as `a -o a = b -o c`.
    pub fn unify(equations: &str) -> Self {
        Self::unify_with(equations, Options::default())
    }

    /// [`Report::unify`], with types written as [`Options::types`] says.
    pub fn unify_with(equations: &str, options: Options) -> Self {
        let (unifier, notes) = match Unifier::parse_with_notes(equations) {
            Ok((unifier, notes)) => {
                (unifier.with_type_style(options.types), notes.into_iter().map(|note| note.message))
            }
            Err(error) => return error.into(),
        };
        let mut ended = unifier.clone();
        match ended.find_map(Result::err) {
            Some(limit) => Error::from(limit).into(),
            None => Self::new(
                Body::Unification(Box::new(unifier), notes.collect()),
                ended.failure().map(Error::occurs_check),
            ),
        }
    }

    /// The rank and the linear rank of a type such as `(a & b -> c) -o d`.
    pub fn rank(ty: &str) -> Self {
        Ranked::parse(ty).map_or_else(Self::from, |ranked| Self::new(Body::Rank(Box::new(ranked)), None))
    }

    /// The kernel's verdict on a derivation file.
    pub fn check(json: &str) -> Self {
        let verdict = Derivation::from_json(json).and_then(|derivation| derivation.check());
        verdict.map_or_else(Self::from, Self::from)
    }

    /// A refusal of a term that could be read, such as one by [`derive`](crate::derive).
    pub fn refusal(program: Program, error: Error) -> Self {
        Self::new(Body::Inference { program, typing: None, alternatives: Vec::new() }, Some(error))
    }

    /// What a census found.
    pub fn census(census: &Census, tally: Tally) -> Self {
        Self::new(Body::Census(census.system, tally), None)
    }

    /// Why the command refused, if it did.
    pub fn error(&self) -> Option<&Error> {
        self.error.as_ref()
    }

    /// The term that was read or proved.
    pub fn term(&self) -> Option<&Term> {
        match &self.body {
            Body::Check(verdict) => Some(&verdict.term),
            _ => self.program().map(Program::term),
        }
    }

    /// What [`Report::infer`] found.
    pub fn typing(&self) -> Option<&Typing> {
        match &self.body {
            Body::Inference { typing, .. } | Body::Judgement { typing, .. } => typing.as_deref(),
            _ => None,
        }
    }

    /// What [`Options::profile`] asks for.
    pub fn profile(&self) -> Option<&Profile> {
        self.profile.as_ref()
    }

    /// The system that [`Options::auto`] has chosen.
    pub fn chosen_system(&self) -> Option<System> {
        (self.options.auto && (self.typing().is_some() || self.expansion().is_some())).then_some(self.options.system)
    }

    /// What [`Report::judge`] found.
    pub fn ruling(&self) -> Option<&Ruling> {
        if let Body::Judgement { ruling, .. } = &self.body { ruling.as_deref() } else { None }
    }

    /// What [`Report::reduce`] found.
    pub fn reduction(&self) -> Option<&Reduction> {
        if let Body::Reduction { reduction, .. } = &self.body { Some(reduction) } else { None }
    }

    /// What [`Report::expand`] found.
    pub fn expansion(&self) -> Option<&Expansion> {
        if let Body::Expansion { expansion, .. } = &self.body { Some(expansion) } else { None }
    }

    /// What [`Report::vary`] found.
    pub fn growth(&self) -> Option<&Growth> {
        if let Body::Growth(growth) = &self.body { Some(growth) } else { None }
    }

    /// What [`Report::derive`] built and the kernel accepted.
    pub fn derivation(&self) -> Option<&Derivation> {
        if let Body::Derivation { derivation, .. } = &self.body { Some(derivation) } else { None }
    }

    /// Sentences to show beside the result: how the text was read, and which systems would type it.
    pub fn notes(&self) -> Vec<String> {
        let mut notes = self.notes_on_reading();
        notes.extend(self.outside.clone());
        if let Body::Inference { alternatives, .. } = &self.body {
            let mut others = Vec::new();
            for Alternative { system, reason } in alternatives {
                match reason {
                    Some(reason) => notes.push(format!("{reason} The system `{system}` types it.")),
                    None => others.push(format!("`{system}`")),
                }
            }
            notes.extend((!others.is_empty()).then(|| format!("It also has a type under {}.", others.join(", "))));
        }
        notes
    }

    /// The calls of T, the reduction sequence, the expansion, the derivation, the unification steps or the table of
    /// growth, to paste into a LaTeX article.
    pub fn to_latex(&self) -> Option<String> {
        self.to_latex_with(LatexOptions::default())?.ok()
    }

    /// [`Report::to_latex`] with choices. It is an error to ask for a call that the inference does not have.
    pub fn to_latex_with(&self, LatexOptions { class, document, call }: LatexOptions) -> Option<Result<String, Error>> {
        let fragment = match &self.body {
            Body::Inference { program, .. } => program.term.trace(self.options.system).to_latex(class, &[], call),
            Body::Reduction { program, reduction } => {
                Ok(reduction_to_latex(self.replay(&program.term, reduction).map(|(term, _)| term), class))
            }
            Body::Derivation { derivation, .. } => Ok(Proof::new(derivation, Selection::default()).to_latex(class)),
            Body::Expansion { expansion, .. } => Ok(expansion.to_latex(class)),
            Body::Growth(growth) => Ok(growth.to_latex(class)),
            Body::Unification(unifier, _) => Ok(unifier.to_latex(class)),
            Body::Nothing | Body::Judgement { .. } | Body::Rank(_) | Body::Check(_) | Body::Census(..) => return None,
        };
        Some(fragment.map(|fragment| if document { class.document(&fragment) } else { fragment }))
    }

    fn notes_on_reading(&self) -> Vec<String> {
        let mut notes = self.program().map_or(Vec::new(), Program::note_messages);
        match &self.body {
            Body::Unification(_, own) => notes.extend_from_slice(own),
            Body::Judgement { ruling, .. } => notes.extend(ruling.iter().flat_map(|ruling| ruling.notes())),
            _ if self.program().is_some_and(Program::is_judgement) => {
                notes.push("Only the term of this judgement is used. To check its typing, use `judge`.".into());
            }
            _ => {}
        }
        notes
    }

    fn program(&self) -> Option<&Program> {
        match &self.body {
            Body::Inference { program, .. }
            | Body::Judgement { program, .. }
            | Body::Reduction { program, .. }
            | Body::Expansion { program, .. }
            | Body::Derivation { program, .. } => Some(program),
            Body::Growth(growth) => Some(&growth.program),
            Body::Nothing | Body::Unification(..) | Body::Rank(_) | Body::Check(_) | Body::Census(..) => None,
        }
    }

    fn trace(&self, program: &Program, subscripts: Subscripts) -> Option<Trace> {
        self.options.trace.then(|| program.term.expanded().trace_numbered(self.options.system, subscripts))
    }

    /// Each term of the reduction, with the redex that led to it.
    fn replay(&self, start: &Term, reduction: &Reduction) -> impl Iterator<Item = (Term, Option<Redex>)> + use<> {
        let mut stepper = start.steps(self.options.strategy, self.options.budget);
        let (first, steps) = ((stepper.term(), None), reduction.steps);
        std::iter::once(first).chain(std::iter::from_fn(move || {
            let redex = (stepper.taken() < steps).then(|| stepper.next()?.ok())??;
            Some((stepper.term(), Some(redex)))
        }))
    }

    /// The start of the reduction in writing, with the redex of each step.
    fn listing(&self, program: &Program, reduction: &Reduction, notation: Notation) -> (Listing, Vec<Redex>) {
        let mut redexes = Vec::new();
        let mut terms = self.replay(&program.term.expanded(), reduction).map(|(term, redex)| {
            redexes.extend(redex);
            term
        });
        let mut listing = Listing::new(&mut terms, notation);
        listing.cut |= listing.terms.len() as u64 <= reduction.steps;
        (listing, redexes)
    }
}

/// Under `auto`, sets the system of the options to the one that is chosen.
fn choose(program: &Program, options: &mut Options) -> Result<Option<Chosen>, Error> {
    if !options.auto {
        return Ok(None);
    }
    options.system = System::default();
    let chosen = program.infer_auto(Effort::Thorough)?;
    options.system = chosen.system;
    Ok(Some(chosen))
}

fn read(source: &str, options: Options) -> Result<Program, Error> {
    Ok(as_shown(crate::parse_with(source, options.reading)?, options))
}

fn as_shown(program: Program, options: Options) -> Program {
    let program = program.with_type_style(options.types);
    if options.expand { program.expanded() } else { program }
}

/// The fragment that opens a counterexample on the page.
fn link_to(term: &Term, system: System) -> String {
    Link { system, ..Link::new(&term.to_string()) }.encode()
}
