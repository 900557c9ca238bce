//! The widths of symbols in the stage's font.

use gloo::utils::document;
use std::collections::HashMap;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

pub struct Ruler {
    context: CanvasRenderingContext2d,
    known: HashMap<String, f32>,
}

impl Ruler {
    pub fn new() -> Option<Self> {
        let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context.set_font("100px 'linrank math', serif");
        Some(Self { context, known: HashMap::new() })
    }

    /// In em.
    pub fn width(&mut self, text: &str) -> f32 {
        if let Some(&width) = self.known.get(text) {
            return width;
        }
        let width = self.context.measure_text(text).map_or(0.5, |metrics| metrics.width() as f32 / 100.0);
        self.known.insert(text.into(), width);
        width
    }
}
