//! How far the user has got in the course.

use crate::state::keys::{Pairs, dotted, items, position};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    /// The lesson that was open last, counted from 0.
    pub lesson: Option<u32>,
    /// Each is a lesson and a section of it, counted from 1, with `-` between them.
    solved: Vec<String>,
}

fn name(lesson: u32, section: usize) -> String {
    format!("{}-{}", lesson + 1, section + 1)
}

impl Progress {
    pub fn has_solved(&self, lesson: u32, section: usize) -> bool {
        self.solved.contains(&name(lesson, section))
    }

    pub fn solve(&mut self, lesson: u32, section: usize) {
        self.add(&Self { lesson: None, solved: vec![name(lesson, section)] });
    }

    /// Adds what was solved elsewhere, as in another tab. Nothing is ever taken away.
    pub fn add(&mut self, other: &Self) {
        let new: Vec<String> = other.solved.iter().filter(|it| !self.solved.contains(it)).cloned().collect();
        self.solved.extend(new);
    }

    pub fn read(fragment: &str) -> Self {
        let mut progress = Self::default();
        for (key, value) in Pairs::decode(fragment).0 {
            match key.as_str() {
                "lesson" => progress.lesson = position(&value),
                "solved" => progress.solved = items(&value).take(1_000).map(String::from).collect(),
                _ => {}
            }
        }
        progress
    }

    pub fn write(&self) -> String {
        let mut keys = Pairs::default();
        keys.0.extend(self.lesson.map(|lesson| ("lesson".into(), (u64::from(lesson) + 1).to_string())));
        keys.add("solved", &dotted(&self.solved));
        keys.encode()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stored_progress_opens_and_only_grows() {
        let mut progress = Progress::read("#lesson=3&solved=1-2.3-4");
        assert_eq!((progress.lesson, progress.has_solved(2, 3), progress.has_solved(0, 0)), (Some(2), true, false));
        progress.add(&Progress::read("#lesson=1&solved=1-2.2-2"));
        progress.solve(0, 1);
        assert_eq!(progress.write(), "#lesson=3&solved=1-2.3-4.2-2");
    }
}
