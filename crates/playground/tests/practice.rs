//! Exercises: what is right, and what a wrong answer is told.

mod support;

use linrank_core::{Reading, Strategy, Subterm, System, TermShape, TypeStyle, Unifier, infer, parse, parse_with};
use linrank_playground::{Attempt, Grade, Help, Input, Query, Session, Work, WorkedAnswer};
use support::exercises::{Exercise, exercise};
use support::{random_terms, tower};

const COPIES: &str = "(λx.x x) ((λz.z) (λy.y))";

/// `answers` are separated by `;;`. All but the last must be right. `said` starts with `+` if the last is right too,
/// and with `?` if it is not marked.
fn check(exercise: &Exercise, answers: &str, said: &str) {
    let answers: Vec<&str> = answers.split(";;").collect();
    assert!((1..answers.len()).all(|given| exercise.feedback(&answers[..given]).is_right()), "{answers:?}");
    let feedback = exercise.feedback(&answers);
    let grade = match said.chars().next() {
        Some('+') => Grade::Right,
        Some('?') => Grade::AskAgain,
        _ => Grade::Wrong,
    };
    let is_expected = feedback.grade == grade && feedback.words.contains(said.trim_start_matches(['+', '?']));
    assert!(is_expected, "{} with {answers:?}: {feedback:?}", exercise.source);
}

fn check_all(skill: &str, cases: &[(&str, &str, &str)]) {
    for (source, answers, said) in cases {
        check(&exercise(skill, source), answers, said);
    }
}

#[test]
fn a_wrong_b_is_told_its_slip() {
    check_all(
        "b",
        &[
            (COPIES, "4", "+b = 4"),
            (COPIES, " b = 04 steps", "+b = 4"),
            (COPIES, "3", "counts once for each use"),
            (COPIES, "2", "number of redexes"),
            (COPIES, "5", "still there in the normal form"),
            (COPIES, "1", "After 1 step the term is"),
            (COPIES, "99999999999999999999999", "too many"),
            (COPIES, "five", "You said 5."),
            (COPIES, "-4", "?whole number"),
            (COPIES, "none", "does have a type"),
            ("(λf.λx.f x) I z", "2", "decomposition"),
            ("2 (2 I)", "30", "Writing out a name is not a step"),
            ("K I I", "2", "+It takes 2 steps. It has no type"),
            ("plus 2 3", "6", "+Rule 3(d)"),
            ("plus 2 3", "5", "another number"),
            ("Ω", "5", "still has a redex"),
            ("Ω", "5000", "?too long"),
            ("K I I", "none", "+Rule 2(a)"),
            (&tower(100, "I"), "3,802,951,800,684,688,204,490,109,616,125", "+b = "),
            (&tower(100, "I"), "18446744073709551615", "too few"),
        ],
    );
    check(&exercise("b", "K z (I (I I))").under(System::Erasing), "4", "never takes them");
    check(&exercise("b", "K z (I (I I))").under(System::Affine), "2", "counts those too");
}

#[test]
fn a_typing_must_be_principal_and_a_refusal_needs_its_rule() {
    check_all(
        "typing",
        &[
            ("λx.x x", "(a -o b) & a -> b", "+principal"),
            ("λx.x x", "[p, [p] → q] → q", "+principal"),
            ("λx.x x", "|- \\y. y y : a ∩ (a ⊸ b) → b", "+principal"),
            ("λx.x x", "[ ] ⊢ M : (α₁ ⊸ α₂) ∩ α₁ → α₂", "+principal"),
            ("λx.x x", "(a -o a) & a -> a", "holds but is not principal"),
            ("λx.x x", "(a -o a) & a -> a", "`a` in places that the term does not force"),
            ("λx.x", "(a -o b) -o a -o b", "`a ⊸ b` where any type would do"),
            ("λx.x x", "(a -o b) -o b", "`x` is used twice, and you gave it one type"),
            ("λx.x x", "λx.x : a -o a", "?not this term"),
            ("λx.x x", "a -o", "?cannot be read"),
            ("λx.x x", "a; I", "?cannot be read"),
            ("λx.x x", "2(a)", "every λ here uses its own"),
            ("λx.x x", "rule 2c", "That rule gives a type"),
            ("f x", "f : a -o b, x : a |- b", "+principal"),
            ("f x", "b", "you gave it no type"),
            ("d = λx.x x\nd", "d : (a -o b) & a -> b", "+principal"),
            ("K", "2a", "+never used"),
            ("K", "a -o b -o a", "has none in the system `paper`"),
            ("K", "none", "?Name the rule"),
            ("K", "3d", "Another rule"),
            ("plus 2 3", "Rule 3(d)", "+not linear"),
            ("K 2", "3(d)", "+not linear"),
            ("I 2 K", "2(a)", "+never uses"),
        ],
    );
    check(&exercise("typing", "λx.x x").under(System::Simple), "occurs check", "+occurs check");
}

