//! The student chooses each redex, or writes each next term up to α. A term with no word before it is the next term.

use super::answers::{after_arrow, read_term, redex_chosen, term_in_sentence};
use super::exercise::{Exercise, Feedback, LARGEST, ask_again, quoted, right, unfit, wrong};
use super::slips::{alone, as_shown, free_variables, renamed_apart, unbracketed, without_renaming};
use super::work::{MOST_LISTED, TermPart, Work, WorkedAnswer};
use crate::input::facts::{Facts, Input};
use crate::reduction::listing::ListSteps;
use crate::reduction::player::Route;
use crate::reduction::steps::with_names;
use linrank_core::print::{self, Tag, counted};
use linrank_core::{Budget, Error, NodeId, Stepper, Strategy, Subterm, Term, TermShape};

/// Starts the answer that a click gives. The position of the λ or the name follows.
const CLICKED: char = '@';
const FINISHED: [&str; 4] = ["done", "none", "normal form", "nf"];
/// A wrong term is looked for among the results of this many other steps.
const MOST_COMPARED: usize = 40;
const BYTES: usize = 2_000;

pub(super) struct Reducing<'a> {
    input: &'a Input,
    strategy: Strategy,
    stepper: Stepper,
    term: Term,
    earlier: Vec<Term>,
    /// `None` once the exercise is over.
    next: Option<NodeId>,
}

/// Why a strategy does not take some other redex.
fn preference(strategy: Strategy) -> String {
    match strategy {
        Strategy::Leftmost | Strategy::Head | Strategy::CallByName => {
            "That redex is not leftmost. Another one starts further to the left.".into()
        }
        Strategy::Applicative => {
            "That redex is not next. Applicative order finishes a redex's argument and its body before the redex."
                .into()
        }
        Strategy::CallByValue => {
            "That redex is not next. Call-by-value evaluates the function, then the argument, and never goes under a λ."
                .into()
        }
        other => format!("That redex is not the one that the {} strategy takes next.", other.adjective()),
    }
}

fn is_inside(inner: Subterm<'_>, outer: Subterm<'_>) -> bool {
    inner.ancestors().chain([inner]).any(|above| above.id() == outer.id())
}

/// The term in parts, of which each λ and each name can be clicked.
fn clickable(term: &Term) -> Vec<TermPart> {
    let formula = term.root().formula(BYTES);
    let target = |tagged: &linrank_core::print::Tagged| {
        let Tag::Subterm(id) = tagged.tag else { return None };
        let (subterm, text) = (term.subterm(id)?, &formula.text[tagged.range.clone()]);
        let end = match (subterm.abbreviation(), subterm.shape()) {
            (Some(_), _) => text.len(),
            (None, TermShape::Lam(..)) => text.find('.')?,
            (None, _) => return None,
        };
        Some((tagged.range.start + usize::from(text.starts_with('('))..tagged.range.start + end, subterm))
    };
    let mut targets: Vec<_> = formula.tags.iter().filter_map(target).collect();
    targets.sort_by_key(|(bytes, _)| bytes.start);
    let plain = |text: &str| TermPart { text: text.into(), is_name: false, answer: None };
    let (mut parts, mut at) = (Vec::new(), 0);
    for (bytes, subterm) in targets {
        parts.push(plain(&formula.text[at..bytes.start]));
        at = bytes.end;
        parts.push(TermPart {
            text: formula.text[bytes].into(),
            is_name: subterm.abbreviation().is_some(),
            answer: Some(format!("{CLICKED}{}", subterm.id().index())),
        });
    }
    parts.push(plain(&formula.text[at..]));
    parts
}

impl<'a> Reducing<'a> {
    pub(super) fn new(facts: &'a Facts, strategy: Strategy) -> Result<Self, Error> {
        let term = facts.program()?.term().clone();
        let mut stepper = term.steps(strategy, Budget::default().max_size(10 * LARGEST));
        let form = strategy.form().title();
        let next = stepper.next_redex()?.ok_or_else(|| unfit(format!("This term is already in {form}.")))?;
        Ok(Self { input: &facts.input, strategy, stepper, term, earlier: Vec::new(), next: Some(next) })
    }

    /// The term after each of the strategy's next steps.
    fn later(&self) -> impl Iterator<Item = Term> {
        let mut stepper = self.stepper.clone();
        std::iter::from_fn(move || stepper.next()?.ok().map(|_| stepper.term())).take(MOST_COMPARED)
    }

    fn after(&self, redex: Subterm<'_>) -> Option<Term> {
        let mut stepper = self.stepper.clone();
        stepper.contract(redex.id()).ok()?.map(|_| stepper.term())
    }

