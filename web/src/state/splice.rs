//! The difference between two texts, as one part that was replaced.

use std::ops::Range;

/// The bytes `removed` of an old text gave way to the bytes `added` of a new one. Both start at the same place.
#[derive(Clone, Debug, PartialEq)]
pub struct Splice {
    pub removed: Range<usize>,
    pub added: Range<usize>,
}

/// Texts are compared in runs of this many bytes, since a deck with pictures is long.
const RUN: usize = 256;

fn common_bytes<'a>(runs: impl Iterator<Item = (&'a [u8], &'a [u8])>) -> usize {
    runs.take_while(|(one, other)| one == other).map(|(same, _)| same.len()).sum()
}

fn same_start(old: &str, new: &str) -> usize {
    let runs = common_bytes(old.as_bytes().chunks(RUN).zip(new.as_bytes().chunks(RUN)));
    let bytes = runs + common_bytes(old.as_bytes()[runs..].chunks(1).zip(new.as_bytes()[runs..].chunks(1)));
    old.floor_char_boundary(bytes)
}

fn same_end(old: &str, new: &str) -> usize {
    let runs = common_bytes(old.as_bytes().rchunks(RUN).zip(new.as_bytes().rchunks(RUN)));
    let [old_rest, new_rest] = [old, new].map(|text| text.as_bytes()[..text.len() - runs].rchunks(1));
    old.len() - old.ceil_char_boundary(old.len() - runs - common_bytes(old_rest.zip(new_rest)))
}

impl Splice {
    /// The smallest splice. Where several are equally small, it is the last.
    pub fn between(old: &str, new: &str) -> Self {
        Self::ending_near(old, new, new.len())
    }

    /// The smallest splice. Where several are equally small, as when `b` is typed beside a `b`, it is the one that
    /// ends nearest to the caret in the new text.
    pub fn ending_near(old: &str, new: &str, caret: usize) -> Self {
        let shorter = old.len().min(new.len());
        let (same_start, same_end) = (same_start(old, new), same_end(old, new));
        let least_end = same_end.min(shorter - same_start);
        let after_caret = new.get(caret..).map_or(0, str::len);
        let end = after_caret.clamp(least_end, same_end);
        let start = same_start.min(shorter - end);
        Self { removed: start..old.len() - end, added: start..new.len() - end }
    }

    /// The bytes that it removes or adds.
    pub fn size(&self) -> usize {
        self.removed.len() + self.added.len()
    }

    /// Where the byte that was at `position` is now. One that was removed is where the splice starts.
    pub fn moved(&self, position: usize) -> usize {
        if position >= self.removed.end {
            position - self.removed.end + self.added.end
        } else {
            position.min(self.removed.start)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_splice_is_the_smallest_and_never_cuts_a_character() {
        assert_eq!(Splice::between("a é z", "a è z"), Splice { removed: 2..4, added: 2..4 });
        let long = |middle: &str| format!("{0}{middle}{0}", "λ".repeat(300));
        assert_eq!(Splice::between(&long("é"), &long("ũ")), Splice { removed: 600..602, added: 600..602 });
        assert_eq!(Splice::between("abc", ""), Splice { removed: 0..3, added: 0..0 });
        assert_eq!(Splice::between("λλ", "λλ"), Splice { removed: 4..4, added: 4..4 });
    }

    #[test]
    fn the_caret_tells_which_of_two_equal_letters_is_new() {
        assert_eq!([1, 2].map(|caret| Splice::ending_near("b I", "bb I", caret).moved(0)), [1, 0]);
        assert_eq!(Splice::ending_near("λλ", "λ", 0), Splice { removed: 0..2, added: 0..0 });
    }
}