#[test]
fn a_wrong_step_is_told_its_slip() {
    check_all(
        "reduction",
        &[
            (COPIES, "(λz.z) (λy.y) ((λa.a) I)", "+step 1"),
            (COPIES, "@1;;→ I (I I);;I I;;@1", "+normal form, after 4 steps"),
            (COPIES, "@1;;I I", "2 steps later"),
            (COPIES, "@1;;→ (λy.y) (λy.y)", "2 steps later"),
            (COPIES, "@1;;redex I I", "?more than once"),
            (COPIES, COPIES, "same term"),
            (COPIES, "redex (λx.x x) (I I)", "+You chose the redex `(λx.x x)"),
            (COPIES, "The redex is λx.x x", "no redex of this term"),
            ("λf.f (I f)", "I f", "?To choose it"),
            ("λf.f (I f)", "→ I f", "You gave `I f` as the next term"),
            (COPIES, "(λx.x x) (λy.y)", "not leftmost"),
            (COPIES, "redex: (λz.z) (λy.y)", "not leftmost"),
            (COPIES, "@6", "not leftmost"),
            (COPIES, "@8", "is not applied"),
            (COPIES, "@99", "?cannot be read"),
            (COPIES, "I I I I", "No step gives"),
            (COPIES, "(λz.z) (λy.y) (λz.z) (λy.y)", "parentheses"),
            (COPIES, "λy.y", "4 steps later"),
            (COPIES, "I I x", "An `x` is left"),
            (COPIES, "done", "still has a redex"),
            ("(λx.λy.x y) y", "λy.y y", "captured"),
            ("(λx.λy.x y) y", "λz.y z", "+normal form"),
            ("(λx.λy.x y) y", "λz.y z;;x", "?finished"),
            ("λf.f (I f)", "f", "Write the whole term"),
            ("λf.f (I f)", "λg.g ((λx.x) g)", "same term"),
            ("d = λx.x x\nd (I d)", "I d (I d)", "+step 1"),
            ("Ω", "@0", "+never ends"),
        ],
    );
    let mut applicative = exercise("reduction", COPIES);
    applicative.task.strategy = Strategy::Applicative;
    check(&applicative, "@1", "Applicative order");
    check(&applicative, "@6;;@1;;@1", "+after 3 steps");
}

#[test]
fn a_transformation_is_named_or_carried_out() {
    const TWO: &str = "a -o a = b -o c, d -o e = f";
    check_all(
        "equations",
        &[
            (TWO, "swap 2;;Decompose;;eliminate a = c;;swap", "Swap needs"),
            (TWO, "swap (2);;decompose 1;;eliminate 1;;eliminate", "+solved, with 1 decomposition"),
            (TWO, "f = d -o e, a -o a = b -o c", "+change places"),
            (TWO, "swap 1", "`a ⊸ a = b ⊸ c` is not like that"),
            (TWO, "swap 3", "?Which equation"),
            (TWO, "a = b, a = c", "`d ⊸ e = f` is missing"),
            (TWO, "b = a, a = c, d -o e = f", "wrong way round"),
            (TWO, TWO, "Nothing has changed"),
            (TWO, "done", "not solved yet"),
            (TWO, "unify", "?The rules are"),
            ("a = b, a = c, d = a", "a = b, b = c, d = a", "must change `d = a` too"),
            ("a = a", "{}", "+solved"),
            ("a = a -o b", "eliminate", "not on its own right"),
            ("a = a -o b", "fail", "+no solution"),
        ],
    );
    check(&exercise("unification", "(λx.x x) (λy.y)"), "decompose", "+adds 1");
}

