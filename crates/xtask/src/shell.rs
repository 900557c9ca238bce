//! Running other programs from the repository's root.

use anyhow::{Context, Result, ensure};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::{Mutex, PoisonError};

/// Folders of tools that xtask has installed, which are searched before those of `PATH`.
static SEARCHED_FIRST: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

pub fn root() -> PathBuf {
    let manifest = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&manifest).ancestors().nth(2).unwrap_or(Path::new(".")).to_owned()
}

/// Cargo's folder for build products.
pub fn target() -> PathBuf {
    root().join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))
}

/// A command from a line that is split at spaces. There is no quoting, so add paths with `arg`.
pub fn command(line: &str) -> Command {
    let mut words = line.split_whitespace();
    let mut command = program(words.next().unwrap_or_default());
    command.args(words);
    command
}

/// The same, to be run in `folder`.
pub fn inside(folder: &Path, line: &str) -> Command {
    let mut command = command(line);
    command.current_dir(folder);
    command
}

pub fn program(name: impl AsRef<OsStr>) -> Command {
    let is_script = cfg!(windows) && ["npm", "npx"].iter().any(|script| name.as_ref() == *script);
    let mut command =
        Command::new(if is_script { Path::new(&name).with_extension("cmd") } else { PathBuf::from(&name) });
    command.current_dir(root());
    if let Ok(path) = std::env::join_paths(search_path()) {
        command.env("PATH", path);
    }
    command
}

pub trait Run {
    /// Runs the command and shows its output. Fails if the command fails.
    fn run(&mut self) -> Result<()>;
    /// Runs the command silently. Returns what it printed, or `None` if it is missing or fails.
    fn probe(&mut self) -> Option<String>;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        let words = std::iter::once(self.get_program()).chain(self.get_args());
        let line = words.map(OsStr::to_string_lossy).collect::<Vec<_>>().join(" ");
        eprintln!("$ {line}");
        let status = self.status().with_context(|| format!("cannot start `{line}`"))?;
        ensure!(status.success(), "`{line}` failed: {status}");
        Ok(())
    }

    fn probe(&mut self) -> Option<String> {
        let output = self.stdin(Stdio::null()).output().ok().filter(|output| output.status.success())?;
        Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }
}

/// Makes every later command, and the programs that it starts, look in `folder` first.
pub fn search_first(folder: PathBuf) {
    SEARCHED_FIRST.lock().unwrap_or_else(PoisonError::into_inner).insert(0, folder);
}

/// The folders in which programs are looked for, in order.
pub fn search_path() -> Vec<PathBuf> {
    let mut folders = SEARCHED_FIRST.lock().unwrap_or_else(PoisonError::into_inner).clone();
    folders.extend(std::env::var_os("PATH").iter().flat_map(std::env::split_paths));
    folders
}

pub fn on_path(name: &str) -> Option<PathBuf> {
    let file = format!("{name}{}", std::env::consts::EXE_SUFFIX);
    search_path().into_iter().map(|folder| folder.join(&file)).find(|path| path.is_file())
}

/// Makes an empty folder at `path`, and deletes the folder that was there.
pub fn fresh_folder(path: &Path) -> Result<()> {
    if path.exists() {
        std::fs::remove_dir_all(path)?;
    }
    Ok(std::fs::create_dir_all(path)?)
}
