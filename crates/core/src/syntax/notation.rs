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
    /// `;` starts a comment, and does not end a statement.
    pub(super) is_scheme: bool,
    /// A line that starts with `-` is no heading.
    pub(super) defines_minus: bool,
    /// `|-` is a name, and no `⊢`.
    pub(super) defines_turnstile: bool,
    /// `*` is a name, so `(*` need not start a comment.
    pub(super) uses_star: bool,
}
