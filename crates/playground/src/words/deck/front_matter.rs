//! The settings in YAML with which a deck for Marp, Slidev or pandoc starts.

pub(super) fn is_separator(line: &str) -> bool {
    let line = line.trim_end();
    line.len() >= 3 && line.bytes().all(|byte| byte == b'-')
}

pub(super) struct FrontMatter<'a> {
    /// With the lines `---` around it.
    pub(super) bytes: usize,
    lines: Vec<&'a str>,
}

/// The key of a line `key: value`.
fn key(line: &str) -> Option<&str> {
    line.split_once(':').map(|(key, _)| key.trim_end()).filter(|key| !key.trim().contains([' ', '`', '#']))
}

/// A key as the tools spell theirs, and not a word such as `Example` that starts a sentence.
fn is_tools_key(line: &str) -> bool {
    let is_in_key = |c: char| c.is_ascii_alphanumeric() || "-_".contains(c);
    key(line)
        .is_some_and(|key| key.starts_with(|c: char| c.is_ascii_lowercase() || c == '_') && key.chars().all(is_in_key))
}

fn unquoted(value: &str) -> &str {
    let value = value.trim();
    ['"', '\''].iter().find_map(|&quote| value.strip_prefix(quote)?.strip_suffix(quote)).unwrap_or(value)
}

impl<'a> FrontMatter<'a> {
    /// The settings at the start of `text`. Lines that could be a slide's words are none.
    pub(super) fn of(text: &'a str) -> Option<Self> {
        let mut all = text.split_inclusive('\n');
        let first = all.next().filter(|line| is_separator(line))?;
        let lines: Vec<&str> = all.clone().take_while(|line| !is_separator(line) && line.trim_end() != "...").collect();
        let last = all.nth(lines.len())?;
        let is_remark = |line: &str| line.trim().is_empty() || line.starts_with('#');
        let settings: Vec<&str> = lines.iter().copied().filter(|line| !is_remark(line)).collect();
        let is_yaml = is_tools_key(settings.first()?)
            && settings.iter().all(|line| key(line).is_some() || line.starts_with([' ', '\t', '-', ']', '}']))
            // A heading, with one line such as `f: a` under it, is a slide.
            && (!is_remark(lines[0]) || settings.iter().filter(|line| is_tools_key(line)).count() > 1);
        let bytes = first.len() + lines.iter().map(|line| line.len()).sum::<usize>() + last.len();
        (is_yaml || lines.iter().all(|line| key(line).is_some())).then_some(Self { bytes, lines })
    }

    pub(super) fn keys(&self) -> impl Iterator<Item = &'a str> {
        self.lines.iter().filter(|line| is_tools_key(line)).filter_map(|line| key(line))
    }

    /// The lines of a key's value, or its items if it is a list.
    pub(super) fn values(&self, wanted: &str) -> Vec<&'a str> {
        let mut lines = self.lines.iter().copied().skip_while(|line| key(line) != Some(wanted));
        let first = lines.next().and_then(|line| line.split_once(':')).map(|(_, value)| value);
        let later = lines.take_while(|line| !is_tools_key(line) && !line.starts_with('#'));
        let items = first.into_iter().chain(later).map(|line| unquoted(line.trim().trim_start_matches("- ")));
        items.filter(|item| !["", "|", ">", "|-", ">-"].contains(item)).collect()
    }
}