#[test]
fn a_right_answer_may_be_written_as_on_paper() {
    let cases: &[(&str, &str, &[&str])] = &[
        ("b", "2 (2 I)", &["9 β-steps", "b: 9", "9 leftmost steps.", "b = 0 + 2 × 3 + 3 = 9"]),
        ("typing", "K", &["Rule 2(a), since y is unused", "2(a) y is not used", "by rule 2 (a)", "2.a."]),
        ("b", "2 (2 I)", &["nine", "It takes 9 steps", "b is 9", "9, because 2 uses f twice", "2 (2 I) takes 9 steps"]),
        ("b", "K", &["it has no type", "There is none.", "not typable", "none, since y is unused", "0"]),
        (
            "typing",
            "K",
            &["refused by rule 2(a)", "none: rule 2(a)", "no typing (2a)", "y is never used", "it fails at 2(a)"],
        ),
        ("typing", "plus 2 3", &["the argument is not linear", "Not typable because of rule 3(d)."]),
        (
            "equations",
            "a -o a = (b -o c) -o d",
            &[
                "decompose equation 1",
                "decompose 1, since both sides are arrows",
                "Apply decomposition to the first equation.",
                "1: decompose",
                "decompose #1",
                "decompose the last one",
                "decompose: a = b -o c, a = d",
                "use decompose on a -o a = (b -o c) -o d",
            ],
        ),
        (
            "equations",
            "a = a -o b",
            &["occurs check", "the occurs check fails", "fail, because a occurs in a -o b", "no solution"],
        ),
        ("equations", "b = c, a = b, d = a", &["eliminate a", "eliminate equation two", "eliminate the 2nd"]),
        ("typing", "plus 2 3", &["3d: a ∩ b → c is not linear"]),
        ("typing", "1", &["1 : (a -o b) -o a -o b"]),
        ("typing", "f x", &["f : a ⊸ b, x : a ⊢ fx : b"]),
        ("reduction", "(λx.x z) y", &["yz", "→β y z", "->_β y z", "= y z", "⇒ y z"]),
        ("reduction", "(λx.x z) yz", &["yz z"]),
        ("reduction", "I β", &["→ β"]),
        ("equations", "a -o a = b -o c", &["⇒ a = b, a = c", "=> a = b, a = c", "Decomposition", "⇒ decompose"]),
        ("equations", "α ⊸ α = β", &["⇒β = α ⊸ α"]),
    ];
    for (skill, source, answers) in cases {
        answers.iter().for_each(|answer| check(&exercise(skill, source), answer, "+"));
    }
    check(&exercise("typing", "λx.x x").under(System::Simple), "The occurs check fails.", "+occurs check");
    check(&exercise("reduction", "(λx.x z) y"), "yw", "?`yw` is no variable");
    check(&exercise("b", "2 (2 I)"), "-9 steps", "?whole number");
}

#[test]
fn an_answer_with_two_readings_is_not_marked() {
    let cases: &[(&str, &str, &[&str])] = &[
        ("b", "2 (2 I)", &["9 or 10", "not 9", "more than 9", "9.5", "3^9", "1 + 9", "9 9", "nine hundred", "9th"]),
        ("typing", "K", &["not 2(a)", "2(a) or 3(d)", "2(a), 3(d)", "no idea at all", "no variable is unused"]),
        ("equations", "a -o a = b -o c", &["don't decompose", "decompose or swap", "decompose 1 2", "no solution"]),
        ("equations", "a = b, a = c", &["eliminate a"]),
    ];
    for (skill, source, answers) in cases {
        answers.iter().for_each(|answer| check(&exercise(skill, source), answer, "?"));
    }
}

