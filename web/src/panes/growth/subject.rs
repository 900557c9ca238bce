//! The term, in which a click chooses what is varied.

use crate::state::{BoardAction, dispatch};
use crate::ui::{Button, lettered};
use linrank_playground::{GrowthChoices, Subject, SubjectPart};
use yew::prelude::*;

fn part(part: &SubjectPart, subject: &Subject, choices: Option<&GrowthChoices>) -> Html {
    let name = part.is_name.then_some("name");
    let Some((key, choices)) = part.key.clone().zip(choices.cloned()) else {
        return html! { <span class={name}>{ lettered(&part.text) }</span> };
    };
    let (varied, is_varied) = (subject.varied.clone(), subject.varied.contains(&key));
    let onclick = move |event: MouseEvent| {
        let others = varied.iter().filter(|other| event.shift_key() && **other != key).cloned();
        dispatch(BoardAction::SetGrowth(choices.varying(others.chain([key.clone()]).collect())));
    };
    html! {
        <button
            type="button"
            class={classes!("site", name)}
            title="Vary this. With Shift, vary it as well."
            aria-pressed={if is_varied { "true" } else { "false" }}
            {onclick}
        >
            { lettered(&part.text) }
        </button>
    }
}

/// Without `choices`, there is nothing to press.
pub fn view(subject: &Subject, choices: Option<&GrowthChoices>) -> Html {
    let parts = |parts: &[SubjectPart], between: &'static str| -> Html {
        parts.iter().map(|it| html! { <>{ between }{ part(it, subject, choices) }</> }).collect()
    };
    let is_varied = |it: &&SubjectPart| it.key.as_ref().is_some_and(|key| subject.varied.contains(key));
    let elsewhere: Vec<SubjectPart> =
        subject.elsewhere.iter().filter(|it| choices.is_some() || is_varied(it)).cloned().collect();
    let reset = choices.filter(|it| !it.vary.is_empty()).map(|it| BoardAction::SetGrowth(it.varying(Vec::new())));
    html! {
        <p class="varied">
            <span class="math">{ parts(&subject.parts, "") }</span>
            if !elsewhere.is_empty() {
                <span class="aside">{ "in its names:" }<span class="math">{ parts(&elsewhere, " ") }</span></span>
            }
            { for reset.map(|reset| Button::new("Reset", reset).class("quiet").view()) }
        </p>
    }
}
