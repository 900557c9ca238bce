//! Recognises the markup of other tools in words that a slide shows as they were written.

pub(super) const HTML: &str = "HTML is shown as it was written.";
pub(super) const PAUSE_IN_A_FORMULA: &str =
    "A formula is shown all at once. For a pause, end the formula and start another after it.";

fn has_command(words: &str) -> bool {
    words.split('\\').skip(1).any(|name| name.starts_with(|c: char| c.is_ascii_alphabetic() || "([".contains(c)))
}

/// Such as `:smile:`.
fn is_emoji_name(word: &str) -> bool {
    let name = word.strip_prefix(':').and_then(|rest| rest.strip_suffix(':')).unwrap_or_default();
    name.len() > 1 && name.chars().all(|c| c.is_ascii_alphanumeric() || "_+-".contains(c))
}

/// What to tell the speaker about some words, as they stand in the source.
pub(super) fn warnings(words: &str) -> impl Iterator<Item = &'static str> {
    let has = |marks: &[&str]| marks.iter().any(|mark| words.contains(mark));
    let has_latex = has_command(&words.replace("\\\\", "").replace("\\[", ""));
    let marks = [
        (
            has_latex && has(&["$"]),
            "LaTeX outside $…$ is shown as it was written. No space may follow the first $, or precede the last.",
        ),
        (
            has_latex && !has(&["$"]),
            "LaTeX outside $…$ is shown as it was written. Only a formula can be LaTeX, and it needs its dollars.",
        ),
        (words.starts_with("% "), "A line that starts with % is shown. A note goes between <!-- and -->."),
        (has(&["-->"]), "The arrow --> is shown as it was written. Inside a comment, it ends the comment."),
        (has(&["[^", "^["]), "A footnote is shown as it was written."),
        (has(&["[@"]), "A citation is shown as it was written."),
        (has(&["~~"]), "The marks ~~ are shown as they were written."),
        (has(&["]["]), "A link is shown as it was written, unless its address is on the same slide."),
        (
            words.starts_with("::")
                || words.starts_with(":  ")
                || has(&["{.", "{#", "){", "]{", "{{", "![[", "/>"])
                || words.split(' ').any(is_emoji_name),
            "The markup of another tool is shown as it was written.",
        ),
    ];
    marks.into_iter().filter(|(is_there, _)| *is_there).map(|(_, warning)| warning)
}
