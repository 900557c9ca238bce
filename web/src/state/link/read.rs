//! Where a link leads.

use crate::state::board::Document;
use crate::state::deck::{Deck, v1};
use crate::state::keys::{Home, Key, Pairs, Part, Place, find};
use crate::state::layout::Mode;
use crate::state::pane::Pane;
use crate::state::settings::Settings;
use linrank_core::{Error, Link};
use linrank_playground::{FIRST_TERM, SystemChoice};

#[derive(Clone)]
pub struct Arrival {
    pub place: Place,
    /// The place's deck, with its slides.
    pub deck: Deck,
    /// Whether the link has the seed of an exercise, and nothing to set it on.
    pub asks_for_a_draw: bool,
    /// What to say if it is damaged.
    pub damage: Option<String>,
}

/// Reads the keys that are `wanted`, and gives the first whose value makes no sense. Unknown keys are passed over.
fn apply(place: &mut Place, pairs: &Pairs, wanted: impl Fn(&Key) -> bool) -> Option<String> {
    let mut damaged = None;
    for (name, value) in pairs.iter() {
        if find(name).is_some_and(|key| wanted(key) && (key.read)(place, value).is_none()) {
            damaged.get_or_insert_with(|| name.into());
        }
    }
    damaged
}

/// `None` if there is no term.
pub fn read_document(pairs: &Pairs) -> Option<Document> {
    let mut place = Place::default();
    apply(&mut place, pairs, |key| key.part == Part::Document);
    pairs.has("term").then_some(place.live.start.document)
}

/// Changes the settings that the pairs name.
pub fn read_settings(pairs: &Pairs, settings: Settings) -> Settings {
    let mut place = Place { settings, ..Place::default() };
    apply(&mut place, pairs, |key| key.part == Part::Settings);
    place.settings
}

/// The link's settings lie over `settings`. A link with neither a term nor slides shows `otherwise`.
pub fn read(decoded: (Link, Option<Error>), settings: Settings, otherwise: impl FnOnce() -> Document) -> Arrival {
    let (pairs, error) = (Pairs::of_link(decoded.0), decoded.1);
    // The first pass finds the mode and the slide. The second reads that mode's keys over that slide's values.
    let mut first = Place::default();
    let damaged = apply(&mut first, &pairs, |key| key.homes != [Home::Slide]);
    let mode = if first.lesson.is_some() { Mode::Read } else { first.mode };
    let (deck, damaged_slide) = if first.lesson.is_some() { Default::default() } else { v1::deck_of(&pairs) };
    let slide = first.slide.min(deck.slides.len().saturating_sub(1));
    let live = deck.slides.get(slide).map(|slide| slide.live.clone());

    let mut place = Place { settings, ..live.clone().map_or_else(Place::default, Place::of_live) };
    apply(&mut place, &pairs, |key| key.homes.contains(&Home::of(mode)) && key.part != Part::Document);
    (place.mode, place.deck, place.slide) = (mode, deck.text.clone(), slide);
    if let Some(live) = &live {
        place.live.walk.clone_from(&live.walk);
    }
    if mode == Mode::Playground {
        place.live.panes = Some(Pane::MAIN.into());
    }
    let of_slide = live.as_ref().map(|live| live.start.document.clone());
    let is_given = ["term", "equations", "deck"].iter().any(|key| pairs.has(key));
    let asks_for_a_draw = place.options().practice.is_some() && pairs.has("seed") && !is_given;
    // A whole class must get the same exercise, so no draft is the model for it.
    let model = asks_for_a_draw.then(|| Document::new(FIRST_TERM, SystemChoice::default()));
    *place.document_mut() = read_document(&pairs).or(of_slide).or(model).unwrap_or_else(otherwise);

    if pairs.has("equations") || place.tab == Some(Pane::Unify) || place.live.panes() == [Pane::Unify] {
        place.options_mut().prefer_equations();
    }
    // The page opens a derivation without multi-types, but a link that does not say so has always meant them.
    if live.is_none() && place.layout().has_open(Pane::Derivation) && !pairs.has("multi-types") {
        place.options_mut().derivation.hides_multi_types = false;
    }
    let unreadable = |key| format!("This link is damaged: its `{key}` makes no sense, and was left out.");
    Arrival {
        asks_for_a_draw,
        damage: error.map(|error| error.to_string()).or(damaged_slide.or(damaged).map(unreadable)),
        place,
        deck,
    }
}
