//! The page as a whole.

use super::clicker::use_clicker;
use super::dialog::open_dialog;
use super::drawer::{drawer, tabs};
use super::header::header;
use super::idle::use_idle;
use super::panes::Panes;
use super::{presenter, tour};
use crate::editor::{Editor, use_file_drop};
use crate::panes::Analysed;
use crate::state::{Action, Document, Focus, Mode, dispatch, restore, use_store, use_sync};
use crate::ui::{Button, Icon, prose};
use crate::worker::{Lane, Reply, use_answer};
use linrank_playground::{Analyse, Analysis, Length};
use yew::prelude::*;

/// While the text cannot be read, the last one that could stays on show.
#[hook]
fn use_last_read(reply: &Reply<Analysis>) -> Option<Analysed> {
    let last_read = use_mut_ref(|| None::<Analysed>);
    if let Some((input, analysis)) = reply.input.clone().zip(reply.answer.clone()) {
        last_read.replace(Some(Analysed { input, analysis }));
    }
    last_read.borrow().clone()
}

fn notice(text: &str, editor_has_error: bool) -> Html {
    html! {
        <div class="notice" role="alert" data-testid={if editor_has_error { "notice" } else { "error" }}>
            <p>{ prose(text) }</p>
            { Button::new("Dismiss", Action::Notify(None)).icon(Icon::CLOSE).view() }
        </div>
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

    let document = &place.document;
    let input = use_memo((Document { strategy: None, ..document.clone() }, settings.budgets), |_| state.input());
    let analysis = use_answer(Lane::Quick, Some(&input), Some(Analyse));
    let shown = use_last_read(&analysis);
    let counted = shown.as_ref().map(|shown| Length(shown.counted_route()));
    let length = use_answer(Lane::Slow, shown.as_ref().map(|shown| &shown.input), counted);
    let stale = analysis.error.is_some();
    let is_news = analysis.fresh && state.is_readable.is_none();
    use_effect(move || {
        if is_news {
            dispatch(Action::Analysed(!stale));
        }
    });
    let panes = Panes { state: &state, shown: shown.as_ref(), length: &length, stale, busy: !analysis.fresh };

    let (top, bottom) = match place.mode {
        Mode::Normal => (header(document.system, settings.theme), tabs(place.tab)),
        Mode::Present | Mode::Embed => (presenter::caption(place.current_slide()), presenter::bar(place)),
    };
    html! {
        <ContextProvider<Focus> context={state.focus.clone()}>
            { top }
            <main data-tour={state.tour.and_then(tour::target)}>
                <div class="board">
                    if let Some(text) = &state.notice {
                        { notice(text, stale) }
                    }
                    { for state.deck.open.map(presenter::open_slide) }
                    <Editor
                        document={document.clone()}
                        mode={place.mode}
                        {analysis}
                        pointed={state.focus.spans.clone()}
                    />
                    { panes.grid() }
                    { bottom }
                    { drawer(place.open_tab(), &panes) }
                </div>
                { for state.tour.map(tour::view) }
            </main>
            { for state.is_blank.then(presenter::blank) }
            { open_dialog(&state, &input) }
        </ContextProvider<Focus>>
    }
}
