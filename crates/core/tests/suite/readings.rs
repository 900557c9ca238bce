//! What was meant is read, or a note or a refusal says why not.

use crate::support::{note_messages, rows, same_term, text};
use linrank_core::print::reduction_to_latex;
use linrank_core::{Budget, Calculus, Derivation, Reading, Role, Strategy, TermBuilder};
use linrank_core::{derive, parse, parse_with, roles};

#[track_caller]
fn means(source: &str, expected: &str) {
    let read = parse(source).unwrap_or_else(|error| panic!("{source:?}: {error}"));
    let expected = parse_with(expected, Reading::Words).unwrap();
    assert!(read.term() == expected.term(), "{source:?} gave {}", read.term());
}

/// The notes, or the refusal.
fn said(source: &str) -> String {
    parse(source).map_or_else(|error| error.to_string(), |program| note_messages(&program).join(" "))
}

/// The text at which the first note with an edit points, and the source after that edit.
fn switched(source: &str) -> (&str, String) {
    let note = parse(source).unwrap().detailed_notes().into_iter().find(|note| note.edit.is_some()).unwrap();
    let (edit, mut edited) = (note.edit.unwrap(), source.to_owned());
    edited.replace_range(edit.span.range(), &edit.text);
    (&source[note.span.range()], edited)
}

#[test]
fn every_reading_row_holds() {
    for row in rows("cases/readings.jsonl") {
        let source = text(&row["input"]);
        if let Some(expected) = row["means"].as_str() {
            let term = parse(source).unwrap().term().to_string().replace('λ', "\\");
            assert!(same_term(&term, expected), "{source:?} gave {term}");
        }
        if let Some(pattern) = row["mentions"].as_str() {
            let said = said(source);
            assert!(pattern.replace('\\', "").split('|').any(|words| said.contains(words)), "{source:?}: {said}");
        }
    }
}

#[test]
fn each_binder_and_word_is_read_from_its_own_scope() {
    for (source, expected) in [
        ("(λxy.x) ab", "(λx.λy.x) a b"),
        ("T = λxy.x; IF = λpab.pab; IF T yes no", "(λp.λa.λb.p a b) (λx.λy.x) yes no"),
        ("(λte.t) (λval.val a)", "(λt.λe.t) (λval.val a)"),
        ("λxy.λnext.next x", "λx.λy.λnext.next x"),
        ("(λx.x(xx)) zero", "(λx.x (x x)) zero"),
        ("k = λab.a; λxs.cons x xs", "λxs.cons x xs"),
        ("λf.λx.foo x", "λf.λx.foo x"),
        ("λfirst.frst", "λfirst.frst"),
        ("FALSE = λxy.y; FLSE", "FLSE"),
        ("λac.a(λv.avn)", "λa.λc.a (λv.a v n)"),
        ("(λxy.x) (λcat.cat) dog", "(λx.λy.x) (λc.c) dog"),
        ("SKI zero", "S K I zero"),
        ("λx.x xs", "λx.x xs"),
        ("(λxy.x) (fx => fx)", "(λx.λy.x) (λz.z)"),
    ] {
        means(source, expected);
    }
}

#[test]
fn a_note_points_at_its_word_and_offers_the_other_reading() {
    for (source, word, edited) in [
        ("(λxy.xy (λxy.xy)) I", "xy", "(λx.λy.x y (λxy.xy)) I"),
        (r"\a xy -> a xy", "xy", r"\a x y -> a x y"),
        ("f (Ka) Ka", "Ka", "f (K a) K a"),
        ("(λxy.x) ab", "ab", "(λxy.x) _ab"),
        ("k = λxy.x; k (λfx.fx)", "fx", "k = λxy.x; k (λ_fx._fx)"),
        ("λx.(x1)", "x1", "λx.(x 1)"),
        ("succ0", "succ0", "succ 0"),
        ("plsu 2 3", "plsu", "plus 2 3"),
        ("λlist.lst", "lst", "λlist.list"),
        ("let f = λx.f x in f", "f", "let rec f = λx.f x in f"),
        ("let a = I; pred n = pred n in a", "pred", "let a = I; rec pred n = pred n in a"),
        ("K (* 2 3) (* six *)", "(* 2 3) (* six *)", "K (mult  2 3) (* six *)"),
    ] {
        assert_eq!(switched(source), (word, edited.to_owned()));
        assert_ne!(parse(source).unwrap().term(), parse(edited).unwrap().term());
    }
}

