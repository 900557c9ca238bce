//! Text as a row of outlines, so that a picture needs no font. Lengths are in thousandths of an em.

use crate::print::{Formula, Tag};
use std::ops::Range;

pub(super) struct Glyph {
    pub(super) letter: char,
    advance: i32,
    /// The `d` of an SVG path.
    pub(super) outline: &'static str,
}

/// In the order of their letters. `build.rs` takes them from a font.
const GLYPHS: &[Glyph] = include!(concat!(env!("OUT_DIR"), "/glyphs.rs"));

/// The size of a subscript or a superscript.
pub(super) const SCRIPT: f32 = 0.7;
const LOWERED: i32 = 170;
const RAISED: i32 = -400;
/// The font's own space is wider than TeX's around a symbol.
const SPACE: i32 = 250;
/// The room for a letter that the font lacks.
const UNKNOWN: i32 = 1000;

pub(super) fn glyph(letter: char) -> Option<&'static Glyph> {
    GLYPHS.binary_search_by_key(&letter, |glyph| glyph.letter).ok().map(|at| &GLYPHS[at])
}

/// Unicode's mathematical italic of a letter, if it has one.
fn italic(letter: char) -> char {
    let moved = |first: char, to: char| char::from_u32(u32::from(letter) - u32::from(first) + u32::from(to));
    let found = match letter {
        'h' => Some('ℎ'),
        'a'..='z' => moved('a', '𝑎'),
        'A'..='Z' => moved('A', '𝐴'),
        'α'..='ω' => moved('α', '𝛼'),
        _ => None,
    };
    found.unwrap_or(letter)
}

/// The plain form of a subscript or a superscript, and how far it is from the baseline.
fn script(letter: char) -> Option<(char, i32)> {
    let digit = |forms: &str| forms.chars().zip('0'..='9').find(|(form, _)| *form == letter).map(|(_, digit)| digit);
    let lowered = if letter == 'ₜ' { Some('𝑡') } else { digit("₀₁₂₃₄₅₆₇₈₉") };
    lowered.map(|plain| (plain, LOWERED)).or(digit("⁰¹²³⁴⁵⁶⁷⁸⁹").map(|plain| (plain, RAISED)))
}

pub(super) struct Letter {
    pub(super) shown: char,
    pub(super) x: i32,
    /// It is 0 unless the letter is a script.
    pub(super) y: i32,
}

#[derive(Default)]
pub(in crate::print) struct Letters {
    pub(super) text: String,
    pub(super) letters: Vec<Letter>,
    pub(super) width: i32,
}

impl Letters {
    fn add(&mut self, letter: char, is_italic: bool, y: i32) {
        self.text.push(letter);
        let (shown, y) = script(letter).unwrap_or((if is_italic { italic(letter) } else { letter }, y));
        let advance = if shown == ' ' { SPACE } else { glyph(shown).map_or(UNKNOWN, |glyph| glyph.advance) };
        self.letters.extend((shown != ' ').then_some(Letter { shown, x: self.width, y }));
        self.width += if y == 0 { advance } else { (advance as f32 * SCRIPT) as i32 };
    }

    /// Adds upright text.
    pub(in crate::print) fn words(mut self, text: &str) -> Self {
        text.chars().for_each(|letter| self.add(letter, false, 0));
        self
    }

    pub(in crate::print) fn exponent(mut self, text: &str) -> Self {
        text.chars().for_each(|letter| self.add(letter, false, RAISED));
        self
    }

    pub(in crate::print) fn formula(self, formula: &Formula) -> Self {
        self.part_of(formula, 0..formula.text.len())
    }

    /// Adds some bytes of a formula, with its variables in italics. Names and constants stay upright.
    pub(in crate::print) fn part_of(mut self, formula: &Formula, bytes: Range<usize>) -> Self {
        let upright = formula.tags.iter().filter(|tagged| matches!(tagged.tag, Tag::Abbreviation | Tag::Constant));
        for (at, letter) in formula.text.char_indices().filter(|(at, _)| bytes.contains(at)) {
            self.add(letter, !upright.clone().any(|tagged| tagged.range.contains(&at)), 0);
        }
        self
    }
}

pub(in crate::print) fn words(text: &str) -> Letters {
    Letters::default().words(text)
}
