//! The sentence that says which step of the reduction a unit of b stands for.

use crate::ui::prose;
use crate::worker::{Lane, use_answer};
use linrank_playground::{Input, Spending, SpentAt, Unit, grouped, readable};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub unit: Unit,
    /// Names its λ and its application.
    pub meeting: AttrValue,
    /// Whether the reduction on the stage is the one that b counts.
    pub is_counted: bool,
}

/// `step 2`, `steps 2 and 5`, `steps 2, 5, 9 and 13 more`
fn listed(Spending { steps, copies }: &Spending) -> String {
    let mut items: Vec<String> = steps.iter().map(grouped).collect();
    match copies.as_ref().and_then(|copies| copies.parse::<u64>().ok()) {
        Some(copies) if copies <= steps.len() as u64 => {}
        Some(copies) => items.push(format!("{} more", grouped(&(copies - steps.len() as u64)))),
        None => items.push("many more".into()),
    }
    match items.split_last() {
        Some((only, [])) => format!("step {only}"),
        Some((last, others)) => format!("steps {} and {last}", others.join(", ")),
        None => String::new(),
    }
}

fn when(spending: &Spending, reduction: &str) -> String {
    let copies = spending.copies.as_deref();
    let times = copies.map_or("many".into(), readable);
    match (copies == Some("1"), spending.steps.is_empty()) {
        (true, false) => format!("This is {} of {reduction}.", listed(spending)),
        (false, false) => format!("Its {times} copies are {} of {reduction}.", listed(spending)),
        (true, true) => format!("This is a step of {reduction}, after the first {}.", grouped(&Spending::SEARCHED)),
        (false, true) => {
            format!("Its {times} copies are steps of {reduction}, after the first {}.", grouped(&Spending::SEARCHED))
        }
    }
}

#[component]
pub fn Reason(props: &Props) -> Html {
    let spending = use_answer(Lane::Slow, Some(&props.input), Some(SpentAt(props.unit)));
    let reduction = match props.input.system.strategy() {
        Some(strategy) if !props.is_counted => format!("{} reduction", strategy.adjective()),
        _ => "the reduction".into(),
    };
    html! {
        <span class="meets" data-testid="why">
            { prose(&props.meeting) }{ ". " }
            { for spending.current().map(|spending| when(spending, &reduction)) }
        </span>
    }
}
