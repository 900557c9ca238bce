//! What ties inference to reduction: the Why view, the sentences about each token, and prices.

mod support;

use linrank_core::{Calculus, ErrorKind, Options, Order, Report, Strategy, System, parse};
use linrank_playground::{
    Analyse, Detail, Draw, Form, Frame, Input, Moment, Pick, PricedSteps, Query, Role, Route, Scene, Session, Shown,
    SpentAt, Steps, Why, WhyStep,
};
use serde_json::Value;
use support::{random_terms, tower};

fn session(source: &str, system: System) -> Session {
    Session::new(Input { source: source.into(), system, max_steps: 100_000, max_size: 100_000, ..Input::default() })
}

fn route(strategy: Strategy) -> Route {
    Route { strategy, picks: Vec::new() }
}

fn scene(session: &mut Session, route: Route, step: u32) -> Scene {
    Frame { route, step, most_nodes: 100, priced: true }.answer(session).unwrap()
}

/// Runs a check on each term that has an expansion to step through, with its b.
fn on_expansions(seed: u64, check: impl Fn(&mut Session, &str, System, u32)) {
    let mut steps = 0;
    for system in [System::Paper, System::Erasing, System::AnyRank] {
        for source in random_terms(seed, 400).into_iter().chain([tower(3, "I"), "plus 2 3".into()]) {
            let session = &mut session(&source, system);
            if Analyse.answer(session).unwrap().typing.is_ok()
                && let Some(orders) = Why.answer(session).unwrap().orders
            {
                check(session, &source, system, orders.tokens.len() as u32);
                steps += orders.tokens.len();
            }
        }
    }
    assert!(steps > 1_000, "{steps}");
}

#[test]
fn a_step_says_what_meets_and_where_inference_found_it() {
    let session = &mut session("(λx.x x) (λy.y)", System::Paper);
    let mut reason = |step| {
        let reason = scene(session, Route::default(), step).reason.unwrap();
        format!("{}: {}; {}", reason.step, reason.meeting, reason.found.unwrap().1)
    };
    assert_eq!(reason(0), "1: `λx` meets the application `(λx.x x) (λy.y)`; rule 3(b)");
    assert_eq!(reason(1), reason(0));
    assert_eq!(reason(2), "2: `λy` meets the application `x x`; a decomposition in the call on `(λx.x x) (λy.y)`");
}

#[test]
fn a_unit_in_a_copied_argument_is_spent_once_for_each_copy() {
    let session = &mut session("(λx.x x) ((λz.z) (λy.y))", System::Paper);
    let unit = scene(session, Route::default(), 2).reason.unwrap().found.unwrap().0;
    let spending = SpentAt(unit).answer(session).unwrap();
    assert_eq!((spending.steps, spending.copies), (vec![2, 4], Some("2".into())));
}

#[test]
fn the_panes_and_the_why_view_agree_on_the_call_that_finds_each_step() {
    on_expansions(41, |session, source, system, b| {
        let program = parse(source).unwrap();
        let (orders, trace) =
            (program.term().expansion(system).unwrap().orders().unwrap(), program.term().trace(system));
        let rows = Steps { route: Route::default(), from: 1, count: b }.answer(session).unwrap();
        assert_eq!(orders.steps(Order::Inference).len(), rows.len());
        for (found, taken) in orders.ties().into_iter().enumerate() {
            let (finding, unit) = (orders.finding(found).unwrap(), rows[taken].unit.unwrap());
            assert_eq!(trace.call(unit.call as usize).unwrap().subterm().id(), finding.subterm(), "{system} {source}");
            assert_eq!(unit.nth > 0, finding.is_decomposition(), "{system} {source}");
        }
    });
}

#[test]
fn each_node_of_a_row_goes_to_a_node_like_it() {
    on_expansions(42, |session, source, _, b| {
        for step in 0..b {
            let [now, next] = [step, step + 1].map(|step| WhyStep(step).answer(session).unwrap().unwrap());
            for (now, next) in [(now.inference, next.inference), (now.reduction, next.reduction)] {
                let outline = now.scene.unfolded.as_ref().unwrap_or(&now.scene.shown);
                let gone = outline.nodes.iter().filter(|node| node.successor.is_none()).count();
                assert_eq!(gone, 2, "{source}");
                let moved = outline.nodes.iter().filter(|node| node.role != Role::Variable && node.successor.is_some());
                let moved: Vec<(Option<u32>, Form)> = moved.map(|node| (node.successor, node.form)).collect();
                let later = &next.scene.shown.nodes;
                assert_eq!(moved.len(), later.len(), "{source}");
                assert!(later.iter().all(|node| moved.contains(&(Some(node.position), node.form))), "{source}");
            }
        }
    });
}

#[test]
fn a_large_expansion_is_folded_and_counted() {
    let overview = Why.answer(&mut session(&tower(100, "I"), System::Paper)).unwrap();
    assert!(overview.is_folded && overview.orders.is_none());
    assert!(overview.explanation.ends_with("so b = 3,802,951,800,684,688,204,490,109,616,125."));
    assert!(overview.expansion.unwrap().shown.nodes.len() <= 30);
    let refusal = Why.answer(&mut session("I", System::Simple)).err().unwrap();
    assert_eq!(refusal.kind(), ErrorKind::Unsupported);
}

