//! Buttons, menus and fields.

use crate::browser::{self, closest, value_of};
use crate::state::{Action, dispatch};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// A handler that dispatches `action`, whatever the event.
pub fn on<E>(action: Action) -> Callback<E> {
    Callback::from(move |_| dispatch(action.clone()))
}

/// The outline of a picture on a 16 by 16 grid.
#[derive(Clone, Copy)]
pub struct Icon(&'static str);

impl Icon {
    pub const START: Self = Self("M3 3h2v10H3zM13 3v10L6 8z");
    pub const BACK: Self = Self("M10 2l1.5 1.5L7 8l4.5 4.5L10 14 4 8z");
    pub const FORWARD: Self = Self("M6 2L4.5 3.5 9 8l-4.5 4.5L6 14l6-6z");
    pub const UP: Self = Self("M2 10l1.5 1.5L8 7l4.5 4.5L14 10 8 4z");
    pub const DOWN: Self = Self("M2 6l1.5-1.5L8 9l4.5-4.5L14 6l-6 6z");
    pub const PLAY: Self = Self("M4 2v12l10-6z");
    pub const PAUSE: Self = Self("M3 2h4v12H3zM9 2h4v12H9z");
    pub const CLOSE: Self = Self("M3.5 2L8 6.5 12.5 2 14 3.5 9.5 8l4.5 4.5-1.5 1.5L8 9.5 3.5 14 2 12.5 6.5 8 2 3.5z");
    pub const PLUS: Self = Self("M7 2h2v5h5v2H9v5H7V9H2V7h5z");
    pub const MINUS: Self = Self("M2 7h12v2H2z");
}

/// A button under construction. One that is off can still be focused, so that reaching the last step
/// does not drop the keyboard.
pub struct Button {
    label: AttrValue,
    icon: Option<Icon>,
    class: &'static str,
    id: Option<&'static str>,
    pressed: Option<bool>,
    enabled: bool,
    click: Callback<MouseEvent>,
}

impl Button {
    pub fn new(label: impl Into<AttrValue>, action: Action) -> Self {
        Self::calling(label.into(), on(action))
    }

    pub fn with(label: impl Into<AttrValue>, click: impl Fn() + 'static) -> Self {
        Self::calling(label.into(), Callback::from(move |_| click()))
    }

    fn calling(label: AttrValue, click: Callback<MouseEvent>) -> Self {
        Self { label, icon: None, class: "", id: None, pressed: None, enabled: true, click }
    }

    pub fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), class: "icon", ..self }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn id(self, id: &'static str) -> Self {
        Self { id: Some(id), ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }

    pub fn enabled(self, enabled: bool) -> Self {
        Self { enabled, ..self }
    }

    pub fn view(self) -> Html {
        let name = self.icon.map(|_| self.label.clone());
        html! {
            <button type="button" class={self.class} data-testid={self.id} aria-label={name.clone()} title={name}
                aria-pressed={self.pressed.map(|pressed| if pressed { "true" } else { "false" })}
                aria-disabled={(!self.enabled).then_some("true")} onclick={self.enabled.then_some(self.click)}>
                if let Some(Icon(outline)) = self.icon {
                    <svg viewBox="0 0 16 16" aria-hidden="true"><path d={outline} /></svg>
                } else {
                    { self.label }
                }
            </button>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    label: &'static str,
    /// Each option's value and text.
    options: Vec<(String, String)>,
    chosen: usize,
    onchange: Callback<usize>,
    labelled: bool,
}

#[component]
fn Menu(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let (menu, value) = (node.clone(), props.options.get(props.chosen).map(|option| option.0.clone()));
    // Once the user has chosen, an option's `selected` attribute no longer moves the menu.
    use_effect(move || menu.cast::<Element>().map_or((), |menu| browser::set_value(&menu, &value.unwrap_or_default())));
    let values: Vec<String> = props.options.iter().map(|option| option.0.clone()).collect();
    let onchange = props
        .onchange
        .reform(move |event: Event| values.iter().position(|value| *value == value_of(&event)).unwrap_or(0));
    html! {
        <label class="field">
            <span class={if props.labelled { "" } else { "unseen" }}>{ props.label }</span>
            <select ref={node} {onchange} aria-label={props.label}>
                { for props.options.iter().map(|(value, text)| html! { <option value={value.clone()}>{ text }</option> }) }
            </select>
        </label>
    }
}

/// A number as a choice of a [`Select`].
pub fn number_name(number: u32) -> (String, String) {
    (number.to_string(), linrank_core::page::grouped(&number))
}

/// A menu under construction.
pub struct Select(SelectProps);

impl Select {
    /// `name` gives each choice's value and text.
    pub fn new<T: Copy + PartialEq + 'static>(
        label: &'static str,
        (choices, chosen): (&'static [T], T),
        name: fn(T) -> (String, String),
        choose: impl Fn(T) + 'static,
    ) -> Self {
        let chosen = choices.iter().position(|&choice| choice == chosen).unwrap_or(0);
        let (options, onchange) =
            (choices.iter().copied().map(name).collect(), Callback::from(move |at: usize| choose(choices[at])));
        Self(SelectProps { label, options, chosen, onchange, labelled: false })
    }

    pub fn labelled(self) -> Self {
        Self(SelectProps { labelled: true, ..self.0 })
    }

    pub fn view(self) -> Html {
        html! { <Menu ..self.0 /> }
    }
}

pub struct TextField;

impl TextField {
    /// A field of one line. Only the start of a very long text is put in it.
    pub fn view(label: &'static str, class: &'static str, text: &str, edit: Callback<String>) -> Html {
        const LONGEST: usize = 20_000;
        let oninput = edit.reform(|event: InputEvent| value_of(&event));
        html! {
            <label class="field wide">
                <span>{ label }</span>
                <input type="text" {class} value={text.chars().take(LONGEST).collect::<String>()} {oninput} readonly={text.chars().nth(LONGEST).is_some()}
                    spellcheck="false" autocapitalize="off" autocomplete="off" />
            </label>
        }
    }
}

/// Lets the arrow keys move among a group's buttons, so that the group is one stop for Tab.
pub fn rove() -> Callback<KeyboardEvent> {
    Callback::from(|event: KeyboardEvent| {
        let neighbour = match event.key().as_str() {
            "ArrowRight" | "ArrowDown" => Element::next_element_sibling,
            "ArrowLeft" | "ArrowUp" => Element::previous_element_sibling,
            _ => return,
        };
        if let Some(next) = closest(&event, "[tabindex]").and_then(|item| neighbour(&item)) {
            event.prevent_default();
            let _ = next.unchecked_into::<HtmlElement>().focus();
        }
    })
}
