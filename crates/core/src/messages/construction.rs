//! What a user who builds a derivation by hand is told.

use crate::construction::cells::{Role, Side, Value};
use crate::construction::plan::{Flaw, Kind};
use crate::construction::rule::{LogicalRule, Move};
use crate::construction::solve::Unsolved;
use crate::construction::state::{Advice, Construction, Obstacle};
use crate::construction::written::Written;
use crate::derivation::Node;
use crate::print::legend::Legend;
use crate::print::pen::{Notation, formula};
use crate::print::types::Printer;
use crate::print::{Subject, rule_title, times};
use crate::types::Ty;
use crate::{Calculus, Derivation, Error, ErrorKind, Term};

/// The most bytes of a term or a type that a message quotes.
const QUOTED: usize = 120;

impl LogicalRule {
    /// Its name in the paper, such as `⊸ Introₜ`.
    pub fn title(self) -> String {
        rule_title(self.rule(), Notation::Unicode)
    }
}

impl Term {
    /// Starts a derivation with the one goal `Γ ⊢ M : ?`, in the linear or the quantitative rules.
    ///
    /// ```
    /// use linrank_core::{Calculus, LogicalRule, Move, parse};
    ///
    /// let mut built = parse("λx.x")?.term().construction(Calculus::Quantitative)?;
    /// built.apply(Move::new(0, LogicalRule::LinearIntroTight, 1))?;
    /// built.apply(Move::new(built.goals()[0], LogicalRule::Axiom, 1))?;
    /// assert_eq!(built.derivation()?.check()?.certified_steps(), Some(0));
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn construction(&self, calculus: Calculus) -> Result<Construction, Error> {
        if !matches!(calculus, Calculus::Linear | Calculus::Quantitative) {
            let why = "A derivation is built by hand in the `linear` or the `quantitative` rules.";
            return Err(Error::new(ErrorKind::Unsupported, why));
        }
        Ok(Construction::start(self, calculus)?)
    }
}

/// Quotes the parts of a construction as its tree shows them.
struct Speaker<'a> {
    built: &'a Construction,
    written: Written,
}

