//! The Growth view, and the exercise that asks for a formula.

mod support;

use linrank_playground::{Another, Grade, Grow, Grown, GrowthChoices, Help, Instantiate, Query};
use support::exercises::exercise;

fn grown(source: &str, choices: &GrowthChoices) -> Grown {
    Grow(choices.clone()).answer(&mut exercise("b", source).session()).unwrap()
}

fn varying(keys: &[&str]) -> GrowthChoices {
    GrowthChoices::default().varying(keys.iter().map(|&key| key.into()).collect())
}

#[test]
fn every_numeral_and_free_variable_can_be_pressed() {
    let subject = grown("one = λa.a 1 y\nλb.one 3 (b x 3)", &varying(&["1"])).subject;
    let keys: Vec<_> = subject.parts.iter().filter_map(|part| part.key.as_deref()).collect();
    assert_eq!(subject.parts.iter().map(|part| &*part.text).collect::<String>(), "λb.one 3 (b x 3)");
    assert_eq!(keys, ["3", "x", "3:2"]);
    assert_eq!(subject.elsewhere.iter().map(|part| &part.text).collect::<Vec<_>>(), ["n for 1", "y"]);
}

#[test]
fn a_choice_that_an_edit_has_outdated_is_left_out_and_named() {
    let choices = GrowthChoices { along: Some("x".into()), at: vec![("y".into(), 3)], ..varying(&["x"]) };
    let grown = grown("mult n m", &choices);
    assert_eq!(grown.missing, ["x"]);
    assert_eq!(grown.findings.unwrap().unknowns, ["n", "m"]);
}

#[test]
fn opening_a_point_keeps_the_plot_and_marks_that_point() {
    for (source, keys) in [("mult n n", &[][..]), ("plus 2 3", &["3"]), ("pred 3", &[]), ("I\nx 2 m", &["x", "2"])] {
        let choices = varying(keys);
        let opened = Instantiate(choices.clone(), 2).answer(&mut exercise("b", source).session()).unwrap();
        let [before, after] =
            [grown(source, &choices), grown(&opened.text, &opened.choices)].map(|it| it.findings.unwrap());
        assert_eq!((&before.plot, &before.claims), (&after.plot, &after.claims), "{opened:?}");
        assert_eq!(after.rows.iter().position(|row| row.is_current), Some(2), "{opened:?}");
    }
}

#[test]
fn a_formula_is_marked_by_its_values_however_it_is_written() {
    let graded = |source: &str, grade: Grade, answers: &str| {
        for answer in answers.split('|') {
            assert_eq!(exercise("formula", source).feedback(&[answer]).grade, grade, "{answer}");
        }
    };
    let right = "2n+3|3 + 2*n|2(n+1)+1|n + n + 3|b = 2·n + 3|It takes 2n + 3 steps.|2 times n plus 3|(4n+6)/2|\
                 f(n, m) = 2n + 3, whatever m is|$2 \\cdot n + 3$|2n + 3 + 0m|-1 + 2n + 4";
    graded("mult n m", Grade::Right, right);
    graded("mult n m", Grade::Wrong, "2m+3|2n+2|nm|5|2^n + 3|n/m|2n + 3 + n(n-1)(n-2)(n-3)(n-4)(n-5)(n-6)|9^(9^9)");
    graded("mult n m", Grade::AskAgain, "O(n)|linear|2x+3|2n+|n2+3|6/2n|2^2n|2n+3 or 2m+3|not 2n+3|(2n+3|2 3|2n+3.5");
    graded("n (m I)", Grade::Right, "nm + 2n + 1|n(m+2)+1|mn+2n+1");
    graded("n (n I)", Grade::Right, "n² + 2n + 1|(n+1)^2|(n+1)**2|n^{2}+2n+1");
    graded("plus n m", Grade::Right, "6|always six|6 for all n and m");
    let remark = exercise("formula", "mult n m").feedback(&["2m + 3"]).words;
    assert_eq!(remark, "For `n = 1` and `m = 0` your formula gives 3, but the term takes 5.");
}

#[test]
fn only_an_exact_formula_is_asked_for_and_another_one_is_new() {
    assert!(exercise("formula", "pred n").try_with(&[""; 0], Help::None).is_err());
    for source in ["n I", "mult n m", "mult n (plus m k)", "plus 2 3", "I"] {
        let (first, mut earlier) = (exercise("formula", source), Vec::<String>::new());
        for seed in 0..5 {
            let new = Another { task: first.task.clone(), seed, earlier: earlier.clone() }.answer(&mut first.session());
            let new = exercise("formula", &new.unwrap());
            new.solve();
            assert!(earlier.iter().all(|old| exercise("formula", old).answers() != new.answers()));
            earlier.push(new.source);
        }
    }
}
