//! The project's chores. Each command first installs whatever it needs.

mod corpus;
mod dist;
mod fuzz;
mod install;
mod packages;
mod proofs;
mod released;
mod setup;
mod shell;
mod wasm;

use anyhow::Result;
use clap::Parser;
use shell::{Run, command, program};
use std::path::PathBuf;
use std::process::Command;
use wasm::{TARGET, Toolchain};

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about = "Builds, serves and tests linrank. Each command installs what it needs.")]
enum Task {
    /// Build the playground and serve it on this machine
    Serve {
        #[arg(long, default_value_t = 8080)]
        port: u16,
    },
    /// Run every test: Rust, LaTeX, the packages, and the release build in Chromium, Firefox and WebKit
    Test,
    /// Run only the browser tests, on a quick build, with these arguments for Playwright
    Browser {
        /// Use the release build, and test the npm package too
        #[arg(long)]
        release: bool,
        #[arg(allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
    /// Run the main flow, a talk and the single file in Firefox
    Firefox,
    /// Run the main flow, a talk and the single file in WebKitGTK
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
    Corpus { folder: PathBuf },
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

fn main() -> Result<()> {
    match Task::parse() {
        Task::Serve { port } => {
            let toolchain = Toolchain::install()?;
            println!("The playground will be at http://127.0.0.1:{port}/ once it is built.");
            let serve =
                format!("trunk serve --release --offline --no-autoreload --address 127.0.0.1 --port {port} --dist");
            // A service worker would outlive the server, and meet whatever uses the port next.
            toolchain.command(&serve).arg(shell::target().join("served")).env("LINRANK_OFFLINE", "no").run()
        }
        Task::Test => {
            setup::latex()?;
            command("cargo test --locked --workspace --exclude linrank-fuzz -- --include-ignored").run()?;
            for example in ["strategies", "units"] {
                command("cargo run --locked --package linrank-core --example").arg(example).run()?;
            }
            released::run_if_possible()?;
            browser_tests(&[])?;
            program(setup::node_for_tests()?).args(["--test", "tests/tools/build.test.js"]).run()?;
            in_firefox()?;
            if cfg!(target_os = "linux") { in_webkit() } else { Ok(()) }
        }
        Task::Browser { release: true, arguments } => browser_tests(&arguments),
        Task::Browser { release: false, arguments } => quick_browser_tests(&arguments),
        Task::Firefox => dist::all(&Toolchain::install()?).and_then(|()| in_firefox()),
        Task::Webkit => dist::all(&Toolchain::install()?).and_then(|()| in_webkit()),
        Task::Lint => lint(),
        Task::Proofs => proofs::run(),
        Task::Dist => dist::all(&Toolchain::install()?),
        Task::Site => dist::site(&Toolchain::install()?),
        Task::Bench { authors, lennart } => bench(authors, lennart),
        Task::Corpus { folder } => corpus::run(&folder),
        Task::Install => install::run(),
        Task::Released => released::run(),
        Task::Fuzz { seconds } => fuzz::run(seconds),
        Task::Record => with_chromium("tests/tools/record.js")?.run(),
        Task::Screenshots { folder } => {
            with_chromium("tests/tools/screenshots.js")?.arg(std::path::absolute(folder)?).run()
        }
    }
}

/// Builds everything, and returns the command that runs a script with Chromium at hand.
fn with_chromium(script: &str) -> Result<Command> {
    dist::all(&Toolchain::install()?)?;
    chromium_script(script)
}

fn chromium_script(script: &str) -> Result<Command> {
    let mut node = program(setup::node_for_tests()?);
    node.arg(script).envs(setup::chromium()?);
    Ok(node)
}

const PLAYWRIGHT: &str = "node_modules/@playwright/test/cli.js";

fn browser_tests(arguments: &[String]) -> Result<()> {
    with_chromium(PLAYWRIGHT)?.args(["test", "--config", "tests"]).args(arguments).run()
}

fn quick_browser_tests(arguments: &[String]) -> Result<()> {
    let folder = dist::quick(&Toolchain::install()?)?;
    chromium_script(PLAYWRIGHT)?.args(["test", "--config", "tests"]).args(arguments).env("QUICK_DIST", folder).run()
}

fn in_firefox() -> Result<()> {
    let mut node = program(setup::node_for_tests()?);
    node.args(["--test", "tests/engines/firefox.js"]).envs(setup::firefox()?).run()
}

fn in_webkit() -> Result<()> {
    setup::webkit()?;
    let mut display = command("xvfb-run --auto-servernum");
    display.arg("--server-args=-screen 0 1400x1000x24");
    display.arg(setup::node_for_tests()?).args(["--test", "tests/engines/webkit.js"]).run()
}

fn lint() -> Result<()> {
    setup::linters()?;
    setup::cxx()?;
    let (toolchain, node) = (Toolchain::install()?, setup::node_for_tests()?);
    command("cargo fmt --all --check").run()?;
    command("cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    let wasm = format!(
        "cargo clippy --locked --package linrank-web --package linrank-worker --package linrank-wasm --target {TARGET} -- -D warnings"
    );
    toolchain.command(&wasm).run()?;
    command("cargo doc --locked --no-deps --package linrank-core").env("RUSTDOCFLAGS", "-D warnings").run()?;
    program(&node).args(["node_modules/prettier/bin/prettier.cjs", "--check", "."]).run()?;
    program(&node).args(["--test", "tests/tools/conventions.test.js"]).run()?;
    program(&node).args(["node_modules/eslint/bin/eslint.js", "--max-warnings", "0"]).run()?;
    program(&node).arg("node_modules/typescript/bin/tsc").run()?;
    command("shellcheck .ci/run").run()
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
