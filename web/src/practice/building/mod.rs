//! A derivation that is built by hand: its tree, the rules to choose from, and the chosen rule.

mod schema;

use crate::panes::ProofWindow;
use crate::state::{Action, Dialog, ResponseAction};
use crate::ui::{Button, Name, Select, lettered, prose};
use linrank_core::{Calculus, LogicalRule};
use linrank_playground::{Building, Draw, Exported, Input, Instruction};
use schema::schema;
use std::rc::Rc;
use yew::prelude::*;

/// The menu of copies goes at least this far, so that it does not give the answer away.
const COPIES_OFFERED: u32 = 6;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub rules: Calculus,
    pub answers: Vec<String>,
    pub building: Building,
    /// Whether `building` already takes the last answer into account.
    pub is_current: bool,
    /// How to answer.
    pub format: AttrValue,
    pub onresponse: Callback<ResponseAction>,
    /// The feedback.
    pub children: Html,
}

/// Earlier mistakes are dropped from the answers, so that a link holds the tree and not its history.
fn giving(props: &Props) -> Callback<Instruction> {
    let tidy = props.is_current.then(|| (props.answers.clone(), props.building.instructions.clone()));
    let respond = props.onresponse.clone();
    Callback::from(move |instruction: Instruction| {
        if let Some((all, shortest)) = tidy.clone() {
            respond.emit(ResponseAction::Shorten { all, shortest });
        }
        respond.emit(ResponseAction::Answer(instruction.to_string()));
    })
}

fn rule_button(rule: LogicalRule, is_enabled: bool, press: Callback<()>, show: Callback<Option<LogicalRule>>) -> Html {
    // A finger that has tapped a button stays over it, as far as the browser knows.
    let onpointerenter = show.reform(move |event: PointerEvent| (event.pointer_type() == "mouse").then_some(rule));
    html! {
        <button
            type="button"
            aria-label={rule.title()}
            aria-disabled={(!is_enabled).then_some("true")}
            onclick={is_enabled.then(|| press.reform(|_| ()))}
            {onpointerenter}
            onpointerleave={show.reform(|_| None)}
            onfocus={show.reform(move |_| Some(rule))}
            onblur={show.reform(|_| None)}
        >
            <span>{ lettered(&rule.title()) }</span>
        </button>
    }
}

fn exports(input: &Rc<Input>, draw: &Draw, is_finished: bool) -> Html {
    let export = |label: &'static str, what: fn(Draw) -> Exported| {
        let dialog = Dialog::ExportOfExercise(input.clone(), what(draw.clone()));
        Button::new(label, Action::ShowDialog(Some(dialog))).class("quiet export")
    };
    html! {
        <span class="switch">
            { export("LaTeX", Exported::Proof).view() }
            { export("SVG", Exported::ProofSvg).view() }
            { export("JSON", Exported::ProofJson).enabled(is_finished).view() }
        </span>
    }
}

#[component]
pub fn Builder(props: &Props) -> Html {
    let Props { input, rules, building, .. } = props;
    let (copies, structural, pointed) = (use_state_eq(|| 2), use_state_eq(|| false), use_state_eq(|| None));
    let give = giving(props);
    let draw =
        Draw { calculus: *rules, structural: *structural, by_hand: Some(props.answers.clone()), ..Draw::default() };

    let show = Callback::from({
        let pointed = pointed.setter();
        move |rule| pointed.set(rule)
    });
    let button = |rule: LogicalRule| {
        let instruction = Instruction::Apply { rule, copies: if rule.takes_copies() { *copies as usize } else { 1 } };
        rule_button(rule, building.has_goal || !props.is_current, give.reform(move |()| instruction), show.clone())
    };
    let giving_button = |label: &'static str, instruction: Instruction| {
        let give = give.clone();
        Button::with(label, move || give.emit(instruction))
    };
    let offered: Vec<u32> = (2..=COPIES_OFFERED.max(building.most_copies + 1)).collect();
    let set_copies = copies.setter();
    let number = |count: u32| Name::new(count.to_string(), count.to_string());
    let copies_menu = Select::new("Copies", &offered, *copies, number, move |count| set_copies.set(count));
    let toggle = {
        let structural = structural.clone();
        move || structural.set(!*structural)
    };
    let undo = give.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if (event.ctrl_key() || event.meta_key()) && !event.shift_key() && event.key().eq_ignore_ascii_case("z") {
            event.prevent_default();
            event.stop_propagation();
            undo.emit(Instruction::Undo);
        }
    };
    let ongoal = give.reform(|goal: u32| Instruction::Choose(goal as usize));
    html! {
        <div class="building" {onkeydown}>
            <ProofWindow input={input.clone()} draw={draw.clone()} {ongoal} />
            <div class="rule-buttons" role="group" aria-label="Rules to apply">
                { for LogicalRule::ALL.iter().copied().filter(|rule| rule.is_in(*rules)).map(button) }
                { copies_menu.labelled().view() }
                { giving_button("No rule fits", Instruction::NoRule).enabled(building.has_goal).view() }
                { giving_button("Undo", Instruction::Undo).enabled(building.can_undo || !props.is_current).view() }
            </div>
            { props.children.clone() }
            <div class="beside">
                if let Some(rule) = pointed.or(building.tried).filter(|rule| rule.is_in(*rules)) {
                    { schema(rule, *rules) }
                } else {
                    <p class="aside">{ prose(&props.format) }</p>
                }
            </div>
            <p class="actions tree-tools">
                { Button::with("Structural rules", toggle).class("quiet").pressed(*structural).view() }
                { exports(input, &draw, building.is_finished) }
            </p>
        </div>
    }
}
