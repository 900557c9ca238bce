//! The strategies, and the kinds of term at which they stop.

choice! {
    /// Which redex is contracted next.
    Strategy, "strategy" {
        /// Leftmost-outermost, the paper's strategy.
        #[default]
        Leftmost = "leftmost",
        /// A redex's argument is normalised, then its body, and then it is contracted.
        Applicative = "applicative",
        /// Leftmost-outermost, except that a redex which discards its argument normalises it first.
        Maximal = "maximal",
        /// Leftmost-outermost, as long as the redex is at the head.
        Head = "head",
        /// Weak head reduction: the same, and never under a λ.
        CallByName = "call-by-name",
        /// Never under a λ: the function, then the argument, and then the redex. An argument that is stuck on a
        /// free variable counts as evaluated.
        CallByValue = "call-by-value",
    }
}

choice! {
    /// A kind of term at which a strategy stops.
    Form, "form" {
        /// It has no redex.
        #[default]
        Normal = "normal",
        /// `λx₁ … xₙ. h N₁ … Nₖ`, where h is a variable.
        HeadNormal = "head-normal",
        /// An abstraction, or `h N₁ … Nₖ`.
        WeakHeadNormal = "weak-head-normal",
        /// Any redex is under a λ.
        WeakNormal = "weak-normal",
    }
}

impl Strategy {
    /// The kind of term at which it stops.
    pub fn form(self) -> Form {
        match self {
            Self::Leftmost | Self::Applicative | Self::Maximal => Form::Normal,
            Self::Head => Form::HeadNormal,
            Self::CallByName => Form::WeakHeadNormal,
            Self::CallByValue => Form::WeakNormal,
        }
    }
}
