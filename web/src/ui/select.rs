//! A menu of choices.

use crate::browser::{set_value, value_of};
use web_sys::Element;
use yew::prelude::*;

/// What a choice is called.
#[derive(Clone, PartialEq)]
pub struct Name {
    pub value: String,
    /// What the user reads.
    pub text: String,
}

impl Name {
    pub fn new(value: impl Into<String>, text: impl Into<String>) -> Self {
        Self { value: value.into(), text: text.into() }
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    label: &'static str,
    options: Vec<Name>,
    chosen: usize,
    onchange: Callback<usize>,
    shows_label: bool,
}

#[component]
fn Menu(props: &Props) -> Html {
    let node = use_node_ref();
    let (menu, value) = (node.clone(), props.options.get(props.chosen).map(|option| option.value.clone()));
    // Once the user has chosen, an option's `selected` attribute no longer moves the menu.
    use_effect(move || {
        if let Some(menu) = menu.cast::<Element>() {
            set_value(&menu, &value.unwrap_or_default());
        }
    });
    let options = props.options.clone();
    let position = move |event: Event| options.iter().position(|option| option.value == value_of(&event)).unwrap_or(0);
    let option = |name: &Name| html! { <option value={name.value.clone()}>{ &name.text }</option> };
    html! {
        <label class="field">
            <span class={if props.shows_label { "" } else { "unseen" }}>{ props.label }</span>
            <select ref={node} onchange={props.onchange.reform(position)} aria-label={props.label}>
                { for props.options.iter().map(option) }
            </select>
        </label>
    }
}

/// A menu under construction.
pub struct Select(Props);

impl Select {
    pub fn new<T: Copy + PartialEq + 'static>(
        label: &'static str,
        choices: &[T],
        chosen: T,
        name: impl Fn(T) -> Name,
        choose: impl Fn(T) + 'static,
    ) -> Self {
        let chosen = choices.iter().position(|&choice| choice == chosen).unwrap_or(0);
        let options = choices.iter().copied().map(name).collect();
        let choices = choices.to_vec();
        let onchange = Callback::from(move |at: usize| choose(choices[at]));
        Self(Props { label, options, chosen, onchange, shows_label: false })
    }

    /// Shows the label, which otherwise only a screen reader gets.
    pub fn labelled(self) -> Self {
        Self(Props { shows_label: true, ..self.0 })
    }

    pub fn view(self) -> Html {
        html! { <Menu ..self.0 /> }
    }
}
