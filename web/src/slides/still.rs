//! A slide in its final state, for the preview, the overview and paper.

use super::fitted::Fitted;
use super::words::{Room, Words};
use crate::state::{Bookmark, Deck, Document, Pane, Settings, Slide};
use crate::ui::{fault, nodes, prose};
use crate::worker::{Lane, use_answer};
use linrank_core::System;
use linrank_playground::{Attempt, Help, Shot, Still};
use yew::prelude::*;

/// More would take too long to draw at once.
const MOST_DRAWN: usize = 200;
const STEPS_LISTED: u32 = 4;

/// What a pane ends by showing.
pub(super) fn shot(pane: Pane, document: &Document, bookmark: &Bookmark) -> Shot {
    let route = document.route(&bookmark.picks);
    match pane {
        Pane::Type => Shot::Typing,
        Pane::Count => Shot::Count(route),
        Pane::Inference => Shot::Calls { most: 1 },
        Pane::Reduction => Shot::Steps { route, most: STEPS_LISTED },
        Pane::Why => Shot::Why,
        Pane::Derivation => Shot::Derivation(bookmark.drawing.draw(document.system)),
        Pane::Compare => Shot::Compare,
        Pane::Unify => Shot::Unify(bookmark.equations.to_string()),
        Pane::Rank => Shot::Rank(bookmark.ranked_type.to_string()),
        Pane::Census => Shot::Census,
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub slide: Slide,
    pub settings: Settings,
}

/// The question of a slide's exercise, or else the answers of its panes.
#[component]
pub fn StillPanes(Props { slide, settings }: &Props) -> Html {
    let (document, panes) = (&slide.live.document, slide.panes());
    let is_about_the_term = panes.iter().any(|pane| pane.is_about_the_term());
    // The other panes write the term themselves, but not its definitions.
    let needs_term =
        matches!(panes, [Pane::Count | Pane::Compare]) || (is_about_the_term && document.may_be_a_script());
    let shots = panes.iter().map(|&pane| shot(pane, document, &slide.live.bookmark));
    let still = Still { shots: needs_term.then_some(Shot::Term).into_iter().chain(shots).collect(), taken: None };
    let input = use_memo((document.clone(), *settings), |(document, settings)| document.input(*settings));
    let attempt =
        slide.live.bookmark.task(document).map(|task| Attempt { task, answers: Vec::new(), help: Help::None });
    let reply = use_answer(Lane::Slow, Some(&input), attempt.is_none().then_some(still));
    let exercise = use_answer(Lane::Slow, Some(&input), attempt);
    let is_named = document.system != System::Paper && is_about_the_term;
    html! {
        <>
            if is_named {
                <p class="aside">{ format!("In the system {}", document.system) }</p>
            }
            { for reply.answer.iter().flat_map(|all| all.iter()).map(|it| html! { <div>{ nodes(it) }</div> }) }
            if let Some(posed) = &exercise.answer {
                <p>{ prose(&posed.question) }</p>
                <div inert=true>{ nodes(&posed.subject) }{ nodes(&posed.work) }</div>
            }
            { fault(reply.current_error().or(exercise.current_error())) }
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
