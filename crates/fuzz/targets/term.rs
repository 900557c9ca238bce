//! Any bytes as a source file. What is read must print, read back, and take b steps.

#![no_main]

use linrank_core::{Budget, Calculus, Reading, Span, Strategy, System, decode, derive, infer, parse, parse_with};
use linrank_core::{roles, statements};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = decode(bytes);
    // Large numerals only make the run slow.
    if source
        .split(|c: char| !c.is_numeric() && c.is_ascii())
        .any(|run| run.chars().filter(|c| c.is_numeric()).count() > 2)
    {
        return;
    }
    let is_inside = |span: Span| source.get(span.range()).is_some();
    let coloured = roles(&source, Reading::Auto);
    assert!(coloured.iter().all(|&(span, _)| is_inside(span)));
    assert!(coloured.windows(2).all(|pair| pair[0].0.range().end <= pair[1].0.range().start));
    let mut last = None;
    for statement in statements(&source, Reading::Auto).iter().flat_map(|all| all.iter()) {
        assert!(is_inside(statement.span()));
        last = statement.program().inspect_err(|error| assert!(error.span().is_none_or(is_inside))).ok();
        for note in last.iter().flat_map(|program| program.detailed_notes()) {
            assert!(is_inside(note.span) && note.edit.is_none_or(|edit| is_inside(edit.span)));
        }
    }
    let program = match parse(&source) {
        Ok(program) => program,
        Err(error) => return assert!(error.span().is_none_or(is_inside)),
    };
    assert_eq!(last.as_ref().map(|last| last.term()), Some(program.term()));
    for &system in System::ALL.iter().filter(|system| !system.evaluates()) {
        if program.is_judgement()
            && let Ok(ruling) = program.judge(system)
        {
            assert_eq!(ruling.holds(), !ruling.to_string().starts_with("This does not hold"));
            assert!(!ruling.holds() || infer(&program, system).is_ok());
        }
    }
    let printed = program.term().to_string();
    assert_eq!(
        parse_with(&printed, Reading::Words).map(|again| again.term().clone()).as_ref(),
        Ok(program.term()),
        "{printed}"
    );
    let reduction = program.term().reduce(Strategy::Leftmost, Budget::default().max_steps(60).max_size(500));
    if reduction.normal_form().is_ok()
        && let Ok(typing) = infer(&program, System::Erasing)
    {
        assert_eq!(typing.count(), Some(&reduction.steps().into()));
        if let Ok(derivation) = derive(&program, Calculus::Erasing) {
            assert_eq!(derivation.check().map(|verdict| verdict.b), Ok(Some(reduction.steps())));
            assert!(derivation.to_latex().is_ascii());
        }
    }
});
