//! The system's packages. Only `apt-get` is ever run, it removes nothing, and a person is asked before `sudo`.

use crate::shell::{Run, command, on_path};
use anyhow::{Context, Result, bail, ensure};
use std::io::{IsTerminal, stdin};

const OTHER_MANAGERS: [&str; 6] = ["dnf", "pacman", "zypper", "apk", "brew", "winget"];

/// The command that installs packages here.
pub fn manager() -> Option<&'static str> {
    ["apt-get"].into_iter().chain(OTHER_MANAGERS).find(|manager| on_path(manager).is_some())
}

/// Installs Debian's `packages`, or says how to get `what` on another system.
pub fn install(what: &str, packages: &str) -> Result<()> {
    match manager() {
        Some("apt-get") => {}
        Some(manager) => bail!("{what} is missing. Install it with {manager}, and run this again."),
        None => bail!("{what} is missing. Install it, and run this again."),
    }
    let removed = removals(packages);
    ensure!(removed.is_empty(), "{what} was not installed, because apt-get would remove: {}", removed.join(" "));

    let install = format!("apt-get install --no-remove --no-install-recommends {packages}");
    let by_hand = || format!("{what} is missing. Run `sudo {install}`, and then this again.");
    let sudo = if command("id -u").probe().as_deref() == Some("0") {
        ""
    } else if stdin().is_terminal() {
        ensure!(agrees(&format!("{what} is missing. Run `sudo {install}`?"))?, by_hand());
        "sudo"
    } else {
        "sudo --non-interactive"
    };
    eprintln!("{what} is missing. Installing it with apt-get: {packages}");
    command(&format!("{sudo} apt-get update -qq")).run().with_context(by_hand)?;
    command(&format!("{sudo} env DEBIAN_FRONTEND=noninteractive {install} -y -qq")).run().with_context(by_hand)
}

/// What installing would remove, as far as apt's present lists tell.
fn removals(packages: &str) -> Vec<String> {
    let plan = command(&format!("apt-get install --simulate --no-install-recommends {packages}")).probe();
    let removed = |line: &str| Some(line.strip_prefix("Remv ")?.split(' ').next()?.to_owned());
    plan.unwrap_or_default().lines().filter_map(removed).collect()
}

fn agrees(question: &str) -> Result<bool> {
    eprint!("{question} [y/N] ");
    let mut answer = String::new();
    stdin().read_line(&mut answer)?;
    Ok(["y", "yes"].contains(&answer.trim().to_lowercase().as_str()))
}
