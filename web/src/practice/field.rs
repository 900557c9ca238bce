//! The field in which an answer is typed.

use crate::browser::value_of;
use crate::ui::symbol_keys;
use linrank_playground::Skill;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// What a phone's keyboard lacks or makes slow to type.
fn keys(skill: Skill) -> &'static [&'static str] {
    match skill {
        Skill::Count | Skill::Derivation => &[],
        Skill::Typing => &["⊸", "∩", "→", "(", ")", "[]", ":", "⊢"],
        Skill::Unification => &["decompose ", "swap ", "eliminate ", "delete ", "fail "],
        Skill::Formula => &["+", "*", "^", "(", ")"],
        Skill::Reduction => &["λ", ".", "(", ")"],
    }
}

/// `format` says how to write an answer. An answer that is one of several steps leaves the field empty for the next.
pub fn answer_field(
    node: &NodeRef,
    skill: Skill,
    format: &str,
    submit: Callback<String>,
    ontype: Callback<String>,
) -> Html {
    let oninput = ontype.reform(|event: InputEvent| value_of(&event));
    let field = node.clone();
    let onsubmit = Callback::from(move |event: SubmitEvent| {
        event.prevent_default();
        if let Some(field) = field.cast::<HtmlInputElement>().filter(|field| !field.value().trim().is_empty()) {
            submit.emit(field.value());
            if skill.has_steps() {
                field.set_value("");
                ontype.emit(String::new());
            }
        }
    });
    html! {
        <form class={classes!("keyed", "answering", (skill == Skill::Unification).then_some("unification"))} {onsubmit}>
            <label class="field wide">
                <span class="aside">{ format }</span>
                <input
                    ref={node}
                    type="text"
                    class="math"
                    data-testid="answer-input"
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    autocorrect="off"
                    {oninput}
                />
            </label>
            <button type="submit" class="primary">{ "Check" }</button>
            if !keys(skill).is_empty() {
                { symbol_keys(keys(skill)) }
            }
        </form>
    }
}
