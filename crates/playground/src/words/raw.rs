//! Recognises the markup of other tools in words that a slide shows as they were written.

pub(super) const HTML: &str = "HTML is shown as it was written.";

fn has_command(words: &str) -> bool {
    words.split('\\').skip(1).any(|name| name.starts_with(|c: char| c.is_ascii_alphabetic() || "([".contains(c)))
}

/// What to tell the speaker about some words, as they stand in the source.
pub(super) fn warning(words: &str) -> Option<&'static str> {
    let has = |marks: &[&str]| marks.iter().any(|mark| words.contains(mark));
    let marks = [
        (
            has_command(&words.replace("\\\\", "").replace("\\[", "")),
            "LaTeX outside $…$ is shown as it was written. No space may follow the first $, or precede the last.",
        ),
        (has(&["[^", "^["]), "A footnote is shown as it was written."),
        (has(&["[@"]), "A citation is shown as it was written."),
        (has(&["~~"]), "The marks ~~ are shown as they were written."),
        (has(&["]["]), "A link is shown as it was written, unless its address is on the same slide."),
        (
            words.starts_with("::") || has(&["{.", "{#", "){", "]{", "{{", "![["]),
            "The markup of another tool is shown as it was written.",
        ),
    ];
    marks.into_iter().find(|(is_there, _)| *is_there).map(|(_, warning)| warning)
}
