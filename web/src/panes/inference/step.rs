//! One step of the inference in full.

use crate::panes::working::{UnitBadge, equations, heading, marked, narration, spoken_change};
use crate::state::playback::Command;
use crate::state::{BoardAction, Focus, Scope};
use crate::ui::{Button, Formula, legend, prose, typeset};
use linrank_playground::{
    Application, InferenceStep, Legend, Math, Moment, Operand, OperandTypes, Progress, QuietCall, Shown, Summary,
    counted, rule_name,
};
use yew::prelude::*;

const SCOPE: Scope = Scope::Trace;

fn name_switch(call: u32, is_open: bool) -> Html {
    let label = if is_open { "Hide its calls" } else { "Show its calls" };
    Button::new(label, BoardAction::ToggleName(call)).class("inline").view()
}

fn quiet_call(call: &QuietCall, is_repeated: bool) -> Html {
    html! {
        <li>
            <p class="typing"><Formula math={call.judgement.clone()} scope={SCOPE} label="This call’s typing" /></p>
            <p class="aside">
                if let (Some(rule), false) = (&call.rule, is_repeated) {
                    <span class="rule-name">{ rule_name(rule) }</span>
                    { " " }{ prose(&call.sentence) }{ " " }
                }
                if let Some(definition) = &call.definition {
                    if call.rule.is_none() {
                        { "It stands for " }{ typeset(definition) }{ ". " }
                    }
                    { name_switch(call.call, call.rule.is_some()) }
                }
            </p>
        </li>
    }
}

fn quiet(calls: &[QuietCall], earlier: u32) -> Html {
    let is_repeated = |at: usize| calls.get(at + 1).is_some_and(|next| next.rule == calls[at].rule);
    html! {
        <ol class="quiet-calls" aria-label="Calls that have no equations">
            if earlier > 0 {
                <li class="aside">{ format!("… after {} with no equations", counted(earlier.into(), "call")) }</li>
            }
            { for calls.iter().enumerate().map(|(at, call)| quiet_call(call, is_repeated(at))) }
        </ol>
    }
}

fn operand(role: &'static str, operand: &Operand) -> Html {
    let types = match &operand.types {
        OperandTypes::Written(types) => html! { <><span class="math">{ " : " }</span>{ marked(types, SCOPE) }</> },
        OperandTypes::Counted(words) => html! { <span class="aside">{ " " }{ words }</span> },
    };
    html! {
        <>
            <dt>{ role }</dt>
            <dd>{ typeset(&operand.term) }{ types }</dd>
        </>
    }
}

/// What a step of a call does: a heading, and a sentence.
fn told(call: &Application) -> (String, &str) {
    match (&call.working.change, call.progress) {
        (Some(change), _) => (heading(change), &change.sentence),
        (None, Progress::Solved) if call.working.lines.is_empty() => {
            ("Solved.".into(), "These equations take more transformations than can be shown.")
        }
        (None, Progress::Solved) => ("Solved.".into(), "Each variable on the left is replaced in the typing."),
        (None, _) => (rule_name(&call.rule), &call.sentence),
    }
}

fn result(typing: &Math) -> Html {
    html! {
        <p class="typing result" data-testid="call-typing">
            <Formula math={typing.clone()} scope={SCOPE} label="This call’s typing" />
        </p>
    }
}

fn names(Legend { entries, has_more }: &Legend) -> Html {
    html! {
        <>
            { legend(entries) }
            if *has_more {
                <p class="aside">{ "The other names stand for types that there is no room for." }</p>
            }
        </>
    }
}

/// A whole call, with a button that goes to its first `step`.
pub fn summarised(call: &Application, summary: &Summary, step: u32) -> Html {
    let show = Button::new("Show the equations", BoardAction::Inference(Command::Seek(Moment::Step(step))));
    html! {
        <div class="summary" data-testid="call-summary">
            { narration(&rule_name(&call.rule), &summary.sentence, None) }
            <p>{ show.view() }</p>
            { result(&summary.result) }
            { names(&summary.legend) }
        </div>
    }
}

fn application(call: &Application, step: u32, focus: &Focus) -> Html {
    let badge = call.unit.as_ref().map(|found| UnitBadge {
        focus: Focus::on_unit(Some(found.pair), None, Some(found.unit)),
        marked: focus.unit == Some(found.unit),
    });
    let (heading, sentence) = told(call);
    html! {
        <>
            <dl class="operands">
                { operand("function", &call.function) }
                { for call.argument.iter().map(|argument| operand("argument", argument)) }
            </dl>
            { narration(&heading, sentence, badge) }
            { equations(&call.working, step, SCOPE) }
            { for call.result.iter().map(result) }
            if call.is_name {
                <p class="aside">{ name_switch(call.call, true) }</p>
            }
        </>
    }
}

/// The step in a few sentences, for a screen reader.
pub fn spoken(step: &InferenceStep) -> String {
    let what = match &step.shown {
        Shown::Quiet(calls, _) => calls.last().map_or(String::new(), |call| {
            let rule =
                call.rule.as_deref().map_or(String::new(), |rule| format!("{} {}", rule_name(rule), call.sentence));
            format!("{rule} {}", call.judgement.text)
        }),
        Shown::Application(call) => {
            let (heading, sentence) = told(call);
            let unit = call.unit.as_ref().map_or(String::new(), |found| format!(" Plus 1: {}.", found.meeting));
            let result = call.result.as_ref().map_or_else(|| spoken_change(&call.working), |it| it.text.clone());
            format!("{heading} {sentence}{unit} {result}")
        }
        Shown::Refusal(_, error) => format!("The next call fails. {error}"),
    };
    format!("Inference step {} of {}. {}", step.step, step.last, what.replace('`', "").trim())
}

/// With `is_refusal_told`, the Type pane has the refusal on the same screen.
pub fn view(step: &InferenceStep, focus: &Focus, is_refusal_told: bool) -> Html {
    let shown = match &step.shown {
        Shown::Quiet(calls, earlier) => quiet(calls, *earlier),
        Shown::Application(call) => application(call, step.step, focus),
        Shown::Refusal(last, error) => {
            let reason = if is_refusal_told { "The Type pane says why.".into() } else { error.to_string() };
            html! {
                <>
                    <p class="typing"><Formula math={last.clone()} scope={SCOPE} label="The last call’s typing" /></p>
                    { narration("The next call fails.", &reason, None) }
                </>
            }
        }
    };
    html! { <>{ shown }{ names(&step.legend) }</> }
}
