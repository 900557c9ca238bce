//! What a backslash means: a λ, or a LaTeX command.

use super::chars::{Cursor, decorates, starts_name};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Command {
    /// Spacing, sizing or a math delimiter.
    Nothing,
    /// The same as this character.
    Char(char),
    /// A font command such as `\mathsf{…}`, whose braces hold one word.
    Font,
    /// `\\`
    RowEnd,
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
        | "displaystyle" | "textstyle" | "allowbreak" | "nonumber" | "notag" => Command::Nothing,
        "to" | "rightarrow" | "longrightarrow" | "Rightarrow" | "mapsto" => Command::Char('→'),
        "multimap" => Command::Char('⊸'),
        "cap" | "wedge" | "land" => Command::Char('∩'),
        // The macros of linrank's own exports.
        "lrLolli" => Command::Char('⊸'),
        "lrArrow" => Command::Char('→'),
        "lrCap" => Command::Char('∩'),
        "lrVdash" => Command::Char('⊢'),
        "ldotp" | "cdot" | "cdotp" => Command::Char('.'),
        "equiv" | "coloneqq" | "triangleq" => Command::Char('='),
        "twoheadrightarrow" | "xrightarrow" | "leadsto" | "rhd" => Command::Char('↠'),
        "leftarrow" | "gets" => Command::Char('←'),
        "vdash" => Command::Char('⊢'),
        "colon" => Command::Char(':'),
        "emptyset" | "varnothing" => Command::Char('∅'),
        "top" => Command::Char('⊤'),
        "ell" => Command::Char('l'),
        "mathsf" | "mathit" | "mathrm" | "mathbf" | "mathtt" | "mathcal" | "boldsymbol" | "text" | "textit"
        | "textbf" | "textsf" | "texttt" | "textrm" | "operatorname" | "overline" | "underline" | "mathbb"
        | "mathfrak" | "textsc" | "textnormal" | "emph" | "mbox" => Command::Font,
        _ => GREEK.iter().find(|(greek, _)| *greek == name).map_or(Command::Unknown, |(_, c)| Command::Char(*c)),
    }
}

/// How many characters are looked at to tell a λ from a command.
const LOOKAHEAD: usize = 200;

/// The environments that only lay out a formula.
const ENVIRONMENTS: [&str; 9] =
    ["align", "aligned", "displaymath", "eqnarray", "equation", "gather", "gathered", "multline", "split"];

/// Whether the backslash just passed cannot be a λ, and so shows that the text is LaTeX. `\left.\right.left` is a term
/// and `\ g. g` is Haskell. `previous` is the last character before it that is not a space.
pub(super) fn shows_latex(cursor: Cursor<'_>, previous: char) -> bool {
    let mut ahead = cursor;
    let name = ahead.command_name();
    match (name, ahead.peek()) {
        ("", Some(',' | ';' | ':' | '!' | ')' | ']')) => true,
        // `\(1 0)` has de Bruijn indices.
        ("", Some('(' | '[')) => !first_after(ahead, " \\([").is_some_and(|c| c.is_ascii_digit()),
        ("", Some(' ' | '\t' | '\n')) => {
            let starts_a_term = matches!(previous, '\n' | '(' | '=' | '\\');
            !binders_follow(cursor) && (!starts_a_term || first_after(ahead, " \n") == Some('λ'))
        }
        _ if name.len() <= 1 => false,
        ("lambda", next) if !next.is_some_and(|c| decorates(c) || c == '_') => true,
        _ if command(name) == Command::Unknown => matches!(first_after(ahead, " ("), Some('{' | 'λ' | '$')),
        _ => previous == 'λ' || !binders_follow(cursor),
    }
}

/// Reads what follows a backslash in LaTeX. A backslash that is a λ gives that character, and is all that is read.
pub(super) fn after_backslash(cursor: &mut Cursor<'_>, starts_a_term: bool) -> Command {
    const LAMBDA: Command = Command::Char('λ');
    let mut ahead = *cursor;
    let name = ahead.command_name();
    let at_dot = matches!(first_after(ahead, " "), Some('.' | '-' | '→'));
    let meaning = match name {
        "" => match ahead.bump() {
            Some(',' | ';' | ':' | '!' | '(' | ')' | '[' | ']') => Command::Nothing,
            Some(brace @ ('{' | '}')) => Command::Char(brace),
            Some('\\') => {
                ahead.eat_with(row_gap);
                Command::RowEnd
            }
            Some(' ' | '\t' | '\n') if !(starts_a_term && binders_follow(*cursor)) => return Command::Nothing,
            _ => return LAMBDA,
        },
        // The usual names of a macro for λ.
        "lam" | "lamb" | "fun" if matches!(ahead.peek(), Some(' ' | '{' | '\\')) && !at_dot => LAMBDA,
        "begin" | "end" if ahead.eat_with(environment) => Command::Nothing,
        _ if command(name) != Command::Unknown => command(name),
        // `$\x.x$` is no LaTeX that anyone would typeset, but it is plainly a term.
        _ if binders_follow(*cursor) && (name.len() == 1 || at_dot || is_used(name, ahead)) => return LAMBDA,
        _ => Command::Unknown,
    };
    *cursor = ahead;
    meaning
}

fn first_after(cursor: Cursor<'_>, skipped: &str) -> Option<char> {
    cursor.rest().take(LOOKAHEAD).find(|&c| !skipped.contains(c))
}

/// `{align}` or `{align*}`
fn environment(cursor: &mut Cursor<'_>) -> bool {
    let is_known = cursor.eat("{") && ENVIRONMENTS.contains(&cursor.command_name());
    is_known && (cursor.eat("}") || cursor.eat("*}"))
}

/// The `[2pt]` of `\\[2pt]`
fn row_gap(cursor: &mut Cursor<'_>) -> bool {
    let has_number = cursor.eat("[") && !cursor.eat_while(|c| c.is_ascii_digit() || c == '.' || c == '-').is_empty();
    has_number && ["pt]", "ex]", "em]", "mm]", "cm]"].iter().any(|unit| cursor.eat(unit))
}

/// Whether `name` soon comes again as a word, with no backslash.
fn is_used(name: &str, cursor: Cursor<'_>) -> bool {
    let soon: String = cursor.rest().take(LOOKAHEAD).collect();
    soon.split(|c: char| !c.is_ascii_alphabetic() && c != '\\').any(|word| word == name)
}

/// Whether names come next, and then something that ends a list of binders.
fn binders_follow(mut cursor: Cursor<'_>) -> bool {
    let (mut named, mut past_command) = (false, false);
    for _ in 0..LOOKAHEAD {
        match cursor.bump() {
            Some(c) if starts_name(c) => named = true,
            Some(c) if decorates(c) || matches!(c, ' ' | '\t' | '\n' | ',') => {}
            Some('.' | '→') => return named && !(past_command && cursor.peek().is_none_or(|c| c == '\n')),
            Some('-' | '=') if cursor.eat(">") => return named,
            Some('-' | '?' | '!') if named => {}
            // In `\left\right.right`, what looks like a command is one more binder.
            Some('\\') => match cursor.command_name() {
                name if !named || name.is_empty() => return false,
                name => match command(name) {
                    Command::Unknown => return true,
                    // An arrow, a dot, `=` and `⊢` stand between two parts of a statement, so never among binders.
                    Command::Char('→' | '↠' | '.' | '=' | '⊢') => return false,
                    _ => past_command = true,
                },
            },
            _ => return false,
        }
    }
    named && !past_command
}
