//! What a backslash means: a λ, or a LaTeX command.

use super::chars::{Cursor, decorates, starts_name};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Command {
    /// Spacing, sizing or a math delimiter.
    Nothing,
    /// The same as this character.
    Char(char),
    /// `\mathsf{…}` and its kin: the braces hold one word.
    Font,
    Unknown,
}

/// The Greek letters that LaTeX has a command for.
#[rustfmt::skip]
pub(crate) const GREEK: [(&str, char); 37] = [
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("varepsilon", 'ε'),
    ("zeta", 'ζ'), ("eta", 'η'), ("theta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'),
    ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'),
    ("upsilon", 'υ'), ("phi", 'φ'), ("varphi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'),
    ("Gamma", 'Γ'), ("Delta", 'Δ'), ("Theta", 'Θ'), ("Lambda", 'Λ'), ("Xi", 'Ξ'), ("Pi", 'Π'),
    ("Sigma", 'Σ'), ("Upsilon", 'Υ'), ("Phi", 'Φ'), ("Psi", 'Ψ'), ("Omega", 'Ω'), ("varsigma", 'ς'),
];

/// The meaning of `\name`.
pub(crate) fn command(name: &str) -> Command {
    match name {
        "left" | "right" | "big" | "Big" | "bigg" | "Bigg" | "bigl" | "bigr" | "Bigl" | "Bigr" | "biggl" | "biggr"
        | "Biggl" | "Biggr" | "quad" | "qquad" | "thinspace" | "enspace" | "medspace" | "thickspace" | "space"
        | "displaystyle" | "textstyle" => Command::Nothing,
        "to" | "rightarrow" | "longrightarrow" | "Rightarrow" | "mapsto" => Command::Char('→'),
        "multimap" => Command::Char('⊸'),
        "cap" | "wedge" | "land" => Command::Char('∩'),
        "ldotp" | "cdot" | "cdotp" => Command::Char('.'),
        "equiv" | "coloneqq" | "triangleq" => Command::Char('='),
        "ell" => Command::Char('l'),
        "mathsf" | "mathit" | "mathrm" | "mathbf" | "mathtt" | "mathcal" | "boldsymbol" | "text" | "textit"
        | "textbf" | "textsf" | "texttt" | "textrm" | "operatorname" | "overline" | "underline" => Command::Font,
        _ => GREEK.iter().find(|(greek, _)| *greek == name).map_or(Command::Unknown, |(_, c)| Command::Char(*c)),
    }
}

/// Reads what follows a backslash. `None` leaves the cursor alone: the backslash is a λ.
///
/// `\left.\right.left` is a term and `\ g. g` is Haskell, so until the text has shown itself to be
/// LaTeX, anything that reads as binders is binders.
pub(crate) fn after_backslash(cursor: &mut Cursor<'_>, seen_latex: bool) -> Option<Command> {
    let mut ahead = *cursor;
    // `\x.` is by far the commonest case, and no command is one letter long.
    if ahead.bump().is_some_and(|c| c.is_ascii_alphabetic()) && ahead.peek() == Some('.') {
        return None;
    }
    ahead = *cursor;
    let name = ahead.eat_while(|c| c.is_ascii_alphabetic());
    let meaning = match (name.as_str(), ahead.peek()) {
        ("lambda", next) if !next.is_some_and(|c| decorates(c) || c == '_') => Command::Char('λ'),
        ("", Some(',' | ';' | ':' | '!' | '(' | ')' | '[' | ']')) => {
            ahead.bump();
            Command::Nothing
        }
        ("", Some('\\')) if seen_latex => {
            ahead.bump();
            Command::Nothing
        }
        ("", Some(' ' | '\n' | '\t')) if seen_latex || !binders_follow(*cursor) => Command::Nothing,
        ("", _) => return None,
        _ => match command(&name) {
            Command::Unknown if !seen_latex || binders_follow(*cursor) => return None,
            _ if !seen_latex && binders_follow(*cursor) => return None,
            meaning => meaning,
        },
    };
    *cursor = ahead;
    Some(meaning)
}

/// Whether names come next, and then something that ends a list of binders.
fn binders_follow(mut cursor: Cursor<'_>) -> bool {
    const LOOKAHEAD: usize = 200;
    let mut named = false;
    for _ in 0..LOOKAHEAD {
        match cursor.bump() {
            Some(c) if starts_name(c) => named = true,
            Some(c) if decorates(c) || matches!(c, ' ' | '\t' | '\n' | ',') => {}
            Some('.' | '→' | ':') => return named,
            Some('-' | '=') => return named && cursor.eat(">"),
            Some('\\') => {
                let name = cursor.eat_while(|c| c.is_ascii_alphabetic());
                return named && !name.is_empty() && command(&name) == Command::Unknown;
            }
            _ => return false,
        }
    }
    named
}
