//! The student gives the principal typing, or the rule that refuses the term.

use super::answers::{Named, Rule, read_term, rule_named, says_none};
use super::exercise::{Exercise, Feedback, Grade, ask_again, quoted, right, wrong};
use super::wording::{without_lead_in, without_reason};
use super::work::{MOST_LISTED, WorkedAnswer};
use crate::inference::calls::rule_name;
use crate::inference::listing::ListedCalls;
use crate::input::facts::Facts;
use crate::math::Math;
use hashbrown::HashSet;
use linrank_core::print::times;
use linrank_core::{
    Call, Case, Error, ErrorKind, Program, Reading, Refusal, Ruling, Subterm, System, TermShape, Trace, TypeRef,
};

const TURNSTILES: [&str; 4] = ["⊢₂", "⊢", "|-", "\\vdash"];

/// The parts of `Γ ⊢ M : σ`. An answer may leave out `Γ ⊢` and `M :`.
struct Claim<'a> {
    environment: &'a str,
    term: &'a str,
    ty: &'a str,
}

impl<'a> Claim<'a> {
    fn of(answer: &'a str) -> Self {
        let (environment, rest) = TURNSTILES.iter().find_map(|sign| answer.split_once(sign)).unwrap_or(("", answer));
        let (term, ty) = rest.rsplit_once(':').unwrap_or(("", rest));
        Self { environment, term: term.trim_end_matches(':').trim(), ty }
    }
}

/// What a typing that holds says beyond the principal one. The student has not seen that, so its variables are no help.
fn excess(ruling: &Ruling) -> String {
    let images: Vec<TypeRef<'_>> = ruling.substitution().map(|(_, ty)| ty).collect();
    let mut seen = HashSet::new();
    let arrow = images.iter().find(|ty| ty.sides().is_some());
    match (arrow, images.iter().find(|ty| !seen.insert(ty.id()))) {
        (Some(arrow), _) => {
            format!("It has `{}` where any type would do. Put a type variable there.", arrow.formula(200).text)
        }
        (None, Some(shared)) => format!(
            "It has `{}` in places that the term does not force to be equal. Give them different variables.",
            shared.formula(200).text
        ),
        (None, None) => "It assumes a type that the term does not need.".into(),
    }
}

pub(super) struct Typing<'a> {
    facts: &'a Facts,
    program: &'a Program,
    trace: &'a Trace,
    system: System,
    /// Why the term has no typing.
    refusal: Option<Error>,
}

impl<'a> Typing<'a> {
    pub(super) fn new(facts: &'a Facts) -> Result<Self, Error> {
        let (program, system) = (facts.program()?, facts.input.system);
        match linrank_core::infer(program, system).err() {
            Some(error) if error.kind() == ErrorKind::Limit => Err(error),
            refusal => Ok(Self { facts, program, trace: facts.trace()?, system, refusal }),
        }
    }

    /// Why a rule refuses the term. Inference stops at the first that does, but a later one is a right answer too.
    fn refusal_by(&self, rule: Rule) -> Option<Error> {
        let refusal = self.refusal.clone()?;
        match (rule, refusal.kind()) {
            (Rule::UnusedBinder, ErrorKind::UnusedBinder)
            | (Rule::ArgumentNotLinear, ErrorKind::ArgumentNotLinear)
            | (Rule::OccursCheck, ErrorKind::NotUnifiable) => Some(refusal),
            (Rule::ArgumentNotLinear, _) => {
                let later = linrank_core::infer(self.program, self.system.accepting_unused_binders()?).err();
                later.filter(|error| error.kind() == ErrorKind::ArgumentNotLinear)
            }
            (Rule::UnusedBinder, _) if self.system.refuses_unused_binders() => {
                let lambda = self.program.term().subterms().find(|&lambda| self.uses(lambda) == Some(0))?;
                let message = format!("Rule 2(a): {} never uses its variable.", quoted(lambda));
                Some(Error::new(ErrorKind::UnusedBinder, message))
            }
            _ => None,
        }
    }

    /// How often a λ uses its variable.
    fn uses(&self, lambda: Subterm<'_>) -> Option<usize> {
        let is_own = |variable: &Subterm<'_>| variable.binder().is_some_and(|binder| binder.id() == lambda.id());
        matches!(lambda.shape(), TermShape::Lam(..)).then(|| self.program.term().subterms().filter(is_own).count())
    }

    fn check_rule(&self, rule: Rule) -> Feedback {
        if let Some(refusal) = self.refusal_by(rule) {
            return right(refusal.to_string());
        }
        let why_not = match rule {
            Rule::UnusedBinder if self.system.refuses_unused_binders() => {
                "Rule 2(a) refuses a λ that never uses its variable, but every λ here uses its own."
            }
            Rule::UnusedBinder => "In this system a λ need not use its variable.",
            Rule::ArgumentNotLinear => {
                "Rule 3(d) refuses an argument whose type is not linear, and it refuses no argument here."
            }
            Rule::OccursCheck => "The occurs check does not fail here.",
            Rule::Other => "That rule gives a type. The rules that refuse are 2(a) and 3(d).",
        };
        let next = if self.refusal.is_some() { "Another rule refuses the term." } else { "The term has a typing." };
        wrong(format!("{why_not} {next}"))
    }

