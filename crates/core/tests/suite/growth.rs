//! The steps as a formula in the input.

use crate::support::{json, rows, text, tower};
use linrank_core::print::Mark;
use linrank_core::{
    Budget, Census, ErrorKind, FormulaStanding, Growth, Limit, Options, Reading, Report, Strategy, System, Variation,
    parse, statements,
};
use serde_json::{Value, json};

fn variation(change: impl FnOnce(&mut Variation)) -> Variation {
    let mut variation = Variation::default();
    change(&mut variation);
    variation
}

fn varying(keys: &[&str]) -> Variation {
    variation(|it| it.vary = keys.iter().map(|&key| key.into()).collect())
}

fn growth(source: &str, variation: &Variation) -> Growth {
    statements(source, Reading::Auto).unwrap().growth(variation).unwrap()
}

fn said(source: &str, variation: &Variation) -> String {
    let growth = growth(source, variation);
    growth.formula().map_or("none".into(), |it| format!("{} {it} from {}", it.standing(), it.from()))
}

fn column(growth: &Growth, column: usize) -> Vec<Option<u64>> {
    growth.rows.iter().map(|row| row.points[column].measured()).collect()
}

#[test]
fn each_case_has_its_formula_and_its_standing() {
    for case in rows("cases/growth.jsonl") {
        let vary: Vec<&str> = case["vary"].as_array().unwrap().iter().map(text).collect();
        let found = json(&Report::vary(text(&case["input"]), Options::default(), &varying(&vary)));
        assert_eq!(found["standing"], case["standing"], "{case}");
        assert!(case["formula"].is_null() || found["formula"] == case["formula"], "{case} {}", found["formula"]);
        assert_eq!(found["rows"].as_array().unwrap().len(), 9);
    }
}

/// Rich in lets, in unknowns and in arguments that `erasing` refuses.
fn random_schema(rng: &mut fastrand::Rng, size: usize, bound: usize) -> String {
    const LEAVES: [&str; 16] =
        ["n", "n", "n", "m", "m", "k", "g", "z", "I", "K", "2", "succ", "plus", "mult", "not", "pair"];
    let left = rng.usize(..size.max(1));
    match rng.u32(..10) {
        _ if size == 0 && bound > 0 && rng.bool() => format!("x{}", rng.usize(..bound)),
        _ if size == 0 => LEAVES[rng.usize(..LEAVES.len())].into(),
        0..=1 => format!("(λx{bound}.{})", random_schema(rng, size - 1, bound + 1)),
        2..=4 => {
            format!(
                "((λx{bound}.{}) {})",
                random_schema(rng, left, bound + 1),
                random_schema(rng, size - 1 - left, bound)
            )
        }
        _ => format!("({} {})", random_schema(rng, left, bound), random_schema(rng, size - 1 - left, bound)),
    }
}

#[test]
fn every_exact_formula_and_every_bound_is_true_of_the_reducer() {
    let (mut rng, mut seen) = (fastrand::Rng::with_seed(33), [0; 4]);
    for size in (1..12).cycle().take(4_000) {
        let source = random_schema(&mut rng, size, 0);
        let Ok(Some(formula)) = parse(&source).unwrap().step_formula(&[]) else { continue };
        if formula
            .unknowns()
            .iter()
            .any(|name| !source.contains(&format!("{name} ")) && !source.contains(&format!("{name})")))
        {
            continue;
        }
        let is_exact = formula.standing() == FormulaStanding::Exact;
        seen[usize::from(is_exact)] += 1;
        seen[2] += usize::from(formula.to_string().contains(['n', 'm', 'k']));
        for _ in 0..6 {
            let at: Vec<u32> = formula.unknowns().iter().map(|_| rng.u32(..5)).collect();
            let values: String =
                formula.unknowns().iter().zip(&at).map(|(name, n)| format!("{name} = {n}\n")).collect();
            let reduction = parse(&(values + &source)).unwrap().term().reduce(Strategy::Leftmost, Budget::default());
            let (steps, value) = (reduction.steps(), formula.value(&at).unwrap().to_u64().unwrap());
            assert!(reduction.stop().is_none() && (steps == value || !is_exact && steps < value), "{source} {at:?}");
            seen[3] += usize::from(steps < value);
        }
    }
    assert!(seen.iter().all(|&count| count >= 100), "{seen:?}");
}

