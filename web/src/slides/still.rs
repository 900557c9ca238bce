//! A slide in its final state, for the preview, the overview and paper.

use super::fitted::Fitted;
use super::words::{Room, Words};
use crate::panes::{Analysed, StillChoices, Stills};
use crate::practice::StillExercise;
use crate::state::{Deck, Pane, Settings, Slide};
use crate::ui::fault;
use crate::worker::{Lane, use_answer};
use linrank_core::System;
use linrank_playground::{Analyse, Background, Length};
use yew::prelude::*;

/// More would take too long to draw at once.
const MOST_DRAWN: usize = 200;
const CALLS_LISTED: u32 = 1;
const STEPS_LISTED: u32 = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub slide: Slide,
    pub settings: Settings,
}

/// The question of a slide's exercise, or else the answers of its panes.
#[component]
pub fn StillPanes(Props { slide, settings }: &Props) -> Html {
    let (start, panes) = (&slide.live.start, slide.panes());
    let document = &start.document;
    let input = use_memo((document.clone(), *settings), |(document, settings)| document.input(*settings));
    let (task, choices) = (start.task(), StillChoices::new(start, settings.types));
    let is_about_the_term = start.options.needs_the_term(panes);

    let analyse = (task.is_none() && is_about_the_term).then_some(Background(Analyse));
    let analysis = use_answer(Lane::Slow, Some(&input), analyse);
    let shown = analysis.input.clone().zip(analysis.answer.clone());
    let shown = shown.map(|(input, analysis)| Analysed::new(input, analysis, document.strategy));
    let system = shown.as_ref().map_or(input.system, |shown| shown.input.system);
    let has_steps = panes.contains(&Pane::Count) || panes.contains(&Pane::Reduction);
    let count = (shown.is_some() && has_steps).then(|| Background(Length(choices.route.clone())));
    let length = use_answer(Lane::Slow, analysis.input.as_ref(), count);

    let stills = Stills {
        shown: shown.as_ref(),
        length: &length,
        choices: &choices,
        most_calls: CALLS_LISTED,
        most_steps: STEPS_LISTED,
    };
    html! {
        <>
            if system != System::Paper && is_about_the_term {
                <p class="aside">{ format!("In the system {system}") }</p>
            }
            if let Some(task) = task {
                <StillExercise {input} {task} />
            } else {
                // The other panes write the term themselves, but not its definitions.
                if matches!(panes, [Pane::Count | Pane::Compare | Pane::Rank]) || document.may_be_a_script() {
                    { stills.term() }
                }
                { fault(analysis.current_error()) }
                { for panes.iter().map(|&pane| stills.view(pane)) }
            }
        </>
    }
}

#[component]
fn StillSlide(Props { slide, settings }: &Props) -> Html {
    let room = if slide.has_panes() { Room::AbovePanes } else { Room::Whole };
    html! {
        <div class="still">
            <Words words={slide.above.clone()} {room} fault={slide.fault.clone()} lingers=true />
            if slide.has_panes() {
                <Fitted class={classes!("answers")} largest=56>
                    <StillPanes slide={slide.clone()} settings={*settings} />
                </Fitted>
            }
            <Words words={slide.below.clone()} room={Room::BelowPanes} lingers=true />
        </div>
    }
}

/// Each slide of a deck, inside whatever `frame` puts round it.
pub fn stills(deck: &Deck, settings: Settings, frame: impl Fn(usize, Html) -> Html) -> Html {
    let still = |(at, slide): (usize, &Slide)| frame(at, html! { <StillSlide slide={slide.clone()} {settings} /> });
    html! {
        <>
            { for deck.slides.iter().take(MOST_DRAWN).enumerate().map(still) }
            if deck.slides.len() > MOST_DRAWN {
                <p class="aside">{ format!("Only the first {MOST_DRAWN} slides are drawn here.") }</p>
            }
        </>
    }
}