fn prices(source: &str, system: System, route: Route) -> Vec<String> {
    let rows = PricedSteps(Steps { route, from: 1, count: 20 }).answer(&mut session(source, system)).unwrap();
    rows.into_iter().map(|(_, price)| format!("{}/{}", price.spends.unwrap(), price.left.unwrap())).collect()
}

#[test]
fn every_strategy_spends_tokens_in_every_system_that_has_them() {
    for system in [System::Paper, System::Erasing, System::AnyRank, System::Affine] {
        assert_eq!(prices("(λx.x x) (I I)", system, route(Strategy::Applicative)), ["2/2", "1/1", "1/0"], "{system}");
    }
    assert_eq!(prices("K I (I I)", System::Erasing, route(Strategy::Maximal)), ["1/1", "0/1", "1/0"]);
    assert_eq!(prices("K I (I I)", System::Affine, route(Strategy::Leftmost)), ["1/2", "2/0"]);
}

#[test]
fn a_redex_costs_what_its_offer_said() {
    on_expansions(43, |session, source, _, _| {
        for offer in scene(session, Route::default(), 0).redexes {
            let picked = Route { picks: vec![Pick { step: 0, position: offer.position }], ..Route::default() };
            assert!(offer.price.is_some(), "{source}");
            assert_eq!(scene(session, picked, 1).reason.unwrap().spends, offer.price, "{source}");
        }
    });
}

#[test]
fn under_affine_a_redex_also_costs_the_steps_that_it_discards() {
    let offers = scene(&mut session("(λx.I) (I I)", System::Affine), Route::default(), 0).redexes;
    assert_eq!(offers.iter().map(|offer| offer.price.as_deref()).collect::<Vec<_>>(), [Some("2"), Some("1")]);
}

#[test]
fn along_a_reduction_the_type_stays_and_the_index_falls() {
    let session = &mut session("2 (2 I)", System::Paper);
    let mut after = |strategy, step| {
        let draw = Draw { calculus: Calculus::Quantitative, after: Some((route(strategy), step)), ..Draw::default() };
        draw.answer(session).unwrap()
    };
    for step in 0..=9 {
        let drawn = after(Strategy::Leftmost, step);
        assert!(drawn.certificate.is_some() && drawn.lines[0].judgement.text.ends_with(": (α₁ ⊸ α₁, Abs)"));
        assert_eq!(drawn.index, Some((9 - step).to_string()));
        let going = drawn.lines.iter().filter(|line| line.goes_next);
        assert_eq!(
            going.map(|line| line.adds_to_b).collect::<Vec<_>>(),
            if step < 9 { &[false, true][..] } else { &[] }
        );
    }
    let both_copies = after(Strategy::Applicative, 0).lines.iter().filter(|it| it.goes_next && it.adds_to_b).count();
    assert_eq!((both_copies, after(Strategy::Applicative, 1).index), (2, Some("7".into())));
}

#[test]
fn a_unit_names_its_lambda_and_its_application_with_their_names() {
    let session = &mut session("2 I", System::Paper);
    let last = Detail { opened: Vec::new(), at: Moment::Opening }.answer(session).unwrap().unwrap().last;
    let meeting = |step| match (Detail { opened: Vec::new(), at: Moment::Step(step) }).answer(session).unwrap()?.shown {
        Shown::Application(call) => Some(call.unit?.meeting),
        _ => None,
    };
    assert_eq!(
        (0..=last).filter_map(meeting).collect::<Vec<_>>(),
        [
            "`λf` of `2` meets the application `2 I`",
            "`λx` of `I` meets the application `f (f x)` in `2`",
            "`λx` of `I` meets the application `f x` in `2`"
        ]
    );
}

#[test]
fn the_page_and_the_command_line_give_a_step_the_same_price() {
    let mut compared = 0;
    for source in random_terms(44, 150).into_iter().chain([tower(3, "I"), "K I (I I)".into()]) {
        let types_it = |&system: &System| linrank_core::infer(&parse(&source).unwrap(), system).is_ok();
        for system in [System::Paper, System::Erasing].into_iter().filter(types_it) {
            for &strategy in Strategy::ALL {
                let mut options = Options::default();
                (options.strategy, options.trace, options.budget) = (strategy, true, options.budget.max_steps(20));
                let report: Value = serde_json::from_str(&Report::reduce(&source, options).to_json()).unwrap();
                let printed: Vec<_> =
                    report["trace"].as_array().unwrap().iter().map(|it| it["spends"].as_str()).collect();
                let steps = Steps { route: route(strategy), from: 1, count: printed.len() as u32 };
                let rows = PricedSteps(steps).answer(&mut session(&source, system)).unwrap();
                let shown: Vec<_> = rows.iter().map(|(_, price)| price.spends.as_deref()).collect();
                assert_eq!(shown, printed, "{system} {strategy} {source}");
                compared += shown.iter().flatten().count();
            }
        }
    }
    assert!(compared > 1_000, "{compared}");
}
