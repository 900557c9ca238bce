//! Text from papers and exercise sheets is read as it was meant, or else the message names what it is.

use crate::support::{json, note_messages, rows, same_term, text};
use linrank_core::{Options, Reading, Report, is_blank, parse, parse_with, statements};
use serde_json::Value;

/// The notes, or the refusal.
fn said(source: &str) -> String {
    parse(source).map_or_else(|error| error.to_string(), |program| note_messages(&program).join(" "))
}

/// The b of each statement.
fn counts(source: &str) -> Value {
    let all = statements(source, Reading::Auto).unwrap();
    all.iter().map(|each| json(&Report::run(each, Options::default()))["b"].clone()).collect()
}

#[test]
fn every_pasted_row_holds() {
    for row in rows("cases/pasted.jsonl") {
        let source = text(&row["input"]);
        let answer = match text(&row["command"]) {
            "run" => {
                assert_eq!(counts(source), row["counts"], "{source:?}");
                continue;
            }
            "reduce" => json(&Report::reduce(source, Options::default())),
            "rank" => json(&Report::rank(source)),
            _ => json(&Report::unify(source)),
        };
        match (row["means"].as_str(), answer["type"].as_str()) {
            (Some(expected), Some(ty)) => assert_eq!(ty, expected),
            (Some(expected), None) => assert!(same_term(text(&answer["term"]), expected), "{source:?}: {answer}"),
            (None, _) => {}
        }
        if let Some(pattern) = row["mentions"].as_str() {
            let notes = answer["notes"].as_array().into_iter().flatten();
            let said: String = notes.chain([&answer["error"]["message"]]).filter_map(Value::as_str).collect();
            let pattern = pattern.replace(r"\\", r"\").replace("[Ss]", "");
            assert!(pattern.split('|').any(|words| said.contains(words)), "{source:?}: {answer}");
        }
        assert!(row["b"].is_null() || row["b"] == answer["b"], "{source:?}");
    }
}

#[test]
fn the_notation_is_decided_from_the_whole_text() {
    for (source, expected) in [
        ("P &= λu.u u", "λu.u u"),
        (r"A &= \lambda x.x \\ B &:= \lambda y.y\,y \\ B\,A", "(λy.y y) I"),
        ("\\begin{aligned}\n  T &\\triangleq \\lambda x.x \\\\\n  &\\quad y \\nonumber\n\\end{aligned}", "λx.x y"),
        (r"(\lam x. x)\;y", "I y"),
        (r"A &= \lambda x.x \\[2pt] B &= A\,y \\[-0.5ex]", "I y"),
        (r"\lam{f}{\lam{x}{f\,(f\,x)}}", "2"),
        (r"\lambda{f}{x}.f\,x", "1"),
        (r"\\lambda x.\\, \\mathsf{K}\\, x", "λx.K x"),
        (r"$\acc x. x\,acc$", "λa.λx.x a"),
        ("\\left.\\right.left # not \\lambda, and not $5", "K"),
        ("+ = K\n+ $ \\ x -> \\ y -> x", "K K"),
        ("- = \\top -> top\n- $ -", "I I"),
        ("a = * I; * = K; (* a I)", "K (K I) I"),
    ] {
        let read = parse(source).unwrap_or_else(|error| panic!("{source:?}: {error}"));
        assert_eq!(read.term(), parse_with(expected, Reading::Words).unwrap().term(), "{source:?}");
    }
}

#[test]
fn definitions_of_other_languages_end_where_they_end() {
    for source in [
        "(define (t f x) (f (f x))) (define u t) u",
        "(define t (lambda (f x) (f (f x))))\n  t",
        "var t = λf x t.f (f x); var u = λf x.f (f x); u",
        "fun twice f x = f (f x);\ntwice",
        "val twice = fn f => fn x => f (f x)",
    ] {
        assert_eq!(parse(source).unwrap().term(), parse("2").unwrap().term(), "{source:?}");
    }
    assert_eq!(parse("let val i = fn x => x in i end y").unwrap().term(), parse("(λi.i) I y").unwrap().term());
    assert_eq!(parse("let val = I in val end").unwrap().term(), parse("(λv.v end) I").unwrap().term());
    assert_eq!(parse(r"\left\top.top").unwrap().term(), parse("λa.λb.b").unwrap().term());
    assert_eq!(parse("fn => fn(x)").unwrap().term(), parse("λf.f x").unwrap().term());
    assert!(said("var f = λx.f x; g f").contains("in terms of itself"));
}

#[test]
fn what_is_no_term_is_refused_by_its_name() {
    for (source, at, words) in [
        (r"\item λu.u", r"\item", r"`\item` is a LaTeX command"),
        (r"\item (λu.u) y", r"\item", r"`\item` is a LaTeX command"),
        (r"$\abs x. x$", r"\abs", r"`\abs` is a LaTeX command"),
        (r"\begin{array}{l} \lambda x.x \end{array}", r"\begin", r"`\begin`"),
        ("b) I y", "b)", "label"),
        ("1.2 I y", "1.2", "label"),
        ("Exercise 3: I y", "Exercise 3:", "label"),
        ("Example 3: I y", "Example 3:", "label"),
        ("2a) I y", "2a)", "label"),
        ("k)(I y)", "k)", "label"),
        ("1.λx.x", "1.", "label"),
        ("(b) T = λx.x", "(b)", "label"),
        ("f.λx.f x", ".", "no binder before it"),
        ("(u v)[w/u, z/v]", "[w/u,", "Substitution"),
        ("iv. I y", "iv.", "label"),
        ("(λx.x) y ->> y", "->", "worked reduction"),
        ("(λx.x) y\n  ↠ y", "↠", "worked reduction"),
        (r"(\lambda x.x)\,y \twoheadrightarrow_\beta y", r"\twoheadrightarrow", "worked reduction"),
        (r"K\,a\,b =_\beta a", "=", "worked reduction"),
        ("(λx.x) y ~> y", "~>", "worked reduction"),
        ("plus 2 3 = 5", "=", "chain of `=`"),
        ("[w/u](u u)", "[w/", "Substitution"),
        ("(u u){λx.x/u}", "{λx.x/", "Substitution"),
        ("(u u)[u ← w]", "[u ←", "Substitution"),
        ("(u u)[u -> w]", "[u ->", "Substitution"),
        (r"(u u)[u\w]", r"[u\w]", "Substitution"),
        ("- λx.x\n- λy.y", "- λx.x", "heading"),
    ] {
        let error = parse(source).map(|program| program.term().to_string()).unwrap_err();
        assert!(error.to_string().contains(words), "{source:?}: {error}");
        assert_eq!(&source[error.span().unwrap().range()], at, "{source:?}");
    }
    assert!(is_blank("- Just a heading") && !is_blank("- λx.x"));
}

#[test]
fn what_is_also_a_term_keeps_its_reading_and_gets_a_note() {
    for (source, term, words) in [
        ("(ii) I y", "ii I y", "label"),
        ("[2] I y", "2 I y", "label"),
        ("(u u)[u ↦ w]", "u u (λu.w)", "not as a substitution"),
        ("(u u){u ↦ w}", "u u (λu.w)", "not as a substitution"),
        ("Exercise 2 I y", "Exercise 2 I y", "label"),
        ("f a b =β a", "λa.λb.β a", "not as a worked reduction"),
        ("K I y = I", "λi.λy.i", "`I` is only the name of a parameter"),
        ("I y --> y", "I y", "worked reduction"),
    ] {
        assert_eq!(parse(source).unwrap().term(), parse_with(term, Reading::Words).unwrap().term(), "{source:?}");
        assert!(said(source).contains(words), "{source:?}: {}", said(source));
    }
    for source in ["(f)x", "(a) => a", "(x) y", "(a)(b)", "Q 2 y", "f = I; twice f x = f (f x); twice"] {
        assert_eq!(said(source), "", "{source:?}");
    }
}

#[test]
fn one_faulty_exercise_leaves_the_others_of_a_sheet() {
    let faults =
        ["(λx.x", "λx:T.(x", "[`I a`", "λx", "(λx.x) a =", "(a, b", "2. (I a", "(I a →β a", "⊢ (I : a", r"(\item"];
    for (first, second) in faults.iter().flat_map(|first| faults.map(|second| (first, second))) {
        let sheet = format!("{first}\nI p\n{second}\nI (I q)\n(I\n(I (I r)))");
        assert_eq!(counts(&sheet), serde_json::json!([null, "1", null, "2", "3"]), "{sheet:?}");
    }
}

#[test]
fn a_later_definition_does_not_turn_a_comment_into_a_term() {
    assert_eq!(counts("- Heading\n- = I\n- a"), serde_json::json!(["1"]));
    assert_eq!(parse("I y\n- Subtraction\n- = K").unwrap().term(), parse("I y").unwrap().term());
    assert_eq!(counts("(define i I) ; the identity\nlet j = i; j a"), serde_json::json!(["1"]));
    assert_eq!(counts("(define (* x) x)\n(* a)\n(I *)"), serde_json::json!(["1", "1"]));
    assert_eq!(counts("(* 1) times *)\n* = I\n(* a)"), serde_json::json!(["1"]));
}

#[test]
fn only_a_command_that_separates_ends_a_list_of_binders() {
    for name in ["top", "gets", "colon", "cap", "emptyset", "right"] {
        let source = format!(r"\left\{name}\x.left x");
        assert_eq!(parse(&source).unwrap().term(), parse("λa.λb.λx.a x").unwrap().term(), "{source:?}");
    }
    assert_eq!(parse(r"\omega \equiv \x.x x").unwrap().term(), parse("λx.x x").unwrap().term());
    assert!(said(r"\Omega \leadsto \Omega x.x").contains("worked reduction"));
}

#[test]
fn declarations_of_standard_ml_may_be_recursive_or_share_a_line() {
    for (source, expected) in [
        ("val rec f = fn x => f x;\nf a", "Y (λf.λx.f x) a"),
        ("let val rec f = fn x => f x in f end", "let rec f x = f x in f"),
        ("let val a = I val b = K in a b end", "let a = I; b = K in a b"),
        ("val t = let fun i x = x val j = i fun k y = j in k end;\nt", "let i x = x; j = i; k y = j in k"),
    ] {
        let read = parse(source).unwrap_or_else(|error| panic!("{source:?}: {error}"));
        assert_eq!(read.term(), parse(expected).unwrap().term(), "{source:?}");
    }
}

#[test]
fn a_judgement_may_have_semicolons_and_name_its_system() {
    for source in [
        "f : [[a] → b]; x : [a] ⊢ f x : b",
        "[f : a ⊸ b; x : a] ⊢ f x : b",
        "f : a ⊸ b,\nx : a ⊢ f x : b",
        r"x : a \vdash_\cap x : a",
        r"x : a \vdash_{\mathcal{M}} x : a",
        r"x : a \vdash_\mathcal{M} x : a",
        "x : a ⊢∩ x : a",
    ] {
        let program = parse(source).unwrap_or_else(|error| panic!("{source:?}: {error}"));
        assert!(program.judge(linrank_core::System::Paper).unwrap().is_principal(), "{source:?}");
    }
    assert_eq!(statements("x : a ⊢ x : a; y : b ⊢ y : b", Reading::Auto).unwrap().len(), 2);
    assert_eq!(counts("x : a; I y"), serde_json::json!([null, "1"]));
}

#[test]
fn an_equation_does_not_take_the_empty_intersection_for_a_variable() {
    let refusal = |source: &str| linrank_core::Unifier::parse(source).err().map(|error| error.to_string());
    assert!(refusal("ω → a = b").unwrap().contains("linear types"));
    assert_eq!(refusal("ω ⊸ a = b"), None);
}

#[test]
fn a_set_of_types_is_their_intersection() {
    let read = |source: &str| linrank_core::Ranked::parse(source).unwrap().sequence().to_string();
    assert_eq!(read(r"\{a \to b\} \to c"), "(a → b) → c");
    assert_eq!(read(r"\{a, b\} \to \{\} \to c"), "a ∩ b → [] → c");
    assert!(linrank_core::Unifier::parse(r"\{a = b, b = c\}").is_ok());
}
