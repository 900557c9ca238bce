//! The paper's examples, in its order. Its three derivations are in `kernel`.

use crate::support::{infer, json, options, same_term, text};
use linrank_core::{Report, System};
use serde_json::{Value, json};

fn ranks(ty: &str) -> (Value, Value) {
    let report = json(&Report::rank(ty));
    assert_eq!(report["ok"], true, "{ty}");
    (report["rank"].clone(), report["linear_rank"].clone())
}

#[test]
fn the_examples_of_intersection_types_have_their_ranks() {
    assert_eq!(ranks("α"), (json!(0), json!(0)));
    assert_eq!(ranks("α₁ → α₂"), (json!(0), json!(null)));
    assert_eq!(ranks("α₁ ∩ α₂ → α₃"), (json!(2), json!(2)));
    assert_eq!(ranks("(α₁ ∩ α₂) → α₃"), (json!(2), json!(2)));
    assert_eq!(ranks("(α₁ ∩ α₂ → α₃) → α₄"), (json!(3), json!(null)));
    assert_eq!(ranks("α₁ ∩ (α₁ → α₂) → α₃"), (json!(2), json!(null)));
    assert_eq!(ranks(r"\alpha_1 \cap (\alpha_1 \multimap \alpha_2) \rightarrow \alpha_2"), (json!(2), json!(2)));
}

#[test]
fn linear_rank_grows_by_one_to_the_left_of_each_arrow() {
    assert_eq!(ranks("a & (a -o b)"), (json!(1), json!(1)));
    assert_eq!(ranks("a -o b -o a & b -> c"), (json!(2), json!(2)));
    let mut ty = String::from("a & b -> c");
    for k in 3..40 {
        ty = if k % 2 == 0 { format!("({ty}) -o d") } else { format!("e -o d & ({ty}) -> d") };
        assert_eq!(ranks(&ty), (json!(k), json!(k)));
    }
}

#[test]
fn twice_applied_to_itself_needs_more_than_linear_rank_2() {
    let term = "(λx.x x) (λf x.f (f x))";
    assert_eq!(infer(term, System::Paper)["error"]["kind"], "argument-not-linear");
    assert_eq!(infer(term, System::Rank2)["type"], "(a1 -> a1) -> a1 -> a1");
    assert_eq!(infer("λx.x x", System::Simple)["error"]["kind"], "not-unifiable");
}

#[test]
fn the_unifiable_types_get_the_papers_substitution() {
    let report = json(&Report::unify("a1 -o a2 -o a1 = (a3 -o a3) -o a4"));
    assert_eq!(report["substitution"], json!({ "a1": "a3 -o a3", "a4": "a2 -o a3 -o a3" }));
}

#[test]
fn unify_makes_the_papers_three_transformations() {
    let report = json(&Report::unify("a1 -o a1 = a2 -o a3"));
    let expected = json!([
        { "rule": "decompose", "equations": ["a1 = a2", "a1 = a3"] },
        { "rule": "eliminate", "equations": ["a1 = a2", "a2 = a3"] },
        { "rule": "eliminate", "equations": ["a1 = a3", "a2 = a3"] },
    ]);
    assert_eq!(report["transformations"], expected);
    assert_eq!((&report["substitution"], &report["b"]), (&json!({ "a1": "a3", "a2": "a3" }), &json!("1")));
}

#[test]
fn unify_deletes_and_fails() {
    let deleted = json(&Report::unify("a -o b = a -o b"));
    assert_eq!(
        (&deleted["transformations"], &deleted["b"]),
        (&json!([{ "rule": "delete", "equations": [] }]), &json!("0"))
    );
    let failed = json(&Report::unify("a = b, b -o c = a"));
    assert_eq!(failed["error"]["kind"], "not-unifiable");
    assert_eq!(failed["transformations"][2]["rule"], "fail");
}

