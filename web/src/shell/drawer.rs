//! The tabs, and the drawer below them that shows one pane at a time.

use super::panes::Panes;
use crate::state::{Action, Pane};
use crate::ui::{Button, typeset};
use gloo::utils::window;
use web_sys::Element;
use yew::prelude::*;

pub fn tabs(open: Option<Pane>) -> Html {
    let tab = |&pane: &Pane| {
        let is_open = open == Some(pane);
        Button::new(pane.label(), Action::ShowView((!is_open).then_some(pane))).pressed(is_open).view()
    };
    html! { <nav class="tabs" aria-label="Views">{ for Pane::TABS.iter().map(tab) }</nav> }
}

#[derive(PartialEq, Properties)]
struct Props {
    open: Option<Pane>,
    /// The first term changes the height of the page.
    has_term: bool,
    children: Html,
}

/// Scrolls into view whenever it opens on another pane. Closing it puts the page back where it was.
#[component]
fn Drawer(props: &Props) -> Html {
    let node = use_node_ref();
    let scrolled_from = use_mut_ref(|| None::<f64>);
    use_effect_with((props.open, props.has_term), {
        let node = node.clone();
        move |&(open, _)| {
            if let Some(drawer) = open.and(node.cast::<Element>()) {
                scrolled_from.borrow_mut().get_or_insert(window().scroll_y().unwrap_or_default());
                drawer.scroll_into_view();
            } else if let Some(top) = scrolled_from.take() {
                window().scroll_to_with_x_and_y(0.0, top);
            }
        }
    });
    html! { <div class="drawer" ref={node} hidden={props.open.is_none()}>{ props.children.clone() }</div> }
}

pub fn drawer(open: Option<Pane>, panes: &Panes<'_>) -> Html {
    let of_term = open.filter(|pane| pane.is_about_the_term());
    // The Census pane is always there, so that a census goes on behind the others.
    let other = open.filter(|&pane| !pane.is_about_the_term() && pane != Pane::Census);
    html! {
        <Drawer {open} has_term={panes.shown.is_some()}>
            if let (Some(shown), Some(_), true) = (panes.shown, of_term, panes.stale) {
                <p class="whose">{ "This is about the earlier term " }{ typeset(&shown.analysis.term) }</p>
            }
            <div class={classes!("of-term", panes.stale.then_some("stale"))} inert={panes.stale}>
                { for of_term.map(|pane| panes.view(pane)) }
            </div>
            { other.map(|pane| panes.view(pane)).unwrap_or_default() }
            if !panes.state.layout().shows(Pane::Census) {
                { panes.view(Pane::Census) }
            }
        </Drawer>
    }
}
