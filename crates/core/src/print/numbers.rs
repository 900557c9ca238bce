//! Numbers for people.

use super::pen::{ELLIPSIS, Notation};

/// `1234567` as `1,234,567`.
#[doc(hidden)]
pub fn grouped(number: &(impl ToString + ?Sized)) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (at, digit) in digits.chars().enumerate() {
        if at > 0 && (digits.len() - at).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 step`, `2 steps`
#[doc(hidden)]
pub fn counted(number: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(&number), if number == 1 { "" } else { "s" })
}

/// A number of any length, in at most 40 characters.
#[doc(hidden)]
pub fn abridged(number: &(impl ToString + ?Sized)) -> String {
    abridged_in(Notation::Unicode, number)
}

pub(crate) fn abridged_in(notation: Notation, number: &(impl ToString + ?Sized)) -> String {
    let digits: Vec<char> = number.to_string().chars().collect();
    if digits.len() <= 40 {
        return String::from_iter(digits);
    }
    let (first, last) = (String::from_iter(&digits[..8]), String::from_iter(&digits[digits.len() - 8..]));
    format!("{first}{}{last}{}", ELLIPSIS.in_(notation), label(notation, &format!("{} digits", digits.len())))
}

/// Words in parentheses, to follow a number. They are copied as they are, so they must not be a user's.
pub(crate) fn label(notation: Notation, words: &str) -> String {
    match notation {
        Notation::Unicode | Notation::Ascii => format!(" ({words})"),
        Notation::Latex => format!("\\ \\text{{({words})}}"),
    }
}

/// A number of any length: in groups of three digits, or with its middle left out if it is very long.
#[doc(hidden)]
pub fn readable(number: &(impl ToString + ?Sized)) -> String {
    const MOST_GROUPED: usize = 36;
    if number.to_string().len() <= MOST_GROUPED { grouped(number) } else { abridged(number) }
}

/// `once`, `twice`, `3 times`
#[doc(hidden)]
pub fn times(count: usize) -> String {
    match count {
        1 => "once".into(),
        2 => "twice".into(),
        _ => format!("{count} times"),
    }
}
