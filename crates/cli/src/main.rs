//! The `linrank` command. See `docs/command-line.md`.

mod args;
mod census;
mod conflicts;
mod diagnostic;
mod input;
mod output;
mod script;

use args::{Cli, Command, Format, Layout, TermInput};
use clap::CommandFactory;
use diagnostic::Context;
use linrank_core::{Budget, Census, Link, MAX_DERIVATION_BYTES, MAX_SOURCE_BYTES, Options, Program, Report};
use output::{BAD_INPUT, Output, REFUSED};
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    let cli = conflicts::parse_or_exit();
    let mut output = Output::new(cli.json);
    match run(cli.command, &mut output).and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            // If writing to standard error fails too, the exit status is the only report of the failure.
            let _ = writeln!(io::stderr(), "error: Cannot write the result: {error}");
            ExitCode::from(BAD_INPUT)
        }
        _ => ExitCode::from(output.status),
    }
}

fn run(command: Command, output: &mut Output) -> io::Result<()> {
    let mut options = Options::default();
    match command {
        Command::Infer { input, system, trace, predict, profile, latex, call, layout, expand, style } => {
            let latex = latex.then(|| layout.options(call));
            (options.expand, options.predict, options.types) = (expand, predict, style.types);
            (options.reading, options.profile, options.trace) = (input.reading, profile, trace);
            system.apply(&mut options);
            each_term(&input, output, |output, term| output.report(&Report::infer(term.text, options), term, latex))
        }
        Command::Judge { input, system, style } => {
            (options.reading, options.system, options.types) = (input.reading, system, style.types);
            each_term(&input, output, |output, term| output.report(&Report::judge(term.text, options), term, None))
        }
        Command::Reduce { input, strategy, max_steps, max_size, trace, latex, layout, expand } => {
            let latex = latex.then(|| layout.options(None));
            options.expand = expand;
            options.budget = budget(max_steps, max_size);
            (options.reading, options.strategy, options.trace) = (input.reading, strategy, trace);
            each_term(&input, output, |output, term| output.report(&Report::reduce(term.text, options), term, latex))
        }
        Command::Expand { input, system, trace, latex, svg, layout, expand } => {
            let latex = latex.then(|| layout.options(None));
            (options.reading, options.trace, options.expand) = (input.reading, trace, expand);
            system.apply(&mut options);
            each_term(&input, output, |output, term| {
                let report = Report::expand(term.text, options);
                match report.expansion() {
                    Some(expansion) if svg => {
                        output.text(expansion.to_svg()).and_then(|()| output.notes(&report.notes()))
                    }
                    Some(_) => output.report(&report, term, latex),
                    None => output.report(&report, term, None),
                }
            })
        }
        Command::Growth { input, varying, csv, latex, svg, log, layout } => {
            let (latex, variation) = (latex.then(|| layout.options(None)), varying.into());
            options.reading = input.reading;
            each_term(&input, output, |output, term| {
                let report = Report::vary(term.text, options, &variation);
                let file = match report.growth() {
                    Some(growth) if csv => growth.to_csv(),
                    Some(growth) if svg => growth.to_svg(log),
                    _ => return output.report(&report, term, latex),
                };
                output.text(file).and_then(|()| output.notes(&report.notes()))
            })
        }
        Command::Run { file, system, reading, max_steps, max_size, style } => {
            options.types = style.types;
            (options.reading, options.budget) = (reading, budget(max_steps, max_size));
            system.apply(&mut options);
            with_text(None, file.as_deref(), MAX_SOURCE_BYTES, output, |output, whole| {
                script::run(output, whole, options)
            })
        }
        Command::Derive { input, system, format, layout, expand, style } => {
            (options.expand, options.types) = (expand, style.types);
            let format = format.unwrap_or(Format::Text);
            output.json |= format == Format::Json;
            (options.reading, options.calculus) = (input.reading, system);
            each_term(&input, output, |output, term| derive(output, term, options, format, layout))
        }
        Command::Check { file } => with_text(None, Some(&file), MAX_DERIVATION_BYTES, output, |output, context| {
            output.report(&Report::check(context.text), context, None)
        }),
        Command::Unify { equations, file, latex, layout, style } => {
            options.types = style.types;
            let latex = latex.then(|| layout.options(None));
            let argument = (!equations.is_empty()).then(|| equations.join(", "));
            with_text(argument.as_deref(), file.as_deref(), MAX_SOURCE_BYTES, output, |output, context| {
                output.report(&Report::unify_with(context.text, options), context, latex)
            })
        }
        Command::Rank { ty } => with_text(Some(&ty), None, MAX_SOURCE_BYTES, output, |output, context| {
            output.report(&Report::rank(context.text), context, None)
        }),
        Command::Census { size, system, random, seed, list } => {
            let census =
                random.map_or_else(|| Census::all(system, size), |count| Census::random(system, size, count, seed));
            if let (Ok(census), true) = (&census, list) {
                return (0..census.parts()).try_for_each(|part| output.text(census.list_part(part)));
            }
            let report = census.map_or_else(Report::from, |census| {
                let tally = census::run(&census);
                output.status =
                    if tally.counterexamples.is_empty() && tally.mispredicted.is_empty() { 0 } else { REFUSED };
                Report::census(&census, tally)
            });
            output.report(&report, Context::default(), None)
        }
        Command::Link { input, base, system, strategy } => each_program(&input, output, |output, term, program| {
            let notes: Vec<String> = program.detailed_notes().into_iter().map(|note| note.message).collect();
            output.notes(&notes)?;
            let mut link = Link::new(term.text);
            (link.system, link.strategy, link.reading) = (system, strategy, input.reading);
            let address =
                base.as_deref().and_then(|base| base.split('#').next()).unwrap_or("").to_owned() + &link.encode();
            if output.json {
                output.text(format_args!("{}\n", serde_json::json!({ "ok": true, "link": address })))
            } else {
                output.text(address + "\n")
            }
        }),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "linrank", &mut script);
            output.text(String::from_utf8_lossy(&script))
        }
    }
}

