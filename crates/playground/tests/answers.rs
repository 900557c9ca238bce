//! The answers that the page gets.

mod support;

use linrank_core::{Calculus, ErrorKind, Strategy, System};
use linrank_playground::{
    Analyse, Certificate, Certify, Form, Frame, Input, Length, Pick, Query, Rank, Role, Route, Scene, Session, Subterm,
    Tag,
};
use support::{random_terms, tower};

fn session(source: &str, system: System) -> Session {
    Session::new(Input { source: source.into(), system, max_steps: 100_000, max_size: 100_000, ..Input::default() })
}

fn scene(session: &mut Session, step: u32) -> Scene {
    Frame { route: Route::default(), step, most_nodes: 100 }.answer(session).unwrap()
}

#[test]
fn nodes_keep_their_identity_and_copies_know_their_source() {
    let session = &mut session("(λx.x x) (λy.y)", System::Paper);
    let (before, after) = (scene(session, 0), scene(session, 1));
    use Role::{Argument, Redex, Variable};
    assert_eq!(
        before.nodes.iter().map(|node| node.role).collect::<Vec<_>>(),
        [Redex, Variable, Redex, Variable, Variable, Argument, Argument]
    );
    let sources: Vec<_> =
        after.nodes.iter().map(|node| before.nodes.iter().position(|old| old.id == node.from).unwrap()).collect();
    assert_eq!(sources, [2, 5, 6, 5, 6]);
    assert_eq!(after.nodes.iter().filter(|node| node.copied).count(), 2);
    assert_eq!((scene(session, 9).step, scene(session, 9).next), (2, None));
    assert_eq!(scene(session, 1), after);
}

#[test]
fn a_renaming_is_reported_once_and_kept() {
    let session = &mut session("(λx.λy.(λz.y) x) y", System::Paper);
    assert_eq!(scene(session, 1).renamed, [("y".into(), "y₁".into())]);
    let last = scene(session, 2);
    assert_eq!((last.renamed.len(), last.nodes[0].name.as_str()), (0, "y₁"));
}

#[test]
fn a_large_term_folds_around_its_redex() {
    let source = format!("{}I 500{}", "f (".repeat(300), ")".repeat(300));
    let folded = scene(&mut session(&source, System::Paper), 0);
    assert!(folded.inside && folded.nodes.len() <= 100 && folded.size > 1500);
    assert!(
        folded.nodes.iter().any(|node| node.form == Form::Folded)
            && folded.nodes.iter().any(|node| node.role == Role::Variable)
    );
}

#[test]
fn a_picked_redex_replaces_the_strategys() {
    let session = &mut session("(λx.x x) (I I)", System::Paper);
    let inner = scene(session, 0).nodes.iter().filter_map(|node| node.redex).nth(1).unwrap();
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
                let frame = Frame { route: route.clone(), step, most_nodes: rng.u32(20..40) };
                let scene = frame.clone().answer(wandering);
                assert_eq!(scene, frame.answer(&mut session(&source, system)), "{source}");
                let children =
                    |form| [Form::Var, Form::Lam, Form::App].iter().position(|other| *other == form).unwrap_or(0);
                let nodes = scene.unwrap().nodes;
                assert_eq!(nodes.iter().map(|node| children(node.form)).sum::<usize>() + 1, nodes.len(), "{source}");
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
        (taken.steps, taken.end.map_err(|error| error.limit()))
    };
    assert_eq!(length(101), (101, Ok("λx.x".into())));
    assert_eq!(length(100), (100, Err(Some(linrank_core::Limit::Steps(100)))));
}
