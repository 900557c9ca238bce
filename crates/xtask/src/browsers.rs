//! Runs the tests and scripts that need a browser, on a site that is already built.

use crate::setup;
use crate::shell::{Run, command, program};
use anyhow::Result;
use std::process::Command;

/// The command that runs a script with Chromium at hand.
pub fn chromium_script(script: &str) -> Result<Command> {
    let mut node = program(setup::node_for_tests()?);
    node.arg(script).envs(setup::chromium()?);
    Ok(node)
}

/// The command that runs `tests/browser`.
pub fn playwright() -> Result<Command> {
    let mut playwright = chromium_script("node_modules/@playwright/test/cli.js")?;
    playwright.args(["test", "--config", "tests"]);
    Ok(playwright)
}

pub fn firefox() -> Result<()> {
    let mut node = program(setup::node_for_tests()?);
    node.args(["--test", "tests/engines/firefox.js"]).envs(setup::firefox()?).run()
}

pub fn webkit() -> Result<()> {
    setup::webkit()?;
    let mut display = command("xvfb-run --auto-servernum");
    display.arg("--server-args=-screen 0 1400x1000x24");
    display.arg(setup::node_for_tests()?).args(["--test", "tests/engines/webkit.js"]).run()
}
