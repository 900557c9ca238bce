//! The state as keys and values, which is the form of both links and storage. See `docs/links.md`.
//! A key never changes its meaning, and one that is left out means its default in this file.

use super::bookmark::Bookmark;
use super::bookmark_keys::{self, dotted, items};
use super::document::Document;
use super::pane::Pane;
use super::place::{Mode, Place};
use super::settings::{Budgets, Settings, TermView, Theme};
use super::slide::Slide;
use linrank_core::{Link, Reading, System, TypeStyle};
use linrank_playground::Input;

/// The values of the key `names`.
const EXPANDED: &str = "expanded";
const KEPT: &str = "kept";

#[derive(Clone, Default, PartialEq)]
pub struct Keys(pub Vec<(String, String)>);

impl Keys {
    fn add(&mut self, key: &str, value: &str) {
        self.0.push((key.into(), value.into()));
    }

    fn add_unless(&mut self, key: &str, value: &str, default: &str) {
        if value != default {
            self.add(key, value);
        }
    }

    pub fn bytes(&self) -> usize {
        self.0.iter().map(|(_, value)| value.len()).sum()
    }

    pub fn encode(self) -> String {
        let mut link = Link::default();
        link.options = self.0;
        link.encode()
    }

    fn add_document(&mut self, document: &Document, text_key: &str, prefix: &str) {
        self.add(text_key, &document.text);
        if let Some(position) = document.statement {
            self.add(&format!("{prefix}statement"), &(u64::from(position) + 1).to_string());
        }
        self.add_unless(&format!("{prefix}system"), document.system.name(), System::Paper.name());
        self.add_unless(&format!("{prefix}strategy"), document.strategy.map_or("", |strategy| strategy.name()), "");
        self.add_unless(&format!("{prefix}reading"), document.reading.name(), Reading::Auto.name());
        if document.expanded {
            self.add(&format!("{prefix}names"), EXPANDED);
        }
    }

    /// `base` is the bookmark of the slide that the keys will be read over.
    fn add_bookmark(
        &mut self,
        bookmark: &Bookmark,
        base: Option<&Bookmark>,
        prefix: &str,
        is_shown: impl Fn(Pane) -> bool,
    ) {
        for (key, value) in bookmark_keys::write(bookmark, base, is_shown) {
            self.add(&format!("{prefix}{key}"), &value);
        }
    }

    fn add_slides(&mut self, slides: &[Slide]) {
        for slide in slides {
            self.add_document(&slide.document, "slide", "slide-");
            self.add_bookmark(&slide.bookmark, None, "slide-", |pane| {
                slide.panes.iter().flatten().any(|&own| own == pane)
            });
            let own = [
                ("slide-panes", slide.panes.as_deref().map(pane_keys)),
                ("slide-view", slide.view.map(|view| view.key().into())),
                ("slide-walk", slide.walk.as_deref().map(pane_keys)),
            ];
            self.0.extend(own.into_iter().filter_map(|(key, value)| Some((key.into(), value?))));
            self.add_unless("caption", &slide.caption, "");
        }
    }

    pub fn of_document(document: &Document) -> Self {
        let mut keys = Self::default();
        keys.add_document(document, "term", "");
        keys
    }

