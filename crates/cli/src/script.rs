//! `linrank run`: every statement of a text, in order.

use crate::diagnostic::Context;
use crate::output::Output;
use linrank_core::{Options, Report, statements};
use std::io;

const NO_STATEMENT: &str = "There is nothing to run. Give a file with a term, or send one to standard input.";

pub fn run(output: &mut Output, mut context: Context<'_>, options: Options) -> io::Result<()> {
    let all = match statements(context.text, options.reading) {
        Ok(all) if all.is_empty() => return output.usage(NO_STATEMENT),
        Ok(all) => all,
        Err(error) => return output.report(&error.into(), context, None),
    };
    for (done, statement) in all.iter().enumerate() {
        let bytes = statement.span().range();
        context = context.moved_to(bytes.start);
        if !output.json {
            let gap = if done > 0 { "\n" } else { "" };
            output.text(format_args!("{gap}line {}: {}\n", context.line + 1, on_one_line(&context.text[bytes])))?;
        }
        output.report(&Report::run(statement, options), context, None)?;
    }
    Ok(())
}

/// The start of a statement, without anything that a terminal would act on.
fn on_one_line(statement: &str) -> String {
    const SHOWN: usize = 100;
    let mut letters = statement.chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let start: String = letters.by_ref().take(SHOWN).collect();
    let more = letters.next().map(|_| "…");
    start.split_whitespace().chain(more).collect::<Vec<&str>>().join(" ")
}
