//! The answers that the stills list, against those that the live panes step through.

mod support;

use linrank_core::{ErrorKind, System, TypeStyle};
use linrank_playground::{
    Analyse, Background, Handler, Input, Length, ListCalls, ListSteps, ListTransformations, ListedSteps, Module, Query,
    Route, Session, Steps, Unify, dispatch,
};
use support::{random_terms, tower};

fn session(source: &str, system: System) -> Session {
    Session::new(Input { source: source.into(), system, max_steps: 1_000, max_size: 100_000, ..Input::default() })
}

fn steps(source: &str, most: u32) -> ListedSteps {
    ListSteps { route: Route::default(), most, taken: None }.answer(&mut session(source, System::Paper)).unwrap()
}

#[test]
fn a_list_of_steps_ends_in_the_answer_however_long_the_way() {
    let ListedSteps { terms, ending: Some(ending) } = steps("2 (2 I)", 2) else { panic!("no ending") };
    assert_eq!((terms.len(), ending.steps, ending.end.unwrap().term.text.as_str()), (3, 9, "λx.x"));
    let short = steps("I I", 2);
    assert_eq!((short.terms.len(), short.ending), (2, None));
    assert_eq!(steps("Ω", 2).ending.unwrap().end.unwrap_err().kind(), ErrorKind::Loop);
}

#[test]
fn a_list_of_calls_ends_in_b_or_in_the_refusal() {
    let calls = |source: &str, most| ListCalls { most }.answer(&mut session(source, System::Paper)).unwrap();
    let listed = calls(&tower(100, "I"), 1);
    assert_eq!(listed.calls[0].sum.as_ref().unwrap().b, "3,802,951,800,684,688,204,490,109,616,125");
    assert!(listed.earlier > 100 && listed.calls.len() == 1);
    assert!(calls("K", 9).refusal.unwrap().to_string().contains("Rule 2(a)"));
}

#[test]
fn a_system_without_b_lists_no_count_and_no_linear_arrow() {
    for system in [System::Simple, System::Rank2] {
        let listed = ListCalls { most: 99 }.answer(&mut session("2 (2 I)", system)).unwrap();
        let runs = listed.calls.iter().flat_map(|call| &call.transformations);
        let mut decompositions = runs.flat_map(|run| &run.steps).filter(|step| step.rule == "decompose").peekable();
        assert!(decompositions.peek().is_some() && decompositions.all(|step| !step.counts), "{system}");
        assert!(listed.calls.iter().all(|call| call.sum.is_none()), "{system}");
        assert!(!format!("{listed:?}").contains('⊸'), "{system}");
    }
}

#[test]
fn the_listed_terms_are_those_of_the_live_list() {
    let mut compared = 0;
    for source in random_terms(29, 100) {
        let live = Steps { route: Route::default(), from: 0, count: 6 }.answer(&mut session(&source, System::Paper));
        let (live, listed) = (live.unwrap(), steps(&source, 5).terms);
        assert_eq!(live.len(), listed.len(), "{source}");
        // The live list cuts a long term sooner.
        for (row, term) in live.iter().zip(&listed).filter(|(row, _)| !row.term.text.contains('…')) {
            assert_eq!(row.term, *term, "{source}");
            compared += 1;
        }
    }
    assert!(compared > 200, "{compared}");
}

#[test]
fn the_listed_transformations_are_those_of_the_live_pane() {
    for equations in ["a -o a = b -o c", "(a -o b) -o c = d -o d, c = e -o a", "a -o b = a"] {
        let (session, types) = (&mut Session::default(), TypeStyle::default());
        let listed = ListTransformations { equations: equations.into(), types }.answer(session).unwrap();
        let mut live = |step| Unify { equations: equations.into(), types, step }.answer(session).unwrap();
        assert_eq!(listed.steps.len() as u32, live(0).last, "{equations}");
        assert_eq!(listed.steps.last().unwrap().result.is_some(), live(0).end.is_ok(), "{equations}");
        for (step, transformed) in (1..).zip(&listed.steps) {
            let change = live(step).working.change.unwrap();
            assert_eq!((&transformed.rule, transformed.counts), (&change.rule, change.counts), "{equations}");
        }
    }
}

#[test]
fn the_extras_answer_what_is_asked_in_the_background_and_no_other_query_of_the_engine() {
    struct IsUrgent;
    impl Handler for IsUrgent {
        type Output = bool;
        const MODULE: Module = Module::Extras;

        fn handle<Q: Query>(self) -> bool {
            Q::IS_URGENT
        }
    }
    let names = [Background::<Analyse>::NAME, Background::<Length>::NAME, Steps::NAME];
    assert_eq!(names.map(|name| dispatch(name, IsUrgent)), [Some(false), Some(false), None]);
}
