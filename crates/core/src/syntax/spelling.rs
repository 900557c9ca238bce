//! What a word's spelling alone says about whether it is one name.

/// The names in a word that is read letter by letter. Each keeps its subscript and primes.
pub(crate) fn letters(word: &str) -> Vec<&str> {
    let starts_letter = |&(at, c): &(usize, char)| at > 0 && c.is_alphabetic() && !word[..at].ends_with('_');
    let ends = word.char_indices().filter(starts_letter).map(|(at, _)| at).chain([word.len()]);
    let mut start = 0;
    ends.map(|end| &word[std::mem::replace(&mut start, end)..end]).collect()
}

/// The `x` of `x1`, the `acc` of `acc-1`, or the `n` of `n!`.
pub(super) fn stem(word: &str) -> &str {
    word.split_once(['-', '?', '!'])
        .map_or_else(|| word.trim_end_matches(|c: char| c.is_ascii_digit()), |(stem, _)| stem)
}

/// The number of slips of the hand that would make `known` into `typed`, if that is few.
pub(super) fn slips(typed: &str, known: &str) -> Option<usize> {
    let is_comparable = |name: &str| name.len() <= 160 && (3..=40).contains(&name.chars().count());
    let allowed = 1 + typed.len() / 7;
    (is_comparable(typed) && is_comparable(known) && typed != known && typed.len().abs_diff(known.len()) <= 2 * allowed)
        .then(|| strsim::osa_distance(&typed.to_ascii_lowercase(), &known.to_ascii_lowercase()))
        .filter(|&distance| distance <= allowed)
}

/// Whether textbooks often leave a variable of this name free.
pub(super) fn is_usual_variable(letter: &str) -> bool {
    letter.starts_with(['a', 'b', 'c', 'f', 'g', 'u', 'v', 'w', 'x', 'y', 'z', 'M', 'N'])
}

/// What a word looks like.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Look {
    /// `xy`, `pab`, `bte`
    #[default]
    Run,
    /// Three letters that can be pronounced, as many runs can: `cat`, `fax`.
    Syllable,
    /// `id`, `acc`, `item`
    Word,
}

pub(super) fn look(word: &str) -> Look {
    match can_be_pronounced(word) {
        true if word.len() > 3 || is_common_name(word) => Look::Word,
        true => Look::Syllable,
        false if word == "fn" => Look::Syllable,
        false => Look::Run,
    }
}

/// Whether it is a short name that programmers often use.
pub(super) fn is_common_name(word: &str) -> bool {
    const COMMON: &str = "do eq go hd hi id is it lo no of ok on op tl to xs ys zs \
        acc add alt app arg aux bar baz car cdr cmp ctx cur def div end env err exp fac fib fix foo idx inc key len \
        lhs lst map max min mod mul neg nil nth num obj old one out rec res ret rhs set six str sub sum ten tmp two \
        val var xor xss yes";
    word.len() <= 3 && COMMON.split(' ').any(|name| name.eq_ignore_ascii_case(word))
}

/// A common name counts as one that can.
fn can_be_pronounced(word: &str) -> bool {
    let stem = word.trim_end_matches(|c: char| !c.is_alphabetic());
    if !stem.is_ascii() {
        let is_symbol = |c: char| c.is_ascii() || !c.is_alphabetic() || ('Α'..='ω').contains(&c);
        return !stem.chars().all(is_symbol);
    }
    let stem = stem.to_ascii_lowercase();
    let bytes = stem.as_bytes();
    if !bytes.iter().all(u8::is_ascii_lowercase) {
        return stem.split(|c: char| !c.is_ascii_lowercase()).any(|part| part.len() > 2 && can_be_pronounced(part));
    }
    if bytes.len() <= 2 || is_common_name(&stem) {
        return is_common_name(&stem);
    }
    // `abcde` and `vuw` are stretches of the alphabet.
    let alphabet = bytes.iter().fold(0_u32, |set, letter| set | 1 << (letter - b'a'));
    if (alphabet.checked_shr(alphabet.trailing_zeros()).unwrap_or(0) + 1).is_power_of_two() && !stem.contains('o') {
        return false;
    }
    // `a` and `u` are common variables, so they say less than the other vowels.
    let is_vowel = |letter: &u8| match letter {
        b'e' | b'i' | b'o' => true,
        b'a' => !stem.contains("ab"),
        b'u' => !stem.contains("uv"),
        _ => false,
    };
    let starts_with_a_pair = b"hlrw".contains(&bytes[1]) || (bytes[0] == b's' && b"ckmnpt".contains(&bytes[1]));
    let has_early_vowel = bytes.iter().take(if starts_with_a_pair { 3 } else { 2 }).any(is_vowel);
    has_early_vowel || (bytes.len() > 3 && stem.contains(['e', 'i', 'o']))
}
