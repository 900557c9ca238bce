//! One colour.

use crate::words::node::Node;

/// Red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Colour(pub(super) [u8; 3]);

impl Colour {
    pub(super) const WHITE: Self = Self([255; 3]);

    pub(super) fn of_hex(digits: &str) -> Option<Self> {
        let [_, channels @ ..] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
        (digits.len() == 6).then_some(Self(channels))
    }

    /// Reads `color:#rrggbb`.
    pub(super) fn of_style(style: &str) -> Option<Self> {
        Self::of_hex(style.strip_prefix("color:#")?.get(..6)?)
    }

    /// `share` of this colour, and the rest of `other`.
    pub(super) fn mixed(self, share: f32, other: Self) -> Self {
        Self([0, 1, 2].map(|at| (f32::from(self.0[at]) * share + f32::from(other.0[at]) * (1.0 - share)).round() as u8))
    }

    pub(super) fn hex(self) -> String {
        let [red, green, blue] = self.0;
        format!("#{red:02x}{green:02x}{blue:02x}")
    }

    /// The same hue, light enough to be read on a dark ground.
    fn on_dark(self) -> Self {
        let [least, most] = [self.0.iter().min(), self.0.iter().max()].map(|it| it.copied().unwrap_or_default());
        let lightening = (255 - most).saturating_sub(least);
        Self(self.0.map(|channel| channel + lightening)).mixed(0.6, Self::WHITE)
    }

    pub(super) fn applied_to(self, element: Node) -> Node {
        let style = format!("--on-light:{};--on-dark:{}", self.hex(), self.on_dark().hex());
        element.with("class", "tex-coloured").with("style", style)
    }
}