#[test]
fn a_remark_on_a_wrong_b_points_the_right_way() {
    let mut remarks = 0;
    for source in random_terms(41, 1_500) {
        let Ok(typing) = infer(&parse(&source).unwrap(), System::Paper) else { continue };
        let b: u64 = typing.b().unwrap().parse().unwrap();
        for given in (0..b + 4).filter(|&given| given != b).take(12) {
            let feedback = exercise("b", &source).feedback(&[given.to_string()]);
            let says_more =
                ["too few", "counts too", "missed", "for each use"].iter().any(|it| feedback.words.contains(it));
            assert!(feedback.grade == Grade::Wrong && says_more == (given < b), "{source}, {given}: {feedback:?}");
            remarks += 1;
        }
    }
    assert!(remarks > 200, "{remarks}");
}

/// Puts `argument` for each free `name`, and renames nothing.
fn put(argument: &str, name: &str, body: Subterm<'_>) -> String {
    match body.shape() {
        TermShape::Free(own) if own == name => format!("({argument})"),
        TermShape::Free(own) | TermShape::Bound { name: own, .. } => own.into(),
        TermShape::Lam(own, body) => format!("(λ{own}.{})", put(argument, name, body)),
        TermShape::App(function, given) => {
            format!("({} {})", put(argument, name, function), put(argument, name, given))
        }
    }
}

/// The term as it is shown, with `text` in the place of its leftmost redex.
fn with_redex(term: Subterm<'_>, text: &mut Option<String>) -> String {
    match term.shape() {
        _ if term.is_redex() && text.is_some() => text.take().unwrap(),
        TermShape::Free(own) | TermShape::Bound { name: own, .. } => own.into(),
        TermShape::Lam(own, body) => format!("(λ{own}.{})", with_redex(body, text)),
        TermShape::App(function, given) => format!("({} {})", with_redex(function, text), with_redex(given, text)),
    }
}

#[test]
fn following_the_hint_to_the_letter_is_right() {
    let read = |text: &str| parse_with(text, Reading::Words).unwrap().term().clone();
    let clashing = ["(λx.λy.x y) y", "λy.(λx.λy.λy'.x y y') (y y')", "(λx.x x) (λf.λx.f (f x))", "2 2 x f"];
    let (mut followed, mut renamings) = (0, 0);
    for source in random_terms(43, 300).into_iter().chain(clashing.map(String::from)) {
        let (exercise, mut answers) = (exercise("reduction", &source), Vec::new());
        while let Ok(posed) = exercise.try_with(&answers, Help::Hint)
            && let (Some(hint), Some(Work::Reduction { open: Some(parts), .. })) = (posed.hint, posed.work)
            && !hint.contains('…')
            && answers.len() < 8
        {
            let [.., argument, name, body] = hint.split('`').skip(1).step_by(2).collect::<Vec<_>>()[..] else {
                panic!("{hint}")
            };
            let shown = read(&parts.iter().map(|part| part.text.as_str()).collect::<String>());
            answers.push(with_redex(shown.root(), &mut Some(put(argument, name, read(body).root()))));
            assert!(exercise.feedback(&answers).is_right(), "{source}: {hint} {answers:?}");
            followed += 1;
            renamings += usize::from(hint.contains("rename"));
        }
    }
    assert!(followed > 200 && renamings >= 4, "{followed} {renamings}");
}

