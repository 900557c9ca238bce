//! Chooses what goes on paper.

use crate::panes::Analysed;
use crate::slides::{Printout, SolutionProps, WorkedSolution, stills};
use crate::state::{Dialog, Mode, State};
use crate::worker::Reply;
use linrank_playground::Taken;
use yew::prelude::*;

/// The deck that is being written or given, or else the term as a worked solution. `shown` is the last text that could
/// be read.
pub fn paper(state: &State, shown: Option<&Analysed>, length: &Reply<Taken>) -> Html {
    let place = &state.place;
    let deck = match place.mode {
        Mode::Embed => return Html::default(),
        _ if state.dialog == Some(Dialog::Deck) => Some(&state.deck),
        Mode::Present if !place.deck.slides.is_empty() => Some(&place.deck),
        // A lesson, a sheet and an open exercise are printed as they are.
        Mode::Read => return Html::default(),
        _ if place.hides_answers() => return Html::default(),
        Mode::Normal | Mode::Present => None,
    };
    html! {
        <Printout>
            if let Some(deck) = deck.filter(|deck| !deck.slides.is_empty()) {
                { stills(deck, state.settings, |_, still| still) }
            } else if let Some(shown) = shown {
                <WorkedSolution
                    ..SolutionProps::new(shown, &place.document, &place.bookmark, place.open_tab(), length)
                />
            }
        </Printout>
    }
}
