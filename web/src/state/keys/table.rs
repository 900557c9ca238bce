//! The one table of keys. Links, a slide's options, drafts and stored settings are all read and written by it, and a
//! test holds the table of `docs/links.md` to it. A key never changes its meaning.

use super::place::Place;
use super::values::{
    HIDDEN, LOG, NONE, OUTLINE, SHOWN, YES, among, dotted, numbers, optional, or_empty, ordinal, parsed, position,
    read_instructions, read_panes, read_picks, read_strategies, read_value, read_values, read_varied, read_walk,
    write_panes, write_picks, write_values,
};
use crate::state::board::{CensusOptions, Practice, Solutions, Tables};
use crate::state::layout::Mode;
use crate::state::pane::Pane;
use crate::state::settings::{Budgets, Settings, TermView, Theme};
use linrank_core::{Strategy, System};
use linrank_playground::{LESSONS, Skill, SystemChoice, names_value, read_names};

/// Where a key may stand. Anywhere else it is neither written nor heeded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Home {
    /// The link of the playground.
    Playground,
    /// The link of a talk or of an embedded view.
    Talk,
    /// The link of a lesson or of a sheet.
    Reader,
    /// The options of a slide's live term.
    Slide,
}

impl Home {
    pub fn of(mode: Mode) -> Self {
        match mode {
            Mode::Playground => Self::Playground,
            Mode::Present | Mode::Embed => Self::Talk,
            Mode::Read => Self::Reader,
        }
    }
}

const BOARDS: &[Home] = &[Home::Playground, Home::Talk, Home::Slide];
const LINKS: &[Home] = &[Home::Playground, Home::Talk, Home::Reader];
const TALKS: &[Home] = &[Home::Talk, Home::Slide];
const ANYWHERE: &[Home] = &[Home::Playground, Home::Talk, Home::Reader, Home::Slide];

/// The part of the screen that a key describes. The key is written only while that part is on show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Page,
    Settings,
    /// The text, and the choices that decide what it means. These keys count only beside `term`.
    Document,
    /// The panes of the term, whichever are shown.
    Panes,
    Pane(Pane),
    /// The Unify view, or an exercise on its equations.
    Equations,
    /// The Rank view, when it shows the user's own type.
    OwnType,
    Exercise,
    /// The exercise in which a derivation is built.
    Building,
    /// That exercise, or the Derivation view.
    Rules,
    /// An exercise, or a deck that may have some.
    Exercises,
    /// A talk or an embedded view that has no slides.
    Walk,
}

impl Part {
    /// The link of an exercise says nothing of the panes, which have its answers.
    pub fn is_shown_at(self, place: &Place) -> bool {
        let (layout, options) = (place.layout(), place.options());
        let has_panes = options.practice.is_none();
        match self {
            Self::Page | Self::Settings => true,
            Self::Document => layout.shows_the_term(),
            Self::Panes => has_panes && layout.shows_the_term(),
            Self::Pane(pane) => has_panes && layout.has_open(pane),
            Self::Equations => {
                Self::Pane(Pane::Unify).is_shown_at(place) || options.practice == Some(Practice::OnEquations)
            }
            Self::OwnType => Self::Pane(Pane::Rank).is_shown_at(place) && !options.ranks_the_term,
            Self::Exercise => !has_panes,
            Self::Building => options.builds_a_derivation(),
            Self::Rules => options.builds_a_derivation() || Self::Pane(Pane::Derivation).is_shown_at(place),
            Self::Exercises => !has_panes || !place.deck.is_empty() || place.mode == Mode::Read,
            Self::Walk => place.deck.is_empty(),
        }
    }
}

pub struct Key {
    pub name: &'static str,
    pub homes: &'static [Home],
    pub part: Part,
    /// Gives `None`, and changes nothing, if the value makes no sense.
    pub read: fn(&mut Place, &str) -> Option<()>,
    pub write: fn(&Place) -> String,
}

