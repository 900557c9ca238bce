//! The four panes.

mod count;
mod inference;
mod reduction;
mod steps;
mod tokens;
mod transport;
mod typing;

pub use transport::StepButtons;

use crate::state::{Pane, State};
use crate::views::Derivation;
use crate::worker::{Lane, Reply, use_answer};
use linrank_core::page::{Analysis, Input, Length, Route, Taken, Typed};
use std::rc::Rc;
use yew::prelude::*;

/// An input that could be read, with what was inferred for it.
#[derive(Clone)]
pub struct Analysed {
    pub input: Rc<Input>,
    pub analysis: Rc<Analysis>,
}

impl PartialEq for Analysed {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.analysis, &other.analysis)
    }
}

impl Analysed {
    fn typed(&self) -> Option<&Typed> {
        self.analysis.typing.as_ref().ok()
    }

    fn b(&self) -> Option<&str> {
        self.typed()?.b.as_deref()
    }

    /// The reduction whose steps b is about.
    fn counted_route(&self) -> Route {
        Route { strategy: self.input.system.strategy().unwrap_or_default(), picks: Vec::new() }
    }
}

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub shown: Analysed,
    /// Whether the editor holds a later text, which cannot be read.
    pub stale: bool,
}

#[derive(PartialEq, Properties)]
pub struct PropsWithLength {
    pub state: Rc<State>,
    pub shown: Analysed,
    /// The length of [`Analysed::counted_route`].
    pub length: Reply<Taken>,
}

fn pane(pane: Pane, title: &'static str, tools: Html, body: Html) -> Html {
    html! {
        <section class={classes!("pane", pane.key())} aria-label={title}>
            <header><h2>{ title }</h2>{ tools }</header>
            { body }
        </section>
    }
}

#[component]
pub fn Panes(props: &Props) -> Html {
    let Props { state, shown, .. } = props;
    let length = use_answer(Lane::Slow, Some(&shown.input), Some(Length(shown.counted_route())));
    let row = |class: &'static str, panes: [(Pane, Html); 2]| {
        let visible: Vec<Html> = panes.into_iter().filter(|pane| state.shows(pane.0)).map(|pane| pane.1).collect();
        html! { if !visible.is_empty() { <div {class}>{ for visible }</div> } }
    };
    html! {
        <>
            { row("row answers", [
                (Pane::Type, html! { <typing::Typing ..props.clone() /> }),
                (Pane::Count, html! { <count::Count state={state.clone()} shown={shown.clone()} length={length.clone()} /> }),
            ]) }
            { row("row workings", [
                (Pane::Inference, html! { <inference::Inference ..props.clone() /> }),
                (Pane::Reduction, html! { <reduction::Reduction state={state.clone()} shown={shown.clone()} {length} /> }),
            ]) }
            if state.shows(Pane::Derivation) {
                <div class="row workings"><Derivation input={shown.input.clone()} /></div>
            }
        </>
    }
}
