//! Has Coq check `proofs/`, and compares the T_Q that it extracts with the engine. See `docs/proof.md`.

mod compare;
mod terms;

use crate::setup;
use crate::shell::{Run, command, fresh_folder, root, target};
use anyhow::{Context, Result, ensure};
use std::path::Path;
use std::process::Command;

/// Each theorem of `Theorems.v`, with the statement of `Statements.v` that it must have.
const THEOREMS: [(&str, &str); 5] = [
    ("paper_counts_steps", "Statements.b_counts_steps Statements.paper"),
    ("paper_conjecture", "Statements.strong_soundness Statements.paper"),
    ("erasing_counts_steps", "Statements.b_counts_steps Statements.erasing"),
    ("paper_tight_correctness", "Statements.tight_correctness Statements.paper"),
    ("infer_computes_T_Q", "Statements.computes_T_Q Executable.infer"),
];

/// All that `Print Assumptions` says of a theorem that has none.
const NO_ASSUMPTION: &str = "Closed under the global context";

pub fn run() -> Result<()> {
    setup::coq()?;
    let folder = target().join("proofs");
    compile(&folder)?;
    for (theorem, statement) in THEOREMS {
        audit(&folder, theorem, statement)?;
    }
    // A second, smaller checker reads the compiled proofs again.
    inside(&folder, "coqchk -silent -Q . Linrank Linrank.Theorems").run()?;
    inside(&folder, "ocamlopt -w -a -c extracted.mli extracted.ml").run()?;
    // Warning 70 asks for an interface file, which a program has no use for.
    inside(&folder, "ocamlopt -w +a-70 -warn-error +a extracted.cmx driver.ml -o driver").run()?;
    compare::run(&folder.join("driver"))
}

fn inside(folder: &Path, line: &str) -> Command {
    let mut command = command(line);
    command.current_dir(folder);
    command
}

/// Compiles a copy of every file, from nothing. A warning is an error.
fn compile(folder: &Path) -> Result<()> {
    fresh_folder(folder)?;
    let mut sources = Vec::new();
    for entry in std::fs::read_dir(root().join("proofs"))? {
        let path = entry?.path();
        if let Some(name) = path.file_name().filter(|_| path.extension().is_some_and(|end| end == "v" || end == "ml")) {
            std::fs::copy(&path, folder.join(name))?;
            sources.extend(name.to_str().filter(|name| name.ends_with(".v")).map(String::from));
        }
    }
    sources.sort();
    let order = inside(folder, "coqdep -Q . Linrank -sort").args(&sources).probe().context("coqdep failed")?;
    order.split_whitespace().try_for_each(|file| inside(folder, "coqc -w +default -Q . Linrank").arg(file).run())
}

/// Fails unless the theorem has that statement and rests on nothing.
fn audit(folder: &Path, theorem: &str, statement: &str) -> Result<()> {
    let script = format!(
        "From Linrank Require Statements Executable Theorems.\n\
         Definition audited : {statement} := Theorems.{theorem}.\n\
         Print Assumptions audited.\n"
    );
    std::fs::write(folder.join("Audit.v"), script)?;
    let said = inside(folder, "coqc -Q . Linrank Audit.v").probe();
    let said = said.with_context(|| format!("Theorems.v has no `{theorem} : {statement}`"))?;
    println!("{theorem} : {}\n  Print Assumptions: {said}", statement.replace("Statements.", ""));
    ensure!(said == NO_ASSUMPTION, "{theorem} rests on an assumption");
    Ok(())
}
