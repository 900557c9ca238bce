//! The link that leads to a place. It holds what is on the screen there, and nothing else.

use crate::state::board::{Document, Snapshot, Solutions};
use crate::state::deck::Deck;
use crate::state::keys::{Home, KEYS, Key, Pairs, Part, Place};
use crate::state::layout::Mode;
use crate::state::pane::Pane;
use crate::state::settings::Settings;

/// The keys that are `wanted`, with their values at `place`.
fn pairs(place: &Place, wanted: impl Fn(&Key) -> bool) -> Pairs {
    Pairs(KEYS.iter().filter(|key| wanted(key)).map(|key| (key.name.into(), (key.write)(place))).collect())
}

fn differs(key: &Key, place: &Place, other: &Place) -> bool {
    (key.write)(place) != (key.write)(other)
}

/// A key is left out if the place's slide, or else its default, supplies its value.
pub fn write(place: &Place) -> Pairs {
    let slide = Deck::new(&place.deck).slides.get(place.slide).map(|slide| slide.live.clone());
    let has_slide = slide.is_some();
    let unset = Place::default();
    let mut given = slide.map_or_else(Place::default, Place::of_live);
    given.live.panes.get_or_insert(Pane::MAIN.into());
    pairs(place, |key| {
        let is_set = || match key.part {
            Part::Document if has_slide && place.document() == given.document() => false,
            Part::Document => key.is_always_written() || differs(key, place, &unset),
            _ => (key.is_always_written() && !has_slide) || differs(key, place, &given),
        };
        key.homes.contains(&Home::of(place.mode)) && key.part.is_shown_at(place) && is_set()
    })
}

pub fn write_document(document: &Document) -> Pairs {
    let (place, unset) = (Place::showing(Snapshot::of(document.clone())), Place::default());
    pairs(&place, |key| key.part == Part::Document && (key.is_always_written() || differs(key, &place, &unset)))
}

pub fn write_settings(settings: Settings) -> Pairs {
    let mut place = Place { settings, ..Place::default() };
    place.live.view = Some(settings.view);
    pairs(&place, |key| key.part == Part::Settings)
}

/// The place that presents a deck from its first slide.
pub fn of_talk(deck: &Deck, solutions: Solutions, settings: Settings) -> Place {
    let mut live = deck.slides.first().map(|slide| slide.live.clone()).unwrap_or_default();
    live.panes.get_or_insert(Pane::MAIN.into());
    Place { mode: Mode::Present, deck: deck.text.clone(), solutions, settings, ..Place::of_live(live) }
}
