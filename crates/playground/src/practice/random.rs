//! Random terms and equations that are small enough to work on by hand. Their size bounds the recursion.

use fastrand::Rng;
use std::ops::Range;

const BINDERS: [&str; 10] = ["x", "y", "z", "f", "g", "u", "v", "w", "h", "k"];
pub(super) const MOST_LAMBDAS: usize = BINDERS.len();

/// A term with one λ for each of `binders`, which are places in [`BINDERS`]. Each of `leaves` occurs in it, and is a
/// name or a variable.
pub(super) fn term(rng: &mut Rng, binders: Range<usize>, mut leaves: Vec<&str>) -> String {
    let size = binders.len() + leaves.len();
    if binders.is_empty() && size <= 1 {
        return leaves.first().unwrap_or(&"I").to_string();
    }
    if !binders.is_empty() && (size == 1 || rng.usize(..size + 2) < 2) {
        let name = BINDERS[binders.start];
        let uses = match rng.u8(..10) {
            0 if size > 1 => 0,
            0..6 => 1,
            6..9 => 2,
            _ => 3,
        };
        leaves.extend(std::iter::repeat_n(name, uses));
        return format!("(λ{name}.{})", term(rng, binders.start + 1..binders.end, leaves));
    }
    rng.shuffle(&mut leaves);
    let left_size = rng.usize(1..size);
    let left_lambdas = rng.usize(left_size.saturating_sub(leaves.len())..=left_size.min(binders.len()));
    let (middle, right_leaves) = (binders.start + left_lambdas, leaves.split_off(left_size - left_lambdas));
    format!("({} {})", term(rng, binders.start..middle, leaves), term(rng, middle..binders.end, right_leaves))
}

fn linear_type(rng: &mut Rng, arrows: usize, variables: u8) -> String {
    if arrows == 0 {
        return char::from(b'a' + rng.u8(..variables)).into();
    }
    let left = rng.usize(..arrows);
    let (argument, result) = (linear_type(rng, left, variables), linear_type(rng, arrows - 1 - left, variables));
    if left == 0 { format!("{argument} ⊸ {result}") } else { format!("({argument}) ⊸ {result}") }
}

/// `count` equations, with `arrows` arrows in all.
pub(super) fn equations(rng: &mut Rng, count: usize, arrows: usize) -> String {
    let mut sizes = vec![0; 2 * count];
    for _ in 0..arrows {
        sizes[rng.usize(..2 * count)] += 1;
    }
    let variables = (arrows + count).clamp(2, 12) as u8;
    let sides: Vec<String> = sizes.into_iter().map(|arrows| linear_type(rng, arrows, variables)).collect();
    sides.chunks(2).map(|pair| pair.join(" = ")).collect::<Vec<_>>().join(", ")
}
