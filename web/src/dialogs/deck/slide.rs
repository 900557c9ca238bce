//! One slide in the list.

use crate::dialogs::excerpt::excerpt;
use crate::state::{Action, DeckEdit, Pane, Slide, TermView, dispatch};
use crate::ui::{Button, Icon, math, pane_switches, text_field};
use yew::prelude::*;

/// A change to the deck, and the selector of the control that then gets the keyboard.
pub struct Next {
    pub edit: DeckEdit,
    pub focus: String,
}

impl Next {
    pub fn new(edit: DeckEdit, slide: usize, control: &str) -> Self {
        Self { edit, focus: format!(".deck > :nth-child({}) .{control}", slide + 1) }
    }
}

/// What it is about, and whatever else tells it from a slide of the same text.
fn summary(slide: &Slide) -> Html {
    let (document, bookmark) = (&slide.document, &slide.bookmark);
    let text = match slide.sole_tool() {
        Some(Pane::Unify) => &*bookmark.equations,
        Some(Pane::Rank) => &*bookmark.ranked_type,
        Some(_) => "",
        None => &*document.text,
    };
    let badges = [
        Some(document.system.name().to_owned()),
        (bookmark.step > 0).then(|| format!("step {}", bookmark.step)),
        (slide.view == Some(TermView::Tree)).then(|| "tree".into()),
    ];
    let badges = slide.sole_tool().map_or(badges, |tool| [Some(tool.label().into()), None, None]);
    let badge = |text: String| html! { <span class="badge">{ text }</span> };
    html! { <p class="summary">{ math(&excerpt(text)) }{ for badges.into_iter().flatten().map(badge) }</p> }
}

pub fn slide(deck: &[Slide], at: usize, next: &Callback<Next>) -> Html {
    let button = |label: &'static str, change: fn(usize) -> Next| {
        let next = next.clone();
        Button::with(label, move || next.emit(change(at)))
    };
    let up = button("Move up", |at| Next::new(DeckEdit::Swap(at - 1), at - 1, "up")).enabled(at > 0);
    let down = button("Move down", |at| Next::new(DeckEdit::Swap(at), at + 1, "down")).enabled(at + 1 < deck.len());
    let remove = button("Remove", |at| Next { edit: DeckEdit::Remove(at), focus: ".dialog .undo".into() });
    let edit = Callback::from(move |caption: String| dispatch(Action::Deck(DeckEdit::Caption(at, caption))));
    let panes = deck[at].panes.as_deref().unwrap_or(Pane::MAIN);
    html! {
        <li data-testid="slide">
            <div>
                { summary(&deck[at]) }
                { text_field("Caption", "", &deck[at].caption, edit) }
                <p class="actions">
                    { pane_switches(panes, move |pane| Action::Deck(DeckEdit::TogglePane(at, pane))) }
                    <span class="switch order">
                        { Button::new("Open", Action::OpenSlide(at)).class("open").view() }
                        { Button::new("Update", Action::UpdateSlide(at)).view() }
                        { up.icon(Icon::UP).class("icon up").view() }
                        { down.icon(Icon::DOWN).class("icon down").view() }
                        { remove.icon(Icon::CLOSE).view() }
                    </span>
                </p>
            </div>
        </li>
    }
}