#[test]
fn any_text_gets_a_reply_and_a_wrong_one_changes_nothing() {
    let pieces = "λ x y . ( ) @ @3 0 7 4294967296 ⊢ : a -o & -> →β = , ; swap fail 2(a) none # \\ $ { [ I é 𝑥 ` let";
    let pieces: Vec<&str> = pieces.split(' ').chain([" ", "\n"]).collect();
    let (mut rng, mut refused) = (fastrand::Rng::with_seed(7), 0);
    for (at, source) in random_terms(3, 120).iter().enumerate() {
        let exercise = exercise(["b", "typing", "unification", "reduction"][at % 4], source);
        let Ok(before) = exercise.try_with(&[""; 0], Help::None) else { continue };
        for _ in 0..20 {
            let answer: String = (0..rng.usize(1..7)).filter_map(|_| rng.choice(&pieces).copied()).collect();
            let after = exercise.posed(&[&answer]);
            let feedback = after.feedback.unwrap();
            if !feedback.is_right() {
                assert!(!after.is_solved && feedback.words.len() > 20, "{exercise:?} {answer:?}");
                assert_eq!(after.work, before.work, "{exercise:?} {answer:?}");
                refused += 1;
            }
        }
    }
    assert!(refused > 1_000, "{refused}");
}

/// The order changes neither whether there is a solution, nor that the exercise ends.
#[test]
fn every_legal_order_of_transformations_ends_as_the_papers_does() {
    let mut rng = fastrand::Rng::with_seed(5);
    let model = exercise("equations", "(a -o b) -o c = d -o d, c = e -o a");
    for seed in 0..30 {
        let mut ty = |_| ["a", "b", "c", "(a -o b)", "(c -o d)", "((d -o e) -o a)"][rng.usize(..6)];
        let [one, two, three, four, five] = [0; 5].map(&mut ty);
        let source = format!("{one} -o {two} = {three} -o {four}, f = {five}");
        let mut reference = Unifier::parse(&source).unwrap();
        reference.by_ref().for_each(drop);
        let (exercise, mut answers) = (Exercise { task: exercise("equations", &source).task, ..model.clone() }, vec![]);
        let rules = ["decompose", "swap", "eliminate", "delete", "fail"];
        while !exercise.posed(&answers).is_solved {
            assert!(answers.len() < 100, "{source}");
            let mut all: Vec<String> = (0..40).map(|at| format!("{} {}", rules[at % 5], 1 + at / 5)).collect();
            fastrand::Rng::with_seed(seed).shuffle(&mut all);
            let next = all.into_iter().map(|it| [answers.clone(), vec![it]].concat());
            answers = next.into_iter().find(|next| exercise.feedback(next).is_right()).unwrap();
        }
        assert_eq!(answers.last().unwrap().starts_with("fail"), reference.failure().is_some(), "{source}");
    }
}

#[test]
fn any_term_makes_an_exercise_that_can_be_solved_or_says_why_not() {
    let mut solved = 0;
    for (at, source) in random_terms(23, 240).iter().enumerate() {
        let exercise =
            exercise(["b", "typing", "unification", "reduction"][at % 4], source).under(System::ALL[at / 4 % 6]);
        let [hint, solution] = [Help::Hint, Help::Solution].map(|help| exercise.try_with(&["(", "= ="], help));
        let (Ok(hint), Ok(solution)) = (hint, solution) else { continue };
        assert!(hint.is_solved || hint.hint.is_some_and(|hint| hint.len() > 20), "{exercise:?}");
        assert!(hint.solution.is_none() && solution.solution.is_some(), "{exercise:?}");
        if exercise.answers().len() < 60 {
            exercise.solve();
            solved += 1;
        }
    }
    assert!(solved > 150, "{solved}");
    for (skill, source, why) in
        [("reduction", "I", "already in"), ("unification", "I", "no equations"), ("b", "2000", "too large")]
    {
        assert!(exercise(skill, source).try_with(&["1"], Help::None).unwrap_err().to_string().contains(why));
    }
}

#[test]
fn a_question_holds_no_answer() {
    let posed = exercise("b", "2 (2 (2 I))").try_with(&["7"], Help::Hint).unwrap();
    assert!(!format!("{posed:?}").contains("21"), "{posed:?}");
    let solution = exercise("b", "2 (2 (2 I))").try_with(&["7"], Help::Solution).unwrap().solution;
    let Some(WorkedAnswer::Steps(steps, sums)) = solution else { panic!("{solution:?}") };
    assert_eq!((steps.terms.len(), sums.last().unwrap().1.b.as_str()), (22, "21"));
}

