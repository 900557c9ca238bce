//! The source text, and what the page has to say about how it was read.

mod field;
mod files;
mod marks;

pub use files::use_file_drop;

use crate::gallery;
use crate::state::{Action, Mode, State, dispatch};
use crate::ui::{Select, prose};
use crate::worker::Reply;
use field::Field;
use linrank_core::Reading;
use linrank_core::page::Analysis;
use yew::prelude::*;

fn reading_name(reading: Reading) -> (String, String) {
    let label = match reading {
        Reading::Words => "whole words",
        Reading::Letters => "single letters",
        _ => "automatic",
    };
    (reading.name().into(), label.into())
}

pub fn view(state: &State, reply: &Reply<Analysis>) -> Html {
    let (document, normal) = (&state.place.document, state.place.mode == Mode::Normal);
    // Only the refusal of an empty text points at nothing at its start.
    let error = reply.error.as_ref().filter(|error| error.span().is_none_or(|span| span.range() != (0..0)));
    let refusal = reply.current().and_then(|analysis| analysis.typing.as_ref().err()).map(|refused| &refused.error);
    let fault = error.filter(|_| reply.fresh).or(refusal).and_then(|error| error.span());
    let caption = gallery::find(&document.text, document.system).filter(|_| normal).map(|example| example.caption);
    let notes = reply.answer.iter().flat_map(|analysis| &analysis.notes).map(String::as_str).chain(caption);
    let had_choice =
        reply.answer.as_ref().is_some_and(|analysis| analysis.had_choice) || document.reading != Reading::Auto;
    let reading = Select::new("Read as", (Reading::ALL, document.reading), reading_name, |reading| {
        dispatch(Action::SetReading(reading))
    });
    html! {
        <section class="editor" aria-label="Source">
            <Field text={document.text.clone()} {fault} pointed={state.focus.spans.clone()} />
            <div class="remarks">
                <p aria-live="polite">
                    if let Some(error) = error {
                        <span class="fault" data-testid="error">{ prose(&error.to_string()) }</span>
                    }
                    { for notes.map(|note| html! { <span data-testid="note">{ prose(note) }{ " " }</span> }) }
                </p>
                if normal {
                    { for had_choice.then(|| reading.labelled().view()) }
                    { files::buttons(&document.text) }
                }
            </div>
        </section>
    }
}