    fn advance(&mut self) -> Feedback {
        self.next = None;
        if !matches!(self.stepper.next(), Some(Ok(_))) || self.stepper.size() > LARGEST {
            return right("That is the step, but the term grows too large to go on by hand.");
        }
        self.earlier.push(std::mem::replace(&mut self.term, self.stepper.term()));
        if self.earlier.contains(&self.term) {
            return right("This term has been here before, so the reduction never ends.");
        }
        self.next = self.stepper.next_redex().ok().flatten();
        let steps = counted(self.earlier.len() as u64, "step");
        match self.next {
            Some(_) => right(format!("That is step {}. Now the next one.", self.earlier.len())),
            None => right(format!("The term is in {}, after {steps}.", self.strategy.form().title())),
        }
    }

    fn redexes(&self) -> impl Iterator<Item = Subterm<'_>> {
        self.term.subterms().filter(|subterm| subterm.is_redex())
    }

    /// A name stands for every λ inside it.
    fn clicked_redex(&self, clicked: Subterm<'_>, next: Subterm<'_>) -> Result<NodeId, Feedback> {
        let stands_for = |redex: &Subterm<'_>| {
            redex.children().next().is_some_and(|lambda| match clicked.abbreviation() {
                Some(_) => is_inside(lambda, clicked),
                None => lambda.id() == clicked.id(),
            })
        };
        let redex = [next].into_iter().chain(self.redexes()).find(stands_for).map(|redex| redex.id());
        redex.ok_or_else(|| {
            wrong(format!("{} is not applied to an argument here, so it starts no redex.", quoted(clicked)))
        })
    }

    /// The redexes that look like `given`.
    fn redexes_like(&self, given: &Term) -> Vec<NodeId> {
        let Some(shown) = as_shown(&self.term) else { return Vec::new() };
        let alike = shown.subterms().filter(|it| it.is_redex() && alone(*it).as_ref() == Some(given));
        alike.map(|redex| redex.id()).collect()
    }

    fn written_redex(&self, text: &str, next: NodeId) -> Result<NodeId, Feedback> {
        let given = self.read(text)?;
        match self.redexes_like(&given)[..] {
            [] => Err(wrong(format!("You chose {}, which is no redex of this term.", quoted(given.root())))),
            [only] => Ok(only),
            ref all if all.contains(&next) => {
                Err(ask_again("The term has that redex more than once. Click the λ of the one that you mean."))
            }
            [first, ..] => Ok(first),
        }
    }

    fn read(&self, text: &str) -> Result<Term, Feedback> {
        read_term(text, &self.term, self.input)
            .map_err(|error| ask_again(format!("That cannot be read as a term. {error}")))
    }

    fn choose(&mut self, redex: NodeId) -> Feedback {
        let reading = format!("You chose the redex {}.", self.term.subterm(redex).map_or(String::new(), quoted));
        let feedback = if self.next == Some(redex) { self.advance() } else { wrong(preference(self.strategy)) };
        feedback.after(&reading)
    }

    fn write(&mut self, answer: &str, next: NodeId) -> Result<Feedback, Feedback> {
        let is_plain = self
            .read(after_arrow(answer))
            .is_ok_and(|term| free_variables(&term).all(|new| free_variables(&self.term).any(|old| old == new)));
        let text = if is_plain { after_arrow(answer) } else { term_in_sentence(answer) };
        let given = self.read(text)?;
        // Words would be read as free variables.
        let is_word = |new: &&str| new.chars().count() > 1 && free_variables(&self.term).all(|old| old != *new);
        if let Some(word) = free_variables(&given).find(is_word) {
            let word = print::name(word, 40);
            return Err(ask_again(format!("`{word}` is no variable of the term. Write only the next term.")));
        }
        if self.later().next().as_ref() == Some(&given) {
            return Ok(self.advance());
        }
        // With no arrow before it, a redex of the term may have been meant as a choice.
        let is_a_term_of_the_reduction = given == self.term || self.later().any(|later| later == given);
        if text == answer && !is_a_term_of_the_reduction && !self.redexes_like(&given).is_empty() {
            return Err(ask_again(
                "That is a redex of the term. To choose it, click its λ, or write “redex” before it. To give the next \
                 term, write all of it after an arrow.",
            ));
        }
        let slip = self.term.subterm(next).and_then(|next| self.slip(&given, next));
        Err(wrong(slip.unwrap_or_default()).after(&format!("You gave {} as the next term.", quoted(given.root()))))
    }

    fn hint_at(&self, next: NodeId) -> Option<String> {
        let shown = as_shown(&self.term)?;
        let TermShape::App(lambda, argument) = self.term.subterm(next)?.shape() else { return None };
        let start = format!("The next redex applies {} to {}.", quoted(lambda), quoted(argument));
        let put =
            |name: &str, body| format!("Put {} in the place of each `{name}` in {}.", quoted(argument), quoted(body));
        if without_renaming(&shown, next) == self.later().next() {
            let TermShape::Lam(name, _) = shown.subterm(lambda.id())?.shape() else { return None };
            return Some(format!("{start} {}", put(name, lambda.children().next()?)));
        }
        let renamed = renamed_apart(&shown, next)?;
        let TermShape::Lam(name, body) = renamed.root().shape() else { return None };
        Some(format!(
            "{start} A λ in the function would capture a variable of the argument, so rename it first: {}. {}",
            quoted(renamed.root()),
            put(name, body)
        ))
    }

    /// What is wrong with a term that is not the next one.
    fn slip(&self, given: &Term, next: Subterm<'_>) -> Option<String> {
        let is_given = |term: Option<Term>| term.as_ref() == Some(given);
        let (result, shown) = (self.later().next(), as_shown(&self.term));
        let TermShape::App(lambda, argument) = next.shape() else { return None };
        let is_new = |name: &&str| free_variables(&self.term).all(|old| old != *name);
        Some(if is_given(shown.and_then(|shown| without_renaming(&shown, next.id()))) {
            format!(
                "A variable was captured: it is free in the argument {}, and a λ of the same name binds it in your \
                 term. Rename that λ first.",
                quoted(argument)
            )
        } else if *given != self.term
            && let Some(other) = self.redexes().take(MOST_COMPARED).find(|&other| is_given(self.after(other)))
        {
            format!("It comes from the redex {}. {}", quoted(other), preference(self.strategy))
        } else if *given == self.term {
            "That is the same term. Renaming a variable or writing out a name is not a step.".into()
        } else if let Some(skipped) = self.later().position(|later| later == *given) {
            format!("That term comes {} steps later. Take one step at a time.", skipped + 1)
        } else if is_given(result.as_ref().and_then(|result| alone(result.subterm(next.id())?))) {
            "That is what the redex becomes. Write the whole term, with the rest as it was.".into()
        } else if result.is_some_and(|result| unbracketed(&result) == unbracketed(given)) {
            "The symbols are right, but the parentheses are not. An argument goes in as one piece, and a λ's body \
             reaches as far right as it can."
                .into()
        } else if let Some(name) = free_variables(given).find(is_new) {
            match lambda.shape() {
                TermShape::Lam(own, _) if own == name => format!("An `{name}` is left. Replace every use of it."),
                _ => format!("`{name}` is free in your term. A step never makes a new free variable."),
            }
        } else {
            "No step gives that term. A step turns one `(λx.M) N` into `M` with `N` in the place of each `x`, and \
             leaves all the rest as it is."
                .into()
        })
    }
}

