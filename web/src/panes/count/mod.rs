//! b beside the steps really taken.

mod figures;
mod profile;
mod still;

pub use still::still_count;

use super::analysed::Analysed;
use super::frame::PaneFrame;
use super::manner::Manner;
use super::tokens::{Tokens, fits_as_tokens};
use crate::state::{Action, Answer, Budgets, Focus, Pane, Setting, Withheld, dispatch};
use crate::ui::{Button, Select, names, prose, unknown};
use crate::worker::{Lane, Reply, use_answer};
use figures::{own_prediction, predicted, steps_taken};
use linrank_core::{ErrorKind, Standing, Strategy, System};
use linrank_playground::{
    Certificate, Certify, Profile, Route, Taken, abridged, counted, module_missing, worker_stopped,
};
use profile::ProfileBar;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
    /// The reduction on the stage, with its length and its step.
    pub route: Route,
    pub length: Reply<Taken>,
    pub step: u32,
    /// The tokens earned so far, while the inference is being walked.
    pub earned: Option<u128>,
    pub budgets: Budgets,
    pub focus: Focus,
}

/// The sentence under the figures.
fn comparison(system: System, strategy: Strategy, b: Option<&str>, taken: Option<&Taken>) -> String {
    let strategy = strategy.adjective();
    let is_proved = system.standing() == Some(Standing::Proved);
    match (b, taken.map(|taken| (&taken.end, taken.steps.to_string()))) {
        (Some(_), Some((Err(error), _))) if error.kind() == ErrorKind::Limit => {
            let standing =
                if is_proved { "The theorem still applies to b." } else { "So reduction has not confirmed b." };
            format!("{error} {standing}")
        }
        (_, Some((Err(error), _))) => error.to_string(),
        (Some(b), Some((_, steps))) if b != steps => {
            format!("b is not the number of {strategy} steps. Please report this term.")
        }
        (Some(_), _) if system.standing() == Some(Standing::Evaluated) => {
            "This extension found b by evaluating the term, so it is no prediction.".into()
        }
        (Some(_), _) if is_proved => format!("It is proved that b counts the {strategy} steps."),
        (Some(_), _) => format!("It is only tested that b counts the {strategy} steps."),
        (None, _) if system.strategy().is_none() => {
            format!("This system gives no count. The reducer took {strategy} steps.")
        }
        (None, _) => {
            format!("With no typing there is no b. The term still reduces, and these are its {strategy} steps.")
        }
    }
}

/// How a reduction whose steps b does not count spends b's tokens.
fn spending(system: System, route: &Route) -> String {
    let counted = system.strategy().unwrap_or_default().adjective();
    let step = if route.picks.is_empty() {
        format!("Each {} step", route.strategy.adjective())
    } else {
        "Each of your steps".into()
    };
    let price = if system.expands() { "one token for each copy of its redex" } else { "as many tokens as it lowers b" };
    format!("counts {counted} steps. {step} spends {price}.")
}

/// The sentence under the figures, for a reduction whose steps are not predicted.
fn other_route(system: System, route: &Route, taken: Option<&Taken>) -> String {
    let reason = if route.picks.is_empty() { system.why_no_prediction(route.strategy) } else { None };
    let reason = reason.map_or(String::new(), |reason| format!(" There is no prediction. {reason}"));
    let stop = taken.and_then(|taken| taken.end.as_ref().err()).map_or(String::new(), |error| format!("{error} "));
    format!("{stop}b {}{reason}", spending(system, route))
}

/// The sentence under the figures, for a strategy that has a prediction of its own.
fn other_prediction(shown: &Analysed, route: &Route, steps: &str, taken: Option<&Taken>) -> Html {
    let (system, strategy) = (shown.input.system, route.strategy);
    let verdict = match taken.map(|taken| (&taken.end, taken.steps.to_string())) {
        Some((Err(error), _)) => error.to_string(),
        Some((Ok(_), taken)) if taken != steps => "The prediction is wrong here. Please report this term.".into(),
        _ if system.standing_of(strategy) == Some(Standing::Proved) => "The prediction is proved.".into(),
        _ => "The prediction is tested but not proved.".into(),
    };
    let (before_b, after_b) = match shown.first_steps() {
        Some(_) => ("The type tells how many of the ", format!("steps are {} steps.", strategy.adjective())),
        None => ("", spending(system, route)),
    };
    let b = abridged(shown.b().unwrap_or_default());
    html! {
        <>
            { before_b }
            <span class="math">{ "b = " }<span data-testid="count-b">{ b }</span></span>
            { format!(" {after_b} {verdict}") }
        </>
    }
}

/// The evidence that b is right, as a button that opens it.
fn certificate(reply: &Reply<Certificate>, system: System) -> Html {
    if reply.current_error().is_some_and(|error| [module_missing(), worker_stopped()].contains(error)) {
        return Html::default();
    }
    let is_too_large = reply.current_error().map(|error| error.kind() == ErrorKind::Limit);
    let (label, class, pane) = match (reply.current(), is_too_large) {
        (Some(Certificate::Certified), _) => ("✓ certified", "certificate proved", Pane::Derivation),
        (Some(Certificate::Proved), _) => ("✓ steps proved", "certificate proved", Pane::Derivation),
        (Some(Certificate::Checked), _) => ("derivation checked", "certificate", Pane::Derivation),
        (_, Some(true)) if system.standing() == Some(Standing::Proved) => {
            ("by the theorem", "certificate proved", Pane::Census)
        }
        (_, Some(true)) => ("derivation too large to build", "certificate", Pane::Derivation),
        (_, Some(false)) => ("derivation refused", "certificate", Pane::Derivation),
        (None, None) => return Html::default(),
    };
    let action = if pane == Pane::Derivation { Action::ShowCertificate } else { Action::ShowView(Some(pane)) };
    Button::new(label, action).class(class).test_id("certificate").view()
}

