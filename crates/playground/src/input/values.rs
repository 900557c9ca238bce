//! The values of those keys of a link that the first screen reads as well as the page.

const EXPANDED: &str = "expanded";
const KEPT: &str = "kept";

/// Links count from 1, and the code from 0.
pub fn position(number: &str) -> Option<u32> {
    number.parse::<u32>().ok()?.checked_sub(1)
}

/// Whether a value of the key `names` asks for names to be written out.
pub fn read_names(value: &str) -> Option<bool> {
    (value == EXPANDED || value == KEPT).then_some(value == EXPANDED)
}

pub fn names_value(is_expanded: bool) -> &'static str {
    if is_expanded { EXPANDED } else { KEPT }
}
