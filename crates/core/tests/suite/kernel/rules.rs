//! The paper's derivations, and each condition of each rule broken in turn.

use super::{F_X, Q, X, check};
use crate::support::data;
use linrank_core::{ErrorKind, parse};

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
    // Only `any-rank` lets a variable have an intersection arrow.
    for (system, function, arguments, last, wrong_n) in [
        (Q, "a -o b / N -o N", 1, "linear-elim", "arrow-elim"),
        (Q, "a -o b / N", 1, "linear-elim-t", "arrow-elim-t"),
        ("any-rank", "a & a -> b / N & N -> N", 2, "arrow-elim", "linear-elim"),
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
    let twice = format!(
        "axiom | f: a & a -> b / N | f | a & a -> b / N | 0\n{X}\n{X}\n\
         arrow-elim-t 3 | f: a & a -> b / N; x: a & a / N & N | f x | b / N | 0"
    );
    refused("any-rank", &twice, "no such rule");
    refused(Q, twice.lines().next().unwrap(), "a declared type");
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
