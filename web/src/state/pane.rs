//! The panes, and where each may be shown.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Type,
    Count,
    Inference,
    Reduction,
    Why,
    Growth,
    Derivation,
    Compare,
    Unify,
    Rank,
    Census,
}

impl Pane {
    /// The panes that the normal page always shows.
    pub const MAIN: &[Self] = &[Self::Type, Self::Count, Self::Inference, Self::Reduction];
    /// The panes that open below those, one at a time.
    pub const TABS: &[Self] =
        &[Self::Why, Self::Growth, Self::Derivation, Self::Compare, Self::Unify, Self::Rank, Self::Census];
    /// What one key goes through in a new presentation, in order.
    pub const WALK: &[Self] = &[Self::Inference, Self::Reduction];
    /// What it may go through. A derivation is then shown rule by rule.
    pub const WALKABLE: &[Self] = &[Self::Inference, Self::Reduction, Self::Derivation];
    /// The panes that can be presented or embedded side by side. Each of the others fills the screen alone.
    pub const PRESENTABLE: &[Self] = &[Self::Type, Self::Count, Self::Inference, Self::Reduction, Self::Derivation];

    /// Its name in links, and its class in the style sheets.
    pub fn key(self) -> &'static str {
        match self {
            Self::Type => "type",
            Self::Count => "count",
            Self::Inference => "inference",
            Self::Reduction => "reduction",
            Self::Why => "why",
            Self::Growth => "growth",
            Self::Derivation => "derivation",
            Self::Compare => "compare",
            Self::Unify => "unify",
            Self::Rank => "rank",
            Self::Census => "conjecture",
        }
    }

    /// Its name on a tab or a switch.
    pub fn label(self) -> &'static str {
        match self {
            Self::Type => "Type",
            Self::Count => "Count",
            Self::Inference => "Inference",
            Self::Reduction => "Reduction",
            Self::Why => "Why",
            Self::Growth => "Growth",
            Self::Derivation => "Derivation",
            Self::Compare => "Compare",
            Self::Unify => "Unify",
            Self::Rank => "Rank",
            Self::Census => "Census",
        }
    }

    /// Whether it always shows the editor's term, and so goes stale with it.
    pub fn is_about_the_term(self) -> bool {
        match self {
            Self::Type
            | Self::Count
            | Self::Inference
            | Self::Reduction
            | Self::Why
            | Self::Growth
            | Self::Derivation
            | Self::Compare => true,
            Self::Unify | Self::Rank | Self::Census => false,
        }
    }

    /// Whether its tab waits behind **More views**.
    pub fn is_rare(self) -> bool {
        matches!(self, Self::Unify | Self::Rank | Self::Census)
    }

    pub fn stands_alone(self) -> bool {
        !Self::PRESENTABLE.contains(&self)
    }

    /// `shown` with this pane switched on or off. The last pane stays.
    pub fn toggled_in(self, shown: &[Self]) -> Vec<Self> {
        if self.stands_alone() || shown == [self] {
            return vec![self];
        }
        Self::PRESENTABLE.iter().copied().filter(|pane| shown.contains(pane) != (*pane == self)).collect()
    }

    /// The tab that the normal page must open to show these panes.
    pub fn tab_for(panes: &[Self]) -> Option<Self> {
        panes.iter().copied().find(|pane| Self::TABS.contains(pane))
    }

    pub fn from_key(key: &str, among: &[Self]) -> Option<Self> {
        among.iter().copied().find(|pane| pane.key() == key)
    }
}
