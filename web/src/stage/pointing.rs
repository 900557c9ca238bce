//! Pointing at a variable marks its binder and its other uses.

use web_sys::Element;

const CLASS: &str = "bound";

/// Each variable and each λ on the stage, with the position of its binder.
fn variables(stage: &Element) -> impl Iterator<Item = (Element, u32)> {
    let siblings = |first: Option<Element>| std::iter::successors(first, Element::next_element_sibling);
    let groups = siblings(stage.query_selector(".groups > *").ok().flatten());
    groups.flat_map(move |group| siblings(group.first_element_child())).filter_map(|sprite| {
        let binder = sprite.get_attribute("data-binder")?.parse().ok()?;
        Some((sprite, binder))
    })
}

fn is_marked(sprite: &Element) -> bool {
    sprite.class_name().ends_with(CLASS)
}

pub fn point_at(stage: &Element, binder: Option<u32>) {
    for (sprite, own) in variables(stage) {
        match (is_marked(&sprite), binder == Some(own)) {
            (false, true) => sprite.set_class_name(&format!("{} {CLASS}", sprite.class_name())),
            (true, false) => sprite.set_class_name(sprite.class_name().trim_end_matches(CLASS).trim_end()),
            _ => {}
        }
    }
}

/// Goes on to the next binder, and from the last one to none.
pub fn point_at_next(stage: &Element) {
    let current = variables(stage).find(|(sprite, _)| is_marked(sprite)).map(|(_, binder)| binder);
    point_at(stage, variables(stage).map(|(_, binder)| binder).filter(|&binder| Some(binder) > current).min());
}
