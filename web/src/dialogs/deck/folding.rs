//! A deck holds its pictures as long addresses. The text area has a short name in the place of each, so that the text
//! stays readable and typing stays quick.

use linrank_playground::pictures;
use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

const SCHEME: &str = "picture:";
const DIGITS: usize = 12;
/// In bytes. A shorter address is left as it is.
const LONG: usize = 500;

thread_local! {
    /// The addresses, by the digits of their names. One that has left the deck stays, for undo and for pasting.
    static FOLDED: RefCell<HashMap<String, String>> = RefCell::default();
}

fn name(address: &str) -> String {
    let mut hasher = DefaultHasher::new();
    address.hash(&mut hasher);
    let digits = format!("{:016x}", hasher.finish())[..DIGITS].to_owned();
    FOLDED.with_borrow_mut(|folded| _ = folded.entry(digits.clone()).or_insert_with(|| address.into()));
    format!("{SCHEME}{digits}")
}

pub fn folded(deck: &str) -> String {
    let (mut text, mut done) = (String::new(), 0);
    for bytes in pictures(deck).filter(|bytes| bytes.len() > LONG) {
        text += &deck[done..bytes.start];
        done = bytes.end;
        text += &name(&deck[bytes]);
    }
    text + &deck[done..]
}

pub fn unfolded(text: &str) -> String {
    let mut parts = text.split(SCHEME);
    let mut deck = parts.next().unwrap_or_default().to_owned();
    FOLDED.with_borrow(|folded| {
        for part in parts {
            match part.split_at_checked(DIGITS).and_then(|(digits, rest)| Some((folded.get(digits)?, rest))) {
                Some((address, rest)) => deck.extend([address.as_str(), rest]),
                None => deck.extend([SCHEME, part]),
            }
        }
    });
    deck
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_picture_is_folded_and_comes_back() {
        let address = format!("data:image/png;base64,{}", "A".repeat(900));
        let deck = format!("A picture: é ![a]({address}) ![b](data:image/gif;base64,AA==)\n{address}{address}");
        assert!(folded(&deck[..990]).len() < 120);
        assert_eq!(unfolded(&folded(&deck)), deck);
    }
}
