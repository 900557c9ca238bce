//! The state as keys and values, which is the form of both links and storage. See `docs/links.md`.
//! A key never changes its meaning, and one that is left out means its default in this file.

use super::document::{Document, Slide};
use super::pane::Pane;
use super::place::{Mode, Place};
use super::settings::{Budgets, Settings, TermView, Theme};
use linrank_core::{Link, Reading, System};
use linrank_playground::Pick;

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
        self.add_unless(&format!("{prefix}system"), document.system.name(), System::Paper.name());
        self.add_unless(&format!("{prefix}strategy"), document.strategy.map_or("", |strategy| strategy.name()), "");
        self.add_unless(&format!("{prefix}reading"), document.reading.name(), Reading::Auto.name());
        if document.expanded {
            self.add(&format!("{prefix}names"), EXPANDED);
        }
    }

    fn add_slides(&mut self, slides: &[Slide]) {
        for slide in slides {
            self.add_document(&slide.document, "slide", "slide-");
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
        keys
    }

    pub fn of_place(place: &Place) -> Self {
        let mut keys = Self::default();
        if place.slides.get(place.slide).is_none_or(|slide| slide.document != place.document) {
            keys = Self::of_document(&place.document);
        }
        keys.add_unless("step", &place.step.to_string(), "0");
        if place.manual {
            let picks: Vec<String> =
                place.picks.iter().map(|Pick { step, position }| format!("{step}-{position}")).collect();
            keys.add("picks", &picks.join("."));
        }
        keys.add_unless("tab", place.tab.map_or("", Pane::key), "");
        match place.tab {
            Some(Pane::Unify) => keys.add("equations", &place.equations),
            Some(Pane::Rank) => keys.add("type", &place.ranked_type),
            _ => {}
        }
        if place.mode != Mode::Normal {
            let names = |panes: &[Pane]| panes.iter().map(|pane| pane.key()).collect::<Vec<_>>().join(".");
            keys.add("mode", place.mode.key());
            keys.add_unless("panes", &names(&place.panes), &names(Pane::MAIN));
        }
        keys.add_slides(&place.slides);
        keys.add_unless("at", &(place.slide + 1).to_string(), "1");
        keys
    }
}

pub fn document(link: &Link) -> Option<Document> {
    Some(Document {
        text: link.term.as_deref()?.into(),
        system: link.system,
        strategy: link.strategy,
        reading: link.reading,
        expanded: link.options.iter().rfind(|(key, _)| key == "names").is_some_and(|(_, value)| value == EXPANDED),
    })
}

/// Changes the settings that the link names, to values that the page offers.
pub fn settings(link: &Link, mut settings: Settings) -> Settings {
    for (key, value) in &link.options {
        let among =
            |offered: &[u32], old: u32| value.parse().ok().filter(|number| offered.contains(number)).unwrap_or(old);
        match key.as_str() {
            "theme" => settings.theme = Theme::from_key(value).unwrap_or(settings.theme),
            "view" => settings.view = if value == TermView::Tree.key() { TermView::Tree } else { TermView::Text },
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
pub fn place(link: &Link, otherwise: &dyn Fn() -> Document) -> (Place, Option<String>) {
    let (mut place, mut slides, mut damaged) = (Place::default(), Vec::new(), None);
    for (key, value) in &link.options {
        if read(&mut place, &mut slides, key, value).is_none() {
            damaged.get_or_insert_with(|| key.clone());
        }
    }
    place.slide = place.slide.min(slides.len().saturating_sub(1));
    place.document =
        document(link).or_else(|| Some(slides.get(place.slide)?.document.clone())).unwrap_or_else(otherwise);
    place.slides = slides.into();
    (place, damaged)
}

fn is_expanded(names: &str) -> Option<bool> {
    match names {
        EXPANDED => Some(true),
        KEPT => Some(false),
        _ => None,
    }
}

fn read(place: &mut Place, slides: &mut Vec<Slide>, key: &str, value: &str) -> Option<()> {
    let items = || value.split(['.', ',']).filter(|item| !item.is_empty());
    match key {
        "step" => place.step = value.parse().ok()?,
        "picks" => {
            let pick = |item: &str| {
                let (step, position) = item.split_once('-')?;
                Some(Pick { step: step.parse().ok()?, position: position.parse().ok()? })
            };
            place.picks = items().take(10_000).map(pick).collect::<Option<_>>()?;
            place.manual = true;
        }
        "tab" => place.tab = Some(Pane::from_key(value, Pane::TABS)?),
        "equations" => place.equations = value.into(),
        "type" => place.ranked_type = value.into(),
        "mode" => place.mode = [Mode::Present, Mode::Embed].into_iter().find(|mode| mode.key() == value)?,
        "panes" => {
            let panes: Option<Vec<Pane>> = items().take(9).map(|key| Pane::from_key(key, Pane::PRESENTABLE)).collect();
            place.panes = panes.filter(|panes| !panes.is_empty())?;
        }
        "at" => place.slide = value.parse::<usize>().ok()?.checked_sub(1)?,
        "slide" => slides.push(Slide { document: Document::new(value, System::Paper), caption: String::new() }),
        "caption" => slides.last_mut()?.caption = value.into(),
        "slide-system" => slides.last_mut()?.document.system = value.parse().ok()?,
        "slide-strategy" => slides.last_mut()?.document.strategy = Some(value.parse().ok()?),
        "slide-reading" => slides.last_mut()?.document.reading = value.parse().ok()?,
        "slide-names" => slides.last_mut()?.document.expanded = is_expanded(value)?,
        "names" => place.document.expanded = is_expanded(value)?,
        _ => {}
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use linrank_core::Strategy;

    fn open(fragment: &str) -> (Place, Option<String>) {
        place(&Link::decode(fragment).0, &Document::default)
    }

    #[test]
    fn every_part_of_a_place_survives_its_link() {
        let document = Document {
            text: "a & b".into(),
            system: System::Affine,
            strategy: Some(Strategy::Maximal),
            reading: Reading::Words,
            expanded: true,
        };
        let slides = [Slide { document: document.clone(), caption: "1 + 1 = <b>".into() }, Slide::default()];
        for (tab, slide) in [(Pane::Unify, 0), (Pane::Rank, 1)] {
            let mut full = Place {
                document: document.clone(),
                step: 3,
                manual: true,
                picks: vec![Pick { step: 0, position: 4 }, Pick { step: 2, position: 1 }],
                tab: Some(tab),
                mode: Mode::Embed,
                panes: vec![Pane::Count, Pane::Derivation],
                slides: slides.clone().into(),
                slide,
                ..Place::default()
            };
            *(if tab == Pane::Unify { &mut full.equations } else { &mut full.ranked_type }) = "x".into();
            assert_eq!(open(&Keys::of_place(&full).encode()), (full, None));
        }
    }

    #[test]
    fn a_pane_is_refused_where_it_cannot_be_shown() {
        assert_eq!(open("#tab=count").1.as_deref(), Some("tab"));
        assert_eq!(open("#panes=count.rank").1.as_deref(), Some("panes"));
    }

    #[test]
    fn a_value_that_makes_no_sense_is_named_and_the_rest_is_kept() {
        for key in ["step", "picks", "tab", "mode", "panes", "at", "caption", "names"] {
            let (place, damaged) = open(&format!("#term=I&{key}=nonsense"));
            assert_eq!((&*place.document.text, damaged.as_deref()), ("I", Some(key)));
        }
    }
}
