//! b beside the steps really taken.

use super::tokens::Tokens;
use super::{PropsWithLength, pane};
use crate::state::{Action, Pane, Settings, Tab, dispatch};
use crate::ui::{Button, Select, number_name, prose};
use crate::worker::{Lane, Reply, use_answer};
use linrank_core::page::{Certificate, Certify, Taken, adjective, calculus_of, counted, grouped};
use linrank_core::{ErrorKind, System};
use yew::prelude::*;

/// A longer b is shown up to here.
const DIGITS: usize = 4_000;

/// The sentence under the figures.
fn comparison(system: System, b: Option<&str>, taken: Option<&Taken>) -> String {
    let strategy = adjective(system.strategy().unwrap_or_default());
    match (b, taken.map(|taken| (&taken.end, taken.steps.to_string()))) {
        (Some(_), Some((Err(error), _))) if error.kind() == ErrorKind::Limit => {
            format!("{error} So reduction has not confirmed b.")
        }
        (_, Some((Err(error), _))) => error.to_string(),
        (Some(b), Some((_, steps))) if b != steps => {
            format!("b is not the number of {strategy} steps. Please report this term.")
        }
        (Some(_), _) if system == System::AnyRank => {
            "This extension found b by evaluating the term, so it is no prediction.".into()
        }
        (Some(_), _) => {
            format!("b comes from inference alone. It predicts the number of {strategy} steps.")
        }
        (None, _) if system.strategy().is_none() => {
            format!("This system gives no count. The reducer took {strategy} steps.")
        }
        (None, _) => {
            format!("With no typing there is no b. The term still reduces, and these are its {strategy} steps.")
        }
    }
}

fn certificate(reply: &Reply<Certificate>) -> Html {
    let (label, class) = match (reply.current(), reply.error.as_ref().filter(|_| reply.fresh)) {
        (Some(Certificate::Certified), _) => ("✓ certified", "certificate proved"),
        (Some(Certificate::Checked), _) => ("derivation checked", "certificate"),
        (_, Some(error)) if error.kind() == ErrorKind::Limit => ("derivation too large to build", "certificate"),
        (_, Some(_)) => ("derivation refused", "certificate"),
        _ => return Html::default(),
    };
    Button::new(label, Action::ShowTab(Some(Tab::Derivation))).class(class).id("certificate").view()
}

fn budgets(settings: Settings) -> Html {
    let steps = Select::new("Step budget", (Settings::MAX_STEPS, settings.max_steps), number_name, move |max_steps| {
        dispatch(Action::Configure(Settings { max_steps, ..settings }));
    });
    let size = Select::new("Size budget", (Settings::MAX_SIZES, settings.max_size), number_name, move |max_size| {
        dispatch(Action::Configure(Settings { max_size, ..settings }));
    });
    html! { <>{ steps.labelled().view() }{ size.labelled().view() }</> }
}

#[component]
pub fn Count(props: &PropsWithLength) -> Html {
    let PropsWithLength { state, shown, length } = props;
    let (system, b, taken) = (shown.input.system, shown.b(), length.current());
    let calculus = calculus_of(system);
    let certified = use_answer(Lane::Slow, Some(&shown.input), b.map(|b| Certify { calculus, b: b.into() }));
    let ran_out = taken.is_some_and(|taken| taken.end.as_ref().is_err_and(|error| error.kind() == ErrorKind::Limit));
    let failure = length.error.as_ref().filter(|_| length.fresh).map(ToString::to_string);
    let sentence = failure.unwrap_or_else(|| comparison(system, b, taken));
    let announcement = taken.map(|taken| {
        let typing = shown.typed().map_or("No type.".into(), |typed| format!("Type {}.", typed.ty.text));
        let predicted = b.map_or(String::new(), |b| format!(" b is {}.", linrank_core::page::shortened(b)));
        format!(
            "{typing}{predicted} {} taken{}.",
            counted(taken.steps.into(), "step"),
            if taken.end.is_ok() { "" } else { " so far" }
        )
    });
    let body = html! {
        <div class="scroll" tabindex="0" role="group" aria-label="The count">
            <p class={classes!("figures", b.is_some_and(|b| b.len() > 9).then_some("small"))}>
                if let Some(b) = b {
                    <span>
                        <span class="math">{ "b = " }</span><strong data-testid="count-b">{ &b[..b.len().min(DIGITS)] }</strong>
                        { for (b.len() > DIGITS).then(|| format!("… ({} digits)", grouped(&b.len()))) }
                        <small>{ if system == System::AnyRank { " evaluated" } else { " predicted" } }</small>
                    </span>
                }
                if let Some(taken) = taken {
                    <span>
                        <strong data-testid="count-taken">{ grouped(&taken.steps) }</strong>
                        <small>{ if taken.end.is_ok() { " taken" } else { " taken so far" } }</small>
                    </span>
                } else if !length.fresh {
                    <span><small>{ "counting steps…" }</small></span>
                }
                { certificate(&certified) }
            </p>
            if b.is_some_and(|b| b != "0") {
                <Tokens state={state.clone()} shown={shown.clone()} stale=false />
            }
            <p class="aside" data-testid="comparison">{ prose(&sentence) }</p>
            <p class="unseen" role="status" data-testid="announcement">{ announcement.unwrap_or_default() }</p>
        </div>
    };
    let adjusted = (state.settings.max_steps, state.settings.max_size)
        != (Settings::default().max_steps, Settings::default().max_size);
    pane(Pane::Count, "Count", if ran_out || adjusted { budgets(state.settings) } else { Html::default() }, body)
}
