//! `linrank run`.

use super::{shell, with_file};

const COMMANDS: &str = include_str!("../../../../tests/fixtures/scripts/compared.txt");

#[test]
fn each_statement_gets_the_object_of_its_own_command() {
    let outcome = with_file(COMMANDS, "linrank run --json input");
    let alone = [
        r"infer --system simple '(\x.x x) (\y.y)'",
        r"infer --system rank2 '(\x.x x) (\y.y)'",
        r"infer '(\x.x x) (\y.y)'",
        r"reduce '(\x.x x) ((\y.y) (\z.z))'",
        r"reduce --strategy applicative --trace '(\x.x x) ((\y.y) (\z.z))'",
        r"reduce --strategy maximal '(\x.\y.y) ((\z.z) w)'",
        r"infer '\f.\x.f (f x)'",
    ];
    // Spans count from the start of the script.
    let spanless = |mut object: serde_json::Value| {
        let steps = object.get_mut("trace").and_then(|trace| trace.as_array_mut()).into_iter().flatten();
        steps.for_each(|step| step["redex"] = 0.into());
        object.get_mut("error").into_iter().for_each(|error| error["span"] = 0.into());
        object
    };
    let expected = alone.map(|line| spanless(shell(&format!("linrank --json {line}")).json().remove(0)));
    assert_eq!(outcome.json().into_iter().map(spanless).collect::<Vec<_>>(), expected);
    assert_eq!(outcome.status, 1);
}

#[test]
fn count_gives_only_the_number_and_steps_gives_each_step() {
    let text = with_file(COMMANDS, "linrank run < input").stdout;
    let answers: Vec<&str> = text.split("\n\nline ").collect();
    assert_eq!(answers.len(), 7);
    assert!(answers[2].starts_with("6: qti2") && answers[2].contains("b      2") && !answers[2].contains("type "));
    assert!(answers[3].contains("steps  4") && !answers[3].contains("normal "));
    assert!(answers[4].contains("   3 → λz.z") && answers[4].contains("normal λz.z"));
}

#[test]
fn definitions_carry_on_past_a_statement_that_fails() {
    let outcome = with_file("d = I\nd y\nd )\nd = 2 I\nd\n", "linrank run --json input");
    let counts: Vec<_> = outcome.json().iter().map(|answer| answer["b"].as_str().map(String::from)).collect();
    assert_eq!(counts, [Some("1".into()), None, Some("3".into())]);
    assert_eq!(outcome.status, 2);
}

#[test]
fn an_error_names_its_line_in_the_file() {
    let errors = with_file("I\n\n2 2\nI\nI )\n", "linrank run input").stderr;
    assert!(errors.contains("input:3:3") && errors.contains("input:5:3"), "{errors}");
}

#[test]
fn a_text_without_a_statement_is_bad_input() {
    let outcome = with_file("# Nothing yet.\n", "linrank run input");
    assert_eq!((outcome.status, outcome.stdout.as_str()), (2, ""));
    assert!(outcome.stderr.contains("nothing to run"));
}
