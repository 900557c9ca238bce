//! Derivations that are built by hand.

mod support;

use fastrand::Rng;
use linrank_core::print::DocumentClass;
use linrank_core::{Calculus, Derivation, LogicalRule, Move, System, infer, parse};
use linrank_playground::{Building, Draw, Export, Exported, Grade, Help, Query, Work, WorkedAnswer};
use support::exercises::{Exercise, exercise};
use support::random_terms;

const PAPERS: &str = "(λx.x x) (λy.y)";

fn linear(source: &str) -> Exercise {
    let mut exercise = exercise("derivation", source);
    exercise.task.rules = Calculus::Linear;
    exercise
}

fn words(text: &str) -> Vec<String> {
    text.split_whitespace().map(String::from).collect()
}

fn draw(exercise: &Exercise, answers: &str) -> Draw {
    Draw { calculus: exercise.task.rules, by_hand: Some(words(answers)), ..Draw::default() }
}

/// Each judgement with its rule, or with `?` if it is a goal and `!` if it is the chosen one.
fn tree(exercise: &Exercise, draw: Draw) -> Vec<String> {
    let drawn = Draw { outline: true, ..draw }.answer(&mut exercise.session()).unwrap();
    let line = |at| {
        let line = drawn.piece(at).0;
        let mark = line.goal.map(|goal| if Some(goal) == drawn.goal { "!" } else { "?" });
        format!("{}  {}", line.judgement.text, mark.unwrap_or(&line.label))
    };
    (0..drawn.placed.len()).map(line).collect()
}

fn building(exercise: &Exercise, answers: &[String]) -> Building {
    let Some(Work::Derivation(building)) = exercise.posed(answers).work else { panic!() };
    building
}

#[test]
fn types_start_as_unknowns_and_fill_in_everywhere() {
    let exercise = linear(PAPERS);
    let after = |answers| tree(&exercise, draw(&exercise, answers));
    assert_eq!(after(""), ["[ ] ⊢₂ (λx.x x) (λy.y) : ?  !"]);
    assert_eq!(
        after("arrow-elim-2 arrow-intro linear-elim axiom"),
        [
            "[ ] ⊢₂ (λx.x x) (λy.y) : ?  → Elim",
            "[ ] ⊢₂ λx.x x : (?₃ ⊸ ?) ∩ ?₂ → ?  → Intro",
            "[x : (?₃ ⊸ ?) ∩ ?₂] ⊢₂ x x : ?  ⊸ Elim",
            "[x₁ : ?₃ ⊸ ?] ⊢₂ x₁ : ?₃ ⊸ ?  Axiom",
            "[x₂ : ?₂] ⊢₂ x₂ : ?₃  !",
            "[ ] ⊢₂ λy.y : ?₃ ⊸ ?  ?",
            "[ ] ⊢₂ λy.y : ?₂  ?",
        ]
    );
    let finished = after(&exercise.answers().join(" "));
    assert_eq!(finished[0], "[ ] ⊢₂ (λx.x x) (λy.y) : α₁ ⊸ α₁  → Elim");
    let structural =
        tree(&exercise, Draw { structural: true, ..draw(&exercise, "arrow-elim-2 arrow-intro linear-elim") });
    assert!(structural[2].ends_with("Contraction") && structural[3].contains("x₁ x₂"), "{structural:#?}");
}

#[test]
fn a_rule_keeps_its_name_while_its_multi_types_are_unknown() {
    let exercise = exercise("derivation", PAPERS);
    for (answer, label) in [("linear-elim", "⊸ Elim"), ("linear-elim-t", "⊸ Elimₜ")] {
        let lines = tree(&exercise, draw(&exercise, &format!("arrow-elim-2 arrow-intro {answer}")));
        assert!(lines[2].ends_with(label), "{lines:?}");
    }
}

#[test]
fn an_index_appears_when_all_above_it_is_closed() {
    let exercise = exercise("derivation", "(λx.x) (λy.y)");
    let indices = |answers| -> Vec<bool> {
        tree(&exercise, draw(&exercise, answers)).iter().map(|line| !line.contains("⊢ ")).collect()
    };
    assert_eq!(indices("linear-elim linear-intro"), [false; 4]);
    assert_eq!(indices("linear-elim linear-intro axiom"), [false, true, true, false]);
    let finished = tree(&exercise, draw(&exercise, "linear-elim linear-intro axiom linear-intro-t axiom"));
    assert_eq!(finished[0], "[ ] ⊢¹ (λx.x) (λy.y) : (α₁ ⊸ α₁, Abs)  ⊸ Elim");
}

