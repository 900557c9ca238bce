//! Poses exercises as the page does, and solves them without the code that checks the answers.

use linrank_core::{Budget, Calculus, Derivation, Strategy, System, Unifier, infer, parse};
use linrank_playground::{Attempt, Feedback, Grade, Help, Input, Posed, Query, Session, Skill, Task, Work};

#[derive(Clone, Debug)]
pub struct Exercise {
    pub source: String,
    pub system: System,
    pub task: Task,
}

pub fn exercise(skill: &str, source: &str) -> Exercise {
    let equations = (skill == "equations").then(|| source.to_owned());
    let skill = Skill::from_key(skill).unwrap_or(Skill::Unification);
    let task = Task { skill, equations, strategy: Strategy::Leftmost, rules: Calculus::Quantitative };
    Exercise { source: source.into(), system: System::Paper, task }
}

/// The rules of a derivation that inference built, from its conclusion upwards and from left to right.
fn rules_of(derivation: &Derivation) -> Vec<String> {
    let file: serde_json::Value = serde_json::from_str(&derivation.to_json()).unwrap();
    let (mut pending, mut rules) = (vec![derivation.size() - 1], Vec::new());
    while let Some(node) = pending.pop().map(|at| &file["nodes"][at]) {
        let premises = node["premises"].as_array().unwrap();
        match node["rule"].as_str().unwrap() {
            "exchange" | "contraction" => {}
            "arrow-elim" => rules.push(format!("arrow-elim-{}", premises.len() - 1)),
            rule => rules.push(rule.into()),
        }
        pending.extend(premises.iter().rev().map(|premise| premise.as_u64().unwrap() as usize));
    }
    rules
}

impl Exercise {
    pub fn under(self, system: System) -> Self {
        Self { system, ..self }
    }

    pub fn session(&self) -> Session {
        let (source, system) = (self.source.clone(), self.system);
        Session::new(Input { source, system, max_steps: 100_000, max_size: 100_000, ..Input::default() })
    }

    pub fn try_with(&self, answers: &[impl AsRef<str>], help: Help) -> Result<Posed, linrank_core::Error> {
        let answers = answers.iter().map(|answer| answer.as_ref().into()).collect();
        Attempt { task: self.task.clone(), answers, help }.answer(&mut self.session())
    }

    pub fn posed(&self, answers: &[impl AsRef<str>]) -> Posed {
        self.try_with(answers, Help::None).unwrap_or_else(|error| panic!("{self:?}: {error}"))
    }

    pub fn feedback(&self, answers: &[impl AsRef<str>]) -> Feedback {
        self.posed(answers).feedback.unwrap()
    }

    /// Right answers from first to last.
    pub fn answers(&self) -> Vec<String> {
        if self.task.skill == Skill::Unification {
            let Some(Work::Unification { equations: Some(equations), .. }) = self.posed(&[""; 0]).work else {
                panic!("{self:?} poses no equations");
            };
            let steps = Unifier::parse(&equations.join(", ")).unwrap().map(Result::unwrap);
            return steps.map(|step| format!("{} {}", step.transformation.name(), step.at + 1)).collect();
        }
        let program = parse(&self.source).unwrap();
        if self.task.skill == Skill::Derivation {
            return rules_of(&program.term().derive(self.task.rules).unwrap());
        }
        if self.task.skill == Skill::Formula {
            return vec![program.step_formula(&[]).unwrap().unwrap().to_string()];
        }
        match (self.task.skill, infer(&program, self.system)) {
            (Skill::Reduction, _) => {
                let mut stepper = program.term().steps(self.task.strategy, Budget::default().max_steps(60));
                std::iter::from_fn(|| stepper.next()?.ok().map(|_| stepper.term().expanded().to_string())).collect()
            }
            (_, Err(refusal)) if refusal.to_string().starts_with("Rule") => vec![refusal.to_string()[..9].into()],
            (_, Err(_)) => vec!["occurs check".into()],
            (Skill::Count, Ok(typing)) => vec![typing.b().unwrap()],
            (_, Ok(typing)) => {
                let printed = typing.judgement().formulas(100_000);
                vec![format!("{} ⊢ {}", printed.env.text, printed.ty.text)]
            }
        }
    }

    /// Each answer is right, and only the last one ends the exercise.
    pub fn solve(&self) {
        let answers = self.answers();
        for given in 1..=answers.len() {
            let posed = self.posed(&answers[..given]);
            let is_open = self.task.skill == Skill::Derivation && given < answers.len();
            let grade = posed.feedback.as_ref().unwrap().grade;
            assert_eq!(grade, if is_open { Grade::Noted } else { Grade::Right }, "{self:?} {answers:?}: {posed:?}");
            assert_eq!(posed.is_solved, given == answers.len(), "{self:?} {answers:?}");
        }
    }
}
