//! The kernel, on derivations written out by hand and on damaged ones.

use crate::oracle::terms::Term;
use crate::support::{data, random_terms, text};
use fastrand::Rng;
use linrank_core::{Calculus, Derivation, Error, ErrorKind, Verdict, derive, parse};
use serde_json::{Value, json};

/// Writes a derivation file from lines of `rule premises | x: types / multi; … | term | type / multi | index`.
/// A node's premises are the last so many nodes that are not yet premises.
#[derive(Default)]
struct File {
    terms: Vec<Value>,
    types: Vec<Value>,
}

impl File {
    fn term(&mut self, term: &Term) -> usize {
        let entry = match term {
            Term::Var(x) => json!({ "var": x }),
            Term::Lam(x, body) => json!({ "lam": [x, self.term(body)] }),
            Term::App(function, argument) => {
                json!({ "app": [self.term(function), self.term(argument)] })
            }
        };
        self.terms.push(entry);
        self.terms.len() - 1
    }

    fn members(&mut self, tokens: &mut dyn Iterator<Item = &str>) -> Vec<usize> {
        let mut members = Vec::new();
        while let Some(token) = tokens.next() {
            let entry = match token {
                ")" => break,
                "&" | "[]" => continue,
                "(" => {
                    members.extend(self.members(tokens));
                    continue;
                }
                "-o" => json!({ "linear": [members.remove(0), self.members(tokens)[0]] }),
                "->" => json!({ "arrow": [std::mem::take(&mut members), self.members(tokens)[0]] }),
                "N" => json!("neutral"),
                "A" => json!("abs"),
                letter => json!({ "var": letter.as_bytes()[0] }),
            };
            self.types.push(entry);
            members.push(self.types.len() - 1);
            if token.starts_with('-') {
                break;
            }
        }
        members
    }

    fn pair(&mut self, text: &str) -> [Vec<usize>; 2] {
        let (types, multi) = text.split_once('/').unwrap_or((text, ""));
        [types, multi].map(|text| self.members(&mut text.replace('(', " ( ").replace(')', " ) ").split_whitespace()))
    }

    fn write(system: &str, lines: &str) -> String {
        let (mut file, mut nodes, mut open) = (File::default(), Vec::new(), Vec::new());
        for line in lines.lines().filter(|line| line.contains('|')) {
            let fields: Vec<&str> = line.split('|').map(str::trim).collect();
            let (rule, premises) = fields[0].split_once(' ').unwrap_or((fields[0], "0"));
            let env = fields[1].split(';').filter_map(|declaration| declaration.split_once(':')).map(|(name, pair)| {
                let [types, multi] = file.pair(pair);
                json!({ "name": name.trim(), "types": types, "multi": multi })
            });
            let (env, [ty, multi]) = (env.collect::<Vec<_>>(), file.pair(fields[3]));
            nodes.push(json!({
                "rule": rule, "env": env, "term": file.term(&Term::parse(fields[2])), "type": ty[0], "multi": multi.first(),
                "index": fields.get(4), "premises": open.split_off(open.len() - premises.parse::<usize>().unwrap()),
            }));
            open.push(nodes.len() - 1);
        }
        json!({ "format": "linrank-derivation", "version": 1, "system": system, "terms": file.terms, "types": file.types, "nodes": nodes })
            .to_string()
    }
}

fn check_json(json: &str) -> Result<Verdict, Error> {
    Derivation::from_json(json)?.check()
}

fn check(system: &str, lines: &str) -> Result<Verdict, Error> {
    check_json(&File::write(system, lines))
}

/// The derivation holds. Each change to its last line is refused there, by the condition given.
#[track_caller]
fn conditions(system: &str, premises: &str, last: &str, changes: &[(&str, &str, &str)]) {
    check(system, &format!("{premises}\n{last}")).unwrap();
    for (from, to, condition) in changes {
        assert!(last.contains(from), "{from}");
        refused(system, &format!("{premises}\n{}", last.replacen(from, to, 1)), condition);
    }
}

