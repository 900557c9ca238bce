//! Real programs: the system that `auto` chooses, where their steps go, and terms that loop.

use crate::support::{all_terms, json, note_messages, options, random_terms, rows, text, tower};
use linrank_core::{Budget, Count, Effort, ErrorKind, Limit, Program, Report, Strategy, System, parse};
use serde_json::{Value, json};
use std::collections::BTreeMap;

fn auto(source: &str) -> Value {
    json(&Report::infer(source, options(|options| (options.auto, options.profile) = (true, true))))
}

fn summary(source: &str) -> String {
    parse(source).unwrap().infer_auto(Effort::Thorough).unwrap().outside.unwrap().summary
}

#[test]
fn each_shared_program_has_its_system_its_b_and_its_profile() {
    for row in rows("cases/programs.jsonl") {
        let answer = auto(text(&row["input"]));
        let profile = row["profile"].as_object().unwrap().iter().map(|(name, steps)| (name, steps.to_string()));
        let expected = [&row["system"], &row["b"], &profile.collect()];
        assert_eq!([&answer["system"], &answer["b"], &answer["profile"]], expected, "{}", row["input"]);
    }
}

#[test]
fn only_auto_names_its_system() {
    assert_eq!(json(&Report::infer("I", Default::default())).get("system"), None);
    let script = linrank_core::statements("K I I\nti0 I\n|- I : a -o a", Default::default()).unwrap();
    let run = |statement| Report::run(statement, options(|options| options.auto = true)).chosen_system();
    assert_eq!(script.iter().map(run).collect::<Vec<_>>(), [Some(System::Erasing), None, None]);
}

#[test]
fn one_line_says_where_a_term_leaves_the_papers_system() {
    let outside = "Outside the paper's system:";
    let by_erasing = "Typed by giving an unused parameter the empty type `[]`.";
    assert_eq!(summary("K I Ω"), format!("{outside} `K` never uses `y`. {by_erasing}"));
    assert_eq!(summary("λa.λb.a"), format!("{outside} `λb.a` never uses `b`. {by_erasing}"));
    assert_eq!(summary("S K K"), format!("{outside} the argument `K` never uses `y`. Typed at linear rank 3."));
    assert_eq!(summary("I 3"), format!("{outside} the argument `3` uses `f` 3 times. Typed at linear rank 3."));
    assert!(parse("2 I").unwrap().infer_auto(Effort::Thorough).unwrap().outside.is_none());
}

#[test]
fn a_lambda_belongs_to_the_text_that_it_stands_in() {
    assert_eq!(auto("(λx.x) I y")["profile"], json!({ "": "1", "I": "1" }));
    assert_eq!(auto("a = λx.x\nb = a\nc = 1\nc b y")["profile"], json!({ "1": "2", "a": "1" }));
    assert_eq!(auto("a = λx.x\nb = a a\na = λx.λy.x y\na b z")["profile"], json!({ "a": "4" }));
    assert_eq!(auto("λx.x")["profile"], json!({}));
}

/// The steps that the reducer takes, by the owner of each contracted λ.
fn measured(program: &Program) -> BTreeMap<String, Count> {
    let mut steps: BTreeMap<String, Count> = BTreeMap::new();
    for redex in program.term().steps(Strategy::Leftmost, Budget::default()) {
        *steps.entry(program.owner(redex.unwrap().lambda).unwrap().into()).or_default() += 1;
    }
    steps
}

#[test]
fn a_profile_is_what_the_reducer_does() {
    let mut checked = [0; 3];
    let parts = random_terms(30, 3_000);
    let builtin = ["I", "2", "K", "C", "B", "y"];
    for (at, pair) in parts.chunks(2).enumerate() {
        let texts = [
            format!("Aa = {}\nBb = {}\nAa Bb", pair[0], pair[1]),
            format!("Aa = {}\nAa (Aa {})", pair[0], builtin[at % 6]),
        ];
        for program in texts.map(|text| parse(&text).unwrap()) {
            for (&system, checked) in System::AUTO.iter().zip(&mut checked) {
                if program
                    .term()
                    .reduce(Strategy::Leftmost, Budget::default().max_steps(300).max_size(5_000))
                    .stop()
                    .is_none()
                    && let Ok(profile) = program.profile(system, Effort::Quick)
                {
                    let parts = profile.parts().map(|(name, steps)| (name.to_owned(), steps.clone())).collect();
                    assert_eq!(measured(&program), parts, "{system}: {}", program.term());
                    *checked += usize::from(profile.parts().len() > 1);
                }
            }
        }
    }
    assert!(checked.iter().all(|&count| count > 100), "{checked:?}");
}

#[test]
fn the_tower_has_a_profile_although_no_machine_could_reduce_it() {
    let program = parse(&tower(100, "I")).unwrap();
    let profile = program.profile(System::Paper, Effort::Thorough).unwrap();
    let twos = (0..100).fold(Count::from(1), |power, _| power * 2);
    // The last I is left as the normal form, inside the first 2's own λx.
    let expected = [("2", (&twos * 2).checked_sub(&3.into()).unwrap()), ("I", twos)];
    assert_eq!(profile.parts().map(|(name, steps)| (name, steps.clone())).collect::<Vec<_>>(), expected);
    let too_tall = parse(&tower(40_000, "I")).unwrap().profile(System::Paper, Effort::Thorough);
    assert_eq!(too_tall.unwrap_err().limit(), Some(Limit::Profile));
}

#[test]
fn a_term_that_loops_says_so() {
    for source in ["Ω", "Y f", "Y K", "(λx.x x x) (λx.x x x)", "λy.y (K Ω I)", "Y (λgo.λn.succ (go n)) 1"] {
        assert_eq!(auto(source)["error"]["kind"], "loop", "{source}");
    }
    // The redex comes back inside its own result, but is applied there, and then ends.
    assert_eq!(auto("Y (λgo.λp.p I (go true)) false")["system"], "any-rank");
}

#[test]
fn no_term_that_has_a_normal_form_is_said_to_loop() {
    let bodies = (1..=5).flat_map(|size| all_terms(size, 0));
    let recursive =
        bodies.flat_map(|body| ["", "I", "true", "false I"].map(|arguments| format!("Y ({body}) {arguments}")));
    let (mut loops, mut ends) = (0, 0);
    for source in random_terms(31, 2_000).iter().map(ToString::to_string).chain(recursive) {
        let program = parse(&source).unwrap();
        let has_end = program.term().infer_with(System::AnyRank, Effort::Quick).is_ok();
        let is_said_to_loop = program.infer_auto(Effort::Quick).is_err_and(|error| error.kind() == ErrorKind::Loop);
        assert!(!(has_end && is_said_to_loop), "{source}");
        loops += usize::from(is_said_to_loop);
        ends += usize::from(has_end && source.starts_with('Y'));
    }
    assert!(loops > 500 && ends > 500, "{loops} {ends}");
}

#[test]
fn another_books_name_is_pointed_out_and_stays_free() {
    let program = parse("exp 2 3").unwrap();
    assert_eq!(note_messages(&program), ["`exp` is not defined. Did you mean `pow`?"]);
    assert!(program.term().to_string().starts_with("exp "));
    assert_eq!(note_messages(&parse("exp = pow\nexp 2 3").unwrap()), [""; 0]);
}
