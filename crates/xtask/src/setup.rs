//! Installs what is missing, and says so. Tools built from source go to a cache outside the checkout,
//! so that every clone shares them.

use crate::packages;
use crate::shell::{Run, command, on_path, program, root};
use anyhow::{Context, Result};
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn node() -> Result<()> {
    if command("npm --version").probe().is_none() {
        packages::install("Node.js", "nodejs npm")?;
    }
    command("node web/build/install.js").run()
}

/// The browser tests need a newer Node.js than the build does, and than Debian 12 has.
pub fn node_for_tests() -> Result<PathBuf> {
    const MAJOR: u32 = 20;
    node()?;
    let major = command("node -p parseInt(process.versions.node)").probe().and_then(|major| major.parse::<u32>().ok());
    if major >= Some(MAJOR) {
        return on_path("node").context("node is not on PATH");
    }
    let folder = cache()?.join("node-22");
    let binary = folder.join("node_modules/node/bin/node");
    if !binary.exists() {
        eprintln!("Installing Node.js 22 from npm into {}", folder.display());
        command("npm install --no-audit --no-fund node@22 --prefix").arg(&folder).run()?;
    }
    Ok(binary)
}

/// The browser named by the variable `setting`, or else the first of `names` on `PATH`.
fn browser(setting: &str, names: &[&str]) -> Result<PathBuf> {
    let find = || std::env::var_os(setting).map(PathBuf::from).or_else(|| names.iter().find_map(|name| on_path(name)));
    if find().is_none() {
        packages::install(&format!("A browser (or set {setting} to one)"), names[0])?;
    }
    find().with_context(|| format!("{} is not on PATH", names[0]))
}

pub fn chromium() -> Result<PathBuf> {
    browser("CHROMIUM", &["chromium", "chromium-browser", "google-chrome"])
}

pub fn firefox() -> Result<PathBuf> {
    browser("FIREFOX", &["firefox-esr", "firefox"])
}

/// WebKitGTK's driver, and a display for it.
pub fn webkit() -> Result<()> {
    if ["WebKitWebDriver", "xvfb-run", "xauth"].into_iter().all(|tool| on_path(tool).is_some()) {
        return Ok(());
    }
    packages::install("WebKitGTK's WebDriver with Xvfb", "webkit2gtk-driver xvfb xauth")
}

pub fn latex() -> Result<()> {
    let has = |file: &str| command("kpsewhich").arg(file).probe().is_some();
    if on_path("pdflatex").is_some() && ["bussproofs.sty", "beamer.cls", "pgfcore.sty"].into_iter().all(has) {
        return Ok(());
    }
    let texlive = "texlive-latex-base texlive-latex-recommended texlive-pictures texlive-science";
    packages::install("pdflatex with bussproofs and Beamer", texlive)
}

/// Debian's Coq brings the OCaml compiler with it.
pub fn coq() -> Result<()> {
    if ["coqc", "coqdep", "coqchk", "ocamlopt"].into_iter().all(|tool| on_path(tool).is_some()) {
        return Ok(());
    }
    packages::install("Coq with OCaml", "coq")
}

pub fn linters() -> Result<()> {
    for (tool, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if command(&format!("cargo {tool} --version")).probe().is_none() {
            eprintln!("Installing {component} with rustup");
            command(&format!("rustup component add {component}")).run()?;
        }
    }
    match on_path("shellcheck") {
        Some(_) => Ok(()),
        None => packages::install("ShellCheck", "shellcheck"),
    }
}

/// libFuzzer is written in C++, so even checking the fuzz targets needs a compiler for it.
pub fn cxx() -> Result<()> {
    on_path("c++").map_or_else(|| packages::install("A C++ compiler", "g++"), |_| Ok(()))
}

fn cache() -> Result<PathBuf> {
    let named = |variable: &str| std::env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from);
    let base = named("XDG_CACHE_HOME").or_else(|| Some(std::env::home_dir()?.join(".cache")));
    Ok(base.context("there is no home folder to keep tools in")?.join("linrank"))
}

/// The folder that holds `binary` at this version, which is built from `package` if need be.
pub fn cargo_tool(binary: &str, package: &str, version: &str, flags: &str) -> Result<PathBuf> {
    let is_right = |path: &Path| {
        program(path).arg("--version").probe().is_some_and(|said| said.split(' ').any(|word| word == version))
    };
    if let Some(folder) = on_path(binary).filter(|path| is_right(path)).as_deref().and_then(Path::parent) {
        return Ok(folder.to_owned());
    }
    let prefix = cache()?.join(format!("{binary}-{version}"));
    if !is_right(&prefix.join("bin").join(binary)) {
        eprintln!("Installing {package} {version} into {}. This takes some minutes, once.", prefix.display());
        let mut install: Command = command(&format!("cargo install --force {package}@{version} {flags} --root"));
        // These tools run for a second, so compiling them quickly matters more than their speed.
        let quick = [("LTO", "off"), ("OPT_LEVEL", "0"), ("CODEGEN_UNITS", "256")];
        install.arg(&prefix).envs(quick.map(|(key, value)| (format!("CARGO_PROFILE_RELEASE_{key}"), value))).run()?;
    }
    Ok(prefix.join("bin"))
}

/// The version of a crate in `Cargo.lock`.
pub fn locked_version(name: &str) -> Result<String> {
    let lock = std::fs::read_to_string(root().join("Cargo.lock"))?;
    let mut entry = lock.lines().skip_while(|line| *line != format!("name = \"{name}\""));
    let version = entry.nth(1).and_then(|line| line.split('"').nth(1));
    Ok(version.with_context(|| format!("{name} is not in Cargo.lock"))?.to_owned())
}
