//! A student's answers on sheets and in lessons. See `docs/links.md` for how they are stored.

use crate::state::board::{Response, Snapshot, remember_exercise};
use crate::state::keys::{Pairs, Place};
use crate::state::link;
use linrank_playground::Help;
use std::rc::Rc;

const MOST_EXERCISES: usize = 500;

/// An exercise is named by its own link, so its answers stay with it when a sheet is corrected around it.
pub fn exercise_link(exercise: Snapshot) -> Pairs {
    link::write(&Place::showing(exercise))
}

/// What has become of one exercise of a text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answered {
    /// To the exercise as it was set.
    pub response: Response,
    /// What **Another one** has put in front of that.
    pub drawn: Option<Drawn>,
    /// How often that was pressed.
    pub draws: u32,
    /// The last few texts that it drew.
    pub earlier: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Drawn {
    /// A term, or equations.
    pub text: Rc<str>,
    pub response: Response,
}

fn write_response(response: &Response, pairs: &mut Pairs) {
    response.answers.iter().for_each(|answer| pairs.add("answer", answer));
    if !response.typed.is_empty() {
        pairs.add("typed", &response.typed);
    }
    match response.help {
        Help::None => {}
        Help::Hint => pairs.add("help", "hint"),
        Help::Solution => pairs.add("help", "solution"),
    }
}

impl Answered {
    /// The response to the exercise that is on show.
    pub fn current(&self) -> &Response {
        self.drawn.as_ref().map_or(&self.response, |drawn| &drawn.response)
    }

    pub(super) fn current_mut(&mut self) -> &mut Response {
        self.drawn.as_mut().map_or(&mut self.response, |drawn| &mut drawn.response)
    }

    pub(super) fn draw(&mut self, text: Rc<str>) {
        remember_exercise(&mut self.earlier, &text);
        self.drawn = Some(Drawn { text, response: Response::default() });
        self.draws = self.draws.wrapping_add(1);
    }

    fn read(fragment: &str) -> Self {
        let mut answered = Self::default();
        for (key, value) in Pairs::decode(fragment).0 {
            match (key.as_str(), value.as_str()) {
                ("answer", _) => answered.current_mut().answers.push(value),
                ("typed", _) => answered.current_mut().typed = value,
                ("help", "hint") => answered.current_mut().help = Help::Hint,
                ("help", "solution") => answered.current_mut().help = Help::Solution,
                ("drawn", _) => answered.draw(value.into()),
                ("earlier", _) => remember_exercise(&mut answered.earlier, &value),
                ("draws", _) => answered.draws = value.parse().unwrap_or(0),
                _ => {}
            }
        }
        answered
    }

    fn write(&self) -> String {
        let mut pairs = Pairs::default();
        write_response(&self.response, &mut pairs);
        self.earlier.iter().for_each(|text| pairs.add("earlier", text));
        if let Some(drawn) = &self.drawn {
            pairs.add("drawn", &drawn.text);
            write_response(&drawn.response, &mut pairs);
        }
        if self.draws > 0 {
            pairs.add("draws", &self.draws.to_string());
        }
        pairs.encode()
    }
}

#[derive(Clone, PartialEq)]
struct Entry {
    exercise: Rc<str>,
    /// A fragment. It is read only when its exercise is on show.
    answered: Rc<str>,
}

/// The exercise that was worked on last comes first.
#[derive(Clone, Default, PartialEq)]
pub struct Answers(Rc<[Entry]>);

impl Answers {
    pub fn of(&self, exercise: &str) -> Answered {
        let entry = self.0.iter().find(|entry| *entry.exercise == *exercise);
        entry.map_or_else(Answered::default, |entry| Answered::read(&entry.answered))
    }

    pub fn set(&mut self, exercise: &Rc<str>, answered: &Answered) {
        self.put(Entry { exercise: exercise.clone(), answered: answered.write().into() });
    }

    fn put(&mut self, entry: Entry) {
        let others = self.0.iter().filter(|other| other.exercise != entry.exercise).cloned();
        self.0 = [entry.clone()].into_iter().chain(others).take(MOST_EXERCISES).collect();
    }

    /// Makes the changes that led from `from` to `to`, and keeps the rest.
    pub fn follow(&mut self, from: &Self, to: &Self) {
        to.0.iter().rev().filter(|entry| !from.0.contains(entry)).for_each(|entry| self.put(entry.clone()));
    }

    pub fn read(stored: &str) -> Self {
        let entry = |(exercise, answered): (&str, &str)| Entry { exercise: exercise.into(), answered: answered.into() };
        Self(stored.lines().filter_map(|line| line.split_once(' ')).map(entry).take(MOST_EXERCISES).collect())
    }

    pub fn write(&self) -> String {
        self.0.iter().map(|Entry { exercise, answered }| format!("{exercise} {answered}\n")).collect()
    }
}
