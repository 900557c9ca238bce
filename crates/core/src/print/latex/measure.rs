//! How wide TeX sets the mathematics that this crate writes, in em of Computer Modern at 9 pt.
//! An estimate may be a little too large, and is not too small.

/// A command, a character, or a type constant.
fn first_token(latex: &str) -> &str {
    let constant = ["\\mathsf{Neutral}", "\\mathsf{Abs}"].into_iter().find(|name| latex.starts_with(name));
    let length = match latex.strip_prefix('\\') {
        Some(rest) => 1 + rest.bytes().take_while(u8::is_ascii_alphabetic).count().max(1),
        None => 1,
    };
    constant.unwrap_or(latex.get(..length).unwrap_or(latex))
}

/// An operator's width has the space around it. `in_word` is for text, and for a name of several letters.
fn token_width(token: &str, in_word: bool) -> f32 {
    match token {
        "{" | "}" | "$" | "\\mbox" | "\\text" | "\\textbf" | "\\mathsf" | "\\mathit" | "\\mathcal" => 0.0,
        " " if !in_word => 0.0,
        "_" | "^" => 0.06,
        "\\," => 0.18,
        "[" | "]" | "." | "'" => 0.3,
        " " | "\\ " | "i" | "l" => 0.36,
        "(" | ")" | "\\langle" | "\\rangle" | "\\_" | "t" => 0.4,
        "," => 0.46,
        "c" | "e" | "f" | "j" | "r" | "s" | "I" if in_word => 0.48,
        "\\{" | "\\}" | "/" => 0.52,
        "\\alpha" | "\\lambda" => 0.66,
        "w" | "\\Phi" | "T" => 0.77,
        ":" | "m" => 0.9,
        "M" | "W" | "\\quad" | "\\cap" => 1.15,
        "\\vdash" | "\\times" | "+" | "-" => 1.26,
        "=" => 1.38,
        "\\to" | "\\ldots" | "\\cdots" | "\\mathsf{Abs}" => 1.62,
        "\\multimap" => 1.69,
        "\\mathsf{Neutral}" => 3.2,
        _ => match token.as_bytes()[0] {
            b'0'..=b'9' => 0.52,
            b'a'..=b'z' if in_word => 0.58,
            b'a'..=b'z' => 0.62,
            b'A'..=b'Z' if in_word => 0.82,
            _ => 0.95,
        },
    }
}

/// A part of a formula inside which no row can end: a symbol or a group, with its scripts and the space after it.
pub(super) struct Atom<'a> {
    /// Its first byte.
    pub(super) at: usize,
    /// Its first token.
    pub(super) head: &'a str,
    pub(super) width: f32,
    /// Whether a spacing command ends it.
    pub(super) spaced: bool,
}

pub(super) fn atoms(latex: &str) -> Vec<Atom<'_>> {
    const SCRIPT: f32 = 0.8;
    let mut atoms: Vec<Atom<'_>> = Vec::new();
    let (mut at, mut depth, mut previous, mut scale) = (0, 0_usize, "", 1.0);
    while at < latex.len() {
        let token = first_token(&latex[at..]);
        let is_space = matches!(token, "\\," | "\\ " | "\\quad");
        let is_argument = token == "{"
            && (matches!(previous, "_" | "^" | "\\mbox")
                || previous.starts_with("\\text")
                || previous.starts_with("\\math"));
        if depth == 0 {
            scale = if matches!(previous, "_" | "^") { SCRIPT } else { 1.0 };
        }
        let width = scale * token_width(token, depth > 0);
        match atoms.last_mut() {
            Some(atom) if depth > 0 || is_space || is_argument || matches!(token, " " | "_" | "^") => {
                atom.width += width;
                atom.spaced |= is_space;
            }
            _ => atoms.push(Atom { at, head: token, width, spaced: false }),
        }
        depth = (depth + usize::from(token == "{")).saturating_sub(usize::from(token == "}"));
        (at, previous) = (at + token.len(), token);
    }
    atoms
}

/// The width of a formula.
pub(crate) fn width_of(latex: &str) -> f32 {
    atoms(latex).iter().map(|atom| atom.width).sum()
}

/// The width of what is set outside mathematics, such as a rule's name.
pub(crate) fn width_of_text(latex: &str) -> f32 {
    width_of(&format!("{{{latex}}}"))
}
