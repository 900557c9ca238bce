//! The words around an answer: its reason, its doubts, and the ways to write a number.

const NUMBERS: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen \
    sixteen seventeen eighteen nineteen twenty";
const ORDINALS: &str = "first second third fourth fifth sixth seventh eighth ninth tenth";

pub(super) fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

/// The runs of letters, digits and apostrophes.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && !"'’".contains(c)).filter(|word| !word.is_empty())
}

/// An answer up to the reason that follows it.
pub(super) fn without_reason(answer: &str) -> &str {
    let lower = answer.to_ascii_lowercase();
    let reasons = [" because ", " since ", " as ", " so ", " which ", " (because ", " (since "];
    let end = reasons.iter().filter_map(|word| lower.find(word)).min().unwrap_or(answer.len());
    answer[..end].trim_end_matches([' ', ',', ';', '.', '!', '?'])
}

/// The typing in a sentence such as `its principal type is σ`.
pub(super) fn without_lead_in(mut answer: &str) -> &str {
    const LEAD_IN: &str = "the this its it it's it’s term my answer principal type typing is has i think we get";
    while let Some((_, rest)) = answer.trim_start().split_once(' ').filter(|(word, _)| is_among(LEAD_IN, word)) {
        answer = rest;
    }
    answer
}

/// What an answer concludes, if it leads up to that: the `b = 4` of `there are 5 λs, so b = 4`.
pub(super) fn conclusion(answer: &str) -> Option<&str> {
    let lower = answer.to_ascii_lowercase();
    let links = [" so ", " hence ", " thus ", " therefore ", " which gives ", " which makes ", " giving "];
    links.iter().filter_map(|link| Some(lower.rfind(link)? + link.len())).max().map(|start| &answer[start..])
}

/// Whether it denies, compares or offers a choice. Then what it names is not what it answers.
pub(super) fn hedges(claim: &str) -> bool {
    const HEDGES: &str = "not no never neither or than least most over under between except cannot can't don't \
        doesn't isn't can’t don’t doesn’t isn’t minus negative hundred thousand million";
    words(claim).any(|word| is_among(HEDGES, word))
}

pub(super) fn number_word(word: &str) -> Option<usize> {
    NUMBERS.split(' ').position(|number| number.eq_ignore_ascii_case(word))
}

/// The number of `second` or `2nd`.
pub(super) fn ordinal(word: &str) -> Option<usize> {
    let digits = ["st", "nd", "rd", "th"].iter().find_map(|ending| word.strip_suffix(ending)?.parse().ok());
    digits.or_else(|| Some(1 + ORDINALS.split(' ').position(|ordinal| ordinal.eq_ignore_ascii_case(word))?))
}

/// The text without the signs that group a number's digits in threes.
pub(super) fn ungrouped(text: &str) -> String {
    let chars: Vec<char> = text.chars().collect();
    let is_separator = |at: usize| {
        let digits_after = chars[at + 1..].iter().take(4).take_while(|c| c.is_ascii_digit()).count();
        (chars[at].is_whitespace() || ",_".contains(chars[at]))
            && digits_after == 3
            && at > 0
            && chars[at - 1].is_ascii_digit()
    };
    (0..chars.len()).filter(|&at| !is_separator(at)).map(|at| chars[at]).collect()
}