    /// The claim is checked as any judgement is.
    fn check_claim(&self, Claim { environment, term, ty }: Claim<'_>) -> Result<Feedback, Error> {
        let own = self.program.term();
        if !["", "M"].contains(&term) && !read_term(term, own, &self.facts.input).is_ok_and(|term| term == *own) {
            return Ok(ask_again(
                "What stands before the colon is not this term. Give just the type, or the types of the free \
                 variables, then ⊢, and then the type.",
            ));
        }
        let judgement = linrank_core::parse_with(&format!("{environment} ⊢ {} : {ty}", own.expanded()), Reading::Words);
        let judgement = match judgement {
            Ok(judgement) if judgement.term() == own => judgement.with_type_style(self.facts.input.types),
            Ok(_) => return Ok(ask_again("That cannot be read as one typing.")),
            Err(error) => {
                return Ok(ask_again(format!("That cannot be read as a typing, or as the name of a rule. {error}")));
            }
        };
        if self.refusal.is_some() {
            return Ok(wrong(format!(
                "You gave a typing, but this term has none in the system `{}`. Name the rule that refuses it.",
                self.system
            )));
        }
        let ruling = judgement.judge(self.system)?;
        let notes: String = ruling.notes().iter().map(|note| format!(" {note}")).collect();
        Ok(match (ruling.is_principal(), ruling.holds()) {
            (true, _) => right(format!("{ruling}{notes}")),
            (_, true) => wrong(format!("That typing holds but is not principal. {}", excess(&ruling))),
            (_, false) => wrong(format!("That typing does not hold{}", ruling.reason())),
        })
    }

    /// Any word may be a name in a typing. So words are left out only if the whole answer cannot be read.
    fn check_sentence(&self, answer: &str) -> Feedback {
        let check = |claim| {
            self.check_claim(Claim::of(claim)).unwrap_or_else(|_| {
                wrong("That is not the principal typing. linrank cannot tell whether it holds in this system.")
            })
        };
        let is_marked = |feedback: &Feedback| feedback.grade != Grade::AskAgain;
        let whole = check(answer);
        let claim = without_lead_in(without_reason(answer));
        // A word that is left over would be read as a type variable.
        if is_marked(&whole) || claim.chars().all(char::is_alphabetic) {
            return whole;
        }
        Some(check(claim)).filter(is_marked).unwrap_or(whole)
    }

    fn typing_of(&self, call: Call<'_>) -> String {
        format!("`{}`", Math::judgement(&call.judgement(), call.subterm(), self.program, 300).text)
    }

    fn hint_at(&self, refusal: &Refusal) -> String {
        let at = |id| self.program.term().subterm(id).map_or(String::new(), quoted);
        match *refusal {
            Refusal::UnusedBinder { lambda, .. } => format!("How often does {} use each variable?", at(lambda)),
            Refusal::ArgumentNotLinear { argument, .. } => {
                format!("Find the type of the argument {}. Is it linear?", at(argument))
            }
            Refusal::NotUnifiable { application, .. } => format!("Try to solve the equations for {}.", at(application)),
            _ => "Type the parts of the term from the inside out.".into(),
        }
    }
}

impl Exercise for Typing<'_> {
    fn question(&self) -> String {
        "What is the principal typing? If there is none, name the rule that refuses the term.".into()
    }

    fn format(&self) -> &'static str {
        let is_open = self.program.term().subterms().any(|subterm| matches!(subterm.shape(), TermShape::Free(_)));
        if is_open {
            "Such as x : a, y : b |- c. Type -o for ⊸, & for ∩ and -> for →"
        } else {
            "A type, with -o for ⊸, & for ∩ and -> for →"
        }
    }

    fn check(&mut self, answer: &str) -> Feedback {
        match (rule_named(answer), &self.refusal) {
            (Named::One(rule), _) => self.check_rule(rule),
            (Named::Unclear, _) => ask_again("Name just one rule, such as 2(a), or give the typing."),
            (_, Some(_)) if says_none(answer) => ask_again("It has none, but why? Name the rule that refuses it."),
            (_, None) if says_none(answer) => wrong("The term does have a typing."),
            (Named::Nothing, _) => self.check_sentence(answer),
        }
    }

    fn hint(&self) -> String {
        let last = match (self.trace.refusal(), self.trace.calls().next_back()) {
            (Some(refusal), _) => return self.hint_at(refusal),
            (None, Some(last)) if !self.trace.is_cut() => last,
            (None, _) => return "Type the parts of the term from the inside out.".into(),
        };
        match (last.case(), last.subterm().shape(), &last.premises()[..]) {
            (_, TermShape::Lam(name, _), &[body]) => {
                let uses = self.uses(last.subterm()).filter(|&uses| uses > 0).map_or("nowhere".into(), times);
                format!("The body has the typing {}. It uses `{name}` {uses}.", self.typing_of(body))
            }
            (case @ Case::IntersectionFunction(0), ..) | (case, _, &[] | &[_]) => {
                format!("{} {}", rule_name(case.name()), last.explanation())
            }
            (_, _, &[function, argument, ..]) => {
                let (function, argument) = (self.typing_of(function), self.typing_of(argument));
                format!("The parts have the typings {function} and {argument}. {}", last.explanation())
            }
        }
    }

    fn solution(&self, facts: &Facts) -> Result<WorkedAnswer, Error> {
        ListedCalls::new(facts, MOST_LISTED).map(WorkedAnswer::Calls)
    }
}
