//! The deck's text, beside a preview that follows the caret.

use crate::browser::{find, set_value, value_of};
use crate::slides::{crowding, stills};
use crate::state::{Action, Deck, Settings, dispatch};
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

const EXAMPLE: &str = "# A title\n\n- A bullet, with $\\tau \\multimap \\sigma$\n\n---\n\n## A live term\n\n\
    ```linrank panes=count.reduction\n2 (2 I)\n```";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Deck,
    pub settings: Settings,
}

/// The slide that the caret is in.
fn slide_at_caret(deck: &Deck, area: &HtmlTextAreaElement) -> Option<usize> {
    let mut units = area.selection_start().ok()?? as usize;
    let is_before = |c: &char| units.checked_sub(c.len_utf16()).map(|rest| units = rest).is_some();
    let caret: usize = deck.text.chars().take_while(is_before).map(char::len_utf8).sum();
    deck.slides.iter().rposition(|slide| slide.source.start <= caret)
}

fn show_in_preview(at: usize) -> Option<()> {
    let (preview, slide) = (find(".deck .preview")?, find(&format!(".deck .preview > :nth-child({})", at + 1))?);
    preview.set_scroll_top(slide.offset_top() - (preview.client_height() - slide.offset_height()) / 2);
    Some(())
}

#[component]
pub fn DeckText(Props { deck, settings }: &Props) -> Html {
    let area = use_node_ref();
    let follow_caret = {
        let (deck, area) = (deck.clone(), area.clone());
        move || _ = area.cast().and_then(|area| slide_at_caret(&deck, &area)).and_then(show_in_preview)
    };
    // The text area is written to only if the change came from elsewhere, so that its caret and its undo stay.
    let typed = use_mut_ref(Vec::<String>::new);
    use_effect_with(deck.clone(), {
        let (area, typed, follow_caret) = (area.clone(), typed.clone(), follow_caret.clone());
        move |deck| {
            let own = typed.borrow().iter().position(|text| **text == *deck.text);
            let mut typed = typed.borrow_mut();
            let seen = own.map_or(typed.len(), |at| at + 1);
            typed.drain(..seen);
            if let (None, Some(area)) = (own, area.cast::<Element>()) {
                set_value(&area, &deck.text);
                area.set_scroll_top(area.scroll_height());
            }
            follow_caret();
        }
    });
    let oninput = Callback::from(move |event: InputEvent| {
        let text = value_of(&event);
        dispatch(Action::SetDeck(Deck::new(&text)));
        typed.borrow_mut().push(text);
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
                {oninput}
                onclick={moved.reform(drop)}
                onkeyup={moved.reform(drop)}
            />
            <div class="preview scroll" tabindex="0" role="group" aria-label="Preview">
                { stills(deck, *settings, frame) }
            </div>
        </div>
    }
}
