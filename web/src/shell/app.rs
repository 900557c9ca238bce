//! The page as a whole.

use super::arrangement::use_is_program;
use super::board::board;
use super::clicker::use_clicker;
use super::definitions::Definitions;
use super::dialog::open_dialog;
use super::first_screen::take_over;
use super::header::Header;
use super::idle::use_idle;
use super::notices::notices;
use super::panes::Panes;
use super::presenter;
use super::printing::paper;
use super::undo::use_undo_key;
use crate::editor::use_file_drop;
use crate::panes::{Analysed, Outdated};
use crate::reader::Reader;
use crate::state::{Action, Document, Focus, Mode, State, Withheld, dispatch, restore, use_store, use_sync};
use crate::worker::{Downloads, Lane, Reply, use_answer};
use linrank_core::System;
use linrank_playground::{Analyse, Analysis, Length};
use yew::prelude::*;

/// While the text cannot be read, the last one that could stays on show, unless another document has been opened since.
#[hook]
fn use_last_read(reply: &Reply<Analysis>, openings: u32) -> Option<Analysed> {
    let last_read = use_mut_ref(|| (0, None::<Analysed>));
    let mut last_read = last_read.borrow_mut();
    if let Some((input, analysis)) = reply.input.clone().zip(reply.answer.clone()) {
        let opening = if reply.fresh { openings } else { last_read.0 };
        *last_read = (opening, Some(Analysed { input, analysis, strategy: None }));
    } else if reply.fresh && last_read.0 != openings {
        last_read.1 = None;
    }
    last_read.1.clone()
}

fn top(state: &State) -> Html {
    let place = &state.place;
    html! {
        if place.mode.has_slides() {
            { presenter::caption(place) }
        } else {
            <Header
                system={place.document.system}
                theme={state.settings.theme}
                lesson={state.progress.lesson.unwrap_or(0)}
                is_newcomer={state.is_first_visit && state.progress.lesson.is_none()}
                is_reading={place.mode == Mode::Read}
            />
        }
    }
}

/// In a lesson or a sheet, the board stands in the section whose term is live.
fn around(board: Html, state: &State) -> Html {
    let place = &state.place;
    html! {
        if place.mode == Mode::Read {
            { notices(state, true) }
            <Reader
                deck={place.deck.clone()}
                lesson={place.lesson}
                live={place.slide}
                {board}
                progress={state.progress.clone()}
                settings={state.settings}
                solutions={place.solutions}
                is_own={place.deck == state.deck}
            />
        } else {
            { board }
        }
    }
}

#[component]
pub fn App() -> Html {
    let state = use_store(restore);
    let (place, settings) = (&state.place, state.settings);
    use_sync(&state);
    use_clicker(place.mode, state.dialog.is_some());
    use_idle(place.mode == Mode::Present);
    use_file_drop();
    use_undo_key(state.can_undo());

    let document = &place.document;
    let input = use_memo((Document { strategy: None, ..document.clone() }, settings.budgets, settings.types), |_| {
        state.input()
    });
    let analysis = use_answer(Lane::Quick, Some(&input), Some(Analyse));
    let last_read = use_last_read(&analysis, state.openings);
    let shown = last_read.map(|shown| Analysed { strategy: document.strategy, ..shown });
    let route = shown.as_ref().map(|_| Length(place.route()));
    let length = use_answer(Lane::Slow, shown.as_ref().map(|shown| &shown.input), route);
    let news = (analysis.fresh && state.is_readable.is_none()).then_some(Action::Analysed(analysis.error.is_none()));
    use_effect(move || news.into_iter().for_each(dispatch));
    let outdated = Outdated(!analysis.fresh);
    let stale = analysis.error.is_some();
    let panes = Panes { state: &state, shown: shown.as_ref(), length: &length, stale, busy: !analysis.fresh };
    let is_program = use_is_program(&document.text, state.edited) && place.shows_the_term();

    if !take_over(analysis.fresh && !state.is_reading_long_link) {
        return Html::default();
    }

    let content = around(board(&panes, &input, analysis, is_program), &state);
    // A provider draws its children in a task of its own. So all of the page is inside the last, and changes at once.
    let page = html! {
        <>
            { top(&state) }
            <main>
                { content }
                // A speaker's pointer rests anywhere.
                if place.mode != Mode::Present {
                    <Definitions />
                }
            </main>
            if state.is_blank {
                { presenter::blank() }
            }
            { open_dialog(&state, &input) }
            { paper(&state, shown.as_ref(), &length) }
        </>
    };
    let page = html! {
        <ContextProvider<Focus> context={state.focus.clone()}>
            <ContextProvider<System> context={shown.as_ref().map_or(document.system, |shown| shown.input.system)}>
                <ContextProvider<Withheld> context={state.withheld()}>
                    <ContextProvider<Outdated> context={outdated}>{ page }</ContextProvider<Outdated>>
                </ContextProvider<Withheld>>
            </ContextProvider<System>>
        </ContextProvider<Focus>>
    };
    html! { <ContextProvider<Downloads> context={state.downloads}>{ page }</ContextProvider<Downloads>> }
}