#[test]
fn a_note_is_given_only_where_it_tells_something() {
    for source in ["id a", "λacc.acc nil", "foo bar", "is-one x", "λf.let f = f x in f", "I (* f (x) *)", "x #note"] {
        assert_eq!(said(source), "", "{source}");
    }
    for (source, words) in [
        ("if #t a b", "`#t a b` is read as a comment"),
        ("- (λx.x) y\nz", "is read as a comment"),
        ("+ = plus; 2 + 3", "write `+ a b`"),
        ("2 `plus` 3", "write `plus a b`"),
        ("λacc.acc-1", "`acc-1` is one name"),
        ("λn.n!", "`n!` is one name"),
        ("a = I\nb = a", "the last one, `b`"),
    ] {
        assert!(said(source).contains(words), "{source}: {}", said(source));
    }
}

#[test]
fn let_rec_goes_through_the_preludes_y() {
    means("let rec f x = f x in f a", "(λf.f a) (Y (λf.λx.f x))");
    means("Y = I; letrec f = f in Y f", "(λf.I f) (Y (λf.f))");
    means("let rec f x = f x\nf a", "Y (λf.λx.f x) a");
    means("let rec = I in rec", "(λr.r) I");
    let factorial = parse("let rec fact n = if (iszero n) 1 (mult n (fact (pred n))) in fact 3").unwrap();
    let reduction = factorial.term().reduce(Strategy::Leftmost, Budget::default());
    assert_eq!(reduction.normal_form().unwrap(), parse("6").unwrap().term());
}

#[test]
fn other_languages_are_read_as_they_read_themselves() {
    for source in [
        "def twice(f):\n    return lambda x: f(f(x))\ntwice",
        "lambda f, x: f(f(x))",
        "const t = (f, x) => { return f(f(x)); };\nt",
        "function t(f) { return function (x) { return f(f(x)); }; }\nt",
        "; twice\n(define (t f) ; of f\n  (λ (x) (f (f x))))\nt",
        "λ f, λ x, f (f x)",
        "val t f x = f (f x) /* twice\n over */\nt",
        "f ↦ x ↦ f (f x)",
        r"\textsf{\textbf{\overline{2}}}",
        r"\[ \lam{f} x. f (f x) \]",
        "2 f x = f (f x)",
    ] {
        means(source, "2");
    }
    means("k(a, lambda x, y: x)(c)", "k a K c");
    means("const x y = x\nconst a", "K a");
    means("const x y = x\nx", "x");
    means("var n = λv.v n\nvar z", "(λn.λv.v n) z");
    means("const f = (f, x) => f(x)\nf", "1");
    means("I = λx.x, K = λx.λy.y.\nlet a = I, b = K in b", "(λa.(λb.b) 0) I");
}

#[test]
fn the_language_of_a_fence_is_no_term() {
    means("```haskell\nd = λx.x x\n```", "λx.x x");
    means("```lambda \r\nI I\r\n```\r\n", "I I");
    means("```lambda x: x```", "I");
    means("```succ\n```", "succ");
}

#[test]
fn a_parameter_that_stays_whole_keeps_its_uses_whole_among_letters() {
    for (source, expected) in [("lambda fx: fx", "λa.a"), ("(lambda fx: fx) fx", "(λa.a) f x"), ("λfx.fx", "1")] {
        let program = parse_with(source, Reading::Letters).unwrap();
        assert_eq!(program.term().expanded(), parse(expected).unwrap().term().expanded(), "{source}");
    }
}

