//! The difference between two texts, as one part that was replaced.

use std::ops::Range;

/// The bytes `removed` of an old text gave way to the bytes `added` of a new one. Both start at the same place.
#[derive(Clone, Debug, PartialEq)]
pub struct Splice {
    pub removed: Range<usize>,
    pub added: Range<usize>,
}

fn common_bytes(one: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
    one.zip(other).take_while(|(one, other)| one == other).map(|(same, _)| same.len_utf8()).sum()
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
        let same_start = common_bytes(old.chars(), new.chars());
        let same_end = common_bytes(old.chars().rev(), new.chars().rev());
        let least_end = same_end.min(shorter - same_start);
        let after_caret = new.get(caret..).map_or(0, str::len);
        let end = after_caret.clamp(least_end, same_end);
        let start = same_start.min(shorter - end);
        Self { removed: start..old.len() - end, added: start..new.len() - end }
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
        assert_eq!(Splice::between("abc", ""), Splice { removed: 0..3, added: 0..0 });
        assert_eq!(Splice::between("λλ", "λλ"), Splice { removed: 4..4, added: 4..4 });
    }

    #[test]
    fn the_caret_tells_which_of_two_equal_letters_is_new() {
        assert_eq!([1, 2].map(|caret| Splice::ending_near("b I", "bb I", caret).moved(0)), [1, 0]);
        assert_eq!(Splice::ending_near("λλ", "λ", 0), Splice { removed: 0..2, added: 0..0 });
    }
}
