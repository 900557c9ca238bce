//! A slide that stands still, for the preview, the overview and paper.

use super::fitted::Fitted;
use super::words::{Room, Words};
use crate::panes::{Analysed, StillChoices, Stills};
use crate::practice::StillExercise;
use crate::state::{Deck, Pane, Settings, Slide};
use crate::ui::{FaultOnLine, fault, from_line, math};
use crate::worker::{Lane, use_answer};
use linrank_core::{Error, System};
use linrank_playground::{Analyse, Background, Fault, Length, has_definitions, lines_above};
use yew::prelude::*;

const CALLS_LISTED: u32 = 1;
const STEPS_LISTED: u32 = 4;

/// The moment at which a slide is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Moment {
    /// With no answer that it withholds, and nothing that comes after a pause.
    Start,
    End,
    /// The end, with the worked solution if the slide is an exercise.
    Solved,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub slide: Slide,
    pub settings: Settings,
    #[prop_or(Moment::End)]
    pub moment: Moment,
}

/// An error that has a place in the slide's term gets its line.
fn unreadable(slide: &Slide, error: &Error) -> Html {
    if error.span().is_none() {
        return fault(Some(error));
    }
    let lines_above = slide.lines_above_term + lines_above(error, &slide.live.start.document.text);
    html! { <p><FaultOnLine fault={Fault { lines_above, why: error.to_string() }} /></p> }
}

/// The question of a slide's exercise, or else the answers of its panes.
#[component]
pub fn StillPanes(Props { slide, settings, moment }: &Props) -> Html {
    let (start, panes) = (&slide.live.start, slide.panes());
    let document = &start.document;
    let input = use_memo((document.clone(), *settings), |(document, settings)| document.input(*settings));
    let (task, choices) = (start.task(), StillChoices::new(start, settings.types));
    let is_about_the_term = start.options.needs_the_term(panes);

    let analysis = use_answer(Lane::Slow, Some(&input), is_about_the_term.then_some(Background(Analyse)));
    let shown = analysis.input.clone().zip(analysis.answer.clone());
    let shown = if task.is_some() { None } else { shown };
    let shown = shown.map(|(input, analysis)| Analysed::new(input, analysis, document.strategy));
    let system = shown.as_ref().map_or(input.system, |shown| shown.input.system);
    let has_steps = panes.contains(&Pane::Count) || panes.contains(&Pane::Reduction);
    let count = (shown.is_some() && has_steps).then(|| Background(Length(choices.route.clone())));
    let length = use_answer(Lane::Slow, shown.as_ref().map(|shown| &shown.input), count);
    if let Some(error) = analysis.current_error() {
        return unreadable(slide, error);
    }

    let stills = Stills {
        shown: shown.as_ref(),
        length: &length,
        choices: &choices,
        most_calls: CALLS_LISTED,
        most_steps: STEPS_LISTED,
    };
    // The Type pane says why there is no typing, and the panes that need one would only say it again.
    let is_refusal_told = panes.contains(&Pane::Type) && shown.as_ref().is_some_and(|shown| shown.typed().is_none());
    // The Growth view lists the terms of a text that has no definitions.
    let is_in_a_table = panes == [Pane::Growth] && !has_definitions(&document.text);
    let has_more_text = document.may_be_a_script() && !is_in_a_table;
    let says_more = |pane: &&Pane| !(is_refusal_told && matches!(pane, Pane::Inference | Pane::Derivation));
    html! {
        <>
            if system != System::Paper && is_about_the_term {
                <p class="aside">{ format!("In the system {system}") }</p>
            }
            if let Some(task) = task {
                <StillExercise {input} {task} shows_solution={*moment == Moment::Solved} />
            } else {
                // The other panes write the term themselves, but not its definitions.
                if matches!(panes, [Pane::Count | Pane::Compare | Pane::Rank]) || has_more_text {
                    { stills.term() }
                }
                { for panes.iter().filter(says_more).map(|&pane| stills.view(pane)) }
            }
        </>
    }
}

/// What a slide that withholds its answers asks about.
fn question(slide: &Slide) -> Html {
    const MOST_LINES: usize = 6;
    let start = &slide.live.start;
    let text = if slide.panes() == [Pane::Unify] { &start.options.equations } else { &start.document.text };
    let line = |line: &str| html! { <p>{ math(&line.chars().take(200).collect::<String>()) }</p> };
    text.lines().take(MOST_LINES).map(line).collect()
}

#[component]
fn StillSlide(Props { slide, settings, moment }: &Props) -> Html {
    let room = if slide.has_panes() { Room::AbovePanes } else { Room::Whole };
    let is_start = *moment == Moment::Start;
    let (pauses, has_panes) = (if is_start { 0 } else { u32::MAX }, !is_start || slide.above.pauses == 0);
    html! {
        <div class="still">
            <Words words={slide.above.words.clone()} {room} {pauses} fault={slide.fault.clone()} lingers=true />
            if has_panes && slide.has_panes() {
                <Fitted class={classes!("answers")} largest=56>
                    if is_start && slide.withholds_an_answer() {
                        { question(slide) }
                    } else {
                        <StillPanes slide={slide.clone()} settings={*settings} moment={*moment} />
                    }
                </Fitted>
            }
            if has_panes {
                <Words words={slide.below.words.clone()} room={Room::BelowPanes} {pauses} lingers=true />
            }
        </div>
    }
}

pub fn still(deck: &Deck, at: usize, settings: Settings, moment: Moment) -> Html {
    from_line(deck.first_line(at), html! { <StillSlide slide={deck.slides[at].clone()} {settings} {moment} /> })
}
