//! The equations at one moment of UNIFY_Q: on the left as they stand, and on the right as they become.

use crate::state::{BoardAction, Focus, Scope};
use crate::ui::{Formula, on, prose};
use linrank_playground::{Change, Involved, Line, Mark, Marked, Stretch, Working, counted};
use yew::prelude::*;

/// The `+1` that stands for one unit of b.
#[derive(Default)]
pub struct UnitBadge {
    /// What pointing at it means.
    pub focus: Focus,
    /// Whether its unit is being pointed at, here or elsewhere.
    pub marked: bool,
}

impl UnitBadge {
    pub fn view(self) -> Html {
        let point = BoardAction::Point(self.focus);
        html! {
            <button
                type="button"
                class="unit"
                aria-label="+1 to b: mark its token and its step"
                onclick={on(point.clone())}
                onmouseover={on(point.clone())}
                onfocus={on(point)}
                onmouseleave={on(BoardAction::StopPointing)}
                onblur={on(BoardAction::StopPointing)}
            >
                { "+1" }
            </button>
        }
    }
}

pub fn marked(formula: &Marked, scope: Scope) -> Html {
    let stretch = |Stretch { math, mark }: &Stretch| {
        let class = mark.map(|mark| match mark {
            Mark::Given => "given",
            Mark::Wanted => "wanted",
            Mark::Arrow => "met",
            Mark::Replaced => "replaced",
            Mark::New => "new",
        });
        html! { <Formula math={math.clone()} {scope} {class} /> }
    };
    formula.0.iter().map(stretch).collect()
}

/// What is being done, in a heading and a sentence.
pub fn narration(heading: &str, sentence: &str, badge: Option<UnitBadge>) -> Html {
    let is_marked = badge.as_ref().is_some_and(|badge| badge.marked);
    html! {
        <p class={classes!("narration", is_marked.then_some("marked"))} data-testid="narration">
            <span><span class="rule-name">{ heading }</span>{ " " }{ prose(sentence) }</span>
            { for badge.map(UnitBadge::view) }
        </p>
    }
}

/// The equation that a transformation uses and what it becomes, in words for a screen reader.
pub fn spoken_change(working: &Working) -> String {
    let text = |formula: &Marked| formula.0.iter().map(|stretch| &*stretch.math.text).collect::<String>();
    let Some(used) = working.lines.iter().find(|line| line.involved == Involved::Used) else { return String::new() };
    match used.becomes.iter().map(text).collect::<Vec<_>>().join(" and ") {
        becomes if becomes.is_empty() || becomes == text(&used.equation) => {
            format!("It uses {}.", text(&used.equation))
        }
        becomes => format!("{} becomes {becomes}.", text(&used.equation)),
    }
}

/// `Decompose.`
pub fn heading(change: &Change) -> String {
    let (first, rest) = change.rule.split_at(1);
    format!("{}{rest}.", first.to_uppercase())
}

fn left_out(count: u32) -> Html {
    html! {
        if count > 0 {
            <li class="aside gap">{ format!("… {} more", counted(count.into(), "equation")) }</li>
        }
    }
}

fn line(line: &Line, is_changing: bool, scope: Scope) -> Html {
    let class = match line.involved {
        Involved::Used => "used",
        Involved::Changed => "changed",
        Involved::Not if is_changing => "later",
        Involved::Not => "",
    };
    let stays =
        !is_changing || matches!(&line.becomes[..], [only] if only.0.iter().all(|stretch| stretch.mark.is_none()));
    let equation = |equation: &Marked, is_repeated: bool| {
        html! { <span class="equation" aria-hidden={is_repeated.then_some("true")}>{ marked(equation, scope) }</span> }
    };
    html! {
        <>
            { left_out(line.skipped) }
            <li {class}>
                <span class="before">{ equation(&line.equation, false) }</span>
                <span class="math arrow">{ if stays { "" } else { "⇒" } }</span>
                <span class="after">
                    { for line.becomes.iter().map(|becomes| equation(becomes, stays)) }
                    if !line.note.is_empty() {
                        <span class="note">{ &line.note }</span>
                    }
                </span>
            </li>
        </>
    }
}

/// `step` tells one moment from the next, so that what is new comes in afresh.
pub fn equations(working: &Working, step: u32, scope: Scope) -> Html {
    let class = classes!("equations", working.change.is_none().then_some("at-rest"));
    html! {
        <div>
            <ol {class} key={step} aria-label="Equations" data-testid="equations">
                { for working.lines.iter().map(|each| line(each, working.change.is_some(), scope)) }
                { left_out(working.more) }
            </ol>
        </div>
    }
}
