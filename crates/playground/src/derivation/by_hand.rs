//! Follows the instructions by which a user builds a derivation.

use linrank_core::{Calculus, Construction, Error, LogicalRule, Move, Term};
use std::fmt;

/// One press of a button. Links and storage hold it as text, so those texts never change their meaning.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Instruction {
    /// `goal-3`: the next rule is for this goal.
    Choose(usize),
    /// A rule's name in derivation files. A rule that takes copies has their number after it: `arrow-elim-2`.
    Apply { rule: LogicalRule, copies: usize },
    /// `none`: no rule fits the goal, so the term has no derivation.
    NoRule,
    /// `undo`
    Undo,
}

impl Instruction {
    pub fn read(text: &str) -> Option<Self> {
        let numbered = text.rsplit_once('-').and_then(|(name, number)| Some((name, number.parse().ok()?)));
        let (name, number) = numbered.map_or((text, None), |(name, number)| (name, Some(number)));
        match (name, number) {
            ("undo", None) => Some(Self::Undo),
            ("none", None) => Some(Self::NoRule),
            ("goal", _) => number.map(Self::Choose),
            _ => {
                let rule: LogicalRule = name.parse().ok()?;
                (rule.takes_copies() == number.is_some()).then(|| Self::Apply { rule, copies: number.unwrap_or(1) })
            }
        }
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Choose(goal) => write!(f, "goal-{goal}"),
            Self::Apply { rule, copies } if rule.takes_copies() => write!(f, "{rule}-{copies}"),
            Self::Apply { rule, .. } => write!(f, "{rule}"),
            Self::NoRule => f.write_str("none"),
            Self::Undo => f.write_str("undo"),
        }
    }
}

/// What an instruction did.
pub(crate) enum Outcome {
    Chose(usize),
    Applied(Move),
    /// The rule cannot apply, or there is no goal for it.
    Refused(Error),
    /// The user has rightly said that the term has no derivation, for this reason.
    Refuted(String),
    /// The user has said that no rule fits a goal, but the term may have a derivation.
    NotRefuted(usize),
    /// It has the rule that was taken back, if it was one.
    Undid(Option<Move>),
    Nothing,
}

/// The work after one accepted instruction.
#[derive(Clone)]
struct Stage {
    built: Construction,
    /// The shortest instructions that lead here.
    instructions: Vec<Instruction>,
    /// The goal that the next rule is for, unless the user chooses another.
    next_goal: Option<usize>,
    is_refuted: bool,
}

pub(crate) struct ByHand {
    calculus: Calculus,
    earlier: Vec<Stage>,
    now: Stage,
    goal: Option<usize>,
}

impl ByHand {
    pub(crate) fn new(term: &Term, calculus: Calculus) -> Result<Self, Error> {
        let built = term.construction(calculus)?;
        let goal = built.goals().first().copied();
        let now = Stage { built, instructions: Vec::new(), next_goal: goal, is_refuted: false };
        Ok(Self { calculus, earlier: Vec::new(), now, goal })
    }

    pub(crate) fn built(&self) -> &Construction {
        &self.now.built
    }

    /// The goal that the next rule is for.
    pub(crate) fn goal(&self) -> Option<usize> {
        self.goal
    }

    pub(crate) fn is_refuted(&self) -> bool {
        self.now.is_refuted
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    /// The shortest instructions that lead to this tree and this goal.
    pub(crate) fn instructions(&self) -> Vec<Instruction> {
        let choice = if self.goal == self.now.next_goal { None } else { self.goal.map(Instruction::Choose) };
        self.now.instructions.iter().copied().chain(choice).collect()
    }

    fn advance(&mut self, instruction: Instruction, built: Construction, next_goal: Option<usize>) {
        let instructions = [self.instructions(), vec![instruction]].concat();
        let stage = Stage { built, instructions, next_goal, is_refuted: instruction == Instruction::NoRule };
        self.earlier.push(std::mem::replace(&mut self.now, stage));
        self.goal = next_goal;
    }

    /// The linear rules have no small t, so it is passed over. Then a change of rules loses no work.
    fn in_calculus(&self, rule: LogicalRule) -> LogicalRule {
        let plain = rule.name().trim_end_matches("-t").parse().unwrap_or(rule);
        if rule.is_in(self.calculus) { rule } else { plain }
    }

    pub(crate) fn follow(&mut self, instruction: Instruction) -> Result<Outcome, Error> {
        Ok(match (instruction, self.goal) {
            (Instruction::Undo, _) => {
                let Some(before) = self.earlier.pop() else { return Ok(Outcome::Nothing) };
                let undone = std::mem::replace(&mut self.now, before);
                let taken_back = if undone.is_refuted { None } else { undone.built.moves().last().copied() };
                self.goal = taken_back.map(|made| made.goal).or(self.now.next_goal);
                Outcome::Undid(taken_back)
            }
            (_, None) => Outcome::Nothing,
            (Instruction::Choose(goal), _) if !self.built().goals().contains(&goal) => Outcome::Nothing,
            (Instruction::Choose(goal), _) => {
                self.goal = Some(goal);
                Outcome::Chose(goal)
            }
            (Instruction::NoRule, Some(goal)) => match self.built().dead_end(goal)? {
                Some(reason) => {
                    self.advance(instruction, self.built().clone(), None);
                    Outcome::Refuted(reason)
                }
                None => Outcome::NotRefuted(goal),
            },
            (Instruction::Apply { rule, copies }, Some(goal)) => {
                let (mut built, next) = (self.built().clone(), Move::new(goal, self.in_calculus(rule), copies));
                if let Err(error) = built.apply(next) {
                    return Ok(Outcome::Refused(error));
                }
                let goals = built.goals();
                let next_goal = goals.iter().find(|&&other| other > goal).or(goals.first()).copied();
                self.advance(instruction, built, next_goal);
                Outcome::Applied(next)
            }
        })
    }
}
