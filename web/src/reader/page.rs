//! The page that is read.

use super::course::Course;
use super::section::{Prose, SetExercise, demonstration};
use crate::browser::find;
use crate::state::{Answered, Answers, Deck, Progress, ReaderAction, Settings, Slide, Solutions, dispatch};
use crate::ui::{Button, FaultOnLine, Name, Select, fault, from_line};
use crate::worker::{Lane, use_answer};
use gloo::utils::window;
use std::rc::Rc;
use yew::prelude::*;

/// More would take too long to draw at once.
const MOST_SECTIONS: usize = 200;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Deck,
    pub lesson: Option<u32>,
    /// The section whose term is live, and the editor and the panes that show it.
    pub live: Option<usize>,
    pub board: Html,
    /// For each section that is an exercise, its name among the answers.
    pub exercises: Rc<[Option<Rc<str>>]>,
    pub answers: Answers,
    /// Whether the answers have just been cleared.
    pub can_restore: bool,
    pub progress: Progress,
    pub settings: Settings,
    pub solutions: Solutions,
    /// Whether the deck is the user's own, so that they decide on its solutions.
    pub is_own: bool,
}

impl Props {
    fn answered(&self, at: usize) -> Answered {
        self.exercises.get(at).and_then(Option::as_ref).map(|name| self.answers.of(name)).unwrap_or_default()
    }
}

/// The browser keeps the answers, so a second try, or a printout for others, needs a way to clear them.
fn clearing(props: &Props) -> Html {
    let has_answers = (0..props.exercises.len()).any(|at| props.answered(at) != Answered::default());
    let (words, button) = match (props.can_restore, has_answers) {
        (true, _) => ("Your answers are cleared.", Button::new("Bring them back", ReaderAction::RestoreAnswers)),
        (_, true) => ("This browser keeps your answers.", Button::new("Clear my answers", ReaderAction::ClearAnswers)),
        (false, false) => return Html::default(),
    };
    html! {
        <p class="actions sheet-tools"><span class="aside">{ words }</span>{ button.class("quiet").once().view() }</p>
    }
}

fn sheet_tools(solutions: Solutions, is_own: bool) -> Html {
    let name = |solutions: Solutions| Name::new(solutions.key(), solutions.key().replace('-', " "));
    let choose = |solutions| dispatch(ReaderAction::SetSolutions(solutions));
    html! {
        <p class="actions sheet-tools">
            if is_own {
                { Select::new("Solutions", Solutions::ALL, solutions, name, choose).labelled().view() }
            }
            { Button::with("Print or PDF", || _ = window().print()).view() }
        </p>
    }
}

fn sections(props: &Props) -> Html {
    let Props { deck, lesson, live, board, progress, settings, solutions, .. } = props;
    let mut exercises = 0;
    // The keys differ from those of any other text, so that no exercise is carried over to it.
    let section = |(at, slide): (usize, &Slide)| {
        let task = slide.live.start.task();
        exercises += usize::from(task.is_some());
        let was_solved = lesson.is_some_and(|lesson| progress.has_solved(lesson, at));
        let parts = html! {
            <>
                <Prose words={slide.above.words.clone()} />
                { for slide.fault.clone().map(|fault| html! { <p><FaultOnLine {fault} /></p> }) }
                if let Some(task) = task {
                    <SetExercise
                        slide={slide.clone()}
                        {task}
                        {at}
                        number={exercises}
                        {was_solved}
                        answered={props.answered(at)}
                        settings={*settings}
                        solutions={*solutions}
                    />
                } else if slide.has_panes() {
                    { demonstration(slide, at, *settings, (Some(at) == *live).then_some(board)) }
                }
                <Prose words={slide.below.words.clone()} />
            </>
        };
        let parts = from_line(deck.first_line(at), parts);
        html! { <section class="part" key={format!("{:p} {at}", deck.text)}>{ parts }</section> }
    };
    deck.slides.iter().take(MOST_SECTIONS).enumerate().map(section).collect()
}

#[component]
pub fn Reader(props: &Props) -> Html {
    let Props { deck, lesson, progress, .. } = props;
    let texts = use_answer(Lane::Quick, None, lesson.map(|_| linrank_playground::Course));
    let lessons = use_memo(texts.answer.clone(), |texts| {
        texts.iter().flat_map(|texts| texts.iter()).map(|text| Deck::new(text)).collect::<Vec<Deck>>()
    });
    let text_of = |at: u32| Some(ReaderAction::ShowLesson(at, lessons.get(at as usize)?.clone()));
    let awaited = if deck.is_empty() { lesson.and_then(text_of) } else { None };
    use_effect(move || awaited.into_iter().for_each(dispatch));
    // A new text is read from its top, by eye and by keyboard.
    use_effect_with(*lesson, |_| {
        if let Some(reader) = find(".reader") {
            _ = reader.focus();
        }
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    let course = lesson.map(|open| Course { lessons: &lessons, open, progress });
    html! {
        <article class="reader" tabindex="-1" data-testid="reader">
            { course.as_ref().map_or_else(|| sheet_tools(props.solutions, props.is_own), Course::contents) }
            { fault(texts.error.as_ref()) }
            <div>{ sections(props) }</div>
            if deck.slides.is_empty() && texts.error.is_none() {
                <p class="loading">{ lesson.map_or("This link has no sheet.", |_| "Loading the lesson…") }</p>
            } else if deck.slides.len() > MOST_SECTIONS {
                <p class="aside">{ format!("Only the first {MOST_SECTIONS} sections are shown.") }</p>
            } else {
                { for course.as_ref().map(Course::way_on) }
            }
            { clearing(props) }
        </article>
    }
}
