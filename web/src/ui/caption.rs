//! A slide's caption, with the mathematics that was typed on a plain keyboard set properly.

use super::text::prose;
use yew::prelude::*;

/// Whether `rest`, which follows a backslash, is binders and then a dot.
fn has_binders(rest: &str) -> bool {
    let is_in_binder = |c: char| c.is_alphanumeric() || " _'\\".contains(c);
    let binders = rest.split_once('.').map(|(binders, _)| binders).filter(|binders| binders.chars().all(is_in_binder));
    binders.is_some_and(|binders| binders.starts_with(char::is_alphabetic))
}

/// Between backticks every `\`, `-o`, `->` and `&` is a symbol. In a sentence, only a `\` that starts an
/// abstraction is, and a `-o` that stands alone.
fn symbols(caption: &str) -> String {
    let in_sentence = |text: &str| {
        let lambda = |(at, c): (usize, char)| if c == '\\' && has_binders(&text[at + 1..]) { 'λ' } else { c };
        let text: String = text.char_indices().map(lambda).collect();
        let is_lolli = |word: &str| word.trim_end_matches(|c: char| c.is_ascii_punctuation()) == "-o";
        let word = |word: &str| if is_lolli(word) { word.replacen("-o", "⊸", 1) } else { word.into() };
        text.split(' ').map(word).collect::<Vec<_>>().join(" ")
    };
    let in_formula = |text: &str| text.replace('\\', "λ").replace("-o", "⊸").replace("->", "→").replace('&', "∩");
    let part = |(at, text): (usize, &str)| if at % 2 == 1 { in_formula(text) } else { in_sentence(text) };
    caption.split('`').enumerate().map(part).collect::<Vec<_>>().join("`")
}

pub fn caption_text(caption: &str) -> Html {
    prose(&symbols(caption))
}

#[cfg(test)]
mod tests {
    use super::symbols;

    #[test]
    fn only_what_is_meant_as_mathematics_changes() {
        assert_eq!(symbols(r"`\x.x : a-o a & b -> c`"), "`λx.x : a⊸ a ∩ b → c`");
        assert_eq!(symbols(r"So \f\x y.f x has a -o b, with one -o."), "So λfλx y.f x has a ⊸ b, with one ⊸.");
        let prose = r"Leftmost-outermost, R&D, one-off -> a \ b. And \LaTeX, too.";
        assert_eq!(symbols(prose), prose);
    }
}