    pub fn of_slides(slides: &[Slide]) -> Self {
        let mut keys = Self::default();
        keys.add_slides(slides);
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

    pub fn of_place(place: &Place) -> Self {
        let slide = place.current_slide();
        let is_the_slides = slide.is_some_and(|slide| slide.document == place.document);
        let mut keys = if is_the_slides { Self::default() } else { Self::of_document(&place.document) };
        keys.add_bookmark(&place.bookmark, slide.map(|slide| &slide.bookmark), "", |pane| place.has_open(pane));
        keys.add_unless("tab", place.tab.map_or("", Pane::key), "");
        if place.mode != Mode::Normal {
            let own_panes = slide.and_then(|slide| slide.panes.as_deref());
            keys.add("mode", place.mode.key());
            keys.add_unless("panes", &pane_keys(&place.panes), &pane_keys(own_panes.unwrap_or(Pane::MAIN)));
        }
        if place.mode != Mode::Normal || slide.is_some() {
            keys.add_unless("walk", &pane_keys(&place.walk), "");
        }
        keys.add_slides(&place.slides);
        keys.add_unless("at", &(place.slide + 1).to_string(), "1");
        keys
    }
}

fn pane_keys(panes: &[Pane]) -> String {
    dotted(panes.iter().map(|pane| pane.key().into()))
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

/// The place that a link leads to, and the first key whose value makes no sense.
/// A link with neither a term nor slides shows `otherwise`.
pub fn place(link: &Link, otherwise: impl Fn() -> Document) -> (Place, Option<String>) {
    let (mut place, mut slides, mut damaged) = (Place::default(), Vec::new(), None);
    let is_of_deck = |key: &str| key.starts_with("slide") || key == "caption" || key == "at";
    for (key, value) in link.options.iter().filter(|(key, _)| is_of_deck(key)) {
        if read_deck(&mut slides, &mut place.slide, key, value).is_none() {
            damaged.get_or_insert_with(|| key.clone());
        }
    }
    place.slide = place.slide.min(slides.len().saturating_sub(1));
    if let Some(slide) = slides.get(place.slide) {
        place.bookmark = slide.bookmark.clone();
        place.panes = slide.panes.clone().unwrap_or(place.panes);
        place.view = slide.view;
    }
    for (key, value) in link.options.iter().filter(|(key, _)| !is_of_deck(key)) {
        if read(&mut place, key, value).is_none() {
            damaged.get_or_insert_with(|| key.clone());
        }
    }
    place.document =
        document(link).or_else(|| Some(slides.get(place.slide)?.document.clone())).unwrap_or_else(otherwise);
    place.slides = slides.into();
    (place, damaged)
}

/// Links count from 1.
fn position(number: &str) -> Option<u32> {
    number.parse::<u32>().ok()?.checked_sub(1)
}

fn is_expanded(names: &str) -> Option<bool> {
    match names {
        EXPANDED => Some(true),
        KEPT => Some(false),
        _ => None,
    }
}

/// Panes that go side by side, or one that stands alone.
fn read_panes(value: &str) -> Option<Vec<Pane>> {
    let beside: Option<Vec<Pane>> = items(value).take(9).map(|key| Pane::from_key(key, Pane::PRESENTABLE)).collect();
    beside.filter(|panes| !panes.is_empty()).or_else(|| Some(vec![Pane::from_key(value, Pane::TABS)?]))
}

fn read_walk(value: &str) -> Option<Vec<Pane>> {
    items(value).take(Pane::WALK.len()).map(|key| Pane::from_key(key, Pane::WALK)).collect()
}

fn read(place: &mut Place, key: &str, value: &str) -> Option<()> {
    match key {
        "tab" => place.tab = Some(Pane::from_key(value, Pane::TABS)?),
        "mode" => place.mode = [Mode::Present, Mode::Embed].into_iter().find(|mode| mode.key() == value)?,
        "panes" => place.panes = read_panes(value)?,
        "walk" => place.walk = read_walk(value)?,
        "statement" => place.document.statement = Some(position(value)?),
        "names" => place.document.expanded = is_expanded(value)?,
        _ => bookmark_keys::read(&mut place.bookmark, key, value)?,
    }
    Some(())
}

fn read_deck(slides: &mut Vec<Slide>, current: &mut usize, key: &str, value: &str) -> Option<()> {
    match key {
        "at" => *current = value.parse::<usize>().ok()?.checked_sub(1)?,
        "slide" => slides.push(Slide { document: Document::new(value, System::Paper), ..Slide::default() }),
        "caption" => slides.last_mut()?.caption = value.into(),
        "slide-statement" => slides.last_mut()?.document.statement = Some(position(value)?),
        "slide-system" => slides.last_mut()?.document.system = value.parse().ok()?,
        "slide-strategy" => slides.last_mut()?.document.strategy = Some(value.parse().ok()?),
        "slide-reading" => slides.last_mut()?.document.reading = value.parse().ok()?,
        "slide-names" => slides.last_mut()?.document.expanded = is_expanded(value)?,
        "slide-panes" => slides.last_mut()?.panes = Some(read_panes(value)?),
        "slide-view" => slides.last_mut()?.view = Some(TermView::from_key(value)?),
        "slide-walk" => slides.last_mut()?.walk = Some(read_walk(value)?),
        _ => {
            if let Some((key, slide)) = key.strip_prefix("slide-").zip(slides.last_mut()) {
                bookmark_keys::read(&mut slide.bookmark, key, value)?;
            }
        }
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::Drawing;
    use linrank_core::{Calculus, Strategy};
    use linrank_playground::Pick;

    fn open(fragment: &str) -> (Place, Option<String>) {
        place(&Link::decode(fragment).0, Document::default)
    }

    #[test]
    fn every_part_of_a_place_survives_its_link() {
        let document = Document {
            text: "a & b".into(),
            statement: Some(2),
            system: System::Affine,
            strategy: Some(Strategy::Maximal),
            reading: Reading::Words,
            expanded: true,
        };
        let moved = Bookmark {
            step: 3,
            manual: true,
            picks: vec![Pick { step: 0, position: 4 }, Pick { step: 2, position: 1 }],
            inference: Some(0),
            opened: [4, 7].into(),
            why: 4,
            equations: "x".into(),
            transformation: 2,
            ranked_type: "y".into(),
            drawing: Drawing {
                rules: Some(Calculus::Linear),
                outline: Some(false),
                structural: true,
                hides_multi_types: true,
                folded: vec![1, 2],
                root: Some(5),
                follows: Some(true),
            },
        };
        let full_slide = |pane| Slide {
            document: document.clone(),
            caption: "1 + 1 = <b>".into(),
            bookmark: moved.clone().trimmed(|other| other == pane),
            panes: Some(vec![pane]),
            view: Some(TermView::Tree),
            walk: Some(vec![Pane::Reduction]),
        };
        let slides = [
            full_slide(Pane::Unify),
            full_slide(Pane::Rank),
            full_slide(Pane::Derivation),
            Slide::default(),
            full_slide(Pane::Why),
        ];
        for (slide, pane) in
            [Pane::Unify, Pane::Rank, Pane::Derivation, Pane::Derivation, Pane::Why].into_iter().enumerate()
        {
            for bookmark in [moved.clone(), Bookmark::default()] {
                let full = Place {
                    document: document.clone(),
                    bookmark: bookmark.trimmed(|other| other == pane),
                    tab: Some(Pane::Compare),
                    mode: Mode::Embed,
                    panes: vec![pane],
                    walk: Pane::WALK.into(),
                    view: slides[slide].view,
                    slides: slides.clone().into(),
                    slide,
                };
                assert_eq!(open(&Keys::of_place(&full).encode()), (full, None));
            }
        }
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
        ] {
            let (place, damaged) = open(&format!("#term=I&{key}=nonsense"));
            assert_eq!((&*place.document.text, damaged.as_deref()), ("I", Some(key)));
        }
    }
}
