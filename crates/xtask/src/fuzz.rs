//! Runs each fuzz target, from seeds that it can nearly read.

use crate::setup;
use crate::shell::{self, Run, program};
use anyhow::Result;

pub fn run(seconds: u32) -> Result<()> {
    setup::cxx()?;
    let fuzzer = setup::cargo_tool("cargo-fuzz", "cargo-fuzz", "0.13.2", "--locked")?.join("cargo-fuzz");
    for target in ["term", "types", "link", "derivation"] {
        let corpus = shell::target().join("fuzz").join(target);
        std::fs::create_dir_all(&corpus)?;
        if target == "term" {
            let spellings = std::fs::read_to_string(shell::root().join("tests/cases/spellings.jsonl"))?;
            for (at, row) in spellings.lines().enumerate() {
                let row: serde_json::Value = serde_json::from_str(row)?;
                std::fs::write(corpus.join(format!("spelling-{at}")), row["input"].as_str().unwrap_or_default())?;
            }
        }
        // The core has no unsafe code, so a sanitizer would add nothing but the need for a nightly compiler.
        let mut run = program(&fuzzer);
        run.args(["run", "--sanitizer", "none", "--fuzz-dir", "crates/fuzz", target])
            .arg(&corpus)
            .args(["tests/fixtures/v1", "--"]);
        run.args([
            &format!("-max_total_time={seconds}"),
            "-timeout=10",
            "-dict=crates/fuzz/tokens.dict",
            "-verbosity=0",
            "-print_funcs=0",
            "-print_final_stats=1",
        ]);
        run.arg(format!("-max_len={}", if target == "derivation" { 4096 } else { 256 })).run()?;
    }
    Ok(())
}
