//! The page as a whole.

use super::analysis::use_analysis;
use super::arrangement::use_is_program;
use super::board::board;
use super::clicker::use_clicker;
use super::definitions::Definitions;
use super::dialog::open_dialog;
use super::header::Header;
use super::idle::use_idle;
use super::notices::notices;
use super::panes::Panes;
use super::presenter;
use super::printing::printout;
use super::undo::use_undo_key;
use crate::editor::{take_over_first_screen, use_file_drop};
use crate::panes::Outdated;
use crate::reader::Reader;
use crate::state::{Focus, Mode, State, Withheld, use_store, use_sync};
use crate::worker::{Downloads, Lane, use_answer};
use linrank_core::System;
use linrank_playground::Length;
use yew::prelude::*;

fn top(state: &State) -> Html {
    html! {
        if let Some(talk) = state.talk() {
            { presenter::caption(talk) }
        } else {
            <Header
                system={state.board().document.system}
                theme={state.settings.theme}
                lesson={state.own.progress.lesson.unwrap_or(0)}
                text={state.board().document.text.clone()}
                sheet={if state.decks.is_received_a_sheet { state.decks.received.clone() } else { None }}
                is_reading={state.mode() == Mode::Read}
            />
        }
    }
}

/// In a lesson or a sheet, the board stands in the section whose term is live.
fn around(board: Html, state: &State) -> Html {
    html! {
        if let Some(reader) = state.reader() {
            { notices(&state.notices, true) }
            <Reader
                deck={reader.deck.clone()}
                lesson={reader.lesson}
                live={reader.live}
                {board}
                exercises={reader.exercises.clone()}
                answers={state.own.answers.clone()}
                can_restore={reader.cleared.is_some()}
                progress={state.own.progress.clone()}
                settings={state.settings}
                solutions={reader.solutions}
                is_own={reader.deck == state.decks.own}
            />
        } else {
            { board }
        }
    }
}

#[component]
pub fn App() -> Html {
    let state = use_store();
    let (mode, document) = (state.mode(), &state.board().document);
    use_sync(&state);
    use_clicker(mode, state.talk().map(|talk| talk.slide), state.dialog.is_some());
    use_idle(mode == Mode::Present);
    use_file_drop();
    use_undo_key(state.can_undo());

    let (input, analysis, shown) = use_analysis(state.board(), state.settings, state.has_arrived);
    let route = shown.as_ref().map(|_| Length(state.board().route()));
    let length = use_answer(Lane::Slow, shown.as_ref().map(|shown| &shown.input), route);
    let outdated = Outdated(!analysis.fresh);
    let stale = analysis.error.is_some();
    let panes = Panes { state: &state, shown: shown.as_ref(), length: &length, stale, busy: !analysis.fresh };
    let is_program = use_is_program(&document.text, state.board().is_own) && state.layout().shows_the_term();

    if !state.has_arrived || !take_over_first_screen(analysis.fresh) {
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
                if mode != Mode::Present {
                    <Definitions />
                }
            </main>
            if state.talk().is_some_and(|talk| talk.is_blank) {
                { presenter::blank() }
            }
            { open_dialog(&state, shown.as_ref().map_or(&input, |shown| &shown.input)) }
            { printout(&state, shown.as_ref(), &length) }
        </>
    };
    let system = shown.as_ref().map_or(document.system.first(), |shown| shown.input.system);
    let page = html! {
        <ContextProvider<Focus> context={state.board().focus.clone()}>
            <ContextProvider<System> context={system}>
                <ContextProvider<Withheld> context={state.withheld()}>
                    <ContextProvider<Outdated> context={outdated}>{ page }</ContextProvider<Outdated>>
                </ContextProvider<Withheld>>
            </ContextProvider<System>>
        </ContextProvider<Focus>>
    };
    html! { <ContextProvider<Downloads> context={state.notices.downloads}>{ page }</ContextProvider<Downloads>> }
}
