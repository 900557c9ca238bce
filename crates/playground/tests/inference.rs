//! What the Inference and Unify panes are told.

mod support;

use linrank_core::{Strategy, System};
use linrank_playground::{
    Analyse, Application, Calls, Detail, InferenceStep, Input, Involved, Mark, Marked, Moment, OperandTypes, Progress,
    Query, Route, Session, Shown, Steps, Unify, Working,
};
use support::{identities, random_terms, tower};

fn session(source: &str, system: System, expanded: bool) -> Session {
    let source = source.into();
    Session::new(Input { source, system, expanded, max_steps: 100_000, max_size: 100_000, ..Input::default() })
}

fn step(session: &mut Session, at: Moment) -> InferenceStep {
    Detail { opened: Vec::new(), at }.answer(session).unwrap().unwrap()
}

fn application(step: InferenceStep) -> Application {
    match step.shown {
        Shown::Application(application) => *application,
        _ => panic!("step {} is about no application", step.step),
    }
}

/// The text, with each marked stretch in a sign for its mark.
fn signed(formula: &Marked) -> String {
    let stretch = |stretch: &linrank_playground::Stretch| match stretch.mark {
        None => stretch.math.text.clone(),
        Some(Mark::Given | Mark::New) => format!("‹{}›", stretch.math.text),
        Some(Mark::Wanted | Mark::Replaced | Mark::Arrow) => format!("«{}»", stretch.math.text),
    };
    formula.0.iter().map(stretch).collect()
}

fn written(types: &OperandTypes) -> String {
    match types {
        OperandTypes::Written(types) => signed(types),
        OperandTypes::Counted(words) => words.clone(),
    }
}

fn changes(working: &Working) -> Vec<String> {
    let involved = working.lines.iter().filter(|line| line.involved != Involved::Not);
    let becomes = |line: &linrank_playground::Line| line.becomes.iter().map(signed).collect::<Vec<_>>().join(", ");
    involved.map(|line| format!("{} ⇒ {}{}", signed(&line.equation), becomes(line), line.note)).collect()
}

fn counting() -> impl Iterator<Item = System> {
    System::ALL.iter().copied().filter(|system| system.standing().is_some())
}

#[test]
fn a_call_starts_from_its_operands_and_marks_each_change() {
    let session = &mut session("(λx.x x) (λy.y)", System::Paper, false);
    let opening = step(session, Moment::Opening);
    let first = opening.step;
    let posed = application(opening);
    assert_eq!(posed.progress, Progress::Posed);
    assert_eq!(written(&posed.function.types), "«(α₄ ⊸ α₅)» ∩ «α₄» → α₅");
    assert_eq!(written(&posed.argument.unwrap().types), "‹α₆ ⊸ α₆›,  ‹α₁ ⊸ α₁›");
    let mut made = |n: u32| changes(&application(step(session, Moment::Step(first + n))).working);
    assert_eq!(made(1), ["α₆ «⊸» α₆ = α₄ «⊸» α₅ ⇒ ‹α₆› = ‹α₄›, ‹α₆› = ‹α₅›"]);
    assert_eq!(made(2), ["«α₆» = α₄ ⇒ α₆ = α₄", "«α₆» = α₅ ⇒ ‹α₄› = α₅"]);
    assert_eq!(made(4), ["α₁ ⊸ α₁ = α₅ ⇒ ‹α₅› = ‹α₁ ⊸ α₁›"]);
    assert_eq!(application(step(session, Moment::Step(99))).result.unwrap().text, "[ ] ⊢ (λx.x x) (λy.y) : α₁ ⊸ α₁");
}

#[test]
fn elimination_marks_only_what_it_put_there() {
    let made = |equations: &str| {
        changes(
            &Unify { equations: equations.into(), types: Default::default(), step: 1 }
                .answer(&mut Session::default())
                .unwrap()
                .working,
        )
    };
    assert_eq!(made("a = b, c = b -o a -o b")[1], "c = b ⊸ «a» ⊸ b ⇒ c = b ⊸ ‹b› ⊸ b");
    assert_eq!(made("a = b -o b, c = a -o a")[1], "c = «a» ⊸ «a» ⇒ c = ‹(b ⊸ b)› ⊸ ‹b ⊸ b›");
    assert_eq!(made("a = b -o a"), ["«a» = b ⊸ «a» ⇒ FAIL"]);
    assert_eq!(made("a = a"), ["a = a ⇒ gone"]);
    let far = (0..40).map(|at| format!("x{at} = y{at}")).collect::<Vec<_>>().join(", ");
    assert_eq!(made(&format!("a = b, {far}, c = a"))[1], "c = «a» ⇒ c = ‹b›");
    for length in 60..120 {
        let long = made(&format!("a = {} b, c = {} a", "b -o ".repeat(length), "a -o ".repeat(length)));
        assert!(long[1].contains("⇒ c = ‹(b ⊸ b"), "{length}");
    }
}

#[test]
fn a_name_is_one_row_until_it_is_opened() {
    let session = &mut session("id = λy.y; 2 id", System::Paper, false);
    let mut rows = |opened: Vec<u32>| Calls { opened, current: 0, from: 0, count: 99 }.answer(session).unwrap();
    let closed = rows(vec![]);
    let terms: Vec<&str> = closed.iter().map(|row| row.term.text.as_str()).collect();
    assert_eq!((terms, closed[1].ty.as_ref().unwrap().text.as_str()), (vec!["2", "id", "2 id"], "α₈ ⊸ α₈"));
    let open = rows(vec![closed[1].call]);
    let rules: Vec<_> = open.iter().map(|row| (row.rule.as_deref(), row.depth)).collect();
    assert_eq!(rules, [(None, 0), (Some("1"), 1), (Some("2b"), 0), (Some("3b"), 0)]);
}