#[test]
fn inlining_finds_the_lambdas_that_a_variable_hides() {
    for (source, formula) in
        [("I (n I)", "n + 2"), ("(λx.x x) I (n I)", "n + 4"), ("K (n I) Ω", "n + 3"), ("(λf.f n) (λa.a I)", "n + 3")]
    {
        assert_eq!(said(source, &varying(&[])), format!("exact {formula} from 0"), "{source}");
    }
}

#[test]
fn the_summands_add_up_to_the_formula() {
    let report = Report::vary("n (λx.x)", Default::default(), &Variation::default()).to_string();
    assert!(report.contains("2 λs of `n`\n  1 λ written in the term, copied `n` times"), "{report}");
    let found = json(&Report::vary("mult n m", Options::default(), &varying(&[])));
    let summand = |lambdas: u32, of: &str, copies: &str| json!({ "lambdas": lambdas, "of": of, "copies": copies });
    assert_eq!(found["summands"], json!([summand(3, "mult", "1"), summand(2, "n", "1"), summand(2, "m", "n")]));
    assert_eq!(found["lambdas_left"], 2);
    let growth = growth("mult n m", &varying(&[]));
    assert_eq!(growth.formula().unwrap().sources()[2], "2 λs of `m`, copied `n` times");
    assert!(growth.formula().unwrap().explanation().contains("does not depend on `m`"));
}

#[test]
fn what_is_varied_follows_the_text_unless_it_is_asked_for() {
    let schema = |source: &str, keys: &[&str]| growth(source, &varying(keys)).schema().unwrap().root().formula(99).text;
    assert_eq!(schema("mult m (plus 2 n)", &[]), "mult m (plus 2 n)");
    assert_eq!(growth("mult m (plus 2 n)", &varying(&[])).unknowns, ["n", "m"]);
    assert_eq!(schema("down = λa.if (iszero a) 1 0\ndown 3", &[]), "down n");
    assert_eq!(schema("plus 2 2", &["2:2"]), "plus 2 n");
    assert_eq!(schema("plus n 2", &["2", "n"]), "plus n m");
    assert_eq!(schema("size = 3\nmult size size", &[]), "mult size size");
    assert_eq!(schema("λn.3 n", &[]), "λn₁.n n₁");
    assert_eq!(said("size = 3\nmult size size", &varying(&[])), "exact 2*size + 3 from 0");
    assert_eq!(said("x I", &varying(&["x"])), "exact x + 1 from 0");
}

#[test]
fn a_fit_needs_four_counts_to_spare_and_agrees_with_every_point() {
    let towers = |count: usize| (1..=count).map(|height| tower(height, "I") + " z\n").collect::<String>();
    let both = variation(|it| it.strategies = vec![Strategy::Applicative, Strategy::Leftmost]);
    let four = growth(&towers(4), &both);
    assert_eq!([column(&four, 0), column(&four, 1)], [[4, 10, 22, 46].map(Some), [4, 7, 10, 13].map(Some)]);
    assert_eq!([said(&towers(5), &both), said(&towers(6), &both)], ["none", "fitted 3*2^n - 2 from 1"]);
    assert_eq!(growth(&towers(6), &both).columns[1].1.as_ref().unwrap().to_string(), "3*n + 1");
    assert_eq!(said("pred n", &varying(&[])), "fitted 2*n + 5 from 1");
    assert_eq!(said(&("I I\n".repeat(9) + "Ω"), &varying(&[])), "none");
    let squares: String = (1..=8).map(|n: usize| "I ".repeat(n * (n + 1) / 2) + "z\n").collect();
    assert_eq!(said(&squares, &varying(&[])), "fitted (n^2 + n)/2 from 1");
    assert_eq!(said("pred (plus n m)", &varying(&[])).split(' ').next(), Some("fitted"));
}

#[test]
fn a_point_that_reaches_a_limit_says_so_and_the_rest_still_show() {
    let marks = |source: &str| {
        let growth = growth(source, &variation(|it| (it.to, it.max_steps) = (3, 7)));
        growth.plot(false).curves[0].marks.iter().map(|(mark, _)| *mark).collect::<Vec<_>>()
    };
    assert_eq!(marks("mult n 2"), [Mark::Confirmed, Mark::Confirmed, Mark::Confirmed, Mark::Predicted]);
    assert_eq!(marks("n 2 I z"), [Mark::Confirmed, Mark::Measured, Mark::Limit, Mark::Limit]);
    assert_eq!(marks("n (K I) Ω")[..2], [Mark::Loop, Mark::Measured]);
}

