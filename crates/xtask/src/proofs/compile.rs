//! Compiles the Coq files side by side, each after those that it imports.

use super::Prover;
use crate::shell::{Run, inside};
use anyhow::{Context, Result, ensure};
use std::collections::HashMap;
use std::path::Path;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The name of each module that `text` mentions by a file with this extension.
fn modules<'a>(text: &'a str, extension: &'a str) -> impl Iterator<Item = &'a str> {
    text.split_whitespace().filter_map(move |file| file.trim_start_matches("./").strip_suffix(extension))
}

/// What each module imports, from lines such as `B.vo B.glob: B.v A.vo`.
fn imports(rules: &str) -> HashMap<&str, Vec<&str>> {
    let rules = rules.lines().filter_map(|rule| rule.split_once(':'));
    rules.filter_map(|(made, needed)| Some((modules(made, ".vo").next()?, modules(needed, ".vo").collect()))).collect()
}

pub fn all(prover: &Prover, folder: &Path, sources: &[String], flags: &str) -> Result<()> {
    let ask = |option: &str| {
        let said = inside(folder, &format!("{} -Q . Linrank {option}", prover.dependencies)).args(sources).probe();
        said.with_context(|| format!("`{}` failed", prover.dependencies))
    };
    let (sorted, rules) = (ask("-sort")?, ask("")?);
    // Both answers may also name files of installed libraries, which are compiled already.
    let order: Vec<&str> = modules(&sorted, ".v").filter(|module| sources.contains(&format!("{module}.v"))).collect();
    ensure!(order.len() == sources.len(), "`{}` did not list every file", prover.dependencies);
    let imports = imports(&rules);
    let succeeded: HashMap<&str, OnceLock<bool>> = order.iter().map(|&module| (module, OnceLock::new())).collect();

    let compile = |module: &str| {
        let mut imported = imports.get(module).into_iter().flatten().filter_map(|import| succeeded.get(import));
        let line = format!("{} {flags} {} -Q . Linrank {module}.v", prover.compile, prover.output_flag());
        imported.all(|outcome| *outcome.wait()) && inside(folder, &line).run().is_ok()
    };
    // Modules are taken in order, so whatever a thread waits for is already in the hands of another.
    let next = AtomicUsize::new(0);
    std::thread::scope(|scope| {
        for _ in 0..2 * std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some(module) = order.get(next.fetch_add(1, Ordering::Relaxed)) {
                    succeeded[module].get_or_init(|| compile(module));
                }
            });
        }
    });
    let failed = order.iter().find(|&module| succeeded[module].get() != Some(&true));
    ensure!(failed.is_none(), "{}.v does not compile", failed.unwrap_or(&""));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn imports_are_read_from_the_rules_for_compiled_files() {
        let read = imports("A.vo A.glob: A.v\nA.vio: A.v\n./B.vo B.glob: B.v ./A.vo /lib/worker\nB.vio: B.v A.vio");
        assert_eq!(read, HashMap::from([("A", vec![]), ("B", vec!["A"])]));
    }
}
