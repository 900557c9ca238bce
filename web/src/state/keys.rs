//! The state as keys and values, which is the form of both links and storage. See `docs/links.md`.
//! A key never changes its meaning, and one that is left out means its default in this file.

use super::bookmark_keys;
use super::deck::Deck;
use super::deck_v1;
use super::document::Document;
pub use super::pairs::Keys;
use super::pairs::{is_expanded, pane_keys, position, read_panes, read_walk};
use super::pane::Pane;
use super::place::{Mode, Place, Solutions, existing_lesson};
use super::settings::{Budgets, Settings, TermView, Theme};
use linrank_core::{Link, TypeStyle};
use linrank_playground::Input;

impl Keys {
    pub fn of_deck(deck: &Deck) -> Self {
        let mut keys = Self::default();
        keys.add_unless("deck", &deck.text, "");
        keys
    }

    pub fn of_settings(settings: Settings) -> Self {
        let mut keys = Self::default();
        keys.add("theme", settings.theme.key());
        keys.add("view", settings.view.key());
        keys.add("speed", &settings.speed.to_string());
        keys.add("max-steps", &settings.budgets.max_steps.to_string());
        keys.add("max-size", &settings.budgets.max_size.to_string());
        keys.with_types(settings.types)
    }

    /// Adds the one setting that changes what a place says, and not only how it looks.
    pub fn with_types(mut self, types: TypeStyle) -> Self {
        self.add_unless("types", types.name(), TypeStyle::default().name());
        self
    }

    /// A reader's link leads to the text, whatever they have done with its terms.
    fn of_reading(place: &Place) -> Self {
        let mut keys = Self::default();
        if let Some(lesson) = place.lesson {
            keys.add("lesson", &(lesson + 1).to_string());
        } else {
            keys.add("mode", place.mode.key());
            keys.0.extend(Self::of_deck(&place.deck).0);
        }
        keys
    }

    pub fn of_place(place: &Place) -> Self {
        let mut keys = if place.mode == Mode::Read { Self::of_reading(place) } else { Self::of_screen(place) };
        keys.add_unless("solutions", place.solutions.key(), Solutions::default().key());
        keys
    }

    fn of_screen(place: &Place) -> Self {
        let slide = place.current_slide().map(|slide| &slide.live);
        let is_the_slides = slide.is_some_and(|slide| slide.document == place.document);
        let mut keys = if is_the_slides { Self::default() } else { Self::of_document(&place.document) };
        for (key, value) in bookmark_keys::write(&place.bookmark, slide.map(|it| &it.bookmark), |it| place.has_open(it))
        {
            keys.add(key, &value);
        }
        if place.bookmark.practice.is_none() {
            keys.add_unless("tab", place.tab.map_or("", Pane::key), "");
        }
        if place.mode != Mode::Normal {
            let own_panes = slide.and_then(|slide| slide.panes.as_deref());
            keys.add("mode", place.mode.key());
            keys.add_unless("panes", &pane_keys(&place.panes), &pane_keys(own_panes.unwrap_or(Pane::MAIN)));
        }
        if place.mode != Mode::Normal && slide.is_none() {
            keys.add_unless("walk", &pane_keys(&place.walk), "");
        }
        keys.0.extend(Self::of_deck(&place.deck).0);
        keys.add_unless("at", &(place.slide + 1).to_string(), "1");
        keys
    }
}

pub fn document(link: &Link) -> Option<Document> {
    let Input { source, statement, system, reading, expanded, .. } = Input::of_link(link)?;
    Some(Document { text: source.into(), statement, system, strategy: link.strategy, reading, expanded })
}

