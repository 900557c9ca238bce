//! The edges of a tree. Those that fade alike share one path.

use super::geometry::hundredths;
use super::motion::{Pose, Transition, arriving_opacity, leaving_opacity};
use std::fmt::Write;
use web_sys::Element;

struct Path {
    element: Element,
    /// The edges added since it was last drawn.
    outline: String,
}

impl Path {
    fn find(layer: &Element, selector: &str) -> Option<Self> {
        Some(Self { element: layer.query_selector(selector).ok()??, outline: String::new() })
    }

    fn draw(&mut self, opacity: f32) {
        let _ = self.element.set_attribute("d", &self.outline);
        let _ = self.element.set_attribute("opacity", &format!("{}%", hundredths(opacity)));
        self.outline.clear();
    }
}

pub struct Edges {
    staying: Path,
    leaving: Path,
    arriving: Path,
}

impl Edges {
    pub fn find(layer: &Element) -> Option<Self> {
        Some(Self {
            staying: Path::find(layer, ".staying")?,
            leaving: Path::find(layer, ".leaving")?,
            arriving: Path::find(layer, ".arriving")?,
        })
    }

    /// Adds the edge from a symbol to its parent, if it has one.
    pub fn add(&mut self, transition: &Transition, pose: &Pose) {
        let Some(parent) = pose.parent else { return };
        let path = match transition {
            Transition::Stays { .. } => &mut self.staying,
            Transition::Leaves(_) => &mut self.leaving,
            Transition::Arrives(_) => &mut self.arriving,
        };
        let end_y = (pose.at.y - 0.5).max(parent.y.min(pose.at.y));
        let [x1, y1, x2, y2] = [parent.x, parent.y + 0.5, pose.at.x, end_y].map(hundredths);
        let _ = write!(path.outline, "M{x1} {y1}L{x2} {y2}");
    }

    /// Replaces the edges on the page with those that have been added since.
    pub fn draw(&mut self, t: f32) {
        self.staying.draw(1.0);
        self.leaving.draw(leaving_opacity(t));
        self.arriving.draw(arriving_opacity(t));
    }
}