fn budget_menus(budgets: Budgets) -> Html {
    let steps = Select::new("Step budget", Budgets::MAX_STEPS, budgets.max_steps, names::number, move |max_steps| {
        dispatch(Setting::Budgets(Budgets { max_steps, ..budgets }));
    });
    let size = Select::new("Size budget", Budgets::MAX_SIZES, budgets.max_size, names::number, move |max_size| {
        dispatch(Setting::Budgets(Budgets { max_size, ..budgets }));
    });
    html! { <>{ steps.labelled().view() }{ size.labelled().view() }</> }
}

/// The whole result, for a screen reader.
fn announcement(shown: &Analysed, taken: &Taken) -> String {
    let typing = shown.typed().map_or("No type.".into(), |typed| format!("Type {}.", typed.ty.text));
    let predicted = shown.b().map_or(String::new(), |b| format!(" b is {}.", abridged(b)));
    let steps = counted(taken.steps.into(), "step");
    let length = if taken.end.is_ok() { format!("takes {steps}") } else { format!("has not ended after {steps}") };
    format!("{typing}{predicted} The reduction {length}.")
}

#[component]
pub fn Count(props: &Props) -> Html {
    let Props { shown, route, length, step, earned, budgets, focus } = props;
    let withheld = use_context::<Withheld>().unwrap_or_default();
    let (system, b, taken) = (shown.input.system, shown.b(), if withheld.steps { None } else { length.current() });
    let (tokens, strategy) = (shown.tokens(), route.strategy);
    let is_counted = route.picks.is_empty() && system.strategy() == Some(strategy);
    let steps = if withheld.typing { None } else { own_prediction(shown, route) };
    // The certificate is for b, so it does not stand beside another count. The maximal steps are b itself.
    let certify = match (b, steps) {
        _ if withheld.typing => None,
        (Some(b), other) if other.is_none() || strategy == Strategy::Maximal => {
            Some(Certify { calculus: system.calculus().unwrap_or_default(), b: b.into() })
        }
        _ => None,
    };
    let certified = use_answer(Lane::Slow, Some(&shown.input), certify);
    // The bar takes the place of tokens that no longer fit, once they have all been earned.
    let is_many = is_counted && b.is_some_and(|b| !fits_as_tokens(b));
    let has_bar = is_many && system.expands() && earned.is_none() && !withheld.typing;
    let profile = use_answer(Lane::Quick, Some(&shown.input), has_bar.then_some(Profile));

    let sentence = match (length.current_error(), steps) {
        (Some(error), _) => prose(&error.to_string()),
        (None, Some(steps)) => other_prediction(shown, route, steps, taken),
        (None, None) if is_counted || b.is_none() => prose(&comparison(system, strategy, b, taken)),
        (None, None) => prose(&other_route(system, route, taken)),
    };
    let ran_out = taken.is_some_and(|taken| taken.end.as_ref().is_err_and(|error| error.kind() == ErrorKind::Limit));
    // The header has room for the menus or for the certificate.
    let has_menus = ran_out || *budgets != Budgets::default();
    let tools = if has_menus { budget_menus(*budgets) } else { certificate(&certified, system) };
    let is_long = !withheld.typing && steps.or(b).is_some_and(|count| count.len() > 9);
    PaneFrame::new(Pane::Count).tools(tools).view(html! {
        <div class="scroll" tabindex="0" role="group" aria-label="The count">
            <p class={classes!("figures", is_long.then_some("small"))}>
                if !withheld.typing {
                    { predicted(steps, shown, Manner::Live) }
                } else if system.strategy().is_some() {
                    <span class="math">{ "b = " }<strong class="predicted">{ unknown(Answer::Typing) }</strong></span>
                }
                if withheld.steps {
                    <span><strong>{ unknown(Answer::All) }</strong><small>{ " steps" }</small></span>
                } else {
                    { steps_taken(length, strategy, Manner::Live) }
                }
                if has_menus {
                    { certificate(&certified, system) }
                }
            </p>
            if let Some(parts) = profile.answer {
                <ProfileBar shown={shown.clone()} {parts} step={*step} focus={focus.clone()} />
            } else if tokens.is_some_and(|count| count != "0") && (earned.is_some() || !withheld.typing) {
                <Tokens
                    shown={shown.clone()}
                    route={route.clone()}
                    step={*step}
                    earned={*earned}
                    focus={focus.clone()}
                />
            }
            <p class="aside comparison">
                if !withheld.steps {
                    <span data-testid="comparison">{ sentence }</span>
                }
                if b.is_some() && system.expands() {
                    { " " }{ Button::new("See why", Action::ShowView(Some(Pane::Why))).class("inline see-why").view() }
                }
                // Another strategy's prediction has a long sentence, which leaves no room.
                if shown.analysis.has_input && steps.is_none() {
                    { " " }
                    { Button::new("See growth", Action::ShowView(Some(Pane::Growth))).class("inline see-why").view() }
                }
            </p>
            <p class="unseen" role="status" data-testid="announcement">
                { taken.map_or(String::new(), |taken| announcement(shown, taken)) }
            </p>
        </div>
    })
}
