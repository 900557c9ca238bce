//! The preferences that outlast a term.

use linrank_core::TypeStyle;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Auto,
    Light,
    Dark,
}

impl Theme {
    pub const ALL: &[Self] = &[Self::Auto, Self::Light, Self::Dark];

    /// Its name in links and in storage.
    pub fn key(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Auto => "Auto theme",
            Self::Light => "Light",
            Self::Dark => "Dark",
        }
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|theme| theme.key() == key)
    }
}

/// How the stage draws a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TermView {
    Text,
    Tree,
}

impl TermView {
    /// Its name in links and in storage.
    pub fn key(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Tree => "tree",
        }
    }

    pub fn from_key(key: &str) -> Option<Self> {
        [Self::Text, Self::Tree].into_iter().find(|view| view.key() == key)
    }
}

/// How far a reduction may go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budgets {
    pub max_steps: u32,
    pub max_size: u32,
}

impl Budgets {
    pub const MAX_STEPS: &[u32] = &[100, 10_000, 1_000_000, 10_000_000, 100_000_000];
    pub const MAX_SIZES: &[u32] = &[10_000, 1_000_000, 8_000_000];
}

impl Default for Budgets {
    fn default() -> Self {
        Self { max_steps: 1_000_000, max_size: 1_000_000 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub theme: Theme,
    pub view: TermView,
    pub types: TypeStyle,
    /// In per cent.
    pub speed: u32,
    pub budgets: Budgets,
}

/// One setting, with the value that the user has picked for it.
#[derive(Clone, Copy, Debug)]
pub enum Setting {
    Theme(Theme),
    View(TermView),
    Types(TypeStyle),
    Speed(u32),
    Budgets(Budgets),
}

impl Settings {
    pub const SPEEDS: &[u32] = &[25, 50, 100, 200, 400, 1600];

    pub(super) fn with(self, setting: Setting) -> Self {
        match setting {
            Setting::Theme(theme) => Self { theme, ..self },
            Setting::View(view) => Self { view, ..self },
            Setting::Types(types) => Self { types, ..self },
            Setting::Speed(speed) => Self { speed, ..self },
            Setting::Budgets(budgets) => Self { budgets, ..self },
        }
    }

    /// These settings, but as `to` has them wherever that differs from `from`.
    pub(super) fn with_changes(self, from: Self, to: Self) -> Self {
        fn changed<T: PartialEq>([own, from, to]: [T; 3]) -> T {
            if from == to { own } else { to }
        }
        let all = [self, from, to];
        Self {
            theme: changed(all.map(|it| it.theme)),
            view: changed(all.map(|it| it.view)),
            types: changed(all.map(|it| it.types)),
            speed: changed(all.map(|it| it.speed)),
            budgets: Budgets {
                max_steps: changed(all.map(|it| it.budgets.max_steps)),
                max_size: changed(all.map(|it| it.budgets.max_size)),
            },
        }
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            theme: Theme::Auto,
            view: TermView::Text,
            types: TypeStyle::default(),
            speed: 100,
            budgets: Budgets::default(),
        }
    }
}
