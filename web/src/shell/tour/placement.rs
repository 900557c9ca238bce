//! Stands the tour's box beside the part that it is about, and never over it.

use super::stops::{Side, Stop};
use crate::browser::{find, place, viewport};
use gloo::utils::{document_element, window};
use web_sys::{Element, HtmlElement};

/// Between the part and the box, where the box's arrow is.
const GAP: f64 = 16.0;
const MARGIN: f64 = 8.0;
/// The arrow keeps this far from the box's corners.
const CORNER: f64 = 24.0;
/// Room over a part, for the tokens that a phone shows there.
const HEADROOM: f64 = 48.0;

/// In the coordinates of the whole page.
#[derive(Clone, Copy, PartialEq)]
pub struct Bounds {
    left: f64,
    top: f64,
    width: f64,
    height: f64,
}

impl Bounds {
    fn of(element: &Element) -> Self {
        let (own, page) = (element.get_bounding_client_rect(), document_element().get_bounding_client_rect());
        let (left, top) = ((own.left() - page.left()).round(), (own.top() - page.top()).round());
        Self { left, top, width: own.width().round(), height: own.height().round() }
    }

    fn right(self) -> f64 {
        self.left + self.width
    }

    fn bottom(self) -> f64 {
        self.top + self.height
    }
}

/// Puts the box in its place. Returns the bounds of the part and of the box together.
pub fn stand(tour: &HtmlElement, stop: &Stop) -> Option<Bounds> {
    let element = find(&format!(".board .{}:not([hidden])", stop.target))?;
    let (part, own, screen) = (Bounds::of(&element), Bounds::of(tour), viewport());
    let spot = element.query_selector(stop.spot).ok().flatten().map_or(part, |spot| Bounds::of(&spot));
    let (x, y) = (spot.left + spot.width / 2.0, spot.top + spot.height / 2.0);
    let across = (x - own.width / 2.0).min(screen.width - own.width - MARGIN).max(MARGIN);
    let along = (y - own.height / 2.0).min(part.bottom() - own.height).max(part.top);
    let (side, left, top) = match stop.side {
        Side::Left if part.left >= own.width + GAP => ("left", part.left - GAP - own.width, along),
        Side::Right if part.right() + GAP + own.width <= screen.width => ("right", part.right() + GAP, along),
        Side::Above => ("above", across, part.top - GAP - own.height),
        _ => ("below", across, part.bottom() + GAP),
    };
    place(tour, left, top);
    tour.set_attribute("data-side", side).ok()?;
    for (name, offset, length) in [("--arrow-x", x - left, own.width), ("--arrow-y", y - top, own.height)] {
        tour.style().set_property(name, &format!("{}px", offset.min(length - CORNER).max(CORNER) as i32)).ok()?;
    }
    let (first, last) = (top.min(part.top), (top + own.height + MARGIN).max(part.bottom()));
    Some(Bounds { top: first, height: last - first, ..part })
}

/// Scrolls as little as shows all of `bounds`, or else their end, where the box is.
pub fn bring_into_sight(bounds: Bounds) {
    let scrolled = window().scroll_y().unwrap_or_default();
    let top = scrolled.min(bounds.top - HEADROOM).max(bounds.bottom() - viewport().height);
    window().scroll_to_with_x_and_y(0.0, top);
}