fn budget(max_steps: Option<u64>, max_size: Option<usize>) -> Budget {
    let budget = max_steps.into_iter().fold(Budget::default(), Budget::max_steps);
    max_size.into_iter().fold(budget, Budget::max_size)
}

fn with_text(
    argument: Option<&str>,
    file: Option<&Path>,
    limit: usize,
    output: &mut Output,
    work: impl FnOnce(&mut Output, Context<'_>) -> io::Result<()>,
) -> io::Result<()> {
    match input::read(argument, file, limit) {
        Ok(source) => work(output, Context { text: &source.text, name: source.name.as_deref(), ..Context::default() }),
        Err(message) => output.usage(&message),
    }
}

fn each_term(
    input: &TermInput,
    output: &mut Output,
    mut work: impl FnMut(&mut Output, Context<'_>) -> io::Result<()>,
) -> io::Result<()> {
    with_text(input.term.as_deref(), input.file.as_deref(), MAX_SOURCE_BYTES, output, |output, whole| {
        if !input.lines && !output.json && linrank_core::is_blank(whole.text) {
            return output.usage(input::NO_INPUT);
        }
        let lines = whole.text.lines().enumerate().filter(|(_, text)| !linrank_core::is_blank(text));
        if !input.lines || whole.text.len() > MAX_SOURCE_BYTES {
            return work(output, whole);
        }
        for (done, (line, text)) in lines.enumerate() {
            if done > 0 && !output.json {
                output.text("\n")?;
            }
            work(output, Context { text, line, ..whole })?;
        }
        Ok(())
    })
}

fn each_program(
    input: &TermInput,
    output: &mut Output,
    mut work: impl FnMut(&mut Output, Context<'_>, Program) -> io::Result<()>,
) -> io::Result<()> {
    each_term(input, output, |output, term| match linrank_core::parse_with(term.text, input.reading) {
        Ok(program) => work(output, term, program),
        Err(error) => output.report(&error.into(), term, None),
    })
}

fn derive(output: &mut Output, term: Context<'_>, options: Options, format: Format, layout: Layout) -> io::Result<()> {
    let report = Report::derive(term.text, options);
    let Some(derivation) = report.derivation() else { return output.report(&report, term, None) };
    output.notes(&report.notes())?;
    match format {
        _ if output.json => output.text(derivation.to_json() + "\n"),
        Format::Latex => output.latex(&report, layout.options(None)),
        Format::Svg => output.text(derivation.to_svg()),
        Format::Text | Format::Json => output.text(&report),
    }
}
