//! What is decided once for a whole text, before any of it is read.

/// The choices that change how characters become tokens.
#[derive(Clone, Copy, Default)]
pub(super) struct Notation {
    /// A backslash starts a command, `%` starts a comment, and `&` and `~` are spaces.
    pub(super) is_latex: bool,
    /// Formulas are aligned with `&`, so `\\` ends a line.
    pub(super) has_rows: bool,
    /// Every backslash is written twice, as in a string literal.
    pub(super) doubles_backslashes: bool,
    /// Up to this offset the text is Scheme, where `;` starts a comment and does not end a statement.
    pub(super) scheme_end: usize,
    /// Where `-` is first defined. After that, a line that starts with it is no heading.
    pub(super) first_minus: Option<usize>,
    /// `|-` is a name, and no `⊢`.
    pub(super) defines_turnstile: bool,
    /// A typing was asked for, so `M : σ` is a judgement with an empty Γ.
    pub(super) expects_judgement: bool,
    /// Where `*` is first a name. After that, `(*` need not start a comment.
    pub(super) first_star: Option<usize>,
}
