//! Installs system packages with `apt-get`, which is never allowed to remove one. On a terminal, the user is asked
//! before `sudo`. Other package managers are only named, and never run.

use crate::shell::{Run, command, on_path};
use anyhow::{Context, Result, bail, ensure};
use std::io::{IsTerminal, stdin};
use std::sync::atomic::{AtomicBool, Ordering};

const OTHER_MANAGERS: [&str; 6] = ["dnf", "pacman", "zypper", "apk", "brew", "winget"];

/// Whether this run has updated apt's lists of packages.
static IS_UPDATED: AtomicBool = AtomicBool::new(false);

/// The command that installs packages here.
pub fn manager() -> Option<&'static str> {
    ["apt-get"].into_iter().chain(OTHER_MANAGERS).find(|manager| on_path(manager).is_some())
}

/// Installs Debian's `packages`, or says how to get `what` on another system.
pub fn install(what: &str, packages: &str) -> Result<()> {
    install_one_of(what, &[packages])
}

/// Like `install`, for packages whose names differ between distributions. Installs the first of the `choices` that
/// apt has.
pub fn install_one_of(what: &str, choices: &[&str]) -> Result<()> {
    match manager() {
        Some("apt-get") => {}
        Some(manager) => bail!("{what} is missing. Install it with {manager}, and run this again."),
        None => bail!("{what} is missing. Install it, and run this again."),
    }
    let packages = first_available(choices);
    let removed = removals(packages);
    ensure!(removed.is_empty(), "{what} was not installed, because apt-get would remove: {}", removed.join(" "));

    let by_hand = |packages| format!("{what} is missing. Run `sudo {}`, and then this again.", install_line(packages));
    let sudo = if command("id -u").probe().as_deref() == Some("0") {
        ""
    } else if stdin().is_terminal() {
        ensure!(agrees(&format!("{what} is missing. Run `sudo {}`?", install_line(packages)))?, by_hand(packages));
        "sudo"
    } else {
        "sudo --non-interactive"
    };
    eprintln!("{what} is missing. Installing it with apt-get.");
    if !IS_UPDATED.swap(true, Ordering::Relaxed) {
        command(&format!("{sudo} apt-get update -qq")).run().with_context(|| by_hand(packages))?;
    }
    // Choose again: on a new machine, apt knows no package until it has been updated.
    let packages = first_available(choices);
    let install = format!("{sudo} env DEBIAN_FRONTEND=noninteractive {} -y -qq", install_line(packages));
    command(&install).run().with_context(|| by_hand(packages))
}

fn install_line(packages: &str) -> String {
    format!("apt-get install --no-remove --no-install-recommends {packages}")
}

/// The first choice that apt can install. If there is none, the first of all, so that apt says what is wrong with it.
fn first_available<'a>(choices: &[&'a str]) -> &'a str {
    choices.iter().find(|packages| simulate(packages).is_some()).unwrap_or(&choices[0])
}

/// The steps that apt would take to install the packages, or `None` if it cannot install them.
fn simulate(packages: &str) -> Option<String> {
    command(&format!("apt-get install --simulate --no-install-recommends {packages}")).probe()
}

/// The packages that apt would remove in order to install these.
fn removals(packages: &str) -> Vec<String> {
    let removed = |line: &str| Some(line.strip_prefix("Remv ")?.split(' ').next()?.to_owned());
    simulate(packages).unwrap_or_default().lines().filter_map(removed).collect()
}

fn agrees(question: &str) -> Result<bool> {
    eprint!("{question} [y/N] ");
    let mut answer = String::new();
    stdin().read_line(&mut answer)?;
    Ok(["y", "yes"].contains(&answer.trim().to_lowercase().as_str()))
}
