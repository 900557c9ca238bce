//! Hostile input, with the address space capped at 1 GiB.

use crate::with_file;
use linrank_core::{Strategy, System};
use serde_json::Value;

const DEEP: usize = 500_000;

fn capped(content: &str, arguments: &str) -> Value {
    let cap = if cfg!(target_os = "linux") { "ulimit -v 1048576;" } else { "" };
    let outcome = with_file(content, &format!("{cap} linrank {arguments} --json < input"));
    assert!(outcome.status < 2 && outcome.stderr.is_empty(), "{arguments}: {} {}", outcome.status, outcome.stderr);
    outcome.json().remove(0)
}

#[track_caller]
fn meets_limit(content: &str, arguments: &str, limit: &str) {
    let error = &capped(content, arguments)["error"];
    assert!(error["kind"] == "limit" && error["message"].as_str().unwrap().contains(limit), "{arguments}: {error}");
}

#[test]
fn each_kind_of_deep_nesting_gets_its_answer() {
    for (term, b) in [
        (format!("{}I I{}", "(".repeat(DEEP), ")".repeat(DEEP)), 1),
        (format!("{}I{}", "I (".repeat(DEEP), ")".repeat(DEEP)), DEEP),
        ("I ".repeat(DEEP + 1), DEEP),
        (format!("{}y", "λx.x ".repeat(DEEP)), 0),
        (format!("let {}in x", "x = x; ".repeat(DEEP)), DEEP),
        (format!("{DEEP} I"), DEEP + 1),
    ] {
        let b = b.to_string();
        assert_eq!(capped(&term, "infer")["b"], b);
        assert_eq!(capped(&term, "infer --system any-rank")["b"], b);
        assert_eq!(capped(&term, "reduce")["steps"], b);
        assert_eq!(capped(&term, "reduce --strategy maximal")["steps"], b);
    }
    assert_eq!(capped(&format!("{}x", "λx.".repeat(DEEP)), "infer --trace")["error"]["kind"], "unused-binder");
    meets_limit(&"I ".repeat(DEEP), "derive", "too large to build");
}

#[test]
fn what_would_explode_is_refused_by_name() {
    let doubling: String = (0..60).map(|at| format!("d{} = d{at} d{at}\n", at + 1)).chain(["d60".into()]).collect();
    let open_tower = format!("{}g{}", "2 (".repeat(80), ")".repeat(80));
    for command in ["infer", "reduce", "derive"] {
        meets_limit(&doubling, command, "4,000,000 nodes");
        meets_limit(&"9".repeat(23), command, "4,000,000 nodes");
    }
    // Without intersections, no argument is typed twice.
    assert_eq!(capped(&open_tower, "infer --system simple")["ok"], true);
    for system in System::ALL.iter().filter(|&&system| system != System::Simple) {
        meets_limit(&open_tower, &format!("infer --system {system}"), "10,000,000");
    }
    for growing in ["2 2 2 2 2", "(λx.x x x) (λx.x x x)"] {
        meets_limit(growing, "infer --system any-rank", "10,000,000 type nodes");
        for strategy in Strategy::ALL {
            meets_limit(&format!("{growing} I I"), &format!("reduce --strategy {strategy}"), "limit of");
        }
    }
}

#[test]
fn too_much_text_is_refused() {
    let text = "x ".repeat(32 << 20);
    for command in ["infer", "infer --lines", "reduce", "derive", "unify", "link"] {
        meets_limit(&text, command, "4 MiB");
    }
    meets_limit(&format!("{text}x"), "check", "64 MiB");
    assert_eq!(capped(&format!("I{}", " ".repeat((4 << 20) - 1)), "infer")["b"], "0");
}

#[test]
fn a_long_name_cannot_multiply_the_output() {
    let report = capped(
        &format!("a = {}; b = a a a a a a a a a a; c = b b b b b b b b b b; c c c c c c c c", "v".repeat(1 << 20)),
        "infer",
    );
    assert_eq!((&report["b"], &report["truncated"]), (&"0".into(), &true.into()));
}
