//! The widths of symbols in the stage's fonts.

use gloo::utils::document;
use std::cell::RefCell;
use std::collections::HashMap;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Face {
    Math,
    /// Upright.
    Name,
}

pub struct Ruler {
    context: CanvasRenderingContext2d,
    known: RefCell<HashMap<(Face, String), f32>>,
}

impl Ruler {
    pub fn new() -> Option<Self> {
        let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        Some(Self { context: canvas.get_context("2d").ok()??.unchecked_into(), known: RefCell::default() })
    }

    /// In em.
    pub fn width(&self, text: &str, face: Face) -> f32 {
        *self.known.borrow_mut().entry((face, text.into())).or_insert_with(|| {
            self.context.set_font(match face {
                Face::Math => "100px 'linrank math', 'STIX Two Math', 'Cambria Math', 'Times New Roman', serif",
                Face::Name => "100px 'linrank text', 'linrank math', 'Times New Roman', serif",
            });
            self.context.measure_text(text).map_or(0.5, |metrics| metrics.width() as f32 / 100.0)
        })
    }
}
