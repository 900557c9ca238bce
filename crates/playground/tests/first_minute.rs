//! What the page tells a newcomer: the colours of the text, the term as read, and the type in words.

use linrank_core::{Reading, Role, Sign, System};
use linrank_playground::{Analyse, Analysis, Highlight, Input, Query, Session, Tag};

fn session(source: &str, system: System, reading: Reading) -> Session {
    Session::new(Input { source: source.into(), system, reading, ..Input::default() })
}

fn analysis(source: &str, system: System) -> Analysis {
    Analyse.answer(&mut session(source, system, Reading::Auto)).unwrap()
}

/// Each coloured part, after a letter for its role.
fn colours(source: &str) -> String {
    let parts = Highlight.answer(&mut session(source, System::Paper, Reading::Auto)).unwrap();
    let shown =
        parts.into_iter().map(|(span, role)| format!("{}:{}", &format!("{role:?}")[..1], &source[span.range()]));
    shown.collect::<Vec<_>>().join(" ")
}

#[test]
fn words_are_coloured_as_they_are_read() {
    for (source, expected) in [
        ("id x = x -- same\n(id) 2 K y", "D:id V:x V:x C:-- same N:id N:2 N:K U:y"),
        ("λI.I ((* why *) K)", "V:I V:I C:(* why *) N:K"),
        ("λfx.f(fx)", "V:f V:x V:f V:f V:x"),
        ("later\nlater = I", "N:later D:later N:I"),
        ("let x = y in x", "V:x U:y V:x"),
    ] {
        assert_eq!(colours(source), expected);
    }
}

#[test]
fn a_fault_does_not_spoil_the_colours_around_it() {
    for (source, expected) in [
        ("a = λx.(x\nb = a x\nb", "D:a V:x V:x D:b N:a U:x N:b"),
        ("a = λx.x ? x)\na", "D:a V:x V:x V:x N:a"),
        ("a =\nb = λ\nc = a b", "D:a D:b D:c N:a N:b"),
        ("I (* open", "N:I C:(* open"),
    ] {
        assert_eq!(colours(source), expected);
    }
}

#[test]
fn any_text_gets_colours_in_order() {
    let pieces = "λ|x|fx|I|2|.|(|)|=|\n|\n |let |in |rec |;|#|(*|*)|$|\\|\\mathsf{|}|_|:|,|?| |ﬁ|́";
    let pieces: Vec<&str> = pieces.split('|').collect();
    let mut rng = fastrand::Rng::with_seed(11);
    for _ in 0..30_000 {
        let source: String = (0..rng.usize(..14)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let reading = Reading::ALL[rng.usize(..3)];
        let mut end = 0;
        for (span, _) in Highlight.answer(&mut session(&source, System::Paper, reading)).unwrap() {
            assert!(end <= span.range().start && source.get(span.range()).is_some(), "{source:?}");
            end = span.range().end;
        }
    }
}

#[test]
fn a_text_of_many_words_keeps_the_colours_of_its_names() {
    let source = format!("λx.{}I", "x ".repeat(Highlight::MOST_PARTS));
    let parts = Highlight.answer(&mut session(&source, System::Paper, Reading::Auto)).unwrap();
    assert_eq!(parts.iter().map(|part| part.1).collect::<Vec<_>>(), [Role::Name]);
}

#[test]
fn a_long_term_keeps_its_outline() {
    let source = format!("(λx.{}x{}) I", "2 (".repeat(100), ")".repeat(100));
    let term = analysis(&source, System::Paper).term;
    assert_eq!(term.text, "(λx.2 (2 (2 (2 (2 (2 (…))))))) I");
    let tagged = |wanted: fn(Tag) -> bool| -> Vec<&str> {
        term.tags.iter().filter(|tagged| wanted(tagged.tag)).map(|tagged| &term.text[tagged.range()]).collect()
    };
    assert_eq!(tagged(|tag| tag == Tag::Abbreviation), ["2", "2", "2", "2", "2", "2", "I"]);
    assert!(tagged(|tag| matches!(tag, Tag::Subterm(..))).contains(&"(…)"));
}

fn sentence(source: &str, system: System) -> String {
    analysis(source, system).typing.ok().unwrap().sentence.replace('`', "")
}

#[test]
fn a_type_is_read_out_in_the_terms_of_its_system() {
    for (source, system, expected) in [
        ("I", System::Paper, "uses its argument once (as α₁) and gives α₁"),
        ("λx.x x", System::Paper, "uses its argument twice (as a function from α₁ to α₂ and as α₁) and gives α₂"),
        ("λx.x x", System::Rank2, "takes its argument as a function from α₁ to α₂ and as α₁ and gives α₂"),
        ("K", System::Erasing, "uses its first argument once (as α₁), discards its second argument, and gives α₁"),
        ("I", System::Affine, "uses its argument at most once (as α₁) and gives α₁"),
        ("I", System::Simple, "takes its argument as α₁ and gives α₁"),
    ] {
        assert_eq!(sentence(source, system), format!("It is a function that {expected}."));
    }
    assert_eq!(sentence("x", System::Paper), "Given the types in the brackets, it has the type α₁.");
}

#[test]
fn a_huge_type_has_a_short_sentence() {
    let sentence = sentence("5000", System::Paper);
    assert!(sentence.contains("5,000 times") && sentence.len() < 400, "{sentence}");
}

#[test]
fn only_systems_that_count_uses_say_so() {
    for &system in System::ALL {
        let counts = system.strategy().is_some();
        assert_eq!(Sign::Arrow.meaning(system).contains("once for each type"), counts);
        assert_eq!(Sign::Intersection.meaning(system).contains("is two uses"), counts);
    }
}