impl Key {
    /// Whether it is written even with its default value, unless a slide supplies that. So the page's sample texts
    /// may change. And a link that opens a derivation has another default for `multi-types` than the page.
    pub fn is_always_written(&self) -> bool {
        matches!(self.name, "term" | "equations" | "type" | "multi-types")
    }

    /// The values to suggest, for the keys that people most often write by hand.
    pub fn choices(&self) -> Option<Vec<&'static str>> {
        Some(match self.name {
            "panes" => Pane::MAIN.iter().chain(Pane::TABS).map(|pane| pane.key()).collect(),
            "system" => System::ALL.iter().map(|system| system.name()).chain(["auto"]).collect(),
            "strategy" => Strategy::ALL.iter().map(|strategy| strategy.name()).collect(),
            "practice" => Skill::ALL.iter().map(|skill| skill.key()).collect(),
            _ => return None,
        })
    }
}

pub fn find(name: &str) -> Option<&'static Key> {
    KEYS.iter().find(|key| key.name == name)
}

fn set<T>(field: &mut T, value: Option<T>) -> Option<()> {
    value.map(|value| *field = value)
}

/// In the order in which they are written.
pub const KEYS: &[Key] = &[
    Key {
        name: "term",
        homes: BOARDS,
        part: Part::Document,
        read: |place, value| set(&mut place.document_mut().text, Some(value.into())),
        write: |place| place.document().text.to_string(),
    },
    Key {
        name: "statement",
        homes: BOARDS,
        part: Part::Document,
        read: |place, value| set(&mut place.document_mut().statement, position(value).map(Some)),
        write: |place| or_empty(place.document().statement.map(ordinal)),
    },
    Key {
        name: "system",
        homes: BOARDS,
        part: Part::Document,
        read: |place, value| set(&mut place.document_mut().system, SystemChoice::from_name(value)),
        write: |place| place.document().system.name().into(),
    },
    Key {
        name: "strategy",
        homes: BOARDS,
        part: Part::Document,
        read: |place, value| set(&mut place.document_mut().strategy, parsed(value).map(Some)),
        write: |place| or_empty(place.document().strategy.map(|strategy| strategy.name())),
    },
    Key {
        name: "reading",
        homes: BOARDS,
        part: Part::Document,
        read: |place, value| set(&mut place.document_mut().reading, parsed(value)),
        write: |place| place.document().reading.name().into(),
    },
    Key {
        name: "names",
        homes: BOARDS,
        part: Part::Document,
        read: |place, value| set(&mut place.document_mut().expanded, read_names(value)),
        write: |place| names_value(place.document().expanded).into(),
    },
    Key {
        name: "step",
        homes: BOARDS,
        part: Part::Panes,
        read: |place, value| set(&mut place.bookmark_mut().reduction, parsed(value)),
        write: |place| place.bookmark().reduction.to_string(),
    },
    Key {
        name: "picks",
        homes: BOARDS,
        part: Part::Panes,
        read: |place, value| {
            let options = place.options_mut();
            options.picks = if value == NONE { Vec::new() } else { read_picks(value)? };
            options.manual = value != NONE;
            Some(())
        },
        write: |place| if place.options().manual { write_picks(&place.options().picks) } else { NONE.into() },
    },
    Key {
        name: "inference",
        homes: BOARDS,
        part: Part::Panes,
        read: |place, value| set(&mut place.bookmark_mut().inference, optional(value, parsed)),
        write: |place| or_empty(place.bookmark().inference),
    },
    Key {
        name: "opened",
        homes: BOARDS,
        part: Part::Panes,
        read: |place, value| set(&mut place.options_mut().opened, numbers(value).map(Into::into)),
        write: |place| dotted(place.options().opened.iter()),
    },
    Key {
        name: "revealed",
        homes: BOARDS,
        part: Part::Panes,
        read: |place, value| set(&mut place.options_mut().revealed, YES.read(value)),
        write: |place| YES.write(place.options().revealed),
    },
    Key {
        name: "why-step",
        homes: BOARDS,
        part: Part::Pane(Pane::Why),
        read: |place, value| set(&mut place.bookmark_mut().why, parsed(value)),
        write: |place| place.bookmark().why.to_string(),
    },
    Key {
        name: "practice",
        homes: BOARDS,
        part: Part::Page,
        read: |place, value| {
            let skill = if value == NONE { None } else { Some(Skill::from_key(value)?) };
            place.options_mut().practice = skill.map(Practice::OnTerm);
            Some(())
        },
        write: |place| place.options().practice.map_or(NONE, |practice| practice.skill().key()).into(),
    },
    Key {
        name: "seed",
        homes: BOARDS,
        part: Part::Exercise,
        read: |place, value| set(&mut place.options_mut().seed, parsed(value)),
        write: |place| place.options().seed.to_string(),
    },
    Key {
        name: "built",
        homes: &[Home::Playground, Home::Talk],
        part: Part::Building,
        read: |place, value| set(&mut place.live.start.built, read_instructions(value)),
        write: |place| dotted(&place.live.start.built),
    },
    Key {
        name: "equations",
        homes: BOARDS,
        part: Part::Equations,
        read: |place, value| set(&mut place.options_mut().equations, Some(value.into())),
        write: |place| place.options().equations.to_string(),
    },
    Key {
        name: "transformation",
        homes: BOARDS,
        part: Part::Pane(Pane::Unify),
        read: |place, value| set(&mut place.bookmark_mut().unify, parsed(value)),
        write: |place| place.bookmark().unify.to_string(),
    },
    Key {
        name: "type",
        homes: BOARDS,
        part: Part::OwnType,
        read: |place, value| {
            let options = place.options_mut();
            (options.ranked_type, options.ranks_the_term) = (value.into(), false);
            Some(())
        },
        write: |place| or_empty(place.options().own_type()),
    },
    Key {
        name: "rules",
        homes: BOARDS,
        part: Part::Rules,
        read: |place, value| set(&mut place.derivation_mut().rules, optional(value, parsed)),
        write: |place| or_empty(place.derivation().rules),
    },
    Key {
        name: "form",
        homes: BOARDS,
        part: Part::Pane(Pane::Derivation),
        read: |place, value| set(&mut place.derivation_mut().outline, optional(value, |form| OUTLINE.read(form))),
        write: |place| or_empty(place.derivation().outline.map(|outline| OUTLINE.write(outline))),
    },
    Key {
        name: "structural",
        homes: BOARDS,
        part: Part::Pane(Pane::Derivation),
        read: |place, value| set(&mut place.derivation_mut().structural, SHOWN.read(value)),
        write: |place| SHOWN.write(place.derivation().structural),
    },
    Key {
        name: "multi-types",
        homes: BOARDS,
        part: Part::Pane(Pane::Derivation),
        read: |place, value| set(&mut place.derivation_mut().hides_multi_types, HIDDEN.read(value)),
        write: |place| HIDDEN.write(place.derivation().hides_multi_types),
    },
    Key {
        name: "folded",
        homes: BOARDS,
        part: Part::Pane(Pane::Derivation),
        read: |place, value| set(&mut place.derivation_mut().folded, numbers(value)),
        write: |place| dotted(&place.derivation().folded),
    },
    Key {
        name: "root",
        homes: BOARDS,
        part: Part::Pane(Pane::Derivation),
        read: |place, value| set(&mut place.derivation_mut().root, optional(value, parsed)),
        write: |place| or_empty(place.derivation().root),
    },
    Key {
        name: "follow",
        homes: BOARDS,
        part: Part::Pane(Pane::Derivation),
        read: |place, value| set(&mut place.derivation_mut().follows, optional(value, |word| YES.read(word))),
        write: |place| or_empty(place.derivation().follows.map(|follows| YES.write(follows))),
    },
    Key {
        name: "rule-step",
        homes: TALKS,
        part: Part::Pane(Pane::Derivation),
        read: |place, value| set(&mut place.bookmark_mut().rules, parsed(value)),
        write: |place| place.bookmark().rules.to_string(),
    },
    Key {
        name: "vary",
        homes: BOARDS,
        part: Part::Pane(Pane::Growth),
        read: |place, value| set(&mut place.options_mut().growth.vary, Some(read_varied(value))),
        write: |place| dotted(&place.options().growth.vary),
    },
    Key {
        name: "along",
        homes: BOARDS,
        part: Part::Pane(Pane::Growth),
        read: |place, value| set(&mut place.options_mut().growth.along, optional(value, parsed)),
        write: |place| or_empty(place.options().growth.along.as_ref()),
    },
    Key {
        name: "up-to",
        homes: BOARDS,
        part: Part::Pane(Pane::Growth),
        read: |place, value| set(&mut place.options_mut().growth.to, read_value(value)),
        write: |place| place.options().growth.to.to_string(),
    },
    Key {
        name: "values",
        homes: BOARDS,
        part: Part::Pane(Pane::Growth),
        read: |place, value| set(&mut place.options_mut().growth.at, read_values(value)),
        write: |place| write_values(&place.options().growth.at),
    },
    Key {
        name: "strategies",
        homes: BOARDS,
        part: Part::Pane(Pane::Growth),
        read: |place, value| set(&mut place.options_mut().growth.strategies, read_strategies(value)),
        write: |place| dotted(&place.options().growth.strategies),
    },
    Key {
        name: "scale",
        homes: BOARDS,
        part: Part::Pane(Pane::Growth),
        read: |place, value| set(&mut place.options_mut().growth.is_logarithmic, LOG.read(value)),
        write: |place| LOG.write(place.options().growth.is_logarithmic),
    },
    Key {
        name: "table",
        homes: BOARDS,
        part: Part::Pane(Pane::Compare),
        read: |place, value| set(&mut place.options_mut().tables, Tables::ALL.into_iter().find(|it| it.key() == value)),
        write: |place| place.options().tables.key().into(),
    },
    Key {
        name: "census-system",
        homes: BOARDS,
        part: Part::Pane(Pane::Census),
        read: |place, value| set(&mut place.options_mut().census.system, parsed(value).filter(CensusOptions::can_test)),
        write: |place| place.options().census.system.name().into(),
    },
    Key {
        name: "census-size",
        homes: BOARDS,
        part: Part::Pane(Pane::Census),
        read: |place, value| {
            let size = among(CensusOptions::SIZES, value).or(among(CensusOptions::RANDOM_SIZES, value));
            set(&mut place.options_mut().census.size, size)
        },
        write: |place| place.options().census.size.to_string(),
    },
    Key {
        name: "census-count",
        homes: BOARDS,
        part: Part::Pane(Pane::Census),
        read: |place, value| set(&mut place.options_mut().census.count, among(CensusOptions::COUNTS, value)),
        write: |place| place.options().census.count.to_string(),
    },
    Key {
        name: "census-seed",
        homes: BOARDS,
        part: Part::Pane(Pane::Census),
        read: |place, value| set(&mut place.options_mut().census.seed, parsed(value)),
        write: |place| place.options().census.seed.to_string(),
    },
    Key {
        name: "tab",
        homes: &[Home::Playground],
        part: Part::Panes,
        read: |place, value| set(&mut place.tab, Pane::from_key(value, Pane::TABS).map(Some)),
        write: |place| or_empty(place.tab.map(Pane::key)),
    },
    Key {
        name: "mode",
        homes: &[Home::Talk, Home::Reader],
        part: Part::Page,
        read: |place, value| {
            set(&mut place.mode, [Mode::Present, Mode::Embed, Mode::Read].into_iter().find(|mode| mode.key() == value))
        },
        // `lesson` alone opens the reader.
        write: |place| if place.lesson.is_some() { Mode::default() } else { place.mode }.key().into(),
    },
    Key {
        name: "panes",
        homes: TALKS,
        part: Part::Page,
        read: |place, value| set(&mut place.live.panes, read_panes(value).map(Some)),
        write: |place| or_empty(place.live.panes.as_deref().map(write_panes)),
    },
    Key {
        name: "view",
        homes: ANYWHERE,
        part: Part::Settings,
        read: |place, value| {
            let view = TermView::from_key(value)?;
            (place.settings.view, place.live.view) = (view, Some(view));
            Some(())
        },
        write: |place| or_empty(place.live.view.map(TermView::key)),
    },
    Key {
        name: "walk",
        homes: TALKS,
        part: Part::Walk,
        read: |place, value| set(&mut place.live.walk, read_walk(value)),
        write: |place| if place.live.walk.is_empty() { NONE.into() } else { write_panes(&place.live.walk) },
    },
    Key {
        name: "answers",
        homes: &[Home::Slide],
        part: Part::Page,
        read: |place, value| set(&mut place.live.withholds, HIDDEN.read(value)),
        write: |place| HIDDEN.write(place.live.withholds),
    },
    Key {
        name: "deck",
        homes: LINKS,
        part: Part::Page,
        read: |place, value| set(&mut place.deck, Some(value.into())),
        write: |place| place.deck.to_string(),
    },
    Key {
        name: "at",
        homes: &[Home::Playground, Home::Talk],
        part: Part::Page,
        read: |place, value| set(&mut place.slide, position(value).map(|at| at as usize)),
        write: |place| ordinal(place.slide as u32),
    },
    Key {
        name: "pause",
        homes: &[Home::Talk],
        part: Part::Page,
        read: |place, value| set(&mut place.pauses, parsed(value)),
        write: |place| place.pauses.to_string(),
    },
    Key {
        name: "lesson",
        homes: &[Home::Reader],
        part: Part::Page,
        read: |place, value| {
            // A number past the end is the last lesson.
            place.lesson = Some(position(value)?.min(LESSONS.len() as u32 - 1));
            Some(())
        },
        write: |place| or_empty(place.lesson.map(ordinal)),
    },
    Key {
        name: "solutions",
        homes: LINKS,
        part: Part::Exercises,
        read: |place, value| set(&mut place.solutions, Solutions::from_key(value)),
        write: |place| place.solutions.key().into(),
    },
    Key {
        name: "types",
        homes: LINKS,
        part: Part::Settings,
        read: |place, value| set(&mut place.settings.types, parsed(value)),
        write: |place| place.settings.types.name().into(),
    },
    Key {
        name: "theme",
        homes: LINKS,
        part: Part::Settings,
        read: |place, value| set(&mut place.settings.theme, Theme::from_key(value)),
        write: |place| place.settings.theme.key().into(),
    },
    Key {
        name: "speed",
        homes: LINKS,
        part: Part::Settings,
        read: |place, value| set(&mut place.settings.speed, among(Settings::SPEEDS, value)),
        write: |place| place.settings.speed.to_string(),
    },
    Key {
        name: "max-steps",
        homes: LINKS,
        part: Part::Settings,
        read: |place, value| set(&mut place.settings.budgets.max_steps, among(Budgets::MAX_STEPS, value)),
        write: |place| place.settings.budgets.max_steps.to_string(),
    },
    Key {
        name: "max-size",
        homes: LINKS,
        part: Part::Settings,
        read: |place, value| set(&mut place.settings.budgets.max_size, among(Budgets::MAX_SIZES, value)),
        write: |place| place.settings.budgets.max_size.to_string(),
    },
];
