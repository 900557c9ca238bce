//! What a word's spelling alone says about whether it is one name.

/// The names in a word that is read letter by letter. Each keeps its subscript and primes.
pub(super) fn letters(word: &str) -> Vec<&str> {
    let starts_letter = |&(at, c): &(usize, char)| at > 0 && c.is_alphabetic() && !word[..at].ends_with('_');
    let ends = word.char_indices().filter(starts_letter).map(|(at, _)| at).chain([word.len()]);
    let mut start = 0;
    ends.map(|end| &word[std::mem::replace(&mut start, end)..end]).collect()
}

/// Whether textbooks often leave a variable of this name free.
pub(super) fn is_usual_variable(letter: &str) -> bool {
    letter.starts_with(['a', 'b', 'c', 'f', 'g', 'u', 'v', 'w', 'x', 'y', 'z', 'M', 'N'])
}

/// Whether it can be pronounced, as `yes`, `acc` and `id` can, and `xy`, `fa`, `pab` and `bte` cannot.
pub(super) fn looks_like_a_word(word: &str) -> bool {
    const WITHOUT_VOWELS: [&str; 15] =
        ["xs", "ys", "zs", "hd", "tl", "cdr", "cmp", "ctx", "lhs", "lst", "nth", "rhs", "str", "tmp", "xss"];
    let stem = word.trim_end_matches(|c: char| !c.is_alphabetic());
    if !stem.is_ascii() {
        let is_symbol = |c: char| c.is_ascii() || !c.is_alphabetic() || ('Α'..='ω').contains(&c);
        return !stem.chars().all(is_symbol);
    }
    let stem = stem.to_ascii_lowercase();
    let bytes = stem.as_bytes();
    if !bytes.iter().all(u8::is_ascii_lowercase) {
        return stem.split(|c: char| !c.is_ascii_lowercase()).any(|part| part.len() > 2 && looks_like_a_word(part));
    }
    // `abcde` and `vuw` are stretches of the alphabet.
    let alphabet = bytes.iter().fold(0_u32, |set, letter| set | 1 << (letter - b'a'));
    if (alphabet.checked_shr(alphabet.trailing_zeros()).unwrap_or(0) + 1).is_power_of_two() && !stem.contains('o') {
        return false;
    }
    // `a` and `u` are common variables, so they say less than the other vowels.
    let is_long = bytes.len() > 2;
    let (a_counts, u_counts) = (is_long && !stem.contains("ab"), is_long && !stem.contains("uv"));
    let is_vowel = |letter: &u8| match letter {
        b'e' | b'i' | b'o' => true,
        b'a' => a_counts,
        b'u' => u_counts,
        _ => false,
    };
    match (bytes.iter().position(is_vowel), bytes) {
        (None, _) => WITHOUT_VOWELS.contains(&&*stem),
        _ if bytes.len() > 3 && stem.contains(['e', 'i', 'o']) => true,
        (Some(0 | 1), _) => true,
        (Some(2), [b's', b'c' | b'k' | b'm' | b'n' | b'p' | b't' | b'w', ..] | [_, b'h' | b'l' | b'r' | b'w', ..]) => {
            true
        }
        _ => false,
    }
}
