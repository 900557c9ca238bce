//! `tests/cases`: values from a separate implementation of the paper.

use crate::oracle::types::Typing;
use crate::support::{data, infer, reduce, rows, same_term, text};
use linrank_core::{Census, Strategy, System};

#[test]
fn every_typing_column_matches() {
    let cases = rows("cases/inference.jsonl");
    assert_eq!(cases.len(), 160);
    let (mut typings, mut verdicts) = (0, 0);
    for case in &cases {
        let term = text(&case["term"]);
        for &system in System::ALL {
            let got = infer(term, system);
            assert!(same_term(text(&got["term"]), term), "{term}");
            if let Some(expected) = case.get(system.name()) {
                assert_eq!(got["error"]["kind"], expected["error"], "{system} {term}");
                assert_eq!((&got["b"], &got["rank"]), (&expected["b"], &expected["rank"]), "{system} {term}");
                if got["ok"] == true {
                    assert!(Typing::from_json(&got).matches(&Typing::from_json(expected)), "{system} {term}: {got}");
                }
                typings += 1;
            }
            if let Some(typable) = case["typable"].get(system.name()) {
                assert_eq!(got["ok"], *typable, "{system} {term}");
                verdicts += 1;
            }
        }
    }
    assert_eq!((typings, verdicts), (640, 66));
}

#[test]
fn every_step_count_and_normal_form_matches() {
    for case in rows("cases/inference.jsonl") {
        let term = text(&case["term"]);
        for strategy in [Strategy::Leftmost, Strategy::Applicative, Strategy::Maximal] {
            let got = reduce(term, strategy, 200);
            let steps = (got["ok"] == true).then(|| text(&got["steps"]).parse().unwrap());
            assert_eq!(steps, case["steps"][strategy.name()].as_u64(), "{strategy} {term}");
            assert!(
                steps.is_none() || same_term(text(&got["normal_form"]), text(&case["normal_form"])),
                "{strategy} {term}"
            );
        }
    }
}

#[test]
fn every_census_column_matches() {
    let table = data("cases/census.tsv");
    let lines: Vec<Vec<&str>> = table.lines().map(|line| line.split('\t').collect()).collect();
    assert_eq!(lines.len(), 9);
    for row in &lines[1..] {
        for column in 2..lines[0].len() {
            let tally = Census::all(lines[0][column].parse().unwrap(), row[0].parse().unwrap()).unwrap().run();
            assert_eq!([tally.closed.to_string(), tally.typable.to_string()], [row[1], row[column]]);
            assert_eq!((tally.undecided, tally.counterexamples.len()), (0, 0));
        }
    }
}
