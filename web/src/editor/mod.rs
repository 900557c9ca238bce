//! The source text, and what the page has to say about how it was read.

mod colours;
mod field;
mod files;
mod first_screen;
mod lambda_key;
mod marks;
mod notes;
mod paste;
mod reveal;
mod script;
mod selection;

pub use files::{file_buttons, use_file_drop};
pub use first_screen::{adopt_first_screen, take_over_first_screen};

use crate::gallery;
use crate::state::{Action, BoardAction, Document, Mode, Practice, Withheld, dispatch};
use crate::ui::{Button, Select, names, prose, symbol_keys};
use crate::worker::Reply;
use field::Field;
use linrank_core::{Reading, Span};
use linrank_playground::{Analysis, Input, Skill};
use notes::note;
use script::ScriptList;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub document: Document,
    pub input: Rc<Input>,
    pub mode: Mode,
    pub analysis: Reply<Analysis>,
    /// The parts of the text that are pointed at elsewhere.
    pub pointed: Vec<Span>,
    /// The λs of a part of the profile that is pointed at.
    pub lambdas: Vec<Span>,
    /// The λ and the application that meet in the inference's current step.
    pub meeting: Option<(Span, Span)>,
    /// It is hidden and not removed, so that its undo is kept.
    pub hidden: bool,
    /// Whether a term that this one replaced can be brought back.
    pub can_undo: bool,
    pub is_exercise: bool,
}

fn reading_menu(reading: Reading) -> Html {
    let choose = |reading| dispatch(BoardAction::SetReading(reading));
    Select::new("Read as", Reading::ALL, reading, names::reading, choose).labelled().view()
}

#[component]
pub fn Editor(props: &Props) -> Html {
    let Props { document, input, mode, analysis: reply, pointed, meeting, hidden, can_undo, is_exercise, .. } = props;
    let is_playground = *mode == Mode::Playground;
    // Only the refusal of an empty text points at nothing at its start.
    let error = reply.error.as_ref().filter(|error| error.span().is_none_or(|span| span.range() != (0..0)));
    let refusal = reply.current().and_then(|analysis| analysis.typing.as_ref().err()).map(|refused| &refused.error);
    let withheld = use_context::<Withheld>().unwrap_or_default();
    let refusal = if withheld.typing { None } else { refusal };
    let fault = if reply.fresh { error.or(refusal).and_then(|error| error.span()) } else { None };
    // A caption may tell the answer. If it came once an exercise is solved, it would move the exercise.
    let has_caption = is_playground && !withheld.typing && !is_exercise;
    let example = if has_caption { gallery::find(&document.text, document.system) } else { None };
    let notes = reply.answer.iter().flat_map(|analysis| &analysis.notes);
    let had_choice = reply.answer.as_ref().is_some_and(|analysis| analysis.had_choice);
    let has_names = reply.answer.as_ref().is_some_and(|analysis| analysis.has_names);
    let expand = Button::new("Expand names", BoardAction::SetExpanded(!document.expanded));
    let practice =
        Practice::OnTerm(if document.system.first().strategy().is_some() { Skill::Count } else { Skill::Typing });
    let analysed = reply.current().and_then(|analysis| analysis.span);
    html! {
        <section class="editor keyed" aria-label="Source" hidden={*hidden}>
            <Field
                text={document.text.clone()}
                {fault}
                pointed={pointed.clone()}
                lambdas={props.lambdas.clone()}
                meeting={if reply.fresh && error.is_none() { *meeting } else { None }}
                input={reply.input.clone()}
                {analysed}
            />
            if is_playground && !withheld.typing && document.may_be_a_script() {
                <ScriptList input={input.clone()} strategy={document.strategy} is_unreadable={error.is_some()} />
            }
            <div class="remarks">
                <p aria-live="polite">
                    if let Some(error) = error {
                        <span class="fault" data-testid="error">{ prose(&error.to_string()) }</span>
                    }
                    { for notes.map(|each| note(each, &document.text, reply.fresh)) }
                    if let Some(example) = example {
                        <span data-testid="note">{ prose(example.caption) }</span>
                    }
                </p>
                if !mode.has_slides() && !is_exercise {
                    { symbol_keys(&["λ", ".", "(", ")"]) }
                }
                if *can_undo {
                    { Button::new("Undo", Action::Undo).class("quiet").view() }
                }
                if is_playground && !is_exercise {
                    if had_choice || document.reading != Reading::Auto {
                        { reading_menu(document.reading) }
                    }
                    if has_names || document.expanded {
                        { expand.class("quiet toggle").pressed(document.expanded).view() }
                    }
                    { Button::new("Practise", BoardAction::SetPractice(Some(practice))).class("quiet").view() }
                }
            </div>
        </section>
    }
}
