//! Has Coq check `proofs/`, and compares the T_Q that it extracts with the engine. See `docs/proof.md`.

mod compare;
mod compile;
mod formulas;
mod prover;
mod terms;
mod theorems;

use crate::shell::{Run, fresh_folder, inside, root, target};
use anyhow::{Context, Result, ensure};
pub use prover::Prover;
use std::path::Path;
use theorems::{FILES, PROGRAMS, STATEMENTS, THEOREMS};

/// What `Print Assumptions` prints for a theorem that uses no axiom and no admitted lemma.
const NO_ASSUMPTION: &str = "Closed under the global context";

pub fn run() -> Result<()> {
    let prover = Prover::install()?;
    let (coq_warnings, ocaml_warnings) = if prover.warnings_are_errors() {
        println!("Checking the proofs with Coq {}. A warning is an error.", prover.version);
        ("-w +default", "-warn-error +a")
    } else {
        println!("The proofs are not tested with version {} of Coq or Rocq, so warnings are allowed.", prover.version);
        ("", "")
    };
    let folder = target().join("proofs");
    let sources = copy_sources(&folder)?;
    require_standard_library(&prover, &folder)?;
    compile::all(&prover, &folder, &sources, coq_warnings)?;
    audit(&prover, &folder)?;
    // A second, smaller checker reads the compiled proofs again.
    inside(&folder, &format!("{} -silent -Q . Linrank", prover.check))
        .args(FILES.map(|it| format!("Linrank.{it}")))
        .run()?;
    inside(&folder, "ocamlopt -w -a -c extracted.mli extracted.ml").run()?;
    // Warning 70 asks for an interface file, which a program has no use for.
    inside(&folder, &format!("ocamlopt -w +a-70 {ocaml_warnings} extracted.cmx driver.ml -o driver")).run()?;
    compare::run(&folder.join("driver"))?;
    formulas::run(&folder.join("driver"))
}

/// Copies the sources, from their folders too, side by side into an emptied `folder`. So no earlier result is reused.
/// Returns the Coq files' names.
fn copy_sources(folder: &Path) -> Result<Vec<String>> {
    fresh_folder(folder)?;
    let (mut sources, mut folders) = (Vec::new(), vec![root().join("proofs")]);
    while let Some(from) = folders.pop() {
        for entry in std::fs::read_dir(from)? {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            if entry.file_type()?.is_dir() {
                folders.push(entry.path());
            } else if name.ends_with(".v") || name.ends_with(".ml") {
                ensure!(!folder.join(&name).exists(), "two files of proofs/ are called {name}");
                std::fs::copy(entry.path(), folder.join(&name))?;
                sources.extend(name.ends_with(".v").then_some(name));
            }
        }
    }
    sources.sort();
    Ok(sources)
}

/// Rocq can be installed without its standard library, which is a package of its own.
fn require_standard_library(prover: &Prover, folder: &Path) -> Result<()> {
    std::fs::write(folder.join("UsesLibrary.v"), "From Coq Require List.\n")?;
    ensure!(
        inside(folder, prover.compile).arg("UsesLibrary.v").probe().is_some(),
        "`{}` cannot load the standard library. Install it (opam calls it rocq-stdlib), and run this again.",
        prover.compile
    );
    Ok(())
}

/// Fails unless each theorem has its statement, and uses no axiom and no admitted lemma.
fn audit(prover: &Prover, folder: &Path) -> Result<()> {
    // The statements are imported last, so that no other file can give their names another meaning.
    let mut script = format!("From Linrank Require Import {} {PROGRAMS} {STATEMENTS}.\n", FILES.join(" "));
    for (theorem, statement) in THEOREMS {
        script += &format!(
            "Definition audited_{theorem} : {statement} := {theorem}.\nPrint Assumptions audited_{theorem}.\n"
        );
    }
    std::fs::write(folder.join("Audit.v"), script)?;
    let said = inside(folder, prover.compile).args(["-Q", ".", "Linrank", "Audit.v"]).probe();
    let said = said.context("a theorem is missing, or has another statement: compile Audit.v in target/proofs")?;
    let mut answers = said.lines();
    for (theorem, statement) in THEOREMS {
        let answer = answers.next().unwrap_or("nothing");
        println!("{theorem} : {statement}\n  Print Assumptions: {answer}");
        ensure!(answer == NO_ASSUMPTION, "{theorem} rests on an assumption");
    }
    Ok(())
}
