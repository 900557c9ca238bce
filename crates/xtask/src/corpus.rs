//! Runs the terms of Stephanie Weirich's lambda-n-ways, which are kept outside this repository.

use crate::shell::{Run, command, program, target};
use anyhow::{Context, Result, ensure};
use serde_json::Value;
use std::path::Path;

fn linrank(arguments: &str, file: &Path, lines: bool) -> Result<Vec<Value>> {
    let mut linrank = program(target().join("debug/linrank"));
    linrank.args(arguments.split(' ')).args(lines.then_some("--lines")).args(["--json", "--file"]).arg(file);
    String::from_utf8(linrank.output()?.stdout)?.lines().map(|line| Ok(serde_json::from_str(line)?)).collect()
}

/// The recorded counts. They stand in comments, above or below their terms.
fn recorded_counts(text: &str) -> Vec<&str> {
    let counts =
        text.lines().filter_map(|line| line.strip_prefix("-- numSubsts:").or(line.strip_prefix("-- num substs:")));
    counts.map(str::trim).collect()
}

pub fn build_and_run(folder: &Path) -> Result<()> {
    command("cargo build --locked --package linrank-cli").run()?;
    run(folder)
}

/// Uses the command that is in `target/debug`.
pub fn run(folder: &Path) -> Result<()> {
    let (mut terms, mut counted, mut typed, mut limited) = (0, 0, 0, 0);
    for entry in std::fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))? {
        let expected_file = std::path::absolute(entry?.path())?;
        let Some(stem) = expected_file.to_str().and_then(|name| name.strip_suffix(".nf.lam")) else {
            continue;
        };
        let (file, lines) = (Path::new(stem).with_extension("lam"), !stem.ends_with("lennart"));
        let text = std::fs::read_to_string(&file)?;
        let counts = recorded_counts(&text);
        let (reduced, inferred) = (linrank("reduce", &file, lines)?, linrank("infer --system any-rank", &file, lines)?);
        let expected = linrank("reduce --max-steps 0", &expected_file, lines)?;
        ensure!([inferred.len(), expected.len()] == [reduced.len(); 2], "{stem}: the files have different lengths");
        ensure!(counts.is_empty() || counts.len() == reduced.len(), "{stem}: some terms have no count");
        for (at, ((reduced, inferred), expected)) in reduced.iter().zip(&inferred).zip(&expected).enumerate() {
            let normal_form =
                |report: &Value| Some(linrank_core::parse(report["normal_form"].as_str()?).ok()?.term().clone());
            ensure!(
                normal_form(reduced).is_some() && normal_form(reduced) == normal_form(expected),
                "{stem}, term {at}: wrong normal form"
            );
            ensure!(counts.get(at).is_none_or(|&count| reduced["steps"] == count), "{stem}, term {at}: wrong count");
            let at_limit = inferred["error"]["kind"] == "limit";
            ensure!(at_limit || inferred["b"] == reduced["steps"], "{stem}, term {at}: any-rank gives another count");
            *(if at_limit { &mut limited } else { &mut typed }) += 1;
        }
        (terms, counted) = (terms + reduced.len(), counted + counts.len());
    }
    ensure!(terms > 0, "{} holds no terms", folder.display());
    println!(
        "{terms} normal forms and {counted} recorded counts match. any-rank gives the count for {typed} and a limit for {limited}."
    );
    Ok(())
}
