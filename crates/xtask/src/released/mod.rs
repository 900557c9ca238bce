//! Checks that today's core keeps what its releases promised: their whole public API is still there, and the crates
//! that were released with them still compile.

mod api;
mod signature;

use crate::shell::{Run, command, fresh_folder, root, target};
use anyhow::{Context, Result, ensure};
use api::Api;
use std::path::{Path, PathBuf};
use std::process::Command;

struct Release {
    commit: &'static str,
    /// That of `linrank-core`.
    version: &'static str,
    /// The folders in `crates` of the released crates that use the core.
    clients: &'static [&'static str],
    /// The files and folders outside `crates` that those crates compile in.
    included: &'static [&'static str],
}

/// Its API includes that of each earlier release.
const LATEST: Release = Release {
    commit: "ffa507b15a8d87196dccffa69922fc6e057247a7",
    version: "0.1.0",
    clients: &["cli", "playground", "wasm"],
    included: &["docs/course", "docs/glossary.md", "web/content"],
};
const RELEASES: [Release; 3] = [
    Release {
        commit: "66c6912f18c0dee7cf0cfe93d8d8ef5fbc35a96f",
        version: "0.1.0",
        clients: &["cli", "wasm"],
        included: &[],
    },
    Release {
        commit: "147e51d98667e3c84f294149d4f963ba8d0824a7",
        version: "0.1.0",
        clients: &["cli", "playground", "wasm"],
        included: &[],
    },
    LATEST,
];

pub fn run() -> Result<()> {
    find_releases()?;
    check()
}

/// [`run`], except that a shallow clone or a source tarball is no failure.
pub fn run_if_possible() -> Result<()> {
    if let Err(reason) = find_releases() {
        eprintln!("Skipped `cargo xtask released`. {reason}");
        return Ok(());
    }
    check()
}

fn find_releases() -> Result<()> {
    for Release { commit, .. } in RELEASES {
        ensure!(
            command(&format!("git cat-file -e {commit}^{{commit}}")).probe().is_some(),
            "The released crates come from commit {commit:.7}, which git does not find here. \
             Use a full clone, or run `git fetch --unshallow` in a shallow one."
        );
    }
    Ok(())
}

fn check() -> Result<()> {
    compare_api(LATEST.commit)?;
    RELEASES.iter().try_for_each(compile_clients)
}

fn compare_api(commit: &str) -> Result<()> {
    let released = core_api(&unpack(commit, &["core"], &[])?)?;
    let breaks = released.breaks_in(&core_api(&copy_todays_core()?)?);
    ensure!(breaks.is_empty(), "today's core breaks the public API of {commit:.7}:\n{}", breaks.join("\n"));
    println!("Today's core has all {} parts of the public API of {commit:.7}.", released.len());
    Ok(())
}

/// Edits the sources in `workspace`, which must be a copy.
fn core_api(workspace: &Path) -> Result<Api> {
    unhide(&workspace.join("crates/core/src"))?;
    let docs = folder().join("target/doc");
    fresh_folder(&docs)?;
    cargo("rustdoc --package linrank-core --lib --", workspace).args(api::RUSTDOC_FLAGS).run()?;
    Api::read(&docs.join("linrank_core.json"))
}

fn unhide(folder: &Path) -> Result<()> {
    for file in files_in(folder)? {
        if file.extension().is_some_and(|extension| extension == "rs") {
            std::fs::write(&file, api::unhidden(&std::fs::read_to_string(&file)?))?;
        }
    }
    Ok(())
}

fn compile_clients(&Release { commit, version, clients, included }: &Release) -> Result<()> {
    let workspace = unpack(commit, clients, included)?;
    // A JSON string is a TOML string too.
    let todays_core = format!("path = {}", serde_json::to_string(&root().join("crates/core"))?);
    edit_manifest(&workspace, &format!(r#"path = "crates/core", version = "{version}""#), &todays_core)?;
    edit_manifest(&workspace, "[workspace.lints.rust]", "[workspace.lints.rust]\ndeprecated = \"allow\"")?;
    cargo("check --workspace", &workspace)
        .run()
        .with_context(|| format!("the crates of {commit:.7} do not compile against today's core"))?;
    println!("The crates of {commit:.7} ({}) compile unchanged against today's core.", clients.join(", "));
    Ok(())
}

fn folder() -> PathBuf {
    target().join("released")
}

fn cargo(arguments: &str, workspace: &Path) -> Command {
    let mut cargo = command(&format!("cargo {arguments}"));
    // In the usual target folder, Cargo would take today's crates for the released ones: they have the same names
    // and the same paths within their workspaces.
    cargo.current_dir(workspace).env("CARGO_TARGET_DIR", folder().join("target"));
    // This lets a stable rustdoc write JSON for the core. Every command gets it, because some dependencies are
    // compiled again whenever it changes.
    cargo.env("RUSTC_BOOTSTRAP", "linrank_core");
    cargo
}

/// Makes a workspace of some crates of a commit, with that commit's settings.
fn unpack(commit: &str, crates: &[&str], included: &[&str]) -> Result<PathBuf> {
    let workspace = folder().join("workspace");
    fresh_folder(&workspace)?;
    command("git archive --output")
        .arg(workspace.join("release.tar"))
        .args([commit, "Cargo.toml"])
        .args(crates.iter().map(|name| format!("crates/{name}")))
        .args(included)
        .run()?;
    // `-m` dates the files now. Otherwise Cargo would reuse what it compiled from another commit's files.
    command("tar -xmf release.tar").current_dir(&workspace).run()?;
    finish_workspace(&workspace)?;
    Ok(workspace)
}

/// Makes a workspace of the core as it is in the working tree, committed or not.
fn copy_todays_core() -> Result<PathBuf> {
    let workspace = folder().join("workspace");
    fresh_folder(&workspace)?;
    for file in files_in(&root().join("crates/core"))?.into_iter().chain([root().join("Cargo.toml")]) {
        let copy = workspace.join(file.strip_prefix(root())?);
        std::fs::create_dir_all(copy.parent().unwrap_or(&workspace))?;
        std::fs::copy(file, copy)?;
    }
    finish_workspace(&workspace)?;
    Ok(workspace)
}

/// Makes the crates that are in the workspace its only members, and gives it today's locked versions.
fn finish_workspace(workspace: &Path) -> Result<()> {
    edit_manifest(workspace, r#"members = ["crates/*", "web"]"#, r#"members = ["crates/*"]"#)?;
    edit_manifest(workspace, "default-members =", "# default-members =")?;
    std::fs::copy(root().join("Cargo.lock"), workspace.join("Cargo.lock"))?;
    Ok(())
}

fn files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(files_in(&path)?);
        } else {
            files.push(path);
        }
    }
    Ok(files)
}

fn edit_manifest(workspace: &Path, old: &str, new: &str) -> Result<()> {
    let path = workspace.join("Cargo.toml");
    let manifest = std::fs::read_to_string(&path)?;
    ensure!(manifest.contains(old), "{} does not have `{old}`", path.display());
    Ok(std::fs::write(path, manifest.replace(old, new))?)
}
