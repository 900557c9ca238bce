//! Works out every figure of the lessons, and solves every exercise.
//!
//! A lesson states each figure in one of the forms that `claim` knows. A number of steps in any other form fails.

mod support;

use linrank_core::{Budget, Calculus, Ranked, Strategy, System, infer, parse};
use linrank_playground::{Define, GLOSSARY, LESSONS, Query, Session, Typeset};
use support::exercises::{Exercise, exercise};

/// The text outside the blocks, and each block with what follows its fence.
fn parts(lesson: &str) -> (String, Vec<(&str, &str)>) {
    let pieces: Vec<&str> = lesson.split("```").collect();
    let blocks = pieces.iter().skip(1).step_by(2).map(|block| block.trim_end().split_once('\n').unwrap());
    (pieces.iter().step_by(2).copied().collect(), blocks.collect())
}

fn system_in(words: &str) -> System {
    words.split_once(" under ").map_or(System::Paper, |(_, name)| name.parse().unwrap())
}

/// Checks what `words` say of `code`, and says whether they are a claim. `next` is the code after them.
fn claim(code: &str, words: &str, next: &str) -> bool {
    let words = words.split(['.', ',']).next().unwrap();
    let (system, numbers) = (system_in(words), words.split(' ').filter(|word| word.parse::<u64>().is_ok()));
    let numbers: Vec<&str> = numbers.collect();
    let program = || parse(code).unwrap();
    let (said, found): (String, String) = if let Some(formula) = words.strip_prefix(" takes n") {
        (format!("n{formula}"), format!("{} steps", program().step_formula(&[]).unwrap().unwrap()))
    } else if words.starts_with(" takes ") && !numbers.is_empty() {
        let strategy = if words.ends_with("applicative order") { Strategy::Applicative } else { Strategy::Leftmost };
        (numbers[0].into(), program().term().reduce(strategy, Budget::default()).steps().to_string())
    } else if words.starts_with(" has b = ") && numbers.len() == 1 {
        (numbers[0].into(), infer(&program(), system).unwrap().b().unwrap())
    } else if words.starts_with(" has b = ") {
        let sum = program().term().trace(system).calls().next_back().unwrap().sum().unwrap();
        (words[5..].into(), sum.split(' ').filter(|word| !word.starts_with('(')).collect::<Vec<_>>().join(" "))
    } else if words.starts_with(" has linear rank ") {
        (numbers[0].into(), Ranked::parse(code).unwrap().linear_rank().unwrap().to_string())
    } else if words.contains("λs in its expansion") {
        let expansion = program().term().expansion(system).unwrap();
        (numbers.join(" "), format!("{} {}", expansion.lambdas(), expansion.lambdas_left()))
    } else if words == " is the expansion of " {
        let orders = parse(next).unwrap().term().expansion(system).unwrap().orders().unwrap();
        (code.into(), orders.start().formula(200).text)
    } else if let Some(rule) = words.strip_prefix(" is refused by r") {
        (rule.into(), infer(&program(), system).unwrap_err().to_string()[1..9].into())
    } else if code.contains('⊢') && code.contains(':') && !code.contains('Γ') {
        let ruling = program().judge(system).unwrap();
        (format!("true {}", words != " holds too"), format!("{} {}", ruling.holds(), ruling.is_principal()))
    } else {
        return false;
    };
    assert_eq!(said, found, "`{code}`{words}");
    true
}

#[test]
fn every_figure_in_a_sentence_is_right() {
    let mut claims = 0;
    for (prose, _) in LESSONS.map(parts) {
        let pieces: Vec<&str> = prose.split('`').collect();
        let mut unchecked = pieces[0].to_owned();
        for at in (1..pieces.len()).step_by(2) {
            let words = pieces[at + 1];
            let is_claim = claim(pieces[at], words, pieces.get(at + 2).unwrap_or(&""));
            claims += usize::from(is_claim);
            unchecked += if is_claim { words.trim_start_matches(|c| c != '.' && c != ',') } else { words };
        }
        let words: Vec<&str> = unchecked.split_whitespace().collect();
        let is_number = |word: &str| word.parse::<u32>().is_ok() || ["two", "three", "four", "five"].contains(&word);
        let figure =
            words.windows(2).find(|pair| pair == &["b", "="] || (is_number(pair[0]) && pair[1].starts_with("step")));
        assert_eq!(figure, None);
    }
    assert!(claims >= 18, "{claims}");
}

#[test]
fn every_worked_example_is_right() {
    let blocks: Vec<(&str, &str)> = LESSONS.iter().flat_map(|lesson| parts(lesson).1).collect();
    let examples: Vec<&str> = blocks.into_iter().filter(|(info, _)| *info == "text").map(|(_, text)| text).collect();
    assert!(examples.len() >= 4);
    for text in examples {
        if text.contains('⊢') {
            assert!(text.lines().all(|line| claim(line, "", "")));
        } else {
            let lines: Vec<&str> = text.lines().map(|line| line.trim_start_matches('⇒')).collect();
            let exercise = exercise(if text.contains('⇒') { "equations" } else { "reduction" }, lines[0]);
            assert!((2..=lines.len()).all(|end| exercise.feedback(&lines[1..end]).is_right()), "{text}");
            assert!(exercise.posed(&lines[1..]).is_solved, "{text}");
        }
    }
}

fn exercise_of((info, body): (&str, &str)) -> Option<Exercise> {
    let option = |key: &str| info.split(' ').find_map(|option| option.strip_prefix(key)?.strip_prefix('='));
    let mut exercise = exercise(if option("panes") == Some("unify") { "equations" } else { option("practice")? }, body);
    exercise.task.strategy = option("strategy").map_or(Strategy::Leftmost, |name| name.parse().unwrap());
    exercise.task.rules = option("rules").map_or(Calculus::Quantitative, |name| name.parse().unwrap());
    Some(exercise.under(option("system").map_or(System::Paper, |name| name.parse().unwrap())))
}

