//! The way round the course: its lessons, and which of them are done.

use crate::state::{Deck, Go, Progress};
use crate::ui::{Button, on};
use yew::prelude::*;

pub struct Course<'a> {
    pub lessons: &'a [Deck],
    pub open: u32,
    pub progress: &'a Progress,
}

fn title(lesson: &Deck) -> &str {
    lesson.text.lines().next().unwrap_or("").trim_start_matches("# ")
}

impl Course<'_> {
    /// How many of a lesson's exercises are solved, and how many it has.
    fn score(&self, number: u32, lesson: &Deck) -> (usize, usize) {
        let exercises = || (0..lesson.slides.len()).filter(|&at| lesson.slides[at].is_exercise());
        (exercises().filter(|&at| self.progress.has_solved(number, at)).count(), exercises().count())
    }

    pub fn contents(&self) -> Html {
        let entry = |(number, lesson): (u32, &Deck)| {
            let (solved, all) = self.score(number, lesson);
            let label = format!("Lesson {}: {}. {solved} of {all} exercises solved", number + 1, title(lesson));
            html! {
                <button
                    type="button"
                    class={(solved == all).then_some("done")}
                    aria-current={(number == self.open).then_some("page")}
                    aria-label={label.clone()}
                    title={label}
                    onclick={on(Go::Lesson(number))}
                >
                    { number + 1 }
                </button>
            }
        };
        html! { <nav class="contents" aria-label="Lessons">{ for (0..).zip(self.lessons).map(entry) }</nav> }
    }

    pub fn way_on(&self) -> Html {
        let Some(lesson) = self.lessons.get(self.open as usize) else { return Html::default() };
        let (solved, all) = self.score(self.open, lesson);
        let score = format!("You have solved {solved} of {all} exercises.");
        let button = match self.lessons.get(self.open as usize + 1) {
            Some(next) => Button::new(format!("Next: {}", title(next)), Go::Lesson(self.open + 1)),
            None => Button::new("Go to the playground", Go::Back),
        };
        html! {
            <p class="actions way-on">
                <span class="aside" data-testid="score">{ score }</span>
                { button.class(if solved == all { "primary" } else { "" }).test_id("next-lesson").view() }
            </p>
        }
    }
}
