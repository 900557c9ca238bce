//! Any bytes as a source file. What is read must print, read back, and take b steps.

#![no_main]

use linrank_core::{Budget, Calculus, Reading, Strategy, System, decode, derive, infer, parse, parse_with, reduce};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = decode(bytes);
    // Large numerals only make the run slow.
    if source
        .split(|c: char| !c.is_numeric() && c.is_ascii())
        .any(|run| run.chars().filter(|c| c.is_numeric()).count() > 2)
    {
        return;
    }
    let program = match parse(&source) {
        Ok(program) => program,
        Err(error) => return assert!(error.span().is_none_or(|span| source.get(span.range()).is_some())),
    };
    let printed = program.term().to_string();
    assert_eq!(
        parse_with(&printed, Reading::Words).map(|again| again.term().clone()).as_ref(),
        Ok(program.term()),
        "{printed}"
    );
    let reduction = reduce(program.term(), Strategy::Leftmost, Budget::default().max_steps(60).max_size(500));
    if reduction.normal_form().is_ok()
        && let Ok(typing) = infer(&program, System::Erasing)
    {
        assert_eq!(typing.b(), Some(reduction.steps().to_string()));
        if let Ok(derivation) = derive(&program, Calculus::Erasing) {
            assert_eq!(derivation.check().map(|verdict| verdict.b), Ok(Some(reduction.steps())));
            assert!(derivation.to_latex().is_ascii());
        }
    }
});
