//! What a reader does.

use super::answers::{Answered, Answers};
use super::model::Reader;
use super::progress::Progress;
use crate::state::board::{ResponseAction, Solutions};
use crate::state::deck::Deck;
use std::rc::Rc;

/// Each `usize` is a section, counted from 0.
#[derive(Clone)]
pub enum ReaderAction {
    /// The text of a lesson, which a worker gives.
    ShowLesson(u32, Deck),
    SetSolutions(Solutions),
    MakeLive(usize),
    Respond(usize, ResponseAction),
    Solved(usize),
    /// The term or the equations that **Another one** drew.
    TakeDrawn(usize, Rc<str>),
    /// Goes back to the exercise as it was set.
    DropDrawn(usize),
    ClearAnswers,
    /// Takes the clearing back.
    RestoreAnswers,
}

impl Reader {
    /// The answers and the progress outlast the reader.
    pub fn apply(&mut self, action: ReaderAction, answers: &mut Answers, progress: &mut Progress) {
        match action {
            ReaderAction::ShowLesson(lesson, deck) if self.lesson == Some(lesson) => self.show(deck),
            ReaderAction::ShowLesson(..) => {}
            ReaderAction::SetSolutions(solutions) => self.solutions = solutions,
            ReaderAction::MakeLive(at) => self.make_live(at),
            ReaderAction::Respond(at, action) => self.change(answers, at, |it| it.current_mut().apply(action)),
            ReaderAction::Solved(at) => self.lesson.into_iter().for_each(|lesson| progress.solve(lesson, at)),
            ReaderAction::TakeDrawn(at, text) => self.change(answers, at, |answered| answered.draw(text)),
            ReaderAction::DropDrawn(at) => self.change(answers, at, |answered| answered.drawn = None),
            ReaderAction::ClearAnswers => {
                self.cleared = Some(answers.clone());
                self.copy(&Answers::default(), answers);
            }
            ReaderAction::RestoreAnswers => {
                if let Some(before) = self.cleared.take() {
                    self.copy(&before, answers);
                }
            }
        }
    }

    fn change(&mut self, answers: &mut Answers, at: usize, change: impl FnOnce(&mut Answered)) {
        if let Some(Some(exercise)) = self.exercises.get(at) {
            let mut answered = answers.of(exercise);
            change(&mut answered);
            answers.set(exercise, &answered);
            self.cleared = None;
        }
    }

    /// Copies the answers to this text's exercises.
    fn copy(&self, from: &Answers, to: &mut Answers) {
        self.exercises.iter().flatten().for_each(|exercise| to.set(exercise, &from.of(exercise)));
    }
}