impl Exercise for Reducing<'_> {
    fn question(&self) -> String {
        format!("Take one {} step at a time, to the {}.", self.strategy.adjective(), self.strategy.form().title())
    }

    fn format(&self) -> &'static str {
        "The whole next term, with \\ for λ. Or choose the redex: click its λ, or write redex and then it"
    }

    fn work(&self) -> Option<Work> {
        let terms = self.earlier.iter().chain(self.next.is_none().then_some(&self.term));
        Some(Work::Reduction {
            terms: terms.map(|term| with_names(term.root().formula(BYTES))).collect(),
            open: self.next.map(|_| clickable(&self.term)),
        })
    }

    fn check(&mut self, answer: &str) -> Feedback {
        let is_finished = FINISHED.contains(&answer.to_lowercase().as_str());
        let Some(next) = self.next.and_then(|next| self.term.subterm(next)) else {
            return if is_finished {
                right("No step is left.")
            } else {
                ask_again("You have finished: no step is left.")
            };
        };
        let position = answer.strip_prefix(CLICKED).and_then(|position| position.parse::<u32>().ok());
        let clicked = position.and_then(|position| self.term.subterm(NodeId::new(position as usize)));
        let chosen = match (clicked, redex_chosen(answer)) {
            _ if is_finished => return wrong("The term still has a redex, which is a λ with an argument after it."),
            (Some(clicked), _) => self.clicked_redex(clicked, next),
            (None, Some(text)) => self.written_redex(text, next.id()),
            (None, None) => return self.write(answer, next.id()).unwrap_or_else(|refusal| refusal),
        };
        chosen.map_or_else(|refusal| refusal, |redex| self.choose(redex))
    }

    fn goes_on(&self) -> bool {
        self.next.is_some()
    }

    fn hint(&self) -> String {
        self.next.and_then(|next| self.hint_at(next)).unwrap_or_default()
    }

    fn solution(&self, facts: &Facts) -> Result<WorkedAnswer, Error> {
        let route = Route { strategy: self.strategy, picks: Vec::new() };
        Ok(WorkedAnswer::Steps(ListSteps { route, most: MOST_LISTED, taken: None }.list(facts)?, Vec::new()))
    }
}
