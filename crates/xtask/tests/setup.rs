//! Set-up on machines that lack the wasm target. Each machine is a folder of scripts, which is all of `PATH`.
#![cfg(target_os = "linux")]

use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};

const RUSTUP: (&str, &str) = ("rustup", "echo 'error: the proxy refused' >&2; exit 1");
const APT: (&str, &str) = ("apt-get", "");
const USER: (&str, &str) = ("id", "echo 1000");

struct Outcome {
    said: String,
    /// The scripts that ran, each with its arguments.
    ran: String,
}

/// With an `answer`, the command runs on a terminal.
fn build_site(tools: &[(&str, &str)], answer: Option<&str>) -> Outcome {
    let machine = tempfile::tempdir().unwrap();
    let log = machine.path().join("log");
    let usual = [("npm", ""), ("node", ""), ("rustc", "echo /nowhere"), ("sudo", "")];
    let scripts = usual.iter().chain(tools).map(|(name, body)| {
        let script = format!("#!/bin/sh\necho {name} \"$@\" >> '{}'\n{body}\n", log.display());
        (machine.path().join(name), script)
    });
    for (path, script) in scripts {
        std::fs::write(&path, script).unwrap();
        std::fs::set_permissions(&path, std::fs::Permissions::from_mode(0o755)).unwrap();
    }

    let line = format!("PATH='{}' '{}' site 2>&1", machine.path().display(), env!("CARGO_BIN_EXE_xtask"));
    let (program, arguments) = match answer {
        Some(_) => ("script", vec!["--quiet", "--return", "--command", &line, "/dev/null"]),
        None => ("sh", vec!["-c", &line]),
    };
    let mut command = Command::new(program);
    command.args(arguments).env("SHELL", "/bin/sh").env("RUST_BACKTRACE", "0");
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut keyboard = child.stdin.take().unwrap();
    keyboard.write_all(answer.unwrap_or_default().as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(!output.status.success());
    Outcome { said: String::from_utf8(output.stdout).unwrap(), ran: std::fs::read_to_string(log).unwrap() }
}

/// One test, because a script cannot start while another thread is writing one.
#[test]
fn set_up_harms_nothing_and_says_what_to_do() {
    no_package_is_removed();
    sudo_waits_for_a_yes();
    advice_fits_the_system();
}

fn no_package_is_removed() {
    let conflict = ("apt-get", "echo 'Remv rustup [1.27]'; echo 'Inst rustc-web'");
    let Outcome { said, ran } = build_site(&[RUSTUP, conflict, USER], None);
    assert!(said.contains("error: the proxy refused") && said.contains("would remove: rustup"), "{said}");
    assert!(!ran.contains("sudo") && ran.matches("apt-get").count() == ran.matches("--simulate").count(), "{ran}");

    let Outcome { ran, .. } = build_site(&[RUSTUP, APT, USER], None);
    let install = "sudo --non-interactive env DEBIAN_FRONTEND=noninteractive apt-get install --no-remove";
    assert!(ran.contains(install), "{ran}");
}

fn sudo_waits_for_a_yes() {
    for (answer, agrees) in [("y\n", true), ("\n", false), ("no\n", false)] {
        let Outcome { said, ran } = build_site(&[RUSTUP, APT, USER], Some(answer));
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
