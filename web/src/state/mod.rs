//! Everything that the user has chosen, and the one reducer that changes it.

pub mod address;
mod keys;
mod reducer;
pub mod storage;
mod sync;

pub use reducer::{Action, Store, connect, dispatch};
pub use sync::use_sync;

use linrank_core::page::{Exported, Input, Route};
use linrank_core::{Reading, Span, Strategy, System};
use std::rc::Rc;

/// A source text with the choices that decide what it means.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    pub text: Rc<str>,
    pub system: System,
    /// `None` follows the system.
    pub strategy: Option<Strategy>,
    pub reading: Reading,
}

impl Document {
    pub fn new(text: &str, system: System) -> Self {
        Self { text: text.into(), system, ..Self::default() }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Slide {
    pub document: Document,
    pub caption: String,
}

/// Declares a choice with its names in links and on the page.
macro_rules! named {
    ($name:ident { $($variant:ident = $key:literal $label:literal,)+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($variant,)+ }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub fn key(self) -> &'static str {
                [$($key),+][self as usize]
            }

            pub fn label(self) -> &'static str {
                [$($label),+][self as usize]
            }

            pub fn from_key(key: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|choice| choice.key() == key)
            }
        }
    };
}

named!(Theme { Auto = "auto" "Auto theme", Light = "light" "Light", Dark = "dark" "Dark", });
named!(Pane { Type = "type" "Type", Count = "count" "Count", Inference = "inference" "Inference", Reduction = "reduction" "Reduction", Derivation = "derivation" "Derivation", });
named!(Tab { Derivation = "derivation" "Derivation", Compare = "compare" "Compare systems", Unify = "unify" "Unify", Rank = "rank" "Rank", Conjecture = "conjecture" "Conjecture", });

pub const FOUR_PANES: [Pane; 4] = [Pane::Type, Pane::Count, Pane::Inference, Pane::Reduction];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Normal,
    Present,
    Embed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub theme: Theme,
    pub tree: bool,
    /// In per cent.
    pub speed: u32,
    pub max_steps: u32,
    pub max_size: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self { theme: Theme::Auto, tree: false, speed: 100, max_steps: 1_000_000, max_size: 1_000_000 }
    }
}

impl Settings {
    pub const SPEEDS: &[u32] = &[25, 50, 100, 200, 400, 1600];
    pub const MAX_STEPS: &[u32] = &[100, 10_000, 1_000_000, 10_000_000, 100_000_000];
    pub const MAX_SIZES: &[u32] = &[10_000, 1_000_000, 8_000_000];
}

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Examples,
    Share,
    Deck,
    Help,
    Export(Exported),
}

/// What is being pointed at, by mouse, finger or keyboard.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Focus {
    /// Parts of the source to mark.
    pub spans: Vec<Span>,
    pub subterm: Option<u32>,
    /// A type variable, and the group of formulas that share its numbering.
    pub variable: Option<(&'static str, u32)>,
    /// A β-step, counted from 1.
    pub step: Option<u32>,
    /// A unit of b: a call of T, and 0 for its rule or n for its n-th decomposition.
    pub unit: Option<(u32, u32)>,
}

impl Focus {
    pub fn on(span: Span) -> Self {
        Self { spans: vec![span], ..Self::default() }
    }

    pub fn on_unit(pair: Option<(Span, Span)>, step: Option<u32>, unit: Option<(u32, u32)>) -> Self {
        Self { spans: pair.into_iter().flat_map(<[Span; 2]>::from).collect(), step, unit, ..Self::default() }
    }

    /// A copied argument's unit pays for several steps, and pointing at the unit marks them all.
    pub fn marks(&self, step: u32, unit: Option<(u32, u32)>) -> bool {
        self.step.map_or(unit.is_some() && unit == self.unit, |pointed| pointed == step)
    }
}

/// A place in the Inference pane: a call of T, and the number of transformations made.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cursor {
    pub call: u32,
    /// `None` is after the last.
    pub transformation: Option<u32>,
}

/// What a link holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub document: Document,
    pub step: u32,
    pub manual: bool,
    pub picks: Vec<(u32, u32)>,
    pub tab: Option<Tab>,
    pub equations: Rc<str>,
    pub ranked_type: Rc<str>,
    pub mode: Mode,
    /// The panes shown when presenting or embedded.
    pub panes: Vec<Pane>,
    /// The deck being shown, which may be somebody else's.
    pub slides: Rc<[Slide]>,
    pub slide: usize,
}

impl Default for Place {
    fn default() -> Self {
        Self {
            document: Document::new(crate::gallery::FIRST_TERM, System::Paper),
            step: 0,
            manual: false,
            picks: Vec::new(),
            tab: None,
            equations: "a ⊸ a = b ⊸ c".into(),
            ranked_type: "(α₁ ∩ α₂ → α₃) ⊸ α₄".into(),
            mode: Mode::Normal,
            panes: FOUR_PANES.into(),
            slides: Rc::new([]),
            slide: 0,
        }
    }
}

#[derive(Clone, Default)]
pub struct State {
    pub place: Place,
    pub settings: Settings,
    /// The user's own deck.
    pub deck: Rc<[Slide]>,
    /// Whether the document is the user's own work, and not an example or a link that they opened.
    pub edited: bool,
    /// Grows with each change that Back should undo.
    pub visits: u32,
    /// The address that the page was opened with is too long to read without a worker.
    pub opened_with_long_link: bool,
    pub playing: bool,
    /// A redex has been picked. It is contracted once it has been shown as the next one.
    pub picked: bool,
    pub cursor: Option<Cursor>,
    pub focus: Focus,
    pub dialog: Option<Dialog>,
    /// Whether the last copy to the clipboard worked.
    pub copied: Option<bool>,
    pub notice: Option<String>,
    pub tour: Option<usize>,
}

/// The state is replaced and never changed, so its address tells whether it is the same.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl State {
    pub fn input(&self) -> Input {
        let (document, settings) = (&self.place.document, self.settings);
        let (reading, system) = (document.reading, document.system);
        Input {
            source: document.text.to_string(),
            reading,
            system,
            max_steps: settings.max_steps,
            max_size: settings.max_size,
        }
    }

    /// The reduction on the stage.
    pub fn route(&self) -> Route {
        let document = &self.place.document;
        Route {
            strategy: document.strategy.or(document.system.strategy()).unwrap_or_default(),
            picks: self.place.picks.clone(),
        }
    }

    pub fn shows(&self, pane: Pane) -> bool {
        if self.place.mode == Mode::Normal { FOUR_PANES.contains(&pane) } else { self.place.panes.contains(&pane) }
    }
}