#[track_caller]
fn refused(system: &str, lines: &str, condition: &str) {
    let error = check(system, lines).expect_err(lines);
    let node = format!("Node {} ", lines.lines().filter(|line| line.contains('|')).count() - 1);
    assert_eq!(error.kind(), ErrorKind::Rejected);
    assert!(error.to_string().starts_with(&node) && error.to_string().contains(condition), "{lines}\n{error}");
}

#[test]
fn the_papers_three_derivations_hold() {
    let fixture = |name: &str| data(&format!("fixtures/paper/{name}.txt")).replace('α', "(a -o a)");
    assert_eq!(check("coppo-dezani", &fixture("coppo-dezani")).unwrap().term, *parse("λx.x x").unwrap().term());
    assert_eq!(check("linear", &fixture("linear")).unwrap().term, *parse("(λx.x x) I").unwrap().term());
    let quantitative = fixture("quantitative");
    assert_eq!(check("quantitative", &quantitative).unwrap().certified_steps(), Some(3));
    let as_printed: Vec<&str> = quantitative.lines().filter(|line| !line.starts_with("exchange")).collect();
    assert!(check("quantitative", &as_printed.join("\n")).unwrap_err().to_string().contains("which comes last"));
}

const Q: &str = "quantitative";
const X: &str = "axiom | x: a / N | x | a / N | 0";
const F_X: &str = "axiom | f: a -o b / N | f | a -o b / N | 0
    axiom | x: a / N | x | a / N | 0
    linear-elim-t 2 | f: a -o b / N; x: a / N | f x | b / N | 0";
const Y_Y: &str = "contraction 1 | y: (a -o b) & a / N & N | y y | b / N | 0";
/// The same, with multi-types that are not tight.
const LOOSE_Y_Y: &str = "axiom | f: a -o b / N -o N | f | a -o b / N -o N | 0
    axiom | x: a / N | x | a / N | 0
    linear-elim 2 | f: a -o b / N -o N; x: a / N | f x | b / N | 0
    contraction 1 | y: (a -o b) & a / (N -o N) & N | y y | b / N | 0";

#[test]
fn judgements_must_be_well_formed() {
    conditions(
        Q,
        "",
        X,
        &[
            ("x: a / N", "x: a / N; x: a / N", "twice"),
            ("x: a / N", "x: /", "at least one type"),
            ("x: a / N", "x: a & a -> a / N", "a declared type"),
            ("x: a / N", "x: N / N", "a declared type"),
            ("x: a / N", "x: a / N & N", "one multi-type for each"),
            ("x: a / N", "x: a / N & N -> N", "a declared multi-type"),
            ("| a / N", "| a -> a / N", "the type must be in"),
            ("| a / N", "| [] -> a / N", "the type must be in"),
            ("| a / N", "| (a & a -> a) -o a / N", "the type must be in"),
            ("| a / N", "| a / N -> N", "the multi-type must be in"),
            ("| a / N", "| a", "a multi-type and an index"),
            (" | 0", "", "a multi-type and an index"),
        ],
    );
    refused("linear", "axiom | x: a | x | a | 0", "neither otherwise");
    assert!(!check(Q, "axiom | x: a / t | x | a / t | 0").unwrap().tight);
    assert!(!check(Q, LOOSE_Y_Y).unwrap().tight);
}

#[test]
fn axiom_conditions() {
    conditions(
        Q,
        "",
        X,
        &[
            ("x: a / N", "x: a / N; y: a / N", "declare one variable"),
            ("| x |", "| y |", "the declared variable"),
            ("| a /", "| b /", "the declared type"),
            ("x: a / N", "x: a & a / N & N", "the declared type"),
            ("N | 0", "A | 0", "the declared multi-type"),
            ("| 0", "| 1", "must be 0"),
        ],
    );
    refused(Q, &format!("{X}\n{}", X.replace("axiom", "axiom 1")), "number of premises");
}

