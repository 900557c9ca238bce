//! Asks the extracted T_Q and the engine for the same typings and counts, in the notation of `proofs/driver.ml`.

use super::terms::{self, FREE, Tree};
use crate::shell::{program, target};
use anyhow::{Context, Result, bail, ensure};
use linrank_core::{Refusal, Strategy, System, Term, TypeRef, TypeShape};
use std::fs::File;
use std::path::Path;
use std::rc::Rc;

const LARGEST_CLOSED: u32 = 7;
const OPEN_TERMS: usize = 50_000;
const LARGEST_OPEN: u32 = 40;
const SEED: u64 = 2211;
pub const REFUSED: &str = "refused";

pub fn run(driver: &Path) -> Result<()> {
    let closed: Vec<_> = (1..=LARGEST_CLOSED).flat_map(|size| terms::all(size, 0)).collect();
    let mut rng = fastrand::Rng::with_seed(SEED);
    let open: Vec<_> = (0..=LARGEST_OPEN).cycle().take(OPEN_TERMS).map(|size| terms::open(&mut rng, size)).collect();
    for system in [System::Paper, System::Affine, System::Erasing] {
        for (trees, kind, size) in [(&closed, "closed", LARGEST_CLOSED), (&open, "seeded open", LARGEST_OPEN)] {
            let counts = compare(system, trees, &ask(driver, system.name(), trees)?)?;
            let (all, typed, largest) = (trees.len(), counts.len(), counts.iter().max().unwrap_or(&0));
            println!("{system}: the same on {all} {kind} terms up to size {size}; {typed} typed, b up to {largest}.");
            ensure!((all / 10..all).contains(&typed), "at least a tenth of the terms must be typed, and some refused");
        }
    }
    Ok(())
}

/// One line for each term. The `topic` is a system, or `formula`.
pub fn ask(driver: &Path, topic: &str, trees: &[Rc<Tree>]) -> Result<String> {
    let questions = target().join("proofs/questions");
    std::fs::write(&questions, trees.iter().map(|tree| format!("{topic} {tree}\n")).collect::<String>())?;
    let output = program(driver).stdin(File::open(questions)?).output()?;
    ensure!(output.status.success(), "the extracted T_Q failed: {}", String::from_utf8_lossy(&output.stderr));
    let answers = String::from_utf8(output.stdout)?;
    ensure!(answers.lines().count() == trees.len(), "the extracted program did not answer each term once");
    Ok(answers)
}

/// Fails at the first term on which the engine gives another answer. Returns b for each term that has one.
fn compare(system: System, trees: &[Rc<Tree>], answers: &str) -> Result<Vec<u64>> {
    let mut counts = Vec::new();
    for (tree, extracted) in trees.iter().zip(answers.lines()) {
        let term = tree.term()?;
        let [engine, extracted] = [&engine_answer(&term, system)?, extracted].map(renumbered);
        ensure!(engine == extracted, "under {system}, {term} gets\n  {engine} from the engine, but\n  {extracted}");
        counts.extend(engine.split(' ').next().and_then(|b| b.parse::<u64>().ok()));
    }
    Ok(counts)
}

fn engine_answer(term: &Term, system: System) -> Result<String> {
    let typing = match term.predict(system) {
        Ok(typing) => typing,
        Err(Refusal::Limit(limit)) => bail!("the engine met a limit on {term}: {limit}"),
        Err(_) => return Ok(REFUSED.into()),
    };
    let mut words = vec![typing.b().context("the system has no b")?];
    for (mark, strategy) in
        [("V", Strategy::CallByValue), ("A", Strategy::Applicative), ("H", Strategy::Head), ("N", Strategy::CallByName)]
    {
        words.extend(typing.steps(strategy).map(|steps| format!("{mark}{steps}")));
    }
    for (index, free) in FREE.iter().enumerate() {
        let declarations = typing.judgement().env().filter(|(name, _)| name == free);
        for member in declarations.flat_map(|(_, sequence)| sequence.members()) {
            words.push(format!("x{index}"));
            write_type(member, &mut words);
        }
    }
    words.push(":".into());
    write_type(typing.judgement().ty(), &mut words);
    Ok(words.join(" "))
}

fn write_type(ty: TypeRef<'_>, words: &mut Vec<String>) {
    words.push(match ty.shape() {
        TypeShape::Var(number) => format!("a{number}"),
        TypeShape::Lolli(..) => "-o".into(),
        TypeShape::Arrow(members, _) => format!("-> {}", members.members().len()),
        other => format!("{other:?}"),
    });
    if let Some((members, result)) = ty.sides() {
        members.members().chain([result]).for_each(|part| write_type(part, words));
    }
}

/// The answer with its type variables numbered in reading order.
fn renumbered(answer: &str) -> String {
    let mut seen = Vec::new();
    let rename = |word: &str| {
        if !word.starts_with('a') {
            return word.to_owned();
        }
        if !seen.iter().any(|variable| variable == word) {
            seen.push(word.to_owned());
        }
        format!("a{}", seen.iter().take_while(|variable| *variable != word).count())
    };
    answer.split(' ').map(rename).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_names_of_type_variables_may_differ() {
        let variable = |index| Rc::new(Tree::Var(index));
        let applied = [Rc::new(Tree::App(variable(0), variable(1)))];
        let agrees = |answer: &str| compare(System::Paper, &applied, answer).is_ok();
        assert!(agrees("0 V0 A0 H0 N0 x0 -o a7 a3 x1 a7 : a3"));
        for wrong in [
            REFUSED,
            "1 V0 A0 H0 N0 x0 -o a7 a3 x1 a7 : a3",
            "0 V1 A0 H0 N0 x0 -o a7 a3 x1 a7 : a3",
            "0 V0 A1 H0 N0 x0 -o a7 a3 x1 a7 : a3",
            "0 V0 A0 H0 N0 x0 -o a7 a3 x1 a3 : a7",
            "0 V0 A0 H0 N0 x0 -o a7 a7 x1 a7 : a7",
            "0 V0 A0 H1 N0 x0 -o a7 a3 x1 a7 : a3",
            "0 V0 A0 H0 N1 x0 -o a7 a3 x1 a7 : a3",
        ] {
            assert!(!agrees(wrong), "{wrong}");
        }
    }

    #[test]
    fn affine_gives_an_unused_variable_a_new_type() {
        let constant = [Rc::new(Tree::Lam(Rc::new(Tree::Var(1))))];
        let agrees = |answer: &str| compare(System::Affine, &constant, answer).is_ok();
        assert!(agrees("0 V0 x0 a0 : -o a1 a0"));
        for wrong in [REFUSED, "0 V0 x0 a0 : -o a0 a0", "0 V0 x0 a0 : -> 0 a0"] {
            assert!(!agrees(wrong), "{wrong}");
        }
    }
}
