//! The exercises that **Another one** draws.

mod support;

use linrank_core::{System, infer, parse};
use linrank_playground::{Another, Query};
use support::exercises::{Exercise, exercise};
use support::tower;

#[test]
fn another_one_is_new_and_of_the_same_kind_and_difficulty() {
    let another = |old: &Exercise, seed| {
        Another { task: old.task.clone(), seed, earlier: Vec::new() }.answer(&mut old.session()).unwrap()
    };
    let cases = [
        ("b", "(λx.x x) ((λz.z) (λy.y))"),
        ("b", "2 (2 I)"),
        ("typing", "λf.λx.f x x"),
        ("typing", "λf.λx.f (λy.x)"),
        ("typing", "(λf.f) (λx.x x)"),
        ("reduction", "(λx.λy.x y) y"),
        ("unification", "(λx.x x) (λy.y)"),
        ("equations", "a ⊸ a = (b ⊸ c) ⊸ d"),
    ];
    for (skill, source) in cases {
        let old = exercise(skill, source);
        let drawn: Vec<String> = (1..=4).map(|seed| another(&old, seed)).collect();
        assert!(drawn[0] == another(&old, 1) && drawn.iter().any(|it| *it != drawn[0]), "{drawn:?}");
        for new in drawn.iter().map(|source| exercise(skill, source)) {
            new.solve();
            assert_eq!(new.answers().len(), old.answers().len(), "{new:?}");
            if skill != "equations" {
                let [old, new] = [&old, &new].map(|it| parse(&it.source).unwrap());
                assert_ne!(old.term(), new.term());
                let [old, new] =
                    [&old, &new].map(|it| infer(it, System::Paper).map(|it| it.b()).map_err(|it| it.kind()));
                let is_close = |(old, new): (u64, u64)| old != new && old.abs_diff(new) <= 1 + old / 4;
                let number = |b: &Result<Option<String>, _>| b.clone().ok()??.parse().ok();
                assert!(skill != "typing" || old == new, "{drawn:?}");
                assert!(skill != "b" || number(&old).zip(number(&new)).is_some_and(is_close), "{drawn:?}");
            }
        }
    }
    for source in [tower(100, "I"), "x".into(), "Ω".into(), "d = λx.x x\nd d".into()] {
        assert!(parse(&another(&exercise("reduction", &source).under(System::AnyRank), 0)).is_ok());
    }
}

#[test]
fn another_one_never_comes_back_to_an_earlier_exercise() {
    for (skill, source) in
        [("typing", "λx.x"), ("unification", "I I"), ("derivation", "λx.x x"), ("equations", "a ⊸ a = b")]
    {
        let mut earlier = vec![source.to_owned()];
        for seed in 0..5 {
            let last = exercise(skill, earlier.last().unwrap());
            let another = Another { task: last.task.clone(), seed, earlier: earlier.clone() };
            earlier.push(another.answer(&mut last.session()).unwrap());
        }
        let posed = |source: &String| match skill {
            "unification" | "equations" => format!("{:?}", exercise(skill, source).posed(&[""; 0]).work),
            _ => infer(&parse(source).unwrap(), System::Paper).unwrap().judgement().ty().to_string() + source,
        };
        assert_eq!(earlier.iter().map(posed).collect::<std::collections::HashSet<_>>().len(), 6, "{earlier:?}");
    }
}

#[test]
fn another_term_poses_other_equations() {
    let mut old = exercise("unification", "(λx.x x) (λy.y)");
    for seed in 0..8 {
        let new = exercise(
            "unification",
            &Another { task: old.task.clone(), seed, earlier: Vec::new() }.answer(&mut old.session()).unwrap(),
        );
        assert_ne!(new.posed(&[""; 0]).work, old.posed(&[""; 0]).work, "{new:?}");
        old = new;
    }
}
