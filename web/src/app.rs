//! The page as a whole.

use crate::panes::{Analysed, Panes};
use crate::state::{Action, Focus, Mode, State, Store, connect, use_sync};
use crate::ui::{Button, Icon, prose};
use crate::worker::{Lane, use_answer};
use crate::{dialogs, editor, header, presenter, tour, views};
use linrank_core::page::{Analyse, Input};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn App() -> Html {
    let handle = use_reducer(|| Store(Rc::new(State::restore())));
    connect(handle.dispatcher());
    let state = handle.0.clone();
    use_sync(&state);
    presenter::use_keys(&state);
    editor::use_file_drop();

    let (document, settings) = (&state.place.document, state.settings);
    let input: Rc<Input> = use_memo(
        (document.text.clone(), document.system, document.reading, settings.max_steps, settings.max_size),
        |_| state.input(),
    );
    let analysis = use_answer(Lane::Quick, Some(&input), Some(Analyse));
    // While the text cannot be read, the last one that could stays on show.
    let last_read = use_mut_ref(|| None::<Analysed>);
    if let Some((input, analysis)) = analysis.input.clone().zip(analysis.answer.clone()) {
        last_read.replace(Some(Analysed { input, analysis }));
    }
    let shown = last_read.borrow().clone();
    let stale = analysis.error.is_some();
    let busy = if analysis.fresh { "false" } else { "true" };
    let mode = state.place.mode;

    html! {
        <ContextProvider<Focus> context={state.focus.clone()}>
            { if mode == Mode::Normal { header::view(&state) } else { presenter::caption(&state) } }
            <main data-tour={state.tour.and_then(tour::target)}>
                <div class="board">
                    if let Some(notice) = &state.notice {
                        <div class="notice" role="alert" data-testid={if stale { "notice" } else { "error" }}>
                            <p>{ prose(notice) }</p>
                            { Button::new("Dismiss", Action::Notify(None)).icon(Icon::CLOSE).view() }
                        </div>
                    }
                    { editor::view(&state, &analysis) }
                    <div class={classes!("panes", (stale && shown.is_some()).then_some("stale"))} aria-busy={busy} inert={stale}>
                        if let Some(shown) = shown.clone() {
                            <Panes state={state.clone()} {shown} {stale} />
                        } else if stale {
                            <p class="loading">{ "The type, the count and the reduction appear here once there is a term." }</p>
                        }
                    </div>
                    { if mode == Mode::Normal { views::tabs(&state) } else { presenter::bar(&state) } }
                    <views::Views state={state.clone()} input={shown.map(|shown| shown.input)} {stale} />
                </div>
                { for state.tour.map(tour::view) }
            </main>
            { dialogs::view(&state, &input) }
        </ContextProvider<Focus>>
    }
}
