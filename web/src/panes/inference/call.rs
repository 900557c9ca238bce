//! One call of T: as a row of the list, and in full.

use crate::panes::problems::{Problems, UnitBadge};
use crate::state::playback::Command;
use crate::state::{Action, Cursor, Focus, Scope};
use crate::ui::{Formula, ListRow, math, prose};
use linrank_playground::{CallDetail, CallRow, Unit};
use yew::prelude::*;

pub fn row(row: &CallRow, focus: &Focus) -> ListRow {
    ListRow {
        at: row.call,
        marked: focus.unit.is_some_and(|unit| unit.call == row.call),
        focus: Focus::on(row.span),
        click: Action::Inference(Command::Seek(Some(Cursor::end_of(row.call)))),
        content: html! {
            <>
                <span class="number">{ &row.rule }</span>
                { math(&row.term) }
                if row.units > 0 {
                    <span class="units">{ format!("+{}", row.units) }</span>
                }
            </>
        },
    }
}

/// `made` is the number of its transformations that have been made.
pub fn detail(call: &CallDetail, made: u32, focus: &Focus) -> Html {
    let badge = |nth: u32| {
        let pair = *call.units.get(nth as usize)?;
        let unit = Some(Unit { call: call.call, nth });
        Some(UnitBadge { focus: Focus::on_unit(Some(pair), None, unit), marked: focus.unit == unit })
    };
    let rule_badge = badge(0);
    let is_rule_marked = rule_badge.as_ref().is_some_and(|badge| badge.marked);
    let is_done = call.unification.as_ref().is_none_or(|unification| made == unification.length);
    let scope = Scope::Trace;
    html! {
        <>
            <p class={classes!("rule-line", is_rule_marked.then_some("marked"))}>
                <span>
                    <span class="rule-name">{ format!("Rule {}. ", call.rule) }</span>
                    { prose(&call.sentence) }
                </span>
                { for rule_badge.map(UnitBadge::view) }
            </p>
            if let Some(unification) = &call.unification {
                { Problems { unification, made, scope, badge: &badge }.view() }
            }
            <div class={classes!("result", (!is_done).then_some("later"))}>
                <p><Formula math={call.judgement.clone()} {scope} label="This call’s typing" /></p>
                if let Some(sum) = &call.sum {
                    <p class="aside">{ sum }</p>
                }
            </div>
        </>
    }
}
