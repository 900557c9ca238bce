//! A plain text area, so that the caret, undo and input methods are the browser's own.

use super::marks::{backdrop, byte_offset, matching_parentheses};
use crate::browser::{set_value, type_text, value_of};
use crate::state::{Action, dispatch};
use crate::ui::Button;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use linrank_core::page::grouped;
use linrank_core::{Span, check_source_size};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::prelude::*;

/// A browser takes long to lay out more bytes than this, so only their start is shown until the user asks.
const LONG: usize = 16_000;
const PREVIEW: usize = 600;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
    pub fault: Option<Span>,
    pub pointed: Vec<Span>,
}

/// The text before and after the selection, and where that starts in UTF-16 units.
fn around_selection(area: &HtmlTextAreaElement) -> Option<(String, String, u32)> {
    let (text, start, end) = (area.value(), area.selection_start().ok()??, area.selection_end().ok()??);
    Some((text[..byte_offset(&text, start)].into(), text[byte_offset(&text, end)..].into(), start))
}

/// A typed `\` becomes `λ`, unless the text is LaTeX. Pasted text is never changed.
fn before_input(area: &HtmlTextAreaElement, event: &InputEvent) -> Option<()> {
    let typed = event.data().filter(|_| event.input_type() == "insertText" && !event.is_composing())?;
    let (before, after, caret) = around_selection(area)?;
    let is_latex = before.starts_with('$') || before.contains("\\lambda") || after.contains("\\lambda");
    let (taken_back, replacement) = match typed.as_str() {
        "\\" if !is_latex => (0, "λ".into()),
        "a" if before.ends_with("λlambd") => (5, String::new()),
        "," | ";" | "!" if before.ends_with('λ') => (1, format!("\\{typed}")),
        _ => return None,
    };
    area.set_selection_start(Some(caret - taken_back)).ok()?;
    type_text(&replacement).then(|| event.prevent_default())
}

#[wasm_bindgen]
extern "C" {
    /// A `DataTransfer` whose text stays in JavaScript until it is wanted.
    type Clipboard;
    #[wasm_bindgen(method, js_name = getData)]
    fn text(this: &Clipboard, format: &str) -> js_sys::JsString;

    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &js_sys::JsString) -> Vec<u8>;
}

/// `String::from` copies a character at a time, which takes too long for megabytes.
fn copy_of(text: &js_sys::JsString) -> String {
    String::from_utf8(TextEncoder::new().encode(text)).unwrap_or_default()
}

/// A long paste goes past the text area, and one over the limit is refused.
fn paste(area: &HtmlTextAreaElement, event: &ClipboardEvent) -> Option<()> {
    let pasted = event.clipboard_data()?.unchecked_into::<Clipboard>().text("text/plain");
    (pasted.length() as usize > LONG && !area.read_only()).then(|| event.prevent_default())?;
    let (before, after, _) = around_selection(area)?;
    // Fetching the text, copying it in and taking it up each get a task, so that none is long.
    let copy_in = move || {
        // A UTF-16 unit is at least a byte, so most refusals need no copy of the text.
        let text = check_source_size(pasted.length() as usize).map(|()| [before, copy_of(&pasted), after].concat());
        let action = match text.and_then(|text| check_source_size(text.len()).map(|()| text)) {
            Ok(text) => Action::Edit(text.into()),
            Err(error) => Action::Notify(Some(format!("{error} Nothing was pasted."))),
        };
        Timeout::new(0, move || dispatch(action)).forget();
    };
    Timeout::new(0, copy_in).forget();
    Some(())
}

#[component]
pub fn Field(props: &Props) -> Html {
    let node = use_node_ref();
    let (caret, edit_anyway) = (use_state_eq(|| None::<u32>), use_state_eq(|| false));
    let long = props.text.len() > LONG;
    // The wish is about one long text. The next one starts as a preview again.
    use_effect_with(long, {
        let edit_anyway = edit_anyway.setter();
        move |_| edit_anyway.set(false)
    });
    let preview = long && !*edit_anyway;
    let shown: Rc<str> = if preview {
        (props.text.chars().take(PREVIEW).collect::<String>() + " …").into()
    } else {
        props.text.clone()
    };
    use_effect_with(shown.clone(), {
        let node = node.clone();
        move |shown| node.cast::<web_sys::Element>().map_or((), |area| set_value(&area, shown))
    });
    use_effect_with(node.clone(), |node| {
        let listeners = node.cast::<HtmlTextAreaElement>().map(|area| {
            ["beforeinput", "paste"].map(|name| {
                let target = area.clone();
                let handle = move |event: &Event| match name {
                    "paste" => paste(&target, event.unchecked_ref()).unwrap_or(()),
                    _ => before_input(&target, event.unchecked_ref()).unwrap_or(()),
                };
                EventListener::new_with_options(&area, name, EventListenerOptions::enable_prevent_default(), handle)
            })
        });
        move || drop(listeners)
    });
    let moved = {
        let (node, caret) = (node.clone(), caret.setter());
        Callback::from(move |()| {
            caret.set(node.cast::<HtmlTextAreaElement>().and_then(|area| area.selection_end().ok()?))
        })
    };
    let oninput = moved.reform(|event: InputEvent| dispatch(Action::Edit(value_of(&event).into())));

    let mut marks: Vec<_> =
        props.pointed.iter().zip(["pointed", "pointed-outer"]).map(|(span, class)| (span.range(), class)).collect();
    marks.extend(props.fault.map(|span| (span.range(), "at-fault")));
    let parentheses =
        caret.filter(|_| !long).and_then(|caret| matching_parentheses(&shown, byte_offset(&shown, caret)));
    marks.extend(parentheses.into_iter().flatten().map(|at| (at..at + 1, "matched")));
    let is_tall = shown.len() > 400 || shown.lines().nth(3).is_some();
    let fault_line = props.fault.and_then(|span| props.text.get(..span.range().start)).filter(|_| long);
    html! {
        <>
            <div class={classes!("source", "math", (shown.len() > 160 || shown.contains('\n')).then_some("long"), is_tall.then_some("tall"))}>
                <div class="sheet">
                    <div class="backdrop" aria-hidden="true" data-testid="backdrop">
                        { backdrop(if long && !preview { "\n\n\n" } else { &shown }, marks) }{ "\n" }
                    </div>
                    <textarea ref={node} data-testid="term-input" aria-label="λ-term" placeholder="Type a term, such as (\\x.x x) (\\y.y)" rows="1"
                        spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off" readonly={preview}
                        class={(long && !preview).then_some("scrolls")} {oninput} onkeyup={moved.reform(drop)} onclick={moved.reform(drop)}
                        onblur={let caret = caret.setter(); move |_| caret.set(None)} />
                </div>
            </div>
            if preview {
                <p class="remarks">
                    { format!("The text has {} bytes. All of it is kept, and only its start is shown.", grouped(&props.text.len())) }
                    { for fault_line.map(|before| format!(" The fault is on line {}.", before.matches('\n').count() + 1)) }
                    { Button::with("Edit it all", move || edit_anyway.set(true)).view() }
                    { Button::new("Clear", Action::Open(Default::default())).view() }
                </p>
            }
        </>
    }
}
