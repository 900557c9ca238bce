//! Types as the literature writes them.

use crate::random::{Case, Random};
use crate::support::options;
use linrank_core::{Ranked, Report, System, TypeStyle, Unifier, parse};

#[test]
fn each_spelling_of_a_type_is_read() {
    for (source, expected) in [
        ("[[], [a]] → b", "a ⊸ b"),
        ("[ ] -> [a, b ∩ c] -> d", "[] → a ∩ b ∩ c → d"),
        ("([a] -> b) -> c", "(a ⊸ b) → c"),
        (r"\omega \to \top \to \mathsf{Nat}", "[] → [] → Nat"),
        ("a ∩ ω → b", "a → b"),
        ("ω ⊸ a", "ω ⊸ a"),
        ("'a /\\ 'b -> 'a'", "a ∩ b → a'"),
    ] {
        assert_eq!(Ranked::parse(source).unwrap().sequence().to_string(), expected, "{source}");
    }
    for source in ["[]", "[a, b", "[a,] → b", "a → [b, c]", "ω → ω", "[a, b] ⊸ c", "(a]"] {
        assert!(Ranked::parse(source).is_err(), "{source}");
    }
}

#[test]
fn unify_says_how_it_reads_arrows_and_base_types() {
    let notes =
        |source| Unifier::parse_with_notes(source).unwrap().1.into_iter().map(|note| note.message).collect::<Vec<_>>();
    assert_eq!(notes("[a] -> b = c -o d"), [""; 0]);
    assert!(matches!(&notes("int -> a = b -> b")[..], [arrow, base] if arrow.contains('⊸') && base.contains("`int`")));
    for source in ["[a, b] -> c = d", "a & b -> c = d", "[] -> a = b", "[a, b] = c"] {
        assert!(Unifier::parse(source).unwrap_err().to_string().contains("linear types"), "{source}");
    }
}

#[test]
fn a_type_written_with_multisets_reads_back() {
    let checked = Random { seed: 61, cases: 1000 }.count_with_small_terms(|term| {
        let program = parse(&term.to_string()).unwrap();
        let Ok(usual) = program.term().infer(System::Erasing) else { return Case::Skipped };
        let styled = program.with_type_style(TypeStyle::Multisets).term().infer(System::Erasing).unwrap();
        let written = styled.judgement().ty().to_string();
        assert!(!written.contains(['∩', '⊸', '(']), "{written}");
        assert_eq!(Ranked::parse(&written).unwrap().sequence().to_string(), usual.judgement().ty().to_string());
        Case::Checked
    });
    assert!(checked > 800, "{checked}");
}

#[test]
fn the_style_reaches_every_output_but_a_derivation_file() {
    let styled = options(|options| (options.types, options.trace) = (TypeStyle::Multisets, true));
    let source = "(λx.x x) y";
    let (inferred, derived) = (Report::infer(source, styled), Report::derive(source, styled));
    assert!(inferred.to_string().contains("env    y : [[α₁] → α₂, α₁]"), "{inferred}");
    let unified = Report::unify_with("a -o b = c", styled);
    let refused = Report::infer("I (λx.x x)", styled).error().unwrap().to_string();
    for text in
        [inferred.to_string(), unified.to_string(), refused.split('`').filter(|part| part.contains('α')).collect()]
    {
        assert!(text.contains("] → ") && !text.contains(['∩']), "{text}");
    }
    for latex in [&inferred, &derived, &unified].map(|report| report.to_latex().unwrap()) {
        assert!(latex.contains(r"] \lrArrow") && !latex.contains(r"\cap"), "{latex}");
    }
    assert_eq!(
        derived.derivation().unwrap().to_json(),
        Report::derive(source, Default::default()).derivation().unwrap().to_json()
    );
    let simple = options(|options| (options.types, options.system) = (TypeStyle::Multisets, System::Simple));
    assert!(Report::infer("I", simple).to_string().contains("α₁ → α₁"));
}
