//! The editor, with the panes or the exercise under it.

use super::drawer::{drawer, tabs};
use super::notices::notices;
use super::panes::Panes;
use super::presenter;
use crate::editor::Editor;
use crate::practice::OwnExercise;
use crate::state::Mode;
use crate::worker::Reply;
use linrank_playground::{Analysis, Input};
use std::rc::Rc;
use yew::prelude::*;

/// A text that `is_program` has several lines, and stands beside the answers.
pub fn board(panes: &Panes<'_>, input: &Rc<Input>, analysis: Reply<Analysis>, is_program: bool) -> Html {
    let (state, place) = (panes.state, &panes.state.place);
    let task = place.bookmark.task(&place.document);
    let arrangement = if task.is_some() { Some("practising") } else { is_program.then_some("program") };
    let bottom = match place.mode {
        Mode::Normal if !place.hides_answers() => tabs(place.tab),
        Mode::Normal | Mode::Read => Html::default(),
        Mode::Present | Mode::Embed => presenter::bar(place, state.settings.types),
    };
    html! {
        <div class={classes!("board", arrangement)}>
            if place.mode != Mode::Read {
                { notices(state, panes.stale) }
            }
            <Editor
                document={place.document.clone()}
                input={input.clone()}
                mode={place.mode}
                {analysis}
                pointed={state.focus.spans.clone()}
                meeting={state.meeting()}
                hidden={!place.shows_the_term()}
                can_undo={state.can_undo()}
                is_exercise={task.is_some()}
            />
            if let Some(task) = task {
                <OwnExercise
                    input={input.clone()}
                    {task}
                    drawing={state.is_drawing.then_some(place.bookmark.seed)}
                    solutions={place.solutions}
                    has_tools={place.mode == Mode::Normal}
                />
            }
            if !place.hides_answers() {
                { panes.grid() }
            }
            { bottom }
            { drawer(place.open_tab(), panes) }
        </div>
    }
}
