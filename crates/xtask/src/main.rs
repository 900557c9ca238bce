//! The project's chores. Each command first installs whatever it needs.

mod browsers;
mod corpus;
mod dist;
mod fuzz;
mod install;
mod lint;
mod packages;
mod phases;
mod proofs;
mod released;
mod setup;
mod shell;
mod wasm;

use anyhow::Result;
use clap::Parser;
use phases::Phase;
use shell::{Run, command, program};
use std::path::PathBuf;
use std::process::{Command, ExitCode};
use wasm::Toolchain;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about = "Builds, serves and tests linrank. Each command installs what it needs.")]
enum Task {
    /// Build the playground and serve it on this machine
    Serve {
        #[arg(long, default_value_t = 8080)]
        port: u16,
        /// Optimise little, so that an edit shows in seconds
        #[arg(long)]
        quick: bool,
    },
    /// Test the Rust code, the LaTeX, the packages, and the release build in Chromium, Firefox and WebKit
    Test,
    /// Run all of `lint`, `proofs` and `test`, side by side
    Ci {
        /// Also run `corpus` on this folder
        #[arg(long, value_name = "FOLDER")]
        corpus: Option<PathBuf>,
    },
    /// Run one phase of `ci` again, without the phases that it needs
    Phase { phase: Phase },
    /// Run only the browser tests, on a quick build, with these arguments for Playwright
    Browser {
        /// Use the release build, and test the npm package too
        #[arg(long)]
        release: bool,
        #[arg(allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
    /// Run the main flow, a talk, the single file and embed.js in Firefox
    Firefox,
    /// Run the main flow, a talk, the single file and embed.js in WebKitGTK
    Webkit,
    /// Run rustfmt, clippy (native and wasm), rustdoc, Prettier, ESLint, tsc, ShellCheck and our conventions
    Lint,
    /// Check the proofs with Coq, and compare the T_Q that they extract with the engine
    Proofs,
    /// Build the static site, the single HTML file and the npm tarball into dist/
    Dist,
    /// Build only the static site, into dist/site
    Site,
    /// Measure everything that docs/performance.md reports
    Bench {
        /// A built copy of the authors' program, to measure side by side
        #[arg(long, value_name = "PROGRAM")]
        authors: Option<PathBuf>,
        /// lennart.lam from lambda-n-ways
        #[arg(long, value_name = "FILE")]
        lennart: Option<PathBuf>,
    },
    /// Check every normal form and count of a lambda-n-ways folder
    Corpus {
        folder: PathBuf,
        /// Use the command that `cargo test` has built
        #[arg(long)]
        no_build: bool,
    },
    /// Install the command from a git URL and from its packages, and use the library from outside
    Install,
    /// Check that the core keeps its released public API, and that the released crates still compile against it
    Released,
    /// Fuzz each reader of untrusted text
    Fuzz {
        /// For each target
        #[arg(long, default_value_t = 180)]
        seconds: u32,
    },
    /// Record the README's screenshot and animation from the real page
    Record,
    /// Save screenshots of every view at four sizes, to look at
    Screenshots { folder: PathBuf },
}

fn main() -> ExitCode {
    let Err(error) = run(Task::parse()) else { return ExitCode::SUCCESS };
    // With RUST_BACKTRACE set, returning the error would push what failed off the screen.
    eprintln!("Error: {error:#}");
    ExitCode::FAILURE
}

fn run(task: Task) -> Result<()> {
    let build_all = || dist::all(&Toolchain::install()?);
    match task {
        Task::Serve { port, quick } => serve(port, if quick { "--cargo-profile quick" } else { "--release" }),
        Task::Test => phases::test(),
        Task::Ci { corpus } => phases::ci(corpus.as_deref()),
        Task::Phase { phase } => phase.run(),
        Task::Browser { release: true, arguments } => {
            build_all()?;
            browsers::playwright()?.args(arguments).run()
        }
        Task::Browser { release: false, arguments } => {
            let folder = dist::quick(&Toolchain::install()?)?;
            browsers::playwright()?.args(arguments).env("QUICK_DIST", folder).run()
        }
        Task::Firefox => build_all().and_then(|()| browsers::firefox()),
        Task::Webkit => build_all().and_then(|()| browsers::webkit()),
        Task::Lint => lint::style().and_then(|()| lint::clippy()),
        Task::Proofs => proofs::run(),
        Task::Dist => build_all(),
        Task::Site => dist::site(&Toolchain::install()?),
        Task::Bench { authors, lennart } => bench(authors, lennart),
        Task::Corpus { folder, no_build: false } => corpus::build_and_run(&folder),
        Task::Corpus { folder, no_build: true } => corpus::run(&folder),
        Task::Install => install::run(),
        Task::Released => released::run(),
        Task::Fuzz { seconds } => fuzz::run(seconds),
        Task::Record => with_chromium("tests/tools/record.js")?.run(),
        Task::Screenshots { folder } => {
            with_chromium("tests/tools/screenshots.js")?.arg(std::path::absolute(folder)?).run()
        }
    }
}

fn serve(port: u16, build_flags: &str) -> Result<()> {
    let toolchain = Toolchain::install()?;
    println!("The playground will be at http://127.0.0.1:{port}/ once it is built.");
    let line = format!("trunk serve {build_flags} --offline --no-autoreload --address 127.0.0.1 --port {port} --dist");
    let mut trunk = toolchain.command(&line);
    trunk.arg(shell::target().join("served")).env("LINRANK_AS_RELEASED", "yes");
    // A service worker would outlive the server, and meet whatever uses the port next.
    trunk.env("LINRANK_OFFLINE", "no").run()
}

/// Builds everything, and returns the command that runs a script with Chromium at hand.
fn with_chromium(script: &str) -> Result<Command> {
    dist::all(&Toolchain::install()?)?;
    browsers::chromium_script(script)
}

fn bench(authors: Option<PathBuf>, lennart: Option<PathBuf>) -> Result<()> {
    let mut browser = with_chromium("tests/tools/bench.js")?;
    command("cargo build --locked --release --package linrank-cli --package linrank-bench").run()?;
    let (release, terms) = (shell::target().join("release"), shell::target().join("bench-terms.json"));
    let mut native = program(release.join("linrank-bench"));
    native.arg("--linrank").arg(release.join("linrank")).arg("--terms").arg(&terms);
    for (flag, path) in [("--authors", authors), ("--lennart", lennart)] {
        if let Some(path) = path {
            native.arg(flag).arg(std::path::absolute(path)?);
        }
    }
    native.run()?;
    browser.arg(terms).run()
}