#[test]
fn numerals_and_signs_can_be_defined() {
    means("0 = K; 1 = succ 0; 1 2", "succ K 2");
    means("(let 2 = I in 2) 2", "(λn.n) I 2");
    means("* = K; <= = I; (* <= a) (* not (this) *)", "K I a");
    means("- = K\n- a", "K a");
    means("¬ = not; let + = plus in + ¬", "(λp.p not) plus");
}

#[test]
fn what_is_not_read_is_refused_by_its_name() {
    for (source, words) in [
        (r"\\1 0", "de Bruijn"),
        (r"\(1 0)", "de Bruijn"),
        ("λ.λ.1", "de Bruijn"),
        ("λ (λ 1) 0", "de Bruijn"),
        (r"\ x", "Expected another binder"),
        ("(~ p)", "`~`"),
        ("f {} x", "missing"),
        ("@include std\nI", "`@include` is a directive"),
        ("import Data.List\nI", "`import` is a directive"),
        ("lambda x:A->B. x", "annotations"),
        ("λx^A.x", "annotations"),
        ("λ!x.x", "`!` is not defined"),
        ("m + n = m succ n", "before its arguments"),
        ("(a, b)", "tuples"),
        ("λn.n-1", "`-` is not defined"),
        ("f x where f = I", "`where`"),
        ("let rec a n = b n and b n = a n in a", "Mutual recursion"),
        ("let rec a n = b n\nand b n = a n\na", "Mutual recursion"),
        ("def f = λx.f x\nf", "let rec f"),
        ("λf.f?x.x", "Was a λ lost"),
    ] {
        assert!(parse(source).is_err() && said(source).contains(words), "{source}: {}", said(source));
    }
}

#[test]
fn every_kind_of_name_is_printed_so_that_it_reads_back() {
    let source = "(λzero?.λadd-1.λis-one.zero? add-1 is-one set!) is-one (let + = I in let 2 = + in 2) add-1";
    let program = parse(source).unwrap();
    let once = program.term().reduce(Strategy::Leftmost, Budget::default());
    let renamed = parse("a = zero? add-1 is-one; λzero?.λadd-1.λis-one.a").unwrap();
    for term in [program.term(), once.normal_form().unwrap(), renamed.term()] {
        let latex = reduction_to_latex([term.expanded()].into_iter(), Default::default());
        let formula = latex.split('$').skip(1).step_by(2).collect::<Vec<_>>().join(" ");
        for printed in [term.to_string(), format!("${formula}$")] {
            assert_eq!(parse_with(&printed, Reading::Words).as_ref().map(|read| read.term()), Ok(term), "{printed}");
        }
    }
    let file = derive(&program, Calculus::Quantitative).unwrap().to_json();
    assert!(Derivation::from_json(&file).unwrap().check().is_ok());
    assert!(Derivation::from_json(&file.replace("is-one", "is--one")).is_err());

    let mut build = TermBuilder::default();
    for (name, is_a_variable) in [("zero?", true), ("is-one", true), ("x-y", false), ("+", false), ("ti0", false)] {
        let variable = build.var(name);
        assert_eq!(build.term(variable).is_ok(), is_a_variable, "{name}");
    }
}

#[test]
fn the_new_notations_are_coloured() {
    let source = "def + = a => a? 2 /* c */";
    let found: Vec<_> =
        roles(source, Reading::Auto).into_iter().map(|(at, role)| (&source[at.range()], role)).collect();
    let names = [("+", Role::Definition), ("a", Role::Variable), ("a?", Role::Unknown), ("2", Role::Name)];
    assert_eq!(found, [&names[..], &[("/* c */", Role::Comment)]].concat());
}
