//! What all SVG pictures share. Lengths are in pixels.
//!
//! Programs differ in their fonts and in how they lay out text. So a picture draws each letter from its outline, and
//! has the text as a label.

mod letters;

use letters::{Letter, SCRIPT, glyph};
pub(super) use letters::{Letters, words};
use std::collections::BTreeSet;

/// The colour of whatever stands for b.
pub(super) const COUNT_COLOUR: &str = "#a33b00";
/// The unit of the layouts.
pub(super) const EM: f32 = 16.0;
/// The outlines are a little wider than the font for which the layouts are made.
const FONT_SCALE: f32 = 0.95;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Whole pixels, with a margin.
pub(super) fn px(em: f32) -> i32 {
    ((em + 1.0) * EM) as i32
}

/// Which point of a text is at the given place.
#[derive(Clone, Copy)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy)]
pub(super) struct Lettering {
    pub(super) anchor: Anchor,
    /// In em.
    pub(super) size: f32,
    pub(super) colour: &'static str,
    /// In em. A wider text is made narrower.
    pub(super) room: f32,
}

impl Lettering {
    pub(super) const PLAIN: Self = Self { anchor: Anchor::Start, size: 1.0, colour: "#000", room: f32::INFINITY };
    pub(super) const CENTRED: Self = Self { anchor: Anchor::Middle, ..Self::PLAIN };
}

#[derive(Default)]
pub(super) struct Canvas {
    body: String,
    drawn: BTreeSet<char>,
    /// Where the text ends that reaches furthest.
    right: f32,
}

impl Canvas {
    /// Adds an element.
    pub(super) fn draw(&mut self, markup: &str) {
        self.body += markup;
        self.body += "\n";
    }

    fn letter(&mut self, &Letter { shown, x, y }: &Letter) -> String {
        let place =
            if y == 0 { format!("x=\"{x}\"") } else { format!("transform=\"translate({x} {y}) scale({SCRIPT})\"") };
        if glyph(shown).is_none() {
            // Only a name in another script gets here, and it is left to the viewer's fonts.
            return format!("<text {place} font-size=\"950\">{}</text>", escaped(&shown.to_string()));
        }
        self.drawn.insert(shown);
        format!("<use xlink:href=\"#u{:x}\" {place}/>", u32::from(shown))
    }

    /// `y` is the baseline.
    pub(super) fn write(&mut self, [x, y]: [f32; 2], text: &Letters, lettering: Lettering) {
        if text.letters.is_empty() {
            return;
        }
        let tall = lettering.size * FONT_SCALE * EM / 1000.0;
        let wide = tall.min(lettering.room * EM / text.width as f32);
        let width = wide * text.width as f32;
        let left = match lettering.anchor {
            Anchor::Start => x,
            Anchor::Middle => x - width / 2.0,
            Anchor::End => x - width,
        };
        self.right = self.right.max(left + width);
        let letters: String = text.letters.iter().map(|letter| self.letter(letter)).collect();
        self.draw(&format!(
            "<g role=\"img\" aria-label=\"{}\" fill=\"{}\" \
             transform=\"translate({left:.1} {y:.1}) scale({wide:.5} {tall:.5})\">{letters}</g>",
            escaped(&text.text),
            lettering.colour
        ));
    }

    /// The file, with a white ground. It is wider than `width` if a text needs that.
    pub(super) fn finish(self, width: i32, height: i32) -> String {
        let width = width.max((self.right + EM) as i32);
        let outlines: String = (self.drawn.into_iter().filter_map(glyph))
            .map(|glyph| format!("<path id=\"u{:x}\" d=\"{}\"/>\n", u32::from(glyph.letter), glyph.outline))
            .collect();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" \
             width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n<defs>\n{outlines}</defs>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{}</svg>\n",
            self.body
        )
    }
}
