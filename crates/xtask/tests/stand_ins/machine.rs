//! A machine is a folder of shell scripts that stand in for its programs, and that folder is all of `PATH`.

use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};
use tempfile::TempDir;

/// Each test holds this, because a script cannot start while another thread is writing one.
pub fn turn() -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    TURN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The name of a program, and the body of the script that stands in for it.
pub type Tool<'a> = (&'a str, &'a str);

pub const RUSTUP: Tool = ("rustup", "echo 'error: the proxy refused' >&2; exit 1");
pub const APT: Tool = ("apt-get", "");
pub const USER: Tool = ("id", "echo 1000");
pub const ROOT: [Tool; 2] = [("id", "echo 0"), ("env", r#"shift; exec "$@""#)];
/// A Rust that has the wasm target, and build tools that succeed without doing anything.
pub const BUILD: [Tool; 4] =
    [("rustc", "echo /"), ("cargo", r#"echo "CFLAGS=$CFLAGS" >> "$LOG""#), ("trunk", ""), ("wasm-bindgen", "")];

pub struct Machine(TempDir);

pub struct Outcome {
    pub said: String,
    /// The scripts that ran, each with its arguments.
    pub ran: String,
    pub succeeded: bool,
}

impl Machine {
    /// Has the `tools`, and otherwise a recent Node.js and a Rust without the wasm target. It has a home folder, and a
    /// repository with only the files that xtask reads.
    pub fn with(tools: &[Tool]) -> Self {
        let machine = Self(tempfile::tempdir().unwrap());
        let usual = [("npm", ""), ("node", "echo v22.13.0"), ("rustc", "echo /nowhere"), ("sudo", "")];
        for (name, body) in usual.iter().chain(tools) {
            machine.script(&format!("bin/{name}"), body);
        }
        machine.file("repository/Cargo.lock", "name = \"wasm-bindgen\"\nversion = \"0.2.0\"\n");
        machine.file("repository/proofs/Theorems.v", "");
        machine
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn file(&self, name: &str, text: &str) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn script(&self, path: &str, body: &str) {
        self.file(path, &format!("#!/bin/sh\necho \"${{0##*/}}\" \"$@\" >> \"$LOG\"\n{body}\n"));
        std::fs::set_permissions(self.path(path), std::fs::Permissions::from_mode(0o755)).unwrap();
    }

    pub fn xtask(&self, task: &str) -> Outcome {
        self.xtask_answering(task, None)
    }

    /// With an `answer`, the command runs on a terminal, where that answer is typed.
    pub fn xtask_answering(&self, task: &str, answer: Option<&str>) -> Outcome {
        self.file("log", "");
        let line = format!("PATH='{}' '{}' {task} 2>&1", self.path("bin").display(), env!("CARGO_BIN_EXE_xtask"));
        let (program, arguments) = match answer {
            Some(_) => ("script", vec!["--quiet", "--return", "--command", &line, "/dev/null"]),
            None => ("sh", vec!["-c", &line]),
        };
        let mut command = Command::new(program);
        command.args(arguments).env_clear().env("PATH", std::env::var_os("PATH").unwrap()).env("SHELL", "/bin/sh");
        command.env("HOME", self.0.path()).env("LOG", self.path("log")).env("CFLAGS", "-pipe");
        command.env("CARGO_MANIFEST_DIR", self.path("repository/crates/xtask"));
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut keyboard = child.stdin.take().unwrap();
        keyboard.write_all(answer.unwrap_or_default().as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let (said, ran) =
            (String::from_utf8(output.stdout).unwrap(), std::fs::read_to_string(self.path("log")).unwrap());
        Outcome { said, ran, succeeded: output.status.success() }
    }
}

/// Stands in for any of Coq's or Rocq's programs, and accepts every proof.
pub fn prover(version: &str) -> String {
    format!(
        r#"case "$*" in
            --print-version) echo {version} 5.3.0 ;;
            *-sort*) echo /library/List.v ./Theorems.v ;;
            *Audit.v) while read -r word _; do
                [ "$word" != Print ] || echo Closed under the global context
            done < Audit.v ;;
        esac"#
    )
}
