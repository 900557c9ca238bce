//! The page as a whole.

use super::arrangement::use_is_program;
use super::clicker::use_clicker;
use super::dialog::open_dialog;
use super::drawer::{drawer, tabs};
use super::first_screen::take_over;
use super::header::header;
use super::idle::use_idle;
use super::notices::notices;
use super::panes::Panes;
use super::presenter;
use super::printing::paper;
use super::tour::{self, Tour, use_example};
use crate::editor::{Editor, specimen, use_file_drop};
use crate::panes::{Analysed, Outdated};
use crate::state::{Action, Document, Focus, Mode, Withheld, dispatch, restore, use_store, use_sync};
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

const EXAMPLE_REMARK: &str = "An example for the tour. Your own text comes back afterwards.";

#[component]
pub fn App() -> Html {
    let state = use_store(restore);
    let (place, settings) = (&state.place, state.settings);
    use_sync(&state);
    use_clicker(place.mode, state.dialog.is_some());
    use_idle(place.mode == Mode::Present);
    use_file_drop();

    let document = &place.document;
    let input = use_memo((Document { strategy: None, ..document.clone() }, settings.budgets, settings.types), |_| {
        state.input()
    });
    let analysis = use_answer(Lane::Quick, Some(&input), Some(Analyse));
    let last_read = use_last_read(&analysis, state.openings);
    let example = use_example(&state);
    let (on_show, shown) = match &example {
        Some(example) => (&example.state, Some(example.shown.clone())),
        None => (&*state, last_read.map(|shown| Analysed { strategy: document.strategy, ..shown })),
    };
    let route = shown.as_ref().map(|_| Length(on_show.place.route()));
    let length = use_answer(Lane::Slow, shown.as_ref().map(|shown| &shown.input), route);
    let news = (analysis.fresh && state.is_readable.is_none()).then_some(Action::Analysed(analysis.error.is_none()));
    use_effect(move || news.into_iter().for_each(dispatch));
    let outdated = Outdated(!analysis.fresh);
    let stale = analysis.error.is_some() && example.is_none();
    let panes = Panes { state: on_show, shown: shown.as_ref(), length: &length, stale, busy: !analysis.fresh };

    let is_program = use_is_program(&document.text, state.edited) && example.is_none() && place.shows_the_term();
    let exported = example.as_ref().map_or(&input, |example| &example.shown.input);

    if !take_over(analysis.fresh && !state.is_reading_long_link) {
        return Html::default();
    }

    let (top, bottom) = match place.mode {
        Mode::Normal => (header(on_show.place.document.system, settings.theme), tabs(on_show.place.tab)),
        Mode::Present | Mode::Embed => (presenter::caption(place), presenter::bar(place, settings.types)),
    };
    let board = html! {
        <div class={classes!("board", is_program.then_some("program"))}>
            { notices(&state, stale) }
            <Editor
                document={document.clone()}
                input={input.clone()}
                mode={place.mode}
                {analysis}
                pointed={state.focus.spans.clone()}
                meeting={state.meeting()}
                hidden={example.is_some() || !place.shows_the_term()}
            />
            if example.is_some() {
                { specimen(&on_show.place.document.text, &on_show.focus.spans, EXAMPLE_REMARK) }
            }
            { panes.grid() }
            { bottom }
            { drawer(on_show.place.open_tab(), &panes) }
        </div>
    };
    let page = html! {
        <ContextProvider<Focus> context={on_show.focus.clone()}>
            <ContextProvider<System> context={shown.as_ref().map_or(document.system, |shown| shown.input.system)}>
                { top }
                <main data-tour={state.tour.and_then(tour::target)}>
                    <ContextProvider<Withheld> context={state.withheld()}>
                        <ContextProvider<Outdated> context={outdated}>{ board }</ContextProvider<Outdated>>
                    </ContextProvider<Withheld>>
                    if let Some(at) = state.tour {
                        <Tour {at} />
                    }
                </main>
                if state.is_blank {
                    { presenter::blank() }
                }
                { open_dialog(&state, exported) }
                { paper(on_show, shown.as_ref(), &length) }
            </ContextProvider<System>>
        </ContextProvider<Focus>>
    };
    html! { <ContextProvider<Downloads> context={state.downloads}>{ page }</ContextProvider<Downloads>> }
}
