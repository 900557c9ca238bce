//! The deck's text, beside a preview that follows the caret.

use super::flaws::Flaws;
use super::folding::{folded, unfolded};
use super::preview::Preview;
use crate::browser::{byte_offset, is_undo_key};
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

/// Counted from 1.
fn line_at_caret(area: &HtmlTextAreaElement) -> Option<u32> {
    let text = area.value();
    Some(1 + text[..byte_offset(&text, area.selection_start().ok()??)].matches('\n').count() as u32)
}

fn select_line(area: &HtmlTextAreaElement, line: u32) -> Option<()> {
    let text = area.value();
    let mut lengths = text.split('\n').map(|line| line.encode_utf16().count() as u32);
    let start: u32 = lengths.by_ref().take(line as usize - 1).map(|length| length + 1).sum();
    // A text area scrolls to its caret when it gets the focus, but not to a selection.
    area.set_selection_range(start, start).and_then(|()| area.blur()).and_then(|()| area.focus()).ok()?;
    area.set_selection_range(start, start + lengths.next()?).ok()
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
    let (area, line) = (use_node_ref(), use_state_eq(|| 1));
    let follow_caret = {
        let (area, line) = (area.clone(), line.setter());
        move || line.set(area.cast().and_then(|area| line_at_caret(&area)).unwrap_or(1))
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
                show_change(&area, &folded(&deck.text), is_by_button);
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
        let to = Deck::new(&unfolded(&event.target_unchecked_into::<HtmlTextAreaElement>().value()));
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
    let onchoose = use_callback((area.clone(), line.setter()), |chosen, (area, line)| {
        area.cast().and_then(|area| select_line(&area, chosen));
        line.set(chosen);
    });
    html! {
        <>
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
                <Preview deck={deck.clone()} line={*line} settings={*settings} />
            </div>
            <Flaws deck={deck.clone()} {onchoose} />
        </>
    }
}