/// Changes the settings that the link names, to values that the page offers.
pub fn settings(link: &Link, mut settings: Settings) -> Settings {
    for (key, value) in &link.options {
        let among =
            |offered: &[u32], old: u32| value.parse().ok().filter(|number| offered.contains(number)).unwrap_or(old);
        match key.as_str() {
            "theme" => settings.theme = Theme::from_key(value).unwrap_or(settings.theme),
            "view" => settings.view = TermView::from_key(value).unwrap_or(TermView::Text),
            "types" => settings.types = value.parse().unwrap_or(settings.types),
            "speed" => settings.speed = among(Settings::SPEEDS, settings.speed),
            "max-steps" => settings.budgets.max_steps = among(Budgets::MAX_STEPS, settings.budgets.max_steps),
            "max-size" => settings.budgets.max_size = among(Budgets::MAX_SIZES, settings.budgets.max_size),
            _ => {}
        }
    }
    settings
}

/// The deck of a link, in either version, and the first of its keys whose value makes no sense.
pub(super) fn deck(link: &Link) -> (Deck, Option<String>) {
    match link.options.iter().rfind(|(key, _)| key == "deck") {
        Some((_, text)) => (Deck::new(text), None),
        None => deck_v1::read(link),
    }
}

/// The place that a link leads to, and the first key whose value makes no sense.
/// A link with neither a term nor slides shows `otherwise`.
pub fn place(link: &Link, otherwise: impl Fn() -> Document) -> (Place, Option<String>) {
    let (deck, mut damaged) = deck(link);
    let mut place = Place { deck, ..Place::default() };
    for (key, value) in link.options.iter().filter(|(key, _)| key == "at") {
        match position(value) {
            Some(at) => place.slide = (at as usize).min(place.deck.slides.len().saturating_sub(1)),
            None => damaged = damaged.or(Some(key.clone())),
        }
    }
    let live = place.current_slide().map(|slide| slide.live.clone());
    if let Some(live) = &live {
        place.bookmark = live.bookmark.clone();
        place.panes = live.panes.clone().unwrap_or(place.panes);
        place.view = live.view;
    }
    for (key, value) in &link.options {
        if read(&mut place, key, value).is_none() {
            damaged.get_or_insert_with(|| key.clone());
        }
    }
    if has_key(link, "equations") || place.tab == Some(Pane::Unify) || place.panes == [Pane::Unify] {
        place.bookmark.prefer_equations();
    }
    // The page opens a derivation without multi-types, but a link that does not say so has always meant them.
    if live.is_none() && place.has_open(Pane::Derivation) && !has_key(link, "multi-types") {
        place.bookmark.drawing.hides_multi_types = false;
    }
    if place.lesson.is_some() {
        (place.mode, place.deck) = (Mode::Read, Deck::default());
    }
    place.document = document(link).or(live.map(|live| live.document)).unwrap_or_else(otherwise);
    (place, damaged)
}

fn has_key(link: &Link, wanted: &str) -> bool {
    link.options.iter().any(|(key, _)| key == wanted)
}

/// Whether a link has the seed of an exercise, and nothing to set it on.
pub(super) fn asks_for_a_draw(link: &Link) -> bool {
    let is_given = link.term.is_some() || has_key(link, "equations") || has_key(link, "deck");
    has_key(link, "practice") && has_key(link, "seed") && !is_given
}