#[test]
fn a_rule_that_cannot_apply_says_why() {
    let cases = [
        (PAPERS, "axiom", "Axiom is for a variable, but `(λx.x x) (λy.y)` is an application"),
        (PAPERS, "linear-elim", "but `λx.x x` uses its argument twice"),
        (PAPERS, "arrow-elim-3", "would type the argument 3 times, but `λx.x x` uses its argument twice"),
        (PAPERS, "arrow-elim-2 linear-intro", "but `λx.x x` uses `x` twice"),
        (PAPERS, "arrow-elim-2 arrow-intro-t", "gives `λx.x x` the multi-type `Abs`. But this goal has"),
        (PAPERS, "arrow-elim-2 arrow-intro arrow-elim-2", "a variable's types are linear"),
        ("λx.(λy.y y) x", "linear-intro", "uses `x` twice, since it stands in an argument that is copied"),
        ("z (λx.x)", "linear-elim-t axiom linear-intro", "can only be `Abs` or `Neutral`"),
        ("λx.x y", "linear-intro-t linear-elim axiom", "the environment declares, which is `tight"),
        ("I I", "linear-elim-t linear-intro-t", "never becomes a λ"),
        ("I I", "linear-elim-t none", "comes from a multi-type which an earlier rule chose"),
        ("I I", "none", "There is a rule that fits"),
        ("K", "linear-intro linear-intro", "`λy.x` never uses `y`"),
        ("I (λx.x x)", "linear-elim goal-3 arrow-intro", "an argument's type must be linear"),
    ];
    for (source, answers, said) in cases {
        let (exercise, answers) = (exercise("derivation", source), words(answers));
        let feedback = exercise.feedback(&answers);
        assert!(feedback.grade == Grade::Wrong && feedback.words.contains(said), "{source} {answers:?}: {feedback:?}");
        assert_eq!(building(&exercise, &answers).instructions, answers[..answers.len() - 1]);
    }
}

#[test]
fn a_derivation_that_is_not_tight_is_told_which_lambda_it_paid_for() {
    let posed =
        exercise("derivation", "(λx.x) (λy.y)").posed(&words("linear-elim linear-intro axiom linear-intro axiom"));
    let said = posed.feedback.unwrap().words;
    assert!(!posed.is_solved && said.contains("index is 2"), "{said}");
    assert!(said.contains("paid a step for `λy.y`") && !said.contains("`λx.x`"), "{said}");
    let said = exercise("derivation", "x y").feedback(&words("linear-elim axiom axiom")).words;
    assert!(said.contains("gave the function of `x y` an arrow") && !said.contains("paid"), "{said}");
}

#[test]
fn the_copies_of_an_argument_may_come_in_any_order() {
    let exercise = exercise("derivation", PAPERS);
    let function = "arrow-intro linear-elim axiom axiom";
    for copies in ["linear-intro axiom linear-intro-t axiom", "linear-intro-t axiom linear-intro axiom"] {
        assert!(exercise.posed(&words(&format!("arrow-elim-2 {function} {copies}"))).is_solved);
        assert!(exercise.posed(&words(&format!("arrow-elim-2 goal-5 {copies} {function}"))).is_solved);
    }
    let twice = format!("arrow-elim-2 {function} linear-intro-t axiom linear-intro-t");
    assert_eq!(exercise.feedback(&words(&twice)).grade, Grade::Wrong);
}

#[test]
fn undo_takes_back_one_rule_and_a_solved_exercise_too() {
    let exercise = exercise("derivation", "λx.x");
    assert!(exercise.posed(&words("linear-intro axiom undo undo undo linear-intro-t axiom")).is_solved);
    let answers = words("linear-intro-t axiom undo arrow-intro");
    assert!(!exercise.posed(&answers).is_solved);
    assert_eq!(building(&exercise, &answers).instructions, ["linear-intro-t"]);
}

#[test]
fn a_change_of_rules_keeps_the_work() {
    let answers = exercise("derivation", PAPERS).answers();
    assert!(linear(PAPERS).posed(&answers).is_solved);
    assert!(building(&exercise("derivation", PAPERS), &linear(PAPERS).answers()).is_finished);
}

#[test]
fn a_term_with_no_derivation_ends_at_the_goal_that_no_rule_fits() {
    let exercise = exercise("derivation", "K");
    let posed = exercise.try_with(&words("linear-intro-t none"), Help::Solution).unwrap();
    assert!(posed.is_solved && posed.feedback.unwrap().words.contains("no derivation"));
    assert!(matches!(posed.solution, Some(WorkedAnswer::Refusal(_))));
    assert!(!exercise.posed(&words("linear-intro-t none undo")).is_solved);
    let error =
        support::exercises::exercise("derivation", "2 (2 (2 (2 I)))").try_with(&[""; 0], Help::None).unwrap_err();
    assert!(error.to_string().contains("too large to derive by hand"));
}

