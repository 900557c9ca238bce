//! Files that are damaged, hostile or old.

use super::{F_X, File, Q, X, check_json};
use crate::support::{data, random_terms, text};
use fastrand::Rng;
use linrank_core::{Calculus, ErrorKind, derive, parse};
use serde_json::{Value, json};

const RULES: &[&str] = &[
    "axiom",
    "exchange",
    "contraction",
    "weakening",
    "linear-intro",
    "linear-intro-t",
    "arrow-intro",
    "linear-elim",
    "linear-elim-t",
    "arrow-elim",
];

/// Changes one field of one node of a derivation that holds, for each field in turn.
fn refuses_any_damage(mut file: Value, rng: &mut Rng, what: &str) {
    let mut append = |table: &str, entry: Value| {
        file[table].as_array_mut().unwrap().push(entry);
        file[table].as_array().unwrap().len() - 1
    };
    let new_type = append("types", json!({ "var": 99_999 }));
    let new_term = append("terms", json!({ "var": "other" }));
    check_json(&file.to_string()).unwrap();
    for field in ["index", "type", "multi", "env", "term", "rule"] {
        let mut copy = file.clone();
        let nodes = copy["nodes"].as_array_mut().unwrap();
        let at = rng.usize(..nodes.len());
        let value = &mut nodes[at][field];
        match field {
            "index" => *value = json!(value.as_str().map_or(0, |b| b.parse::<u64>().unwrap() + 1).to_string()),
            "type" | "multi" => *value = json!(new_type),
            "term" => *value = json!(new_term),
            "env" if *value == json!([]) => *value = json!([{ "name": "other", "types": [new_type] }]),
            "env" => value[0]["types"][0] = json!(new_type),
            _ => {
                let others: Vec<_> = RULES.iter().filter(|&&rule| rule != text(value)).collect();
                *value = json!(rng.choice(others).unwrap());
            }
        }
        let refusal = check_json(&copy.to_string()).err().map(|error| error.kind());
        assert_eq!(refusal, Some(ErrorKind::Rejected), "{what}: {field} of node {at}");
    }
}

#[test]
fn a_derivation_damaged_in_one_place_is_refused() {
    let mut rng = Rng::with_seed(21);
    let normalising: Vec<_> =
        random_terms(22, 300).into_iter().filter(|term| term.reduction("leftmost").is_some()).collect();
    for &calculus in Calculus::ALL {
        let mut damaged = 0;
        for term in &normalising {
            let Ok(derivation) = derive(&parse(&term.to_string()).unwrap(), calculus) else { continue };
            let file = serde_json::from_str(&derivation.to_json()).unwrap();
            refuses_any_damage(file, &mut rng, &format!("{calculus} {term}"));
            damaged += 1;
        }
        assert!(damaged > 60, "{calculus} {damaged}");
    }
}

#[test]
fn a_file_of_the_wrong_shape_gets_a_clear_refusal() {
    let good: Value = serde_json::from_str(&File::write(Q, F_X)).unwrap();
    for (pointer, value, words) in [
        ("/format", json!("other"), "its format"),
        ("/version", json!(2), "version 2"),
        ("/system", json!("system-f"), "system-f"),
        ("/nodes", json!([]), "no nodes"),
        ("/nodes", json!(3), "invalid type"),
        ("/nodes/2/rule", json!("magic"), "Node 2 uses the unknown rule \"magic\""),
        ("/nodes/2/premises", json!([0, 2]), "node 2 refers to node 2"),
        ("/nodes/2/premises", json!([0, 0]), "a premise twice"),
        ("/nodes/2/premises", json!([0]), "node 1 is neither"),
        ("/nodes/2/type", json!(999), "type 999, which does not exist"),
        ("/nodes/2/term", json!(-1), "invalid value"),
        ("/nodes/2/index", json!("+0"), "the index of node 2"),
        ("/nodes/2/index", json!("9".repeat(30)), "the index of node 2"),
        ("/types/0", json!({ "linear": [0, 0] }), "type 0 refers to type 0"),
        ("/terms/0", json!({ "app": [1, 1] }), "term 0 refers to term 1"),
        ("/terms/0", json!({ "var": "f x" }), "a variable's name"),
    ] {
        let mut file = good.clone();
        *file.pointer_mut(pointer).unwrap() = value;
        let error = check_json(&file.to_string()).unwrap_err();
        assert!(error.to_string().contains(words), "{pointer}: {error}");
    }
    for junk in [String::new(), "[".repeat(1_000_000), "{\"a\":".repeat(1_000_000), "null".into()] {
        assert_eq!(check_json(&junk).unwrap_err().kind(), ErrorKind::Malformed);
    }
}

#[test]
fn a_subject_that_doubles_sixty_times_meets_a_limit() {
    let lines = format!(
        "{X}\nempty-intro 1 | x: a / N | \\y.x | [] -> a / [] -> N | 1\nempty-elim 1 | x: a / N | (\\y.x) z | a / N | 1"
    );
    let mut file: Value = serde_json::from_str(&File::write("erasing", &lines)).unwrap();
    let terms = file["terms"].as_array_mut().unwrap();
    let function = terms.last().unwrap()["app"][0].clone();
    for _ in 0..60 {
        terms.push(json!({ "app": [terms.len() - 1, terms.len() - 1] }));
    }
    terms.push(json!({ "app": [function, terms.len() - 1] }));
    file["nodes"][2]["term"] = json!(terms.len() - 1);
    assert_eq!(check_json(&file.to_string()).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn the_kernel_imports_nothing_from_inference_or_reduction() {
    let mut folders = vec![std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src/derivation")];
    let mut imports = std::collections::BTreeSet::new();
    while let Some(path) = folders.pop() {
        match std::fs::read_to_string(&path) {
            _ if path.ends_with("build") => {}
            Err(_) => folders.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path())),
            Ok(source) => {
                let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
                let paths = code
                    .filter_map(|line| line.split_once("crate::"))
                    .map(|(_, rest)| rest.split([':', '>', ';']).next().unwrap());
                assert!(!source.contains("build::"), "{}", path.display());
                imports.extend(paths.map(String::from));
            }
        }
    }
    assert_eq!(Vec::from_iter(imports), ["derivation", "limits", "term", "types", "{Error, ErrorKind}"]);
}

#[test]
fn derivation_files_of_version_1_still_hold() {
    // The files are those that version 1 wrote, so this list does not grow with `Calculus::ALL`.
    for (calculus, b) in [
        (Calculus::Quantitative, Some(3)),
        (Calculus::Linear, None),
        (Calculus::CoppoDezani, None),
        (Calculus::Affine, Some(5)),
        (Calculus::Erasing, Some(3)),
        (Calculus::AnyRank, Some(6)),
    ] {
        let verdict = check_json(&data(&format!("fixtures/v1/{calculus}.json"))).unwrap();
        assert_eq!((verdict.calculus, verdict.b, verdict.tight), (calculus, b, b.is_some()));
    }
}
