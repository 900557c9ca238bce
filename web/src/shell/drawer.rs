//! The tabs, and the drawer below them that shows one pane at a time.

use super::panes::Panes;
use crate::state::{Action, Pane};
use crate::ui::{Button, typeset};
use gloo::utils::window;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct TabsProps {
    pub open: Option<Pane>,
}

/// The rare views get their tabs once the user has asked for them, or has been in one.
#[component]
pub fn Tabs(&TabsProps { open }: &TabsProps) -> Html {
    let has_asked = use_state_eq(|| false);
    let shows_all = *has_asked || open.is_some_and(Pane::is_rare);
    use_effect_with(shows_all, {
        let has_asked = has_asked.setter();
        move |&shows_all| has_asked.set(shows_all)
    });
    let tab = |pane: Pane| {
        let is_open = open == Some(pane);
        Button::new(pane.label(), Action::ShowView((!is_open).then_some(pane))).pressed(is_open).view()
    };
    // It becomes the first of the rare tabs, and so keeps the keyboard.
    let more = (!shows_all).then(|| Button::with("More views", move || has_asked.set(true)).class("quiet").view());
    let tabs = Pane::TABS.iter().copied().filter(|pane| shows_all || !pane.is_rare()).map(tab).chain(more);
    let keyed = tabs.enumerate().map(|(at, tab)| html! { <key={at}>{ tab }</> });
    html! { <nav class="tabs" aria-label="Views">{ for keyed }</nav> }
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
