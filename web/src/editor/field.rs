//! A plain text area, so that the caret, undo and input methods are the browser's own.

use super::colours::use_colours;
use super::first_screen::take_keyboard;
use super::lambda_key::before_input;
use super::marks::{Mark, backdrop, matching_parentheses, pointed_marks};
use super::paste::paste;
use super::reveal::reveal_analysed;
use super::selection::edit_of;
use crate::browser::{byte_offset, set_value};
use crate::state::{Action, Document, dispatch};
use crate::ui::{Button, use_resize};
use gloo::events::{EventListener, EventListenerOptions};
use linrank_core::Span;
use linrank_playground::{Input, grouped};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

/// A browser takes long to lay out more bytes than this, so only their start is shown until the user asks.
const LONG: usize = 16_000;
const PREVIEW: usize = 600;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
    pub fault: Option<Span>,
    pub pointed: Vec<Span>,
    pub lambdas: Vec<Span>,
    pub meeting: Option<(Span, Span)>,
    /// The latest input that a worker has read, or failed to.
    pub input: Option<Rc<Input>>,
    /// Where the analysed term stands, if it is known for this very text.
    pub analysed: Option<Span>,
}

/// The listeners that may take an edit out of the browser's hands.
fn intercept_edits(area: HtmlTextAreaElement) -> [EventListener; 2] {
    let options = EventListenerOptions::enable_prevent_default();
    let (typed_in, pasted_in) = (area.clone(), area.clone());
    [
        EventListener::new_with_options(&area, "beforeinput", options, move |event| {
            before_input(&typed_in, event.unchecked_ref());
        }),
        EventListener::new_with_options(&area, "paste", options, move |event| {
            paste(&pasted_in, event.unchecked_ref(), LONG);
        }),
    ]
}

fn marks(props: &Props, caret: Option<u32>) -> Vec<Mark> {
    let mut marks = pointed_marks(&props.pointed);
    marks.extend(props.lambdas.iter().map(|span| Mark { bytes: span.range(), class: "pointed" }));
    if let (Some((lambda, application)), true) = (props.meeting, marks.is_empty()) {
        marks.push(Mark { bytes: lambda.range(), class: "meeting" });
        marks.push(Mark { bytes: application.range(), class: "meeting-outer" });
    }
    marks.extend(props.fault.map(|span| Mark { bytes: span.range(), class: "at-fault" }));
    let parentheses = caret.and_then(|caret| matching_parentheses(&props.text, byte_offset(&props.text, caret)));
    marks.extend(parentheses.into_iter().flatten().map(|at| Mark { bytes: at..at + 1, class: "matched" }));
    marks
}

fn preview_remarks(props: &Props, edit_all: impl Fn() + 'static) -> Html {
    let bytes = grouped(&props.text.len());
    let before_fault = props.fault.and_then(|span| props.text.get(..span.range().start));
    let fault_line = before_fault.map(|before| before.matches('\n').count() + 1);
    html! {
        <p class="remarks">
            { format!("The text has {bytes} bytes. All of it is kept, and only its start is shown.") }
            { for fault_line.map(|line| format!(" The fault is on line {line}.")) }
            { Button::with("Edit it all", edit_all).view() }
            { Button::new("Clear", Action::Open(Document::default())).view() }
        </p>
    }
}

#[component]
pub fn Field(props: &Props) -> Html {
    let node = use_node_ref();
    let caret = use_state_eq(|| None::<u32>);
    let wants_all = use_state_eq(|| false);
    let is_long = props.text.len() > LONG;
    // The wish is about one long text. The next one starts as a preview again.
    use_effect_with(is_long, {
        let wants_all = wants_all.setter();
        move |_| wants_all.set(false)
    });
    let is_preview = is_long && !*wants_all;
    // A long text that is being edited is not copied to the backdrop, so the text area scrolls by itself.
    let scrolls = is_long && *wants_all;
    let shown: Rc<str> = if is_preview {
        (props.text.chars().take(PREVIEW).collect::<String>() + " …").into()
    } else {
        props.text.clone()
    };
    use_effect_with(shown.clone(), {
        let node = node.clone();
        move |shown| {
            if let Some(area) = node.cast::<Element>() {
                set_value(&area, shown);
            }
        }
    });
    use_effect_with(node.clone(), |node| {
        let listeners = node.cast::<HtmlTextAreaElement>().inspect(take_keyboard).map(intercept_edits);
        move || drop(listeners)
    });
    let moved = {
        let (node, caret) = (node.clone(), caret.setter());
        Callback::from(move |()| {
            caret.set(node.cast::<HtmlTextAreaElement>().and_then(|area| area.selection_end().ok()?))
        })
    };
    let oninput = moved.reform(|event: InputEvent| dispatch(edit_of(&event.target_unchecked_into())));
    let onblur = {
        let caret = caret.setter();
        Callback::from(move |_| caret.set(None))
    };

    let source = use_node_ref();
    use_resize(&source, Callback::from(|source| reveal_analysed(&source).unwrap_or_default()));
    use_effect_with((props.analysed, shown.clone()), {
        let source = source.clone();
        move |_| source.cast().and_then(|source| reveal_analysed(&source)).unwrap_or_default()
    });

    let colours = use_colours(&shown, props.input.as_ref().filter(|input| input.source.len() <= LONG));
    let analysed = if is_long { 0..0 } else { props.analysed.map_or(0..0, Span::range) };
    let marks = marks(props, if is_long { None } else { *caret });
    let has_small_type = shown.len() > 160 || shown.trim_end().contains('\n');
    html! {
        <>
            <div class="source-room">
                <div ref={source} class={classes!("source", "math", has_small_type.then_some("long"))}>
                    <div class="sheet">
                        <div class="backdrop" aria-hidden="true" data-testid="backdrop">
                            { backdrop(if scrolls { "\n\n\n" } else { &shown }, marks, &colours, analysed) }
                            { "\n" }
                        </div>
                        <textarea
                            ref={node}
                            class={scrolls.then_some("scrolls")}
                            data-testid="term-input"
                            aria-label="λ-term"
                            placeholder="Type a term, such as (\\x.x x) (\\y.y)"
                            rows="1"
                            spellcheck="false"
                            autocapitalize="off"
                            autocomplete="off"
                            autocorrect="off"
                            readonly={is_preview}
                            {oninput}
                            onkeyup={moved.reform(drop)}
                            onclick={moved.reform(drop)}
                            {onblur}
                        />
                    </div>
                </div>
            </div>
            if is_preview {
                { preview_remarks(props, move || wants_all.set(true)) }
            }
        </>
    }
}
