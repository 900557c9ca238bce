//! Set-up on machines that lack something.

use crate::machine::{APT, BUILD, Machine, Outcome, ROOT, RUSTUP, Tool, USER, prover, turn};
use std::path::Path;
use std::process::Command;

/// Tries to build the site on a machine that cannot get the wasm target.
fn build_site(tools: &[Tool], answer: Option<&str>) -> Outcome {
    let outcome = Machine::with(tools).xtask_answering("site", answer);
    assert!(!outcome.succeeded, "{}", outcome.said);
    outcome
}

#[test]
fn set_up_harms_nothing_and_says_what_to_do() {
    let _turn = turn();
    no_package_is_removed();
    sudo_waits_for_a_yes();
    advice_fits_the_system();
    only_trunk_is_built_without_avx512();
    an_unsupported_node_is_replaced();
    packages_have_the_names_that_apt_knows();
    a_snap_gets_a_folder_that_it_can_read();
    warnings_are_errors_only_on_tested_versions();
    rocq_is_found_without_coqc();
    the_running_xtask_is_not_the_one_that_tests_rebuild();
}

fn no_package_is_removed() {
    let conflict = ("apt-get", "echo 'Remv rustup [1.27]'; echo 'Inst rustc-web'");
    let Outcome { said, ran, .. } = build_site(&[RUSTUP, conflict, USER], None);
    assert!(said.contains("error: the proxy refused") && said.contains("would remove: rustup"), "{said}");
    assert!(!ran.contains("sudo") && ran.matches("apt-get").count() == ran.matches("--simulate").count(), "{ran}");

    let Outcome { ran, .. } = build_site(&[RUSTUP, APT, USER], None);
    let install = "sudo --non-interactive env DEBIAN_FRONTEND=noninteractive apt-get install --no-remove";
    assert!(ran.contains(install), "{ran}");
}

fn sudo_waits_for_a_yes() {
    for (answer, agrees) in [("y\n", true), ("\n", false), ("no\n", false)] {
        let Outcome { said, ran, .. } = build_site(&[RUSTUP, APT, USER], Some(answer));
        assert!(said.contains("[y/N]"), "{said}");
        assert_eq!(ran.contains("sudo"), agrees, "{ran}");
    }
}

fn advice_fits_the_system() {
    for (tools, advice) in [
        (&[RUSTUP, ("brew", "")][..], "Mend what `rustup target add"),
        (&[("dnf", "")], "rust-std-static-wasm32-unknown-unknown"),
        (&[("pacman", "")], "rust-wasm"),
        (&[("brew", "")], "Get Rust from rustup.rs"),
        (&[("brew", ""), ("npm", "exit 1")], "Node.js is missing. Install it with brew"),
    ] {
        let Outcome { said, .. } = build_site(tools, None);
        assert!(said.contains(advice) && !said.contains("Debian") && !said.contains("apt-get"), "{said}");
    }
}

fn only_trunk_is_built_without_avx512() {
    let Outcome { ran, .. } = Machine::with(&BUILD).xtask("site");
    let flags_of = |package: &str| ran.lines().skip_while(|line| !line.contains(package)).nth(1).unwrap_or_default();
    let trunk: Vec<_> = flags_of("trunk@").split(' ').collect();
    let without = |feature| format!("-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_{feature}");
    assert_eq!(trunk, ["CFLAGS=-pipe", &without("AVX512VNNI"), &without("VPCLMULQDQ")], "{ran}");
    assert_eq!(flags_of("wasm-bindgen-cli@"), "CFLAGS=-pipe", "{ran}");
}

fn an_unsupported_node_is_replaced() {
    // The last argument of `npm install` is the folder to install into.
    let npm = r#"if [ "$1" = install ]; then for to; do :; done; /bin/mkdir -p "$to"; /bin/cp -R "$HOME/node_modules" "$to"; fi"#;
    for (version, is_replaced) in
        [("12.22.9", true), ("18.20.4", true), ("20.18.1", true), ("20.19.2", false), ("24.0.0", false)]
    {
        let machine = Machine::with(&BUILD);
        machine.script("bin/node", &format!("echo v{version}"));
        machine.script("bin/npm", npm);
        machine.script("bin/trunk", r#"if [ "$1" = build ]; then node hook; npm hook; fi"#);
        machine.script("node_modules/node/bin/node", r#"echo "new node $*" >> "$LOG""#);
        machine.script("node_modules/.bin/npm", r#"echo "new npm $*" >> "$LOG""#);
        let Outcome { ran, .. } = machine.xtask("site");
        for step in ["node@22", "new node web/build/install.js", "new node hook", "new npm hook"] {
            assert_eq!(ran.contains(step), is_replaced, "{step} with Node.js {version}:\n{ran}");
        }
        let Outcome { ran, .. } = machine.xtask("site");
        assert!(!ran.contains("npm install") && ran.contains("new node hook") == is_replaced, "{ran}");
    }
}

/// Can build the site, and logs the environment of each test that Node.js is asked to run.
fn machine_for_browsers() -> Machine {
    let machine = Machine::with(&[&BUILD[..], &ROOT].concat());
    machine.script("bin/node", r#"echo v22.13.0; echo "browser=$CHROMIUM$FIREFOX tmp=$TMPDIR." >> "$LOG""#);
    machine
}

fn packages_have_the_names_that_apt_knows() {
    for (task, package) in [
        ("firefox", "firefox-esr"),
        ("firefox", "firefox"),
        ("browser", "chromium"),
        ("browser", "chromium-browser"),
        ("webkit", "webkit2gtk-driver"),
        ("webkit", "webkitgtk-webdriver"),
    ] {
        // This apt knows one package, and only after an update.
        let apt = format!(
            r#"case "$*" in
                update*) : > "$HOME/lists" ;;
                *" {package} "*-y*) /bin/cp "$HOME/program" "$HOME/bin/{package}" ;;
                *" {package}" | *" {package} "*) [ -e "$HOME/lists" ] ;;
                *) exit 100 ;;
            esac"#
        );
        let machine = machine_for_browsers();
        machine.script("bin/apt-get", &apt);
        machine.script("bin/xvfb-run", "");
        machine.script("program", "");
        let Outcome { said, succeeded, .. } = machine.xtask(task);
        assert!(succeeded && machine.path("bin").join(package).exists(), "{package}:\n{said}");
    }
}

