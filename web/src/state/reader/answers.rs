//! A student's answers on sheets and in lessons. See `docs/links.md` for how they are stored.

use crate::state::board::Response;
use crate::state::keys::Pairs;
use linrank_playground::Help;
use std::rc::Rc;

const MOST_EXERCISES: usize = 500;

/// What has become of one exercise of a text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answered {
    pub response: Response,
    /// The term or the equations that **Another one** has put in its place.
    pub drawn: Option<Rc<str>>,
    /// How often that was pressed.
    pub draws: u32,
}

impl Answered {
    fn read(fragment: &str) -> Self {
        let mut answered = Self::default();
        for (key, value) in Pairs::decode(fragment).0 {
            match (key.as_str(), value.as_str()) {
                ("answer", _) => answered.response.answers.push(value),
                ("typed", _) => answered.response.typed = value,
                ("help", "hint") => answered.response.help = Help::Hint,
                ("help", "solution") => answered.response.help = Help::Solution,
                ("drawn", _) => answered.drawn = Some(value.into()),
                ("draws", _) => answered.draws = value.parse().unwrap_or(0),
                _ => {}
            }
        }
        answered
    }

    fn write(&self) -> String {
        let mut pairs = Pairs::default();
        if let Some(drawn) = &self.drawn {
            pairs.add("drawn", drawn);
            pairs.add("draws", &self.draws.to_string());
        }
        self.response.answers.iter().for_each(|answer| pairs.add("answer", answer));
        if !self.response.typed.is_empty() {
            pairs.add("typed", &self.response.typed);
        }
        match self.response.help {
            Help::None => {}
            Help::Hint => pairs.add("help", "hint"),
            Help::Solution => pairs.add("help", "solution"),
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
