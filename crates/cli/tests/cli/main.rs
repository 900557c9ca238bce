//! The command, run through a shell as users run it.

#![cfg(unix)]

mod commands;
mod conflicts;
mod docs;
mod limits;
mod script;

use std::path::Path;
use std::process::Command;

struct Outcome {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Outcome {
    fn json(&self) -> Vec<serde_json::Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

fn shell_in(folder: &Path, line: &str) -> Outcome {
    let binaries = Path::new(env!("CARGO_BIN_EXE_linrank")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    let output = Command::new("sh").args(["-c", line]).env("PATH", path).current_dir(folder).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// Runs a line in a folder that holds `content` as the file `input`.
fn with_file(content: impl AsRef<[u8]>, line: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("input"), content).unwrap();
    shell_in(folder.path(), line)
}

fn shell(line: &str) -> Outcome {
    with_file("", line)
}
