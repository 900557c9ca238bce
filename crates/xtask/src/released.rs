//! Checks that the core's released API still stands: the released command and wasm crate must compile against it.

use crate::shell::{Run, command, fresh_folder, root, target};
use anyhow::{Context, Result, ensure};
use std::path::Path;

const RELEASE: &str = "66c6912f18c0dee7cf0cfe93d8d8ef5fbc35a96f";

pub fn run() -> Result<()> {
    ensure!(has_release(), "{}", why_not());
    check()
}

/// [`run`], except that a shallow clone or a source tarball is no failure.
pub fn run_if_possible() -> Result<()> {
    if !has_release() {
        eprintln!("Skipped `cargo xtask released`. {}", why_not());
        return Ok(());
    }
    check()
}

fn has_release() -> bool {
    command(&format!("git cat-file -e {RELEASE}^{{commit}}")).probe().is_some()
}

fn why_not() -> String {
    format!(
        "The released crates come from commit {RELEASE:.7}, which git does not find here. \
         Use a full clone, or run `git fetch --unshallow` in a shallow one."
    )
}

fn check() -> Result<()> {
    let folder = target().join("released");
    let workspace = folder.join("workspace");
    unpack(&workspace)?;
    use_todays_core(&workspace)?;
    // In a shared target folder, Cargo would take today's crates for the released ones: they have the same names
    // and the same paths within their workspaces.
    command("cargo check --workspace")
        .current_dir(&workspace)
        .env("CARGO_TARGET_DIR", folder.join("target"))
        .run()
        .with_context(|| format!("the crates of {RELEASE:.7} do not compile against today's core"))?;
    println!("The command and the wasm crate of {RELEASE:.7} compile unchanged against today's core.");
    Ok(())
}

fn unpack(workspace: &Path) -> Result<()> {
    fresh_folder(workspace)?;
    command("git archive --output")
        .arg(workspace.join("release.tar"))
        .args([RELEASE, "Cargo.toml", "crates/cli", "crates/wasm"])
        .run()?;
    command("tar -xf release.tar").current_dir(workspace).run()
}

/// Keeps the released workspace's settings, but with two members, and with today's core and locked versions.
fn use_todays_core(workspace: &Path) -> Result<()> {
    // A JSON string is a TOML string too.
    let core = format!("path = {}", serde_json::to_string(&root().join("crates/core"))?);
    let path = workspace.join("Cargo.toml");
    let manifest = std::fs::read_to_string(&path)?
        .replace(r#"members = ["crates/*", "web"]"#, r#"members = ["crates/*"]"#)
        .replace(r#"default-members = ["crates/core", "crates/cli"]"#, "")
        .replace(r#"path = "crates/core", version = "0.1.0""#, &core);
    std::fs::write(path, manifest)?;
    std::fs::copy(root().join("Cargo.lock"), workspace.join("Cargo.lock"))?;
    Ok(())
}