#[test]
fn a_finished_tree_is_exported_as_a_file_that_checks() {
    let exercise = exercise("derivation", PAPERS);
    let export = |what| {
        let export = Export { what, class: DocumentClass::Article, one_call: false, document: false };
        export.answer(&mut exercise.session()).unwrap()
    };
    let file = export(Exported::ProofJson(draw(&exercise, &exercise.answers().join(" "))));
    assert_eq!(Derivation::from_json(&file).unwrap().check().unwrap().certified_steps(), Some(2));
    let open = export(Exported::Proof(draw(&exercise, "arrow-elim-2")));
    assert_eq!((open.matches("\\AxiomC{").count(), open.matches("RightLabel").count()), (3, 1), "{open}");
}

/// The answers that a hint asks for.
fn hinted(hint: &str) -> Vec<String> {
    if let Some((_, count)) = hint.split_once("Undo ") {
        let count = match count.split(' ').next().unwrap() {
            "once" => 1,
            "twice" => 2,
            number => number.parse().unwrap(),
        };
        return vec!["undo".into(); count];
    }
    let chosen = hint.split_once("Choose ").unwrap_or_else(|| panic!("{hint}")).1.trim_end_matches('.');
    let (title, copies) = chosen.split_once(", with ").unwrap_or((chosen, ""));
    let rule = LogicalRule::ALL.iter().find(|rule| rule.title() == title).unwrap();
    vec![format!("{rule}-{}", copies.trim_end_matches(" copies")).trim_end_matches('-').into()]
}

fn small_terms(seed: u64, count: usize) -> impl Iterator<Item = String> {
    let fits = |source: &String| parse(source).unwrap().term().construction(Calculus::Linear).is_ok();
    random_terms(seed, count).into_iter().filter(fits)
}

#[test]
fn after_any_moves_the_hints_lead_to_a_tight_derivation() {
    let (mut rng, mut undone) = (Rng::with_seed(5), 0);
    for source in small_terms(11, 1_200).filter(|source| infer(&parse(source).unwrap(), System::Paper).is_ok()) {
        let exercise = exercise("derivation", &source);
        exercise.solve();
        let random = |_| match rng.choice(LogicalRule::ALL).unwrap() {
            _ if rng.u8(..4) == 0 => format!("goal-{}", rng.u8(..20)),
            rule if rule.takes_copies() => format!("{rule}-{}", rng.u8(2..4)),
            rule => rule.to_string(),
        };
        let mut answers = building(&exercise, &(0..60).map(random).collect::<Vec<_>>()).instructions;
        assert_eq!(building(&exercise, &answers).instructions, answers);
        while let Some(hint) = exercise.try_with(&answers, Help::Hint).unwrap().hint {
            undone += usize::from(hint.contains("Undo"));
            answers.extend(hinted(&hint));
            let feedback = exercise.feedback(&answers);
            assert!(feedback.grade != Grade::Wrong && answers.len() < 300, "{source} {answers:?}: {feedback:?}");
        }
        assert!(exercise.posed(&answers).is_solved, "{source} {answers:?}");
    }
    assert!(undone > 20, "{undone}");
}

/// Rules are chosen at random among those that apply, so many trees end up valid but not tight.
#[test]
fn the_kernel_accepts_every_finished_tree_and_slack_explains_every_step_too_many() {
    let (mut rng, mut loose, mut refuted) = (Rng::with_seed(7), 0, 0);
    for source in small_terms(12, 5_000) {
        let program = parse(&source).unwrap();
        let (typing, mut built) =
            (infer(&program, System::Paper), program.term().construction(Calculus::Quantitative).unwrap());
        let is_careful = rng.bool();
        while let Some(goal) = rng.choice(built.goals()) {
            let is_tight = |next: &Move| next.rule.name().ends_with("-t");
            let rules =
                LogicalRule::ALL.iter().flat_map(|&rule| (2..=built.most_copies().max(2)).map(move |n| (rule, n)));
            let mut moves: Vec<Move> = rules.map(|(rule, copies)| Move::new(goal, rule, copies)).collect();
            rng.shuffle(&mut moves);
            moves.retain(|next| !(is_careful && is_tight(next)));
            if !moves.into_iter().any(|next| built.apply(next).is_ok()) {
                let is_dead_end = built.dead_end(goal).unwrap().is_some();
                assert!(!built.has_rule_for(goal) && (is_dead_end || !is_careful), "{source}");
                assert!(!is_dead_end || typing.is_err(), "{source}");
                assert!(built.derivation().unwrap().check().is_err());
                refuted += usize::from(is_dead_end);
                break;
            }
        }
        if built.goals().is_empty() {
            let (verdict, slack) = (built.derivation().unwrap().check().unwrap(), built.slack().unwrap());
            let unpaid = slack.iter().filter(|sentence| sentence.contains("paid")).count() as u64;
            assert_eq!((&verdict.term, verdict.tight), (program.term(), slack.is_empty()), "{source}");
            assert_eq!(Some((verdict.b.unwrap() - unpaid).to_string()), typing.unwrap().b(), "{source}");
            loose += usize::from(!verdict.tight);
        }
    }
    assert!(loose > 100 && refuted > 100, "{loose} {refuted}");
}
