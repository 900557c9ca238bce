//! A button.

use super::events::on;
use super::icon::Icon;
use crate::state::Action;
use yew::prelude::*;

/// A button under construction. One that is off can still be focused, so that reaching the last step
/// does not drop the keyboard.
pub struct Button {
    label: AttrValue,
    icon: Option<Icon>,
    class: &'static str,
    test_id: Option<AttrValue>,
    pressed: Option<bool>,
    enabled: bool,
    click: Callback<MouseEvent>,
}

impl Button {
    pub fn new(label: impl Into<AttrValue>, action: impl Into<Action>) -> Self {
        Self::calling(label.into(), on(action))
    }

    pub fn with(label: impl Into<AttrValue>, click: impl Fn() + 'static) -> Self {
        Self::calling(label.into(), Callback::from(move |_| click()))
    }

    fn calling(label: AttrValue, click: Callback<MouseEvent>) -> Self {
        Self { label, icon: None, class: "", test_id: None, pressed: None, enabled: true, click }
    }

    /// For an action that must not happen twice. The second click of a double click does nothing.
    pub fn once(self) -> Self {
        let click = self.click.filter_reform(|event: MouseEvent| (event.detail() < 2).then_some(event));
        Self { click: Callback::from(move |event| _ = click.emit(event)), ..self }
    }

    pub fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), class: "icon", ..self }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn test_id(self, test_id: impl Into<AttrValue>) -> Self {
        Self { test_id: Some(test_id.into()), ..self }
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
            <button
                type="button"
                class={self.class}
                data-testid={self.test_id}
                aria-label={name.clone()}
                title={name}
                aria-pressed={self.pressed.map(|pressed| if pressed { "true" } else { "false" })}
                aria-disabled={(!self.enabled).then_some("true")}
                onclick={self.enabled.then_some(self.click)}
            >
                if let Some(icon) = self.icon {
                    { icon.view() }
                } else {
                    { self.label }
                }
            </button>
        }
    }
}