#[test]
fn structural_rule_conditions() {
    let unchanged =
        [("| b /", "| a /", "the type must"), ("N | 0", "A | 0", "the multi-type must"), ("| 0", "| 1", "the index")];
    let exchange = [
        ("x: a / N; f: a -o b / N", "f: a -o b / N; x: a / N", "swapped"),
        ("x: a", "x: b", "swapped"),
        ("f x", "x f", "the subject"),
    ];
    conditions(Q, F_X, "exchange 1 | x: a / N; f: a -o b / N | f x | b / N | 0", &[&exchange[..], &unchanged].concat());
    let contraction = [
        ("& a /", "& b /", "joined"),
        ("N & N", "N & A", "joined"),
        ("y y", "y x", "renamed"),
        ("y y", "f x", "renamed"),
    ];
    conditions(Q, F_X, Y_Y, &[&contraction[..], &unchanged].concat());
    let weakening = [
        ("x: a", "x: b", "one more"),
        ("z: c / A", "z: c / A -o A", "tight"),
        ("c / A", "c & c / A & A", "one type"),
        ("f x", "f z", "the subject"),
    ];
    let weakened = "weakening 1 | f: a -o b / N; x: a / N; z: c / A | f x | b / N | 0";
    conditions("affine", F_X, weakened, &[&weakening[..], &unchanged].concat());
    refused(Q, &format!("{F_X}\n{weakened}"), "no such rule");
}

#[test]
fn contraction_cannot_capture() {
    let premises = format!(
        "{F_X}\naxiom | y: c / N | y | c / N | 0
        linear-intro-t 1 | | \\y.y | c -o c / A | 0
        linear-elim-t 2 | f: a -o b / N; x: a / N | f x (\\y.y) | d / N | 0"
    )
    .replace("-o b", "-o (c -o c) -o d")
    .replace("| b /", "| (c -o c) -o d /");
    let last = "contraction 1 | y: (a -o (c -o c) -o d) & a / N & N | y y (\\z.z) | d / N | 0";
    conditions(Q, &premises, last, &[("\\z.z", "\\z.y", "renamed")]);
}

#[test]
fn intro_conditions() {
    let y_y = format!("{F_X}\n{Y_Y}");
    for (system, premises, last, wrong_n) in [
        (Q, X, "linear-intro 1 | | \\x.x | a -o a / N -o N | 1", ("linear", "arrow", "n ≥ 2")),
        (Q, X, "linear-intro-t 1 | | \\x.x | a -o a / A | 0", ("linear", "arrow", "n ≥ 2")),
        (Q, &y_y, "arrow-intro 1 | | \\z.z z | a & (a -o b) -> b / N & N -> N | 1", ("arrow", "linear", "n = 1")),
        (Q, &y_y, "arrow-intro-t 1 | | \\y.y y | (a -o b) & a -> b / A | 0", ("arrow", "linear", "n = 1")),
        ("erasing", X, "empty-intro 1 | x: a / N | \\y.x | [] -> a / [] -> N | 1", ("empty", "arrow", "n ≥ 2")),
        ("erasing", X, "empty-intro-t 1 | x: a / N | \\y.x | [] -> a / A | 0", ("empty", "arrow", "n ≥ 2")),
    ] {
        let fields: Vec<&str> = last.split('|').collect();
        let (index, (ty, multi)) = (format!("|{}", fields[4]), fields[3].split_once('/').unwrap());
        conditions(
            system,
            premises,
            last,
            &[
                wrong_n,
                (" 1 |", " 1 | w: c / N;", "the environment"),
                (fields[2], " x ", "an abstraction"),
                (fields[2], " \\v.w ", "abstract the bound variable"),
                (ty, " c -o c ", "the type must lead"),
                (&format!("/{multi}|"), "/ A -o A |", "the multi-type must"),
                (&index, "| 7", "the index"),
            ],
        );
    }
    let loose = "axiom | x: a / N -o N | x | a / N -o N | 0";
    refused(Q, &format!("{loose}\nlinear-intro-t 1 | | \\x.x | a -o a / A | 0"), "variable's multi-type must be tight");
    refused(
        Q,
        &format!("{LOOSE_Y_Y}\narrow-intro-t 1 | | \\y.y y | (a -o b) & a -> b / A | 0"),
        "variable's multi-type must be tight",
    );
    let applied = format!("{F_X}\nlinear-intro 1 | f: a -o b / N | \\x.f x | a -o b / N -o N | 1");
    refused(
        Q,
        &format!("{applied}\nlinear-intro-t 1 | | \\f.\\x.f x | (a -o b) -o a -o b / A | 1"),
        "premise's multi-type must be tight",
    );
    refused("erasing", &format!("{X}\nempty-intro 1 | x: a / N | \\x.x | [] -> a / [] -> N | 1"), "must not declare");
    refused(Q, &format!("{X}\nempty-intro-t 1 | x: a / N | \\y.x | a / A | 0"), "no such rule");
    refused("linear", "axiom | x: a | x | a\nlinear-intro-t 1 | | \\x.x | a -o a", "no such rule");
}

