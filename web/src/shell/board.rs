//! The editor, with the panes or the exercise under it.

use super::drawer::{Tabs, drawer};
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
    let state = panes.state;
    let (board, layout) = (state.board(), state.layout());
    let task = board.task();
    let arrangement = if task.is_some() { Some("practising") } else { is_program.then_some("program") };
    let is_paused = state.talk().is_some_and(|talk| talk.pauses_below().is_none());
    let bottom = match state.talk() {
        Some(talk) => presenter::bar(talk, state, panes.system()),
        None if layout.mode == Mode::Playground && !layout.hides_answers() => html! { <Tabs open={layout.tab} /> },
        None => Html::default(),
    };
    html! {
        <div class={classes!("board", arrangement, is_paused.then_some("paused"))}>
            if layout.mode != Mode::Read {
                { notices(&state.notices, panes.stale) }
            }
            <Editor
                document={board.document.clone()}
                input={input.clone()}
                mode={layout.mode}
                {analysis}
                pointed={board.focus.spans.clone()}
                lambdas={board.focus.lambdas.clone()}
                meeting={state.meeting()}
                hidden={!layout.shows_the_term()}
                can_undo={state.can_undo()}
                is_exercise={task.is_some()}
            />
            if let Some(task) = task {
                <OwnExercise
                    input={input.clone()}
                    {task}
                    response={board.response.clone()}
                    earlier={board.earlier_exercises.clone()}
                    wanted_seed={board.wanted_seed}
                    solutions={state.solutions()}
                    has_original={state.talk().is_some_and(|talk| talk.has_left_exercise())}
                    has_tools={layout.mode == Mode::Playground}
                />
            }
            if !layout.hides_answers() {
                { panes.grid() }
            }
            { bottom }
            { drawer(layout.open_tab(), panes) }
        </div>
    }
}
