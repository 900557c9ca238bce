//! Flags that contradict each other.
//!
//! clap's `conflicts_with` sees neither a flag's value nor a `--json` that stands before the command.

use crate::args::{Cli, Command, Format, Layout, SystemChoice};
use clap::error::ErrorKind;
use clap::{CommandFactory, FromArgMatches};
use linrank_core::{Strategy, System};

/// Reads the command line. If flags contradict each other, it exits as for any other usage error.
pub fn parse_or_exit() -> Cli {
    let mut linrank = Cli::command();
    let matches = linrank.get_matches_mut();
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    if let Some(message) = contradiction(&cli) {
        let command = matches.subcommand_name().and_then(|name| linrank.find_subcommand(name));
        command.unwrap_or(&linrank).clone().error(ErrorKind::ArgumentConflict, message).exit();
    }
    cli
}

fn contradiction(cli: &Cli) -> Option<String> {
    let message = match cli.command {
        Command::Infer { latex: true, .. }
        | Command::Reduce { latex: true, .. }
        | Command::Expand { latex: true, .. }
        | Command::Growth { latex: true, .. }
        | Command::Unify { latex: true, .. }
            if cli.json =>
        {
            two_formats("--latex")
        }
        Command::Expand { svg: true, .. } | Command::Growth { svg: true, .. } if cli.json => two_formats("--svg"),
        Command::Growth { csv: true, .. } if cli.json => two_formats("--csv"),
        Command::Infer { predict: true, system: SystemChoice::Only(system), .. } if !system.has_other_counts() => {
            let reason = system.why_no_prediction(Strategy::default()).unwrap_or_default();
            format!(
                "'--system {system}' has no predictions. {reason} Use '--predict' with {}",
                systems_that(System::has_other_counts)
            )
        }
        Command::Infer { profile: true, system: SystemChoice::Only(system), .. } if !system.expands() => {
            format!("'--system {system}' has no profile. Use '--profile' with {}", systems_that(System::expands))
        }
        Command::Derive { format: Some(format), .. } if cli.json && format != Format::Json => {
            two_formats(&format!("--format {format}"))
        }
        Command::Census { random: Some(0), .. } => {
            "'--random 0' would try no term. Give 1 or more, or leave it out to try every term".into()
        }
        Command::Completions { .. } if cli.json => {
            "'completions' prints a shell script, so it takes no '--json'".into()
        }
        _ => return without_latex(cli),
    };
    Some(message)
}

/// A flag that shapes LaTeX, where none is printed.
fn without_latex(cli: &Cli) -> Option<String> {
    let (layout, call, needed) = match cli.command {
        Command::Infer { latex: false, layout, call, .. } => (layout, call, "--latex"),
        Command::Reduce { latex: false, layout, .. }
        | Command::Expand { latex: false, layout, .. }
        | Command::Growth { latex: false, layout, .. }
        | Command::Unify { latex: false, layout, .. } => (layout, None, "--latex"),
        Command::Derive { format, layout, .. } if format != Some(Format::Latex) => (layout, None, "--format latex"),
        _ => return None,
    };
    let (flag, effect) = match layout {
        Layout { document: true, .. } => ("--document", "makes a LaTeX document"),
        Layout { class: Some(_), .. } => ("--class", "chooses a LaTeX class"),
        _ if call.is_some() => ("--call", "chooses a call to print as LaTeX"),
        _ => return None,
    };
    Some(if cli.json { two_formats(flag) } else { format!("'{flag}' {effect}, so it needs '{needed}'") })
}

/// Some of the systems, as a list in a sentence.
fn systems_that(are_wanted: fn(System) -> bool) -> String {
    let systems = System::ALL.iter().filter(|&&system| are_wanted(system));
    let mut names: Vec<&str> = systems.map(|system| system.name()).collect();
    let last = names.pop().unwrap_or_default();
    format!("{} or {last}", names.join(", "))
}

fn two_formats(flag: &str) -> String {
    format!("'--json' and '{flag}' ask for different output. Give one of them")
}
