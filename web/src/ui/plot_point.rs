//! A point of a plot that opens what it stands for.

use super::events::tab_index;
use yew::prelude::*;

/// Tab reaches the first point, and the arrow keys the others.
pub fn plot_point(class: Classes, style: String, label: String, is_first: bool, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button
            type="button"
            {class}
            {style}
            data-testid="point"
            tabindex={tab_index(is_first)}
            aria-label={label.clone()}
            title={label}
            {onclick}
        />
    }
}