#[test]
fn each_lambda_and_name_of_a_term_to_reduce_gives_an_answer() {
    let exercise = exercise("reduction", "(λx.x x) (I y)");
    let Some(Work::Reduction { open: Some(parts), .. }) = exercise.posed(&[""; 0]).work else { panic!() };
    assert_eq!(parts.iter().map(|part| part.text.as_str()).collect::<String>(), "(λx.x x) (I y)");
    let clicks =
        parts.iter().filter_map(|part| Some((&*part.text, exercise.feedback(&[part.answer.as_ref()?]).is_right())));
    assert_eq!(clicks.collect::<Vec<_>>(), [("λx", true), ("I", false)]);
}

#[test]
fn a_term_poses_the_same_equations_whichever_arrow_its_types_are_written_with() {
    let posed = |system, types| {
        let exercise = exercise("unification", "I I").under(system);
        let input = Input { source: exercise.source, system, types, ..Input::default() };
        let attempt = Attempt { task: exercise.task, answers: Vec::new(), help: Help::None };
        attempt.answer(&mut Session::new(input)).unwrap().work
    };
    let expected = Some(Work::Unification { earlier: Vec::new(), equations: Some(vec!["a ⊸ a = b".into()]) });
    for &system in System::ALL {
        for &types in TypeStyle::ALL {
            assert_eq!(posed(system, types), expected, "{system} {types}");
        }
    }
}

#[test]
fn only_what_a_sentence_concludes_is_marked() {
    let graded = |skill: &str, source: &str, grade: Grade, answers: &str| {
        for answer in answers.split('|') {
            assert_eq!(exercise(skill, source).feedback(&[answer]).grade, grade, "{answer}");
        }
    };
    let three = "(λf.λx.f (f (f x))) (λy.y)";
    graded(
        "b",
        three,
        Grade::Right,
        "There are 5 λs so b = 4|5 lambdas in the expansion, hence 4 steps|4, so it stops",
    );
    graded("b", three, Grade::Wrong, "It has 4 λs so b = 3|it has 4 lambdas, therefore three steps");
    graded("b", three, Grade::AskAgain, "4 is wrong|It has 4 λs|lambdas = 4|4 redexes|4 copies");
    let sentences = "it reduces to I I|We get: (λy.y) (λy.y)|the next term is I I.|I I by beta|I I (beta)|\
                     I I because x is replaced";
    graded("reduction", "(λx.x x) (λy.y)", Grade::Right, sentences);
    graded("reduction", "(λx.x x) (λy.y)", Grade::Wrong, "it reduces to I|I z");
    graded("reduction", "(λx.x x) (λy.y)", Grade::AskAgain, "probably I I|not I I maybe");
    let typings = "The type is a -o a|It has type a -o a.|a -o a because it reduces to I|a -o a, since it is I|\
                   its principal typing is ⊢ I I : b ⊸ b|it -o it";
    graded("typing", "I I", Grade::Right, typings);
    graded("typing", "I I", Grade::Wrong, "the type is a -o b because I say so");
    graded("typing", "I I", Grade::AskAgain, "the type is not a -o a|it is a -o a or b -o b|I think so|the type is");
    graded("formula", "n I", Grade::Right, "The formula is n + 1|the number of steps is n + 1");
    let denials = "2(a) does not apply|it's typable, 2(a) is fine|Rule 2(a) accepts it|2a is no problem|unused is ok";
    graded("typing", "λf.λx.f (λy.x)", Grade::AskAgain, denials);
    graded("typing", "λf.λx.f (λy.x)", Grade::Right, "2(a) applies|not typable, by 2(a)|2(a): unused y is not allowed");
    graded("equations", "a ⊸ a = (b ⊸ c) ⊸ d", Grade::Right, "a = b -o c and a = d");
}
