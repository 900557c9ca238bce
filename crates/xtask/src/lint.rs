//! The checks that run none of the project's code.

use crate::setup;
use crate::shell::{Run, command, program};
use crate::wasm::{TARGET, Toolchain};
use anyhow::Result;

/// The checks that compile no Rust.
pub fn style() -> Result<()> {
    setup::rust_linters()?;
    setup::shellcheck()?;
    let node = setup::node_for_tests()?;
    command("cargo fmt --all --check").run()?;
    program(&node).args(["node_modules/prettier/bin/prettier.cjs", "--check", "."]).run()?;
    program(&node).args(["--test", "tests/tools/conventions.test.js", "tests/tools/manual.test.js"]).run()?;
    program(&node).args(["node_modules/eslint/bin/eslint.js", "--max-warnings", "0"]).run()?;
    program(&node).arg("node_modules/typescript/bin/tsc").run()?;
    command("shellcheck .ci/run").run()
}

/// Runs clippy for this machine and for wasm, and then rustdoc.
pub fn clippy() -> Result<()> {
    setup::rust_linters()?;
    setup::cxx()?;
    let toolchain = Toolchain::install()?;
    command("cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    let packages = "--package linrank-web --package linrank-worker --package linrank-wasm";
    toolchain.command(&format!("cargo clippy --locked {packages} --target {TARGET} -- -D warnings")).run()?;
    command("cargo doc --locked --no-deps --package linrank-core").env("RUSTDOCFLAGS", "-D warnings").run()
}