#[test]
fn every_lesson_has_a_live_term_and_two_to_five_exercises_that_can_be_solved() {
    for lesson in LESSONS {
        let (prose, blocks) = parts(lesson);
        let exercises: Vec<Exercise> = blocks.iter().copied().filter_map(exercise_of).collect();
        assert!((2..=5).contains(&exercises.len()), "{lesson}");
        assert!(blocks.iter().filter(|(info, _)| info.starts_with("linrank")).count() > exercises.len());
        for exercise in exercises {
            assert!(!exercise.feedback(&["0"]).is_right());
            exercise.solve();
        }
        let set = Typeset::from(&*prose).answer(&mut Session::default()).unwrap();
        assert!(!format!("{set:?}").contains("Line "));
    }
}

/// Stored progress names an exercise by its lesson and its section, so these must stay where they are.
#[test]
fn each_released_exercise_keeps_its_place() {
    let released = [
        "1-2 reduction (λx.x x) ((λz.z) (λy.y))",
        "1-3 reduction (λx.λy.x y) y",
        "1-4 b (λx.x (x y)) ((λz.z) (λz.z))",
        "2-2 typing λx.λf.f x",
        "2-3 typing λf.f y",
        "2-4 b (λf.λx.f x) (λy.y) (λz.z)",
        "3-2 typing λf.λx.f x x",
        "3-3 typing λf.λx.f (f x)",
        "3-4 b (λx.y x x x) ((λz.z) w)",
        "4-2 unification a ⊸ a = (b ⊸ c) ⊸ d",
        "4-4 unification (λf.f z) (λy.y)",
        "4-5 b (λf.f z) ((λg.g) (λy.y))",
        "4-6 typing (λf.f z) (λy.y)",
        "5-3 b (λf.λx.f (f (f x))) (λy.y)",
        "5-4 b 2 (2 I) z",
        "6-2 typing λf.λx.f (λy.x)",
        "6-3 typing (λf.f) (λx.x x)",
        "6-4 typing (λx.x x) (λf.f)",
        "7-2 b (λf.λx.f x) (λy.y)",
        "7-3 b z (λx.x) ((λx.x) (λy.y))",
        "8-2 b (λx.λy.x) z ((λw.w) (λw.w))",
        "8-3 b (λx.λy.x) z ((λw.w) (λw.w))",
        "8-4 reduction (λx.x x) ((λz.z) (λy.y))",
    ];
    let mut found = Vec::new();
    for (lesson, text) in (1..).zip(LESSONS) {
        for (section, text) in (1..).zip(text.split("\n---\n")) {
            let exercises = parts(text).1.into_iter().filter_map(exercise_of);
            found.extend(exercises.map(|it| format!("{lesson}-{section} {} {}", it.task.skill.key(), it.source)));
        }
    }
    assert_eq!(released.iter().find(|&&it| !found.contains(&it.into())), None);
}

fn defined(text: &str, is_formula: bool) -> Vec<String> {
    let found = Define { text: text.into(), is_formula }.answer(&mut Session::default()).unwrap();
    let units: Vec<u16> = text.encode_utf16().collect();
    found.iter().map(|it| String::from_utf16(&units[it.start as usize..it.end as usize]).unwrap()).collect()
}

#[test]
fn the_longest_word_of_the_glossary_is_found() {
    let text = "𝛌 Rule 3(b) needs Linear rank 2, tight multi-types and b, not tightly bs.";
    assert_eq!(defined(text, false), ["Rule 3(b)", "Linear rank", "tight", "multi-types", "b"]);
    assert_eq!(defined("b ⊸ Abs∩rank", true), ["⊸", "Abs", "∩"]);
}

#[test]
fn an_everyday_word_is_marked_only_where_it_is_meant_as_a_technical_one() {
    for text in ["The playground calls it that", "a circle for its head", "For instance, in exchange", "the arrow keys"]
    {
        assert_eq!(defined(text, false), [""; 0], "{text}");
    }
    assert_eq!(defined("Each call takes head steps, by Exchange", false), ["Each call", "head steps", "Exchange"]);
    assert_eq!([defined("Head", false), defined(" calls ", false)], [["Head"], ["calls"]]);
}

#[test]
fn the_glossary_has_each_word_once_and_every_word_that_a_lesson_introduces() {
    let entries = || GLOSSARY.iter().flat_map(|section| &section.entries);
    let mut forms: Vec<String> = entries().flat_map(|entry| entry.words.split(", ")).map(str::to_lowercase).collect();
    forms.sort();
    assert_eq!(forms.windows(2).find(|pair| pair[0] == pair[1]), None);
    for (prose, _) in LESSONS.map(parts) {
        let introduced = prose.replace("**", "").split('*').skip(1).step_by(2).map(String::from).collect::<Vec<_>>();
        for word in introduced.iter().filter(|word| *word != "step") {
            assert_eq!(defined(word, false), [word.as_str()]);
        }
    }
}

/// In a typing, the page explains a symbol for the chosen system. For the paper's, the two must say the same.
#[test]
fn the_glossary_agrees_with_the_symbols_of_a_typing() {
    use linrank_core::Sign;
    for sign in [Sign::LinearArrow, Sign::Arrow, Sign::Intersection, Sign::Turnstile] {
        let mut entries = GLOSSARY.iter().flat_map(|section| &section.entries);
        assert!(entries.any(|entry| entry.meaning.starts_with(sign.meaning(System::Paper))), "{sign:?}");
    }
}
