//! The names that mean something without a definition.

/// The prelude: each name with its term.
///
/// The list is closed. A further name would change what a link that leaves it free means.
pub const PRELUDE: &[(&str, &str)] = &[
    ("I", "λx.x"),
    ("K", "λx.λy.x"),
    ("S", "λx.λy.λz.x z (y z)"),
    ("B", "λf.λg.λx.f (g x)"),
    ("C", "λf.λx.λy.f y x"),
    ("W", "λf.λx.f x x"),
    ("Y", "λf.(λx.f (x x)) (λx.f (x x))"),
    ("Ω", "(λx.x x) (λx.x x)"),
    ("Omega", "(λx.x x) (λx.x x)"),
    ("true", "λt.λf.t"),
    ("false", "λt.λf.f"),
    ("not", "λp.λt.λf.p f t"),
    ("and", "λp.λq.p q p"),
    ("or", "λp.λq.p p q"),
    ("if", "λp.λt.λf.p t f"),
    ("pair", "λx.λy.λs.s x y"),
    ("fst", "λp.p (λx.λy.x)"),
    ("snd", "λp.p (λx.λy.y)"),
    ("succ", "λn.λf.λx.f (n f x)"),
    ("plus", "λm.λn.λf.λx.m f (n f x)"),
    ("mult", "λm.λn.λf.m (n f)"),
    ("pow", "λm.λn.n m"),
    ("pred", "λn.λf.λx.n (λg.λh.h (g f)) (λu.x) (λu.u)"),
    ("iszero", "λn.n (λx.λt.λf.f) (λt.λf.t)"),
];

/// The prelude's name for what other books call `word`. Such a word is only ever pointed out, and never defined.
pub(super) fn usual_name(word: &str) -> Option<&'static str> {
    Some(match word.to_ascii_lowercase().as_str() {
        "exp" | "expt" | "power" => "pow",
        "add" => "plus",
        "times" | "multiply" => "mult",
        "successor" => "succ",
        "predecessor" => "pred",
        "first" => "fst",
        "second" => "snd",
        "cond" | "ite" | "ifthenelse" => "if",
        "fix" => "Y",
        _ => return None,
    })
}

pub(crate) fn definition(name: &str) -> Option<&'static str> {
    // A generated term may have thousands of numbered names, and the prelude has none.
    if name.as_bytes().last().is_some_and(u8::is_ascii_digit) {
        return None;
    }
    PRELUDE.iter().find(|(known, _)| *known == name).map(|(_, term)| *term)
}
