//! An inference stays readable however large it is.

mod support;

use linrank_core::print::DocumentClass;
use linrank_core::{System, TypeStyle};
use linrank_playground::{
    Analyse, Calls, Detail, Export, Exported, InferenceStep, Input, ListCalls, Moment, OperandTypes, Query, Session,
    Shown, Why, WhyStep,
};
use support::random_terms;

const FACTORIAL: &str = "fact = Y (λgo.λk.if (iszero k) 1 (mult k (go (pred k))))\nfact 3";

fn input(source: &str) -> Input {
    Input { source: source.into(), system: System::AnyRank, max_steps: 10_000, max_size: 100_000, ..Input::default() }
}

fn step(session: &mut Session, at: Moment) -> InferenceStep {
    Detail { opened: Vec::new(), at }.answer(session).unwrap().unwrap()
}

fn rows(session: &mut Session, current: u32) -> Vec<String> {
    let rows = Calls { opened: Vec::new(), current, from: 0, count: 9_999 }.answer(session).unwrap();
    rows.iter().map(|row| format!("{} ×{}", row.term.text, row.times)).collect()
}

#[test]
fn the_copies_of_an_argument_are_one_row() {
    let session = &mut Session::new(input(FACTORIAL));
    let opening = step(session, Moment::Opening);
    assert_eq!(rows(session, opening.call), ["fact ×1", "3 ×26", "fact 3 ×1"]);
    assert_eq!((opening.row, opening.rows), (2, 3));
}

#[test]
fn the_copy_that_the_step_is_in_is_listed_in_full() {
    let session = &mut Session::new(input("3 (g y)"));
    let opening = step(session, Moment::Opening).call;
    assert_eq!(rows(session, opening), ["3 ×1", "g y ×3", "3 (g y) ×1"]);
    assert_eq!(rows(session, opening - 1), ["3 ×1", "g ×1", "y ×1", "g y ×3", "3 (g y) ×1"]);
    assert_eq!(rows(session, opening - 5), ["3 ×1", "g ×1", "y ×1", "g y ×1", "g y ×3", "3 (g y) ×1"]);
}

#[test]
fn each_step_marks_a_row_that_stands_for_its_call() {
    let mut folded = 0;
    for source in random_terms(41, 900) {
        let session = &mut Session::new(input(&source));
        if Analyse.answer(session).unwrap().typing.is_err() {
            continue;
        }
        for at in 0..=step(session, Moment::Opening).last.min(150) {
            let step = step(session, Moment::Step(at));
            let rows = Calls { opened: Vec::new(), current: step.call, from: 0, count: 9_999 }.answer(session).unwrap();
            let row = &rows[step.row as usize];
            assert_eq!(rows.len(), step.rows as usize, "{source}");
            assert!((row.first_call..=row.call).contains(&step.call), "{source} at {at}");
            folded += usize::from(row.times > 1);
        }
    }
    assert!(folded > 100, "{folded}");
}

#[test]
fn equations_that_do_not_fit_open_as_a_summary() {
    let summary = |source: &str| match step(&mut Session::new(input(source)), Moment::Opening).shown {
        Shown::Application(call) => call.summary,
        _ => panic!("{source} is an application"),
    };
    assert!(summary("(λx.x x) (λy.y)").is_none());
    let sentence = summary(FACTORIAL).unwrap().sentence;
    assert!(sentence.contains("Solving its 26 equations takes"), "{sentence}");
}

#[test]
fn long_types_get_names_and_are_not_cut() {
    let session = &mut Session::new(input(FACTORIAL));
    let first = step(session, Moment::Opening).step;
    for at in [first, first + 1, first + 7, first + 40] {
        let step = step(session, Moment::Step(at));
        let Shown::Application(call) = &step.shown else { panic!("step {at} is about `fact 3`") };
        assert!(matches!(&call.function.types, OperandTypes::Counted(words) if words == "uses its argument 26 times"));
        let equations = call.working.lines.iter().flat_map(|line| line.becomes.iter().chain([&line.equation]));
        let text: String = equations.flat_map(|equation| &equation.0).map(|part| part.math.text.as_str()).collect();
        assert!(text.contains("T₁") && !text.contains('…'), "{text}");
        assert_eq!(step.legend.entries[0].0.text, "T₁");
    }
}

#[test]
fn multisets_apply_to_every_answer() {
    fn shown<Q: Query>(query: Q, session: &mut Session) -> String {
        serde_json::to_string(&query.answer(session).unwrap()).unwrap()
    }
    let answers = |types| {
        let session = &mut Session::new(Input { types, ..input("plus 2 3") });
        let calls = Exported::Calls { opened: Vec::new(), shown: 1 };
        [
            shown(Analyse, session),
            shown(Detail { opened: Vec::new(), at: Moment::Opening }, session),
            shown(ListCalls { most: 99 }, session),
            shown(Why, session),
            shown(WhyStep(1), session),
            shown(Export { what: calls, class: DocumentClass::Article, one_call: false, document: false }, session),
        ]
    };
    let has_linear_arrow = |answer: &String| answer.contains('⊸') || answer.contains("lrLolli ");
    assert!(answers(TypeStyle::Intersections).iter().all(has_linear_arrow));
    assert_eq!(answers(TypeStyle::Multisets).iter().position(has_linear_arrow), None);
}
