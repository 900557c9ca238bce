//! Chooses what goes on paper.

use crate::panes::Analysed;
use crate::slides::{PrintedDeck, Printout, SolutionProps, WorkedSolution};
use crate::state::{Dialog, Mode, State};
use crate::worker::Reply;
use linrank_playground::Taken;
use yew::prelude::*;

/// The deck that is being written or given, or else the term as a worked solution. `shown` is the last text that could
/// be read.
pub fn printout(state: &State, shown: Option<&Analysed>, length: &Reply<Taken>) -> Html {
    let deck = match (&state.dialog, state.talk()) {
        _ if state.mode() == Mode::Embed => return Html::default(),
        (Some(Dialog::Deck(whose)), _) => {
            Some((state.decks.of(*whose), state.decks.solutions_of(state.decks.of(*whose))))
        }
        (_, Some(talk)) if !talk.deck.is_empty() => Some((&talk.deck, talk.solutions)),
        // A lesson, a sheet and an open exercise are printed as they are.
        _ if state.mode() == Mode::Read || state.layout().hides_answers() => return Html::default(),
        _ => None,
    };
    // Another deck is printed at once, and not after a pause.
    let whose = if let Some(Dialog::Deck(whose)) = state.dialog { Some((whose, state.decks.commands)) } else { None };
    html! {
        <Printout>
            if let Some((deck, solutions)) = deck.filter(|(deck, _)| !deck.slides.is_empty()) {
                <PrintedDeck key={format!("{whose:?}")} deck={deck.clone()} settings={state.settings} {solutions} />
            } else if let Some(shown) = shown {
                <WorkedSolution
                    ..SolutionProps::new(shown, &state.board().snapshot(), state.layout().open_tab(), length)
                />
            }
        </Printout>
    }
}
