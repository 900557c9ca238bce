//! Colours as xcolor writes them.

use super::colour::Colour;
use super::library;
use super::tokens::{self, Cursor};
use hashbrown::HashMap;

/// Those that the author has defined.
#[derive(Default)]
pub(super) struct Colours(HashMap<String, Colour>);

fn in_model(model: &str, value: &str) -> Option<Colour> {
    let numbers: Option<Vec<f32>> = value.split(',').map(|number| number.trim().parse().ok()).collect();
    let scaled = |channels: [f32; 3], most: f32| Some(Colour(channels.map(|it| (it / most * 255.0).round() as u8)));
    match (model, numbers.as_deref()) {
        ("HTML", _) => Colour::of_hex(value),
        ("rgb", Some(&[red, green, blue])) => scaled([red, green, blue], 1.0),
        ("RGB", Some(&[red, green, blue])) => scaled([red, green, blue], 255.0),
        ("gray", Some(&[grey])) => scaled([grey; 3], 1.0),
        ("cmyk", Some(&[cyan, magenta, yellow, black])) => {
            scaled([cyan, magenta, yellow].map(|it| 1.0 - it - black), 1.0)
        }
        _ => None,
    }
}

impl Colours {
    /// A name, or a mixture such as `blue!50!black`.
    fn named(&self, mixture: &str) -> Option<Colour> {
        let one = |name: &str| {
            let hex = || Colour::of_hex(name.strip_prefix('#')?);
            self.0.get(name).copied().or_else(hex).or_else(|| library::colour(name))
        };
        let mut parts = mixture.split('!').map(str::trim);
        let mut colour = one(parts.next()?)?;
        while let Some(per_cent) = parts.next() {
            let other = parts.next().map_or(Some(Colour::WHITE), one)?;
            colour = colour.mixed(per_cent.parse::<f32>().ok()?.clamp(0.0, 100.0) / 100.0, other);
        }
        Some(colour)
    }

    fn find(&self, model: Option<&str>, value: &str) -> Result<Colour, String> {
        let colour = model.map_or_else(|| self.named(value), |model| in_model(model, value));
        colour.ok_or_else(|| format!("There is no colour “{value}”."))
    }

    pub(super) fn define(&mut self, name: String, model: Option<&str>, value: &str) -> Result<(), String> {
        self.find(model, value).map(|colour| _ = self.0.insert(name, colour))
    }

    /// Reads `{name}` or `[model]{value}`.
    pub(super) fn read(&self, cursor: &mut Cursor<'_>) -> Result<Colour, String> {
        let model = cursor.optional()?.map(tokens::written);
        self.find(model.as_deref(), &cursor.word("color")?)
    }
}
