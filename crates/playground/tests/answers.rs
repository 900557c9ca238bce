//! The answers that the page gets.

mod support;

use linrank_core::{Calculus, ErrorKind, Strategy, System};
use linrank_playground::{
    Analyse, Certificate, Certify, Form, Frame, Input, Length, Outline, Pick, Query, Rank, Role, Route, Scene,
    SceneNode, Session, Steps, Subterm, Tag,
};
use std::collections::HashSet;
use support::{identities, random_terms, tower};

fn session(source: &str, system: System) -> Session {
    Session::new(Input { source: source.into(), system, max_steps: 100_000, max_size: 100_000, ..Input::default() })
}

fn scene(session: &mut Session, step: u32) -> Scene {
    Frame { route: Route::default(), step, most_nodes: 100, priced: false }.answer(session).unwrap()
}

/// The nodes in preorder, each with its number if it has one.
fn spelled(outline: &Outline) -> String {
    let spelled = |node: &SceneNode| {
        let number = node.number.map_or(String::new(), |number| number.to_string());
        match node.form {
            Form::App | Form::Copies(_) => "@".into(),
            Form::Lam => format!("λ{}{number}", node.name),
            Form::Folded => "⋯".into(),
            Form::Var | Form::Name => format!("{}{number}", node.name),
        }
    };
    outline.nodes.iter().map(spelled).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_scene_says_what_the_next_step_does() {
    let session = &mut session("(λx.x x) (λy.y)", System::Paper);
    let nodes = scene(session, 0).shown.nodes;
    use Role::{Argument, Redex, Variable};
    assert_eq!(
        nodes.iter().map(|node| node.role).collect::<Vec<_>>(),
        [Redex, Variable, Redex, Variable, Variable, Argument, Argument]
    );
    let successors: Vec<_> = nodes.iter().map(|node| node.successor).collect();
    assert_eq!(successors, [None, None, Some(0), Some(1), Some(3), None, None]);
    assert_eq!((scene(session, 9).step, scene(session, 9).next), (2, None));
}

#[test]
fn a_node_and_its_successor_have_one_form_and_one_number() {
    let mut numbers_kept = 0;
    for source in random_terms(7, 400) {
        let session = &mut session(&source, System::Paper);
        for step in 0..4 {
            let mut frame = |step| {
                Frame { route: Route::default(), step, most_nodes: 10_000, priced: false }.answer(session).unwrap()
            };
            let (before, after) = (frame(step), frame(step + 1).shown.nodes);
            for node in before.unfolded.unwrap_or(before.shown).nodes.iter().filter(|node| node.role != Role::Variable)
            {
                let Some(position) = node.successor else { continue };
                let successor = after.iter().find(|new| new.position == position).unwrap();
                assert_eq!((node.form, node.size), (successor.form, successor.size), "{source}");
                if let (Some(old), Some(new)) = (node.number, successor.number) {
                    assert_eq!(old, new, "{source}");
                    numbers_kept += 1;
                }
            }
            let binders: Vec<_> = after.iter().filter(|node| node.form == Form::Lam).collect();
            let labels: HashSet<_> = binders.iter().map(|node| (&node.name, node.number)).collect();
            assert_eq!(labels.len(), binders.len(), "{source}");
        }
    }
    assert!(numbers_kept > 500, "{numbers_kept}");
}

#[test]
fn a_name_is_unfolded_only_for_the_step_that_needs_it() {
    let first = scene(&mut session("2 (2 I)", System::Paper), 0);
    assert_eq!((spelled(&first.shown).as_str(), first.shown.nodes[1].role), ("@ 2 @ 2 I", Role::Hiding));
    assert_eq!(spelled(&first.unfolded.unwrap()), "@ λf λx @ f @ f x @ 2 I");
    let nested = scene(&mut session("a = I K; b = y a; x b", System::Paper), 0);
    assert_eq!(
        (spelled(&nested.shown), spelled(&nested.unfolded.unwrap())),
        ("@ x b".into(), "@ x @ y @ λx x K".into())
    );
    let tall = scene(&mut session(&tower(40, "I"), System::Paper), 0);
    assert!(tall.size > 300 && tall.shown.nodes.len() == 81, "a name counts as one node");
}

#[test]
fn a_redex_in_a_name_or_behind_one_is_offered() {
    let offers = scene(&mut session("K I Ω", System::Paper), 0).redexes;
    let offers: Vec<_> = offers.iter().map(|offer| (offer.position, offer.within.as_deref())).collect();
    assert_eq!(offers, [(1, Some("K")), (7, Some("Ω"))]);
}

#[test]
fn a_normal_form_has_its_names_and_is_written_as_the_last_step_is() {
    let end = |source: &str| {
        let end = Length(Route::default()).answer(&mut session(source, System::Paper)).unwrap().end.unwrap();
        [end.names, vec![end.term.text]].concat().join(" = ")
    };
    assert_eq!(end("mult 2 3"), "6 = λf.λx.f (f (f (f (f (f x)))))");
    assert_eq!(end("no = λa.λb.b; not true"), "no = false = 0 = λt.λf.f");
    assert_eq!(end("pair 1 2"), "λs.s 1 2");
    assert_eq!(end("K 0 I"), "0 = false = λf.λx.x");
}

#[test]
fn going_back_to_a_checkpoint_gives_the_same_scenes_and_rows() {
    let source = tower(9, "I");
    let wandering = &mut session(&source, System::Paper);
    for step in [1_400, 1_399, 33, 32, 31, 1_024, 700, 0] {
        let fresh = &mut session(&source, System::Paper);
        assert_eq!(scene(wandering, step), scene(fresh, step));
        let rows = |session: &mut Session| {
            let rows = Steps { route: Route::default(), from: step, count: 5 }.answer(session).unwrap();
            rows.into_iter().map(|row| (row.step, row.term, row.pair, row.unit)).collect::<Vec<_>>()
        };
        assert_eq!(rows(wandering), rows(&mut session(&source, System::Paper)));
    }
}

#[test]
fn a_renaming_is_reported_once_and_kept() {
    let session = &mut session("(λx.λy.(λz.y) x) y", System::Paper);
    assert_eq!(scene(session, 1).renamed, [("y".into(), "y₁".into())]);
    let last = scene(session, 2);
    assert_eq!((last.renamed.len(), last.shown.nodes[0].name.as_str()), (0, "y₁"));
}

#[test]
fn a_large_term_folds_around_its_redex() {
    let source = format!("{}(λx.x) ({}){}", "f (".repeat(300), identities(500), ")".repeat(300));
    let folded = scene(&mut session(&source, System::Paper), 0);
    assert!(folded.shown.inside && folded.shown.nodes.len() <= 100 && folded.size > 1500);
    assert!(
        folded.shown.nodes.iter().any(|node| node.form == Form::Folded)
            && folded.shown.nodes.iter().any(|node| node.role == Role::Variable)
    );
}

#[test]
fn a_picked_redex_replaces_the_strategys() {
    let session = &mut session("(λx.x x) (I I)", System::Paper);
    let inner = scene(session, 0).redexes[1].position;
    let mut length = |picks| Length(Route { strategy: Strategy::Leftmost, picks }).answer(session).unwrap().steps;
    assert_eq!(
        [
            length(vec![]),
            length(vec![Pick { step: 0, position: inner }]),
            length(vec![Pick { step: 0, position: 9999 }])
        ],
        [4, 3, 4]
    );
}

#[test]
fn certified_needs_the_papers_rules_and_this_very_b() {
    let certify =
        |source: &str, calculus, b: &str| Certify { calculus, b: b.into() }.answer(&mut session(source, System::Paper));
    assert_eq!(certify("2 I", Calculus::Quantitative, "3"), Ok(Certificate::Certified));
    assert_eq!(certify("K I Ω", Calculus::Erasing, "2"), Ok(Certificate::Proved));
    assert_eq!(certify("2 2", Calculus::AnyRank, "6"), Ok(Certificate::Proved));
    assert_eq!(certify("2 I", Calculus::Affine, "3"), Ok(Certificate::Checked));
    assert_eq!(certify("2 I", Calculus::Quantitative, "4").unwrap_err().kind(), ErrorKind::Rejected);
    assert_eq!(certify(&tower(40, "I"), Calculus::Quantitative, "0").unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn members_stand_for_their_uses_and_subterms_have_typings() {
    for system in [System::Paper, System::AnyRank] {
        let session = &mut session("λx.x (y x)", system);
        let ty = Analyse.answer(session).unwrap().typing.ok().unwrap().ty;
        let uses: Vec<_> = ty
            .tags
            .iter()
            .filter_map(|tag| if let Tag::Member(span) = tag.tag { Some(span.range()) } else { None })
            .collect();
        assert_eq!(uses, [4..5, 9..10], "{system}");
        assert!(Subterm(3).answer(session).unwrap().unwrap().text.contains(" y x"), "{system}");
    }
}

#[test]
fn the_path_that_decides_a_rank_is_the_papers() {
    let path = |ty: &str| {
        let tree = Rank(ty.into()).answer(&mut Session::default()).unwrap().tree;
        tree.into_iter().filter(|branch| branch.on_path).map(|branch| branch.label).collect::<String>()
    };
    assert_eq!(
        [path("a & (a -> b) -> b"), path("(a & b -> c) -> d"), path("a -o b & c -> d"), path("a -o b")],
        ["→∩", "→→∩", "⊸→∩", ""]
    );
}

#[test]
fn a_scene_is_the_same_whichever_way_it_is_reached() {
    let mut rng = fastrand::Rng::with_seed(41);
    for (source, &system) in random_terms(42, 300).into_iter().zip(System::ALL.iter().cycle()) {
        let wandering = &mut session(&source, system);
        for _ in 0..8 {
            let picks = (0..rng.u32(..3)).map(|step| Pick { step, position: rng.u32(..12) }).collect();
            let route = Route { strategy: Strategy::ALL[rng.usize(..Strategy::ALL.len())], picks };
            for step in [rng.u32(..5), rng.u32(..5)] {
                let frame = Frame { route: route.clone(), step, most_nodes: rng.u32(20..40), priced: false };
                let scene = frame.clone().answer(wandering);
                assert_eq!(scene, frame.answer(&mut session(&source, system)), "{source}");
                let nodes = scene.unwrap().shown.nodes;
                assert_eq!(nodes.iter().map(|node| node.form.arity()).sum::<usize>() + 1, nodes.len(), "{source}");
            }
        }
    }
}

#[test]
fn a_route_with_picks_has_one_budget_for_all_its_steps() {
    let length = |max_steps| {
        let input = Input { source: "100 I".into(), max_steps, max_size: 10_000, ..Input::default() };
        let route = Route { strategy: Strategy::Leftmost, picks: vec![Pick { step: 0, position: 0 }] };
        let taken = Length(route).answer(&mut Session::new(input)).unwrap();
        (taken.steps, taken.end.map(|end| end.term.text).map_err(|error| error.limit()))
    };
    assert_eq!(length(101), (101, Ok("λx.x".into())));
    assert_eq!(length(100), (100, Err(Some(linrank_core::Limit::Steps(100)))));
}
