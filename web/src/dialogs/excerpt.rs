//! Shortening texts that may be very long.

/// At most this many characters of the text, and `…` if there are more.
pub fn start_of(text: &str, characters: usize) -> String {
    text.chars().take(characters).chain(text.chars().nth(characters).map(|_| '…')).collect()
}

/// The start of a source text, on one line.
pub fn excerpt(text: &str) -> String {
    start_of(text, 70).replace('\n', "; ")
}
