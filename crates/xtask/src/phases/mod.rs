//! The phases of `cargo xtask test` and `cargo xtask ci`. See `docs/development.md`.

mod report;
mod schedule;

use crate::proofs::{self, Prover};
use crate::shell::{Run, command, fresh_folder, program, target};
use crate::wasm::{self, Toolchain};
use crate::{browsers, dist, lint, released, setup};
use anyhow::Result;
use clap::ValueEnum;
use schedule::{Job, Schedule, Sharing};
use std::path::Path;

/// In the order in which they start: `style` for an early answer, and then the long ones, so that the short ones can
/// fill the gaps at the end.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Phase {
    Tools,
    Style,
    Proofs,
    RustTests,
    Site,
    Clippy,
    NpmPackage,
    Firefox,
    Webkit,
    Released,
    BuildTests,
    Chromium,
}

impl Phase {
    fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    /// The phases whose products it uses.
    fn needs(self) -> &'static [Self] {
        match self {
            Self::Tools | Self::Style | Self::Proofs | Self::RustTests | Self::Released | Self::BuildTests => &[],
            Self::Site | Self::Clippy | Self::NpmPackage => &[Self::Tools],
            Self::Firefox | Self::Webkit => &[Self::Site],
            Self::Chromium => &[Self::Site, Self::NpmPackage],
        }
    }

    /// Installs the system packages that it uses. Two phases must never run `apt-get` at once, so this is done for
    /// all of them before they start.
    fn install_packages(self) -> Result<()> {
        match self {
            Self::Style => setup::shellcheck(),
            Self::Proofs => Prover::install().map(drop),
            Self::RustTests => setup::latex(),
            Self::Clippy => setup::cxx(),
            Self::Firefox => setup::firefox().map(drop),
            Self::Webkit => setup::webkit(),
            Self::Chromium => setup::chromium().map(drop),
            Self::Tools | Self::Site | Self::NpmPackage | Self::Released | Self::BuildTests => Ok(()),
        }
    }

    pub fn run(self) -> Result<()> {
        match self {
            Self::Tools => Toolchain::install().map(drop),
            Self::Style => lint::style(),
            Self::Proofs => proofs::run(),
            Self::RustTests => rust_tests(),
            Self::Site => dist::site_and_single_file(&Toolchain::install()?),
            Self::Clippy => lint::clippy(),
            Self::NpmPackage => dist::npm_package(&Toolchain::install()?),
            Self::Firefox => browsers::firefox(),
            Self::Webkit => browsers::webkit(),
            Self::Released => released::run_if_possible(),
            Self::BuildTests => program(setup::node_for_tests()?).args(["--test", "tests/tools/build.test.js"]).run(),
            Self::Chromium => browsers::playwright()?.run(),
        }
    }

    fn job(self, xtask: &Path) -> Job {
        let mut command = program(xtask);
        command.arg("phase").arg(self.name());
        // Playwright keeps the cores busy by itself.
        let sharing = if self == Self::Chromium { Sharing::LastAndAlone } else { Sharing::BesideOthers };
        Job { name: self.name(), command, needs: self.needs().iter().map(|phase| phase.name()).collect(), sharing }
    }
}

fn rust_tests() -> Result<()> {
    setup::latex()?;
    command("cargo test --locked --workspace --exclude linrank-fuzz --no-fail-fast -- --include-ignored").run()?;
    // That built the examples too. `cargo run` would choose other features, and compile the core again.
    ["strategies", "units"].iter().try_for_each(|example| program(target().join("debug/examples").join(example)).run())
}

pub fn test() -> Result<()> {
    run_all(|phase| !matches!(phase, Phase::Style | Phase::Clippy | Phase::Proofs), None)
}

pub fn ci(corpus: Option<&Path>) -> Result<()> {
    run_all(|_| true, corpus)
}

fn run_all(is_wanted: fn(Phase) -> bool, corpus: Option<&Path>) -> Result<()> {
    let runs_here = |phase| phase != Phase::Webkit || cfg!(target_os = "linux");
    let phases: Vec<_> = Phase::value_variants().iter().copied().filter(|&it| is_wanted(it) && runs_here(it)).collect();
    let (xtask, logs) = (std::env::current_exe()?, target().join("phases"));
    let mut jobs: Vec<_> = phases.iter().map(|phase| phase.job(&xtask)).collect();
    if let Some(folder) = corpus {
        let mut command = program(&xtask);
        command.args(["corpus", "--no-build"]).arg(std::path::absolute(folder)?);
        let needs = vec![Phase::RustTests.name()];
        jobs.push(Job { name: "corpus".into(), command, needs, sharing: Sharing::BesideOthers });
    }
    fresh_folder(&logs)?;

    let mut schedule = Schedule::new(jobs, logs);
    schedule.set_up("toolchain", || {
        setup::node()?;
        if phases.contains(&Phase::Clippy) {
            setup::rust_linters()?;
        }
        wasm::install_target().map(drop)
    });
    // From here on, `tools` only runs Cargo, so it can compile while apt-get downloads.
    schedule.start_early(&Phase::Tools.name());
    schedule.set_up("packages", || phases.iter().try_for_each(|phase| phase.install_packages()));
    schedule.finish()
}
