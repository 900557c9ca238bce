//! The systems of rules. Each is described once, here, and the kernel reads the description.

choice! {
    /// A system of rules. The first three are the paper's.
    Calculus, "system of rules" {
        /// The Linear Rank 2 Quantitative Type System. A tight derivation proves the number of steps.
        #[default]
        Quantitative = "quantitative",
        /// The Linear Rank 2 Intersection Type System.
        Linear = "linear",
        /// The Coppo–Dezani Type System.
        CoppoDezani = "coppo-dezani",
        /// An extension: the quantitative rules and (Weakening).
        Affine = "affine",
        /// An extension: the quantitative rules and three for `[]`.
        Erasing = "erasing",
        /// An extension: the rules of `erasing`, at any rank.
        AnyRank = "any-rank",
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Rules {
    pub(crate) judgements: Judgements,
    /// Whether it has (Weakening).
    pub(crate) weakening: bool,
    /// Whether it has `[] → σ` and its rules.
    pub(crate) empty: bool,
    /// Whether any type may be a member of an intersection, and not only a linear one.
    pub(crate) any_rank: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Judgements {
    /// `Γ ⊢ M : σ`, where Γ is a set and every arrow is `→`.
    CoppoDezani,
    /// `Γ ⊢₂ M : σ`
    Linear,
    /// `Γ ⊢ᵇ M : (σ, s)`
    Quantitative,
}

impl Calculus {
    pub(crate) fn rules(self) -> Rules {
        let paper = Rules { judgements: Judgements::Quantitative, weakening: false, empty: false, any_rank: false };
        match self {
            Self::Quantitative => paper,
            Self::Linear => Rules { judgements: Judgements::Linear, ..paper },
            Self::CoppoDezani => Rules { judgements: Judgements::CoppoDezani, any_rank: true, ..paper },
            Self::Affine => Rules { weakening: true, ..paper },
            Self::Erasing => Rules { empty: true, ..paper },
            Self::AnyRank => Rules { empty: true, any_rank: true, ..paper },
        }
    }

    /// Whether judgements have multi-types and an index.
    pub fn counts(self) -> bool {
        self.rules().judgements == Judgements::Quantitative
    }

    /// Its name in the paper, or else its name here and that it is an extension.
    pub fn title(self) -> &'static str {
        match self {
            Self::Quantitative => "Linear Rank 2 Quantitative",
            Self::Linear => "Linear Rank 2",
            Self::CoppoDezani => "Coppo–Dezani",
            Self::Affine => "affine (extension)",
            Self::Erasing => "erasing (extension)",
            Self::AnyRank => "any-rank (extension)",
        }
    }
}
