//! Flags that contradict each other.
//!
//! clap's `conflicts_with` sees neither a flag's value nor a `--json` that stands before the command.

use crate::args::{Cli, Command, Format};
use clap::error::ErrorKind;
use clap::{CommandFactory, FromArgMatches};
use linrank_core::Standing;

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
        | Command::Unify { latex: true, .. }
            if cli.json =>
        {
            two_formats("--latex")
        }
        Command::Infer { latex: true, system, .. } if system.standing() == Some(Standing::Evaluated) => {
            format!("'--latex' prints the trace, and '--system {system}' has none. Use 'linrank reduce --latex'")
        }
        Command::Derive { format: Some(format), .. } if cli.json && format != Format::Json => {
            two_formats(&format!("--format {format}"))
        }
        Command::Derive { document: true, .. } if cli.json => two_formats("--document"),
        Command::Derive { document: true, format, .. } if format != Some(Format::Latex) => {
            "'--document' makes a LaTeX document, so it needs '--format latex'".into()
        }
        Command::Census { random: Some(0), .. } => {
            "'--random 0' would try no term. Give 1 or more, or leave it out to try every term".into()
        }
        Command::Completions { .. } if cli.json => {
            "'completions' prints a shell script, so it takes no '--json'".into()
        }
        _ => return None,
    };
    Some(message)
}

fn two_formats(flag: &str) -> String {
    format!("'--json' and '{flag}' ask for different output. Give one of them")
}