fn a_snap_gets_a_folder_that_it_can_read() {
    let started = |browser: &Path, tmp: &Path| format!("browser={} tmp={}.", browser.display(), tmp.display());
    for (task, launcher, snap, other) in [
        ("firefox", "bin/firefox", "firefox", "bin/firefox-esr"),
        ("browser", "bin/chromium-browser", "chromium", "bin/google-chrome"),
    ] {
        let machine = machine_for_browsers();
        machine.script(launcher, &format!("echo '/snap/bin/{snap} is not installed'; exit 1"));
        let Outcome { said, succeeded, .. } = machine.xtask(task);
        assert!(!succeeded && said.contains("if it is not on PATH) is missing"), "{said}");

        machine.script(launcher, &format!("echo 'This is /snap/bin/{snap}'"));
        let Outcome { ran, .. } = machine.xtask(task);
        let shared = machine.path(&format!("snap/{snap}/common/linrank"));
        assert!(ran.contains(&started(&machine.path(launcher), &shared)) && shared.is_dir(), "{ran}");

        machine.script(other, "");
        let Outcome { ran, .. } = machine.xtask(task);
        assert!(ran.contains(&started(&machine.path(other), Path::new(""))), "{ran}");
    }
}

fn warnings_are_errors_only_on_tested_versions() {
    for (version, are_errors) in [("8.16.1", true), ("8.20.1", true), ("8.18.0", false), ("9.1.0", false)] {
        let coq = prover(version);
        let machine = Machine::with(&[("coqc", &coq), ("coqdep", &coq), ("coqchk", &coq), ("ocamlopt", "")]);
        let Outcome { said, ran, .. } = machine.xtask("proofs");
        assert!(ran.contains("-Q . Linrank Theorems.v") && ran.contains("driver.ml"), "{ran}");
        assert_eq!(ran.contains("coqc -w +default"), are_errors, "{ran}");
        assert_eq!(ran.contains("-output-directory"), ["8.20.1", "9.1.0"].contains(&version), "{ran}");
        assert_eq!(ran.contains("-warn-error"), are_errors, "{ran}");
        assert_eq!(said.contains("warnings are allowed"), !are_errors, "{said}");
    }
}

fn rocq_is_found_without_coqc() {
    let rocq = prover("9.0.0");
    let Outcome { ran, .. } = Machine::with(&[("rocq", &rocq), ("ocamlopt", ""), APT]).xtask("proofs");
    for step in [
        "rocq dep -Q",
        "rocq compile -output-directory . -Q . Linrank Theorems.v",
        "rocq compile -Q . Linrank Audit.v",
        "rocq check",
    ] {
        assert!(ran.contains(step), "{step}:\n{ran}");
    }
    assert!(!ran.contains("apt-get") && !ran.contains("/library/List.v"), "{ran}");

    let without_library = format!("[ \"$1\" != compile ] || exit 1\n{rocq}");
    let Outcome { said, .. } = Machine::with(&[("rocq", &without_library), ("ocamlopt", "")]).xtask("proofs");
    assert!(said.contains("rocq-stdlib"), "{said}");

    let Outcome { said, .. } = Machine::with(&[("rocq", &rocq), ("brew", "")]).xtask("proofs");
    assert!(said.contains("The OCaml compiler is missing"), "{said}");
    let Outcome { said, .. } = Machine::with(&[("brew", "")]).xtask("proofs");
    assert!(said.contains("Coq or Rocq is missing"), "{said}");
}

/// Windows cannot replace a running program. This runs the real Cargo and our alias on an xtask that prints its path.
fn the_running_xtask_is_not_the_one_that_tests_rebuild() {
    let machine = Machine::with(&[]);
    machine.file("xtask/.cargo/config.toml", include_str!("../../../../.cargo/config.toml"));
    machine.file("xtask/Cargo.toml", "[workspace]\n[package]\nname = \"xtask\"\nedition = \"2024\"\n");
    machine.file("xtask/src/main.rs", r#"fn main() { print!("{}", std::env::current_exe().unwrap().display()) }"#);
    let path_under = |task: &str| {
        let mut cargo = Command::new(env!("CARGO"));
        let output =
            cargo.arg(task).current_dir(machine.path("xtask")).env("CARGO_TARGET_DIR", "target").output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    // `cargo run` and `cargo test` build the program at the same path.
    assert_ne!(path_under("xtask"), path_under("run"));
}