#[test]
fn elim_conditions() {
    // Only `any-rank` lets a variable have an intersection arrow, which (→ Elimₜ) needs.
    for (system, function, arguments, last, wrong_n) in [
        (Q, "a -o b / N -o N", 1, "linear-elim", "arrow-elim"),
        (Q, "a -o b / N", 1, "linear-elim-t", "arrow-elim-t"),
        ("any-rank", "a & a -> b / N & N -> N", 2, "arrow-elim", "linear-elim"),
        ("any-rank", "a & a -> b / N", 2, "arrow-elim-t", "linear-elim-t"),
        ("any-rank", "[] -> b / [] -> N", 0, "empty-elim", "linear-elim"),
    ] {
        let premises = format!("axiom | f: {function} | f | {function} | 0\n{}", format!("{X}\n").repeat(arguments));
        let x = ["", "; x: a / N", "; x: a & a / N & N"][arguments];
        let conclusion = format!("{last} {} | f: {function}{x} | f x | b / N | 0", arguments + 1);
        conditions(
            system,
            &premises,
            &conclusion,
            &[
                (last, wrong_n, "rule needs n"),
                ("| f x |", "| f |", "an application"),
                ("| f x |", "| g x |", "must be the function"),
                ("| b /", "| a /", "the function's type"),
                (" | f x", "; z: a / N | f x", "the environment"),
                ("N | 0", "A | 0", "multi-type must"),
                ("| 0", "| 1", "the index"),
            ],
        );
        if arguments > 0 {
            refused(system, &format!("{premises}{}", conclusion.replace("f x", "f y")), "must be the argument");
            let loose =
                format!("{premises}{conclusion}").replace("x: a / N", "x: a / t").replace("x | a / N", "x | a / t");
            refused(system, &loose.replace("a & a / N & N", "a & a / t & t"), "argument's multi-type");
        }
    }
    refused(Q, &F_X.replace("-o b / N", "-o b / A"), "must be Neutral");
    refused(Q, &F_X.replace('f', "x"), "twice");
    refused(Q, "linear-elim | | f x | a / N | 0", "number of premises");
}