impl Speaker<'_> {
    fn node(&self, at: usize) -> &Node {
        &self.written.derivation.nodes[self.written.nodes[at] as usize]
    }

    fn subject(&self, at: usize) -> String {
        let subjects = Subject { subjects: &self.written.derivation.subjects, abbreviated: true };
        format!("`{}`", formula(Notation::Unicode, QUOTED, |pen| pen.shapes(self.node(at).subject.0, &subjects)).text)
    }

    fn ty(&self, ty: Option<Ty>) -> String {
        let types = &self.written.derivation.types;
        let write =
            |ty| formula(Notation::Unicode, QUOTED, |pen| Printer::new(types, &mut Legend::default()).ty(pen, ty));
        format!("`{}`", ty.map(write).unwrap_or_default().text)
    }

    /// The variable of a λ.
    fn binder(&self, lambda: usize) -> String {
        let subjects = &self.written.derivation.subjects;
        let crate::term::Subject::Lam(name, _) = subjects[self.node(lambda).subject] else { return "it".into() };
        format!("`{}`", formula(Notation::Unicode, QUOTED, |pen| pen.name(subjects.names.spelling(name))).text)
    }

    /// How many members the arrow of a λ or an application has, and why.
    fn members(&self, at: usize) -> String {
        let plan = &self.built.plan;
        let (count, is_lambda) = (times(plan.members(at)), plan.places[at].kind == Kind::Abstraction);
        if is_lambda {
            let uses = &plan.places[at].uses;
            let is_copied = uses.iter().any(|&used| {
                uses.iter().any(|&other| other != used && plan.places[other].node == plan.places[used].node)
            });
            let copies = if is_copied { ", since it stands in an argument that is copied" } else { "" };
            return format!("{} uses {} {count}{copies}", self.subject(at), self.binder(at));
        }
        let function = self.subject(plan.places[at].premises[0]);
        match plan.receiver(at) {
            None => format!("{function} gets its type from a variable, and a variable's types are linear"),
            Some(lambda) if plan.members(lambda) == 0 => format!("{function} never uses its argument"),
            Some(_) => format!("{function} uses its argument {count}"),
        }
    }

    fn flaw(&self, lambda: usize, flaw: Flaw) -> String {
        match flaw {
            Flaw::Unused => format!(
                "{} never uses {}. So the premise cannot declare it, as every Intro rule demands.",
                self.subject(lambda),
                self.binder(lambda)
            ),
            Flaw::NotLinear { argument } if argument == lambda => {
                format!(
                    "{}, so its type has an intersection. But an argument's type must be linear.",
                    self.members(lambda)
                )
            }
            Flaw::NotLinear { argument } => format!(
                "{}, so the type of the argument {} has an intersection. But an argument's type must be linear.",
                self.members(lambda),
                self.subject(argument)
            ),
        }
    }

    /// What a goal's multi-type says of it.
    fn needed(&self, goal: usize) -> String {
        let meaning = match self.built.cells.find(Role::Goal.of(goal, Side::Multi)).1 {
            Value::Arrow => ", which says that it will be applied",
            Value::Tight => ", which can only be `Abs` or `Neutral`",
            Value::Abs => ", which says that it becomes a λ that is never applied",
            Value::Neutral => ", which says that it never becomes a λ",
            Value::Unknown => "",
        };
        format!("this goal has the multi-type {}{meaning}", self.ty(self.node(goal).multi))
    }

    fn obstacle(&self, Move { goal, rule, copies }: Move, obstacle: Obstacle) -> String {
        let (plan, title) = (&self.built.plan, rule.title());
        match obstacle {
            Obstacle::NoGoal => "There is no such open goal.".into(),
            Obstacle::NotInCalculus => format!("The linear rules have no {title}."),
            Obstacle::Kind => {
                let (wanted, given) = (kind_name(rule.kind()), kind_name(plan.places[goal].kind));
                format!("{title} is for {wanted}, but {} is {given}.", self.subject(goal))
            }
            Obstacle::Members => {
                let wanted = match (rule.kind(), rule.has_intersection()) {
                    (Kind::Abstraction, false) => "is for a λ that uses its variable once".into(),
                    (Kind::Abstraction, true) => "is for a λ that uses its variable several times".into(),
                    (_, true) if plan.members(goal) > 1 => format!("would type the argument {}", times(copies)),
                    (_, true) => "is for a function that uses its argument several times".into(),
                    (_, false) => "is for a function that uses its argument once".to_owned(),
                };
                format!("{title} {wanted}, but {}.", self.members(goal))
            }
            Obstacle::Flaw(flaw) => format!("{title} cannot apply: {}", self.flaw(goal, flaw)),
            Obstacle::Unsolved(Unsolved::TooHard) => {
                "The copies can be ordered in too many ways to tell whether this rule fits. Close them from left to right."
                    .into()
            }
            Obstacle::Unsolved(Unsolved::Clash) => {
                let given = match (rule.kind(), rule.is_tight()) {
                    (Kind::Variable, _) => {
                        let declared = self.node(goal).env.first().and_then(|only| only.multi.first().copied());
                        format!("the multi-type that the environment declares, which is {}", self.ty(declared))
                    }
                    (Kind::Abstraction, true) => "the multi-type `Abs`".into(),
                    (Kind::Abstraction, false) => "an arrow as its multi-type".into(),
                    (Kind::Application, _) => "the multi-type `Neutral`".into(),
                };
                format!("{title} gives {} {given}. But {}.", self.subject(goal), self.needed(goal))
            }
        }
    }

    fn reason(&self, Move { goal, rule, copies }: Move) -> String {
        let subject = self.subject(goal);
        let shape = match rule.kind() {
            Kind::Variable => return format!("{subject} is a variable. Choose Axiom."),
            Kind::Abstraction => format!("{}.", self.members(goal)),
            Kind::Application => format!("{subject} is an application, and {}.", self.members(goal)),
        };
        let fate = match (rule.kind(), rule.is_tight()) {
            _ if !self.built.calculus.counts() => "",
            (Kind::Abstraction, true) => " This λ is never applied, so it stays in the normal form.",
            (Kind::Abstraction, false) => " This λ will be applied, which costs a step.",
            (_, true) => " The function never becomes a λ, so this application stays in the normal form.",
            (_, false) => " The function is a λ or becomes one, so a step removes this application.",
        };
        let copies = if rule.takes_copies() { format!(", with {copies} copies") } else { String::new() };
        format!("{shape}{fate} Choose {}{copies}.", rule.title())
    }

    fn advice(&self, advice: Advice) -> String {
        match advice {
            Advice::Make(next) => self.reason(next),
            Advice::TakeBack(number) => {
                let (Move { goal, rule, .. }, moves) = (self.built.moves[number], self.built.moves.len());
                let (title, subject, undone) = (rule.title(), self.subject(goal), times(moves - number));
                format!("No tight derivation goes on from {title} for this {subject}. Undo {undone} to take it back.")
            }
            Advice::Reach(lambda) if self.built.goals().contains(&lambda) => {
                let places = &self.built.plan.places;
                let is_argument = places[lambda].parent.is_some_and(|parent| places[parent].premises[0] != lambda);
                let role = if is_argument { "for the argument " } else { "" };
                format!("Pick the goal {role}{}. Does any rule fit it?", self.subject(lambda))
            }
            Advice::Reach(lambda) => {
                format!("Work towards the goal {}, and see whether any rule fits it.", self.subject(lambda))
            }
        }
    }
}

fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Variable => "a variable",
        Kind::Abstraction => "a λ",
        Kind::Application => "an application",
    }
}

impl Construction {
    fn speaker(&self) -> Result<Speaker<'_>, Error> {
        Ok(Speaker { built: self, written: self.written()? })
    }

    /// The tree so far, with Exchange and Contraction supplied. The kernel rejects it while it has a goal.
    ///
    /// Once it has none, each unknown type is a type variable, and each unknown multi-type is `Neutral`.
    pub fn derivation(&self) -> Result<Derivation, Error> {
        Ok(self.written()?.derivation)
    }

    /// Applies a rule to a goal. If it cannot apply, nothing changes, and the error says why.
    pub fn apply(&mut self, next: Move) -> Result<(), Error> {
        let Err(obstacle) = self.make(next) else { return Ok(()) };
        let kind =
            if obstacle == Obstacle::Unsolved(Unsolved::TooHard) { ErrorKind::Limit } else { ErrorKind::Rejected };
        Err(Error::new(kind, self.speaker()?.obstacle(next, obstacle)))
    }

    /// The term of a goal, or of a judgement that was one, between backticks.
    pub fn quote(&self, goal: usize) -> Result<String, Error> {
        if !self.in_sight().contains(&goal) {
            return Err(Error::new(ErrorKind::Rejected, "There is no such goal."));
        }
        Ok(self.speaker()?.subject(goal))
    }

    /// Whether some rule can be applied to this goal.
    pub fn has_rule_for(&self, goal: usize) -> bool {
        let may_apply = |next| matches!(self.after(next), Ok(_) | Err(Obstacle::Unsolved(Unsolved::TooHard)));
        self.goals().contains(&goal) && self.candidates(goal).into_iter().any(may_apply)
    }

    /// Why no derivation can close this goal, whatever was chosen before. Then the term has none.
    pub fn dead_end(&self, goal: usize) -> Result<Option<String>, Error> {
        let flaw = if self.goals().contains(&goal) { self.plan.flaw(goal) } else { None };
        flaw.map(|flaw| Ok(self.speaker()?.flaw(goal, flaw))).transpose()
    }

    /// What to do next, preferably at this goal. `None` if the derivation is finished, and is tight if the rules count.
    pub fn hint(&self, goal: usize) -> Result<Option<String>, Error> {
        self.advice(goal).map(|advice| Ok(self.speaker()?.advice(advice))).transpose()
    }

    /// What keeps a finished derivation from being tight: one sentence for each rule that should have a small t.
    pub fn slack(&self) -> Result<Vec<String>, Error> {
        if !self.calculus.counts() || !self.goals().is_empty() {
            return Ok(Vec::new());
        }
        let speaker = self.speaker()?;
        let is_slack = |made: &&Move| {
            let has_arrow = made.rule != LogicalRule::Axiom && !made.rule.is_tight();
            has_arrow && self.cells.partner(&self.plan, made.goal, Side::Multi).is_none()
        };
        let sentence = |&Move { goal, rule, .. }: &Move| {
            let (title, subject) = (rule.title(), speaker.subject(goal));
            match rule.kind() {
                Kind::Abstraction => format!("{title} paid a step for {subject}, but that λ is never applied."),
                _ => format!("{title} gave the function of {subject} an arrow, but it never becomes a λ."),
            }
        };
        Ok(self.moves.iter().filter(is_slack).map(sentence).collect())
    }
}
