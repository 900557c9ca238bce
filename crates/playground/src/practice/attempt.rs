//! A student's answers to one exercise. The page keeps the answers, and all of them are checked afresh each time.

use super::count::Counting;
use super::derivation::Deriving;
use super::exercise::{Exercise, Feedback, LARGEST, ask_again, unfit};
use super::formula::FindingFormula;
use super::reduction::Reducing;
use super::task::{Skill, Task};
use super::typing::Typing;
use super::unification::Unifying;
use super::work::{Work, WorkedAnswer};
use crate::input::facts::Facts;
use crate::input::listing::program_lines;
use crate::math::Math;
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use crate::reduction::steps::with_names;
use linrank_core::Error;
use serde::{Deserialize, Serialize};

const LONGEST_ANSWER: usize = 20_000;

/// How much help has been asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Help {
    #[default]
    None,
    Hint,
    Solution,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub task: Task,
    /// Right and wrong, in the order in which they were given.
    pub answers: Vec<String>,
    pub help: Help,
}

/// It holds no answer that has not been earned or asked for.
#[derive(Debug, Serialize, Deserialize)]
pub struct Posed {
    /// The term or the lines of its program, for a place that has no editor.
    pub subject: Vec<Math>,
    pub question: String,
    pub format: String,
    pub work: Option<Work>,
    /// On the last answer.
    pub feedback: Option<Feedback>,
    pub is_solved: bool,
    pub hint: Option<String>,
    pub solution: Option<WorkedAnswer>,
}

fn pose<'a>(task: &Task, facts: &'a Facts) -> Result<Box<dyn Exercise + 'a>, Error> {
    if let (Skill::Unification, Some(equations)) = (task.skill, &task.equations) {
        return Ok(Box::new(Unifying::of_equations(equations)?));
    }
    if facts.program()?.term().size() > LARGEST {
        return Err(unfit("This term is too large to work on by hand."));
    }
    Ok(match task.skill {
        Skill::Count => Box::new(Counting::new(facts)?),
        Skill::Typing => Box::new(Typing::new(facts)?),
        Skill::Unification => Box::new(Unifying::of_term(facts)?),
        Skill::Reduction => Box::new(Reducing::new(facts, task.strategy)?),
        Skill::Derivation => Box::new(Deriving::new(facts, task.rules)?),
        Skill::Formula => Box::new(FindingFormula::new(facts)?),
    })
}

fn subject(task: &Task, facts: &Facts) -> Vec<Math> {
    if task.equations.is_some() {
        return Vec::new();
    }
    if let Some(lines) = program_lines(&facts.input) {
        return lines;
    }
    match facts.program() {
        // The steps of a reduction already start with the term, and the question about a formula names it.
        Ok(program) if !matches!(task.skill, Skill::Reduction | Skill::Formula) => {
            vec![with_names(program.term().root().formula(2_000))]
        }
        _ => Vec::new(),
    }
}

impl Query for Attempt {
    type Answer = Posed;
    const NAME: &str = "attempt";

    fn answer(self, session: &mut Session) -> Result<Posed, Error> {
        let mut exercise = pose(&self.task, &session.facts)?;
        let (mut feedback, mut is_solved) = (None, false);
        for answer in &self.answers {
            let is_short = answer.len() <= LONGEST_ANSWER;
            let checked = if is_short { exercise.check(answer.trim()) } else { ask_again("That answer is too long.") };
            is_solved = (is_solved || checked.is_right()) && !exercise.goes_on();
            feedback = Some(checked);
        }
        Ok(Posed {
            subject: subject(&self.task, &session.facts),
            question: exercise.question(),
            format: exercise.format().into(),
            work: exercise.work(),
            feedback,
            is_solved,
            hint: (self.help == Help::Hint && !is_solved).then(|| exercise.hint()),
            solution: (self.help == Help::Solution).then(|| exercise.solution(&session.facts)).transpose()?,
        })
    }
}