fn read(place: &mut Place, key: &str, value: &str) -> Option<()> {
    match key {
        "tab" => place.tab = Some(Pane::from_key(value, Pane::TABS)?),
        "mode" => place.mode = [Mode::Present, Mode::Embed, Mode::Read].into_iter().find(|mode| mode.key() == value)?,
        "lesson" => place.lesson = Some(existing_lesson(position(value)?)),
        "solutions" => place.solutions = Solutions::ALL.iter().copied().find(|it| it.key() == value)?,
        "panes" => place.panes = read_panes(value)?,
        "walk" => place.walk = read_walk(value)?,
        "statement" => place.document.statement = Some(position(value)?),
        "names" => place.document.expanded = is_expanded(value)?,
        _ => bookmark_keys::read(&mut place.bookmark, key, value)?,
    }
    Some(())
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::state::deck::block;
    use crate::state::slide::Live;
    use crate::state::{Bookmark, Drawing};
    use linrank_core::{Calculus, Strategy};
    use linrank_core::{Reading, System};
    use linrank_playground::Pick;

    fn open(fragment: &str) -> (Place, Option<String>) {
        place(&Link::decode(fragment).0, Document::default)
    }

    /// Nothing in it has its default.
    pub fn full_document() -> Document {
        Document {
            text: "a & b".into(),
            statement: Some(2),
            system: System::Affine,
            strategy: Some(Strategy::Maximal),
            reading: Reading::Words,
            expanded: true,
        }
    }

    /// Nothing that a slide can hold has its default.
    pub fn full_bookmark() -> Bookmark {
        Bookmark {
            step: 3,
            manual: true,
            picks: vec![Pick { step: 0, position: 4 }, Pick { step: 2, position: 1 }],
            inference: Some(0),
            opened: [4, 7].into(),
            why: 4,
            revealed: false,
            practice: None,
            seed: 6,
            equations: "x".into(),
            transformation: 2,
            ranked_type: "y".into(),
            drawing: Drawing {
                rules: Some(Calculus::Linear),
                outline: Some(false),
                structural: true,
                hides_multi_types: false,
                folded: vec![1, 2],
                root: Some(5),
                follows: Some(true),
            },
        }
    }

    #[test]
    fn every_part_of_a_place_survives_its_link() {
        for pane in [Pane::Unify, Pane::Rank, Pane::Derivation, Pane::Why] {
            let own = full_bookmark().trimmed(|other| other == pane);
            let live =
                Live { document: full_document(), bookmark: own.clone(), panes: Some(vec![pane]), ..Live::default() };
            let decks = [(Deck::default(), 0), (Deck::new(&format!("1 + 1 = <b>\n---\n{}", block::write(&live))), 1)];
            for (deck, slide) in decks {
                for bookmark in [Bookmark { revealed: true, ..own.clone() }, Bookmark::default()] {
                    let full = Place {
                        document: full_document(),
                        bookmark,
                        tab: Some(Pane::Compare),
                        mode: Mode::Embed,
                        panes: vec![pane],
                        walk: if slide == 0 { Pane::WALK.into() } else { Vec::new() },
                        view: None,
                        deck: deck.clone(),
                        slide,
                        ..Place::default()
                    };
                    assert_eq!(open(&Keys::of_place(&full).encode()), (full, None));
                }
            }
        }
    }

    #[test]
    fn a_derivation_has_multi_types_only_if_a_link_opens_it_and_does_not_hide_them() {
        let has_them = |fragment: &str| !open(fragment).0.bookmark.drawing.hides_multi_types;
        let old = ["tab=derivation", "mode=embed&panes=derivation", "mode=present&panes=derivation&slide=I"];
        assert!(old.iter().all(|keys| has_them(&format!("#{keys}"))) && has_them("#slide=I&slide-panes=derivation"));
        assert!(!has_them("#term=I") && !has_them("#tab=derivation&multi-types=hidden"));
        assert!(!has_them("#slide=I&slide-panes=derivation&slide-multi-types=hidden"));
        let opened_by_hand = Place { tab: Some(Pane::Derivation), ..open("#term=I").0 };
        assert!(!has_them(&Keys::of_place(&opened_by_hand).encode()));
    }

    #[test]
    fn a_pane_is_refused_where_it_cannot_be_shown() {
        assert_eq!(open("#tab=count").1.as_deref(), Some("tab"));
        assert_eq!(open("#panes=count.rank").1.as_deref(), Some("panes"));
    }

    #[test]
    fn a_value_that_makes_no_sense_is_named_and_the_rest_is_kept() {
        for key in [
            "step",
            "picks",
            "tab",
            "mode",
            "panes",
            "at",
            "caption",
            "names",
            "walk",
            "inference",
            "opened",
            "rules",
            "form",
            "folded",
            "practice",
            "seed",
            "lesson",
            "solutions",
        ] {
            let (place, damaged) = open(&format!("#term=I&{key}=nonsense"));
            assert_eq!((&*place.document.text, damaged.as_deref()), ("I", Some(key)));
        }
    }
}