#[test]
fn coppo_dezani_conditions() {
    const CD: &str = "coppo-dezani";
    let (f, x) = ("axiom | f: a -> b; x: a & c | f | a -> b", "axiom | x: c & a; f: a -> b | x | a");
    conditions(
        CD,
        "",
        x,
        &[
            ("| x |", "| y |", "a declared variable"),
            ("x | a", "x | b", "one of the declared"),
            ("a -> b", "a -o b", "a declared type"),
        ],
    );
    conditions(
        CD,
        x,
        "arrow-intro 1 | f: a -> b | \\y.y | a & c -> a",
        &[
            ("f: a -> b", "", "the environment"),
            ("\\y.y", "f", "an abstraction"),
            ("\\y.y", "\\y.f", "abstract the bound"),
            ("a & c -> a", "a -> a", "the type must lead"),
            ("arrow-intro", "exchange", "no such rule"),
        ],
    );
    conditions(
        CD,
        &format!("{f}\n{x}"),
        "arrow-elim 2 | f: a -> b; x: a & c | f x | b",
        &[
            ("a & c", "a", "the environment"),
            ("f x", "x x", "must be the function"),
            ("f x", "f f", "must be the argument"),
            ("x | b", "x | a", "the function's type"),
        ],
    );
    refused(CD, &format!("{f}\narrow-elim 1 | f: a -> b; x: a & c | f x | b"), "number of premises");
}

#[test]
fn a_derivation_damaged_in_one_place_is_refused() {
    let mut rng = Rng::with_seed(21);
    let mut damaged = 0;
    for (at, term) in random_terms(22, 900).iter().enumerate() {
        let calculus = [Calculus::Quantitative, Calculus::Linear, Calculus::CoppoDezani, Calculus::Affine][at % 4];
        let Ok(derivation) = derive(&parse(&term.to_string()).unwrap(), calculus) else { continue };
        let mut file: Value = serde_json::from_str(&derivation.to_json()).unwrap();
        let mut append = |table: &str, entry: Value| {
            file[table].as_array_mut().unwrap().push(entry);
            file[table].as_array().unwrap().len() - 1
        };
        let (new_type, new_term) =
            (append("types", json!({ "var": 99_999 })), append("terms", json!({ "var": "other" })));
        check_json(&file.to_string()).unwrap();
        for field in ["index", "type", "multi", "env", "term", "rule"] {
            let mut copy = file.clone();
            let nodes = copy["nodes"].as_array_mut().unwrap();
            let at = rng.usize(..nodes.len());
            let node = &mut nodes[at];
            match field {
                "index" => {
                    node[field] = json!(node[field].as_str().map_or(0, |b| b.parse::<u64>().unwrap() + 1).to_string())
                }
                "type" | "multi" => node[field] = json!(new_type),
                "term" => node[field] = json!(new_term),
                "env" if node[field] == json!([]) => node[field] = json!([{ "name": "other", "types": [new_type] }]),
                "env" => node[field][0]["types"][0] = json!(new_type),
                _ => {
                    let rules = [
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
                    let others: Vec<_> = rules.into_iter().filter(|rule| *rule != text(&node[field])).collect();
                    node[field] = json!(rng.choice(others).unwrap());
                }
            }
            assert_eq!(
                check_json(&copy.to_string()).unwrap_err().kind(),
                ErrorKind::Rejected,
                "{term}: {field} of node {at}"
            );
            damaged += 1;
        }
    }
    assert!(damaged > 1500, "{damaged}");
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
            Err(_) => folders.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path())),
            Ok(source) => {
                let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
                let paths = code
                    .filter_map(|line| line.split_once("crate::"))
                    .map(|(_, rest)| rest.split([':', '>', ';']).next().unwrap());
                imports.extend(paths.map(String::from));
            }
        }
    }
    assert_eq!(Vec::from_iter(imports), ["Error", "derivation", "limits", "term", "types", "{Error, ErrorKind}"]);
}

#[test]
fn derivation_files_of_version_1_still_hold() {
    for (&calculus, b) in Calculus::ALL.iter().zip([Some(3), None, None, Some(5), Some(3), Some(6)]) {
        let verdict = check_json(&data(&format!("fixtures/v1/{calculus}.json"))).unwrap();
        assert_eq!((verdict.calculus, verdict.b, verdict.tight), (calculus, b, b.is_some()));
    }
}
