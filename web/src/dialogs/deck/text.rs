//! The deck's text, beside a preview that follows the caret.

use crate::browser::{byte_offset, find, is_undo_key};
use crate::slides::{crowding, stills};
use crate::state::{Deck, DeckAction, Settings, Splice, Whose, dispatch};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

const EXAMPLE: &str = "# A title\n\n- A bullet, with $\\tau \\multimap \\sigma$\n\n---\n\n## A live term\n\n\
    ```linrank panes=count.reduction\n2 (2 I)\n```";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Deck,
    pub whose: Whose,
    pub is_editable: bool,
    /// Grows with each change by a button. The caret goes to such a change, and stays put for another tab's.
    pub commands: u32,
    /// Whether Ctrl+Z goes to the dialog's Undo, because the browser's own has nothing to take back.
    pub undoes: bool,
    pub settings: Settings,
}

/// The slide that the caret is in.
fn slide_at_caret(deck: &Deck, area: &HtmlTextAreaElement) -> Option<usize> {
    let caret = byte_offset(&deck.text, area.selection_start().ok()??);
    deck.slides.iter().rposition(|slide| slide.source.start <= caret)
}

fn show_in_preview(at: usize) -> Option<()> {
    let (preview, slide) = (find(".deck .preview")?, find(&format!(".deck .preview > :nth-child({})", at + 1))?);
    preview.set_scroll_top(slide.offset_top() - (preview.client_height() - slide.offset_height()) / 2);
    Some(())
}

/// Puts a text that was changed elsewhere into the text area.
fn show_change(area: &HtmlTextAreaElement, new: &str, goes_to_change: bool) -> Option<()> {
    let (old, top) = (area.value(), area.scroll_top());
    let splice = Splice::between(&old, new);
    let place = |units: u32| {
        // A caret at the very place of another tab's words stays in front of them.
        let byte = byte_offset(&old, units);
        let byte = match byte {
            _ if goes_to_change => splice.added.end,
            _ if byte <= splice.removed.start => byte,
            _ => splice.moved(byte),
        };
        new[..byte].encode_utf16().count() as u32
    };
    let (start, end) = (place(area.selection_start().ok()??), place(area.selection_end().ok()??));
    area.set_value(new);
    area.set_selection_range(start, end).ok()?;
    let share_above = splice.added.end as f64 / new.len().max(1) as f64;
    let to_change = (share_above * f64::from(area.scroll_height())) as i32 - area.client_height() / 2;
    area.set_scroll_top(if goes_to_change { to_change } else { top });
    Some(())
}

fn go_to_top(area: &HtmlTextAreaElement) {
    let _ = area.set_selection_range(0, 0);
    area.set_scroll_top(0);
}

#[component]
pub fn DeckText(props: &Props) -> Html {
    let Props { deck, whose, is_editable, commands, undoes, settings } = props;
    let area = use_node_ref();
    let follow_caret = {
        let (deck, area) = (deck.clone(), area.clone());
        move || _ = area.cast().and_then(|area| slide_at_caret(&deck, &area)).and_then(show_in_preview)
    };
    // What the text area holds. It is written to only if the change came from elsewhere, so that its undo stays.
    let held = use_mut_ref(Deck::default);
    let typed = use_mut_ref(Vec::<Deck>::new);
    let cause = use_mut_ref(|| None::<(Whose, u32)>);
    use_effect_with((deck.clone(), *whose, *commands), {
        let (area, held, typed, follow_caret) = (area.clone(), held.clone(), typed.clone(), follow_caret.clone());
        move |(deck, whose, commands)| {
            let is_by_button = cause.replace(Some((*whose, *commands))) != Some((*whose, *commands));
            // The page may be a few keystrokes behind the text area.
            let mut typed = typed.borrow_mut();
            let own = typed.iter().position(|text| text == deck);
            let seen = own.map_or(typed.len(), |at| at + 1);
            typed.drain(..seen);
            if let (None, Some(area)) = (own, area.cast()) {
                show_change(&area, &deck.text, is_by_button);
                if *whose == Whose::Received {
                    go_to_top(&area);
                }
                held.replace(deck.clone());
            }
            follow_caret();
        }
    });
    let whose = *whose;
    let oninput = Callback::from(move |event: InputEvent| {
        let to = Deck::new(&event.target_unchecked_into::<HtmlTextAreaElement>().value());
        typed.borrow_mut().push(to.clone());
        if whose == Whose::Received {
            dispatch(DeckAction::TakeReceived);
        }
        dispatch(DeckAction::Type { from: held.replace(to.clone()), to });
    });
    let onkeydown = undoes.then(|| {
        Callback::from(|event: KeyboardEvent| {
            if is_undo_key(&event) {
                event.prevent_default();
                dispatch(DeckAction::Undo);
            }
        })
    });
    let moved = Callback::from(move |()| follow_caret());
    let frame = |at: usize, still: Html| {
        let advice = crowding(&deck.slides[at]);
        html! {
            <figure data-testid="slide" class={advice.map(|_| "crowded")}>
                { still }
                <figcaption>
                    { format!("Slide {}", at + 1) }
                    <span class="fault too-full">
                        { ": it does not fit in type that the room can read. " }{ advice.unwrap_or_default() }
                    </span>
                </figcaption>
            </figure>
        }
    };
    html! {
        <div class="deck">
            <textarea
                ref={area}
                class="code"
                aria-label="The deck, in Markdown"
                data-testid="deck-text"
                placeholder={EXAMPLE}
                spellcheck="false"
                autocapitalize="off"
                readonly={!is_editable}
                {oninput}
                {onkeydown}
                onclick={moved.reform(drop)}
                onkeyup={moved.reform(drop)}
            />
            <div class="preview scroll" tabindex="0" role="group" aria-label="Preview">
                { stills(deck, *settings, frame) }
            </div>
        </div>
    }
}
