//! Gives each slide a key that it keeps while others are added, removed or changed.

use crate::state::Deck;
use yew::prelude::*;

/// The slides that are the same at the start and at the end keep their keys. Those between take the rest in turn.
fn renewed<T: PartialEq>(old: &[T], keys: &[u32], new: &[T]) -> Vec<u32> {
    let same_start = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let ends = old[same_start..].iter().rev().zip(new[same_start..].iter().rev());
    let same_end = ends.take_while(|(old, new)| old == new).count();
    let (before_the_end, end) = keys.split_at(keys.len() - same_end);
    let unused = keys.iter().max().map_or(0, |greatest| greatest + 1)..;
    before_the_end.iter().copied().chain(unused).take(new.len() - same_end).chain(end.iter().copied()).collect()
}

#[hook]
pub fn use_slide_keys(deck: &Deck) -> Vec<u32> {
    let known = use_mut_ref(|| (Deck::default(), Vec::new()));
    let keys = {
        let (old, keys) = &*known.borrow();
        renewed(&old.slides, keys, &deck.slides)
    };
    known.replace((deck.clone(), keys.clone()));
    keys
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_new_slide_gets_a_new_key() {
        let after = |new: &str| super::renewed(b"abc", &[0, 1, 2], new.as_bytes());
        assert_eq!(
            [after("axc"), after("axbc"), after("bc"), after("")],
            [vec![0, 1, 2], vec![0, 3, 1, 2], vec![1, 2], vec![]]
        );
    }
}
