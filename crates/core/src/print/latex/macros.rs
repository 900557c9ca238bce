//! The commands by which an export names its symbols, so that an author can give them another look.

/// Each macro, with the standard LaTeX that it stands for unless the author has defined it.
const MACROS: [(&str, &str); 6] = [
    ("\\lrLolli", "\\multimap"),
    ("\\lrArrow", "\\to"),
    ("\\lrCap", "\\cap"),
    ("\\lrVdash", "\\vdash"),
    ("\\lrAbs", "\\mathsf{Abs}"),
    ("\\lrNeutral", "\\mathsf{Neutral}"),
];

/// The one symbol that would need amssymb, which clashes with the fonts of classes such as acmart.
const LOLLI: &str = "\\providecommand{\\multimap}{\\mathrel{\\relbar\\mkern-4mu\\circ}}\n";

/// The definitions that `latex` needs, and then `latex` with the macros. Formulas are measured and broken into rows
/// before this, by the widths of the standard symbols.
pub(super) fn with_macros(latex: &str) -> String {
    let (mut body, mut rest, mut is_used) = (String::new(), latex, [false; MACROS.len()]);
    while let Some(at) = rest.find('\\') {
        body += &rest[..at];
        rest = &rest[at..];
        let is_next = |standard: &str| {
            rest.strip_prefix(standard).is_some_and(|after| !after.starts_with(|c: char| c.is_ascii_alphabetic()))
        };
        let (written, passed) = match MACROS.iter().position(|(_, standard)| is_next(standard)) {
            Some(found) => {
                is_used[found] = true;
                MACROS[found]
            }
            None if rest.starts_with("\\\\") => ("\\\\", "\\\\"),
            None => ("\\", "\\"),
        };
        body += written;
        rest = &rest[passed.len()..];
    }
    let used = MACROS.iter().zip(is_used).filter(|(_, is_used)| *is_used);
    let definitions: String =
        used.map(|((name, standard), _)| format!("\\providecommand{{{name}}}{{{standard}}}\n")).collect();
    format!("{LOLLI}{definitions}{body}{rest}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_commands_are_named_and_only_those_are_defined() {
        let named = with_macros(r"a \to \top \\to \vdash^{2}");
        let definitions = "\\providecommand{\\lrArrow}{\\to}\n\\providecommand{\\lrVdash}{\\vdash}\n";
        assert_eq!(named, format!(r"{LOLLI}{definitions}a \lrArrow \top \\to \lrVdash^{{2}}"));
    }
}