#[test]
fn every_mark_lies_inside_the_plot_at_the_height_of_its_count() {
    let huge: String = [1, 30, 100, 1_200].map(|height| tower(height, "I") + "\n").concat();
    for source in ["plus n m", "n (m I)", "n 2 I z", "n (K I) Ω", "x\ny", "Ω\nΩ", "n (λa.y (λu.u a)) z", &huge] {
        let growth = growth(source, &varying(&[]));
        for plot in [false, true].map(|is_logarithmic| growth.plot(is_logarithmic)) {
            let marks = plot.curves[0].marks.iter().map(|(_, place)| place).chain(&plot.curves[0].bound);
            assert!(marks.flatten().all(|at| (0.0..=1.0).contains(at)) && (2..=8).contains(&plot.up.len()), "{plot:?}");
            for (row, (_, [_, height])) in growth.rows.iter().zip(&plot.curves[0].marks) {
                let label = row.points[0].steps().map(|steps| steps.to_string());
                let tick = plot.up.iter().find(|(_, other)| Some(other) == label.as_ref());
                assert!(tick.is_none_or(|(at, _)| (at - height).abs() < 1e-4), "{source} {plot:?}");
            }
        }
    }
}

#[test]
fn an_instance_is_written_in_the_users_own_text() {
    let instance = |source: &str, keys: &[&str]| {
        let growth = growth(source, &varying(keys));
        let rewritten = growth.text_of(&growth.rows[5], source, Reading::Auto, None).unwrap();
        (rewritten.text, rewritten.keys.join(" "), rewritten.is_varied_unasked)
    };
    assert_eq!(instance("mult n m -- mine", &[]), ("n = 5\nm = 2\nmult n m -- mine".into(), "n m".into(), true));
    assert_eq!(instance("n = 12\nmult n n", &[]), ("n = 5\nmult n n".into(), "n".into(), true));
    assert_eq!(instance("plus 5 10", &["10"]), ("plus 5 5".into(), "5:2".into(), false));
}

#[test]
fn bad_choices_and_large_texts_get_clear_errors_or_a_table() {
    let error =
        |source: &str, variation: Variation| Report::vary(source, Options::default(), &variation).error().cloned();
    assert_eq!(error("I", varying(&[])).unwrap().kind(), ErrorKind::Unsupported);
    assert!(error("plus 2 x", varying(&["n"])).unwrap().to_string().ends_with("Choose `2` or `x`."));
    assert!(error("n I", variation(|it| it.along = Some("m".into()))).unwrap().to_string().contains("no unknown `m`"));
    let limit = |source: &str, variation| error(source, variation).unwrap().limit().unwrap();
    assert_eq!(limit("n I", variation(|it| it.to = u32::MAX)), Limit::Value);
    assert_eq!(limit("a b c d e f g", varying(&["a", "b", "c", "d", "e", "f", "g"])), Limit::Unknowns);
    assert_eq!(limit(&"I\n".repeat(101), varying(&[])), Limit::Series);
    let deep = format!("{}I{}", "n (".repeat(20_000), ")".repeat(20_000));
    assert_eq!(said(&deep, &variation(|it| (it.to, it.max_steps) = (2, 100))), "none");
    assert_eq!(growth("n I", &variation(|it| it.to = 0)).plot(true).curves[0].marks.len(), 1);
}

#[test]
fn the_table_is_exported_with_users_text_as_text() {
    let csv = growth("n (K I) Ω", &variation(|it| it.to = 1)).to_csv();
    assert_eq!(csv, "n,leftmost,leftmost predicted,leftmost stop\n0,,,loop\n1,4,,\n");
    let signs = growth("+ = plus\n+ 2 3\nI", &varying(&[]));
    assert!(signs.to_csv().contains("\n1,\"(+ 2 3)\",6,,\n"), "{}", signs.to_csv());
    let svg = growth("< = plus\n< n m", &varying(&[])).to_svg(false);
    assert!(!svg.contains("< n") && svg.contains("exactly"), "{svg}");
}

#[test]
fn a_census_lists_each_typable_term_with_its_counts() {
    let census = Census::all(System::Paper, 5).unwrap();
    let listed: String = (0..census.parts()).map(|part| census.list_part(part)).collect();
    let lines: Vec<Value> = listed.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(lines.len() as u64, census.run().typable);
    for line in lines {
        let inferred = json(&Report::infer(text(&line["term"]), Options::default()));
        assert_eq!((&line["type"], &line["steps"]["leftmost"]), (&inferred["type"], &inferred["b"]));
        assert_eq!(line["steps"].as_object().unwrap().len(), Strategy::ALL.len());
    }
}
