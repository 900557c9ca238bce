//! The exercise in which a derivation is built by hand.

use super::exercise::{Exercise, Feedback, ask_again, noted, right, wrong};
use super::work::{Building, Work, WorkedAnswer};
use crate::derivation::by_hand::{ByHand, Instruction, Outcome};
use crate::input::facts::Facts;
use linrank_core::print::counted;
use linrank_core::{Calculus, Error, ErrorKind, LogicalRule, Move};

/// More reasons why a derivation is not tight would only repeat the first ones.
const MOST_REASONS: usize = 3;

pub(super) struct Deriving {
    calculus: Calculus,
    by_hand: ByHand,
    /// The rule that was tried last, whether or not it applied.
    tried: Option<LogicalRule>,
}

impl Deriving {
    pub(super) fn new(facts: &Facts, calculus: Calculus) -> Result<Self, Error> {
        Ok(Self { calculus, by_hand: ByHand::new(facts.program()?.term(), calculus)?, tried: None })
    }

    /// What the kernel says of the finished tree.
    fn verdict(&self) -> Result<Feedback, Error> {
        let built = self.by_hand.built();
        let verdict = built.derivation()?.check()?;
        let accepted = "The checker accepts every line";
        Ok(match (verdict.b, verdict.certified_steps()) {
            (None, _) => right(format!("{accepted}, so the typing at its foot holds.")),
            (_, Some(steps)) => right(format!(
                "{accepted}, and the derivation is tight. So by the paper's theorem the term takes {}.",
                counted(steps, "step")
            )),
            (Some(index), None) => {
                let reasons: Vec<String> = built.slack()?.into_iter().take(MOST_REASONS).collect();
                wrong(format!(
                    "{accepted}, and the index is {index}. But the derivation is not tight, so the theorem does not \
                     apply. {} That needs the rule with a small t.",
                    reasons.join(" ")
                ))
            }
        })
    }

    fn progress(&self, Move { goal, rule, .. }: Move) -> Result<Feedback, Error> {
        let built = self.by_hand.built();
        let Some(next) = self.by_hand.goal() else { return self.verdict() };
        let left = match built.goals().len() {
            1 => "The last goal is".into(),
            count => format!("Of {count} goals, the next is"),
        };
        Ok(noted(format!("{} applies to {}. {left} {}.", rule.title(), built.quote(goal)?, built.quote(next)?)))
    }

    fn feedback(&self, outcome: Outcome) -> Result<Feedback, Error> {
        let built = self.by_hand.built();
        Ok(match outcome {
            Outcome::Chose(goal) => noted(format!("Choose a rule for {}.", built.quote(goal)?)),
            Outcome::Applied(made) => self.progress(made)?,
            Outcome::Refused(error) if error.kind() == ErrorKind::Limit => ask_again(error.to_string()),
            Outcome::Refused(error) => wrong(error.to_string()),
            Outcome::Refuted(reason) => right(format!("{reason} So the term has no derivation in these rules.")),
            Outcome::NotRefuted(goal) if built.has_rule_for(goal) => {
                wrong(format!("There is a rule that fits {}.", built.quote(goal)?))
            }
            Outcome::NotRefuted(goal) => wrong(format!(
                "It is true that no rule fits {} now. But that comes from a multi-type which an earlier rule chose, and \
                 not from the term. Undo, and choose otherwise.",
                built.quote(goal)?
            )),
            Outcome::Undid(Some(Move { goal, rule, .. })) => {
                noted(format!("{} is taken back. Choose a rule for {}.", rule.title(), built.quote(goal)?))
            }
            Outcome::Undid(None) => noted("That is taken back."),
            Outcome::Nothing if self.by_hand.goal().is_none() && !self.by_hand.is_refuted() => self.verdict()?,
            Outcome::Nothing => noted("That changes nothing."),
        })
    }
}

impl Exercise for Deriving {
    fn question(&self) -> String {
        if self.calculus.counts() {
            "Build a tight derivation in the paper's quantitative rules, from the conclusion upwards."
        } else {
            "Build a derivation in the paper's linear rules, from the conclusion upwards."
        }
        .into()
    }

    fn format(&self) -> &'static str {
        if self.calculus.counts() {
            "Pick a goal, and then its rule. Each `?` is a type that is not yet known, and each `t` such a multi-type."
        } else {
            "Pick a goal, and then its rule. Each `?` is a type that is not yet known."
        }
    }

    fn work(&self) -> Option<Work> {
        Some(Work::Derivation(Building {
            instructions: self.by_hand.instructions().iter().map(Instruction::to_string).collect(),
            has_goal: self.by_hand.goal().is_some(),
            is_finished: self.by_hand.built().goals().is_empty(),
            can_undo: self.by_hand.can_undo(),
            most_copies: self.by_hand.built().most_copies() as u32,
            tried: self.tried,
        }))
    }

    fn check(&mut self, answer: &str) -> Feedback {
        let Some(instruction) = Instruction::read(answer) else { return ask_again("That is no rule.") };
        if let Instruction::Apply { rule, .. } = instruction {
            self.tried = Some(rule);
        }
        let feedback = self.by_hand.follow(instruction).and_then(|outcome| self.feedback(outcome));
        feedback.unwrap_or_else(|error| ask_again(error.to_string()))
    }

    fn goes_on(&self) -> bool {
        !self.by_hand.is_refuted() && (self.by_hand.goal().is_some() || !self.verdict().is_ok_and(|it| it.is_right()))
    }

    fn hint(&self) -> String {
        match self.by_hand.built().hint(self.by_hand.goal().unwrap_or_default()) {
            Ok(hint) => hint.unwrap_or_default(),
            Err(error) => error.to_string(),
        }
    }

    fn solution(&self, facts: &Facts) -> Result<WorkedAnswer, Error> {
        Ok(facts.derivation(self.calculus).map_or_else(WorkedAnswer::Refusal, |_| WorkedAnswer::Derivation))
    }
}