#[test]
fn each_step_of_reduction_spends_a_unit_that_a_step_of_inference_finds() {
    let mut steps_paired = 0;
    for system in counting() {
        for source in random_terms(31, 900).into_iter().chain([tower(4, "I"), identities(9), "30 I".into()]) {
            let session = &mut session(&source, system, true);
            let Ok(typed) = Analyse.answer(session).unwrap().typing else { continue };
            let route = Route { strategy: system.strategy().unwrap(), picks: vec![] };
            let rows = Steps { route, from: 1, count: 10_000 }.answer(session).unwrap();
            assert_eq!(Some(rows.len().to_string()), typed.b, "{source}");
            for row in &rows {
                let unit = row.unit.unwrap_or_else(|| panic!("{system} {source}: step {} has no unit", row.step));
                let found = application(step(session, Moment::Unit(unit)));
                let found = found.unit.map(|found| (found.unit, found.pair));
                assert_eq!(found, row.pair.map(|pair| (unit, pair)), "{source}");
            }
            steps_paired += rows.len();
        }
    }
    assert!(steps_paired > 2000, "{steps_paired}");
}

#[test]
fn the_units_found_step_by_step_grow_to_b() {
    let mut typed_terms = 0;
    for system in counting() {
        for source in random_terms(32, 400).into_iter().chain([tower(100, "I"), "six = 2 (2 I); I six".into()]) {
            let session = &mut session(&source, system, false);
            if (Detail { opened: Vec::new(), at: Moment::Opening }).answer(session).is_err() {
                assert_eq!(system, System::AnyRank, "{source}");
                continue;
            }
            let typing = Analyse.answer(session).unwrap().typing;
            let steps: Vec<_> =
                (0..=step(session, Moment::Opening).last).map(|at| step(session, Moment::Step(at))).collect();
            let earned: Vec<u128> = steps.iter().map(|step| step.earned.as_ref().unwrap().parse().unwrap()).collect();
            assert!(earned.is_sorted() && (0..).zip(&steps).all(|(at, step)| step.step == at), "{source}");
            assert_eq!(typing.is_err(), matches!(steps.last().unwrap().shown, Shown::Refusal(..)), "{source}");
            if let Ok(typed) = typing {
                assert_eq!(earned.last().map(u128::to_string), typed.b, "{source}");
                typed_terms += 1;
            }
        }
    }
    assert!(typed_terms > 400, "{typed_terms}");
}

#[test]
fn the_steps_of_a_head_strategy_spend_the_first_units_of_b() {
    let session = &mut session("I (λx.I (x (I y)))", System::Paper, false);
    let mut units = |strategy| {
        let rows = Steps { route: Route { strategy, picks: vec![] }, from: 1, count: 9 }.answer(session).unwrap();
        rows.into_iter().map(|row| row.unit.unwrap()).collect::<Vec<_>>()
    };
    let all = units(Strategy::Leftmost);
    assert_eq!((units(Strategy::CallByName), units(Strategy::Head)), (all[..1].to_vec(), all[..2].to_vec()));
}

#[test]
fn two_intersections_are_decomposed_member_by_member() {
    let session = &mut session("(λg.g I) (λx.x x)", System::AnyRank, false);
    let first = step(session, Moment::Opening).step;
    let working = application(step(session, Moment::Step(first + 1))).working;
    assert!(
        working.change.as_ref().is_some_and(|change| change.counts && change.sentence.contains("member by member"))
    );
    assert_eq!((changes(&working)[0].matches("«→»").count(), working.lines[0].becomes.len()), (2, 3));
}

#[test]
fn the_first_call_beyond_rank_2_is_found_inside_its_name() {
    let session = &mut session("2 2", System::AnyRank, false);
    let beyond = step(session, Moment::Opening).beyond_rank_2.unwrap();
    let rows = Calls { opened: vec![], current: 0, from: 0, count: 9 }.answer(session).unwrap();
    let marked: Vec<u32> = rows.iter().filter(|row| row.leaves_rank_2).map(|row| row.call).collect();
    assert!(!beyond.is_shown && marked == beyond.hidden_in && marked == [rows[0].call]);
    let found = Detail { opened: beyond.hidden_in, at: Moment::Call(beyond.call) }.answer(session).unwrap().unwrap();
    assert!(found.beyond_rank_2.as_ref().unwrap().is_shown);
    assert!(application(found).sentence.contains("needs 2 typings"));
}

#[test]
fn systems_with_no_linear_arrow_show_none() {
    for &system in System::ALL.iter().filter(|system| system.standing().is_none()) {
        let posed = application(step(&mut session("I I", system, false), Moment::Opening));
        assert_eq!(signed(&posed.working.lines[0].equation), "‹α₁ → α₁› = «α₂»", "{system}");
        assert!(posed.unit.is_none() && posed.sum.is_none());
    }
}

#[test]
fn a_refusal_numbers_its_type_as_the_last_call_does() {
    let Shown::Refusal(last, error) = step(&mut session("plus 2 3", System::Paper, false), Moment::Opening).shown
    else {
        panic!("`plus 2 3` has no typing at rank 2");
    };
    assert!(error.to_string().contains(last.text.strip_prefix("[ ] ⊢ 2 : ").unwrap()), "{error}");
}
