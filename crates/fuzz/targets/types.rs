//! Any text as a type and as equations.

#![no_main]

use linrank_core::Report;

libfuzzer_sys::fuzz_target!(|source: &str| {
    for report in [Report::rank(source), Report::unify(source)] {
        let span = report.error().and_then(|error| error.span());
        assert!(span.is_none_or(|span| source.get(span.range()).is_some()));
        assert!(report.to_json().starts_with("{\"ok\":"));
        assert!(report.error().is_some() || !report.to_string().is_empty());
        assert!(report.to_latex().is_none_or(|latex| latex.is_ascii()));
    }
});
