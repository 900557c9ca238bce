//! The views below the panes, one at a time.

mod compare;
mod conjecture;
mod derivation;
mod plot;
mod rank;
mod unify;
mod viewport;

pub use derivation::Derivation;

use crate::state::{Action, Mode, State, Tab};
use crate::ui::Button;
use linrank_core::page::Input;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

pub fn tabs(state: &State) -> Html {
    let tab = |&tab: &Tab| {
        let open = state.place.tab == Some(tab);
        Button::new(tab.label(), Action::ShowTab(Some(tab).filter(|_| !open))).pressed(open).view()
    };
    html! { <nav class="tabs" aria-label="Views">{ for Tab::ALL.iter().map(tab) }</nav> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub input: Option<Rc<Input>>,
    pub stale: bool,
}

#[component]
pub fn Views(props: &Props) -> Html {
    let (place, node) = (&props.state.place, use_node_ref());
    let tab = place.tab.filter(|_| place.mode == Mode::Normal);
    use_effect_with((tab, props.input.is_some()), {
        let node = node.clone();
        move |&(tab, _)| tab.and(node.cast::<Element>()).map_or((), |views| views.scroll_into_view())
    });
    let of_term = match (tab, props.input.clone()) {
        (Some(Tab::Derivation), Some(input)) => html! { <Derivation {input} /> },
        (Some(Tab::Compare), Some(input)) => html! { <compare::Compare {input} /> },
        _ => Html::default(),
    };
    html! {
        <div class="views" ref={node} hidden={tab.is_none()}>
            <div class={classes!("of-term", props.stale.then_some("stale"))} inert={props.stale}>{ of_term }</div>
            if tab == Some(Tab::Unify) { <unify::UnifyView equations={place.equations.clone()} /> }
            if tab == Some(Tab::Rank) { <rank::RankView text={place.ranked_type.clone()} /> }
            // It stays, so that a census goes on behind the other views.
            <conjecture::Conjecture visible={tab == Some(Tab::Conjecture)} />
        </div>
    }
}

fn view(title: &'static str, class: &'static str, tools: Html, body: Html) -> Html {
    html! {
        <section class={classes!("pane", "view", class)} aria-label={title} data-testid={class}>
            <header><h2>{ title }</h2>{ tools }</header>
            { body }
        </section>
    }
}

fn fault(error: &Option<linrank_core::Error>) -> Html {
    error.iter().map(|error| html! { <p class="fault">{ crate::ui::prose(&error.to_string()) }</p> }).collect()
}
