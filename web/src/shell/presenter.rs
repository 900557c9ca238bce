//! What presenter mode and the embedded view have in place of the page's own header and tabs.

use crate::browser::{base_address, set_full_screen};
use crate::panes::strategy_menu;
use crate::slides::{Room, Words};
use crate::state::playback::Direction;
use crate::state::{Action, BoardAction, Dialog, Go, Pane, Slide, State, Talk, TalkAction, dispatch, link};
use crate::ui::{Button, Icon, Select, from_line, names, on, pane_switches};
use linrank_core::System;
use linrank_playground::SystemChoice;
use yew::prelude::*;

fn on_its_lines(talk: &Talk, words: Html) -> Html {
    from_line(talk.deck.first_line(talk.slide), words)
}

/// The words above the panes, or all the words of a slide that has no panes.
pub fn caption(talk: &Talk) -> Html {
    let room = if talk.panes.is_empty() { Room::Whole } else { Room::AbovePanes };
    html! {
        <header class={classes!("caption", talk.panes.is_empty().then_some("alone"))} aria-live="polite">
            <h1 class="unseen">{ "linrank" }</h1>
            if let Some(slide) = talk.current_slide() {
                { on_its_lines(talk, html! {
                    <Words
                        words={slide.above.words.clone()}
                        {room}
                        pauses={talk.pauses}
                        fault={slide.fault.clone()}
                        test_id="caption"
                    />
                }) }
            }
        </header>
    }
}

fn slide_buttons(at: usize, count: usize) -> Html {
    let previous = Button::new("Previous slide", TalkAction::TurnSlide(Direction::Back)).icon(Icon::BACK);
    let next = Button::new("Next slide", TalkAction::TurnSlide(Direction::Forward)).icon(Icon::FORWARD);
    html! {
        <>
            { previous.enabled(at > 0).view() }
            <span class="slide-number" data-testid="slide-number">{ format!("{} / {count}", at + 1) }</span>
            { next.enabled(at + 1 < count).view() }
        </>
    }
}

/// Whether the deck is one term, whose panes' own controls do all that the clicker would.
fn has_nothing_to_walk(talk: &Talk) -> bool {
    let waits = |slide: &Slide| slide.withholds_an_answer() || slide.above.pauses + slide.below.pauses > 0;
    matches!(&talk.deck.slides[..], [only] if !waits(only)) && !talk.goes_rule_by_rule()
}

fn full_page_button(state: &State) -> Html {
    let place = state.place().on_a_full_page();
    let open = move || {
        let address = base_address() + &link::write(&place).encode();
        let _ = gloo::utils::window().open_with_url_and_target(&address, "_blank");
    };
    Button::with("Open in linrank", open).class("quiet").view()
}

/// For a question from the room.
fn term_menus(talk: &Talk) -> Html {
    let choose = |system| dispatch(BoardAction::SetSystem(system));
    let systems = Select::new("System", &SystemChoice::all(), talk.board.document.system, names::system_choice, choose);
    html! {
        <>
            { systems.view() }
            // The Reduction pane has this menu itself.
            if !talk.layout().shows(Pane::Reduction) {
                { strategy_menu((!talk.board.options.manual).then_some(talk.board.route().strategy)) }
            }
        </>
    }
}

/// The words below the panes, and the controls. `system` is the one that the panes show.
pub fn bar(talk: &Talk, state: &State, system: System) -> Html {
    let slides = talk.deck.slides.len();
    let rule_by_rule = Button::new("Rule by rule", TalkAction::ToggleRuleByRule).pressed(talk.goes_rule_by_rule());
    html! {
        <>
            if let Some(slide) = talk.current_slide() {
                { on_its_lines(talk, html! {
                    <Words
                        words={slide.below.words.clone()}
                        room={Room::BelowPanes}
                        pauses={talk.pauses_below().unwrap_or_default()}
                    />
                }) }
            }
            <nav class="bar" aria-label="Presentation">
                if slides > usize::from(talk.is_embedded) {
                    { slide_buttons(talk.slide, slides) }
                }
                if slides > 0 && !(talk.is_embedded && has_nothing_to_walk(talk)) {
                    { Button::new("Go back", TalkAction::Advance(Direction::Back)).class("walking").view() }
                    { Button::new("Go on", TalkAction::Advance(Direction::Forward)).class("walking").view() }
                }
                if talk.layout().shows_the_term() && system != System::Paper {
                    <span class="system-name" data-testid="system-name">{ format!("In the system {system}") }</span>
                }
                if talk.has_left_plot {
                    { Button::new("Back to the plot", TalkAction::ReturnToPlot).view() }
                }
                <span class="gap" />
                if !talk.is_embedded {
                    if talk.layout().shows_the_term() {
                        { term_menus(talk) }
                    }
                    if !talk.panes.is_empty() && !talk.layout().hides_answers() {
                        { pane_switches(&talk.panes, Callback::from(|pane| dispatch(TalkAction::TogglePane(pane)))) }
                    }
                    // A slide has this among its options.
                    if slides == 0 && talk.layout().shows(Pane::Derivation) {
                        { rule_by_rule.view() }
                    }
                    if slides > 1 {
                        { Button::new("All slides", Action::ShowDialog(Some(Dialog::Overview))).view() }
                    }
                    { Button::new("Deck", Action::ShowDeck).view() }
                    { Button::new("QR code", Action::Share).view() }
                    { Button::with("Full screen", || set_full_screen(true)).class("enlarge").view() }
                    { Button::new("Exit", Go::Explore).view() }
                } else {
                    { full_page_button(state) }
                }
            </nav>
        </>
    }
}

pub fn blank() -> Html {
    html! {
        <button type="button" class="blank" aria-label="Show the screen again" onclick={on(TalkAction::ToggleBlank)} />
    }
}
