//! The element that shows one sprite.

use super::geometry::hundredths;
use super::motion::Pose;
use super::sprites::Sprite;
use gloo::utils::document;
use linrank_playground::Role;
use wasm_bindgen::JsCast;
use web_sys::{CssStyleDeclaration, HtmlElement};

/// In hundredths.
#[derive(Clone, Copy, PartialEq)]
struct Placement {
    left: i32,
    top: i32,
    width: i32,
    opacity: i32,
}

/// Dropping it takes it off the page.
pub struct SpriteElement {
    element: HtmlElement,
    style: CssStyleDeclaration,
    /// What the style says now. Most symbols stand still in most frames.
    written: Option<Placement>,
}

impl SpriteElement {
    pub fn append_to(layer: &HtmlElement) -> Option<Self> {
        let element: HtmlElement = document().create_element("span").ok()?.unchecked_into();
        layer.append_child(&element).ok()?;
        Some(Self { style: element.style(), element, written: None })
    }

    /// Gives it the sprite's text and colours.
    pub fn paint(&self, sprite: &Sprite, renamed: bool) {
        let role = match sprite.role {
            Role::Context => "",
            Role::Redex => "redex",
            Role::Variable => "variable",
            Role::Argument => "argument",
        };
        self.element.set_class_name(&format!("sprite {role}{}", if renamed { " renamed" } else { "" }));
        if self.element.text_content().as_deref() != Some(&sprite.text) {
            self.element.set_text_content(Some(&sprite.text));
        }
        let _ = match sprite.redex {
            Some(position) => self.element.set_attribute("data-redex", &position.to_string()),
            None => self.element.remove_attribute("data-redex"),
        };
    }

    pub fn place(&mut self, sprite: &Sprite, pose: &Pose) {
        let placement = Placement {
            left: hundredths(pose.at.x - sprite.width / 2.0),
            top: hundredths(pose.at.y),
            width: hundredths(sprite.width + sprite.trail + 0.01),
            opacity: hundredths(pose.opacity),
        };
        if self.written.replace(placement) != Some(placement) {
            let Placement { left, top, width, opacity } = placement;
            self.style.set_css_text(&format!("left:{left}e-2em;top:{top}e-2em;opacity:{opacity}%;width:{width}e-2em"));
        }
    }
}

impl Drop for SpriteElement {
    fn drop(&mut self) {
        self.element.remove();
    }
}
