//! `cargo xtask test` and `cargo xtask ci` on a new machine, where everything must be installed first.

use crate::machine::{Machine, Outcome, ROOT, prover, turn};

/// Copies the programs of a package from `store`, and fails if another apt-get is installing.
const APT: &str = r#"case "$*" in *" -y "*) ;; *) exit ;; esac
    /bin/mkdir "$HOME/lock" || exit 100
    for package; do [ ! -d "$HOME/store/$package" ] || /bin/cp "$HOME/store/$package"/* "$HOME/bin"; done
    /bin/rmdir "$HOME/lock""#;

/// `cargo install --force NAME@VERSION … --root FOLDER` copies a program from `store`.
const CARGO: &str = r#"[ "$1" = install ] || exit 0
    for root; do :; done
    /bin/mkdir -p "$root" && /bin/cp -R "$HOME/store/${3%@*}" "$root/bin""#;

const NODE: &str = "echo v22.13.0";

/// A part of each command that `test` must run, once.
const TESTS: [&str; 10] = [
    "cargo test --locked --workspace --exclude linrank-fuzz --no-fail-fast -- --include-ignored",
    "\nstrategies",
    "\nunits",
    "trunk build --release",
    "single-file.js",
    "npm pack",
    "tests/tools/build.test.js",
    "tests/engines/firefox.js",
    "tests/engines/webkit.js",
    "cli.js test --config tests",
];

/// The same for what `ci` adds.
const OTHER_CHECKS: [&str; 10] = [
    "cargo fmt --all --check",
    "prettier.cjs --check",
    "conventions.test.js",
    "eslint.js --max-warnings 0",
    "bin/tsc",
    "shellcheck .ci/run",
    "cargo clippy --locked --workspace",
    "wasm32-unknown-unknown -- -D warnings",
    "cargo doc",
    "coqchk -silent",
];

fn new_machine() -> Machine {
    let tools = [("rustc", "echo /"), ("cargo", CARGO), ("node", NODE), ("apt-get", APT)];
    let machine = Machine::with(&[&tools[..], &ROOT].concat());
    for program in [
        "chromium/chromium",
        "firefox-esr/firefox-esr",
        "webkit2gtk-driver/WebKitWebDriver",
        "xvfb/xvfb-run",
        "xauth/xauth",
        "texlive-latex-base/pdflatex",
        "texlive-latex-base/kpsewhich",
        "shellcheck/shellcheck",
        "g++/c++",
        "ocaml/ocamlopt",
    ] {
        machine.script(&format!("store/{program}"), "");
    }
    for program in ["coqc", "coqdep", "coqchk"] {
        machine.script(&format!("store/coq/{program}"), &prover("8.16.1"));
    }
    machine.script("store/trunk/trunk", "echo trunk 0.21.14");
    machine.script("store/wasm-bindgen-cli/wasm-bindgen", "echo wasm-bindgen 0.2.0");
    for example in ["strategies", "units"] {
        machine.script(&format!("repository/target/debug/examples/{example}"), "");
    }
    machine
}

/// The last column of a phase's row in the table.
fn result_of<'a>(phase: &str, said: &'a str) -> &'a str {
    let mut table = said.lines().skip_while(|line| !line.starts_with("Phase "));
    let row = table.find(|row| row.split(' ').next() == Some(phase));
    row.and_then(|row| row.rsplit("  ").next()).unwrap_or("absent")
}

fn assert_in_order(text: &str, first: &str, second: &str) {
    let places = text.rfind(first).zip(text.find(second));
    assert!(places.is_some_and(|(first, second)| first < second), "`{first}` and then `{second}`:\n{text}");
}

#[test]
fn each_test_runs_once_after_what_it_needs() {
    let _turn = turn();
    let Outcome { said, ran, succeeded } = new_machine().xtask("test");
    assert!(succeeded, "{said}");
    for step in TESTS.iter().chain(&["apt-get update", "install --force trunk@", "install --force wasm-bindgen-cli@"]) {
        assert_eq!(ran.matches(step).count(), 1, "{step}:\n{ran}");
    }
    for step in OTHER_CHECKS.iter().chain(&["coq", "shellcheck"]) {
        assert!(!ran.contains(step), "{step}:\n{ran}");
    }
    assert_in_order(&ran, "apt-get", "cargo test");
    assert_in_order(&said, "tools passed", "site started");
    assert_in_order(&said, "site passed", "firefox started");
    assert_in_order(&said, "site passed", "webkit started");
    for phase in ["rust-tests", "npm-package", "firefox", "webkit", "released", "build-tests"] {
        assert_in_order(&said, &format!("{phase} passed"), "chromium started");
    }
}

#[test]
fn ci_runs_every_check() {
    let _turn = turn();
    let Outcome { said, ran, .. } = new_machine().xtask("ci --corpus /nowhere");
    for step in TESTS.iter().chain(&OTHER_CHECKS) {
        assert_eq!(ran.matches(step).count(), 1, "{step}:\n{ran}");
    }
    assert_in_order(&said, "rust-tests passed", "corpus started");
    assert!(said.contains("cannot read /nowhere"), "{said}");
    // The stand-ins extract no algorithm, and the corpus is missing.
    for (phase, result) in [("style", "passed"), ("clippy", "passed"), ("proofs", "FAILED"), ("corpus", "FAILED")] {
        assert_eq!(result_of(phase, &said), result, "{phase}:\n{said}");
    }
}

/// Each of two programs waits for the other at a pipe. The limit only ends a wait that would last for ever.
#[test]
fn phases_overlap() {
    let _turn = turn();
    let meet = |pipe: &str, way: &str| {
        let wait = format!(r#"/usr/bin/timeout 120 /bin/sh -c ': {way} "$HOME/{pipe}"'"#);
        format!(r#"/usr/bin/mkfifo "$HOME/{pipe}" 2> /dev/null; {wait} || exit 1"#)
    };
    let machine = new_machine();
    machine.script("bin/apt-get", &format!("if [ $1 = update ]; then {}; fi\n{APT}", meet("set-up", "<")));
    let cargo = format!(r#"case "$*" in *trunk@*) {} ;; test*) {} ;; esac"#, meet("set-up", ">"), meet("work", ">"));
    machine.script("bin/cargo", &format!("{cargo}\n{CARGO}"));
    machine
        .script("store/trunk/trunk", &format!("echo trunk 0.21.14; [ $1 != build ] || {{ {}; }}", meet("work", "<")));
    let Outcome { said, succeeded, .. } = machine.xtask("test");
    assert!(succeeded, "{said}");
}

#[test]
fn a_failure_fails_the_run_and_stops_only_what_needs_it() {
    let _turn = turn();
    for (program, body, arguments, failed, not_run) in [
        ("bin/cargo", CARGO, "test*", "rust-tests", &[][..]),
        ("repository/target/debug/examples/units", "", "*", "rust-tests", &[]),
        ("bin/node", NODE, "*firefox.js", "firefox", &[]),
        ("bin/node", NODE, "*cli.js*", "chromium", &[]),
        ("bin/npm", "", "pack*", "npm-package", &["chromium"]),
        ("bin/node", NODE, "*single-file.js*", "site", &["firefox", "webkit", "chromium"]),
        ("bin/cargo", CARGO, "install*", "tools", &["site", "npm-package", "firefox", "webkit", "chromium"]),
    ] {
        let machine = new_machine();
        machine.script(program, &format!("case \"$*\" in {arguments}) echo It broke >&2; exit 1 ;; esac\n{body}"));
        let Outcome { said, succeeded, .. } = machine.xtask("test");
        assert!(!succeeded && said.trim_end().ends_with(&format!("these phases failed: {failed}")), "{said}");
        for phase in ["tools", "rust-tests", "site", "npm-package", "firefox", "webkit", "released", "chromium"] {
            let expected = match phase {
                _ if phase == failed => "FAILED",
                _ if not_run.contains(&phase) => "not run",
                _ => "passed",
            };
            assert_eq!(result_of(phase, &said), expected, "{phase}:\n{said}");
        }
        // The cause is repeated above the table, unless it is there already.
        assert_eq!(said.matches("It broke").count(), if failed == "chromium" { 1 } else { 2 }, "{said}");
    }
}

#[test]
fn no_check_starts_after_a_failed_set_up() {
    let _turn = turn();
    for (program, body, failed) in [("bin/node", "exit 1", "toolchain"), ("bin/apt-get", "exit 100", "packages")] {
        let machine = new_machine();
        machine.script(program, body);
        let Outcome { said, ran, succeeded } = machine.xtask("test");
        assert!(!succeeded && result_of(failed, &said) == "FAILED", "{said}");
        assert!(TESTS.iter().all(|step| !ran.contains(step)), "{ran}");
    }
}