#[test]
fn t_on_self_application_matches_call_by_call() {
    let trace = json(&Report::infer("λx.x x", options(|options| options.trace = true)))["trace"].clone();
    let calls: Vec<_> =
        trace.as_array().unwrap().iter().map(|call| [&call["rule"], &call["type"], &call["b"]].map(text)).collect();
    assert_eq!(calls, [["1", "a1", "0"], ["1", "a2", "0"], ["3a", "a4", "0"], ["2c", "(a3 -o a4) & a3 -> a4", "0"]]);
    assert_eq!(trace[2]["equations"], json!(["a1 = a3 -o a4", "a2 = a3"]));
    assert_eq!(trace[2]["substitution"], json!({ "a1": "a3 -o a4", "a2": "a3" }));
    assert_eq!(trace[2]["env"], json!({ "x": "(a3 -o a4) & a3" }));
}

#[test]
fn t_q_makes_the_papers_five_transformations() {
    let report = json(&Report::infer("(λx.x x)(λy.y)", options(|options| options.trace = true)));
    // The paper calls the identities' variables α₁ and α₂.
    let last: Value =
        serde_json::from_str(&report["trace"][6].to_string().replace("a5", "a1").replace("a6", "a2")).unwrap();
    assert_eq!(last["equations"], json!(["a1 -o a1 = a3 -o a4", "a2 -o a2 = a3"]));
    let expected = json!([
        { "rule": "decompose", "equations": ["a1 = a3", "a1 = a4", "a2 -o a2 = a3"] },
        { "rule": "eliminate", "equations": ["a1 = a3", "a3 = a4", "a2 -o a2 = a3"] },
        { "rule": "eliminate", "equations": ["a1 = a4", "a3 = a4", "a2 -o a2 = a4"] },
        { "rule": "swap", "equations": ["a1 = a4", "a3 = a4", "a4 = a2 -o a2"] },
        { "rule": "eliminate", "equations": ["a1 = a2 -o a2", "a3 = a2 -o a2", "a4 = a2 -o a2"] },
    ]);
    assert_eq!(last["transformations"], expected);
    assert_eq!([&last["rule"], &last["type"], &last["b"]].map(text), ["3b", "a2 -o a2", "2"]);
    assert_eq!(
        last["units"],
        json!([{ "lambda": [1, 4], "application": [0, 16] }, { "lambda": [10, 13], "application": [5, 8] }])
    );
}

#[test]
fn the_three_step_evaluation_is_the_papers() {
    let source = "(λx₁.(λx₂.x₂ x₁) x₁) I";
    let report = json(&Report::reduce(source, options(|options| options.trace = true)));
    let steps = report["trace"].as_array().unwrap();
    assert_eq!(steps.len(), 3);
    for (step, expected) in steps.iter().zip([r"(\a.a (\y.y)) (\y.y)", r"(\y.y) (\y.y)", r"\y.y"]) {
        assert!(same_term(text(&step["term"]), expected), "{step}");
    }
    assert_eq!(infer(source, System::Paper)["b"], "3");
}

#[test]
fn a_refusal_names_the_rule_the_place_and_the_way_on() {
    let unused = infer(r"\x.\y.x", System::Paper);
    assert_eq!(
        (&unused["error"]["span"], &unused["typable_in"]),
        (&json!([3, 5]), &json!(["erasing", "affine", "any-rank", "rank2", "simple"]))
    );
    assert!(text(&unused["error"]["message"]).starts_with("Rule 2(a): `y` is never used"));
    let report = Report::infer("2 2", options(|_| ()));
    let error = report.error().unwrap();
    assert_eq!(error.span().unwrap().range(), 2..3);
    assert!(
        error.to_string().starts_with("Rule 3(d)") && error.to_string().contains("(α₁ ⊸ α₂) ∩ (α₃ ⊸ α₁) → α₃ ⊸ α₂")
    );
    assert!(report.notes()[0].starts_with("`2 2` needs linear rank 3"));
    assert_eq!(infer("(λx.x x) 2", System::AnyRank)["rank_span"], json!([0, 9]));
}
